//! The bridge from the engines to Coq: one self-contained file about one computed polynomial.
//!
//! The file holds the general proofs of `proofs/`, the coefficients, and a
//! theorem about them. Coq computes F_{p,q} for itself and compares the lists, so
//! a wrong coefficient makes a file that it rejects.

use std::fmt::Display;
use std::io::{self, Write};

use pqtri_core::{Form, Relation, Side, Term};

/// What the theorem needs, each file after those that it uses.
/// `proofs` in this crate is a link to the workspace's folder, which `cargo package` follows.
const LIBRARY: [&str; 7] = [
    include_str!("../proofs/Definitions.v"),
    include_str!("../proofs/Terms.v"),
    include_str!("../proofs/Recurrence.v"),
    include_str!("../proofs/Triangle.v"),
    include_str!("../proofs/Sine.v"),
    include_str!("../proofs/Pythagoras.v"),
    include_str!("../proofs/Reflection.v"),
];

/// Coq's parser recurses along a list, so the terms go in many short ones.
const TERMS_PER_LIST: usize = 200;

/// Writes a Coq file which proves that `f` vanishes on exactly the triangles with qα ≡ pβ (mod 2π).
///
/// `f` is in the paper's labels, as the engines give it.
///
/// # Errors
/// The writer fails.
pub fn write_proof(
    mut out: impl Write,
    relation: Relation,
    f: &Form<impl Display>,
) -> io::Result<()> {
    let (p, q) = (relation.ratio.p(), relation.ratio.q());
    let [x, y, z] = relation.labelling.sides();
    let [first, second] = [x, y].map(Side::angle_name);
    writeln!(
        out,
        "(** The equation of the triangles with angles {relation}, written by pqtri.

    Check it with [coqc FILE], in Coq 8.16. No output means that it is proved.
    Read the theorem at the end. It speaks only of the coefficients before it,
    and of [triangle], [multiple_of_2pi] and [value], which come first. *)
"
    )?;
    // All imports come first, since a later one would hide our names behind the library's.
    writeln!(out, "From Coq Require Import Reals Lra Lia List.\n")?;
    for file in LIBRARY {
        for line in file.lines().filter(|line| !line.starts_with("From ")) {
            writeln!(out, "{line}")?;
        }
        writeln!(out)?;
    }
    writeln!(
        out,
        "(** * The polynomial that pqtri computed\n\n    [T n i j k] is n {x}^i {y}^j {z}^k. *)\n"
    )?;
    write_coefficients(&mut out, f.terms())?;
    writeln!(
        out,
        "
Definition f (a b c : R) : R := value coefficients {x} {y} {z}.

(** The kernel computes both lists and compares them. *)
Definition coefficients_are_F := eq_refl coefficients <: coefficients = F_terms {p} {q}.

(** Take an ordinary triangle in which {first} faces {x} and {second} faces {y}. Then f
    vanishes on its sides exactly when {q} {first} - {p} {second} is a multiple of 2 pi. *)
Theorem pythagorean_theorem_{p}_{q} :
  forall a b c {first} {second} : R,
    triangle {x} {y} {z} {first} {second} ->
    f a b c = 0 <-> multiple_of_2pi ({q} * {first} - {p} * {second}).
Proof.
  intros a b c {first} {second} ordinary. unfold f.
  rewrite (coefficients_are_F : _ = F_terms {p} {q}), F_terms_value.
  rewrite (F_vanishes_iff {p} {q} _ _ _ _ _ eq_refl ordinary), !INR_IZR_INZ.
  reflexivity.
Qed."
    )?;
    out.flush()
}

fn write_coefficients(out: &mut impl Write, terms: &[Term<impl Display>]) -> io::Result<()> {
    write!(out, "Definition coefficients : list term := concat [")?;
    for (index, list) in terms.chunks(TERMS_PER_LIST).enumerate() {
        write!(out, "{}[", if index == 0 { "" } else { "; " })?;
        for (index, Term { coefficient, monomial }) in list.iter().enumerate() {
            let [i, j, k] = monomial.exponents();
            write!(out, "{}\n  T ({coefficient}) {i} {j} {k}", if index == 0 { "" } else { ";" })?;
        }
        write!(out, "]")?;
    }
    writeln!(out, "].")
}

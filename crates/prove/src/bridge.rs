//! The bridge from the engines to Coq: one self-contained file about one computed polynomial.
//!
//! The file holds the general proofs of `proofs/`, the coefficients, and two
//! theorems about them. Coq computes F_{p,q} for itself and compares the lists, so
//! a wrong coefficient makes a file that it rejects.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::io::{self, Write};

use pqtri_core::{Cost, Form, Labelling, NamedRatio, Ratio, Side, Term};

use crate::sources::{REQUIRE, Source, in_order};

/// The files whose theorems the bridge uses.
const USED: [&str; 3] = ["Pythagoras", "Reflection", "Computed"];

/// Coq's parser recurses along a list, so the terms go in many short ones.
const TERMS_PER_LIST: usize = 200;

/// The time that `coqc` needs for the general proofs at the top of every file.
const LIBRARY_SECONDS: f64 = 14.0;

/// What `coqc` needs for the file of [`write_proof`].
pub fn checking_cost(ratio: Ratio) -> Cost {
    Cost::seconds(checking_seconds(ratio.sum()))
}

/// The time for the library and for one polynomial f_{p,q} with this p + q.
pub(crate) fn checking_seconds(sum: u32) -> f64 {
    LIBRARY_SECONDS + 20.4 * (f64::from(sum) / 144.0).powi(4)
}

/// Writes a Coq file which proves that `f` vanishes on exactly the triangles with qα ≡ pβ (mod 2π),
/// and that it is the paper's f_{p,q}.
///
/// `f` is in the paper's labels, as the engines give it.
///
/// # Errors
/// The writer fails.
pub fn write_proof(
    mut out: impl Write,
    relation: NamedRatio,
    f: &Form<impl Display>,
) -> io::Result<()> {
    let (p, q, degree) = (relation.ratio.p(), relation.ratio.q(), relation.ratio.degree());
    let [x, y, z] = relation.labelling.sides();
    let [first, second] = [x, y].map(Side::angle_name);
    writeln!(
        out,
        "(** The equation of the triangles with angles {relation}, written by pqtri.

    Check it with [coqc FILE], in Coq 8.16 or later. No output means that it is proved.
    Read the two theorems at the end. They speak only of the coefficients before them,
    and of words that the modules Definitions, Terms, Numbers, Forms, Curves and
    Coefficients define. *)
"
    )?;
    write_polynomial(&mut out, &USED, "Pythagoras Reflection", relation.labelling, f.terms())?;
    writeln!(
        out,
        "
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
Qed.

Import Forms Curves Coefficients.

(** As a polynomial over C in {x}, {y}, {z}, it is the paper's f_{{{p},{q}}}: a form of least degree
    among those that vanish on the Chebyshev parametrization. It is irreducible, of degree {degree}. *)
Theorem implicit_equation_{p}_{q} :
  let f := complex_value coefficients in
  implicit_equation {p} {q} f /\\ form {degree} f /\\ irreducible f.
Proof.
  rewrite (coefficients_are_F : _ = F_terms {p} {q}). apply (Computed.terms_are_implicit {p} {q}).
  repeat split; apply Nat.lt_0_succ.
Qed."
    )?;
    out.flush()
}

/// The `used` files of `proofs/`, and then f, with the modules that its theorems import.
pub(crate) fn write_polynomial(
    out: &mut impl Write,
    used: &[&str],
    imported: &str,
    labelling: Labelling,
    terms: &[Term<impl Display>],
) -> io::Result<()> {
    let [x, y, z] = labelling.sides();
    writeln!(out, "(** Later versions of Coq have new names for some of what follows. *)")?;
    writeln!(out, "Set Warnings \"-deprecated\".\n")?;
    write_library(out, used)?;
    writeln!(out, "(** * The polynomial that pqtri computed\n")?;
    writeln!(out, "    [T n i j k] is n {x}^i {y}^j {z}^k. *)\n")?;
    writeln!(
        out,
        "Import Arith NArith ZArith Reals List ListNotations {imported} Terms Definitions.\n"
    )?;
    writeln!(out, "Definition coefficients : list term := {}.", term_list(terms))?;
    writeln!(out, "\nDefinition f (a b c : R) : R := value coefficients {x} {y} {z}.")
}

/// Each file becomes a module, so that its imports and notations reach as far as they did.
fn write_library(out: &mut impl Write, used: &[&str]) -> io::Result<()> {
    const STANDARD: &str = "From Coq Require ";
    let sources = in_order(used.iter().copied().filter_map(Source::named));
    let lines = sources.iter().flat_map(|source| source.text.lines());
    let imports = lines.filter_map(|line| line.strip_prefix(STANDARD)?.strip_suffix('.'));
    let libraries: BTreeSet<&str> = imports.flat_map(|names| names.split(' ').skip(1)).collect();
    writeln!(out, "{STANDARD}{}.\n", Vec::from_iter(libraries).join(" "))?;
    for source in sources {
        writeln!(out, "Module {}.\n", source.module())?;
        for line in source.text.lines() {
            match line.strip_prefix(STANDARD).or(line.strip_prefix(REQUIRE)) {
                Some(names) if !names.starts_with("Import ") && !names.starts_with("Export ") => {}
                import => writeln!(out, "{}", import.unwrap_or(line))?,
            }
        }
        writeln!(out, "\nEnd {}.\n", source.module())?;
    }
    Ok(())
}

/// The terms as an expression of Coq.
pub(crate) fn term_list(terms: &[Term<impl Display>]) -> String {
    let line = |Term { coefficient, monomial }: &Term<_>| {
        let [i, j, k] = monomial.exponents();
        format!("\n  T ({coefficient}) {i} {j} {k}")
    };
    let list = |terms: &[_]| format!("[{}]", Vec::from_iter(terms.iter().map(line)).join(";"));
    format!("concat [{}]", Vec::from_iter(terms.chunks(TERMS_PER_LIST).map(list)).join("; "))
}

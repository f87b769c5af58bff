//! The bridge for a relation that is no ratio. It serves those whose cos φ is rational.

use std::fmt::Display;
use std::io::{self, Write};

use pqtri_core::{Cost, Form, LinearRelation, Side};

use crate::bridge::{checking_seconds, write_polynomial};

/// The general proofs of a relation take so much longer than those of a ratio.
const IRREDUCIBILITY_SECONDS: f64 = 15.0;

/// 2 cos φ, if that is rational.
fn twice_cosine(relation: LinearRelation) -> Option<i32> {
    [(1, 2), (2, -2), (3, -1), (4, 0), (6, 1)]
        .into_iter()
        .find(|(order, _)| *order == relation.order())
        .map(|(_, value)| value)
}

/// What `coqc` needs for the file of [`write_relation_proof`]. It is `None` if cos φ is irrational, where there is no file.
pub fn relation_checking_cost(relation: LinearRelation) -> Option<Cost> {
    let sum = relation.p() + relation.q();
    // Squaring f takes a product of each two of its terms.
    let square = if twice_cosine(relation)?.abs() == 2 {
        0.0
    } else {
        10.0 * (f64::from(sum) / 55.0).powi(6)
    };
    Some(Cost::seconds(checking_seconds(sum) + IRREDUCIBILITY_SECONDS + square))
}

/// Writes a Coq file which proves that `f` vanishes on the triangles with this relation,
/// and on just those others that have the same cos φ, and that it is irreducible.
///
/// `f` is in the labels of the relation.
///
/// # Errors
/// The writer fails, or cos φ is irrational.
pub fn write_relation_proof(
    mut out: impl Write,
    relation: LinearRelation,
    f: &Form<impl Display + Clone>,
) -> io::Result<()> {
    let twice_cosine =
        twice_cosine(relation).ok_or_else(|| io::Error::other("cos φ is irrational"))?;
    let (p, q, (degrees, _)) = (relation.p(), relation.q(), relation.degrees());
    let [x, y, z] = relation.labelling().sides();
    let [first, second] = [x, y].map(Side::angle_name);
    writeln!(
        out,
        "(** The equation of the triangles with {relation}, written by pqtri.

    Check it with [coqc FILE], in Coq 8.16 or later. No output means that it is proved.
    Read the three theorems at the end. They speak only of the coefficients before them,
    and of words that the modules Definitions, Terms, Numbers, Forms and Coefficients define. *)
"
    )?;
    let f = f.clone().relabelled(relation.labelling().inverse());
    write_polynomial(&mut out, &["RelationTerms"], "Families", relation.labelling(), f.terms())?;
    writeln!(
        out,
        "
(** The kernel computes both lists and compares them. *)
Definition coefficients_agree := eq_refl true <: agree_up_to_sign coefficients (family_terms {p} {q} ({twice_cosine})) = true.

(** Take an ordinary triangle in which {first} faces {x} and {second} faces {y}. *)
Theorem equation_fixes_cosine :
  forall a b c {first} {second} : R,
    triangle {x} {y} {z} {first} {second} ->
    f a b c = 0 <-> 2 * cos ({q} * {first} - {p} * {second}) = {twice_cosine}.
Proof.
  intros a b c {first} {second} ordinary. unfold f.
  rewrite (same_zeros coefficients (family_terms {p} {q} ({twice_cosine})) _ _ _ coefficients_agree).
  rewrite (family_terms_vanish {p} {q} _ _ _ _ _ _ eq_refl ordinary), !INR_IZR_INZ.
  reflexivity.
Qed.

Theorem relation_gives_equation :
  forall a b c {first} {second} : R,
    triangle {x} {y} {z} {first} {second} ->
    {q} * {first} - {p} * {second} = {degrees} * PI / 180 -> f a b c = 0.
Proof.
  intros a b c {first} {second} ordinary related.
  apply (equation_fixes_cosine _ _ _ _ _ ordinary). rewrite related.
  apply twice_cosine_is_right. reflexivity.
Qed.

(** As a polynomial over C in {x}, {y}, {z}, it has no proper factor. *)
Theorem equation_is_irreducible : Forms.irreducible (Coefficients.complex_value coefficients).
Proof. exact (RelationTerms.agreeing_terms_irreducible _ {p} {q} ({twice_cosine}) eq_refl coefficients_agree). Qed."
    )?;
    out.flush()
}

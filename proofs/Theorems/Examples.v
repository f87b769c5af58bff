(** * Each definition is met by something, and not by everything *)

From Coq Require Import Reals.
From PQTri Require Witnesses.
From PQTri Require Import Triangles Curves Maps.

Theorem example_form : form 2 (fun a b _ => b * (b - a)) /\ forall d, ~ form d (fun a _ _ => a + 1).
Proof. exact (conj Witnesses.two_lines_form Witnesses.sum_is_no_form). Qed.

Theorem example_divides :
  divides (fun a _ _ => a) (fun a b _ => a * b) /\ ~ divides (fun _ _ c => c) (fun a b _ => a * b).
Proof. exact (conj Witnesses.factor_divides Witnesses.other_does_not_divide). Qed.

Theorem example_irreducible : irreducible (fun a b _ => b - a) /\ ~ irreducible (fun a b _ => a * b).
Proof. exact (conj (Equation.f_irreducible 1 1 Witnesses.isosceles) Witnesses.product_is_reducible). Qed.

Theorem example_multiplicity :
  multiplicity (fun a b _ => a * b) G_0 2 /\ ~ multiplicity (fun a b _ => a * b) G_0 1.
Proof. exact (conj Witnesses.node_at_source Witnesses.node_is_not_simple). Qed.

Theorem example_imaginary_triangle :
  imaginary_triangle 1 1 2 0 0 Cpi /\ ~ imaginary_triangle 1 1 1 0 0 Cpi.
Proof. exact (conj Witnesses.flat_is_triangle Witnesses.equilateral_is_not_flat). Qed.

Theorem example_implicit_equation :
  implicit_equation 1 1 (fun a b _ => b - a) /\ ~ implicit_equation 1 1 (fun a b _ => (b - a)^2).
Proof. exact (conj (Equation.f_is_implicit 1 1 Witnesses.isosceles) Witnesses.square_is_not_implicit). Qed.

Theorem example_proper_transform :
  proper_transform heron heron_lines (fun a b _ => b * (b - a)) (fun a b c => b^2 - a^2 - a*c) /\
  ~ proper_transform heron heron_lines (f_ 1 2) (after (f_ 1 2) heron).
Proof. exact (conj Witnesses.two_lines_transform Witnesses.algebraic_is_not_proper). Qed.

(** * Results on ratios that are not in the paper *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require ClosedFormula Integers Cosines Computed Elimination Program Image Homogeneous.
From PQTri Require Import Definitions Triangles Curves Formulas Coefficients TermLists Relations Determinants Algorithm.
Local Open Scope C_scope.

Theorem closed_formula : forall p q a b c, ratio p q -> f_ p q a b c = T_ q p b a c - T_ p q a b c.
Proof. intros. apply ClosedFormula.closed_formula_by_parity, Euclid.not_both_even. assumption. Qed.

Theorem recurrences_of_f : forall p q a b c,
  f_ p (4 + q) a b c = (b^2 + c^2 - a^2) * f_ p (2 + q) a b c - b^2*c^2 * f_ p q a b c /\
  f_ (4 + p) q a b c = (a^2 + c^2 - b^2) * f_ (2 + p) q a b c - a^2*c^2 * f_ p q a b c.
Proof. split; [apply Recurrences.f_step_q | apply Recurrences.f_step_p]. Qed.

(** So the theorems of Real.v speak of f. *)
Theorem f_is_F_on_real_sides : forall a b c p q,
  f_ p q (of_real a) (of_real b) (of_real c) = of_real (F p q a b c).
Proof. exact Recurrences.f_extends_F. Qed.

(** p = 0 and q = 1 give the usual law. *)
Theorem law_of_cosines_for_ratios : forall p q a b c alpha beta gamma,
  (Nat.even p && Nat.even q)%bool = false ->
  imaginary_triangle a b c alpha beta gamma -> a * b * c * Delta a b c <> 0 ->
  (a*c)^p * (b*c)^q * (2 - 2 * Ccos (of_nat q * alpha - of_nat p * beta))
  = W complexes p q a b c * f_ p q a b c ^ 2.
Proof. exact Cosines.law_of_cosines_for_ratio. Qed.

Theorem lucas_by_chebyshev : forall m n k,
  (0 < n)%Z -> of_real (IZR (N_ m n (S k))) = of_real (IZR n ^ k) * U k (of_real (IZR m / IZR n / 2)).
Proof. exact Integers.N_by_U. Qed.

Theorem integer_triangles : forall p q a b c,
  ratio p q ->
  (Z.gcd (Z.gcd a b) c = 1%Z /\
   (exists alpha beta, triangle (IZR a) (IZR b) (IZR c) alpha beta /\ (INR q * alpha = INR p * beta)%R)
   <-> exists m n, admissible p q m n /\ (a, b, c) = oppenheim_triple p q m n).
Proof.
  intros p q a b c coprime. split; [apply (Integers.triangle_is_triple p q coprime)|].
  intros (m & n & fits & same). generalize (Integers.triple_is_triangle p q coprime m n fits). rewrite <- same. trivial.
Qed.

Theorem integer_triangles_arise_once : forall p q,
  ratio p q -> forall m n m' n', admissible p q m n -> admissible p q m' n' ->
  oppenheim_triple p q m n = oppenheim_triple p q m' n' -> m = m' /\ n = n'.
Proof. exact Integers.fraction_is_unique. Qed.

Theorem integer_triangles_perimeter : forall p q,
  ratio p q -> forall m n, admissible p q m n ->
  let '(a, b, c) := oppenheim_triple p q m n in (2 * n ^ Z.of_nat (p + q - 1) < a + b + c)%Z.
Proof. exact Integers.perimeter_bound. Qed.

(** The file of `pqtri prove` compares an engine's terms with this list, which Coq computes. *)
Theorem computed_terms_are_f : forall p q, ratio p q -> complex_value (F_terms p q) = f_ p q.
Proof. exact Computed.terms_are_f. Qed.

Theorem resultant_is_f : forall p q,
  ratio p q -> forall a b c,
  det (matrix_value (elimination_matrix p q) a b c) = resultant_sign p q * c ^ (p + q - 1) * f_ p q a b c.
Proof. exact Elimination.determinant_is_f. Qed.

Theorem recursion_is_f : forall p q, ratio p q -> complex_value (recursion p q) = f_ p q.
Proof. exact Program.recursion_is_f. Qed.

Theorem zeros_of_f : forall p q P,
  ratio p q -> P <> Point 0 0 0 ->
  (value_at (f_ p q) P = 0 <-> same_point P G_0 \/ exists t, same_point P (Gamma p q t)).
Proof. exact Image.zeros_are_image. Qed.

(** So [irreducible] and [divides] lose nothing by ranging over forms only. *)
Theorem factors_of_forms_are_forms : forall d f g h,
  form d f -> nonzero f -> span (fun _ _ _ => True) g -> span (fun _ _ _ => True) h ->
  (forall a b c, f a b c = g a b c * h a b c) -> exists m, form m g.
Proof. exact (Homogeneous.factor_is_form _ _). Qed.

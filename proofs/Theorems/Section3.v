(** * Section 3: Chebyshev curves *)

From Coq Require Import Reals List.
From PQTri Require Gates Descent Ends Family Flat Source.
From PQTri Require Import Triangles Curves.

Theorem ratio_triangles_are_the_curve : forall p q a b c alpha beta gamma,
  ratio p q -> imaginary_triangle a b c alpha beta gamma -> a * b * c * Delta a b c <> 0 ->
  (in_ratio p q alpha beta <-> f_ p q a b c = 0).
Proof. exact Family.in_ratio_iff_on_curve. Qed.

Theorem ratio_triangles_are_parametrized : forall p q a b c alpha beta gamma,
  ratio p q -> imaginary_triangle a b c alpha beta gamma -> a * b * c * Delta a b c <> 0 ->
  in_ratio p q alpha beta -> exists t, same_point (Point a b c) (Gamma p q t).
Proof. exact Family.in_ratio_is_parametrized. Qed.

(** The triangles (a, b, a + b) have the angles 0, 0, pi, so all are p:q. Just one shape is on the curve. *)
Theorem flat_triangles_are_off_the_curve : forall p q a b,
  ratio p q -> a <> 0 -> b <> 0 -> a + b <> 0 -> (f_ p q a b (a + b) = 0 <-> of_nat p * b = of_nat q * a).
Proof. exact Flat.flat_on_curve. Qed.

Theorem chebyshev_sines : forall n theta, U n (Ccos theta) * Csin theta = Csin (of_nat (S n) * theta).
Proof. intros. exact (proj1 (Chebyshev.multiple_angle (S n) theta)). Qed.

Theorem source_point : forall p q,
  ratio p q ->
  value_at (f_ p q) G_0 = 0 /\ ~ has_triangle 0 0 1 /\
  forall a b c, Point a b c <> Point 0 0 0 -> f_ p q a b c = 0 ->
    has_triangle a b c \/ same_point (Point a b c) G_0.
Proof. exact Source.only_point_without_triangle. Qed.

Theorem points_on_every_curve : forall a b c,
  Point a b c <> Point 0 0 0 -> (forall p q, ratio p q -> f_ p q a b c = 0) ->
  is_gate (Point a b c) \/ same_point (Point a b c) G_0.
Proof. exact Source.common_points. Qed.

Theorem rational_t : forall n t, rational t -> rational (U n t).
Proof. exact Descent.rational_t_gives_rational_sides. Qed.

Theorem rational_points : forall p q t a b c,
  ratio p q -> rational a -> rational b -> rational c ->
  same_point (Gamma p q t) (Point a b c) -> ~ is_gate (Gamma p q t) -> rational t.
Proof. exact Descent.rational_point_has_rational_t. Qed.

(** Among all complex t, each gate is passed at every other one of the values cos (k pi / n). *)
Theorem theorem_2_passages : forall p q,
  ratio p q -> forall g t,
  let n := match g with E_plus | E_minus => p | F_plus | F_minus => q | G_plus | G_minus => (p + q)%nat end in
  let even := match g with E_plus | F_plus | G_minus => true | _ => false end in
  passes p q g t <-> exists k, (0 < k < n)%nat /\ Nat.even k = even /\ t = node n k.
Proof. exact Gates.passes_at_nodes. Qed.

Theorem theorem_2_table_1 : forall p q,
  ratio p q ->
  (forall g, exists ts, NoDup ts /\ length ts = table_1 p q g /\ forall t, In t ts <-> passes p q g t) /\
  (table_1 p q E_plus + table_1 p q E_minus = p - 1 /\
   table_1 p q F_plus + table_1 p q F_minus = q - 1 /\
   table_1 p q G_plus + table_1 p q G_minus = p + q - 1)%nat.
Proof. split; [apply Gates.passages_counted | apply Gates.passages_in_all]; assumption. Qed.

Theorem theorem_2_last_passages : forall p q,
  ratio p q ->
  let ends_with g other n :=
    (1 < n)%nat ->
    passes p q g (node n 1) /\
    forall t, passes p q g t \/ passes p q other t -> im t = 0%R /\ (re t <= re (node n 1))%R in
  ends_with E_minus E_plus p /\ ends_with F_minus F_plus q /\ ends_with G_plus G_minus (p + q)%nat.
Proof.
  intros p q coprime. pose proof (Gates.last_passage p q coprime) as last.
  exact (conj (last E_minus E_plus eq_refl eq_refl)
        (conj (last F_minus F_plus eq_refl eq_refl) (last G_plus G_minus eq_refl eq_refl))).
Qed.

Theorem theorem_2_no_other_crossing : forall p q t t',
  ratio p q -> same_point (Gamma p q t) (Gamma p q t') -> ~ is_gate (Gamma p q t) -> t = t'.
Proof. exact Descent.no_other_crossing. Qed.

(** As the real t goes to either infinity, a/c and b/c tend to 0. *)
Theorem theorem_2_ends : forall p q epsilon,
  ratio p q -> (0 < epsilon)%R ->
  exists bound, forall t, (bound < Rabs t)%R ->
    let (a, b, c) := Gamma p q (of_real t) in
    (modulus a < epsilon * modulus c /\ modulus b < epsilon * modulus c)%R.
Proof. exact Ends.ends_at_source. Qed.

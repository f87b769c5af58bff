(** * Section 3: Chebyshev curves *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Gates Descent Ends Family Flat Source Points Codes Niven Irreducible.
From PQTri Require Import Triangles Curves Paths.
Import ListNotations.

Theorem classical_families : forall a b c alpha beta gamma,
  imaginary_triangle a b c alpha beta gamma ->
  (alpha = of_real (PI / 2) -> a^2 = b^2 + c^2) /\ (beta = alpha -> Delta a b c <> 0 -> b = a).
Proof. exact Points.right_and_isosceles. Qed.

Theorem conic_is_not_degenerate : irreducible (fun a b c => b^2 + c^2 - a^2).
Proof. exact Irreducible.circle_is_irreducible. Qed.

Theorem ratio_triangles_are_the_curve : forall p q a b c alpha beta gamma,
  ratio p q -> imaginary_triangle a b c alpha beta gamma -> a * b * c * Delta a b c <> 0 ->
  (in_ratio p q alpha beta <-> f_ p q a b c = 0).
Proof. exact Family.in_ratio_iff_on_curve. Qed.

Theorem ratio_triangles_are_parametrized : forall p q a b c alpha beta gamma,
  ratio p q -> imaginary_triangle a b c alpha beta gamma -> a * b * c * Delta a b c <> 0 ->
  in_ratio p q alpha beta -> exists t, same_point (Point a b c) (Gamma p q t).
Proof. exact Family.in_ratio_is_parametrized. Qed.

Theorem flat_triangles_are_in_ratio : forall p q a b, imaginary_triangle a b (a + b) 0 0 Cpi /\ in_ratio p q 0 0.
Proof. exact Points.flat_is_in_ratio. Qed.

Theorem flat_triangles_are_off_the_curve : forall p q a b,
  ratio p q -> a <> 0 -> b <> 0 -> a + b <> 0 -> (f_ p q a b (a + b) = 0 <-> of_nat p * b = of_nat q * a).
Proof. exact Flat.flat_on_curve. Qed.

Theorem ratio_triangles_as_printed_is_false :
  exists p q a b c alpha beta gamma,
    ratio p q /\ a * b * c <> 0 /\ imaginary_triangle a b c alpha beta gamma /\ in_ratio p q alpha beta /\
    f_ p q a b c <> 0.
Proof. exact Points.flat_triangle_off_curve. Qed.

Theorem chebyshev_sines : forall n theta, U n (Ccos theta) * Csin theta = Csin (of_nat (S n) * theta).
Proof. intros. exact (proj1 (Chebyshev.multiple_angle (S n) theta)). Qed.

Theorem equation_4 : forall p q a b c theta gamma,
  ratio p q -> Csin theta <> 0 -> imaginary_triangle a b c (of_nat p * theta) (of_nat q * theta) gamma ->
  exists k, Point a b c = scaled k (Gamma p q (Ccos theta)).
Proof. exact Points.sides_by_theta. Qed.

(** With k = 0, it says that no t gives (0, 0, 0). *)
Theorem no_finite_t_gives_the_source : forall p q t k, ratio p q -> Gamma p q t <> scaled k G_0.
Proof. exact Points.finite_t. Qed.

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

Theorem rational_points_in_full : forall p q a b c,
  ratio p q -> rational a -> rational b -> rational c -> Point a b c <> Point 0 0 0 -> f_ p q a b c = 0 ->
  ~ is_gate (Point a b c) -> ~ same_point (Point a b c) G_0 ->
  exists t, rational t /\ same_point (Gamma p q t) (Point a b c).
Proof. exact Points.rational_point_is_parametrized. Qed.

Theorem rational_points_as_printed_is_false : exists t, ~ rational t /\ same_point (Gamma 1 3 t) (Point 1 1 0).
Proof. exact Niven.irrational_t_at_gate. Qed.

(** Among all complex t, each gate is passed at every other one of the values cos (k pi / n). *)
Theorem theorem_2_passages : forall p q,
  ratio p q -> forall g t,
  let n := match g with E_plus | E_minus => p | F_plus | F_minus => q | G_plus | G_minus => (p + q)%nat end in
  let even := match g with E_plus | F_plus | G_minus => true | _ => false end in
  passes p q g t <-> exists k, (0 < k < n)%nat /\ Nat.even k = even /\ t = node n k.
Proof. exact Gates.passes_at_nodes. Qed.

Theorem nodes_fall : forall n j k, (0 < j < k)%nat -> (k < n)%nat -> (re (node n k) < re (node n j))%R.
Proof. exact Roots.node_falls. Qed.

Theorem theorem_2_table_1 : forall p q,
  ratio p q ->
  (forall g, exists ts, NoDup ts /\ length ts = table_1 p q g /\ forall t, In t ts <-> passes p q g t) /\
  (table_1 p q E_plus + table_1 p q E_minus = p - 1 /\
   table_1 p q F_plus + table_1 p q F_minus = q - 1 /\
   table_1 p q G_plus + table_1 p q G_minus = p + q - 1)%nat.
Proof. split; [apply Gates.passages_counted | apply Gates.passages_in_all]; assumption. Qed.

Theorem table_1_by_floors : forall p q,
  ratio p q ->
  map (table_1 p q) [E_plus; E_minus; F_plus; F_minus; G_plus; G_minus]
  = [(p - 1) / 2; p / 2; (q - 1) / 2; q / 2; (p + q) / 2; (p + q - 1) / 2]%nat.
Proof. exact Gates.table_by_floors. Qed.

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

Theorem theorem_2_ends : forall p q,
  ratio p q ->
  let side (which : point -> C) t := which (Gamma p q (of_real t)) in
  outgrows (side side_c) (side side_a) /\ outgrows (side side_c) (side side_b).
Proof. intros p q (? & ? & _)%Ends.ends_of_curve. split; assumption. Qed.

Theorem published_codes :
  has_code 1 2 [G_minus; F_minus; G_plus] /\
  has_code 1 3 [G_plus; F_plus; G_minus; F_minus; G_plus] /\
  has_code 2 3 [G_minus; F_plus; G_plus; E_minus; G_minus; F_minus; G_plus].
Proof. exact Codes.three_codes. Qed.

Theorem passages_at_infinity : forall p q t,
  ratio p q -> (side_a (Gamma p q t) = 0 <-> passes p q E_plus t \/ passes p q E_minus t).
Proof. exact Gates.at_infinity. Qed.

(** x = b/a tends to infinity, tends to 0, or is 1. *)
Theorem vertical_asymptote : forall p q,
  ratio p q ->
  let side (which : point -> C) t := which (Gamma p q (of_real t)) in
  ((p < q)%nat -> outgrows (side side_b) (side side_a)) /\
  ((q < p)%nat -> outgrows (side side_a) (side side_b)) /\
  (p = q -> side side_b = side side_a).
Proof. intros p q (_ & _ & cases)%Ends.ends_of_curve. exact cases. Qed.

(** * Section 2: imaginary triangles and SSS

    The files of this folder import definitions only, so no proof can change what a statement means. *)

From Coq Require Import Reals.
From PQTri Require Laws SSS Source.
From PQTri Require Import Triangles Curves.

Theorem zero_side_forces_equal_sides : forall a b c alpha beta gamma,
  imaginary_triangle a b c alpha beta gamma -> c = 0 -> b = a \/ b = - a.
Proof. exact Laws.zero_base. Qed.

(** Twice the area is any of the three products, and Delta is 16 times its square. *)
Theorem area_formulas : forall a b c alpha beta gamma,
  imaginary_triangle a b c alpha beta gamma ->
  (b*c * Csin alpha = a*c * Csin beta /\ b*c * Csin alpha = a*b * Csin gamma) /\
  Delta a b c = (2*b*c * Csin alpha) ^ 2.
Proof. split; [eapply Laws.areas_agree | eapply Laws.Delta_by_sine]; eassumption. Qed.

Theorem angles_of_flat_triangles : forall a b c,
  (a + b + c = 0 -> imaginary_triangle a b c Cpi Cpi Cpi) /\
  (- a + b + c = 0 -> imaginary_triangle a b c Cpi 0 0) /\
  (a - b + c = 0 -> imaginary_triangle a b c 0 Cpi 0) /\
  (a + b - c = 0 -> imaginary_triangle a b c 0 0 Cpi).
Proof. exact Laws.flat_triangles. Qed.

Theorem any_base_angles : forall k alpha beta,
  imaginary_triangle (k * Csin alpha) (k * Csin beta) (k * Csin (alpha + beta)) alpha beta (Cpi - alpha - beta).
Proof. exact Laws.sines_are_sides. Qed.

Theorem equation_2 : forall alpha beta,
  Csin (alpha + beta) * Csin (alpha - beta) = Csin alpha ^ 2 - Csin beta ^ 2.
Proof. exact Laws.sine_square. Qed.

Theorem angle_from_sine_and_cosine :
  (forall z, Csin z ^ 2 = 1 - Ccos z ^ 2) /\
  (forall cosine sine, sine^2 + cosine^2 = 1 -> exists z, Ccos z = cosine /\ Csin z = sine) /\
  (forall z w, congruent z w <-> Ccos z = Ccos w /\ Csin z = Csin w).
Proof. exact (conj Trigonometry.Csin_squared (conj Trigonometry.angle_with Trigonometry.congruent_iff)). Qed.

Theorem theorem_1 : forall a b c,
  a <> 0 -> b <> 0 -> c <> 0 ->
  (exists alpha beta gamma, imaginary_triangle a b c alpha beta gamma) /\
  (forall alpha beta gamma alpha' beta' gamma',
     imaginary_triangle a b c alpha beta gamma -> imaginary_triangle a b c alpha' beta' gamma' ->
     same_angles alpha beta gamma alpha' beta' gamma').
Proof. split; [apply SSS.angles_exist | intros *; apply SSS.angles_unique]; assumption. Qed.

Theorem theorem_1_zero_side : forall x y,
  let equal_up_to_sign := y = x \/ y = - x in
  (has_triangle x y 0 <-> equal_up_to_sign) /\
  (has_triangle y 0 x <-> equal_up_to_sign) /\
  (has_triangle 0 x y <-> equal_up_to_sign) /\
  (equal_up_to_sign ->
   infinitely_many_triangles x y 0 /\ infinitely_many_triangles y 0 x /\ infinitely_many_triangles 0 x y).
Proof. exact SSS.zero_side. Qed.

Theorem negating_a_side : forall a b c alpha beta gamma,
  imaginary_triangle a b c alpha beta gamma ->
  imaginary_triangle a b (- c) (Cpi - alpha) (Cpi - beta) (- gamma).
Proof. exact Laws.negated_base. Qed.

Theorem shape_plane : forall a b c,
  Point a b c <> Point 0 0 0 -> (has_triangle a b c <-> a * b * c <> 0 \/ is_gate (Point a b c)).
Proof. exact Source.shapes. Qed.

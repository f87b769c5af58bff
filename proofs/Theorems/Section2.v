(** * Section 2: imaginary triangles and SSS

    The files of this folder import definitions only, so no proof can change what a statement means. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Laws SSS Source Area Places Quadrants.
From PQTri Require Import Definitions Triangles Curves Maps Plane.
Local Open Scope C_scope.

Theorem triangles_in_the_plane : forall a b c alpha beta gamma,
  imaginary_triangle a b c alpha beta gamma ->
  placed_at (0, 0) (c, 0) (b * Ccos alpha, b * Csin alpha) a b c alpha beta gamma.
Proof. exact Places.in_the_plane. Qed.

Theorem zero_side_forces_equal_sides : forall a b c alpha beta gamma,
  imaginary_triangle a b c alpha beta gamma ->
  (a = 0 -> c = b \/ c = - b) /\ (b = 0 -> a = c \/ a = - c) /\ (c = 0 -> b = a \/ b = - a).
Proof. exact Laws.any_zero_side. Qed.

(** K is the area. *)
Theorem area_formulas : forall a b c alpha beta gamma,
  imaginary_triangle a b c alpha beta gamma ->
  let K := b*c * Csin alpha / 2 in
  K = a*c * Csin beta / 2 /\ K = a*b * Csin gamma / 2 /\ Delta a b c = 2^4 * K^2 /\ (K = 0 <-> Delta a b c = 0).
Proof. exact Area.area_and_Delta. Qed.

Theorem equation_1 : forall a b c,
  let s := (a + b + c) / 2 in Delta a b c = 2^4 * s * (s - a) * (s - b) * (s - c).
Proof. exact Area.Delta_by_semiperimeter. Qed.

Theorem equation_1_as_printed_is_false :
  exists a b c, let s := (a + b + c) / 2 in Delta a b c <> 2^2 * s * (s - a) * (s - b) * (s - c).
Proof. exact Area.printed_factor_fails. Qed.

Theorem angles_of_flat_triangles : forall a b c,
  (a + b + c = 0 -> imaginary_triangle a b c Cpi Cpi Cpi) /\
  (- a + b + c = 0 -> imaginary_triangle a b c Cpi 0 0) /\
  (a - b + c = 0 -> imaginary_triangle a b c 0 Cpi 0) /\
  (a + b - c = 0 -> imaginary_triangle a b c 0 0 Cpi).
Proof. exact Laws.flat_triangles. Qed.

Theorem any_base_angles : forall k alpha beta,
  imaginary_triangle (k * Csin alpha) (k * Csin beta) (k * Csin (alpha + beta)) alpha beta (Cpi - alpha - beta).
Proof. exact Laws.sines_are_sides. Qed.

Theorem all_sines_zero : forall alpha beta,
  Csin alpha = 0 /\ Csin beta = 0 /\ Csin (alpha + beta) = 0 <->
  (congruent alpha 0 \/ congruent alpha Cpi) /\ (congruent beta 0 \/ congruent beta Cpi).
Proof. exact Area.three_zero_sines. Qed.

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

(** K is any number but zero, and r and s are the two square roots. *)
Theorem equation_3 : forall a b c K r s,
  a <> 0 -> b <> 0 -> c <> 0 -> K <> 0 -> r^2 = 1 - (2*K/(b*c))^2 -> s^2 = 1 - (2*K/(a*c))^2 ->
  (2*K/(a*c) * r + 2*K/(b*c) * s = 2*K/(a*b) <->
   Delta a b c = 2^4 * K^2 /\ 2*b*c * r = b^2 + c^2 - a^2 /\ 2*a*c * s = a^2 + c^2 - b^2).
Proof. exact Area.roots_are_determined. Qed.

Theorem equation_3_in_a_triangle : forall a b c alpha beta gamma,
  imaginary_triangle a b c alpha beta gamma -> a * b * c * Delta a b c <> 0 ->
  let K := b*c * Csin alpha / 2 in
  forall r s,
    r^2 = 1 - (2*K/(b*c))^2 /\ s^2 = 1 - (2*K/(a*c))^2 /\ 2*K/(a*c) * r + 2*K/(b*c) * s = 2*K/(a*b) <->
    r = Ccos alpha /\ s = Ccos beta.
Proof. exact Area.roots_are_cosines. Qed.

Theorem negating_a_side : forall a b c alpha beta gamma,
  imaginary_triangle a b c alpha beta gamma ->
  imaginary_triangle a b (- c) (Cpi - alpha) (Cpi - beta) (- gamma).
Proof. exact Laws.negated_base. Qed.

Theorem negating_keeps_the_place : forall X Y Z a b c alpha beta gamma,
  placed_at X Y Z a b c alpha beta gamma -> placed_at X Y Z a b (- c) (Cpi - alpha) (Cpi - beta) (- gamma).
Proof. exact Places.same_place. Qed.

Theorem overlong_side : forall a b c alpha beta gamma,
  (0 < a)%R -> (0 < b)%R -> (a + b < c)%R ->
  imaginary_triangle (of_real a) (of_real b) (of_real c) alpha beta gamma ->
  (im alpha <> 0 /\ im beta <> 0 /\ im gamma <> 0)%R.
Proof. exact Places.overlong. Qed.

Theorem any_side_is_the_base : forall a b c alpha beta gamma,
  imaginary_triangle a b c alpha beta gamma -> imaginary_triangle b c a beta gamma alpha.
Proof. exact Laws.rotate. Qed.

Theorem shape_plane : forall a b c,
  Point a b c <> Point 0 0 0 -> (has_triangle a b c <-> a * b * c <> 0 \/ is_gate (Point a b c)).
Proof. exact Source.shapes. Qed.

(** The vertices, where two coordinates are zero, belong to all four. *)
Theorem quadrants_share_a_side : forall Q Q',
  Q <> Q' -> exists k, forall a b c,
    (a * b <> 0 \/ a * c <> 0 \/ b * c <> 0)%R -> in_closed_quadrant Q a b c ->
    (in_closed_quadrant Q' a b c <-> value_at (coordinate k) (real_point a b c) = 0).
Proof. exact Quadrants.shared_side. Qed.

Theorem quadrants_share_a_gate : forall Q Q',
  Q <> Q' -> exists! g, let (a, b, c) := gate_point g in
    in_closed_quadrant Q (re a) (re b) (re c) /\ in_closed_quadrant Q' (re a) (re b) (re c).
Proof. exact Quadrants.shared_gate. Qed.

Theorem four_pieces_without_gates : forall a b c a' b' c',
  joined (fun P => side_a P * side_b P * side_c P <> 0) (real_point a b c) (real_point a' b' c') <->
  exists Q, in_quadrant Q a b c /\ in_quadrant Q a' b' c'.
Proof. exact Quadrants.four_pieces. Qed.

Theorem gates_join_the_quadrants : forall Q Q' : quadrant,
  joined (fun P => P <> Point 0 0 0 /\ has_triangle (side_a P) (side_b P) (side_c P))
         (real_point 1 (unit_of (fst Q)) (unit_of (snd Q))) (real_point 1 (unit_of (fst Q')) (unit_of (snd Q'))).
Proof. exact Quadrants.through_a_gate. Qed.

Theorem half_strip : forall a x y,
  (0 < a -> (exists alpha beta, triangle a (a * x) (a * y) alpha beta) <-> Rabs (x - y) < 1 < x + y)%R.
Proof. exact Quadrants.strip. Qed.

(** (a, b, c) is u E+ + v F+ + w G+. *)
Theorem half_strip_is_a_triangle : forall a b c,
  (exists alpha beta, triangle a b c alpha beta) <->
  exists u v w, ((0 < u /\ 0 < v /\ 0 < w) /\ a = v + w /\ b = u + w /\ c = u + v)%R.
Proof. exact Quadrants.between_gates. Qed.

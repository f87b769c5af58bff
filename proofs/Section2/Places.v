(** * Triangles in the plane, with negative and with overlong sides *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Laws Plane.

Theorem in_the_plane a b c alpha beta gamma :
  imaginary_triangle a b c alpha beta gamma ->
  placed_at (0, 0) (c, 0) (b * Ccos alpha, b * Csin alpha) a b c alpha beta gamma.
Proof.
  intros (_ & (law_a & law_b & law_c) & _). pose proof (Csin_squared alpha) as circle.
  cbv [placed_at inner fst snd]. repeat split; try ring [circle].
  - follows (b^2 ** circle +++ - (1) ** law_a).
  - apply (cancel_equal 2); [is_nonzero | follows (- (1) ** (law_a +++ law_b))].
  - apply (cancel_equal 2); [is_nonzero | follows (2 * b^2 ** circle +++ - (1) ** (law_a +++ law_c))].
Qed.

Theorem same_place X Y Z a b c alpha beta gamma :
  placed_at X Y Z a b c alpha beta gamma -> placed_at X Y Z a b (- c) (Cpi - alpha) (Cpi - beta) (- gamma).
Proof.
  unfold placed_at. intros ((-> & -> & ->) & -> & -> & ->). autorewrite with trigonometry. repeat split; ring.
Qed.

(** With real sides and a real angle, Delta is the square of a real number. *)
Lemma angle_is_not_real a b c alpha beta gamma :
  imaginary_triangle (of_real a) (of_real b) (of_real c) alpha beta gamma ->
  ((a + b + c) * (- a + b + c) * (a - b + c) * (a + b - c) < 0)%R -> im alpha <> 0%R.
Proof.
  destruct alpha as [x y]. cbn [im]. intros square%Delta_by_sine negative ->. fold (of_real x) in square.
  rewrite Csin_real in square. apply (f_equal re) in square. simpl in square.
  pose proof (pow2_ge_0 (2*b*c * sin x)). lra.
Qed.

Theorem overlong a b c alpha beta gamma :
  (0 < a)%R -> (0 < b)%R -> (a + b < c)%R ->
  imaginary_triangle (of_real a) (of_real b) (of_real c) alpha beta gamma ->
  (im alpha <> 0 /\ im beta <> 0 /\ im gamma <> 0)%R.
Proof.
  intros ? ? ? first. pose proof (rotate _ _ _ _ _ _ first) as second. pose proof (rotate _ _ _ _ _ _ second) as third.
  assert (0 < (a + b + c) * (- a + b + c) * (a - b + c) * (c - a - b))%R by (repeat apply Rmult_lt_0_compat; lra).
  repeat split; (eapply angle_is_not_real; [eassumption | lra]).
Qed.

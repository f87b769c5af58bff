(** * The shape plane, and the one point of the curve outside it *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Smooth.

Lemma gate_has_triangle a b c : is_gate (Point a b c) -> has_triangle a b c.
Proof.
  intros [[] (k & _ & -> & -> & ->)%same_point_iff]; replace (k * 0) with 0 by ring.
  1, 2: apply rotate_has, rotate_has.
  3, 4: apply rotate_has.
  all: apply many_has, free_angle; first [left; ring | right; ring].
Qed.

Theorem shapes a b c :
  Point a b c <> Point 0 0 0 -> has_triangle a b c <-> a * b * c <> 0 \/ is_gate (Point a b c).
Proof.
  intros is_point. split.
  - intros triangle. destruct (classic (a * b * c = 0)) as [zero | ?]; [right | auto].
    assert (multiple : forall k g, Point a b c = scaled k (gate_point g) -> is_gate (Point a b c)).
    { intros k g same. exists g, k. split; [|exact same]. contradict is_point. rewrite same, is_point. unfold scaled. f_equal; ring. }
    apply zero_product in zero as [[-> | ->]%zero_product | ->]; apply zero_side in triangle as [-> | ->].
    1: apply (multiple b E_plus). 2: apply (multiple b E_minus). 3: apply (multiple c F_plus).
    4: apply (multiple (- c) F_minus). 5: apply (multiple a G_plus). 6: apply (multiple a G_minus).
    all: cbv [scaled gate_point side_a side_b side_c]; f_equal; ring.
  - intros [[[? ?]%factors_nonzero ?]%factors_nonzero | ?]; auto using angles_exist, gate_has_triangle.
Qed.

Theorem only_point_without_triangle p q :
  ratio p q ->
  value_at (f_ p q) G_0 = 0 /\ ~ has_triangle 0 0 1 /\
  forall a b c, Point a b c <> Point 0 0 0 -> f_ p q a b c = 0 -> has_triangle a b c \/ same_point (Point a b c) G_0.
Proof.
  intros coprime. repeat split.
  - cbv [value_at G_0 side_a side_b side_c]. rewrite (on_side_b _ _ coprime). destruct coprime, p; [lia | cbn [Cpow]; ring].
  - intros (alpha & beta & gamma & triangle%rotate). destruct (zero_base _ _ _ _ _ _ triangle eq_refl) as [E | E]; revert E; is_nonzero.
  - intros a b c is_point on_curve. destruct (classic (a = 0 \/ b = 0 \/ c = 0)) as [zero | ?].
    + destruct (zero_side_on_curve p q a b c coprime is_point zero on_curve); auto using gate_has_triangle.
    + left. apply angles_exist; tauto.
Qed.

Theorem common_points a b c :
  Point a b c <> Point 0 0 0 -> (forall p q, ratio p q -> f_ p q a b c = 0) ->
  is_gate (Point a b c) \/ same_point (Point a b c) G_0.
Proof.
  intros is_point all. assert (ratio 1 1 /\ ratio 1 2) as [first second] by (split; apply ratio_one; lia).
  apply (zero_side_on_curve 1 1); auto. generalize (all _ _ first), (all _ _ second). expand_f. intros line conic.
  destruct (zero_product a c); [follows ((b + a) ** line +++ - (1) ** conic) | auto ..].
Qed.

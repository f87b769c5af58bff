(** * Figure 5: Heron's construction

    A is (0, 0), B is (c, 0), and C is (b cos alpha, b sin alpha). *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Import Definitions Triangle.
From PQTri Require Export Cosines Places Maps.

(** The circle about C through B meets the line AB once more. *)
Lemma second_meeting a b c alpha beta gamma x :
  c <> 0 -> imaginary_triangle a b c alpha beta gamma ->
  inner (b * Ccos alpha, b * Csin alpha) (x, 0) (x, 0) = a^2 <-> x = c \/ c * x = b^2 - a^2.
Proof.
  intros ? (_ & (law & _) & _). pose proof (Csin_squared alpha) as circle. cbv [inner fst snd]. split.
  - intros distance. destruct (zero_product (x - c) (c * x - (b^2 - a^2))) as [zero | zero].
    + follows (c ** distance +++ - (c * b^2) ** circle +++ x ** law).
    + left. follows zero.
    + right. follows zero.
  - intros [-> | other]; [follows (b^2 ** circle +++ - (1) ** law)|].
    apply (cancel_equal c); [assumption | follows ((x - c) ** other +++ c * b^2 ** circle +++ - x ** law)].
Qed.

Theorem construction a b c alpha beta :
  triangle a b c alpha beta -> (alpha < beta)%R ->
  let x := ((b^2 - a^2) / c)%R in
  let apex := (of_real (b * cos alpha), of_real (b * sin alpha)) in
  (forall y, inner apex (y, 0) (y, 0) = of_real a ^ 2 <-> y = of_real c \/ y = of_real x) /\
  triangle a x b alpha (beta - alpha) /\
  placed_at (0, 0) apex (of_real x, 0) (of_real a) (of_real x) (of_real b)
            (of_real alpha) (of_real (beta - alpha)) (of_real (PI - beta)) /\
  heron (real_point a b c) = scaled (of_real c) (real_point a x b).
Proof.
  intros ordinary less x apex. pose proof ordinary as (? & ? & ? & [[? ?] _] & [[? ?] _]).
  assert (product : (c * x = b^2 - a^2)%R) by (unfold x; field; lra). clearbody x.
  destruct (law_of_sines _ _ _ _ _ ordinary) as (k & first & second & third).
  assert (new_side : x = (k * sin (beta - alpha))%R).
  { apply (Rmult_eq_reg_l c); [|lra]. rewrite product, first, second, third, sin_plus, sin_minus.
    ring [(sin_squared alpha) (sin_squared beta)]. }
  split; [|split; [|split]].
  - intros y. unfold apex. rewrite !of_real_mul, <- Ccos_real, <- Csin_real.
    assert (nonzero : of_real c <> 0) by (apply of_real_nonzero; lra).
    rewrite (second_meeting _ _ _ _ _ _ y nonzero (proj1 (ordinary_is_imaginary _ _ _ _ _ ordinary))).
    replace (of_real b ^ 2 - of_real a ^ 2) with (of_real c * of_real x) by (by_parts; lra).
    split; (intros [? | same]; [auto | right]); [exact (cancel_equal _ _ _ nonzero same) | congruence].
  - rewrite first, second, new_side. replace (sin beta) with (sin (alpha + (beta - alpha))) by (f_equal; ring).
    pose proof (sin_gt_0 alpha). apply triangle_of_angles; nra.
  - unfold placed_at, apex. rewrite !Ccos_real, new_side, first, second, !cos_minus, sin_minus, cos_PI, sin_PI.
    repeat split; by_parts; ring [(sin_squared alpha) (sin_squared beta)].
  - cbv [heron real_point scaled side_a side_b side_c]. f_equal; by_parts; lra.
Qed.

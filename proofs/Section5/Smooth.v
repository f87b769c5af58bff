(** * Theorem 5: no other point is singular

    Through each other point of the curve passes a path along which f has a simple zero.
    For a triangle with area, vary e^(i beta). For a flat one, stay on its line. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Orders Family Flat Vanishing.

Lemma power_near v n : exists slope, polynomial slope /\ v * slope 0 = of_nat n * v ^ n /\
                                     forall t, (v + t) ^ n = v ^ n + t * slope t.
Proof.
  induction n as [|n (slope & ? & at_zero & expansion)].
  - exists (fun _ => 0). rewrite of_nat_zero. repeat split; [is_univariate | ring | intros; ring].
  - exists (fun t => v ^ n + (v + t) * slope t). rewrite of_nat_succ. cbn [Cpow].
    repeat split; [is_univariate | follows (v ** at_zero) | intros; rewrite expansion; ring].
Qed.

Lemma smooth_with_area p q a b c :
  ratio p q -> a <> 0 -> b <> 0 -> c <> 0 -> Delta a b c <> 0 -> f_ p q a b c = 0 -> ~ order 2 (f_ p q) (Point a b c).
Proof.
  intros coprime first second third area on_curve.
  destruct (angles_exist a b c first second third) as (alpha & beta & gamma & triangle).
  apply (in_ratio_iff_on_curve _ _ _ _ _ _ _ _ coprime triangle), in_ratio_iff in on_curve; [|is_nonzero].
  destruct (sides_by_exponentials _ _ _ _ _ _ triangle area) as (k & -> & -> & ->).
  pose proof (cis_nonzero beta). set (u := cis alpha) in *. set (v := cis beta) in *.
  destruct (power_near v p) as (slope & ? & at_zero & expansion).
  replace v with (v + 0) by ring.
  apply (order_at_most 1 _ (fun t => first_side k u (v + t)) (fun t => second_side k u (v + t)) (fun t => third_side k u (v + t))
           (fun t => left_factor u (v + t) p q) (fun t => right_factor k u (v + t) p q * slope t)).
  1-5: cbv [left_factor right_factor root_p root_q first_side second_side third_side];
       destruct (Nat.even p), (Nat.even q); cbn [orb]; is_univariate.
  - intros t. rewrite (f_by_exponentials _ _ _ _ _ (not_both_even _ _ coprime)), expansion, on_curve. ring.
  - replace (v + 0) with v by ring. apply product_nonzero; [apply (both_factors_nonzero k); assumption|].
    apply (factors_nonzero v). rewrite at_zero. destruct coprime. is_nonzero.
Qed.

Lemma smooth_when_flat p q a b c :
  ratio p q -> a <> 0 -> b <> 0 -> c <> 0 -> Delta a b c = 0 -> f_ p q a b c = 0 -> ~ order 2 (f_ p q) (Point a b c).
Proof.
  intros coprime first second third (sigma & tau & x & y & sigma_sign & tau_sign & -> & -> & ->)%flat_sides on_curve.
  apply factors_nonzero in first as [_ first], second as [_ second].
  pose proof (fun y => f_on_flat_line _ _ sigma_sign tau_sign x y p q (not_both_even _ _ coprime)) as line.
  destruct (linear_factor_vanishes _ _ sigma_sign tau_sign p q x y (not_both_even _ _ coprime) first second third on_curve)
    as [[slope no_rest] in_proportion].
  replace y with (y + 0) by ring.
  apply (order_at_most 1 _ (fun _ => sigma * x) (fun t => tau * (y + t)) (fun t => x + (y + t)) (fun t => flat_weight p q x (y + t))
           (fun t => (x * (x + (y + t))) ^ Nat.div2 p * ((y + t) * (x + (y + t))) ^ Nat.div2 q * (flat_slope sigma tau p q * of_nat p))).
  1-5: unfold flat_weight; destruct (Nat.even p), (Nat.even q); is_univariate.
  - intros t. rewrite line, no_rest.
    follows ((x * (x + (y + t))) ^ Nat.div2 p * ((y + t) * (x + (y + t))) ^ Nat.div2 q * flat_slope sigma tau p q ** in_proportion).
  - replace (y + 0) with y by ring. destruct coprime. is_nonzero.
Qed.

(** The curve meets the three sides at the gate points and the source only. *)
Theorem zero_side_on_curve p q a b c :
  ratio p q -> Point a b c <> Point 0 0 0 -> a = 0 \/ b = 0 \/ c = 0 -> f_ p q a b c = 0 ->
  is_gate (Point a b c) \/ same_point (Point a b c) G_0.
Proof.
  intros coprime is_point zero.
  assert (multiple : forall k P, Point a b c = scaled k P -> same_point (Point a b c) P).
  { intros k P same. exists k. split; [|exact same]. contradict is_point. rewrite same, is_point. unfold scaled. f_equal; ring. }
  unfold is_gate, scaled in *. destruct zero as [-> | [-> | ->]];
    [rewrite (on_side_a _ _ _ _ coprime) | rewrite (on_side_b _ _ coprime) | rewrite (on_side_c _ _ coprime)];
    intros [[E | E%Cpow_zero]%zero_product | E%Cpow_zero]%zero_product.
  - apply Cpow_zero in E. right. apply (multiple c). simpl. f_equal; first [ring | follows E].
  - left. exists E_minus. apply (multiple b). simpl. f_equal; first [ring | follows E].
  - left. exists E_plus. apply (multiple b). simpl. f_equal; first [ring | follows E].
  - assert (a = 0) as -> by (apply (Cpow_zero _ p); follows (- (1) ** E)). right. apply (multiple c). simpl. f_equal; ring.
  - left. exists F_minus. apply (multiple a). simpl. f_equal; first [ring | follows E].
  - left. exists F_plus. apply (multiple a). simpl. f_equal; first [ring | follows E].
  - contradict E. is_nonzero.
  - left. exists G_plus. apply (multiple a). simpl. f_equal; first [ring | follows E].
  - left. exists G_minus. apply (multiple a). simpl. f_equal; first [ring | follows E].
Qed.

Theorem no_other_singularity p q P : ratio p q -> singular (f_ p q) P -> is_gate P \/ same_point P G_0.
Proof.
  destruct P as [a b c]. intros coprime (is_point & m & [high _] & ?).
  assert (on_curve : f_ p q a b c = 0).
  { apply (order_one _ _ (Point a b c) (f_form _ _ coprime)), (order_weaken m); [exact high | lia]. }
  destruct (classic (a = 0 \/ b = 0 \/ c = 0)); [eauto using zero_side_on_curve|].
  apply (order_weaken m 2) in high; [|assumption]. contradict high.
  destruct (classic (Delta a b c = 0)); [apply smooth_when_flat | apply smooth_with_area]; tauto.
Qed.

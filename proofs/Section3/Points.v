(** * Every point of the curve with non-zero sides is Gamma t, and no t gives the source point *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Source.

Theorem finite_t p q t k : ratio p q -> Gamma p q t <> scaled k G_0.
Proof.
  intros coprime. rewrite (Gamma_V _ _ _ coprime). cbv [scaled G_0 side_a side_b side_c]. intros same.
  apply (no_common_root t p q coprime); [apply (f_equal side_a) in same | apply (f_equal side_b) in same];
    cbn [side_a side_b] in same; follows same.
Qed.

Theorem sides_by_theta p q a b c theta gamma :
  ratio p q -> Csin theta <> 0 -> imaginary_triangle a b c (of_nat p * theta) (of_nat q * theta) gamma ->
  exists k, Point a b c = scaled k (Gamma p q (Ccos theta)).
Proof.
  intros coprime sine ([_ sin_gamma]%angle_sum & _ & of_ab & of_bc & of_ca). rewrite <- Csin_add in sin_gamma.
  replace (of_nat p * theta + of_nat q * theta) with (of_nat (p + q) * theta) in sin_gamma by (rewrite of_nat_add; ring).
  pose proof (fun n => proj1 (multiple_angle n theta)) as sines. rewrite ?sin_gamma, <- !sines in *.
  pose proof (no_common_root (Ccos theta) p q coprime) as not_both. rewrite (Gamma_V _ _ _ coprime).
  revert of_ab of_bc of_ca not_both. generalize (V p (Ccos theta)), (V q (Ccos theta)), (V (p + q) (Ccos theta)).
  intros x y z of_ab of_bc of_ca not_both. cbv [scaled side_a side_b side_c].
  destruct (classic (x = 0)) as [?%not_both | ?].
  - exists (b / y). f_equal; apply (cancel_equal (y * Csin theta)); try is_nonzero.
    + apply (same_difference of_ab). field. assumption.
    + field. assumption.
    + apply (same_difference (eq_sym of_bc)). field. assumption.
  - exists (a / x). f_equal; apply (cancel_equal (x * Csin theta)); try is_nonzero.
    + field. assumption.
    + apply (same_difference (eq_sym of_ab)). field. assumption.
    + apply (same_difference of_ca). field. assumption.
Qed.

Lemma alternating_add m n : alternating (m + n) = alternating m * alternating n.
Proof. unfold alternating. rewrite Nat.even_add. destruct (Nat.even m), (Nat.even n); simpl; ring. Qed.

Lemma V_at_minus_one k : V k (- (1)) = - alternating k * of_nat k.
Proof.
  induction k as [| |k before last] using pair_induction; [by_parts; ring .. |].
  rewrite V_step, before, last, !of_nat_succ, (alternating_add 1 k : alternating (S k) = _).
  change (alternating (S (S k))) with (alternating k). change (alternating 1) with (- (1)). ring.
Qed.

(** The two flat triangles on the curve are those of t = 1 and t = -1. *)
Lemma flat_is_parametrized p q a b c :
  ratio p q -> a <> 0 -> b <> 0 -> c <> 0 -> Delta a b c = 0 -> f_ p q a b c = 0 ->
  exists t, same_point (Point a b c) (Gamma p q t).
Proof.
  intros coprime first second third (sigma & tau & x & y & sigma_sign & tau_sign & -> & -> & ->)%flat_sides on_curve.
  apply factors_nonzero in first as [_ first], second as [_ second]. pose proof (not_both_even _ _ coprime) as parity.
  destruct (linear_factor_vanishes _ _ sigma_sign tau_sign p q x y parity first second third on_curve) as [[slope _] in_proportion].
  assert (of_nat p <> 0) by (destruct coprime; is_nonzero).
  assert (exists k, x = k * of_nat p) as [k ->] by (exists (x / of_nat p); field; assumption).
  replace y with (k * of_nat q) by (apply (cancel_equal (of_nat p)); [assumption | follows (eq_sym in_proportion)]).
  apply factors_nonzero in first as [first _].
  assert (signs : sigma = 1 /\ tau = 1 \/ sigma = alternating q /\ tau = alternating p).
  { revert slope. unfold flat_slope, alternating.
    destruct (Nat.even p), (Nat.even q), sigma_sign as [-> | ->], tau_sign as [-> | ->]; auto; try discriminate; intros []; ring. }
  destruct signs as [[-> ->] | [-> ->]]; [exists 1 | exists (- (1))]; rewrite (Gamma_V _ _ _ coprime), same_point_iff.
  - exists k. rewrite !V_at_one, of_nat_add. repeat split; [assumption | ring ..].
  - exists (- alternating p * alternating q * k). rewrite !V_at_minus_one, of_nat_add, alternating_add. unfold alternating.
    destruct (Nat.even p), (Nat.even q); repeat split; first [ring | is_nonzero].
Qed.

Theorem curve_is_parametrized p q a b c :
  ratio p q -> a <> 0 -> b <> 0 -> c <> 0 -> f_ p q a b c = 0 -> exists t, same_point (Point a b c) (Gamma p q t).
Proof.
  intros coprime first second third on_curve.
  destruct (classic (Delta a b c = 0)); [apply flat_is_parametrized; assumption|].
  destruct (angles_exist a b c first second third) as (alpha & beta & gamma & triangle).
  assert (general : a * b * c * Delta a b c <> 0) by is_nonzero.
  apply (in_ratio_is_parametrized _ _ _ _ _ _ _ _ coprime triangle general).
  apply (in_ratio_iff_on_curve _ _ _ _ _ _ _ _ coprime triangle general), on_curve.
Qed.

Theorem rational_point_is_parametrized p q a b c :
  ratio p q -> rational a -> rational b -> rational c -> Point a b c <> Point 0 0 0 -> f_ p q a b c = 0 ->
  ~ is_gate (Point a b c) -> ~ same_point (Point a b c) G_0 ->
  exists t, rational t /\ same_point (Gamma p q t) (Point a b c).
Proof.
  intros coprime ? ? ? is_point on_curve no_gate no_source.
  pose proof (zero_side_on_curve p q a b c coprime is_point) as zero_side.
  destruct (curve_is_parametrized p q a b c) as [t same]; try tauto.
  exists t. split; [apply (rational_point_has_rational_t p q t a b c)|]; eauto using same_point_sym, same_gate.
Qed.

(** ** Flat triangles, and the two classical families *)

Theorem flat_is_in_ratio p q a b : imaginary_triangle a b (a + b) 0 0 Cpi /\ in_ratio p q 0 0.
Proof. split; [apply flat_triangles; ring | apply congruent_cis; f_equal; ring]. Qed.

Theorem flat_triangle_off_curve :
  exists p q a b c alpha beta gamma,
    ratio p q /\ a * b * c <> 0 /\ imaginary_triangle a b c alpha beta gamma /\ in_ratio p q alpha beta /\ f_ p q a b c <> 0.
Proof.
  exists 1%nat, 2%nat, 1, 1, 2, 0, 0, Cpi. destruct (flat_is_in_ratio 1 2 1 1).
  split; [apply ratio_one; lia|]. split; [is_nonzero|]. split; [assumption|]. split; [assumption|]. expand_f. is_nonzero.
Qed.

Theorem right_and_isosceles a b c alpha beta gamma :
  imaginary_triangle a b c alpha beta gamma ->
  (alpha = of_real (PI / 2) -> a^2 = b^2 + c^2) /\ (beta = alpha -> Delta a b c <> 0 -> b = a).
Proof.
  intros triangle. pose proof (Delta_by_sine _ _ _ _ _ _ triangle) as square.
  destruct triangle as (_ & (law & _) & height & _). split; intros ->.
  - rewrite Ccos_real, cos_PI2 in law. fold C0 in law. follows law.
  - intros area. apply (cancel_equal (Csin alpha)); [contradict area; rewrite square, area; ring | follows (eq_sym height)].
Qed.

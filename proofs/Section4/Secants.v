(** * Each line c = mu a, with 0 < mu < 1, meets the curve in p + q - 1 distinct real points

    Between two crests of sin (p + q) theta lies a theta at which the curve is on the line.
    The point there determines theta, so the points are distinct. *)

From Coq Require Import Arith NArith ZArith Reals Lra Lia.
From PQTri Require Import Triangle Euclid.
Local Open Scope R_scope.

Lemma sines_not_both_zero p q theta :
  Nat.gcd p q = 1%nat -> 0 < theta < PI -> sin (INR p * theta) = 0 -> sin (INR q * theta) <> 0.
Proof.
  intros coprime [low high] zero_p zero_q. pose proof (sin_gt_0 _ low high).
  enough (zero : sin (INR (Nat.gcd p q) * theta) = 0) by (rewrite coprime, Rmult_1_l in zero; lra).
  apply (euclid_descent (fun n => sin (INR n * theta) = 0)); trivial.
  - intros m n zero_m zero_sum _.
    replace (INR n * theta) with (INR (m + n) * theta - INR m * theta) by (rewrite plus_INR; ring).
    rewrite sin_minus, zero_m, zero_sum. ring.
  - rewrite plus_INR, Rmult_plus_distr_r, sin_plus, zero_p, zero_q. ring.
Qed.

Lemma cosines_fix_parameter p q theta theta' :
  let agree n := cos (INR n * theta) = cos (INR n * theta') in
  Nat.gcd p q = 1%nat -> agree p -> agree q -> agree (p + q)%nat -> cos theta = cos theta'.
Proof.
  intros agree coprime ? ? ?.
  enough (first : agree (Nat.gcd p q)) by (unfold agree in first; rewrite coprime, !Rmult_1_l in first; trivial).
  apply euclid_descent; trivial. intros m n.
  assert (rule : forall t, cos (INR n * t)
    = 2 * cos (INR m * t) * cos (INR (m + n) * t) - cos (INR (m + (m + n)) * t)).
  { intros t.
    replace (INR n * t) with (INR (m + n) * t - INR m * t) by (rewrite plus_INR; ring).
    rewrite (plus_INR m (m + n)), Rmult_plus_distr_r, cos_plus, cos_minus. ring. }
  unfold agree. rewrite !rule. congruence.
Qed.

(** The three laws of cosines, for the sides 1, y, mu. *)
Lemma cosines_from_sides u v mu :
  let y := sin v / sin u in
  sin u <> 0 -> sin v <> 0 -> mu <> 0 -> sin (u + v) = mu * sin u ->
  cos u = (y^2 + mu^2 - 1) / (2 * y * mu) /\ cos v = (1 + mu^2 - y^2) / (2 * mu) /\
  cos (u + v) = (mu^2 - 1 - y^2) / (2 * y).
Proof.
  intros y ? ? ? line. assert (sum : sin (u + v) <> 0) by nra.
  replace mu with (sin (u + v) / sin u) by (rewrite line; field; trivial).
  unfold y. repeat split; field_simplify_eq; auto;
    rewrite ?sin_plus, ?cos_plus; ring [(sin_squared u) (sin_squared v)].
Qed.

Section Line.

Variables (p q : nat) (mu : R).
Hypothesis coprime : Nat.gcd p q = 1%nat.
Hypothesis slope : 0 < mu < 1.

(** Zero where c = mu a. *)
Definition excess (theta : R) : R := sin (INR (p + q) * theta) - mu * sin (INR p * theta).

(** Where sin ((p + q) theta) is 1 or -1. *)
Definition crest (k : nat) : R := (INR k + / 2) * (PI / INR (p + q)).

Lemma sum_positive : 0 < INR (p + q).
Proof. apply lt_0_INR. destruct p, q; [discriminate | lia ..]. Qed.

Lemma crest_monotone i j : (i <= j)%nat -> crest i <= crest j.
Proof.
  intros ?%le_INR. pose proof (Rdiv_lt_0_compat _ _ PI_RGT_0 sum_positive). unfold crest. nra.
Qed.

Lemma crest_range k : (k < p + q)%nat -> 0 < crest k < PI.
Proof.
  intros less%le_INR. rewrite S_INR in less. pose proof sum_positive as positive.
  pose proof (Rdiv_lt_0_compat _ _ PI_RGT_0 positive). pose proof (pos_INR k).
  assert (INR (p + q) * (PI / INR (p + q)) = PI) by (field; lra). unfold crest. nra.
Qed.

Lemma crests_alternate k :
  let peak k := sin (INR (p + q) * crest k) in (peak k = 1 \/ peak k = -1) /\ peak (S k) = - peak k.
Proof.
  intros peak. pose proof sum_positive.
  assert (next : forall k, peak (S k) = - peak k).
  { intros. unfold peak, crest. rewrite <- neg_sin, S_INR. f_equal. field. lra. }
  split; [|apply next]. induction k; [left | rewrite next; lra].
  rewrite <- sin_PI2. unfold peak, crest. f_equal. simpl. field. lra.
Qed.

(** The wave swings from 1 to -1 or back, and so crosses any lower one. *)
Lemma between_crests (angle : R -> R) k :
  continuity angle -> { theta | crest k < theta < crest (S k) /\ sin (INR (p + q) * theta) = mu * sin (angle theta) }.
Proof.
  intros smooth. pose (gap theta := sin (INR (p + q) * theta) - mu * sin (angle theta)).
  assert (signs : gap (crest k) * gap (crest (S k)) < 0).
  { assert (small : forall x, -1 < mu * sin x < 1) by (intros x; pose proof (SIN_bound x); nra).
    pose proof (small (angle (crest k))). pose proof (small (angle (crest (S k)))).
    unfold gap. destruct (crests_alternate k) as [[peak | peak] ->]; rewrite peak; nra. }
  destruct (IVT_cor gap (crest k) (crest (S k))) as (theta & [low high] & root).
  - apply (continuity_minus (fun theta => sin (INR (p + q) * theta))); [reg|].
    exact (continuity_scal _ mu (continuity_comp _ _ smooth continuity_sin)).
  - apply crest_monotone. lia.
  - lra.
  - exists theta. repeat split; [destruct low as [|<-] | destruct high as [| ->] | unfold gap in root]; nra.
Qed.

Lemma crossing k : { theta | crest k < theta < crest (S k) /\ excess theta = 0 }.
Proof.
  destruct (between_crests (fun theta => INR p * theta) k) as (theta & ? & ?); [reg|].
  exists theta. unfold excess. lra.
Qed.

Definition on_line (theta : R) : Prop := 0 < theta < PI /\ excess theta = 0.

(** b/a. *)
Definition height (theta : R) : R := sin (INR q * theta) / sin (INR p * theta).

Lemma off_the_sides theta : on_line theta -> sin (INR p * theta) <> 0 /\ sin (INR q * theta) <> 0.
Proof.
  intros [range root]. unfold excess in root.
  assert (side_a : sin (INR p * theta) <> 0).
  { intros zero. apply (sines_not_both_zero p (q + p) theta); trivial.
    - rewrite Nat.gcd_add_diag_r. exact coprime.
    - rewrite Nat.add_comm. nra. }
  split; [exact side_a|]. intros zero.
  rewrite plus_INR, Rmult_plus_distr_r, sin_plus, zero in root.
  pose proof (sin_squared (INR q * theta)) as unit. rewrite zero in unit.
  assert (cos (INR q * theta) = mu) by (apply Rmult_eq_reg_l with (2 := side_a); lra). nra.
Qed.

Lemma height_injective theta theta' :
  on_line theta -> on_line theta' -> height theta = height theta' -> theta = theta'.
Proof.
  intros first second same. unfold height in same.
  destruct (off_the_sides _ first), (off_the_sides _ second).
  destruct first as [? root], second as [? root']. unfold excess in *.
  rewrite plus_INR, Rmult_plus_distr_r in root, root'.
  destruct (cosines_from_sides (INR p * theta) (INR q * theta) mu) as (? & ? & ?); try lra.
  destruct (cosines_from_sides (INR p * theta') (INR q * theta') mu) as (? & ? & ?); try lra.
  apply cos_inj; try lra.
  apply (cosines_fix_parameter p q _ _ coprime); rewrite ?plus_INR, ?Rmult_plus_distr_r; congruence.
Qed.

Theorem secant_points : exists theta : nat -> R,
  (forall k, (k < p + q - 1)%nat -> on_line (theta k)) /\
  (forall i j, (i < j < p + q - 1)%nat -> height (theta i) <> height (theta j)).
Proof.
  set (theta k := proj1_sig (crossing k)).
  assert (spec : forall k, crest k < theta k < crest (S k) /\ excess (theta k) = 0)
    by exact (fun k => proj2_sig (crossing k)).
  assert (on : forall k, (k < p + q - 1)%nat -> on_line (theta k)).
  { intros k ?. destruct (spec k), (crest_range k), (crest_range (S k)); try lia. split; lra. }
  exists theta. split; [exact on|]. intros i j [less ?] same.
  apply height_injective in same; try (apply on; lia).
  pose proof (crest_monotone _ _ less). destruct (spec i), (spec j). lra.
Qed.

End Line.

(** * [f_ p q] vanishes on the parametrization

    It does so on the arc of the ordinary triangles, and a polynomial in t has few roots. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Import Definitions Sine.
From PQTri Require Export Recurrences Chebyshev.
Local Open Scope R_scope.

Lemma F_on_arc p q theta k :
  ratio p q -> 0 < theta -> INR (p + q) * theta < PI -> 0 < k ->
  F p q (k * sin (INR p * theta)) (k * sin (INR q * theta)) (k * sin (INR (p + q) * theta)) = 0.
Proof.
  rewrite plus_INR, Rmult_plus_distr_r. intros coprime ? ? ?.
  pose proof coprime as (?%lt_0_INR & ?%lt_0_INR & _).
  set (x := INR p * theta / 2). set (y := INR q * theta / 2).
  assert (0 < x < PI / 2 /\ 0 < y < PI / 2 /\ 2 * x + 2 * y < PI) as (? & ? & ?) by (unfold x, y; nra).
  replace (INR p * theta) with (2 * x) by (unfold x; field).
  replace (INR q * theta) with (2 * y) by (unfold y; field).
  apply Rmult_eq_reg_l with (weight x y k p q).
  - rewrite sine_formula by exact (not_both_even _ _ coprime). unfold wave.
    replace (INR p * y - INR q * x) with 0 by (unfold x, y; field). rewrite sin_0. ring.
  - apply Rgt_not_eq, weight_positive; trivial. apply Rmult_lt_0_compat, sin_gt_0; lra.
Qed.

Lemma last_angle p q : ratio p q -> 0 < PI / INR (p + q) < PI /\ INR (p + q) * (PI / INR (p + q)) = PI.
Proof.
  intros (? & ? & _). assert (2 <= INR (p + q)) by (apply (le_INR 2); lia). pose proof PI_RGT_0.
  assert (INR (p + q) * (PI / INR (p + q)) = PI) by (field; lra). nra.
Qed.

(** The parameters of the ordinary triangles. *)
Lemma angle_on_arc p q t :
  ratio p q -> cos (PI / INR (p + q)) < t < 1 ->
  exists theta, t = cos theta /\ 0 < theta /\ INR (p + q) * theta < PI /\ 0 < sin theta.
Proof.
  intros [? ?]%last_angle ?. pose proof (COS_bound (PI / INR (p + q))). pose proof (pos_INR (p + q)).
  assert (0 < acos t < PI) by (apply acos_bound_lt; lra).
  assert (t = cos (acos t)) by (rewrite cos_acos; lra).
  assert (acos t < PI / INR (p + q)) by (apply cos_decreasing_0; lra).
  exists (acos t). repeat split; [lra | lra | nra | apply sin_gt_0; lra].
Qed.

Theorem f_vanishes p q : ratio p q -> vanishes p q (f_ p q).
Proof.
  intros coprime. apply (vanishes_V _ _ _ coprime). refine (zero_on_interval _ (cos (PI / INR (p + q))) 1 _ _ _).
  - eapply span_along; [apply f_form, coprime | apply V_polynomial ..].
  - destruct (last_angle _ _ coprime). rewrite <- cos_0. apply cos_decreasing_1; lra.
  - intros t (theta & -> & ? & ? & ?)%(angle_on_arc _ _ _ coprime).
    rewrite !V_sine, f_extends_F, F_on_arc; auto using Rinv_0_lt_compat; lra.
Qed.

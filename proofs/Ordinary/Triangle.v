(** * The law of sines, from the law of cosines *)

From Coq Require Import Arith NArith ZArith Reals Lra.
From PQTri Require Import Definitions.
Open Scope R_scope.

Lemma sin_squared x : sin x ^ 2 = 1 - cos x ^ 2.
Proof. rewrite <- !Rsqr_pow2. apply sin2. Qed.

(** The sides are a constant times sin alpha, sin beta and sin (alpha + beta). *)
Lemma law_of_sines a b c alpha beta :
  triangle a b c alpha beta ->
  exists k, a = k * sin alpha /\ b = k * sin beta /\ c = k * sin (alpha + beta).
Proof.
  intros (Ha & Hb & Hc & (range_a & cos_a) & (range_b & cos_b)).
  assert (sin_a : 0 < sin alpha) by (apply sin_gt_0; tauto).
  assert (sin_b : 0 < sin beta) by (apply sin_gt_0; tauto).
  assert (base : c = b * cos alpha + a * cos beta).
  { apply Rmult_eq_reg_l with c; lra. }
  assert (height : b * sin alpha = a * sin beta).
  { apply Rsqr_inj; try (left; apply Rmult_lt_0_compat; assumption).
    rewrite !Rsqr_pow2, !Rpow_mult_distr, !sin_squared.
    rewrite base in cos_a. lra. }
  exists (a / sin alpha).
  assert (side_b : b = a / sin alpha * sin beta).
  { apply Rmult_eq_reg_r with (sin alpha); [rewrite height; field|]; lra. }
  repeat split; [field; lra | exact side_b |].
  rewrite sin_plus, base, side_b. field. lra.
Qed.

Lemma angle_exists a b c :
  a < b + c -> b < a + c -> c < a + b -> exists alpha, faces a b c alpha.
Proof.
  intros. set (cosine := (b^2 + c^2 - a^2) / (2*b*c)).
  assert (law : a^2 = b^2 + c^2 - 2*b*c * cosine) by (unfold cosine; field; lra).
  assert (range : -1 < cosine < 1).
  { assert (0 < b * c) by nra. split; apply Rmult_lt_reg_l with (b * c); nra. }
  exists (acos cosine). split; [apply acos_bound_lt, range | rewrite cos_acos; lra].
Qed.

Lemma triangle_exists a b c :
  a < b + c -> b < a + c -> c < a + b -> exists alpha beta, triangle a b c alpha beta.
Proof.
  intros.
  destruct (angle_exists a b c) as [alpha ?]; try lra.
  destruct (angle_exists b a c) as [beta ?]; try lra.
  exists alpha, beta. unfold triangle. intuition lra.
Qed.

Lemma triangle_of_angles k alpha beta :
  0 < k -> 0 < alpha -> 0 < beta -> alpha + beta < PI ->
  triangle (k * sin alpha) (k * sin beta) (k * sin (alpha + beta)) alpha beta.
Proof.
  intros. repeat split; try lra; try (apply Rmult_lt_0_compat, sin_gt_0; lra);
    rewrite sin_plus; ring [(sin_squared alpha) (sin_squared beta)].
Qed.

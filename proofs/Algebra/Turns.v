(** * Real angles modulo 2 pi, and polynomials on the unit circle *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Import Triangle.
From PQTri Require Export Definitions Trigonometry Univariate.
Local Open Scope R_scope.

Lemma same_turn x y : multiple_of_2pi (x - y) <-> cos x = cos y /\ sin x = sin y.
Proof.
  unfold multiple_of_2pi. rewrite <- cos_is_one, cos_minus.
  pose proof (sin_squared x). pose proof (sin_squared y). split; [intros one | intros [-> ->]; lra].
  assert (near : (cos x - cos y)² + (sin x - sin y)² = 0) by (unfold Rsqr; lra).
  apply Rplus_sqr_eq_0 in near. lra.
Qed.

Lemma zero_on_arc g low high :
  polynomial g -> 0 <= low < high -> high <= PI ->
  (forall t, low < t < high -> g (cis (of_real t)) = 0%C) -> forall z, g z = 0%C.
Proof.
  intros [n small] ? ? roots. pose proof (pos_INR n). set (gap := (high - low) / (INR n + 1)).
  assert (0 < gap) by (apply Rdiv_lt_0_compat; lra).
  assert (gap * (INR n + 1) = high - low) by (unfold gap; field; lra).
  apply (too_many_roots (fun i => cis (of_real (low + gap * (INR i + 1)))) n _ small).
  - intros i j [?%lt_INR ?%lt_INR] same%(f_equal re). rewrite !cis_real in same.
    pose proof (pos_INR i). apply cos_inj in same; nra.
  - intros i ?%lt_INR. pose proof (pos_INR i). apply roots. nra.
Qed.

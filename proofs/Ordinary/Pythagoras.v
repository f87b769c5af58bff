(** * The Pythagorean theorem of p:q triangles, from the sine formula *)

From Coq Require Import Arith NArith ZArith Reals Lra Lia.
From PQTri Require Import Definitions Triangle Sine.
Open Scope R_scope.

Lemma coprime_not_both_even p q :
  Nat.gcd p q = 1%nat -> (Nat.even p && Nat.even q)%bool = false.
Proof.
  intros coprime. apply Bool.not_true_is_false. intros both.
  apply andb_prop in both. rewrite !Nat.even_spec in both.
  destruct both as [[i ->] [j ->]]. rewrite Nat.gcd_mul_mono_l in coprime. lia.
Qed.

Lemma zero_together u v s t : 0 < u -> 0 < v -> u * s = v * t -> s = 0 <-> t = 0.
Proof. intros. split; intros ->; nra. Qed.

Lemma wave_zero x y p q :
  wave x y p q = 0 <-> multiple_of_2pi (INR q * (2 * x) - INR p * (2 * y)).
Proof.
  split.
  - intros [n turns]%sin_eq_0_0. exists (- n)%Z. rewrite opp_IZR. lra.
  - intros [n turns]. apply sin_eq_0_1. exists (- n)%Z. rewrite opp_IZR. lra.
Qed.

Theorem F_vanishes_iff p q a b c alpha beta :
  (Nat.even p && Nat.even q)%bool = false ->
  triangle a b c alpha beta ->
  F p q a b c = 0 <-> multiple_of_2pi (INR q * alpha - INR p * beta).
Proof.
  replace alpha with (2 * (alpha / 2)) by field.
  replace beta with (2 * (beta / 2)) by field.
  generalize (alpha / 2), (beta / 2). intros x y parity ordinary.
  destruct (law_of_sines _ _ _ _ _ ordinary) as (k & -> & -> & ->).
  destruct ordinary as (? & ? & ? & (? & _) & (? & _)).
  rewrite <- wave_zero.
  apply zero_together with (weight x y k p q) (scale x y k p q).
  - apply weight_positive; lra.
  - apply scale_positive; assumption.
  - apply sine_formula, parity.
Qed.

(** * The law of cosines for p:q *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Import Definitions Triangle Recurrences.
From PQTri Require Export Family Relations.

Lemma power_by_halves z n : z ^ n = (z ^ Nat.div2 n) ^ 2 * if Nat.even n then 1 else z.
Proof.
  rewrite (halves n) at 1. rewrite Cpow_add, Nat.mul_comm, <- Cpow_pow. destruct (Nat.even n); ring.
Qed.

Theorem law_of_cosines_for_ratio p q a b c alpha beta gamma :
  (Nat.even p && Nat.even q)%bool = false ->
  imaginary_triangle a b c alpha beta gamma -> a * b * c * Delta a b c <> 0 ->
  (a*c)^p * (b*c)^q * (2 - 2 * Ccos (of_nat q * alpha - of_nat p * beta)) = W complexes p q a b c * f_ p q a b c ^ 2.
Proof.
  intros parity sides [[[first second]%factors_nonzero third]%factors_nonzero area]%factors_nonzero.
  destruct (sides_by_exponentials _ _ _ _ _ _ sides area) as (k & -> & -> & ->).
  change (?x - ?y) with (x + - y) at 2. rewrite Ccos_cis, cis_add, cis_inverse, !cis_multiple.
  pose proof (cis_nonzero alpha). pose proof (cis_nonzero beta). set (u := cis alpha) in *. set (v := cis beta) in *.
  destruct (both_factors_nonzero _ _ _ p q first second third) as [left _].
  transitivity (- root_p k u v ^ p * root_q k u v ^ q * (v^p - u^q)^2).
  - replace (first_side k u v * third_side k u v) with (root_p k u v * v) by (unfold root_p, first_side; ring).
    replace (second_side k u v * third_side k u v) with (root_q k u v * u) by (unfold root_q, second_side; ring).
    rewrite !Cpow_mul. field. is_nonzero.
  - apply (cancel_equal (left_factor u v p q ^ 2)); [is_nonzero|]. rewrite (power_by_halves _ p), (power_by_halves _ q).
    set (weight := W complexes _ _ _ _ _).
    transitivity (weight * (right_factor k u v p q * (v^p - u^q))^2); [|rewrite <- (f_by_exponentials _ _ _ _ _ parity); ring].
    unfold weight, left_factor, right_factor. expand_W. generalize (root_p k u v ^ Nat.div2 p), (root_q k u v ^ Nat.div2 q).
    intros. destruct (Nat.even p), (Nat.even q); try discriminate;
      cbv [orb root_p root_q first_side second_side third_side]; ring.
Qed.

(** An ordinary triangle is an imaginary one, with non-zero sides and area. *)
Theorem ordinary_is_imaginary a b c alpha beta :
  triangle a b c alpha beta ->
  imaginary_triangle (of_real a) (of_real b) (of_real c) (of_real alpha) (of_real beta) (Cpi - of_real alpha - of_real beta) /\
  of_real a * of_real b * of_real c * Delta (of_real a) (of_real b) (of_real c) <> 0.
Proof.
  intros ordinary. assert (imaginary : imaginary_triangle (of_real a) (of_real b) (of_real c) (of_real alpha) (of_real beta)
                                                          (Cpi - of_real alpha - of_real beta)).
  { destruct (law_of_sines _ _ _ _ _ ordinary) as (k & -> & -> & ->). rewrite !of_real_mul, <- !Csin_real.
    replace (of_real (alpha + beta)) with (of_real alpha + of_real beta) by (by_parts; ring). apply sines_are_sides. }
  split; [exact imaginary|]. rewrite (Delta_by_sine _ _ _ _ _ _ imaginary), Csin_real.
  destruct ordinary as (? & ? & ? & [[low high] _] & _). pose proof (sin_gt_0 _ low high).
  assert (of_real a <> 0 /\ of_real b <> 0 /\ of_real c <> 0 /\ of_real (sin alpha) <> 0) as (? & ? & ? & ?)
    by (repeat split; apply of_real_nonzero; lra).
  is_nonzero.
Qed.

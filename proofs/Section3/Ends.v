(** * Theorem 2: both ends of the real curve tend to the source point *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Chebyshev Paths.

Lemma modulus_real x : modulus (of_real x) = Rabs x.
Proof. rewrite <- sqrt_Rsqr_abs. unfold modulus, Rsqr. simpl. f_equal. ring. Qed.

Definition real_V (k : nat) (t : R) : R := re (V k (of_real t)).

Lemma V_is_real k t : V k (of_real t) = of_real (real_V k t).
Proof.
  unfold real_V. induction k as [| |k before last] using pair_induction; [reflexivity .. |].
  rewrite V_step, before, last. by_parts; ring.
Qed.

Local Open Scope R_scope.

Lemma real_V_step k t : real_V (S (S k)) t = 2 * t * real_V (S k) t - real_V k t.
Proof. unfold real_V at 1. rewrite V_step, !V_is_real. simpl. ring. Qed.

Lemma V_grows k t : 1 <= Rabs t -> Rabs t * Rabs (real_V k t) <= Rabs (real_V (S k) t) /\ 1 <= Rabs (real_V (S k) t).
Proof.
  intros large. induction k as [|k [grows positive]].
  - cbn. rewrite Rabs_R0, Rabs_R1. lra.
  - rewrite real_V_step. pose proof (Rabs_triang_inv (2 * t * real_V (S k) t) (real_V k t)) as triangle.
    rewrite !Rabs_mult, (Rabs_right 2) in triangle by lra. pose proof (Rabs_pos (real_V k t)). split; nra.
Qed.

Lemma V_outgrows k n t :
  1 <= Rabs t -> Rabs t * Rabs (real_V k t) <= Rabs (real_V (S n + k) t).
Proof.
  intros large. induction n as [|n IH]; [apply V_grows, large|].
  destruct (V_grows (S n + k) t large). pose proof (Rabs_pos (real_V (S n + k) t)). cbn [Nat.add] in *. nra.
Qed.

Lemma higher_outgrows k n : (0 < k < n)%nat -> outgrows (fun t => V n (of_real t)) (fun t => V k (of_real t)).
Proof.
  intros range epsilon small. exists (1 + / epsilon). intros t large. rewrite !V_is_real, !modulus_real.
  pose proof (Rinv_0_lt_compat _ small). assert (epsilon * / epsilon = 1) by (field; lra).
  replace n with (S (n - k - 1) + k)%nat by lia. destruct k as [|k]; [lia|].
  destruct (V_grows k t) as [_ ?]; [lra|].
  apply Rlt_le_trans with (epsilon * (Rabs t * Rabs (real_V (S k) t))).
  - assert (1 < epsilon * Rabs t) by nra. nra.
  - apply Rmult_le_compat_l, V_outgrows; lra.
Qed.

Theorem ends_of_curve p q :
  ratio p q ->
  let side (which : point -> C) t := which (Gamma p q (of_real t)) in
  outgrows (side side_c) (side side_a) /\ outgrows (side side_c) (side side_b) /\
  ((p < q)%nat -> outgrows (side side_b) (side side_a)) /\
  ((q < p)%nat -> outgrows (side side_a) (side side_b)) /\
  (p = q -> side side_b = side side_a).
Proof.
  intros coprime side.
  replace side with (fun (which : point -> C) t => which (Point (V p (of_real t)) (V q (of_real t)) (V (p + q) (of_real t))))
    by (extensionality which; extensionality t; unfold side; rewrite (Gamma_V _ _ _ coprime); reflexivity).
  destruct coprime as (? & ? & _). cbn [side_a side_b side_c].
  repeat split; [apply higher_outgrows; lia .. | | | intros ->; reflexivity]; intros ?; apply higher_outgrows; lia.
Qed.

(** * The roots of V n are the nodes cos (k pi / n), for 0 < k < n *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Chebyshev.

Lemma node_angle n k : (0 < k < n)%nat -> (0 < INR k * PI / INR n < PI)%R.
Proof.
  intros [positive%lt_0_INR less%lt_INR]. pose proof PI_RGT_0.
  assert (INR n * (INR k * PI / INR n) = INR k * PI)%R by (field; lra). split; nra.
Qed.

(** t falls as k/n grows. *)
Lemma order_of_nodes m n j k :
  (0 < j < m)%nat -> (0 < k < n)%nat -> (j * n < k * m)%nat -> (re (node n k) < re (node m j))%R.
Proof.
  intros first second less%lt_INR. rewrite !mult_INR in less. destruct (node_angle _ _ first), (node_angle _ _ second).
  apply cos_decreasing_1; try lra. assert (0 < INR m /\ 0 < INR n)%R as [? ?] by (split; apply lt_0_INR; lia).
  pose proof PI_RGT_0. apply Rmult_lt_reg_r with (INR m * INR n)%R; [nra|]. field_simplify; [nra | lra ..].
Qed.

Lemma node_falls n j k : (0 < j < k)%nat -> (k < n)%nat -> (re (node n k) < re (node n j))%R.
Proof. intros. apply order_of_nodes; nia. Qed.

Lemma node_injective n j k : (0 < j < n)%nat -> (0 < k < n)%nat -> node n j = node n k -> j = k.
Proof.
  intros ? ? same. destruct (Nat.lt_total j k) as [? | [? | ?]]; trivial;
    [pose proof (node_falls n j k) as falls | pose proof (node_falls n k j) as falls];
    rewrite same in falls; eelim Rlt_irrefl; apply falls; lia.
Qed.

Definition alternating (k : nat) : C := if Nat.even k then 1 else - (1).

Lemma at_node n k : (0 < k < n)%nat -> V n (node n k) = 0 /\ T n (node n k) = alternating k.
Proof.
  intros range. destruct (node_angle n k range) as [low high]. pose proof (sin_gt_0 _ low high).
  unfold node. rewrite V_sine, T_cosine by lra.
  replace (INR n * (INR k * PI / INR n))%R with (INR k * PI)%R by (field; apply not_0_INR; lia).
  rewrite (sin_eq_0_1 (INR k * PI)) by (exists (Z.of_nat k); rewrite INR_IZR_INZ; reflexivity).
  split; [by_parts; ring|]. clear. induction k as [|k IH].
  - simpl. rewrite Rmult_0_l, cos_0. reflexivity.
  - rewrite S_INR, Rmult_plus_distr_r, Rmult_1_l, neg_cos. apply (f_equal re) in IH.
    unfold alternating in *. rewrite Nat.even_succ, <- Nat.negb_even.
    destruct (Nat.even k); simpl in IH; by_parts; lra.
Qed.

(** Any other root would be one too many. *)
Theorem root_is_node n t : (0 < n)%nat -> V n t = 0 -> exists k, (0 < k < n)%nat /\ t = node n k.
Proof.
  intros positive root. apply NNPP. intros other. apply (of_nat_nonzero n positive). rewrite <- V_at_one.
  apply (too_many_roots (fun k => match k with O => t | _ => node n k end) n _ (V_degree n)).
  - intros [|j] [|k] ? same; try lia.
    + apply other. exists (S k). split; [lia | exact same].
    + apply node_injective in same; lia.
  - intros [|k] ?; [exact root | apply at_node; lia].
Qed.

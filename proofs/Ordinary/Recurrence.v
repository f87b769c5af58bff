(** * The two recurrences, and induction along them *)

From Coq Require Import Arith NArith ZArith Reals Lia.
From PQTri Require Import Definitions.
Open Scope R_scope.

Lemma two_step_induction (P : nat -> Prop) :
  (forall n, n < 4 -> P n)%nat ->
  (forall n, P n -> P (2 + n) -> P (4 + n))%nat ->
  forall n, P n.
Proof.
  intros start next n. induction n as [n earlier] using lt_wf_ind.
  destruct n as [|[|[|[|n]]]]; try (apply start; lia).
  apply next; apply earlier; lia.
Qed.

Lemma grid_induction (P : nat -> nat -> Prop) :
  (forall p q, p < 4 -> q < 4 -> P p q)%nat ->
  (forall p q, P p q -> P p (2 + q) -> P p (4 + q))%nat ->
  (forall p q, P p q -> P (2 + p) q -> P (4 + p) q)%nat ->
  forall p q, P p q.
Proof.
  intros start in_q in_p p q.
  induction p using two_step_induction; [induction q using two_step_induction|]; auto.
Qed.

Lemma below_four (P : nat -> Prop) :
  (P 0 -> P 1 -> P 2 -> P 3 -> forall n, n < 4 -> P n)%nat.
Proof. intros ? ? ? ? [|[|[|[|n]]]] small; auto; lia. Qed.

(** Splits the start of a [grid_induction] into its sixteen cases. *)
Ltac sixteen_cases :=
  let p := fresh in let q := fresh in let small := fresh in
  intros p q small; revert q; revert p small;
  refine (below_four _ _ _ _ _); refine (below_four _ _ _ _ _).

(** Writes out F at numerals. *)
Ltac expand_F := cbv [F sequence extend seed reals ring_0 ring_1 ring_add ring_sub ring_mul ring_pow step Nat.add].

Lemma sequence_step {T} (next : T -> T -> T) start n :
  sequence next start (4 + n) = next (sequence next start (2 + n)) (sequence next start n).
Proof.
  unfold sequence.
  generalize (start 0%nat), (start 1%nat), (start 2%nat), (start 3%nat).
  induction n as [|n IH]; intros; [reflexivity | apply IH].
Qed.

Lemma F_step_p p q a b c :
  F (4 + p) q a b c = step b a c (F (2 + p) q a b c) (F p q a b c).
Proof. apply sequence_step. Qed.

Lemma F_step_q p q a b c :
  F p (4 + q) a b c = step a b c (F p (2 + q) a b c) (F p q a b c).
Proof.
  induction p as [p small | p IH0 IH2] using two_step_induction.
  - revert p small. apply below_four; apply (sequence_step (step a b c)).
  - rewrite !F_step_p, IH0, IH2. unfold step. ring.
Qed.

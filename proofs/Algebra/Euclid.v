(** * Two inductions along Euclid's algorithm *)

From Coq Require Import Arith NArith ZArith Reals Lia.
From PQTri Require Pythagoras.
From PQTri Require Import Curves.
Local Open Scope nat_scope.

(** Euclid's algorithm takes the triple p, q, p + q to the triple p, q - p, q. *)
Lemma euclid_descent (P : nat -> Prop) :
  (forall m n, P m -> P (m + n) -> P (m + (m + n)) -> P n) ->
  forall p q, P p -> P q -> P (p + q) -> P (Nat.gcd p q).
Proof.
  intros down p q. remember (p + q) as n eqn:sum. revert p q sum.
  induction n as [n IH] using lt_wf_ind.
  assert (ordered : forall p q, (p <= q -> n = p + q -> P p -> P q -> P n -> P (Nat.gcd p q))).
  { intros p q less -> ? ? ?. destruct (Nat.eq_dec p 0) as [-> | ?]; [assumption|].
    assert (exists r, q = p + r) as [r ->] by (exists (q - p); lia).
    rewrite Nat.add_comm, Nat.gcd_add_diag_r. apply (IH (p + r)); eauto. lia. }
  intros p q sum ? ? ?. destruct (Nat.le_ge_cases p q); [|rewrite Nat.gcd_comm];
    apply ordered; trivial; lia.
Qed.

Lemma ratio_swap p q : ratio p q -> ratio q p.
Proof. unfold ratio. rewrite Nat.gcd_comm. tauto. Qed.

Lemma ratio_add p r : ratio p r -> ratio p (p + r).
Proof. unfold ratio. rewrite Nat.add_comm, Nat.gcd_add_diag_r. lia. Qed.

Lemma ratio_sub p r : ratio p (p + r) -> 0 < r -> ratio p r.
Proof. unfold ratio. rewrite Nat.add_comm, Nat.gcd_add_diag_r. lia. Qed.

Lemma ratio_one q : 0 < q -> ratio 1 q.
Proof. repeat split; auto. Qed.

(** Every ratio comes from 1:1 by swaps and by steps from p:r to p:(p + r). *)
Lemma ratio_induction (P : nat -> nat -> Prop) :
  P 1 1 -> (forall p q, P p q -> P q p) -> (forall p r, ratio p r -> P p r -> P p (p + r)) ->
  forall p q, ratio p q -> P p q.
Proof.
  intros start swap add p q. remember (p + q) as n eqn:sum. revert p q sum.
  induction n as [n IH] using lt_wf_ind.
  assert (ordered : forall p q, p <= q -> n = p + q -> ratio p q -> P p q).
  { intros p q ? -> coprime. destruct (Nat.eq_dec p q) as [<- | ?].
    - destruct coprime as (_ & _ & one). rewrite Nat.gcd_diag in one. rewrite one. exact start.
    - replace q with (p + (q - p)) in coprime |- * by lia. apply ratio_sub in coprime; [|lia].
      apply add, (IH q); trivial; destruct coprime; lia. }
  intros p q sum coprime.
  destruct (Nat.le_ge_cases p q); [|apply swap]; apply ordered; auto using ratio_swap; lia.
Qed.

Lemma not_both_even p q : ratio p q -> (Nat.even p && Nat.even q)%bool = false.
Proof. intros (_ & _ & coprime). exact (Pythagoras.coprime_not_both_even p q coprime). Qed.

Lemma halves n : n = 2 * Nat.div2 n + if Nat.even n then 0 else 1.
Proof. rewrite (Nat.div2_odd n) at 1. unfold Nat.odd. destruct (Nat.even n); reflexivity. Qed.

Lemma half_bounds n : 2 * Nat.div2 n <= n <= 2 * Nat.div2 n + 1.
Proof. pose proof (halves n). destruct (Nat.even n); lia. Qed.

(** Tells [lia] what each half in the goal is. *)
Ltac by_halving :=
  rewrite <- ?Nat.div2_div;
  repeat match goal with
  | |- context [Nat.div2 ?n] => generalize (half_bounds n); generalize (Nat.div2 n); intros ? ?
  end; lia.

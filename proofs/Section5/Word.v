(** * Theorem 5: the recursion as an algorithm *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Export Components Cremona Algorithm.

Theorem proper_transform_of_f p r k g :
  ratio p r -> k <> 0 ->
  proper_transform heron heron_lines (fun a b c => k * f_ p r a b c) g <-> g = fun a b c => k * f_ p (p + r) a b c.
Proof.
  intros coprime nonzero. pose proof (f_is_proper_transform p r coprime k nonzero) as known.
  split; [|intros ->; exact known]. revert known. destruct heron_is_quadratic as [<- <-]. intros known found.
  exact (proper_transform_unique _ _ _ _ _ _ (span_scale _ k _ (f_form _ _ coprime)) found known).
Qed.

(** The letters take b - a to just one polynomial, and that is the equation of p:q. *)
Definition reaches (letters : list letter) (p q : nat) : Prop :=
  ratio p q /\ exists k, k <> 0 /\ forall g, takes letters (fun a b _ => b - a) g <-> g = fun a b c => k * f_ p q a b c.

Lemma reaches_start : reaches nil 1 1.
Proof.
  split; [apply ratio_one; lia|]. exists 1. split; [is_nonzero|]. intros g.
  replace (fun a b c => 1 * f_ 1 1 a b c) with (fun a b _ : C => b - a); [reflexivity|].
  apply ternary_ext. intros. expand_f. ring.
Qed.

Lemma reaches_H letters p r : reaches letters p r -> reaches (Letter_H :: letters) p (p + r).
Proof.
  intros (coprime & k & nonzero & result). split; [apply ratio_add, coprime|]. exists k. split; [exact nonzero|].
  intros g. rewrite <- (proper_transform_of_f _ _ _ _ coprime nonzero). split.
  - intros (h & ->%result & ?). assumption.
  - intros ?. eexists. split; [apply result; reflexivity | assumption].
Qed.

Lemma reaches_S letters p q : reaches letters p q -> reaches (Letter_S :: letters) q p.
Proof.
  intros (coprime & k & nonzero & result). split; [apply ratio_swap, coprime|]. exists (- k). split; [is_nonzero|].
  replace (fun a b c => - k * f_ q p a b c) with (after (fun a b c => k * f_ p q a b c) swap)
    by (apply ternary_ext; intros; rewrite (f_swap a b c p q); apply_maps; ring).
  intros g. split.
  - intros (h & ->%result & ?). assumption.
  - intros ?. eexists. split; [apply result; reflexivity | assumption].
Qed.

(** What holds at the start, and is kept by both letters, holds for the word of every ratio. *)
Lemma word_induction (P : list letter -> nat -> nat -> Prop) :
  P nil 1%nat 1%nat ->
  (forall letters p r, P letters p r -> P (Letter_H :: letters) p (p + r)%nat) ->
  (forall letters p q, P letters p q -> P (Letter_S :: letters) q p) ->
  forall q p quotients, euclid q p quotients -> (0 < q)%nat -> P (word quotients) p q.
Proof.
  intros start by_H by_S.
  assert (repeated : forall letters p r d, P letters p r -> P (repeat Letter_H d ++ letters) p (d * p + r)%nat).
  { intros letters p r d ?. induction d as [|d IH]; [assumption|].
    replace (S d * p + r)%nat with (p + (d * p + r))%nat by lia. apply by_H, IH. }
  induction 1 as [d | d p r rest ? division IH]; intros positive.
  - cbn [word]. rewrite <- (app_nil_r (repeat _ _)). replace d with ((d - 1) * 1 + 1)%nat at 2 by lia.
    apply repeated, start.
  - replace (word (d :: rest)) with (repeat Letter_H d ++ Letter_S :: word rest) by (destruct division; reflexivity).
    apply repeated, by_S, IH. lia.
Qed.

Theorem word_reaches q p quotients : euclid q p quotients -> (0 < q)%nat -> reaches (word quotients) p q.
Proof. exact (word_induction reaches reaches_start reaches_H reaches_S q p quotients). Qed.

Theorem quotients_are_euclid steps : forall q p, ratio p q -> (p <= steps)%nat -> euclid q p (quotients_within steps q p).
Proof.
  induction steps as [|steps IH]; intros q p (? & ? & gcd) ?; [lia|]. cbn [quotients_within].
  destruct (Nat.eqb_spec p 1) as [-> | ?]; [apply last_division|].
  pose proof (Nat.mod_upper_bound q p ltac:(lia)) as smaller. rewrite <- Nat.gcd_mod in gcd by lia.
  assert (q mod p <> 0)%nat by (intros zero; rewrite zero in gcd; simpl in gcd; lia).
  rewrite (Nat.div_mod_eq q p) at 1. rewrite Nat.mul_comm.
  apply division_with_rest; [lia | apply IH; unfold ratio; lia].
Qed.

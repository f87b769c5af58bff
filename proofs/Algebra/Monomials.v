(** * A polynomial function determines its monomials *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Export Spans.

Definition other_than (i j l i' j' l' : nat) : Prop := (i' <> i \/ j' <> j \/ l' <> l)%nat.

(** [f] cannot be written without a^i b^j c^l. *)
Definition occurs (f : ternary) (i j l : nat) : Prop := ~ span (other_than i j l) f.

(** ** Monomials are independent

    The operator f |-> f (u a, v b, w c) - s f has each monomial for an eigenvector.
    A product of such operators kills any given monomials, and spares one other. *)

Definition spares (i j l : nat) (T : ternary -> ternary) : Prop :=
  (forall f g, T (fun a b c => f a b c + g a b c) = fun a b c => T f a b c + T g a b c) /\
  exists eigenvalue : nat -> nat -> nat -> C, eigenvalue i j l <> 0 /\
    forall k i' j' l', T (fun a b c => k * a^i' * b^j' * c^l')
                       = fun a b c => eigenvalue i' j' l' * k * a^i' * b^j' * c^l'.

Lemma told_apart i j l i' j' l' :
  other_than i j l i' j' l' -> exists u v w, u^i * v^j * w^l - u^i' * v^j' * w^l' <> 0.
Proof.
  intros [differ | [differ | differ]]; [exists 2, 1, 1 | exists 1, 2, 1 | exists 1, 1, 2];
    rewrite !Cpow_one; contradict differ; symmetry; apply two_pow_injective; follows differ.
Qed.

Lemma annihilator i j l f :
  span (other_than i j l) f -> exists T, spares i j l T /\ forall a b c, T f a b c = 0.
Proof.
  induction 1 as [|k i' j' l' f other _ (T & (additive & eigenvalue & spared & eigen) & kills) | f g _ IH same].
  - exists (fun f => f). repeat split. exists (fun _ _ _ => 1). split; [is_nonzero|].
    intros. apply ternary_ext. intros. ring.
  - destruct (told_apart _ _ _ _ _ _ other) as (u & v & w & apart). set (s := u^i' * v^j' * w^l') in *.
    exists (fun f a b c => T f (u * a) (v * b) (w * c) - s * T f a b c). repeat split.
    + intros. rewrite additive. apply ternary_ext. intros. ring.
    + exists (fun x y z => eigenvalue x y z * (u^x * v^y * w^z - s)). split; [is_nonzero|].
      intros. rewrite eigen. apply ternary_ext. intros. rewrite !Cpow_mul. ring.
    + intros. rewrite (additive (fun a b c => k * a^i' * b^j' * c^l') f), eigen, !kills, !Cpow_mul.
      unfold s. ring.
  - rewrite <- (ternary_ext f g same). exact IH.
Qed.

Lemma independence i j l k : span (other_than i j l) (fun a b c => k * a^i * b^j * c^l) -> k = 0.
Proof.
  intros (T & (_ & eigenvalue & spared & eigen) & kills)%annihilator.
  specialize (kills 1 1 1). rewrite eigen, !Cpow_one in kills. apply (cancel _ _ spared). follows kills.
Qed.

(** ** Spans, by the monomials that occur *)

Lemma split_off A f i j l :
  span A f -> exists k, (k <> 0 -> A i j l) /\
    span (fun x y z => A x y z /\ other_than i j l x y z) (fun a b c => f a b c - k * a^i * b^j * c^l).
Proof.
  induction 1 as [|k' i' j' l' f allowed _ (k & present & rest) | f g _ (k & present & rest) same].
  - exists 0. split; [contradiction | eapply span_ext; [apply span_zero | intros; cbv beta; ring]].
  - assert (other_than i j l i' j' l' \/ i' = i /\ j' = j /\ l' = l) as [other | (-> & -> & ->)]
      by (unfold other_than; lia).
    + exists k. split; [exact present|].
      eapply span_ext; [apply (span_term _ k' i' j' l'); [split|]; eassumption | intros; cbv beta; ring].
    + exists (k + k'). split; [auto | same_as rest].
  - exists k. split; [exact present | same_as rest; rewrite same; ring].
Qed.

Lemma occurs_allowed A f i j l : span A f -> occurs f i j l -> A i j l.
Proof.
  intros F present. apply NNPP. intros forbidden. apply present, (span_weaken _ _ _ F).
  intros x y z allowed. apply NNPP. intros same.
  assert (x = i /\ y = j /\ z = l) as (-> & -> & ->) by (unfold other_than in same; lia). contradiction.
Qed.

Lemma without_absent A f i j l :
  span A f -> ~ occurs f i j l -> span (fun x y z => A x y z /\ other_than i j l x y z) f.
Proof.
  intros F absent%NNPP. destruct (split_off A f i j l F) as (k & _ & rest).
  assert (k = 0) as ->; [|same_as rest].
  apply (independence i j l).
  same_as (span_sub _ _ _ absent (span_weaken _ _ _ rest (fun _ _ _ both => proj2 both))).
Qed.

Lemma finitely_many A f : span A f -> exists monomials, span (fun i j l => In (i, j, l) monomials) f.
Proof.
  induction 1 as [|k i j l f _ _ [monomials IH] | f g _ [monomials IH] same].
  - exists nil. apply span_zero.
  - exists ((i, j, l) :: monomials). apply span_term; [|apply (span_weaken _ _ _ IH)]; simpl; auto.
  - exists monomials. exact (span_ext _ _ _ IH same).
Qed.

Theorem span_of_occurring A (B : nat -> nat -> nat -> Prop) f : span A f -> (forall i j l, occurs f i j l -> B i j l) -> span B f.
Proof.
  intros [monomials F]%finitely_many all.
  apply span_weaken with (B := fun i j l => In (i, j, l) monomials \/ B i j l) in F; [|auto].
  induction monomials as [|[[i j] l] monomials IH]; [apply (span_weaken _ _ _ F); simpl; tauto|].
  apply IH. destruct (classic (occurs f i j l)) as [present | absent].
  - apply (span_weaken _ _ _ F). intros x y z [[[= <- <- <-] | ?] | ?]; auto.
  - apply (span_weaken _ _ _ (without_absent _ _ _ _ _ F absent)).
    intros x y z [[[[= <- <- <-] | ?] | ?] other]; auto. unfold other_than in other. lia.
Qed.

Lemma some_occurs A f : span A f -> nonzero f -> exists i j l, occurs f i j l.
Proof.
  intros F (a & b & c & value). apply NNPP. intros none. apply value, (span_empty (fun _ _ _ => False)); [|auto].
  apply (span_of_occurring _ _ _ F). eauto.
Qed.

Lemma occurring_is_nonzero f i j l : occurs f i j l -> nonzero f.
Proof.
  intros present. apply NNPP. intros zero. apply present.
  apply (span_ext _ _ _ (span_zero _)). intros. symmetry. apply not_nonzero, zero.
Qed.

(** ** A substitution that takes distinct monomials to distinct monomials *)

Section MonomialSubstitution.

Variables (A : nat -> nat -> nat -> Prop) (f M X Y Z : ternary) (x y z : nat -> nat -> nat -> nat).
Hypothesis F : span A f.
Hypothesis image : forall i j l a b c,
  M a b c * (X a b c ^ i * Y a b c ^ j * Z a b c ^ l) = a ^ x i j l * b ^ y i j l * c ^ z i j l.
Hypothesis injective : forall i j l i' j' l', A i j l -> A i' j' l' ->
  other_than i j l i' j' l' -> other_than (x i j l) (y i j l) (z i j l) (x i' j' l') (y i' j' l') (z i' j' l').

Let substituted (g : ternary) : ternary := fun a b c => M a b c * g (X a b c) (Y a b c) (Z a b c).

Lemma span_image (B B' : nat -> nat -> nat -> Prop) g :
  span B g -> (forall i j l, B i j l -> B' (x i j l) (y i j l) (z i j l)) -> span B' (substituted g).
Proof.
  intros G allowed. apply (span_substitute _ _ _ _ _ _ _ G). intros i j l ?.
  eapply span_ext; [apply (span_monomial B' 1), allowed; eassumption | intros; cbv beta; rewrite image; ring].
Qed.

Theorem occurs_substituted i' j' l' :
  occurs (substituted f) i' j' l' <->
  exists i j l, occurs f i j l /\ i' = x i j l /\ j' = y i j l /\ l' = z i j l.
Proof.
  split.
  - apply (occurs_allowed (fun i' j' l' => exists i j l, occurs f i j l /\ i' = x i j l /\ j' = y i j l /\ l' = z i j l)).
    apply (span_image (occurs f)); [apply (span_of_occurring _ _ _ F) |]; eauto 9.
  - intros (i & j & l & present & -> & -> & ->) absent. pose proof (occurs_allowed _ _ _ _ _ F present).
    destruct (split_off A f i j l F) as (k & _ & rest).
    assert (k = 0) as ->.
    { apply (independence (x i j l) (y i j l) (z i j l)).
      apply span_image with (B' := other_than (x i j l) (y i j l) (z i j l)) in rest; [|intros ? ? ? []; auto].
      same_as (span_sub _ _ _ absent rest). unfold substituted. follows (k ** image i j l a b c). }
    apply present. same_as (span_weaken _ _ _ rest (fun _ _ _ both => proj2 both)).
Qed.

End MonomialSubstitution.

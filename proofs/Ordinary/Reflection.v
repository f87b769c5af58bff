(** * The list of terms that Coq computes has the value F_{p,q} *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Import Definitions Terms.
From PQTri Require Export TermLists.
Import ListNotations.
Open Scope R_scope.

Section Soundness.

Variables a b c : R.

Lemma join_value s t rest :
  compare_terms s t = Eq -> value (join s t rest) a b c = value (s :: t :: rest) a b c.
Proof.
  destruct s as [m i j k], t as [n i' j' k']. cbn [compare_terms join].
  destruct (N.compare_spec j j') as [<-| |], (N.compare_spec i i') as [<-| |]; try discriminate.
  intros <-%N.compare_eq.
  transitivity (value (T (m + n) i j k :: rest) a b c).
  - destruct (Z.eqb_spec (m + n) 0) as [->|]; simpl; ring.
  - simpl. rewrite plus_IZR. ring.
Qed.

Lemma merge_value f : forall g, value (merge f g) a b c = value f a b c + value g a b c.
Proof.
  induction f as [|s f IHf]; induction g as [|t g IHg]; try (simpl; ring).
  cbn [merge] in *. destruct (compare_terms s t) eqn:order.
  - rewrite join_value by exact order. cbn [value]. rewrite IHf. ring.
  - cbn [value] in *. rewrite IHg. ring.
  - cbn [value]. rewrite IHf. cbn [value]. ring.
Qed.

Lemma times_value s g : value (map (times s) g) a b c = term_value s a b c * value g a b c.
Proof.
  destruct s. induction g as [|[] g IH]; cbn [map value]; [ring|].
  rewrite IH. simpl. rewrite mult_IZR, !Nnat.N2Nat.inj_add, !pow_add. ring.
Qed.

Lemma product_value f g : value (product f g) a b c = value f a b c * value g a b c.
Proof.
  induction f as [|s f IH]; simpl; [ring|]. rewrite merge_value, times_value, IH. ring.
Qed.

Lemma sequence_value next next' start start' :
  (forall f g, value (next f g) a b c = next' (value f a b c) (value g a b c)) ->
  (forall i, value (start i) a b c = start' i) ->
  forall n, value (sequence next start n) a b c = sequence next' start' n.
Proof.
  intros same_step same_start n. unfold sequence. rewrite <- !same_start.
  generalize (start 0%nat), (start 1%nat), (start 2%nat), (start 3%nat).
  induction n as [|n IH]; intros; simpl; [|rewrite IH, same_step]; reflexivity.
Qed.

End Soundness.

(** Computes each list of terms in the goal, and compares the values. *)
Ltac evaluate :=
  repeat match goal with |- context [value ?terms] => let computed := eval compute in terms in progress change terms with computed end;
  cbv [seed reals ring_0 ring_1 ring_add ring_sub ring_mul ring_pow step value term_value N.to_nat Pos.to_nat Pos.iter_op Nat.add];
  ring.

Theorem F_terms_value a b c p q : value (F_terms p q) a b c = F p q a b c.
Proof.
  apply sequence_value; [|intros i; apply sequence_value].
  1, 2: intros f g; unfold step_p_terms, step_q_terms; rewrite merge_value, !product_value;
        generalize (value f a b c), (value g a b c); intros; evaluate.
  destruct i as [|[|[|[|]]]]; intros [|[|[|[|]]]]; evaluate.
Qed.

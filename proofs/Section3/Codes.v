(** * The codes of the paper's examples *)

From Coq Require Import Arith NArith ZArith Reals List Sorted.
From PQTri Require Export Gates Paths.
Import ListNotations.
Local Open Scope nat_scope.

Section Ratio.

Variables p q : nat.
Hypothesis coprime : ratio p q.

(** A gate, and the k of a node cos (k pi / n). *)
Definition passage : Set := gate * nat.

Definition time (x : passage) : R := re (node (gate_multiple p q (fst x)) (snd x)).

Definition takes_place (x : passage) : Prop :=
  0 < snd x < gate_multiple p q (fst x) /\ Nat.even (snd x) = at_even (fst x).

Definition earlier (x y : passage) : Prop :=
  snd y * gate_multiple p q (fst x) < snd x * gate_multiple p q (fst y).

Lemma times_rise passages : Forall takes_place passages -> Sorted earlier passages -> Sorted Rlt (map time passages).
Proof.
  induction 1 as [|x rest [range _] others IH]; [constructor|]. intros [sorted first]%Sorted_inv.
  constructor; [auto|]. destruct first as [|y rest less]; constructor.
  apply order_of_nodes; [apply (Forall_inv others) | exact range | exact less].
Qed.

Lemma code_by_nodes passages :
  Sorted earlier passages -> (forall x, In x passages <-> takes_place x) -> has_code p q (map fst passages).
Proof.
  intros sorted all. exists (map time passages). split; [|split].
  - apply times_rise; [apply Forall_forall, all | exact sorted].
  - rewrite !map_length. reflexivity.
  - replace (combine _ _) with (map (fun x => (fst x, of_real (time x))) passages)
      by (clear; induction passages; simpl; congruence).
    intros g t. rewrite (passes_at_nodes _ _ coprime), in_map_iff. split.
    + intros (k & ? & ? & ->). exists (g, k). split; [reflexivity | apply all; split; assumption].
    + intros ([g' k] & [= -> <-] & [? ?]%all). exists k. auto.
Qed.

End Ratio.

(** Tries each gate with each k up to 4. *)
Ltac by_listing passages :=
  refine (code_by_nodes _ _ _ passages _ _);
  [ repeat split; lia
  | repeat (apply Sorted_cons || apply Sorted_nil || apply HdRel_cons || apply HdRel_nil); cbv [earlier]; simpl; lia
  | intros x; split;
    [ revert x; apply Forall_forall; repeat (apply Forall_cons || apply Forall_nil); split; simpl; first [reflexivity | lia]
    | destruct x as [[] [|[|[|[|[|]]]]]]; intros [? ?]; simpl in *; first [discriminate | lia | auto 8] ] ].

Theorem three_codes :
  has_code 1 2 [G_minus; F_minus; G_plus] /\
  has_code 1 3 [G_plus; F_plus; G_minus; F_minus; G_plus] /\
  has_code 2 3 [G_minus; F_plus; G_plus; E_minus; G_minus; F_minus; G_plus].
Proof.
  split; [|split].
  - by_listing [(G_minus, 2); (F_minus, 1); (G_plus, 1)].
  - by_listing [(G_plus, 3); (F_plus, 2); (G_minus, 2); (F_minus, 1); (G_plus, 1)].
  - by_listing [(G_minus, 4); (F_plus, 2); (G_plus, 3); (E_minus, 1); (G_minus, 2); (F_minus, 1); (G_plus, 1)].
Qed.

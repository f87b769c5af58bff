(** * F_{p,q} as a list of terms that Coq can compute

    Lists are kept by falling power of b and then of a, as pqtri prints them.
    Soundness does not depend on that order. *)

From Coq Require Import Reals List.
From PQTri Require Import Definitions Terms.
Import ListNotations.
Open Scope R_scope.

Definition compare_terms (s t : term) : comparison :=
  let (_, i, j, k) := s in let (_, i', j', k') := t in
  match (j ?= j')%N, (i ?= i')%N with
  | Eq, Eq => (k ?= k')%N
  | Eq, order | order, _ => order
  end.

(** Puts the sum of two like terms before [rest], unless it is zero. *)
Definition join (s t : term) (rest : list term) : list term :=
  let (m, i, j, k) := s in let (n, _, _, _) := t in
  if (m + n =? 0)%Z then rest else T (m + n) i j k :: rest.

Fixpoint merge (f : list term) : list term -> list term :=
  fix merge_f g :=
    match f, g with
    | [], _ => g
    | _, [] => f
    | s :: f', t :: g' =>
        match compare_terms s t with
        | Gt => s :: merge f' g
        | Lt => t :: merge_f g'
        | Eq => join s t (merge f' g')
        end
    end.

Definition times (s t : term) : term :=
  let (m, i, j, k) := s in let (n, i', j', k') := t in T (m * n) (i + i') (j + j') (k + k').

Definition product (f g : list term) : list term :=
  fold_right (fun s => merge (map (times s) g)) [] f.

Definition seed_terms (p q : nat) : list term :=
  match p, q with
  | 0, 1 => [T (-1) 0 0 0]
  | 0, 3 => [T (-1) 0 2 0; T (-1) 0 1 1; T 1 2 0 0; T (-1) 0 0 2]
  | 1, 0 => [T 1 0 0 0]
  | 1, 1 => [T 1 0 1 0; T (-1) 1 0 0]
  | 1, 2 => [T 1 0 2 0; T (-1) 2 0 0; T (-1) 1 0 1]
  | 1, 3 => [T 1 0 3 0; T (-1) 1 2 0; T (-1) 2 1 0; T 1 3 0 0; T (-1) 1 0 2]
  | 2, 1 => [T 1 0 2 0; T 1 0 1 1; T (-1) 2 0 0]
  | 2, 3 => [T 1 0 4 0; T 1 0 3 1; T (-2) 2 2 0; T (-1) 2 1 1; T 1 4 0 0; T (-1) 2 0 2]
  | 3, 0 => [T (-1) 0 2 0; T 1 2 0 0; T 1 1 0 1; T 1 0 0 2]
  | 3, 1 => [T (-1) 0 3 0; T 1 1 2 0; T 1 2 1 0; T 1 0 1 2; T (-1) 3 0 0]
  | 3, 2 => [T (-1) 0 4 0; T 2 2 2 0; T 1 1 2 1; T 1 0 2 2; T (-1) 4 0 0; T (-1) 3 0 1]
  | 3, 3 => [T (-1) 0 5 0; T 1 1 4 0; T 2 2 3 0; T 1 0 3 2;
             T (-2) 3 2 0; T (-1) 4 1 0; T 1 5 0 0; T (-1) 3 0 2]
  | _, _ => []
  end%nat.

Definition step_q_terms (last before : list term) : list term :=
  merge (product [T 1 0 2 0; T (-1) 2 0 0; T 1 0 0 2] last) (product [T (-1) 0 2 2] before).

Definition step_p_terms (last before : list term) : list term :=
  merge (product [T (-1) 0 2 0; T 1 2 0 0; T 1 0 0 2] last) (product [T (-1) 2 0 2] before).

Definition F_terms (p q : nat) : list term :=
  sequence step_p_terms (fun i => sequence step_q_terms (seed_terms i) q) p.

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

Ltac evaluate :=
  cbv [seed seed_terms step term_value N.to_nat Pos.to_nat Pos.iter_op Nat.add]; ring.

Theorem F_terms_value p q : value (F_terms p q) a b c = F p q a b c.
Proof.
  apply sequence_value; [|intros i; apply sequence_value].
  1, 2: intros; unfold step_p_terms, step_q_terms;
        rewrite merge_value, !product_value; cbn [value]; evaluate.
  destruct i as [|[|[|[|]]]]; intros [|[|[|[|]]]]; cbn [seed_terms value]; evaluate.
Qed.

End Soundness.

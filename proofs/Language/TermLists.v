(** * F_{p,q} as a list of terms that Coq can compute

    Lists are kept by falling power of b and then of a, as pqtri prints them.
    Nothing rests on these steps: the theorem [computed_terms_are_f] says what the result is. *)

From Coq Require Import Arith NArith ZArith Reals List.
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

Definition opposite : list term -> list term := map (times (T (-1) 0 0 0)).

Definition term_lists : operations (list term) :=
  Operations _ [] [T 1 0 0 0] merge (fun f g => merge f (opposite g)) product (fun f n => Nat.iter n (product f) [T 1 0 0 0]).

Definition seed_terms : nat -> nat -> list term := seed term_lists [T 1 1 0 0] [T 1 0 1 0] [T 1 0 0 1].

Definition step_q_terms (last before : list term) : list term :=
  merge (product [T 1 0 2 0; T (-1) 2 0 0; T 1 0 0 2] last) (product [T (-1) 0 2 2] before).

Definition step_p_terms (last before : list term) : list term :=
  merge (product [T (-1) 0 2 0; T 1 2 0 0; T 1 0 0 2] last) (product [T (-1) 2 0 2] before).

Definition F_terms (p q : nat) : list term :=
  sequence step_p_terms (fun i => sequence step_q_terms (seed_terms i) q) p.

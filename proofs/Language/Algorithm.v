(** * The paper's recursion as a program

    [Compute recursion 2 3.] runs it. *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Import Terms TermLists Maps.
Import ListNotations.
Local Open Scope nat_scope.

(** The quotients of Euclid's algorithm on q and p. It ends within p steps. *)
Fixpoint quotients_within (steps q p : nat) : list nat :=
  match steps with
  | O => []
  | S steps => if p =? 1 then [q] else q / p :: quotients_within steps p (q mod p)
  end.

(** The sum of the images of the terms of f. *)
Definition termwise (image : term -> list term) (f : list term) : list term :=
  fold_right (fun t => merge (image t)) [] f.

(** f (ac, b^2 - a^2, bc). *)
Definition after_heron : list term -> list term :=
  termwise (fun '(T n i j k) => Nat.iter (N.to_nat j) (product [T 1 0 2 0; T (-1) 2 0 0]) [T n i k (i + k)]).

(** -f (b, a, c). The sign is ours, since the paper leaves the scale of f open. *)
Definition after_swap : list term -> list term := termwise (fun '(T n i j k) => [T (- n) j i k]).

(** Long division of n a^i b^j c^k by b - e a. This is the quotient, and the remainder has no b. *)
Fixpoint term_quotient (e n : Z) (i : N) (j : nat) (k : N) : list term :=
  match j with
  | O => []
  | S j => T n i (N.of_nat j) k :: term_quotient e (e * n) (N.succ i) j k
  end.

(** The quotient of f by (b - e a)^m. *)
Definition divided (e : Z) (m : nat) : list term -> list term :=
  Nat.iter m (termwise (fun '(T n i j k) => term_quotient e n i (N.to_nat j) k)).

(** A ratio p:r, and the terms of its equation. *)
Definition stage : Set := nat * nat * list term.

(** H takes p:r to p:(p + r), and divides by the powers of b + a and b - a of Theorem 5. *)
Definition apply_letter (l : letter) '((p, r, f) : stage) : stage :=
  match l with
  | Letter_H => (p, p + r, divided 1 ((r - 1) / 2) (divided (-1) (r / 2) (after_heron f)))
  | Letter_S => (r, p, after_swap f)
  end.

(** The letters act from the right, and start with b - a. *)
Definition apply_word : list letter -> stage := fold_right apply_letter (1, 1, [T 1 0 1 0; T (-1) 1 0 0]).

Definition recursion (p q : nat) : list term := snd (apply_word (word (quotients_within p q p))).

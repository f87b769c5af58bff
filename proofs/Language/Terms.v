(** * Polynomials as lists of terms *)

From Coq Require Import Arith NArith ZArith Reals List.
Open Scope R_scope.

(** [T n i j k] is the term n a^i b^j c^k. *)
Inductive term : Set := T (coefficient : Z) (i j k : N).

Definition term_value (t : term) (a b c : R) : R :=
  let (n, i, j, k) := t in IZR n * a ^ N.to_nat i * b ^ N.to_nat j * c ^ N.to_nat k.

(** The sum of the terms. *)
Fixpoint value (terms : list term) (a b c : R) : R :=
  match terms with
  | nil => 0
  | t :: rest => term_value t a b c + value rest a b c
  end.

(** * The closed formula, and the integer triangles *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Forms.

Fixpoint binomial (n k : nat) : nat :=
  match n, k with
  | _, O => 1
  | O, S _ => 0
  | S n, S k' => binomial n k' + binomial n k
  end.

(** g 0 + ... + g (n - 1). *)
Fixpoint sum_below (n : nat) (g : nat -> C) : C :=
  match n with O => 0 | S n => sum_below n g + g n end.

(** The sum over i + j + k = q - 1. It is empty for q = 0. *)
Definition triple_sum (q : nat) (g : nat -> nat -> nat -> C) : C :=
  sum_below q (fun i => sum_below (q - i) (fun j => g i j (q - 1 - i - j)%nat)).

(** i is even if p is, j is even if q is, and k is even if both are odd. *)
Definition parity_rule (p q i j k : nat) : bool :=
  if Nat.even p then Nat.even i else if Nat.even q then Nat.even j else Nat.even k.

Definition T_ (p q : nat) : ternary := fun a b c =>
  triple_sum q (fun i j k =>
    if parity_rule p q i j k
    then (- (1)) ^ (i/2) * of_nat (binomial ((p+i)/2 + j/2) (j/2)) * of_nat (binomial (i/2 + k/2) (k/2))
         * a^(p + i) * b^j * c^k
    else 0).

(** The Lucas sequence N_k = n^(k-1) U_(k-1) (m / 2n). *)
Fixpoint N_ (m n : Z) (k : nat) : Z :=
  match k with
  | O => 0
  | S O => 1
  | S (S before as last) => m * N_ m n last - n * n * N_ m n before
  end%Z.

Definition oppenheim_triple (p q : nat) (m n : Z) : Z * Z * Z :=
  (n ^ Z.of_nat q * N_ m n p, n ^ Z.of_nat p * N_ m n q, N_ m n (p + q))%Z.

(** m/n is in lowest terms, and lies strictly between 2 cos (pi / (p+q)) and 2. *)
Definition admissible (p q : nat) (m n : Z) : Prop :=
  (0 < n /\ Z.gcd m n = 1)%Z /\ (2 * cos (PI / INR (p + q)) < IZR m / IZR n < 2)%R.

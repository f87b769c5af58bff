(** * Ordinary triangles, and the polynomials F_{p,q} *)

From Coq Require Import Arith NArith ZArith Reals.
Open Scope R_scope.

(** [alpha] is the angle that faces the side [a], by the law of cosines. *)
Definition faces (a b c alpha : R) : Prop :=
  0 < alpha < PI /\ a^2 = b^2 + c^2 - 2*b*c * cos alpha.

(** An ordinary triangle with sides a, b, c, where alpha faces a and beta faces b. *)
Definition triangle (a b c alpha beta : R) : Prop :=
  0 < a /\ 0 < b /\ 0 < c /\ faces a b c alpha /\ faces b a c beta.

Definition multiple_of_2pi (x : R) : Prop :=
  exists k : Z, x = IZR k * (2 * PI).

(** Term [n] of the sequence that starts x0, x1, x2, x3 and goes on by
    x_(n+4) = next x_(n+2) x_n. *)
Fixpoint extend {T} (next : T -> T -> T) (x0 x1 x2 x3 : T) (n : nat) : T :=
  match n with
  | O => x0
  | S n => extend next x1 x2 x3 (next x2 x0) n
  end.

Definition sequence {T} (next : T -> T -> T) (start : nat -> T) : nat -> T :=
  extend next (start 0%nat) (start 1%nat) (start 2%nat) (start 3%nat).

(** What a formula needs. With it, one text serves for real numbers, complex numbers and lists of terms. *)
Record operations (T : Type) : Type := Operations {
  ring_0 : T; ring_1 : T;
  ring_add : T -> T -> T; ring_sub : T -> T -> T; ring_mul : T -> T -> T; ring_pow : T -> nat -> T }.

Definition reals : operations R := Operations R 0 1 Rplus Rminus Rmult pow.

Section AnyRing.

Context {T : Type} (ring : operations T).

Local Notation "0" := (ring_0 T ring).
Local Notation "1" := (ring_1 T ring).
Local Infix "+" := (ring_add T ring).
Local Infix "-" := (ring_sub T ring).
Local Infix "*" := (ring_mul T ring).
Local Notation "x ^ n" := (ring_pow T ring x n%nat).

(** F_{p,q} for p, q < 4. It is zero where both are even, which no ratio is. *)
Definition seed (a b c : T) (p q : nat) : T :=
  match p, q with
  | 0%nat, 1%nat => 0 - 1
  | 0%nat, 3%nat => a^2 - b^2 - b*c - c^2
  | 1%nat, 0%nat => 1
  | 1%nat, 1%nat => b - a
  | 1%nat, 2%nat => b^2 - a^2 - a*c
  | 1%nat, 3%nat => (b + a) * (b - a)^2 - a*c^2
  | 2%nat, 1%nat => b^2 + b*c - a^2
  | 2%nat, 3%nat => (b^2 - a^2) * (b^2 - a^2 + b*c) - a^2*c^2
  | 3%nat, 0%nat => a^2 + a*c + c^2 - b^2
  | 3%nat, 1%nat => b*c^2 - (b + a) * (b - a)^2
  | 3%nat, 2%nat => b^2*c^2 - (a^2 - b^2) * (a^2 - b^2 + a*c)
  | 3%nat, 3%nat => (b - a) * (c^2 * (a + b)^2 - (b^2 - a^2)^2 - a*b*c^2)
  | _, _ => 0
  end.

(** Two of the four factors of Heron's formula. They are the weight in the law of cosines for p:q. *)
Definition W (p q : nat) (a b c : T) : T :=
  if Nat.even p then a^2 - (b - c)^2 else if Nat.even q then b^2 - (a - c)^2 else (a + b)^2 - c^2.

End AnyRing.

(** F_{p,q+2} = (b^2 + c^2 - a^2) F_{p,q} - b^2 c^2 F_{p,q-2}.
    With a and b exchanged, it is the recurrence in p. *)
Definition step (a b c : R) (last before : R) : R :=
  (b^2 + c^2 - a^2) * last - b^2*c^2 * before.

Definition F (p q : nat) (a b c : R) : R :=
  sequence (step b a c) (fun i => sequence (step a b c) (seed reals a b c i) q) p.

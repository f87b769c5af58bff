(** * What is proved of ordinary triangles, for all ratios

    Definitions.v has the words used here, and Theorems/Real.v proves each statement. *)

From Coq Require Import Reals.
From PQTri Require Import Definitions.
Open Scope R_scope.

(** The Pythagorean theorem of p:q triangles, and its converse. *)
Definition pythagorean_theorem : Prop :=
  forall (p q : nat) (a b c alpha beta : R),
    Nat.gcd p q = 1%nat ->
    triangle a b c alpha beta ->
    F p q a b c = 0 <-> multiple_of_2pi (INR q * alpha - INR p * beta).

(** The exponents of Theorem 5 in Koshkin's paper. *)
Definition m_plus (p q : nat) : nat :=
  if Nat.even (q - p) then (q - p) / 2 else (q - p - 1) / 2.

Definition m_minus (p q : nat) : nat :=
  if Nat.even (q - p) then (q - p) / 2 - 1 else (q - p - 1) / 2.

(** The identity of Theorem 5, for all real a, b, c and with no free constant. *)
Definition pythagorean_recursion : Prop :=
  forall (p q : nat) (a b c : R),
    (p < q)%nat ->
    F p (q - p) (a*c) (b^2 - a^2) (b*c)
    = (b + a) ^ m_plus p q * (b - a) ^ m_minus p q * F p q a b c.

Definition swap_law : Prop :=
  forall (p q : nat) (a b c : R), F q p a b c = - F p q b a c.

(** F obeys both recurrences everywhere, though its definition takes them in one order. *)
Definition recurrences : Prop :=
  forall (p q : nat) (a b c : R),
    F p (4 + q) a b c = (b^2 + c^2 - a^2) * F p (2 + q) a b c - b^2*c^2 * F p q a b c /\
    F (4 + p) q a b c = (a^2 + c^2 - b^2) * F (2 + p) q a b c - a^2*c^2 * F p q a b c.

(** The theorem is not empty: sides that obey the triangle inequalities have angles. *)
Definition triangles_exist : Prop :=
  forall a b c : R,
    a < b + c -> b < a + c -> c < a + b ->
    exists alpha beta, triangle a b c alpha beta.

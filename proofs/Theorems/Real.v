(** * Ordinary triangles, over the real numbers *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Recurrence Triangle Pythagoras Identities.
From PQTri Require Import Definitions.

(** The Pythagorean theorem of p:q triangles, and its converse. *)
Theorem pythagorean_theorem_holds : forall p q a b c alpha beta,
  Nat.gcd p q = 1%nat -> triangle a b c alpha beta ->
  (F p q a b c = 0 <-> multiple_of_2pi (INR q * alpha - INR p * beta)).
Proof. intros * parity%Pythagoras.coprime_not_both_even. apply Pythagoras.F_vanishes_iff, parity. Qed.

(** The identity of Theorem 5, for all real a, b, c and with no free constant. *)
Theorem pythagorean_recursion_holds : forall p q a b c,
  (p < q)%nat ->
  F p (q - p) (a*c) (b^2 - a^2) (b*c) = (b + a) ^ ((q - p) / 2) * (b - a) ^ ((q - p - 1) / 2) * F p q a b c.
Proof. exact Identities.F_recursion. Qed.

Theorem swap_law_holds : forall p q a b c, F q p a b c = - F p q b a c.
Proof. exact Identities.F_swap. Qed.

(** F obeys both recurrences everywhere, though its definition takes them in one order. *)
Theorem recurrences_hold : forall p q a b c,
  F p (4 + q) a b c = (b^2 + c^2 - a^2) * F p (2 + q) a b c - b^2*c^2 * F p q a b c /\
  F (4 + p) q a b c = (a^2 + c^2 - b^2) * F (2 + p) q a b c - a^2*c^2 * F p q a b c.
Proof. split; [apply Recurrence.F_step_q | apply Recurrence.F_step_p]. Qed.

(** Sides that obey the triangle inequalities have angles. *)
Theorem triangles_do_exist : forall a b c,
  a < b + c -> b < a + c -> c < a + b -> exists alpha beta, triangle a b c alpha beta.
Proof. exact Triangle.triangle_exists. Qed.

(** * The algebra in the proof of the closed formula

    docs/formula.md sums the formula to a quotient of polynomials in w and t, for
    each pair of parities. These are the identities that it then needs. The
    summation itself is proved there, and not here. *)

From Coq Require Import Reals.
From PQTri Require Import Definitions.
Open Scope R_scope.

Section GeneratingFunctions.

Variables a b c w t : R.
Let E := 1 - a^2 * w - b^2 * t.
Let P := 1 - (a^2 + c^2 - b^2) * w + a^2*c^2 * w^2.
Let Q := 1 - (b^2 + c^2 - a^2) * t + b^2*c^2 * t^2.

(** P Q times the sum of F_{i+2h,j+2n} w^h t^n, by the two recurrences. *)
Definition numerator (i j : nat) : R :=
  let row i := seed a b c i j * (1 - (b^2 + c^2 - a^2) * t) + seed a b c i (2 + j) * t in
  row i * (1 - (a^2 + c^2 - b^2) * w) + row (2 + i)%nat * w.

Lemma even_odd :
  w * (b^2 + b*c * (1 - a^2 * w)) * Q - (1 - b^2 * t) * (1 + b*c * t) * P = E * numerator 0 1.
Proof. cbv [numerator seed Nat.add E P Q]. ring. Qed.

Lemma odd_odd :
  (b * (1 - a^2 * w) + a*b^2 * w) * Q - (a * (1 - b^2 * t) + a^2*b * t) * P = E * numerator 1 1.
Proof. cbv [numerator seed Nat.add E P Q]. ring. Qed.

End GeneratingFunctions.

(** * Ordinary triangles, over the real numbers

    Ordinary/Statements.v spells these statements out. *)

From PQTri Require Recurrence Triangle Pythagoras Identities.
From PQTri Require Import Statements.

Theorem pythagorean_theorem_holds : pythagorean_theorem.
Proof. exact Pythagoras.F_vanishes_iff. Qed.

Theorem pythagorean_recursion_holds : pythagorean_recursion.
Proof. exact Identities.F_recursion. Qed.

Theorem swap_law_holds : swap_law.
Proof. exact Identities.F_swap. Qed.

Theorem recurrences_hold : recurrences.
Proof. split; [apply Recurrence.F_step_q | apply Recurrence.F_step_p]. Qed.

Theorem triangles_do_exist : triangles_exist.
Proof. exact Triangle.triangle_exists. Qed.

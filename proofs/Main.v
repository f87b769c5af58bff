(** * The proofs of the statements, and the axioms that each rests on *)

From PQTri Require Import Statements Recurrence Triangle Pythagoras Heron Reflection Formula.

Theorem pythagorean_theorem_holds : pythagorean_theorem.
Proof. exact F_vanishes_iff. Qed.

Theorem pythagorean_recursion_holds : pythagorean_recursion.
Proof. exact F_recursion. Qed.

Theorem swap_law_holds : swap_law.
Proof. intros p q a b c. apply F_swap. Qed.

Theorem recurrences_hold : recurrences.
Proof. split; [apply F_step_q | apply F_step_p]. Qed.

Theorem triangles_do_exist : triangles_exist.
Proof. exact triangle_exists. Qed.

Print Assumptions pythagorean_theorem_holds.
Print Assumptions pythagorean_recursion_holds.
Print Assumptions swap_law_holds.
Print Assumptions recurrences_hold.
Print Assumptions triangles_do_exist.
Print Assumptions F_terms_value.
Print Assumptions even_odd.
Print Assumptions odd_odd.

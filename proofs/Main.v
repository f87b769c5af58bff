(** * Every theorem

    `pqtri verify --proofs` loads this file, looks up each theorem, and lists the axioms under them. *)

From PQTri Require Export Section2 Section3 Section4 Section5 Examples Real Ours AnyRelation.

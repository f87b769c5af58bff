(** * Imaginary triangles *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Numbers.

(** Definition 1: the angles sum to pi, and obey the laws of cosines and of sines. *)
Definition imaginary_triangle (a b c alpha beta gamma : C) : Prop :=
  congruent (alpha + beta + gamma) Cpi /\
  (a^2 = b^2 + c^2 - 2*b*c * Ccos alpha /\
   b^2 = c^2 + a^2 - 2*c*a * Ccos beta /\
   c^2 = a^2 + b^2 - 2*a*b * Ccos gamma) /\
  (a * Csin beta = b * Csin alpha /\
   b * Csin gamma = c * Csin beta /\
   c * Csin alpha = a * Csin gamma).

(** One class of the set Lambda: equal modulo 2 pi, up to one common sign. *)
Definition same_angles (alpha beta gamma alpha' beta' gamma' : C) : Prop :=
  (congruent alpha alpha' /\ congruent beta beta' /\ congruent gamma gamma') \/
  (congruent alpha (- alpha') /\ congruent beta (- beta') /\ congruent gamma (- gamma')).

Definition has_triangle (a b c : C) : Prop :=
  exists alpha beta gamma, imaginary_triangle a b c alpha beta gamma.

(** The triangles with these sides fall into infinitely many classes. *)
Definition infinitely_many_triangles (a b c : C) : Prop :=
  exists alpha beta gamma : nat -> C,
    (forall n, imaginary_triangle a b c (alpha n) (beta n) (gamma n)) /\
    (forall m n, same_angles (alpha m) (beta m) (gamma m) (alpha n) (beta n) (gamma n) -> m = n).

(** Equation (1). *)
Definition Delta (a b c : C) : C := (a + b + c) * (- a + b + c) * (a - b + c) * (a + b - c).

(** Definition 4: q alpha = p beta modulo 2 pi. *)
Definition in_ratio (p q : nat) (alpha beta : C) : Prop :=
  congruent (of_nat q * alpha) (of_nat p * beta).

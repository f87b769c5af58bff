(** * A list of terms, as a polynomial over C *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Import Terms.
From PQTri Require Export Forms.

Fixpoint complex_value (terms : list term) (a b c : C) : C :=
  match terms with
  | nil => 0
  | cons (T n i j k) rest =>
      of_real (IZR n) * a ^ N.to_nat i * b ^ N.to_nat j * c ^ N.to_nat k + complex_value rest a b c
  end.

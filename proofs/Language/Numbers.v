(** * Complex numbers, with their sine and cosine *)

From Coq Require Import Arith NArith ZArith Reals.

Record C : Set := complex { re : R; im : R }.

Definition of_real (x : R) : C := complex x 0.
Definition of_nat (n : nat) : C := of_real (INR n).

Definition C0 : C := of_real 0.
Definition C1 : C := of_real 1.
Definition Ci : C := complex 0 1.
Definition Cpi : C := of_real PI.

Definition Cadd (z w : C) : C := complex (re z + re w) (im z + im w).
Definition Copp (z : C) : C := complex (- re z) (- im z).
Definition Csub (z w : C) : C := Cadd z (Copp w).
Definition Cmul (z w : C) : C := complex (re z * re w - im z * im w) (re z * im w + im z * re w).
Definition Cinv (z : C) : C :=
  complex (re z / (re z * re z + im z * im z)) (- im z / (re z * re z + im z * im z)).
Definition Cdiv (z w : C) : C := Cmul z (Cinv w).

Fixpoint Cpow (z : C) (n : nat) : C :=
  match n with O => C1 | S n => Cmul z (Cpow z n) end.

Definition modulus (z : C) : R := sqrt (re z * re z + im z * im z).

(** Formulas are about complex numbers, unless they are marked [%R], [%Z] or [%nat]. *)
Declare Scope C_scope.
Delimit Scope C_scope with C.
Bind Scope C_scope with C.
Notation "0" := C0 : C_scope.
Notation "1" := C1 : C_scope.
Notation "2" := (Cadd C1 C1) : C_scope.
Infix "+" := Cadd : C_scope.
Infix "-" := Csub : C_scope.
Infix "*" := Cmul : C_scope.
Infix "/" := Cdiv : C_scope.
Notation "- z" := (Copp z) : C_scope.
Notation "z ^ n" := (Cpow z n%nat) : C_scope.
Open Scope C_scope.

Definition Cexp (z : C) : C := complex (exp (re z) * cos (im z)) (exp (re z) * sin (im z)).
Definition Ccos (z : C) : C := (Cexp (Ci * z) + Cexp (Ci * - z)) / 2.
Definition Csin (z : C) : C := Ci * (Cexp (Ci * - z) - Cexp (Ci * z)) / 2.

(** Equal modulo 2 pi. *)
Definition congruent (z w : C) : Prop := exists k : Z, z - w = of_real (IZR k * (2 * PI)).

Definition rational (z : C) : Prop := exists r : QArith_base.Q, z = of_real (Q2R r).

(** * Points, curves and multiplicities

    A polynomial in a, b, c is the function that it defines on C^3. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Numbers.

Record point : Set := Point { side_a : C; side_b : C; side_c : C }.

Definition scaled (k : C) (P : point) : point := Point (k * side_a P) (k * side_b P) (k * side_c P).

(** One point of the projective plane. *)
Definition same_point (P P' : point) : Prop := exists k, k <> 0 /\ P = scaled k P'.

Definition ternary : Type := C -> C -> C -> C.

Definition value_at (f : ternary) (P : point) : C := f (side_a P) (side_b P) (side_c P).

(** [f] is a finite sum of terms k a^i b^j c^l whose exponents are [allowed]. *)
Inductive span (allowed : nat -> nat -> nat -> Prop) : ternary -> Prop :=
| span_zero : span allowed (fun _ _ _ => 0)
| span_term k i j l f :
    allowed i j l -> span allowed f -> span allowed (fun a b c => k * a^i * b^j * c^l + f a b c)
| span_ext f g : span allowed f -> (forall a b c, f a b c = g a b c) -> span allowed g.

(** A homogeneous polynomial of degree [d]. Zero is one of every degree. *)
Definition form (d : nat) : ternary -> Prop := span (fun i j l => i + j + l = d)%nat.

Definition nonzero (f : ternary) : Prop := exists a b c, f a b c <> 0.

(** One curve. *)
Definition up_to_scale (f g : ternary) : Prop :=
  exists k, k <> 0 /\ forall a b c, f a b c = k * g a b c.

Definition divides (g f : ternary) : Prop :=
  exists d h, form d h /\ forall a b c, f a b c = g a b c * h a b c.

Definition irreducible (f : ternary) : Prop :=
  nonzero f /\ (exists d, form (S d) f) /\
  forall m n g h,
    form m g -> form n h -> (forall a b c, f a b c = g a b c * h a b c) -> (m = 0 \/ n = 0)%nat.

(** [line] divides [f] exactly [e] times. *)
Definition power_in (line f : ternary) (e : nat) : Prop :=
  divides (fun a b c => line a b c ^ e) f /\ ~ divides (fun a b c => line a b c ^ S e) f.

(** The Taylor expansion of [f] at [P] has no term of degree below [m]. *)
Definition order (m : nat) (f : ternary) (P : point) : Prop :=
  span (fun i j l => m <= i + j + l)%nat
       (fun x y z => f (side_a P + x) (side_b P + y) (side_c P + z)).

(** Definition 10. The theorem [multiplicity_in_any_chart] says that any affine chart gives the same. *)
Definition multiplicity (f : ternary) (P : point) (m : nat) : Prop :=
  order m f P /\ ~ order (S m) f P.

Definition singular (f : ternary) (P : point) : Prop :=
  P <> Point 0 0 0 /\ exists m, multiplicity f P m /\ (2 <= m)%nat.

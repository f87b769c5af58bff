(** * Triangles in the plane, and the real plane of shapes *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Forms.

(** ** Triangles in C^2 *)

Definition place : Set := C * C.

(** The bilinear product of the vectors from O to P and from O to Q. *)
Definition inner (O P Q : place) : C :=
  (fst P - fst O) * (fst Q - fst O) + (snd P - snd O) * (snd Q - snd O).

(** The vertices X, Y and Z have these angles, and face these sides. *)
Definition placed_at (X Y Z : place) (a b c alpha beta gamma : C) : Prop :=
  (inner Y Z Z = a^2 /\ inner Z X X = b^2 /\ inner X Y Y = c^2) /\
  (inner X Y Z = b*c * Ccos alpha /\ inner Y Z X = c*a * Ccos beta /\ inner Z X Y = a*b * Ccos gamma).

(** ** The quadrants of the real projective plane *)

Definition real_point (a b c : R) : point := Point (of_real a) (of_real b) (of_real c).

Inductive sign : Set := Plus | Minus.

Definition unit_of (s : sign) : R := match s with Plus => 1 | Minus => -1 end%R.

(** The signs of x = b/a and of y = c/a. *)
Definition quadrant : Set := sign * sign.

Definition in_quadrant (Q : quadrant) (a b c : R) : Prop :=
  (0 < unit_of (fst Q) * a * b /\ 0 < unit_of (snd Q) * a * c)%R.

(** The quadrant with its border. It is a projective triangle, with one side on each of a = 0, b = 0 and c = 0. *)
Definition in_closed_quadrant (Q : quadrant) (a b c : R) : Prop :=
  (0 <= unit_of (fst Q) * a * b /\ 0 <= unit_of (snd Q) * a * c /\ 0 <= unit_of (fst Q) * unit_of (snd Q) * b * c)%R.

(** A continuous path of real points leads from P to P', and stays in the [region]. *)
Definition joined (region : point -> Prop) (P P' : point) : Prop :=
  exists a b c : R -> R,
    let path t := real_point (a t) (b t) (c t) in
    continuity a /\ continuity b /\ continuity c /\
    same_point (path 0%R) P /\ same_point (path 1%R) P' /\
    forall t, (0 <= t <= 1)%R -> region (path t).

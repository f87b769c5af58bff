(** * Quadratic Cremona transformations, and what they do to curves *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Export Forms.

Definition plane_map : Type := point -> point.

(** The composite of f and Phi. Definition 9 calls it the algebraic transform. *)
Definition after (f : ternary) (Phi : plane_map) : ternary :=
  fun a b c => value_at f (Phi (Point a b c)).

(** Coordinates, base points and exceptional lines come in threes. *)
Inductive index : Set := One | Two | Three.

Definition next (k : index) : index := match k with One => Two | Two => Three | Three => One end.

Definition coordinate (k : index) : ternary :=
  fun a b c => match k with One => a | Two => b | Three => c end.

Definition vertex (k : index) : point :=
  match k with One => Point 1 0 0 | Two => Point 0 1 0 | Three => Point 0 0 1 end.

(** Definition 9: what is left of the algebraic transform without the exceptional [lines]. *)
Definition proper_transform (Phi : plane_map) (lines : index -> ternary) (f g : ternary) : Prop :=
  (exists d, form d g) /\ (forall k, ~ divides (lines k) g) /\
  exists n : index -> nat, forall a b c,
    after f Phi a b c
    = lines One a b c ^ n One * lines Two a b c ^ n Two * lines Three a b c ^ n Three * g a b c.

(** ** The Heron transformation and the swap: Definitions 6, 7 and 11 *)

Definition heron (P : point) : point := let (a, b, c) := P in Point (a*c) (b^2 - a^2) (b*c).
Definition heron_inverse (P : point) : point := let (u, v, w) := P in Point (u*v) (v*w) (w^2 - u^2).
Definition swap (P : point) : point := let (a, b, c) := P in Point b a c.

Definition heron_lines (k : index) : ternary :=
  fun a b c => match k with One => b + a | Two => b - a | Three => c end.

Definition heron_inverse_lines (k : index) : ternary :=
  fun u v w => match k with One => w - u | Two => w + u | Three => v end.

(** ** Any quadratic transformation with three distinct base points *)

Record invertible_linear : Type := {
  forward : plane_map;
  backward : plane_map;
  forward_linear : forall k, form 1 (after (coordinate k) forward);
  backward_linear : forall k, form 1 (after (coordinate k) backward);
  backward_forward : forall P, backward (forward P) = P;
  forward_backward : forall P, forward (backward P) = P }.

Definition standard_quadratic (P : point) : point := let (a, b, c) := P in Point (b*c) (a*c) (a*b).

Section Quadratic.

Variables L1 L2 : invertible_linear.

Definition quadratic : plane_map := fun P => forward L1 (standard_quadratic (forward L2 P)).

(** Line k misses base point k, and is blown down to base point k of the other map. *)
Definition base_point (k : index) : point := backward L2 (vertex k).
Definition exceptional_line (k : index) : ternary := after (coordinate k) (forward L2).
Definition inverse_base_point (k : index) : point := forward L1 (vertex k).
Definition inverse_exceptional_line (k : index) : ternary := after (coordinate k) (backward L1).

End Quadratic.

(** ** The word of equation (5) *)

(** [euclid q p ds]: the Euclidean algorithm on q and p ends at 1, and has the quotients [ds]. *)
Inductive euclid : nat -> nat -> list nat -> Prop :=
| last_division d : euclid d 1 (d :: nil)
| division_with_rest d p r ds : (0 < r < p)%nat -> euclid p r ds -> euclid (d * p + r) p (d :: ds).

Inductive letter : Set := Letter_H | Letter_S.

Fixpoint word (quotients : list nat) : list letter :=
  match quotients with
  | nil => nil
  | d :: nil => repeat Letter_H (d - 1)
  | d :: rest => repeat Letter_H d ++ Letter_S :: word rest
  end.

(** The letters, from the right, take [f] to [g]. An H takes the proper transform:
    it is not told which powers to divide out. *)
Fixpoint takes (letters : list letter) (f g : ternary) : Prop :=
  match letters with
  | nil => g = f
  | Letter_H :: rest => exists h, takes rest f h /\ proper_transform heron heron_lines h g
  | Letter_S :: rest => exists h, takes rest f h /\ g = after h swap
  end.

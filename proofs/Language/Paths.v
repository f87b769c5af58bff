(** * Paths: their velocities, their ends, and the gates that they pass *)

From Coq Require Import Arith NArith ZArith Reals List Sorted.
From PQTri Require Export Curves Maps.

(** P + t D. *)
Definition moved (P : point) (t : C) (D : point) : point :=
  Point (side_a P + t * side_a D) (side_b P + t * side_b D) (side_c P + t * side_c D).

Definition continuous (z : R -> C) : Prop := continuity (fun t => re (z t)) /\ continuity (fun t => im (z t)).

(** At t = 0 the path is at P, and has the derivative V. *)
Definition leaves (path : R -> point) (P V : point) : Prop :=
  exists x y z : R -> C,
    continuous x /\ continuous y /\ continuous z /\ V = Point (x 0%R) (y 0%R) (z 0%R) /\
    forall t, path t = moved P (of_real t) (Point (x t) (y t) (z t)).

(** It is zero exactly when the three points are on one line. *)
Definition determinant (P V W : point) : C :=
  side_a P * (side_b V * side_c W - side_c V * side_b W) +
  side_b P * (side_c V * side_a W - side_a V * side_c W) +
  side_c P * (side_a V * side_b W - side_b V * side_a W).

(** Phi takes each point of the line to P, or is undefined there. *)
Definition blows_down (Phi : plane_map) (line : ternary) (P : point) : Prop :=
  forall X, value_at line X = 0 -> exists k, Phi X = scaled k P.

(** If a path leaves P with the derivative V, its image leaves (0, 0, 0) with the derivative [limit V].
    So in the projective plane the image tends to [limit V]. These limits fill the line.
    V has a limit unless it is a multiple of P, and two V have the same only if they span one tangent with P. *)
Definition blows_up (Phi : plane_map) (P : point) (line : ternary) : Prop :=
  exists limit : plane_map,
    (forall path V, leaves path P V -> leaves (fun t => Phi (path t)) (Point 0 0 0) (limit V)) /\
    (forall X, value_at line X = 0 <-> exists V, X = limit V) /\
    (forall V, limit V = Point 0 0 0 -> exists k, V = scaled k P) /\
    (forall V W, same_point (limit V) (limit W) -> determinant P V W = 0).

(** As the real t goes to either infinity, [small t / large t] tends to 0. *)
Definition outgrows (large small : R -> C) : Prop :=
  forall epsilon, (0 < epsilon)%R ->
    exists bound, forall t, (bound < Rabs t -> modulus (small t) < epsilon * modulus (large t))%R.

(** The curve passes the gates of the [code] at rising real values of t, and no gate at any other t. *)
Definition has_code (p q : nat) (code : list gate) : Prop :=
  exists ts : list R,
    Sorted Rlt ts /\ length ts = length code /\
    forall g t, passes p q g t <-> In (g, t) (combine code (map of_real ts)).

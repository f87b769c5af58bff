(** * Each property that Language defines is met by something, and not by everything

    Its functions are shown on values that a reader knows. *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Witnesses Samples.
From PQTri Require Import Definitions Terms Triangles Curves Maps Plane Paths Relations Determinants Algorithm.
Import ListNotations.
Local Open Scope C_scope.

(** ** Numbers.v *)

Theorem example_congruent : congruent Cpi (- Cpi) /\ ~ congruent Cpi 0.
Proof. exact Samples.of_congruent. Qed.

Theorem example_rational : rational 2 /\ exists t, ~ rational t.
Proof. exact Samples.of_rational. Qed.

(** ** Definitions.v *)

Theorem example_faces : (faces 1 1 1 (PI / 3) /\ ~ faces 1 1 1 (PI / 2))%R.
Proof. exact Samples.of_faces. Qed.

Theorem example_triangle : (triangle 1 1 1 (PI / 3) (PI / 3) /\ ~ triangle 1 1 2 0 0)%R.
Proof. exact Samples.of_triangle. Qed.

Theorem example_multiple_of_2pi : multiple_of_2pi (2 * PI) /\ ~ multiple_of_2pi PI.
Proof. exact Samples.of_multiple_of_2pi. Qed.

(** ** Triangles.v *)

Theorem example_imaginary_triangle :
  imaginary_triangle 1 1 2 0 0 Cpi /\ ~ imaginary_triangle 1 1 1 0 0 Cpi.
Proof. exact (conj Witnesses.flat_is_triangle Witnesses.equilateral_is_not_flat). Qed.

Theorem example_same_angles : same_angles Cpi 0 0 (- Cpi) 0 0 /\ ~ same_angles Cpi 0 0 0 Cpi 0.
Proof. exact Samples.of_same_angles. Qed.

Theorem example_has_triangle : has_triangle 1 1 0 /\ ~ has_triangle 1 2 0.
Proof. exact Samples.of_has_triangle. Qed.

Theorem example_infinitely_many_triangles : infinitely_many_triangles 1 1 0 /\ ~ infinitely_many_triangles 1 1 1.
Proof. exact Samples.of_infinitely_many_triangles. Qed.

Theorem example_in_ratio : in_ratio 1 2 Cpi 0 /\ ~ in_ratio 2 1 Cpi 0.
Proof. exact Samples.of_in_ratio. Qed.

(** ** Forms.v *)

Theorem example_same_point : same_point (Point 2 2 0) (Point 1 1 0) /\ ~ same_point (Point 0 0 0) (Point 1 1 0).
Proof. exact Samples.of_same_point. Qed.

Theorem example_span :
  span (fun i _ _ => i = 1%nat) (fun a b _ => a * b) /\ ~ span (fun i _ _ => i = 1%nat) (fun _ _ _ => 1).
Proof. exact Samples.of_span. Qed.

Theorem example_form : form 2 (fun a b _ => b * (b - a)) /\ forall d, ~ form d (fun a _ _ => a + 1).
Proof. exact (conj Witnesses.two_lines_form Witnesses.sum_is_no_form). Qed.

Theorem example_nonzero : nonzero (fun a _ _ => a) /\ ~ nonzero (fun a _ _ => a - a).
Proof. exact Samples.of_nonzero. Qed.

Theorem example_up_to_scale :
  up_to_scale (fun a _ _ => 2 * a) (fun a _ _ => a) /\ ~ up_to_scale (fun _ b _ => b) (fun a _ _ => a).
Proof. exact Samples.of_up_to_scale. Qed.

Theorem example_divides :
  divides (fun a _ _ => a) (fun a b _ => a * b) /\ ~ divides (fun _ _ c => c) (fun a b _ => a * b).
Proof. exact (conj Witnesses.factor_divides Witnesses.other_does_not_divide). Qed.

Theorem example_irreducible : irreducible (fun a b _ => b - a) /\ ~ irreducible (fun a b _ => a * b).
Proof. exact (conj (Equation.f_irreducible 1 1 Witnesses.isosceles) Witnesses.product_is_reducible). Qed.

Theorem example_power_in :
  power_in (fun _ b _ => b) (fun a b _ => a * b) 1 /\ ~ power_in (fun _ b _ => b) (fun a b _ => a * b) 0.
Proof. exact Samples.of_power_in. Qed.

Theorem example_order : order 2 (fun a b _ => a * b) G_0 /\ ~ order 3 (fun a b _ => a * b) G_0.
Proof. exact Samples.of_order. Qed.

Theorem example_multiplicity :
  multiplicity (fun a b _ => a * b) G_0 2 /\ ~ multiplicity (fun a b _ => a * b) G_0 1.
Proof. exact (conj Witnesses.node_at_source Witnesses.node_is_not_simple). Qed.

Theorem example_singular : singular (f_ 2 3) G_0 /\ ~ singular (f_ 1 2) G_0.
Proof. exact Samples.of_singular. Qed.

(** ** Curves.v *)

Theorem example_ratio : ratio 2 3 /\ ~ ratio 2 4.
Proof. exact Samples.of_ratio. Qed.

Theorem example_vanishes : vanishes 1 1 (fun a b _ => b - a) /\ ~ vanishes 1 1 (fun a _ _ => a).
Proof. exact Samples.of_vanishes. Qed.

Theorem example_implicit_equation :
  implicit_equation 1 1 (fun a b _ => b - a) /\ ~ implicit_equation 1 1 (fun a b _ => (b - a)^2).
Proof. exact (conj (Equation.f_is_implicit 1 1 Witnesses.isosceles) Witnesses.square_is_not_implicit). Qed.

Theorem example_is_gate : is_gate (Point 1 1 0) /\ ~ is_gate G_0.
Proof. exact Samples.of_is_gate. Qed.

Theorem example_passes : passes 1 1 G_plus 0 /\ ~ passes 1 1 G_plus 1.
Proof. exact Samples.of_passes. Qed.

(** ** Maps.v *)

Theorem example_proper_transform :
  proper_transform heron heron_lines (fun a b _ => b * (b - a)) (fun a b c => b^2 - a^2 - a*c) /\
  ~ proper_transform heron heron_lines (f_ 1 2) (after (f_ 1 2) heron).
Proof. exact (conj Witnesses.two_lines_transform Witnesses.algebraic_is_not_proper). Qed.

Theorem example_euclid : euclid 3 2 [1; 2]%nat /\ ~ euclid 3 2 [3]%nat.
Proof. exact Samples.of_euclid. Qed.

Theorem example_takes : takes [Letter_H] (f_ 1 1) (f_ 1 2) /\ ~ takes [Letter_H] (f_ 1 2) (after (f_ 1 2) heron).
Proof. exact Samples.of_takes. Qed.

(** ** Plane.v *)

Theorem example_placed_at :
  placed_at (0, 0) (2, 0) (1, 0) 1 1 2 0 0 Cpi /\ ~ placed_at (0, 0) (2, 0) (0, 0) 1 1 2 0 0 Cpi.
Proof. exact Samples.of_placed_at. Qed.

Theorem example_in_quadrant : in_quadrant (Plus, Minus) (-1) (-1) 1 /\ ~ in_quadrant (Plus, Minus) 1 1 0.
Proof. exact Samples.of_in_quadrant. Qed.

Theorem example_in_closed_quadrant :
  in_closed_quadrant (Plus, Minus) 1 1 0 /\ ~ in_closed_quadrant (Plus, Minus) 0 1 1.
Proof. exact Samples.of_in_closed_quadrant. Qed.

Theorem example_joined :
  let region P := side_a P * side_b P * side_c P <> 0 in
  joined region (real_point 1 1 1) (real_point 1 2 3) /\ ~ joined region (real_point 1 1 1) (real_point 1 1 (-1)).
Proof. exact Samples.of_joined. Qed.

(** ** Paths.v *)

Theorem example_continuous :
  continuous (fun t => of_real t) /\ ~ continuous (fun t => if Rle_dec t 0 then 1 else - (1)).
Proof. exact Samples.of_continuous. Qed.

Theorem example_leaves :
  let path t := Point 1 (of_real t) 0 in
  leaves path (Point 1 0 0) (Point 0 1 0) /\ ~ leaves path (Point 0 1 0) (Point 0 1 0).
Proof. exact Samples.of_leaves. Qed.

Theorem example_blows_down : blows_down heron (fun _ _ c => c) F_0 /\ ~ blows_down heron (fun a _ _ => a) F_0.
Proof. exact Samples.of_blows_down. Qed.

Theorem example_blows_up : blows_up heron G_0 (fun _ v _ => v) /\ ~ blows_up heron (Point 1 1 1) (fun _ v _ => v).
Proof. exact Samples.of_blows_up. Qed.

Theorem example_outgrows :
  outgrows (fun t => U 1 (of_real t)) (fun _ => 1) /\ ~ outgrows (fun _ => 1) (fun _ => 1).
Proof. exact Samples.of_outgrows. Qed.

Theorem example_has_code : has_code 1 2 [G_minus; F_minus; G_plus] /\ ~ has_code 1 1 [].
Proof. exact Samples.of_has_code. Qed.

(** ** Formulas.v *)

Theorem example_admissible : admissible 1 1 1 1 /\ ~ admissible 1 1 2 1.
Proof. exact Samples.of_admissible. Qed.

(** ** Relations.v *)

Theorem example_holds_on : holds_on 1 1 0 (fun a b _ => b - a) /\ ~ holds_on 1 1 0 (fun a _ _ => a).
Proof. exact Samples.of_holds_on. Qed.

Theorem example_independent_powers : (exists x, independent_powers x 2) /\ ~ independent_powers 2 2.
Proof. exact Samples.of_independent_powers. Qed.

Theorem example_positive_triple : positive_triple (3, 4, 5)%Z /\ ~ positive_triple (0, 1, 1)%Z.
Proof. exact Samples.of_positive_triple. Qed.

Theorem example_primitive_triangle :
  primitive_triangle 0 1 (PI / 2) (5, 4, 3)%Z /\ ~ primitive_triangle 0 1 (PI / 2) (10, 8, 6)%Z.
Proof. exact Samples.of_primitive_triangle. Qed.

Theorem example_lists_triangles :
  lists_triangles 0 1 (PI / 2) (primitive_pair 0) (lattice_triple 0 1 1 0 0 1) /\
  ~ lists_triangles 0 1 (PI / 2) (fun _ => False) (lattice_triple 0 1 1 0 0 1).
Proof. exact Samples.of_lists_triangles. Qed.

Theorem example_signed_fraction : signed_fraction (-1, 3, 2)%Z /\ ~ signed_fraction (1, 2, 1)%Z.
Proof. exact Samples.of_signed_fraction. Qed.

Theorem example_primitive_pair : primitive_pair 0 (3, 4, 5)%Z /\ ~ primitive_pair 0 (6, 8, 10)%Z.
Proof. exact Samples.of_primitive_pair. Qed.

Theorem example_least_sines : (least_sines 0 1 (PI / 2) = 2 /\ sum_of_sines (PI / 2) (PI / 4) <> 2)%R.
Proof. exact Samples.of_least_sines. Qed.

(** ** Determinants.v *)

(** Vandermonde's determinant, and a permutation that is odd. *)
Theorem example_det : forall x y z,
  det [[1; x; x^2]; [1; y; y^2]; [1; z; z^2]] = (y - x) * (z - x) * (z - y) /\ det [[0; 1]; [1; 0]] <> 1.
Proof. exact Samples.of_det. Qed.

(** The resultant of u s^2 + v s + w and its derivative is u^2 (4uw - v^2), since the derivative has the formal degree 2. *)
Theorem example_sylvester : forall u v w,
  let matrix := sylvester 0 2 (fun k => nth k [w; v; u] 0) (fun k => nth k [v; 2 * u] 0) in
  matrix = [[u; v; w; 0]; [0; u; v; w]; [0; 2 * u; v; 0]; [0; 0; 2 * u; v]] /\
  det matrix = u^2 * (2 * 2 * u * w - v^2).
Proof. exact Samples.of_sylvester. Qed.

(** ** Algorithm.v *)

(** f_{1,2} is b^2 - a^2 - ac. *)
Theorem example_recursion :
  recursion 1 2 = [T 1 0 2 0; T (-1) 2 0 0; T (-1) 1 0 1] /\
  recursion 8 13 = TermLists.F_terms 8 13 /\ recursion 2 1 <> recursion 1 2.
Proof. vm_compute. repeat split. discriminate. Qed.

(** * Section 4: the Heron transformation and its inverse *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Inverse Equation Recursion Construction BlowUps.
From PQTri Require Import Definitions Triangles Curves Maps Plane Paths.
Local Open Scope C_scope.

Theorem one_to_two : forall t a b c,
  Gamma 1 2 t = Point 1 (2 * t) ((2 * t)^2 - 1) /\ f_ 1 2 a b c = b^2 - a^2 - a*c.
Proof. split; [apply Recursion.first_parametrization | reflexivity]. Qed.

(** A is (0, 0), B is (c, 0), C is the apex, and B' is (x, 0). *)
Theorem heron_construction : forall a b c alpha beta,
  triangle a b c alpha beta -> (alpha < beta)%R ->
  let x := ((b^2 - a^2) / c)%R in
  let apex := (of_real (b * cos alpha), of_real (b * sin alpha)) in
  (forall y, inner apex (y, 0) (y, 0) = of_real a ^ 2 <-> y = of_real c \/ y = of_real x) /\
  triangle a x b alpha (beta - alpha) /\
  placed_at (0, 0) apex (of_real x, 0) (of_real a) (of_real x) (of_real b)
            (of_real alpha) (of_real (beta - alpha)) (of_real (PI - beta)) /\
  heron (real_point a b c) = scaled (of_real c) (real_point a x b).
Proof. exact Construction.construction. Qed.

Theorem base_points_of_heron : forall a b c,
  (heron (Point a b c) = Point 0 0 0 <-> (a = 0 /\ b = 0) \/ (c = 0 /\ (b = a \/ b = - a))) /\
  (heron_inverse (Point a b c) = Point 0 0 0 <-> (a = 0 /\ c = 0) \/ (b = 0 /\ (c = a \/ c = - a))).
Proof. split; [apply Inverse.heron_undefined | apply Inverse.inverse_undefined]. Qed.

Theorem heron_is_invertible : forall a b c,
  heron_inverse (heron (Point a b c)) = scaled (c * (b^2 - a^2)) (Point a b c) /\
  heron (heron_inverse (Point a b c)) = scaled (b * (c^2 - a^2)) (Point a b c).
Proof. exact Inverse.inverse_each_other. Qed.

Theorem heron_is_no_bijection :
  same_point (heron (Point 1 1 1)) (heron (Point 1 1 2)) /\ ~ same_point (Point 1 1 1) (Point 1 1 2) /\
  forall P, ~ same_point (heron P) (Point 1 1 1).
Proof. exact BlowUps.heron_is_no_bijection. Qed.

(** (1, 0, s) is F+ or F-, and (1, s, 0) is G+ or G-. *)
Theorem blow_downs : forall s,
  s = 1 \/ s = - (1) ->
  blows_down heron (fun _ _ c => c) F_0 /\ blows_down heron (fun a b _ => b - s * a) (Point 1 0 s) /\
  blows_down heron_inverse (fun _ v _ => v) G_0 /\ blows_down heron_inverse (fun u _ w => w - s * u) (Point 1 s 0).
Proof. exact BlowUps.lines_go_down. Qed.

Theorem blow_ups : forall s,
  s = 1 \/ s = - (1) ->
  blows_up heron G_0 (fun _ v _ => v) /\ blows_up heron (Point 1 s 0) (fun u _ w => w - s * u) /\
  blows_up heron_inverse F_0 (fun _ _ c => c) /\ blows_up heron_inverse (Point 1 0 s) (fun a b _ => b - s * a).
Proof. exact BlowUps.points_go_up. Qed.

Theorem heron_on_base_angles : forall a b c alpha beta gamma,
  c <> 0 -> imaginary_triangle a b c alpha beta gamma ->
  (let (u, v, w) := heron (Point a b c) in
   imaginary_triangle u v w alpha (beta - alpha) (Cpi - alpha - (beta - alpha))) /\
  (let (u, v, w) := heron_inverse (Point a b c) in
   imaginary_triangle u v w alpha (beta + alpha) (Cpi - alpha - (beta + alpha))).
Proof. exact Inverse.heron_on_angles. Qed.

Theorem extraneous_factors : forall a b c,
  after (f_ 1 2) heron a b c = (b + a) * f_ 1 3 a b c /\
  after (f_ 1 3) heron a b c = (b + a) * (b - a) * f_ 1 4 a b c.
Proof. apply Recursion.first_steps. Qed.

(** This is what lets every other statement say [f_ p q] for the paper's f_{p,q}. *)
Theorem f_is_the_implicit_equation : forall p q,
  ratio p q ->
  implicit_equation p q (f_ p q) /\
  (forall f, implicit_equation p q f -> up_to_scale f (f_ p q)) /\
  form (p + q - 1) (f_ p q) /\
  irreducible (f_ p q).
Proof.
  intros p q coprime.
  exact (conj (Equation.f_is_implicit p q coprime) (conj (Equation.implicit_is_f p q coprime)
        (conj (Recurrences.f_form p q coprime) (Equation.f_irreducible p q coprime)))).
Qed.

Theorem f_divides_what_vanishes : forall p q,
  ratio p q -> forall d g, form d g -> vanishes p q g -> divides (f_ p q) g.
Proof. exact Equation.f_divides. Qed.

Theorem curves_through_F : forall p q,
  ratio p q ->
  value_at (f_ p q) F_0 <> 0 /\
  (value_at (f_ p q) (gate_point F_minus) = 0 <-> (2 <= q)%nat) /\
  (value_at (f_ p q) (gate_point F_plus) = 0 <-> (3 <= q)%nat).
Proof. exact Recursion.passing_F. Qed.

(** There is just one proper transform, and it is the first power of f_{p,q}. *)
Theorem theorem_3_transform : forall p q g,
  ratio p q -> (p < q)%nat -> (proper_transform heron heron_lines (f_ p (q - p)) g <-> g = f_ p q).
Proof. exact Recursion.transform_is_f. Qed.

Theorem theorem_3_components : forall p q g,
  ratio p q -> (p < q)%nat -> irreducible g ->
  (divides g (after (f_ p (q - p)) heron) <->
   up_to_scale g (f_ p q) \/
   (up_to_scale g (fun a b _ => b - a) /\ value_at (f_ p (q - p)) (gate_point F_plus) = 0) \/
   (up_to_scale g (fun a b _ => b + a) /\ value_at (f_ p (q - p)) (gate_point F_minus) = 0)).
Proof. exact Recursion.components_of_transform. Qed.

(** * Any linear relation q alpha - p beta = phi, which is not in the paper *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Families Irreducible Conjugates RelationTerms HalfTurns Lattice Shells.
From PQTri Require Import Definitions Curves Relations Coefficients.
Local Open Scope C_scope.

(** The equation of q alpha - p beta = phi, where phi is an even or an odd multiple of pi. *)
Theorem equation_of_half_turns : forall p q a b c alpha beta,
  (Nat.even p && Nat.even q)%bool = false -> triangle a b c alpha beta ->
  ((F p q a b c = 0 <-> cos (INR q * alpha - INR p * beta) = 1) /\
   ((if Nat.even q then F p q (- a) b c else F p q a (- b) c) = 0 <-> cos (INR q * alpha - INR p * beta) = -1))%R.
Proof. split; [apply Families.order_one | apply Families.order_two]; assumption. Qed.

(** The same for any phi. The equation takes for psi the minimal polynomial of 2 cos phi. *)
Theorem equation_of_any_relation : forall p q psi a b c alpha beta,
  (Nat.even p && Nat.even q)%bool = false -> triangle a b c alpha beta ->
  (let M := (a*c)^p * (b*c)^q in
   homogenised psi (2 * M - W reals p q a b c * F p q a b c ^ 2) M = 0
   <-> homogenised psi (2 * cos (INR q * alpha - INR p * beta)) 1 = 0)%R.
Proof. exact Families.any_order. Qed.

(** If psi(y) is the product of y - x over its [roots], then the equation is the product of P_x. *)
Theorem equation_is_a_product : forall p q psi roots a b c,
  length psi = S (length roots) ->
  (forall y, of_real (homogenised psi y 1) = product_over roots (fun x => of_real (y - x))) ->
  (a * b * c <> 0)%R ->
  let M := ((a*c)^p * (b*c)^q)%R in
  of_real (homogenised psi (2 * M - W reals p q a b c * F p q a b c ^ 2) M)
  = product_over roots (fun x => P_ p q (of_real x) (of_real a) (of_real b) (of_real c)).
Proof. exact Irreducible.product_of_factors. Qed.

(** The bounds on phi say that some ordinary triangle has the relation. *)
Theorem factors_are_irreducible : forall p q phi,
  Nat.gcd p q = 1%nat -> sin phi <> 0%R ->
  let P := P_ p q (of_real (2 * cos phi)) in
  form (2 * (p + q)) P /\ irreducible P /\ holds_on p q phi P /\
  ((- INR p * PI < phi < INR q * PI)%R -> forall d g, form d g -> holds_on p q phi g -> divides P g).
Proof.
  intros p q phi coprime oblique.
  split; [|split; [|split]]; eauto using Irreducible.any_P_form, Irreducible.P_irreducible, Irreducible.P_holds, Irreducible.P_divides.
Qed.

(** The [roots] are those of the minimal polynomial of x = 2 cos phi. Any factor over Q is a multiple of one over Z. *)
Theorem equation_is_irreducible_over_Q : forall p q,
  Nat.gcd p q = 1%nat -> forall roots x k g h m n,
  Forall (fun y => -2 < y < 2)%R roots -> In x roots -> independent_powers (of_real x) (length roots) ->
  k <> 0 -> form m (complex_value g) -> form n (complex_value h) ->
  (forall a b c, complex_value g a b c * complex_value h a b c = k * product_over roots (fun y => P_ p q (of_real y) a b c)) ->
  (m = 0 \/ n = 0)%nat.
Proof. exact Conjugates.irreducible_over_Q. Qed.

Theorem half_turns_are_irreducible : forall p q, ratio p q -> irreducible (f_ p q) /\ irreducible (mirrored p q).
Proof. split; [apply Equation.f_irreducible | apply Irreducible.mirrored_irreducible]; assumption. Qed.

(** Where phi is a rational number of degrees, it must be a multiple of 60 or of 90. *)
Theorem integer_triangles_need_rational_cosine : forall p q j d sides,
  let phi := (IZR j * PI / INR d)%R in
  (0 < d)%nat -> primitive_triangle p q phi sides ->
  (exists t, 2 * cos phi = IZR t)%R /\ (exists k, phi = IZR k * (PI / 3) \/ phi = IZR k * (PI / 2))%R.
Proof. exact Niven.only_these_relations. Qed.

Theorem offsets_exist : forall p q, (0 < q)%nat -> Nat.gcd p q = 1%nat -> exists r s, (q * r = p * s + 1)%nat.
Proof. exact Listing.offsets_exist. Qed.

Theorem integer_triangles_of_half_turns : forall p q r s phi e,
  ratio p q -> (q * r = p * s + 1)%nat -> Z.abs e = 1%Z -> cos phi = IZR e ->
  lists_triangles p q phi signed_fraction (half_turn_triple p q r s e).
Proof. exact HalfTurns.half_turn_triangles. Qed.

Theorem integer_triangles_of_other_turns : forall p q r s phi t sigma,
  (q * r = p * s + 1)%nat -> (2 * cos phi = IZR t)%R -> Z.abs sigma = 1%Z -> (0 < IZR sigma * sin phi)%R ->
  lists_triangles p q phi (primitive_pair t) (lattice_triple p q r s t sigma).
Proof. exact Lattice.lattice_triangles. Qed.

Theorem perimeter_of_other_turns : forall p q r s phi t sigma,
  (q * r = p * s + 1)%nat -> (2 * cos phi = IZR t)%R -> Z.abs sigma = 1%Z -> (0 < IZR sigma * sin phi)%R ->
  forall x y n alpha beta, primitive_pair t (x, y, n) ->
  let '(a, b, c) := lattice_triple p q r s t sigma (x, y, n) in
  triangle (IZR a) (IZR b) (IZR c) alpha beta ->
  (IZR (a + b + c) * Rabs (sin phi) = IZR n ^ (p + q) * sum_of_sines alpha beta)%R.
Proof. exact Lattice.lattice_perimeter. Qed.

Theorem perimeter_of_half_turns : forall p q r s phi e,
  ratio p q -> (q * r = p * s + 1)%nat -> Z.abs e = 1%Z -> cos phi = IZR e ->
  forall sigma m n alpha beta, signed_fraction (sigma, m, n) ->
  let '(a, b, c) := half_turn_triple p q r s e (sigma, m, n) in
  triangle (IZR a) (IZR b) (IZR c) alpha beta -> (IZR n ^ (p + q - 1) * sum_of_sines alpha beta <= IZR (a + b + c))%R.
Proof. exact HalfTurns.half_turn_perimeter. Qed.

(** With the two theorems above, it bounds the perimeter from below by a power of n. *)
Theorem sines_are_bounded_below : forall p q a b c alpha beta,
  let phi := (INR q * alpha - INR p * beta)%R in
  (0 < q)%nat -> triangle a b c alpha beta -> phi <> 0%R -> (0 < least_sines p q phi <= sum_of_sines alpha beta)%R.
Proof. exact Shells.least_sines_is_a_bound. Qed.

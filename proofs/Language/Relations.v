(** * The linear relation q alpha - p beta = phi: its equation, and its integer triangles *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Import Definitions.
From PQTri Require Export Curves Formulas.

(** P_x, where x stands for 2 cos phi. *)
Definition P_ (p q : nat) (x : C) : ternary := fun a b c =>
  (2 - x) * ((a*c)^p * (b*c)^q) - W complexes p q a b c * f_ p q a b c ^ 2.

(** f with one side negated. *)
Definition mirrored (p q : nat) : ternary := fun a b c =>
  if Nat.even q then f_ p q (- a) b c else f_ p q a (- b) c.

(** m^d psi(x/m), for the polynomial psi of degree d with these coefficients, lowest first. *)
Fixpoint homogenised (psi : list R) (x m : R) : R :=
  match psi with nil => 0 | first :: rest => first * m ^ length rest + x * homogenised rest x m end%R.

Definition product_over (xs : list R) (g : R -> C) : C := fold_right (fun x rest => g x * rest) 1 xs.

(** [g] vanishes on the sides of every ordinary triangle with q alpha - p beta = phi. *)
Definition holds_on (p q : nat) (phi : R) (g : ternary) : Prop :=
  forall a b c alpha beta,
    triangle a b c alpha beta -> (INR q * alpha - INR p * beta = phi)%R ->
    g (of_real a) (of_real b) (of_real c) = 0.

(** 1, x, ..., x^(m-1) are linearly independent over Q. So the minimal polynomial of x has degree m or more. *)
Definition independent_powers (x : C) (m : nat) : Prop :=
  forall u, (forall k, rational (u k)) -> sum_below m (fun k => u k * x ^ k) = 0 -> forall k, (k < m)%nat -> u k = 0.

(** ** Integer triangles *)

Definition sum_of_sines (alpha beta : R) : R := (sin alpha + sin beta + sin (alpha + beta))%R.

(** The triangles with q alpha - p beta = phi form an arc. At one end alpha or beta is zero, and at the other
    alpha + beta is pi. This is the lesser sum of sines at those two ends. *)
Definition least_sines (p q : nat) (phi : R) : R :=
  Rmin (if Rlt_dec 0 phi then sum_of_sines (phi / INR q) 0 else sum_of_sines 0 (- phi / INR p))
       (sum_of_sines ((INR p * PI + phi) / (INR p + INR q)) ((INR q * PI - phi) / (INR p + INR q))).

Local Open Scope Z_scope.

Definition triple : Set := Z * Z * Z.

Definition positive_triple (sides : triple) : Prop := let '(a, b, c) := sides in 0 < a /\ 0 < b /\ 0 < c.

(** Coprime sides of an ordinary triangle with q alpha - p beta = phi modulo 2 pi. *)
Definition primitive_triangle (p q : nat) (phi : R) (sides : triple) : Prop :=
  let '(a, b, c) := sides in
  Z.gcd (Z.gcd a b) c = 1 /\
  exists alpha beta,
    triangle (IZR a) (IZR b) (IZR c) alpha beta /\ multiple_of_2pi (INR q * alpha - INR p * beta - phi).

(** The primitive triangles are the positive triples that [formula] gives on the [allowed] parameters, each once. *)
Definition lists_triangles (p q : nat) (phi : R) (allowed : triple -> Prop) (formula : triple -> triple) : Prop :=
  (forall sides, primitive_triangle p q phi sides <->
                 positive_triple sides /\ exists u, allowed u /\ sides = formula u) /\
  (forall u v, allowed u -> allowed v -> positive_triple (formula u) -> formula u = formula v -> u = v).

(** *** Where e = cos phi is 1 or -1 *)

(** A sign, and a fraction m/n in lowest terms between -2 and 2. *)
Definition signed_fraction (u : triple) : Prop :=
  let '(sigma, m, n) := u in Z.abs sigma = 1 /\ Z.gcd m n = 1 /\ Z.abs m < 2 * n.

Definition half_turn_triple (p q r s : nat) (e : Z) (u : triple) : triple :=
  let '(sigma, m, n) := u in
  let '(a, b, c) := oppenheim_triple p q m n in
  (sigma * e ^ Z.of_nat r * a, sigma * e ^ Z.of_nat s * b, sigma * e ^ Z.of_nat (r + s) * c).

(** *** Where t = 2 cos phi is 1, 0 or -1

    The pair (x, y) stands for x + y tau, where tau = e^(i phi) and so tau^2 = t tau - 1. *)

Definition pair_product (t : Z) (z w : Z * Z) : Z * Z :=
  (fst z * fst w - snd z * snd w, fst z * snd w + snd z * fst w + t * snd z * snd w).

Fixpoint pair_power (t : Z) (z : Z * Z) (k : nat) : Z * Z :=
  match k with O => (1, 0) | S k => pair_product t (pair_power t z k) z end.

(** x + y tau has coprime coordinates and the modulus n. *)
Definition primitive_pair (t : Z) (u : triple) : Prop :=
  let '(x, y, n) := u in Z.gcd x y = 1 /\ x * x + t * x * y + y * y = n * n /\ 0 < n.

(** sigma is the sign of sin phi. *)
Definition lattice_triple (p q r s : nat) (t sigma : Z) (u : triple) : triple :=
  let '(x, y, n) := u in
  let U := pair_product t (pair_power t (0, 1) r) (pair_power t (x, y) p) in
  let V := pair_product t (pair_power t (0, 1) s) (pair_power t (x, y) q) in
  (sigma * n ^ Z.of_nat q * snd U, sigma * n ^ Z.of_nat p * snd V, sigma * snd (pair_product t U V)).

(** * Section 5: singularities and Pythagorean theorems *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Cremona Recursion Smooth Witnesses Local Moves Tangents.
From PQTri Require Import Curves Maps Paths.

(** Every affine chart with its origin at a point is (x, y) |-> L (x, y, 1) for an invertible L. *)
Theorem multiplicity_in_any_chart : forall L d f m,
  form d f ->
  (order m f (forward L (Point 0 0 1)) <->
   span (fun i j l => m <= i + j + l)%nat (fun x y _ => value_at f (forward L (Point x y 1)))).
Proof. exact Vertices.order_in_any_chart. Qed.

Theorem linear_maps_keep_multiplicities : forall L f P m,
  multiplicity (after f (forward L)) P m <-> multiplicity f (forward L P) m.
Proof. exact Linear.multiplicity_linear. Qed.

(** The weights of x and y are q and p. *)
Theorem local_equation_at_source : forall p q,
  ratio p q -> span (fun i j _ => p * q < q * i + p * j)%nat (fun x y _ => f_ p q x y 1 - (y ^ q - x ^ p)).
Proof. exact Local.local_equation. Qed.

Theorem source_is_singular : forall p q, ratio p q -> (singular (f_ p q) G_0 <-> 2 <= p /\ 2 <= q)%nat.
Proof. exact Moves.singular_source. Qed.

Theorem crossings_are_singular : forall p q g t t',
  ratio p q -> passes p q g t -> passes p q g t' -> t <> t' -> singular (f_ p q) (gate_point g).
Proof. exact Moves.crossing_is_singular. Qed.

Theorem heron_from_standard_quadratic :
  exists L1 L2,
    quadratic L1 L2 = heron /\ exceptional_line L2 = heron_lines /\ inverse_exceptional_line L1 = heron_inverse_lines /\
    forall x y z, forward L2 (Point x y z) = Point (y + x) (y - x) z /\
                  forward L1 (Point x y z) = Point ((y - x) / 2) z ((x + y) / 2).
Proof. exact Moves.heron_by_linear_maps. Qed.

(** Theorem 4, corrected. The paper leaves out the powers [e k]. *)
Theorem theorem_4 : forall L1 L2 d f g (m e : index -> nat),
  form d f -> proper_transform (quadratic L1 L2) (exceptional_line L2) f g ->
  (forall k, multiplicity f (inverse_base_point L1 k) (m k)) ->
  (forall k, power_in (inverse_exceptional_line L1 k) f (e k)) ->
  (exists d', form d' g /\ nonzero g /\ (d' + m One + m Two + m Three = 2 * d)%nat) /\
  (forall k, exists n, multiplicity g (base_point L2 k) n /\
                       (n + m (next k) + m (next (next k)) = d + e k)%nat) /\
  (forall P n, (forall k, value_at (exceptional_line L2 k) P <> 0) ->
               (multiplicity g P n <-> multiplicity f (quadratic L1 L2 P) n)).
Proof. exact Cremona.transform_of_curve. Qed.

Theorem theorem_4_applies_to_every_curve : forall L1 L2 d f,
  form d f -> nonzero f ->
  (exists g, proper_transform (quadratic L1 L2) (exceptional_line L2) f g) /\
  (forall k, exists m, multiplicity f (inverse_base_point L1 k) m) /\
  (forall k, exists e, power_in (inverse_exceptional_line L1 k) f e).
Proof. exact Cremona.transform_exists. Qed.

(** The witness is H and the curve b (b - a). *)
Theorem theorem_4_as_printed_is_false :
  exists L1 L2 d f g (m : index -> nat) n,
    form d f /\ proper_transform (quadratic L1 L2) (exceptional_line L2) f g /\
    (forall k, multiplicity f (inverse_base_point L1 k) (m k)) /\
    multiplicity g (base_point L2 Three) n /\ (n + m One + m Two <> d)%nat.
Proof. exact Witnesses.printed_theorem_4_fails. Qed.

Theorem no_line_of_inverse : forall p q k, ratio p q -> power_in (heron_inverse_lines k) (f_ p q) 0.
Proof. exact Moves.no_line_of_inverse. Qed.

Theorem swap_is_linear : exists L, forward L = swap.
Proof. exists Linear.swap_linear. reflexivity. Qed.

Theorem swap_of_curves : forall p q a b c, f_ q p a b c = - after (f_ p q) swap a b c.
Proof. intros. apply Recurrences.f_swap. Qed.

(** Euclid's algorithm ends, its word has a result on b - a, and every result is f_{p,q}. *)
Theorem theorem_5_algorithm : forall p q,
  ratio p q ->
  (exists quotients, euclid q p quotients) /\
  forall quotients, euclid q p quotients ->
    (exists g, takes (word quotients) (fun a b _ => b - a) g) /\
    (forall g, takes (word quotients) (fun a b _ => b - a) g -> up_to_scale g (f_ p q)).
Proof. exact Recursion.algorithm. Qed.

Theorem theorem_5_identity : forall p q a b c,
  ratio p q -> (p < q)%nat ->
  let m_plus := (if Nat.even (q - p) then (q - p) / 2 else (q - p - 1) / 2)%nat in
  let m_minus := (if Nat.even (q - p) then (q - p) / 2 - 1 else (q - p - 1) / 2)%nat in
  after (f_ p (q - p)) heron a b c = (b + a) ^ m_plus * (b - a) ^ m_minus * f_ p q a b c.
Proof. exact Recursion.identity_with_exponents. Qed.

Theorem theorem_5_identity_by_floors : forall p q a b c,
  ratio p q -> (p < q)%nat ->
  after (f_ p (q - p)) heron a b c = (b + a) ^ ((q - p) / 2) * (b - a) ^ ((q - p - 1) / 2) * f_ p q a b c.
Proof. exact Moves.identity_with_floors. Qed.

Theorem theorem_5_gates : forall p q g, ratio p q -> multiplicity (f_ p q) (gate_point g) (table_1 p q g).
Proof. exact Multiplicities.multiplicity_at_gate. Qed.

Theorem theorem_5_source : forall p q, ratio p q -> multiplicity (f_ p q) G_0 (Nat.min p q).
Proof. exact Multiplicities.multiplicity_at_source. Qed.

Theorem theorem_5_no_other_singularity : forall p q P,
  ratio p q -> singular (f_ p q) P -> is_gate P \/ same_point P G_0.
Proof. exact Smooth.no_other_singularity. Qed.

Theorem isosceles_line : forall g,
  value_at (f_ 1 1) G_0 = 0 /\ (value_at (f_ 1 1) (gate_point g) = 0 <-> g = G_plus).
Proof. exact Moves.isosceles_line. Qed.

(** By [theorem_5_gates], the entries of Table 1 are the multiplicities. *)
Theorem gates_under_heron : forall p q,
  ratio p q ->
  let old := table_1 p q in let new := table_1 p (p + q) in
  (new E_plus = old E_plus /\ new E_minus = old E_minus /\ new F_plus = old G_minus /\ new F_minus = old G_plus) /\
  forall a b c, after (f_ p q) heron a b c = (b + a) ^ old F_minus * (b - a) ^ old F_plus * f_ p (p + q) a b c.
Proof. exact Moves.moves_by_heron. Qed.

Theorem gates_under_swap : forall g,
  let g' := match g with E_plus => F_plus | E_minus => F_minus | F_plus => E_plus | F_minus => E_minus | _ => g end in
  swap G_0 = G_0 /\ same_point (swap (gate_point g)) (gate_point g') /\
  forall p q, ratio p q -> table_1 q p g' = table_1 p q g.
Proof. exact Moves.moves_by_swap. Qed.

(** The two derivatives are on no one line with the gate point. *)
Theorem distinct_tangents : forall p q,
  ratio p q -> forall g t t', passes p q g t -> passes p q g t' -> t <> t' ->
  exists V V',
    leaves (fun s => Gamma p q (t + of_real s)) (Gamma p q t) V /\
    leaves (fun s => Gamma p q (t' + of_real s)) (Gamma p q t') V' /\
    determinant (gate_point g) V V' <> 0.
Proof. exact Tangents.distinct_tangents. Qed.

(** H takes (1, x, y) to (y, x^2 - 1, xy). *)
Theorem division_in_one_variable : forall p q x y,
  ratio p q -> (p < q)%nat ->
  f_ p (q - p) y (x^2 - 1) (x * y) = (x + 1) ^ ((q - p) / 2) * (x - 1) ^ ((q - p - 1) / 2) * f_ p q 1 x y.
Proof. exact Moves.identity_in_chart. Qed.

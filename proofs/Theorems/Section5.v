(** * Section 5: singularities and Pythagorean theorems *)

From Coq Require Import Reals.
From PQTri Require Cremona Recursion Smooth Witnesses.
From PQTri Require Import Curves Maps.

(** Every affine chart with its origin at a point is (x, y) |-> L (x, y, 1) for an invertible L. *)
Theorem multiplicity_in_any_chart : forall L d f m,
  form d f ->
  (order m f (forward L (Point 0 0 1)) <->
   span (fun i j l => m <= i + j + l)%nat (fun x y _ => value_at f (forward L (Point x y 1)))).
Proof. exact Vertices.order_in_any_chart. Qed.

Theorem linear_maps_keep_multiplicities : forall L f P m,
  multiplicity (after f (forward L)) P m <-> multiplicity f (forward L P) m.
Proof. exact Linear.multiplicity_linear. Qed.

Theorem heron_from_standard_quadratic :
  exists L1 L2, quadratic L1 L2 = heron /\ exceptional_line L2 = heron_lines.
Proof. eexists _, _. exact HeronMap.heron_is_quadratic. Qed.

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

Theorem theorem_5_gates : forall p q g, ratio p q -> multiplicity (f_ p q) (gate_point g) (table_1 p q g).
Proof. exact Multiplicities.multiplicity_at_gate. Qed.

Theorem theorem_5_source : forall p q, ratio p q -> multiplicity (f_ p q) G_0 (Nat.min p q).
Proof. exact Multiplicities.multiplicity_at_source. Qed.

Theorem theorem_5_no_other_singularity : forall p q P,
  ratio p q -> singular (f_ p q) P -> is_gate P \/ same_point P G_0.
Proof. exact Smooth.no_other_singularity. Qed.

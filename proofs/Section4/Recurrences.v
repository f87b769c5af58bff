(** * Identities of the polynomials [f_ p q]

    Each is an induction over the grid of p and q, along the two recurrences. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Import Definitions.
From PQTri Require Export Recurrence Spans Curves Euclid.

(** Writes out [f_] at numerals. *)
Ltac expand_f := cbv [f_ sequence extend seed complexes ring_0 ring_1 ring_add ring_sub ring_mul ring_pow next_value Nat.add].

Ltac expand_W := cbv [W reals complexes ring_0 ring_1 ring_add ring_sub ring_mul ring_pow].

Lemma f_step_p p q a b c : f_ (4 + p) q a b c = next_value b a c (f_ (2 + p) q a b c) (f_ p q a b c).
Proof. apply sequence_step. Qed.

Lemma f_step_q p q a b c : f_ p (4 + q) a b c = next_value a b c (f_ p (2 + q) a b c) (f_ p q a b c).
Proof.
  induction p as [p small | p IH0 IH2] using two_step_induction.
  - revert p small. apply below_four; apply (sequence_step (next_value a b c)).
  - rewrite !f_step_p, IH0, IH2. unfold next_value. ring.
Qed.

(** On real sides it is the F of the ordinary triangles. *)
Theorem f_extends_F a b c : forall p q,
  f_ p q (of_real a) (of_real b) (of_real c) = of_real (F p q a b c).
Proof.
  refine (grid_induction _ _ _ _).
  - sixteen_cases; expand_f; expand_F; by_parts; ring.
  - intros p q IH0 IH2. rewrite f_step_q, F_step_q, IH0, IH2. unfold step. by_parts; ring.
  - intros p q IH0 IH2. rewrite f_step_p, F_step_p, IH0, IH2. unfold step. by_parts; ring.
Qed.

Theorem f_swap a b c : forall p q, f_ q p a b c = - f_ p q b a c.
Proof.
  refine (grid_induction _ _ _ _).
  - sixteen_cases; expand_f; ring.
  - intros p q IH0 IH2. rewrite f_step_p, f_step_q, IH0, IH2. unfold next_value. ring.
  - intros p q IH0 IH2. rewrite f_step_p, f_step_q, IH0, IH2. unfold next_value. ring.
Qed.

(** A third recurrence, like Pascal's rule. *)
Lemma f_pascal a b c : forall p q,
  f_ (2 + p) (2 + q) a b c = a^2 * f_ p (2 + q) a b c + b^2 * f_ (2 + p) q a b c.
Proof.
  refine (grid_induction _ _ _ _).
  - sixteen_cases; expand_f; ring.
  - intros p q IH0 IH2. change (2 + (4 + q))%nat with (4 + (2 + q))%nat.
    rewrite !f_step_q, IH2, IH0. unfold next_value. ring.
  - intros p q IH0 IH2. change (2 + (4 + p))%nat with (4 + (2 + p))%nat.
    rewrite !f_step_p, IH2, IH0. unfold next_value. ring.
Qed.

Theorem f_form_by_parity : forall p q, (Nat.even p && Nat.even q)%bool = false -> form (p + q - 1) (f_ p q).
Proof.
  assert (positive : forall p q, (Nat.even p && Nat.even q)%bool = false -> (0 < p + q)%nat).
  { intros [|] [|]; [discriminate | lia ..]. }
  refine (grid_induction _ _ _ _).
  - sixteen_cases; try discriminate; intros _; expand_f; is_form.
  - intros p q IH0 IH2 parity. specialize (IH0 parity). specialize (IH2 parity). pose proof (positive p q parity).
    rewrite (ternary_ext _ _ (f_step_q p q)). unfold next_value. is_form.
  - intros p q IH0 IH2 parity. specialize (IH0 parity). specialize (IH2 parity). pose proof (positive p q parity).
    rewrite (ternary_ext _ _ (f_step_p p q)). unfold next_value. is_form.
Qed.

Lemma f_form p q : ratio p q -> form (p + q - 1) (f_ p q).
Proof. intros ?%not_both_even. apply f_form_by_parity. assumption. Qed.

(** ** On the three sides *)

Lemma f_at_b_zero a c : forall p q, (Nat.even (S p) && Nat.even (S q))%bool = false ->
  f_ (S p) (S q) a 0 c = - a ^ S p * (c + a) ^ Nat.div2 (S q) * (c - a) ^ Nat.div2 q.
Proof.
  refine (grid_induction _ _ _ _).
  - sixteen_cases; try discriminate; intros _; cbv [Nat.div2]; expand_f; ring.
  - intros p q _ IH parity. change (S (4 + q)) with (4 + S q)%nat. rewrite f_step_q.
    change (2 + S q)%nat with (S (2 + q)). rewrite (IH parity). unfold next_value. cbn [Nat.add Nat.div2 Cpow]. ring.
  - intros p q IH0 IH2 parity. change (S (4 + p)) with (4 + S p)%nat. rewrite f_step_p.
    change (2 + S p)%nat with (S (2 + p)). rewrite (IH0 parity), (IH2 parity). unfold next_value. cbn [Nat.add Cpow]. ring.
Qed.

Lemma f_at_c_zero a b : forall p q, (Nat.even (S p) && Nat.even (S q))%bool = false ->
  f_ (S p) (S q) a b 0 = (- (1)) ^ Nat.div2 p * (b - a) ^ S (Nat.div2 (p + q)) * (b + a) ^ Nat.div2 (S (p + q)).
Proof.
  refine (grid_induction _ _ _ _).
  - sixteen_cases; try discriminate; intros _; cbv [Nat.div2 Nat.add]; expand_f; ring.
  - intros p q _ IH parity. change (S (4 + q)) with (4 + S q)%nat. rewrite f_step_q.
    change (2 + S q)%nat with (S (2 + q)). rewrite (IH parity), !(Nat.add_comm p).
    unfold next_value. cbn [Nat.add Nat.div2 Cpow]. ring.
  - intros p q _ IH parity. change (S (4 + p)) with (4 + S p)%nat. rewrite f_step_p.
    change (2 + S p)%nat with (S (2 + p)). rewrite (IH parity). unfold next_value. cbn [Nat.add Nat.div2 Cpow]. ring.
Qed.

Section Sides.

Variables p q : nat.
Hypothesis coprime : ratio p q.

Lemma on_side_b a c : f_ p q a 0 c = - a ^ p * (c + a) ^ Nat.div2 q * (c - a) ^ Nat.div2 (q - 1).
Proof.
  pose proof (not_both_even _ _ coprime) as parity. destruct coprime as (? & ? & _), p, q; try lia.
  rewrite (f_at_b_zero _ _ _ _ parity). repeat f_equal. lia.
Qed.

Lemma on_side_c a b :
  f_ p q a b 0 = (- (1)) ^ Nat.div2 (p - 1) * (b - a) ^ Nat.div2 (p + q) * (b + a) ^ Nat.div2 (p + q - 1).
Proof.
  pose proof (not_both_even _ _ coprime) as parity. destruct coprime as (? & ? & _), p, q; try lia.
  rewrite (f_at_c_zero _ _ _ _ parity). f_equal; [f_equal|]; f_equal; by_halving.
Qed.

End Sides.

Lemma on_side_a p q b c : ratio p q -> f_ p q 0 b c = b ^ q * (c + b) ^ Nat.div2 p * (c - b) ^ Nat.div2 (p - 1).
Proof. intros coprime%ratio_swap. rewrite f_swap, (on_side_b _ _ coprime). ring. Qed.

Lemma f_misses_F_0 p q : ratio p q -> f_ p q 0 1 0 <> 0.
Proof. intros coprime. rewrite (on_side_a _ _ _ _ coprime). repeat apply product_nonzero; apply Cpow_nonzero; is_nonzero. Qed.

Lemma f_nonzero p q : ratio p q -> nonzero (f_ p q).
Proof. intros. exists 0, 1, 0. apply f_misses_F_0. assumption. Qed.

(** * The swap and the Heron identity, for all real a, b, c

    Each is an induction over the grid of p and q, along the two recurrences. *)

From Coq Require Import Reals Lia.
From PQTri Require Import Definitions Statements Recurrence.
Open Scope R_scope.

Lemma F_swap a b c : forall p q, F q p a b c = - F p q b a c.
Proof.
  refine (grid_induction _ _ _ _).
  - sixteen_cases; expand_F; ring.
  - intros p q IH0 IH2. rewrite F_step_p, F_step_q, IH0, IH2. unfold step. ring.
  - intros p q IH0 IH2. rewrite F_step_p, F_step_q, IH0, IH2. unfold step. ring.
Qed.

(** Along the diagonals F obeys a third recurrence: the one in p, taken after H. *)
Lemma F_step_diagonal a b c : forall p q,
  F (4 + p) (4 + q) a b c
  = step (b^2 - a^2) (a*c) (b*c) (F (2 + p) (2 + q) a b c) (F p q a b c).
Proof.
  refine (grid_induction _ _ _ _).
  - sixteen_cases; expand_F; ring.
  - intros p q IH0 IH2.
    change (2 + (4 + q))%nat with (4 + (2 + q))%nat.
    rewrite (F_step_q _ (4 + q)), (F_step_q (2 + p) (2 + q)), (F_step_q p q).
    change (2 + (4 + q))%nat with (4 + (2 + q))%nat. rewrite IH0, IH2. unfold step. ring.
  - intros p q IH0 IH2.
    change (2 + (4 + p))%nat with (4 + (2 + p))%nat.
    rewrite (F_step_p (4 + p)), (F_step_p (2 + p) (2 + q)), (F_step_p p q).
    change (2 + (4 + p))%nat with (4 + (2 + p))%nat. rewrite IH0, IH2. unfold step. ring.
Qed.

(** The identity for q - p = r + 1, which keeps subtraction out of the indices. *)
Lemma F_heron a b c : forall p r,
  F p (S r) (a*c) (b^2 - a^2) (b*c)
  = (b + a) ^ Nat.div2 (S r) * (b - a) ^ Nat.div2 r * F p (p + S r) a b c.
Proof.
  refine (grid_induction _ _ _ _).
  - sixteen_cases; cbv [Nat.div2]; expand_F; ring.
  - intros p r IH0 IH2.
    replace (p + S (2 + r))%nat with (2 + (p + S r))%nat in IH2 by lia.
    replace (p + S (4 + r))%nat with (4 + (p + S r))%nat by lia.
    change (S (2 + r)) with (2 + S r)%nat in IH2. change (S (4 + r)) with (4 + S r)%nat.
    rewrite !F_step_q, IH0, IH2. unfold step.
    cbn [Nat.add Nat.div2 pow]. ring.
  - intros p r IH0 IH2. rewrite <- Nat.add_assoc in *.
    rewrite F_step_diagonal, F_step_p, IH0, IH2. unfold step. ring.
Qed.

Lemma exponents_by_halving p r :
  m_plus p (p + S r) = Nat.div2 (S r) /\ m_minus p (p + S r) = Nat.div2 r.
Proof.
  unfold m_plus, m_minus. replace (p + S r - p)%nat with (S r) by lia.
  replace (S r - 1)%nat with r by lia. rewrite <- !Nat.div2_div.
  pose proof (Nat.div2_odd r) as lower. pose proof (Nat.div2_odd (S r)) as upper.
  rewrite Nat.odd_succ, <- Nat.negb_odd in upper. rewrite Nat.even_succ.
  destruct (Nat.odd r); cbn [negb Nat.b2n] in *; lia.
Qed.

Theorem F_recursion p q a b c :
  (p < q)%nat ->
  F p (q - p) (a*c) (b^2 - a^2) (b*c)
  = (b + a) ^ m_plus p q * (b - a) ^ m_minus p q * F p q a b c.
Proof.
  intros less. assert (exists r, q = p + S r)%nat as [r ->] by (exists (q - p - 1)%nat; lia).
  destruct (exponents_by_halving p r) as [-> ->].
  replace (p + S r - p)%nat with (S r) by lia. apply F_heron.
Qed.

(** * The Heron transformation is a quadratic Cremona transformation, and takes [f_] to [f_] *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Primes Recurrences.

(** (a, b, c) goes to the values of the three exceptional lines. *)
Definition heron_inner : invertible_linear.
Proof.
  refine (Build_invertible_linear (fun P => let (a, b, c) := P in Point (b + a) (b - a) c)
            (fun P => let (x, y, z) := P in Point (1 / 2 * (x - y)) (1 / 2 * (x + y)) z) _ _ _ _).
  1, 2: abstract coordinates_are_forms.
  all: abstract (intros []; f_equal; field; is_nonzero).
Defined.

(** The vertices go to F_-, F_+ and F_0. *)
Definition heron_outer : invertible_linear.
Proof.
  refine (Build_invertible_linear (fun P => let (x, y, z) := P in Point (1 / 2 * (y - x)) z (1 / 2 * (x + y)))
            (fun P => let (u, v, w) := P in Point (w - u) (w + u) v) _ _ _ _).
  1, 2: abstract coordinates_are_forms.
  all: abstract (intros []; f_equal; field; is_nonzero).
Defined.

Theorem heron_is_quadratic : quadratic heron_outer heron_inner = heron /\ exceptional_line heron_inner = heron_lines.
Proof.
  split.
  - extensionality P. destruct P. cbn. f_equal; field; is_nonzero.
  - extensionality k. destruct k; reflexivity.
Qed.

Lemma heron_lines_prime k : prime (heron_lines k).
Proof. rewrite <- (proj2 heron_is_quadratic). apply line_is_prime. Qed.

Lemma heron_lines_linear k : form 1 (heron_lines k).
Proof. unfold heron_lines. destruct k; is_form. Qed.

(** Along the diagonals f obeys the recurrence in p, taken after H. *)
Lemma f_step_diagonal a b c : forall p q,
  f_ (4 + p) (4 + q) a b c = next_value (b^2 - a^2) (a*c) (b*c) (f_ (2 + p) (2 + q) a b c) (f_ p q a b c).
Proof.
  refine (grid_induction _ _ _ _).
  - sixteen_cases; expand_f; ring.
  - intros p q IH0 IH2. change (2 + (4 + q))%nat with (4 + (2 + q))%nat.
    rewrite (f_step_q _ (4 + q)), (f_step_q (2 + p) (2 + q)), (f_step_q p q).
    change (2 + (4 + q))%nat with (4 + (2 + q))%nat. rewrite IH0, IH2. unfold next_value. ring.
  - intros p q IH0 IH2. change (2 + (4 + p))%nat with (4 + (2 + p))%nat.
    rewrite (f_step_p (4 + p)), (f_step_p (2 + p) (2 + q)), (f_step_p p q).
    change (2 + (4 + p))%nat with (4 + (2 + p))%nat. rewrite IH0, IH2. unfold next_value. ring.
Qed.

(** The identity for q - p = r + 1, which keeps subtraction out of the indices. *)
Lemma f_after_heron a b c : forall p r,
  f_ p (S r) (a*c) (b^2 - a^2) (b*c) = (b + a) ^ Nat.div2 (S r) * (b - a) ^ Nat.div2 r * f_ p (p + S r) a b c.
Proof.
  refine (grid_induction _ _ _ _).
  - sixteen_cases; cbv [Nat.div2]; expand_f; ring.
  - intros p r IH0 IH2.
    replace (p + S (2 + r))%nat with (2 + (p + S r))%nat in IH2 by lia.
    replace (p + S (4 + r))%nat with (4 + (p + S r))%nat by lia.
    change (S (2 + r)) with (2 + S r)%nat in IH2. change (S (4 + r)) with (4 + S r)%nat.
    rewrite !f_step_q, IH0, IH2. unfold next_value. cbn [Nat.add Nat.div2 Cpow]. ring.
  - intros p r IH0 IH2. rewrite <- Nat.add_assoc in *.
    rewrite f_step_diagonal, f_step_p, IH0, IH2. unfold next_value. ring.
Qed.

Theorem heron_identity p r a b c :
  ratio p r ->
  after (f_ p r) heron a b c = (b + a) ^ Nat.div2 r * (b - a) ^ Nat.div2 (r - 1) * f_ p (p + r) a b c.
Proof.
  intros (_ & ? & _). destruct r as [|r]; [lia|]. replace (S r - 1)%nat with r by lia. apply f_after_heron.
Qed.

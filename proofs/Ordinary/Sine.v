(** * On a triangle, F_{p,q} is a non-zero multiple of sin ((p beta - q alpha) / 2)

    Both obey the same two recurrences, and they agree for p, q < 4. *)

From Coq Require Import Arith NArith ZArith Reals Lra.
From PQTri Require Import Definitions Recurrence Triangle.
Open Scope R_scope.

Section HalfAngles.

(** The angles are 2x and 2y, and k is the constant in the law of sines. *)
Variables x y k : R.
Let a := k * sin (2 * x).
Let b := k * sin (2 * y).
Let c := k * sin (2 * x + 2 * y).

Definition wave (p q : nat) : R := sin (INR p * y - INR q * x).

(** It depends on the parities alone. *)
Definition weight (p q : nat) : R :=
  if Nat.even p then c * sin x else if Nat.even q then c * sin y else sin (x + y).

Definition scale (p q : nat) : R := c * (a*c) ^ Nat.div2 p * (b*c) ^ Nat.div2 q.

Lemma sin_step u v : sin (u + v + v) = 2 * cos v * sin (u + v) - sin u.
Proof. rewrite !sin_plus, cos_plus. ring [(sin_squared v)]. Qed.

Lemma wave_step_p p q : wave (4 + p) q = 2 * cos (2 * y) * wave (2 + p) q - wave p q.
Proof.
  unfold wave. set (u := INR p * y - INR q * x).
  replace (INR (2 + p) * y - INR q * x) with (u + 2 * y) by (rewrite plus_INR; unfold u; simpl; ring).
  rewrite <- sin_step, plus_INR. f_equal. unfold u. simpl. ring.
Qed.

Lemma wave_step_q p q : wave p (4 + q) = 2 * cos (2 * x) * wave p (2 + q) - wave p q.
Proof.
  unfold wave. set (u := INR p * y - INR q * x).
  replace (INR p * y - INR (2 + q) * x) with (u + - (2 * x)) by (rewrite plus_INR; unfold u; simpl; ring).
  rewrite <- (cos_neg (2 * x)), <- sin_step, plus_INR. f_equal. unfold u. simpl. ring.
Qed.

Lemma sides_by_half_angles :
  a = 2*k * sin x * cos x /\ b = 2*k * sin y * cos y /\
  c = 2*k * (sin x * cos y + cos x * sin y) * (cos x * cos y - sin x * sin y).
Proof.
  unfold a, b, c. rewrite <- Rmult_plus_distr_l, !sin_2a, sin_plus, cos_plus.
  repeat split; ring.
Qed.

Lemma law_of_cosines :
  b^2 + c^2 - a^2 = 2*b*c * cos (2 * x) /\ a^2 + c^2 - b^2 = 2*a*c * cos (2 * y).
Proof.
  destruct sides_by_half_angles as (-> & -> & ->). rewrite !cos_2a.
  split; ring [(sin_squared x) (sin_squared y)].
Qed.

(** The cosine and sine of n z, as polynomials in those of z. *)
Fixpoint multiple (n : nat) (z : R) : R * R :=
  match n with
  | O => (1, 0)
  | S n => let (u, v) := multiple n z in (u * cos z - v * sin z, v * cos z + u * sin z)
  end.

Lemma multiple_spec n z : multiple n z = (cos (INR n * z), sin (INR n * z)).
Proof.
  induction n as [|n IH]; cbn [multiple].
  - rewrite Rmult_0_l, cos_0, sin_0. reflexivity.
  - rewrite IH, S_INR, Rmult_plus_distr_r, Rmult_1_l, cos_plus, sin_plus. reflexivity.
Qed.

Lemma wave_by_half_angles p q :
  wave p q = let (u, v) := multiple p y in let (u', v') := multiple q x in v * u' - u * v'.
Proof. rewrite !multiple_spec. apply sin_minus. Qed.

Theorem sine_formula : forall p q,
  (Nat.even p && Nat.even q)%bool = false ->
  weight p q * F p q a b c = scale p q * wave p q.
Proof.
  destruct law_of_cosines as [cosine_a cosine_b].
  refine (grid_induction _ _ _ _).
  - intros p q. unfold weight, scale. rewrite wave_by_half_angles, sin_plus.
    destruct sides_by_half_angles as (side_a & side_b & side_c). revert p q.
    sixteen_cases; try discriminate; intros _; cbv [multiple Nat.even Nat.div2]; expand_F.
    all: ring [side_a side_b side_c (sin_squared x) (sin_squared y)].
  - intros p q IH0 IH2 parity.
    transitivity (step a b c (weight p (2 + q) * F p (2 + q) a b c) (weight p q * F p q a b c)).
    + rewrite F_step_q. unfold step, weight. cbn [Nat.add Nat.even]. ring.
    + rewrite IH0, IH2, wave_step_q by exact parity.
      unfold step, scale. rewrite cosine_a. cbn [Nat.add Nat.div2 pow]. ring.
  - intros p q IH0 IH2 parity.
    transitivity (step b a c (weight (2 + p) q * F (2 + p) q a b c) (weight p q * F p q a b c)).
    + rewrite F_step_p. unfold step, weight. cbn [Nat.add Nat.even]. ring.
    + rewrite IH0, IH2, wave_step_p by exact parity.
      unfold step, scale. rewrite cosine_b. cbn [Nat.add Nat.div2 pow]. ring.
Qed.

Lemma weight_positive p q : 0 < c -> 0 < x < PI / 2 -> 0 < y < PI / 2 -> 0 < weight p q.
Proof.
  intros. unfold weight.
  destruct (Nat.even p); [|destruct (Nat.even q)];
    try (apply Rmult_lt_0_compat; [assumption|]); apply sin_gt_0; lra.
Qed.

Lemma scale_positive p q : 0 < a -> 0 < b -> 0 < c -> 0 < scale p q.
Proof. intros. unfold scale. auto 6 using Rmult_lt_0_compat, pow_lt. Qed.

End HalfAngles.

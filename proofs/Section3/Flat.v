(** * The curve on the four lines of flat triangles

    Up to a common sign, the flat sides are (sigma a, tau b, a + b) with signs sigma and tau.
    There each recurrence has a double root, so f is a monomial times a linear form. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Recurrences.

Definition is_sign (s : C) : Prop := s = 1 \/ s = - (1).

Section Line.

Variables sigma tau : C.
Hypotheses (sigma_sign : is_sign sigma) (tau_sign : is_sign tau).

Definition flat_weight (p q : nat) (a b : C) : C := 2 * if Nat.even p then a else if Nat.even q then b else 1.

(** It is not zero on the two lines whose angles are p:q. *)
Definition flat_slope (p q : nat) : C :=
  if Nat.even p then 1 + tau else if Nat.even q then 1 + sigma else sigma + tau.

(** It is not zero on the other two. *)
Definition flat_rest (p q : nat) (a b : C) : C :=
  if Nat.even p then (tau - 1) * a else if Nat.even q then (1 - sigma) * b else (tau - sigma) * (a + b).

Theorem f_on_flat_line a b : forall p q, (Nat.even p && Nat.even q)%bool = false ->
  flat_weight p q a b * f_ p q (sigma * a) (tau * b) (a + b)
  = (a * (a + b)) ^ Nat.div2 p * (b * (a + b)) ^ Nat.div2 q
    * (flat_slope p q * (of_nat p * b - of_nat q * a) + flat_rest p q a b).
Proof.
  assert (sigma_squared : sigma * sigma = 1) by (destruct sigma_sign as [-> | ->]; ring).
  assert (tau_squared : tau * tau = 1) by (destruct tau_sign as [-> | ->]; ring).
  unfold flat_weight, flat_slope, flat_rest. refine (grid_induction _ _ _ _).
  - sixteen_cases; try discriminate; intros _; expand_f; cbv [Nat.even Nat.div2];
      rewrite ?of_nat_succ, of_nat_zero; ring [sigma_squared tau_squared].
  - intros p q IH0 IH2 parity. rewrite f_step_q.
    apply (same_difference (2 * b * (a + b) ** IH2 parity +++ - (b * (a + b))^2 ** IH0 parity)).
    unfold next_value. cbn [Nat.add Nat.even Nat.div2 Cpow]. rewrite !of_nat_succ. ring [sigma_squared tau_squared].
  - intros p q IH0 IH2 parity. rewrite f_step_p.
    apply (same_difference (2 * a * (a + b) ** IH2 parity +++ - (a * (a + b))^2 ** IH0 parity)).
    unfold next_value. cbn [Nat.add Nat.even Nat.div2 Cpow]. rewrite !of_nat_succ. ring [sigma_squared tau_squared].
Qed.

Lemma slope_or_rest p q a b :
  a <> 0 -> b <> 0 -> a + b <> 0 ->
  (flat_slope p q <> 0 /\ forall b, flat_rest p q a b = 0) \/ (flat_slope p q = 0 /\ flat_rest p q a b <> 0).
Proof.
  intros. unfold flat_slope, flat_rest.
  destruct (Nat.even p), (Nat.even q), sigma_sign as [-> | ->], tau_sign as [-> | ->];
    first [right; split; [ring | apply product_nonzero; is_nonzero] | left; split; [is_nonzero | intros; ring]].
Qed.

Lemma linear_factor_vanishes p q a b :
  (Nat.even p && Nat.even q)%bool = false -> a <> 0 -> b <> 0 -> a + b <> 0 -> f_ p q (sigma * a) (tau * b) (a + b) = 0 ->
  (flat_slope p q <> 0 /\ forall b, flat_rest p q a b = 0) /\ of_nat p * b = of_nat q * a.
Proof.
  intros parity first second third on_curve.
  assert (linear : flat_slope p q * (of_nat p * b - of_nat q * a) + flat_rest p q a b = 0).
  { apply (cancel ((a * (a + b)) ^ Nat.div2 p * (b * (a + b)) ^ Nat.div2 q)); [is_nonzero|].
    rewrite <- (f_on_flat_line a b p q parity), on_curve. ring. }
  destruct (slope_or_rest p q a b first second third) as [[slope no_rest] | [no_slope []]].
  - rewrite no_rest in linear. split; [auto|]. apply (cancel_equal _ _ _ slope). follows linear.
  - rewrite no_slope in linear. follows linear.
Qed.

End Line.

Lemma flat_sides a b c :
  (a + b + c) * (- a + b + c) * (a - b + c) * (a + b - c) = 0 ->
  exists sigma tau x y, is_sign sigma /\ is_sign tau /\ a = sigma * x /\ b = tau * y /\ c = x + y.
Proof.
  unfold is_sign. intros [[[E | E]%zero_product | E]%zero_product | E]%zero_product.
  - exists (- (1)), (- (1)), (- a), (- b). repeat split; auto; try ring. follows E.
  - exists 1, (- (1)), a, (- b). repeat split; auto; try ring. follows E.
  - exists (- (1)), 1, (- a), b. repeat split; auto; try ring. follows E.
  - exists 1, 1, a, b. repeat split; auto; try ring. follows (- (1) ** E).
Qed.

(** All triangles (a, b, a + b) have the angles 0, 0, pi, and so every ratio. One is on the curve. *)
Theorem flat_on_curve p q a b :
  ratio p q -> a <> 0 -> b <> 0 -> a + b <> 0 -> f_ p q a b (a + b) = 0 <-> of_nat p * b = of_nat q * a.
Proof.
  intros parity%not_both_even ? ? ?.
  pose proof (f_on_flat_line 1 1 (or_introl eq_refl) (or_introl eq_refl) a b p q parity) as line.
  replace (1 * a) with a in line by ring. replace (1 * b) with b in line by ring.
  replace (flat_slope 1 1 p q) with 2 in line by (unfold flat_slope; destruct (Nat.even p), (Nat.even q); reflexivity).
  replace (flat_rest 1 1 p q a b) with 0 in line by (unfold flat_rest; destruct (Nat.even p), (Nat.even q); ring).
  split; intros E; rewrite E in line.
  - apply (cancel_equal ((a * (a + b)) ^ Nat.div2 p * (b * (a + b)) ^ Nat.div2 q * 2)); [is_nonzero | follows (eq_sym line)].
  - apply (cancel (flat_weight p q a b)); [unfold flat_weight; destruct (Nat.even p), (Nat.even q); is_nonzero | follows line].
Qed.

(** * The equation of any linear relation q alpha - p beta = phi *)

From Coq Require Import Arith NArith ZArith Reals Lra Lia List.
From PQTri Require Cosines Pythagoras Trigonometry.
From PQTri Require Import Relations Definitions Terms Reflection Triangle.
Import ListNotations.

Module Complex.
Import Cosines.

(** The law of cosines for p:q, for real sines of any sign. *)
Lemma law_on_sines p q (k x y : R) :
  (Nat.even p && Nat.even q)%bool = false -> (k * sin x * sin y * sin (x + y) <> 0)%R ->
  (let a := k * sin x in let b := k * sin y in let c := k * sin (x + y) in
   (a*c)^p * (b*c)^q * (2 - 2 * cos (INR q * x - INR p * y))
   = W reals p q a b c * F p q a b c ^ 2)%R.
Proof.
  intros parity nonzero a b c.
  assert (imaginary : imaginary_triangle (of_real a) (of_real b) (of_real c) (of_real x) (of_real y) (Cpi - of_real x - of_real y)).
  { unfold a, b, c. rewrite !of_real_mul, <- !Csin_real.
    replace (of_real (x + y)) with (of_real x + of_real y) by (by_parts; ring). apply sines_are_sides. }
  assert (of_real a <> 0 /\ of_real b <> 0 /\ of_real c <> 0 /\ of_real (sin x) <> 0) as (? & ? & ? & ?).
  { repeat split; apply of_real_nonzero; unfold a, b, c; intros zero; apply nonzero;
      try apply Rmult_integral in zero as [zero|zero]; rewrite zero; ring. }
  assert (area : of_real a * of_real b * of_real c * Delta (of_real a) (of_real b) (of_real c) <> 0)
    by (rewrite (Delta_by_sine _ _ _ _ _ _ imaginary), Csin_real; is_nonzero).
  pose proof (law_of_cosines_for_ratio p q _ _ _ _ _ _ parity imaginary area) as law.
  replace (of_nat q * of_real x - of_nat p * of_real y) with (of_real (INR q * x - INR p * y)) in law by (unfold of_nat; by_parts; ring).
  rewrite Ccos_real, Recurrences.f_extends_F, <- !of_real_mul, !of_real_pow in law.
  apply of_real_injective. revert law. generalize ((a*c)^p)%R, ((b*c)^q)%R, (F p q a b c ^ 2)%R, (cos (INR q * x - INR p * y)).
  intros u v w z law. etransitivity; [|etransitivity; [exact law|]]; [|expand_W; destruct (Nat.even p), (Nat.even q)]; by_parts; ring.
Qed.

End Complex.

Open Scope R_scope.

Lemma sines_of_triangle a b c alpha beta :
  triangle a b c alpha beta ->
  exists k, a = k * sin alpha /\ b = k * sin beta /\ c = k * sin (alpha + beta) /\ k * sin alpha * sin beta * sin (alpha + beta) <> 0.
Proof.
  intros ordinary. destruct (law_of_sines _ _ _ _ _ ordinary) as (k & first & second & third).
  exists k. repeat split; try assumption. destruct ordinary as (? & ? & ? & _).
  apply Rmult_integral_contrapositive_currified; [apply Rmult_integral_contrapositive_currified|]; nra.
Qed.

Theorem real_law p q a b c alpha beta :
  (Nat.even p && Nat.even q)%bool = false -> triangle a b c alpha beta ->
  (a*c)^p * (b*c)^q * (2 - 2 * cos (INR q * alpha - INR p * beta)) = W reals p q a b c * F p q a b c ^ 2.
Proof. intros parity (k & -> & -> & -> & nonzero)%sines_of_triangle. exact (Complex.law_on_sines p q k _ _ parity nonzero). Qed.

Lemma cos_half_turns n x : cos (INR n * PI - x) = if Nat.even n then cos x else - cos x.
Proof.
  induction n as [|n IH]; [cbn; rewrite <- cos_neg; f_equal; ring|].
  rewrite S_INR, Nat.even_succ, <- Nat.negb_even. replace ((INR n + 1) * PI - x) with (INR n * PI - x + PI) by ring.
  rewrite neg_cos, IH. destruct (Nat.even n); cbn; ring.
Qed.

(** Negating b turns the angles into pi - alpha and - beta. Negating a does the like. *)
Theorem mirrored_law p q a b c alpha beta :
  (Nat.even p && Nat.even q)%bool = false -> triangle a b c alpha beta ->
  let a' := if Nat.even q then - a else a in let b' := if Nat.even q then b else - b in
  (a'*c)^p * (b'*c)^q * (2 + 2 * cos (INR q * alpha - INR p * beta)) = W reals p q a' b' c * F p q a' b' c ^ 2.
Proof.
  intros parity (k & -> & -> & -> & nonzero)%sines_of_triangle. destruct (Nat.even q) eqn:q_even; cbv zeta.
  - pose proof (Complex.law_on_sines p q k (- alpha) (PI - beta)) as law. cbv zeta in law.
    replace (- alpha + (PI - beta)) with (PI - (alpha + beta)) in law by ring.
    replace (INR q * - alpha - INR p * (PI - beta)) with (- (INR p * PI - - (INR q * alpha - INR p * beta))) in law by ring.
    rewrite cos_neg, cos_half_turns, cos_neg, !sin_PI_x, sin_neg, <- !Ropp_mult_distr_r in law.
    rewrite q_even in law. destruct (Nat.even p); [discriminate|]. rewrite <- law; [ring|reflexivity|lra].
  - pose proof (Complex.law_on_sines p q k (PI - alpha) (- beta)) as law. cbv zeta in law.
    replace (PI - alpha + - beta) with (PI - (alpha + beta)) in law by ring.
    replace (INR q * (PI - alpha) - INR p * - beta) with (INR q * PI - (INR q * alpha - INR p * beta)) in law by ring.
    rewrite cos_half_turns, !sin_PI_x, sin_neg, q_even, <- !Ropp_mult_distr_r in law.
    rewrite <- law; [ring|assumption|lra].
Qed.

(** The weight divides Delta, whichever signs a and b have. *)
Lemma weight_nonzero p q a b c alpha beta a' b' :
  triangle a b c alpha beta -> a' = a \/ a' = - a -> b' = b \/ b' = - b -> W reals p q a' b' c <> 0.
Proof.
  intros (? & ? & ? & [[low high] law] & _) first second zero.
  assert (0 < (2*b*c * sin alpha)^2) as area by (pose proof (sin_gt_0 _ low high); apply pow_lt; repeat apply Rmult_lt_0_compat; lra).
  replace ((2*b*c * sin alpha)^2) with ((2*b*c)^2 * (sin alpha)²) in area by (unfold Rsqr; ring). rewrite sin2 in area.
  replace ((2*b*c)^2 * (1 - (cos alpha)²)) with ((2*b*c)^2 - (b^2 + c^2 - a^2)^2) in area by (rewrite law; unfold Rsqr; ring).
  replace ((2*b*c)^2 - (b^2 + c^2 - a^2)^2) with
    (W reals p q a' b' c * if Nat.even p then (b' + c)^2 - a'^2 else if Nat.even q then (a' + c)^2 - b'^2 else c^2 - (a' - b')^2) in area.
  - rewrite zero in area. lra.
  - Recurrences.expand_W. destruct first as [-> | ->], second as [-> | ->], (Nat.even p), (Nat.even q); ring.
Qed.

Lemma zero_iff m x w f : m <> 0 -> w <> 0 -> m * x = w * f^2 -> f = 0 <-> x = 0.
Proof.
  intros ? ? law. split; intros ->.
  - apply (Rmult_eq_reg_l m); lra.
  - assert (f^2 = 0) by (apply (Rmult_eq_reg_l w); lra). nra.
Qed.

Ltac monomial_nonzero := apply Rmult_integral_contrapositive_currified; apply pow_nonzero; nra.

(** phi is an even multiple of pi. This is the Pythagorean theorem, in the form of the other orders. *)
Theorem order_one p q a b c alpha beta :
  (Nat.even p && Nat.even q)%bool = false -> triangle a b c alpha beta ->
  F p q a b c = 0 <-> cos (INR q * alpha - INR p * beta) = 1.
Proof.
  intros parity ordinary. rewrite Trigonometry.cos_is_one. exact (Pythagoras.F_vanishes_iff _ _ _ _ _ _ _ parity ordinary).
Qed.

(** phi is an odd multiple of pi. *)
Theorem order_two p q a b c alpha beta :
  (Nat.even p && Nat.even q)%bool = false -> triangle a b c alpha beta ->
  (if Nat.even q then F p q (- a) b c else F p q a (- b) c) = 0 <-> cos (INR q * alpha - INR p * beta) = -1.
Proof.
  intros parity ordinary. pose proof ordinary as (? & ? & ? & _). pose proof (mirrored_law p q _ _ _ _ _ parity ordinary) as law.
  destruct (Nat.even q); cbv zeta in law; rewrite (fun m w => zero_iff _ _ _ _ m w law);
    first [lra | monomial_nonzero | apply (weight_nonzero _ _ _ _ _ _ _ _ _ ordinary); auto].
Qed.

Lemma homogenised_scales psi t m : m * homogenised psi (m * t) m = m ^ length psi * homogenised psi t 1.
Proof.
  induction psi as [|first rest IH]; cbn [homogenised length pow]; [ring|].
  replace (m * t * homogenised rest (m * t) m) with (t * (m * homogenised rest (m * t) m)) by ring. rewrite IH, pow1. ring.
Qed.

(** Any phi, with any polynomial psi of which 2 cos phi is a root. *)
Theorem any_order p q psi a b c alpha beta :
  (Nat.even p && Nat.even q)%bool = false -> triangle a b c alpha beta ->
  let M := (a*c)^p * (b*c)^q in
  homogenised psi (2 * M - W reals p q a b c * F p q a b c ^ 2) M = 0 <-> homogenised psi (2 * cos (INR q * alpha - INR p * beta)) 1 = 0.
Proof.
  intros parity ordinary M. rewrite <- (real_law _ _ _ _ _ _ _ parity ordinary). fold M. destruct ordinary as (? & ? & ? & _).
  assert (nonzero : M <> 0) by monomial_nonzero. set (t := 2 * cos _). replace (2 * M - M * (2 - t)) with (M * t) by ring.
  pose proof (homogenised_scales psi t M) as scales. split; intros zero; rewrite zero in scales.
  - apply (Rmult_eq_reg_l (M ^ length psi)); [lra | apply pow_nonzero, nonzero].
  - apply (Rmult_eq_reg_l M); [lra | exact nonzero].
Qed.

(** ** The equations whose 2 cos phi is an integer, as lists that Coq can compute *)

Definition mirror (of_a : bool) (t : term) : term :=
  let (n, i, j, k) := t in T (if Nat.even (N.to_nat (if of_a then i else j)) then n else - n) i j k.

Definition weight_terms (p q : nat) : list term := W term_lists p q [T 1 1 0 0] [T 1 0 1 0] [T 1 0 0 1].

Definition family_terms (p q : nat) (twice_cosine : Z) : list term :=
  let f := F_terms p q in
  if (twice_cosine =? 2)%Z then f
  else if (twice_cosine =? -2)%Z then map (mirror (Nat.even q)) f
  else merge (product (weight_terms p q) (product f f)) [T (twice_cosine - 2) (N.of_nat p) (N.of_nat q) (N.of_nat (p + q))].

Lemma opposite_power x n : (- x) ^ n = if Nat.even n then x ^ n else - x ^ n.
Proof. induction n as [|n IH]; [reflexivity|]. rewrite Nat.even_succ, <- Nat.negb_even. cbn [pow]. rewrite IH. destruct (Nat.even n); cbn; ring. Qed.

Lemma mirror_value of_a f a b c : value (map (mirror of_a) f) a b c = if of_a then value f (- a) b c else value f a (- b) c.
Proof.
  induction f as [|[n i j k] rest IH]; destruct of_a; try reflexivity; cbn [map value mirror term_value];
    rewrite IH, opposite_power; destruct (Nat.even _); rewrite ?opp_IZR; ring.
Qed.

Lemma oblique_terms_value p q t a b c :
  t <> 2%Z -> t <> (-2)%Z ->
  value (family_terms p q t) a b c = W reals p q a b c * F p q a b c ^ 2 + (IZR t - 2) * ((a*c)^p * (b*c)^q).
Proof.
  unfold family_terms. intros ->%Z.eqb_neq ->%Z.eqb_neq.
  rewrite merge_value, !product_value, F_terms_value. cbn [value term_value]. rewrite !Nnat.Nat2N.id, minus_IZR, pow_add.
  replace (value (weight_terms p q) a b c) with (W reals p q a b c) by
    (unfold weight_terms, W; destruct (Nat.even p), (Nat.even q); evaluate).
  rewrite !Rpow_mult_distr. ring.
Qed.

Theorem family_terms_vanish p q twice_cosine a b c alpha beta :
  (Nat.even p && Nat.even q)%bool = false -> triangle a b c alpha beta ->
  value (family_terms p q twice_cosine) a b c = 0 <-> 2 * cos (INR q * alpha - INR p * beta) = IZR twice_cosine.
Proof.
  intros parity ordinary.
  destruct (Z.eq_dec twice_cosine 2) as [->|]; [|destruct (Z.eq_dec twice_cosine (-2)) as [->|]].
  1, 2: cbv [family_terms Z.eqb Pos.eqb].
  - rewrite F_terms_value, (order_one _ _ _ _ _ _ _ parity ordinary). lra.
  - rewrite mirror_value, !F_terms_value, (order_two _ _ _ _ _ _ _ parity ordinary). lra.
  - rewrite oblique_terms_value by assumption.
    pose proof (any_order p q [- IZR twice_cosine; 1] _ _ _ _ _ parity ordinary) as law.
    cbn [homogenised length] in law. destruct law. split; intros; lra.
Qed.

Definition is_empty (f : list term) : bool := match f with [] => true | _ => false end.

Definition agree_up_to_sign (f g : list term) : bool := is_empty (merge f g) || is_empty (merge f (opposite g)).

Lemma same_values f g : agree_up_to_sign f g = true -> exists s, s * s = 1 /\ forall a b c, value f a b c = s * value g a b c.
Proof.
  assert (cancel : forall h, is_empty (merge f h) = true -> forall a b c, value f a b c + value h a b c = 0)
    by (intros h ? a b c; rewrite <- merge_value; destruct (merge f h); easy).
  intros [empty | empty]%Bool.orb_true_iff; [exists (-1) | exists 1]; (split; [ring|]); intros a b c;
    pose proof (cancel _ empty a b c) as sum; [|unfold opposite in sum; rewrite times_value in sum; cbn in sum]; lra.
Qed.

Lemma same_zeros f g a b c : agree_up_to_sign f g = true -> value f a b c = 0 <-> value g a b c = 0.
Proof. intros (s & ? & ->)%same_values. split; nra. Qed.

(** 2 cos phi for phi in degrees, where that is an integer. *)
Definition twice_cosine_of (degrees : Z) : option Z :=
  option_map snd (find (fun entry => Z.eqb (fst entry) (degrees mod 360))
                       [(0, 2); (60, 1); (90, 0); (120, -1); (180, -2); (240, -1); (270, 0); (300, 1)]%Z).

Lemma twice_cosine_is_right degrees k : twice_cosine_of degrees = Some k -> 2 * cos (IZR degrees * PI / 180) = IZR k.
Proof.
  unfold twice_cosine_of. destruct (find _ _) as [[rest k']|] eqn:found; [intros [= <-]|discriminate].
  apply find_some in found as [listed same%Z.eqb_eq]. cbn [fst] in same.
  rewrite (Z.div_mod degrees 360), <- same, plus_IZR, mult_IZR by lia.
  replace (_ / 180) with (2 * (IZR (degrees / 360) * PI) + IZR rest * PI / 180) by field.
  assert (turns : sin (IZR (degrees / 360) * PI) = 0) by (apply sin_eq_0_1; eauto).
  rewrite cos_plus, cos_2a_sin, sin_2a, turns.
  repeat (destruct listed as [[= <- <-] | listed]); [..|destruct listed].
  - replace (0 * PI / 180) with 0 by field. rewrite cos_0. ring.
  - replace (60 * PI / 180) with (PI / 3) by field. rewrite cos_PI3. field.
  - replace (90 * PI / 180) with (PI / 2) by field. rewrite cos_PI2. ring.
  - replace (120 * PI / 180) with (- (PI / 3) + PI) by field. rewrite neg_cos, cos_neg, cos_PI3. field.
  - replace (180 * PI / 180) with PI by field. rewrite cos_PI. ring.
  - replace (240 * PI / 180) with (PI / 3 + PI) by field. rewrite neg_cos, cos_PI3. field.
  - replace (270 * PI / 180) with (PI / 2 + PI) by field. rewrite neg_cos, cos_PI2. ring.
  - replace (300 * PI / 180) with (- (PI / 3) + PI + PI) by field. rewrite !neg_cos, cos_neg, cos_PI3. field.
Qed.

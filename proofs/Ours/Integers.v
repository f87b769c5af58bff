(** * The integer triangles with a given ratio *)

From Coq Require Import Arith NArith ZArith Reals Znumtheory QArith Qreals Qcanon.
From PQTri Require Import Definitions Triangle.
From PQTri Require Export Lucas Descent Ends Vanishing.
Local Open Scope R_scope.

Lemma N_by_V m n k : (0 < n)%Z -> IZR (N_ m n k) * IZR n = IZR n ^ k * real_V k (IZR m / IZR n / 2).
Proof.
  intros ?%IZR_lt. induction k as [| |k before last] using pair_induction; [cbn; ring .. |].
  rewrite N_step, real_V_step, minus_IZR, !mult_IZR.
  transitivity (IZR m * (IZR (N_ m n (S k)) * IZR n) - IZR n * IZR n * (IZR (N_ m n k) * IZR n)); [ring|].
  rewrite before, last. cbn [pow]. field. lra.
Qed.

Lemma N_by_U m n k :
  (0 < n)%Z -> of_real (IZR (N_ m n (S k))) = (of_real (IZR n ^ k) * U k (of_real (IZR m / IZR n / 2)))%C.
Proof.
  intros positive. change (U k ?t) with (V (S k) t). rewrite V_is_real, <- of_real_mul. f_equal.
  apply (Rmult_eq_reg_r (IZR n)); [rewrite (N_by_V _ _ _ positive); simpl; ring | apply not_0_IZR; lia].
Qed.

Lemma triple_by_sines p q m n theta :
  ratio p q -> (0 < n)%Z -> IZR m / IZR n / 2 = cos theta -> 0 < sin theta ->
  let k := IZR n ^ (p + q - 1) / sin theta in
  let '(a, b, c) := oppenheim_triple p q m n in
  0 < k /\ IZR a = k * sin (INR p * theta) /\ IZR b = k * sin (INR q * theta) /\
  IZR c = k * sin (INR p * theta + INR q * theta).
Proof.
  intros (? & _) positive cosine ? k. pose proof (IZR_lt _ _ positive).
  assert (each : forall i j, (i + j = p + q)%nat -> IZR n ^ j * IZR (N_ m n i) = k * sin (INR i * theta)).
  { intros i j sum. apply Rmult_eq_reg_r with (IZR n); [|lra].
    rewrite Rmult_assoc, (N_by_V _ _ _ positive), cosine, <- Rmult_assoc, <- pow_add. unfold real_V, k.
    rewrite V_sine by lra. replace (j + i)%nat with (S (p + q - 1)) by lia. simpl. field. lra. }
  cbv [oppenheim_triple]. rewrite !mult_IZR, <- !pow_IZR, <- Rmult_plus_distr_r, <- plus_INR.
  split; [apply Rdiv_lt_0_compat; [apply pow_lt|]; assumption|].
  rewrite <- (each p q), <- (each q p), <- (each (p + q) 0)%nat by lia. repeat split. simpl. ring.
Qed.

Section Ratio.

Variables p q : nat.
Hypothesis coprime : ratio p q.

Definition integer_triangle (a b c : Z) : Prop :=
  Z.gcd (Z.gcd a b) c = 1%Z /\
  exists alpha beta, triangle (IZR a) (IZR b) (IZR c) alpha beta /\ INR q * alpha = INR p * beta.

Lemma angles_of_triple m n :
  admissible p q m n ->
  let '(a, b, c) := oppenheim_triple p q m n in
  exists theta, IZR m / IZR n / 2 = cos theta /\ triangle (IZR a) (IZR b) (IZR c) (INR p * theta) (INR q * theta).
Proof.
  intros [[positive _] ?]. destruct (angle_on_arc p q (IZR m / IZR n / 2) coprime) as (theta & cosine & ? & small & sine); [lra|].
  destruct (triple_by_sines p q m n theta coprime positive cosine sine) as (? & first & second & third).
  exists theta. split; [exact cosine|]. rewrite first, second, third. rewrite plus_INR in small.
  destruct coprime as (?%lt_0_INR & ?%lt_0_INR & _). apply triangle_of_angles; [assumption | nra ..].
Qed.

Theorem triple_is_triangle m n : admissible p q m n -> let '(a, b, c) := oppenheim_triple p q m n in integer_triangle a b c.
Proof.
  intros fits. destruct (angles_of_triple m n fits) as (theta & _ & triangle). split.
  - apply triple_is_primitive, coprime. apply Zgcd_1_rel_prime, fits.
  - exists (INR p * theta), (INR q * theta). split; [exact triangle | ring].
Qed.

Lemma lowest_terms x : rational (of_real x) -> exists m n, (0 < n /\ Z.gcd m n = 1)%Z /\ x = IZR m / IZR n.
Proof.
  intros [r ->%of_real_injective]. exists (Qnum (Qred r)), (Zpos (Qden (Qred r))). repeat split.
  - apply Qred_iff, Qred_involutive.
  - symmetry. exact (Qeq_eqR _ _ (Qred_correct r)).
Qed.

(** The sides are rational, so cos theta is. *)
Lemma rational_cosine k theta a b c :
  0 < sin theta -> (0 < a /\ 0 < b /\ 0 < c)%Z ->
  IZR a = k * sin (INR p * theta) -> IZR b = k * sin (INR q * theta) -> IZR c = k * sin (INR (p + q) * theta) ->
  rational (of_real (2 * cos theta)).
Proof.
  intros ? (?%IZR_lt & ?%IZR_lt & ?%IZR_lt) first second third.
  assert (point : same_point (Point (of_real (IZR a)) (of_real (IZR b)) (of_real (IZR c))) (Gamma p q (of_real (cos theta)))).
  { rewrite (Gamma_V _ _ _ coprime), !V_sine, same_point_iff by lra. exists (of_real (k * sin theta)).
    split; [apply of_real_nonzero, Rmult_integral_contrapositive; split; [intros ->|]; lra|].
    rewrite first, second, third. repeat split; by_parts; field; lra. }
  rewrite of_real_mul. apply rational_mul; [apply (rational_integer 2)|].
  apply (rational_point_has_rational_t p q _ _ _ _ coprime (rational_integer a) (rational_integer b) (rational_integer c)
           (same_point_sym _ _ point)).
  intros [[] (u & _ & [= ? _ ? _ ? _])]%(same_gate _ _ point); lra.
Qed.

Theorem triangle_is_triple a b c :
  integer_triangle a b c -> exists m n, admissible p q m n /\ (a, b, c) = oppenheim_triple p q m n.
Proof.
  intros (primitive & alpha & beta & ordinary & in_ratio). pose proof coprime as (?%lt_0_INR & ?%lt_0_INR & _).
  assert (exists theta, alpha = INR p * theta) as [theta ->] by (exists (alpha / INR p); field; lra).
  replace beta with (INR q * theta) in * by (apply Rmult_eq_reg_l with (INR p); lra).
  destruct (law_of_sines _ _ _ _ _ ordinary) as (k & first & second & third).
  destruct ordinary as (pos_a & pos_b & pos_c & [[? ?] _] & [[? ?] _]).
  pose proof (sin_gt_0 (INR p * theta)). assert (0 < k /\ 0 < theta) as [? ?] by (split; nra).
  assert (small : INR (p + q) * theta < PI).
  { rewrite plus_INR. apply Rnot_le_lt. intros ?. pose proof (sin_le_0 (INR p * theta + INR q * theta)). nra. }
  destruct (last_angle _ _ coprime). assert (theta < PI / INR (p + q)) by (rewrite plus_INR in *; nra).
  assert (sine : 0 < sin theta) by (apply sin_gt_0; lra).
  destruct (lowest_terms (2 * cos theta)) as (m & n & [positive lowest] & fraction).
  { apply (rational_cosine k theta a b c); rewrite ?plus_INR, ?Rmult_plus_distr_r; auto using lt_IZR. }
  exists m, n. split.
  - split; [auto|]. rewrite <- fraction. pose proof (cos_decreasing_1 0 theta) as below_one. rewrite cos_0 in below_one.
    pose proof (cos_decreasing_1 theta (PI / INR (p + q))). lra.
  - destruct (triple_by_sines p q m n theta coprime positive ltac:(lra) sine) as (? & first' & second' & third').
    apply proportional_primitives; [apply lt_IZR, pos_a | apply lt_IZR; nra | exact primitive | | |].
    + apply triple_is_primitive, coprime. apply Zgcd_1_rel_prime, lowest.
    + apply eq_IZR. rewrite !(mult_IZR _ b), (mult_IZR a), first, second, first', second'. ring.
    + apply eq_IZR. rewrite !(mult_IZR _ c), (mult_IZR a), first, third, first', third'. ring.
Qed.

(** The sides fix alpha, and so theta. *)
Theorem fraction_is_unique m n m' n' :
  admissible p q m n -> admissible p q m' n' -> oppenheim_triple p q m n = oppenheim_triple p q m' n' -> m = m' /\ n = n'.
Proof.
  intros fits fits' same. pose proof (angles_of_triple _ _ fits) as one. pose proof (angles_of_triple _ _ fits') as other.
  rewrite same in one. destruct (oppenheim_triple p q m' n') as [[a b] c].
  destruct one as (theta & cosine & _ & ? & ? & [? law] & _), other as (theta' & cosine' & _ & _ & _ & [? law'] & _).
  assert (theta = theta') as <-.
  { apply Rmult_eq_reg_l with (INR p); [|apply not_0_INR; destruct coprime; lia].
    apply cos_inj; try lra. apply Rmult_eq_reg_l with (IZR b * IZR c); nra. }
  destruct fits as [[positive lowest] _], fits' as [[positive' lowest'] _]. apply rel_prime_cross_prod; try lia.
  1, 2: apply Zgcd_1_rel_prime; assumption.
  apply eq_IZR. rewrite !mult_IZR. apply IZR_lt in positive, positive'.
  replace (IZR m) with (2 * cos theta * IZR n) by (rewrite <- cosine; field; lra). rewrite <- cosine'. field. lra.
Qed.

(** This bounds a complete search: sin p theta and sin q theta are at least sin theta. *)
Theorem perimeter_bound m n :
  admissible p q m n -> let '(a, b, c) := oppenheim_triple p q m n in (2 * n ^ Z.of_nat (p + q - 1) < a + b + c)%Z.
Proof.
  intros [[positive _] ?]. destruct (angle_on_arc p q (IZR m / IZR n / 2) coprime) as (theta & cosine & ? & small & sine); [lra|].
  destruct (triple_by_sines p q m n theta coprime positive cosine sine) as (large & first & second & third).
  cbv [oppenheim_triple]. apply lt_IZR. rewrite !plus_IZR, first, second, third, mult_IZR, <- pow_IZR. rewrite plus_INR in small.
  assert (between : forall x, theta <= x <= PI - theta -> sin theta <= sin x).
  { intros x ?. destruct (Rle_or_lt x (PI / 2)); [|rewrite <- (sin_PI_x x)]; apply sin_incr_1; lra. }
  destruct coprime as (one_p%le_INR & one_q%le_INR & _). simpl in one_p, one_q.
  pose proof (between (INR p * theta) ltac:(nra)). pose proof (between (INR q * theta) ltac:(nra)).
  pose proof (sin_gt_0 (INR p * theta + INR q * theta) ltac:(nra) ltac:(lra)).
  set (k := _ / sin theta) in *. replace (IZR n ^ (p + q - 1)) with (k * sin theta) by (unfold k; field; lra). nra.
Qed.

End Ratio.

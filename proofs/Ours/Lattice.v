(** * The integer triangles of a relation whose 2 cos phi is 1, 0 or -1

    theta is named by x, y and n, where e^(i theta) = (x + y e^(i phi)) / n. *)

From Coq Require Import Arith NArith ZArith Reals Znumtheory Zpow_facts.
From PQTri Require Import Triangle.
From PQTri Require Export Pairs Listing.
Local Open Scope R_scope.

Section Relation.

Variables (p q r s : nat) (phi : R) (t sigma : Z).
Hypothesis bezout : (q * r = p * s + 1)%nat.
Hypothesis twice_cosine : 2 * cos phi = IZR t.
Hypotheses (unit : Z.abs sigma = 1%Z) (upper : 0 < IZR sigma * sin phi).

Lemma oblique : sin phi <> 0.
Proof. nra. Qed.

Lemma trace_is_small : (-1 <= t <= 1)%Z.
Proof.
  pose proof (sin_squared phi). pose proof oblique. assert (0 < sin phi ^ 2) by nra.
  assert (-2 < t < 2)%Z by (split; apply lt_IZR; nra). lia.
Qed.

(** The pair z is the complex number k e^(i theta). *)
Definition polar (z : Z * Z) (k theta : R) : Prop :=
  k * cos theta = IZR (fst z) + IZR (snd z) * cos phi /\ k * sin theta = IZR (snd z) * sin phi.

Lemma polar_tau : polar (0, 1)%Z 1 phi.
Proof. split; simpl; ring. Qed.

Lemma polar_product z w k l x y : polar z k x -> polar w l y -> polar (pair_product t z w) (k * l) (x + y).
Proof.
  intros [cos_x sin_x] [cos_y sin_y]. unfold polar, pair_product. cbn [fst snd].
  rewrite minus_IZR, !plus_IZR, !mult_IZR, <- twice_cosine, cos_plus, sin_plus. split.
  - transitivity (k * cos x * (l * cos y) - k * sin x * (l * sin y)); [ring|].
    rewrite cos_x, cos_y, sin_x, sin_y. ring [(sin_squared phi)].
  - transitivity (k * sin x * (l * cos y) + k * cos x * (l * sin y)); [ring|]. rewrite cos_x, cos_y, sin_x, sin_y. ring.
Qed.

Lemma polar_power z k x n : polar z k x -> polar (pair_power t z n) (k ^ n) (INR n * x).
Proof.
  intros known. induction n as [|n IH].
  - unfold polar. rewrite Rmult_0_l, cos_0, sin_0. simpl. lra.
  - rewrite S_INR, Rmult_plus_distr_r, Rmult_1_l. cbn [pow]. rewrite (Rmult_comm k). apply polar_product; assumption.
Qed.

Lemma polar_conjugate z k x : polar z k x -> polar (conjugate t z) k (- x).
Proof.
  unfold polar, conjugate. cbn [fst snd]. rewrite cos_neg, sin_neg, plus_IZR, mult_IZR, opp_IZR, <- twice_cosine. lra.
Qed.

Lemma same_second z w k l x y : polar z k x -> polar w l y -> k = l -> x = y -> snd z = snd w.
Proof. intros [_ one] [_ other] -> ->. apply eq_IZR, (Rmult_eq_reg_r (sin phi)); [congruence | exact oblique]. Qed.

Lemma norm_iff x y n :
  (x * x + t * x * y + y * y = n * n)%Z <-> (IZR x + IZR y * cos phi)^2 + (IZR y * sin phi)^2 = IZR n ^ 2.
Proof.
  replace (_ ^ 2 + _ ^ 2) with (IZR (x * x + t * x * y + y * y))
    by (rewrite !plus_IZR, !mult_IZR, <- twice_cosine; ring [(sin_squared phi)]).
  replace (IZR n ^ 2) with (IZR (n * n)) by (rewrite mult_IZR; ring). split; [congruence | apply eq_IZR].
Qed.

Definition pair_names (u : triple) (theta : R) : Prop := polar (fst u) (IZR (snd u)) theta.

Lemma pair_has_theta u : primitive_pair t u -> exists theta, pair_names u theta.
Proof.
  destruct u as [[x y] n]. intros (_ & norm%norm_iff & ?%IZR_lt).
  destruct (polar_angle ((IZR x + IZR y * cos phi) / IZR n) (IZR y * sin phi / IZR n)) as (theta & cosine & sine).
  - field_simplify_eq; lra.
  - exists theta. cbv [pair_names polar fst snd]. rewrite cosine, sine. split; field; lra.
Qed.

Lemma theta_has_pair w theta : over w phi -> over w theta -> exists u, primitive_pair t u /\ pair_names u theta.
Proof.
  intros (? & k & ? & sin_phi) (? & l & ? & sin_theta). pose proof oblique. assert (k <> 0) by nra.
  assert (second : fraction (l / k)) by (apply (fraction_quotient l k); trivial; field; assumption).
  assert (first : fraction (cos theta - l / k * cos phi)) by is_fraction.
  apply lowest_terms in first as (i & m & [? _] & first), second as (j & n & [? _] & second).
  assert (0 < IZR m /\ 0 < IZR n) as [? ?] by (split; apply IZR_lt; assumption).
  assert (whole : polar (i * n, j * m)%Z (IZR (m * n)) theta).
  { unfold polar. cbn [fst snd]. rewrite !mult_IZR.
    replace (IZR i) with (IZR m * (cos theta - l / k * cos phi)) by (rewrite first; field; lra).
    replace (IZR j) with (IZR n * (l / k)) by (rewrite second; field; lra).
    rewrite sin_phi, sin_theta. split; field; assumption. }
  destruct (common_denominator t (i * n) (j * m) (m * n)) as (g & x & y & d & ?%IZR_lt & of_x & of_y & of_d & primitive); [nia | |].
  - apply norm_iff. cbv [polar fst snd] in whole. destruct whole as [<- <-]. ring [(sin_squared theta)].
  - exists (x, y, d). split; [exact primitive|]. rewrite of_x, of_y, of_d in whole. cbv [pair_names polar fst snd] in *.
    rewrite !mult_IZR in whole. split; apply (Rmult_eq_reg_l (IZR g)); lra.
Qed.

Lemma one_pair u v theta theta' :
  primitive_pair t u -> primitive_pair t v -> pair_names u theta -> pair_names v theta' ->
  cos theta = cos theta' -> sin theta = sin theta' -> u = v.
Proof.
  destruct u as [[x y] n], v as [[x' y'] n']. cbv [pair_names polar fst snd].
  intros (? & _ & ?) (? & _ & ?) [cosine sine] [cosine' sine'] same_cosine same_sine. rewrite same_cosine, same_sine in *.
  assert (second : IZR n' * IZR y = IZR n * IZR y').
  { apply (Rmult_eq_reg_r (sin phi)); [|exact oblique]. rewrite !Rmult_assoc, <- sine, <- sine'. ring. }
  apply one_primitive_pair; trivial; apply eq_IZR; rewrite !mult_IZR; [|exact second].
  replace (IZR x) with (IZR n * cos theta' - IZR y * cos phi) by lra.
  replace (IZR x') with (IZR n' * cos theta' - IZR y' * cos phi) by lra. ring [second].
Qed.

(** ** The sides *)

Section Pair.

Variables (x y n : Z) (theta : R).
Hypotheses (primitive : primitive_pair t (x, y, n)) (name : polar (x, y) (IZR n) theta).

Definition turned (k j : nat) : Z * Z := pair_product t (pair_power t (0, 1)%Z k) (pair_power t (x, y) j).

Lemma polar_turned k j : polar (turned k j) (IZR n ^ j) (INR k * phi + INR j * theta).
Proof.
  rewrite <- (Rmult_1_l (_ ^ j)), <- (pow1 k). apply polar_product; apply polar_power; [exact polar_tau | exact name].
Qed.

Let U := polar_turned r p.
Let V := polar_turned s q.
Let UV := polar_product _ _ _ _ _ _ U V.

Lemma sines_of_pair :
  has_sines (lattice_triple p q r s t sigma (x, y, n)) (IZR n ^ (p + q) / (IZR sigma * sin phi))
            (first_angle p r phi theta) (second_angle q s phi theta).
Proof.
  pose proof oblique. destruct primitive as (_ & _ & ?%IZR_lt).
  split; [apply Rdiv_lt_0_compat; [apply pow_lt|]; assumption|]. fold (turned r p) (turned s q).
  assert (second : forall z k angle, polar z k angle -> IZR (snd z) = k * sin angle / sin phi).
  { intros z k angle [_ ->]. field. assumption. }
  rewrite !mult_IZR, (second _ _ _ U), (second _ _ _ V), (second _ _ _ UV), <- !pow_IZR, pow_add.
  unfold first_angle, second_angle. assert (sigma = 1 \/ sigma = -1)%Z as [-> | ->] by lia; repeat split; field; assumption.
Qed.

Lemma third_coprime_to_n : rel_prime (snd (pair_product t (turned r p) (turned s q))) n.
Proof.
  rewrite (same_second _ _ _ _ _ _ UV (polar_turned (r + s) (p + q))); [|symmetry; apply pow_add | rewrite !plus_INR; ring].
  replace (p + q)%nat with (S (p + q - 1)) by nia. apply (power_coprime_to_modulus _ trace_is_small), primitive.
Qed.

(** U^q times the conjugate of V^p is n^(2pq) tau. *)
Lemma first_two_divide_power g :
  (g | snd (turned r p))%Z -> (g | snd (turned s q))%Z -> (g | n ^ Z.of_nat (p * q + q * p))%Z.
Proof.
  intros first second. set (power := (n ^ _)%Z). assert (known : polar (0%Z, power) (IZR power) phi) by (split; simpl; ring).
  pose proof (polar_product _ _ _ _ _ _ (polar_power _ _ _ q U) (polar_power _ _ _ p (polar_conjugate _ _ _ V))) as product.
  change power with (snd (0%Z, power)). rewrite <- (same_second _ _ _ _ _ _ product known).
  - apply product_is_real; apply power_is_real; [exact first | apply Z.divide_opp_r, second].
  - unfold power. rewrite <- pow_IZR, pow_add, !pow_mult. reflexivity.
  - ring [(real_bezout _ _ _ _ bezout)].
Qed.

Lemma pair_gives_coprime_sides : coprime_triple (lattice_triple p q r s t sigma (x, y, n)).
Proof.
  unfold lattice_triple. fold (turned r p) (turned s q). rewrite <- !Z.mul_assoc. apply signs_keep_coprime; trivial.
  unfold coprime_triple. set (g := Z.gcd _ _).
  assert (apart : rel_prime g n) by exact (rel_prime_div _ _ _ third_coprime_to_n (Z.gcd_divide_r _ _)).
  assert (without_n : forall k w, (g | n ^ Z.of_nat k * w)%Z -> (g | w)%Z).
  { intros k w factor. apply (Gauss _ _ _ factor), rel_prime_Zpower_r; [lia | exact apart]. }
  apply Z.divide_1_r_nonneg; [apply Z.gcd_nonneg|]. apply (without_n (p * q + q * p)%nat). rewrite Z.mul_1_r.
  apply first_two_divide_power; [apply (without_n q) | apply (without_n p)];
    (eapply Z.divide_trans; [apply Z.gcd_divide_l|]); [apply Z.gcd_divide_l | apply Z.gcd_divide_r].
Qed.

End Pair.

Theorem lattice_triangles : lists_triangles p q phi (primitive_pair t) (lattice_triple p q r s t sigma).
Proof.
  apply (listing p q r s phi bezout _ _ pair_names pair_has_theta); [eauto using theta_has_pair | exact one_pair |].
  intros [[x y] n] theta primitive name.
  split; [apply (pair_gives_coprime_sides _ _ _ theta) | eexists; apply sines_of_pair]; assumption.
Qed.

Theorem lattice_perimeter x y n alpha beta :
  primitive_pair t (x, y, n) ->
  let '(a, b, c) := lattice_triple p q r s t sigma (x, y, n) in
  triangle (IZR a) (IZR b) (IZR c) alpha beta ->
  IZR (a + b + c) * Rabs (sin phi) = IZR n ^ (p + q) * (sin alpha + sin beta + sin (alpha + beta)).
Proof.
  intros primitive. destruct (pair_has_theta _ primitive) as [theta name].
  pose proof (sines_of_pair x y n theta primitive name) as sines.
  destruct (lattice_triple _ _ _ _ _ _ _) as [[a b] c]. intros ordinary.
  destruct (angles_of_sines _ _ _ _ sines (proj1 (sines_of_angles (a, b, c) _ _ ordinary))) as (alpha' & beta' & angles & first & second).
  destruct (sides_fix_angles (a, b, c) _ _ _ _ ordinary angles) as [<- <-]. rewrite !plus_IZR.
  destruct (sines_modulo_turns _ _ _ _ _ _ first second sines) as (_ & -> & -> & ->).
  replace (Rabs (sin phi)) with (IZR sigma * sin phi); [field; nra|].
  unfold Rabs. destruct (unit_cases _ unit) as [-> | ->], (Rcase_abs (sin phi)); lra.
Qed.

End Relation.

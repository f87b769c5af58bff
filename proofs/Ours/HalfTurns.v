(** * The integer triangles of a relation whose phi is a multiple of pi

    theta is named by the fraction 2 cos theta and by the sign of sin theta. *)

From Coq Require Import Arith NArith ZArith Reals Znumtheory.
From PQTri Require Import Triangle.
From PQTri Require Export Listing.
Local Open Scope R_scope.

Section Relation.

Variables (p q r s : nat) (phi : R) (e : Z).
Hypotheses (coprime : ratio p q) (bezout : (q * r = p * s + 1)%nat).
Hypotheses (unit : Z.abs e = 1%Z) (cosine : cos phi = IZR e).

Lemma after_half_turns k x : sin (INR k * phi + x) = IZR (e ^ Z.of_nat k) * sin x.
Proof.
  assert (flat : sin phi = 0).
  { pose proof (sin_squared phi) as circle. rewrite cosine in circle. destruct (unit_cases e unit) as [-> | ->]; nra. }
  rewrite <- pow_IZR. induction k as [|k IH]; [simpl; rewrite Rmult_0_l, Rplus_0_l; ring|].
  replace (INR (S k) * phi + x) with (INR k * phi + x + phi) by (rewrite S_INR; ring).
  rewrite sin_plus, IH, flat, cosine. simpl. ring.
Qed.

Definition fraction_names (u : triple) (theta : R) : Prop :=
  let '(sigma, m, n) := u in IZR m / IZR n / 2 = cos theta /\ 0 < IZR sigma * sin theta.

Lemma inside_iff m n : (0 < n)%Z -> (Z.abs m < 2 * n)%Z <-> -1 < IZR m / IZR n / 2 < 1.
Proof.
  intros ?%IZR_lt. assert (IZR n * (IZR m / IZR n) = IZR m) by (field; lra). rewrite Z.abs_lt. split.
  - intros [low%IZR_lt high%IZR_lt]. rewrite ?opp_IZR, mult_IZR in *. nra.
  - intros ?. split; apply lt_IZR; rewrite ?opp_IZR, mult_IZR; nra.
Qed.

Lemma fraction_has_theta u : signed_fraction u -> exists theta, fraction_names u theta.
Proof.
  destruct u as [[sigma m] n]. intros (sign%unit_cases & _ & inside). apply inside_iff in inside; [|lia].
  destruct (acos_bound_lt _ inside) as [low high]. pose proof (sin_gt_0 _ low high). unfold fraction_names.
  destruct sign as [-> | ->]; [exists (acos (IZR m / IZR n / 2)) | exists (- acos (IZR m / IZR n / 2))];
    rewrite ?cos_neg, ?sin_neg, cos_acos; lra.
Qed.

Lemma theta_has_fraction theta :
  fraction (cos theta) -> sin (first_angle p r phi theta) <> 0 -> exists u, signed_fraction u /\ fraction_names u theta.
Proof.
  intros ? side. assert (oblique : sin theta <> 0).
  { contradict side. apply sin_eq_0_0 in side as [k ->]. unfold first_angle. rewrite after_half_turns, (sin_eq_0_1 (INR p * _)); [ring|].
    exists (Z.of_nat p * k)%Z. rewrite mult_IZR, <- INR_IZR_INZ. ring. }
  destruct (lowest_terms (2 * cos theta)) as (m & n & [below lowest] & value); [change (fraction (2 * cos theta)); is_fraction|].
  assert (Z.abs m < 2 * n)%Z.
  { apply (inside_iff _ _ below). rewrite <- value. pose proof (sin_squared theta). assert (0 < sin theta ^ 2) by nra. split; nra. }
  destruct (Rdichotomy _ _ oblique); [exists (-1, m, n)%Z | exists (1, m, n)%Z]; repeat split; trivial; lra.
Qed.

Lemma one_fraction u v theta theta' :
  signed_fraction u -> signed_fraction v -> fraction_names u theta -> fraction_names v theta' ->
  cos theta = cos theta' -> sin theta = sin theta' -> u = v.
Proof.
  destruct u as [[sigma m] n], v as [[sigma' m'] n'].
  intros (sign%unit_cases & lowest%Zgcd_1_rel_prime & ?) (sign'%unit_cases & lowest'%Zgcd_1_rel_prime & ?) [<- ?] [<- ?] same ?.
  destruct (rel_prime_cross_prod m n m' n') as [-> ->]; trivial; try lia.
  - assert (0 < IZR n /\ 0 < IZR n') as [? ?] by (split; apply IZR_lt; lia). apply eq_IZR. rewrite !mult_IZR.
    replace (IZR m) with (IZR m / IZR n / 2 * 2 * IZR n) by (field; lra). rewrite same. field. lra.
  - destruct sign as [-> | ->], sign' as [-> | ->]; first [reflexivity | lra].
Qed.

Lemma sides_of_fraction u theta :
  signed_fraction u -> fraction_names u theta ->
  coprime_triple (half_turn_triple p q r s e u) /\
  has_sines (half_turn_triple p q r s e u) (IZR (snd u) ^ (p + q - 1) / (IZR (fst (fst u)) * sin theta))
            (first_angle p r phi theta) (second_angle q s phi theta).
Proof.
  destruct u as [[sigma m] n]. cbn [fst snd]. intros (sign & lowest%Zgcd_1_rel_prime & ?) [value upper].
  assert (odd : forall x, sin (IZR sigma * x) = IZR sigma * sin x /\ cos (IZR sigma * x) = cos x).
  { intros x. destruct (unit_cases _ sign) as [-> | ->]; [rewrite !Rmult_1_l; auto|].
    replace (-1 * x) with (- x) by ring. rewrite sin_neg, cos_neg. lra. }
  pose proof (triple_is_primitive m n lowest p q coprime) as primitive.
  pose proof (triple_by_sines p q m n (IZR sigma * theta) coprime ltac:(lia)) as sines. cbv zeta in sines.
  destruct (odd theta) as [sine same_cosine]. rewrite sine, same_cosine in sines. specialize (sines value upper).
  unfold half_turn_triple. destruct (oppenheim_triple p q m n) as [[a b] c]. split.
  - apply signs_keep_coprime; trivial; rewrite Z.abs_mul, Z.abs_pow, sign, unit, Z.pow_1_l; lia.
  - destruct sines as (large & first & second & third). split; [exact large|].
    unfold first_angle, second_angle.
    replace (_ + (INR s * phi + _)) with (INR (r + s) * phi + (INR p * theta + INR q * theta)) by (rewrite plus_INR; ring).
    rewrite !after_half_turns, !mult_IZR, first, second, third, <- !Rmult_plus_distr_r.
    assert (out : forall x, sin (x * (IZR sigma * theta)) = IZR sigma * sin (x * theta))
      by (intros; rewrite <- (proj1 (odd _)); f_equal; ring).
    rewrite !out. generalize (IZR n ^ (p + q - 1) / (IZR sigma * sin theta)). intros k.
    destruct (unit_cases _ sign) as [-> | ->]; repeat split; ring.
Qed.

Theorem half_turn_triangles : lists_triangles p q phi signed_fraction (half_turn_triple p q r s e).
Proof.
  apply (listing p q r s phi bezout _ _ fraction_names fraction_has_theta); [| exact one_fraction |].
  - intros w theta _ [rational _]. apply theta_has_fraction, rational.
  - intros u theta allowed name. destruct (sides_of_fraction u theta allowed name). eauto.
Qed.

Theorem half_turn_perimeter sigma m n alpha beta :
  signed_fraction (sigma, m, n) ->
  let '(a, b, c) := half_turn_triple p q r s e (sigma, m, n) in
  triangle (IZR a) (IZR b) (IZR c) alpha beta -> IZR n ^ (p + q - 1) * sum_of_sines alpha beta <= IZR (a + b + c).
Proof.
  intros allowed. destruct (fraction_has_theta _ allowed) as [theta name].
  destruct (sides_of_fraction _ theta allowed name) as [_ sines]. cbn [fst snd] in sines.
  destruct (half_turn_triple _ _ _ _ _ _) as [[a b] c]. intros ordinary.
  destruct (angles_of_sines _ _ _ _ sines (proj1 (sines_of_angles (a, b, c) _ _ ordinary))) as (alpha' & beta' & angles & first & second).
  destruct (sides_fix_angles (a, b, c) _ _ _ _ ordinary angles) as [<- <-]. rewrite !plus_IZR.
  destruct ordinary as (? & ? & ? & _), name as [_ ?], allowed as [sign%unit_cases _].
  assert (IZR sigma * sin theta <= 1) by (pose proof (SIN_bound theta); destruct sign as [-> | ->]; lra).
  set (sine := IZR sigma * sin theta) in *.
  replace (_ * sum_of_sines alpha beta) with (sine * (IZR a + IZR b + IZR c)); [nra|].
  destruct (sines_modulo_turns _ _ _ _ _ _ first second sines) as (_ & -> & -> & ->). unfold sum_of_sines. field. lra.
Qed.

End Relation.

(** * The complex sine and cosine *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Complex.

(** e^(iz), which determines z modulo 2 pi. *)
Definition cis (z : C) : C := Cexp (Ci * z).

Lemma i_squared : Ci * Ci = - (1).
Proof. by_parts; ring. Qed.

Lemma cis_parts z : cis z = complex (exp (- im z) * cos (re z)) (exp (- im z) * sin (re z)).
Proof. unfold cis, Cexp. simpl. repeat f_equal; ring. Qed.

Lemma cis_add z w : cis (z + w) = cis z * cis w.
Proof. rewrite !cis_parts. by_parts; rewrite Ropp_plus_distr, exp_plus, ?cos_plus, ?sin_plus; ring. Qed.

Lemma cis_real x : cis (of_real x) = complex (cos x) (sin x).
Proof. rewrite cis_parts. by_parts; rewrite Ropp_0, exp_0; ring. Qed.

Lemma cis_zero : cis 0 = 1.
Proof. unfold C0. rewrite cis_real, cos_0, sin_0. reflexivity. Qed.

Lemma cis_opposite z : cis z * cis (- z) = 1.
Proof. rewrite <- cis_add, <- cis_zero. f_equal. ring. Qed.

Lemma cis_nonzero z : cis z <> 0.
Proof. apply (factors_nonzero _ (cis (- z))). rewrite cis_opposite. is_nonzero. Qed.

#[export] Hint Resolve cis_nonzero : nonzero.

Lemma cis_inverse z : cis (- z) = 1 / cis z.
Proof. rewrite <- (cis_opposite z). field. is_nonzero. Qed.

Lemma cis_multiple n z : cis (of_nat n * z) = cis z ^ n.
Proof.
  induction n as [|n IH]; cbn [Cpow].
  - rewrite <- cis_zero, of_nat_zero. f_equal. ring.
  - rewrite <- IH, <- cis_add, of_nat_succ. f_equal. ring.
Qed.

Lemma cos_is_one x : cos x = 1%R <-> exists k, x = (IZR k * (2 * PI))%R.
Proof.
  replace x with (2 * (x / 2))%R at 1 by field. rewrite cos_2a_sin. split.
  - intros ?. destruct (sin_eq_0_0 (x / 2)) as [k ?]; [nra | exists k; lra].
  - intros [k ?]. rewrite (sin_eq_0_1 (x / 2)); [ring | exists k; lra].
Qed.

Lemma cis_is_one z : cis z = 1 <-> exists k, z = of_real (IZR k * (2 * PI)).
Proof.
  pose proof (sin2_cos2 (re z)) as circle. unfold Rsqr in circle. split.
  - rewrite cis_parts. intros [= real imaginary]. pose proof (exp_pos (- im z)).
    assert (sine : sin (re z) = 0%R) by nra. rewrite sine in circle.
    assert (cosine : cos (re z) = 1%R) by (assert (0 < cos (re z))%R; nra).
    destruct (proj1 (cos_is_one _) cosine) as [k turns]. exists k. by_parts; [exact turns|].
    enough (- im z = 0)%R by lra. apply exp_inv. rewrite exp_0. nra.
  - intros [k ->]. simpl in circle. rewrite cis_real.
    rewrite (proj2 (cos_is_one _)) in * by eauto. by_parts; nra.
Qed.

Lemma congruent_cis z w : congruent z w <-> cis z = cis w.
Proof.
  unfold congruent. rewrite <- cis_is_one.
  replace (cis z) with (cis (z - w) * cis w) by (rewrite <- cis_add; f_equal; ring).
  split; [intros ->; ring | intros same; apply (cancel_equal (cis w)); [is_nonzero | follows same]].
Qed.

Lemma polar_angle x y : (x * x + y * y = 1)%R -> exists angle, cos angle = x /\ sin angle = y.
Proof.
  intros circle. assert (range : (-1 <= x <= 1)%R) by (split; nra).
  assert (sine : sin (acos x) = Rabs y).
  { rewrite sin_acos, <- sqrt_Rsqr_abs by exact range. f_equal. unfold Rsqr. lra. }
  unfold Rabs in sine. destruct (Rcase_abs y); [exists (- acos x)%R | exists (acos x)];
    rewrite ?cos_neg, ?sin_neg, cos_acos by exact range; lra.
Qed.

Lemma cis_onto u : u <> 0 -> exists z, cis z = u.
Proof.
  intros nonzero. assert (positive : (0 < re u * re u + im u * im u)%R).
  { apply Rnot_le_lt. contradict nonzero. by_parts; nra. }
  pose proof (sqrt_lt_R0 _ positive) as length. pose proof (sqrt_sqrt _ (Rlt_le _ _ positive)) as square.
  fold (modulus u) in length, square.
  destruct (polar_angle (re u / modulus u) (im u / modulus u)) as (angle & cosine & sine).
  { field_simplify_eq; lra. }
  exists (complex angle (- ln (modulus u))). rewrite cis_parts.
  by_parts; rewrite Ropp_involutive, exp_ln, ?cosine, ?sine by exact length; field; lra.
Qed.

Lemma square_root u : exists root, root * root = u.
Proof.
  destruct (classic (u = 0)) as [-> | [z <-]%cis_onto]; [exists 0; ring|].
  exists (cis (z / 2)). rewrite <- cis_add. f_equal. field. is_nonzero.
Qed.

Lemma Ccos_cis z : Ccos z = (cis z + 1 / cis z) / 2.
Proof. rewrite <- cis_inverse. reflexivity. Qed.

Lemma Csin_cis z : Csin z = Ci * (1 / cis z - cis z) / 2.
Proof. rewrite <- cis_inverse. reflexivity. Qed.

Lemma euler z : cis z = Ccos z + Ci * Csin z.
Proof. rewrite Ccos_cis, Csin_cis. field [i_squared]. is_nonzero. Qed.

Lemma Csin_squared z : Csin z ^ 2 = 1 - Ccos z ^ 2.
Proof. rewrite Ccos_cis, Csin_cis. field [i_squared]. is_nonzero. Qed.

Lemma Ccos_add z w : Ccos (z + w) = Ccos z * Ccos w - Csin z * Csin w.
Proof. rewrite !Ccos_cis, !Csin_cis, cis_add. field [i_squared]. is_nonzero. Qed.

Lemma Csin_add z w : Csin (z + w) = Csin z * Ccos w + Ccos z * Csin w.
Proof. rewrite !Ccos_cis, !Csin_cis, cis_add. field. is_nonzero. Qed.

Lemma Ccos_opp z : Ccos (- z) = Ccos z.
Proof. rewrite !Ccos_cis, cis_inverse. field. is_nonzero. Qed.

Lemma Csin_opp z : Csin (- z) = - Csin z.
Proof. rewrite !Csin_cis, cis_inverse. field. is_nonzero. Qed.

Lemma Ccos_sub z w : Ccos (z - w) = Ccos z * Ccos w + Csin z * Csin w.
Proof. change (z - w) with (z + - w). rewrite Ccos_add, Ccos_opp, Csin_opp. ring. Qed.

Lemma Csin_sub z w : Csin (z - w) = Csin z * Ccos w - Ccos z * Csin w.
Proof. change (z - w) with (z + - w). rewrite Csin_add, Ccos_opp, Csin_opp. ring. Qed.

Lemma real_angle x : Ccos (of_real x) = of_real (cos x) /\ Csin (of_real x) = of_real (sin x).
Proof.
  unfold Ccos, Csin. fold (cis (of_real x)) (cis (- of_real x)).
  replace (- of_real x) with (of_real (- x)) by (by_parts; ring).
  rewrite !cis_real, cos_neg, sin_neg. split; by_parts; field.
Qed.

Lemma Ccos_real x : Ccos (of_real x) = of_real (cos x).
Proof. apply real_angle. Qed.

Lemma Csin_real x : Csin (of_real x) = of_real (sin x).
Proof. apply real_angle. Qed.

Lemma Ccos_zero : Ccos 0 = 1.
Proof. unfold C0. rewrite Ccos_real, cos_0. reflexivity. Qed.

Lemma Csin_zero : Csin 0 = 0.
Proof. unfold C0. rewrite Csin_real, sin_0. reflexivity. Qed.

Lemma Ccos_pi : Ccos Cpi = - (1).
Proof. unfold Cpi. rewrite Ccos_real, cos_PI. by_parts; ring. Qed.

Lemma Csin_pi : Csin Cpi = 0.
Proof. unfold Cpi. rewrite Csin_real, sin_PI. reflexivity. Qed.

#[export] Hint Rewrite Ccos_add Csin_add Ccos_sub Csin_sub Ccos_opp Csin_opp
  Ccos_zero Csin_zero Ccos_pi Csin_pi : trigonometry.

Lemma congruent_iff z w : congruent z w <-> Ccos z = Ccos w /\ Csin z = Csin w.
Proof.
  rewrite congruent_cis. split.
  - intros same. rewrite !Ccos_cis, !Csin_cis, same. auto.
  - intros [cosines sines]. rewrite !euler, cosines, sines. reflexivity.
Qed.

Lemma angle_with cosine sine : sine^2 + cosine^2 = 1 -> exists z, Ccos z = cosine /\ Csin z = sine.
Proof.
  intros circle. assert (unit : (cosine + Ci * sine) * (cosine - Ci * sine) = 1).
  { follows (circle +++ - sine^2 ** i_squared). }
  destruct (cis_onto (cosine + Ci * sine)) as [z value].
  { apply (factors_nonzero _ (cosine - Ci * sine)). rewrite unit. is_nonzero. }
  assert (inverse : 1 / cis z = cosine - Ci * sine).
  { rewrite <- unit, <- value. field. is_nonzero. }
  exists z. rewrite Ccos_cis, Csin_cis, inverse, value. split; field [i_squared]; is_nonzero.
Qed.

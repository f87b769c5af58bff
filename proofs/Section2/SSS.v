(** * Theorem 1 *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Laws.

(** With a square root of Delta, the cosine and the sine of alpha are quotients by 2bc. *)
Lemma angle_of_sides a b c root :
  b <> 0 -> c <> 0 -> root * root = Delta a b c ->
  exists alpha, Ccos alpha = (b^2 + c^2 - a^2) / (2*b*c) /\ Csin alpha = root / (2*b*c).
Proof. unfold Delta. intros ? ? square. apply angle_with. field [square]. is_nonzero. Qed.

Theorem angles_exist a b c : a <> 0 -> b <> 0 -> c <> 0 -> has_triangle a b c.
Proof.
  intros. destruct (square_root (Delta a b c)) as [root square].
  destruct (angle_of_sides a b c root) as (alpha & cos_alpha & sin_alpha); trivial.
  destruct (angle_of_sides b c a root) as (beta & cos_beta & sin_beta); [trivial .. | rewrite square; unfold Delta; ring |].
  destruct (angle_of_sides c a b root) as (gamma & cos_gamma & sin_gamma); [trivial .. | rewrite square; unfold Delta; ring |].
  exists alpha, beta, gamma. unfold imaginary_triangle, Delta in *.
  rewrite angle_sum, cos_alpha, cos_beta, cos_gamma, sin_alpha, sin_beta, sin_gamma.
  repeat split; field [square]; is_nonzero.
Qed.

Lemma same_cosine a b c alpha beta gamma alpha' beta' gamma' :
  b <> 0 -> c <> 0 ->
  imaginary_triangle a b c alpha beta gamma -> imaginary_triangle a b c alpha' beta' gamma' ->
  Ccos alpha = Ccos alpha'.
Proof. intros ? ? law%twice_cosine law'%twice_cosine. apply (cancel_equal (2*b*c)); [is_nonzero | congruence]. Qed.

(** The sides fix the cosines, and the law of sines gives all sines one sign. *)
Theorem angles_unique a b c alpha beta gamma alpha' beta' gamma' :
  a <> 0 -> b <> 0 -> c <> 0 ->
  imaginary_triangle a b c alpha beta gamma -> imaginary_triangle a b c alpha' beta' gamma' ->
  same_angles alpha beta gamma alpha' beta' gamma'.
Proof.
  intros side_a ? ? one other.
  assert (cos_alpha : Ccos alpha = Ccos alpha') by eauto using same_cosine.
  apply rotate in one, other. assert (cos_beta : Ccos beta = Ccos beta') by eauto using same_cosine.
  apply rotate in one, other. assert (cos_gamma : Ccos gamma = Ccos gamma') by eauto using same_cosine.
  destruct one as (_ & _ & to_gamma & to_beta & _), other as (_ & _ & to_gamma' & to_beta' & _).
  assert (signs : forall sign, Csin alpha = sign * Csin alpha' ->
                    Csin beta = sign * Csin beta' /\ Csin gamma = sign * Csin gamma').
  { intros sign sin_alpha. split; apply (cancel_equal a _ _ side_a).
    - follows (to_beta +++ - sign ** to_beta' +++ b ** sin_alpha).
    - follows (eq_sym to_gamma +++ sign ** to_gamma' +++ c ** sin_alpha). }
  unfold same_angles. rewrite !congruent_iff. autorewrite with trigonometry.
  destruct (equal_squares (Csin alpha) (Csin alpha')) as [sin_alpha | sin_alpha].
  - rewrite !Csin_squared, cos_alpha. reflexivity.
  - left. destruct (signs 1) as [-> ->]; [follows sin_alpha|]. repeat split; trivial; ring.
  - right. destruct (signs (- (1))) as [-> ->]; [follows sin_alpha|]. repeat split; trivial; ring.
Qed.

(** ** A zero side *)

Lemma rotate_has a b c : has_triangle a b c -> has_triangle b c a.
Proof. intros (alpha & beta & gamma & ?%rotate). exists beta, gamma, alpha. assumption. Qed.

Lemma rotate_many a b c : infinitely_many_triangles a b c -> infinitely_many_triangles b c a.
Proof.
  intros (alpha & beta & gamma & triangles & distinct). exists beta, gamma, alpha.
  split; [auto using rotate|]. intros m n same. apply distinct. unfold same_angles in *. tauto.
Qed.

Lemma many_has a b c : infinitely_many_triangles a b c -> has_triangle a b c.
Proof. intros (alpha & beta & gamma & triangles & _). eexists _, _, _. exact (triangles 0%nat). Qed.

(** The angle alpha is free. We take those with the cosines 1, 1/2, 1/3 and so on. *)
Theorem free_angle a b : b = a \/ b = - a -> infinitely_many_triangles a b 0.
Proof.
  pose (alpha n := of_real (acos (/ INR (S n)))).
  assert (cosine : forall n, Ccos (alpha n) = of_real (/ INR (S n))).
  { intros n. unfold alpha. rewrite Ccos_real, cos_acos; [reflexivity|].
    assert (1 <= INR (S n))%R by (apply (le_INR 1); lia).
    assert (INR (S n) * / INR (S n) = 1)%R by (field; lra). nra. }
  assert (distinct : forall m n beta gamma beta' gamma', same_angles (alpha m) beta gamma (alpha n) beta' gamma' -> m = n).
  { intros m n ? ? ? ? [[[same _]%congruent_iff _] | [[same _]%congruent_iff _]];
      rewrite ?Ccos_opp, !cosine in same; apply of_real_injective, (f_equal Rinv) in same;
      rewrite !Rinv_inv in same; apply INR_eq in same; lia. }
  intros [-> | ->]; [exists alpha, (fun n => Cpi - alpha n), (fun _ => 0) | exists alpha, (fun n => - alpha n), (fun _ => Cpi)].
  all: split; [intros n | eauto]; unfold imaginary_triangle; rewrite angle_sum; autorewrite with trigonometry.
  all: repeat split; ring [(Csin_squared (alpha n))].
Qed.

Theorem zero_side x y :
  let equal_up_to_sign := y = x \/ y = - x in
  (has_triangle x y 0 <-> equal_up_to_sign) /\ (has_triangle y 0 x <-> equal_up_to_sign) /\
  (has_triangle 0 x y <-> equal_up_to_sign) /\
  (equal_up_to_sign ->
   infinitely_many_triangles x y 0 /\ infinitely_many_triangles y 0 x /\ infinitely_many_triangles 0 x y).
Proof.
  assert (forced : has_triangle x y 0 -> y = x \/ y = - x).
  { intros (alpha & beta & gamma & triangle). exact (zero_base _ _ _ _ _ _ triangle eq_refl). }
  pose proof (free_angle x y). repeat split; auto using many_has, rotate_has, rotate_many.
Qed.

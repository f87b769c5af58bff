(** * The angles of an integer triangle lie in one quadratic field, and Niven's theorem *)

From Coq Require Import Arith NArith ZArith Reals Znumtheory.
From PQTri Require Import Triangle.
From PQTri Require Export Integers Turns Relations.
Local Open Scope R_scope.

Definition fraction (x : R) : Prop := rational (of_real x).

Lemma fraction_IZR n : fraction (IZR n).
Proof. apply rational_integer. Qed.

Lemma fraction_plus x y : fraction x -> fraction y -> fraction (x + y).
Proof. unfold fraction. replace (of_real (x + y)) with (of_real x + of_real y)%C by (by_parts; ring). apply rational_add. Qed.

Lemma fraction_mult x y : fraction x -> fraction y -> fraction (x * y).
Proof. unfold fraction. rewrite of_real_mul. apply rational_mul. Qed.

Lemma fraction_quotient x y z : y <> 0 -> y * z = x -> fraction x -> fraction y -> fraction z.
Proof.
  intros nonzero%of_real_nonzero <- ? ?. unfold fraction in *.
  replace (of_real z) with (of_real (y * z) / of_real y)%C by (rewrite of_real_mul; field; exact nonzero). is_rational.
Qed.

Lemma fraction_opp x : fraction x -> fraction (- x).
Proof. replace (- x) with (-1 * x) by ring. apply fraction_mult, fraction_IZR. Qed.

Ltac is_fraction :=
  cbv [Rminus pow];
  repeat first [assumption | simple apply fraction_IZR | simple apply fraction_plus | simple apply fraction_mult
                | simple apply fraction_opp].

(** e^(i theta) lies in the field Q(i w). *)
Definition over (w theta : R) : Prop := fraction (cos theta) /\ exists y, fraction y /\ sin theta = y * w.

Lemma over_plus w x y : fraction (w * w) -> over w x -> over w y -> over w (x + y).
Proof.
  intros square (? & u & ? & of_x) (? & v & ? & of_y). unfold over. rewrite cos_plus, sin_plus, of_x, of_y. split.
  - replace (u * w * (v * w)) with (u * v * (w * w)) by ring. is_fraction.
  - exists (u * cos y + cos x * v). split; [is_fraction | ring].
Qed.

Lemma over_opp w x : over w x -> over w (- x).
Proof.
  intros (? & u & ? & of_x). unfold over. rewrite cos_neg, sin_neg, of_x. split; [assumption|].
  exists (- u). split; [is_fraction | ring].
Qed.

Lemma over_multiple w n x : fraction (w * w) -> over w x -> over w (INR n * x).
Proof.
  intros. induction n as [|n IH].
  - unfold over. rewrite Rmult_0_l, cos_0, sin_0. split; [|exists 0; split; [|ring]]; is_fraction.
  - rewrite S_INR, Rmult_plus_distr_r, Rmult_1_l. apply over_plus; assumption.
Qed.

Lemma rational_angle a b c alpha : 0 < IZR b -> 0 < IZR c -> faces (IZR a) (IZR b) (IZR c) alpha -> fraction (cos alpha).
Proof.
  intros ? ? [_ law]. apply (fraction_quotient (IZR b ^ 2 + IZR c ^ 2 - IZR a ^ 2) (2 * IZR b * IZR c)); [nra | lra | is_fraction ..].
Qed.

Theorem one_field a b c alpha beta i j :
  triangle (IZR a) (IZR b) (IZR c) alpha beta -> over (sin alpha) (INR i * alpha - INR j * beta).
Proof.
  intros ordinary. destruct (law_of_sines _ _ _ _ _ ordinary) as (k & first & second & _).
  destruct ordinary as (? & ? & ? & ?%rational_angle & ?%rational_angle); trivial.
  assert (fraction (sin alpha * sin alpha)).
  { replace (sin alpha * sin alpha) with (1 - cos alpha ^ 2) by (rewrite <- sin_squared; ring). is_fraction. }
  apply over_plus, over_opp; trivial; apply over_multiple; trivial; (split; [assumption|]).
  - exists 1. split; [is_fraction | ring].
  - exists (IZR b / IZR a). split; [apply (fraction_quotient (IZR b) (IZR a)); [lra | field; lra | is_fraction ..]|].
    field_simplify_eq; [rewrite first, second; ring | lra].
Qed.

(** With 2 cos phi = m/n, the integer N_d is zero, and yet coprime to n. *)
Theorem niven (j : Z) (d : nat) :
  let phi := IZR j * PI / INR d in (0 < d)%nat -> fraction (cos phi) -> exists t, 2 * cos phi = IZR t.
Proof.
  intros phi positive ?. destruct (Req_dec (sin phi) 0) as [flat | oblique].
  { pose proof (sin_squared phi) as circle. rewrite flat in circle.
    destruct (Rle_or_lt 0 (cos phi)); [exists 2%Z | exists (-2)%Z]; nra. }
  destruct (lowest_terms (2 * cos phi)) as (m & n & [below lowest] & value); [change (fraction (2 * cos phi)); is_fraction|].
  assert (zero : N_ m n d = 0%Z).
  { apply eq_IZR, (Rmult_eq_reg_r (IZR n)); [|apply not_0_IZR; lia]. rewrite (N_by_V _ _ _ below).
    replace (IZR m / IZR n / 2) with (cos phi) by lra. unfold real_V. rewrite (V_sine _ _ oblique).
    rewrite (sin_eq_0_1 (INR d * phi)); [simpl; ring|]. exists j. unfold phi. field. apply not_0_INR. lia. }
  clearbody phi. destruct d as [|d]; [lia|]. apply Zgcd_1_rel_prime in lowest. pose proof (N_coprime_to_n m n lowest d) as apart.
  rewrite zero in apart. apply Zgcd_1_rel_prime in apart. rewrite Z.gcd_0_l in apart.
  exists m. replace n with 1%Z in value by lia. lra.
Qed.

Lemma sixty_or_ninety phi t : 2 * cos phi = IZR t -> exists k, phi = IZR k * (PI / 3) \/ phi = IZR k * (PI / 2).
Proof.
  intros value. pose proof (COS_bound phi). pose proof (sin_squared phi) as circle.
  assert (-2 <= t <= 2)%Z by (split; apply le_IZR; lra).
  assert (sin (2 * phi + phi) = 0 \/ sin (2 * phi) = 0) as [[k ?]%sin_eq_0_0 | [k ?]%sin_eq_0_0]; [|exists k; lra ..].
  rewrite sin_plus, sin_2a, cos_2a_cos. replace (cos phi) with (IZR t / 2) in * by lra.
  assert (t = -2 \/ t = -1 \/ t = 0 \/ t = 1 \/ t = 2)%Z as [-> | [-> | [-> | [-> | ->]]]] by lia.
  all: first [left; lra | right; nra].
Qed.

Theorem only_these_relations p q j d sides :
  let phi := IZR j * PI / INR d in
  (0 < d)%nat -> primitive_triangle p q phi sides ->
  (exists t, 2 * cos phi = IZR t) /\ exists k, phi = IZR k * (PI / 3) \/ phi = IZR k * (PI / 2).
Proof.
  destruct sides as [[a b] c]. intros phi positive (_ & alpha & beta & ordinary & [cosine _]%same_turn).
  destruct (niven j d positive) as [t value]; [fold phi; rewrite <- cosine; apply (one_field _ _ _ _ _ q p ordinary)|].
  eauto using sixty_or_ninety.
Qed.

(** cos (pi / 4) is irrational, and the 1:3 curve is at G+ there. *)
Theorem irrational_t_at_gate : exists t, ~ rational t /\ same_point (Gamma 1 3 t) (Point 1 1 0).
Proof.
  exists (node 4 1). split.
  - intros [t value]%(niven 1 4); [|lia]. replace (1 * PI / INR 4) with (PI / 4) in value by (simpl; field).
    pose proof (cos_2a_cos (PI / 4)) as double. replace (2 * (PI / 4)) with (PI / 2) in double by field. rewrite cos_PI2 in double.
    assert (t * t = 2)%Z by (apply eq_IZR; rewrite mult_IZR, <- value; lra).
    assert (t <= -2 \/ -1 <= t <= 1 \/ 2 <= t)%Z as [? | [? | ?]] by lia; nia.
  - apply (passes_at_nodes 1 3 ltac:(apply ratio_one; lia) G_plus). exists 1%nat. simpl. auto with arith.
Qed.

(** * Each line c = mu a, with 0 < mu < 1, meets the family of a relation in 2 (p + q) distinct real points

    This is the argument of Secants.v, for q alpha - p beta = phi where sin phi is not zero.
    The family is then run through once as t makes a whole turn, and not twice. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Import Triangle.
From PQTri Require Export Secants Division Turns.
Local Open Scope R_scope.

Section Relation.

Variables (p q : nat) (phi : R).
Hypothesis coprime : Nat.gcd p q = 1%nat.
Hypothesis oblique : sin phi <> 0.

Let positive := sum_positive p q coprime.

Definition alpha_at (t : R) : R := INR p * t + phi / INR (p + q).
Definition beta_at (t : R) : R := INR q * t - phi / INR (p + q).

Lemma related t : INR q * alpha_at t - INR p * beta_at t = phi.
Proof. unfold alpha_at, beta_at. rewrite plus_INR in *. field. lra. Qed.

Lemma sum_of_angles t : alpha_at t + beta_at t = INR (p + q) * t.
Proof. unfold alpha_at, beta_at. rewrite plus_INR at 3. ring. Qed.

Lemma not_half_turns k l : phi <> INR q * (IZR k * PI) - INR p * (IZR l * PI).
Proof.
  intros same. apply oblique, sin_eq_0_1. exists (Z.of_nat q * k - Z.of_nat p * l)%Z.
  rewrite minus_IZR, !mult_IZR, <- !INR_IZR_INZ. lra.
Qed.

Lemma not_both_flat t : sin (alpha_at t) = 0 -> sin (beta_at t) <> 0.
Proof.
  intros [k first]%sin_eq_0_0 [l second]%sin_eq_0_0. apply (not_half_turns k l).
  rewrite <- first, <- second, related. reflexivity.
Qed.

Section Line.

Variable mu : R.
Hypothesis slope : 0 < mu < 1.

Definition meets_line (t : R) : Prop := sin (alpha_at t + beta_at t) = mu * sin (alpha_at t).

Lemma meeting k : { t | crest p q k < t < crest p q (S k) /\ meets_line t }.
Proof.
  destruct (between_crests p q mu coprime slope alpha_at k) as (t & between & root); [unfold alpha_at; reg|].
  exists t. unfold meets_line. rewrite sum_of_angles. auto.
Qed.

Lemma no_zero_sine t : meets_line t -> sin (alpha_at t) <> 0 /\ sin (beta_at t) <> 0.
Proof.
  unfold meets_line. rewrite sin_plus. intros line. pose proof (not_both_flat t) as not_both.
  pose proof (sin_squared (alpha_at t)) as one. pose proof (sin_squared (beta_at t)) as other.
  split; intros zero; rewrite zero in *.
  - apply not_both; [reflexivity|]. apply Rmult_eq_reg_l with (cos (alpha_at t)); nra.
  - apply not_both; [|reflexivity]. apply Rmult_eq_reg_l with (cos (beta_at t) - mu); nra.
Qed.

(** b/a. *)
Definition side_ratio (t : R) : R := sin (beta_at t) / sin (alpha_at t).

(** The sides fix the angles up to one sign. With the same sign, t has made a whole turn.
    With the other, phi is a multiple of pi. *)
Lemma points_differ s t : meets_line s -> meets_line t -> 0 < t - s < 2 * PI -> side_ratio s <> side_ratio t.
Proof.
  unfold side_ratio. intros one other near same. destruct (no_zero_sine _ one), (no_zero_sine _ other).
  destruct (cosines_from_sides (alpha_at s) (beta_at s) mu) as (cos_alpha & cos_beta & _); trivial; [lra|].
  destruct (cosines_from_sides (alpha_at t) (beta_at t) mu) as (cos_alpha' & cos_beta' & _); trivial; [lra|].
  rewrite same, <- cos_alpha' in cos_alpha. rewrite same, <- cos_beta' in cos_beta. clear cos_alpha' cos_beta'.
  assert (sin_beta : sin (beta_at s) = sin (beta_at t) / sin (alpha_at t) * sin (alpha_at s))
    by (rewrite <- same; field; trivial).
  destruct (Rsqr_eq (sin (alpha_at s)) (sin (alpha_at t))) as [sin_alpha | sin_alpha];
    [rewrite !sin2, cos_alpha; reflexivity | rewrite sin_alpha in sin_beta ..].
  - assert (multiple_of_2pi (alpha_at t - alpha_at s) /\ multiple_of_2pi (beta_at t - beta_at s)) as [[k first] [l second]].
    { rewrite !same_turn, sin_beta. repeat split; auto. field. trivial. }
    unfold alpha_at, beta_at in first, second.
    apply (sines_not_both_zero p q ((t - s) / 2) coprime); [lra | |]; apply sin_eq_0_1; [exists k | exists l]; lra.
  - assert (multiple_of_2pi (alpha_at s - - alpha_at t) /\ multiple_of_2pi (beta_at s - - beta_at t)) as [[k first] [l second]].
    { rewrite !same_turn, !cos_neg, !sin_neg, sin_beta. repeat split; auto. field. trivial. }
    apply (not_half_turns k l). generalize (related s), (related t).
    replace (alpha_at s) with (IZR k * (2 * PI) - alpha_at t) by lra.
    replace (beta_at s) with (IZR l * (2 * PI) - beta_at t) by lra. lra.
Qed.

Lemma meetings : exists t : nat -> R,
  (forall k, meets_line (t k)) /\ forall i j, (i < j < 2 * (p + q))%nat -> side_ratio (t i) <> side_ratio (t j).
Proof.
  exists (fun k => proj1_sig (meeting k)). split; [intros k; apply (proj2_sig (meeting k))|].
  intros i j [less%le_INR bound%le_INR]. destruct (meeting i) as (s & ? & ?), (meeting j) as (t & ? & ?).
  apply points_differ; trivial. cbn [proj1_sig]. unfold crest in *.
  rewrite mult_INR, !S_INR in *. change (INR 0) with 0 in bound. pose proof (pos_INR i).
  pose proof (Rdiv_lt_0_compat _ _ PI_RGT_0 positive). assert (INR (p + q) * (PI / INR (p + q)) = PI) by (field; lra).
  set (width := PI / INR (p + q)) in *. split; nra.
Qed.

End Line.

Local Open Scope C_scope.

Definition on_sines (g : ternary) (t : R) : C :=
  g (of_real (sin (alpha_at t))) (of_real (sin (beta_at t))) (of_real (sin (alpha_at t + beta_at t))).

Definition on_family (g : ternary) : Prop := forall t, on_sines g t = 0.

(** A form of lower degree in b would have too many roots on each of these lines. *)
Theorem low_is_zero d g : low_form d (2 * (p + q)) g -> on_family g -> forall a b c, g a b c = 0.
Proof.
  intros low zero. pose proof (low_is_form _ _ _ low) as G. apply (zero_on_lines d g G). intros mu slope.
  destruct (meetings mu slope) as (t & on_line & distinct).
  apply (too_many_roots (fun k => of_real (side_ratio (t k))) _ _ (low_form_in_b _ _ _ _ _ low)).
  - intros i j less same%of_real_injective. exact (distinct i j less same).
  - intros k _. destruct (no_zero_sine mu slope _ (on_line k)) as [? _].
    transitivity (of_real (/ sin (alpha_at (t k))) ^ d * on_sines g (t k)); [|rewrite zero; ring].
    unfold on_sines, side_ratio. rewrite <- (form_homogeneous d g), (on_line k) by exact G.
    f_equal; by_parts; field; assumption.
Qed.

End Relation.

(** * The p:q triangles are those on the curve

    With u = e^(i alpha) and v = e^(i beta), the polynomial f is a multiple of v^p - u^q. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export SSS Recurrences Descent.

Section Exponentials.

Variables k u v : C.

(** These are in proportion to sin alpha, sin beta and sin (alpha + beta). *)
Definition first_side : C := k * v * (u^2 - 1).
Definition second_side : C := k * u * (v^2 - 1).
Definition third_side : C := k * (u^2 * v^2 - 1).

(** ac/v and bc/u: a root of each recurrence. *)
Definition root_p : C := k * (u^2 - 1) * third_side.
Definition root_q : C := k * (v^2 - 1) * third_side.

Definition left_factor (p q : nat) : C := if Nat.even p then u - 1 else if Nat.even q then v - 1 else 1.

Definition right_factor (p q : nat) : C :=
  root_p ^ Nat.div2 p * root_q ^ Nat.div2 q * if (Nat.even p || Nat.even q)%bool then 1 else k * (u * v + 1).

Theorem f_by_exponentials : forall p q, (Nat.even p && Nat.even q)%bool = false ->
  left_factor p q * f_ p q first_side second_side third_side = right_factor p q * (v^p - u^q).
Proof.
  refine (grid_induction _ _ _ _).
  - sixteen_cases; try discriminate; intros _; expand_f;
      cbv [left_factor right_factor root_p root_q first_side second_side third_side Nat.even Nat.div2 orb]; ring.
  - intros p q IH0 IH2 parity. rewrite f_step_q.
    apply (same_difference ((second_side^2 + third_side^2 - first_side^2) ** IH2 parity
                            +++ - (second_side^2 * third_side^2) ** IH0 parity)).
    cbv [next_value left_factor right_factor]. cbn [Nat.add Nat.even Nat.div2 Cpow].
    generalize (f_ p q first_side second_side third_side), (f_ p (S (S q)) first_side second_side third_side),
      (root_p ^ Nat.div2 p), (root_q ^ Nat.div2 q). intros.
    cbv [root_q first_side second_side third_side]. ring.
  - intros p q IH0 IH2 parity. rewrite f_step_p.
    apply (same_difference ((first_side^2 + third_side^2 - second_side^2) ** IH2 parity
                            +++ - (first_side^2 * third_side^2) ** IH0 parity)).
    cbv [next_value left_factor right_factor]. cbn [Nat.add Nat.even Nat.div2 Cpow].
    generalize (f_ p q first_side second_side third_side), (f_ (S (S p)) q first_side second_side third_side),
      (root_p ^ Nat.div2 p), (root_q ^ Nat.div2 q). intros.
    cbv [root_p first_side second_side third_side]. ring.
Qed.

Lemma both_factors_nonzero p q :
  first_side <> 0 -> second_side <> 0 -> third_side <> 0 -> left_factor p q <> 0 /\ right_factor p q <> 0.
Proof.
  intros [[? _]%factors_nonzero of_u]%factors_nonzero [_ of_v]%factors_nonzero third.
  assert (u - 1 <> 0) by (contradict of_u; follows ((u + 1) ** of_u)).
  assert (v - 1 <> 0) by (contradict of_v; follows ((v + 1) ** of_v)).
  assert (u * v + 1 <> 0) by (contradict third; unfold third_side; follows (k * (u * v - 1) ** third)).
  unfold left_factor, right_factor, root_p, root_q. destruct (Nat.even p), (Nat.even q); cbn [orb]; is_nonzero.
Qed.

End Exponentials.

Lemma sides_by_exponentials a b c alpha beta gamma :
  imaginary_triangle a b c alpha beta gamma -> Delta a b c <> 0 ->
  exists k, a = first_side k (cis alpha) (cis beta) /\ b = second_side k (cis alpha) (cis beta) /\
            c = third_side k (cis alpha) (cis beta).
Proof.
  intros triangle area. assert (sine : Csin alpha <> 0).
  { contradict area. rewrite (Delta_by_sine _ _ _ _ _ _ triangle), area. ring. }
  destruct triangle as ([_ sin_gamma]%angle_sum & _ & to_beta & _ & to_gamma). rewrite <- Csin_add in sin_gamma.
  assert (exists r, a = r * Csin alpha) as [r ->] by (exists (a / Csin alpha); field; exact sine).
  replace b with (r * Csin beta) by (apply (cancel_equal _ _ _ sine); follows to_beta).
  replace c with (r * Csin gamma) by (apply (cancel_equal _ _ _ sine); follows (eq_sym to_gamma)).
  exists (- r * Ci / (2 * cis alpha * cis beta)). rewrite sin_gamma, !Csin_cis, cis_add.
  unfold first_side, second_side, third_side. repeat split; field; is_nonzero.
Qed.

Lemma in_ratio_iff p q alpha beta : in_ratio p q alpha beta <-> cis beta ^ p = cis alpha ^ q.
Proof. unfold in_ratio. rewrite congruent_cis, !cis_multiple. split; auto. Qed.

Theorem in_ratio_iff_on_curve p q a b c alpha beta gamma :
  ratio p q -> imaginary_triangle a b c alpha beta gamma -> a * b * c * Delta a b c <> 0 ->
  in_ratio p q alpha beta <-> f_ p q a b c = 0.
Proof.
  intros coprime triangle [[[first second]%factors_nonzero third]%factors_nonzero area]%factors_nonzero.
  destruct (sides_by_exponentials _ _ _ _ _ _ triangle area) as (k & -> & -> & ->).
  destruct (both_factors_nonzero _ _ _ p q first second third) as [left right].
  pose proof (f_by_exponentials k (cis alpha) (cis beta) p q (not_both_even _ _ coprime)) as factored.
  rewrite in_ratio_iff. split; intros E; rewrite E in factored.
  - apply (cancel _ _ left). follows factored.
  - apply (cancel_equal _ _ _ right). follows (eq_sym factored).
Qed.

(** ** The common measure theta *)

Lemma common_measure : forall p q, ratio p q ->
  forall u v, u <> 0 -> v <> 0 -> v ^ p = u ^ q -> exists z, z <> 0 /\ u = z ^ p /\ v = z ^ q.
Proof.
  refine (ratio_induction _ _ _ _).
  - intros u v ? _ same. exists u. repeat split; [assumption | ring | follows same].
  - intros p q IH u v ? ? ?. destruct (IH v u) as (z & ? & ? & ?); eauto.
  - intros p r _ IH u v ? not_zero same.
    assert (exists w, v = u * w) as [w ->] by (exists (v / u); field; assumption).
    destruct (IH u w) as (z & ? & -> & ->); [assumption | apply (factors_nonzero _ _ not_zero) | |].
    + rewrite Cpow_mul, Cpow_add in same. apply (cancel_equal (u ^ p)); [is_nonzero | exact same].
    + exists z. rewrite Cpow_add. auto.
Qed.

Theorem in_ratio_is_parametrized p q a b c alpha beta gamma :
  ratio p q -> imaginary_triangle a b c alpha beta gamma -> a * b * c * Delta a b c <> 0 ->
  in_ratio p q alpha beta -> exists t, same_point (Point a b c) (Gamma p q t).
Proof.
  intros coprime triangle [[[first _]%factors_nonzero _]%factors_nonzero area]%factors_nonzero.
  intros (z & [theta <-]%cis_onto & of_alpha & of_beta)%in_ratio_iff%(common_measure _ _ coprime); try is_nonzero.
  destruct (sides_by_exponentials _ _ _ _ _ _ triangle area) as (k & side_a & side_b & side_c).
  rewrite of_alpha, of_beta in *. exists (Ccos theta). rewrite (Gamma_V _ _ _ coprime), same_point_iff.
  set (scale := 2 * Ci * k * cis theta ^ p * cis theta ^ q).
  assert (sides : a = scale * Csin theta * V p (Ccos theta) /\ b = scale * Csin theta * V q (Ccos theta) /\
                  c = scale * Csin theta * V (p + q) (Ccos theta)).
  { assert (each : forall n, scale * Csin theta * V n (Ccos theta) = scale * Csin (of_nat n * theta)).
    { intros n. follows (scale ** proj1 (multiple_angle n theta)). }
    rewrite !each, side_a, side_b, side_c, !Csin_cis, !cis_multiple, Cpow_add.
    unfold scale, first_side, second_side, third_side. repeat split; field [i_squared]; is_nonzero. }
  exists (scale * Csin theta). split; [|exact sides]. rewrite (proj1 sides) in first. apply (factors_nonzero _ _ first).
Qed.

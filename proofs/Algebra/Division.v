(** * Long division in b *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Spans.

(** A form of degree [d] whose degree in b is less than [n]. *)
Definition low_form (d n : nat) : ternary -> Prop := span (fun i j l => i + j + l = d /\ j < n)%nat.

Lemma form_is_low d n f : form d f -> (d < n)%nat -> low_form d n f.
Proof. intros F ?. apply (span_weaken _ _ _ F). lia. Qed.

Lemma low_is_form d n f : low_form d n f -> form d f.
Proof. intros F. apply (span_weaken _ _ _ F). lia. Qed.

Lemma low_form_in_b d n f a c : low_form d n f -> below n (fun b => f a b c).
Proof.
  induction 1 as [|k i j l f [_ less] _ IH | f f' _ IH same].
  - apply below_zero.
  - pose proof (below_weaken _ _ _ (below_power j) less) as power.
    apply (below_ext _ _ _ (below_combine (k * a^i * c^l) _ _ _ power IH)). intros. ring.
  - apply (below_ext _ _ _ IH). auto.
Qed.

(** The coefficient of b^d in a form of degree d is its value at (0, 1, 0). *)
Lemma form_without_top d f : form d f -> low_form d d (fun a b c => f a b c - f 0 1 0 * b ^ d).
Proof.
  induction 1 as [|k i j l f degree _ IH | f f' _ IH same].
  - same_as (span_zero (fun i j l => i + j + l = d /\ j < d)%nat).
  - destruct (Nat.eq_dec j d) as [-> | other].
    + assert (i = 0 /\ l = 0)%nat as [-> ->] by lia. same_as IH. rewrite Cpow_one. ring.
    + eapply span_ext; [apply (span_term _ k i j l); [lia | exact IH]|].
      intros. destruct i, l; [lia | cbn [Cpow]; ring ..].
  - same_as IH. rewrite !same. ring.
Qed.

Section Divisor.

Variables (n : nat) (g : ternary).
Hypothesis G : form n g.
Hypothesis top : g 0 1 0 <> 0.

(** f = g h + r, where r has degree less than n in b. *)
Definition reduces (d : nat) (f : ternary) : Prop :=
  exists h r, form (d - n) h /\ low_form d n r /\ forall a b c, f a b c = g a b c * h a b c + r a b c.

Lemma reduces_sum d A f :
  span A f -> (forall k i j l, A i j l -> reduces d (fun a b c => k * a^i * b^j * c^l)) -> reduces d f.
Proof.
  intros F monomials.
  induction F as [|k i j l f allowed _ (h & r & H & R & split) | f f' _ (h & r & H & R & split) same].
  - exists (fun _ _ _ => 0), (fun _ _ _ => 0). repeat split; try apply span_zero. intros. ring.
  - destruct (monomials k i j l allowed) as (h' & r' & H' & R' & split').
    exists (fun a b c => h' a b c + h a b c), (fun a b c => r' a b c + r a b c).
    repeat split; try (apply span_add; assumption). intros. rewrite split, split'. ring.
  - exists h, r. repeat split; congruence.
Qed.

(** Subtracting a multiple of g lowers the power of b. *)
Lemma reduces_monomial d j : forall k i l,
  (i + j + l = d)%nat -> reduces d (fun a b c => k * a^i * b^j * c^l).
Proof.
  induction j as [j lower] using lt_wf_ind. intros k i l degree.
  destruct (Nat.lt_ge_cases j n) as [low | high].
  - exists (fun _ _ _ => 0), (fun a b c => k * a^i * b^j * c^l).
    repeat split; [apply span_zero | apply span_monomial; lia | intros; ring].
  - set (lead := fun a b c => k / g 0 1 0 * a^i * b^(j - n) * c^l).
    assert (Lead : low_form (d - n) (S (j - n)) lead) by (apply span_monomial; lia).
    assert (Rest : low_form d j (fun a b c => lead a b c * (g a b c - g 0 1 0 * b ^ n))).
    { apply (span_mul _ _ _ _ _ Lead (form_without_top _ _ G)). lia. }
    destruct (reduces_sum d _ _ Rest) as (h & r & H & R & split); [intros; apply lower; lia|].
    exists (fun a b c => lead a b c - h a b c), (fun a b c => - (1) * r a b c). repeat split.
    + exact (form_sub _ _ _ (low_is_form _ _ _ Lead) H).
    + apply span_scale, R.
    + intros a b c. apply (same_difference (- (1) ** split a b c)).
      unfold lead. replace j with (j - n + n)%nat at 1 by lia. rewrite Cpow_add. field. exact top.
Qed.

Theorem division d f : form d f -> reduces d f.
Proof. intros F. apply (reduces_sum d _ _ F). intros. apply reduces_monomial. assumption. Qed.

End Divisor.

(** The lines c = mu a with 0 < mu < 1 determine a form. *)
Lemma zero_on_lines d f :
  form d f -> (forall mu, (0 < mu < 1)%R -> forall b, f 1 b (of_real mu) = 0) -> forall a b c, f a b c = 0.
Proof.
  intros F zero a b c. assert (chart : forall y z, f 1 y z = 0).
  { intros y. apply (zero_on_interval _ 0 1); [apply (span_along _ f _ _ _ F); is_univariate | lra | auto]. }
  revert a. apply (zero_off_point _ 0); [apply (span_along _ f _ _ _ F); is_univariate|].
  intros a ?. transitivity (f (a * 1) (a * (b / a)) (a * (c / a))); [f_equal; field; assumption|].
  rewrite (form_homogeneous d), chart by exact F. ring.
Qed.

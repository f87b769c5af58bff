(** * The area K: equations (1) and (3) *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Laws.

Theorem area_and_Delta a b c alpha beta gamma :
  imaginary_triangle a b c alpha beta gamma ->
  let K := b*c * Csin alpha / 2 in
  K = a*c * Csin beta / 2 /\ K = a*b * Csin gamma / 2 /\ Delta a b c = 2^4 * K^2 /\ (K = 0 <-> Delta a b c = 0).
Proof.
  intros triangle K. destruct (areas_agree _ _ _ _ _ _ triangle) as [<- <-].
  assert (square : Delta a b c = 2^4 * K^2).
  { rewrite (Delta_by_sine _ _ _ _ _ _ triangle). unfold K. field. is_nonzero. }
  repeat split; [exact square | |]; rewrite square.
  - intros ->. ring.
  - intros zero. apply (Cpow_zero _ 2), (cancel (2^4)); [is_nonzero | exact zero].
Qed.

Theorem Delta_by_semiperimeter a b c :
  let s := (a + b + c) / 2 in Delta a b c = 2^4 * s * (s - a) * (s - b) * (s - c).
Proof. unfold Delta. cbv zeta. field. is_nonzero. Qed.

Theorem printed_factor_fails :
  exists a b c, let s := (a + b + c) / 2 in Delta a b c <> 2^2 * s * (s - a) * (s - b) * (s - c).
Proof.
  exists 2, 2, 2. cbv zeta. replace ((2 + 2 + 2) / 2) with (2 + 1) by (field; is_nonzero). unfold Delta. is_nonzero.
Qed.

Theorem three_zero_sines alpha beta :
  Csin alpha = 0 /\ Csin beta = 0 /\ Csin (alpha + beta) = 0 <->
  (congruent alpha 0 \/ congruent alpha Cpi) /\ (congruent beta 0 \/ congruent beta Cpi).
Proof. rewrite <- !zero_sine, Csin_add. split; [tauto | intros [-> ->]; repeat split; ring]. Qed.

(** ** Equation (3), in which r and s are the two square roots *)

Section Roots.

Variables a b c K r s : C.
Hypotheses (first : a <> 0) (second : b <> 0) (third : c <> 0) (area : K <> 0).
Hypotheses (r_squared : r^2 = 1 - (2*K/(b*c))^2) (s_squared : s^2 = 1 - (2*K/(a*c))^2).

Lemma without_fractions : 2*K/(a*c) * r + 2*K/(b*c) * s = 2*K/(a*b) <-> b * r + a * s = c.
Proof.
  split; intros equation.
  - apply (cancel_equal (2*K)); [is_nonzero|]. apply (same_difference (a*b*c ** equation)). field. is_nonzero.
  - apply (same_difference (2*K/(a*b*c) ** equation)). field. is_nonzero.
Qed.

Theorem roots_are_determined :
  2*K/(a*c) * r + 2*K/(b*c) * s = 2*K/(a*b) <->
  Delta a b c = 2^4 * K^2 /\ 2*b*c * r = b^2 + c^2 - a^2 /\ 2*a*c * s = a^2 + c^2 - b^2.
Proof.
  assert (of_r : (b*c*r)^2 = (b*c)^2 - (2*K)^2) by (apply (same_difference ((b*c)^2 ** r_squared)); field; is_nonzero).
  assert (of_s : (a*c*s)^2 = (a*c)^2 - (2*K)^2) by (apply (same_difference ((a*c)^2 ** s_squared)); field; is_nonzero).
  rewrite without_fractions. split.
  - intros base. assert (cosine : 2*b*c * r = b^2 + c^2 - a^2).
    { apply (cancel_equal (c^2)); [is_nonzero|]. follows (of_r +++ - (1) ** of_s +++ c^2 * (c - b*r + a*s) ** base). }
    repeat split.
    + unfold Delta. follows ((2*b*c*r + b^2 + c^2 - a^2) ** cosine +++ - (2*2) ** of_r).
    + exact cosine.
    + follows (2*c ** base +++ - (1) ** cosine).
  - intros (_ & one & other). apply (cancel_equal (2*c)); [is_nonzero | follows (one +++ other)].
Qed.

End Roots.

Theorem roots_are_cosines a b c alpha beta gamma :
  imaginary_triangle a b c alpha beta gamma -> a * b * c * Delta a b c <> 0 ->
  let K := b*c * Csin alpha / 2 in
  forall r s,
    r^2 = 1 - (2*K/(b*c))^2 /\ s^2 = 1 - (2*K/(a*c))^2 /\ 2*K/(a*c) * r + 2*K/(b*c) * s = 2*K/(a*b) <->
    r = Ccos alpha /\ s = Ccos beta.
Proof.
  intros triangle [[[first second]%factors_nonzero third]%factors_nonzero area]%factors_nonzero K r s.
  destruct (area_and_Delta _ _ _ _ _ _ triangle) as (by_beta & _ & square & flat). fold K in by_beta, square, flat.
  assert (not_flat : K <> 0) by tauto.
  pose proof (twice_cosine _ _ _ _ _ _ triangle) as cos_alpha.
  pose proof (twice_cosine _ _ _ _ _ _ (rotate _ _ _ _ _ _ triangle)) as cos_beta.
  split.
  - intros (of_r & of_s & (_ & one & other)%roots_are_determined); trivial. split.
    + apply (cancel_equal (2*b*c)); [is_nonzero | congruence].
    + apply (cancel_equal (2*a*c)); [is_nonzero | follows (other +++ - (1) ** cos_beta)].
  - intros [-> ->].
    assert (of_r : Ccos alpha ^ 2 = 1 - (2*K/(b*c))^2) by (unfold K; field [(Csin_squared alpha)]; is_nonzero).
    assert (of_s : Ccos beta ^ 2 = 1 - (2*K/(a*c))^2) by (rewrite by_beta; field [(Csin_squared beta)]; is_nonzero).
    repeat split; trivial. apply roots_are_determined; trivial. repeat split; trivial. follows cos_beta.
Qed.

(** * The list of terms that Coq computes is f_{p,q}

    It is so on real sides, and polynomials that agree there agree everywhere. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Import Terms Reflection.
From PQTri Require Export Equation Coefficients.

Lemma complex_value_on_reals terms a b c :
  complex_value terms (of_real a) (of_real b) (of_real c) = of_real (value terms a b c).
Proof.
  induction terms as [|[n i j k] rest IH]; [reflexivity|]. cbn [complex_value value term_value].
  rewrite IH, !of_real_pow, <- !of_real_mul. by_parts; ring.
Qed.

Lemma complex_value_polynomial terms : span (fun _ _ _ => True) (complex_value terms).
Proof. induction terms as [|[n i j k] rest IH]; [apply span_zero | exact (span_term _ _ _ _ _ _ I IH)]. Qed.

Lemma zero_on_reals A f :
  span A f -> (forall a b c, f (of_real a) (of_real b) (of_real c) = 0) -> forall a b c, f a b c = 0.
Proof.
  intros F real a b c.
  revert a. apply (zero_on_interval _ 0 1); [apply (span_along _ f _ _ _ F); is_univariate | lra | intros a _].
  revert b. apply (zero_on_interval _ 0 1); [apply (span_along _ f _ _ _ F); is_univariate | lra | intros b _].
  revert c. apply (zero_on_interval _ 0 1); [apply (span_along _ f _ _ _ F); is_univariate | lra | intros c _].
  apply real.
Qed.

Lemma equal_on_reals f g :
  span (fun _ _ _ => True) f -> span (fun _ _ _ => True) g ->
  (forall a b c, f (of_real a) (of_real b) (of_real c) = g (of_real a) (of_real b) (of_real c)) ->
  forall a b c, f a b c = g a b c.
Proof.
  intros F G real a b c. apply difference_zero, (zero_on_reals _ _ (span_sub _ _ _ F G)). intros. rewrite real. ring.
Qed.

Lemma terms_are_f p q : ratio p q -> complex_value (F_terms p q) = f_ p q.
Proof.
  intros coprime. apply ternary_ext, equal_on_reals;
    [apply complex_value_polynomial | apply (span_weaken _ _ _ (f_form _ _ coprime)); trivial |].
  intros. rewrite complex_value_on_reals, f_extends_F, F_terms_value. reflexivity.
Qed.

Theorem terms_are_implicit p q :
  ratio p q ->
  let f := complex_value (F_terms p q) in implicit_equation p q f /\ form (p + q - 1) f /\ irreducible f.
Proof. intros coprime. rewrite (terms_are_f _ _ coprime). cbv zeta. auto using f_is_implicit, f_form, f_irreducible. Qed.

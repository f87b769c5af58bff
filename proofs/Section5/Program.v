(** * The program [recursion] returns f_{p,q} *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Export Word.
From PQTri Require Import Reflection Computed Terms.
Import ListNotations.
Local Open Scope C_scope.

(** ** The arithmetic of lists of terms *)

Lemma merge_sum f g a b c : complex_value (merge f g) a b c = complex_value f a b c + complex_value g a b c.
Proof.
  apply (equal_on_reals _ _ (complex_value_polynomial _) (span_add _ _ _ (complex_value_polynomial f) (complex_value_polynomial g))).
  intros. rewrite !complex_value_on_reals, merge_value. by_parts; ring.
Qed.

Lemma product_product f g a b c : complex_value (product f g) a b c = complex_value f a b c * complex_value g a b c.
Proof.
  apply (equal_on_reals _ _ (complex_value_polynomial _)
           (span_mul _ _ _ _ _ (complex_value_polynomial f) (complex_value_polynomial g) (fun _ _ _ _ _ _ _ _ => I))).
  intros. rewrite !complex_value_on_reals, product_value. by_parts; ring.
Qed.

Lemma termwise_value image u a b c (total : list term -> C) :
  total [] = 0 -> (forall t f, total (t :: f) = u * complex_value (image t) a b c + total f) ->
  forall f, u * complex_value (termwise image f) a b c = total f.
Proof.
  intros empty terms. induction f as [|t f IH]; [rewrite empty; cbn; ring|].
  rewrite terms, <- IH. unfold termwise. cbn [fold_right]. rewrite merge_sum. ring.
Qed.

Lemma of_integer_mul m n : of_real (IZR (m * n)) = of_real (IZR m) * of_real (IZR n).
Proof. rewrite mult_IZR. apply of_real_mul. Qed.

(** ** The substitutions *)

Lemma after_heron_value f a b c : complex_value (after_heron f) a b c = after (complex_value f) heron a b c.
Proof.
  apply (cancel_equal 1 _ _ one_nonzero). apply_maps.
  apply (termwise_value _ 1 a b c (fun f => 1 * complex_value f (a * c) (b^2 - a^2) (b * c))); [cbn; ring|].
  intros [n i j k] rest. cbn [complex_value]. generalize (complex_value rest (a * c) (b^2 - a^2) (b * c)). intros others.
  assert (powers : forall g m, complex_value (Nat.iter m (product [T 1 0 2 0; T (-1) 2 0 0]) g) a b c
                               = (b^2 - a^2) ^ m * complex_value g a b c).
  { induction m as [|m IH]; [cbn [Nat.iter nat_rect Cpow]; ring|].
    change (Nat.iter (S m) ?step g) with (step (Nat.iter m step g)). rewrite product_product, IH.
    replace (complex_value [_; _] a b c) with (b^2 - a^2) by (by_parts; ring). cbn [Cpow]. ring. }
  rewrite powers. cbn [complex_value]. rewrite Nnat.N2Nat.inj_add, Cpow_add, !Cpow_mul. ring.
Qed.

Lemma after_swap_value f a b c : complex_value (after_swap f) a b c = - complex_value f b a c.
Proof.
  enough (opposite : - (1) * complex_value (after_swap f) a b c = complex_value f b a c) by follows (- (1) ** opposite).
  apply (termwise_value _ _ a b c (fun f => complex_value f b a c)); [reflexivity|].
  intros [n i j k] rest. cbn [complex_value].
  replace (of_real (IZR (- n))) with (- of_real (IZR n)) by (rewrite opp_IZR; by_parts; ring). ring.
Qed.

(** ** The divisions *)

Section Division.

Variable e : Z.
Let root : C := of_real (IZR e).

Lemma term_division a b c k j : forall n i,
  (b - root * a) * complex_value (term_quotient e n i j k) a b c
  = of_real (IZR n) * a ^ N.to_nat i * (b ^ j - (root * a) ^ j) * c ^ N.to_nat k.
Proof.
  induction j as [|j IH]; intros n i; cbn [term_quotient complex_value Cpow]; [ring|].
  specialize (IH (e * n)%Z (N.succ i)). rewrite of_integer_mul, Nnat.N2Nat.inj_succ in IH. fold root in IH.
  rewrite Nnat.Nat2N.id. cbn [Cpow] in IH. follows IH.
Qed.

Lemma division_with_remainder f a b c :
  (b - root * a) * complex_value (divided e 1 f) a b c = complex_value f a b c - complex_value f a (root * a) c.
Proof.
  apply (termwise_value _ _ a b c (fun f => complex_value f a b c - complex_value f a (root * a) c)); [cbn; ring|].
  intros [n i j k] rest. rewrite term_division. cbn [complex_value]. ring.
Qed.

(** If (b - e a)^m divides f, the program finds the quotient. *)
Lemma exact_division f m : forall d g,
  form d g -> (forall a b c, complex_value f a b c = (b - root * a) ^ m * g a b c) ->
  forall a b c, complex_value (divided e m f) a b c = g a b c.
Proof.
  induction m as [|m IH]; intros d g G multiple a b c;
    [rewrite (multiple a b c : complex_value (divided e 0 f) a b c = _); cbn [Cpow]; ring|].
  assert (last : forall a b c, complex_value (divided e m f) a b c = (b - root * a) * g a b c).
  { apply (IH (S d)); [is_form | intros; rewrite multiple; cbn [Cpow]; ring]. }
  apply difference_zero. revert b. apply (zero_off_point _ (root * a)).
  - apply polynomial_sub; [apply (span_along _ _ _ _ _ (complex_value_polynomial _)) | apply (span_along _ _ _ _ _ G)];
      is_univariate.
  - intros b ?. apply (cancel (b - root * a)); [auto using difference_zero|].
    pose proof (division_with_remainder (divided e m f) a b c) as division. rewrite !last in division.
    change (divided e (S m) f) with (divided e 1 (divided e m f)). follows division.
Qed.

End Division.

(** ** The word *)

Definition computes (letters : list letter) (p q : nat) : Prop :=
  ratio p q /\ exists f, apply_word letters = (p, q, f) /\ complex_value f = f_ p q.

Lemma computes_start : computes [] 1 1.
Proof.
  split; [apply ratio_one; lia|]. eexists. split; [reflexivity|]. apply ternary_ext. intros. expand_f. by_parts; ring.
Qed.

Lemma computes_H letters p r : computes letters p r -> computes (Letter_H :: letters) p (p + r).
Proof.
  intros (coprime & f & run & value). pose proof (f_form _ _ (ratio_add _ _ coprime)) as new.
  split; [apply ratio_add, coprime|]. eexists. split; [unfold apply_word in *; cbn [fold_right]; rewrite run; reflexivity|].
  apply ternary_ext, (exact_division _ _ _ _ _ new). eapply exact_division; [is_form|]. intros a b c.
  rewrite after_heron_value, value, (heron_identity _ _ _ _ _ coprime), !Nat.div2_div.
  replace (b - of_real (-1) * a) with (b + a) by (by_parts; ring). change (of_real 1) with 1.
  replace (b - 1 * a) with (b - a) by ring. ring.
Qed.

Lemma computes_S letters p q : computes letters p q -> computes (Letter_S :: letters) q p.
Proof.
  intros (coprime & f & run & value). split; [apply ratio_swap, coprime|].
  eexists. split; [unfold apply_word in *; cbn [fold_right]; rewrite run; reflexivity|].
  apply ternary_ext. intros. rewrite after_swap_value, value. symmetry. apply f_swap.
Qed.

Theorem recursion_is_f p q : ratio p q -> complex_value (recursion p q) = f_ p q.
Proof.
  intros coprime. unfold recursion.
  destruct (word_induction computes computes_start computes_H computes_S _ _ _ (quotients_are_euclid p q p coprime (le_n _)))
    as (_ & f & -> & value); [apply coprime | exact value].
Qed.

(** * Sums, products and substitutions of polynomials in a, b, c *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Univariate Forms.

Implicit Types A B : nat -> nat -> nat -> Prop.

Lemma ternary_ext (f g : ternary) : (forall a b c, f a b c = g a b c) -> f = g.
Proof. intros same. extensionality a. extensionality b. extensionality c. apply same. Qed.

(** Replaces the goal [span A f] by the fact [F], whose function is equal to f by [ring]. *)
Ltac same_as F := eapply span_ext; [exact F | intros; cbv beta; try ring].

Lemma span_weaken A B f : span A f -> (forall i j l, A i j l -> B i j l) -> span B f.
Proof. intros sum more. induction sum; eauto using span. Qed.

Lemma span_monomial A k i j l : A i j l -> span A (fun a b c => k * a^i * b^j * c^l).
Proof. intros allowed. same_as (span_term A k i j l _ allowed (span_zero A)). Qed.

Lemma span_combine A u f g : span A f -> span A g -> span A (fun a b c => u * f a b c + g a b c).
Proof.
  intros F G. induction F as [|k i j l f allowed _ IH | f f' _ IH same].
  - same_as G.
  - same_as (span_term A (u * k) i j l _ allowed IH).
  - same_as IH. rewrite same. ring.
Qed.

Lemma span_add A f g : span A f -> span A g -> span A (fun a b c => f a b c + g a b c).
Proof. intros F G. same_as (span_combine A 1 _ _ F G). Qed.

Lemma span_sub A f g : span A f -> span A g -> span A (fun a b c => f a b c - g a b c).
Proof. intros F G. same_as (span_combine A (- (1)) _ _ G F). Qed.

Lemma span_scale A u f : span A f -> span A (fun a b c => u * f a b c).
Proof. intros F. same_as (span_combine A u _ _ F (span_zero A)). Qed.

(** A substitution, with a factor [M], is known once it is known on monomials. *)
Lemma span_substitute A B f (M X Y Z : ternary) :
  span A f ->
  (forall i j l, A i j l -> span B (fun a b c => M a b c * (X a b c ^ i * Y a b c ^ j * Z a b c ^ l))) ->
  span B (fun a b c => M a b c * f (X a b c) (Y a b c) (Z a b c)).
Proof.
  intros F monomials. induction F as [|k i j l f allowed _ IH | f f' _ IH same].
  - same_as (span_zero B).
  - same_as (span_combine B k _ _ (monomials _ _ _ allowed) IH).
  - same_as IH. rewrite same. ring.
Qed.

Lemma span_mul A B (P : nat -> nat -> nat -> Prop) f g :
  span A f -> span B g ->
  (forall i j l i' j' l', A i j l -> B i' j' l' -> P (i + i') (j + j') (l + l'))%nat ->
  span P (fun a b c => f a b c * g a b c).
Proof.
  intros F G sums.
  apply (span_substitute B P g f (fun a _ _ => a) (fun _ b _ => b) (fun _ _ c => c) G).
  intros i' j' l' second.
  eapply span_ext; [apply (span_substitute A P f (fun a b c => a^i' * b^j' * c^l')
                             (fun a _ _ => a) (fun _ b _ => b) (fun _ _ c => c) F) | intros; cbv beta; ring].
  intros i j l first. same_as (span_monomial P 1 _ _ _ (sums _ _ _ _ _ _ first second)).
  rewrite !Cpow_add. ring.
Qed.

Lemma span_empty A f : span A f -> (forall i j l, ~ A i j l) -> forall a b c, f a b c = 0.
Proof. intros F none a b c. induction F; [reflexivity | edestruct none; eassumption | congruence]. Qed.

Lemma span_along A f x y z :
  span A f -> polynomial x -> polynomial y -> polynomial z ->
  polynomial (fun t => f (x t) (y t) (z t)).
Proof.
  intros F ? ? ?. induction F as [| | f f' _ IH same]; try is_univariate.
  apply (polynomial_ext _ _ IH). auto.
Qed.

(** Restrict both to the line through a point where one is not zero and any other point. *)
Lemma cancel_polynomial A B f g :
  span A f -> span B g -> nonzero f -> (forall a b c, f a b c * g a b c = 0) -> forall a b c, g a b c = 0.
Proof.
  intros F G (x & y & z & value) product a b c.
  pose (on_line (h : ternary) t := h (x + t * (a - x)) (y + t * (b - y)) (z + t * (c - z))).
  destruct (no_zero_divisors (on_line f) (on_line g)) as [zero | zero].
  1, 2: eapply span_along; [eassumption | is_univariate ..].
  - intros t. apply product.
  - contradict value. rewrite <- (zero 0). unfold on_line. f_equal; ring.
  - rewrite <- (zero 1). unfold on_line. f_equal; ring.
Qed.

(** ** Forms *)

Lemma form_constant k : form 0 (fun _ _ _ => k).
Proof. same_as (span_monomial (fun i j l => i + j + l = 0)%nat k 0 0 0 eq_refl). Qed.

Lemma form_variables : form 1 (fun a _ _ => a) /\ form 1 (fun _ b _ => b) /\ form 1 (fun _ _ c => c).
Proof.
  pose proof (span_monomial (fun i j l => i + j + l = 1)%nat 1) as monomial. repeat split.
  - same_as (monomial 1 0 0 eq_refl)%nat.
  - same_as (monomial 0 1 0 eq_refl)%nat.
  - same_as (monomial 0 0 1 eq_refl)%nat.
Qed.

Lemma form_mul m n d f g :
  form m f -> form n g -> d = (m + n)%nat -> form d (fun a b c => f a b c * g a b c).
Proof. intros F G ->. apply (span_mul _ _ _ _ _ F G). lia. Qed.

Lemma form_pow m n d f : form m f -> d = (n * m)%nat -> form d (fun a b c => f a b c ^ n).
Proof.
  intros F ->. induction n as [|n IH]; [exact (form_constant 1) | exact (form_mul _ _ _ _ _ F IH eq_refl)].
Qed.

Lemma form_add d f g : form d f -> form d g -> form d (fun a b c => f a b c + g a b c).
Proof. apply span_add. Qed.

Lemma form_sub d f g : form d f -> form d g -> form d (fun a b c => f a b c - g a b c).
Proof. apply span_sub. Qed.

(** Proves that an expression in +, -, * and powers is a form, and finds its degree. *)
Ltac is_form :=
  cbv beta;
  lazymatch goal with
  | |- form _ (fun _ _ _ => 0) => apply span_zero
  | |- form _ (fun _ _ _ => ?k) => apply form_constant
  | |- form _ (fun a b c => @?f a b c + @?g a b c) => apply (form_add _ f g); is_form
  | |- form _ (fun a b c => @?f a b c - @?g a b c) => apply (form_sub _ f g); is_form
  | |- form _ (fun a b c => @?f a b c * @?g a b c) =>
      eapply (form_mul _ _ _ f g); [is_form | is_form | cbn [Nat.add]; try reflexivity; lia]
  | |- form _ (fun a b c => @?f a b c ^ ?n) =>
      eapply (form_pow _ n _ f); [is_form | cbn [Nat.mul Nat.add]; try reflexivity; lia]
  | |- _ => first [eassumption | apply form_variables]
  end.

Lemma form_substitute d n f X Y Z :
  form d f -> form n X -> form n Y -> form n Z ->
  form (d * n) (fun a b c => f (X a b c) (Y a b c) (Z a b c)).
Proof.
  intros F ? ? ?. eapply span_ext; [apply (span_substitute _ _ f (fun _ _ _ => 1) X Y Z F) | intros; cbv beta; ring].
  intros i j l <-. change (form ((i + j + l) * n) (fun a b c => 1 * (X a b c ^ i * Y a b c ^ j * Z a b c ^ l))).
  is_form.
Qed.

Lemma form_homogeneous d f u a b c : form d f -> f (u * a) (u * b) (u * c) = u ^ d * f a b c.
Proof.
  induction 1 as [|k i j l f <- _ IH | f f' _ IH same]; [ring | | rewrite <- !same; exact IH].
  rewrite IH, !Cpow_mul, !Cpow_add. ring.
Qed.

Lemma form_of_degree_zero f a b c : form 0 f -> f a b c = f 0 0 0.
Proof.
  intros F. transitivity (f (0 * a) (0 * b) (0 * c)); [rewrite (form_homogeneous 0 f) by exact F | f_equal]; ring.
Qed.

Lemma degree_unique m n f : form m f -> form n f -> nonzero f -> m = n.
Proof.
  intros M N (a & b & c & value). apply two_pow_injective, (cancel_equal _ _ _ value).
  follows (eq_trans (eq_sym (form_homogeneous m f 2 a b c M)) (form_homogeneous n f 2 a b c N)).
Qed.

Lemma degree_of_product d m n f g h :
  form d f -> nonzero f -> form m g -> form n h -> (forall a b c, f a b c = g a b c * h a b c) ->
  d = (m + n)%nat.
Proof.
  intros F not_zero G H product. apply (degree_unique _ _ _ F); [|exact not_zero].
  same_as (form_mul _ _ _ _ _ G H eq_refl). auto.
Qed.

Lemma not_nonzero f : ~ nonzero f -> forall a b c, f a b c = 0.
Proof. intros zero a b c. apply NNPP. contradict zero. exists a, b, c. exact zero. Qed.

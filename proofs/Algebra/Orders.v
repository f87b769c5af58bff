(** * The order of vanishing at a point *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Spans Maps.

(** No term has degree below [m]. So [deep 0] just says "is a polynomial". *)
Definition deep (m : nat) : ternary -> Prop := span (fun i j l => m <= i + j + l)%nat.

Lemma span_deep A f : span A f -> deep 0 f.
Proof. intros F. apply (span_weaken _ _ _ F). lia. Qed.

Lemma deep_mul m n k f g : deep m f -> deep n g -> (k <= m + n)%nat -> deep k (fun a b c => f a b c * g a b c).
Proof. intros F G ?. apply (span_mul _ _ _ _ _ F G). lia. Qed.

Lemma deep_pow m n f : deep m f -> deep (n * m) (fun a b c => f a b c ^ n).
Proof.
  intros F. induction n as [|n IH]; [exact (span_deep _ _ (form_constant 1)) | apply (deep_mul _ _ _ _ _ F IH); lia].
Qed.

Lemma deep_substitute m n f X Y Z :
  deep m f -> deep n X -> deep n Y -> deep n Z -> deep (m * n) (fun a b c => f (X a b c) (Y a b c) (Z a b c)).
Proof.
  intros F first second third.
  eapply span_ext; [apply (span_substitute _ _ f (fun _ _ _ => 1) X Y Z F) | intros; cbv beta; ring].
  intros i j l ?. apply span_scale.
  eapply deep_mul; [eapply deep_mul; [apply deep_pow; eassumption .. | reflexivity] | apply deep_pow; eassumption | nia].
Qed.

Lemma deep_without_constant f : deep 0 f -> deep 1 (fun a b c => f a b c - f 0 0 0).
Proof.
  induction 1 as [|k i j l f _ _ IH | f g _ IH same].
  - eapply span_ext; [apply span_zero | intros; cbv beta; ring].
  - destruct (Nat.eq_dec (i + j + l) 0).
    + assert (i = 0 /\ j = 0 /\ l = 0)%nat as (-> & -> & ->) by lia. same_as IH.
    + eapply span_ext; [apply (span_term _ k i j l); [lia | exact IH]|].
      intros. destruct i, j, l; [lia | cbn [Cpow]; ring ..].
  - same_as IH. rewrite !same. ring.
Qed.

Lemma deep_at_origin f : deep 1 f -> f 0 0 0 = 0.
Proof.
  induction 1 as [|k i j l f ? _ IH | f g _ IH same]; [reflexivity | | congruence].
  rewrite IH. destruct i, j, l; [lia | cbn [Cpow]; ring ..].
Qed.

(** Proves that an expression in +, -, * and powers is a polynomial. *)
Ltac is_polynomial :=
  cbv beta;
  lazymatch goal with
  | |- deep 0 (fun _ _ _ => ?k) => exact (span_deep _ _ (form_constant k))
  | |- deep 0 (fun a b c => @?f a b c + @?g a b c) =>
      refine ((span_add _ f g : deep 0 f -> deep 0 g -> _) _ _); is_polynomial
  | |- deep 0 (fun a b c => @?f a b c - @?g a b c) =>
      refine ((span_sub _ f g : deep 0 f -> deep 0 g -> _) _ _); is_polynomial
  | |- deep 0 (fun a b c => @?f a b c * @?g a b c) => apply (deep_mul 0 0 0 f g); [is_polynomial .. | lia]
  | |- deep 0 (fun a b c => @?f a b c ^ ?n) => eapply span_deep, (deep_pow 0 n f); is_polynomial
  | |- _ => eapply span_deep; first [eassumption | apply form_variables]
  end.

Lemma order_zero A f P : span A f -> order 0 f P.
Proof. intros F%span_deep. apply (deep_substitute 0 0 _ _ _ _ F); is_polynomial. Qed.

Lemma order_weaken m n f P : order m f P -> (n <= m)%nat -> order n f P.
Proof. intros F ?. apply (span_weaken _ _ _ F). lia. Qed.

Lemma order_one A f P : span A f -> order 1 f P <-> value_at f P = 0.
Proof.
  intros F. assert (shift : value_at f P = f (side_a P + 0) (side_b P + 0) (side_c P + 0)).
  { unfold value_at. f_equal; ring. }
  rewrite shift. split; [exact (deep_at_origin _)|].
  intros zero. same_as (deep_without_constant _ (order_zero _ _ P F)). rewrite zero. ring.
Qed.

Lemma order_ext m f g P : order m f P -> (forall a b c, f a b c = g a b c) -> order m g P.
Proof. intros F same. rewrite <- (ternary_ext f g same). exact F. Qed.

Lemma order_add m f g P : order m f P -> order m g P -> order m (fun a b c => f a b c + g a b c) P.
Proof. apply span_add. Qed.

Lemma order_sub m f g P : order m f P -> order m g P -> order m (fun a b c => f a b c - g a b c) P.
Proof. apply span_sub. Qed.

Lemma order_mul m n k f g P :
  order m f P -> order n g P -> (k <= m + n)%nat -> order k (fun a b c => f a b c * g a b c) P.
Proof. apply deep_mul. Qed.

(** A factor that is not zero at the point does not count: u(P) f = u f - (u - u(P)) f. *)
Lemma order_cancel A B m u f P :
  span A u -> span B f -> value_at u P <> 0 -> order m (fun a b c => u a b c * f a b c) P -> order m f P.
Proof.
  intros Unit F unit. induction m as [|m IH]; intros product; [exact (order_zero _ _ _ F)|].
  assert (change : order 1 (fun a b c => u a b c - value_at u P) P).
  { eapply (order_one (fun i j l => 0 <= i + j + l)%nat); [change (deep 0 (fun a b c => u a b c - value_at u P)); is_polynomial | unfold value_at; ring]. }
  pose proof (order_mul _ _ (S m) _ _ _ change (IH (order_weaken _ m _ _ product (le_S _ _ (le_n m)))) (le_n _)) as error.
  same_as (span_scale _ (1 / value_at u P) _ (order_sub _ _ _ _ product error)). field. exact unit.
Qed.

Lemma order_after A m f Phi P :
  (forall k, span A (after (coordinate k) Phi)) -> order m f (Phi P) -> order m (after f Phi) P.
Proof.
  intros Map F. destruct P as [x y z].
  assert (change : forall k, order 1 (fun a b c => after (coordinate k) Phi a b c - after (coordinate k) Phi x y z) (Point x y z)).
  { intros k. specialize (Map k). eapply order_one; [exact (span_sub _ _ _ (span_deep _ _ Map) (span_deep _ _ (form_constant _)))|].
    unfold value_at. cbn [side_a side_b side_c]. ring. }
  pose proof (deep_substitute m 1 _ _ _ _ F (change One) (change Two) (change Three)) as composite.
  rewrite Nat.mul_1_r in composite. same_as composite.
  unfold after, value_at, coordinate. f_equal; ring.
Qed.

(** The order does not depend on the triple that stands for a point. *)
Lemma order_scaled d m f k P : form d f -> k <> 0 -> order m f (scaled k P) -> order m f P.
Proof.
  intros F nonzero high. apply (order_cancel _ _ m _ f P (form_constant (k ^ d)) F); [unfold value_at; is_nonzero|].
  apply (order_ext m (after f (scaled k))); [|intros; apply form_homogeneous, F].
  apply (order_after (fun i j l => i + j + l = 1)%nat); [|exact high].
  intros []; apply span_scale, form_variables.
Qed.

(** ** Along a curve through the point *)

Lemma order_along m f X Y Z :
  polynomial X -> polynomial Y -> polynomial Z -> order m f (Point (X 0) (Y 0) (Z 0)) ->
  exists h, polynomial h /\ forall t, f (X t) (Y t) (Z t) = t ^ m * h t.
Proof.
  intros (x & ? & at_x)%polynomial_at_zero (y & ? & at_y)%polynomial_at_zero (z & ? & at_z)%polynomial_at_zero.
  assert (general : forall g, deep m g ->
    exists h, polynomial h /\ forall t, g (t * x t) (t * y t) (t * z t) = t ^ m * h t).
  { induction 1 as [|k i j l g high _ (h & ? & IH) | g g' _ (h & ? & IH) same].
    - exists (fun _ => 0). split; [is_univariate | intros; ring].
    - exists (fun t => k * t ^ (i + j + l - m) * x t ^ i * y t ^ j * z t ^ l + h t). split; [is_univariate|].
      intros t. assert (powers : t^i * t^j * t^l = t^m * t^(i + j + l - m)) by (rewrite <- !Cpow_add; f_equal; lia).
      rewrite IH, !Cpow_mul. follows (k * x t ^ i * y t ^ j * z t ^ l ** powers).
    - exists h. split; congruence. }
  intros (h & ? & factored)%general. exists h. split; [assumption|].
  intros t. rewrite <- factored, at_x, at_y, at_z. reflexivity.
Qed.

(** If [weight t] f = t^m [rest t] along a curve, and [rest 0] is not zero, then the order is at most m. *)
Lemma order_at_most m f X Y Z weight rest :
  polynomial X -> polynomial Y -> polynomial Z -> polynomial weight -> polynomial rest ->
  (forall t, weight t * f (X t) (Y t) (Z t) = t ^ m * rest t) -> rest 0 <> 0 ->
  ~ order (S m) f (Point (X 0) (Y 0) (Z 0)).
Proof.
  intros ? ? ? ? ? restriction nonzero (h & ? & factored)%order_along; trivial.
  enough (zero : forall t, rest t - t * (weight t * h t) = 0) by (apply nonzero; follows (zero 0)).
  apply (zero_off_point _ 0); [is_univariate|]. intros t ?. apply (cancel (t ^ m)); [is_nonzero|].
  specialize (restriction t). rewrite factored in restriction. cbn [Cpow] in restriction.
  follows (eq_sym restriction).
Qed.

Lemma multiplicity_unique f P m n : multiplicity f P m -> multiplicity f P n -> m = n.
Proof.
  intros [m_reached m_last] [n_reached n_last].
  destruct (Nat.lt_total m n) as [less | [same | less]]; [|exact same|].
  - destruct m_last. exact (order_weaken _ _ _ _ n_reached less).
  - destruct n_last. exact (order_weaken _ _ _ _ m_reached less).
Qed.

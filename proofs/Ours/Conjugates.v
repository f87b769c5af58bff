(** * The equation of a relation is irreducible over Q

    A factor is a product of some of the P_x. If it has rational coefficients, so has the product
    of the Y - x over the same roots x. *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Import Reflection Computed Primes Descent Resultants.
From PQTri Require Export Irreducible.
Import ListNotations.
Local Open Scope C_scope.

(** ** Polynomials in one variable that take rational values *)

(** It does so at infinitely many rational numbers: at one outside each finite list. *)
Definition often_rational (g : C -> C) : Prop :=
  forall avoided, exists y, ~ In y avoided /\ rational y /\ rational (g y).

Lemma rational_coefficients n : forall g, below n g -> often_rational g ->
  exists u, (forall k, rational (u k)) /\ degree_below n u /\ forall y, g y = row_value n u y.
Proof.
  pose proof (rational_integer 0 : rational 0) as zero.
  induction n as [|n IH]; intros g small often; [exists (fun _ => 0); repeat split; auto|].
  destruct (often []) as (r & _ & ? & ?). destruct (below_factor r _ _ small) as (h & smaller & split).
  destruct (IH h smaller) as (u & rationals & low & value).
  { intros avoided. destruct (often (r :: avoided)) as (y & new & ? & ?). exists y. simpl in new. repeat split; [tauto | trivial |].
    assert (y - r <> 0) by (intros ?%difference_zero; auto).
    replace (h y) with ((g y - g r) / (y - r)) by (rewrite (split y); field; assumption). is_rational. }
  pose (constant k := match k with O => g r | S _ => 0 end).
  exists (fun k => 1 * shifted 0 1 u k - 1 * (r * u k - 1 * constant k)). repeat split.
  - intros k. pose proof (rationals k). pose proof (rationals (k - 1)%nat). by_shifts; destruct k; cbn [constant]; is_rational.
  - intros [|k] ?; [lia|]. rewrite (shifted_degree _ 1 _ low), low by lia. cbn [constant]. ring.
  - intros y. assert (first : degree_below 1 constant) by (intros [|k] ?; [lia | reflexivity]).
    rewrite !row_value_combination, (row_value_shifted 1), (row_value_degree n (S n) u y low), (row_value_degree 1 (S n) _ y first) by lia.
    rewrite <- value, (split y). cbn. ring.
Qed.

Lemma product_zero xs g x : In x xs -> g x = 0 -> product_over xs g = 0.
Proof.
  intros listed zero. induction xs as [|first rest IH]; [contradiction|]. unfold product_over in *. cbn [fold_right].
  destruct listed as [-> | ->%IH]; [rewrite zero|]; ring.
Qed.

Lemma product_over_nonzero xs g : (forall x, In x xs -> g x <> 0) -> product_over xs g <> 0.
Proof. induction xs; intros factors; cbn; [exact one_nonzero | apply product_nonzero; auto with datatypes]. Qed.

Lemma product_degree k xs : below (S (length xs)) (fun y => k * product_over xs (fun x => y - of_real x)).
Proof.
  induction xs as [|x rest IH]; [exact (below_constant (k * 1))|].
  apply (below_ext _ _ _ (below_combine (- of_real x) _ _ _ (below_weaken _ (S (S _)) _ IH (le_S _ _ (le_n _))) (below_shift _ _ IH))).
  intros. unfold product_over. cbn [fold_right]. ring.
Qed.

(** ** Rational points *)

Lemma rational_pow x n : rational x -> rational (x ^ n).
Proof. intros. induction n; cbn [Cpow]; is_rational. Qed.

Lemma rational_value terms a b c : rational a -> rational b -> rational c -> rational (complex_value terms a b c).
Proof.
  intros. induction terms as [|[n i j k] rest IH]; [exact (rational_integer 0)|]. cbn [complex_value].
  auto 6 using rational_add, rational_mul, rational_pow, rational_integer.
Qed.

Lemma zero_on_integers g : polynomial g -> (forall n, g (of_real (IZR n)) = 0) -> forall x, g x = 0.
Proof.
  intros [n small] zero. apply (too_many_roots (fun i => of_real (IZR (Z.of_nat i))) n _ small); [|auto].
  intros i j ? ?%of_real_injective%eq_IZR. lia.
Qed.

Lemma integer_point A f : span A f -> nonzero f -> exists a b c, f (of_real (IZR a)) (of_real (IZR b)) (of_real (IZR c)) <> 0.
Proof.
  intros F (a & b & c & value). apply NNPP. intros none. apply value. clear value.
  revert a. apply zero_on_integers; [apply (span_along _ f _ _ _ F); is_univariate | intros a].
  revert b. apply zero_on_integers; [apply (span_along _ f _ _ _ F); is_univariate | intros b].
  revert c. apply zero_on_integers; [apply (span_along _ f _ _ _ F); is_univariate | intros c].
  apply NNPP. intros ?. apply none. eauto.
Qed.

Section Relation.

Variables p q : nat.
Hypothesis coprime : Nat.gcd p q = 1%nat.

Let M : ternary := fun a b c => (a*c)^p * (b*c)^q.
Let product (xs : list R) : ternary := fun a b c => product_over xs (fun x => P_ p q (of_real x) a b c).
Let inside (x : R) : Prop := (-2 < x < 2)%R.

Lemma product_form xs : form (length xs * (2 * (p + q))) (product xs).
Proof.
  induction xs as [|x rest IH]; [exact (form_constant 1) | exact (form_mul _ _ _ _ _ (any_P_form p q coprime _) IH eq_refl)].
Qed.

Lemma product_nonzero_at_F_0 xs : product xs 0 1 0 <> 0.
Proof. apply product_over_nonzero. intros. apply any_P_misses_F_0, coprime. Qed.

(** So y = 2 - W f^2 / M takes infinitely many values at integer points. *)
Lemma new_value avoided : exists a b c y,
  rational a /\ rational b /\ rational c /\ rational y /\ M a b c <> 0 /\ ~ In y avoided /\
  forall x, P_ p q x a b c = M a b c * (y - x).
Proof.
  assert (exists d g, form d g /\ nonzero g /\ forall a b c, g a b c <> 0 -> M a b c <> 0 /\ forall x, In x avoided -> P_ p q x a b c <> 0)
    as (d & g & G & not_zero & factors).
  { induction avoided as [|x rest (d & g & G & (u & v & w & value) & factors)].
    - eexists _, M. split; [unfold M; is_form|]. split; [exists 1, 1, 1; unfold M; is_nonzero | simpl; tauto].
    - pose proof (any_P_form p q coprime x) as P. eexists _, _. split; [exact (form_mul _ _ _ _ _ P G eq_refl)|]. split.
      + apply NNPP. intros zero. refine (value (cancel_polynomial _ _ _ _ P G _ (not_nonzero _ zero) u v w)).
        exists 0, 1, 0. apply any_P_misses_F_0, coprime.
      + intros a b c [? [? ?]%factors]%factors_nonzero. split; [|intros ? [<- | ?]]; auto. }
  destruct (integer_point _ _ G not_zero) as (i & j & k & [? others]%factors).
  assert (rational (f_ p q (of_real (IZR i)) (of_real (IZR j)) (of_real (IZR k))))
    by (rewrite f_extends_F, <- F_terms_value, <- complex_value_on_reals; apply rational_value; apply rational_integer).
  pose proof (rational_integer i). pose proof (rational_integer j). pose proof (rational_integer k).
  set (a := of_real (IZR i)) in *. set (b := of_real (IZR j)) in *. set (c := of_real (IZR k)) in *.
  set (y := 2 - W complexes p q a b c * f_ p q a b c ^ 2 / M a b c).
  assert (value : forall x, P_ p q x a b c = M a b c * (y - x)) by (intros; unfold P_, y; fold (M a b c); field; assumption).
  exists a, b, c, y. repeat split; trivial; [|intros not_zero_there%others; apply not_zero_there; rewrite value; ring].
  assert (rational (M a b c)) by (apply rational_mul; apply rational_pow; is_rational).
  assert (rational (W complexes p q a b c)) by (expand_W; cbn [Cpow]; destruct (Nat.even p), (Nat.even q); is_rational).
  unfold y. cbn [Cpow]. is_rational.
Qed.

(** A rational factor that has P_x has all the conjugates of P_x too. *)
Lemma rational_factor terms k xs x m :
  k <> 0 -> (forall a b c, complex_value terms a b c = k * product xs a b c) -> Forall inside xs ->
  In x xs -> independent_powers (of_real x) m -> (m <= length xs)%nat.
Proof.
  intros ? factor all listed independent. apply Nat.nlt_ge. intros fewer.
  destruct (rational_coefficients m _ (below_weaken _ _ _ (product_degree k xs) fewer)) as (u & rationals & low & value).
  - intros avoided. destruct (new_value avoided) as (a & b & c & y & ? & ? & ? & ? & ? & ? & of_P). exists y. repeat split; trivial.
    assert (scaled : product xs a b c = M a b c ^ length xs * product_over xs (fun x => y - of_real x)).
    { clear - of_P. unfold product, product_over. induction xs as [|x rest IH]; cbn [fold_right length Cpow]; [|rewrite IH, of_P]; ring. }
    replace (k * _) with (complex_value terms a b c / M a b c ^ length xs) by (rewrite factor, scaled; field; is_nonzero).
    apply rational_mul; [apply rational_value; trivial | apply rational_inv; [|is_nonzero]].
    apply rational_pow, rational_mul; apply rational_pow; is_rational.
  - assert (zero : forall i, (i < m)%nat -> u i = 0).
    { apply (independent u rationals). fold (row_value m u (of_real x)). rewrite <- value, (product_zero _ _ _ listed); ring. }
    assert (nonzero : k * product_over xs (fun x => 2 - of_real x) <> 0).
    { apply product_nonzero, product_over_nonzero; trivial. intros z bound%(proj1 (Forall_forall _ _) all) same%(f_equal re).
      unfold inside in bound. simpl in same. lra. }
    apply nonzero. rewrite value. apply (row_value_degree 0); [|lia]. intros i _. destruct (Nat.lt_ge_cases i m); auto.
Qed.

(** Unique factorization: two factors share out the P_x. *)
Lemma share_out k roots : Forall inside roots -> k <> 0 -> forall m n g h,
  form m g -> form n h -> (forall a b c, g a b c * h a b c = k * product roots a b c) ->
  exists xs ys, (length xs + length ys = length roots)%nat /\ (forall x, In x roots <-> In x xs \/ In x ys) /\
                up_to_scale g (product xs) /\ up_to_scale h (product ys).
Proof.
  intros all ?. induction all as [|x roots bound _ IH]; intros m n g h G H' same.
  - assert (value : g 0 0 0 * h 0 0 0 <> 0) by (rewrite same; cbn; is_nonzero).
    assert (m = 0 /\ n = 0)%nat as [-> ->].
    { enough (0 = m + n)%nat by lia. apply (degree_unique _ _ (fun a b c => g a b c * h a b c)); [|is_form | exists 0, 0, 0; exact value].
      same_as (form_constant (k * 1)). symmetry. apply same. }
    apply factors_nonzero in value as [? ?]. exists [], []. split; [reflexivity|]. split; [tauto|].
    split; [exists (g 0 0 0) | exists (h 0 0 0)]; (split; [assumption|]); intros; cbn; rewrite form_of_degree_zero by assumption; ring.
  - pose proof (any_P_form p q coprime (of_real x)) as P.
    assert (first : forall m n g h, form m g -> form n h -> (forall a b c, g a b c * h a b c = k * product (x :: roots) a b c) ->
              divides (P_ p q (of_real x)) g ->
              exists xs ys, (length xs + length ys = length (x :: roots))%nat /\ (forall z, In z (x :: roots) <-> In z xs \/ In z ys) /\
                            up_to_scale g (product xs) /\ up_to_scale h (product ys)).
    { clear m n g h G H' same. intros m n g h G H' same (e & rest & R & split).
      destruct (IH e n rest h R H') as (xs & ys & count & listed & (l & ? & factor) & ?).
      - eapply (cancel_factor _ _ _ _ _ _ P); [exists 0, 1, 0; apply any_P_misses_F_0, coprime | is_form |
          apply span_scale, product_form |].
        intros a b c. specialize (same a b c). rewrite split in same.
         unfold product, product_over in *. cbn [fold_right] in same. follows same.
      - exists (x :: xs), ys. cbn [length In]. split; [lia|]. split; [intros; rewrite listed; tauto|]. split; [|assumption].
        exists l. split; [assumption|]. intros. rewrite split, factor. unfold product, product_over. cbn [fold_right]. ring. }
    destruct (P_is_prime p q coprime x bound m n g h G H') as [factor | factor]; [| eauto |].
    + eexists _, _. split; [apply (span_scale _ k), (product_form roots)|].
       intros. rewrite same. unfold product, product_over. cbn [fold_right]. ring.
    + destruct (first n m h g H' G) as (ys & xs & ? & listed & ? & ?); [intros; rewrite <- same; ring | exact factor |].
      exists xs, ys. split; [lia|]. split; [intros; rewrite listed|]; tauto.
Qed.

Theorem irreducible_over_Q roots x k g h m n :
  Forall inside roots -> In x roots -> independent_powers (of_real x) (length roots) ->
  k <> 0 -> form m (complex_value g) -> form n (complex_value h) ->
  (forall a b c, complex_value g a b c * complex_value h a b c = k * product roots a b c) -> (m = 0 \/ n = 0)%nat.
Proof.
  intros all listed independent nonzero G H same.
  assert (whole : forall g h xs ys n, (length xs + length ys = length roots)%nat -> incl xs roots -> In x xs ->
            up_to_scale (complex_value g) (product xs) -> up_to_scale h (product ys) -> form n h -> n = 0%nat).
  { clear G H same. intros g' h' xs ys n' count part present (l & l_nonzero & factor) (l' & l'_nonzero & other) H.
    pose proof (rational_factor _ _ _ _ _ l_nonzero factor (incl_Forall part all) present independent).
    destruct ys; [|cbn [length] in count; lia].
    apply (degree_unique _ _ _ H);
       [same_as (form_constant (l' * 1)); symmetry; apply other | exists 0, 0, 0; rewrite other; cbn; is_nonzero]. }
  destruct (share_out k roots all nonzero _ _ _ _ G H same) as (xs & ys & count & shares & first & second).
  apply shares in listed as [present | present];
     [right; apply (whole g _ xs ys n) with (5 := second) | left; apply (whole h _ ys xs m) with (5 := first)];
    trivial; try lia; intros z ?; apply shares; auto.
Qed.

End Relation.

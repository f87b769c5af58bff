(** * Theorem 4, corrected

    The two linear maps change no degree, power or multiplicity, so all comes from the case of Q. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Standard.

Section Map.

Variables L1 L2 : invertible_linear.

Let Phi : plane_map := quadratic L1 L2.
Let lines : index -> ternary := exceptional_line L2.

Lemma quadratic_forms : forall k, form 2 (after (coordinate k) Phi).
Proof.
  intros k. replace (after (coordinate k) Phi) with (after (after (after (coordinate k) (forward L1)) standard_quadratic) (forward L2)).
  - apply form_linear, (form_after 1 2); [apply forward_linear | exact standard_forms].
  - apply ternary_ext. intros. unfold after at 1. rewrite !value_after. reflexivity.
Qed.

(** The same relation, in the coordinates in which the map is Q. *)
Lemma in_standard_coordinates f g (n : index -> nat) :
  (forall k, ~ divides (lines k) g) ->
  (forall a b c, after f Phi a b c
     = lines One a b c ^ n One * lines Two a b c ^ n Two * lines Three a b c ^ n Three * g a b c) ->
  (forall k, ~ divides (coordinate k) (after g (backward L2))) /\
  forall a b c, after (after f (forward L1)) standard_quadratic a b c
                = a ^ n One * b ^ n Two * c ^ n Three * after g (backward L2) a b c.
Proof.
  intros no_line factored. split.
  - intros k. rewrite <- (divides_linear L2), back_and_there. apply no_line.
  - intros a b c. unfold after at 1 3. rewrite value_after.
    pose proof (forward_backward L2 (Point a b c)) as back. destruct (backward L2 (Point a b c)) as [x y z].
    specialize (factored x y z). unfold lines, exceptional_line, after, Phi, quadratic in factored.
    rewrite back in factored. exact factored.
Qed.

Theorem transform_of_curve d f g (m e : index -> nat) :
  form d f -> proper_transform Phi lines f g ->
  (forall k, multiplicity f (inverse_base_point L1 k) (m k)) ->
  (forall k, power_in (inverse_exceptional_line L1 k) f (e k)) ->
  (exists d', form d' g /\ nonzero g /\ (d' + m One + m Two + m Three = 2 * d)%nat) /\
  (forall k, exists n, multiplicity g (base_point L2 k) n /\ (n + m (next k) + m (next (next k)) = d + e k)%nat) /\
  (forall P n, (forall k, value_at (lines k) P <> 0) -> multiplicity g P n <-> multiplicity f (Phi P) n).
Proof.
  intros F%(form_linear L1) ([d' G] & no_line & n & factored) multiplicities powers.
  destruct (in_standard_coordinates f g n no_line factored) as [no_side standard].
  pose proof (form_linear (inverse L2) _ _ G) as G'. cbn [forward inverse] in G'.
  assert (same : forall k, m k = n k).
  { intros k. apply (multiplicity_unique _ _ _ _ (multiplicities k)), multiplicity_linear.
    exact (powers_are_multiplicities _ _ _ _ _ F G' no_side standard k). }
  split; [|split].
  - exists d'. rewrite !same. destruct (standard_degree _ _ _ _ _ F G' no_side standard) as [?%nonzero_after ?]. auto.
  - intros k. rewrite !same. destruct (standard_multiplicity _ _ _ _ _ F G' standard k (e k)) as (found & at_vertex & sum).
    + specialize (powers k). apply (power_linear L1) in powers.
      unfold inverse_exceptional_line in powers. rewrite back_and_there in powers. exact powers.
    + exists found. split; [apply (multiplicity_linear (inverse L2)), at_vertex | exact sum].
  - intros P found off_lines. unfold Phi, quadratic. rewrite <- multiplicity_linear.
    rewrite <- (backward_forward L2 P) at 1. change (backward L2) with (forward (inverse L2)).
    rewrite <- (multiplicity_linear (inverse L2) g (forward L2 P)).
    assert (off : forall k, value_at (coordinate k) (forward L2 P) <> 0) by (intros k; rewrite <- value_after; apply off_lines).
    destruct (forward L2 P) as [x y z]. unfold multiplicity. cbn [forward inverse].
    rewrite !(standard_elsewhere _ _ _ _ _ F G' standard _ x y z (off One) (off Two) (off Three)). reflexivity.
Qed.

(** ** Every curve has one proper transform, and the numbers that Theorem 4 speaks of *)

Theorem proper_transform_unique d f g g' :
  form d f -> proper_transform Phi lines f g -> proper_transform Phi lines f g' -> g = g'.
Proof.
  intros F%(form_linear L1) ([e G%(form_linear (inverse L2))] & no_line & n & factored)
    ([e' G'%(form_linear (inverse L2))] & no_line' & n' & factored').
  destruct (in_standard_coordinates _ _ _ no_line factored) as [no_side standard].
  destruct (in_standard_coordinates _ _ _ no_line' factored') as [no_side' standard'].
  assert (same : forall k, n k = n' k).
  { intros k. eapply multiplicity_unique; eapply powers_are_multiplicities; [exact F | exact G | | | exact F | exact G' | |]; assumption. }
  rewrite <- (back_and_there L2 g), <- (back_and_there L2 g'). f_equal. apply ternary_ext.
  refine (cancel_factor (n One + n Two + n Three) _ _ (fun a b c => a ^ n One * b ^ n Two * c ^ n Three) _ _ _ _ G G' _).
  - is_form.
  - exists 1, 1, 1. is_nonzero.
  - intros. cbn [forward inverse]. rewrite <- standard, !same. apply standard'.
Qed.

Lemma transform_nonzero d f : form d f -> nonzero f -> nonzero (after f Phi).
Proof.
  intros F%(form_linear L1) (i & j & l & present)%(nonzero_linear L1)%(some_occurs _ _ F).
  replace (after f Phi) with (after (after (after f (forward L1)) standard_quadratic) (forward L2))
    by (apply ternary_ext; intros; unfold after at 1; rewrite !value_after; reflexivity).
  eapply nonzero_linear, occurring_is_nonzero, (occurs_after_standard _ _ _ _ _ F). eauto 8.
Qed.

Theorem transform_exists d f :
  form d f -> nonzero f ->
  (exists g, proper_transform Phi lines f g) /\
  (forall k, exists m, multiplicity f (inverse_base_point L1 k) m) /\
  (forall k, exists e, power_in (inverse_exceptional_line L1 k) f e).
Proof.
  intros F not_zero. pose proof (form_linear L1 _ _ F) as F'. pose proof (nonzero_linear L1 _ not_zero) as not_zero'.
  split; [|split].
  - pose proof (forward_linear L2 : forall k, form 1 (lines k)) as Line.
    destruct (remove_line _ _ _ (Line One) (form_after _ _ _ _ F quadratic_forms) (transform_nonzero _ _ F not_zero))
      as (n1 & d1 & g1 & G1 & nonzero1 & free1 & first).
    destruct (remove_line _ _ _ (Line Two) G1 nonzero1) as (n2 & d2 & g2 & G2 & nonzero2 & free2 & second).
    destruct (remove_line _ _ _ (Line Three) G2 nonzero2) as (n3 & d3 & g3 & G3 & _ & free3 & third).
    assert (inherited : forall line k e (g g' : ternary),
      (forall a b c, g a b c = lines k a b c ^ e * g' a b c) -> divides line g' -> divides line g).
    { intros line k e g g' product (m & h & H & factor). specialize (Line k).
      exists (e + m)%nat, (fun a b c => lines k a b c ^ e * h a b c). split; [is_form | intros; rewrite product, factor; ring]. }
    exists g3. split; [eauto|]. split; [intros [] ?; eauto 4|].
    exists (fun k => exponent k n1 n2 n3). intros. rewrite first, second, third. cbn [exponent]. ring.
  - intros k. destruct (least_exists _ (away k) _ F' not_zero') as [m ?]. exists m.
    apply multiplicity_linear, (multiplicity_at_vertex _ _ _ _ F'). assumption.
  - intros k. destruct (least_exists _ (exponent k) _ F' not_zero') as [e ?]. exists e.
    apply (power_linear L1). unfold inverse_exceptional_line. rewrite back_and_there.
    apply (power_in_coordinate _ _ _ _ F'). assumption.
Qed.

End Map.

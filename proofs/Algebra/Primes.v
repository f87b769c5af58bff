(** * Prime forms, and lines *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Linear.

Definition prime (f : ternary) : Prop :=
  nonzero f /\ (exists d, form (S d) f) /\
  forall m n g h, form m g -> form n h -> divides f (fun a b c => g a b c * h a b c) -> divides f g \/ divides f h.

Lemma cancel_factor d m n f g h :
  form d f -> nonzero f -> form m g -> form n h ->
  (forall a b c, f a b c * g a b c = f a b c * h a b c) -> forall a b c, g a b c = h a b c.
Proof.
  intros F not_zero G%span_deep H%span_deep same a b c. apply difference_zero. revert a b c.
  apply (cancel_polynomial _ _ _ _ F (span_sub _ _ _ G H) not_zero). intros. follows (same a b c).
Qed.

Lemma factor_of_irreducible d g f : irreducible f -> form (S d) g -> divides g f -> up_to_scale f g.
Proof.
  intros ((x & y & z & value) & _ & indivisible) G (n & h & H & product).
  destruct (indivisible _ _ _ _ G H product) as [? | ->]; [discriminate|].
  exists (h 0 0 0). split.
  - rewrite product, (form_of_degree_zero h _ _ _ H) in value. apply factors_nonzero in value. tauto.
  - intros. rewrite product, (form_of_degree_zero h _ _ _ H). ring.
Qed.

Lemma irreducible_in_product n g f w :
  irreducible g -> prime f -> form n w -> divides g (fun a b c => f a b c * w a b c) ->
  up_to_scale g f \/ divides g w.
Proof.
  intros indivisible (not_zero & [d F] & splits) W (e & h & H & product).
  pose proof indivisible as (_ & [m G] & _).
  destruct (splits _ _ _ _ G H) as [in_g | (e' & h' & H' & in_h)].
  - exists n, w. split; [exact W | intros; symmetry; apply product].
  - left. exact (factor_of_irreducible _ _ _ indivisible F in_g).
  - right. exists e', h'. split; [exact H'|].
    apply (cancel_factor _ _ _ _ _ _ F not_zero W (form_mul _ _ _ _ _ G H' eq_refl)).
    intros. rewrite product, in_h. ring.
Qed.

Lemma divides_ext g f f' : divides g f -> (forall a b c, f a b c = f' a b c) -> divides g f'.
Proof. intros ? same. rewrite <- (ternary_ext _ _ same). assumption. Qed.

Lemma irreducible_in_power n g f w e :
  irreducible g -> prime f -> form n w -> divides g (fun a b c => f a b c ^ e * w a b c) ->
  (up_to_scale g f /\ (0 < e)%nat) \/ divides g w.
Proof.
  intros indivisible is_prime W. pose proof is_prime as (_ & [d F] & _).
  induction e as [|e IH]; intros factor.
  - right. apply (divides_ext _ _ _ factor). intros. ring.
  - edestruct (irreducible_in_product (e * S d + n) g f (fun a b c => f a b c ^ e * w a b c))
      as [same | [[same _] | ?]%IH]; auto with arith; [is_form|].
    apply (divides_ext _ _ _ factor). intros. cbn [Cpow]. ring.
Qed.

(** ** A line divides whatever vanishes on it *)

Definition onto_side (k : index) (P : point) : point :=
  let (a, b, c) := P in match k with One => Point 0 b c | Two => Point a 0 c | Three => Point a b 0 end.

Lemma split_at_side d f k :
  form d f -> exists h, form (d - 1) h /\ forall a b c, f a b c = coordinate k a b c * h a b c + after f (onto_side k) a b c.
Proof.
  induction 1 as [|u i j l f degree _ (h & H & split) | f g _ (h & H & split) same].
  - exists (fun _ _ _ => 0). split; [apply span_zero | intros; unfold after, value_at; ring].
  - destruct k; [destruct i as [|i] | destruct j as [|j] | destruct l as [|l]].
    1, 3, 5: exists h; split; [exact H|].
    4, 5, 6: exists (fun a b c => u * a^i * b^j * c^l + h a b c); split; [apply span_term; [lia | exact H]|].
    all: intros a b c; specialize (split a b c); revert split; unfold onto_side; apply_maps; cbn [Cpow];
      intros split; follows split.
  - rewrite <- (ternary_ext _ _ same). eauto.
Qed.

Lemma side_divides d f k : form d f -> divides (coordinate k) f <-> forall a b c, after f (onto_side k) a b c = 0.
Proof.
  intros F. split.
  - intros (_ & h & _ & product) a b c. unfold after, value_at. rewrite product. destruct k; simpl; ring.
  - intros zero. destruct (split_at_side d f k F) as (h & H & split). exists (d - 1)%nat, h.
    split; [exact H | intros; rewrite split, zero; ring].
Qed.

Lemma coordinate_nonzero k : nonzero (coordinate k).
Proof. exists 1, 1, 1. destruct k; exact one_nonzero. Qed.

Theorem line_is_prime L k : prime (after (coordinate k) (forward L)).
Proof.
  split; [apply nonzero_linear, coordinate_nonzero|]. split; [exists 0%nat; apply forward_linear|].
  intros m n g h G%(form_linear (inverse L)) H%(form_linear (inverse L)).
  assert (moved : forall f, divides (after (coordinate k) (forward L)) f <-> divides (coordinate k) (after f (backward L))).
  { intros f. rewrite <- (divides_linear L (coordinate k)), back_and_there. reflexivity. }
  rewrite !moved. cbn [forward inverse] in *.
  intros product. pose proof (proj1 (side_divides _ _ k (form_mul _ _ _ _ _ G H eq_refl)) product) as zero.
  rewrite (side_divides _ _ _ G), (side_divides _ _ _ H).
  assert (projection : forall n, form 1 (after (coordinate n) (onto_side k))).
  { unfold onto_side. destruct k; coordinates_are_forms. }
  destruct (classic (nonzero (after (after g (backward L)) (onto_side k)))) as [not_zero | all_zero];
    [right | left; exact (not_nonzero _ all_zero)].
  exact (cancel_polynomial _ _ _ _ (form_after _ _ _ _ G projection) (form_after _ _ _ _ H projection) not_zero zero).
Qed.

(** Divides by a line as often as it goes. *)
Lemma remove_line line d : forall f,
  form 1 line -> form d f -> nonzero f ->
  exists e n g, form n g /\ nonzero g /\ ~ divides line g /\ forall a b c, f a b c = line a b c ^ e * g a b c.
Proof.
  induction d as [d IH] using lt_wf_ind. intros f Line F not_zero.
  destruct (classic (divides line f)) as [(n & h & H & product) | indivisible].
  - destruct (IH n) with (f := h) as (e & m & g & ? & ? & ? & rest); trivial.
    + rewrite (degree_of_product _ _ _ _ _ _ F not_zero Line H product). lia.
    + destruct not_zero as (a & b & c & value). exists a, b, c. rewrite product in value. apply (factors_nonzero _ _ value).
    + exists (S e), m, g. repeat split; trivial. intros. rewrite product, rest. cbn [Cpow]. ring.
  - exists 0%nat, d, f. repeat split; trivial. intros. ring.
Qed.

(** * The factors of a non-zero form are forms

    The parts of highest degree multiply, and so do those of lowest degree. *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Export Monomials.

Lemma greatest {X} (P : X -> Prop) (height : X -> Z) candidates :
  (forall x, In x candidates -> ~ P x) \/ exists x, P x /\ forall y, In y candidates -> P y -> (height y <= height x)%Z.
Proof.
  induction candidates as [|new rest IH]; [auto|]. destruct (classic (P new)).
  - right. destruct IH as [none | (x & ? & most)]; [|destruct (Z.le_ge_cases (height new) (height x))].
    + exists new. split; [assumption|]. intros y [-> | ?%none] ?; [lia | contradiction].
    + exists x. split; [assumption|]. intros y [<- | ?]; auto.
    + exists new. split; [assumption|]. intros y [-> | listed] present; [|specialize (most y listed present)]; lia.
  - destruct IH as [none | (x & ? & most)]; [left | right; exists x; split; [assumption|]]; intros y [<- | ?]; auto; tauto.
Qed.

Lemma part_of_degree A m f :
  span A f -> exists part, form m part /\ span (fun i j l => A i j l /\ i + j + l <> m)%nat (fun a b c => f a b c - part a b c).
Proof.
  induction 1 as [|k i j l f allowed _ (part & P & rest) | f g _ (part & P & rest) same].
  - exists (fun _ _ _ => 0). split; [apply span_zero | eapply span_ext; [apply span_zero | intros; cbv beta; ring]].
  - destruct (Nat.eq_dec (i + j + l) m) as [degree | other].
    + eexists. split; [exact (span_term _ k i j l _ degree P) | same_as rest].
    + exists part. split; [exact P|]. eapply span_ext; [apply (span_term _ k i j l); [|exact rest]; auto | intros; cbv beta; ring].
  - exists part. split; [exact P | same_as rest; rewrite same; ring].
Qed.

(** For s = 1 this speaks of the degrees below m, and for s = -1 of those above. *)
Definition short_of (s : Z) (m i j l : nat) : Prop := (s * Z.of_nat (i + j + l) < s * Z.of_nat m)%Z.

Definition extreme_degree (s : Z) (f : ternary) (m : nat) : Prop :=
  exists part, form m part /\ nonzero part /\ span (short_of s m) (fun a b c => f a b c - part a b c).

Lemma has_extreme_degree s A f : s <> 0%Z -> span A f -> nonzero f -> exists m, extreme_degree s f m.
Proof.
  intros ? F not_zero. destruct (finitely_many _ _ F) as [monomials listed].
  destruct (greatest (fun '(i, j, l) => occurs f i j l) (fun '(i, j, l) => s * Z.of_nat (i + j + l))%Z monomials)
    as [none | ([[i j] l] & present & most)].
  { destruct (some_occurs _ _ F not_zero) as (i & j & l & present). destruct (none _ (occurs_allowed _ _ _ _ _ listed present) present). }
  destruct (part_of_degree _ (i + j + l) _ (span_of_occurring _ (occurs f) _ F (fun _ _ _ it => it))) as (part & P & rest).
  exists (i + j + l)%nat, part. repeat split; [exact P | |].
  - apply NNPP. intros zero. apply present. eapply span_ext; [apply (span_weaken _ _ _ rest); unfold other_than; lia|].
    intros. cbv beta. rewrite (not_nonzero _ zero). ring.
  - apply (span_weaken _ _ _ rest). intros x y z [other ?].
    specialize (most _ (occurs_allowed _ _ _ _ _ listed other) other). unfold short_of. cbv beta iota in most. nia.
Qed.

Lemma extreme_degrees_add s d m n f g h :
  form d f -> (forall a b c, f a b c = g a b c * h a b c) -> extreme_degree s g m -> extreme_degree s h n -> d = (m + n)%nat.
Proof.
  intros F product (g' & G & g_nonzero & g_rest) (h' & H & (x & y & z & value) & h_rest).
  pose proof (form_mul _ _ _ _ _ G H eq_refl) as parts.
  assert (rest : span (short_of s (m + n)) (fun a b c => f a b c - g' a b c * h' a b c)).
  { eapply span_ext; [apply span_add; [apply span_add|];
      [apply (span_mul _ _ _ _ _ g_rest h_rest) | apply (span_mul _ _ _ _ _ g_rest H) | apply (span_mul _ _ _ _ _ G h_rest)];
      unfold short_of; intros; subst; lia | intros; cbv beta; rewrite product; ring]. }
  destruct (some_occurs _ _ parts) as (i & j & l & present).
  { apply NNPP. intros zero. exact (value (cancel_polynomial _ _ _ _ G H g_nonzero (not_nonzero _ zero) x y z)). }
  pose proof (occurs_allowed _ _ _ _ _ parts present) as degree. apply NNPP. intros other. apply present.
  eapply span_ext; [apply span_sub; [apply (span_weaken _ _ _ F) | apply (span_weaken _ _ _ rest)] | intros; cbv beta; ring];
    unfold other_than, short_of; cbv beta in *; intros i' j' l' ?; [lia|].
     assert (i' + j' + l' <> m + n)%nat by (intros same; rewrite same in *; lia). lia.
Qed.

Lemma extreme_bounds s f m i j l : extreme_degree s f m -> occurs f i j l -> (s * Z.of_nat (i + j + l) <= s * Z.of_nat m)%Z.
Proof.
  intros (part & P & _ & rest). apply (occurs_allowed (fun i j l => s * Z.of_nat (i + j + l) <= s * Z.of_nat m)%Z).
  eapply span_ext; [apply span_add; [apply (span_weaken _ _ _ P) | apply (span_weaken _ _ _ rest)] | intros; cbv beta; ring];
    unfold short_of; intros; subst; lia.
Qed.

Theorem factor_is_form A B d f g h :
  form d f -> nonzero f -> span A g -> span B h -> (forall a b c, f a b c = g a b c * h a b c) -> exists m, form m g.
Proof.
  intros F (x & y & z & value) G H product. rewrite product in value. apply factors_nonzero in value.
  assert (nonzero g /\ nonzero h) as [g_nonzero h_nonzero] by (split; exists x, y, z; apply value).
  destruct (has_extreme_degree 1 _ g ltac:(lia) G g_nonzero) as [m g_high].
  destruct (has_extreme_degree (-1) _ g ltac:(lia) G g_nonzero) as [m' g_low].
  destruct (has_extreme_degree 1 _ h ltac:(lia) H h_nonzero) as [n h_high].
  destruct (has_extreme_degree (-1) _ h ltac:(lia) H h_nonzero) as [n' h_low].
  pose proof (extreme_degrees_add _ _ _ _ _ _ _ F product g_high h_high).
  pose proof (extreme_degrees_add _ _ _ _ _ _ _ F product g_low h_low).
  destruct (some_occurs _ _ H h_nonzero) as (u & v & w & in_h).
  pose proof (extreme_bounds _ _ _ _ _ _ h_high in_h). pose proof (extreme_bounds _ _ _ _ _ _ h_low in_h).
  exists m. apply (span_of_occurring _ _ _ G). intros i j l in_g.
  pose proof (extreme_bounds _ _ _ _ _ _ g_high in_g). pose proof (extreme_bounds _ _ _ _ _ _ g_low in_g). lia.
Qed.

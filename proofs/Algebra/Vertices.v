(** * At a vertex, and along a side, everything is read off the monomials *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Linear Monomials.

Definition exponent (k : index) (i j l : nat) : nat := match k with One => i | Two => j | Three => l end.

(** The least value of [weight] on the monomials of [f] is [m]. *)
Definition least (weight : nat -> nat -> nat -> nat) (f : ternary) (m : nat) : Prop :=
  (forall i j l, occurs f i j l -> m <= weight i j l)%nat /\ exists i j l, occurs f i j l /\ weight i j l = m.

Lemma least_iff weight f m (at_least : nat -> Prop) :
  (forall n, at_least n <-> forall i j l, occurs f i j l -> n <= weight i j l)%nat ->
  at_least m /\ ~ at_least (S m) <-> least weight f m.
Proof.
  intros meaning. rewrite !meaning. split; intros [bound sharp]; (split; [exact bound|]).
  - apply NNPP. contradict sharp. intros i j l present. specialize (bound i j l present).
    enough (weight i j l <> m) by lia. intros ?. eauto 6.
  - destruct sharp as (i & j & l & present & ?). intros higher. specialize (higher i j l present). lia.
Qed.

Lemma least_exists A weight f : span A f -> nonzero f -> exists m, least weight f m.
Proof.
  intros F (i & j & l & present)%(some_occurs _ _ F). remember (weight i j l) as m eqn:value.
  revert i j l present value. induction m as [m IH] using lt_wf_ind. intros.
  destruct (classic (exists x y z, occurs f x y z /\ weight x y z < m)%nat) as [(x & y & z & ? & ?) | none]; [eauto|].
  exists m. split; [|eauto]. intros. apply Nat.nlt_ge. intros ?. eauto 6.
Qed.

(** ** Powers of a coordinate *)

Lemma coordinate_power k e :
  span (fun i j l => exponent k i j l = e) (fun a b c => coordinate k a b c ^ e).
Proof.
  destruct k; eapply span_ext;
    [apply (span_monomial _ 1 e 0 0) | | apply (span_monomial _ 1 0 e 0) | | apply (span_monomial _ 1 0 0 e) |];
    intros; cbv [coordinate exponent]; ring.
Qed.

Lemma power_divides d f k e :
  form d f ->
  divides (fun a b c => coordinate k a b c ^ e) f <-> forall i j l, occurs f i j l -> (e <= exponent k i j l)%nat.
Proof.
  intros F. split.
  - intros (n & h & H & product) i j l. apply (occurs_allowed (fun i j l => e <= exponent k i j l)%nat).
    eapply span_ext; [apply (span_mul _ _ _ _ _ (coordinate_power k e) H) | intros; symmetry; apply product].
    destruct k; simpl; lia.
  - intros all. exists (d - e)%nat.
    assert (high : span (fun i j l => i + j + l = d /\ e <= exponent k i j l)%nat f).
    { apply (span_of_occurring _ _ _ F). intros i j l present. split; [exact (occurs_allowed _ _ _ _ _ F present) | auto]. }
    clear F all. induction high as [|u i j l f [degree enough] _ (h & H & product) | f g _ (h & H & product) same].
    + exists (fun _ _ _ => 0). split; [apply span_zero | intros; ring].
    + apply Nat.le_exists_sub in enough as (rest & split & _).
      destruct k; simpl in split; rewrite split in *;
        [exists (fun a b c => u * a^rest * b^j * c^l + h a b c) | exists (fun a b c => u * a^i * b^rest * c^l + h a b c)
         | exists (fun a b c => u * a^i * b^j * c^rest + h a b c)].
      all: split; [apply span_term; [lia | exact H] | intros; rewrite product, Cpow_add; cbv [coordinate]; ring].
    + exists h. split; congruence.
Qed.

Lemma power_in_coordinate d f k e : form d f -> power_in (coordinate k) f e <-> least (exponent k) f e.
Proof.
  intros F. apply (least_iff _ _ _ (fun e => divides (fun a b c => coordinate k a b c ^ e) f)).
  intros. apply (power_divides d), F.
Qed.

(** ** Multiplicity at a vertex *)

(** The polynomial in the affine chart where coordinate k is 1. *)
Definition in_chart (k : index) (f : ternary) : ternary := fun a b c =>
  match k with One => f 1 b c | Two => f a 1 c | Three => f a b 1 end.

(** The sum of the exponents other than that of coordinate k. *)
Definition away (k : index) (i j l : nat) : nat := exponent (next k) i j l + exponent (next (next k)) i j l.

Lemma order_in_chart m f k : order m f (vertex k) -> deep m (in_chart k f).
Proof.
  intros high. rewrite <- (Nat.mul_1_r m).
  assert (variable : forall k, deep 1 (coordinate k)) by (intros n; apply (span_weaken _ _ _ (form_coordinate n)); lia).
  assert (zero : deep 1 (fun _ _ _ => 0)) by apply span_zero.
  destruct k; eapply span_ext;
    [exact (deep_substitute m 1 _ _ _ _ high zero (variable Two) (variable Three)) |
     | exact (deep_substitute m 1 _ _ _ _ high (variable One) zero (variable Three)) |
     | exact (deep_substitute m 1 _ _ _ _ high (variable One) (variable Two) zero) |];
    intros; simpl; f_equal; ring.
Qed.

(** Setting one coordinate to 1 loses nothing of a form. *)
Lemma chart_monomials d m f k :
  form d f -> deep m (in_chart k f) -> forall i j l, occurs f i j l -> (m <= away k i j l)%nat.
Proof.
  intros F high i j l present.
  pose (kept n (x y z : nat) := match k, n with One, One | Two, Two | Three, Three => O | _, _ => exponent n x y z end).
  enough (survives : occurs (in_chart k f) (kept One i j l) (kept Two i j l) (kept Three i j l)).
  { apply (occurs_allowed _ _ _ _ _ high) in survives. destruct k; cbn in *; lia. }
  replace (in_chart k f) with (fun a b c =>
    1 * f (in_chart k (coordinate One) a b c) (in_chart k (coordinate Two) a b c) (in_chart k (coordinate Three) a b c))
    by (apply ternary_ext; intros; destruct k; simpl; ring).
  apply (occurs_substituted _ f (fun _ _ _ => 1) _ _ _ (kept One) (kept Two) (kept Three) F); [| |eauto 8].
  - intros. destruct k; cbv [in_chart coordinate kept exponent]; rewrite Cpow_one; ring.
  - unfold other_than. destruct k; cbn; lia.
Qed.

Lemma order_at_vertex d m f k :
  form d f -> order m f (vertex k) <-> forall i j l, occurs f i j l -> (m <= away k i j l)%nat.
Proof.
  intros F. split; [intros high%order_in_chart; exact (chart_monomials _ _ _ _ F high)|].
  intros all%(span_of_occurring _ _ _ F). set (P := vertex k).
  eapply span_ext; [apply (span_substitute _ _ f (fun _ _ _ => 1) (fun a _ _ => side_a P + a)
    (fun _ b _ => side_b P + b) (fun _ _ c => side_c P + c) all) | intros; cbv beta; ring].
  assert (each : forall n, order (away k (exponent n 1 0 0) (exponent n 0 1 0) (exponent n 0 0 1)) (coordinate n) P).
  { intros n. pose proof (form_coordinate n) as linear.
    destruct k, n; first [exact (order_zero _ _ _ linear) | apply (order_one _ _ _ linear); reflexivity]. }
  intros i j l enough. apply span_scale.
  eapply deep_mul; [eapply deep_mul; [exact (deep_pow _ i _ (each One)) | exact (deep_pow _ j _ (each Two)) | reflexivity]
                   | exact (deep_pow _ l _ (each Three)) | destruct k; cbn in *; lia].
Qed.

Lemma multiplicity_at_vertex d f k m : form d f -> multiplicity f (vertex k) m <-> least (away k) f m.
Proof. intros F. apply (least_iff _ _ _ (fun m => order m f (vertex k))). intros. apply (order_at_vertex d), F. Qed.

Theorem order_in_any_chart L d f m :
  form d f ->
  order m f (forward L (Point 0 0 1)) <-> deep m (fun x y _ => value_at f (forward L (Point x y 1))).
Proof.
  intros F%(form_linear L). rewrite <- order_linear. split; [exact (order_in_chart m _ Three)|].
  intros high. apply (order_at_vertex _ _ _ Three F), (chart_monomials _ _ _ Three F high).
Qed.

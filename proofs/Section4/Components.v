(** * Theorem 3 *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export HeronMap Equation.

Lemma scale_divides n f g : form n g -> up_to_scale f g -> divides f g.
Proof.
  intros G (k & ? & same). exists 0%nat, (fun _ _ _ => 1 / k). split; [is_form | intros; rewrite same; field; assumption].
Qed.

Lemma divides_trans f g h : divides f g -> divides g h -> divides f h.
Proof.
  intros (m & u & ? & first) (n & v & ? & second). exists (m + n)%nat, (fun a b c => u a b c * v a b c).
  split; [is_form | intros; rewrite second, first; ring].
Qed.

Section Step.

Variables p r : nat.
Hypothesis coprime : ratio p r.

Let new : ratio p (p + r) := ratio_add p r coprime.
Let New : form (p + (p + r) - 1) (f_ p (p + r)) := f_form _ _ new.

(** The new curve is irreducible, and is no line. *)
Lemma no_line_divides k : ~ divides (heron_lines k) (f_ p (p + r)).
Proof.
  intros (n & h & H & product). destruct (f_irreducible _ _ new) as (not_zero & _ & indivisible).
  pose proof (degree_of_product _ _ _ _ _ _ New not_zero (heron_lines_linear k) H product).
  pose proof coprime as (? & ? & _). destruct (indivisible _ _ _ _ (heron_lines_linear k) H product); lia.
Qed.

Theorem f_is_proper_transform k :
  k <> 0 -> proper_transform heron heron_lines (fun a b c => k * f_ p r a b c) (fun a b c => k * f_ p (p + r) a b c).
Proof.
  intros ?. split; [eexists; exact (span_scale _ k _ New)|]. split.
  - intros line factor. apply (no_line_divides line), (divides_trans _ _ _ factor), (scale_divides _ _ _ New).
    exists k. auto.
  - exists (fun line => match line with One => Nat.div2 r | Two => Nat.div2 (r - 1) | Three => 0%nat end).
    intros a b c. generalize (heron_identity p r a b c coprime). apply_maps. intros identity. follows (k ** identity).
Qed.

Lemma power_is_zero n : 0 ^ n = 0 <-> (0 < n)%nat.
Proof. destruct n; cbn [Cpow]; split; intros; [edestruct one_nonzero; assumption | lia | lia | ring]. Qed.

Lemma old_at_gates :
  (value_at (f_ p r) (gate_point F_minus) = 0 <-> (0 < Nat.div2 r)%nat) /\
  (value_at (f_ p r) (gate_point F_plus) = 0 <-> (0 < Nat.div2 (r - 1))%nat).
Proof.
  cbv [value_at gate_point side_a side_b side_c]. rewrite <- !power_is_zero, !(on_side_b _ _ coprime), Cpow_one.
  replace (- (1) + 1) with 0 by ring. replace (1 - 1) with 0 by ring.
  split; split; intros E; try (rewrite E; ring).
  - apply (cancel ((- (1) - 1) ^ Nat.div2 (r - 1))); [apply Cpow_nonzero; is_nonzero | follows (- (1) ** E)].
  - apply (cancel (2 ^ Nat.div2 r)); [is_nonzero | follows (- (1) ** E)].
Qed.

(** The three factors of the Heron identity are prime, so they can be cancelled one by one. *)
Theorem components g :
  irreducible g ->
  divides g (after (f_ p r) heron) <->
  up_to_scale g (f_ p (p + r)) \/
  (up_to_scale g (fun a b _ => b - a) /\ value_at (f_ p r) (gate_point F_plus) = 0) \/
  (up_to_scale g (fun a b _ => b + a) /\ value_at (f_ p r) (gate_point F_minus) = 0).
Proof.
  intros indivisible. destruct old_at_gates as [-> ->].
  rewrite (ternary_ext _ _ (fun a b c => heron_identity p r a b c coprime)).
  generalize (Nat.div2 r), (Nat.div2 (r - 1)). intros plus minus. split.
  - intros factor.
    edestruct (irreducible_in_power (minus + (p + (p + r) - 1)) g (heron_lines One)
                 (fun a b c => (b - a) ^ minus * f_ p (p + r) a b c) plus) as [? | rest];
      [exact indivisible | apply heron_lines_prime | is_form | apply (divides_ext _ _ _ factor); intros; apply_maps; ring | auto |].
    destruct (irreducible_in_power _ _ _ _ _ indivisible (heron_lines_prime Two) New rest) as [? | last]; [auto|].
    left. destruct indivisible as (_ & [n G] & _).
    destruct (factor_of_irreducible _ _ _ (f_irreducible _ _ new) G last) as (k & ? & same).
    exists (1 / k). split; [apply (factors_nonzero k); replace (k * (1 / k)) with 1 by (field; assumption); is_nonzero|].
    intros. rewrite same. field. assumption.
  - intros [same | [[same positive] | [same positive]]]; eapply divides_trans.
    1, 3, 5: eapply scale_divides; [|exact same]; first [exact New | is_form].
    + eexists _, (fun a b _ => (b + a) ^ plus * (b - a) ^ minus). split; [is_form | intros; ring].
    + destruct minus as [|minus]; [lia|]. eexists _, (fun a b c => (b + a) ^ plus * (b - a) ^ minus * f_ p (p + r) a b c).
      split; [is_form | intros; cbn [Cpow]; ring].
    + destruct plus as [|plus]; [lia|]. eexists _, (fun a b c => (b + a) ^ plus * (b - a) ^ minus * f_ p (p + r) a b c).
      split; [is_form | intros; cbn [Cpow]; ring].
Qed.

End Step.

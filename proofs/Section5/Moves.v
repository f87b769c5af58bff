(** * The proof of Theorem 5: how the singular points move *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Export Recursion.

Theorem isosceles_line g : value_at (f_ 1 1) G_0 = 0 /\ (value_at (f_ 1 1) (gate_point g) = 0 <-> g = G_plus).
Proof.
  destruct g; cbv [value_at gate_point G_0 side_a side_b side_c]; expand_f; (split; [ring|]); split;
    first [discriminate | reflexivity | intros _; ring | intros zero; exfalso; revert zero; is_nonzero].
Qed.

Theorem moves_by_heron p q :
  ratio p q ->
  let old := table_1 p q in let new := table_1 p (p + q) in
  (new E_plus = old E_plus /\ new E_minus = old E_minus /\ new F_plus = old G_minus /\ new F_minus = old G_plus) /\
  forall a b c, after (f_ p q) heron a b c = (b + a) ^ old F_minus * (b - a) ^ old F_plus * f_ p (p + q) a b c.
Proof.
  intros coprime. cbv zeta. rewrite !table_by_halves by auto using ratio_add. cbv [gate_multiple at_even].
  rewrite !Nat.sub_0_r. split; [repeat split | intros; apply heron_identity, coprime].
Qed.

Theorem moves_by_swap g :
  let g' := match g with E_plus => F_plus | E_minus => F_minus | F_plus => E_plus | F_minus => E_minus | _ => g end in
  swap G_0 = G_0 /\ same_point (swap (gate_point g)) (gate_point g') /\
  forall p q, ratio p q -> table_1 q p g' = table_1 p q g.
Proof.
  split; [reflexivity|]. split.
  - destruct g; apply same_point_iff; [exists 1 .. | exists (- (1))]; repeat split; first [ring | is_nonzero].
  - intros p q ?. rewrite !table_by_halves by auto using ratio_swap. destruct g; cbv [gate_multiple at_even];
      rewrite ?(Nat.add_comm q); reflexivity.
Qed.

Theorem identity_with_floors p q a b c :
  ratio p q -> (p < q)%nat ->
  after (f_ p (q - p)) heron a b c = (b + a) ^ ((q - p) / 2) * (b - a) ^ ((q - p - 1) / 2) * f_ p q a b c.
Proof. intros coprime (r & -> & -> & old)%(step_back _ _ coprime). rewrite <- !Nat.div2_div. apply heron_identity, old. Qed.

Theorem identity_in_chart p q x y :
  ratio p q -> (p < q)%nat ->
  f_ p (q - p) y (x^2 - 1) (x * y) = (x + 1) ^ ((q - p) / 2) * (x - 1) ^ ((q - p - 1) / 2) * f_ p q 1 x y.
Proof. intros coprime less. rewrite <- (identity_with_floors p q 1 x y coprime less). apply_maps. f_equal; ring. Qed.

(** ** Which of those points are singular *)

Lemma singular_iff f P m : P <> Point 0 0 0 -> multiplicity f P m -> singular f P <-> (2 <= m)%nat.
Proof.
  intros is_point known. split; [|split; eauto]. intros (_ & n & found & ?).
  rewrite (multiplicity_unique _ _ _ _ known found). assumption.
Qed.

Theorem singular_source p q : ratio p q -> singular (f_ p q) G_0 <-> (2 <= p /\ 2 <= q)%nat.
Proof.
  intros coprime. rewrite (singular_iff _ _ (Nat.min p q)); [lia | | apply multiplicity_at_source, coprime].
  intros zero%(f_equal side_c). exact (one_nonzero zero).
Qed.

Theorem crossing_is_singular p q g t t' :
  ratio p q -> passes p q g t -> passes p q g t' -> t <> t' -> singular (f_ p q) (gate_point g).
Proof.
  intros coprime one other differ. apply (singular_iff _ _ (table_1 p q g)); [| apply multiplicity_at_gate, coprime |].
  - destruct g; intros [=]; lra.
  - destruct (passages_counted p q coprime g) as (ts & _ & <- & all). apply all in one, other.
    destruct ts as [|x [|y ts]]; simpl in *; [tauto | intuition congruence | lia].
Qed.

(** ** So Theorem 4 holds as printed for H and the Chebyshev curves *)

Theorem no_line_of_inverse p q k : ratio p q -> power_in (heron_inverse_lines k) (f_ p q) 0.
Proof.
  intros coprime. split; [exists (p + q - 1)%nat, (f_ p q); split; [apply f_form, coprime | intros; ring]|].
  intros (d & h & _ & product). destruct k; cbv [heron_inverse_lines] in product.
  1, 2: apply (f_misses_F_0 _ _ coprime); rewrite product; ring.
  assert (zero : f_ p q 1 0 0 = 0) by (rewrite product; ring). revert zero. rewrite (on_side_b _ _ coprime).
  repeat apply product_nonzero; try apply opposite_nonzero; apply Cpow_nonzero; is_nonzero.
Qed.

Theorem heron_by_linear_maps :
  exists L1 L2,
    quadratic L1 L2 = heron /\ exceptional_line L2 = heron_lines /\ inverse_exceptional_line L1 = heron_inverse_lines /\
    forall x y z, forward L2 (Point x y z) = Point (y + x) (y - x) z /\
                  forward L1 (Point x y z) = Point ((y - x) / 2) z ((x + y) / 2).
Proof.
  exists heron_outer, heron_inner. destruct heron_is_quadratic. repeat split; trivial.
  cbv [forward heron_outer]. f_equal; field; is_nonzero.
Qed.

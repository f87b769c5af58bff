(** * Theorem 2: the passages through the gate points *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Export Roots.

(** The side that is zero at a gate is V of this. *)
Definition gate_multiple (p q : nat) (g : gate) : nat :=
  match g with E_plus | E_minus => p | F_plus | F_minus => q | G_plus | G_minus => p + q end.

(** Whether a gate is passed at the nodes with even k. *)
Definition at_even (g : gate) : bool := match g with E_plus | F_plus | G_minus => true | _ => false end.

Lemma same_point_iff a b c x y z :
  same_point (Point a b c) (Point x y z) <-> exists k, k <> 0 /\ a = k * x /\ b = k * y /\ c = k * z.
Proof.
  unfold same_point, scaled. cbn [side_a side_b side_c].
  split; intros (k & ? & same); exists k; (split; [assumption|]); [repeat split | decompose [and] same]; congruence.
Qed.

Section Ratio.

Variables p q : nat.
Hypothesis coprime : ratio p q.

Lemma sides_at_roots t :
  (V p t = 0 -> V q t <> 0 /\ V (p + q) t = V q t * T p t) /\
  (V q t = 0 -> V p t <> 0 /\ V (p + q) t = V p t * T q t) /\
  (V (p + q) t = 0 -> V p t <> 0 /\ V q t = V p t * - T (p + q) t).
Proof.
  split; [|split]; intros root; split.
  - exact (no_common_root t p q coprime root).
  - rewrite V_add, root. ring.
  - exact (no_common_root t q p (ratio_swap _ _ coprime) root).
  - rewrite V_add, root. ring.
  - exact (no_common_root t _ _ (ratio_swap _ _ (ratio_add _ _ coprime)) root).
  - rewrite V_add in root. rewrite T_add. follows (T p t ** root +++ - V q t ** T_squared p t).
Qed.

Lemma passes_by_signs g t :
  passes p q g t <->
  V (gate_multiple p q g) t = 0 /\ T (gate_multiple p q g) t = if at_even g then 1 else - (1).
Proof.
  unfold passes. rewrite (Gamma_V _ _ _ coprime). destruct (sides_at_roots t) as (at_E & at_F & at_G).
  destruct g; cbn [gate_point gate_multiple at_even]; rewrite same_point_iff; split.
  1, 3: intros (k & ? & a & b & c); assert (root : V p t = 0) by follows a; destruct (at_E root) as [_ side].
  5, 7: intros (k & ? & a & b & c); assert (root : V q t = 0) by follows b; destruct (at_F root) as [_ side].
  9, 11: intros (k & ? & a & b & c); assert (root : V (p + q) t = 0) by follows c; destruct (at_G root) as [_ side].
  all: try (split; [exact root|]; apply (cancel_equal k); [assumption|]; rewrite ?a, ?b, ?c in side;
            first [follows side | follows (eq_sym side)]).
  all: intros [root sign]; first [destruct (at_E root) as [nonzero side] | destruct (at_F root) as [nonzero side]
                                  | destruct (at_G root) as [nonzero side]].
  all: eexists; split; [exact nonzero|]; rewrite side, root, sign; repeat split; ring.
Qed.

Theorem passes_at_nodes g t :
  passes p q g t <->
  exists k, (0 < k < gate_multiple p q g)%nat /\ Nat.even k = at_even g /\ t = node (gate_multiple p q g) k.
Proof.
  rewrite passes_by_signs. split.
  - intros [(k & range & ->)%root_is_node sign]; [|destruct coprime, g; simpl; lia].
    exists k. repeat split; try apply range. rewrite (proj2 (at_node _ _ range)) in sign.
    apply (f_equal re) in sign. unfold alternating in sign. destruct (Nat.even k), (at_even g); simpl in sign; trivial; lra.
  - intros (k & range & <- & ->). exact (at_node _ _ range).
Qed.

Lemma table_by_halves g : table_1 p q g = Nat.div2 (gate_multiple p q g - if at_even g then 1 else 0).
Proof.
  pose proof (not_both_even _ _ coprime). pose proof (halves p). pose proof (halves q). destruct coprime as (? & ? & _).
  unfold table_1. generalize dependent (Nat.div2 p). generalize dependent (Nat.div2 q). intros.
  destruct (Nat.even p), (Nat.even q); try discriminate; destruct g; cbv [gate_multiple at_even]; by_halving.
Qed.

Theorem passages_counted g :
  exists ts, NoDup ts /\ length ts = table_1 p q g /\ forall t, In t ts <-> passes p q g t.
Proof.
  set (n := gate_multiple p q g). pose (number j := ((if at_even g then 2 else 1) + 2 * j)%nat).
  assert (range : forall j, In j (seq 0 (table_1 p q g)) <-> (0 < number j < n)%nat).
  { intros j. rewrite in_seq, table_by_halves. unfold number. fold n. destruct (at_even g); by_halving. }
  exists (map (fun j => node n (number j)) (seq 0 (table_1 p q g))). split; [|split].
  - pose proof (seq_NoDup (table_1 p q g) 0) as distinct. pose proof (fun j => proj1 (range j)) as within. clear range.
    induction distinct as [|j js fresh _ IH]; constructor; [|auto with datatypes].
    intros (k & same & listed)%in_map_iff. apply node_injective in same; auto with datatypes.
    apply fresh. replace j with k; [exact listed | unfold number in same; lia].
  - rewrite map_length. apply seq_length.
  - intros t. rewrite in_map_iff, passes_at_nodes. fold n. split.
    + intros (j & <- & ?%range). exists (number j). split; [assumption|]. split; [|reflexivity].
      unfold number. rewrite Nat.even_add_mul_2. destruct (at_even g); reflexivity.
    + intros (k & ? & parity & ->). exists (Nat.div2 (k - 1)). rewrite range.
      replace (number (Nat.div2 (k - 1))) with k; [auto|].
      unfold number. pose proof (halves k). rewrite parity in *. destruct (at_even g); by_halving.
Qed.

Lemma passages_in_all :
  (table_1 p q E_plus + table_1 p q E_minus = p - 1 /\ table_1 p q F_plus + table_1 p q F_minus = q - 1 /\
   table_1 p q G_plus + table_1 p q G_minus = p + q - 1)%nat.
Proof. rewrite !table_by_halves. cbv [gate_multiple at_even]. by_halving. Qed.

(** The node with k = 1 is the largest. *)
Lemma last_passage g g' :
  at_even g = false -> gate_multiple p q g' = gate_multiple p q g -> (1 < gate_multiple p q g)%nat ->
  let last := node (gate_multiple p q g) 1 in
  passes p q g last /\ forall t, passes p q g t \/ passes p q g' t -> im t = 0%R /\ (re t <= re last)%R.
Proof.
  intros odd pair ?. split; [apply passes_at_nodes; exists 1%nat; auto|].
  intros t. rewrite !passes_at_nodes, pair. intros [(k & ? & _ & ->) | (k & ? & _ & ->)].
  all: split; [reflexivity|]; destruct (Nat.eq_dec k 1) as [-> | ?]; [lra | left; apply node_falls; lia].
Qed.

(** So a point of the curve that is no gate point has no zero side. *)
Lemma off_the_gates t : ~ is_gate (Gamma p q t) -> V p t <> 0 /\ V q t <> 0 /\ V (p + q) t <> 0.
Proof.
  intros no_gate. assert (no_root : forall g g', at_even g = true -> at_even g' = false ->
    gate_multiple p q g' = gate_multiple p q g -> V (gate_multiple p q g) t <> 0).
  { intros g g' even odd pair root. apply no_gate.
    destruct (equal_squares (T (gate_multiple p q g) t) 1); [follows (T_at_root _ _ root) | exists g | exists g'];
      apply passes_by_signs; rewrite ?pair, ?even, ?odd; auto. }
  repeat split; [apply (no_root E_plus E_minus) | apply (no_root F_plus F_minus) | apply (no_root G_minus G_plus)]; reflexivity.
Qed.

End Ratio.

Theorem table_by_floors p q :
  ratio p q ->
  map (table_1 p q) (E_plus :: E_minus :: F_plus :: F_minus :: G_plus :: G_minus :: nil)
  = ((p - 1) / 2 :: p / 2 :: (q - 1) / 2 :: q / 2 :: (p + q) / 2 :: (p + q - 1) / 2 :: nil)%nat.
Proof.
  intros coprime. cbn [map]. rewrite !(table_by_halves _ _ coprime). cbv [gate_multiple at_even].
  rewrite !Nat.sub_0_r, !Nat.div2_div. reflexivity.
Qed.

Theorem at_infinity p q t : ratio p q -> side_a (Gamma p q t) = 0 <-> passes p q E_plus t \/ passes p q E_minus t.
Proof.
  intros coprime. rewrite !(passes_by_signs _ _ coprime), (Gamma_V _ _ _ coprime). cbn [side_a gate_multiple at_even].
  split; [intros root | tauto]. destruct (equal_squares (T p t) 1); [follows (T_at_root _ _ root) | auto ..].
Qed.

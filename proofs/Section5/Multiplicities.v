(** * Theorem 5: the multiplicities at the gate points and at the source

    They are at least the stated ones, since the coefficients of the recurrences vanish there.
    They are at most those, by the restrictions of f to the three sides. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Linear Recurrences Gates.

Lemma f_polynomial : forall p q, deep 0 (f_ p q).
Proof.
  refine (grid_induction _ _ _ _).
  - sixteen_cases; expand_f; is_polynomial.
  - intros p q ? ?. rewrite (ternary_ext _ _ (f_step_q p q)). unfold next_value. is_polynomial.
  - intros p q ? ?. rewrite (ternary_ext _ _ (f_step_p p q)). unfold next_value. is_polynomial.
Qed.

(** Proves an order of at most 3, for an expression whose factors show it. *)
Ltac has_order :=
  cbv beta;
  lazymatch goal with
  | |- order _ (fun _ _ _ => 0) _ => apply span_zero
  | |- order 0 ?f _ => apply (order_zero (fun i j l => 0 <= i + j + l)%nat); change (deep 0 f); is_polynomial
  | |- order 1 ?f _ =>
      apply (order_one (fun i j l => 0 <= i + j + l)%nat);
      [change (deep 0 f); is_polynomial | cbv [value_at side_a side_b side_c]; ring]
  | |- order _ (fun a b c => @?f a b c - @?g a b c) _ => apply (order_sub _ f g); has_order
  | |- order ?m (fun a b c => @?f a b c ^ 2) _ =>
      apply (order_ext m (fun a b c => f a b c * f a b c)); [has_order | intros; ring]
  | |- order ?m (fun a b c => @?f a b c * @?g a b c) _ =>
      let split n := (let rest := eval compute in (m - n)%nat in apply (order_mul n rest m f g); [has_order .. | lia]) in
      first [split 0%nat | split 1%nat | split 2%nat]
  end.

(** Where its two coefficients vanish to the orders 1 and 2, the recurrence raises the order. *)
Lemma order_of_step m n k x y last before P :
  order 1 x P -> order 2 y P -> order m last P -> order n before P -> (k <= 1 + m /\ k <= 2 + n)%nat ->
  order k (fun a b c => x a b c * last a b c - y a b c * before a b c) P.
Proof. intros ? ? ? ? []. apply order_sub; eapply order_mul; eassumption. Qed.

Definition stated (p q : nat) (g : gate) : nat := Nat.div2 (gate_multiple p q g - if at_even g then 1 else 0).

Lemma order_at_gate g : g <> E_plus -> g <> E_minus -> forall p q, order (stated p q g) (f_ p q) (gate_point g).
Proof.
  intros ? ?. refine (grid_induction _ _ _ _).
  - destruct g; try contradiction; sixteen_cases;
      cbv [stated gate_multiple at_even gate_point Nat.add Nat.sub Nat.div2]; expand_f; has_order.
  - intros p q IH0 IH2. rewrite (ternary_ext _ _ (f_step_q p q)).
    refine (order_of_step _ _ _ _ _ _ _ _ _ _ IH2 IH0 _); destruct g; try contradiction;
      cbv [stated gate_multiple at_even gate_point]; first [has_order | by_halving].
  - intros p q IH0 IH2. rewrite (ternary_ext _ _ (f_step_p p q)). destruct g; try contradiction.
    1, 2: apply order_sub; (eapply (order_mul 0); [has_order | eassumption | reflexivity]).
    all: refine (order_of_step _ _ _ _ _ _ _ _ _ _ IH2 IH0 _);
      cbv [stated gate_multiple at_even gate_point]; first [has_order | by_halving].
Qed.

Lemma multiplicity_swapped p q P m : multiplicity (f_ q p) (swap P) m -> multiplicity (f_ p q) P m.
Proof.
  intros [reached last]%(multiplicity_linear swap_linear). cbn [forward swap_linear] in *.
  split; [|contradict last; rename last into reached']; eapply span_ext.
  - exact (span_scale _ (- (1)) _ reached).
  - intros. apply_maps. rewrite (f_swap _ _ _ q p). ring.
  - exact (span_scale _ (- (1)) _ reached').
  - intros. apply_maps. rewrite (f_swap _ _ _ q p). ring.
Qed.

(** The order at P is at most m, if f is t^m [rest t] at the point P + t D, and [rest 0] is not zero. *)
Lemma order_on_line m f x y z dx dy dz rest :
  polynomial rest -> rest 0 <> 0 -> (forall t, f (x + t * dx) (y + t * dy) (z + t * dz) = t ^ m * rest t) ->
  ~ order (S m) f (Point x y z).
Proof.
  intros ? ? restriction. replace (Point x y z) with (Point (x + 0 * dx) (y + 0 * dy) (z + 0 * dz)) by (f_equal; ring).
  apply (order_at_most m f (fun t => x + t * dx) (fun t => y + t * dy) (fun t => z + t * dz) (fun _ => 1) rest);
    try is_univariate. intros t. follows (restriction t).
Qed.

Ltac rest_is_nonzero := repeat apply product_nonzero; try apply Cpow_nonzero; is_nonzero.

Lemma multiplicity_at_F_or_G p q g :
  ratio p q -> g <> E_plus -> g <> E_minus -> multiplicity (f_ p q) (gate_point g) (stated p q g).
Proof.
  intros coprime ? ?. split; [apply order_at_gate; assumption|].
  destruct g; try contradiction; cbv [stated gate_multiple at_even gate_point]; rewrite ?Nat.sub_0_r.
  - apply (order_on_line _ _ _ _ _ 0 0 1 (fun t => - (1) * (2 + t) ^ Nat.div2 q)); [is_univariate | rest_is_nonzero |].
    intros t. transitivity (f_ p q 1 0 (1 + t)); [f_equal; ring|]. rewrite (on_side_b _ _ coprime), Cpow_one.
    replace (1 + t - 1) with t by ring. replace (1 + t + 1) with (2 + t) by ring. ring.
  - apply (order_on_line _ _ _ _ _ 0 0 1 (fun t => - (1) * (t - 2) ^ Nat.div2 (q - 1))); [is_univariate | rest_is_nonzero |].
    intros t. transitivity (f_ p q 1 0 (t - 1)); [f_equal; ring|]. rewrite (on_side_b _ _ coprime), Cpow_one.
    replace (t - 1 + 1) with t by ring. replace (t - 1 - 1) with (t - 2) by ring. ring.
  - apply (order_on_line _ _ _ _ _ 0 1 0 (fun t => (- (1)) ^ Nat.div2 (p - 1) * (2 + t) ^ Nat.div2 (p + q - 1)));
      [is_univariate | rest_is_nonzero |].
    intros t. transitivity (f_ p q 1 (1 + t) 0); [f_equal; ring|]. rewrite (on_side_c _ _ coprime).
    replace (1 + t - 1) with t by ring. replace (1 + t + 1) with (2 + t) by ring. ring.
  - apply (order_on_line _ _ _ _ _ 0 1 0 (fun t => (- (1)) ^ Nat.div2 (p - 1) * (t - 2) ^ Nat.div2 (p + q)));
      [is_univariate | rest_is_nonzero |].
    intros t. transitivity (f_ p q 1 (t - 1) 0); [f_equal; ring|]. rewrite (on_side_c _ _ coprime).
    replace (t - 1 + 1) with t by ring. replace (t - 1 - 1) with (t - 2) by ring. ring.
Qed.

Theorem multiplicity_at_gate p q g : ratio p q -> multiplicity (f_ p q) (gate_point g) (table_1 p q g).
Proof.
  intros coprime. rewrite (table_by_halves _ _ coprime). pose proof (ratio_swap _ _ coprime).
  destruct g; try (apply multiplicity_at_F_or_G; trivial; discriminate); apply multiplicity_swapped;
    [apply (multiplicity_at_F_or_G q p F_plus) | apply (multiplicity_at_F_or_G q p F_minus)]; trivial; discriminate.
Qed.

(** ** The source point, by Pascal's rule *)

Lemma order_at_source p : forall q, (Nat.even p && Nat.even q)%bool = false -> order (Nat.min p q) (f_ p q) G_0.
Proof.
  assert (small : forall p q, (Nat.even p && Nat.even q)%bool = false -> (Nat.min p q <= 1)%nat ->
                              order (Nat.min p q) (f_ p q) G_0).
  { clear. intros [|p] [|q] parity ?; try exact (order_zero _ _ _ (f_polynomial _ _)).
    apply (order_weaken 1); [|assumption]. apply (order_one _ _ _ (f_polynomial _ _)).
    cbv [value_at G_0 side_a side_b side_c]. rewrite (f_at_b_zero _ _ _ _ parity). cbn [Cpow]. ring. }
  induction p as [| |p IHp _] using pair_induction; [intros; apply small; trivial; lia .. |].
  induction q as [| |q IHq _] using pair_induction; [intros; apply small; trivial; lia .. |].
  intros parity. rewrite (ternary_ext (f_ (S (S p)) (S (S q))) _ (fun a b c => f_pascal a b c p q)). apply order_add.
  - apply (order_mul 2 (Nat.min p (S (S q)))); [unfold G_0; has_order | exact (IHp (S (S q)) parity) | lia].
  - apply (order_mul 2 (Nat.min (S (S p)) q)); [unfold G_0; has_order | exact (IHq parity) | lia].
Qed.

Theorem multiplicity_at_source p q : ratio p q -> multiplicity (f_ p q) G_0 (Nat.min p q).
Proof.
  revert p q. assert (ordered : forall p q, ratio p q -> (p <= q)%nat -> multiplicity (f_ p q) G_0 (Nat.min p q)).
  { intros p q coprime ?. split; [apply order_at_source, not_both_even, coprime|]. rewrite Nat.min_l by assumption.
    apply (order_on_line _ _ _ _ _ 1 0 0 (fun t => - (1) * (1 + t) ^ Nat.div2 q * (1 - t) ^ Nat.div2 (q - 1)));
      [is_univariate | rest_is_nonzero |].
    intros t. transitivity (f_ p q t 0 1); [f_equal; ring|]. rewrite (on_side_b _ _ coprime). ring. }
  intros p q ?. destruct (Nat.le_ge_cases p q); [auto|].
  rewrite Nat.min_comm. apply multiplicity_swapped, ordered; auto using ratio_swap.
Qed.

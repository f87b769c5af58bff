(** * The closed formula

    Both sides obey Pascal's rule and the swap law, which leaves p = 0 and p = 1.
    There both obey the recurrence in q. Each step is Pascal's rule on one coefficient. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Series Recurrences Chebyshev.

(** The binomial coefficient of m + n over n. *)
Definition paths (m n : nat) : C := of_nat (binomial (m + n) n).

Lemma binomial_above n : forall k, (n < k)%nat -> binomial n k = 0%nat.
Proof. induction n as [|n IH]; intros [|k] ?; try lia; simpl; [|rewrite !IH by lia]; reflexivity. Qed.

Lemma paths_right m : paths m 0 = 1.
Proof. unfold paths. destruct (m + 0)%nat; reflexivity. Qed.

Lemma paths_left n : paths 0 n = 1.
Proof.
  induction n as [|n IH]; [reflexivity|]. unfold paths in *. cbn [Nat.add binomial] in *.
  rewrite (binomial_above n (S n)), Nat.add_0_r by lia. exact IH.
Qed.

Lemma paths_step m n : paths (S m) (S n) = paths (S m) n + paths m (S n).
Proof. unfold paths. rewrite <- of_nat_add, !Nat.add_succ_r. reflexivity. Qed.

Definition coefficient (p q : nat) : coefficients := fun i j k =>
  if parity_rule p q i j k
  then (- (1)) ^ Nat.div2 i * paths (Nat.div2 (p + i)) (Nat.div2 j) * paths (Nat.div2 i) (Nat.div2 k)
  else 0.

Lemma B_as_series p q a b c : T_ p q a b c = a ^ p * series q (coefficient p q) a b c.
Proof.
  apply triple_scale. intros. unfold coefficient, paths. rewrite !Nat.div2_div, Cpow_add.
  destruct (parity_rule p q i j k); ring.
Qed.

(** Leaves an identity between the values of [paths] at variables. *)
Ltac by_pascal :=
  cbv [times_a times_b times_c only_b coefficient parity_rule]; cbn [Nat.add Nat.even Nat.div2 Cpow];
  repeat match goal with |- context [Nat.even ?n] => is_var n; destruct (Nat.even n) end;
  rewrite ?paths_step, ?paths_left, ?paths_right; try ring.

Lemma B_pascal p q a b c : T_ (2 + p) (2 + q) a b c = a^2 * T_ p (2 + q) a b c + b^2 * T_ (2 + p) q a b c.
Proof.
  rewrite !B_as_series.
  rewrite (series_ext a b c (2 + q) (coefficient (2 + p) (2 + q))
             (fun i j k => coefficient p (2 + q) i j k + times_b (times_b (coefficient (2 + p) q)) i j k)).
  - cbn [Nat.add]. rewrite series_add, !series_b. cbn [Cpow]. ring.
  - intros i [|[|j]] k _; by_pascal.
Qed.

(** The recurrence in q, on coefficients. For p = 1 it leaves a b^j over. *)
Lemma coefficient_step p q i j k :
  (p <= 1)%nat -> (Nat.even p && Nat.even q)%bool = false -> S (i + j + k) = (4 + q)%nat ->
  let u := coefficient p q in
  u i j k + times_a (times_a u) i j k + times_b (times_b (times_c (times_c u))) i j k
  = times_b (times_b u) i j k + times_c (times_c u) i j k + match p with O => 0 | _ => times_a only_b i j k end.
Proof.
  intros small parity degree. destruct p as [|[|p]]; [| |lia].
  - clear parity. destruct i as [|[|i]], j as [|[|j]], k as [|[|k]]; try discriminate degree; by_pascal.
  - assert (tied : Nat.even q = Nat.even (S (i + j + k))) by (rewrite degree; reflexivity).
    destruct i as [|[|i]], j as [|[|j]], k as [|[|k]]; try discriminate degree.
    all: cbv [times_a times_b times_c coefficient parity_rule]; change (Nat.even 1) with false; cbv iota.
    all: rewrite tied, Nat.even_succ, <- Nat.negb_even, !Nat.even_add; clear; by_pascal; cbn [negb Bool.eqb]; ring.
Qed.

Lemma B_step p q a b c :
  (p <= 1)%nat -> (Nat.even p && Nat.even q)%bool = false ->
  T_ p (4 + q) a b c
  = next_value a b c (T_ p (2 + q) a b c) (T_ p q a b c) + match p with O => 0 | _ => a^2 * b^(2 + q) end.
Proof.
  intros small parity. pose proof (series_ext a b c _ _ _ (fun i j k => coefficient_step p q i j k small parity)) as sums.
  cbv zeta in sums. rewrite !B_as_series. change (coefficient p (4 + q)) with (coefficient p q).
  change (coefficient p (2 + q)) with (coefficient p q). cbn [Nat.add] in *.
  rewrite !series_add, !series_a, !series_b, !series_c in sums. unfold next_value.
  destruct p as [|[|p]]; [| |lia].
  - rewrite series_zero in sums. follows sums.
  - change (fun i j k => times_a only_b i j k) with (times_a only_b) in sums.
    rewrite series_a, series_only_b in sums. follows (a ** sums).
Qed.

Lemma other_half p q a b c : (p <= 1)%nat -> T_ q p b a c = match p with O => 0 | _ => b ^ q end.
Proof.
  intros small. rewrite B_as_series. destruct p as [|[|p]]; [| |lia]; cbv [series triple_sum sum_below Nat.sub]; [ring|].
  by_pascal.
Qed.

Theorem closed_formula_by_parity a b c p q :
  (Nat.even p && Nat.even q)%bool = false -> f_ p q a b c = T_ q p b a c - T_ p q a b c.
Proof.
  revert a b q. assert (small : forall p q a b, (p <= 1)%nat -> (Nat.even p && Nat.even q)%bool = false ->
                                               f_ p q a b c = T_ q p b a c - T_ p q a b c).
  { clear. intros p q a b small. rewrite (other_half p q) by exact small.
    induction q as [q first | q IH0 IH2] using two_step_induction.
    - rewrite B_as_series. destruct p as [|[|p]]; [| |lia]; revert q first; refine (below_four _ _ _ _ _);
        try discriminate; intros _; expand_f; cbv [series triple_sum sum_below Nat.sub]; by_pascal.
    - intros parity. rewrite f_step_q, (B_step p q _ _ _ small parity), (IH0 parity), (IH2 parity).
      unfold next_value. destruct p; cbn [Nat.add Cpow]; ring. }
  induction p as [| |p IHp _] using pair_induction; [auto .. |]. intros a b.
  induction q as [| |q IHq _] using pair_induction; intros parity.
  1, 2: rewrite f_swap, small by (rewrite 1?Bool.andb_comm; auto); ring.
  change (S (S p)) with (2 + p)%nat in *. change (S (S q)) with (2 + q)%nat in *.
  rewrite f_pascal, !B_pascal, (IHp a b (2 + q)%nat parity), (IHq parity). ring.
Qed.

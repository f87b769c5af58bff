(** * The resultant of V_m and V_n is 1 or -1, for coprime m and n

    Modulo V_m, the sequence of the V_n has the period 2m and is odd. So the proof follows Euclid's algorithm. *)

From Coq Require Import Arith NArith ZArith Reals List ZifyNat.
From PQTri Require Export Resultants Chebyshev.
Local Open Scope C_scope.

Definition V_row (n : nat) : row := fun k => of_real (IZR (V_coefficient n k)).

Lemma V_row_step n k : V_row (S (S n)) k = shifted 0 1 (V_row (S n)) k - V_row n k.
Proof.
  unfold V_row. change (V_coefficient (S (S n)) k) with (shifted 0 1 (V_coefficient (S n)) k - V_coefficient n k)%Z.
  rewrite minus_IZR. generalize (V_coefficient (S n)). intros. by_shifts; by_parts; ring.
Qed.

Lemma V_row_degree n : degree_below n (V_row n).
Proof.
  induction n as [| |n before last] using pair_induction; intros k ?; [reflexivity | destruct k; [lia | reflexivity] |].
  rewrite V_row_step, before, (shifted_degree _ 1 _ last) by lia. ring.
Qed.

Lemma V_row_monic n : V_row (S n) n = 1.
Proof.
  induction n as [|n IH]; [reflexivity|]. rewrite V_row_step, (V_row_degree n) by lia.
  by_shifts. replace (S n - 1)%nat with n by lia. follows IH.
Qed.

Lemma V_row_value t n : forall size, (n <= size)%nat -> row_value size (V_row n) (2 * t) = V n t.
Proof.
  induction n as [| |n before last] using pair_induction; intros size ?;
    rewrite (row_value_degree _ _ _ _ (V_row_degree _)) by eassumption; [reflexivity | by_parts; ring |].
  rewrite (row_value_ext _ _ (fun k => 1 * shifted 0 1 (V_row (S n)) k - 1 * V_row n k))
    by (intros; rewrite V_row_step; ring).
  rewrite row_value_combination, (row_value_shifted 1), before, last, V_step by lia. ring.
Qed.

(** ** The sequence modulo V_m *)

Lemma multiple_step e f (before last next : row) :
  spanned (shifts e f) before -> spanned (shifts (S e) f) last ->
  (forall k, next k = shifted 0 1 last k - before k) -> spanned (shifts (S (S e)) f) next.
Proof.
  intros B L step. apply (spanned_ext _ (combined (- (1)) before (shifted 0 1 last))); [|intros; rewrite step; by_shifts].
  apply spanned_combined; [apply (multiple_weaken _ _ _ _ B) | apply (multiple_shifted _ _ _ _ _ L)]; lia.
Qed.

Lemma V_reflected j : forall i m, m = (j + i)%nat ->
  spanned (shifts (S j) (V_row m)) (fun k => V_row (j + m) k + V_row i k).
Proof.
  induction j as [| |j before last] using pair_induction; intros i m sum.
  - subst m. apply (spanned_ext _ _ _ (multiple_itself 2 _)). intros. cbn [Nat.add]. ring.
  - subst m. apply (spanned_ext _ _ _ (multiple_shifted 1 _ 2 _ _ (multiple_itself 1 _) (le_n _))).
    intros. cbn [Nat.add]. rewrite V_row_step. by_shifts.
  - apply (multiple_step _ _ _ _ _ (before (S (S i)) m ltac:(lia)) (last (S i) m ltac:(lia))).
    intros. cbn [Nat.add]. rewrite !V_row_step. by_shifts.
Qed.

Lemma V_periodic m j :
  spanned (shifts (j + S (S m)) (V_row (S m))) (fun k => V_row (j + (S m + S m)) k - V_row j k).
Proof.
  pose proof (V_reflected (S m) 0 (S m) ltac:(lia)) as at_zero.
  induction j as [| |j before last] using pair_induction.
  - apply (spanned_ext _ _ _ at_zero). intros. change (V_row 0 k) with 0. cbn [Nat.add]. ring.
  - apply (multiple_step _ _ _ _ _ (V_reflected m 1 (S m) ltac:(lia)) at_zero).
    intros. cbn [Nat.add]. rewrite V_row_step. change (V_row 0) with (fun _ : nat => 0). by_shifts.
  - apply (multiple_step _ _ _ _ _ before last). intros. cbn [Nat.add]. rewrite !V_row_step. by_shifts.
Qed.

(** ** The resultant *)

Lemma sign_by_parity m n : (m mod 2 = n mod 2)%nat -> (- (1)) ^ m = (- (1)) ^ n.
Proof.
  intros same. rewrite (Nat.div_mod_eq m 2), (Nat.div_mod_eq n 2), same, !Cpow_add, <- !Cpow_pow.
  replace ((- (1)) ^ 2) with 1 by ring. rewrite !Cpow_one. reflexivity.
Qed.

(** It is even or odd as (m - 1)(n - 1)/2 is. *)
Definition inversions (m n : nat) : nat :=
  (if Nat.even n then (m - 1) / 2 else if Nat.even m then (n - 1) / 2 else 0)%nat.

(** Splits into cases by each parity in the goal. *)
Ltac by_parities :=
  repeat match goal with |- context [Nat.even ?n] => generalize (halves n); destruct (Nat.even n); intros ? end;
  cbn [andb]; try discriminate.

Lemma V_resultant_swap m n :
  ratio (S m) (S n) -> resultant m n (V_row (S m)) (V_row (S n)) = resultant n m (V_row (S n)) (V_row (S m)).
Proof.
  intros coprime%not_both_even. rewrite resultant_swap, (sign_by_parity _ 0); [cbn [Cpow]; ring|].
  rewrite Nat.mul_mod by lia. assert (m mod 2 = 0 \/ n mod 2 = 0)%nat as [-> | ->];
    [revert coprime; by_parities; lia | | rewrite Nat.mul_0_r]; reflexivity.
Qed.

(** One step of Euclid's algorithm: modulo V_(m+1), the polynomial V_(n+1) is u V_(j+1). *)
Lemma V_resultant_step u m n j :
  (j <= n)%nat -> (m <= n)%nat ->
  spanned (shifts (S (n - m)) (V_row (S m))) (combined (- u) (V_row (S j)) (V_row (S n))) ->
  resultant m n (V_row (S m)) (V_row (S n)) = u ^ m * resultant m j (V_row (S m)) (V_row (S j)).
Proof.
  intros ? ? multiple. rewrite <- (resultant_true_degree m j n _ (V_row (S j))) by auto using V_row_degree, V_row_monic.
  rewrite !(resultant_swap m n), (resultant_modulo _ _ _ _ _ _ _ multiple) by lia. ring.
Qed.

Theorem V_resultant m n :
  ratio (S m) (S n) -> resultant m n (V_row (S m)) (V_row (S n)) = (- (1)) ^ inversions (S m) (S n).
Proof.
  remember (m + n)%nat as size eqn:sum. revert m n sum. induction size as [size IH] using lt_wf_ind.
  enough (ordered : forall m n, (m <= n)%nat -> size = (m + n)%nat -> ratio (S m) (S n) ->
            resultant m n (V_row (S m)) (V_row (S n)) = (- (1)) ^ inversions (S m) (S n)).
  { intros m n sum coprime. destruct (Nat.le_ge_cases m n); [auto|].
    rewrite V_resultant_swap, ordered by (auto using ratio_swap; lia).
    f_equal. generalize (not_both_even _ _ coprime). unfold inversions. by_parities; reflexivity. }
  intros m n less -> coprime. pose proof (not_both_even _ _ coprime) as parity.
  destruct (Nat.eq_dec m 0) as [-> | ?].
  { change (resultant 0 n ?f _) with (resultant 0 n f f).
    rewrite (resultant_true_degree 0 0 n) by (auto using V_row_degree, V_row_monic; lia).
    unfold inversions. destruct (Nat.even (S n)); reflexivity. }
  assert (never : forall k, ratio (S m) k -> k <> S m).
  { intros k (_ & _ & gcd) ->. rewrite Nat.gcd_diag in gcd. lia. }
  pose proof (never _ coprime). assert (exists j, S n = S m + j)%nat as [j sum] by (exists (n - m)%nat; lia).
  assert (rest : ratio (S m) j) by (apply ratio_sub; [rewrite <- sum; exact coprime | lia]). pose proof (never _ rest).
  destruct (Nat.lt_ge_cases j (S m)).
  - assert (exists i, S m = j + S i)%nat as [i split] by (exists (m - j)%nat; lia).
    assert (ratio (S m) (S i)).
    { apply ratio_swap in rest. rewrite split in *. rewrite Nat.add_comm.
      apply ratio_swap, ratio_add, ratio_swap, (ratio_sub _ _ rest). lia. }
    rewrite (V_resultant_step (- (1)) m n i), (IH (m + i)%nat), <- Cpow_add; trivial; try lia.
    + apply sign_by_parity. revert parity. unfold inversions. by_parities; lia.
    + replace (n - m)%nat with j by lia. apply (spanned_ext _ _ _ (V_reflected _ _ _ split)).
      intros. rewrite sum, Nat.add_comm. by_shifts.
  - assert (exists i, j = S m + S i)%nat as [i ->] by (exists (j - S m - 1)%nat; lia).
    apply ratio_sub in rest; [|lia].
    rewrite (V_resultant_step 1 m n i), (IH (m + i)%nat), Cpow_one; trivial; try lia.
    + rewrite (sign_by_parity _ (inversions (S m) (S n))); [ring|]. revert parity. unfold inversions. by_parities; lia.
    + replace (S (n - m)) with (S i + S (S m))%nat by lia. apply (spanned_ext _ _ _ (V_periodic m (S i))).
      intros. replace (S i + (S m + S m))%nat with (S n) by lia. by_shifts.
Qed.

(** * Forms given by their coefficients

    Multiplying by a, b or c shifts the coefficients. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Complex Formulas.

Lemma sum_ext n g h : (forall i, (i < n)%nat -> g i = h i) -> sum_below n g = sum_below n h.
Proof. induction n as [|n IH]; intros same; cbn [sum_below]; [|rewrite IH, same]; auto. Qed.

Lemma sum_combine n u g h : sum_below n (fun i => u * g i + h i) = u * sum_below n g + sum_below n h.
Proof. induction n as [|n IH]; cbn [sum_below]; [|rewrite IH]; ring. Qed.

Lemma sum_zero n g : (forall i, (i < n)%nat -> g i = 0) -> sum_below n g = 0.
Proof. induction n as [|n IH]; intros zero; cbn [sum_below]; [|rewrite IH, zero by auto]; ring. Qed.

Lemma sum_first n g : sum_below (S n) g = g 0%nat + sum_below n (fun i => g (S i)).
Proof. induction n as [|n IH]; cbn [sum_below] in *; [|rewrite IH]; ring. Qed.

Lemma triple_ext q g h :
  (forall i j k, (S (i + j + k) = q)%nat -> g i j k = h i j k) -> triple_sum q g = triple_sum q h.
Proof. intros same. apply sum_ext. intros i ?. apply sum_ext. intros j ?. apply same. lia. Qed.

Lemma triple_combine q u g h :
  triple_sum q (fun i j k => u * g i j k + h i j k) = u * triple_sum q g + triple_sum q h.
Proof. unfold triple_sum. rewrite <- sum_combine. apply sum_ext. intros. apply sum_combine. Qed.

Lemma triple_zero q g : (forall i j k, (S (i + j + k) = q)%nat -> g i j k = 0) -> triple_sum q g = 0.
Proof. intros zero. apply sum_zero. intros i ?. apply sum_zero. intros j ?. apply zero. lia. Qed.

Lemma triple_scale q u g h : (forall i j k, h i j k = u * g i j k) -> triple_sum q h = u * triple_sum q g.
Proof.
  intros same. rewrite (triple_ext q h (fun i j k => u * g i j k + 0)) by (intros; rewrite same; ring).
  rewrite (triple_combine q u g (fun _ _ _ => 0)), (triple_zero q (fun _ _ _ => 0)) by reflexivity. ring.
Qed.

Definition coefficients : Type := nat -> nat -> nat -> C.

(** The part of degree q - 1. *)
Definition series (q : nat) (u : coefficients) (a b c : C) : C :=
  triple_sum q (fun i j k => u i j k * a^i * b^j * c^k).

Definition times_a (u : coefficients) : coefficients := fun i j k => match i with O => 0 | S i => u i j k end.
Definition times_b (u : coefficients) : coefficients := fun i j k => match j with O => 0 | S j => u i j k end.
Definition times_c (u : coefficients) : coefficients := fun i j k => match k with O => 0 | S k => u i j k end.

Section Point.

Variables a b c : C.

Lemma series_ext q u v :
  (forall i j k, (S (i + j + k) = q)%nat -> u i j k = v i j k) -> series q u a b c = series q v a b c.
Proof. intros same. apply triple_ext. intros. rewrite same; trivial. Qed.

Lemma series_add q u v : series q (fun i j k => u i j k + v i j k) a b c = series q u a b c + series q v a b c.
Proof.
  transitivity (1 * series q u a b c + series q v a b c); [|ring].
  unfold series. rewrite <- triple_combine. apply triple_ext. intros. ring.
Qed.

Lemma series_a q u : series (S q) (times_a u) a b c = a * series q u a b c.
Proof.
  unfold series. rewrite <- (triple_scale q a _ (fun i j k => u i j k * a ^ S i * b^j * c^k)) by (intros; cbn [Cpow]; ring).
  unfold triple_sum. rewrite sum_first, sum_zero by (intros; cbn [times_a]; ring).
  transitivity (sum_below q (fun i => sum_below (q - i) (fun j => u i j (S q - 1 - S i - j)%nat * a ^ S i * b^j * c ^ (S q - 1 - S i - j)))).
  - cbn [times_a Nat.sub]. ring.
  - apply sum_ext. intros i ?. apply sum_ext. intros j ?.
    replace (S q - 1 - S i - j)%nat with (q - 1 - i - j)%nat by lia. reflexivity.
Qed.

(** The last row, where i = q, is empty after a shift of j or of k. *)
Lemma without_last_row q g h :
  g q 0%nat 0%nat = 0 ->
  (forall i n, sum_below (S n) (fun j => g i j (n - j)%nat) = sum_below n (fun j => h i j (n - 1 - j)%nat)) ->
  triple_sum (S q) g = triple_sum q h.
Proof.
  intros last rows. unfold triple_sum. cbn [sum_below].
  replace (S q - q)%nat with 1%nat by lia. replace (S q - 1 - q)%nat with 0%nat by lia. cbn [sum_below Nat.sub].
  rewrite last. match goal with |- ?sum + _ = _ => transitivity sum; [ring|] end.
  apply sum_ext. intros i ?. replace (q - 1 - i)%nat with (q - i - 1)%nat by lia. rewrite <- rows, Nat.sub_0_r.
  f_equal. change (S q - i = S (q - i))%nat. lia.
Qed.

Lemma series_b q u : series (S q) (times_b u) a b c = b * series q u a b c.
Proof.
  unfold series. rewrite <- (triple_scale q b _ (fun i j k => u i j k * a^i * b ^ S j * c^k)) by (intros; cbn [Cpow]; ring).
  apply without_last_row; [cbn [times_b]; ring|]. intros i n. rewrite sum_first. cbn [times_b].
  match goal with |- _ + ?sum = _ => transitivity sum; [ring|] end.
  apply sum_ext. intros j ?. replace (n - S j)%nat with (n - 1 - j)%nat by lia. reflexivity.
Qed.

Lemma series_c q u : series (S q) (times_c u) a b c = c * series q u a b c.
Proof.
  unfold series. rewrite <- (triple_scale q c _ (fun i j k => u i j k * a^i * b^j * c ^ S k)) by (intros; cbn [Cpow]; ring).
  apply without_last_row; [cbn [times_c]; ring|]. intros i n. cbn [sum_below]. rewrite Nat.sub_diag. cbn [times_c].
  match goal with |- ?sum + _ = _ => transitivity sum; [ring|] end.
  apply sum_ext. intros j ?. replace (n - j)%nat with (S (n - 1 - j)) by lia. reflexivity.
Qed.

Lemma series_zero q : series q (fun _ _ _ => 0) a b c = 0.
Proof. apply triple_zero. intros. ring. Qed.

Definition only_b : coefficients := fun i _ k => match i, k with O, O => 1 | _, _ => 0 end.

Lemma series_only_b q : series (S q) only_b a b c = b ^ q.
Proof.
  induction q as [|q IH]; [cbv [series triple_sum sum_below Nat.sub only_b]; ring|].
  cbn [Cpow]. rewrite <- IH, <- series_b. apply series_ext. intros [|i] [|j] [|k] ?; try reflexivity; discriminate.
Qed.

End Point.

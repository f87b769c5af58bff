(** * The curve near the source point

    By the closed formula, f(x, y, 1) is y^q (1 + ...) - x^p (1 + ...). *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export ClosedFormula.

Lemma span_sum A n (g : nat -> ternary) :
  (forall i, span A (g i)) -> span A (fun a b c => sum_below n (fun i => g i a b c)).
Proof. intros each. induction n; [apply span_zero | apply span_add; auto]. Qed.

(** [x] and [y] are a and b, in either order. *)
Lemma first_term_of_B A p q (x y : ternary) :
  (0 < q)%nat -> (Nat.even p && Nat.even q)%bool = false ->
  (forall k i j, (0 < i + j)%nat -> span A (fun a b c => k * x a b c ^ (p + i) * y a b c ^ j)) ->
  span A (fun a b c => T_ p q (x a b c) (y a b c) 1 - x a b c ^ p).
Proof.
  intros positive parity higher. destruct q as [|q]; [lia|].
  pose (term i j (a b c : C) := coefficient p (S q) i j (q - i - j)%nat * x a b c ^ (p + i) * y a b c ^ j).
  assert (first : coefficient p (S q) 0%nat 0%nat q = 1).
  { unfold coefficient, parity_rule. rewrite Nat.even_succ, <- Nat.negb_even.
    destruct (Nat.even p), (Nat.even q); cbn [Nat.even Nat.div2 negb]; rewrite paths_right, paths_left; ring. }
  assert (row : span A (fun a b c => sum_below q (fun j => term 0%nat (S j) a b c))).
  { apply span_sum. intros. apply higher. lia. }
  assert (rest : span A (fun a b c => sum_below q (fun i => sum_below (q - i) (fun j => term (S i) j a b c)))).
  { apply span_sum. intros. apply span_sum. intros. apply higher. lia. }
  same_as (span_add _ _ _ row rest).
  replace (T_ _ _ _ _ _) with (sum_below (S q) (fun i => sum_below (S q - i) (fun j => term i j a b c))).
  - rewrite sum_first. cbn [Nat.sub]. rewrite sum_first. unfold term at 3. rewrite !Nat.sub_0_r, Nat.add_0_r, first. ring.
  - apply sum_ext. intros i _. apply sum_ext. intros j _. unfold term, coefficient, paths.
    replace (S q - 1)%nat with q by lia. rewrite !Nat.div2_div, Cpow_one. destruct (parity_rule _ _ _ _ _); ring.
Qed.

Theorem local_equation p q :
  ratio p q -> span (fun i j _ => p * q < q * i + p * j)%nat (fun x y _ => f_ p q x y 1 - (y ^ q - x ^ p)).
Proof.
  intros coprime. pose proof (not_both_even _ _ coprime) as parity. pose proof (not_both_even _ _ (ratio_swap _ _ coprime)).
  destruct coprime as (? & ? & _). set (A := fun i j _ : nat => (p * q < q * i + p * j)%nat).
  assert (of_x : span A (fun x y _ => T_ p q x y 1 - x ^ p)).
  { apply (first_term_of_B A p q (fun x _ _ => x) (fun _ y _ => y)); trivial. intros k i j ?.
    eapply span_ext; [apply (span_monomial A k (p + i) j 0); unfold A; nia | intros; cbv beta; ring]. }
  assert (of_y : span A (fun x y _ => T_ q p y x 1 - y ^ q)).
  { apply (first_term_of_B A q p (fun _ y _ => y) (fun x _ _ => x)); trivial. intros k i j ?.
    eapply span_ext; [apply (span_monomial A k j (q + i) 0); unfold A; nia | intros; cbv beta; ring]. }
  same_as (span_sub _ _ _ of_y of_x). rewrite closed_formula_by_parity by exact parity. ring.
Qed.

(** * C is a field *)

From Coq Require Import Arith NArith ZArith Reals.
From Coq Require Export Lra Lia Field Classical FunctionalExtensionality.
From PQTri Require Export Numbers.

Lemma same_parts z w : re z = re w -> im z = im w -> z = w.
Proof. destruct z, w. simpl. congruence. Qed.

Ltac by_parts := apply same_parts; simpl.

Lemma of_real_injective x y : of_real x = of_real y -> x = y.
Proof. unfold of_real. congruence. Qed.

Lemma C_field : field_theory 0 1 Cadd Cmul Csub Copp Cdiv Cinv eq.
Proof.
  split; [split; intros; by_parts; ring | | reflexivity |].
  - intros ?%of_real_injective. lra.
  - intros z nonzero. assert (re z * re z + im z * im z <> 0)%R.
    { contradict nonzero. by_parts; nra. }
    by_parts; field; assumption.
Qed.

Lemma Cpow_add z m n : z ^ (m + n) = z ^ m * z ^ n.
Proof. induction m as [|m IH]; cbn [Cpow Nat.add]; [|rewrite IH]; by_parts; ring. Qed.

(** This teaches [ring] and [field] the powers whose exponent is a numeral. *)
Lemma C_powers : power_theory 1 Cmul eq N.to_nat Cpow.
Proof.
  split. intros z [|n]; [reflexivity|]. cbn [N.to_nat pow_N].
  induction n as [n IH | n IH |]; cbn [pow_pos].
  - rewrite Pos2Nat.inj_xI. cbn [Cpow Nat.mul]. rewrite Nat.add_0_r, Cpow_add, IH. reflexivity.
  - rewrite Pos2Nat.inj_xO. cbn [Nat.mul]. rewrite Nat.add_0_r, Cpow_add, IH. reflexivity.
  - by_parts; ring.
Qed.

Ltac numeral_exponent n :=
  match isnatcst n with false => constr:(NotConstant) | _ => constr:(N.of_nat n) end.

Add Field C_field : C_field (power_tac C_powers [numeral_exponent]).

(** ** Reasoning from equations

    [follows (k ** E +++ l ** E')] proves a goal that is k times the equation E plus l times E'. *)

Lemma scale_equation (k : C) {u v : C} : u = v -> k * u = k * v.
Proof. congruence. Qed.

Lemma add_equations {u v u' v' : C} : u = v -> u' = v' -> u + u' = v + v'.
Proof. congruence. Qed.

Notation "k ** E" := (scale_equation k E) (at level 45).
Infix "+++" := add_equations (at level 50, left associativity).

Lemma difference_zero z w : z - w = 0 -> z = w.
Proof. intros same. transitivity (z - w + w); [|rewrite same]; ring. Qed.

Lemma same_difference {u v : C} : u = v -> forall x y, x - y = u - v -> x = y.
Proof. intros -> x y same. apply difference_zero. rewrite same. ring. Qed.

Ltac follows E := apply (same_difference E); ring.

(** ** No zero divisors *)

Lemma cancel z w : z <> 0 -> z * w = 0 -> w = 0.
Proof.
  intros nonzero product. transitivity (z * w / z); [|rewrite product]; field; exact nonzero.
Qed.

Lemma cancel_equal k z w : k <> 0 -> k * z = k * w -> z = w.
Proof. intros nonzero same. apply difference_zero, (cancel k _ nonzero). follows same. Qed.

Lemma zero_product z w : z * w = 0 -> z = 0 \/ w = 0.
Proof. destruct (classic (z = 0)); eauto using cancel. Qed.

Lemma equal_squares z w : z^2 = w^2 -> z = w \/ z = - w.
Proof.
  intros same. destruct (zero_product (z - w) (z + w)) as [E | E];
    [follows same | left; follows E | right; follows E].
Qed.

Lemma one_nonzero : 1 <> 0.
Proof. exact (F_1_neq_0 C_field). Qed.

Lemma two_nonzero : 2 <> 0.
Proof. intros E%(f_equal re). simpl in E. lra. Qed.

Lemma product_nonzero z w : z <> 0 -> w <> 0 -> z * w <> 0.
Proof. intros ? ? []%zero_product; contradiction. Qed.

Lemma factors_nonzero z w : z * w <> 0 -> z <> 0 /\ w <> 0.
Proof. intros product. split; contradict product; rewrite product; ring. Qed.

Lemma opposite_nonzero z : z <> 0 -> - z <> 0.
Proof. intros nonzero. contradict nonzero. follows (- (1) ** nonzero). Qed.

Lemma Cpow_nonzero z n : z <> 0 -> z ^ n <> 0.
Proof. intros. induction n; cbn [Cpow]; auto using one_nonzero, product_nonzero. Qed.

Lemma of_real_nonzero x : x <> 0%R -> of_real x <> 0.
Proof. intros ? ?%of_real_injective. contradiction. Qed.

Lemma of_nat_nonzero n : (0 < n)%nat -> of_nat n <> 0.
Proof. intros. apply of_real_nonzero, not_0_INR. lia. Qed.

#[export] Hint Resolve one_nonzero two_nonzero product_nonzero opposite_nonzero Cpow_nonzero
  of_nat_nonzero : nonzero.

(** Proves that a product of numerals and of non-zero numbers is not zero. *)
Ltac is_nonzero :=
  repeat split;
  solve [auto 9 with nonzero | let E := fresh in intros E%(f_equal re); simpl in E; lra].

(** ** Powers, and the embeddings *)

Lemma Cpow_mul z w n : (z * w) ^ n = z ^ n * w ^ n.
Proof. induction n as [|n IH]; cbn [Cpow]; [|rewrite IH]; ring. Qed.

Lemma Cpow_one n : 1 ^ n = 1.
Proof. induction n as [|n IH]; cbn [Cpow]; [|rewrite IH]; ring. Qed.

Lemma Cpow_pow z m n : (z ^ m) ^ n = z ^ (m * n).
Proof.
  induction m as [|m IH]; cbn [Cpow Nat.mul]; [apply Cpow_one|].
  rewrite Cpow_mul, Cpow_add, IH. reflexivity.
Qed.

Lemma Cpow_zero z n : z ^ n = 0 -> z = 0.
Proof. intros power. apply NNPP. intros nonzero. exact (Cpow_nonzero z n nonzero power). Qed.

Lemma of_real_mul x y : of_real (x * y) = of_real x * of_real y.
Proof. by_parts; ring. Qed.

Lemma of_real_pow x n : of_real x ^ n = of_real (x ^ n).
Proof. induction n as [|n IH]; cbn [Cpow pow]; [|rewrite IH, of_real_mul]; reflexivity. Qed.

Lemma of_nat_add m n : of_nat (m + n) = of_nat m + of_nat n.
Proof. unfold of_nat. rewrite plus_INR. by_parts; ring. Qed.

Lemma of_nat_zero : of_nat 0 = 0.
Proof. reflexivity. Qed.

Lemma of_nat_succ n : of_nat (S n) = 1 + of_nat n.
Proof. exact (of_nat_add 1 n). Qed.

Lemma two_pow_injective m n : 2 ^ m = 2 ^ n -> m = n.
Proof.
  assert (power : forall e, 2 ^ e = of_nat (2 ^ e)).
  { induction e as [|e IH]; [reflexivity|]. cbn [Cpow Nat.pow Nat.mul].
    rewrite IH, !of_nat_add, of_nat_zero. ring. }
  rewrite !power. intros same%of_real_injective%INR_eq. apply Nat.pow_inj_r in same; lia.
Qed.

(** * The Oppenheim triples are primitive *)

From Coq Require Import Arith NArith ZArith Reals Znumtheory Zpow_facts Lia.
From PQTri Require Import Euclid.
From PQTri Require Export Curves Formulas.
Local Open Scope Z_scope.

Lemma N_step m n k : N_ m n (S (S k)) = m * N_ m n (S k) - n * n * N_ m n k.
Proof. reflexivity. Qed.

Section Fraction.

Variables m n : Z.
Hypothesis lowest_terms : rel_prime m n.

Lemma N_coprime_to_n k : rel_prime (N_ m n (S k)) n.
Proof.
  induction k as [|k IH]; [apply rel_prime_1|]. rewrite N_step.
  destruct (rel_prime_bezout _ _ (rel_prime_mult _ _ _ (rel_prime_sym _ _ lowest_terms) (rel_prime_sym _ _ IH))) as [u v one].
  apply bezout_rel_prime, (Bezout_intro _ _ _ v (u + v * n * N_ m n k)). lia.
Qed.

Lemma N_difference j k : N_ m n (j + k) * N_ m n (S j) - N_ m n (S (j + k)) * N_ m n j = (n * n) ^ Z.of_nat j * N_ m n k.
Proof.
  induction j as [|j IH]; cbn [Nat.add].
  - change (N_ m n 1) with 1. change (N_ m n 0) with 0. change ((n * n) ^ Z.of_nat 0) with 1. ring.
  - rewrite !N_step, Nat2Z.inj_succ, Z.pow_succ_r, <- (Z.mul_assoc (n * n)), <- IH by lia. ring.
Qed.

Theorem triple_is_primitive p q :
  ratio p q -> let '(a, b, c) := oppenheim_triple p q m n in Z.gcd (Z.gcd a b) c = 1.
Proof.
  intros (? & _ & coprime). unfold oppenheim_triple. set (g := Z.gcd _ _).
  assert (in_c : (g | N_ m n (p + q))) by apply Z.gcd_divide_r.
  assert (apart : rel_prime g n).
  { destruct p as [|p]; [lia|]. exact (rel_prime_div _ _ _ (N_coprime_to_n _) in_c). }
  apply Z.divide_1_r_nonneg; [apply Z.gcd_nonneg|]. change 1 with (N_ m n 1). rewrite <- coprime.
  assert (without_n : forall base k w, rel_prime g base -> (g | base ^ Z.of_nat k * w) -> (g | w)).
  { intros base k w ? factor. apply (Gauss _ _ _ factor), rel_prime_Zpower_r; [lia | assumption]. }
  apply (euclid_descent (fun k => (g | N_ m n k))); [| | |exact in_c].
  - intros j k first second _. apply (without_n (n * n) j); [apply rel_prime_mult; assumption|].
    rewrite <- N_difference. auto using Z.divide_sub_r, Z.divide_mul_l, Z.divide_mul_r.
  - apply (without_n n q _ apart). eapply Z.divide_trans; apply Z.gcd_divide_l.
  - apply (without_n n p _ apart). eapply Z.divide_trans; [apply Z.gcd_divide_l | apply Z.gcd_divide_r].
Qed.

End Fraction.

Lemma proportional_primitives a b c a' b' c' :
  0 < a -> 0 < a' -> Z.gcd (Z.gcd a b) c = 1 -> Z.gcd (Z.gcd a' b') c' = 1 ->
  a' * b = a * b' -> a' * c = a * c' -> (a, b, c) = (a', b', c').
Proof.
  intros ? ? one one' second third.
  assert (content : forall k x y z, 0 < k -> Z.gcd (Z.gcd (k * x) (k * y)) (k * z) = k * Z.gcd (Z.gcd x y) z).
  { intros. rewrite !Z.gcd_mul_mono_l_nonneg by lia. reflexivity. }
  pose proof (content a' a b c ltac:(assumption)) as same. rewrite second, third, (Z.mul_comm a' a), content in same by assumption.
  assert (a = a') as <- by lia. repeat f_equal; nia.
Qed.

(** * Gaussian and Eisenstein integers, as pairs: what is coprime to what

    No unique factorisation is needed. *)

From Coq Require Import Arith NArith ZArith Reals Znumtheory Zpow_facts Lia.
From PQTri Require Export Relations.
Local Open Scope Z_scope.

Section Lattice.

Variable t : Z.

Notation "z ** w" := (pair_product t z w) (at level 40, left associativity).
Notation "z ^^ k" := (pair_power t z k) (at level 30).

Definition conjugate (z : Z * Z) : Z * Z := (fst z + t * snd z, - snd z).

(** ** Pairs that are real modulo g *)

Lemma product_is_real g z w : (g | snd z) -> (g | snd w) -> (g | snd (z ** w)).
Proof. intros. cbn [pair_product snd]. auto 6 using Z.divide_add_r, Z.divide_mul_l, Z.divide_mul_r. Qed.

Lemma power_is_real g z k : (g | snd z) -> (g | snd (z ^^ k)).
Proof. intros. induction k; [apply Z.divide_0_r | apply product_is_real; assumption]. Qed.

(** ** The powers of a primitive pair *)

Lemma second_coprime_to_modulus x y n : primitive_pair t (x, y, n) -> rel_prime y n.
Proof.
  intros (coprime%Zgcd_1_rel_prime%rel_prime_sym & norm & _).
  destruct (rel_prime_bezout _ _ (rel_prime_mult _ _ _ coprime coprime)) as [u v one].
  apply bezout_rel_prime, (Bezout_intro _ _ _ (u - v * (t * x + y)) (v * n)).
  transitivity (u * y + v * (n * n - t * x * y - y * y)); [ring | rewrite <- norm, <- one; ring].
Qed.

Hypothesis trace : -1 <= t <= 1.

(** 4 n^2 = (2x + ty)^2 + (4 - t^2) y^2, so the square of a common divisor divides 3 or 4. *)
Lemma trace_coprime_to_modulus x y n : primitive_pair t (x, y, n) -> rel_prime (2 * x + t * y) n.
Proof.
  intros primitive. pose proof (second_coprime_to_modulus _ _ _ primitive) as apart. destruct primitive as (_ & norm & positive).
  apply Zgcd_1_rel_prime. pose proof (Z.gcd_nonneg (2 * x + t * y) n).
  destruct (Z.gcd_divide_l (2 * x + t * y) n) as [i of_trace]. pose proof (Z.gcd_divide_r (2 * x + t * y) n) as of_n.
  set (d := Z.gcd _ _) in *. clearbody d.
  apply rel_prime_sym, (fun H => rel_prime_div _ _ _ H of_n) in apart. destruct of_n as [j ->].
  assert (square : (d * d | 4 - t * t)).
  { apply (Gauss _ (y * y)); [|auto 6 using rel_prime_mult, rel_prime_sym].
    exists (4 * j * j - i * i). transitivity (4 * (j * d * (j * d)) - (i * d) * (i * d)); [rewrite <- norm, <- of_trace|]; ring. }
  pose proof (Z.divide_pos_le _ _ (ltac:(nia) : 0 < 4 - t * t) square).
  assert (d = 1 \/ d = 2 /\ t = 0) as [-> | [-> ->]] by (assert (0 < d <= 2) by nia; assert (d = 1 \/ d = 2) as [-> | ->] by lia; nia).
  - reflexivity.
  - destruct (rel_prime_bezout _ _ apart) as [u v one].
    destruct (Z.Even_or_Odd x) as [[x' ->] | [x' ->]], (Z.Even_or_Odd y) as [[y' ->] | [y' ->]]; lia.
Qed.

Lemma rotation_is_primitive x y n k :
  primitive_pair t (x, y, n) -> primitive_pair t ((0, 1) ^^ k ** (x, y), n).
Proof.
  intros primitive. induction k as [|k IH]; cbn [pair_power].
  - replace ((1, 0) ** (x, y)) with (x, y) by (cbv [pair_product fst snd]; f_equal; ring). exact primitive.
  - destruct ((0, 1) ^^ k) as [u v]. remember ((u, v) ** (x, y)) as z eqn:value.
    replace (_ ** (x, y)) with (- snd z, fst z + t * snd z) by (rewrite value; cbv [pair_product fst snd]; f_equal; ring).
    clear value. destruct z as [i j], IH as (coprime & norm & positive). cbn [fst snd]. repeat split; [|lia ..].
    rewrite Z.gcd_opp_l, Z.gcd_add_mult_diag_r, Z.gcd_comm. exact coprime.
Qed.

(** z^2 = (2x + ty) z - n^2, so modulo n each further factor z only multiplies by 2x + ty. *)
Theorem power_coprime_to_modulus x y n k j :
  primitive_pair t (x, y, n) -> rel_prime (snd ((0, 1) ^^ k ** (x, y) ^^ S j)) n.
Proof.
  intros primitive. induction j as [|j IH].
  - replace ((x, y) ^^ 1) with (x, y) by (cbv [pair_power pair_product fst snd]; f_equal; ring).
    eapply second_coprime_to_modulus, (rotation_is_primitive _ _ _ k primitive).
  - pose proof (trace_coprime_to_modulus _ _ _ primitive) as of_trace. destruct primitive as (_ & norm & _).
    destruct (rel_prime_bezout _ _ (rel_prime_mult _ _ _ (rel_prime_sym _ _ of_trace) (rel_prime_sym _ _ IH))) as [u v one].
    apply bezout_rel_prime, (Bezout_intro _ _ _ v (u + v * n * snd ((0, 1) ^^ k ** (x, y) ^^ j))).
    rewrite <- one at 3. cbn [pair_power]. destruct ((0, 1) ^^ k), ((x, y) ^^ j). cbv [pair_product fst snd].
    symmetry in norm. ring [norm].
Qed.

End Lattice.

Lemma common_denominator t x y n :
  0 < n -> x * x + t * x * y + y * y = n * n ->
  exists g x' y' n', 0 < g /\ x = g * x' /\ y = g * y' /\ n = g * n' /\ primitive_pair t (x', y', n').
Proof.
  intros positive norm. remember (Z.gcd (Z.gcd x y) n) as g eqn:content.
  assert (divisor : (g | x) /\ (g | y) /\ (g | n) /\ 0 <= g).
  { rewrite content. repeat split; eauto using Z.divide_trans, Z.gcd_divide_l, Z.gcd_divide_r, Z.gcd_nonneg. }
  destruct divisor as ([x' ->] & [y' ->] & [n' ->] & ?). apply Z.lt_0_mul in positive as [[? ?] | ?]; [|lia].
  rewrite !Z.gcd_mul_mono_r_nonneg in content by assumption.
  assert (apart : rel_prime (Z.gcd x' y') n') by (apply Zgcd_1_rel_prime; nia).
  assert (reduced : x' * x' + t * x' * y' + y' * y' = n' * n') by (apply (Z.mul_reg_l _ _ (g * g)); [nia | lia]).
  exists g, x', y', n'. repeat split; try lia.
  apply Z.divide_1_r_nonneg; [apply Z.gcd_nonneg|]. apply (Gauss _ (n' * n')); [|apply rel_prime_mult; assumption].
  rewrite Z.mul_1_r, <- reduced. auto 7 using Z.divide_add_r, Z.divide_mul_r, Z.gcd_divide_l, Z.gcd_divide_r.
Qed.

Lemma one_primitive_pair x y n x' y' n' :
  Z.gcd x y = 1 -> Z.gcd x' y' = 1 -> 0 < n -> 0 < n' -> n' * x = n * x' -> n' * y = n * y' -> (x, y, n) = (x', y', n').
Proof.
  intros one one' ? ? first second. pose proof (Z.gcd_mul_mono_l_nonneg x y n') as content.
  rewrite first, second, Z.gcd_mul_mono_l_nonneg, one, one' in content by lia.
  assert (n = n') as <- by lia. repeat f_equal; nia.
Qed.

(** * The Sylvester determinant is c^d f_{p,q}, up to its sign

    Both sides vanish on the curve, and have the same coefficient of b^d. So their difference
    vanishes on the curve, and has too low a degree in b for that. *)

From Coq Require Import Arith NArith ZArith Reals List ZifyNat.
From PQTri Require Export Sines Equation.
Import ListNotations.
Local Open Scope C_scope.

(** x f - c g. *)
Definition pencil (x c : C) (f g : row) : row := fun k => x * f k - c * g k.

Lemma shifted_pencil i x c f g : shifted 0 i (pencil x c f g) = pencil x c (shifted 0 i f) (shifted 0 i g).
Proof. extensionality k. unfold pencil. by_shifts. Qed.

Lemma pencil_first w x c f g n rest :
  alternating w -> w (shifts (S n) (pencil x c f g) ++ rest)
  = x * w (shifted 0 n f :: shifts n (pencil x c f g) ++ rest) - c * w (shifted 0 n g :: shifts n (pencil x c f g) ++ rest).
Proof. intros W. cbn [shifts falling app]. rewrite shifted_pencil. apply (combination_first w), W. Qed.

(** ** The degrees of the determinant *)

Lemma low_times i j l k d n d' n' f :
  low_form d n f -> (d' = i + j + l + d)%nat -> (j + n <= n')%nat ->
  low_form d' n' (fun a b c => k * a^i * b^j * c^l * f a b c).
Proof.
  intros F ? ?.
  eapply (span_mul (fun x y z => x = i /\ y = j /\ z = l)); [apply span_monomial; auto | exact F | cbv beta; lia].
Qed.

(** Without its term in b^n, a determinant with n rows in b has a degree in b that is less than n. *)
Lemma rows_in_b f g n : forall w, alternating w ->
  low_form n n (fun _ b c => w (shifts n (pencil b c f g) ++ []) - b ^ n * w (shifts n f ++ [])).
Proof.
  induction n as [|n IH]; intros w W.
  - eapply span_ext; [apply span_zero | intros; cbn; ring].
  - pose proof (low_times 0 1 0 1 _ _ (S n) (S n) _ (IH _ (alternating_after (shifted 0 n f) w W)) eq_refl (le_n _)) as first.
    pose proof (low_times 0 0 1 1 _ _ (S n) (S n) _ (IH _ (alternating_after (shifted 0 n g) w W)) eq_refl ltac:(lia)) as second.
    assert (third : low_form (S n) (S n) (fun a b c => w (shifted 0 n g :: shifts n f ++ []) * a^0 * b^n * c^1))
      by (apply span_monomial; lia).
    same_as (span_sub _ _ _ (span_sub _ _ _ first second) third).
    rewrite (pencil_first w) by exact W. unfold shifts. cbn [falling app Cpow]. ring.
Qed.

Lemma rows_in_a f g f' g' n m : forall w, alternating w ->
  low_form (m + n) n (fun a b c => w (shifts m (pencil a c f g) ++ shifts n (pencil b c f' g'))
                                   - b ^ n * w (shifts m (pencil a c f g) ++ shifts n f')).
Proof.
  induction m as [|m IH]; intros w W.
  - same_as (rows_in_b f' g' n w W). rewrite !app_nil_r. reflexivity.
  - pose proof (low_times 1 0 0 1 _ _ (S m + n) n _ (IH _ (alternating_after (shifted 0 m f) w W)) eq_refl (le_n _)) as first.
    pose proof (low_times 0 0 1 1 _ _ (S m + n) n _ (IH _ (alternating_after (shifted 0 m g) w W)) eq_refl (le_n _)) as second.
    same_as (span_sub _ _ _ first second). rewrite !(pencil_first w) by exact W. ring.
Qed.

(** ** The theorem *)

Section Ratio.

Variables p q : nat.
Hypothesis coprime : ratio p q.

Let d : nat := (p + q - 1)%nat.
Let sum : (p + q = S d)%nat.
Proof. destruct coprime. lia. Qed.

Let equation (x c : C) (k : nat) : row := pencil x c (V_row (p + q)) (V_row k).
Let eliminant : ternary := fun a b c => resultant d d (equation a c p) (equation b c q).

Lemma eliminant_on_curve t : t <> 0 -> eliminant (V p t) (V q t) (V (p + q) t) = 0.
Proof.
  intros. apply (resultant_at_common_root _ _ _ (2 * t)); [destruct coprime; lia | is_nonzero | ..].
  1, 2: intros k ?; unfold equation, pencil; rewrite !(V_row_degree _ k) by lia; ring.
  all: unfold equation, pencil; rewrite row_value_combination, !V_row_value by lia; ring.
Qed.

(** The coefficient of b^d. *)
Lemma leading_coefficient a c :
  resultant d d (equation a c p) (V_row (p + q)) = resultant_sign p q * c ^ d * f_ p q 0 1 0.
Proof.
  rewrite (resultant_modulo (- c) 1 _ _ _ (V_row p)); [| | lia].
  2: { apply (spanned_ext _ _ _ (multiple_itself a _)). intros. unfold equation, pencil. by_shifts. }
  assert (ratio (S d) p) by (rewrite <- sum; apply ratio_swap, ratio_add, coprime).
  rewrite resultant_swap, (on_side_a _ _ _ _ coprime), sum. generalize (not_both_even _ _ coprime). clearbody d.
  destruct coprime as (? & ? & _). destruct p as [|m]; [lia|].
  rewrite (resultant_true_degree d m d), V_resultant by (auto using V_row_degree, V_row_monic; lia).
  replace (- c) with (- (1) * c) by ring. replace (0 + 1) with 1 by ring. replace (0 - 1) with (- (1)) by ring.
  rewrite Cpow_mul, !Cpow_one, (sign_by_parity (d * d) d).
  2: { rewrite Nat.mul_mod by lia. assert (d mod 2 = 0 \/ d mod 2 = 1)%nat as [-> | ->] by lia; reflexivity. }
  intros parity. enough (signs : (- (1)) ^ (d + d + inversions (S d) (S m)) = resultant_sign (S m) q * (- (1)) ^ Nat.div2 (S m - 1))
    by (rewrite !Cpow_add in signs; follows (c ^ d ** signs)).
  revert parity. unfold resultant_sign, inversions. rewrite Nat.div2_div.
  by_parities; intros _; try change (1 * ?z) with ((- (1)) ^ 0 * z); rewrite <- Cpow_add; apply sign_by_parity; lia.
Qed.

Theorem eliminant_is_f a b c : eliminant a b c = resultant_sign p q * c ^ d * f_ p q a b c.
Proof.
  apply difference_zero. revert a b c.
  assert (low : low_form (d + d) d (fun a b c => eliminant a b c - resultant_sign p q * c ^ d * f_ p q a b c)).
  { pose proof (form_without_top _ _ (f_form _ _ coprime)) as lower.
    apply (low_times 0 0 d (resultant_sign p q) _ _ (d + d) d) in lower; [|lia ..].
    same_as (span_sub _ _ _ (rows_in_a (V_row (p + q)) (V_row p) (V_row (p + q)) (V_row q) d d _ (wedge_alternating (d + d))) lower).
    pose proof (leading_coefficient a c) as top. unfold eliminant, equation, resultant in *. rewrite top. fold d. ring. }
  apply (low_form_is_zero p q _ _ coprime low), (vanishes_V _ _ _ coprime), (zero_off_point _ 0).
  - apply (span_along _ _ _ _ _ low); apply V_polynomial.
  - intros t ?. rewrite eliminant_on_curve, (proj1 (vanishes_V _ _ _ coprime) (f_vanishes _ _ coprime)) by assumption. ring.
Qed.

Lemma rows_of_matrix a b c :
  matrix_value (elimination_matrix p q) a b c
  = map (falling (d + d)) (shifts d (equation a c p) ++ shifts d (equation b c q)).
Proof.
  unfold matrix_value, elimination_matrix, sylvester, shifts. fold d. rewrite !map_app.
  rewrite !map_falling. do 2 f_equal; extensionality i; rewrite map_falling; f_equal; extensionality k; by_shifts; trivial;
    unfold equation, pencil, V_row; cbn [complex_value]; rewrite opp_IZR; by_parts; ring.
Qed.

Theorem determinant_is_f a b c :
  det (matrix_value (elimination_matrix p q) a b c) = resultant_sign p q * c ^ (p + q - 1) * f_ p q a b c.
Proof.
  rewrite rows_of_matrix, det_is_wedge; [apply eliminant_is_f|].
  unfold shifts. rewrite app_length, !falling_length. reflexivity.
Qed.

End Ratio.

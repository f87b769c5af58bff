(** * The passages through a gate point have distinct tangents

    At a gate, the slope of the tangent is the cosine of an angle. That cosine determines t. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Continuity Points.

(** The derivative of V k, where t^2 is not 1. *)
Definition V_slope (k : nat) (t : C) : C := (t * V k t - of_nat k * T k t) / (1 - t^2).

Lemma chebyshev_slopes t k :
  1 - t^2 <> 0 -> has_slope (V k) t (V_slope k t) /\ has_slope (T k) t (of_nat k * V k t).
Proof.
  intros inside. unfold V_slope. pose proof (slope_identity t) as of_t. induction k as [|k [of_V of_T]]; split.
  - apply (slope_ext _ _ _ _ _ (slope_constant 0 t)); [reflexivity|]. rewrite V_zero, of_nat_zero. field. exact inside.
  - apply (slope_ext _ _ _ _ _ (slope_constant 1 t)); [intros; rewrite T_zero | rewrite V_zero]; ring.
  - apply (slope_ext _ _ _ _ _ (slope_add _ _ _ _ _ (slope_mul _ _ _ _ _ of_t of_V) of_T));
      [intros; symmetry; apply V_succ | rewrite V_succ, T_succ, of_nat_succ; field; exact inside].
  - pose proof (slope_add _ _ _ _ _ (slope_mul _ _ _ _ _ of_t of_t) (slope_constant (- (1)) t)) as of_factor.
    apply (slope_ext _ _ _ _ _ (slope_add _ _ _ _ _ (slope_mul _ _ _ _ _ of_t of_T) (slope_mul _ _ _ _ _ of_factor of_V)));
      [intros; rewrite T_succ; ring | rewrite V_succ, of_nat_succ; field; exact inside].
Qed.

Lemma root_is_inside n t : (0 < n)%nat -> V n t = 0 -> 1 - t^2 <> 0.
Proof.
  intros nonzero%of_nat_nonzero root outside. revert root.
  destruct (equal_squares t 1) as [-> | ->]; [follows (- (1) ** outside) | rewrite V_at_one | rewrite V_at_minus_one]; trivial.
  apply product_nonzero; [unfold alternating; destruct (Nat.even n); is_nonzero | exact nonzero].
Qed.

Section Ratio.

Variables p q : nat.
Hypothesis coprime : ratio p q.

Definition velocity (t : C) : point := Point (V_slope p t) (V_slope q t) (V_slope (p + q) t).

Lemma velocity_is_derivative t :
  1 - t^2 <> 0 -> leaves (fun s => Gamma p q (t + of_real s)) (Gamma p q t) (velocity t).
Proof.
  intros inside. pose proof (fun k => proj1 (chebyshev_slopes t k inside)) as slope. unfold velocity.
  destruct (slope p) as (x & ? & <- & first), (slope q) as (y & ? & <- & second), (slope (p + q)%nat) as (z & ? & <- & third).
  exists x, y, z. do 4 (split; [trivial|]). intros s. rewrite !(Gamma_V _ _ _ coprime), first, second, third. reflexivity.
Qed.

Lemma passage_is_inside g t : passes p q g t -> 1 - t^2 <> 0.
Proof. intros [root _]%(passes_by_signs _ _ coprime). revert root. apply root_is_inside. destruct coprime, g; simpl; lia. Qed.

(** The cosine of a base angle that is free at this gate. *)
Definition free_cosine (g : gate) (t : C) : C := match g with E_plus | E_minus => T q t | _ => T p t end.

(** The three cosines, by the free one. *)
Lemma cosines_at_gate g t :
  passes p q g t ->
  let x := free_cosine g t in let s := if at_even g then 1 else - (1) in
  Point (T p t) (T q t) (T (p + q) t)
  = match g with E_plus | E_minus => Point s x (s * x) | F_plus | F_minus => Point x s (s * x) | _ => Point x (s * x) s end.
Proof.
  intros [root <-]%(passes_by_signs _ _ coprime). destruct g; cbv [free_cosine gate_multiple] in *; f_equal; rewrite T_add.
  1-4: rewrite root; ring.
  all: rewrite V_add in root; follows (- T q t ** T_squared p t +++ (1 - t^2) * V p t ** root).
Qed.

Lemma free_cosine_fixes_t g t t' : passes p q g t -> passes p q g t' -> free_cosine g t = free_cosine g t' -> t = t'.
Proof.
  intros one%cosines_at_gate other%cosines_at_gate same. cbv zeta in *. rewrite same, <- other in one.
  rewrite <- (T_one t), <- (T_one t'). destruct coprime as (_ & _ & gcd). rewrite <- gcd at 1 2.
  apply (euclid_descent (fun k => T k t = T k t')); try congruence.
  intros m n ? ? ?. rewrite !(T_descends m n). congruence.
Qed.

Lemma determinant_of_velocities g t t' :
  passes p q g t -> passes p q g t' ->
  exists k, k <> 0 /\ (1 - t^2) * (1 - t'^2) * determinant (gate_point g) (velocity t) (velocity t')
                     = k * (free_cosine g t - free_cosine g t').
Proof.
  intros one other. pose proof (passage_is_inside _ _ one). pose proof (passage_is_inside _ _ other).
  pose (weighted P := Point (of_nat p * side_a P) (of_nat q * side_b P) (of_nat (p + q) * side_c P)).
  replace (_ * determinant _ _ _) with
    (determinant (gate_point g) (weighted (Point (T p t) (T q t) (T (p + q) t))) (weighted (Point (T p t') (T q t') (T (p + q) t')))).
  - rewrite (cosines_at_gate _ _ one), (cosines_at_gate _ _ other). generalize (free_cosine g t), (free_cosine g t'). intros x x'.
    assert (of_nat (gate_multiple p q g) <> 0) by (apply of_nat_nonzero; destruct coprime, g; simpl; lia).
    exists (match g with F_plus | F_minus => - (1) | _ => 1 end * of_nat (gate_multiple p q g) ^ 2).
    destruct g; (split; [is_nonzero|]); cbv [determinant weighted gate_point gate_multiple at_even side_a side_b side_c];
      rewrite !of_nat_add; ring.
  - revert one other. unfold passes. rewrite !(Gamma_V _ _ _ coprime). destruct (gate_point g) as [a b c].
    cbv [velocity V_slope determinant weighted side_a side_b side_c].
    intros (k & _ & -> & -> & ->)%same_point_iff (l & _ & -> & -> & ->)%same_point_iff. field. auto.
Qed.

Theorem distinct_tangents g t t' :
  passes p q g t -> passes p q g t' -> t <> t' ->
  exists V V',
    leaves (fun s => Gamma p q (t + of_real s)) (Gamma p q t) V /\
    leaves (fun s => Gamma p q (t' + of_real s)) (Gamma p q t') V' /\
    determinant (gate_point g) V V' <> 0.
Proof.
  intros one other differ. exists (velocity t), (velocity t').
  do 2 (split; [eauto using velocity_is_derivative, passage_is_inside|]).
  destruct (determinant_of_velocities g t t' one other) as (k & nonzero & value). contradict differ.
  apply (free_cosine_fixes_t g _ _ one other), (cancel_equal k _ _ nonzero). rewrite differ in value. follows (eq_sym value).
Qed.

End Ratio.

(** * Off the gate points, the point determines t, and does so rationally *)

From Coq Require Import Arith NArith ZArith Reals Qreals.
From PQTri Require Export Gates.

Definition cosine_of (a b c : C) : C := (b^2 + c^2 - a^2) / (2*b*c).

Lemma T_descends m n t : T n t = 2 * T m t * T (m + n) t - T (m + (m + n)) t.
Proof. rewrite !T_add, V_add. ring [(T_squared m t)]. Qed.

(** The laws of cosines. *)
Lemma cosines_of_point p q t a b c :
  ratio p q -> same_point (Gamma p q t) (Point a b c) -> ~ is_gate (Gamma p q t) ->
  (a <> 0 /\ b <> 0 /\ c <> 0) /\
  T p t = cosine_of a b c /\ T q t = cosine_of b c a /\ T (p + q) t = - cosine_of c a b.
Proof.
  intros coprime point (? & ? & ?)%(off_the_gates _ _ coprime).
  rewrite (Gamma_V _ _ _ coprime), same_point_iff in point. destruct point as (k & ? & first & second & third).
  split; [rewrite first, second, third in *; repeat split; eapply factors_nonzero; eassumption|].
  replace a with (V p t / k) by (rewrite first; field; assumption).
  replace b with (V q t / k) by (rewrite second; field; assumption).
  replace c with (V (p + q) t / k) by (rewrite third; field; assumption).
  assert (law : forall x y z cosine, y <> 0 -> z <> 0 -> x^2 = y^2 + z^2 - 2*y*z * cosine ->
                                    cosine = cosine_of (x / k) (y / k) (z / k)).
  { intros x y z cosine ? ? square. unfold cosine_of. field [square]. is_nonzero. }
  pose proof (T_squared p t) as of_p. pose proof (T_squared q t) as of_q.
  rewrite <- (law _ _ _ (T p t)), <- (law _ _ _ (T q t)), <- (law _ _ _ (- T (p + q) t)); trivial.
  1: repeat split; ring.
  all: rewrite ?T_add, V_add; ring [of_p of_q].
Qed.

Lemma same_point_refl P : same_point P P.
Proof. exists 1. split; [is_nonzero | destruct P; unfold scaled; simpl; f_equal; ring]. Qed.

Lemma same_point_trans P P' P'' : same_point P P' -> same_point P' P'' -> same_point P P''.
Proof.
  intros (k & ? & ->) (l & ? & ->). exists (k * l). split; [is_nonzero | unfold scaled; simpl; f_equal; ring].
Qed.

Lemma same_point_sym P P' : same_point P P' -> same_point P' P.
Proof.
  intros (k & ? & ->). exists (1 / k). split.
  - apply (factors_nonzero k). replace (k * (1 / k)) with 1 by (field; assumption). is_nonzero.
  - destruct P'. unfold scaled. simpl. f_equal; field; assumption.
Qed.

Lemma same_gate P P' : same_point P P' -> is_gate P' -> is_gate P.
Proof. intros ? [g ?]. exists g. eauto using same_point_trans. Qed.

Theorem no_other_crossing p q t t' :
  ratio p q -> same_point (Gamma p q t) (Gamma p q t') -> ~ is_gate (Gamma p q t) -> t = t'.
Proof.
  intros coprime same no_gate.
  destruct (cosines_of_point p q t _ _ _ coprime same no_gate) as (_ & ? & ? & ?).
  destruct (cosines_of_point p q t' _ _ _ coprime (same_point_refl _)) as (_ & ? & ? & ?); [eauto using same_gate|].
  rewrite <- (T_one t), <- (T_one t'). destruct coprime as (_ & _ & one). rewrite <- one at 1 2.
  apply (euclid_descent (fun k => T k t = T k t')); try congruence.
  intros m n ? ? ?. rewrite !(T_descends m n). congruence.
Qed.

(** ** Rational points *)

Lemma rational_integer n : rational (of_real (IZR n)).
Proof. exists (QArith_base.inject_Z n). unfold Q2R. by_parts; field. Qed.

Lemma rational_add x y : rational x -> rational y -> rational (x + y).
Proof. intros [r ->] [s ->]. exists (QArith_base.Qplus r s). rewrite Q2R_plus. by_parts; ring. Qed.

Lemma rational_opp x : rational x -> rational (- x).
Proof. intros [r ->]. exists (QArith_base.Qopp r). rewrite Q2R_opp. by_parts; ring. Qed.

Lemma rational_mul x y : rational x -> rational y -> rational (x * y).
Proof. intros [r ->] [s ->]. exists (QArith_base.Qmult r s). rewrite Q2R_mult. by_parts; ring. Qed.

Lemma rational_inv x : rational x -> x <> 0 -> rational (Cinv x).
Proof.
  intros [r ->] nonzero. assert (real : Q2R r <> 0%R) by (contradict nonzero; rewrite nonzero; reflexivity).
  exists (QArith_base.Qinv r). rewrite Q2R_inv; [by_parts; field; exact real|].
  contradict real. rewrite (Qeq_eqR _ _ real). unfold Q2R. simpl. ring.
Qed.

Lemma rational_one : rational 1.
Proof. exact (rational_integer 1). Qed.

Ltac is_rational :=
  cbv [Csub Cdiv Cpow];
  repeat first [assumption | apply rational_one | simple apply rational_add | simple apply rational_opp
                | simple apply rational_mul | simple apply rational_inv; [|is_nonzero]].

Theorem rational_t_gives_rational_sides k t : rational t -> rational (U k t).
Proof.
  intros. change (rational (V (S k) t)). generalize (S k). intros n.
  induction n as [| |n ? ?] using pair_induction; [exact (rational_integer 0) | exact rational_one |].
  rewrite V_step. is_rational.
Qed.

Theorem rational_point_has_rational_t p q t a b c :
  ratio p q -> rational a -> rational b -> rational c ->
  same_point (Gamma p q t) (Point a b c) -> ~ is_gate (Gamma p q t) -> rational t.
Proof.
  intros coprime ? ? ? point no_gate.
  destruct (cosines_of_point _ _ _ _ _ _ coprime point no_gate) as ((? & ? & ?) & of_p & of_q & of_sum).
  rewrite <- (T_one t). destruct coprime as (_ & _ & <-).
  apply (euclid_descent (fun k => rational (T k t))); rewrite ?of_p, ?of_q, ?of_sum; unfold cosine_of.
  1: intros m n ? ? ?; rewrite (T_descends m n).
  all: is_rational.
Qed.

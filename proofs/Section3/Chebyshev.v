(** * The Chebyshev polynomials

    At t = cos theta, [V k t] is sin k theta / sin theta and [T k t] is cos k theta. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Spans Trigonometry Curves Euclid.

Definition V (k : nat) (t : C) : C := match k with O => 0 | S n => U n t end.
Definition T (k : nat) (t : C) : C := V (S k) t - t * V k t.

Lemma V_step k t : V (S (S k)) t = 2 * t * V (S k) t - V k t.
Proof. destruct k; simpl; ring. Qed.

Lemma V_succ k t : V (S k) t = t * V k t + T k t.
Proof. unfold T. ring. Qed.

Lemma T_succ k t : T (S k) t = t * T k t - (1 - t^2) * V k t.
Proof. unfold T. rewrite V_step. ring. Qed.

Lemma V_zero t : V 0 t = 0.
Proof. reflexivity. Qed.

Lemma T_zero t : T 0 t = 1.
Proof. unfold T. simpl. ring. Qed.

Lemma T_one t : T 1 t = t.
Proof. unfold T. simpl. ring. Qed.

Lemma T_squared k t : T k t ^ 2 = 1 - (1 - t^2) * V k t ^ 2.
Proof. induction k as [|k IH]; [rewrite T_zero, V_zero; ring | rewrite T_succ, V_succ; follows IH]. Qed.

Lemma addition m n t :
  V (m + n) t = V m t * T n t + T m t * V n t /\ T (m + n) t = T m t * T n t - (1 - t^2) * V m t * V n t.
Proof.
  induction m as [|m [sine cosine]]; cbn [Nat.add].
  - rewrite T_zero, V_zero. split; ring.
  - rewrite !T_succ, !V_succ, sine, cosine. split; ring.
Qed.

Lemma V_add m n t : V (m + n) t = V m t * T n t + T m t * V n t.
Proof. apply addition. Qed.

Lemma T_add m n t : T (m + n) t = T m t * T n t - (1 - t^2) * V m t * V n t.
Proof. apply addition. Qed.

Lemma multiple_angle k theta :
  V k (Ccos theta) * Csin theta = Csin (of_nat k * theta) /\ T k (Ccos theta) = Ccos (of_nat k * theta).
Proof.
  induction k as [|k [sine cosine]].
  - replace (of_nat 0 * theta) with 0 by (rewrite of_nat_zero; ring).
    rewrite T_zero, V_zero, Csin_zero, Ccos_zero. split; ring.
  - replace (of_nat (S k) * theta) with (theta + of_nat k * theta) by (rewrite of_nat_succ; ring).
    rewrite V_succ, T_succ, Csin_add, Ccos_add, <- sine, <- cosine. split; ring [(Csin_squared theta)].
Qed.

Lemma T_cosine k theta : T k (of_real (cos theta)) = of_real (cos (INR k * theta)).
Proof. rewrite <- !Ccos_real, of_real_mul. apply multiple_angle. Qed.

Lemma V_sine theta k :
  sin theta <> 0%R -> V k (of_real (cos theta)) = of_real (/ sin theta * sin (INR k * theta)).
Proof.
  intros nonzero. apply (cancel_equal _ _ _ (of_real_nonzero _ nonzero)).
  destruct (multiple_angle k (of_real theta)) as [sine _]. unfold of_nat in sine.
  rewrite <- of_real_mul, !Csin_real, Ccos_real in sine.
  transitivity (of_real (sin (INR k * theta))); [follows sine | by_parts; field; exact nonzero].
Qed.

Lemma pair_induction (P : nat -> Prop) :
  P 0%nat -> P 1%nat -> (forall k, P k -> P (S k) -> P (S (S k))) -> forall k, P k.
Proof. intros ? ? ? k. enough (P k /\ P (S k)) by tauto. induction k; intuition. Qed.

Lemma V_degree k : below k (V k).
Proof.
  induction k as [| |k before last] using pair_induction; [intros t; reflexivity | exact (below_constant 1) |].
  apply (below_weaken _ (S (S k))) in before; [|lia].
  apply (below_ext _ _ _ (below_combine 2 _ _ _ (below_shift _ _ last) (below_combine (- (1)) _ _ _ before (below_zero _)))).
  intros. rewrite V_step. ring.
Qed.

Lemma V_polynomial k : polynomial (V k).
Proof. exists k. apply V_degree. Qed.

Lemma V_at_one k : V k 1 = of_nat k.
Proof.
  induction k as [| |k before last] using pair_induction; [reflexivity .. |].
  rewrite V_step, before, last, !of_nat_succ. ring.
Qed.

Lemma Gamma_V p q t : ratio p q -> Gamma p q t = Point (V p t) (V q t) (V (p + q) t).
Proof.
  intros (? & ? & _). destruct p, q; [lia .. |]. unfold Gamma. cbn [Nat.add Nat.sub V].
  rewrite !Nat.sub_0_r. reflexivity.
Qed.

Lemma vanishes_V p q f : ratio p q -> vanishes p q f <-> forall t, f (V p t) (V q t) (V (p + q) t) = 0.
Proof. intros coprime. split; intros zero t; specialize (zero t); rewrite (Gamma_V _ _ _ coprime) in *; exact zero. Qed.

Lemma T_at_root k t : V k t = 0 -> T k t * T k t = 1.
Proof. intros root. pose proof (T_squared k t) as square. rewrite root in square. follows square. Qed.

Lemma no_common_root t p q : ratio p q -> V p t = 0 -> V q t <> 0.
Proof.
  revert p q. refine (ratio_induction _ _ _ _); [intros _; exact one_nonzero | tauto |].
  intros p r _ IH root sum. apply (IH root). rewrite V_add, root in sum.
  follows (T p t ** sum +++ - V r t ** T_at_root p t root).
Qed.

(** * Polynomial functions of one complex variable *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Complex.

(** [g] is a polynomial of degree less than [n]. *)
Fixpoint below (n : nat) (g : C -> C) : Prop :=
  match n with
  | O => forall x, g x = 0
  | S n => exists k h, below n h /\ forall x, g x = k + x * h x
  end.

Definition polynomial (g : C -> C) : Prop := exists n, below n g.

Lemma below_ext n g h : below n g -> (forall x, g x = h x) -> below n h.
Proof.
  destruct n; simpl; [congruence|].
  intros (k & g' & ? & ?) same. exists k, g'. split; congruence.
Qed.

Lemma below_zero n : below n (fun _ => 0).
Proof. induction n; simpl; [|exists 0, (fun _ => 0); split]; intros; trivial; ring. Qed.

Lemma below_weaken m : forall n g, below m g -> (m <= n)%nat -> below n g.
Proof.
  induction m as [|m IH]; intros n g small less.
  - apply (below_ext _ _ _ (below_zero n)). intros. symmetry. apply small.
  - destruct n; [lia|]. destruct small as (k & h & ? & ?).
    exists k, h. split; [apply IH; [|lia]|]; assumption.
Qed.

Lemma below_combine u n : forall g h, below n g -> below n h -> below n (fun x => u * g x + h x).
Proof.
  induction n as [|n IH]; simpl; intros g h.
  - intros g0 h0 x. rewrite g0, h0. ring.
  - intros (k & g' & ? & eq_g) (l & h' & ? & eq_h).
    exists (u * k + l), (fun x => u * g' x + h' x). split; [auto|].
    intros. rewrite eq_g, eq_h. ring.
Qed.

Lemma below_shift n g : below n g -> below (S n) (fun x => x * g x).
Proof. intros. exists 0, g. split; [assumption | intros; ring]. Qed.

Lemma below_constant k : below 1 (fun _ => k).
Proof. exists k, (fun _ => 0). split; [apply below_zero | intros; ring]. Qed.

Lemma below_power j : below (S j) (fun x => x ^ j).
Proof. induction j; [exact (below_constant 1) | exact (below_shift _ _ IHj)]. Qed.

(** The factor theorem. *)
Lemma below_factor r n : forall g,
  below (S n) g -> exists h, below n h /\ forall x, g x = g r + (x - r) * h x.
Proof.
  induction n as [|n IH]; intros g (k & g' & small & eq_g).
  - exists g'. split; [assumption|]. intros. rewrite !eq_g, !small. ring.
  - destruct (IH _ small) as (h & ? & eq_g'). exists (fun x => r * h x + g' x). split.
    + apply below_combine; [apply (below_weaken n); auto | assumption].
    + intros. rewrite !eq_g, (eq_g' x). ring.
Qed.

(** Of degree less than n, only zero has n distinct roots. *)
Theorem too_many_roots (root : nat -> C) n : forall g,
  below n g ->
  (forall i j, (i < j < n)%nat -> root i <> root j) ->
  (forall i, (i < n)%nat -> g (root i) = 0) ->
  forall x, g x = 0.
Proof.
  induction n as [|n IH]; intros g small distinct roots x; [apply small|].
  destruct (below_factor (root n) _ _ small) as (h & smaller & eq_g).
  rewrite roots in eq_g by lia. rewrite eq_g, (IH h smaller); [ring | |].
  - intros. apply distinct. lia.
  - intros i ?. apply (cancel (root i - root n)).
    + intros same%difference_zero. revert same. apply distinct. lia.
    + rewrite <- (roots i), eq_g by lia. ring.
Qed.

(** ** Polynomials form a ring without zero divisors *)

Lemma polynomial_ext g h : polynomial g -> (forall x, g x = h x) -> polynomial h.
Proof. intros [n ?] ?. exists n. eapply below_ext; eassumption. Qed.

Lemma polynomial_constant k : polynomial (fun _ => k).
Proof. exists 1%nat. apply below_constant. Qed.

Lemma polynomial_identity : polynomial (fun x => x).
Proof. exists 2%nat. apply (below_ext _ _ _ (below_power 1)). intros. simpl. ring. Qed.

Lemma polynomial_combine u g h : polynomial g -> polynomial h -> polynomial (fun x => u * g x + h x).
Proof.
  intros [m ?] [n ?]. exists (m + n)%nat.
  apply below_combine; (eapply below_weaken; [eassumption | lia]).
Qed.

Lemma polynomial_add g h : polynomial g -> polynomial h -> polynomial (fun x => g x + h x).
Proof. intros G H. apply (polynomial_ext _ _ (polynomial_combine 1 _ _ G H)). intros. ring. Qed.

Lemma polynomial_sub g h : polynomial g -> polynomial h -> polynomial (fun x => g x - h x).
Proof. intros G H. apply (polynomial_ext _ _ (polynomial_combine (- (1)) _ _ H G)). intros. ring. Qed.

Lemma polynomial_mul g h : polynomial g -> polynomial h -> polynomial (fun x => g x * h x).
Proof.
  intros [n small] H. revert g small. induction n as [|n IH]; intros g small.
  - apply (polynomial_ext _ _ (polynomial_constant 0)). intros. rewrite small. ring.
  - destruct small as (k & g' & [m product]%IH & eq_g).
    apply (polynomial_ext (fun x => k * h x + x * (g' x * h x))); [|intros; rewrite eq_g; ring].
    apply polynomial_combine; [assumption|]. exists (S m). apply below_shift, product.
Qed.

Lemma polynomial_pow g n : polynomial g -> polynomial (fun x => g x ^ n).
Proof. intros. induction n; simpl; auto using polynomial_constant, polynomial_mul. Qed.

#[export] Hint Resolve polynomial_constant polynomial_identity polynomial_add polynomial_sub
  polynomial_mul polynomial_pow : polynomial.

Ltac is_univariate := solve [auto 20 with polynomial].

Lemma polynomial_at_zero g : polynomial g -> exists h, polynomial h /\ forall x, g x = g 0 + x * h x.
Proof.
  intros [n small]. destruct (below_factor 0 n g) as (h & smaller & expansion).
  - apply (below_weaken n); auto.
  - exists h. split; [exists n; exact smaller | intros x; follows (expansion x)].
Qed.

Lemma zero_on_interval g (low high : R) :
  polynomial g -> (low < high)%R ->
  (forall x, (low < x < high)%R -> g (of_real x) = 0) -> forall x, g x = 0.
Proof.
  intros [n small] ? roots. pose proof (pos_INR n).
  set (gap := ((high - low) / (INR n + 1))%R).
  assert (0 < gap)%R by (apply Rdiv_lt_0_compat; lra).
  assert (gap * (INR n + 1) = high - low)%R by (unfold gap; field; lra).
  apply (too_many_roots (fun i => of_real (low + gap * (INR i + 1))) n _ small).
  - intros i j [?%lt_INR _] ?%of_real_injective. nra.
  - intros i ?%lt_INR. pose proof (pos_INR i). apply roots. nra.
Qed.

(** An identity that holds at all points but one holds there too. *)
Lemma zero_off_point g r : polynomial g -> (forall x, x <> r -> g x = 0) -> forall x, g x = 0.
Proof.
  intros G roots. apply (zero_on_interval g (re r) (re r + 1) G); [lra|].
  intros x ?. apply roots. intros <-. simpl in *. lra.
Qed.

Theorem no_zero_divisors g h :
  polynomial g -> polynomial h -> (forall x, g x * h x = 0) ->
  (forall x, g x = 0) \/ (forall x, h x = 0).
Proof.
  intros [n small] H. revert g small. induction n as [|n IH]; intros g small product; [auto|].
  destruct (classic (exists r, g r = 0)) as [[r root] | none].
  - destruct (below_factor r _ _ small) as (g' & smaller & eq_g). rewrite root in eq_g.
    destruct (IH g' smaller) as [zero|]; [| left; intros; rewrite eq_g, zero; ring | auto].
    apply (zero_off_point _ r); [apply polynomial_mul; [exists n|]; assumption|].
    intros x ?. apply (cancel (x - r)); [auto using difference_zero|].
    rewrite <- (product x), eq_g. ring.
  - right. intros x. apply (cancel (g x)); eauto.
Qed.

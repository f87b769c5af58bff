(** * Listing the integer triangles of a relation by one angle theta

    With q r - p s = 1, the relation holds modulo 2 pi exactly when alpha = r phi + p theta
    and beta = s phi + q theta for some theta. That is r beta - s alpha. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Import Triangle.
From PQTri Require Export Niven.
Local Open Scope R_scope.

Definition coprime_triple (sides : triple) : Prop := let '(a, b, c) := sides in Z.gcd (Z.gcd a b) c = 1%Z.

Definition has_angles (sides : triple) (alpha beta : R) : Prop :=
  let '(a, b, c) := sides in triangle (IZR a) (IZR b) (IZR c) alpha beta.

Definition has_sines (sides : triple) (k x y : R) : Prop :=
  let '(a, b, c) := sides in 0 < k /\ IZR a = k * sin x /\ IZR b = k * sin y /\ IZR c = k * sin (x + y).

Lemma unit_cases e : Z.abs e = 1%Z -> e = 1%Z \/ e = (-1)%Z.
Proof. lia. Qed.

Lemma signs_keep_coprime x y z a b c :
  Z.abs x = 1%Z -> Z.abs y = 1%Z -> Z.abs z = 1%Z -> coprime_triple (a, b, c) -> coprime_triple (x * a, y * b, z * c)%Z.
Proof.
  assert (unsigned : forall e m n, Z.abs e = 1%Z -> Z.gcd m (e * n) = Z.gcd m n).
  { intros e m n unit. rewrite <- Z.gcd_abs_r, Z.abs_mul, unit, Z.mul_1_l. apply Z.gcd_abs_r. }
  intros ? ? ?. unfold coprime_triple. rewrite !unsigned, (Z.gcd_comm (x * a)), unsigned, (Z.gcd_comm b); trivial.
Qed.

Lemma sines_modulo_turns sides k x y x' y' :
  multiple_of_2pi (x' - x) -> multiple_of_2pi (y' - y) -> has_sines sides k x y -> has_sines sides k x' y'.
Proof.
  destruct sides as [[a b] c]. unfold has_sines. rewrite !sin_plus. intros [-> ->]%same_turn [-> ->]%same_turn. trivial.
Qed.

Lemma inner_angle x : 0 < sin x -> exists alpha, 0 < alpha < PI /\ multiple_of_2pi (alpha - x).
Proof.
  intros ?. pose proof (sin_squared x). assert (-1 < cos x < 1) by (split; nra).
  exists (acos (cos x)). split; [apply acos_bound_lt; assumption|]. apply same_turn.
  rewrite cos_acos, sin_acos, <- sin2, sqrt_Rsqr by lra. auto.
Qed.

Lemma angles_of_sines sides k x y :
  has_sines sides k x y -> positive_triple sides ->
  exists alpha beta, has_angles sides alpha beta /\ multiple_of_2pi (alpha - x) /\ multiple_of_2pi (beta - y).
Proof.
  destruct sides as [[a b] c]. intros sines (?%IZR_lt & ?%IZR_lt & ?%IZR_lt). pose proof sines as (? & ? & ? & _).
  destruct (inner_angle x) as (alpha & ? & first); [nra|]. destruct (inner_angle y) as (beta & ? & second); [nra|].
  exists alpha, beta. split; [|auto]. unfold has_angles.
  destruct (sines_modulo_turns _ _ _ _ _ _ first second sines) as (_ & -> & -> & base). rewrite base.
  apply triangle_of_angles; try lra. apply Rnot_le_lt. intros ?. pose proof (sin_le_0 (alpha + beta)). nra.
Qed.

Lemma sines_of_angles sides alpha beta :
  has_angles sides alpha beta -> positive_triple sides /\ exists k, has_sines sides k alpha beta.
Proof.
  destruct sides as [[a b] c]. intros ordinary. destruct (law_of_sines _ _ _ _ _ ordinary) as (k & ? & ? & ?).
  destruct ordinary as (? & ? & ? & [[low high] _] & _). pose proof (sin_gt_0 _ low high).
  split; [repeat split; apply lt_IZR; assumption|]. exists k. repeat split; trivial. nra.
Qed.

Lemma sides_fix_angles sides alpha beta alpha' beta' :
  has_angles sides alpha beta -> has_angles sides alpha' beta' -> alpha = alpha' /\ beta = beta'.
Proof.
  destruct sides as [[a b] c]. intros (? & ? & ? & [? ?] & [? ?]) (_ & _ & _ & [? ?] & [? ?]).
  split; apply cos_inj; try lra; [apply (Rmult_eq_reg_l (IZR b * IZR c)) | apply (Rmult_eq_reg_l (IZR a * IZR c))]; nra.
Qed.

Lemma sines_fix_sides sides sides' k k' x y :
  has_sines sides k x y -> has_sines sides' k' x y -> positive_triple sides ->
  coprime_triple sides -> coprime_triple sides' -> sides = sides'.
Proof.
  destruct sides as [[a b] c], sides' as [[a' b'] c']. intros (? & first & second & third) (? & first' & second' & third') [? _] ? ?.
  assert (0 < sin x) by (pose proof (IZR_lt 0 a ltac:(assumption)); nra).
  apply proportional_primitives; trivial; [apply lt_IZR; nra | apply eq_IZR; rewrite !mult_IZR ..].
  - rewrite first, second, first', second'. ring.
  - rewrite first, third, first', third'. ring.
Qed.

Lemma combine_turns x y z (i j : Z) : multiple_of_2pi x -> multiple_of_2pi y -> z = IZR i * x + IZR j * y -> multiple_of_2pi z.
Proof. intros [k ->] [l ->] ->. exists (i * k + j * l)%Z. rewrite plus_IZR, !mult_IZR. ring. Qed.

Lemma offsets_exist p q : (0 < q)%nat -> Nat.gcd p q = 1%nat -> exists r s, (q * r = p * s + 1)%nat.
Proof.
  intros positive coprime. destruct (Nat.gcd_bezout_pos q p positive) as (r & s & one).
  rewrite Nat.gcd_comm, coprime in one. exists r, s. lia.
Qed.

Section Relation.

Variables (p q r s : nat) (phi : R).
Hypothesis bezout : (q * r = p * s + 1)%nat.

Definition first_angle (theta : R) : R := INR r * phi + INR p * theta.
Definition second_angle (theta : R) : R := INR s * phi + INR q * theta.

Lemma real_bezout : INR q * INR r = INR p * INR s + 1.
Proof. rewrite <- !mult_INR, bezout, plus_INR. reflexivity. Qed.

(** Closes a goal about turns, which is i times the fact [one] and j times the [other]. *)
Ltac by_turns i j one other :=
  apply (combine_turns _ _ _ i j one other);
  rewrite ?opp_IZR, <- ?INR_IZR_INZ; unfold first_angle, second_angle; ring [real_bezout].

Lemma triangle_of_theta sides k theta :
  has_sines sides k (first_angle theta) (second_angle theta) -> positive_triple sides ->
  exists alpha beta,
    has_angles sides alpha beta /\ multiple_of_2pi (INR q * alpha - INR p * beta - phi) /\
    multiple_of_2pi (INR r * beta - INR s * alpha - theta).
Proof.
  intros sines positive. destruct (angles_of_sines _ _ _ _ sines positive) as (alpha & beta & angles & first & second).
  exists alpha, beta. split; [exact angles|]. split.
  - by_turns (Z.of_nat q) (- Z.of_nat p)%Z first second.
  - by_turns (- Z.of_nat s)%Z (Z.of_nat r) first second.
Qed.

Lemma theta_of_triangle sides :
  primitive_triangle p q phi sides ->
  positive_triple sides /\ coprime_triple sides /\
  exists k theta w, has_sines sides k (first_angle theta) (second_angle theta) /\ over w phi /\ over w theta.
Proof.
  destruct sides as [[a b] c]. intros (coprime & alpha & beta & ordinary & related).
  destruct (sines_of_angles (a, b, c) _ _ ordinary) as (positive & k & sines). do 2 (split; [assumption|]).
  exists k, (- (INR s * alpha - INR r * beta)), (sin alpha). split; [|split].
  - revert sines. apply sines_modulo_turns.
    + by_turns (- Z.of_nat r)%Z 0%Z related related.
    + by_turns (- Z.of_nat s)%Z 0%Z related related.
  - unfold over. apply same_turn in related as [<- <-]. exact (one_field _ _ _ _ _ q p ordinary).
  - apply over_opp, (one_field _ _ _ _ _ s r ordinary).
Qed.

(** It remains to name each theta by a parameter, and to compute the sides from that. *)
Variables (allowed : triple -> Prop) (formula : triple -> triple) (names : triple -> R -> Prop).

Hypothesis has_theta : forall u, allowed u -> exists theta, names u theta.
Hypothesis has_name : forall w theta,
  over w phi -> over w theta -> sin (first_angle theta) <> 0 -> exists u, allowed u /\ names u theta.
Hypothesis one_name : forall u v theta theta',
  allowed u -> allowed v -> names u theta -> names v theta' -> cos theta = cos theta' -> sin theta = sin theta' -> u = v.
Hypothesis right_sides : forall u theta, allowed u -> names u theta ->
  coprime_triple (formula u) /\ exists k, has_sines (formula u) k (first_angle theta) (second_angle theta).

Theorem listing : lists_triangles p q phi allowed formula.
Proof.
  split; [intros sides; split|].
  - intros (positive & coprime & k & theta & w & sines & of_phi & of_theta)%theta_of_triangle. split; [exact positive|].
    destruct (has_name w theta of_phi of_theta) as (u & fits & name).
    { destruct sides as [[a b] c], positive as [?%IZR_lt _], sines as (? & ? & _). nra. }
    exists u. split; [exact fits|]. destruct (right_sides u theta fits name) as (? & k' & sines').
    apply (sines_fix_sides _ _ _ _ _ _ sines sines'); assumption.
  - intros (positive & u & fits & ->). destruct (has_theta u fits) as [theta name].
    destruct (right_sides u theta fits name) as (coprime & k & sines).
    destruct (triangle_of_theta _ _ _ sines positive) as (alpha & beta & ? & ? & _).
    destruct (formula u) as [[a b] c]. split; eauto.
  - intros u v fits fits' positive same. destruct (has_theta u fits) as [theta name], (has_theta v fits') as [theta' name'].
    destruct (right_sides u theta fits name) as (_ & k & sines), (right_sides v theta' fits' name') as (_ & k' & sines').
    rewrite <- same in sines'.
    destruct (triangle_of_theta _ _ _ sines positive) as (alpha & beta & angles & _ & [? ?]%same_turn).
    destruct (triangle_of_theta _ _ _ sines' positive) as (alpha' & beta' & angles' & _ & [? ?]%same_turn).
    destruct (sides_fix_angles _ _ _ _ _ angles angles') as [<- <-]. apply (one_name u v theta theta'); congruence.
Qed.

End Relation.

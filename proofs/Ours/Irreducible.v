(** * The factors of the equation of a relation are irreducible

    The family is parametrized by polynomials in z = e^(it), so of two factors one vanishes on it.
    By Crossings.v that factor has the whole degree. *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Families Pythagoras.
From PQTri Require Import Triangle.
From PQTri Require Export Crossings Equation Cosines.
Local Open Scope C_scope.

Lemma P_on_reals p q x a b c :
  P_ p q (of_real x) (of_real a) (of_real b) (of_real c)
  = of_real ((2 - x) * ((a*c)^p * (b*c)^q) - W reals p q a b c * F p q a b c ^ 2).
Proof.
  unfold P_. expand_W. rewrite f_extends_F, <- !of_real_mul, !(of_real_pow _ p), !(of_real_pow _ q).
  destruct (Nat.even p), (Nat.even q); by_parts; ring.
Qed.

Lemma any_P_form p q : Nat.gcd p q = 1%nat -> forall x, form (2 * (p + q)) (P_ p q x).
Proof.
  intros coprime x. pose proof (f_form_by_parity p q (Pythagoras.coprime_not_both_even p q coprime)).
  pose proof (INR_lt 0 _ (sum_positive p q coprime)). unfold P_. expand_W. destruct (Nat.even p), (Nat.even q); is_form.
Qed.

Lemma any_P_misses_F_0 p q : Nat.gcd p q = 1%nat -> forall x, P_ p q x 0 1 0 <> 0.
Proof.
  intros coprime x. assert (f_ p q 0 1 0 <> 0).
  { generalize p, q, coprime. intros [|i] [|j] one; [discriminate | cbn in one | rewrite Nat.gcd_0_r in one |];
      try (rewrite one; expand_f; is_nonzero). apply f_misses_F_0. repeat split; [lia | lia | exact one]. }
  replace (P_ p q x 0 1 0) with (- W complexes p q 0 1 0 * f_ p q 0 1 0 ^ 2).
  - apply product_nonzero; [expand_W; destruct (Nat.even p), (Nat.even q) |]; is_nonzero.
  - unfold P_. generalize p, q, coprime. intros [|i] [|j] one; [discriminate | cbn [Cpow]; ring ..].
Qed.

Section Relation.

Variables (p q : nat) (phi : R).
Hypothesis coprime : Nat.gcd p q = 1%nat.
Hypothesis oblique : sin phi <> 0%R.

Let positive := sum_positive p q coprime.
Let parity := Pythagoras.coprime_not_both_even p q coprime.
Let P : ternary := P_ p q (of_real (2 * cos phi)).

Notation alpha := (alpha_at p q phi).
Notation beta := (beta_at p q phi).
Notation on_sines := (on_sines p q phi).
Notation on_family := (on_family p q phi).

(** [g] on the family, as a polynomial in z. Here u = e^(i alpha) and v = e^(i beta). *)
Definition along (g : ternary) (z : C) : C :=
  let u := cis (of_real (phi / INR (p + q))) * z ^ p in
  let v := cis (- of_real (phi / INR (p + q))) * z ^ q in
  g (first_side 1 u v) (second_side 1 u v) (third_side 1 u v).

Lemma along_polynomial d g : form d g -> polynomial (along g).
Proof. intros F. apply (span_along _ g _ _ _ F); unfold first_side, second_side, third_side; is_univariate. Qed.

Lemma along_circle d g t : form d g -> along g (cis (of_real t)) = 0 <-> on_sines g t = 0.
Proof.
  intros F. assert (Ci <> 0) by (intros ?%(f_equal im); simpl in *; lra).
  set (k := 2 * Ci * cis (of_real (alpha t)) * cis (of_real (beta t))).
  enough (along g (cis (of_real t)) = k ^ d * on_sines g t) as ->.
  { split; [apply cancel; unfold k; is_nonzero | intros ->; ring]. }
  unfold along, Crossings.on_sines. rewrite <- (form_homogeneous d g), <- !cis_multiple, <- !cis_add, <- !Csin_real by exact F.
  replace (_ + of_nat p * _) with (of_real (alpha t)) by (unfold alpha_at; by_parts; ring).
  replace (_ + of_nat q * _) with (of_real (beta t)) by (unfold beta_at; by_parts; ring).
  replace (of_real (alpha t + beta t)) with (of_real (alpha t) + of_real (beta t)) by (by_parts; ring).
  rewrite !Csin_cis, cis_add. unfold k, first_side, second_side, third_side. f_equal; field [i_squared]; is_nonzero.
Qed.

Lemma arc_is_enough d g low high :
  form d g -> (0 <= low < high)%R -> (high <= PI)%R ->
  (forall t, (low < t < high)%R -> on_sines g t = 0) -> forall z, along g z = 0.
Proof.
  intros F ? ? zero. apply (zero_on_arc _ low high (along_polynomial _ _ F)); trivial.
  intros. apply (along_circle _ _ _ F). auto.
Qed.

Lemma on_family_iff d g : form d g -> on_family g <-> forall z, along g z = 0.
Proof.
  intros F. split; [intros zero | intros zero t; apply (along_circle _ _ _ F), zero].
  pose proof PI_RGT_0. apply (arc_is_enough d g 0 PI); auto; lra.
Qed.

Lemma one_factor_is_on_family m n g h :
  form m g -> form n h -> on_family (fun a b c => g a b c * h a b c) -> on_family g \/ on_family h.
Proof.
  intros first second.
  rewrite (on_family_iff _ _ first), (on_family_iff _ _ second), (on_family_iff _ _ (form_mul _ _ _ _ _ first second eq_refl)).
  apply (no_zero_divisors (along g) (along h)); eauto using along_polynomial.
Qed.

(** The ordinary triangles are those just before alpha + beta reaches pi. *)
Lemma ordinary_is_enough d g : (- INR p * PI < phi < INR q * PI)%R -> form d g -> holds_on p q phi g -> on_family g.
Proof.
  intros possible F zero. apply (on_family_iff _ _ F).
  set (n := INR (p + q)) in *. assert (sum : (n = INR p + INR q)%R) by apply plus_INR.
  assert (1 <= n)%R by (apply (le_INR 1), (INR_lt 0), positive). pose proof (pos_INR p). pose proof (pos_INR q).
  assert (exists room, 0 < n * n * room <= INR p * PI + phi /\ n * n * room <= INR q * PI - phi)%R as (room & ?).
  { exists (Rmin (INR p * PI + phi) (INR q * PI - phi) / (n * n))%R. rewrite Rmult_comm. unfold Rdiv.
    rewrite Rmult_assoc, Rinv_l by nra. unfold Rmin. destruct (Rle_dec _ _); lra. }
  assert (last : (n * (PI / n) = PI)%R) by (field; lra). assert (shift : (n * (phi / n) = phi)%R) by (field; lra).
  pose proof PI_RGT_0. assert (0 < room)%R by nra. assert (n * room <= PI)%R by nra.
  apply (arc_is_enough d g (PI / n - room) (PI / n) F); [nra | nra |].
  intros t near. assert (PI - n * room < n * t < PI)%R by nra.
  unfold Crossings.on_sines. rewrite <- (Rmult_1_l (sin (alpha t))), <- (Rmult_1_l (sin (beta t))), <- (Rmult_1_l (sin (_ + _))).
  apply (zero _ _ _ (alpha t) (beta t)); [|apply related, coprime].
  assert (0 <= INR p * (n * t - PI + n * room) /\ 0 <= INR q * (n * t - PI + n * room))%R by (split; nra).
  assert (INR p * (PI - n * t) < n * n * room /\ INR q * (PI - n * t) < n * n * room)%R by (split; nra).
  apply triangle_of_angles; [lra | | | rewrite sum_of_angles; fold n; lra]; apply (Rmult_lt_reg_l n); trivial;
    unfold alpha_at, beta_at; fold n; lra.
Qed.

Let P_form : form (2 * (p + q)) P := any_P_form p q coprime _.
Let P_misses_F_0 : P 0 1 0 <> 0 := any_P_misses_F_0 p q coprime _.

Theorem P_holds : holds_on p q phi P.
Proof.
  intros a b c x y ordinary <-. unfold P. rewrite P_on_reals, <- (Families.real_law _ _ _ _ _ _ _ parity ordinary).
  by_parts; ring.
Qed.

(** The law of cosines for p:q says so where no side is zero, and abc does not vanish on the family. *)
Lemma P_on_family : on_family P.
Proof.
  destruct (one_factor_is_on_family 3 (2 * (p + q)) (fun a b c => a * b * c) P) as [zero | ?];
    [is_form | exact P_form | | exfalso | assumption].
  - intros t. unfold Crossings.on_sines, P. rewrite P_on_reals, <- !of_real_mul. apply (f_equal of_real).
    destruct (Req_dec (sin (alpha t) * sin (beta t) * sin (alpha t + beta t)) 0) as [-> | nonzero]; [ring|].
    pose proof (Families.Complex.law_on_sines p q 1 (alpha t) (beta t) parity) as law. cbv zeta in law.
    rewrite (related _ _ _ coprime), !Rmult_1_l in law. rewrite <- (law nonzero). ring.
  - assert (slope : (0 < / 2 < 1)%R) by lra. destruct (meeting p q phi coprime _ slope 0) as (t & _ & line).
    destruct (no_zero_sine p q phi coprime oblique _ slope _ line). unfold meets_line in line.
    generalize (zero t). repeat apply product_nonzero; apply of_real_nonzero; lra.
Qed.

Lemma P_divides_on_family d g : form d g -> on_family g -> divides P g.
Proof.
  intros F zero. destruct (division _ _ P_form P_misses_F_0 _ _ F) as (h & r & H & low & split).
  eexists _, h. split; [exact H|]. intros. rewrite split, (low_is_zero p q phi coprime oblique d r low); [ring|].
  intros t. rewrite <- (zero t). pose proof (P_on_family t) as of_P. unfold Crossings.on_sines in *. rewrite split, of_P. ring.
Qed.

Theorem P_divides d g : (- INR p * PI < phi < INR q * PI)%R -> form d g -> holds_on p q phi g -> divides P g.
Proof. intros possible F zero. exact (P_divides_on_family d g F (ordinary_is_enough d g possible F zero)). Qed.

Theorem P_divides_a_factor m n g h :
  form m g -> form n h -> divides P (fun a b c => g a b c * h a b c) -> divides P g \/ divides P h.
Proof.
  intros first second (d & rest & _ & product).
  destruct (one_factor_is_on_family m n g h first second); eauto using P_divides_on_family.
  intros t. pose proof (P_on_family t) as of_P. unfold Crossings.on_sines in *. rewrite product, of_P. ring.
Qed.

Theorem P_irreducible : irreducible P.
Proof.
  assert (not_zero : nonzero P) by (exists 0, 1, 0; exact P_misses_F_0). pose proof (INR_lt 0 _ positive).
  split; [exact not_zero|]. split.
  { exists (2 * (p + q) - 1)%nat. replace (S _) with (2 * (p + q))%nat by lia. exact P_form. }
  intros m n g h first second product. pose proof (degree_of_product _ _ _ _ _ _ P_form not_zero first second product).
  pose proof P_misses_F_0 as top. rewrite product in top. apply factors_nonzero in top as [top_g top_h].
  apply NNPP. intros proper. destruct (one_factor_is_on_family m n g h first second) as [zero | zero].
  - rewrite <- (ternary_ext _ _ product). exact P_on_family.
  - apply top_g, (low_is_zero p q phi coprime oblique m); [apply form_is_low; [exact first | lia] | exact zero].
  - apply top_h, (low_is_zero p q phi coprime oblique n); [apply form_is_low; [exact second | lia] | exact zero].
Qed.

End Relation.

(** ** The same for x in place of phi *)

Lemma angle_of x : (-2 < x < 2 -> exists phi, sin phi <> 0 /\ x = 2 * cos phi)%R.
Proof.
  intros ?. destruct (acos_bound_lt (x / 2)) as [low high]; [lra|]. pose proof (sin_gt_0 _ low high).
  exists (acos (x / 2)). rewrite cos_acos; lra.
Qed.

Lemma P_is_irreducible p q x : Nat.gcd p q = 1%nat -> (-2 < x < 2)%R -> irreducible (P_ p q (of_real x)).
Proof. intros ? (phi & ? & ->)%angle_of. apply P_irreducible; assumption. Qed.

Lemma P_is_prime p q : Nat.gcd p q = 1%nat -> forall x, (-2 < x < 2)%R -> let P := P_ p q (of_real x) in
  forall m n g h, form m g -> form n h -> divides P (fun a b c => g a b c * h a b c) -> divides P g \/ divides P h.
Proof. intros ? x (phi & ? & ->)%angle_of. apply P_divides_a_factor; assumption. Qed.

Theorem circle_is_irreducible : irreducible (fun a b c => b^2 + c^2 - a^2).
Proof.
  replace (fun a b c => _) with (P_ 0 1 (of_real (2 * cos (PI / 2)))).
  - apply P_irreducible; [reflexivity | rewrite sin_PI2; lra].
  - apply ternary_ext. intros. rewrite cos_PI2, Rmult_0_r. fold C0. unfold P_. expand_W. cbv [Nat.even]. expand_f. ring.
Qed.

(** ** Where phi is an odd multiple of pi *)

Lemma signs_keep_irreducible f s t :
  s * s = 1 -> t * t = 1 -> irreducible f -> irreducible (fun a b c => f (s * a) (t * b) c).
Proof.
  intros of_s of_t ((x & y & z & value) & [d F] & indivisible).
  assert (back : forall a b c, f a b c = f (s * (s * a)) (t * (t * b)) c) by (intros; f_equal; ring [of_s of_t]).
  assert (forms : forall n g, form n g -> form n (fun a b c => g (s * a) (t * b) c)).
  { intros n g G. rewrite <- (Nat.mul_1_r n). apply (form_substitute _ _ _ _ _ _ G); is_form. }
  split; [exists (s * x), (t * y), z; rewrite <- back; exact value|]. split; [eauto|].
  intros m n g h G%forms H%forms product. apply (indivisible _ _ _ _ G H). intros. rewrite back. apply product.
Qed.

Theorem mirrored_irreducible p q : ratio p q -> irreducible (mirrored p q).
Proof.
  intros known%f_irreducible. pose (s := if Nat.even q then - (1) else 1).
  replace (mirrored p q) with (fun a b c => f_ p q (s * a) (- s * b) c).
  - apply signs_keep_irreducible; trivial; unfold s; destruct (Nat.even q); ring.
  - apply ternary_ext. intros. unfold mirrored, s. destruct (Nat.even q); f_equal; ring.
Qed.

(** ** The equation is the product of these factors *)

Theorem product_of_factors p q psi roots a b c :
  length psi = S (length roots) -> (forall y, of_real (homogenised psi y 1) = product_over roots (fun x => of_real (y - x))) ->
  (a * b * c <> 0)%R ->
  let M := ((a*c)^p * (b*c)^q)%R in
  of_real (homogenised psi (2 * M - W reals p q a b c * F p q a b c ^ 2) M)
  = product_over roots (fun x => P_ p q (of_real x) (of_real a) (of_real b) (of_real c)).
Proof.
  intros degree factored sides M.
  assert (nonzero : M <> 0%R).
  { apply Rmult_integral_contrapositive_currified; apply pow_nonzero;
      intros [-> | ->]%Rmult_integral; lra. }
  set (y := (2 - W reals p q a b c * F p q a b c ^ 2 / M)%R).
  replace (2 * M - _)%R with (M * y)%R by (unfold y; field; exact nonzero).
  replace (homogenised psi (M * y) M) with (M ^ length roots * homogenised psi y 1)%R
    by (apply (Rmult_eq_reg_l M); [rewrite Families.homogenised_scales, degree; simpl; ring | exact nonzero]).
  rewrite of_real_mul, factored, <- of_real_pow. clear degree factored.
  induction roots as [|x rest IH]; cbn [product_over fold_right length Cpow]; [ring|].
  unfold product_over in IH. rewrite <- IH, P_on_reals. fold M.
  replace (_ * M - _)%R with (M * (y - x))%R by (unfold y; field; exact nonzero). rewrite of_real_mul. ring.
Qed.

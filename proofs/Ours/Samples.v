(** * The proofs of Theorems/Examples.v *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Import Triangle Witnesses Moves Quadrants Codes BlowUps Lattice Descent Determinants.
Import ListNotations.
Local Open Scope C_scope.

Lemma right_triangles : lists_triangles 0 1 (PI / 2) (primitive_pair 0) (lattice_triple 0 1 1 0 0 1).
Proof. apply lattice_triangles; rewrite ?cos_PI2, ?sin_PI2; first [reflexivity | lra]. Qed.

Lemma of_congruent : congruent Cpi (- Cpi) /\ ~ congruent Cpi 0.
Proof.
  rewrite !congruent_iff. autorewrite with trigonometry. split; [split; ring | intros [same _]; revert same; is_nonzero].
Qed.

Lemma of_rational : rational 2 /\ exists t, ~ rational t.
Proof. split; [is_rational | destruct irrational_t_at_gate as (t & ? & _); eauto]. Qed.

Lemma of_faces : (faces 1 1 1 (PI / 3) /\ ~ faces 1 1 1 (PI / 2))%R.
Proof. unfold faces. rewrite cos_PI3, cos_PI2. pose proof PI_RGT_0. lra. Qed.

Lemma of_triangle : (triangle 1 1 1 (PI / 3) (PI / 3) /\ ~ triangle 1 1 2 0 0)%R.
Proof.
  pose proof (proj1 of_faces). split; [unfold triangle; auto using Rlt_0_1 | intros (_ & _ & _ & [? _] & _); lra].
Qed.

Lemma of_multiple_of_2pi : multiple_of_2pi (2 * PI) /\ ~ multiple_of_2pi PI.
Proof. split; [exists 1%Z; ring | intros one%cos_is_one; rewrite cos_PI in one; lra]. Qed.

Lemma of_same_angles : same_angles Cpi 0 0 (- Cpi) 0 0 /\ ~ same_angles Cpi 0 0 0 Cpi 0.
Proof.
  destruct of_congruent as [opposite differ]. unfold same_angles. replace (- 0) with 0 by ring.
  split; [left; rewrite !(congruent_cis 0); auto | tauto].
Qed.

Lemma of_has_triangle : has_triangle 1 1 0 /\ ~ has_triangle 1 2 0.
Proof. split; [apply zero_side; auto | intros [same | same]%zero_side; revert same; is_nonzero]. Qed.

Lemma of_infinitely_many_triangles : infinitely_many_triangles 1 1 0 /\ ~ infinitely_many_triangles 1 1 1.
Proof.
  split; [apply free_angle; auto | intros (alpha & beta & gamma & triangles & distinct)].
  enough (0 = 1)%nat by discriminate. apply distinct, (angles_unique 1 1 1); auto using one_nonzero.
Qed.

Lemma of_in_ratio : in_ratio 1 2 Cpi 0 /\ ~ in_ratio 2 1 Cpi 0.
Proof. rewrite !in_ratio_iff, !euler. autorewrite with trigonometry. split; [ring | is_nonzero]. Qed.

Lemma of_same_point : same_point (Point 2 2 0) (Point 1 1 0) /\ ~ same_point (Point 0 0 0) (Point 1 1 0).
Proof.
  rewrite !same_point_iff. split; [exists 2; repeat split; first [ring | is_nonzero]|].
  intros (k & nonzero & zero & _). apply nonzero. follows (eq_sym zero).
Qed.

Lemma of_span :
  span (fun i _ _ => i = 1%nat) (fun a b _ => a * b) /\ ~ span (fun i _ _ => i = 1%nat) (fun _ _ _ => 1).
Proof.
  split; [same_as (span_monomial (fun i _ _ => i = 1%nat) 1 1 1 0 eq_refl) | intros linear].
  apply one_nonzero, (deep_at_origin (fun _ _ _ => 1)), (span_weaken _ _ _ linear). lia.
Qed.

Lemma of_nonzero : nonzero (fun a _ _ => a) /\ ~ nonzero (fun a _ _ => a - a).
Proof. split; [exists 1, 0, 0; is_nonzero | intros (a & _ & _ & []); ring]. Qed.

Lemma of_up_to_scale :
  up_to_scale (fun a _ _ => 2 * a) (fun a _ _ => a) /\ ~ up_to_scale (fun _ b _ => b) (fun a _ _ => a).
Proof.
  split; [exists 2; split; [is_nonzero | reflexivity] | intros (k & _ & same)].
  apply one_nonzero. follows (same 0 1 0).
Qed.

Lemma of_power_in :
  power_in (fun _ b _ => b) (fun a b _ => a * b) 1 /\ ~ power_in (fun _ b _ => b) (fun a b _ => a * b) 0.
Proof.
  assert (once : divides (fun _ b _ => b ^ 1) (fun a b _ => a * b)).
  { exists 1%nat, (fun a _ _ => a). split; [is_form | intros; ring]. }
  split; [split; [exact once|] | intros [_ []]; exact once]. intros (d & h & H & product).
  enough (zero : forall b, 1 - b * h 1 b 0 = 0) by (apply one_nonzero; follows (zero 0)).
  apply (zero_off_point _ 0); [|intros b nonzero; apply (cancel b _ nonzero); follows (product 1 b 0)].
  assert (polynomial (fun b => h 1 b 0)) by (apply (span_along _ h _ _ _ H); is_univariate). is_univariate.
Qed.

Lemma of_order : order 2 (fun a b _ => a * b) G_0 /\ ~ order 3 (fun a b _ => a * b) G_0.
Proof. exact node_at_source. Qed.

Lemma of_singular : singular (f_ 2 3) G_0 /\ ~ singular (f_ 1 2) G_0.
Proof. rewrite !singular_source by (repeat split; lia). lia. Qed.

Lemma of_ratio : ratio 2 3 /\ ~ ratio 2 4.
Proof. split; [repeat split; lia | intros (_ & _ & one); discriminate]. Qed.

Lemma of_vanishes : vanishes 1 1 (fun a b _ => b - a) /\ ~ vanishes 1 1 (fun a _ _ => a).
Proof. split; [exact (f_vanishes 1 1 isosceles) | intros zero; exact (one_nonzero (zero 0))]. Qed.

Lemma of_is_gate : is_gate (Point 1 1 0) /\ ~ is_gate G_0.
Proof.
  split; [exists G_plus; apply same_point_refl | intros triangle%gate_has_triangle].
  exact (proj1 (proj2 (only_point_without_triangle 1 1 isosceles)) triangle).
Qed.

Lemma of_passes : passes 1 1 G_plus 0 /\ ~ passes 1 1 G_plus 1.
Proof.
  rewrite !(passes_by_signs _ _ isosceles). cbv [gate_multiple at_even Nat.add T V U].
  split; [split; ring | intros [root _]; revert root; is_nonzero].
Qed.

Lemma of_euclid : euclid 3 2 [1; 2]%nat /\ ~ euclid 3 2 [3]%nat.
Proof.
  split; [apply (division_with_rest 1 2 1); [lia | constructor]|].
  intros division. inversion division as [|? ? ? ? _ rest]. inversion rest.
Qed.

Lemma of_takes : takes [Letter_H] (f_ 1 1) (f_ 1 2) /\ ~ takes [Letter_H] (f_ 1 2) (after (f_ 1 2) heron).
Proof.
  split; [|intros (h & -> & proper); exact (algebraic_is_not_proper proper)].
  exists (f_ 1 1). split; [reflexivity | apply (transform_is_f 1 2); [apply ratio_one; lia | lia | reflexivity]].
Qed.

Lemma of_placed_at :
  placed_at (0, 0) (2, 0) (1, 0) 1 1 2 0 0 Cpi /\ ~ placed_at (0, 0) (2, 0) (0, 0) 1 1 2 0 0 Cpi.
Proof.
  cbv [placed_at inner fst snd]. autorewrite with trigonometry.
  split; [repeat split; ring | intros ((_ & side & _) & _); revert side; is_nonzero].
Qed.

Lemma of_in_quadrant : in_quadrant (Plus, Minus) (-1) (-1) 1 /\ ~ in_quadrant (Plus, Minus) 1 1 0.
Proof. unfold in_quadrant. simpl. lra. Qed.

Lemma of_in_closed_quadrant :
  in_closed_quadrant (Plus, Minus) 1 1 0 /\ ~ in_closed_quadrant (Plus, Minus) 0 1 1.
Proof. unfold in_closed_quadrant. simpl. lra. Qed.

Lemma of_joined :
  let region P := side_a P * side_b P * side_c P <> 0 in
  joined region (real_point 1 1 1) (real_point 1 2 3) /\ ~ joined region (real_point 1 1 1) (real_point 1 1 (-1)).
Proof.
  cbv zeta. fold off_sides. rewrite !four_pieces. unfold in_quadrant.
  split; [exists (Plus, Plus); simpl; lra | intros (Q & ?); lra].
Qed.

Lemma of_continuous :
  continuous (fun t => of_real t) /\ ~ continuous (fun t => if Rle_dec t 0 then 1 else - (1)).
Proof.
  split; [exact continuous_identity | intros [smooth _]]. generalize (keeps_sign _ smooth).
  destruct (Rle_dec 0 0), (Rle_dec 1 0); simpl; try lra. intros sign.
  enough (0 < - (1))%R by lra. apply sign; [intros t _; destruct (Rle_dec t 0); simpl|]; lra.
Qed.

Lemma of_leaves :
  let path t := Point 1 (of_real t) 0 in
  leaves path (Point 1 0 0) (Point 0 1 0) /\ ~ leaves path (Point 0 1 0) (Point 0 1 0).
Proof.
  split.
  - exists (fun _ => 0), (fun _ => 1), (fun _ => 0). do 3 (split; [is_continuous|]).
    split; [reflexivity | intros; by_coordinates; f_equal; ring].
  - intros (x & y & z & _ & _ & _ & _ & along). generalize (f_equal side_a (along 0%R)). is_nonzero.
Qed.

Lemma of_blows_down : blows_down heron (fun _ _ c => c) F_0 /\ ~ blows_down heron (fun a _ _ => a) F_0.
Proof.
  split; [apply (lines_go_down 1); auto | intros down].
  destruct (down (Point 0 1 1) eq_refl) as [k third%(f_equal side_c)]. revert third. is_nonzero.
Qed.

Lemma of_blows_up : blows_up heron G_0 (fun _ v _ => v) /\ ~ blows_up heron (Point 1 1 1) (fun _ v _ => v).
Proof.
  split; [apply (points_go_up 1); auto | intros (limit & image & _)].
  destruct (image (fun t => moved (Point 1 1 1) (of_real t) G_0) G_0) as (x & y & z & _ & _ & _ & _ & along).
  - exists (fun _ => 0), (fun _ => 0), (fun _ => 1). do 3 (split; [is_continuous|]). auto.
  - generalize (f_equal side_a (along 0%R)). is_nonzero.
Qed.

Lemma of_outgrows :
  outgrows (fun t => U 1 (of_real t)) (fun _ => 1) /\ ~ outgrows (fun _ => 1) (fun _ => 1).
Proof.
  split; [apply (higher_outgrows 1 2); lia | intros faster]. destruct (faster 1%R Rlt_0_1) as [bound beyond].
  pose proof (Rle_abs (bound + 1)). specialize (beyond (bound + 1)%R). lra.
Qed.

Lemma of_has_code : has_code 1 2 [G_minus; F_minus; G_plus] /\ ~ has_code 1 1 [].
Proof. split; [apply three_codes | intros (ts & _ & _ & all)]. exact (proj1 (all _ _) (proj1 of_passes)). Qed.

Lemma of_admissible : admissible 1 1 1 1 /\ ~ admissible 1 1 2 1.
Proof.
  unfold admissible. replace (INR (1 + 1)) with 2%R by (simpl; ring). rewrite cos_PI2. split; [repeat split|]; lra.
Qed.

Lemma of_holds_on : holds_on 1 1 0 (fun a b _ => b - a) /\ ~ holds_on 1 1 0 (fun a _ _ => a).
Proof.
  split.
  - intros a b c alpha beta ordinary related. destruct (law_of_sines _ _ _ _ _ ordinary) as (k & -> & -> & _).
    replace beta with alpha by (simpl in related; lra). ring.
  - intros zero. apply one_nonzero, (zero _ _ _ _ _ (proj1 of_triangle)). ring.
Qed.

Lemma of_positive_triple : positive_triple (3, 4, 5)%Z /\ ~ positive_triple (0, 1, 1)%Z.
Proof. simpl. lia. Qed.

Lemma of_primitive_triangle :
  primitive_triangle 0 1 (PI / 2) (5, 4, 3)%Z /\ ~ primitive_triangle 0 1 (PI / 2) (10, 8, 6)%Z.
Proof.
  split; [|intros [one _]; discriminate].
  apply right_triangles. split; [simpl; lia|]. exists (3, 4, 5)%Z. repeat split.
Qed.

Lemma of_lists_triangles :
  lists_triangles 0 1 (PI / 2) (primitive_pair 0) (lattice_triple 0 1 1 0 0 1) /\
  ~ lists_triangles 0 1 (PI / 2) (fun _ => False) (lattice_triple 0 1 1 0 0 1).
Proof.
  split; [exact right_triangles | intros [all _]].
  destruct (proj1 (all _) (proj1 of_primitive_triangle)) as (_ & u & [] & _).
Qed.

Lemma of_signed_fraction : signed_fraction (-1, 3, 2)%Z /\ ~ signed_fraction (1, 2, 1)%Z.
Proof. split; [repeat split | intros (_ & _ & inside); discriminate]. Qed.

Lemma of_primitive_pair : primitive_pair 0 (3, 4, 5)%Z /\ ~ primitive_pair 0 (6, 8, 10)%Z.
Proof. split; [repeat split | intros [one _]; discriminate]. Qed.

Lemma of_independent_powers : (exists x, independent_powers x 2) /\ ~ independent_powers 2 2.
Proof.
  split.
  - destruct of_rational as [_ [x irrational]]. exists x. intros u rationals zero. cbn in zero.
    assert (last : u 1%nat = 0).
    { apply NNPP. intros nonzero. apply irrational. pose proof (rationals 0%nat). pose proof (rationals 1%nat).
      replace x with (- u 0%nat / u 1%nat); [is_rational|]. replace (u 0%nat) with (- u 1%nat * x) by follows (- (1) ** zero).
      field. exact nonzero. }
    intros [|[|k]] ?; [follows (zero +++ - x ** last) | exact last | lia].
  - intros independent. apply one_nonzero, (independent (fun k => match k with O => - (2) | _ => 1 end)) with (k := 1%nat);
      [intros [|]; is_rational | cbn; ring | lia].
Qed.

Lemma of_least_sines : (least_sines 0 1 (PI / 2) = 2 /\ sum_of_sines (PI / 2) (PI / 4) <> 2)%R.
Proof.
  pose proof PI_RGT_0. unfold least_sines, sum_of_sines. cbn [INR]. split.
  - destruct (Rlt_dec _ _); [|lra]. replace (PI / 2 / 1)%R with (PI / 2)%R by field.
    replace ((0 * PI + PI / 2) / (0 + 1))%R with (PI / 2)%R by field. replace ((1 * PI - PI / 2) / (0 + 1))%R with (PI / 2)%R by field.
    rewrite !sin_plus, sin_0, cos_0, sin_PI2, cos_PI2. rewrite Rmin_left; lra.
  - rewrite sin_plus, sin_PI2, cos_PI2.
    assert (sin (PI / 6) < sin (PI / 4))%R as more by (apply sin_increasing_1; lra).
    rewrite cos_PI4, <- sin_PI4. rewrite sin_PI6 in more. lra.
Qed.

Lemma of_det x y z :
  det [[1; x; x^2]; [1; y; y^2]; [1; z; z^2]] = (y - x) * (z - x) * (z - y) /\ det [[0; 1]; [1; 0]] <> 1.
Proof. split; [cbn; ring | is_nonzero]. Qed.

Lemma of_sylvester u v w :
  let matrix := sylvester 0 2 (fun k => nth k [w; v; u] 0) (fun k => nth k [v; 2 * u] 0) in
  matrix = [[u; v; w; 0]; [0; u; v; w]; [0; 2 * u; v; 0]; [0; 0; 2 * u; v]] /\
  det matrix = u^2 * (2 * 2 * u * w - v^2).
Proof. split; [reflexivity | cbn; ring]. Qed.

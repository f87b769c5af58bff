(** * On the arc of a relation that is no ratio, the sum of the sines has a positive lower bound

    The sine is concave between 0 and pi, so that sum is least at an end of the arc. *)

From Coq Require Import Arith NArith ZArith Reals Lra.
From PQTri Require Import Definitions Triangle Relations.
Local Open Scope R_scope.

Lemma below_tangent x y : 0 <= x <= PI -> 0 <= y <= PI -> sin y <= sin x + cos x * (y - x).
Proof.
  intros ? ?. destruct (Rtotal_order x y) as [less | [-> | less]]; [|lra|];
    destruct (MVT_cor2 sin cos _ _ less (fun z _ => derivable_pt_lim_sin z)) as (z & ? & ?).
  - assert (cos z < cos x) by (apply cos_decreasing_1; lra). nra.
  - assert (cos x < cos z) by (apply cos_decreasing_1; lra). nra.
Qed.

Lemma sin_concave t x y : 0 <= t <= 1 -> 0 <= x <= PI -> 0 <= y <= PI -> (1 - t) * sin x + t * sin y <= sin ((1 - t) * x + t * y).
Proof.
  intros ? first second. set (z := (1 - t) * x + t * y). assert (inside : 0 <= z <= PI) by (unfold z; nra).
  pose proof (Rmult_le_compat_l (1 - t) _ _ ltac:(lra) (below_tangent z x inside first)).
  pose proof (Rmult_le_compat_l t _ _ ltac:(lra) (below_tangent z y inside second)). unfold z in *. lra.
Qed.

(** The angles of a triangle that may be flat. *)
Definition are_angles (x y : R) : Prop := 0 <= x /\ 0 <= y /\ x + y <= PI.

Lemma least_at_an_end t x y x' y' :
  0 <= t <= 1 -> are_angles x y -> are_angles x' y' ->
  Rmin (sum_of_sines x y) (sum_of_sines x' y') <= sum_of_sines ((1 - t) * x + t * x') ((1 - t) * y + t * y').
Proof.
  intros share (? & ? & ?) (? & ? & ?).
  apply Rle_trans with ((1 - t) * sum_of_sines x y + t * sum_of_sines x' y'); [unfold Rmin; destruct (Rle_dec _ _); nra|].
  unfold sum_of_sines. replace (_ + ((1 - t) * y + t * y')) with ((1 - t) * (x + y) + t * (x' + y')) by ring.
  pose proof (sin_concave t x x' share). pose proof (sin_concave t y y' share).
  pose proof (sin_concave t (x + y) (x' + y') share). lra.
Qed.

Lemma sines_positive x y : are_angles x y -> 0 < x < PI \/ 0 < y < PI -> 0 < sum_of_sines x y.
Proof.
  intros (? & ? & ?) inside. unfold sum_of_sines.
  pose proof (sin_ge_0 x). pose proof (sin_ge_0 y). pose proof (sin_ge_0 (x + y)).
  pose proof (sin_gt_0 x). pose proof (sin_gt_0 y). lra.
Qed.

(** Between two flat triangles with the relation, of which the second has alpha + beta = pi. *)
Lemma on_arc p q x y x' y' alpha beta :
  0 <= p -> 0 < q -> are_angles x y -> are_angles x' y' -> x' + y' = PI -> x + y <= alpha + beta < PI ->
  q * x - p * y = q * alpha - p * beta -> q * x' - p * y' = q * alpha - p * beta ->
  Rmin (sum_of_sines x y) (sum_of_sines x' y') <= sum_of_sines alpha beta.
Proof.
  intros ? ? first last ? ? ? ?. set (t := (alpha + beta - x - y) / (PI - x - y)).
  assert (sum : t * (x' + y' - x - y) = alpha + beta - x - y) by (replace (x' + y') with PI; unfold t; field; lra).
  assert (difference : t * (q * x' - p * y' - (q * x - p * y)) = 0) by (replace (_ - (q * x - p * y)) with 0; lra).
  clearbody t. assert (alpha = (1 - t) * x + t * x') as ->
    by (apply (Rmult_eq_reg_l (p + q)); [pose proof (f_equal (Rmult p) sum)|]; lra).
  replace beta with ((1 - t) * y + t * y') by lra. apply least_at_an_end; trivial. set (alpha := _ + t * x') in *. nra.
Qed.

Theorem least_sines_is_a_bound p q a b c alpha beta :
  let phi := INR q * alpha - INR p * beta in
  (0 < q)%nat -> triangle a b c alpha beta -> phi <> 0 -> 0 < least_sines p q phi <= sum_of_sines alpha beta.
Proof.
  intros phi ?%lt_0_INR ordinary ?. pose proof (pos_INR p). unfold least_sines.
  assert (0 < alpha /\ 0 < beta /\ alpha + beta < PI) as (? & ? & ?).
  { destruct (law_of_sines _ _ _ _ _ ordinary) as (k & ? & _ & ?). destruct ordinary as (? & _ & ? & [[? ?] _] & [[? ?] _]).
    pose proof (sin_gt_0 alpha). pose proof (sin_le_0 (alpha + beta)). assert (0 < k) by nra. nra. }
  assert (related : phi = INR q * alpha - INR p * beta) by reflexivity. clearbody phi.
  set (x' := (INR p * PI + phi) / _). set (y' := (INR q * PI - phi) / _).
  assert ((INR p + INR q) * x' = INR p * PI + phi /\ x' + y' = PI /\ INR q * x' - INR p * y' = phi) as (? & ? & ?)
    by (unfold x', y'; repeat split; field; lra).
  clearbody x' y'. assert (0 < x' < PI) by (split; nra). assert (last : are_angles x' y') by (unfold are_angles; lra).
  destruct (Rlt_dec 0 phi); [set (x := phi / _) | set (x := - phi / _)].
  - assert (INR q * x = phi) by (unfold x; field; lra). clearbody x. assert (0 < x <= alpha) by (split; nra).
    assert (are_angles x 0) by (unfold are_angles; lra).
    split; [apply Rmin_pos; apply sines_positive | apply (on_arc (INR p) (INR q))]; trivial; lra.
  - assert (0 < INR p) by nra. assert (INR p * x = - phi) by (unfold x; field; lra). clearbody x.
    assert (0 < x <= beta) by (split; nra). assert (are_angles 0 x) by (unfold are_angles; lra).
    split; [apply Rmin_pos; apply sines_positive | apply (on_arc (INR p) (INR q))]; trivial; lra.
Qed.

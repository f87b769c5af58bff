(** * Figure 6: blow-ups and blow-downs *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Continuity Descent.

Ltac by_coordinates :=
  cbv [heron heron_inverse moved scaled determinant value_at F_0 G_0 side_a side_b side_c] in *.

Theorem heron_is_no_bijection :
  same_point (heron (Point 1 1 1)) (heron (Point 1 1 2)) /\ ~ same_point (Point 1 1 1) (Point 1 1 2) /\
  forall P, ~ same_point (heron P) (Point 1 1 1).
Proof.
  repeat split.
  - apply same_point_sym, same_point_iff. exists 2. repeat split; [is_nonzero | ring ..].
  - intros (k & _ & first & _ & third)%same_point_iff. apply one_nonzero. follows (2 ** first +++ - (1) ** third).
  - intros [a b c] (k & nonzero & first & second & third)%same_point_iff. apply nonzero, (cancel (c^2)).
    + apply Cpow_nonzero. contradict nonzero. follows (a ** nonzero +++ - (1) ** first).
    + follows ((b*c + k) ** third +++ - (a*c + k) ** first +++ - c^2 ** second).
Qed.

Theorem lines_go_down s :
  s = 1 \/ s = - (1) ->
  blows_down heron (fun _ _ c => c) F_0 /\ blows_down heron (fun a b _ => b - s * a) (Point 1 0 s) /\
  blows_down heron_inverse (fun _ v _ => v) G_0 /\ blows_down heron_inverse (fun u _ w => w - s * u) (Point 1 s 0).
Proof.
  intros sign. repeat split; intros [a b c]; by_coordinates.
  - intros ->. exists (b^2 - a^2). f_equal; ring.
  - intros ->%difference_zero. exists (a * c). destruct sign as [-> | ->]; f_equal; ring.
  - intros ->. exists (c^2 - a^2). f_equal; ring.
  - intros ->%difference_zero. exists (a * b). destruct sign as [-> | ->]; f_equal; ring.
Qed.

(** At a base point P, a quadratic map takes P + t D to t (limit D + t Phi D), where [limit] is linear. *)
Lemma blows_up_by_limit (Phi limit : plane_map) P line :
  (forall t D, Phi (moved P t D) = scaled t (moved (limit D) t (Phi D))) ->
  (forall x y z, continuous x -> continuous y -> continuous z ->
     let image t := let D := Point (x t) (y t) (z t) in moved (limit D) (of_real t) (Phi D) in
     continuous (fun t => side_a (image t)) /\ continuous (fun t => side_b (image t)) /\
     continuous (fun t => side_c (image t))) ->
  (forall k V W, limit (moved V k W) = moved (limit V) k (limit W)) ->
  (forall X, value_at line X = 0 <-> exists V, X = limit V) ->
  (forall V, limit V = Point 0 0 0 -> exists k, V = scaled k P) ->
  blows_up Phi P line.
Proof.
  intros expansion smooth linear image kernel. exists limit. split; [|split; [exact image | split; [exact kernel|]]].
  - intros path V (x & y & z & of_x & of_y & of_z & -> & along).
    destruct (smooth x y z of_x of_y of_z) as (first & second & third).
    eexists _, _, _. split; [exact first|]. split; [exact second|]. split; [exact third|]. split.
    + cbv beta zeta. change (of_real 0) with 0. destruct (limit _) as [u v w]. cbv [moved]. cbn [side_a side_b side_c]. f_equal; ring.
    + intros t. rewrite along, expansion. cbv [moved scaled]. cbn [side_a side_b side_c]. f_equal; ring.
  - intros V W (k & _ & multiple). destruct (kernel (moved V (- k) W)) as [l on_line].
    + rewrite linear, multiple. cbv [moved scaled]. cbn [side_a side_b side_c]. f_equal; ring.
    + transitivity (determinant P (moved V (- k) W) W); [|rewrite on_line]; destruct P, V, W; by_coordinates; ring.
Qed.

Lemma same_coordinates a b c x y z : Point a b c = Point x y z -> a = x /\ b = y /\ c = z.
Proof. intros. repeat split; congruence. Qed.

(** Leaves the image and the kernel of the [limit]. *)
Ltac with_limit limit square :=
  apply (blows_up_by_limit _ limit);
  [ intros ? []; by_coordinates; f_equal; ring [square]
  | cbv zeta; intros; by_coordinates; cbv [Cpow]; split; [|split]; is_continuous
  | intros ? [] []; by_coordinates; f_equal; ring
  | intros [a b c]; split; [by_coordinates | intros [[] ->]; by_coordinates; ring]
  | intros [a b c]; by_coordinates; intros (first & second & third)%same_coordinates ].

Theorem points_go_up s :
  s = 1 \/ s = - (1) ->
  blows_up heron G_0 (fun _ v _ => v) /\ blows_up heron (Point 1 s 0) (fun u _ w => w - s * u) /\
  blows_up heron_inverse F_0 (fun _ _ c => c) /\ blows_up heron_inverse (Point 1 0 s) (fun a b _ => b - s * a).
Proof.
  intros sign. assert (square : s * s = 1) by (destruct sign as [-> | ->]; ring). split; [|split; [|split]].
  - with_limit (fun D => Point (side_a D) 0 (side_b D)) square.
    + intros ->. exists (Point a c 0). reflexivity.
    + exists c. rewrite first, third. f_equal; ring.
  - with_limit (fun D => Point (side_c D) (2 * (s * side_b D - side_a D)) (s * side_c D)) square.
    + intros ->%difference_zero. exists (Point (- b / 2) 0 a). f_equal. field. is_nonzero.
    + apply (cancel 2 _ two_nonzero), difference_zero in second. exists a. rewrite first, <- second. f_equal; ring [square].
  - with_limit (fun D => Point (side_a D) (side_c D) 0) square.
    + intros ->. exists (Point a 0 b). reflexivity.
    + exists b. rewrite first, second. f_equal; ring.
  - with_limit (fun D => Point (side_b D) (s * side_b D) (2 * (s * side_c D - side_a D))) square.
    + intros ->%difference_zero. exists (Point (- c / 2) a 0). f_equal. field. is_nonzero.
    + apply (cancel 2 _ two_nonzero), difference_zero in third. exists a. rewrite first, <- third. f_equal; ring [square].
Qed.

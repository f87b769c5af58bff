(** * Figure 2: the quadrants of the real plane of shapes, and the half-strip *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Import Definitions Triangle.
From PQTri Require Export Source Plane.
Local Open Scope R_scope.

Lemma triangle_inequalities a b c :
  (exists alpha beta, triangle a b c alpha beta) <-> a < b + c /\ b < a + c /\ c < a + b.
Proof.
  split; [|intros (? & ? & ?); apply triangle_exists; assumption].
  intros (alpha & beta & ? & ? & ? & [[low high] law] & _).
  pose proof (sin_gt_0 _ low high). pose proof (sin_squared alpha).
  assert (-1 < cos alpha < 1) by (split; nra). assert (0 < b * c) by nra.
  assert ((b - c)^2 < a^2 < (b + c)^2) by (split; nra). repeat split; nra.
Qed.

Theorem strip a x y :
  0 < a -> (exists alpha beta, triangle a (a * x) (a * y) alpha beta) <-> Rabs (x - y) < 1 < x + y.
Proof.
  intros. rewrite triangle_inequalities. split.
  - intros (? & ? & ?). split; [apply Rabs_def1|]; nra.
  - intros [[? ?]%Rabs_def2 ?]. repeat split; nra.
Qed.

Theorem between_gates a b c :
  (exists alpha beta, triangle a b c alpha beta) <->
  exists u v w, (0 < u /\ 0 < v /\ 0 < w) /\ a = v + w /\ b = u + w /\ c = u + v.
Proof.
  rewrite triangle_inequalities. split.
  - intros ?. exists ((b + c - a) / 2), ((a + c - b) / 2), ((a + b - c) / 2). lra.
  - intros (u & v & w & ?). lra.
Qed.

(** ** The side that two quadrants share *)

(** The coordinate whose sign has to change on the way from one to the other. *)
Definition changing (Q Q' : quadrant) : index :=
  match Q, Q' with
  | (Plus, Plus), (Minus, Minus) | (Minus, Minus), (Plus, Plus)
  | (Plus, Minus), (Minus, Plus) | (Minus, Plus), (Plus, Minus) => One
  | (_, Plus), (_, Plus) | (_, Minus), (_, Minus) => Two
  | _, _ => Three
  end.

Ltac two_quadrants Q Q' :=
  destruct Q as [[] []], Q' as [[] []]; try congruence; cbv [in_closed_quadrant unit_of fst snd].

Lemma of_real_zero x : of_real x = 0%C <-> x = 0.
Proof. split; [apply of_real_injective | intros ->; reflexivity]. Qed.

Theorem shared_side Q Q' :
  Q <> Q' -> exists k, forall a b c,
    a * b <> 0 \/ a * c <> 0 \/ b * c <> 0 -> in_closed_quadrant Q a b c ->
    (in_closed_quadrant Q' a b c <-> value_at (coordinate k) (real_point a b c) = 0%C).
Proof.
  intros differ. exists (changing Q Q'). intros a b c no_vertex.
  assert (shared : forall x y z, x * y = 0 -> x * z = 0 -> x * y <> 0 \/ x * z <> 0 \/ y * z <> 0 -> x = 0).
  { intros x y z [? | ->]%Rmult_integral [? | ->]%Rmult_integral ?; trivial; lra. }
  two_quadrants Q Q'; cbn; rewrite of_real_zero; intros inside; (split; [intros inside' | intros ->; lra]).
  all: first [apply (shared a b c); lra | apply (shared b a c); lra | apply (shared c a b); lra].
Qed.

Theorem shared_gate Q Q' :
  Q <> Q' -> exists! g, let (a, b, c) := gate_point g in
    in_closed_quadrant Q (re a) (re b) (re c) /\ in_closed_quadrant Q' (re a) (re b) (re c).
Proof.
  intros differ.
  let try_gate g := (exists g; split; [simpl; lra | intros []; simpl; intros; first [reflexivity | lra]]) in
  two_quadrants Q Q';
    first [try_gate E_plus | try_gate E_minus | try_gate F_plus | try_gate F_minus | try_gate G_plus | try_gate G_minus].
Qed.

(** ** Paths *)

Definition off_sides (P : point) : Prop := (side_a P * side_b P * side_c P <> 0)%C.

Lemma real_off_sides a b c : off_sides (real_point a b c) <-> a <> 0 /\ b <> 0 /\ c <> 0.
Proof.
  rewrite <- !of_real_zero. cbv [off_sides real_point side_a side_b side_c]. split.
  - intros [[? ?]%factors_nonzero ?]%factors_nonzero. auto.
  - intros (? & ? & ?). is_nonzero.
Qed.

Lemma real_multiple k a b c : k <> 0 -> same_point (real_point (k * a) (k * b) (k * c)) (real_point a b c).
Proof. intros ?%of_real_nonzero. apply same_point_iff. exists (of_real k). rewrite !of_real_mul. auto. Qed.

Lemma segment (region : point -> Prop) a b c a' b' c' P P' :
  same_point (real_point a b c) P -> same_point (real_point a' b' c') P' ->
  (forall t, 0 <= t <= 1 -> region (real_point (a + t * (a' - a)) (b + t * (b' - b)) (c + t * (c' - c)))) ->
  joined region P P'.
Proof.
  intros start finish inside.
  exists (fun t => a + t * (a' - a)), (fun t => b + t * (b' - b)), (fun t => c + t * (c' - c)).
  repeat split; [reg .. | | | exact inside].
  - rewrite !Rmult_0_l, !Rplus_0_r. exact start.
  - rewrite !Rmult_1_l, !Rplus_minus. exact finish.
Qed.

Lemma quadrant_is_open Q a b c : in_quadrant Q a b c -> a <> 0 /\ b <> 0 /\ c <> 0.
Proof. intros [? ?]. repeat split; intros ->; lra. Qed.

Lemma some_quadrant a b c : a <> 0 -> b <> 0 -> c <> 0 -> exists Q, in_quadrant Q a b c.
Proof.
  assert (signed : forall x y, x <> 0 -> y <> 0 -> exists s, 0 < unit_of s * x * y).
  { intros x y ? ?. destruct (Rdichotomy (x * y) 0); [nra | exists Minus | exists Plus]; simpl; lra. }
  intros. destruct (signed a b) as [s ?], (signed a c) as [s' ?]; trivial. exists (s, s'). split; assumption.
Qed.

(** Two points of a quadrant are joined by a segment, once both have a positive first coordinate. *)
Lemma quadrant_is_connected Q a b c a' b' c' :
  in_quadrant Q a b c -> in_quadrant Q a' b' c' -> joined off_sides (real_point a b c) (real_point a' b' c').
Proof.
  intros one other. destruct (quadrant_is_open _ _ _ _ one) as [? _], (quadrant_is_open _ _ _ _ other) as [? _].
  eapply segment; [apply (real_multiple a) | apply (real_multiple a') |]; trivial.
  intros t range. apply real_off_sides. destruct one, other.
  assert (convex : forall s x y, 0 < s * x -> 0 < s * y -> x + t * (y - x) <> 0).
  { intros s x y ? ? zero%(Rmult_eq_compat_l s). destruct (Rle_or_lt (s * x) (s * y)); nra. }
  repeat split; [apply (convex 1); nra | apply (convex (unit_of (fst Q))); lra | apply (convex (unit_of (snd Q))); lra].
Qed.

Lemma keeps_sign g : continuity g -> (forall t, 0 <= t <= 1 -> g t <> 0) -> 0 < g 0 -> 0 < g 1.
Proof.
  intros smooth no_root ?. apply Rnot_le_lt. intros ?.
  destruct (IVT_cor g 0 1 smooth) as (t & range & root); [lra | nra | exact (no_root t range root)].
Qed.

Lemma same_quadrant Q a b c a' b' c' :
  same_point (real_point a b c) (real_point a' b' c') -> in_quadrant Q a' b' c' -> in_quadrant Q a b c.
Proof.
  intros ([x y] & nonzero & first & second & third)%same_point_iff inside.
  destruct (quadrant_is_open _ _ _ _ inside) as [? _], inside.
  pose proof (f_equal im first) as real. apply (f_equal re) in first, second, third. simpl in *.
  assert (y = 0) as -> by nra. assert (x <> 0) by (contradict nonzero; rewrite nonzero; reflexivity).
  assert (0 < x * x) by nra. rewrite first, second, third. split; nra.
Qed.

Theorem four_pieces a b c a' b' c' :
  joined off_sides (real_point a b c) (real_point a' b' c') <->
  exists Q, in_quadrant Q a b c /\ in_quadrant Q a' b' c'.
Proof.
  split; [|intros (Q & ? & ?); apply (quadrant_is_connected Q); assumption].
  intros (x & y & z & ? & ? & ? & start%same_point_sym & finish%same_point_sym & inside).
  assert (nonzero : forall t, 0 <= t <= 1 -> x t <> 0 /\ y t <> 0 /\ z t <> 0) by (intros; apply real_off_sides; auto).
  destruct (some_quadrant (x 0) (y 0) (z 0)) as [Q first]; try (apply nonzero; lra).
  exists Q. split; (eapply same_quadrant; [eassumption|]); [exact first|].
  destruct first. split.
  - apply (keeps_sign (fun t => unit_of (fst Q) * x t * y t)); [reg | | assumption].
    intros t (? & ? & _)%nonzero. destruct (fst Q); simpl; nra.
  - apply (keeps_sign (fun t => unit_of (snd Q) * x t * z t)); [reg | | assumption].
    intros t (? & _ & ?)%nonzero. destruct (snd Q); simpl; nra.
Qed.

Definition is_shape (P : point) : Prop := P <> Point 0 0 0 /\ has_triangle (side_a P) (side_b P) (side_c P).

Lemma free_side x y z : y * y = 1 -> z * z = 1 -> has_triangle (of_real x) (of_real y) (of_real z).
Proof.
  intros. destruct (Req_dec x 0) as [-> | ?].
  - apply zero_side, equal_squares. by_parts; lra.
  - apply angles_exist; apply of_real_nonzero; nra.
Qed.

(** Two sides stay 1 or -1, and the third runs through zero. *)
Theorem through_a_gate (Q Q' : quadrant) :
  joined is_shape (real_point 1 (unit_of (fst Q)) (unit_of (snd Q))) (real_point 1 (unit_of (fst Q')) (unit_of (snd Q'))).
Proof.
  assert (same : forall k a b c, k * k = 1 -> same_point (real_point (k * a) (k * b) (k * c)) (real_point a b c)).
  { intros. apply real_multiple. nra. }
  pose (k := match changing Q Q' with One => -1 | _ => 1 end).
  eapply segment; [apply same_point_refl | apply (same k); unfold k; destruct (changing Q Q'); lra |].
  intros t _. subst k. destruct Q as [[] []], Q' as [[] []]; cbv [changing unit_of fst snd is_shape real_point side_a side_b side_c].
  all: split; [intros [= ? ? ?]; lra|].
  all: first [apply free_side; lra | apply rotate_has, free_side; lra | apply rotate_has, rotate_has, free_side; lra].
Qed.

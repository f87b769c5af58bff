(** * H and its inverse, as maps of points and of triangles *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Maps Laws Gates.

Theorem heron_undefined a b c : heron (Point a b c) = Point 0 0 0 <-> (a = 0 /\ b = 0) \/ (c = 0 /\ (b = a \/ b = - a)).
Proof.
  unfold heron. split.
  - intros zero. pose proof (f_equal side_a zero) as first. pose proof (f_equal side_c zero) as third.
    assert (b = a \/ b = - a) by (apply equal_squares, difference_zero, (f_equal side_b zero)).
    apply zero_product in first, third. tauto.
  - intros [[-> ->] | [-> [-> | ->]]]; f_equal; ring.
Qed.

Theorem inverse_undefined u v w :
  heron_inverse (Point u v w) = Point 0 0 0 <-> (u = 0 /\ w = 0) \/ (v = 0 /\ (w = u \/ w = - u)).
Proof.
  rewrite <- heron_undefined. unfold heron, heron_inverse. replace (w * v) with (v * w) by ring.
  split; intros zero; f_equal; first [exact (f_equal side_a zero) | exact (f_equal side_b zero) | exact (f_equal side_c zero)].
Qed.

Theorem inverse_each_other a b c :
  heron_inverse (heron (Point a b c)) = scaled (c * (b^2 - a^2)) (Point a b c) /\
  heron (heron_inverse (Point a b c)) = scaled (b * (c^2 - a^2)) (Point a b c).
Proof. cbv [heron heron_inverse scaled side_a side_b side_c]. split; f_equal; ring. Qed.

(** The base is the sum of the projections of the other two sides. *)
Lemma projections a b c alpha beta gamma :
  c <> 0 -> imaginary_triangle a b c alpha beta gamma -> c = b * Ccos alpha + a * Ccos beta.
Proof.
  intros ? (_ & (law_a & law_b & _) & _). apply (cancel_equal (2 * c)); [is_nonzero | follows (- (1) ** (law_a +++ law_b))].
Qed.

(** One side and its height, and the projections, make a triangle. *)
Lemma from_projections a b c alpha beta :
  c = b * Ccos alpha + a * Ccos beta -> a * Csin beta = b * Csin alpha ->
  imaginary_triangle a b c alpha beta (Cpi - alpha - beta).
Proof.
  intros -> height. pose proof (Csin_squared alpha) as of_alpha. pose proof (Csin_squared beta) as of_beta.
  assert (heights : a^2 * (1 - Ccos beta ^ 2) = b^2 * (1 - Ccos alpha ^ 2)).
  { rewrite <- of_alpha, <- of_beta. follows ((a * Csin beta + b * Csin alpha) ** height). }
  unfold imaginary_triangle. rewrite angle_sum. autorewrite with trigonometry. repeat split; try ring.
  - follows heights.
  - follows (- (1) ** heights).
  - follows ((b * Csin alpha - a * Csin beta) ** height +++ a^2 ** of_beta +++ b^2 ** of_alpha).
  - exact height.
  - follows (- Ccos beta ** height).
  - follows (- Ccos alpha ** height).
Qed.

Theorem heron_on_angles a b c alpha beta gamma :
  c <> 0 -> imaginary_triangle a b c alpha beta gamma ->
  (let (u, v, w) := heron (Point a b c) in imaginary_triangle u v w alpha (beta - alpha) (Cpi - alpha - (beta - alpha))) /\
  (let (u, v, w) := heron_inverse (Point a b c) in imaginary_triangle u v w alpha (beta + alpha) (Cpi - alpha - (beta + alpha))).
Proof.
  intros nonzero triangle. pose proof (projections _ _ _ _ _ _ nonzero triangle) as base.
  destruct triangle as (_ & (law & _) & height & _). pose proof (Csin_squared alpha) as of_alpha.
  assert (cosine : a * Ccos beta = c - b * Ccos alpha) by follows (eq_sym base).
  split; apply from_projections; autorewrite with trigonometry.
  - follows (- (c * Ccos alpha) ** cosine +++ - (c * Csin alpha) ** height +++ Ccos alpha ** law +++ - (b * c) ** of_alpha).
  - follows (c * Ccos alpha ** height +++ - (c * Csin alpha) ** cosine +++ Csin alpha ** law).
  - follows (- (b * Ccos alpha) ** cosine +++ b * Csin alpha ** height +++ - (1) ** law +++ b^2 ** of_alpha).
  - follows (b * Ccos alpha ** height +++ b * Csin alpha ** cosine).
Qed.

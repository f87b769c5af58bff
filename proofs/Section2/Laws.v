(** * What the laws of sines and cosines say *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Trigonometry Triangles.

Lemma rotate a b c alpha beta gamma :
  imaginary_triangle a b c alpha beta gamma -> imaginary_triangle b c a beta gamma alpha.
Proof. unfold imaginary_triangle. replace (beta + gamma + alpha) with (alpha + beta + gamma) by ring. tauto. Qed.

Lemma angle_sum alpha beta gamma :
  congruent (alpha + beta + gamma) Cpi <->
  Ccos gamma = Csin alpha * Csin beta - Ccos alpha * Ccos beta /\
  Csin gamma = Csin alpha * Ccos beta + Ccos alpha * Csin beta.
Proof.
  transitivity (congruent gamma (Cpi - (alpha + beta))).
  - unfold congruent. replace (gamma - (Cpi - (alpha + beta))) with (alpha + beta + gamma - Cpi) by ring. reflexivity.
  - rewrite congruent_iff. autorewrite with trigonometry. split; intros [-> ->]; split; ring.
Qed.

Theorem sines_are_sides k alpha beta :
  imaginary_triangle (k * Csin alpha) (k * Csin beta) (k * Csin (alpha + beta)) alpha beta (Cpi - alpha - beta).
Proof.
  unfold imaginary_triangle. rewrite angle_sum. autorewrite with trigonometry.
  repeat split; ring [(Csin_squared alpha) (Csin_squared beta)].
Qed.

Theorem sine_square alpha beta : Csin (alpha + beta) * Csin (alpha - beta) = Csin alpha ^ 2 - Csin beta ^ 2.
Proof. autorewrite with trigonometry. ring [(Csin_squared alpha) (Csin_squared beta)]. Qed.

Section Triangle.

Variables a b c alpha beta gamma : C.
Hypothesis triangle : imaginary_triangle a b c alpha beta gamma.

Lemma twice_cosine : 2*b*c * Ccos alpha = b^2 + c^2 - a^2.
Proof. destruct triangle as (_ & (law & _) & _). follows law. Qed.

Lemma Delta_by_sine : Delta a b c = (2*b*c * Csin alpha) ^ 2.
Proof.
  transitivity ((2*b*c)^2 - (2*b*c * Ccos alpha)^2); [rewrite twice_cosine; unfold Delta | ]; ring [(Csin_squared alpha)].
Qed.

Lemma areas_agree : b*c * Csin alpha = a*c * Csin beta /\ b*c * Csin alpha = a*b * Csin gamma.
Proof. destruct triangle as (_ & _ & first & _ & third). split; [follows (- c ** first) | follows (b ** third)]. Qed.

Lemma zero_base : c = 0 -> b = a \/ b = - a.
Proof. intros zero. apply equal_squares. pose proof twice_cosine as law. rewrite zero in law. follows (eq_sym law). Qed.

Theorem negated_base : imaginary_triangle a b (- c) (Cpi - alpha) (Cpi - beta) (- gamma).
Proof.
  destruct triangle as ([cosine sine]%angle_sum & (law_a & law_b & law_c) & first & second & third).
  unfold imaginary_triangle. rewrite angle_sum. autorewrite with trigonometry.
  repeat split; [follows cosine | follows (- (1) ** sine) | follows law_a | follows law_b | follows law_c
                 | follows first | follows (- (1) ** second) | follows (- (1) ** third)].
Qed.

End Triangle.

(** The four factors of Delta, each with its angles. *)
Theorem flat_triangles a b c :
  (a + b + c = 0 -> imaginary_triangle a b c Cpi Cpi Cpi) /\
  (- a + b + c = 0 -> imaginary_triangle a b c Cpi 0 0) /\
  (a - b + c = 0 -> imaginary_triangle a b c 0 Cpi 0) /\
  (a + b - c = 0 -> imaginary_triangle a b c 0 0 Cpi).
Proof.
  unfold imaginary_triangle. rewrite !angle_sum. autorewrite with trigonometry.
  split; [|split; [|split]]; intros flat.
  - replace c with (- a - b) by follows (- (1) ** flat). repeat split; ring.
  - replace a with (b + c) by follows flat. repeat split; ring.
  - replace b with (a + c) by follows flat. repeat split; ring.
  - replace c with (a + b) by follows flat. repeat split; ring.
Qed.

Theorem any_zero_side a b c alpha beta gamma :
  imaginary_triangle a b c alpha beta gamma ->
  (a = 0 -> c = b \/ c = - b) /\ (b = 0 -> a = c \/ a = - c) /\ (c = 0 -> b = a \/ b = - a).
Proof.
  intros first. pose proof (rotate _ _ _ _ _ _ first) as second. pose proof (rotate _ _ _ _ _ _ second) as third.
  repeat split; eapply zero_base; eassumption.
Qed.

Theorem zero_sine z : Csin z = 0 <-> congruent z 0 \/ congruent z Cpi.
Proof.
  rewrite !congruent_iff. autorewrite with trigonometry. split; [intros zero | tauto].
  destruct (equal_squares (Ccos z) 1); [follows (Csin_squared z +++ - Csin z ** zero) | auto ..].
Qed.

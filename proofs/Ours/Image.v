(** * The zeros of f_{p,q} are the points Gamma t, and the source point *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Export Points Multiplicities.

Lemma zero_at_same_point d f P P' : form d f -> same_point P P' -> value_at f P' = 0 -> value_at f P = 0.
Proof.
  intros F (k & _ & ->). unfold value_at, scaled. cbn [side_a side_b side_c].
  rewrite (form_homogeneous d f) by exact F. intros ->. ring.
Qed.

(** The multiplicity of a gate point is the number of its passages. *)
Lemma gate_is_passed p q g : ratio p q -> value_at (f_ p q) (gate_point g) = 0 -> exists t, passes p q g t.
Proof.
  intros coprime on_curve%(order_one _ _ _ (f_form _ _ coprime)).
  destruct (passages_counted p q coprime g) as ([|t others] & _ & count & passages); [|exists t; apply passages; simpl; auto].
  destruct (multiplicity_at_gate p q g coprime) as [_ exactly]. rewrite <- count in exactly. contradiction.
Qed.

Theorem zeros_are_image p q P :
  ratio p q -> P <> Point 0 0 0 ->
  value_at (f_ p q) P = 0 <-> same_point P G_0 \/ exists t, same_point P (Gamma p q t).
Proof.
  intros coprime is_point. split.
  - destruct P as [a b c]. intros on_curve. destruct (classic (a = 0 \/ b = 0 \/ c = 0)) as [zero_side | ?].
    + destruct (zero_side_on_curve p q a b c coprime is_point zero_side on_curve) as [[g same] | ?]; [right | auto].
      destruct (gate_is_passed p q g coprime) as [t passage].
      * exact (zero_at_same_point _ _ _ _ (f_form _ _ coprime) (same_point_sym _ _ same) on_curve).
      * exists t. exact (same_point_trans _ _ _ same (same_point_sym _ _ passage)).
    + right. apply curve_is_parametrized; tauto.
  - intros [same | [t same]]; apply (zero_at_same_point _ _ _ _ (f_form _ _ coprime) same);
      [apply only_point_without_triangle | apply f_vanishes]; exact coprime.
Qed.

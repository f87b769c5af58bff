(** * Continuous complex functions of a real variable, and derivatives of polynomials *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Univariate Paths.

Lemma continuous_constant k : continuous (fun _ => k).
Proof. split; apply continuity_const; intros ? ?; reflexivity. Qed.

Lemma continuous_identity : continuous (fun t => of_real t).
Proof. split; simpl; reg. Qed.

Lemma continuous_add z w : continuous z -> continuous w -> continuous (fun t => z t + w t).
Proof. intros [x y] [u v]. exact (conj (continuity_plus _ _ x u) (continuity_plus _ _ y v)). Qed.

Lemma continuous_sub z w : continuous z -> continuous w -> continuous (fun t => z t - w t).
Proof. intros [x y] [u v]. exact (conj (continuity_minus _ _ x u) (continuity_minus _ _ y v)). Qed.

Lemma continuous_mul z w : continuous z -> continuous w -> continuous (fun t => z t * w t).
Proof.
  intros [x y] [u v]. split.
  - exact (continuity_minus _ _ (continuity_mult _ _ x u) (continuity_mult _ _ y v)).
  - exact (continuity_plus _ _ (continuity_mult _ _ x v) (continuity_mult _ _ y u)).
Qed.

(** Proves that an expression in +, - and * is continuous. *)
Ltac is_continuous :=
  cbv beta;
  lazymatch goal with
  | |- continuous (fun _ => ?k) => apply continuous_constant
  | |- continuous (fun t => @?z t + @?w t) => apply (continuous_add z w); is_continuous
  | |- continuous (fun t => @?z t - @?w t) => apply (continuous_sub z w); is_continuous
  | |- continuous (fun t => @?z t * @?w t) => apply (continuous_mul z w); is_continuous
  | |- _ => first [assumption | apply continuous_identity]
  end.

(** [g] has the derivative d at t. *)
Definition has_slope (g : C -> C) (t d : C) : Prop :=
  exists h, continuous h /\ h 0%R = d /\ forall s, g (t + of_real s) = g t + of_real s * h s.

Lemma slope_ext g h t d d' : has_slope g t d -> (forall x, g x = h x) -> d = d' -> has_slope h t d'.
Proof. intros slope ->%functional_extensionality <-. exact slope. Qed.

Lemma slope_constant k t : has_slope (fun _ => k) t 0.
Proof. exists (fun _ => 0). split; [is_continuous|]. split; [reflexivity | intros; ring]. Qed.

Lemma slope_identity t : has_slope (fun x => x) t 1.
Proof. exists (fun _ => 1). split; [is_continuous|]. split; [reflexivity | intros; ring]. Qed.

Lemma slope_add g h t d e : has_slope g t d -> has_slope h t e -> has_slope (fun x => g x + h x) t (d + e).
Proof.
  intros (u & ? & <- & of_g) (v & ? & <- & of_h). exists (fun s => u s + v s).
  split; [is_continuous|]. split; [reflexivity|]. intros. rewrite of_g, of_h. ring.
Qed.

Lemma slope_mul g h t d e :
  has_slope g t d -> has_slope h t e -> has_slope (fun x => g x * h x) t (d * h t + g t * e).
Proof.
  intros (u & ? & <- & of_g) (v & ? & <- & of_h). exists (fun s => u s * h t + g t * v s + of_real s * u s * v s).
  split; [is_continuous|]. split; [fold C0; ring|]. intros. rewrite of_g, of_h. ring.
Qed.

(** * Invertible linear maps keep degrees, divisibility and multiplicities *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Orders.

Lemma value_after f Phi P : value_at (after f Phi) P = value_at f (Phi P).
Proof. destruct P. reflexivity. Qed.

Lemma form_coordinate k : form 1 (coordinate k).
Proof. destruct k; apply form_variables. Qed.

Lemma form_after d n f Phi :
  form d f -> (forall k, form n (after (coordinate k) Phi)) -> form (d * n) (after f Phi).
Proof. intros F Map. exact (form_substitute _ _ _ _ _ _ F (Map One) (Map Two) (Map Three)). Qed.

Definition inverse (L : invertible_linear) : invertible_linear :=
  Build_invertible_linear (backward L) (forward L)
    (backward_linear L) (forward_linear L) (forward_backward L) (backward_forward L).

Lemma there_and_back L f : after (after f (forward L)) (backward L) = f.
Proof. apply ternary_ext. intros. unfold after at 1. rewrite value_after, forward_backward. reflexivity. Qed.

Lemma back_and_there L f : after (after f (backward L)) (forward L) = f.
Proof. exact (there_and_back (inverse L) f). Qed.

Lemma form_linear L d f : form d f -> form d (after f (forward L)).
Proof. intros F. rewrite <- (Nat.mul_1_r d). exact (form_after _ _ _ _ F (forward_linear L)). Qed.

Lemma nonzero_after f Phi : nonzero (after f Phi) -> nonzero f.
Proof. intros (a & b & c & value). eexists _, _, _. exact value. Qed.

Lemma nonzero_linear L f : nonzero f -> nonzero (after f (forward L)).
Proof. intros. apply (nonzero_after _ (backward L)). rewrite there_and_back. assumption. Qed.

Lemma divides_linear L g f : divides (after g (forward L)) (after f (forward L)) <-> divides g f.
Proof.
  assert (kept : forall L g f, divides g f -> divides (after g (forward L)) (after f (forward L))).
  { clear. intros L g f (d & h & H & product). exists d, (after h (forward L)).
    split; [apply form_linear, H | intros; apply product]. }
  split; [|apply kept]. intros back%(kept (inverse L)). simpl in back. rewrite !there_and_back in back. exact back.
Qed.

Lemma power_linear L line f e : power_in (after line (forward L)) (after f (forward L)) e <-> power_in line f e.
Proof.
  unfold power_in.
  rewrite <- (divides_linear L (fun a b c => line a b c ^ e)), <- (divides_linear L (fun a b c => line a b c ^ S e)).
  reflexivity.
Qed.

Lemma order_linear L m f P : order m (after f (forward L)) P <-> order m f (forward L P).
Proof.
  split; [|apply (order_after _ _ _ _ _ (forward_linear L))].
  intros high. rewrite <- (there_and_back L f). apply (order_after _ _ _ _ _ (backward_linear L)).
  rewrite backward_forward. exact high.
Qed.

Theorem multiplicity_linear L f P m : multiplicity (after f (forward L)) P m <-> multiplicity f (forward L P) m.
Proof. unfold multiplicity. rewrite !order_linear. reflexivity. Qed.

(** Writes out the explicit maps, and leaves the arithmetic as it is. *)
Ltac apply_maps :=
  cbv [after value_at coordinate side_a side_b side_c heron heron_inverse heron_lines swap standard_quadratic].

(** Proves that each coordinate of an explicit map is a form. *)
Ltac coordinates_are_forms := intros []; apply_maps; is_form.

Definition swap_linear : invertible_linear.
Proof.
  refine (Build_invertible_linear swap swap _ _ _ _); unfold swap.
  1, 2: coordinates_are_forms.
  all: intros []; reflexivity.
Defined.

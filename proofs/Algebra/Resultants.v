(** * The laws of the resultant

    A polynomial in s is the row of its coefficients. *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Export Alternating.
Import ListNotations.
Local Open Scope C_scope.

Definition degree_below (n : nat) (f : row) : Prop := forall k, (n <= k)%nat -> f k = 0.

(** s^(n-1) f, ..., s f, f. *)
Definition shifts (n : nat) (f : row) : list row := falling n (fun i => shifted 0 i f).

(** The formal degrees of f and g are m and n. *)
Definition resultant (m n : nat) (f g : row) : C := wedge (m + n) (shifts n f ++ shifts m g).

Ltac by_shifts :=
  unfold shifted, combined;
  repeat match goal with |- context [?k <? ?i] => destruct (Nat.ltb_spec k i) end; try lia; try ring.

Lemma shifted_zero f : shifted 0 0 f = f.
Proof. extensionality k. by_shifts. f_equal. lia. Qed.

Lemma shifted_twice i j f : shifted 0 i (shifted 0 j f) = shifted 0 (i + j) f.
Proof. extensionality k. by_shifts. f_equal. lia. Qed.

Lemma shifted_degree n i f : degree_below n f -> degree_below (i + n) (shifted 0 i f).
Proof. intros low k ?. by_shifts. apply low. lia. Qed.

(** [spanned (shifts n f)] are the multiples of f by polynomials of degree less than n. *)
Lemma multiple_shifted i m n f h : spanned (shifts m f) h -> (i + m <= n)%nat -> spanned (shifts n f) (shifted 0 i h).
Proof.
  intros multiple ?. induction multiple as [|u r h (j & ? & ->)%in_falling _ IH].
  - apply (spanned_ext _ _ _ (spanned_zero _)). intros. by_shifts.
  - apply (spanned_ext _ (combined u (shifted 0 i (shifted 0 j f)) (shifted 0 i h))); [|intros; by_shifts].
    apply spanned_add; [|exact IH]. apply in_falling. exists (i + j)%nat. split; [lia | apply shifted_twice].
Qed.

Lemma multiple_weaken m n f h : spanned (shifts m f) h -> (m <= n)%nat -> spanned (shifts n f) h.
Proof. intros. rewrite <- (shifted_zero h). eapply multiple_shifted; eassumption. Qed.

Lemma multiple_itself u f : spanned (shifts 1 f) (fun k => u * f k).
Proof.
  apply (spanned_ext _ (combined u f (fun _ => 0))); [|intros; by_shifts].
  apply spanned_add; [left; apply shifted_zero | apply spanned_zero].
Qed.

Lemma resultant_swap m n f g : resultant m n f g = (- (1)) ^ (m * n) * resultant n m g f.
Proof.
  unfold resultant. rewrite (exchange_blocks _ _ _ (wedge_alternating _)), (Nat.add_comm m n).
  unfold shifts. rewrite !falling_length. reflexivity.
Qed.

(** Modulo g, the polynomial f is u times h. *)
Lemma resultant_modulo u e m n f h g :
  spanned (shifts e g) (combined (- u) h f) -> (e + n <= S m)%nat -> resultant m n f g = u ^ n * resultant m n h g.
Proof.
  intros multiple ?. apply row_operations; [apply wedge_alternating|]. intros i ?.
  apply (spanned_ext _ _ _ (multiple_shifted i _ m _ _ multiple ltac:(lia))). intros. by_shifts.
Qed.

(** Beside a monic f, the formal degree of g does not matter. *)
Lemma resultant_true_degree m n n' f g :
  degree_below (S m) f -> f m = 1 -> degree_below (S n) g -> (n <= n')%nat -> resultant m n' f g = resultant m n f g.
Proof.
  intros F monic G. induction 1 as [|n' ? IH]; [reflexivity|]. rewrite <- IH.
  unfold resultant. rewrite Nat.add_succ_r. cbn [shifts falling app]. rewrite first_column.
  - replace (shifted 0 n' f (m + n')) with 1; [unfold shifts; ring|]. by_shifts. rewrite <- monic. f_equal. lia.
  - intros r [(i & ? & ->)%in_falling | (i & ? & ->)%in_falling]%in_app_or;
      (eapply shifted_degree; [eassumption | lia]).
Qed.

(** ** Common roots *)

Lemma row_value_ext n f g s : (forall k, f k = g k) -> row_value n f s = row_value n g s.
Proof. intros ->%functional_extensionality. reflexivity. Qed.

Lemma row_value_combination n u v f g s :
  row_value n (fun k => u * f k - v * g k) s = u * row_value n f s - v * row_value n g s.
Proof. unfold row_value. induction n as [|n IH]; cbn [sum_below]; [|rewrite IH]; ring. Qed.

Lemma row_value_degree m n f s : degree_below m f -> (m <= n)%nat -> row_value n f s = row_value m f s.
Proof.
  intros low. unfold row_value. induction 1 as [|n ? IH]; [reflexivity|].
  cbn [sum_below]. rewrite IH, low by assumption. ring.
Qed.

Lemma row_value_shifted i n f s : row_value (i + n) (shifted 0 i f) s = s ^ i * row_value n f s.
Proof.
  induction n as [|n IH].
  - rewrite Nat.add_0_r. enough (zero : forall j, (j <= i)%nat -> row_value j (shifted 0 i f) s = 0)
      by (rewrite zero by lia; cbn; ring).
    unfold row_value. induction j as [|j IH]; intros; cbn [sum_below]; [|rewrite IH by lia]; by_shifts.
  - rewrite Nat.add_succ_r. unfold row_value in *. cbn [sum_below]. rewrite IH, Cpow_add. by_shifts.
    replace (i + n - i)%nat with n by lia. ring.
Qed.

Theorem resultant_at_common_root d f g s :
  (0 < d)%nat -> s <> 0 -> degree_below (S d) f -> degree_below (S d) g ->
  row_value (S d) f s = 0 -> row_value (S d) g s = 0 -> resultant d d f g = 0.
Proof.
  intros. assert (rows : forall h r, degree_below (S d) h -> row_value (S d) h s = 0 -> In r (shifts d h) ->
                                     row_value (d + d) r s = 0).
  { intros h r low root (i & ? & ->)%in_falling.
    rewrite (row_value_degree _ _ _ _ (shifted_degree _ i _ low)), row_value_shifted, root by lia. ring. }
  unfold resultant. destruct (d + d)%nat eqn:size; [lia|]. apply (common_root s); [assumption|].
  intros r [? | ?]%in_app_or; [apply (rows f) | apply (rows g)]; assumption.
Qed.

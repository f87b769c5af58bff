(** * [f_ p q] is the paper's f_{p,q}: of least degree, unique up to scale, and irreducible *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Minimal Vanishing.

Section Ratio.

Variables p q : nat.
Hypothesis coprime : ratio p q.

Let degree : form (p + q - 1) (f_ p q) := f_form p q coprime.
Let on_curve : vanishes p q (f_ p q) := f_vanishes p q coprime.
Let not_zero : nonzero (f_ p q) := f_nonzero p q coprime.

Lemma least_degree d f : form d f -> nonzero f -> vanishes p q f -> (p + q - 1 <= d)%nat.
Proof.
  intros F (a & b & c & value) zero. apply Nat.nlt_ge. intros less.
  exact (value (low_form_is_zero p q d f coprime (form_is_low _ _ _ F less) zero a b c)).
Qed.

Theorem f_is_implicit : implicit_equation p q (f_ p q).
Proof. exists (p + q - 1)%nat. exact (conj degree (conj not_zero (conj on_curve least_degree))). Qed.

(** The remainder of the division by f vanishes on the curve too, and has too low a degree in b. *)
Theorem f_divides d f : form d f -> vanishes p q f -> divides (f_ p q) f.
Proof.
  intros F zero. destruct (division _ _ degree (f_misses_F_0 p q coprime) _ _ F) as (h & r & H & R & split).
  exists (d - (p + q - 1))%nat, h. split; [exact H|]. intros.
  rewrite split, (low_form_is_zero p q d r coprime R); [ring|].
  intros t. rewrite <- (zero t). specialize (on_curve t). unfold value_at in *. rewrite split, on_curve. ring.
Qed.

Theorem implicit_is_f f : implicit_equation p q f -> up_to_scale f (f_ p q).
Proof.
  intros (d & F & f_not_zero & zero & least). destruct (f_divides d f F zero) as (n & h & H & product).
  pose proof (degree_of_product _ _ _ _ _ _ F f_not_zero degree H product).
  specialize (least _ _ degree not_zero on_curve). replace n with 0%nat in H by lia.
  exists (h 0 0 0). split.
  - destruct f_not_zero as (a & b & c & value). rewrite product, (form_of_degree_zero h _ _ _ H) in value.
    apply (factors_nonzero _ _ value).
  - intros. rewrite product, (form_of_degree_zero h _ _ _ H). ring.
Qed.

Lemma one_factor_vanishes m n g h :
  form m g -> form n h -> vanishes p q (fun a b c => g a b c * h a b c) -> vanishes p q g \/ vanishes p q h.
Proof.
  intros G H. rewrite !(vanishes_V _ _ _ coprime).
  apply no_zero_divisors; (eapply span_along; [eassumption | apply V_polynomial ..]).
Qed.

Theorem f_irreducible : irreducible (f_ p q).
Proof.
  split; [exact not_zero|]. split.
  { exists (p + q - 2)%nat. replace (S (p + q - 2)) with (p + q - 1)%nat by (destruct coprime; lia). exact degree. }
  intros m n g h G H product. pose proof (degree_of_product _ _ _ _ _ _ degree not_zero G H product).
  assert (nonzero g /\ nonzero h) as [? ?].
  { pose proof (f_misses_F_0 p q coprime) as value. rewrite product in value.
    split; exists 0, 1, 0; apply (factors_nonzero _ _ value). }
  destruct (one_factor_vanishes m n g h G H) as [zero | zero]; [rewrite <- (ternary_ext _ _ product); exact on_curve | |].
  - apply (least_degree m) in zero; trivial. lia.
  - apply (least_degree n) in zero; trivial. lia.
Qed.

End Ratio.

(** * No form of degree less than p + q - 1 in b vanishes on the parametrization, except zero

    It would have too many roots on every line c = mu a with 0 < mu < 1. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Import Secants.
From PQTri Require Export Division Chebyshev.

Section Minimal.

Variables (p q d : nat) (f : ternary).
Hypothesis coprime : ratio p q.
Hypothesis low : low_form d (p + q - 1) f.
Hypothesis on_curve : vanishes p q f.

Let is_a_form : form d f := low_is_form _ _ _ low.

Lemma zero_on_secant mu b : (0 < mu < 1)%R -> f 1 b (of_real mu) = 0.
Proof.
  intros slope. pose proof coprime as (_ & _ & gcd).
  destruct (secant_points p q mu gcd slope) as (theta & on & distinct).
  apply (too_many_roots (fun k => of_real (height p q (theta k))) _ _ (low_form_in_b _ _ _ _ _ low)).
  - intros i j less same%of_real_injective. exact (distinct i j less same).
  - intros k point%on. destruct (off_the_sides p q mu gcd slope _ point) as [a_nonzero _].
    destruct point as [[? ?] root]. unfold excess in root. apply Rminus_diag_uniq in root.
    assert (0 < sin (theta k))%R by (apply sin_gt_0; assumption).
    pose proof (form_homogeneous d f (of_real (sin (theta k) / sin (INR p * theta k)))) as rescale.
    pose proof (proj1 (vanishes_V _ _ _ coprime) on_curve (of_real (cos (theta k)))) as zero.
    rewrite !V_sine, root in zero by lra.
    etransitivity; [|etransitivity; [apply rescale, is_a_form | rewrite zero; ring]].
    unfold height. f_equal; by_parts; field; lra.
Qed.

Theorem low_form_is_zero : forall a b c, f a b c = 0.
Proof. apply (zero_on_lines d f is_a_form). auto using zero_on_secant. Qed.

End Minimal.

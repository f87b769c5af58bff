(** * The terms that Coq computes for a relation with a rational cos phi are an irreducible form *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Import Reflection Families Computed Irreducible.
Local Open Scope C_scope.

Lemma terms_by_reals terms d f :
  form d f -> (forall a b c, f (of_real a) (of_real b) (of_real c) = of_real (Terms.value terms a b c)) -> complex_value terms = f.
Proof.
  intros F real. apply ternary_ext, equal_on_reals; [apply complex_value_polynomial | apply (span_weaken _ _ _ F); trivial |].
  intros. rewrite real. apply complex_value_on_reals.
Qed.

Lemma scale_keeps_irreducible s f : s * s = 1 -> irreducible f -> irreducible (fun a b c => s * f a b c).
Proof.
  intros sign ((x & y & z & value) & [d F] & indivisible). split; [|split; [exists d; apply span_scale, F|]].
  - exists x, y, z. contradict value. follows (s ** value +++ - f x y z ** sign).
  - intros m n g h G H product. apply (indivisible _ _ _ _ (span_scale _ s _ G) H).
    intros a b c. follows (s ** product a b c +++ - f a b c ** sign).
Qed.

(** A half turn needs p > 0. *)
Definition has_equation (p q : nat) (t : Z) : bool :=
  ((Nat.gcd p q =? 1) && (0 <? q) && ((Z.abs t <? 2)%Z || (Z.abs t =? 2)%Z && (0 <? p)))%bool.

Lemma family_terms_irreducible p q t : has_equation p q t = true -> irreducible (complex_value (family_terms p q t)).
Proof.
  unfold has_equation. rewrite !Bool.andb_true_iff, Bool.orb_true_iff, Bool.andb_true_iff, Nat.eqb_eq, !Nat.ltb_lt, Z.ltb_lt, Z.eqb_eq.
  intros [[coprime ?] [small | [half ?]]].
  - assert (inside : (-2 < IZR t < 2)%R) by (split; apply IZR_lt; lia).
    rewrite (terms_by_reals _ _ _ (span_scale _ (- (1)) _ (any_P_form p q coprime (of_real (IZR t))))).
    + apply scale_keeps_irreducible, P_is_irreducible; trivial. ring.
    + intros. rewrite P_on_reals, oblique_terms_value by lia. by_parts; ring.
  - assert (is_ratio : ratio p q) by (repeat split; assumption).
    assert (t = 2 \/ t = -2)%Z as [-> | ->] by lia; cbv [family_terms Z.eqb Pos.eqb].
    + apply (terms_are_implicit _ _ is_ratio).
    + pose proof (mirrored_irreducible _ _ is_ratio) as known. pose proof known as (_ & [d form] & _).
      rewrite (terms_by_reals _ _ _ form); [exact known|]. intros. rewrite mirror_value, !F_terms_value. unfold mirrored.
      destruct (Nat.even q); rewrite <- f_extends_F; f_equal; by_parts; ring.
Qed.

Theorem agreeing_terms_irreducible terms p q t :
  has_equation p q t = true -> agree_up_to_sign terms (family_terms p q t) = true -> irreducible (complex_value terms).
Proof.
  intros known%family_terms_irreducible (s & sign & same)%same_values.
  apply (scale_keeps_irreducible (of_real s)) in known; [|by_parts; lra]. pose proof known as (_ & [d form] & _).
  rewrite (terms_by_reals _ _ _ form); [exact known|]. intros. rewrite same, complex_value_on_reals. symmetry. apply of_real_mul.
Qed.

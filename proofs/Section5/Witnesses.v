(** * Small curves, worked out *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Laws Multiplicities Word.

Lemma not_divides line f a b c : line a b c = 0 -> f a b c <> 0 -> ~ divides line f.
Proof. intros zero value (_ & h & _ & product). apply value. rewrite product, zero. ring. Qed.

Definition two_lines : ternary := fun a b _ => b * (b - a).

Lemma two_lines_form : form 2 two_lines.
Proof. unfold two_lines. is_form. Qed.

Lemma two_lines_transform : proper_transform heron heron_lines two_lines (f_ 1 2).
Proof.
  pose proof (ratio_one 1 ltac:(lia)) as isosceles.
  split; [eexists; exact (f_form _ _ (ratio_add _ _ isosceles))|]. split; [exact (no_line_divides 1 1 isosceles)|].
  exists (fun k => match k with Three => 0 | _ => 1 end)%nat. intros. unfold two_lines. apply_maps. expand_f. ring.
Qed.

Lemma two_lines_on_side a c : a <> 0 -> multiplicity two_lines (Point a 0 c) 1.
Proof.
  intros. split; [unfold two_lines; has_order|].
  apply (order_on_line _ _ _ _ _ 0 1 0 (fun t => t - a)); [is_univariate | | intros; unfold two_lines; ring].
  replace (0 - a) with (- a) by ring. is_nonzero.
Qed.

Lemma conic_at_source : multiplicity (f_ 1 2) G_0 1.
Proof. apply (multiplicity_at_source 1 2), ratio_one. lia. Qed.

(** With m = 1 at two base points, the formula without the e_k gives 0 at the third. *)
Theorem printed_theorem_4_fails :
  exists L1 L2 d f g (m : index -> nat) n,
    form d f /\ proper_transform (quadratic L1 L2) (exceptional_line L2) f g /\
    (forall k, multiplicity f (inverse_base_point L1 k) (m k)) /\
    multiplicity g (base_point L2 Three) n /\ (n + m One + m Two <> d)%nat.
Proof.
  exists heron_outer, heron_inner, 2%nat, two_lines, (f_ 1 2), (fun k => match k with Three => 0 | _ => 1 end)%nat, 1%nat.
  destruct heron_is_quadratic as [-> ->].
  split; [exact two_lines_form|]. split; [exact two_lines_transform|]. split; [|split; [|lia]].
  - intros []; cbv [inverse_base_point forward heron_outer vertex].
    1, 2: apply two_lines_on_side; is_nonzero.
    split; [exact (order_zero _ _ _ two_lines_form)|]. rewrite (order_one _ _ _ two_lines_form). unfold two_lines. is_nonzero.
  - replace (base_point heron_inner Three) with G_0 by (cbv [base_point backward heron_inner vertex G_0]; f_equal; ring).
    exact conic_at_source.
Qed.

Lemma node_at_source : multiplicity (fun a b _ => a * b) G_0 2.
Proof.
  split; [unfold G_0; has_order|].
  apply (order_on_line _ _ _ _ _ 1 1 0 (fun _ => 1)); [is_univariate | is_nonzero | intros; ring].
Qed.

Lemma sum_is_no_form d : ~ form d (fun a _ _ => a + 1).
Proof.
  intros F. destruct d.
  - generalize (form_of_degree_zero _ 1 0 0 F). is_nonzero.
  - pose proof (form_homogeneous _ _ 0 0 0 0 F) as scaled. apply one_nonzero. cbn [Cpow] in scaled. follows scaled.
Qed.

Lemma product_is_reducible : ~ irreducible (fun a b _ => a * b).
Proof.
  intros (_ & _ & indivisible).
  destruct (indivisible 1 1 (fun a _ _ => a) (fun _ b _ => b))%nat; [is_form | is_form | reflexivity | discriminate ..].
Qed.

Lemma algebraic_is_not_proper : ~ proper_transform heron heron_lines (f_ 1 2) (after (f_ 1 2) heron).
Proof.
  intros (_ & no_line & _). apply (no_line One). exists 3%nat, (f_ 1 3).
  split; [apply (f_form 1 3), ratio_one; lia | intros; apply_maps; expand_f; ring].
Qed.

Lemma square_is_not_implicit : ~ implicit_equation 1 1 (fun a b _ => (b - a)^2).
Proof.
  intros (k & _ & same)%implicit_is_f; [|apply ratio_one; lia].
  apply two_nonzero. generalize (same 0 1 0), (same 1 0 0). expand_f. intros one other. follows (one +++ other).
Qed.

Lemma node_is_not_simple : ~ multiplicity (fun a b _ => a * b) G_0 1.
Proof. intros [_ last]. apply last, node_at_source. Qed.

Lemma flat_is_triangle : imaginary_triangle 1 1 2 0 0 Cpi.
Proof. apply flat_triangles. ring. Qed.

Lemma equilateral_is_not_flat : ~ imaginary_triangle 1 1 1 0 0 Cpi.
Proof. intros law%twice_cosine. rewrite Ccos_zero in law. revert law. is_nonzero. Qed.

Lemma isosceles : ratio 1 1.
Proof. apply ratio_one. lia. Qed.

Lemma factor_divides : divides (fun a _ _ => a) (fun a b _ => a * b).
Proof. exists 1%nat, (fun _ b _ => b). split; [is_form | reflexivity]. Qed.

Lemma other_does_not_divide : ~ divides (fun _ _ c => c) (fun a b _ => a * b).
Proof. apply (not_divides _ _ 1 1 0); [reflexivity | is_nonzero]. Qed.

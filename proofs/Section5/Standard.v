(** * Theorem 4 for the standard quadratic transformation

    Q sends a^i b^j c^l to a^(j+l) b^(i+l) c^(i+j), and no two monomials collide.
    So the monomials of the proper transform are known, and they give all multiplicities at vertices. *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Vertices Primes.

Lemma standard_forms : forall k, form 2 (after (coordinate k) standard_quadratic).
Proof. unfold standard_quadratic. coordinates_are_forms. Qed.

Lemma occurs_after_standard d f i' j' l' :
  form d f ->
  occurs (after f standard_quadratic) i' j' l' <->
  exists i j l, occurs f i j l /\ (i' = j + l /\ j' = i + l /\ l' = i + j)%nat.
Proof.
  intros F. replace (after f standard_quadratic) with (fun a b c => 1 * f (b*c) (a*c) (a*b))
    by (apply ternary_ext; intros; apply_maps; ring).
  apply (occurs_substituted _ f (fun _ _ _ => C1) _ _ _ (fun _ j l => j + l) (fun i _ l => i + l) (fun i j _ => i + j) F)%nat.
  - intros. rewrite !Cpow_add, !Cpow_mul. ring.
  - unfold other_than. lia.
Qed.

Section Transform.

Variables (d d' : nat) (f g : ternary) (n : index -> nat).
Hypotheses (F : form d f) (G : form d' g).
Hypothesis no_line : forall k, ~ divides (coordinate k) g.
Hypothesis factored : forall a b c,
  after f standard_quadratic a b c = a ^ n One * b ^ n Two * c ^ n Three * g a b c.

(** The monomial with the exponents i, j, l of f becomes the one with x, y, z of g. *)
Definition becomes (i j l x y z : nat) : Prop :=
  (n One + x = j + l /\ n Two + y = i + l /\ n Three + z = i + j /\ i + j + l = d /\ x + y + z = d')%nat.

Lemma monomials_correspond :
  (forall i j l, occurs f i j l -> exists x y z, occurs g x y z /\ becomes i j l x y z) /\
  (forall x y z, occurs g x y z -> exists i j l, occurs f i j l /\ becomes i j l x y z).
Proof.
  assert (shifted : forall i' j' l', occurs (after f standard_quadratic) i' j' l' <->
    exists x y z, occurs g x y z /\ (i' = n One + x /\ j' = n Two + y /\ l' = n Three + z)%nat).
  { rewrite (ternary_ext _ _ factored).
    apply (occurs_substituted _ g _ (fun a _ _ => a) (fun _ b _ => b) (fun _ _ c => c)
             (fun x _ _ => n One + x) (fun _ y _ => n Two + y) (fun _ _ z => n Three + z) G)%nat.
    - intros. rewrite !Cpow_add. ring.
    - unfold other_than. lia. }
  split.
  - intros i j l old. destruct (proj1 (shifted (j + l) (i + l) (i + j))%nat) as (x & y & z & new & ?).
    { apply (occurs_after_standard _ _ _ _ _ F). eauto 8. }
    exists x, y, z. split; [exact new|]. apply (occurs_allowed _ _ _ _ _ F) in old.
    apply (occurs_allowed _ _ _ _ _ G) in new. unfold becomes. lia.
  - intros x y z new. destruct (proj1 (occurs_after_standard _ _ (n One + x) (n Two + y) (n Three + z) F)) as (i & j & l & old & ?).
    { apply shifted. eauto 8. }
    exists i, j, l. split; [exact old|]. apply (occurs_allowed _ _ _ _ _ F) in old.
    apply (occurs_allowed _ _ _ _ _ G) in new. unfold becomes. lia.
Qed.

(** Least values correspond, when two weights differ by a constant. *)
Lemma least_corresponds weight weight' m m' :
  (forall i j l x y z, becomes i j l x y z -> weight i j l + m' = weight' x y z + m)%nat ->
  least weight f m <-> least weight' g m'.
Proof.
  intros shift. destruct monomials_correspond as [forth back]. split; intros [bound (i & j & l & present & sharp)]; split.
  - intros x y z (i' & j' & l' & ?%bound & ?%shift)%back. lia.
  - destruct (forth _ _ _ present) as (x & y & z & ? & ?%shift). exists x, y, z. split; [assumption | lia].
  - intros x y z (i' & j' & l' & ?%bound & ?%shift)%forth. lia.
  - destruct (back _ _ _ present) as (x & y & z & ? & ?%shift). exists x, y, z. split; [assumption | lia].
Qed.

Lemma no_power k : least (exponent k) g 0.
Proof.
  apply (power_in_coordinate _ _ _ _ G). split.
  - exists d', g. split; [exact G | intros; ring].
  - intros (e & h & H & product). apply (no_line k). exists e, h. split; [exact H | intros; rewrite product; ring].
Qed.

(** The power of each line that is divided out is the multiplicity at its base point. *)
Theorem powers_are_multiplicities k : multiplicity f (vertex k) (n k).
Proof.
  apply (multiplicity_at_vertex _ _ _ _ F), (least_corresponds _ (exponent k) _ 0), no_power.
  unfold becomes. destruct k; cbn; lia.
Qed.

Theorem standard_degree : nonzero g /\ (d' + n One + n Two + n Three = 2 * d)%nat.
Proof.
  destruct (no_power One) as (_ & x & y & z & present & _). split; [exact (occurring_is_nonzero _ _ _ _ present)|].
  apply monomials_correspond in present as (i & j & l & _ & change). unfold becomes in change. lia.
Qed.

Theorem standard_multiplicity k e :
  power_in (coordinate k) f e ->
  exists m, multiplicity g (vertex k) m /\ (m + n (next k) + n (next (next k)) = d + e)%nat.
Proof.
  intros power%(power_in_coordinate _ _ _ _ F).
  assert (exists m, m + n (next k) + n (next (next k)) = d + e)%nat as [m sum].
  { destruct power as (_ & i & j & l & (x & y & z & _ & change)%monomials_correspond & ?).
    exists (away k x y z). unfold becomes in change. destruct k; cbn in *; lia. }
  exists m. split; [|exact sum]. apply (multiplicity_at_vertex _ _ _ _ G), (least_corresponds (exponent k) _ e), power.
  unfold becomes. destruct k; cbn in *; lia.
Qed.

(** Off the lines, the factors do not count, and Q undoes itself up to the factor abc. *)
Theorem standard_elsewhere m x y z :
  x <> 0 -> y <> 0 -> z <> 0 -> order m g (Point x y z) <-> order m f (standard_quadratic (Point x y z)).
Proof.
  intros. pose (lines a b c := a ^ n One * b ^ n Two * c ^ n Three).
  assert (Lines : deep 0 lines) by (unfold lines; is_polynomial). split; intros high.
  - assert (Volume : deep 0 (fun a b c => (a * b * c) ^ d)) by is_polynomial.
    apply (order_cancel _ _ _ _ _ _ Volume F); [apply_maps; is_nonzero|].
    apply (order_ext m (after (after f standard_quadratic) standard_quadratic));
      [|intros; rewrite <- (form_homogeneous d f) by exact F; apply_maps; f_equal; ring].
    apply (order_after _ _ _ _ _ standard_forms).
    apply (order_scaled _ _ _ (1 / (x * y * z)) _ (form_after _ _ _ _ F standard_forms)).
    { apply (factors_nonzero (x * y * z)). replace (x * y * z * _) with 1 by (field; auto). is_nonzero. }
    replace (scaled _ _) with (Point x y z) by (unfold scaled; simpl; f_equal; field; auto).
    rewrite (ternary_ext _ _ factored). exact (order_mul 0 m m lines g _ (order_zero _ _ _ Lines) high (le_n m)).
  - apply (order_cancel _ _ _ _ _ _ Lines G); [unfold lines; apply_maps; is_nonzero|].
    exact (order_ext _ _ _ _ (order_after _ _ _ _ _ standard_forms high) factored).
Qed.

End Transform.

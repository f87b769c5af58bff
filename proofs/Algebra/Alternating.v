(** * The determinant is linear in each row, and alternating

    A row is a function of k, and its columns are k = n - 1, ..., 1, 0. *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Export Complex Determinants Formulas.
Import ListNotations.
Local Open Scope C_scope.

Notation row := (nat -> C).

Definition combined (u : C) (r r' : row) : row := fun k => u * r k + r' k.

(** ** Alternating sums *)

Section Sums.

Context {Row : Type}.
Implicit Types (g h : Row -> list Row -> C) (rows : list Row).

Lemma sum_ext rows : forall g h,
  (forall r others, In r rows -> S (length others) = length rows -> g r others = h r others) ->
  alternating_sum g rows = alternating_sum h rows.
Proof.
  induction rows as [|first rest IH]; intros g h same; cbn [alternating_sum]; [reflexivity|].
  f_equal; [|apply IH; intros]; apply same; simpl; auto.
Qed.

Lemma sum_combined u rows : forall g h,
  alternating_sum (fun r others => u * g r others + h r others) rows
  = u * alternating_sum g rows + alternating_sum h rows.
Proof. induction rows as [|first rest IH]; intros; cbn [alternating_sum]; [|rewrite IH]; ring. Qed.

Lemma sum_linear u g h e rows :
  (forall r others, e r others = u * g r others + h r others) ->
  alternating_sum e rows = u * alternating_sum g rows + alternating_sum h rows.
Proof. intros same. rewrite <- sum_combined. apply sum_ext. auto. Qed.

Lemma sum_zero g rows : (forall r others, In r rows -> g r others = 0) -> alternating_sum g rows = 0.
Proof.
  revert g. induction rows as [|first rest IH]; intros g zero; cbn [alternating_sum]; [reflexivity|].
  rewrite zero, IH; simpl; auto; [ring | intros; apply zero; simpl; auto].
Qed.

Lemma sum_scaled u g e rows :
  (forall r others, e r others = u * g r others) -> alternating_sum e rows = u * alternating_sum g rows.
Proof.
  intros same. rewrite (sum_linear u g (fun _ _ => 0)), (sum_zero (fun _ _ => 0)); intros; rewrite ?same; trivial; ring.
Qed.

Lemma sum_map {Image} (image : Row -> Image) rows : forall g : Image -> list Image -> C,
  alternating_sum g (map image rows) = alternating_sum (fun r others => g (image r) (map image others)) rows.
Proof. induction rows as [|first rest IH]; intros; cbn [alternating_sum map]; [|rewrite IH]; reflexivity. Qed.

End Sums.

(** ** The determinant of rows *)

(** The expansion along a new first [column], where [minor] is the determinant of the others. *)
Definition bordered (column : row -> C) (minor : list row -> C) : list row -> C :=
  alternating_sum (fun r others => column r * minor others).

Fixpoint wedge (n : nat) : list row -> C :=
  match n with
  | O => fun rows => match rows with [] => 1 | _ => 0 end
  | S n => bordered (fun r => r n) (wedge n)
  end.

Lemma det_is_wedge rows n : length rows = n -> det (map (falling n) rows) = wedge n rows.
Proof.
  intros size. unfold det. rewrite map_length, size. revert rows size.
  induction n as [|n IH]; intros rows size; [destruct rows; [reflexivity | discriminate]|].
  cbn [laplace wedge]. rewrite sum_map. apply sum_ext. intros r others _ smaller.
  rewrite map_map, <- IH by lia. reflexivity.
Qed.

Record alternating (w : list row -> C) : Prop := {
  linear_at : forall before u r r' rest,
    w (before ++ combined u r r' :: rest) = u * w (before ++ r :: rest) + w (before ++ r' :: rest);
  skew_at : forall before r r' rest, w (before ++ r :: r' :: rest) = - w (before ++ r' :: r :: rest) }.

Lemma alternating_after r w : alternating w -> alternating (fun rows => w (r :: rows)).
Proof. intros [linear skew]. split; intros before; [apply (linear (r :: before)) | apply (skew (r :: before))]. Qed.

Lemma linear_first w u r r' rest : alternating w -> w (combined u r r' :: rest) = u * w (r :: rest) + w (r' :: rest).
Proof. intros W. apply (linear_at w W []). Qed.

Lemma skew_first w r r' rest : alternating w -> w (r :: r' :: rest) = - w (r' :: r :: rest).
Proof. intros W. apply (skew_at w W []). Qed.

Lemma bordered_cons column w first rest :
  bordered column w (first :: rest) = column first * w rest - bordered column (fun rows => w (first :: rows)) rest.
Proof. reflexivity. Qed.

Lemma bordered_alternating n w : alternating w -> alternating (bordered (fun r => r n) w).
Proof.
  intros W. split; intros before; revert w W; induction before as [|first before IH]; intros w W; intros;
    cbn [app]; rewrite !bordered_cons.
  - unfold bordered at 1.
    rewrite (sum_linear u (fun x others => x n * w (r :: others)) (fun x others => x n * w (r' :: others))).
    + unfold bordered, combined. ring.
    + intros. rewrite (linear_first w) by exact W. ring.
  - rewrite (IH _ (alternating_after first w W)), (linear_at w W). ring.
  - unfold bordered at 1. rewrite (sum_scaled (- (1)) (fun x others => x n * w (r' :: r :: others))).
    + unfold bordered. ring.
    + intros. rewrite (skew_first w) by exact W. ring.
  - rewrite (IH _ (alternating_after first w W)), (skew_at w W). ring.
Qed.

Theorem wedge_alternating n : alternating (wedge n).
Proof.
  induction n as [|n IH]; [|exact (bordered_alternating n _ IH)].
  split; intros [|]; intros; cbn [wedge app]; ring.
Qed.

(** ** Operations on rows *)

Lemma zero_first w rest : alternating w -> w ((fun _ => 0) :: rest) = 0.
Proof.
  intros W. pose proof (linear_first w (- (1)) (fun _ => 0) (fun _ => 0) rest W) as cancels.
  replace (combined _ _ _) with (fun _ : nat => 0) in cancels by (extensionality k; unfold combined; ring).
  follows cancels.
Qed.

Lemma combination_first w u v (r r' : row) rest :
  alternating w -> w ((fun k => u * r k - v * r' k) :: rest) = u * w (r :: rest) - v * w (r' :: rest).
Proof.
  intros W. replace (fun k => _) with (combined u r (combined (- v) r' (fun _ => 0)))
    by (extensionality k; unfold combined; ring).
  rewrite !(linear_first w), (zero_first w) by exact W. ring.
Qed.

Lemma move_row r before rest : forall w,
  alternating w -> w (before ++ r :: rest) = (- (1)) ^ length before * w (r :: before ++ rest).
Proof.
  induction before as [|first before IH]; intros w W; cbn [app length Cpow]; [ring|].
  rewrite (IH _ (alternating_after first w W)), (skew_first w first) by exact W. ring.
Qed.

Lemma exchange_blocks before rest : forall w,
  alternating w -> w (before ++ rest) = (- (1)) ^ (length rest * length before) * w (rest ++ before).
Proof.
  induction rest as [|r rest IH]; intros w W; cbn [app length Nat.mul]; [rewrite app_nil_r; cbn [Cpow]; ring|].
  rewrite (move_row _ _ _ w W), (IH _ (alternating_after r w W)), Cpow_add. ring.
Qed.

Lemma repeated_row w r rest : alternating w -> In r rest -> w (r :: rest) = 0.
Proof.
  intros W (before & after & ->)%in_split. rewrite (move_row _ _ _ _ (alternating_after r w W)).
  apply (cancel 2 _ two_nonzero). follows ((- (1)) ^ length before ** skew_first w r r (before ++ after) W).
Qed.

(** The linear combinations of some rows. *)
Inductive spanned (rows : list row) : row -> Prop :=
| spanned_zero : spanned rows (fun _ => 0)
| spanned_add u r r' : In r rows -> spanned rows r' -> spanned rows (combined u r r').

Lemma spanned_ext rows r r' : spanned rows r -> (forall k, r k = r' k) -> spanned rows r'.
Proof. intros ? same. rewrite <- (functional_extensionality r r' same). assumption. Qed.

Lemma spanned_combined rows u r r' : spanned rows r -> spanned rows r' -> spanned rows (combined u r r').
Proof.
  intros R R'. induction R as [|v x y present _ IH].
  - apply (spanned_ext _ _ _ R'). intros. unfold combined. ring.
  - apply (spanned_ext _ _ _ (spanned_add _ (u * v) _ _ present IH)). intros. unfold combined. ring.
Qed.

Lemma spanned_first w kept r rest : alternating w -> spanned kept r -> w (r :: rest ++ kept) = 0.
Proof.
  intros W. induction 1 as [|u x y present _ IH]; [apply zero_first, W|].
  rewrite (linear_first w), IH, (repeated_row w) by auto using in_or_app. ring.
Qed.

Lemma falling_length {Entry} n (g : nat -> Entry) : length (falling n g) = n.
Proof. induction n; simpl; congruence. Qed.

Lemma map_falling {X Y} (image : X -> Y) n g : map image (falling n g) = falling n (fun i => image (g i)).
Proof. induction n; simpl; congruence. Qed.

Lemma in_falling {Entry} n (g : nat -> Entry) x : In x (falling n g) <-> exists i, (i < n)%nat /\ x = g i.
Proof.
  induction n as [|n IH]; cbn [falling In]; [split; [tauto | intros (i & ? & _); lia]|]. rewrite IH. split.
  - intros [<- | (i & ? & ->)]; eauto.
  - intros (i & ? & ->). destruct (Nat.eq_dec i n) as [-> |]; [auto | right; exists i; split; [lia | trivial]].
Qed.

(** Each new row is u times the old one, plus a combination of rows that are kept. *)
Theorem row_operations u kept (old new : nat -> row) n : forall w,
  alternating w -> (forall i, (i < n)%nat -> spanned kept (combined (- u) (old i) (new i))) ->
  w (falling n new ++ kept) = u ^ n * w (falling n old ++ kept).
Proof.
  induction n as [|n IH]; intros w W differences; cbn [falling app Cpow]; [ring|].
  pose proof (spanned_first w _ _ (falling n new) W (differences n (le_n _))) as zero.
  rewrite (linear_first w), (IH _ (alternating_after (old n) w W)) in zero by auto. follows zero.
Qed.

(** ** Relations among the columns *)

Lemma exchange_columns x y rows : forall w, bordered x (bordered y w) rows = - bordered y (bordered x w) rows.
Proof.
  induction rows as [|first rest IH]; intros w; [cbn; ring|].
  assert (split : forall x y, bordered x (fun rows => bordered y w (first :: rows)) rest
                  = y first * bordered x w rest - bordered x (bordered y (fun rows => w (first :: rows))) rest).
  { intros x' y'. unfold bordered at 1.
    rewrite (sum_linear (y' first) (fun r others => x' r * w others)
                        (fun r others => - (1) * (x' r * bordered y' (fun rows => w (first :: rows)) others))).
    - rewrite (sum_scaled (- (1)) _ _ rest (fun _ _ => eq_refl)). unfold bordered. ring.
    - intros. rewrite bordered_cons. ring. }
  rewrite !bordered_cons, !split, IH. ring.
Qed.

Lemma repeated_column k n : (k < n)%nat -> forall rows, bordered (fun r => r k) (wedge n) rows = 0.
Proof.
  induction 1 as [|n _ IH]; intros rows; cbn [wedge].
  - apply (cancel 2 _ two_nonzero). follows (exchange_columns (fun r => r k) (fun r => r k) rows (wedge k)).
  - rewrite exchange_columns. unfold bordered at 1. rewrite sum_zero; [ring|]. intros. rewrite IH. ring.
Qed.

(** The row as a polynomial of degree less than n, at s. *)
Definition row_value (n : nat) (r : row) (s : C) : C := sum_below n (fun k => r k * s ^ k).

Lemma value_column s n rows m : bordered (fun r => row_value (S m) r s) (wedge n) rows
  = s ^ m * bordered (fun r => r m) (wedge n) rows + bordered (fun r => row_value m r s) (wedge n) rows.
Proof. apply sum_linear. intros. unfold row_value. cbn [sum_below]. ring. Qed.

Theorem common_root s n rows : s <> 0 -> (forall r, In r rows -> row_value (S n) r s = 0) -> wedge (S n) rows = 0.
Proof.
  intros ? root.
  assert (lower : forall m, (m <= n)%nat -> bordered (fun r => row_value m r s) (wedge n) rows = 0).
  { induction m as [|m IH]; intros ?; [apply sum_zero; intros; cbn; ring|].
    rewrite value_column, IH, repeated_column by lia. ring. }
  assert (all : bordered (fun r => row_value (S n) r s) (wedge n) rows = 0).
  { apply sum_zero. intros r others ->%root. ring. }
  rewrite value_column, lower in all by lia. apply (cancel (s ^ n)); [is_nonzero|]. cbn [wedge]. follows all.
Qed.

Lemma first_column n r rest : (forall r', In r' rest -> r' n = 0) -> wedge (S n) (r :: rest) = r n * wedge n rest.
Proof.
  intros zero. cbn [wedge]. rewrite bordered_cons. unfold bordered. rewrite sum_zero; [ring|].
  intros r' others ->%zero. ring.
Qed.

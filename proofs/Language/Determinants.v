(** * Determinants, and the Sylvester matrix of the elimination *)

From Coq Require Import Arith NArith ZArith Reals List.
From PQTri Require Import Terms.
From PQTri Require Export Coefficients.
Import ListNotations.
Local Open Scope C_scope.

(** g (first row) (the others) - g (second row) (the others) + ... *)
Fixpoint alternating_sum {Row} (g : Row -> list Row -> C) (rows : list Row) : C :=
  match rows with
  | [] => 0
  | first :: rest => g first rest - alternating_sum (fun row others => g row (first :: others)) rest
  end.

(** Laplace's expansion along the first column, for a matrix of [n] rows. *)
Fixpoint laplace (n : nat) (matrix : list (list C)) : C :=
  match n with
  | O => 1
  | S n => alternating_sum (fun row others => hd 0 row * laplace n (map (@tl C) others)) matrix
  end.

Definition det (matrix : list (list C)) : C := laplace (length matrix) matrix.

(** The list of g (n - 1), ..., g 1, g 0. *)
Fixpoint falling {Entry} (n : nat) (g : nat -> Entry) : list Entry :=
  match n with O => [] | S n => g n :: falling n g end.

(** Here a polynomial in s is the function from k to its coefficient of s^k. This is s^i f. *)
Definition shifted {Entry} (zero : Entry) (i : nat) (f : nat -> Entry) (k : nat) : Entry :=
  if k <? i then zero else f (k - i)%nat.

(** The rows are s^(d-1) f, ..., s f, f and then s^(d-1) g, ..., s g, g, each from s^(2d-1) downwards. *)
Definition sylvester {Entry} (zero : Entry) (d : nat) (f g : nat -> Entry) : list (list Entry) :=
  let rows h := falling d (fun i => falling (d + d) (shifted zero i h)) in rows f ++ rows g.

(** V_0 = 0, V_1 = 1 and V_(n+1) = s V_n - V_(n-1). So V_n (2t) is U_(n-1) (t). *)
Fixpoint V_coefficient (n k : nat) : Z :=
  match n with
  | O => 0
  | S O => match k with O => 1 | S _ => 0 end
  | S (S before as last) => shifted 0 1 (V_coefficient last) k - V_coefficient before k
  end%Z.

(** The Sylvester matrix of a V_(p+q) - c V_p and b V_(p+q) - c V_q. Each entry is a list of terms in a, b, c. *)
Definition elimination_matrix (p q : nat) : list (list (list term)) :=
  sylvester [] (p + q - 1)
    (fun k => [T (V_coefficient (p + q) k) 1 0 0; T (- V_coefficient p k) 0 0 1])
    (fun k => [T (V_coefficient (p + q) k) 0 1 0; T (- V_coefficient q k) 0 0 1]).

Definition matrix_value (matrix : list (list (list term))) (a b c : C) : list (list C) :=
  map (map (fun entry => complex_value entry a b c)) matrix.

Definition resultant_sign (p q : nat) : C :=
  if Nat.even q then (- (1)) ^ ((p - 1) / 2) else if Nat.even p then (- (1)) ^ ((q + 1) / 2) else 1.

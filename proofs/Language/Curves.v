(** * The Chebyshev curves *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Import Definitions.
From PQTri Require Export Forms.

Definition ratio (p q : nat) : Prop := (0 < p /\ 0 < q /\ Nat.gcd p q = 1)%nat.

(** The Chebyshev polynomials of the second kind. *)
Fixpoint U (n : nat) (t : C) : C :=
  match n with
  | O => 1
  | S O => 2 * t
  | S (S before as last) => 2 * t * U last t - U before t
  end.

(** Equation (4). *)
Definition Gamma (p q : nat) (t : C) : point := Point (U (p - 1) t) (U (q - 1) t) (U (p + q - 1) t).

Definition vanishes (p q : nat) (f : ternary) : Prop := forall t, value_at f (Gamma p q t) = 0.

(** Definition 8: a form of least degree among those that vanish on the parametrization. *)
Definition implicit_equation (p q : nat) (f : ternary) : Prop :=
  exists d, form d f /\ nonzero f /\ vanishes p q f /\
    forall d' g, form d' g -> nonzero g -> vanishes p q g -> (d <= d')%nat.

(** Definition 3. *)
Inductive gate : Set := E_plus | E_minus | F_plus | F_minus | G_plus | G_minus.

Definition gate_point (g : gate) : point :=
  match g with
  | E_plus => Point 0 1 1 | E_minus => Point 0 1 (- (1))
  | F_plus => Point 1 0 1 | F_minus => Point 1 0 (- (1))
  | G_plus => Point 1 1 0 | G_minus => Point 1 (- (1)) 0
  end.

Definition is_gate (P : point) : Prop := exists g, same_point P (gate_point g).

Definition F_0 : point := Point 0 1 0.
Definition G_0 : point := Point 0 0 1.

Definition table_1 (p q : nat) (g : gate) : nat :=
  let row e_plus e_minus f_plus f_minus g_plus g_minus : nat :=
    match g with
    | E_plus => e_plus | E_minus => e_minus | F_plus => f_plus | F_minus => f_minus
    | G_plus => g_plus | G_minus => g_minus
    end in
  match Nat.even p, Nat.even q with
  | false, false => row ((p-1)/2) ((p-1)/2) ((q-1)/2) ((q-1)/2) ((p+q)/2) ((p+q)/2 - 1)
  | false, true => row ((p-1)/2) ((p-1)/2) (q/2 - 1) (q/2) ((p+q-1)/2) ((p+q-1)/2)
  | true, _ => row (p/2 - 1) (p/2) ((q-1)/2) ((q-1)/2) ((p+q-1)/2) ((p+q-1)/2)
  end%nat.

Definition passes (p q : nat) (g : gate) (t : C) : Prop := same_point (Gamma p q t) (gate_point g).

(** t = cos (k pi / n). *)
Definition node (n k : nat) : C := of_real (cos (INR k * PI / INR n)).

(** ** The polynomials [f_ p q]

    They come from the sixteen values of [seed] by two recurrences. Nothing rests on those
    values: the theorem [f_is_the_implicit_equation] shows that [f_ p q] is the paper's f_{p,q}. *)

Definition complexes : operations C := Operations C 0 1 Cadd Csub Cmul Cpow.

(** f_{p,q+2} from f_{p,q} and f_{p,q-2}. With a and b exchanged, it is the recurrence in p. *)
Definition next_value (a b c last before : C) : C := (b^2 + c^2 - a^2) * last - b^2*c^2 * before.

Definition f_ (p q : nat) : ternary := fun a b c =>
  sequence (next_value b a c) (fun i => sequence (next_value a b c) (seed complexes a b c i) q) p.

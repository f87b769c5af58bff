(** * The swap and the Heron identity for real a, b, c, from those over C *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Import HeronMap Definitions.

Lemma F_swap p q a b c : F q p a b c = - F p q b a c.
Proof. apply of_real_injective. rewrite <- f_extends_F, f_swap, f_extends_F. by_parts; ring. Qed.

Theorem F_recursion p q a b c :
  (p < q)%nat ->
  F p (q - p) (a*c) (b^2 - a^2) (b*c) = (b + a) ^ ((q - p) / 2) * (b - a) ^ ((q - p - 1) / 2) * F p q a b c.
Proof.
  intros less. assert (exists r, q = p + S r)%nat as [r ->] by (exists (q - p - 1)%nat; lia).
  replace (p + S r - p)%nat with (S r) by lia.
  apply of_real_injective. rewrite !of_real_mul, <- !of_real_pow, <- !f_extends_F, !of_real_mul.
  replace (of_real (b^2 - a^2)) with (of_real b ^ 2 - of_real a ^ 2)%C by (by_parts; ring).
  rewrite f_after_heron. f_equal. f_equal; f_equal; first [by_parts; ring | by_halving].
Qed.

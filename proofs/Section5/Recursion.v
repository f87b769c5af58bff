(** * Theorems 3 and 5, with the paper's indices p and q - p *)

From Coq Require Import Arith NArith ZArith Reals.
From PQTri Require Export Word Multiplicities.

Lemma step_back p q : ratio p q -> (p < q)%nat -> exists r, q = (p + r)%nat /\ (q - p = r)%nat /\ ratio p r.
Proof.
  intros coprime ?. exists (q - p)%nat. split; [lia|]. split; [reflexivity|].
  apply ratio_sub; [replace (p + (q - p))%nat with q|]; trivial; lia.
Qed.

Lemma one_times (f : ternary) : (fun a b c => 1 * f a b c) = f.
Proof. apply ternary_ext. intros. ring. Qed.

Theorem transform_is_f p q g :
  ratio p q -> (p < q)%nat -> proper_transform heron heron_lines (f_ p (q - p)) g <-> g = f_ p q.
Proof.
  intros coprime (r & -> & -> & old)%(step_back _ _ coprime).
  generalize (proper_transform_of_f p r 1 g old one_nonzero). rewrite !one_times. trivial.
Qed.

Theorem components_of_transform p q g :
  ratio p q -> (p < q)%nat -> irreducible g ->
  divides g (after (f_ p (q - p)) heron) <->
  up_to_scale g (f_ p q) \/
  (up_to_scale g (fun a b _ => b - a) /\ value_at (f_ p (q - p)) (gate_point F_plus) = 0) \/
  (up_to_scale g (fun a b _ => b + a) /\ value_at (f_ p (q - p)) (gate_point F_minus) = 0).
Proof. intros coprime (r & -> & -> & old)%(step_back _ _ coprime). apply components, old. Qed.

Theorem identity_with_exponents p q a b c :
  ratio p q -> (p < q)%nat ->
  let m_plus := (if Nat.even (q - p) then (q - p) / 2 else (q - p - 1) / 2)%nat in
  let m_minus := (if Nat.even (q - p) then (q - p) / 2 - 1 else (q - p - 1) / 2)%nat in
  after (f_ p (q - p)) heron a b c = (b + a) ^ m_plus * (b - a) ^ m_minus * f_ p q a b c.
Proof.
  intros coprime (r & -> & -> & old)%(step_back _ _ coprime). cbv zeta. rewrite (heron_identity _ _ _ _ _ old).
  generalize (halves r). destruct (Nat.even r); intros half; do 3 f_equal; revert half; by_halving.
Qed.

Theorem algorithm p q :
  ratio p q ->
  (exists quotients, euclid q p quotients) /\
  forall quotients, euclid q p quotients ->
    (exists g, takes (word quotients) (fun a b _ => b - a) g) /\
    forall g, takes (word quotients) (fun a b _ => b - a) g -> up_to_scale g (f_ p q).
Proof.
  intros coprime. split; [eexists; apply (quotients_are_euclid p), le_n; exact coprime|]. intros quotients division.
  destruct (word_reaches _ _ _ division) as (_ & k & nonzero & result); [apply coprime|].
  split; [eexists; apply result; reflexivity | intros g ->%result; exists k; auto].
Qed.

Theorem passing_F p q :
  ratio p q ->
  value_at (f_ p q) F_0 <> 0 /\
  (value_at (f_ p q) (gate_point F_minus) = 0 <-> (2 <= q)%nat) /\
  (value_at (f_ p q) (gate_point F_plus) = 0 <-> (3 <= q)%nat).
Proof.
  intros coprime. split; [exact (f_misses_F_0 _ _ coprime)|]. destruct (old_at_gates _ _ coprime) as [-> ->]. by_halving.
Qed.

Theorem first_steps a b c :
  f_ 1 2 a b c = b^2 - a^2 - a*c /\
  after (f_ 1 2) heron a b c = (b + a) * f_ 1 3 a b c /\
  after (f_ 1 3) heron a b c = (b + a) * (b - a) * f_ 1 4 a b c.
Proof. apply_maps. expand_f. repeat split; ring. Qed.

Theorem first_parametrization t : Gamma 1 2 t = Point 1 (2 * t) ((2 * t)^2 - 1).
Proof. cbv [Gamma Nat.add Nat.sub U]. f_equal. ring. Qed.

//! A probabilistic certificate that printed text is f_{p,q}, in linear time.
//!
//! The curve has degree d = p + q − 1. So a form g of degree d that vanishes on
//! the parametrization, with 1 for the coefficient of b^q c^(p−1), is f_{p,q}.
//! The shape is checked exactly. The vanishing of R(s) = g(V_p, V_q, V_{p+q}) is
//! tested at a random s modulo a random prime, in several independent rounds.

use std::io::Write;

use chacha20::ChaCha20Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use pqtri_core::{Monomial, NamedRatio, Ratio};
use rug::Integer;
use rug::integer::IsPrime;

use crate::Outcome;
use crate::oracle::printed::{Sink, TextStream};

/// Primes are drawn uniformly from 2⁶¹ to 2⁶².
const PRIME_BITS: i32 = 61;

/// The chance of accepting a wrong form is below 2 to the minus this.
const SECURITY_BITS: f64 = 101.0;

/// The most decimal digits that always fit in a word below the prime.
const CHUNK_DIGITS: usize = 18;

/// The key of the ChaCha20 generator from which the primes and the points are drawn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Key {
    bytes: [u8; 32],
    /// How many of its bits are random. No bound can be better than one key in all.
    bits: u32,
}

impl Key {
    pub(crate) fn from_seed(seed: u64) -> Self {
        let mut bytes = [0; 32];
        bytes[..8].copy_from_slice(&seed.to_le_bytes());
        Self { bytes, bits: u64::BITS }
    }

    /// A key from the operating system, if that has entropy to give.
    pub(crate) fn from_system() -> Option<Self> {
        let mut bytes = [0; 32];
        getrandom::fill(&mut bytes).ok().map(|()| Self { bytes, bits: 256 })
    }
}

/// Reads the text of an equation while `print` writes it, and tests it in so many rounds.
pub(crate) fn certify(
    named: NamedRatio,
    key: Key,
    rounds: u32,
    print: impl FnOnce(&mut dyn Write) -> Outcome,
) -> Outcome {
    let mut certificate = Certificate::new(named, key, rounds);
    let sink: Sink =
        &mut |negative, digits, monomial| certificate.absorb(negative, digits, monomial);
    let mut text = TextStream::new(sink);
    print(&mut text)?;
    text.finish()?;
    certificate.finish()
}

/// The chance of accepting a wrong form for this ratio is below 2 to the minus this.
pub(crate) fn error_bits(ratio: Ratio, key: Key) -> u32 {
    let of_rounds = (f64::from(rounds(ratio)) * bits_per_round(ratio)) as u32;
    of_rounds.min(key.bits - 1)
}

/// How many rounds bring the chance of error below 2⁻¹⁰⁰.
pub(crate) fn rounds(ratio: Ratio) -> u32 {
    (SECURITY_BITS / bits_per_round(ratio)).ceil().max(1.0) as u32
}

/// Let R ≠ 0. It has degree at most d². The form has at most 4^d terms, each
/// below 10^(d+2) < 2^(4d+8), and the coefficients of each Vₖ sum in size to at
/// most 2^d. So a non-zero coefficient of R has at most L = d² + 6d + 8 bits, and
/// at most L/61 of our primes divide it. By π(2x) − π(x) > 3x / (5 ln x) (Rosser
/// and Schoenfeld, 1962) there are over 2⁵⁴ of those. Modulo any other, R has at most d² roots.
fn bits_per_round(ratio: Ratio) -> f64 {
    let d = f64::from(ratio.degree());
    let unlucky_prime = (d * d + 6.0 * d + 8.0) / f64::from(PRIME_BITS) / 2f64.powi(54);
    let unlucky_point = d * d / 2f64.powi(PRIME_BITS);
    -(unlucky_prime + unlucky_point).log2()
}

struct Certificate {
    named: NamedRatio,
    rounds: Vec<Round>,
    last: Option<Monomial>,
    normalised: bool,
}

struct Round {
    prime: u64,
    s: u64,
    /// The powers of V_p, V_q and V_{p+q} at s, up to the degree.
    powers: [Vec<u64>; 3],
    sum: u64,
}

impl Certificate {
    fn new(named: NamedRatio, key: Key, rounds: u32) -> Self {
        let mut rng = ChaCha20Rng::from_seed(key.bytes);
        let rounds = (0..rounds).map(|_| Round::new(named.ratio, &mut rng)).collect();
        Self { named, rounds, last: None, normalised: false }
    }

    fn absorb(&mut self, negative: bool, digits: &str, monomial: Monomial) -> Outcome {
        let NamedRatio { ratio, labelling } = self.named;
        let d = ratio.degree();
        ensure!(
            monomial.exponents().iter().all(|&power| power <= d),
            "a term is past the degree {d}"
        );
        ensure!(monomial.degree() == d, "the term in {monomial} does not have degree {d}");
        ensure!(
            self.last.is_none_or(|last| monomial < last),
            "the term in {monomial} is out of order"
        );
        self.last = Some(monomial);
        let by_role =
            Monomial::new(labelling.sides().map(|side| monomial.exponents()[side.index()]));
        self.normalised |= by_role == Monomial::normalising(ratio) && !negative && digits == "1";

        // No coefficient of f_{p,q} exceeds 9 · 4^(d−1), by the resultant's bound.
        ensure!(digits.len() <= d as usize + 2, "the coefficient of {monomial} is too long");
        let chunk = |chunk: &[u8]| {
            chunk.iter().fold(0, |value, digit| 10 * value + u64::from(digit - b'0'))
        };
        let chunks: Vec<u64> = digits.as_bytes().rchunks(CHUNK_DIGITS).rev().map(chunk).collect();
        for round in &mut self.rounds {
            round.add(negative, &chunks, by_role);
        }
        Ok(())
    }

    fn finish(self) -> Outcome {
        ensure!(
            self.normalised,
            "the coefficient of {} is not 1",
            Monomial::normalising(self.named.ratio)
        );
        self.rounds.iter().try_for_each(|Round { prime, s, sum, .. }| {
            ensure!(*sum == 0, "at s = {s} modulo {prime} the value is {sum}, not 0");
            Ok(())
        })
    }
}

impl Round {
    fn new(ratio: Ratio, rng: &mut ChaCha20Rng) -> Self {
        // GMP's primality test has no false positive below 2⁶⁴.
        let prime = loop {
            let candidate = (1 << PRIME_BITS) + below(1 << PRIME_BITS, rng);
            if Integer::from(candidate).is_probably_prime(25) != IsPrime::No {
                break candidate;
            }
        };
        let s = below(prime, rng);
        let powers = [ratio.p(), ratio.q(), ratio.sum()].map(|k| {
            let (v, _) =
                (0..k).fold((0, 1), |(v, next), _| (next, mul_add(s, next, prime - v, prime)));
            let powers = std::iter::successors(Some(1), |&power| Some(mul_add(power, v, 0, prime)));
            powers.take(ratio.sum() as usize).collect()
        });
        Self { prime, s, powers, sum: 0 }
    }

    fn add(&mut self, negative: bool, chunks: &[u64], monomial: Monomial) {
        let prime = self.prime;
        let size = chunks
            .iter()
            .fold(0, |value, &chunk| mul_add(value, 10u64.pow(CHUNK_DIGITS as u32), chunk, prime));
        let [a, b, c] =
            [0, 1, 2].map(|side| self.powers[side][monomial.exponents()[side] as usize]);
        let product = mul_add(mul_add(a, b, 0, prime), c, 0, prime);
        self.sum = mul_add(if negative { prime - size } else { size }, product, self.sum, prime);
    }
}

/// Each number below `bound` is as likely as any other, since a draw past it is made again.
fn below(bound: u64, rng: &mut ChaCha20Rng) -> u64 {
    loop {
        let draw = rng.next_u64() >> (bound - 1).leading_zeros();
        if draw < bound {
            return draw;
        }
    }
}

fn mul_add(x: u64, y: u64, z: u64, prime: u64) -> u64 {
    ((u128::from(x) * u128::from(y) + u128::from(z)) % u128::from(prime)) as u64
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;
    use pqtri_core::Term;

    use super::*;

    fn certify(ratio: Ratio, seed: u64, spoil: impl FnOnce(&mut Vec<Term<String>>)) -> Outcome {
        let mut terms =
            pqtri_formula::equation(ratio).map(|coefficient| coefficient.to_string()).into_terms();
        spoil(&mut terms);
        let mut certificate = Certificate::new(ratio.into(), Key::from_seed(seed), rounds(ratio));
        for Term { coefficient, monomial } in &terms {
            certificate.absorb(
                coefficient.starts_with('-'),
                coefficient.trim_start_matches('-'),
                *monomial,
            )?;
        }
        certificate.finish()
    }

    /// The first bytes of ChaCha20 under the zero key are 76 b8 e0 ad a0 f1 3d 90 (RFC 8439, A.1).
    #[test]
    fn the_draws_are_those_of_chacha20_and_stay_below_their_bound() {
        let rng = &mut ChaCha20Rng::from_seed(Key::from_seed(0).bytes);
        assert_eq!(below(u64::MAX, rng), 0x903d_f1a0_ade0_b876);
        let draws = std::collections::BTreeSet::from_iter((0..200).map(|_| below(5, rng)));
        assert_eq!(Vec::from_iter(draws), [0, 1, 2, 3, 4]);
    }

    #[test]
    fn any_one_coefficient_off_by_one_is_rejected() {
        let ratio = Ratio::new(55, 89).unwrap();
        assert_eq!(certify(ratio, 0, |_| {}), Ok(()));
        for seed in 0..40 {
            let outcome = certify(ratio, seed, |terms| {
                let place = Rng::with_seed(seed).usize(..terms.len());
                terms[place].coefficient =
                    (terms[place].coefficient.parse::<Integer>().unwrap() + 1u32).to_string();
            });
            assert!(outcome.is_err(), "seed {seed}");
        }
    }

    #[test]
    fn forms_of_the_wrong_shape_are_rejected() {
        type Spoil = fn(&mut Vec<Term<String>>);
        let spoils: [(Spoil, &str); 7] = [
            (|terms| terms.clear(), "the coefficient of b^2 is not 1"),
            (
                |terms| {
                    terms.iter_mut().for_each(|t| t.coefficient = t.coefficient.replace('1', "2"))
                },
                "b^2 is not 1",
            ),
            (|terms| terms.iter_mut().for_each(|t| t.monomial.c += 1), "does not have degree 2"),
            (|terms| terms.insert(0, terms[0].clone()), "out of order"),
            (|terms| terms[1].coefficient = "10000".into(), "too long"),
            (|terms| terms[1].coefficient = "9999".into(), "not 0"),
            (|terms| terms[1].monomial.a = u32::MAX, "past the degree"),
        ];
        for (spoil, reason) in spoils {
            let error = certify(Ratio::new(1, 2).unwrap(), 0, spoil).unwrap_err();
            assert!(error.contains(reason), "{error}");
        }
    }

    /// The expected bits were worked out from the bound in exact arithmetic.
    #[test]
    fn the_error_bound_is_below_two_to_the_minus_100() {
        let bound = |p, q| {
            Ratio::new(p, q)
                .map(|ratio| (rounds(ratio), error_bits(ratio, Key::from_system().unwrap())))
                .unwrap()
        };
        assert_eq!([bound(1, 1), bound(1, 9), bound(987, 1597)], [(2, 111), (2, 104), (3, 110)]);
    }

    #[test]
    fn a_key_from_a_seed_claims_no_more_than_its_64_bits() {
        assert_eq!(error_bits(Ratio::ISOSCELES, Key::from_seed(1)), 63);
        assert_ne!(Key::from_system().unwrap().bytes, Key::from_system().unwrap().bytes);
    }
}

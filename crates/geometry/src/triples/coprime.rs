//! Which numbers are coprime to a given one. For a long run of them, this is several times as quick as Euclid's algorithm.

use pqtri_algebra::unity::prime_factors;
use pqtri_core::internal::gcd;

/// For each prime of the number, a factor and a limit. A word is a multiple of that prime just
/// when its product with the factor, modulo 2⁶⁴, is within the limit.
#[derive(Clone, Debug)]
pub(super) struct Coprime(Vec<[u64; 2]>);

/// A shorter run does not repay the factoring.
const LONG_RUN: i64 = 16;

impl Coprime {
    /// `n` is not zero.
    pub(super) fn to(n: u64) -> Self {
        Self(prime_factors(n).into_iter().map(test_for).collect())
    }

    #[inline]
    pub(super) fn is(&self, x: u64) -> bool {
        self.0.iter().fold(true, |all, [factor, limit]| all & (x.wrapping_mul(*factor) > *limit))
    }

    /// Visits each number from `first` to `last` that is coprime to `n`, and that is `wanted`.
    #[inline]
    pub(super) fn visit(
        n: u64,
        [first, last]: [i64; 2],
        wanted: impl Fn(i64) -> bool,
        mut visit: impl FnMut(i64),
    ) {
        if n == 0 || last.saturating_sub(first) < LONG_RUN {
            return (first..=last)
                .filter(|&x| wanted(x) && gcd(x.unsigned_abs(), n) == 1)
                .for_each(visit);
        }
        // Those of a block are gathered as bits, since no processor could guess which they are.
        let coprime = Self::to(n);
        for start in (first..=last).step_by(64) {
            let places = 0..(last - start + 1).min(64);
            let mut bits = places.fold(0u64, |bits, place| {
                bits | u64::from(wanted(start + place) & coprime.is((start + place).unsigned_abs()))
                    << place
            });
            while bits != 0 {
                visit(start + i64::from(bits.trailing_zeros()));
                bits &= bits - 1;
            }
        }
    }
}

/// The inverse of an odd prime takes its multiples to the quotients. Newton's method doubles its correct bits.
fn test_for(prime: u64) -> [u64; 2] {
    let better =
        |inverse: u64, _| inverse.wrapping_mul(2u64.wrapping_sub(prime.wrapping_mul(inverse)));
    if prime == 2 { [1 << 63, 0] } else { [(0..5).fold(prime, better), u64::MAX / prime] }
}

#[test]
fn it_agrees_with_euclid() {
    for n in (0..300).chain([2 * 3 * 5 * 7 * 11 * 13 * 1_000_003]) {
        for run @ [first, last] in [[-5, 5], [-70, 200], [1 << 62, (1 << 62) + 64]] {
            let mut found = Vec::new();
            Coprime::visit(n, run, |_| true, |x| found.push(x));
            assert_eq!(
                found,
                Vec::from_iter((first..=last).filter(|x| gcd(x.unsigned_abs(), n) == 1)),
                "{n}"
            );
        }
    }
}

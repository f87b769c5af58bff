//! Whether numbers are coprime to a given one. For many of them, this is several times as quick as Euclid's algorithm.

use pqtri_algebra::unity::prime_factors;

/// For each prime of the number, a factor and a limit. A word is a multiple of that prime just
/// when its product with the factor, modulo 2⁶⁴, is within the limit.
#[derive(Clone, Debug)]
pub(super) struct Coprime(Vec<[u64; 2]>);

impl Coprime {
    /// `n` is not zero.
    pub(super) fn to(n: u64) -> Self {
        Self(prime_factors(n).into_iter().map(test_for).collect())
    }

    #[inline]
    pub(super) fn is(&self, x: u64) -> bool {
        self.0.iter().fold(true, |all, [factor, limit]| all & (x.wrapping_mul(*factor) > *limit))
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
    for n in (1..300).chain([2 * 3 * 5 * 7 * 11 * 13 * 1_000_003]) {
        let coprime = Coprime::to(n);
        for x in (0..300).chain(u64::MAX - 64..=u64::MAX) {
            assert_eq!(coprime.is(x), pqtri_core::internal::gcd(x, n) == 1, "{x} and {n}");
        }
    }
}

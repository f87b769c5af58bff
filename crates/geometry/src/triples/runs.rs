//! The numbers of a run that are coprime to a given n. In a long run the multiples of each prime of n are struck out,
//! 64 numbers at a time. That is several times as quick as Euclid's algorithm.

use std::collections::HashMap;

use pqtri_algebra::unity::prime_factors;
use pqtri_core::internal::gcd;

/// Some of 64 consecutive integers, with a bit for each. The lowest bit is for the first.
pub(super) type Block = u64;

/// A shorter run does not repay the factoring.
const LONG_RUN: i64 = 8;

/// It remembers the primes of each n that had a long run.
#[derive(Clone, Debug, Default)]
pub(super) struct CoprimeRuns {
    primes: HashMap<u64, Vec<u64>>,
}

impl CoprimeRuns {
    /// Visits each number from `first` to `last` that is coprime to `n`, and that is `wanted`.
    #[inline]
    pub(super) fn visit(
        &mut self,
        n: u64,
        [first, last]: [i64; 2],
        wanted: impl Fn(i64) -> Block,
        mut visit: impl FnMut(i64),
    ) {
        if n == 0 || last.saturating_sub(first) < LONG_RUN {
            return (first..=last)
                .filter(|&x| wanted(x) & 1 == 1 && gcd(x.unsigned_abs(), n) == 1)
                .for_each(visit);
        }
        let primes = &*self.primes.entry(n).or_insert_with(|| prime_factors(n));
        for start in (first..=last).step_by(64) {
            let mut bits = wanted(start) & Block::MAX >> (63 - (last - start).min(63));
            for &prime in primes {
                bits &= !multiples_from(start, prime as i64);
            }
            while bits != 0 {
                visit(start + i64::from(bits.trailing_zeros()));
                bits &= bits - 1;
            }
        }
    }
}

/// The multiples of a positive number, in the block that begins at `start`.
#[inline]
pub(super) fn multiples_from(start: i64, divisor: i64) -> Block {
    let first = (-start).rem_euclid(divisor);
    let (mut bits, mut gap) = (if first < 64 { 1 << first } else { 0 }, divisor);
    while gap < 64 {
        bits |= bits << gap;
        gap *= 2;
    }
    bits
}

#[test]
fn it_agrees_with_euclid() {
    let mut runs = CoprimeRuns::default();
    for n in (0..300).chain([2 * 3 * 5 * 7 * 11 * 13 * 1_000_003]) {
        for run @ [first, last] in [[-3, 3], [-70, 200], [1 << 62, (1 << 62) + 64]] {
            let mut found = Vec::new();
            runs.visit(n, run, |start| !multiples_from(start - 1, 3), |x| found.push(x));
            let is_wanted = |x: &i64| (x - 1) % 3 != 0 && gcd(x.unsigned_abs(), n) == 1;
            assert_eq!(found, Vec::from_iter((first..=last).filter(is_wanted)), "{n}");
        }
    }
}

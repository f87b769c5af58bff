//! Whether a sum of roots of unity with whole coefficients is zero.

use std::collections::BTreeMap;

use rug::Integer;

/// The primes that divide `n`, by trial division.
#[doc(hidden)]
pub fn prime_factors(mut n: u64) -> Vec<u64> {
    let mut primes = Vec::new();
    let mut candidate = 2;
    while candidate * candidate <= n {
        if n.is_multiple_of(candidate) {
            primes.push(candidate);
        }
        while n.is_multiple_of(candidate) {
            n /= candidate;
        }
        candidate += if candidate == 2 { 1 } else { 2 };
    }
    primes.extend((n > 1).then_some(n));
    primes
}

/// Whether Σ coefficient · ζ^power is zero, where ζ has the order `n`.
///
/// The product of x^(n/ℓ) − 1 over the primes ℓ of n vanishes at just the other n-th roots of
/// unity. So the sum is zero modulo the cyclotomic polynomial exactly when its product with
/// that is zero modulo xⁿ − 1. This costs little when the terms are few, however large n is.
pub fn vanishes(terms: impl IntoIterator<Item = (i128, Integer)>, n: u64) -> bool {
    vanishes_modulo(terms, n, 0)
}

/// The same test with coefficients modulo a number. A sum that is zero passes it.
pub fn vanishes_modulo(
    terms: impl IntoIterator<Item = (i128, Integer)>,
    n: u64,
    modulus: u64,
) -> bool {
    let mut sum: BTreeMap<u64, Integer> = BTreeMap::new();
    for (power, coefficient) in terms {
        *sum.entry(power.rem_euclid(n.into()) as u64).or_default() += coefficient;
    }
    for prime in prime_factors(n) {
        sum.retain(|_, coefficient| !coefficient.is_zero());
        for (power, coefficient) in sum.clone() {
            *sum.entry((power + n / prime) % n).or_default() -= coefficient;
        }
    }
    let modulus = Integer::from(modulus);
    sum.values().all(|coefficient| coefficient.is_divisible(&modulus))
}

#[test]
fn only_the_right_order_makes_a_sum_vanish() {
    let orders = |terms: &[(i128, i32)]| -> Vec<u64> {
        (1..100)
            .filter(|&n| vanishes(terms.iter().map(|&(power, c)| (power, c.into())), n))
            .collect()
    };
    assert_eq!(orders(&[(-1, 1), (0, -1), (1, 1)]), [6]);
    assert_eq!(orders(&[(15, 1), (0, 1)]), [2, 6, 10, 30]);
    assert_eq!(orders(&[(7, 3), (0, -3)]), [1, 7]);
}

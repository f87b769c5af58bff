//! Roots of unity: the polynomials that they satisfy, and sums of them that vanish.

use std::collections::BTreeMap;

use rug::Integer;

use crate::Univariate;
use crate::polynomial::univariate::chebyshev_recurrence;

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

/// Euler's function: how many roots of unity have the order `n`.
pub fn totient(n: u64) -> u64 {
    prime_factors(n).into_iter().fold(n, |count, prime| count / prime * (prime - 1))
}

/// Whether Σ coefficient · ζ^power is zero, where ζ has the order `n`.
///
/// The product of x^(n/ℓ) − 1 over the primes ℓ of n vanishes at just the other n-th roots of
/// unity. So the sum is zero modulo the cyclotomic polynomial exactly when its product with
/// that is zero modulo xⁿ − 1. This costs little when the terms are few, however large n is.
pub fn vanishes(terms: impl IntoIterator<Item = (i128, Integer)>, n: u64) -> bool {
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
    sum.values().all(Integer::is_zero)
}

/// Ψₙ, the minimal polynomial of 2 cos(2π/n). For n ≥ 3 its degree is half the totient.
pub fn cosine_polynomial(n: u64) -> Univariate {
    if n <= 2 {
        return Univariate::new([if n == 1 { -2 } else { 2 }, 1]);
    }
    // Φₙ is a palindrome, so Φₙ(x) / x^m is a sum of x^k + x^−k, which is D_k(x + 1/x).
    let half = cyclotomic_half(n);
    let mut sum = Univariate::new(half.last().cloned());
    let first_kind = chebyshev_recurrence([Univariate::new([2]), Univariate::new([0, 1])]);
    for (coefficient, d) in half.iter().rev().zip(first_kind).skip(1) {
        sum = sum + &(&Univariate::new([coefficient]) * &d);
    }
    sum
}

/// The coefficients of Φₙ up to its middle, from the product of (1 − x^d)^μ(n/d) as a power series.
fn cyclotomic_half(n: u64) -> Vec<Integer> {
    let mut series = vec![Integer::new(); totient(n) as usize / 2 + 1];
    series[0] += 1;
    let mut factors = vec![(n as usize, true)];
    for prime in prime_factors(n) {
        factors.extend(factors.clone().into_iter().map(|(d, above)| (d / prime as usize, !above)));
    }
    for (d, above) in factors {
        let mut places: Vec<usize> = (d..series.len()).collect();
        if above {
            places.reverse();
        }
        for place in places {
            let lower = series[place - d].clone();
            series[place] += if above { -lower } else { lower };
        }
    }
    series
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cosine_polynomials_have_the_cosines_for_roots() {
        assert_eq!(cosine_polynomial(7), Univariate::new([-1, -2, 1, 1]));
        for n in 1..=60 {
            let (psi, x) = (cosine_polynomial(n), 2.0 * (std::f64::consts::TAU / n as f64).cos());
            let horner = |at: f64, size: fn(f64) -> f64| {
                psi.coefficients()
                    .iter()
                    .rev()
                    .fold(0.0, |sum, coefficient| sum * at + size(coefficient.to_f64()))
            };
            assert!(horner(x, |x| x).abs() < 1e-13 * horner(2.0, f64::abs), "{n}");
            assert_eq!(psi.degree(), Some(totient(n).div_ceil(2) as usize), "{n}");
        }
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
}

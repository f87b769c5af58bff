//! Roots of unity: the polynomials that they satisfy, and sums of them that vanish.

use rug::Integer;

use crate::Univariate;
pub use crate::number::vanishing::{prime_factors, vanishes};
use crate::polynomial::univariate::chebyshev_recurrence;

/// Euler's function: how many roots of unity have the order `n`.
pub fn totient(n: u64) -> u64 {
    prime_factors(n).into_iter().fold(n, |count, prime| count / prime * (prime - 1))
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
}

//! Whether a form vanishes on the parametrization.

use pqtri_algebra::Polynomial;
use pqtri_core::Ratio;
use rug::Integer;

use crate::Outcome;

/// Substitutes the parametrization into the form `f`, exactly.
///
/// With s = z + 1/z and n = p + q, the sides are as z^(n+k) − z^(n−k) for k = p, q, n.
/// So the result is an integer polynomial in z, with coefficients of at most
/// 2^degree times the sum of those of `f`. Unless it is zero, it has no root
/// above twice that, and one value at such a power of two decides.
pub(crate) fn substitute(f: &Polynomial, ratio: Ratio) -> Outcome {
    let norm: Integer = f.terms().map(|(_, coefficient)| coefficient.clone().abs()).sum();
    let z_bits = ((norm << f.degree()) * 2u32).significant_bits() as usize;
    let (p, q, n) = (ratio.p() as usize, ratio.q() as usize, ratio.sum() as usize);
    let times_side = |value: &Integer, k: usize| {
        (Integer::from(value << (2 * k * z_bits)) - value) << ((n - k) * z_bits)
    };
    let c_powers =
        std::iter::successors(Some(Integer::from(1)), |power| Some(times_side(power, n)));
    let c_powers: Vec<Integer> = c_powers.take(f.degree() as usize + 1).collect();

    let (mut terms, mut value) = (f.terms().peekable(), Integer::new());
    for j in (0..=f.degree()).rev() {
        let mut row = Integer::new();
        for i in (0..=f.degree()).rev() {
            row = times_side(&row, p);
            while let Some((monomial, coefficient)) =
                terms.next_if(|(monomial, _)| (monomial.a, monomial.b) == (i, j))
            {
                row += coefficient * &c_powers[monomial.c as usize];
            }
        }
        value = times_side(&value, q) + row;
    }
    ensure!(value.is_zero(), "the value at s = z + 1/z with z = 2^{z_bits} is not zero");
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::expand;

    /// On 1:1 each of these vanishes at one small value of z, which must not be the one tried.
    #[test]
    fn a_root_at_a_power_of_two_does_not_pass_for_vanishing() {
        for bits in 0..12 {
            let z = 1u64 << bits;
            let f = expand(&format!("{}a - {z}c", z * z + 1)).unwrap();
            assert!(substitute(&f, Ratio::ISOSCELES).is_err(), "{f}");
        }
    }
}

//! Whether a form vanishes on the parametrization.

use pqtri_algebra::Polynomial;
use pqtri_core::{Monomial, Ratio};
use rug::ops::SubFrom;
use rug::{Assign, Integer};

use crate::Outcome;

/// Substitutes the parametrization into the form `f`, exactly.
///
/// With s = z + 1/z and w = z², the sides are as z^q (w^p − 1), z^p (w^q − 1) and w^(p+q) − 1.
/// So the result is an integer polynomial in z, with coefficients of at most 2^degree times
/// the sum of those of `f`. Its even and its odd part are polynomials in w. Unless one is
/// zero, it has no root above twice that, and one value at such a power of two decides.
pub(crate) fn substitute(f: &Polynomial, ratio: Ratio) -> Outcome {
    let norm: Integer = f.terms().map(|(_, coefficient)| coefficient.clone().abs()).sum();
    let w_bits = ((norm << f.degree()) * 2u32).significant_bits() as usize;
    let (p, q) = (ratio.p() as usize, ratio.q() as usize);
    let mut scratch = Integer::new();
    let mut times_binomial = |value: &mut Integer, power: usize| {
        scratch.assign(&*value << (power * w_bits));
        value.sub_from(&scratch);
    };
    let mut c_powers = vec![Integer::from(1)];
    for k in 0..f.degree() as usize {
        c_powers.push(c_powers[k].clone());
        times_binomial(&mut c_powers[k + 1], p + q);
    }

    let power_of_z = |monomial: Monomial| q * monomial.a as usize + p * monomial.b as usize;
    for parity in [0, 1] {
        let mut terms =
            f.terms().filter(|(monomial, _)| power_of_z(*monomial) % 2 == parity).peekable();
        let (mut value, mut term) = (Integer::new(), Integer::new());
        for j in (0..=f.degree()).rev() {
            let mut row = Integer::new();
            for i in (0..=f.degree() - j).rev() {
                times_binomial(&mut row, p);
                while let Some((monomial, coefficient)) =
                    terms.next_if(|(monomial, _)| (monomial.a, monomial.b) == (i, j))
                {
                    term.assign(coefficient * &c_powers[monomial.c as usize]);
                    term <<= power_of_z(monomial) / 2 * w_bits;
                    row += &term;
                }
            }
            times_binomial(&mut value, q);
            value += row;
        }
        ensure!(value.is_zero(), "the value at s = z + 1/z with z^2 = 2^{w_bits} is not zero");
    }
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

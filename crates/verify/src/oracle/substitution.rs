//! Whether a form vanishes on the parametrization.

use pqtri_algebra::{Compact, Polynomial};
use pqtri_core::Ratio;
use rug::Integer;

use crate::Outcome;

/// Substitutes the parametrization into the form `f`, and multiplies out.
///
/// With s = z + 1/z and w = z², the sides are as z^q (1 − w^p), z^p (1 − w^q) and 1 − w^(p+q).
/// The powers of a and c come from the binomial theorem, and those of b from Horner's rule.
pub(crate) fn substitute(f: &Polynomial, ratio: Ratio) -> Outcome {
    let (p, q) = (ratio.p() as usize, ratio.q() as usize);
    let mut binomials = vec![vec![Compact::from(Integer::ONE)]];
    for k in 0..f.degree() as usize {
        binomials.push(binomials[k].clone());
        times_binomial(&mut binomials[k + 1], 1);
    }

    // The coefficients of the even powers of z, and those of the odd ones.
    let mut parts: [Vec<Compact>; 2] = Default::default();
    let mut terms = f.terms().peekable();
    for j in (0..=f.degree()).rev() {
        parts.iter_mut().for_each(|part| times_binomial(part, q));
        while let Some((monomial, coefficient)) = terms.next_if(|(monomial, _)| monomial.b == j) {
            let [i, j, k] = monomial.exponents().map(|exponent| exponent as usize);
            let coefficient = Compact::from(coefficient);
            let power_of_z = q * i + p * j;
            let (part, lowest) = (&mut parts[power_of_z % 2], power_of_z / 2);
            part.resize(part.len().max(lowest + p * i + (p + q) * k + 1), Compact::ZERO);
            for (r, of_a) in binomials[i].iter().enumerate() {
                let mut scale = Compact::ZERO;
                scale.add_product(&coefficient, of_a);
                for (t, of_c) in binomials[k].iter().enumerate() {
                    part[lowest + p * r + (p + q) * t].add_product(&scale, of_c);
                }
            }
        }
    }
    for (parity, part) in parts.iter().enumerate() {
        if let Some(place) = part.iter().position(|coefficient| !coefficient.is_zero()) {
            return Err(format!("at s = z + 1/z, a term in z^{} is left", 2 * place + parity));
        }
    }
    Ok(())
}

/// Multiplies a polynomial in w, lowest coefficient first, by 1 − w^`power`.
fn times_binomial(polynomial: &mut Vec<Compact>, power: usize) {
    let len = polynomial.len();
    if len > 0 {
        polynomial.resize(len + power, Compact::ZERO);
    }
    for place in (0..len).rev() {
        let (low, high) = polynomial.split_at_mut(place + power);
        high[0] -= &low[place];
    }
}

#[cfg(test)]
mod tests {
    use pqtri_engines::Engine;

    use super::*;
    use crate::subject::published::expand;

    /// On 1:1 each of these vanishes at one small value of z, and not identically.
    #[test]
    fn a_root_at_a_power_of_two_does_not_pass_for_vanishing() {
        for bits in 0..12 {
            let z = 1u64 << bits;
            let f = expand(&format!("{}a - {z}c", z * z + 1)).unwrap();
            assert!(substitute(&f, Ratio::ISOSCELES).is_err(), "{f}");
        }
    }

    /// At 61:70 the sums outgrow 128 bits.
    #[test]
    fn one_stray_term_of_any_parity_is_left_over() {
        for (p, q) in [(1, 1), (2, 3), (5, 2), (61, 70)] {
            let ratio = Ratio::new(p, q).unwrap();
            let f = Polynomial::from(Engine::Formula.equation(ratio).unwrap());
            assert_eq!(substitute(&f, ratio), Ok(()));
            let [a, b, c] = &Polynomial::variables();
            for side in [a, b, c] {
                let stray = side * &c.pow(ratio.degree() - 1);
                assert!(substitute(&(stray + &f), ratio).is_err(), "{ratio}, {side}");
            }
        }
    }
}

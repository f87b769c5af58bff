//! That the engines compute f_{p,q}: they agree, and their result has the defining properties.

use fastrand::Rng;
use pqtri_algebra::Polynomial;
use pqtri_core::{Form, Monomial, Ratio, Term};
use pqtri_differential::{Contestant, Difference, compare};
use rug::Integer;

use super::same_form;
use crate::Outcome;
use crate::case::Case;

pub(crate) fn engines(case: &Case, _: &mut Rng) -> Outcome {
    agree(&[case.subject.recursion, case.subject.resultant, case.subject.formula], case.ratio)
}

pub(crate) fn sylvester(case: &Case, _: &mut Rng) -> Outcome {
    agree(&[case.subject.sylvester, case.subject.resultant], case.ratio)
}

/// The formula has two kinds of arithmetic, binary and decimal, and both must match.
pub(crate) fn formula(case: &Case, _: &mut Rng) -> Outcome {
    let Case { subject, ratio, .. } = *case;
    agree(&[subject.recursion, subject.formula], ratio)?;
    let mut printed = Vec::new();
    (subject.stream)(ratio, &mut |row| {
        for Term { coefficient, monomial } in row {
            let coefficient =
                coefficient.parse().map_err(|_| format!("the formula prints {coefficient:?}"))?;
            printed.push(Term { coefficient, monomial: *monomial });
        }
        Ok(())
    })?;
    let binary = (subject.formula.equation)(ratio).map_err(|error| error.to_string())?;
    let difference = Difference::between(&Form::new(printed), &binary);
    difference.map_or(Ok(()), |difference| {
        Err(format!("the formula in decimal and in binary: {difference}"))
    })
}

fn agree(engines: &[Contestant], ratio: Ratio) -> Outcome {
    compare(engines, ratio).map_err(|disagreement| disagreement.to_string())
}

pub(crate) fn degree(case: &Case, _: &mut Rng) -> Outcome {
    let (f, d, normalising) =
        (case.equation()?, case.ratio.degree(), Monomial::normalising(case.ratio));
    for (monomial, _) in f.terms() {
        ensure!(monomial.degree() == d, "the term in {monomial} does not have degree {d}");
    }
    ensure!(
        f.terms().any(|term| term == (normalising, Integer::ONE)),
        "the coefficient of {normalising} is not 1"
    );
    Ok(())
}

pub(crate) fn vanishing(case: &Case, _: &mut Rng) -> Outcome {
    case.vanishing()
}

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

pub(crate) fn published(case: &Case, _: &mut Rng) -> Outcome {
    let mut published =
        case.subject.fixtures.equations.iter().filter(|known| known.ratio == case.ratio);
    published.try_for_each(|known| {
        same_form(&known.source, &known.equation.clone().into(), case.equation()?)
    })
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

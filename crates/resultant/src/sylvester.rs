//! The resultant by its definition, as the determinant of the Sylvester matrix.

use pqtri_core::internal::share_out;
use pqtri_core::{Form, Monomial, Ratio, Term, Watch};
use rug::Integer;

use crate::EliminationError;
use crate::bareiss::determinant;
use crate::chebyshev::parametrization;

/// R(x, y), made homogeneous of degree d = p + q − 1.
///
/// Each of x and y stands in d rows of the matrix, so the values on the grid
/// 0 ≤ x, y ≤ d determine R. Nothing else about R is assumed.
pub(crate) fn eliminate(ratio: Ratio, watch: &Watch) -> Result<Form<Integer>, EliminationError> {
    let d = ratio.degree();
    let curve = parametrization(ratio);
    let value = |x, y| watch.proceed().map(|()| determinant(matrix_at(&curve, [x, y])));
    let values = |x| (0..=d).map(|y| value(x, y)).collect::<Result<Vec<_>, _>>();
    let in_y = share_out(0..=d, |x| values(x).map(interpolate));
    let in_y = in_y.into_iter().collect::<Result<Vec<_>, _>>()?;
    let mut terms = Vec::new();
    for j in 0..=d {
        let in_x = interpolate(in_y.iter().map(|row| row[j as usize].clone()).collect());
        for (i, coefficient) in (0..).zip(in_x).filter(|(_, coefficient)| *coefficient != 0) {
            let k = d.checked_sub(i + j).ok_or(EliminationError::DegreeTooHigh(i + j))?;
            terms.push(Term { coefficient, monomial: Monomial::new([i, j, k]) });
        }
    }
    Ok(Form::new(terms))
}

/// The Sylvester matrix of x V_{p+q} − V_p and y V_{p+q} − V_q.
pub(crate) fn matrix_at(curve: &[Vec<Integer>; 3], [x, y]: [u32; 2]) -> Vec<Vec<Integer>> {
    let [v_p, v_q, v_sum] = curve;
    let pencil = |x: u32, v: &[Integer]| -> Vec<Integer> {
        v_sum.iter().zip(v).map(|(high, low)| Integer::from(high * x) - low).collect()
    };
    matrix(&pencil(x, v_p), &pencil(y, v_q))
}

/// The matrix whose determinant is Res(f, g), for coefficients given lowest first.
///
/// The degrees are formal: one less than the lengths, even where a leading
/// coefficient vanishes. That is what commutes with evaluation. Neither list is empty.
fn matrix(f: &[Integer], g: &[Integer]) -> Vec<Vec<Integer>> {
    let (m, n) = (f.len() - 1, g.len() - 1);
    let shifted = |polynomial: &[Integer], shift: usize| {
        let mut row = vec![Integer::new(); shift];
        row.extend(polynomial.iter().rev().cloned());
        row.resize(m + n, Integer::new());
        row
    };
    (0..n).map(|shift| shifted(f, shift)).chain((0..m).map(|shift| shifted(g, shift))).collect()
}

/// Res(f, g) by its definition. The tests hold the fast method to it.
#[cfg(test)]
pub(crate) fn resultant(f: &[Integer], g: &[Integer]) -> Integer {
    determinant(matrix(f, g))
}

/// The coefficients of the integer polynomial with these values at 0, 1, 2, ….
fn interpolate(mut values: Vec<Integer>) -> Vec<Integer> {
    let len = values.len();
    for order in 1..len {
        for i in (order..len).rev() {
            // Exact: an integer polynomial has integer divided differences at integers.
            values[i] = Integer::from(&values[i] - &values[i - 1]).div_exact_u(order as u32);
        }
    }
    for node in (0..len).rev() {
        for i in node..len - 1 {
            let product = Integer::from(&values[i + 1] * node);
            values[i] -= product;
        }
    }
    values
}

#[cfg(test)]
mod tests {
    use super::*;

    fn res(f: &[i32], g: &[i32]) -> Integer {
        let big = |values: &[i32]| values.iter().map(|&value| value.into()).collect::<Vec<_>>();
        resultant(&big(f), &big(g))
    }

    #[test]
    fn the_resultant_is_the_product_of_g_over_the_roots_of_f() {
        assert_eq!(res(&[-2, 1], &[-5, 1]), -3);
        assert_eq!(res(&[2, -3, 1], &[1, 0, 0, 1]), 2 * 9);
        assert_eq!(res(&[2, -3, 1], &[-1, 0, 1]), 0);
    }

    #[test]
    fn swapping_changes_the_sign_when_both_degrees_are_odd() {
        assert_eq!(res(&[-2, 1], &[1, 0, 0, 1]), 9);
        assert_eq!(res(&[1, 0, 0, 1], &[-2, 1]), -9);
        assert_eq!(res(&[1, 0, 0, 1], &[2, -3, 1]), 18);
    }

    #[test]
    fn constants_and_zero() {
        assert_eq!(res(&[3], &[1, 2, 5]), 9);
        assert_eq!(res(&[1, 2, 5, 7], &[-2]), -8);
        assert_eq!(res(&[3], &[4]), 1);
        assert_eq!(res(&[0], &[1, 1]), 0);
        assert_eq!(res(&[1, 1], &[0, 0, 0]), 0);
    }

    #[test]
    fn a_vanishing_leading_coefficient_leaves_the_other_as_a_factor() {
        let true_degrees = res(&[-2, 1], &[1, 3]);
        assert_eq!(true_degrees, 7);
        assert_eq!(res(&[-2, 1, 0], &[1, 3]), -3 * 7);
        assert_eq!(res(&[1, 3], &[-2, 1, 0]), 3 * -7);
        assert_eq!(res(&[-2, 1, 0], &[1, 3, 0]), 0);
    }
}

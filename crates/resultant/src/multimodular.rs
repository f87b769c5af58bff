//! The resultant over the integers, from enough images modulo primes.

use pqtri_core::internal::{Cancelled, share_out};
use pqtri_core::{Form, Ratio, Term, Watch};
use rug::Integer;

use crate::chebyshev::parametrization;
use crate::field::Field;
use crate::image::Chart;

/// R(x, y), made homogeneous of degree p + q − 1.
///
/// Formal degrees make every prime and every point usable, so none is skipped.
pub(crate) fn eliminate(ratio: Ratio, watch: &Watch) -> Result<Form<Integer>, Cancelled> {
    let chart = Chart::new(ratio);
    let curve = parametrization(ratio);
    let (fields, modulus) = enough_fields(coefficient_bound(ratio));
    let images = share_out(&fields, |&field| chart.image(field, &curve, watch));
    let images = images.into_iter().collect::<Result<Vec<_>, _>>()?;

    // The Chinese remainder theorem: each weight is 1 modulo its own prime, and 0 modulo the rest.
    let weight = |field: &Field| {
        let others = Integer::from(&modulus / field.prime());
        let [inverse] = field.invert_lanes([field.reduce(&others)]);
        others * field.lift(inverse)
    };
    let weights: Vec<Integer> = fields.iter().map(weight).collect();
    let terms = chart.monomials().enumerate().filter_map(|(place, monomial)| {
        let mut sum = Integer::new();
        for ((field, image), weight) in fields.iter().zip(&images).zip(&weights) {
            sum += weight * field.lift(image[place]);
        }
        let (_, coefficient) = <(Integer, Integer)>::from(sum.div_rem_round_ref(&modulus));
        (coefficient != 0).then_some(Term { coefficient, monomial })
    });
    Ok(Form::new(terms.collect()))
}

/// The fewest fields that tell apart all integers up to `bound` in size, and their primes' product.
fn enough_fields(bound: Integer) -> (Vec<Field>, Integer) {
    let needed = bound * 2;
    let mut fields = Vec::new();
    let mut modulus = Integer::from(1);
    for field in Field::all() {
        fields.push(field);
        modulus *= field.prime();
        if modulus > needed {
            break;
        }
    }
    (fields, modulus)
}

/// No coefficient of R exceeds 9 · 4^(d−1) in size, where d = n − 1 and n = p + q.
///
/// The rows of the Sylvester matrix are sᵏ A and sᵏ B for k < d, where
/// A = x Vₙ − V_p and B = y Vₙ − V_q, in the basis 1, s, …, s^(2d−1). Replace sᵏ
/// by the monic first-kind polynomial Dₖ for k ≥ 1, and the basis by the monic
/// V₁, …, V_{2d}. Both changes are unitriangular, so the determinant stays.
///
/// Now Dₖ Vₘ = V_{m+k} + V_{m−k} with V₋ₘ = −Vₘ. So the row of Dₖ A has x at the
/// places n ± k, and ±1 at p + k and |p − k|. For |x| = 1 its squared length is
/// at most 4 when the places differ. Two coincide only if n − k = p + k or
/// n − k = k − p, each for one k at most, and then it is at most 6. The same holds for B.
///
/// By Hadamard's inequality |R|² ≤ 4^(2d) (6/4)⁴ on the torus |x| = |y| = 1, and
/// by Cauchy's estimate no coefficient exceeds the maximum there.
fn coefficient_bound(ratio: Ratio) -> Integer {
    Integer::from(9) << (2 * (ratio.degree() - 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_modulus_leaves_room_for_both_signs() {
        let half = Field::all().next().unwrap().prime() / 2;
        assert_eq!([half, half + 1].map(|bound| enough_fields(bound.into()).0.len()), [1, 2]);
    }

    /// Builds the rows of the argument, and multiplies their squared lengths.
    #[test]
    fn the_bound_covers_the_hadamard_product_and_is_near_it() {
        for ratio in Ratio::up_to(30) {
            let n = i64::from(ratio.sum());
            let mut product = Integer::from(1);
            for m in [ratio.p(), ratio.q()].map(i64::from) {
                for k in 0..n - 1 {
                    let places =
                        if k == 0 { vec![n, m] } else { vec![n + k, n - k, m + k, (m - k).abs()] };
                    let sizes = (1..2 * n)
                        .map(|place| places.iter().filter(|&&other| other == place).count());
                    product *= sizes.map(|size| size * size).sum::<usize>();
                }
            }
            let square = coefficient_bound(ratio).square();
            assert!(product <= square && square < product * 64, "{ratio}");
        }
    }
}

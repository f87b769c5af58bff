//! f_{p,q} by eliminating the parameter of the Chebyshev curve.
//!
//! With s = 2t = 2 cos θ and Vₖ(s) = sin kθ / sin θ, the curve is
//! a : b : c = V_p : V_q : V_{p+q}, and
//!
//! ```text
//! R(x, y) = Res_s(x V_{p+q} − V_p, y V_{p+q} − V_q) = ± f_{p,q}(x, y, 1).
//! ```
//!
//! [`sylvester`] computes R from its definition and [`resultant`] computes it
//! fast. This engine works on rug. It links no malachite, and knows nothing of
//! the Heron transformation, the multiplicities or the closed formula.

mod bareiss;
mod chebyshev;
mod euclid;
mod field;
mod image;
mod multimodular;
mod newton;
mod sylvester;

use pqtri_core::internal::{Cancelled, Threads};
use pqtri_core::{Cost, Form, Monomial, Ratio, Watch};

pub use rug::Integer;

/// The resultant does not have the shape of ± f_{p,q}.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EliminationError {
    /// The coefficient of b^q c^(p−1), given here, is not ±1.
    #[error("the resultant has {0} for the coefficient that should be 1 or -1")]
    NotUnit(Integer),
    /// A term has this degree, which is above p + q − 1.
    #[error("the resultant has a term of degree {0}, above p + q - 1")]
    DegreeTooHigh(u32),
    /// The work was stopped before there was a resultant.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// Work of fewer seconds than this is done sooner than threads start.
const PARALLEL_SECONDS: f64 = 2e-3;

/// What only our own crates need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    use super::*;

    /// The matrix whose determinant [`sylvester`](super::sylvester()) takes for R(x, y).
    pub fn sylvester_matrix(ratio: Ratio, point: [u32; 2]) -> Vec<Vec<Integer>> {
        sylvester::matrix_at(&chebyshev::parametrization(ratio), point)
    }

    /// [`sylvester`](super::sylvester()), which gives up once `watch` is cancelled.
    pub fn sylvester(ratio: Ratio, watch: &Watch) -> Result<Form<Integer>, EliminationError> {
        let threads = Threads::for_work(sylvester_cost(ratio).seconds > PARALLEL_SECONDS);
        normalise(threads.run(|| sylvester::eliminate(ratio, watch))?, ratio)
    }

    /// [`resultant`](super::resultant), which gives up once `watch` is cancelled.
    pub fn resultant(ratio: Ratio, watch: &Watch) -> Result<Form<Integer>, EliminationError> {
        let threads = Threads::for_work(resultant_cost(ratio).seconds > PARALLEL_SECONDS);
        normalise(threads.run(|| multimodular::eliminate(ratio, watch))?, ratio)
    }
}

/// f_{p,q} from the explicit Sylvester matrix, by fraction-free elimination.
///
/// For degree d it costs O(d⁵) operations on integers of up to O(d²) bits.
///
/// # Errors
/// The determinant is not a form of degree p + q − 1 that can be normalised.
pub fn sylvester(ratio: Ratio) -> Result<Form<Integer>, EliminationError> {
    internal::sylvester(ratio, &Watch::default())
}

/// What [`sylvester`] costs, by a fit to measured times.
pub fn sylvester_cost(ratio: Ratio) -> Cost {
    let n = f64::from(ratio.sum());
    Cost::seconds(2e-5 + 5e-8 * n.powi(5) + 1e-12 * n.powi(8))
}

/// f_{p,q} from the same determinant, by modular evaluation and interpolation.
///
/// For degree d it costs O(d⁵) word operations: O(d) primes, O(d²) points for
/// each, and O(d²) operations at a point. A proved bound fixes the number of primes.
///
/// ```
/// let f = pqtri_resultant::resultant(pqtri_core::Ratio::new(1, 2)?)?;
/// assert_eq!(f.to_string(), "b^2 - a^2 - a*c");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The determinant cannot be normalised by a sign.
pub fn resultant(ratio: Ratio) -> Result<Form<Integer>, EliminationError> {
    internal::resultant(ratio, &Watch::default())
}

/// What [`resultant`] costs, by a fit to measured times.
pub fn resultant_cost(ratio: Ratio) -> Cost {
    let n = f64::from(ratio.sum());
    Cost::seconds(2e-8 * n.powi(3) + 5e-12 * n.powi(5))
}

fn normalise(raw: Form<Integer>, ratio: Ratio) -> Result<Form<Integer>, EliminationError> {
    let unit = raw.coefficient(Monomial::normalising(ratio)).cloned().unwrap_or_default();
    match unit.to_i8() {
        Some(1) => Ok(raw),
        Some(-1) => Ok(raw.map(|coefficient| -coefficient)),
        _ => Err(EliminationError::NotUnit(unit)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_methods_give_the_same_raw_determinant() {
        for ratio in Ratio::up_to(11) {
            let watch = &Watch::default();
            let fast = multimodular::eliminate(ratio, watch).unwrap();
            assert_eq!(Ok(fast), sylvester::eliminate(ratio, watch), "{ratio}");
        }
    }

    #[test]
    fn small_equations_are_the_published_ones() {
        for (p, q, text) in [
            (1, 1, "b - a"),
            (1, 2, "b^2 - a^2 - a*c"),
            (1, 3, "b^3 - a*b^2 - a^2*b + a^3 - a*c^2"),
            (2, 3, "b^4 + b^3*c - 2*a^2*b^2 - a^2*b*c + a^4 - a^2*c^2"),
        ] {
            let ratio = Ratio::new(p, q).unwrap();
            assert_eq!(sylvester(ratio).unwrap().to_string(), text);
            assert_eq!(resultant(ratio).unwrap().to_string(), text);
        }
    }

    /// At s = 2 the curve passes through (p, q, p + q). These need several primes.
    #[test]
    fn large_equations_vanish_on_the_flat_triangle() {
        use rug::ops::Pow;
        for (p, q) in [(1, 55), (22, 35), (29, 27)] {
            let f = resultant(Ratio::new(p, q).unwrap()).unwrap();
            let mut value = Integer::new();
            for term in f.terms() {
                let powers = [p, q, p + q].into_iter().zip(term.monomial.exponents());
                value += powers
                    .fold(term.coefficient.clone(), |x, (side, n)| x * Integer::from(side).pow(n));
            }
            assert_eq!(value, 0, "{p}:{q}");
        }
    }

    #[test]
    fn either_sign_normalises_to_the_same_form() {
        let f = resultant(Ratio::ISOSCELES).unwrap();
        assert_eq!(normalise(f.clone().map(|x| -x), Ratio::ISOSCELES), Ok(f));
    }

    #[test]
    fn a_stray_constant_is_an_error() {
        let doubled = resultant(Ratio::ISOSCELES).unwrap().map(|x| x.abs() * 2);
        assert_eq!(normalise(doubled, Ratio::ISOSCELES), Err(EliminationError::NotUnit(2.into())));
    }
}

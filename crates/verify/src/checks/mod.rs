//! The checks, grouped as the paper is. `catalogue` names them.

pub(crate) mod angle;
pub(crate) mod equation;
pub(crate) mod integers;
pub(crate) mod maps;
pub(crate) mod passages;
pub(crate) mod singularities;
pub(crate) mod sss;
pub(crate) mod transforms;

use pqtri_algebra::Polynomial;
use pqtri_differential::Difference;
use rug::Integer;

use crate::Outcome;

/// Fails with the first monomial at which two forms differ.
fn same_form(what: &str, left: &Polynomial, right: &Polynomial) -> Outcome {
    if left == right {
        return Ok(());
    }
    let difference = Difference::between(&left.clone().into_form(), &right.clone().into_form());
    difference.map_or(Ok(()), |difference| Err(format!("{what}: {difference}")))
}

/// Zero exactly when the points are one point, or one of them is none.
fn cross(x: &[Integer; 3], y: &[Integer; 3]) -> [Integer; 3] {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| Integer::from(&x[i] * &y[j]) - &x[j] * &y[i])
}

/// The linear form with these coefficients.
fn linear(coefficients: [Integer; 3]) -> Polynomial {
    let terms = Polynomial::variables().into_iter().zip(coefficients);
    terms.fold(Polynomial::default(), |sum, (variable, scale)| {
        sum + &(&variable * &Polynomial::constant(scale))
    })
}

fn list(items: impl IntoIterator<Item = impl ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

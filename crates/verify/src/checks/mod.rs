//! The checks, grouped as the paper is. `catalogue` names them.

pub(crate) mod answers;
pub(crate) mod curves;
pub(crate) mod engines;
pub(crate) mod flags;
pub(crate) mod heron;
pub(crate) mod mpfr;
pub(crate) mod singular;
pub(crate) mod triangles;

use fastrand::Rng;
use pqtri_algebra::{Gaussian, Polynomial};
use pqtri_differential::Difference;
use pqtri_geometry::ExactTriangle;
use rug::Rational;

use crate::subject::{Subject, gaussian};
use crate::{Outcome, list};

/// Fails with the first monomial at which two forms differ.
fn same_form(what: &str, left: &Polynomial, right: &Polynomial) -> Outcome {
    if left == right {
        return Ok(());
    }
    let difference = Difference::between(&left.clone().into_form(), &right.clone().into_form());
    difference.map_or(Ok(()), |difference| Err(format!("{what}: {difference}")))
}

fn triangle(subject: &Subject, sides: &[Gaussian; 3]) -> Outcome<ExactTriangle> {
    (subject.triangles.with_sides)(sides)
        .map_err(|error| format!("the sides {}: {error}", list(sides)))
}

/// A fraction that is not an integer, so that it is no root of any monic integer polynomial.
fn random_fraction(rng: &mut Rng) -> Rational {
    let denominator = rng.u32(2..100);
    Rational::from((rng.u32(1..denominator), denominator)) + rng.i32(-4..4)
}

pub(crate) fn discriminant(subject: &Subject, sides: &[Gaussian; 3]) -> Outcome<Gaussian> {
    Ok(gaussian(triangle(subject, sides)?.discriminant()))
}

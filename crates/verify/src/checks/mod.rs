//! The checks, grouped as the paper is. `catalogue` names them.

pub(crate) mod answers;
pub(crate) mod cremona;
pub(crate) mod equation;
pub(crate) mod family;
pub(crate) mod integers;
pub(crate) mod large;
pub(crate) mod laws;
pub(crate) mod maps;
pub(crate) mod output;
pub(crate) mod passages;
pub(crate) mod plane;
pub(crate) mod rational;
pub(crate) mod relations;
pub(crate) mod singularities;
pub(crate) mod sss;
pub(crate) mod transforms;

use fastrand::Rng;
use pqtri_algebra::{Gaussian, Polynomial};
use pqtri_differential::Difference;
use pqtri_geometry::Triangle;
use rug::Rational;

use crate::subject::Subject;
use crate::{Outcome, list};

/// Fails with the first monomial at which two forms differ.
fn same_form(what: &str, left: &Polynomial, right: &Polynomial) -> Outcome {
    if left == right {
        return Ok(());
    }
    let difference = Difference::between(&left.clone().into_form(), &right.clone().into_form());
    difference.map_or(Ok(()), |difference| Err(format!("{what}: {difference}")))
}

fn triangle(subject: &Subject, sides: &[Gaussian; 3]) -> Outcome<Triangle> {
    (subject.triangle)(sides.clone()).map_err(|error| format!("the sides {}: {error}", list(sides)))
}

/// A fraction that is not an integer, so that it is no root of any monic integer polynomial.
fn random_fraction(rng: &mut Rng) -> Rational {
    let denominator = rng.u32(2..100);
    Rational::from((rng.u32(1..denominator), denominator)) + rng.i32(-4..4)
}

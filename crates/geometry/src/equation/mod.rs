//! An equation: whether it is true of some triangles, and of which it is true.

pub(crate) mod angles;
pub(crate) mod general;
pub(crate) mod judge;
mod lines;
pub(crate) mod vanishing;

use pqtri_algebra::Polynomial;

/// A quotient of polynomials. It need not be in lowest terms, and the denominator is never zero.
#[derive(Clone, Debug)]
pub struct Fraction {
    /// Above the bar.
    pub numerator: Polynomial,
    /// Below it.
    pub denominator: Polynomial,
}

impl From<Polynomial> for Fraction {
    fn from(numerator: Polynomial) -> Self {
        Self { numerator, denominator: Polynomial::constant(1) }
    }
}

/// What an equation, or a chain of them, says of the sides.
#[derive(Clone, Debug)]
pub struct Claim {
    /// For each `=`, its left side minus its right side. There is at least one.
    pub links: Vec<Fraction>,
    /// The non-constant polynomials that it divides by, made primitive.
    pub divisors: Vec<Polynomial>,
}

impl Claim {
    /// The polynomial that each link sets to zero, once denominators are cleared.
    pub fn numerators(&self) -> impl ExactSizeIterator<Item = &Polynomial> {
        self.links.iter().map(|link| &link.numerator)
    }

    /// Whether the terms of each link have one degree.
    pub fn is_homogeneous(&self) -> bool {
        self.numerators().all(|numerator| {
            let degree = numerator.degree();
            numerator.terms().all(|(monomial, _)| monomial.degree() == degree)
        })
    }

    /// The place of the first link that is no identity, or else 0.
    pub fn first_proper_link(&self) -> usize {
        self.numerators().position(|numerator| !numerator.is_zero()).unwrap_or(0)
    }
}

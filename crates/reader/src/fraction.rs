//! Quotients of polynomials, the values of expressions.

use pqtri_algebra::Polynomial;
use pqtri_core::Monomial;
use rug::Integer;

use crate::Fault;
use crate::limits::Budget;

/// Not in lowest terms. The denominator is never zero.
#[derive(Clone, Debug)]
pub(crate) struct Fraction {
    pub(crate) numerator: Polynomial,
    pub(crate) denominator: Polynomial,
}

impl From<Polynomial> for Fraction {
    fn from(numerator: Polynomial) -> Self {
        Self { numerator, denominator: Polynomial::constant(1) }
    }
}

impl Fraction {
    pub(crate) fn is_constant(&self) -> bool {
        self.numerator.degree() == 0 && self.denominator.degree() == 0
    }

    pub(crate) fn negated(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }

    pub(crate) fn inverted(self) -> Result<Self, Fault> {
        if self.numerator.is_zero() {
            return Err(Fault::ZeroDivisor);
        }
        Ok(Self { numerator: self.denominator, denominator: self.numerator })
    }

    /// A long sum with few denominators costs no more than its terms.
    pub(crate) fn add(mut self, mut other: Self, budget: &mut Budget) -> Result<Self, Fault> {
        if self.denominator != other.denominator {
            if let Some(cofactor) = budget.divide(&self.denominator, &other.denominator)? {
                other.numerator = budget.mul(&other.numerator, &cofactor)?;
            } else {
                let common = common_term(&self.denominator, &other.denominator);
                let [mine, theirs] =
                    [&self, &other].map(|x| x.denominator.divide(&common).unwrap_or_default());
                other.numerator = budget.mul(&other.numerator, &mine)?;
                self =
                    self.mul(&Self { numerator: theirs.clone(), denominator: theirs }, budget)?;
            }
        }
        self.numerator = budget.add(self.numerator, &other.numerator)?;
        Ok(self)
    }

    pub(crate) fn mul(&self, other: &Self, budget: &mut Budget) -> Result<Self, Fault> {
        let numerator = budget.mul(&self.numerator, &other.numerator)?;
        Ok(Self { numerator, denominator: budget.mul(&self.denominator, &other.denominator)? })
    }

    pub(crate) fn pow(&self, exponent: u32, budget: &mut Budget) -> Result<Self, Fault> {
        let numerator = budget.pow(&self.numerator, exponent)?;
        Ok(Self { numerator, denominator: budget.pow(&self.denominator, exponent)? })
    }
}

/// The greatest single term that divides two non-zero polynomials.
fn common_term(x: &Polynomial, y: &Polynomial) -> Polynomial {
    let (mut exponents, mut content) = ([u32::MAX; 3], Integer::new());
    for (monomial, coefficient) in x.terms().chain(y.terms()) {
        exponents = [0, 1, 2].map(|side| exponents[side].min(monomial.exponents()[side]));
        content.gcd_mut(coefficient);
    }
    [(Monomial::new(exponents), content)].into_iter().collect()
}

//! Quotients of polynomials in the sides, the values in an equation.

use pqtri_algebra::internal::MAX_DIGITS;
use pqtri_algebra::{Polynomial, cost};
use pqtri_core::{Budget, Cost, Monomial};
use pqtri_geometry::internal::{Fraction, Measure};
use rug::{Integer, Rational};

use crate::linear::NO_ROOTS;
use crate::meaning::{Meaning, Meant};
use crate::text::Symbol;
use crate::{Fault, Limits, Notation};

/// The arithmetic of one equation.
pub(crate) struct Fractions<'a> {
    pub(crate) limits: Limits,
    pub(crate) notation: Notation,
    pub(crate) budget: &'a Budget,
    /// The non-constant polynomials that the text divides by, made primitive.
    pub(crate) divisors: Vec<Polynomial>,
    /// Whether it was stopped by the root of a number, which only a tree can hold.
    pub(crate) met_a_root: bool,
}

const NOT_RATIONAL: &str =
    "this is not a side, and the numbers of this equation are rational; the sides are a, b, c";

impl Fractions<'_> {
    fn product(&self, left: Polynomial, right: &Polynomial) -> Meant<Polynomial> {
        if right.degree() == 0 && right.terms().any(|(_, constant)| *constant == 1) {
            return Ok(left);
        }
        self.limits.admit_degree(left.degree() + right.degree())?;
        Ok(left.mul_within(right, self.budget)?)
    }
}

impl Meaning for Fractions<'_> {
    type Value = Fraction;

    fn number(value: Rational) -> Fraction {
        let (above, below) = value.into_numer_denom();
        Fraction {
            numerator: Polynomial::constant(above),
            denominator: Polynomial::constant(below),
        }
    }

    fn name(symbol: Symbol) -> Meant<Fraction> {
        match symbol {
            Symbol::Side(side) => Ok(Polynomial::variable(side).into()),
            Symbol::Measure(measure @ (Measure::Semiperimeter | Measure::Perimeter)) => {
                let [a, b, c] = Polynomial::variables();
                let parts = if measure == Measure::Perimeter { 1 } else { 2 };
                Ok(Fraction { numerator: a + &b + &c, denominator: Polynomial::constant(parts) })
            }
            _ => Err(Fault::syntax(NOT_RATIONAL)),
        }
    }

    fn negate(value: Fraction) -> Fraction {
        Fraction { numerator: -value.numerator, ..value }
    }

    fn is_constant(value: &Fraction) -> bool {
        value.numerator.degree() == 0 && value.denominator.degree() == 0
    }

    fn is_irrational(_: &Fraction) -> bool {
        false
    }

    fn admit_digits(&mut self, digits: &str) -> Meant<usize> {
        self.budget.spend("reading the numbers", digits_cost(digits))?;
        Ok(digits.len() + MAX_DIGITS)
    }

    /// A long sum with few denominators costs no more than its terms.
    fn add(&mut self, mut left: Fraction, mut right: Fraction) -> Meant<Fraction> {
        if left.denominator != right.denominator {
            if let Some(cofactor) =
                left.denominator.quotient_within(&right.denominator, self.budget)?
            {
                right.numerator = self.product(right.numerator, &cofactor)?;
            } else {
                let common = common_term(&left.denominator, &right.denominator);
                let only_left = left.denominator.divide(&common).unwrap_or_default();
                let only_right = right.denominator.divide(&common).unwrap_or_default();
                right.numerator = self.product(right.numerator, &only_left)?;
                left = self.multiply(
                    left,
                    Fraction { numerator: only_right.clone(), denominator: only_right },
                )?;
            }
        }
        Ok(Fraction {
            numerator: left.numerator.add_within(&right.numerator, self.budget)?,
            ..left
        })
    }

    fn multiply(&mut self, left: Fraction, right: Fraction) -> Meant<Fraction> {
        let numerator = self.product(left.numerator, &right.numerator)?;
        Ok(Fraction { numerator, denominator: self.product(left.denominator, &right.denominator)? })
    }

    /// What it divides by is remembered for the verdict.
    fn invert(&mut self, value: Fraction) -> Meant<Fraction> {
        if value.numerator.is_zero() {
            return Err(Fault::ZeroDivisor);
        }
        if value.numerator.degree() > 0 {
            self.divisors.push(value.numerator.clone().primitive());
        }
        Ok(Fraction { numerator: value.denominator, denominator: value.numerator })
    }

    fn power(&mut self, base: Fraction, exponent: Integer) -> Meant<Fraction> {
        let exponent = self.limits.admit_degree(exponent)?;
        let raised = |part: Polynomial| -> Meant<Polynomial> {
            self.limits.admit_degree(u64::from(part.degree()) * u64::from(exponent))?;
            Ok(part.pow_within(exponent, self.budget)?)
        };
        Ok(Fraction { numerator: raised(base.numerator)?, denominator: raised(base.denominator)? })
    }

    fn root(&mut self, square: Fraction) -> Meant<Fraction> {
        self.met_a_root = Self::is_constant(&square);
        Err(Fault::syntax(if self.met_a_root { NOT_RATIONAL } else { NO_ROOTS }))
    }

    fn in_degrees(&mut self, _: Fraction) -> Meant<Fraction> {
        Err(Fault::syntax(NOT_RATIONAL))
    }

    fn stands_above_the_bar(&self, _: &Fraction) -> bool {
        self.notation == Notation::Singular
    }
}

/// A decimal is a fraction to reduce, and an exponent a power of ten besides.
fn digits_cost(digits: &str) -> Cost {
    let bits = 3.4 * digits.len() as f64;
    Cost::seconds(match (digits.contains(['e', 'E']), digits.contains('.')) {
        (true, _) => cost::gcd(bits) + 1e-4,
        (_, true) => cost::gcd(bits),
        _ => cost::product(bits, bits),
    })
}

/// The greatest single term that divides two non-zero polynomials.
fn common_term(x: &Polynomial, y: &Polynomial) -> Polynomial {
    let mut exponents = [u32::MAX; 3];
    let mut content = Integer::new();
    for (monomial, coefficient) in x.terms().chain(y.terms()) {
        exponents = [0, 1, 2].map(|side| exponents[side].min(monomial.exponents()[side]));
        content.gcd_mut(coefficient);
    }
    Polynomial::term(Monomial::new(exponents), content)
}

//! Expressions in any quantities, kept as they were written. Only their numbers are worked out.

use pqtri_algebra::{ComplexSurd, Surd};
use pqtri_core::{Budget, Cost};
use pqtri_geometry::internal::{AngleSum, Expression, Function, Measure};
use rug::{Integer, Rational};

use crate::error::Located;
use crate::linear::angle_sum;
use crate::linear::{Linear, NO_ROOTS, Quotient};
use crate::meaning::{Meaning, Meant};
use crate::text::{Symbol, Token, Tokens};
use crate::{Fault, Limits, parse};

/// The arithmetic of one text.
pub(crate) struct Trees<'a> {
    pub(crate) limits: Limits,
    pub(crate) budget: &'a Budget,
}

const SECONDS_PER_NODE: f64 = 1e-6;

/// Without a degree sign, a smaller number in the angle of a function may be meant in radians.
pub(crate) const LEAST_BARE_DEGREES: u32 = 7;

/// The greatest multiple of an angle in a function. No limit lifts it, so that the frequencies fit in their type.
const MOST_MULTIPLE: u32 = 1_000_000_000;

const NO_BARE_ANGLES: &str = "an angle stands among lengths only within sin, cos and their kin. A side is a small letter \
                              a, b, c, or a segment with two ends, such as BC or |BC|";

pub(crate) const NOT_REAL: &str = "the sides of an ordinary triangle are real";

impl Trees<'_> {
    fn numbers(&self) -> Linear<'_> {
        Linear { budget: self.budget }
    }

    fn pay(&self) -> Meant<()> {
        Ok(self.budget.spend("reading this", Cost::seconds(SECONDS_PER_NODE))?)
    }
}

fn constant(number: Surd) -> Quotient {
    ComplexSurd::real(number).into()
}

fn worked_out(value: Meant<Quotient>) -> Meant<Expression> {
    let number = value?.above.constant.as_real().cloned();
    number.map(Expression::Number).ok_or_else(|| Fault::syntax(NOT_REAL))
}

impl Meaning for Trees<'_> {
    type Value = Expression;

    fn number(value: Rational) -> Expression {
        Expression::Number(value.into())
    }

    fn name(symbol: Symbol) -> Meant<Expression> {
        match symbol {
            Symbol::Side(side) => Ok(Expression::Measure(Measure::Side(side))),
            Symbol::Measure(measure) => Ok(Expression::Measure(measure)),
            Symbol::Pi => {
                Err(Fault::syntax("π is read only in an angle, where it stands for 180°"))
            }
            Symbol::Angle(_) => Err(Fault::syntax(NO_BARE_ANGLES)),
            _ => Err(Fault::syntax(NOT_REAL)),
        }
    }

    fn negate(value: Expression) -> Expression {
        match value {
            Expression::Number(number) => Expression::Number(-number),
            other => Expression::Negative(other.into()),
        }
    }

    fn is_constant(value: &Expression) -> bool {
        matches!(value, Expression::Number(_))
    }

    fn is_irrational(value: &Expression) -> bool {
        matches!(value, Expression::Number(number) if number.as_rational().is_none())
    }

    fn admit_digits(&mut self, digits: &str) -> Meant<usize> {
        self.numbers().admit_digits(digits)
    }

    fn add(&mut self, left: Expression, right: Expression) -> Meant<Expression> {
        self.pay()?;
        match (left, right) {
            (Expression::Number(x), Expression::Number(y)) => {
                worked_out(self.numbers().add(constant(x), constant(y)))
            }
            (Expression::Sum(mut terms), right) => {
                terms.push(right);
                Ok(Expression::Sum(terms))
            }
            (left, right) => Ok(Expression::Sum(vec![left, right])),
        }
    }

    fn multiply(&mut self, left: Expression, right: Expression) -> Meant<Expression> {
        self.pay()?;
        match (left, right) {
            (Expression::Number(x), Expression::Number(y)) => {
                worked_out(self.numbers().multiply(constant(x), constant(y)))
            }
            (Expression::Number(one), right) if one == Surd::from(1) => Ok(right),
            (Expression::Product(mut factors), right) => {
                factors.push(right);
                Ok(Expression::Product(factors))
            }
            (left, right) => Ok(Expression::Product(vec![left, right])),
        }
    }

    fn invert(&mut self, value: Expression) -> Meant<Expression> {
        match value {
            Expression::Number(number) => worked_out(self.numbers().invert(constant(number))),
            other => Ok(Expression::Inverse(other.into())),
        }
    }

    fn power(&mut self, base: Expression, exponent: Integer) -> Meant<Expression> {
        match base {
            Expression::Number(number) => {
                worked_out(self.numbers().power(constant(number), exponent))
            }
            other if exponent == 1 => Ok(other),
            other => Ok(Expression::Power(other.into(), self.limits.admit_degree(exponent)?)),
        }
    }

    fn root(&mut self, square: Expression) -> Meant<Expression> {
        match square {
            Expression::Number(number) => worked_out(self.numbers().root(constant(number))),
            _ => Err(Fault::syntax(NO_ROOTS)),
        }
    }

    fn in_degrees(&mut self, _: Expression) -> Meant<Expression> {
        Err(Fault::syntax(NO_BARE_ANGLES))
    }

    fn stands_above_the_bar(&self, _: &Expression) -> bool {
        false
    }

    fn function(
        &mut self,
        function: Function,
        tokens: &Tokens,
        angle: &[Token],
    ) -> Result<Expression, Located> {
        if let Some(token) = angle.iter().find(|token| token.symbol.is_quantity()) {
            return Err(token.refuse(format!(
                "{function} takes an angle, and this is not one. Angles are the capitals A, B, C, or three of them, as in BAC"
            )));
        }
        let list = tokens.with_degree_signs(angle)?;
        let refuse = |message: &str| angle[0].refuse(message);
        let members = parse::chain(tokens, &list, &mut self.numbers())?;
        let sum = angle_sum(&members[0].parts[0]).map_err(|fault| fault.at(angle[0].start))?;
        let AngleSum { multiples, degrees } = &sum;
        if multiples.iter().any(|multiple| *multiple.denom() > 2) {
            return Err(refuse(
                "sin, cos and their kin take only whole multiples of A/2, B/2 and C/2; other fractions of an angle, such as A/3, are not read",
            ));
        }
        if multiples.iter().any(|multiple| multiple.clone().abs() > MOST_MULTIPLE) {
            return Err(refuse(&format!(
                "a multiple of an angle is past the limit of {MOST_MULTIPLE}"
            )));
        }
        let has_unit = list
            .iter()
            .any(|token| matches!(token.symbol, Symbol::Degree | Symbol::Pi | Symbol::Sexagesimal));
        if !has_unit && *degrees != 0 && degrees.clone().abs() < LEAST_BARE_DEGREES {
            return Err(refuse(&format!(
                "is this number in degrees or in radians, or a multiple of an angle? Write {function} 2°, {function}(pi/3) or {function}(2A)"
            )));
        }
        Ok(Expression::Function(function, sum.into()))
    }
}

//! Expressions and conditions as plain text, which the reader takes back with the same meaning.

use std::fmt::{self, Display, Formatter};

use pqtri_core::Side;
use rug::Rational;

use super::clause::Clause;
use super::expression::{AngleSum, Expression};

/// How tightly a text holds together, from the loosest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Sum,
    Product,
    Power,
    Atom,
}

/// An expression, in brackets if it is looser than its place allows.
struct Within<'a>(&'a Expression, Binding);

impl Expression {
    /// Whether it is one term after a minus sign, which may lead a product.
    fn is_signed_term(&self) -> bool {
        match self {
            Self::Number(number) => number.terms().len() == 1 && number.sign().is_lt(),
            other => matches!(other, Self::Negative(_)),
        }
    }

    fn binding(&self) -> Binding {
        match self {
            Self::Number(number) => match number.terms().next() {
                _ if number.terms().len() > 1 => Binding::Sum,
                Some((_, coefficient)) if *coefficient < 0 => Binding::Sum,
                Some((radicand, coefficient)) if *radicand == 1 && coefficient.is_integer() => {
                    Binding::Atom
                }
                _ => Binding::Product,
            },
            Self::Sum(_) | Self::Negative(_) => Binding::Sum,
            Self::Product(factors) if factors.first().is_some_and(Self::is_signed_term) => {
                Binding::Sum
            }
            Self::Product(_) | Self::Inverse(_) => Binding::Product,
            Self::Power(..) => Binding::Power,
            Self::Measure(_) | Self::Function(..) => Binding::Atom,
        }
    }
}

impl Display for Within<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(expression, needed) = self;
        match expression.binding() < *needed {
            true => write!(f, "({expression})"),
            false => write!(f, "{expression}"),
        }
    }
}

/// As in `a*cos(A) - 2*R*sin(B/2)^2`.
impl Display for Expression {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(f, "{number}"),
            Self::Measure(measure) => write!(f, "{measure}"),
            Self::Function(function, angle) => write!(f, "{function}({angle})"),
            Self::Sum(terms) => write_sum(f, terms.iter().map(Self::to_string)),
            Self::Product(factors) => {
                for (place, factor) in factors.iter().enumerate() {
                    match factor {
                        _ if place == 0 && factor.is_signed_term() => write!(f, "{factor}")?,
                        _ if place == 0 => write!(f, "{}", Within(factor, Binding::Product))?,
                        Self::Inverse(below) => write!(f, "/{}", Within(below, Binding::Power))?,
                        // After a function, a bar could seem to halve its angle.
                        Self::Number(number)
                            if let Some(share) = number.as_rational()
                                && *share.numer() == 1
                                && !matches!(factors[place - 1], Self::Function(..)) =>
                        {
                            write!(f, "/{}", share.denom())?
                        }
                        _ => write!(f, "*{}", Within(factor, Binding::Product))?,
                    }
                }
                Ok(())
            }
            Self::Negative(inner) => write!(f, "-{}", Within(inner, Binding::Product)),
            Self::Inverse(below) => write!(f, "1/{}", Within(below, Binding::Power)),
            Self::Power(base, exponent) => write!(f, "{}^{exponent}", Within(base, Binding::Atom)),
        }
    }
}

/// Joins terms that carry their own minus signs.
fn write_sum(f: &mut Formatter<'_>, mut terms: impl Iterator<Item = String>) -> fmt::Result {
    f.write_str(terms.next().as_deref().unwrap_or("0"))?;
    terms.try_for_each(|term| match term.strip_prefix('-') {
        Some(size) => write!(f, " - {size}"),
        None => write!(f, " + {term}"),
    })
}

/// As in `3A/2 - B + 30°`.
impl Display for AngleSum {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let term = |(side, multiple): (Side, &Rational)| {
            let above = match multiple.numer().to_i8() {
                Some(0) => return None,
                Some(1) => String::new(),
                Some(-1) => "-".into(),
                _ => multiple.numer().to_string(),
            };
            let below = if multiple.is_integer() {
                String::new()
            } else {
                format!("/{}", multiple.denom())
            };
            Some(format!("{above}{}{below}", side.angle()))
        };
        let mut terms = Vec::from_iter(Side::ALL.into_iter().zip(&self.multiples).filter_map(term));
        if terms.is_empty() || self.degrees != 0 {
            terms.push(format!("{}°", self.degrees));
        }
        write_sum(f, terms.into_iter())
    }
}

impl Display for Clause {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Linear(condition) => {
                let [left, right] = condition.members();
                write!(f, "{left} = {right}")
            }
            Self::Proviso(condition) => {
                let [left, right] = condition.members();
                write!(f, "{left} != {right}")
            }
            Self::Values(left, comparison, right) => write!(f, "{left} {comparison} {right}"),
            Self::Angles(AngleSum { multiples, degrees }, comparison) => {
                let first = multiples.iter().find(|multiple| **multiple != 0);
                let (sign, comparison) = match first.is_some_and(Rational::is_negative) {
                    true => (-1, comparison.mirrored()),
                    false => (1, *comparison),
                };
                let multiples = multiples.clone().map(|multiple| multiple * sign);
                let left = AngleSum { multiples, degrees: Rational::new() };
                write!(f, "{left} {comparison} {}°", degrees.clone() * -sign)
            }
            Self::Kind(kind) => write!(f, "{kind}"),
        }
    }
}

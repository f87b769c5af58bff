//! Linear expressions in the sides or the angles, with exact numbers: the values in relations, conditions and lengths.

use pqtri_algebra::internal::{MAX_DIGITS, times_power};
use pqtri_algebra::{ComplexSurd, Surd, cost};
use pqtri_core::{Budget, Cost};
use pqtri_geometry::internal::AngleSum;
use rug::{Integer, Rational};

use crate::Fault;
use crate::meaning::{Meaning, Meant};
use crate::text::Symbol;

/// u x + v y + w z + `constant`, where x, y, z are the three sides or the three angles.
#[derive(Clone, Debug, Default)]
pub(crate) struct Affine {
    pub(crate) coefficients: [ComplexSurd; 3],
    pub(crate) constant: ComplexSurd,
}

/// A quotient such as A/B is no linear expression, but an equation with it may be linear.
///
/// Its parts are boxed, since the parser keeps dozens of values on the stack for each open bracket.
#[derive(Clone, Debug)]
pub(crate) struct Quotient {
    pub(crate) above: Box<Affine>,
    /// Never a constant.
    pub(crate) below: Option<Box<Affine>>,
    /// π counts as 180°, which is right only as long as it is a term and no coefficient.
    has_pi: bool,
    /// Whether its constant has a term with neither π nor a degree sign.
    has_bare_number: bool,
}

/// The arithmetic of one text.
pub(crate) struct Linear<'a> {
    pub(crate) budget: &'a Budget,
}

pub(crate) const NO_ROOTS: &str = "roots of expressions, and roots of roots, are not our subject; what is read is the square root \
                                   of a fraction, such as sqrt(6). Put the root on one side, and square both";

pub(crate) const MIXED_UNITS: &str = "is this number in degrees or in radians? π says radians, but a bare number is in degrees. \
                                      Write 2° for degrees; radians are taken only as multiples of π";

fn not_linear() -> Fault {
    Fault::syntax(
        "this is not linear in the angles A, B, C, as 3A+2B=180 is. The sides are the small letters a, b, c",
    )
}

/// Finding the square factors of a number, counted in operations on small fractions.
/// Trial division goes to the cube root, or to a million.
fn trial_divisions(bits: f64) -> f64 {
    (bits / 3.0).min(20.0).exp2() * (0.01 + bits * 2e-5)
}

impl Affine {
    pub(crate) fn as_number(&self) -> Option<&ComplexSurd> {
        self.coefficients.iter().all(ComplexSurd::is_zero).then_some(&self.constant)
    }

    /// Whether it may be zero or negative, although its three variables are positive.
    pub(crate) fn may_not_be_positive(&self) -> bool {
        self.surds().any(|number| number.sign().is_lt())
    }

    fn map(&self, change: impl Fn(&ComplexSurd) -> ComplexSurd) -> Self {
        Self {
            coefficients: self.coefficients.each_ref().map(&change),
            constant: change(&self.constant),
        }
    }

    fn plus(&self, other: &Self) -> Self {
        let coefficients =
            [0, 1, 2].map(|index| &self.coefficients[index] + &other.coefficients[index]);
        Self { coefficients, constant: &self.constant + &other.constant }
    }

    fn surds(&self) -> impl Iterator<Item = &Surd> {
        self.coefficients.iter().chain([&self.constant]).flat_map(|number| [&number.re, &number.im])
    }

    fn terms(&self) -> f64 {
        self.surds().map(|surd| surd.terms().len() as f64).sum()
    }

    fn bits(&self) -> f64 {
        self.surds().map(Surd::bits).fold(0.0, f64::max)
    }
}

impl From<ComplexSurd> for Quotient {
    fn from(constant: ComplexSurd) -> Self {
        let has_bare_number = !constant.is_zero();
        Self {
            above: Affine { constant, ..Affine::default() }.into(),
            below: None,
            has_pi: false,
            has_bare_number,
        }
    }
}

impl Quotient {
    pub(crate) fn as_number(&self) -> Option<&ComplexSurd> {
        self.above.as_number().filter(|_| self.below.is_none())
    }

    /// Two values may be added or compared, unless one is in radians and the other may be.
    fn admit_beside(&self, other: &Self) -> Meant<()> {
        let is_mixed = |x: &Self, y: &Self| x.has_pi && y.has_bare_number && y.below.is_none();
        match is_mixed(self, other) || is_mixed(other, self) {
            true => Err(Fault::syntax(MIXED_UNITS)),
            false => Ok(()),
        }
    }
}

impl Linear<'_> {
    /// The expression that is zero where the two are equal.
    pub(crate) fn difference(&mut self, left: &Quotient, right: &Quotient) -> Meant<Affine> {
        left.admit_beside(right)?;
        let cleared = |value: &Quotient, other: &Quotient| match &other.below {
            Some(_) if value.has_pi => Err(not_linear()),
            Some(below) => self.product(&value.above, below),
            None => Ok(Affine::clone(&value.above)),
        };
        Ok(cleared(left, right)?.plus(&cleared(right, left)?.map(|number| -number)))
    }

    fn pay(&self, operations: f64, bits: f64) -> Meant<()> {
        let cost = Cost::seconds(operations * (1e-6 + cost::gcd(bits)));
        Ok(self.budget.spend("working out these numbers", cost)?)
    }

    fn product(&self, left: &Affine, right: &Affine) -> Meant<Affine> {
        self.pay(left.terms() * right.terms(), left.bits() + right.bits())?;
        match (left.as_number(), right.as_number()) {
            (Some(factor), _) => Ok(right.map(|number| number * factor)),
            (_, Some(factor)) => Ok(left.map(|number| number * factor)),
            _ => Err(not_linear()),
        }
    }
}

impl Meaning for Linear<'_> {
    type Value = Quotient;

    fn number(value: Rational) -> Quotient {
        ComplexSurd::real(value).into()
    }

    fn name(symbol: Symbol) -> Meant<Quotient> {
        let mut value = Self::number(Rational::new());
        match symbol {
            _ if let Some(doubles) = symbol.in_sides() => {
                value.above.coefficients = doubles.map(|double| ComplexSurd::real((double, 2)))
            }
            Symbol::Angle(side) => value.above.coefficients[side.index()] = ComplexSurd::real(1),
            Symbol::Measure(_) => return Err(not_linear()),
            Symbol::Pi => {
                value =
                    Quotient { has_pi: true, has_bare_number: false, ..Self::number(180.into()) }
            }
            _ => value.above.constant.im = 1.into(),
        }
        Ok(value)
    }

    fn negate(value: Quotient) -> Quotient {
        Quotient { above: value.above.map(|number| -number).into(), ..value }
    }

    fn is_constant(value: &Quotient) -> bool {
        value.as_number().is_some()
    }

    fn is_irrational(value: &Quotient) -> bool {
        value.has_pi || value.above.constant.re.as_rational().is_none()
    }

    fn admit_digits(&mut self, _: &str) -> Meant<usize> {
        self.pay(20.0, 0.0).map(|()| MAX_DIGITS)
    }

    fn add(&mut self, left: Quotient, right: Quotient) -> Meant<Quotient> {
        if left.below.is_some() || right.below.is_some() {
            return Err(not_linear());
        }
        left.admit_beside(&right)?;
        self.pay(left.above.terms() + right.above.terms(), left.above.bits() + right.above.bits())?;
        Ok(Quotient {
            above: left.above.plus(&right.above).into(),
            below: None,
            has_pi: left.has_pi || right.has_pi,
            has_bare_number: left.has_bare_number || right.has_bare_number,
        })
    }

    fn multiply(&mut self, left: Quotient, right: Quotient) -> Meant<Quotient> {
        let is_coefficient =
            |value: &Quotient, of: &Quotient| value.has_pi && (of.has_pi || !Self::is_constant(of));
        if is_coefficient(&left, &right)
            || is_coefficient(&right, &left)
            || (left.below.is_some() && right.below.is_some())
        {
            return Err(not_linear());
        }
        let above = self.product(&left.above, &right.above)?.into();
        Ok(Quotient {
            above,
            below: left.below.or(right.below),
            has_pi: left.has_pi || right.has_pi,
            has_bare_number: left.has_bare_number && right.has_bare_number,
        })
    }

    fn invert(&mut self, value: Quotient) -> Meant<Quotient> {
        if value.has_pi || value.below.is_some() {
            return Err(not_linear());
        }
        let Some(number) = value.as_number() else {
            return Ok(Quotient { below: Some(value.above), ..Self::number(1.into()) });
        };
        let degree = Surd::field_degree(value.above.surds());
        self.pay(4.0 * degree * degree, degree * value.above.bits())?;
        // In `135/2°` the sign belongs to the whole fraction.
        let inverse = Quotient::from(number.inverse().ok_or(Fault::ZeroDivisor)?);
        Ok(Quotient { has_bare_number: value.has_bare_number, ..inverse })
    }

    fn power(&mut self, base: Quotient, exponent: Integer) -> Meant<Quotient> {
        let exponent =
            exponent.to_u32().ok_or_else(|| Fault::syntax("this exponent is too large"))?;
        let product = |x: &Meant<Quotient>, y: &Meant<Quotient>| {
            Linear { budget: self.budget }.multiply(x.clone()?, y.clone()?)
        };
        times_power(Ok(Self::number(1.into())), &Ok(base), exponent, &product)
    }

    fn root(&mut self, square: Quotient) -> Meant<Quotient> {
        let rational = square
            .as_number()
            .filter(|_| !square.has_pi)
            .and_then(|number| number.as_real()?.as_rational());
        let rational = rational.ok_or_else(|| Fault::syntax(NO_ROOTS))?;
        self.pay(trial_divisions(square.above.bits()), 0.0)?;
        let root = Surd::sqrt(&rational.clone().abs()).ok_or_else(|| {
            Fault::syntax(
                "without its square factors, the number under this root is past the limit of 10^18",
            )
        })?;
        Ok(if *rational < 0 {
            ComplexSurd { re: Surd::default(), im: root }
        } else {
            ComplexSurd::real(root)
        }
        .into())
    }

    fn in_degrees(&mut self, value: Quotient) -> Meant<Quotient> {
        if value.has_pi {
            Err(Fault::syntax("π stands for 180°, so it takes no degree sign"))
        } else {
            Ok(Quotient { has_bare_number: false, ..value })
        }
    }

    fn stands_above_the_bar(&self, factor: &Quotient) -> bool {
        factor.has_pi || !Self::is_constant(factor)
    }
}

pub(crate) const NO_QUOTIENT: &str =
    "an angle is not divided by an angle here; what is read is a sum such as 2A - B + 30°";

/// A value as a sum of angles.
pub(crate) fn angle_sum(value: &Quotient) -> Meant<AngleSum> {
    match value.below {
        Some(_) => Err(Fault::syntax(NO_QUOTIENT)),
        None => rational_sum(&value.above),
    }
}

pub(crate) fn rational_sum(expression: &Affine) -> Meant<AngleSum> {
    let rational = |number: &ComplexSurd| {
        let value = number.as_real().and_then(Surd::as_rational).cloned();
        value.ok_or_else(|| {
            Fault::syntax("the numbers in a relation of the angles must be rational")
        })
    };
    let [u, v, w] = expression.coefficients.each_ref().map(rational);
    Ok(AngleSum { multiples: [u?, v?, w?], degrees: rational(&expression.constant)? })
}

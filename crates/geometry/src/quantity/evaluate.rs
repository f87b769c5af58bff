//! What each quantity is, in terms of the circumradius and of sines.

use pqtri_algebra::Surd;
use pqtri_core::Side;
use pqtri_core::internal::Budgeted;

use super::expression::{AngleSum, Expression, Function, Measure};

/// Some kind of values, in which an [`Expression`] can be worked out.
pub(crate) trait Arithmetic {
    type Value: Clone;

    fn number(&self, number: &Surd) -> Self::Value;
    fn circumradius(&self) -> Self::Value;
    fn sine(&self, angle: &AngleSum) -> Self::Value;
    fn add(&self, x: &Self::Value, y: &Self::Value) -> Budgeted<Self::Value>;
    fn multiply(&self, x: &Self::Value, y: &Self::Value) -> Budgeted<Self::Value>;
    fn invert(&mut self, x: Self::Value) -> Self::Value;

    /// A measure that is at hand without the angles.
    fn given(&self, _: Measure) -> Option<Self::Value> {
        None
    }
}

impl Measure {
    /// The measure is a whole number, times a power of R, times the sines of some angles.
    fn formula(self) -> (u32, u32, Vec<AngleSum>) {
        let cosine_of_half = |side| AngleSum::half_of(side).plus_right_angle();
        match self {
            Self::Circumradius => (1, 1, Vec::new()),
            Self::Side(side) => (2, 1, vec![AngleSum::of(side)]),
            Self::Height(side) => (2, 1, side.others().map(AngleSum::of).into()),
            Self::Area => (2, 2, Side::ALL.map(AngleSum::of).into()),
            Self::Semiperimeter => (4, 1, Side::ALL.map(cosine_of_half).into()),
            Self::Perimeter => (8, 1, Side::ALL.map(cosine_of_half).into()),
            Self::Inradius => (4, 1, Side::ALL.map(AngleSum::half_of).into()),
            Self::Exradius(side) => {
                let [second, third] = side.others().map(cosine_of_half);
                (4, 1, vec![AngleSum::half_of(side), second, third])
            }
        }
    }

    pub(crate) fn evaluate<A: Arithmetic>(self, values: &A) -> Budgeted<A::Value> {
        if let Some(value) = values.given(self) {
            return Ok(value);
        }
        let (whole, power, angles) = self.formula();
        let mut product = values.number(&whole.into());
        for _ in 0..power {
            product = values.multiply(&product, &values.circumradius())?;
        }
        angles
            .iter()
            .try_fold(product, |product, angle| values.multiply(&product, &values.sine(angle)))
    }
}

impl Function {
    fn evaluate<A: Arithmetic>(self, angle: &AngleSum, values: &mut A) -> Budgeted<A::Value> {
        let (sine, cosine) = (values.sine(angle), values.sine(&angle.plus_right_angle()));
        let (above, below) = match self {
            Self::Sin => return Ok(sine),
            Self::Cos => return Ok(cosine),
            Self::Sec => return Ok(values.invert(cosine)),
            Self::Csc => return Ok(values.invert(sine)),
            Self::Tan => (sine, cosine),
            Self::Cot => (cosine, sine),
        };
        let inverse = values.invert(below);
        values.multiply(&above, &inverse)
    }
}

impl Expression {
    pub(crate) fn evaluate<A: Arithmetic>(&self, values: &mut A) -> Budgeted<A::Value> {
        match self {
            Self::Number(number) => Ok(values.number(number)),
            Self::Measure(measure) => measure.evaluate(values),
            Self::Function(function, angle) => function.evaluate(angle, values),
            Self::Sum(terms) => combine(terms, values, 0, A::add),
            Self::Product(factors) => combine(factors, values, 1, A::multiply),
            Self::Negative(inner) => {
                let inner = inner.evaluate(values)?;
                values.multiply(&inner, &values.number(&(-1).into()))
            }
            Self::Inverse(below) => below.evaluate(values).map(|below| values.invert(below)),
            Self::Power(base, exponent) => power(&base.evaluate(values)?, *exponent, values),
        }
    }
}

type Operation<A, V> = fn(&A, &V, &V) -> Budgeted<V>;

fn combine<A: Arithmetic>(
    parts: &[Expression],
    values: &mut A,
    of_none: u32,
    operation: Operation<A, A::Value>,
) -> Budgeted<A::Value> {
    let Some((first, others)) = parts.split_first() else {
        return Ok(values.number(&of_none.into()));
    };
    let mut result = first.evaluate(values)?;
    for part in others {
        let next = part.evaluate(values)?;
        result = operation(values, &result, &next)?;
    }
    Ok(result)
}

/// By squaring.
fn power<A: Arithmetic>(base: &A::Value, exponent: u32, values: &A) -> Budgeted<A::Value> {
    match exponent {
        0 => Ok(values.number(&1.into())),
        1 => Ok(base.clone()),
        _ => {
            let half = power(base, exponent / 2, values)?;
            let square = values.multiply(&half, &half)?;
            if exponent % 2 == 1 { values.multiply(&square, base) } else { Ok(square) }
        }
    }
}

//! An equation or an inequality in any quantities, and how it depends on the size of a triangle.

use std::cmp::Ordering;

use rug::Float;
use rug::float::Constant;
use rug::ops::Pow;

use super::expression::Expression;
use super::figure::Figure;
use super::numbers::{is_huge, is_zero, precision};
use crate::Outcome;

/// How an expression should compare with zero.
#[derive(Clone, Debug)]
pub(crate) struct Condition {
    pub(crate) difference: Expression,
    signs: &'static [Ordering],
}

/// An expression that grows as u λ^j + v λ^k with the size λ of a triangle.
pub(crate) struct TwoDegrees<'a> {
    expression: &'a Expression,
    degrees: [i32; 2],
}

/// The degrees that are tried.
const DEGREES: std::ops::RangeInclusive<i32> = -2..=6;

/// A triangle that has no relation, at a size with nothing special about it.
pub(crate) fn unrelated() -> Figure {
    let constants = [Constant::Catalan, Constant::Euler, Constant::Log2];
    Figure::of_sides(constants.map(|constant| Float::with_val(precision(0, 0), constant)))
}

impl Condition {
    /// Reads one comparison, `acute` or `obtuse`.
    pub(crate) fn read(text: &str) -> Outcome<Self> {
        use Ordering::{Equal, Greater, Less};
        let text = match text {
            "acute" => "cos(A)cos(B)cos(C)>0",
            "obtuse" => "cos(A)cos(B)cos(C)<0",
            other => other,
        };
        let comparisons: [(&str, &'static [Ordering]); 6] = [
            ("!=", &[Less, Greater]),
            ("<=", &[Less, Equal]),
            (">=", &[Equal, Greater]),
            ("<", &[Less]),
            (">", &[Greater]),
            ("=", &[Equal]),
        ];
        let parted =
            comparisons.into_iter().find_map(|(sign, signs)| Some((text.split_once(sign)?, signs)));
        let ((left, right), signs) = parted.ok_or_else(|| format!("{text:?} is no condition"))?;
        Ok(Self {
            difference: Expression::of('-', Expression::read(left)?, Expression::read(right)?),
            signs,
        })
    }

    pub(crate) fn is_equation(&self) -> bool {
        self.signs == [Ordering::Equal]
    }

    /// Whether it is a linear relation of the angles.
    pub(crate) fn is_relation(&self) -> bool {
        self.is_equation() && self.difference.is_angle()
    }

    pub(crate) fn is_linear(&self) -> bool {
        self.is_equation() && self.difference.degree() == Some(1)
    }

    pub(crate) fn holds(&self, figure: &Figure) -> bool {
        let value = self.difference.value(figure);
        let sign = if is_zero(&value) { Some(Ordering::Equal) } else { value.cmp0() };
        !is_huge(&value) && sign.is_some_and(|sign| self.signs.contains(&sign))
    }

    /// Whether it says the same as another, up to a factor that is a number or a product of sides.
    pub(crate) fn says_the_same(&self, other: &Self) -> bool {
        let first = unrelated();
        let [a, b, c] = first.sides.clone();
        let second = Figure::of_sides([c * 3u32, a * 2u32, b * 5u32]);
        let [x, y] =
            [&first, &second].map(|figure| [self, other].map(|one| one.difference.value(figure)));
        if is_zero(&x[0]) || is_zero(&x[1]) {
            return is_zero(&x[0]) && is_zero(&x[1]);
        }
        let factor = |sides: [i32; 3], figure: &Figure| {
            (0..3).fold(Float::with_val(figure.bits(), 1), |product, side| {
                product * figure.sides[side].clone().pow(sides[side])
            })
        };
        let is_multiple = itertools::iproduct!(-1..=1, -1..=1, -1..=1).any(|(i, j, k)| {
            let [u, v] = [&first, &second].map(|figure| factor([i, j, k], figure));
            is_zero(&(x[0].clone() * &y[1] * u - y[0].clone() * &x[1] * v))
        });
        is_multiple
            && self.holds(&first) == other.holds(&first)
            && self.signs.len() == other.signs.len()
            && self.is_equation() == other.is_equation()
    }
}

/// Its values on a triangle, at once, twice and three times its size.
fn at_sizes<const N: usize>(expression: &Expression, figure: &Figure) -> [Float; N] {
    std::array::from_fn(|step| expression.value(&figure.scaled(&Float::with_val(8, step + 1))))
}

/// The degree of an expression whose terms all have the same.
pub(crate) fn homogeneous_degree(expression: &Expression) -> Option<i32> {
    let [once, twice] = at_sizes(expression, &unrelated());
    DEGREES.clone().find(|&degree| is_zero(&((once.clone() << degree) - &twice)))
}

impl<'a> TwoDegrees<'a> {
    /// The expression must not be homogeneous.
    pub(crate) fn of(expression: &'a Expression) -> Outcome<Self> {
        let figure = &unrelated();
        let [.., thrice] = at_sizes::<3>(expression, figure);
        let three = Float::with_val(figure.bits(), 3);
        let fits = |candidate: &Self| {
            let terms = candidate.parts(figure).into_iter().zip(candidate.degrees);
            is_zero(&terms.fold(-thrice.clone(), |sum, (part, degree)| {
                sum + part * three.clone().pow(degree)
            }))
        };
        let pairs = DEGREES.flat_map(|k| (*DEGREES.start()..k).map(move |j| [j, k]));
        let mut candidates = pairs.map(|degrees| Self { expression, degrees });
        candidates
            .find(fits)
            .ok_or_else(|| "the second route takes no more than two degrees".into())
    }

    /// u and v.
    pub(crate) fn parts(&self, figure: &Figure) -> [Float; 2] {
        let ([once, twice], [j, k]) = (at_sizes(self.expression, figure), self.degrees);
        let v = (twice - (once.clone() << j)) / (2f64.powi(k) - 2f64.powi(j));
        [once - &v, v]
    }

    /// The size at which it is zero, if there is one.
    pub(crate) fn size(&self, figure: &Figure) -> Option<Float> {
        let ([u, v], [j, k]) = (self.parts(figure), self.degrees);
        Some(-u / v).filter(|power| *power > 0).map(|power| power.root((k - j) as u32))
    }
}

#[test]
fn conditions_are_told_apart() {
    let same = |x, y| Condition::read(x).unwrap().says_the_same(&Condition::read(y).unwrap());
    assert!(same("a/b=3/4", "4*a=3*b") && same("90°<C", "C>90°") && same("area=r*s", "1=1"));
    assert!(
        !same("a=3", "a=4") && !same("a<b", "a>b") && !same("a<b", "a<=b") && !same("a=b", "a<b")
    );
}

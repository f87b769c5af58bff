//! The angles and the area of a triangle, as decimals with every digit right.
//!
//! Signs and zeros are decided exactly. Only sizes go through intervals.

use std::cmp::Ordering;
use std::fmt;

use pqtri_algebra::Gaussian;
use pqtri_core::Side;
use rug::Rational;

use crate::interval::Interval;
use crate::{Decimal, Digits, Triangle, discriminant};

/// A complex number with each part correctly rounded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ComplexDecimal {
    /// The real part.
    pub re: Decimal,
    /// The imaginary part.
    pub im: Decimal,
}

/// An angle, with its real part in (−π, π].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Angle {
    /// In radians.
    pub radians: ComplexDecimal,
    /// In degrees.
    pub degrees: ComplexDecimal,
}

/// The angles and the area, for the principal value of √Δ.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Measures {
    /// α, β and γ.
    pub angles: [Angle; 3],
    /// √Δ / 4, which equals ½ bc sin α.
    pub area: ComplexDecimal,
}

impl Triangle {
    /// The angles and the area, each part rounded to `digits` significant digits.
    pub fn measure(&self, digits: Digits) -> Measures {
        let delta = discriminant(self.sides());
        Measures {
            angles: Side::ALL.map(|side| {
                angle(
                    &self.cosine(side),
                    signs_times_root(&self.sine_over_root(side), &delta),
                    digits,
                )
            }),
            area: square_root(&(delta * Gaussian::real((1, 16))), digits),
        }
    }
}

/// The angle x + iy with this cosine, and these signs in the parts of its sine.
///
/// With A = (|w+1| + |w−1|) / 2 for the cosine w, cos x = Re w / A and cosh y = A.
/// The signs follow from sin(x + iy) = sin x cosh y + i cos x sinh y and
/// Im w = −sin x sinh y.
fn angle(cosine: &Gaussian, [sine_re, sine_im]: [Ordering; 2], digits: Digits) -> Angle {
    let signs = match sine_re {
        Ordering::Equal if cosine.re > 0 => [Ordering::Equal, sine_im],
        Ordering::Equal => [Ordering::Greater, sine_im.reverse()],
        _ => [sine_re, product(sine_re, cosine.im.cmp0()).reverse()],
    };
    let cosh = |precision| {
        let [left, right] = [1, -1].map(|end| {
            Interval::exact(precision, &((cosine + Gaussian::real(end)).norm() / 4)).sqrt()
        });
        left.add(&right)
    };
    let radians = |part, precision| match part {
        Part::Real => Interval::exact(precision, &cosine.re).div(&cosh(precision)).acos(),
        Part::Imaginary => cosh(precision).acosh(),
    };
    let degree = |precision| Interval::pi(precision).div(&Interval::new(precision, 180, 180));
    Angle {
        radians: round(cosine, signs, digits, radians),
        degrees: round(cosine, signs, digits, |part, precision| {
            radians(part, precision).div(&degree(precision))
        }),
    }
}

/// The principal square root, whose parts have the sizes √((|z| ± Re z) / 2).
fn square_root(z: &Gaussian, digits: Digits) -> ComplexDecimal {
    round(z, signs_times_root(&Gaussian::real(1), z), digits, |part, precision| {
        let half = z.re.clone() / if part == Part::Real { 2 } else { -2 };
        Interval::exact(precision, &(z.norm() / 4))
            .sqrt()
            .add(&Interval::exact(precision, &half))
            .sqrt()
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Real,
    Imaginary,
}

/// Rounds a function of `input` whose parts have known signs, and sizes that can be enclosed.
fn round(
    input: &Gaussian,
    signs: [Ordering; 2],
    digits: Digits,
    size: impl Fn(Part, u32) -> Interval,
) -> ComplexDecimal {
    let bits = |x: &Rational| x.numer().significant_bits() + x.denom().significant_bits();
    let [re, im] = [Part::Real, Part::Imaginary].map(|part| {
        let size = || {
            Decimal::enclosed(digits, bits(&input.re) + bits(&input.im), |precision| {
                size(part, precision)
            })
        };
        match signs[part as usize] {
            Ordering::Less => size().negated(),
            Ordering::Equal => Decimal::zero(),
            Ordering::Greater => size(),
        }
    });
    ComplexDecimal { re, im }
}

/// The exact signs of both parts of `factor` · √z, for the principal root.
///
/// That root is a positive multiple of |z| + z, or of i for negative z.
fn signs_times_root(factor: &Gaussian, z: &Gaussian) -> [Ordering; 2] {
    if z.as_real().is_some_and(|z| *z < 0) {
        return [factor.im.cmp0().reverse(), factor.re.cmp0()];
    }
    let rest = factor * z;
    [(&factor.re, rest.re), (&factor.im, rest.im)].map(|(x, y)| {
        // x |z| + y has the sign of x |x| |z|² + y |y|.
        (x.clone().abs() * x * z.norm() + y.clone().abs() * y).cmp0()
    })
}

fn product(x: Ordering, y: Ordering) -> Ordering {
    (x as i8 * y as i8).cmp(&0)
}

/// As in `1.5`, `-2.0i` or `1.5-2.0i`.
impl fmt::Display for ComplexDecimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { re, im } = self;
        f.pad(&match (re.is_zero(), im.is_zero()) {
            (_, true) => re.to_string(),
            (true, false) => format!("{im}i"),
            (false, false) => format!("{re}+{im}i").replace("+-", "-"),
        })
    }
}

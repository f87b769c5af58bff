//! The angles and the area of a triangle, as decimals with every digit right.
//!
//! Signs and zeros are decided exactly. Only sizes go through intervals, by formulas in which nothing cancels.

use std::cmp::Ordering;
use std::fmt;

use pqtri_algebra::{ComplexSurd, Surd, cost};
use pqtri_core::{Budget, Cost, OverBudget, Side};

use super::delta;
use crate::numeric::interval::{Interval, function_seconds};
use crate::{Decimal, Digits, ExactTriangle};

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
pub struct MeasuredAngle {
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
    pub angles: [MeasuredAngle; 3],
    /// √Δ / 4, which equals ½ bc sin α.
    pub area: ComplexDecimal,
}

impl ExactTriangle {
    /// The angles and the area, each part rounded to `digits` significant digits.
    ///
    /// # Errors
    /// The digits are past the budget, or a value lies so near a tie that deciding it is.
    pub fn measure(&self, digits: Digits, budget: &Budget) -> Result<Measures, OverBudget> {
        budget.spend("exact arithmetic on these sides", self.arithmetic_cost())?;
        let rounding = Rounding {
            digits,
            budget,
            input_bits: 8.0 * self.bits(),
            field_degree: self.field_degree(),
        };
        let parts = if self.ordinary_excesses().is_some() { 3.0 } else { 6.0 };
        let first_rounds = parts * rounding.angle_seconds(digits.bits().into());
        budget.foresee(format_args!("{digits} digits of this"), Cost::seconds(first_rounds))?;

        let [a, b, c] = &self.whole;
        let delta = delta(&self.whole);
        let over_abc = (a * b * c).conjugate();
        let angle = |side: Side| {
            // The sine is √Δ times the side over 2abc.
            let sine_signs = signs_times_root(&(&self.whole[side.index()] * &over_abc), &delta);
            let [above, below] = self.cosine_fraction(side);
            rounding
                .angle(&Cosine { value: above * below.conjugate(), one: below.norm() }, sine_signs)
        };
        let angles = [angle(Side::A)?, angle(Side::B)?, angle(Side::C)?];
        let area = rounding.square_root(&delta, &(self.scale.clone().square() * 4u32).into())?;
        Ok(Measures { angles, area })
    }
}

struct Rounding<'a> {
    digits: Digits,
    budget: &'a Budget,
    input_bits: f64,
    field_degree: f64,
}

impl Rounding<'_> {
    /// The angle x + iy with this cosine, and these signs in the parts of its sine.
    fn angle(
        &self,
        cosine: &Cosine,
        sine_signs: [Ordering; 2],
    ) -> Result<MeasuredAngle, OverBudget> {
        let [re_sign, im_sign] = cosine.signs_of_angle(sine_signs);
        let [re, re_degrees] = self.in_both_units(re_sign, |bits| cosine.size_of_x(bits))?;
        let [im, im_degrees] = self.in_both_units(im_sign, |bits| cosine.size_of_y(bits))?;
        Ok(MeasuredAngle {
            radians: ComplexDecimal { re, im },
            degrees: ComplexDecimal { re: re_degrees, im: im_degrees },
        })
    }

    /// One part of an angle, in radians and in degrees.
    fn in_both_units(
        &self,
        sign: Ordering,
        radians: impl Fn(u32) -> Interval,
    ) -> Result<[Decimal; 2], OverBudget> {
        let sizes = |precision| {
            let radians = radians(precision);
            [radians.clone(), radians.div(&Interval::degree(precision))]
        };
        self.signed(sign, |bits| self.angle_seconds(bits), sizes)
    }

    /// The principal square root of z over `divisor`. The parts of the root have the sizes √((|z| ± Re z) / 2).
    fn square_root(&self, z: &ComplexSurd, divisor: &Surd) -> Result<ComplexDecimal, OverBudget> {
        let [re_sign, im_sign] = signs_times_root(&ComplexSurd::real(1), z);
        let size = |precision, subtracted: &Surd| {
            let square = gap(precision, subtracted, &z.im).div(&Interval::integer(precision, 2));
            [square.sqrt().div(&Interval::surd(precision, divisor))]
        };
        let seconds = |bits| self.root_seconds(bits);
        let [re] = self.signed(re_sign, seconds, |precision| size(precision, &-&z.re))?;
        let [im] = self.signed(im_sign, seconds, |precision| size(precision, &z.re))?;
        Ok(ComplexDecimal { re, im })
    }

    /// Rounds numbers that have one known sign, and sizes that can be enclosed.
    fn signed<const N: usize>(
        &self,
        sign: Ordering,
        seconds: impl Fn(f64) -> f64,
        sizes: impl Fn(u32) -> [Interval; N],
    ) -> Result<[Decimal; N], OverBudget> {
        let sizes = || Decimal::enclosed(self.digits, self.input_bits, self.budget, seconds, sizes);
        match sign {
            Ordering::Less => Ok(sizes()?.map(Decimal::negated)),
            Ordering::Equal => Ok([(); N].map(|()| Decimal::zero())),
            Ordering::Greater => sizes(),
        }
    }

    fn root_seconds(&self, bits: f64) -> f64 {
        let with_input = bits + self.input_bits / 2.0;
        100.0 * cost::product(bits, bits) + 20.0 * (self.field_degree - 1.0) * cost::gcd(with_input)
    }

    fn angle_seconds(&self, bits: f64) -> f64 {
        function_seconds(bits) + 2.0 * self.root_seconds(bits)
    }
}

/// w = cos(x + iy), as `value` over the positive number `one`.
///
/// With A = (|w+1| + |w−1|) / 2, cos x = Re w / A and cosh y = A. Each of A − 1 and A ± Re w
/// is half a sum of two [`gap`]s.
struct Cosine {
    value: ComplexSurd,
    one: Surd,
}

impl Cosine {
    /// The signs of x and y, by sin(x + iy) = sin x cosh y + i cos x sinh y and Im w = −sin x sinh y.
    fn signs_of_angle(&self, [sine_re, sine_im]: [Ordering; 2]) -> [Ordering; 2] {
        match sine_re {
            Ordering::Equal if self.value.re.sign().is_gt() => [Ordering::Equal, sine_im],
            Ordering::Equal => [Ordering::Greater, sine_im.reverse()],
            _ => [sine_re, product(sine_re, self.value.im.sign()).reverse()],
        }
    }

    /// tan²(x/2) = (A − Re w) / (A + Re w).
    fn size_of_x(&self, precision: u32) -> Interval {
        self.gaps(precision, [1, -1]).angle_from_halves(&self.gaps(precision, [-1, 1]))
    }

    /// sinh² y = (A − 1)(A + 1).
    fn size_of_y(&self, precision: u32) -> Interval {
        let two = Interval::surd(precision, &self.one).times(2);
        let above_one = self.gaps(precision, [1, 1]).div(&two);
        above_one.mul(&above_one.add(&Interval::integer(precision, 2))).sqrt().asinh()
    }

    /// 2A less 1 + Re w and 1 − Re w, each with its sign, all times `one`.
    fn gaps(&self, precision: u32, [first, second]: [i32; 2]) -> Interval {
        let ComplexSurd { re, im } = &self.value;
        let plus = (&self.one + re) * Surd::from(first);
        let minus = (&self.one - re) * Surd::from(second);
        gap(precision, &plus, im).add(&gap(precision, &minus, im))
    }
}

/// √(u² + v²) − u. For positive u it is v² / (√(u² + v²) + u), so nothing cancels.
fn gap(precision: u32, u: &Surd, v: &Surd) -> Interval {
    let (u, v) = (Interval::surd(precision, u), Interval::surd(precision, v));
    let square = v.mul(&v);
    let length = u.mul(&u).add(&square).sqrt();
    if u.low > 0 { square.div(&length.add(&u)) } else { length.sub(&u) }
}

/// The exact signs of both parts of `factor` · √z, for the principal root.
///
/// That root is a positive multiple of |z| + z, or of i for negative z.
fn signs_times_root(factor: &ComplexSurd, z: &ComplexSurd) -> [Ordering; 2] {
    if z.as_real().is_some_and(|z| z.sign().is_lt()) {
        return [factor.im.sign().reverse(), factor.re.sign()];
    }
    let rest = factor * z;
    let norm = z.norm();
    let signed_square = |x: &Surd| x.square() * Surd::from(x.sign() as i32);
    // x |z| + y has the sign of x |x| |z|² + y |y|.
    [(&factor.re, rest.re), (&factor.im, rest.im)]
        .map(|(x, y)| (signed_square(x) * &norm + signed_square(&y)).sign())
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

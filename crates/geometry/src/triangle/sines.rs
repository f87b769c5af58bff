//! A triangle that is given by the sines of its angles. Those angles are rational in degrees, so nothing has to be searched for.

use pqtri_core::{Budget, Labelling, OverBudget, Side};
use rug::Rational;

use crate::numeric::interval::{Interval, function_seconds};
use crate::{
    AngleEquation, Commensurability, ComplexDecimal, Decimal, Digits, MeasuredAngle, Measures,
    SineTriangle,
};

/// What only our own crates need. It is not offered.
#[doc(hidden)]
impl SineTriangle {
    /// The triangle whose sides are `scale` times the sines of these degrees, if its angles are these or their supplements.
    pub fn with_sines(degrees: [Rational; 3], scale: u32) -> Option<Self> {
        let acute = degrees.map(|angle| (180u32 - angle.clone()).min(angle));
        let with_obtuse = |side: Side| {
            let mut angles = acute.clone();
            angles[side.index()] = 180u32 - angles[side.index()].clone();
            angles
        };
        let mut choices = [acute.clone()].into_iter().chain(Side::ALL.map(with_obtuse));
        let degrees = choices.find(|angles| angles.iter().sum::<Rational>() == 180)?;
        (scale > 0 && acute.iter().all(Rational::is_positive)).then_some(Self { degrees, scale })
    }

    /// The sides, the angles and the area, each correctly rounded.
    pub fn measure(
        &self,
        digits: Digits,
        budget: &Budget,
    ) -> Result<([Decimal; 3], Measures), OverBudget> {
        let input_bits =
            self.degrees.iter().map(|angle| f64::from(angle.denom().significant_bits())).sum();
        let seconds = |bits| 3.0 * function_seconds(bits);
        let enclose = |bits| {
            let sines = self
                .degrees
                .each_ref()
                .map(|angle| Interval::sine(bits, &(angle.clone() / 180u32)));
            let [a, b, c] = sines.each_ref().map(|sine| sine.times(self.scale));
            let area = a.mul(&b).mul(&sines[2]).div(&Interval::integer(bits, 2));
            let [x, y, z] =
                self.degrees.each_ref().map(|angle| Interval::surd(bits, &angle.clone().into()));
            let [u, v, w] = [&x, &y, &z].map(|angle| angle.mul(&Interval::degree(bits)));
            [a, b, c, area, u, x, v, y, w, z]
        };
        let [a, b, c, area, u, x, v, y, w, z] =
            Decimal::enclosed(digits, input_bits, budget, seconds, enclose)?;
        let real = |re| ComplexDecimal { re, im: Decimal::zero() };
        let angles = [[u, x], [v, y], [w, z]].map(|[radians, degrees]| MeasuredAngle {
            radians: real(radians),
            degrees: real(degrees),
        });
        Ok(([a, b, c], Measures { angles, area: real(area) }))
    }

    /// The three ratios, and then the three angles.
    pub fn commensurability(&self) -> Result<Commensurability, OverBudget> {
        let ratio = |pair: Labelling| {
            let [alpha, beta, _] = pair.sides().map(|side| self.degrees[side.index()].clone());
            AngleEquation {
                coefficients: pair.apply([beta, -alpha, Rational::new()]),
                degrees: Rational::new(),
            }
        };
        let size = |side: Side| AngleEquation {
            coefficients: side.unit(),
            degrees: self.degrees[side.index()].clone(),
        };
        let mut relations = Vec::new();
        for equation in Labelling::PAIRS.map(ratio).into_iter().chain(Side::ALL.map(size)) {
            relations.extend(equation.normal_form().map_err(OverBudget::for_good)?);
        }
        Ok(Commensurability::of(relations))
    }
}

//! Solves linear conditions along the angles, in floating point. It sees roots very near a flat triangle too.
//!
//! The sides are a size times the three sines. So two linear conditions leave one combination of
//! sines to vanish, which is monotone between the zeros of its derivative.

use rug::Float;
use rug::float::Constant;

use super::expression::Expression;
use super::figure::{Figure, Lengths};
use super::law::{Known, Law, radians, sine};
use super::numbers::is_zero;

/// The precision of a search, which Newton's method then raises.
const ROUGH: u32 = 128;

/// Each angle moves by less than 180° along the whole range, so this many samples see every turn.
const SAMPLES: u32 = 64;

/// `weights` · (a, b, c) = `constant`.
#[derive(Clone)]
pub(crate) struct SideCondition {
    pub(crate) weights: Lengths,
    pub(crate) constant: Float,
}

impl SideCondition {
    /// The condition that a linear expression vanishes.
    pub(crate) fn of(expression: &Expression, bits: u32) -> Self {
        let at = |side: usize| {
            expression.value(&Figure::of_sides(
                [0, 1, 2].map(|other| Float::with_val(bits, u32::from(other == side))),
            ))
        };
        let constant = -expression.constant(bits).re;
        Self { weights: [0, 1, 2].map(|side| at(side) + &constant), constant }
    }

    /// The side and its length, if it gives just that.
    pub(crate) fn as_length(&self) -> Option<(usize, Float)> {
        let [side] = Vec::from_iter((0..3).filter(|&side| !is_zero(&self.weights[side])))[..]
        else {
            return None;
        };
        Some((side, self.constant.clone() / &self.weights[side]))
    }

    /// The triangle of these sines that meets it, if its size is positive.
    fn scaled(&self, sines: Lengths) -> Option<Lengths> {
        let left = dot(&self.weights, &sines);
        let size = self.constant.clone() / &left;
        (!is_zero(&left) && size > 0).then(|| sines.map(|sine| sine * &size))
    }

    fn holds(&self, sides: &Lengths) -> bool {
        is_zero(&(dot(&self.weights, sides) - &self.constant))
    }
}

fn dot(x: &Lengths, y: &Lengths) -> Float {
    x[0].clone() * &y[0] + &x[1] * &y[1] + &x[2] * &y[2]
}

/// The triangles that meet all the conditions, of which `size` is one with a constant.
/// It is `None` if the conditions are too few.
pub(crate) fn triangles(
    known: &Known,
    size: &SideCondition,
    all: &[SideCondition],
) -> Option<Vec<Lengths>> {
    let bits = size.constant.prec();
    let shapes = match known {
        Known::Shape(_) => vec![known.usual_angles().map(|degrees| sine(&degrees, bits))],
        Known::Curve(law) => {
            let without_size = |other: &SideCondition| {
                [0, 1, 2].map(|side| {
                    size.constant.clone() * &other.weights[side]
                        - &other.constant * &size.weights[side]
                })
            };
            let usual = known.usual_sides(bits);
            let weights =
                all.iter().map(without_size).find(|weights| !is_zero(&dot(weights, &usual)))?;
            let path = Path::new(law, bits);
            path.zeros(&weights).iter().map(|beta| path.sines(beta)).collect()
        }
    };
    let mut found = Vec::from_iter(shapes.into_iter().filter_map(|sines| size.scaled(sines)));
    found.retain(|sides| all.iter().all(|condition| condition.holds(sides)));
    Some(found)
}

/// The triangles of a relation, along β in radians.
pub(crate) struct Path<'a> {
    law: &'a Law,
    pub(crate) ends: [Float; 2],
}

impl<'a> Path<'a> {
    pub(crate) fn new(law: &'a Law, bits: u32) -> Self {
        Self { law, ends: law.ends().map(|degrees| radians(&degrees, bits)) }
    }

    /// A, B and C in radians, in the precision of β.
    pub(crate) fn angles(&self, beta: &Float) -> Lengths {
        let alpha =
            (beta.clone() * self.law.p + radians(&self.law.degrees, beta.prec())) / self.law.q;
        let gamma = Float::with_val(beta.prec(), Constant::Pi) - &alpha - beta;
        self.law.placed([alpha, beta.clone(), gamma])
    }

    fn sines(&self, beta: &Float) -> Lengths {
        self.angles(beta).map(Float::sin)
    }

    /// A combination of the sines, or one of its first two derivatives.
    fn combination(&self, weights: &Lengths, beta: &Float, derivative: u32) -> Float {
        let Law { p, q, .. } = *self.law;
        let slopes = self.law.placed([p, q, -p - q]);
        let mut sum = Float::new(beta.prec());
        for ((angle, slope), weight) in self.angles(beta).into_iter().zip(slopes).zip(weights) {
            let term = match derivative {
                _ if weight.is_zero() => continue,
                0 => angle.sin(),
                1 => angle.cos() * slope / q,
                _ => -angle.sin() * slope / q * slope / q,
            };
            sum += term * weight;
        }
        sum
    }

    /// Where a combination of the sines vanishes, strictly between the ends and in rising order.
    fn zeros(&self, weights: &Lengths) -> Vec<Float> {
        let value = |beta: &Float, derivative| self.combination(weights, beta, derivative);
        let samples = samples(&self.ends);
        let slopes = Vec::from_iter(samples.iter().map(|beta| value(beta, 1) > 0));
        let mut turns = vec![self.ends[0].clone()];
        for cell in (0..samples.len() - 1).filter(|&cell| slopes[cell] != slopes[cell + 1]) {
            turns.push(self.zero_between([&samples[cell], &samples[cell + 1]], weights, 1));
        }
        turns.push(self.ends[1].clone());
        let mut zeros = Vec::new();
        for pair in turns.windows(2) {
            match [value(&pair[0], 0), value(&pair[1], 0)] {
                [left, _] if is_zero(&left) => zeros.push(pair[0].clone()),
                [left, right] if !is_zero(&right) && (left > 0) != (right > 0) => {
                    zeros.push(self.zero_between([&pair[0], &pair[1]], weights, 0))
                }
                _ => {}
            }
        }
        let is_inside = |gap: Float| gap > 0 && !is_zero(&gap);
        zeros.retain(|beta| {
            is_inside(beta.clone() - &self.ends[0]) && is_inside(self.ends[1].clone() - beta)
        });
        zeros
    }

    /// Bisection, and then Newton's method.
    fn zero_between(&self, ends: [&Float; 2], weights: &Lengths, derivative: u32) -> Float {
        let value = |beta: &Float, derivative| self.combination(weights, beta, derivative);
        let is_falling = value(ends[0], derivative) > 0;
        let [mut low, mut high] = ends.map(|end| Float::with_val(ROUGH, end));
        for _ in 0..40 {
            let middle = (low.clone() + &high) / 2u32;
            if (value(&middle, derivative) > 0) == is_falling {
                low = middle
            } else {
                high = middle
            }
        }
        let bits = self.ends[0].prec();
        let mut beta = high;
        for step in 0..bits.ilog2() - 3 {
            beta.set_prec(bits.min(ROUGH << step));
            beta -= value(&beta, derivative) / value(&beta, derivative + 1);
        }
        beta
    }
}

/// Both ends, and points between them that avoid the round angles.
fn samples([start, end]: &[Float; 2]) -> Vec<Float> {
    let width = Float::with_val(ROUGH, end - start);
    let shares = (0..SAMPLES).map(|step| (f64::from(step) + 0.371) / f64::from(SAMPLES));
    [0.0]
        .into_iter()
        .chain(shares)
        .chain([1.0])
        .map(|share| width.clone() * share + start)
        .collect()
}

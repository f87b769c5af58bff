//! The zeros, the poles and the turns of any smooth function on an interval, by sampling.
//!
//! A function is computed in the precision of its argument. Two turns between neighbouring samples
//! would go unseen, and so would a zero beside a pole.

use rug::Float;

use super::numbers::{is_huge, is_zero};

pub(crate) type Function<'a> = &'a dyn Fn(&Float) -> Float;

/// The precision of a search, which Newton's method then raises.
const ROUGH: u32 = 256;

const SAMPLES: u32 = 40;

/// The first and the last sample are this share of the interval from its ends.
const MARGIN: f64 = 1e-9;

/// The point at this share of an interval.
pub(crate) fn at_share([start, end]: &[Float; 2], share: impl Into<f64>) -> Float {
    (end.clone() - start) * share.into() + start
}

/// A point of the interval with nothing special about it.
pub(crate) fn usual(ends: &[Float; 2]) -> Float {
    at_share(ends, 0.381_966_01)
}

/// One that is infinite everywhere counts as constant.
pub(crate) fn is_constant(f: Function, ends: &[Float; 2]) -> bool {
    let [x, y] = [f(&usual(ends)), f(&at_share(ends, 0.577_215_66))];
    is_huge(&x) || is_zero(&(x - y))
}

/// Where it has a local maximum or minimum, in rising order.
pub(crate) fn turns(f: Function, ends: &[Float; 2]) -> Vec<Float> {
    if is_constant(f, ends) {
        return Vec::new();
    }
    let slope = |x: &Float| {
        let step = Float::with_val(8, 1) >> (x.prec() / 3);
        (f(&(x.clone() + &step)) - f(&(x.clone() - &step))) / step
    };
    sign_changes(&slope, &samples(ends), ends[0].prec())
}

/// Where it is zero, unless it is so everywhere. They are in no order.
pub(crate) fn zeros(f: Function, ends: &[Float; 2]) -> Vec<Float> {
    if is_constant(f, ends) {
        return Vec::new();
    }
    let (mut touching, others): (Vec<Float>, Vec<Float>) =
        turns(f, ends).into_iter().partition(|turn| is_zero(&f(turn)));
    let mut points = samples(ends);
    points.extend(others.iter().map(|turn| Float::with_val(ROUGH, turn)));
    points.sort_by(Float::total_cmp);
    touching.extend(sign_changes(f, &points, ends[0].prec()));
    touching
}

pub(crate) fn poles(f: Function, ends: &[Float; 2]) -> Vec<Float> {
    zeros(&|x| f(x).recip(), ends)
}

/// They avoid the round angles.
fn samples(ends: &[Float; 2]) -> Vec<Float> {
    let ends = &ends.each_ref().map(|end| Float::with_val(ROUGH, end));
    let inner = (0..SAMPLES).map(|step| (f64::from(step) + 0.371) / f64::from(SAMPLES));
    [MARGIN]
        .into_iter()
        .chain(inner)
        .chain([1.0 - MARGIN])
        .map(|share| at_share(ends, share))
        .collect()
}

fn sign_changes(f: Function, points: &[Float], bits: u32) -> Vec<Float> {
    let signs = Vec::from_iter(points.iter().map(|x| f(x) > 0));
    let cells = (1..points.len()).filter(|&cell| signs[cell - 1] != signs[cell]);
    cells.filter_map(|cell| zero_between(f, [&points[cell - 1], &points[cell]], bits)).collect()
}

/// Bisection, and then Newton's method. It is `None` if the sign changes at a pole.
fn zero_between(f: Function, ends: [&Float; 2], bits: u32) -> Option<Float> {
    let [first, last] = ends.map(f);
    let [mut low, mut high] = ends.map(Float::clone);
    for _ in 0..30 {
        let middle = (low.clone() + &high) / 2u32;
        if (f(&middle) > 0) == (first > 0) { low = middle } else { high = middle }
    }
    if f(&low).abs() > first.abs().max(&last.abs()) {
        return None;
    }
    // Each step nearly doubles the correct bits. A slope is itself a quotient, which takes thrice as many.
    let (mut x, mut correct) = (low, 28);
    while correct < bits / 2 {
        x.set_prec(bits.min(ROUGH + 3 * correct));
        let (value, step) = (f(&x), Float::with_val(8, 1) >> correct);
        x -= value.clone() * &step / (f(&(x.clone() + &step)) - value);
        correct = 2 * correct - 10;
    }
    Some(Float::with_val(bits, x))
}

#[test]
fn a_double_zero_is_found_and_a_pole_is_no_zero() {
    let ends = &[0, 3].map(|end| Float::with_val(2000, end));
    let f = &|x: &Float| (x.clone() - 1u32).square() * (x.clone() - 2.5) / (x.clone() - 2u32);
    let [zeros, poles] = [zeros(f, ends), poles(f, ends)];
    assert_eq!([zeros.len(), poles.len()], [2, 1]);
    for (found, exact) in zeros.into_iter().chain(poles).zip([1.0, 2.5, 2.0]) {
        assert!(is_zero(&(found - exact)), "{exact}");
    }
}

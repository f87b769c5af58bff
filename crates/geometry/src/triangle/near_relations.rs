//! The simple relations that a triangle with rounded sides comes close to. This is numeric, and proves nothing.

use pqtri_core::{Labelling, LinearRelation, Ratio, Side};

use crate::ExactTriangle;
use crate::numeric::interval::{Interval, angles_from_excesses};

/// The largest p + q that is tried.
const MOST_SUM: u32 = 12;

/// The search ends before a random triangle would come this likely to be called close to something.
const MOST_CHANCE: f64 = 0.35;

/// Some coefficients of A, B and C, and the step of which the right side may be a multiple. Zero allows only 0°.
type Guess = ([i64; 3], u32);

impl ExactTriangle {
    /// Up to two independent simple relations that hold if each side may be off by this share of itself.
    /// The fewer digits the sides have, the fewer relations are tried.
    pub fn near_relations(&self, errors: [f64; 3]) -> Vec<LinearRelation> {
        let Some(excesses) = self.ordinary_excesses() else { return Vec::new() };
        let degrees = angles_from_excesses(&excesses.map(|excess| Interval::surd(64, &excess)))
            .map(|angle| angle.low.to_f64());
        let mut found = Vec::<LinearRelation>::new();
        let mut chance = 0.0;
        for (coefficients, step) in candidates() {
            let value: f64 = (0..3).map(|side| coefficients[side] as f64 * degrees[side]).sum();
            let slope = |moved: Side| -> f64 {
                Side::ALL
                    .into_iter()
                    .map(|angle| coefficients[angle.index()] as f64 * slope(degrees, angle, moved))
                    .sum()
            };
            let tolerance = 1e-11
                + Side::ALL
                    .into_iter()
                    .map(|side| slope(side).abs() * errors[side.index()])
                    .sum::<f64>();
            let (nearest, spacing) = match f64::from(step) {
                0.0 => (0.0, 90.0 * coefficients.iter().map(|x| x.abs() as f64).sum::<f64>()),
                step => ((value / step).round() * step, step),
            };
            chance += 2.0 * tolerance / spacing;
            if chance.is_nan() || chance > MOST_CHANCE || found.len() == 2 {
                break;
            }
            if (value - nearest).abs() <= tolerance
                && found.iter().all(|known| known.coefficients() != coefficients)
            {
                found.extend(LinearRelation::new(coefficients, nearest as i64, 1));
            }
        }
        found
    }
}

/// By how many degrees an angle moves, per relative change of a side.
fn slope(degrees: [f64; 3], angle: Side, moved: Side) -> f64 {
    let cotangent = |side: Side| degrees[side.index()].to_radians().tan().recip();
    let third =
        angle.others().into_iter().filter(|side| *side != moved).map(cotangent).sum::<f64>();
    (if angle == moved { third } else { -third }).to_degrees()
}

/// The simplest first: small ratios and the usual angles, and only then the rest.
fn candidates() -> Vec<Guess> {
    let single = |step| Side::ALL.map(|side| (side.unit(), step));
    let pairs = |sums: std::ops::RangeInclusive<u32>, step: u32| {
        let ratios = Ratio::up_to(*sums.end()).filter(move |ratio| sums.contains(&ratio.sum()));
        ratios.flat_map(move |ratio| {
            Labelling::PAIRS
                .map(|pair| (pair.apply([ratio.q().into(), -i64::from(ratio.p()), 0]), step))
        })
    };
    let mut all = Vec::from(single(90));
    all.extend(pairs(2..=3, 0).chain(single(30)).chain(single(45)).chain(pairs(4..=5, 0)));
    all.extend(
        single(36)
            .into_iter()
            .chain(single(15))
            .chain(pairs(2..=3, 90))
            .chain(pairs(6..=MOST_SUM, 0)),
    );
    all.extend(single(1).into_iter().chain(pairs(2..=MOST_SUM, 15)));
    all
}

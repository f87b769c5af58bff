//! Integer triangles from the Gaussian and the Eisenstein integers.
//!
//! e^(iθ) has norm 1 in the field of e^(iφ). By Hilbert's Theorem 90 it is w / w̄ for a primitive
//! lattice point w, which is unique up to sign. Divided by the ramified prime where that goes in,
//! this is z / N with z of norm N². The sides are the imaginary parts of e^(iα), e^(iβ) and
//! their product, times N^(p+q). They have no common factor: the third is coprime to N, and
//! any other prime in the first two would divide the imaginary part of e^(iφ).

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::Arc;
use super::triples::{SLACK, radians};

/// The integers x + y ω, where ω is the root of unity with ω² = `trace` · ω − 1.
#[derive(Clone, Copy)]
pub(super) struct Lattice {
    trace: i64,
    /// The angle of ω.
    degrees: u32,
}

type Element = [Integer; 2];

impl Lattice {
    pub(super) const GAUSSIAN: Self = Self { trace: 0, degrees: 90 };
    pub(super) const EISENSTEIN: Self = Self { trace: 1, degrees: 60 };

    /// Hands over the sides for each θ on or very near the arc with a height in this range.
    pub(super) fn triangles(
        self,
        arc: &Arc,
        [first, last]: [u64; 2],
        keep: &mut impl FnMut([Integer; 3]),
    ) {
        let (p, q, ramified) = (arc.relation.p(), arc.relation.q(), 2 + self.trace);
        let [alpha_unit, beta_unit] = arc.offsets.each_ref().map(|offset| self.unit(offset));
        for factor in [1, ramified] {
            self.visit_sector(arc, [first as i64 * factor, last as i64 * factor], |x, y, norm| {
                if (norm % ramified == 0) != (factor == ramified) || !is_coprime(x, y) {
                    return;
                }
                let z = [x * x - y * y, y * (2 * x + self.trace * y)]
                    .map(|part| Integer::from(part / factor));
                let alpha = self.times_power(alpha_unit.clone(), &z, p);
                let beta = self.times_power(beta_unit.clone(), &z, q);
                let ([_, c], [_, a], [_, b]) = (self.product(&alpha, &beta), alpha, beta);
                let height = Integer::from(norm / factor);
                keep([a * height.clone().pow(q), b * height.pow(p), c]);
            });
        }
    }

    /// Visits x, y and the norm of each point with a norm in this range, whose angle is half a θ of the arc.
    fn visit_sector(
        self,
        arc: &Arc,
        [least, most]: [i64; 2],
        mut visit: impl FnMut(i64, i64, i64),
    ) {
        let start = radians(&arc.ends[0]) / 2.0 - SLACK;
        let end = start
            + Rational::from(&arc.ends[1] - &arc.ends[0]).to_f64().to_radians() / 2.0
            + 2.0 * SLACK;
        let (rise, run) = f64::from(self.degrees).to_radians().sin_cos();
        let rows = ((most as f64).sqrt() / rise) as i64 + 1;
        for y in -rows..=rows {
            let height = y as f64 * rise;
            let [inner, outer] =
                [least, most].map(|norm| (norm as f64 - height * height).max(0.0).sqrt());
            // The row meets the ring in two stretches, which are given one step to spare at each end.
            let stretches = if inner > 2.0 {
                vec![[-outer, -inner], [inner, outer]]
            } else {
                vec![[-outer, outer]]
            };
            for [from, to] in stretches {
                let [from, to] = within_sector([from - 1.0, to + 1.0], height, [start, end])
                    .map(|place| place - y as f64 * run);
                for x in from.ceil() as i64..=to.floor() as i64 {
                    let norm = x * x + self.trace * x * y + y * y;
                    if (least..=most).contains(&norm) {
                        visit(x, y, norm);
                    }
                }
            }
        }
    }

    /// e^(i `degrees`), which is a power of ω.
    fn unit(self, degrees: &Rational) -> Element {
        let steps = degrees.numer().mod_u(360) / self.degrees;
        self.times_power([1, 0].map(Integer::from), &[0, 1].map(Integer::from), steps)
    }

    fn times_power(self, factor: Element, base: &Element, exponent: u32) -> Element {
        let factor = if exponent % 2 == 1 { self.product(&factor, base) } else { factor };
        if exponent < 2 {
            factor
        } else {
            self.times_power(factor, &self.product(base, base), exponent / 2)
        }
    }

    fn product(self, [x, y]: &Element, [u, v]: &Element) -> Element {
        let of_omega_squared = Integer::from(y * v);
        [Integer::from(x * u) - &of_omega_squared, of_omega_squared * self.trace + x * v + y * u]
    }
}

/// The part of a stretch at this height that lies between two rays from the origin, less than 180° apart.
fn within_sector([mut from, mut to]: [f64; 2], height: f64, [start, end]: [f64; 2]) -> [f64; 2] {
    // A point is left of the first ray and right of the second: slope · x ≤ limit for each.
    for (slope, limit) in [(start.sin(), height * start.cos()), (-end.sin(), -height * end.cos())] {
        if slope >= 0.0 {
            to = to.min(limit / slope);
        } else {
            from = from.max(limit / slope);
        }
    }
    [from, to]
}

fn is_coprime(x: i64, y: i64) -> bool {
    if y == 0 { x.abs() == 1 } else { is_coprime(y, x % y) }
}

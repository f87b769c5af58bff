//! Integer triangles from the Gaussian and the Eisenstein integers.
//!
//! e^(iθ) has norm 1 in the field of e^(iφ). By Hilbert's Theorem 90 it is w / w̄ for a primitive
//! lattice point w, which is unique up to sign. Divided by the ramified prime where that goes in,
//! this is z / N with z of norm N². The sides are the imaginary parts of e^(iα), e^(iβ) and
//! their product, times N^(p+q). They have no common factor: the third is coprime to N, and
//! any other prime in the first two would divide the imaginary part of e^(iφ).

use std::ops::{Add, Mul, Sub};

use pqtri_algebra::internal::times_power;
use rug::{Integer, Rational};

use super::coprime::Coprime;
use super::source::{SLACK, Seed, Source};
use crate::family::arc::FamilyArc;

/// The integers x + y ω, where ω is the root of unity with ω² = `trace` · ω − 1.
#[derive(Clone, Debug)]
pub(super) struct Lattice {
    trace: i64,
    /// The angle of ω.
    degrees: u32,
    /// p and q.
    multiples: [u32; 2],
    /// e^(iα) and e^(iβ) at θ = 0, as powers of ω.
    units: [[i64; 2]; 2],
    /// The angles of the points w, in radians: half of each θ on the arc.
    sector: [f64; 2],
}

/// What the sides are computed in.
trait Ring:
    Clone + From<i64> + Add<Output = Self> + Sub<Output = Self> + for<'a> Mul<&'a Self, Output = Self>
{
}

impl Ring for Integer {}
impl Ring for i64 {}

impl Lattice {
    /// φ is a multiple of 60° or 90°, and none of 180°.
    pub(super) fn new(arc: &FamilyArc) -> Self {
        let (trace, degrees) = if arc.relation.order() == 4 { (0, 90) } else { (1, 60) };
        let unit = |offset: &Rational| {
            let steps = offset.numer().mod_u(360) / degrees;
            times_power([1, 0], &[0, 1], steps, &|x, y| product(trace, x, y))
        };
        let [start, end] = arc.ends_in_radians();
        Self {
            trace,
            degrees,
            multiples: [arc.relation.p(), arc.relation.q()],
            units: arc.offsets.each_ref().map(unit),
            sector: [start / 2.0 - SLACK, end / 2.0 + SLACK],
        }
    }

    fn norm(&self, [x, y]: [i64; 2]) -> i64 {
        x * x + self.trace * x * y + y * y
    }

    /// The norm of the ramified prime if that divides the point, and otherwise 1.
    fn common_factor(&self, [x, y]: [i64; 2]) -> i64 {
        match (self.trace, x - y) {
            (0, gap) if gap % 2 == 0 => 2,
            (1, gap) if gap % 3 == 0 => 3,
            _ => 1,
        }
    }

    fn sides_in<N: Ring>(&self, Seed { height, pair: pair @ [x, y] }: Seed) -> [N; 3] {
        let square = [x * x - y * y, y * (2 * x + self.trace * y)];
        let z = square.map(|part| N::from(part / self.common_factor(pair)));
        let times = |x: &[N; 2], y: &[N; 2]| product(self.trace, x, y);
        let [p, q] = self.multiples;
        let alpha = times_power(self.units[0].map(N::from), &z, p, &times);
        let beta = times_power(self.units[1].map(N::from), &z, q, &times);
        let [_, c] = times(&alpha, &beta);
        let scaled = |[_, imaginary]: [N; 2], power| {
            times_power(imaginary, &N::from(height as i64), power, &|x, y| x.clone() * y)
        };
        [scaled(alpha, q), scaled(beta, p), c]
    }

    /// Visits each primitive point of the sector with a norm in this range and this common factor, row by row.
    fn visit_sector(&self, [least, most]: [i64; 2], factor: i64, mut visit: impl FnMut([i64; 2])) {
        let (rise, run) = f64::from(self.degrees).to_radians().sin_cos();
        let rays = self.sector.map(f64::sin_cos);
        let rows = ((most as f64).sqrt() / rise) as i64 + 1;
        for y in -rows..=rows {
            let height = y as f64 * rise;
            let [inner, outer] =
                [least, most].map(|norm| (norm as f64 - height * height).max(0.0).sqrt());
            // The row meets the ring in two stretches, which are given one step to spare at each end.
            let stretches: &[[f64; 2]] =
                if inner > 2.0 { &[[-outer, -inner], [inner, outer]] } else { &[[-outer, outer]] };
            for [from, to] in stretches {
                let [from, to] = within_sector([from - 1.0, to + 1.0], height, rays)
                    .map(|place| place - y as f64 * run);
                let wanted = |x| {
                    (least..=most).contains(&self.norm([x, y]))
                        & (self.common_factor([x, y]) == factor)
                };
                Coprime::visit(
                    y.unsigned_abs(),
                    [from.ceil() as i64, to.floor() as i64],
                    wanted,
                    |x| visit([x, y]),
                );
            }
        }
    }
}

impl Source for Lattice {
    fn exponent(&self) -> u32 {
        self.multiples.iter().sum()
    }

    fn gather(&self, heights: [u64; 2], seeds: &mut Vec<Seed>) {
        for factor in [1, 2 + self.trace] {
            self.visit_sector(heights.map(|height| height as i64 * factor), factor, |pair| {
                seeds.push(Seed { height: (self.norm(pair) / factor) as u64, pair });
            });
        }
    }

    fn sides(&self, seed: Seed) -> [Integer; 3] {
        self.sides_in(seed)
    }

    /// Each element on the way is at most N^(p+q) in size, so a part of one is below 1.2 times that, and a sum within a product below 4 times.
    #[inline]
    fn small_sides(&self, seed: Seed) -> Option<[i128; 3]> {
        seed.height.checked_pow(self.exponent()).filter(|&size| size < 1 << 60)?;
        Some(self.sides_in::<i64>(seed).map(i128::from))
    }
}

#[inline]
fn product<N: Ring>(trace: i64, [x, y]: &[N; 2], [u, v]: &[N; 2]) -> [N; 2] {
    let of_omega_squared = y.clone() * v;
    let of_omega = x.clone() * v + y.clone() * u;
    let of_omega = if trace == 0 { of_omega } else { of_omega + of_omega_squared.clone() };
    [x.clone() * u - of_omega_squared, of_omega]
}

/// The part of a stretch at this height that lies between two rays from the origin, less than 180° apart.
/// Each ray is given by its sine and its cosine.
fn within_sector(
    [mut from, mut to]: [f64; 2],
    height: f64,
    [start, end]: [(f64, f64); 2],
) -> [f64; 2] {
    // A point is left of the first ray and right of the second: slope · x ≤ limit for each.
    for (slope, limit) in [(start.0, height * start.1), (-end.0, -height * end.1)] {
        if slope >= 0.0 {
            to = to.min(limit / slope);
        } else {
            from = from.max(limit / slope);
        }
    }
    [from, to]
}

//! Integer triangles from the Gaussian and the Eisenstein integers.
//!
//! e^(iθ) has norm 1 in the field of e^(iφ). By Hilbert's Theorem 90 it is w / w̄ for a primitive
//! lattice point w, which is unique up to sign. Divided by the ramified prime where that goes in,
//! this is z / N with z of norm N², and the two parts of z are the seed.
//!
//! The sides are the imaginary parts of e^(iα), e^(iβ) and their product, times N^(p+q). They have
//! no common factor: the third is coprime to N, and any other prime in the first two would divide
//! the imaginary part of e^(iφ).

use std::ops::{Add, Mul, Sub};

use pqtri_algebra::internal::times_power;
use rug::{Integer, Rational};

use super::runs::{CoprimeRuns, multiples_from};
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
    /// Up to this height N, the sides are computed in words. Each element on the way is at most N^(p+q) in size, so
    /// a part of one is below 1.2 times that, and a sum within a product below 4 times.
    most_small_height: u64,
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
            most_small_height: Integer::from(1u64 << 60)
                .root(arc.relation.p() + arc.relation.q())
                .to_u64_wrapping(),
        }
    }

    fn norm(&self, [x, y]: [i64; 2]) -> i64 {
        x * x + self.trace * x * y + y * y
    }

    /// The norm of the ramified prime. That prime divides x + y ω just when this divides x − y.
    fn ramified(&self) -> i64 {
        2 + self.trace
    }

    /// Adds the seeds of the points w whose squares have this common factor, which is 1 or the ramified norm.
    fn gather_with<const FACTOR: i64>(
        &self,
        heights: [u64; 2],
        runs: &mut CoprimeRuns,
        seeds: &mut Vec<Seed>,
    ) {
        let [least, most] = heights.map(|height| height as i64 * FACTOR);
        self.visit_rows([least, most], |y, run| {
            let has_factor = |start| {
                let divisible = multiples_from(start - y, self.ramified());
                if FACTOR == 1 { !divisible } else { divisible }
            };
            runs.visit(y.unsigned_abs(), run, has_factor, |x| {
                let norm = self.norm([x, y]);
                if (least..=most).contains(&norm) {
                    let square = product(self.trace, &[x, y], &[x, y]);
                    let z = square.map(|part| part / FACTOR);
                    seeds.push(Seed { height: (norm / FACTOR) as u64, pair: z });
                }
            });
        });
    }

    fn sides_in<N: Ring>(&self, Seed { height, pair }: Seed) -> [N; 3] {
        let z = pair.map(N::from);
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

    /// Visits each y, with runs of x that hold all its points of the sector with a norm in this range, and few others.
    fn visit_rows(&self, [least, most]: [i64; 2], mut visit: impl FnMut(i64, [i64; 2])) {
        let (rise, run) = f64::from(self.degrees).to_radians().sin_cos();
        let rays = self.sector.map(f64::sin_cos);
        let [bottom, top] =
            vertical_reach(self.sector, [least, most].map(|norm| (norm as f64).sqrt()));
        for y in (bottom / rise) as i64 - 1..=(top / rise) as i64 + 1 {
            let height = y as f64 * rise;
            let [inner, outer] =
                [least, most].map(|norm| (norm as f64 - height * height).max(0.0).sqrt());
            // The row meets the ring in two stretches, which are given one step to spare at each end.
            let stretches: &[[f64; 2]] =
                if inner > 2.0 { &[[-outer, -inner], [inner, outer]] } else { &[[-outer, outer]] };
            for [from, to] in stretches {
                let [from, to] = within_sector([from - 1.0, to + 1.0], height, rays)
                    .map(|place| place - y as f64 * run);
                if from <= to {
                    visit(y, [from.ceil() as i64, to.floor() as i64]);
                }
            }
        }
    }
}

impl Source for Lattice {
    fn exponent(&self) -> u32 {
        self.multiples.iter().sum()
    }

    fn gather(&self, heights: [u64; 2], runs: &mut CoprimeRuns, seeds: &mut Vec<Seed>) {
        self.gather_with::<1>(heights, runs, seeds);
        match self.ramified() {
            2 => self.gather_with::<2>(heights, runs, seeds),
            _ => self.gather_with::<3>(heights, runs, seeds),
        }
    }

    fn sides(&self, seed: Seed) -> [Integer; 3] {
        self.sides_in(seed)
    }

    #[inline]
    fn small_sides(&self, seed: Seed) -> Option<[i128; 3]> {
        (seed.height <= self.most_small_height).then(|| self.sides_in::<i64>(seed).map(i128::from))
    }
}

#[inline]
fn product<N: Ring>(trace: i64, [x, y]: &[N; 2], [u, v]: &[N; 2]) -> [N; 2] {
    let of_omega_squared = y.clone() * v;
    let of_omega = x.clone() * v + y.clone() * u;
    let of_omega = if trace == 0 { of_omega } else { of_omega + of_omega_squared.clone() };
    [x.clone() * u - of_omega_squared, of_omega]
}

/// Bounds on the height of a point between two angles and two radii.
fn vertical_reach([start, end]: [f64; 2], [inner, outer]: [f64; 2]) -> [f64; 2] {
    // The sine's second derivative is at most 1, so it strays no further than this from its chord.
    let bulge = (end - start).powi(2) / 8.0;
    let least = (start.sin().min(end.sin()) - bulge).max(-1.0);
    let most = (start.sin().max(end.sin()) + bulge).min(1.0);
    [(least * inner).min(least * outer), (most * inner).max(most * outer)]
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

#[test]
fn no_point_of_a_sector_is_out_of_its_reach() {
    for (start, width) in itertools::iproduct!(0..360, [1, 20, 90]) {
        let radians = |degrees: i32| f64::from(degrees).to_radians();
        let [bottom, top] = vertical_reach([start, start + width].map(radians), [2.0, 3.0]);
        for (degrees, radius) in itertools::iproduct!(start..=start + width, [2.0, 3.0]) {
            assert!(
                (bottom..=top).contains(&(radius * radians(degrees).sin())),
                "{start}° and {width}° more"
            );
        }
    }
}

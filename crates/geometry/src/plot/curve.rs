//! The real curves of a relation, each along one parameter τ.

use std::f64::consts::{PI, TAU};

use pqtri_core::internal::gcd;
use pqtri_core::{LinearRelation, Ratio};

use crate::chebyshev::multiples;

#[derive(Clone, Copy)]
pub(super) enum Component {
    /// On \[0, π\], τ is θ. The pieces \[−1, 0\] and \[π, π + 1\] are |s| > 2, and both end at the
    /// source point. The sides are multiplied by `signs`.
    Chebyshev { ratio: Ratio, signs: [f64; 3] },
    /// The sines of α = pτ + `offset`, β = qτ and their sum.
    Sines { p: f64, q: f64, offset: f64 },
}

/// The real points of the equation: a Chebyshev curve or its mirror image, or else a loop for each conjugate of φ.
pub(super) fn components(relation: LinearRelation) -> Vec<Component> {
    let order = relation.order();
    let signs = match (order, relation.q() % 2) {
        (1, _) => [1.0; 3],
        (_, 1) => [1.0, -1.0, 1.0],
        _ => [-1.0, 1.0, 1.0],
    };
    match relation.multiples() {
        Some(ratio) if order <= 2 => vec![Component::Chebyshev { ratio, signs }],
        _ => {
            let conjugates = (1..=order / 2).filter(|&k| gcd(k, order) == 1);
            conjugates.map(|k| sines(relation, TAU * k as f64 / order as f64)).collect()
        }
    }
}

/// The range of τ that gives the ordinary triangles with the relation.
pub(super) fn ordinary_arc(relation: LinearRelation) -> (Component, [f64; 2]) {
    let (numerator, denominator) = relation.degrees();
    let phi = (numerator as f64 / f64::from(denominator)).to_radians();
    let [p, q] = [relation.p(), relation.q()].map(f64::from);
    let offset = phi / q;
    let range = [if offset < 0.0 { -offset / p } else { 0.0 }, (PI - offset) / (p + q)];
    (if numerator == 0 { components(relation)[0] } else { sines(relation, phi) }, range)
}

fn sines(relation: LinearRelation, phi: f64) -> Component {
    let [p, q] = [relation.p(), relation.q()].map(f64::from);
    Component::Sines { p, q, offset: phi / q }
}

impl Component {
    /// The ranges of τ between the zeros of a.
    pub(super) fn branches(self) -> Vec<[f64; 2]> {
        let cuts: Vec<f64> = match self {
            Self::Chebyshev { ratio, .. } => {
                let inner = (1..ratio.p()).map(|k| PI * f64::from(k) / f64::from(ratio.p()));
                [-1.0].into_iter().chain(inner).chain([PI + 1.0]).collect()
            }
            Self::Sines { p: 0.0, .. } => vec![0.0, TAU],
            Self::Sines { p, offset, .. } => {
                (0..=2 * p as u32).map(|k| (PI * f64::from(k) - offset) / p).collect()
            }
        };
        cuts.windows(2).map(|ends| [ends[0], ends[1]]).collect()
    }

    /// How many half waves c goes through while τ grows by π.
    pub(super) fn waves(self) -> f64 {
        match self {
            Self::Chebyshev { ratio, .. } => ratio.sum().into(),
            Self::Sines { p, q, .. } => p + q,
        }
    }

    /// Homogeneous coordinates that vary continuously with τ, up to a positive factor.
    pub(super) fn point(self, tau: f64) -> [f64; 3] {
        match self {
            Self::Chebyshev { ratio, signs } => {
                let point = chebyshev_point(ratio, tau);
                [0, 1, 2].map(|side| signs[side] * point[side])
            }
            Self::Sines { p, q, offset } => {
                [p * tau + offset, q * tau, (p + q) * tau + offset].map(f64::sin)
            }
        }
    }
}

fn chebyshev_point(ratio: Ratio, tau: f64) -> [f64; 3] {
    const EDGE: f64 = 1e-9;
    let sum = f64::from(ratio.sum());
    let least = f64::from(ratio.p().min(ratio.q()));
    if (EDGE..PI - EDGE).contains(&tau) {
        return multiples(ratio).map(|k| (f64::from(k) * tau).sin());
    }
    // |s| = 2 cosh φ. The sides are as sinh kφ, here scaled down so that none overflows.
    let beyond = if tau < EDGE { -tau } else { tau - PI };
    let phi = -(1.0 - beyond.clamp(EDGE, 1.0 - EDGE)).ln() / least;
    multiples(ratio).map(|k| {
        let size = -(-2.0 * f64::from(k) * phi).exp_m1() * ((f64::from(k) - sum) * phi).exp();
        if tau > EDGE && k % 2 == 0 { -size } else { size }
    })
}

//! The real curves of a relation, each along one parameter τ.

use std::f64::consts::{PI, TAU};

use pqtri_core::internal::gcd;
use pqtri_core::{Labelling, LinearRelation, Ratio};

use crate::chebyshev::multiples;

/// The relation q α − p β = φ, in floating point.
#[derive(Clone, Copy)]
pub(crate) struct RealLocus {
    pub(super) p: u32,
    pub(super) q: u32,
    pub(crate) labelling: Labelling,
    phi: f64,
    order: u64,
    multiples: Option<Ratio>,
}

#[derive(Clone, Copy)]
pub(super) enum Component {
    /// On \[0, π\], τ is θ. The pieces \[−1, 0\] and \[π, π + 1\] are |s| > 2, and both end at the
    /// source point. The sides are multiplied by `signs`.
    Chebyshev { ratio: Ratio, signs: [f64; 3] },
    /// The sines of α = pτ + `offset`, β = qτ and their sum.
    Sines { p: f64, q: f64, offset: f64 },
}

impl From<LinearRelation> for RealLocus {
    fn from(relation: LinearRelation) -> Self {
        let (numerator, denominator) = relation.degrees();
        let phi = (numerator as f64 / f64::from(denominator)).to_radians();
        Self {
            p: relation.p(),
            q: relation.q(),
            labelling: relation.labelling(),
            phi,
            order: relation.order(),
            multiples: relation.multiples(),
        }
    }
}

impl RealLocus {
    /// The real points of the equation: a Chebyshev curve or its mirror image, or else a loop for each conjugate of φ.
    pub(super) fn curves(self) -> Vec<Component> {
        let signs = match (self.order, self.q % 2) {
            (1, _) => [1.0; 3],
            (_, 1) => [1.0, -1.0, 1.0],
            _ => [-1.0, 1.0, 1.0],
        };
        match self.multiples {
            Some(ratio) if self.order <= 2 => vec![Component::Chebyshev { ratio, signs }],
            _ => {
                let conjugates = (1..=self.order / 2).filter(|&k| gcd(k, self.order) == 1);
                conjugates.map(|k| self.sines(TAU * k as f64 / self.order as f64)).collect()
            }
        }
    }

    /// The range of τ that gives the ordinary triangles with the relation.
    pub(super) fn ordinary_arc(self) -> (Component, [f64; 2]) {
        let (offset, sum) = (self.phi / f64::from(self.q), f64::from(self.p + self.q));
        let range =
            [if offset < 0.0 { -offset / f64::from(self.p) } else { 0.0 }, (PI - offset) / sum];
        (if self.phi == 0.0 { self.curves()[0] } else { self.sines(self.phi) }, range)
    }

    fn sines(self, phi: f64) -> Component {
        Component::Sines { p: self.p.into(), q: self.q.into(), offset: phi / f64::from(self.q) }
    }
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
    let (sum, least) = (f64::from(ratio.sum()), f64::from(ratio.p().min(ratio.q())));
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

#[cfg(test)]
mod tests {
    use pqtri_core::Budget;
    use pqtri_engines::Engine;
    use rug::Integer;

    use super::*;

    #[test]
    fn every_curve_satisfies_the_equation_and_the_arc_has_the_relation() {
        for (coefficients, degrees) in [
            ([1, -2, 0], -180),
            ([2, -1, 0], 180),
            ([1, -3, 0], -360),
            ([1, 0, 0], 45),
            ([3, -2, 0], -72),
        ] {
            let relation = LinearRelation::new(coefficients, degrees, 1).unwrap();
            let f =
                crate::relation_equation(relation, Engine::Formula, &Budget::unlimited()).unwrap();
            let locus = RealLocus::from(relation);
            for (curve, tau) in locus
                .curves()
                .into_iter()
                .flat_map(|curve| [-0.3, 0.4, 2.0].map(|tau| (curve, tau)))
            {
                let [a, b, c] = curve.point(tau);
                let term = |(m, x): (pqtri_core::Monomial, &Integer)| {
                    x.to_f64() * a.powi(m.a as i32) * b.powi(m.b as i32) * c.powi(m.c as i32)
                };
                assert!(f.terms().map(term).sum::<f64>().abs() < 1e-9, "{relation} at {tau}");
            }
            let (arc, [from, to]) = locus.ordinary_arc();
            let [a, b, c] = arc.point(from.midpoint(to));
            let angle =
                |x: f64, y: f64| ((y * y + c * c - x * x) / (2.0 * y * c)).acos().to_degrees();
            let found = coefficients[0] as f64 * angle(a, b) + coefficients[1] as f64 * angle(b, a);
            assert!((found - degrees as f64).abs() < 1e-9, "{relation}");
        }
    }
}

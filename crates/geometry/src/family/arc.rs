//! The ordinary triangles with one relation, along one parameter.

use pqtri_core::LinearRelation;
use rug::{Integer, Rational};

/// With q r − p s = 1, the angles are α = pθ + rφ and β = qθ + sφ. All are in degrees.
#[derive(Clone, Debug)]
pub(crate) struct FamilyArc {
    pub(crate) relation: LinearRelation,
    /// rφ and sφ.
    pub(crate) offsets: [Rational; 2],
    /// The triangle is ordinary strictly between these values of θ, and flat at them.
    pub(crate) ends: [Rational; 2],
}

impl FamilyArc {
    pub(crate) fn new(relation: LinearRelation) -> Self {
        let [p, q] = [relation.p(), relation.q()];
        let phi = Rational::from(relation.degrees());
        let (_, r, minus_s) = Integer::from(q).extended_gcd(p.into(), Integer::new());
        let [alpha, beta] = [phi.clone() * r, -phi * minus_s];
        let mut start = -beta.clone() / q;
        if p > 0 {
            start = start.max(-alpha.clone() / p);
        }
        let end = (180u32 - alpha.clone() - &beta) / (p + q);
        Self { relation, offsets: [alpha, beta], ends: [start, end] }
    }

    /// The ends in radians, in floating point. The first is within one turn.
    pub(crate) fn ends_in_radians(&self) -> [f64; 2] {
        let [start, end] = &self.ends;
        let first = (start.clone() / 360u32).rem_floor().to_f64() * std::f64::consts::TAU;
        [first, first + Rational::from(end - start).to_f64().to_radians()]
    }

    /// A, B and C at θ.
    pub(crate) fn angles(&self, theta: &Rational) -> [Rational; 3] {
        let alpha = theta.clone() * self.relation.p() + &self.offsets[0];
        let beta = theta.clone() * self.relation.q() + &self.offsets[1];
        let gamma = 180u32 - alpha.clone() - &beta;
        self.relation.labelling().apply([alpha, beta, gamma])
    }

    /// A, B and C at this share of the way from one end to the other.
    pub(crate) fn angles_at_share(&self, share: &Rational) -> [Rational; 3] {
        let [start, end] = &self.ends;
        self.angles(&(Rational::from(end - start) * share + start))
    }
}

//! One ratio under examination, with the costly things that several checks share.

use std::sync::OnceLock;

use pqtri_algebra::Polynomial;
use pqtri_core::Ratio;
use pqtri_geometry::heron::{Transform, proper_transform};
use pqtri_geometry::{Landmark, TangentCone};
use rug::Integer;

use crate::Outcome;
use crate::checks::{equation, passages};
use crate::subject::Subject;

/// Every polynomial here comes from the resultant, which knows none of the paper's claims.
pub(crate) struct Case<'a> {
    pub(crate) ratio: Ratio,
    pub(crate) subject: &'a Subject,
    equation: OnceLock<Outcome<Polynomial>>,
    step: OnceLock<Outcome<HeronStep>>,
    cones: OnceLock<Outcome<Vec<(Landmark, TangentCone)>>>,
    passages: OnceLock<Outcome<Vec<Landmark>>>,
    vanishing: OnceLock<Outcome>,
}

/// f_{p,q−p}, and what trial division finds in its algebraic transform.
pub(crate) struct HeronStep {
    pub(crate) before: Polynomial,
    pub(crate) transform: Transform,
}

impl<'a> Case<'a> {
    pub(crate) fn new(ratio: Ratio, subject: &'a Subject) -> Self {
        let (equation, step, cones, passages, vanishing) = Default::default();
        Self { ratio, subject, equation, step, cones, passages, vanishing }
    }

    /// The resultant's polynomial for any ratio.
    pub(crate) fn equation_of(&self, ratio: Ratio) -> Outcome<Polynomial> {
        let f = (self.subject.resultant.equation)(ratio);
        f.map(Polynomial::from).map_err(|error| format!("the resultant failed on {ratio}: {error}"))
    }

    pub(crate) fn equation(&self) -> Outcome<&Polynomial> {
        cached(&self.equation, || self.equation_of(self.ratio))
    }

    pub(crate) fn step(&self) -> Outcome<&HeronStep> {
        cached(&self.step, || {
            let before =
                self.equation_of(self.ratio.predecessor().ok_or("H never arrives at this ratio")?)?;
            Ok(HeronStep { transform: proper_transform(&before), before })
        })
    }

    /// The tangent cones at the six gate points and the source point.
    pub(crate) fn cones(&self) -> Outcome<&Vec<(Landmark, TangentCone)>> {
        cached(&self.cones, || {
            let f = self.equation()?;
            Landmark::of_curves()
                .map(|landmark| Ok((landmark, cone(f, &coordinates(landmark))?)))
                .collect()
        })
    }

    /// The points that the parametrization passes, found by isolating roots.
    pub(crate) fn passages(&self) -> Outcome<&Vec<Landmark>> {
        cached(&self.passages, || {
            passages::isolate(self.ratio, &(self.subject.parametrization)(self.ratio))
        })
    }

    pub(crate) fn vanishing(&self) -> Outcome {
        cached(&self.vanishing, || equation::substitute(self.equation()?, self.ratio)).copied()
    }
}

fn cached<T>(cell: &OnceLock<Outcome<T>>, compute: impl FnOnce() -> Outcome<T>) -> Outcome<&T> {
    cell.get_or_init(compute).as_ref().map_err(String::clone)
}

pub(crate) fn coordinates(landmark: Landmark) -> [Integer; 3] {
    landmark.coordinates().map(Integer::from)
}

pub(crate) fn cone(f: &Polynomial, point: &[Integer; 3]) -> Outcome<TangentCone> {
    TangentCone::new(f, point)
        .ok_or_else(|| format!("the polynomial or the point {point:?} is zero"))
}

//! One ratio under examination, with the costly things that several checks share.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use pqtri_algebra::{Polynomial, Univariate};
use pqtri_core::{Labelling, Ratio};
use pqtri_geometry::heron::{Transform, algebraic_transform};
use pqtri_geometry::{Landmark, TangentCone};

use crate::Outcome;
use crate::oracle::certificate::Key;
use crate::oracle::descent::descend;
use crate::oracle::isolation::isolate;
use crate::oracle::projective::{cone, coordinates};
use crate::oracle::substitution::substitute;
use crate::subject::Subject;

/// The largest p + q of the usual sweep.
pub(crate) const FULL_SWEEP: u32 = 60;

/// The tangent cones at the six gate points and the source point.
pub(crate) type Cones = Vec<(Landmark, TangentCone)>;

/// Every polynomial here comes from the resultant, which knows none of the paper's claims.
pub(crate) struct Case<'a> {
    pub(crate) ratio: Ratio,
    pub(crate) subject: &'a Subject,
    /// Those in which the ratio was asked for.
    pub(crate) labellings: Vec<Labelling>,
    pub(crate) key: Key,
    /// What the check has compared, if that is to be shown.
    shown: Option<Mutex<Vec<(String, String)>>>,
    known: Arc<Known>,
}

/// What the checks on one ratio share.
#[derive(Default)]
pub(crate) struct Known {
    curve: OnceLock<[Univariate; 3]>,
    equation: OnceLock<Outcome<Polynomial>>,
    step: OnceLock<Outcome<HeronStep>>,
    cones: OnceLock<Outcome<Cones>>,
    cones_before: OnceLock<Outcome<Cones>>,
    passages: OnceLock<Outcome<Vec<Landmark>>>,
    vanishing: OnceLock<Outcome>,
    descent: OnceLock<Outcome>,
}

/// f_{p,q−p}, its algebraic transform, and what trial division finds in that.
pub(crate) struct HeronStep {
    pub(crate) before: Polynomial,
    pub(crate) algebraic: Polynomial,
    pub(crate) transform: Transform,
}

impl<'a> Case<'a> {
    pub(crate) fn new(ratio: Ratio, subject: &'a Subject) -> Self {
        let labellings = vec![Labelling::STANDARD];
        Self {
            ratio,
            subject,
            labellings,
            key: Key::from_seed(0),
            shown: None,
            known: Arc::default(),
        }
    }

    /// The case as a plan asks for it. `shows` says whether to keep what was compared.
    pub(crate) fn asked(
        self,
        labellings: Vec<Labelling>,
        key: Key,
        shows: bool,
        known: Arc<Known>,
    ) -> Self {
        Self { labellings, key, shown: shows.then(Mutex::default), known, ..self }
    }

    /// Notes one thing that the check compares, with its name.
    pub(crate) fn show(&self, thing: impl FnOnce() -> (String, String)) {
        if let Some(shown) = &self.shown {
            shown.lock().unwrap_or_else(PoisonError::into_inner).push(thing());
        }
    }

    pub(crate) fn into_shown(self) -> Vec<(String, String)> {
        self.shown.and_then(|shown| shown.into_inner().ok()).unwrap_or_default()
    }

    /// V_p, V_q and V_{p+q}.
    pub(crate) fn curve(&self) -> &[Univariate; 3] {
        self.known.curve.get_or_init(|| (self.subject.curves.parametrization)(self.ratio))
    }

    pub(crate) fn equation(&self) -> Outcome<&Polynomial> {
        cached(&self.known.equation, || self.subject.equation(self.ratio))
    }

    pub(crate) fn step(&self) -> Outcome<&HeronStep> {
        cached(&self.known.step, || {
            let predecessor = self.ratio.predecessor().ok_or("H never arrives at this ratio")?;
            let before = self.subject.equation(predecessor)?;
            let algebraic = algebraic_transform(&before);
            let transform = Transform::of_algebraic(algebraic.clone());
            Ok(HeronStep { before, algebraic, transform })
        })
    }

    pub(crate) fn cones(&self) -> Outcome<&Cones> {
        cached(&self.known.cones, || cones_of(self.equation()?))
    }

    /// The cones of f_{p,q−p}.
    pub(crate) fn cones_before(&self) -> Outcome<&Cones> {
        cached(&self.known.cones_before, || cones_of(&self.step()?.before))
    }

    /// The points that the parametrization passes, found by isolating roots.
    pub(crate) fn passages(&self) -> Outcome<&Vec<Landmark>> {
        cached(&self.known.passages, || isolate(self.ratio, self.curve()))
    }

    /// That f vanishes on the parametrization.
    pub(crate) fn vanishing(&self) -> Outcome {
        cached(&self.known.vanishing, || substitute(self.equation()?, self.ratio)).copied()
    }

    /// That s is a rational function of the sides.
    pub(crate) fn descent(&self) -> Outcome {
        cached(&self.known.descent, || descend(self.ratio, self.curve())).copied()
    }
}

fn cones_of(f: &Polynomial) -> Outcome<Cones> {
    Landmark::of_curves().map(|point| Ok((point, cone(f, &coordinates(point))?))).collect()
}

fn cached<T>(cell: &OnceLock<Outcome<T>>, compute: impl FnOnce() -> Outcome<T>) -> Outcome<&T> {
    cell.get_or_init(compute).as_ref().map_err(String::clone)
}

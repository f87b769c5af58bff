//! Term-by-term comparison of engines.

use derive_more::Display;
use pqtri_core::internal::{Threads, share_out};
use pqtri_core::{Form, Monomial, Ratio};
use rug::Integer;

use crate::{Engine, EngineError};

/// An engine in a comparison: one of ours, or any other function of that shape.
#[derive(Clone, Copy)]
pub struct Contestant {
    /// The name in reports.
    pub name: &'static str,
    /// Computes f_{p,q}.
    pub equation: fn(Ratio) -> Result<Form<Integer>, EngineError>,
}

impl From<Engine> for Contestant {
    fn from(engine: Engine) -> Self {
        Self { name: engine.name(), equation: engine.as_function() }
    }
}

/// The first monomial, in the standard order, at which two forms differ.
#[derive(Clone, Debug, Display, PartialEq, Eq)]
#[display("the coefficient of {monomial} is {} against {}", coefficients[0], coefficients[1])]
#[non_exhaustive]
pub struct Difference {
    /// The monomial.
    pub monomial: Monomial,
    /// Its coefficient in each form, with zero for an absent term.
    pub coefficients: [Integer; 2],
}

impl Difference {
    /// The first difference, unless the forms are equal.
    pub fn between(left: &Form<Integer>, right: &Form<Integer>) -> Option<Self> {
        let same = left.terms().iter().zip(right.terms()).take_while(|(x, y)| x == y).count();
        let next = [left, right].map(|form| form.terms().get(same));
        let monomial = next.iter().flatten().map(|term| term.monomial).max()?;
        let coefficients = next.map(|term| match term {
            Some(term) if term.monomial == monomial => term.coefficient.clone(),
            _ => Integer::new(),
        });
        Some(Self { monomial, coefficients })
    }
}

/// Two engines that do not agree on a ratio. It prints with the command that replays it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Disagreement {
    /// Both gave a polynomial, but not the same one.
    #[error(
        "{} and {} differ on {ratio}: {difference}; replay: diff <({}) <({})",
        engines[0], engines[1], replay(*ratio, engines[0]), replay(*ratio, engines[1])
    )]
    #[non_exhaustive]
    Terms {
        /// The ratio.
        ratio: Ratio,
        /// The names of the two engines.
        engines: [&'static str; 2],
        /// Where they first differ.
        difference: Difference,
    },
    /// One gave no polynomial.
    #[error("{engine} failed on {ratio}: {error}; replay: {}", replay(*ratio, engine))]
    #[non_exhaustive]
    Failure {
        /// The ratio.
        ratio: Ratio,
        /// The name of the engine.
        engine: &'static str,
        /// What it reported.
        error: EngineError,
    },
}

fn replay(ratio: Ratio, engine: &str) -> String {
    format!("pqtri equation {ratio} --engine {engine} --format terms")
}

/// Compares each engine with the first on one ratio.
///
/// # Errors
/// The first disagreement.
pub fn compare(engines: &[Contestant], ratio: Ratio) -> Result<(), Disagreement> {
    compare_with(engines, ratio, |engine| (engine.equation)(ratio))
}

/// The same, for a caller who may have a result at hand.
///
/// # Errors
/// As for [`compare`].
pub fn compare_with(
    engines: &[Contestant],
    ratio: Ratio,
    result: impl Fn(&Contestant) -> Result<Form<Integer>, EngineError>,
) -> Result<(), Disagreement> {
    let run = |engine: &Contestant| {
        result(engine).map_err(|error| Disagreement::Failure { ratio, engine: engine.name, error })
    };
    let Some((first, others)) = engines.split_first() else { return Ok(()) };
    let reference = run(first)?;
    others.iter().try_for_each(|other| match Difference::between(&reference, &run(other)?) {
        Some(difference) => {
            Err(Disagreement::Terms { ratio, engines: [first.name, other.name], difference })
        }
        None => Ok(()),
    })
}

/// The disagreements on these ratios, in their order. Ratios run in parallel.
pub fn sweep(engines: &[Contestant], ratios: &[Ratio]) -> Vec<Disagreement> {
    let threads = Threads::for_work(ratios.len() > 1);
    let outcomes = threads.run(|| share_out(ratios, |&ratio| compare(engines, ratio)));
    outcomes.into_iter().filter_map(Result::err).collect()
}

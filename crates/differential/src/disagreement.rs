//! How a comparison of engines can fail.

use derive_more::Display;
use pqtri_core::{Form, Monomial, Ratio};
use rug::Integer;

use crate::{Engine, EngineError};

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

/// Why engines were not found to agree. If they are ours, it prints with the command that replays it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Disagreement {
    /// Two gave a polynomial, but not the same one.
    #[error(
        "{} and {} differ on {ratio}: {difference}{}",
        engines[0], engines[1], replay(*ratio, engines)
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
    #[error("{engine} failed on {ratio}: {error}{}", replay(*ratio, &[*engine]))]
    #[non_exhaustive]
    Failure {
        /// The ratio.
        ratio: Ratio,
        /// The name of the engine.
        engine: &'static str,
        /// What it reported.
        error: EngineError,
    },
    /// One panicked.
    #[error("{engine} panicked on {ratio}: {message}{}", replay(*ratio, &[*engine]))]
    #[non_exhaustive]
    Panic {
        /// The ratio.
        ratio: Ratio,
        /// The name of the engine.
        engine: &'static str,
        /// The message of the panic.
        message: String,
    },
    /// There was nothing to compare.
    #[error("a comparison needs at least two engines")]
    TooFew,
}

impl Disagreement {
    /// The ratio on which it showed.
    pub fn ratio(&self) -> Option<Ratio> {
        match *self {
            Self::Terms { ratio, .. } | Self::Failure { ratio, .. } | Self::Panic { ratio, .. } => {
                Some(ratio)
            }
            Self::TooFew => None,
        }
    }
}

/// The program can replay only its own engines.
fn replay(ratio: Ratio, engines: &[&str]) -> String {
    let is_ours = |name: &&str| Engine::ALL.iter().any(|engine| engine.name() == *name);
    let command = |name: &str| format!("pqtri equation {ratio} --engine {name} --format terms");
    match engines {
        _ if !engines.iter().all(is_ours) => String::new(),
        [first, second] => format!("; replay: diff <({}) <({})", command(first), command(second)),
        _ => format!("; replay: {}", command(engines[0])),
    }
}

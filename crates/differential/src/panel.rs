//! Term-by-term comparison of engines.

use std::ops::RangeInclusive;
use std::sync::{Mutex, PoisonError};

use pqtri_core::internal::{Threads, share_out};
use pqtri_core::{Form, Ratio};
use pqtri_supervise::internal::caught;
use rug::Integer;

use crate::random::{draws, shrink};
use crate::{Difference, Disagreement, Engine, EngineError};

type Computed = Result<Form<Integer>, EngineError>;

/// An engine that is a plain function: one of ours, or any other of that shape.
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

/// Engines that should agree. Each is compared with the first, and there must be at least two.
#[derive(Default)]
pub struct Panel<'a>(Vec<(&'static str, Member<'a>)>);

enum Member<'a> {
    Function(fn(Ratio) -> Computed),
    Closure(Mutex<Box<dyn FnMut(Ratio) -> Computed + Send + 'a>>),
}

impl<'a> Panel<'a> {
    /// These engines, each an [`Engine`] or a [`Contestant`].
    pub fn of(engines: impl IntoIterator<Item = impl Into<Contestant>>) -> Self {
        let member = |Contestant { name, equation }| (name, Member::Function(equation));
        Self(engines.into_iter().map(Into::into).map(member).collect())
    }

    /// Adds a closure as an engine. It may hold state, since it gets one ratio at a time.
    pub fn and(
        mut self,
        name: &'static str,
        equation: impl FnMut(Ratio) -> Result<Form<Integer>, EngineError> + Send + 'a,
    ) -> Self {
        self.0.push((name, Member::Closure(Mutex::new(Box::new(equation)))));
        self
    }

    /// The polynomial that they all give for one ratio.
    ///
    /// # Errors
    /// The first disagreement. An engine that panics is one.
    pub fn compare(&self, ratio: Ratio) -> Result<Form<Integer>, Disagreement> {
        let names = Vec::from_iter(self.0.iter().map(|(name, _)| *name));
        common_result(&names, ratio, |place| match &self.0[place].1 {
            Member::Function(equation) => equation(ratio),
            Member::Closure(equation) => {
                equation.lock().unwrap_or_else(PoisonError::into_inner)(ratio)
            }
        })
    }

    /// The disagreements on these ratios, in their order. Unless an engine is a closure, ratios run in parallel.
    pub fn sweep(&self, ratios: &[Ratio]) -> Vec<Disagreement> {
        let disagreement = |&ratio: &Ratio| self.compare(ratio).err();
        if self.0.len() < 2 {
            vec![Disagreement::TooFew]
        } else if self.0.iter().any(|(_, member)| matches!(member, Member::Closure(_))) {
            ratios.iter().filter_map(disagreement).collect()
        } else {
            let threads = Threads::for_work(ratios.len() > 1);
            threads.run(|| share_out(ratios, disagreement)).into_iter().flatten().collect()
        }
    }

    /// Tests the property "the engines agree" on so many random ratios with p + q in `sums`.
    /// The same seed gives the same ratios.
    ///
    /// # Errors
    /// A disagreement, after quickcheck has shrunk its ratio for as long as a smaller one failed too.
    pub fn search(
        &self,
        sums: RangeInclusive<u32>,
        cases: usize,
        seed: u64,
    ) -> Result<(), Disagreement> {
        if self.0.len() < 2 {
            return Err(Disagreement::TooFew);
        }
        for ratio in draws(sums, seed).take(cases) {
            if let Err(found) = self.compare(ratio) {
                return Err(shrink(ratio, found, |smaller| self.compare(smaller).err()).1);
            }
        }
        Ok(())
    }
}

/// The one comparison. `result` runs the engine at a place of `names`.
pub(crate) fn common_result(
    names: &[&'static str],
    ratio: Ratio,
    result: impl Fn(usize) -> Computed,
) -> Result<Form<Integer>, Disagreement> {
    let run = |place: usize| match caught(|| result(place)) {
        Ok(Ok(f)) => Ok(f),
        Ok(Err(error)) => Err(Disagreement::Failure { ratio, engine: names[place], error }),
        Err(message) => Err(Disagreement::Panic { ratio, engine: names[place], message }),
    };
    if names.len() < 2 {
        return Err(Disagreement::TooFew);
    }
    let reference = run(0)?;
    for place in 1..names.len() {
        if let Some(difference) = Difference::between(&reference, &run(place)?) {
            return Err(Disagreement::Terms {
                ratio,
                engines: [names[0], names[place]],
                difference,
            });
        }
    }
    Ok(reference)
}

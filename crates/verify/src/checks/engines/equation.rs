//! That the engines compute f_{p,q}: they agree, and their result has the defining properties.

use std::ops::RangeInclusive;

use fastrand::Rng;
use pqtri_core::{Form, Monomial, Ratio};
use pqtri_differential::{Contestant, Panel};
use pqtri_engines::EngineError;
use pqtri_reader::shortened;
use rug::Integer;

use crate::Outcome;
use crate::case::{Case, FULL_SWEEP};
use crate::subject::{Engines, Subject};

/// The number of cases of `random-ratios`.
pub(crate) const DRAWS: usize = 24;

/// Every third of them has all three engines, and the others have the two that reach further.
const SUMS_FOR_THREE: RangeInclusive<u32> = FULL_SWEEP + 1..=120;
const SUMS_FOR_TWO: RangeInclusive<u32> = 121..=400;

pub(crate) fn engines(case: &Case, _: &mut Rng) -> Outcome {
    let Engines { recursion, resultant, formula, .. } = case.subject.engines;
    let shown = |name: &str, result: Result<Form<Integer>, EngineError>| {
        result.inspect(|f| case.show(|| (name.into(), shortened(&f.clone().into()))))
    };
    let panel = Panel::default()
        .and(recursion.name, |ratio| shown(recursion.name, (recursion.equation)(ratio)))
        .and(resultant.name, |ratio| shown(resultant.name, case.subject.resultant_form(ratio)))
        .and(formula.name, |ratio| shown(formula.name, (formula.equation)(ratio)));
    panel.compare(case.ratio).map(drop).map_err(|disagreement| disagreement.to_string())
}

pub(crate) fn sylvester(case: &Case, _: &mut Rng) -> Outcome {
    agree([case.subject.engines.sylvester, case.subject.engines.resultant], case.ratio).map(drop)
}

/// quickcheck's search, beyond the sweep.
pub(crate) fn random(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let Engines { recursion, resultant, formula, .. } = subject.engines;
    let (panel, sums) = match index % 3 {
        0 => (Panel::of([recursion, resultant, formula]), SUMS_FOR_THREE),
        _ => (Panel::of([recursion, formula]), SUMS_FOR_TWO),
    };
    panel.search(sums, 1, rng.u64(..)).map_err(|shrunk| format!("after shrinking, {shrunk}"))
}

/// The polynomial on which two engines agree.
pub(super) fn agree(engines: [Contestant; 2], ratio: Ratio) -> Outcome<Form<Integer>> {
    Panel::of(engines).compare(ratio).map_err(|disagreement| disagreement.to_string())
}

pub(crate) fn degree(case: &Case, _: &mut Rng) -> Outcome {
    let f = case.equation()?;
    let d = case.ratio.degree();
    let normalising = Monomial::normalising(case.ratio);
    for (monomial, _) in f.terms() {
        ensure!(monomial.degree() == d, "the term in {monomial} does not have degree {d}");
    }
    ensure!(
        f.terms().any(|term| term == (normalising, Integer::ONE)),
        "the coefficient of {normalising} is not 1"
    );
    Ok(())
}

pub(crate) fn vanishing(case: &Case, _: &mut Rng) -> Outcome {
    case.vanishing()
}

pub(crate) fn published(case: &Case, _: &mut Rng) -> Outcome {
    let published = case.subject.fixtures.equations.iter();
    for known in published.filter(|known| known.ratio() == case.ratio) {
        known.verdict(case.equation()?)?;
    }
    Ok(())
}

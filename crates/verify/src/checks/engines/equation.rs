//! That the engines compute f_{p,q}: they agree, and their result has the defining properties.

use fastrand::Rng;
use pqtri_core::{Monomial, Ratio};
use pqtri_differential::{Contestant, compare, compare_with};
use rug::Integer;

use crate::Outcome;
use crate::checks::same_form;
use crate::run::case::Case;

pub(crate) fn engines(case: &Case, _: &mut Rng) -> Outcome {
    let Case { subject, ratio, .. } = *case;
    let result = |engine: &Contestant| match engine.name == subject.engines.resultant.name {
        true => subject.resultant_form(ratio),
        false => (engine.equation)(ratio),
    };
    compare_with(
        &[subject.engines.recursion, subject.engines.resultant, subject.engines.formula],
        ratio,
        result,
    )
    .map_err(|disagreement| disagreement.to_string())
}

pub(crate) fn sylvester(case: &Case, _: &mut Rng) -> Outcome {
    agree(&[case.subject.engines.sylvester, case.subject.engines.resultant], case.ratio)
}

pub(super) fn agree(engines: &[Contestant], ratio: Ratio) -> Outcome {
    compare(engines, ratio).map_err(|disagreement| disagreement.to_string())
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
    let mut published =
        case.subject.fixtures.equations.iter().filter(|known| known.ratio == case.ratio);
    published.try_for_each(|known| {
        same_form(&known.source, &known.equation.clone().into(), case.equation()?)
    })
}

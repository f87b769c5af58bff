//! Released names that are no longer the way to do a thing.

#![allow(deprecated, missing_docs)]

use pqtri_core::{Form, Ratio};
use rug::Integer;

use crate::panel::common_result;
use crate::{Contestant, Disagreement, EngineError, Panel};

#[deprecated(note = "use Panel::compare")]
pub fn compare(engines: &[Contestant], ratio: Ratio) -> Result<(), Disagreement> {
    Panel::of(engines.iter().copied()).compare(ratio).map(drop)
}

#[deprecated(note = "use Panel::and, with a closure that has the result at hand")]
pub fn compare_with(
    engines: &[Contestant],
    ratio: Ratio,
    result: impl Fn(&Contestant) -> Result<Form<Integer>, EngineError>,
) -> Result<(), Disagreement> {
    let names = Vec::from_iter(engines.iter().map(|engine| engine.name));
    common_result(&names, ratio, |place| result(&engines[place])).map(drop)
}

#[deprecated(note = "use Panel::sweep")]
pub fn sweep(engines: &[Contestant], ratios: &[Ratio]) -> Vec<Disagreement> {
    Panel::of(engines.iter().copied()).sweep(ratios)
}

/// It gives the least of all ratios that fail, and so tries every one below the shrunk one.
#[deprecated(note = "use Panel::search")]
pub fn search(
    engines: &[Contestant],
    max_sum: u32,
    cases: usize,
    seed: u64,
) -> Result<(), Disagreement> {
    let panel = Panel::of(engines.iter().copied());
    let Err(found) = panel.search(2..=max_sum.max(2), cases, seed) else { return Ok(()) };
    let earlier = |ratio: &Ratio| found.ratio().is_some_and(|shrunk| shrunk != *ratio);
    for ratio in Ratio::up_to(max_sum).take_while(earlier) {
        panel.compare(ratio)?;
    }
    Err(found)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Engine;

    #[test]
    fn the_functions_still_compare_and_find_the_least_ratio() {
        let equation = |ratio: Ratio| match (ratio.p(), ratio.q()) {
            (3, 4) | (_, 30..) => Ok(Form::new(Vec::new())),
            _ => Engine::Formula.equation(ratio),
        };
        let engines = [Engine::Recursion.into(), Contestant { name: "wrong", equation }];
        let least = Ratio::new(3, 4).unwrap();
        assert!(compare(&engines, least).is_err() && compare(&engines, least.swapped()).is_ok());
        assert!(compare_with(&engines, least, |_| Engine::Formula.equation(least)).is_ok());
        assert_eq!(sweep(&engines, &Vec::from_iter(Ratio::up_to(9))).len(), 1);
        assert_eq!(search(&engines, 90, 20, 1).unwrap_err().ratio(), Some(least));
        assert!(matches!(compare(&[], least), Err(Disagreement::TooFew)));
    }
}

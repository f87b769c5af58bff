//! Section 3 and Theorem 2: where the parametrization goes.

use fastrand::Rng;
use pqtri_geometry::{GatePoint, Landmark};

use crate::case::Case;
use crate::{Outcome, list};

pub(crate) fn counts(case: &Case, _: &mut Rng) -> Outcome {
    for gate in GatePoint::ALL.map(Landmark::Gate) {
        let found = case.passages()?.iter().filter(|&&passage| passage == gate).count();
        let stated = (case.subject.curves.multiplicity)(gate, case.ratio);
        ensure!(
            found == stated as usize,
            "the passages through {gate} number {found}, and Table 1 says {stated}"
        );
    }
    Ok(())
}

pub(crate) fn order(case: &Case, _: &mut Rng) -> Outcome {
    let (found, stated) = (case.passages()?, (case.subject.curves.code)(case.ratio));
    ensure!(
        *found == stated,
        "the curve passes {}, and Theorem 2 says {}",
        list(found),
        list(stated)
    );
    Ok(())
}

pub(crate) fn published(case: &Case, _: &mut Rng) -> Outcome {
    let found = list(case.passages()?)
        .replace(' ', "")
        .replace('0', "₀")
        .replace('+', "₊")
        .replace('-', "₋");
    for code in case.subject.fixtures.codes.iter().filter(|code| code.ratio == case.ratio) {
        ensure!(
            code.text == found,
            "the curve passes {found}, and {} says {}",
            code.source,
            code.text
        );
    }
    Ok(())
}

/// Where no side is zero, s is a function of the point, so no two values of s meet there.
/// The points with a zero side are gate points, which isolating the roots checks.
pub(crate) fn self_intersections(case: &Case, _: &mut Rng) -> Outcome {
    case.descent()?;
    case.passages().map(drop)
}

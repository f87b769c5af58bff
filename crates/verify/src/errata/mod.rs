//! The slips in the paper, in its order.
//!
//! For each, a computation shows that the printed form fails and the corrected one holds.

mod witnesses;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use crate::Outcome;
use crate::subject::Subject;
use witnesses::Demonstration;

/// A slip in the paper, with the computation that shows it.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[non_exhaustive]
pub struct Erratum {
    /// Where in the paper it is.
    pub place: &'static str,
    /// What the paper says.
    pub printed: &'static str,
    /// What is true.
    pub holds: &'static str,
    /// The computed example that tells them apart.
    #[serde(skip_deserializing)]
    pub evidence: String,
    /// The id of the statement that it corrects.
    pub statement: &'static str,
}

/// For each slip of `errata.toml`: its statement, and the computation that shows it.
const WITNESSES: [(&str, Witness); 11] = [
    ("area", witnesses::delta),
    ("ratio-triangles", witnesses::flat_triangle),
    ("rational-points", witnesses::irrational_parameter),
    ("approach", witnesses::asymptote),
    ("first-equations", witnesses::one_to_two),
    ("heron-inverse", witnesses::label),
    ("exceptional-factors", witnesses::passing_gates),
    ("theorem-3", witnesses::index_of_image),
    ("multiplicity", witnesses::taylor_degree),
    ("theorem-4", witnesses::exceptional_component),
    ("theorem-5", witnesses::degree_equation),
];

type Witness = fn(&Subject) -> Outcome<Demonstration>;

pub(crate) const COUNT: usize = WITNESSES.len();

/// The errata without their evidence.
pub(crate) static SLIPS: LazyLock<Vec<Erratum>> = LazyLock::new(|| {
    let file = toml::from_str::<BTreeMap<&str, _>>(include_str!("../../errata.toml"));
    file.ok().and_then(|mut file| file.remove("slip")).expect("a test reads this list")
});

pub(crate) fn demonstrate(subject: &Subject, index: usize) -> Outcome<Erratum> {
    let (statement, witness) = WITNESSES[index];
    let slip = SLIPS.iter().find(|slip| slip.statement == statement);
    let slip @ Erratum { place, .. } = slip.ok_or(format!("{statement} has no erratum"))?;
    let Demonstration { printed, corrected, evidence } = witness(subject)?;
    ensure!(!printed, "{place}: the printed form holds: {evidence}");
    ensure!(corrected, "{place}: the correction fails: {evidence}");
    Ok(Erratum { evidence, ..slip.clone() })
}

pub(crate) fn check(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    demonstrate(subject, index).map(drop)
}

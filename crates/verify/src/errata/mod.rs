//! The slips in the paper, in its order.
//!
//! For each, a computation shows that the printed form fails and the corrected one holds.

mod witnesses;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use derive_more::Display;
use fastrand::Rng;
use serde::{Deserialize, Serialize};

use crate::Outcome;
use crate::notation::plain;
use crate::subject::Subject;
use witnesses::Demonstration;

/// A slip in the paper, with the computation that shows it.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[non_exhaustive]
pub struct Erratum {
    /// Where in the paper it is.
    pub place: &'static str,
    /// How grave it is.
    pub weight: Weight,
    /// What the paper says, in our own words.
    pub printed: &'static str,
    /// What is true.
    pub holds: &'static str,
    /// The computed example that tells them apart.
    #[serde(skip_deserializing)]
    pub evidence: String,
    /// The id of the statement that it corrects.
    pub statement: &'static str,
    /// `printed`, `holds` and `evidence`, with their mathematics between dollar signs.
    #[serde(skip)]
    pub(crate) marked: [String; 3],
}

/// How grave a slip is.
#[derive(Clone, Copy, Debug, Deserialize, Display, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Weight {
    /// A statement fails as it is printed.
    #[display("error")]
    Error,
    /// The wording is loose, and the context sets it right.
    #[display("loose wording")]
    Loose,
    /// A wrong letter or word, where the meaning is plain.
    #[display("misprint")]
    Misprint,
}

/// The slips by their weights, as in "4 errors, 4 loose wordings and 4 misprints".
pub(crate) fn tally() -> String {
    let [errors, loose, misprints] =
        [Weight::Error, Weight::Loose, Weight::Misprint].map(|weight| {
            format!("{} {weight}s", SLIPS.iter().filter(|slip| slip.weight == weight).count())
        });
    format!("{errors}, {loose} and {misprints}")
}

/// For each slip of `errata.toml`: its statement, and the computation that shows it.
const WITNESSES: [(&str, Witness); 12] = [
    ("area", witnesses::delta),
    ("ratio-triangles", witnesses::flat_triangle),
    ("rational-points", witnesses::irrational_parameter),
    ("approach", witnesses::asymptote),
    ("first-equations", witnesses::one_to_two),
    ("heron-inverse", witnesses::label),
    ("exceptional-factors", witnesses::passing_gates),
    ("theorem-3", witnesses::index_of_image),
    ("multiplicity", witnesses::taylor_degree),
    ("source-multiplicity", witnesses::higher_order),
    ("theorem-4", witnesses::exceptional_component),
    ("theorem-5", witnesses::degree_equation),
];

type Witness = fn(&Subject) -> Outcome<Demonstration>;

pub(crate) const COUNT: usize = WITNESSES.len();

/// The errata without their evidence.
pub(crate) static SLIPS: LazyLock<Vec<Erratum>> = LazyLock::new(|| {
    let file = toml::from_str::<BTreeMap<&str, _>>(include_str!("../../errata.toml"));
    let mut slips: Vec<Erratum> =
        file.ok().and_then(|mut file| file.remove("slip")).expect("a test reads this list");
    for Erratum { printed, holds, marked, .. } in &mut slips {
        *marked = [*printed, *holds, ""].map(String::from);
        // These few texts are made once, and live as long as the list.
        *printed = plain(printed).leak();
        *holds = plain(holds).leak();
    }
    slips
});

pub(crate) fn demonstrate(subject: &Subject, index: usize) -> Outcome<Erratum> {
    let (statement, witness) = WITNESSES[index];
    let slip = SLIPS.iter().find(|slip| slip.statement == statement);
    let slip @ Erratum { place, .. } = slip.ok_or(format!("{statement} has no erratum"))?;
    let Demonstration { printed, corrected, evidence: marked } = witness(subject)?;
    let evidence = plain(&marked);
    ensure!(!printed, "{place}: the printed form holds: {evidence}");
    ensure!(corrected, "{place}: the correction fails: {evidence}");
    let mut erratum = Erratum { evidence, ..slip.clone() };
    erratum.marked[2] = marked;
    Ok(erratum)
}

pub(crate) fn check(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    demonstrate(subject, index).map(drop)
}

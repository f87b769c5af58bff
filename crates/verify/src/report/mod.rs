//! What a run found. These types serialise to the JSON of `pqtri verify`.

mod agreement;
pub(crate) mod page;
mod text;

use derive_more::Display;
use pqtri_core::{NamedRatio, Ratio};
use serde::{Serialize, Serializer};
use serde_with::{As, DisplayFromStr};

use crate::{Erratum, Statement};

/// The result of a run. It prints as `pqtri verify` does.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// Whether at least one check ran, in this shard or another, every check in `checks` passed, and Coq rejected nothing.
    pub ok: bool,
    /// The seed that replays the run.
    #[serde(with = "As::<DisplayFromStr>")]
    pub seed: u64,
    /// What it takes to cite the run.
    pub run: Provenance,
    /// Whether Coq checked the proofs in this run.
    pub proofs: Proofs,
    /// The version of Coq that did, or else its complaint.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub coq: Option<String>,
    /// How many of the Coq files this run compiled, if Coq accepted them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub coq_files: Option<CoqFiles>,
    /// How many ratios some check ran on.
    pub ratios: usize,
    /// Those of them that were asked for by name, each in its labelling.
    #[serde(with = "As::<Vec<DisplayFromStr>>")]
    pub named: Vec<NamedRatio>,
    /// The ratios that were asked for by name, and that no check took.
    #[serde(with = "As::<Vec<DisplayFromStr>>", skip_serializing_if = "Vec::is_empty")]
    pub unused: Vec<NamedRatio>,
    /// The paper's statements in its order, and then our own.
    pub statements: Vec<StatementReport>,
    /// The checks that had to pass.
    pub checks: Vec<CheckReport>,
    /// The checks that were not run on all of those ratios.
    pub left_out: Vec<LeftOut>,
    /// The slips in the paper, if the run demonstrated them.
    pub errata: Vec<Erratum>,
    /// What was compared on the named ratios, if that was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shown: Option<Vec<Shown>>,
    #[serde(skip)]
    pub(crate) shows_rows: bool,
    /// The ids of the statements that were asked for.
    #[serde(skip)]
    pub(crate) asked: Vec<&'static str>,
    /// Whether a case did not end.
    #[serde(skip)]
    pub(crate) has_stalled: bool,
}

/// Which program made a run, when, and how.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Provenance {
    /// The version of pqtri.
    pub version: &'static str,
    /// The commit from which it was built, if that is known. It ends in `-dirty` if the sources had changed since.
    pub commit: Option<&'static str>,
    /// The start of the run in UTC, as in `2026-01-31T12:00:00Z`.
    pub date: String,
    /// The command line. For a call of the library, it is the one with the same plan.
    pub command: String,
}

/// One thing that a check has compared.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Shown {
    /// The check.
    pub check: &'static str,
    /// The ratio.
    #[serde(with = "As::<DisplayFromStr>")]
    pub ratio: Ratio,
    /// What the thing is, or which engine gave it.
    pub name: String,
    /// A number or a polynomial. A long polynomial is shortened.
    pub value: String,
}

/// Whether Coq checked the proofs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub enum Proofs {
    /// It accepted them, with no axiom but those of the reals.
    #[serde(rename = "checked")]
    Checked,
    /// It was not asked to.
    #[serde(rename = "not run")]
    NotRun,
    /// It did not accept them, and so no statement counts as proved.
    #[serde(rename = "failed")]
    Failed,
}

/// The files of the proofs. Those that a run did not compile came from the cache.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq, Serialize)]
#[display("this run compiled {compiled} of the {total} files")]
#[non_exhaustive]
pub struct CoqFiles {
    /// How many this run compiled.
    pub compiled: usize,
    /// How many there are.
    pub total: usize,
}

/// What a run says of one statement.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct StatementReport {
    /// The statement.
    #[serde(flatten)]
    pub statement: &'static Statement,
    /// How its checks fared.
    pub result: Standing,
    /// The best that can be said for it.
    pub support: Support,
}

impl StatementReport {
    pub(crate) fn new(statement: &'static Statement, rows: &[CheckReport], proofs: Proofs) -> Self {
        let rows = Vec::from_iter(
            rows.iter().filter(|row| statement.is_tested_by(row.id) && row.cases > 0),
        );
        let ran = statement.checks.iter().filter(|&id| rows.iter().any(|row| row.id == id));
        let result = match ran.count() {
            _ if !rows.iter().all(|row| row.passed()) => Standing::Fail,
            0 => Standing::NotRun,
            ran if ran < statement.checks.len() => Standing::Partial,
            _ => Standing::Pass,
        };
        let support = match result {
            Standing::Fail => Support::None,
            _ if statement.is_proved() && proofs != Proofs::Failed => Support::Proved,
            Standing::Pass => Support::Checked,
            _ => Support::None,
        };
        Self { statement, result, support }
    }
}

/// How the checks of a statement fared in a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Standing {
    /// All ran, and passed.
    Pass,
    /// Some ran, and those passed.
    Partial,
    /// One failed.
    Fail,
    /// None ran, or it has none.
    NotRun,
}

/// What stands behind a statement. One with an erratum is supported as corrected.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq, Serialize)]
#[display(rename_all = "lowercase")]
#[serde(rename_all = "lowercase")]
pub enum Support {
    /// Coq theorems cover all of it, and nothing in this run speaks against it.
    /// [`Report::proofs`] tells whether Coq checked them again.
    Proved,
    /// All its checks passed, on the cases of this run.
    Checked,
    /// Neither.
    None,
}

/// One row of a [`Report`].
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct CheckReport {
    /// The name that selects it.
    pub id: &'static str,
    /// What it checks.
    pub statement: &'static str,
    /// How far a pass can be trusted.
    pub method: Method,
    /// How many cases ran.
    pub cases: usize,
    /// Which cases those were, in words.
    pub range: String,
    /// How many of them failed.
    pub failed: usize,
    /// The first few counterexamples, each with the command that replays it.
    pub failures: Vec<String>,
    /// The same, each in its two parts.
    #[serde(skip)]
    pub details: Vec<Failure>,
    /// The times of its cases, added up. Work that checks share counts for the first that needs it.
    #[serde(serialize_with = "as_milliseconds")]
    pub seconds: f64,
    /// For a probabilistic check: it accepts a wrong case with a chance below 2 to the minus this.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error_bound_bits: Option<u32>,
    /// If it had no case: what a run needs to have one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub needs: Option<&'static str>,
}

/// A case that failed.
#[derive(Clone, Debug, Display, Serialize)]
#[display("{counterexample} ({replay})")]
#[non_exhaustive]
pub struct Failure {
    /// The case, and what is wrong with it.
    pub counterexample: String,
    /// The command that runs it again.
    pub replay: String,
}

impl CheckReport {
    /// A check that ran no case has not passed.
    pub fn passed(&self) -> bool {
        self.cases > 0 && self.failed == 0
    }
}

/// How a check decides each case.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq, Serialize)]
#[display(rename_all = "lowercase")]
#[serde(rename_all = "lowercase")]
pub enum Method {
    /// In exact arithmetic, though the cases may be drawn at random.
    Exact,
    /// With a bounded chance of accepting a wrong case.
    Probabilistic,
    /// In floating point, to a tolerance.
    Numeric,
}

/// A check that skipped some or all of the run.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct LeftOut {
    /// The check.
    pub id: &'static str,
    /// Why.
    pub reason: Reason,
    /// How many ratios it skipped as too costly.
    pub ratios: usize,
    /// If it is not applicable: what a run needs to have a case.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub needs: Option<&'static str>,
}

/// Why a check was left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Reason {
    /// The ratios are too large for it, and it was not asked for by name.
    TooCostly,
    /// It has no case among the chosen ratios, or in this shard.
    NotApplicable,
}

fn as_milliseconds<S: Serializer>(seconds: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&format_args!("{seconds:.3}"))
}

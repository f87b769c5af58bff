//! Size limits. docs/cli.md lists them.

use pqtri_core::Ratio;

use crate::outcome::{Failure, Outcome};

#[derive(Clone, Copy, clap::Args)]
pub(crate) struct Limit {
    /// Lift the limits on size and on estimated time
    #[arg(long = "no-limit", global = true)]
    pub(crate) lifted: bool,
}

impl Limit {
    /// Refuses work that is estimated to take more than `most` seconds.
    pub(crate) fn seconds(self, work: &str, seconds: f64, most: f64) -> Outcome<()> {
        self.enforce(seconds <= most, || {
            format!(
                "{work} would take about {}, past the limit of {}",
                duration(seconds),
                duration(most)
            )
        })
    }

    /// Refuses a ratio with p + q above `most`. `cost` tells what a given sum would cost.
    pub(crate) fn sum(
        self,
        ratio: Ratio,
        most: u32,
        cost: impl FnOnce(f64) -> String,
    ) -> Outcome<()> {
        self.enforce(ratio.sum() <= most, || {
            format!(
                "{ratio} is past the limit of p + q = {most}, and would take about {}",
                cost(ratio.sum().into())
            )
        })
    }

    /// The limit on finding the first integer triangles, which takes about two seconds there.
    pub(crate) fn triples(self, ratio: Ratio) -> Outcome<()> {
        self.sum(ratio, 3000, |sum| duration(2.0 * (sum / 3000.0).powf(2.6)))
    }

    pub(crate) fn enforce(self, within: bool, reason: impl FnOnce() -> String) -> Outcome<()> {
        if within || self.lifted { Ok(()) } else { Err(past(reason())) }
    }
}

pub(crate) const HOW_TO_LIFT: &str = "--no-limit lifts the limit";

pub(crate) fn past(reason: String) -> Failure {
    Failure::Refused(format!("{reason}; {HOW_TO_LIFT}"))
}

pub(crate) fn duration(seconds: f64) -> String {
    let units = [(31_557_600.0, "years"), (86_400.0, "days"), (3600.0, "hours"), (60.0, "minutes")];
    let (size, unit) =
        units.into_iter().find(|(size, _)| seconds >= 2.0 * size).unwrap_or((1.0, "s"));
    format!("{} {unit}", rounded(seconds / size))
}

pub(crate) fn size(bytes: f64) -> String {
    if bytes < 2e9 {
        format!("{} MB", rounded(bytes / 1e6))
    } else {
        format!("{} GB", rounded(bytes / 1e9))
    }
}

fn rounded(value: f64) -> String {
    if value < 1e6 { format!("{:.0}", value.ceil()) } else { format!("{value:.0e}") }
}

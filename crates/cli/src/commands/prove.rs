use std::path::Path;

use crate::input::{EngineArg, RatioArg};
use crate::limit::{Limit, duration};
use crate::outcome::Outcome;
use crate::output::{Destination, note};

/// Write a Coq file that proves the computed equation right
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  pqtri prove 5:8 -o Ratio_5_8.v\n\nThen check it with `coqc Ratio_5_8.v`."
)]
pub(crate) struct Args {
    #[command(flatten)]
    ratio: RatioArg,
    #[command(flatten)]
    engine: EngineArg,
    #[command(flatten)]
    destination: Destination,
}

impl Args {
    pub(crate) fn run(self, limit: Limit) -> Outcome {
        let relation = self.ratio.read()?;
        limit.sum(relation.ratio, 200, |sum| {
            format!("{} in Coq", duration(20.0 * (sum / 144.0).powi(4)))
        })?;
        let engine = self.engine.admitted(relation.ratio, limit)?;
        if self.destination.path().is_some_and(|path| !is_module_name(path)) {
            note(
                "note: coqc takes only file names like Ratio_5_8.v: a letter, then letters, digits or _, then .v",
            );
        }
        self.destination.write(|out| {
            Ok(pqtri_prove::write_proof(out, relation, &engine.equation(relation.ratio)?)?)
        })
    }
}

fn is_module_name(path: &Path) -> bool {
    let stem =
        path.file_name().and_then(|name| name.to_str()?.strip_suffix(".v")).unwrap_or_default();
    stem.starts_with(char::is_alphabetic) && stem.chars().all(|c| c.is_alphanumeric() || c == '_')
}

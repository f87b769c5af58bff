use std::path::Path;

use pqtri::Settings;

use crate::input::{AnglesArg, EngineArg};
use crate::outcome::Outcome;
use crate::output::{Destination, note};

/// Write a Coq file that proves the computed equation right
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  pqtri prove 5:8 -o Ratio_5_8.v\n\nThen check it with `coqc Ratio_5_8.v`."
)]
pub(crate) struct Args {
    #[command(flatten)]
    angles: AnglesArg,
    #[command(flatten)]
    engine: EngineArg,
    #[command(flatten)]
    destination: Destination,
}

impl Args {
    pub(crate) fn run(self, settings: Settings) -> Outcome {
        let proof = settings.engine(self.engine.engine).prove(self.angles.read()?)?;
        if self.destination.path().is_some_and(|path| !is_module_name(path)) {
            note(
                "note: coqc takes only file names like Ratio_5_8.v: a letter, then letters, digits or _, then .v",
            );
        }
        self.destination.write(|out| Ok(proof.write(out)?))
    }
}

fn is_module_name(path: &Path) -> bool {
    let stem =
        path.file_name().and_then(|name| name.to_str()?.strip_suffix(".v")).unwrap_or_default();
    stem.starts_with(char::is_alphabetic) && stem.chars().all(|c| c.is_alphanumeric() || c == '_')
}

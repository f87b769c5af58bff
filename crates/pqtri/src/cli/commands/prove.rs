use std::path::Path;

use pqtri::Settings;
use pqtri::internal::Question;

use crate::input::{AnglesArg, EngineArg};
use crate::outcome::Outcome;
use crate::output::{Destination, print_to};

const BAD_NAME: &str = "note: coqc takes only file names like Ratio_5_8.v: a letter, then letters, digits or _, then .v";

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
        let question = Question::Prove { relation: &self.angles.relation };
        let mut reply = question.reply(&settings.engine(self.engine.engine))?;
        let path = self.destination.path();
        if path.is_some_and(|path| !is_module_name(path)) {
            reply.notes.push(BAD_NAME.into());
        }
        print_to(path, reply)
    }
}

fn is_module_name(path: &Path) -> bool {
    let stem =
        path.file_name().and_then(|name| name.to_str()?.strip_suffix(".v")).unwrap_or_default();
    stem.starts_with(char::is_alphabetic) && stem.chars().all(|c| c.is_alphanumeric() || c == '_')
}

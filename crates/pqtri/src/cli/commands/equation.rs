use pqtri::internal::Question;
use pqtri::{Format, Settings};

use crate::input::{AnglesArg, EngineArg, one_of};
use crate::outcome::Outcome;
use crate::output::{Destination, print_to};

/// Print the equation f(a, b, c) = 0 of the triangles with a relation
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri equation 2:3 --format latex")]
pub(crate) struct Args {
    #[command(flatten)]
    angles: AnglesArg,
    #[command(flatten)]
    engine: EngineArg,
    /// text, terms, json, latex and latex-pages print f. The rest are scripts that define it
    #[arg(long, default_value = "text", value_parser = one_of(Format::NAMED.iter().copied()))]
    format: Format,
    #[command(flatten)]
    destination: Destination,
}

impl Args {
    pub(crate) fn run(self, settings: Settings) -> Outcome {
        let question = Question::Equation { relation: &self.angles.relation, format: self.format };
        print_to(self.destination.path(), question.reply(&settings.engine(self.engine.engine))?)
    }
}

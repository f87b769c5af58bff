use pqtri::internal::{Extent, Question, read_perimeter};
use pqtri::{Integer, ListFormat, Settings, Triples};

use crate::input::{AnglesArg, one_of};
use crate::outcome::Outcome;
use crate::output::print;

/// List the primitive integer triangles with a relation, by perimeter
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri triples 1:3 --max-perimeter 1000 --format csv")]
pub(crate) struct Args {
    #[command(flatten)]
    angles: AnglesArg,
    /// List the first N
    #[arg(long, value_name = "N", default_value_t = Triples::USUAL_COUNT, allow_negative_numbers = true)]
    count: usize,
    /// List all with a perimeter up to N
    #[arg(long, value_name = "N", conflicts_with = "count", allow_negative_numbers = true, value_parser = read_perimeter)]
    max_perimeter: Option<Integer>,
    /// How to print them
    #[arg(long, default_value = "text", value_parser = one_of(ListFormat::NAMED.iter().copied()))]
    format: ListFormat,
}

impl Args {
    pub(crate) fn run(self, settings: Settings) -> Outcome {
        let extent =
            self.max_perimeter.as_ref().map_or(Extent::Count(self.count), Extent::Perimeter);
        let question =
            Question::Triples { relation: &self.angles.relation, extent, format: self.format };
        print(question.reply(&settings)?)
    }
}

use pqtri::Settings;
use pqtri::internal::Question;

use crate::hyphens::word;
use crate::input::DigitsArg;
use crate::outcome::Outcome;
use crate::output::{StyleArg, print};

/// Find every ordinary triangle with a relation or a shape that meets linear conditions
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri solve 1:3 a=27 b=48")]
pub(crate) struct Args {
    /// A ratio such as 2:3 or A=2B, a linear relation such as C=90, or a shape such as 1:2:4
    #[arg(value_parser = word)]
    relation: String,
    /// A length such as a=27 or b=2√6, a condition such as 2b=a+c or AB=AC+2, or a second relation of the angles
    #[arg(value_name = "CONDITION", value_parser = word)]
    conditions: Vec<String>,
    #[command(flatten)]
    digits: DigitsArg,
    #[command(flatten)]
    style: StyleArg,
}

impl Args {
    pub(crate) fn run(self, settings: Settings) -> Outcome {
        let question = Question::Solve {
            relation: &self.relation,
            conditions: &self.conditions,
            style: self.style.read(),
        };
        print(question.reply(&settings.digits(self.digits.read()?))?)
    }
}

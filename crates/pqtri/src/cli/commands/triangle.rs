use pqtri::Settings;
use pqtri::internal::Question;

use crate::hyphens::word;
use crate::input::DigitsArg;
use crate::outcome::Outcome;
use crate::output::{StyleArg, print};

/// Find the angles, the area and every exact relation of the angles, from three sides
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri triangle 4 6 5 --digits 30")]
pub(crate) struct Args {
    /// The sides a, b, c, as 4 6 5, 4:6:5, "(4, 6, 5)" or a=4 b=6 c=5. Each is a fraction, a decimal,
    /// a sum of square roots such as 1+sqrt(3), or a complex number such as 1+2i
    #[arg(required = true, value_parser = word)]
    sides: Vec<String>,
    #[command(flatten)]
    digits: DigitsArg,
    #[command(flatten)]
    style: StyleArg,
}

impl Args {
    pub(crate) fn run(self, settings: Settings) -> Outcome {
        let question = Question::Triangle { sides: &self.sides, style: self.style.read() };
        print(question.reply(&settings.digits(self.digits.read()?))?)
    }
}

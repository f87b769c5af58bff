use pqtri::Settings;
use pqtri::internal::Question;

use crate::hyphens::word;
use crate::outcome::Outcome;
use crate::output::{StyleArg, print};

/// Describe the curve of a ratio: degree, code, multiplicities and the word in H and S
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri curve 2:3")]
pub(crate) struct Args {
    /// The angles A:B as 2:3 or 2/3, or any two by name, as in A=2B or "∠C = 3∠A"
    #[arg(value_parser = word)]
    ratio: String,
    #[command(flatten)]
    style: StyleArg,
}

impl Args {
    pub(crate) fn run(self, settings: Settings) -> Outcome {
        print(Question::Curve { ratio: &self.ratio, style: self.style.read() }.reply(&settings)?)
    }
}

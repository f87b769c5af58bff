use pqtri::Settings;

use crate::hyphens::word;
use crate::input::angles;
use crate::outcome::{Answer, Outcome};
use crate::output::Style;

/// Describe the curve of a ratio: degree, code, multiplicities and the word in H and S
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri curve 2:3")]
pub(crate) struct Args {
    /// The angles A:B as 2:3 or 2/3, or any two by name, as in A=2B or "∠C = 3∠A"
    #[arg(value_parser = word)]
    ratio: String,
    #[command(flatten)]
    style: Style,
}

impl Args {
    pub(crate) fn run(self, settings: Settings) -> Outcome {
        self.style.print(Answer::Yes, &settings.curve(angles(&self.ratio)?)?)
    }
}

use pqtri::Settings;
use pqtri::internal::Question;

use crate::input::EquationArg;
use crate::outcome::{Outcome, refused};
use crate::output::{StyleArg, print};

/// Find every linear relation of the angles that makes an equation true
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri angles '1/(a+b) + 1/(b+c) = 3/(a+b+c)'")]
pub(crate) struct Args {
    #[command(flatten)]
    equation: EquationArg,
    #[command(flatten)]
    style: StyleArg,
}

impl Args {
    pub(crate) fn run(self, settings: Settings) -> Outcome {
        let text =
            self.equation.read(&settings)?.ok_or_else(|| refused("give an equation, or --file"))?;
        let question = Question::Angles { equation: &text, style: self.style.read() };
        print(question.reply(&settings.notation(self.equation.notation()))?)
    }
}

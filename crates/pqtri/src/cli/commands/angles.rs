use pqtri::Settings;

use crate::input::EquationArg;
use crate::outcome::{Outcome, refused};
use crate::output::{Style, note};

/// Find every linear relation of the angles that makes an equation true
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri angles '1/(a+b) + 1/(b+c) = 3/(a+b+c)'")]
pub(crate) struct Args {
    #[command(flatten)]
    equation: EquationArg,
    #[command(flatten)]
    style: Style,
}

impl Args {
    pub(crate) fn run(self, settings: Settings) -> Outcome {
        let text =
            self.equation.read(&settings)?.ok_or_else(|| refused("give an equation, or --file"))?;
        let explained = settings.notation(self.equation.notation()).angles(&text)?;
        if !self.style.json {
            note(&explained.reading);
        }
        self.style.print(explained.is_identity || !explained.relations.is_empty(), &explained)
    }
}

use pqtri::internal::Question;
use pqtri::{Angles, Settings};

use crate::hyphens::word;
use crate::input::EquationArg;
use crate::outcome::{Outcome, refused};
use crate::output::{StyleArg, print};

const NO_RELATION: &str = "check needs a relation of the angles and then an equation, as in: pqtri check A=2B 'a^2 = b(b+c)'. \
                           To find the relations that make an equation true, use pqtri angles";

/// Decide whether an equation is true of the triangles with a relation or a shape
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  pqtri check A=2B 'a^2 = b(b+c)'",
    override_usage = "pqtri check [OPTIONS] <RELATION> <EQUATION|--file <FILE>>"
)]
pub(crate) struct Args {
    /// A ratio such as 2:3 or A=2B, a linear relation such as C=90, or a shape such as 1:2:4
    #[arg(value_parser = word)]
    relation: Option<String>,
    #[command(flatten)]
    equation: EquationArg,
    #[command(flatten)]
    style: StyleArg,
}

impl Args {
    pub(crate) fn run(self, settings: Settings) -> Outcome {
        let relation = self.relation.as_deref().ok_or_else(|| refused(NO_RELATION))?;
        let Some(text) = self.equation.read(&settings)? else {
            let is_relation = relation.parse::<Angles>().is_ok();
            return Err(refused(if is_relation {
                "give an equation after the relation, or --file"
            } else {
                NO_RELATION
            }));
        };
        let question = Question::Check { relation, equation: &text, style: self.style.read() };
        print(question.reply(&settings.notation(self.equation.notation()))?)
    }
}

use pqtri::internal::Question;
use pqtri::{Settings, View};

use crate::input::{AnglesArg, one_of};
use crate::outcome::Outcome;
use crate::output::{Destination, print_to};

/// Draw the real curve of a relation as SVG
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri plot 2:3 --view projective -o curve.svg")]
pub(crate) struct Args {
    #[command(flatten)]
    angles: AnglesArg,
    /// The plane of b/a and c/a, or the whole projective plane as a disc
    #[arg(long, default_value = "affine", value_parser = one_of([("affine", View::Affine), ("projective", View::Projective)]))]
    view: View,
    #[command(flatten)]
    destination: Destination,
}

impl Args {
    pub(crate) fn run(self, settings: Settings) -> Outcome {
        let question = Question::Plot { relation: &self.angles.relation, view: self.view };
        print_to(self.destination.path(), question.reply(&settings)?)
    }
}

use pqtri_geometry::{View, plot};

use crate::input::{RatioArg, one_of};
use crate::limit::{Limit, size};
use crate::outcome::Outcome;
use crate::output::Destination;

/// Draw the real curve of a ratio as SVG
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri plot 2:3 --view projective -o curve.svg")]
pub(crate) struct Args {
    #[command(flatten)]
    ratio: RatioArg,
    /// The plane of b/a and c/a, or the whole projective plane as a disc
    #[arg(long, default_value = "affine", value_parser = one_of([("affine", View::Affine), ("projective", View::Projective)]))]
    view: View,
    #[command(flatten)]
    destination: Destination,
}

impl Args {
    pub(crate) fn run(self, limit: Limit) -> Outcome {
        let relation = self.ratio.read()?;
        limit.sum(relation.ratio, 3000, |sum| format!("{} of SVG", size(1000.0 * sum)))?;
        self.destination.write(|out| Ok(out.write_all(plot(relation, self.view).as_bytes())?))
    }
}

use std::io::IsTerminal;

use indicatif::ProgressBar;
use pqtri_core::Format;
use pqtri_differential::Engine;

use crate::input::{EngineArg, RatioArg, one_of};
use crate::limit::{Limit, size};
use crate::outcome::Outcome;
use crate::output::{self, Destination};

const MOST_BYTES: f64 = 4e9;

/// Print the equation f(a, b, c) = 0 of the triangles with a ratio
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri equation 2:3 --format latex")]
pub(crate) struct Args {
    #[command(flatten)]
    ratio: RatioArg,
    #[command(flatten)]
    engine: EngineArg,
    /// text, terms, json and latex print f. The rest are scripts that define it
    #[arg(long, default_value = "text", value_parser = one_of(Format::NAMED.iter().copied()))]
    format: Format,
    #[command(flatten)]
    destination: Destination,
}

impl Args {
    pub(crate) fn run(self, limit: Limit) -> Outcome {
        let relation = self.ratio.read()?;
        let (ratio, terms) = (relation.ratio, Engine::term_count(relation.ratio));
        let engine = self.engine.admitted(ratio, limit)?;
        let bytes = terms as f64 * (20.0 + 0.12 * f64::from(ratio.sum()));
        limit.enforce(bytes <= MOST_BYTES, || {
            format!(
                "{ratio} would print about {}, past the limit of {}",
                size(bytes),
                size(MOST_BYTES)
            )
        })?;
        // A bar would tear text that goes to the same screen.
        let on_screen = self.destination.path().is_none() && std::io::stdout().is_terminal();
        let bar = if on_screen { ProgressBar::hidden() } else { output::progress(terms, "terms") };
        bar.tick();
        self.destination.write(|out| {
            Ok(engine.print(relation, self.format, out, |count| bar.inc(count as u64))?)
        })
    }
}

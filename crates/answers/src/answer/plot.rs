use pqtri_geometry::{View, plot_relation};

use crate::settings::USUAL;
use crate::{Angles, Error, Settings};

/// A browser is slow on more. It is reached at p + q = 3000, or at 2000 in the projective view.
const MOST_BYTES: f64 = 3e6;

impl Settings {
    /// The real curve of a relation, as an SVG document.
    ///
    /// # Errors
    /// The angles are a fixed shape, or the picture is past a limit.
    pub fn plot(&self, angles: Angles, view: View) -> Result<String, Error> {
        let relation = angles.relation()?;
        self.ask(USUAL.with_output(MOST_BYTES), move |_, budget| {
            Ok(plot_relation(relation, view, budget)?)
        })
    }
}

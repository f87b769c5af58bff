use pqtri_geometry::{View, plot_relation};

use crate::settings::USUAL;
use crate::{Angles, Error, Settings};

/// A browser is slow on more. It is reached at p + q = 3000.
const MOST_BYTES: f64 = 3e6;

impl Settings {
    /// See [`plot`](crate::plot()).
    ///
    /// # Errors
    /// As there.
    pub fn plot(&self, angles: Angles, view: View) -> Result<String, Error> {
        Ok(plot_relation(angles.relation()?, view, &self.budget(USUAL.with_output(MOST_BYTES)))?)
    }
}

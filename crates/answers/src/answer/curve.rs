use std::fmt;

use itertools::Itertools;
use pqtri_core::NamedRatio;
use pqtri_geometry::{Landmark, code, code_cost};
use pqtri_recursion::Word;
use serde::Serialize;
use serde_with::{As, DisplayFromStr, Map, Same};

use crate::settings::USUAL;
use crate::{Angles, Error, Settings};

/// It is reached at p + q = 1,000,000.
const MOST_MEMORY: f64 = 4e8;

/// What the paper says of the curve of one ratio.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Curve {
    /// The ratio, and the angles that have it.
    #[serde(flatten)]
    pub relation: NamedRatio,
    /// p + q − 1.
    pub degree: u32,
    /// The points that the real curve passes, in order.
    #[serde(with = "As::<Vec<DisplayFromStr>>")]
    pub code: Vec<Landmark>,
    /// How often it passes each landmark.
    #[serde(with = "As::<Map<DisplayFromStr, Same>>")]
    pub multiplicities: Vec<(Landmark, u32)>,
    /// The steps H and S that lead from 1:1 to the ratio.
    pub word: String,
}

impl Settings {
    /// The degree, the code, the multiplicities and the word of the curve of a ratio.
    ///
    /// # Errors
    /// The angles are no ratio, or the answer is past a limit.
    pub fn curve(&self, angles: Angles) -> Result<Curve, Error> {
        let relation @ NamedRatio { ratio, labelling } = angles.ratio()?;
        self.ask(USUAL.with_memory(MOST_MEMORY), move |_, budget| {
            budget.spend(format_args!("the code of {ratio}"), code_cost(ratio))?;
            Ok(Curve {
                relation,
                degree: ratio.degree(),
                code: code(ratio)
                    .into_iter()
                    .map(|landmark| landmark.relabelled(labelling))
                    .collect(),
                multiplicities: Landmark::of_curves()
                    .map(|landmark| (landmark.relabelled(labelling), landmark.multiplicity(ratio)))
                    .collect(),
                word: Word::of(ratio).to_string(),
            })
        })
    }
}

impl fmt::Display for Curve {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let multiplicities = self
            .multiplicities
            .iter()
            .map(|(landmark, multiplicity)| format!("{landmark} {multiplicity}"));
        writeln!(f, "ratio           {}", self.relation)?;
        writeln!(f, "degree          {}", self.degree)?;
        writeln!(f, "code            {}", self.code.iter().format(" "))?;
        writeln!(f, "multiplicities  {}", multiplicities.format(", "))?;
        write!(f, "word            {}", if self.word.is_empty() { "(empty)" } else { &self.word })
    }
}

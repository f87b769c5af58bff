use std::fmt;

use pqtri_core::Relation;
use pqtri_geometry::{Landmark, code, code_cost};
use pqtri_recursion::Word;
use serde::{Serialize, Serializer};

use super::{Text, joined};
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
    pub relation: Relation,
    /// p + q − 1.
    pub degree: u32,
    /// The points that the real curve passes, in order.
    #[serde(serialize_with = "names")]
    pub code: Vec<Landmark>,
    /// How often it passes each landmark.
    #[serde(serialize_with = "by_name")]
    pub multiplicities: Vec<(Landmark, u32)>,
    /// The steps H and S that lead from 1:1 to the ratio.
    pub word: String,
}

impl Settings {
    /// See [`curve`](crate::curve()).
    ///
    /// # Errors
    /// As there.
    pub fn curve(&self, angles: Angles) -> Result<Curve, Error> {
        let relation @ Relation { ratio, labelling } = angles.ratio()?;
        self.budget(USUAL.with_memory(MOST_MEMORY))
            .spend(format_args!("the code of {ratio}"), code_cost(ratio))?;
        Ok(Curve {
            relation,
            degree: ratio.degree(),
            code: code(ratio).into_iter().map(|landmark| landmark.relabelled(labelling)).collect(),
            multiplicities: Landmark::of_curves()
                .map(|landmark| (landmark.relabelled(labelling), landmark.multiplicity(ratio)))
                .collect(),
            word: Word::of(ratio).to_string(),
        })
    }
}

fn names<S: Serializer>(code: &[Landmark], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(code.iter().map(Text))
}

fn by_name<S: Serializer>(
    multiplicities: &[(Landmark, u32)],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.collect_map(
        multiplicities.iter().map(|(landmark, multiplicity)| (Text(landmark), multiplicity)),
    )
}

impl fmt::Display for Curve {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let multiplicities = self
            .multiplicities
            .iter()
            .map(|(landmark, multiplicity)| format!("{landmark} {multiplicity}"));
        writeln!(f, "ratio           {}", self.relation)?;
        writeln!(f, "degree          {}", self.degree)?;
        writeln!(f, "code            {}", joined(&self.code, " "))?;
        writeln!(f, "multiplicities  {}", joined(multiplicities, ", "))?;
        write!(f, "word            {}", if self.word.is_empty() { "(empty)" } else { &self.word })
    }
}

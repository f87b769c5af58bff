use std::{fmt, io};

use pqtri_core::{Cost, Form, LinearRelation};
use pqtri_geometry::internal::equation_form;
use pqtri_prove::{checking_cost, relation_checking_cost, write_proof, write_relation_proof};
use rug::Integer;

use super::equation::LIMIT;
use super::show_written;
use crate::{Angles, Error, Settings, Unfit};

/// The time in Coq, which a ratio reaches at p + q = 200.
const COQ_SECONDS: f64 = 90.0;

/// A self-contained Coq file about one computed polynomial. It prints as that file.
#[derive(Clone, Debug)]
pub struct Proof {
    relation: LinearRelation,
    polynomial: Form<Integer>,
}

impl Settings {
    /// A Coq file that proves the computed equation right.
    ///
    /// # Errors
    /// The angles are a fixed shape or have an irrational cos φ, or Coq's work would be past a limit.
    pub fn prove(&self, angles: Angles) -> Result<Proof, Error> {
        let relation = angles.relation()?;
        let in_coq = match relation.as_ratio() {
            Some(named) => checking_cost(named.ratio),
            None => relation_checking_cost(relation).ok_or(Unfit::IrrationalCosine(relation))?,
        };
        let work = format_args!("checking the proof for {relation} in Coq");
        self.budget(Cost::seconds(COQ_SECONDS)).foresee(work, in_coq)?;
        self.ask(LIMIT, move |settings, budget| {
            Ok(Proof { relation, polynomial: equation_form(relation, settings.engine, budget)? })
        })
    }
}

impl Proof {
    /// Writes the file, which `coqc` checks.
    ///
    /// # Errors
    /// The writer fails.
    pub fn write(&self, out: impl io::Write) -> io::Result<()> {
        match self.relation.as_ratio() {
            Some(named) => write_proof(
                out,
                named,
                &self.polynomial.clone().relabelled(named.labelling.inverse()),
            ),
            None => write_relation_proof(out, self.relation, &self.polynomial),
        }
    }
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        show_written(f, |out| self.write(out))
    }
}

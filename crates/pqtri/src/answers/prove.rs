use std::io;

use pqtri_core::{Form, LinearRelation, Relation};
use pqtri_geometry::relation_equation;
use pqtri_prove::{checking_cost, relation_checking_cost, write_proof, write_relation_proof};
use rug::Integer;

use super::equation::LIMIT;
use crate::{Angles, Error, Settings};

/// The time in Coq, which a ratio reaches at p + q = 200.
const COQ_SECONDS: f64 = 90.0;

/// A self-contained Coq file about one computed polynomial.
#[derive(Clone, Debug)]
pub struct Proof {
    relation: LinearRelation,
    /// For a ratio this is in the paper's labels, and otherwise in the user's.
    polynomial: Form<Integer>,
}

impl Settings {
    /// See [`prove`](crate::prove()).
    ///
    /// # Errors
    /// As there.
    pub fn prove(&self, angles: Angles) -> Result<Proof, Error> {
        let (relation, engine) = (angles.relation()?, self.engine);
        let in_coq = match relation.as_ratio() {
            Some(named) => checking_cost(named.ratio),
            None => relation_checking_cost(relation).ok_or_else(|| {
                Error::Input(format!(
                    "{relation} has an irrational cos φ, and a proof is written only where φ is a multiple of 60° or 90°. \
                     For any φ, proofs/ has the law of cosines for p:q, from which the equation comes"
                ))
            })?,
        };
        self.budget(pqtri_core::Cost::seconds(COQ_SECONDS))
            .spend(format_args!("checking the proof for {relation} in Coq"), in_coq)?;
        let budget = self.budget(LIMIT);
        let polynomial = match relation.as_ratio() {
            Some(Relation { ratio, .. }) => {
                budget
                    .spend(format_args!("{ratio} with the {engine} engine"), engine.cost(ratio))?;
                engine.equation(ratio)?
            }
            None => relation_equation(relation, engine, &budget)?.into_form(),
        };
        Ok(Proof { relation, polynomial })
    }
}

impl Proof {
    /// Writes the file, which `coqc` checks.
    ///
    /// # Errors
    /// The writer fails.
    pub fn write(&self, out: impl io::Write) -> io::Result<()> {
        match self.relation.as_ratio() {
            Some(named) => write_proof(out, named, &self.polynomial),
            None => write_relation_proof(out, self.relation, &self.polynomial),
        }
    }
}

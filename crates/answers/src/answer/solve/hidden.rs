//! A problem whose relation is hidden in an equation, such as `a=b` or `cos C=1/2`.

use itertools::Itertools;
use pqtri_core::{Budget, LinearRelation};
use pqtri_geometry::Solutions;
use pqtri_geometry::internal::{Clause, Comparison, Expression, Sought, Term, solve_cases};
use pqtri_reader::abridged;
use pqtri_reader::internal::Letters;

use crate::{Error, Settings, Unfit};

impl Settings {
    /// Solves the cases of the first equation that amounts to some relations, and gives a note that names them.
    pub(super) fn solve_hidden(
        &self,
        clauses: &[Clause],
        sought: &[Sought],
        budget: &Budget,
    ) -> Result<(Solutions, Option<String>), Error> {
        let mut refusal = Unfit::NoRelation.into();
        for (place, clause) in clauses.iter().enumerate() {
            let (Term::Value(zero), Comparison::Equal) = clause.against_zero() else { continue };
            let relations = match self.all_relations(&zero, budget) {
                Ok(Some(relations)) => relations,
                Ok(None) => continue,
                // A simpler equation may follow.
                Err(error) => {
                    refusal = error;
                    continue;
                }
            };
            let shown = abridged(clause);
            if relations.is_empty() {
                return Ok((Solutions::None(format!("no ordinary triangle has {shown}")), None));
            }
            // The relations say all that the equation says, except that it must be defined. As an inequality it says just that.
            let mut others = clauses.to_vec();
            others[place] = Clause::Values(zero, Comparison::AtLeast, Expression::Number(0.into()));
            if clause.as_linear().is_some() {
                others.remove(place);
            }
            let solutions =
                solve_cases(&relations, &others, sought, self.digits, self.engine, budget)?;
            return Ok((
                solutions,
                Some(format!("{shown} means {}", relations.iter().format(", or "))),
            ));
        }
        Err(refusal)
    }

    /// What `angles` finds, if it has shown that the expression is zero on no other triangle.
    fn all_relations(
        &self,
        zero: &Expression,
        budget: &Budget,
    ) -> Result<Option<Vec<LinearRelation>>, Error> {
        let equation =
            self.reader(budget).letters(&Letters::default()).equation(&format!("{zero} = 0"))?;
        let found = equation.claim.find_angles(self.engine, budget)?;
        Ok((found.complete == Some(true)).then_some(found.relations))
    }
}

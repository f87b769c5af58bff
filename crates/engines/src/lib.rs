//! The engines behind one name each. Their results are copied, limb by limb,
//! into one integer type only after they have finished.

use std::{fmt, io};

use pqtri_core::{Cost, Form, Format, OverBudget, Printer, Ratio, Relation};
use rug::Integer;
use rug::integer::Order;

/// A way to compute f_{p,q}.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// The paper's recursion, on malachite.
    Recursion,
    /// The fast resultant, on rug.
    Resultant,
    /// The resultant by its definition, on rug.
    Sylvester,
    /// The closed formula, on dashu.
    Formula,
}

/// Why an engine gave no polynomial, or did not finish printing it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum EngineError {
    /// The recursion met a remainder.
    #[error(transparent)]
    Remainder(#[from] pqtri_recursion::RemainderError),
    /// The resultant has the wrong shape.
    #[error(transparent)]
    Elimination(#[from] pqtri_resultant::EliminationError),
    /// The work is past a limit.
    #[error(transparent)]
    OverBudget(#[from] OverBudget),
    /// The output could not be written.
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl Engine {
    /// Every engine.
    pub const ALL: &[Self] = &[Self::Recursion, Self::Resultant, Self::Sylvester, Self::Formula];

    /// The engine that is fastest at every size that docs/performance.md measures.
    pub const FASTEST: Self = Self::Formula;

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Recursion => "recursion",
            Self::Resultant => "resultant",
            Self::Sylvester => "sylvester",
            Self::Formula => "formula",
        }
    }

    /// f_{p,q}.
    ///
    /// # Errors
    /// One of the engine's own consistency checks fails.
    pub fn equation(self, ratio: Ratio) -> Result<Form<Integer>, EngineError> {
        Ok(match self {
            Self::Recursion => pqtri_recursion::equation(ratio)?
                .map(|value| from_limbs(value < 0, value.unsigned_abs_ref().as_limbs_asc())),
            Self::Resultant => pqtri_resultant::resultant(ratio)?,
            Self::Sylvester => pqtri_resultant::sylvester(ratio)?,
            Self::Formula => pqtri_formula::equation(ratio).map(|value| {
                from_limbs(value < pqtri_formula::IBig::ZERO, value.as_sign_words().1)
            }),
        })
    }

    /// [`equation`](Self::equation) for this engine, as a plain function.
    pub fn as_function(self) -> fn(Ratio) -> Result<Form<Integer>, EngineError> {
        match self {
            Self::Recursion => |ratio| Self::Recursion.equation(ratio),
            Self::Resultant => |ratio| Self::Resultant.equation(ratio),
            Self::Sylvester => |ratio| Self::Sylvester.equation(ratio),
            Self::Formula => |ratio| Self::Formula.equation(ratio),
        }
    }

    /// Prints the equation of `relation`, and tells `progress` of each batch of terms.
    /// The formula streams it; the other engines compute it whole first.
    ///
    /// # Errors
    /// The engine or the writer fails.
    pub fn print(
        self,
        relation: Relation,
        format: Format,
        out: impl io::Write,
        mut progress: impl FnMut(usize),
    ) -> Result<(), EngineError> {
        let mut printer = Printer::new(out, format, relation);
        if self == Self::Formula {
            pqtri_formula::stream(relation, |row| {
                printer.terms(row).map(|()| progress(row.len()))
            })?;
        } else {
            let f = self.equation(relation.ratio)?.relabelled(relation.labelling);
            for row in f.terms().chunk_by(|x, y| x.monomial.b == y.monomial.b) {
                printer.terms(row)?;
                progress(row.len());
            }
        }
        Ok(printer.finish()?)
    }

    /// The number of terms that [`print`](Self::print) will write.
    pub fn term_count(ratio: Ratio) -> u64 {
        pqtri_formula::term_count(ratio)
    }

    /// What [`equation`](Self::equation) costs.
    pub fn cost(self, ratio: Ratio) -> Cost {
        let own = match self {
            Self::Recursion => pqtri_recursion::cost(ratio),
            Self::Resultant => pqtri_resultant::resultant_cost(ratio),
            Self::Sylvester => pqtri_resultant::sylvester_cost(ratio),
            Self::Formula => pqtri_formula::cost(ratio),
        };
        // The result is held twice while it is copied.
        own.then(Cost::seconds(0.0).with_memory(2.0 * pqtri_formula::cost(ratio).memory))
    }

    /// What [`print`](Self::print) costs.
    pub fn print_cost(self, ratio: Ratio) -> Cost {
        let text = pqtri_formula::stream_cost(ratio);
        if self == Self::Formula { text } else { self.cost(ratio).then(text) }
    }

    /// Roughly how many seconds one thread needs.
    pub fn estimated_seconds(self, ratio: Ratio) -> f64 {
        self.print_cost(ratio).seconds
    }
}

impl fmt::Display for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

fn from_limbs(negative: bool, limbs: &[u64]) -> Integer {
    let magnitude = Integer::from_digits(limbs, Order::Lsf);
    if negative { -magnitude } else { magnitude }
}

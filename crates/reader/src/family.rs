//! Whether a polynomial vanishes on a family of triangles. Both answers are exact.
//!
//! Yes comes from a division by the family's equation, or for a fixed shape from a cyclotomic
//! polynomial. No comes with a triangle on which the value is not zero modulo a prime, or lies in an
//! interval without zero. So neither rests on the equation being irreducible.

use std::cell::OnceCell;
use std::fmt;

use pqtri_algebra::Polynomial;
use pqtri_core::{Budget, Cost, LinearRelation};
use pqtri_engines::{Engine, EngineError};
use pqtri_geometry::{
    IntegerTriangle, SineTriangle, equation_degree, relation_equation, relation_triples,
};
use rug::Integer;

use crate::Fault;
use crate::limits::STEP_SECONDS;
use crate::meaning::Meant;

/// How many triangles are tried before the work of a division.
const SAMPLES: usize = 3;

/// The time for finding the first integer triangles, which is reached at p + q = 3000.
const TRIPLES_SECONDS: f64 = 2.0;

/// A triangle with the given angles, on which both sides of an equation are defined and differ.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Counterexample {
    /// It has integer sides.
    Integer(IntegerTriangle),
    /// No triangle of the family has, so the sides are given as sines.
    Sines(SineTriangle),
}

impl Counterexample {
    /// a, b and c, exactly.
    pub fn sides(&self) -> [String; 3] {
        match self {
            Self::Integer(triangle) => triangle.sides.each_ref().map(Integer::to_string),
            Self::Sines(triangle) => triangle.sides(),
        }
    }
}

/// As in `(6, 4, 5)`.
impl fmt::Display for Counterexample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({})", self.sides().join(", "))
    }
}

/// The triangles with one relation.
pub(crate) struct Family<'a> {
    relation: LinearRelation,
    /// The first integer triangles, and those still to come.
    found: Vec<IntegerTriangle>,
    more: Option<Box<dyn Iterator<Item = IntegerTriangle> + Send>>,
    equation: OnceCell<Polynomial>,
    budget: &'a Budget,
}

impl<'a> Family<'a> {
    pub(crate) fn new(relation: LinearRelation, budget: &'a Budget) -> Meant<Self> {
        let mut more =
            budget.within(TRIPLES_SECONDS, |budget| relation_triples(relation, budget))?;
        let found = more.iter_mut().flatten().take(SAMPLES).collect();
        Ok(Self { relation, found, more, equation: OnceCell::new(), budget })
    }

    /// `g` over the family's equation, if that is a polynomial.
    pub(crate) fn cofactor(&self, g: &Polynomial) -> Meant<Option<Polynomial>> {
        if g.is_zero() {
            return Ok(Some(Polynomial::default()));
        }
        let vanishes =
            |(sample, prime): (&IntegerTriangle, u32)| residue(g, &sample.sides, prime) == 0;
        if f64::from(g.degree()) < equation_degree(self.relation)
            || !self.found.iter().take(SAMPLES).zip(primes()).all(vanishes)
        {
            return Ok(None);
        }
        let equation = match self.equation.get() {
            Some(known) => known,
            None => match relation_equation(self.relation, Engine::FASTEST, self.budget) {
                Ok(equation) => self.equation.get_or_init(|| equation),
                Err(EngineError::OverBudget(over)) => return Err(over.into()),
                Err(other) => return Err(Fault::syntax(other.to_string())),
            },
        };
        Ok(self.budget.within(STEP_SECONDS, |budget| g.quotient_within(equation, budget))?)
    }

    /// A triangle on which none of these is zero. None may be a multiple of the family's equation.
    pub(crate) fn counterexample(&mut self, polynomials: &[&Polynomial]) -> Meant<Counterexample> {
        let terms: usize = polynomials.iter().map(|g| g.terms().len()).sum();
        // Each triangle has its own prime, so no one coefficient can hide all of them.
        for (index, prime) in primes().enumerate() {
            self.budget.spend(
                "the search for a counterexample",
                Cost::seconds(2e-5 + 3e-7 * terms as f64),
            )?;
            self.found.extend(
                self.more.iter_mut().flatten().take((index + 1).saturating_sub(self.found.len())),
            );
            let Some(triangle) = self.found.get(index) else { break };
            if polynomials.iter().all(|g| residue(g, &triangle.sides, prime) != 0) {
                return Ok(Counterexample::Integer(triangle.clone()));
            }
        }
        Ok(Counterexample::Sines(SineTriangle::counterexample(
            self.relation,
            polynomials,
            self.budget,
        )?))
    }
}

fn primes() -> impl Iterator<Item = u32> {
    let next = |prime: &u32| Integer::from(*prime).next_prime().to_u32();
    std::iter::successors(Some((1 << 31) - 1), next)
}

/// The value of `g` at `sides`, modulo `prime`.
fn residue(g: &Polynomial, sides: &[Integer; 3], prime: u32) -> u64 {
    let modulus = u64::from(prime);
    let bases = sides.each_ref().map(|side| u64::from(side.mod_u(prime)));
    g.terms().fold(0, |sum, (monomial, coefficient)| {
        let mut product = u64::from(coefficient.mod_u(prime));
        for (mut base, mut exponent) in bases.into_iter().zip(monomial.exponents()) {
            while exponent > 0 {
                if exponent % 2 == 1 {
                    product = product * base % modulus;
                }
                (base, exponent) = (base * base % modulus, exponent / 2);
            }
        }
        (sum + product) % modulus
    })
}

//! Whether a polynomial vanishes on a family of triangles. Both answers are exact.
//!
//! Yes comes from a division by the family's equation, or for a fixed shape from a cyclotomic
//! polynomial. No comes with a triangle on which the value is not zero modulo a prime, or lies in an
//! interval without zero. So neither rests on the equation being irreducible.

use std::cell::OnceCell;

use derive_more::Display;
use pqtri_algebra::Polynomial;
use pqtri_algebra::internal::times_power;
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost, LinearRelation};
use pqtri_engines::{Engine, EngineError};
use rug::Integer;

use crate::triples::{FIRST_TRIPLES_SECONDS, IntegerTriangles};
use crate::{IntegerTriangle, SineTriangle, equation_degree, relation_equation};

/// How many triangles are tried before the work of a division.
const SAMPLES: usize = 3;

/// The most time for one division.
pub(super) const DIVISION_SECONDS: f64 = 1.5;

/// A triangle with the given angles, on which both sides of an equation are defined and differ.
#[derive(Clone, Debug, Display, PartialEq, Eq)]
#[display("({})", self.sides().join(", "))]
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

/// The triangles with one relation.
pub(super) struct Family<'a> {
    relation: LinearRelation,
    /// The first integer triangles, and those still to come.
    found: Vec<IntegerTriangle>,
    more: Option<IntegerTriangles>,
    equation: OnceCell<Polynomial>,
    engine: Engine,
    budget: &'a Budget,
}

impl<'a> Family<'a> {
    pub(super) fn new(
        relation: LinearRelation,
        engine: Engine,
        budget: &'a Budget,
    ) -> Budgeted<Self> {
        let mut more = budget
            .within(FIRST_TRIPLES_SECONDS, |budget| IntegerTriangles::of(relation, budget))?;
        let found = more.iter_mut().flatten().take(SAMPLES).collect();
        Ok(Self { relation, found, more, equation: OnceCell::new(), engine, budget })
    }

    /// `g` over the family's equation, if that is a polynomial.
    pub(super) fn cofactor(&self, g: &Polynomial) -> Result<Option<Polynomial>, EngineError> {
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
            None => {
                let equation = relation_equation(self.relation, self.engine, self.budget)?;
                self.equation.get_or_init(|| equation)
            }
        };
        Ok(self.budget.within(DIVISION_SECONDS, |budget| g.quotient_within(equation, budget))?)
    }

    /// A triangle on which none of these is zero. None may be a multiple of the family's equation.
    pub(super) fn counterexample(
        &mut self,
        polynomials: &[&Polynomial],
    ) -> Budgeted<Counterexample> {
        // Each triangle has its own prime, so no one coefficient can hide all of them.
        for (index, prime) in primes().enumerate() {
            self.budget.spend("the search for a counterexample", residues_cost(polynomials))?;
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
    let product = |x: &u64, y: &u64| x * y % modulus;
    let mut sum = 0;
    for (monomial, coefficient) in g.terms() {
        let mut term = u64::from(coefficient.mod_u(prime));
        for (base, exponent) in bases.iter().zip(monomial.exponents()) {
            term = times_power(term, base, exponent, &product);
        }
        sum = (sum + term) % modulus;
    }
    sum
}

fn residues_cost(polynomials: &[&Polynomial]) -> Cost {
    let terms: usize = polynomials.iter().map(|g| g.terms().len()).sum();
    Cost::seconds(2e-5 + 3e-7 * terms as f64)
}

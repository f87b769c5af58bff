//! Whether an equation is true of all triangles with a relation.
//!
//! f_{p,q} is irreducible and those triangles are dense in its zero set, so a
//! polynomial vanishes on them exactly when f_{p,q} divides it. Both answers are
//! exact: yes by a division, and no by a value that is not zero modulo a prime.

use pqtri_algebra::Polynomial;
use pqtri_core::{Labelling, Relation};
use pqtri_differential::Engine;
use pqtri_geometry::{IntegerTriangle, triples};
use rug::Integer;

use crate::limits::Budget;
use crate::{Equation, Fault, Limits};

/// How many triangles are tried before the work of a division.
const SAMPLES: usize = 3;

/// The answer to "is my equation right?".
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It is f_{p,q} up to a constant, once denominators are cleared.
    Exact,
    /// It is true, but is f_{p,q} times something else.
    Multiple {
        /// The spurious factor, up to a constant. It is zero for an identity such as `a = a`.
        factor: Polynomial,
    },
    /// It is not true of all these triangles.
    False {
        /// A triangle with the relation, on which both sides are defined and differ.
        counterexample: IntegerTriangle,
        /// The same ratio between other angles, if the equation is true of that.
        holds_for: Option<Relation>,
    },
}

impl Equation {
    /// Decides whether this equation is true of the triangles with `relation`.
    ///
    /// # Errors
    /// It divides by zero on all of them, or a division is past `limits`.
    pub fn judge(&self, relation: Relation, limits: Limits) -> Result<Verdict, Fault> {
        let mut triangles = triples(relation);
        let samples: Vec<IntegerTriangle> = triangles.by_ref().take(SAMPLES).collect();
        let mut judge = Judge { relation, samples, budget: Budget::new(limits) };
        for divisor in &self.divisors {
            if judge.cofactor(divisor, relation.labelling)?.is_some() {
                return Err(Fault::VanishingDivisor);
            }
        }
        if let Some(cofactor) = judge.cofactor(self.numerator(), relation.labelling)? {
            return self.verdict_on(cofactor, &mut Budget::new(limits));
        }
        let holds_for = judge.other_relation(self.numerator())?;
        // Each triangle has its own prime, so no one coefficient can hide all of them.
        let (counterexample, _) = (judge.samples.into_iter().chain(triangles).zip(primes()))
            .find(|(triangle, prime)| {
                self.divisors
                    .iter()
                    .chain([self.numerator()])
                    .all(|g| residue(g, &triangle.sides, *prime) != 0)
            })
            .expect("the triangles and the primes never end");
        Ok(Verdict::False { counterexample, holds_for })
    }

    /// The verdict on a numerator that is f_{p,q} times `cofactor`.
    fn verdict_on(&self, cofactor: Polynomial, budget: &mut Budget) -> Result<Verdict, Fault> {
        let (mut factor, mut denominator) = (cofactor.primitive(), self.value.denominator.clone());
        if budget.divide(&denominator, &factor)?.is_some() {
            return Ok(Verdict::Exact);
        }
        // What came from clearing denominators is not the user's factor.
        for divisor in self.divisors.iter().chain(&Polynomial::variables()) {
            while let Some(below) = budget.divide(&denominator, divisor)?
                && let Some(above) = budget.divide(&factor, divisor)?
            {
                (factor, denominator) = (above, below);
            }
        }
        Ok(Verdict::Multiple { factor })
    }
}

struct Judge {
    relation: Relation,
    samples: Vec<IntegerTriangle>,
    budget: Budget,
}

impl Judge {
    /// `g` over f_{p,q} in these labels, if that is a polynomial.
    fn cofactor(
        &mut self,
        g: &Polynomial,
        labelling: Labelling,
    ) -> Result<Option<Polynomial>, Fault> {
        let ratio = self.relation.ratio;
        if g.is_zero() {
            return Ok(Some(Polynomial::default()));
        }
        let relabel = |sides| labelling.apply(self.relation.labelling.inverse().apply(sides));
        let vanishes = |(sample, prime): (&IntegerTriangle, u32)| {
            residue(g, &relabel(sample.sides.clone()), prime) == 0
        };
        if g.degree() < ratio.degree() || !self.samples.iter().zip(primes()).all(vanishes) {
            return Ok(None);
        }
        let f = Engine::Formula.equation(ratio).expect("the formula has no way to fail");
        self.budget.divide(g, &f.relabelled(labelling).into())
    }

    fn other_relation(&mut self, g: &Polynomial) -> Result<Option<Relation>, Fault> {
        let ratio = self.relation.ratio;
        for pair in Labelling::PAIRS {
            for (labelling, shown) in [(pair, ratio), (pair.swapped(), ratio.swapped())] {
                if self.cofactor(g, labelling)?.is_some() {
                    return Ok(Some(Relation { ratio: shown, labelling: pair }));
                }
            }
        }
        Ok(None)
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

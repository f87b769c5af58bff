//! The equation of any relation, from f_{p,q} and the law of cosines for p:q:
//!
//! ```text
//! M (2 − 2 cos(qα − pβ)) = W f²,     M = (ac)^p (bc)^q.
//! ```

use pqtri_algebra::unity::{cosine_polynomial, totient};
use pqtri_algebra::{Polynomial, cost};
use pqtri_core::{Budget, Cost, LinearRelation, Monomial, OverBudget, Ratio};
use pqtri_engines::{Engine, EngineError};

/// The degree of the relation's equation. It is a float, since it may be far too large to compute.
pub fn equation_degree(relation: LinearRelation) -> f64 {
    let sum = f64::from(relation.p() + relation.q());
    match relation.order() {
        1 | 2 => sum - 1.0,
        order => totient(order) as f64 * sum,
    }
}

/// The polynomial that vanishes on the triangles with this relation, in the user's labels.
/// A ratio has the sign of f_{p,q}, and any other relation a positive first term.
///
/// # Errors
/// The work is past the budget, or the engine fails.
pub fn relation_equation(
    relation: LinearRelation,
    engine: Engine,
    budget: &Budget,
) -> Result<Polynomial, EngineError> {
    let (p, q) = (relation.p(), relation.q());
    let ratio = Ratio::new(p.into(), q.into()).ok();
    admit(relation, ratio.map_or(Cost::default(), |ratio| engine.cost(ratio)), budget)?;
    let f = match ratio {
        Some(ratio) => engine.equation(ratio)?.into(),
        None => Polynomial::constant(-1),
    };
    let equation = match relation.order() {
        1 => f,
        2 => mirrored(&f, |monomial| if q % 2 == 1 { monomial.b } else { monomial.a }),
        order => from_law_of_cosines(&f, p, q, order),
    };
    let equation = equation.relabelled(relation.labelling());
    let is_negative = equation.terms().next().is_some_and(|(_, first)| first.is_negative());
    Ok(if is_negative && relation.as_ratio().is_none() { -equation } else { equation })
}

/// `f` with one side negated: the one whose `power` is given.
fn mirrored(f: &Polynomial, power: impl Fn(Monomial) -> u32) -> Polynomial {
    let signed = |(monomial, x): (Monomial, &rug::Integer)| {
        (monomial, if power(monomial) % 2 == 1 { -x.clone() } else { x.clone() })
    };
    f.terms().map(signed).collect()
}

/// M^m Ψₙ(2 − W f² / M), by Horner's rule.
fn from_law_of_cosines(f: &Polynomial, p: u32, q: u32, order: u64) -> Polynomial {
    let [a, b, c] = Polynomial::variables();
    let weight = match (p % 2, q % 2) {
        (0, _) => a.pow(2) - &(b - &c).pow(2),
        (_, 0) => b.pow(2) - &(a - &c).pow(2),
        _ => (a + &b).pow(2) - &c.pow(2),
    };
    let term = |coefficient: &rug::Integer, power: u32| -> Polynomial {
        [(Monomial::new([p, q, p + q].map(|exponent| exponent * power)), coefficient.clone())]
            .into_iter()
            .collect()
    };
    let twice_cosine = term(&2.into(), 1) - &(&f.form_product(f) * &weight);
    let mut sum = Polynomial::default();
    for (power, coefficient) in (0..).zip(cosine_polynomial(order).coefficients().iter().rev()) {
        sum = sum.form_product(&twice_cosine) + &term(coefficient, power);
    }
    sum
}

/// Each step of Horner's rule is one product of integers that hold a whole form.
fn admit(relation: LinearRelation, of_engine: Cost, budget: &Budget) -> Result<(), OverBudget> {
    let (degree, sum) = (equation_degree(relation), f64::from(relation.p() + relation.q()));
    let (terms, bits) = (degree * degree / 3.0, 64.0 + degree);
    let cost = match relation.order() {
        1 | 2 => Cost::seconds(terms * 3e-7).with_memory(terms * (bits / 8.0 + 100.0)),
        _ => {
            let (steps, packed) = (degree / sum / 2.0, 3.0 * terms * bits);
            let last_step = cost::product(packed, packed / steps) + 1e-6 * terms;
            Cost::seconds(2e-5 + last_step * (0.5 + steps / 7.0)).with_memory(packed * 1.5)
        }
    };
    let work = format!("the equation of {relation}, which has degree {degree},");
    budget.spend(work, of_engine.then(cost))
}

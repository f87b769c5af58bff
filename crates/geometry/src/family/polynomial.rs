//! The equation of any relation, from f_{p,q} and the law of cosines for p:q:
//!
//! ```text
//! M (2 − 2 cos(qα − pβ)) = W f²,     M = (ac)^p (bc)^q.
//! ```

use pqtri_algebra::unity::{cosine_polynomial, totient};
use pqtri_algebra::{Polynomial, cost};
use pqtri_core::internal::Cancelled;
use pqtri_core::{Budget, Cost, Form, LinearRelation, Monomial, NamedRatio, Watch};
use pqtri_engines::{Engine, EngineError};
use rug::Integer;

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
    equation_form(relation, engine, budget).map(Polynomial::from)
}

/// The same polynomial as a list of terms, which a ratio has straight from the engine.
pub fn equation_form(
    relation: LinearRelation,
    engine: Engine,
    budget: &Budget,
) -> Result<Form<Integer>, EngineError> {
    let from_engine = |ratio| pqtri_engines::internal::equation(engine, ratio, budget.watch());
    if let Some(NamedRatio { ratio, labelling }) = relation.as_ratio() {
        budget.spend(format_args!("{ratio} with the {engine} engine"), engine.cost(ratio))?;
        return Ok(from_engine(ratio)?.relabelled(labelling));
    }
    let of_engine = relation.multiples().map_or(Cost::default(), |ratio| engine.cost(ratio));
    let degree = equation_degree(relation);
    let work = format_args!("the equation of {relation}, which has degree {degree},");
    budget.spend(work, of_engine.then(cost_from_f(relation)))?;

    let f = match relation.multiples() {
        Some(ratio) => from_engine(ratio)?.into(),
        None => Polynomial::constant(-1),
    };
    let equation = match relation.order() {
        1 => f,
        2 => mirrored(&f, |monomial| if relation.q() % 2 == 1 { monomial.b } else { monomial.a }),
        _ => from_law_of_cosines(&f, relation, budget.watch())?,
    };
    let equation = equation.into_form().relabelled(relation.labelling());
    let is_negative = equation.terms().first().is_some_and(|first| first.coefficient < 0);
    Ok(if is_negative { equation.map(|coefficient| -coefficient) } else { equation })
}

/// For work that an answer can do without. It is left out if it is past a limit, but an engine's failure stands.
pub fn unless_too_costly<T>(result: Result<T, EngineError>) -> Result<Option<T>, EngineError> {
    match result {
        Err(EngineError::OverBudget(_)) => Ok(None),
        other => other.map(Some),
    }
}

/// `f` with one side negated: the one whose `power` is given.
fn mirrored(f: &Polynomial, power: impl Fn(Monomial) -> u32) -> Polynomial {
    let signed = |(monomial, x): (Monomial, &Integer)| {
        (monomial, if power(monomial) % 2 == 1 { -x.clone() } else { x.clone() })
    };
    f.terms().map(signed).collect()
}

/// M^m Ψₙ(2 − W f² / M), by Horner's rule.
fn from_law_of_cosines(
    f: &Polynomial,
    relation: LinearRelation,
    watch: &Watch,
) -> Result<Polynomial, Cancelled> {
    let [p, q] = [relation.p(), relation.q()];
    let [a, b, c] = Polynomial::variables();
    let weight = match (p % 2, q % 2) {
        (0, _) => a.pow(2) - &(b - &c).pow(2),
        (_, 0) => b.pow(2) - &(a - &c).pow(2),
        _ => (a + &b).pow(2) - &c.pow(2),
    };
    let times_m = |coefficient: &Integer, power: u32| {
        Polynomial::term(Monomial::new([p, q, p + q].map(|exponent| exponent * power)), coefficient)
    };
    let twice_cosine = times_m(&2.into(), 1) - &(&f.form_product(f) * &weight);
    let minimal = cosine_polynomial(relation.order());
    let mut sum = Polynomial::default();
    for (power, coefficient) in (0..).zip(minimal.coefficients().iter().rev()) {
        watch.proceed()?;
        sum = sum.form_product(&twice_cosine) + &times_m(coefficient, power);
    }
    Ok(sum)
}

/// Each step of Horner's rule is one product of integers that hold a whole form.
fn cost_from_f(relation: LinearRelation) -> Cost {
    let degree = equation_degree(relation);
    let terms = degree * degree / 3.0;
    let bits = 64.0 + degree;
    if relation.order() <= 2 {
        return Cost::seconds(terms * 3e-7).with_memory(terms * (bits / 8.0 + 100.0));
    }
    let steps = degree / f64::from(relation.p() + relation.q()) / 2.0;
    let packed = 3.0 * terms * bits;
    let last_step = cost::product(packed, packed / steps) + 1e-6 * terms;
    Cost::seconds(2e-5 + last_step * (0.5 + steps / 7.0)).with_memory(packed * 1.5)
}

//! The equation of any relation, from f_{p,q}.

use pqtri_algebra::Polynomial;
use pqtri_algebra::unity::totient;
use pqtri_core::{Budget, Cost, Form, LinearRelation, Monomial, NamedRatio, Term};
use pqtri_engines::{Engine, EngineError};
use rug::Integer;

use super::cosine_law;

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
        Some(ratio) => from_engine(ratio)?,
        None => Polynomial::constant(-1).into_form(),
    };
    let equation = match relation.order() {
        1 => f,
        2 => mirrored(f, |monomial| if relation.q() % 2 == 1 { monomial.b } else { monomial.a }),
        _ => cosine_law::equation(&f, relation, budget.watch())?,
    };
    let equation = equation.relabelled(relation.labelling());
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
fn mirrored(f: Form<Integer>, power: impl Fn(Monomial) -> u32) -> Form<Integer> {
    let signed = |Term { coefficient, monomial }: Term<Integer>| Term {
        coefficient: if power(monomial) % 2 == 1 { -coefficient } else { coefficient },
        monomial,
    };
    Form::in_order(f.into_terms().into_iter().map(signed).collect())
}

fn cost_from_f(relation: LinearRelation) -> Cost {
    let degree = equation_degree(relation);
    let terms = degree * degree / 3.0;
    match relation.order() {
        1 | 2 => Cost::seconds(terms * 1e-7).with_memory(terms * (degree / 8.0 + 108.0)),
        _ => cosine_law::cost(relation, degree),
    }
}

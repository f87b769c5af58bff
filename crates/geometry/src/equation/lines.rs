//! The linear relations on which a trigonometric polynomial in t = A/2 and u = B/2 may vanish.
//!
//! As for an equation in the sides, each has the direction (m, n) of an edge of the Newton polygon.
//! The terms on that edge are a polynomial in e^(i (m t + n u)), and the relation is one of its roots.

use std::collections::{BTreeMap, BTreeSet};

use itertools::iproduct;
use pqtri_core::internal::Budgeted;
use pqtri_core::{LinearRelation, OverBudget};
use rug::Rational;

use super::angles::edge_directions;
use crate::AngleEquation;
use crate::algebraic::Work;
use crate::algebraic::point::Point;
use crate::algebraic::roots::roots;
use crate::numeric::interval::Interval;
use crate::trig::polynomial::{Frequency, TrigPolynomial};

/// The terms on one edge.
struct Edge {
    direction: [i64; 2],
    terms: TrigPolynomial,
}

/// With this bound on the frequencies, their products fit in a word.
const MOST_FREQUENCY: i128 = 1 << 29;

fn edges(function: &TrigPolynomial) -> Budgeted<Vec<Edge>> {
    let frequencies = || function.coefficients().map(|(frequency, _)| frequency);
    if frequencies().flatten().any(|f| f.abs() > MOST_FREQUENCY) {
        return Err(OverBudget::for_good("the multiples of the angles add up to more than 2^28"));
    }
    let edge = |direction @ [m, n]: [i64; 2]| {
        let across = |[f, g]: Frequency| i128::from(n) * f - i128::from(m) * g;
        let outermost = frequencies().map(across).max();
        Edge {
            direction,
            terms: function.remapped(|f| (Some(across(f)) == outermost).then_some(f)),
        }
    };
    Ok(edge_directions(frequencies().map(|f| f.map(|f| f as i64))).into_iter().map(edge).collect())
}

impl Edge {
    /// Each value of (m A + n B) / 4 at which the edge may vanish, and which some triangle has.
    fn roots(&self, work: Work) -> Budgeted<Vec<Point>> {
        let [m, n] = self.direction.map(i128::from);
        let along =
            self.terms.remapped(|[f, g]| Some([(m * f + n * g).div_euclid(m * m + n * n), 0]));
        let ends = [n.min(0), m.max(n)].map(|extreme| Rational::from(45 * extreme));
        roots(&along.centred(work.budget)?, &ends, work)
    }
}

/// Relations among which are all that the function vanishes on. It is not zero.
pub(super) fn relations_of(function: &TrigPolynomial, work: Work) -> Budgeted<Vec<LinearRelation>> {
    let mut relations = Vec::new();
    for edge in edges(function)? {
        let [m, n] = edge.direction;
        for root in edge.roots(work)? {
            let Point::Rational(quarter) = root else { continue };
            let equation = AngleEquation {
                coefficients: [m, n, 0].map(Rational::from),
                degrees: quarter * 4u32,
            };
            relations.extend(equation.normal_form().map_err(OverBudget::for_good)?);
        }
    }
    Ok(relations)
}

/// Whether it is the product of its edges, up to a single term, and those have only rational roots.
pub(super) fn vanishes_only_on_relations(function: &TrigPolynomial, work: Work) -> Budgeted<bool> {
    let (edges, budget) = (edges(function)?, work.budget);
    let product = edges.iter().try_fold(TrigPolynomial::constant(1), |product, edge| {
        product.times(&edge.terms, budget)
    })?;
    let times_top_of = |x: &TrigPolynomial, y: &TrigPolynomial| {
        let top = y.coefficients().next_back().map(|(frequency, _)| frequency);
        x.times(&y.top_term(top.unwrap_or_default()), budget)
    };
    if !times_top_of(function, &product)?
        .minus(&times_top_of(&product, function)?, budget)?
        .is_zero()
    {
        return Ok(false);
    }
    for edge in edges {
        if !edge.roots(work)?.iter().all(|root| matches!(root, Point::Rational(_))) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Whether it has both signs on two triangles of a grid that no relation parts, and that lie on none.
pub(super) fn changes_sign_between(
    function: &TrigPolynomial,
    relations: &[LinearRelation],
    work: Work,
) -> Budgeted<bool> {
    const SHARES: [u32; 9] = [1, 20, 110, 310, 610, 1010, 1900, 9000, 900_000];
    let grid = iproduct!(SHARES, SHARES)
        .map(|(x, y)| [x, y, 1000].map(|share| Rational::from((180 * share, x + y + 1000))));
    if seems_of_one_sign(function, grid.clone()) {
        return Ok(false);
    }
    let mut signs: BTreeMap<Vec<_>, BTreeSet<_>> = BTreeMap::new();
    for angles in grid {
        let side_of = |relation: &LinearRelation| {
            let terms = angles
                .iter()
                .zip(relation.coefficients())
                .map(|(angle, multiple)| angle.clone() * multiple);
            terms.sum::<Rational>().cmp(&relation.degrees().into())
        };
        let cell = Vec::from_iter(relations.iter().map(side_of));
        let [t, u] = [0, 1].map(|angle| angles[angle].clone() / 2u32);
        let sign = Point::Rational(Rational::new())
            .sign(&function.at_both([&t, &u], work.budget)?, work)?;
        if sign.is_ne() && cell.iter().all(|side| side.is_ne()) {
            let seen = signs.entry(cell).or_default();
            if seen.insert(sign) && seen.len() == 2 {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Whether doubles show one sign on all these triangles, by a wide margin. That only spares a vain search.
fn seems_of_one_sign(function: &TrigPolynomial, grid: impl Iterator<Item = [Rational; 3]>) -> bool {
    let terms = function.terms().map(|([f, g], phase, c)| {
        [f as f64, g as f64, phase.to_f64(), Interval::surd(53, c).low.to_f64()]
    });
    let terms = Vec::from_iter(terms);
    let margin =
        1e-12 * terms.iter().map(|[f, g, _, c]| (1.0 + f.abs() + g.abs()) * c.abs()).sum::<f64>();
    let values = Vec::from_iter(grid.map(|angles| {
        let [t, u, _] = angles.map(|angle| angle.to_f64() / 2.0);
        terms
            .iter()
            .map(|[f, g, phase, c]| c * (f * t + g * u + phase).to_radians().cos())
            .sum::<f64>()
    }));
    values.iter().all(|value| *value > margin) || values.iter().all(|value| *value < -margin)
}

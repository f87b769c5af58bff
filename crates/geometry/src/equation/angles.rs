//! From an equation in the sides back to the relations of the angles that make it true.
//!
//! It holds on the family mA + nB = φ exactly when x^m y^n − e^(iφ) divides each homogeneous part,
//! written in x = e^(iA) and y = e^(iB). So (m, n) is the direction of an edge of the Newton
//! polygon, and each line of monomials in that direction vanishes at w = x^m y^n = e^(iφ).
//!
//! That factor divides a cyclotomic polynomial in w, which is monic. So both facts also hold modulo 2³², where they
//! give the candidates quickly. A division by the relation's equation then decides.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use pqtri_algebra::internal::vanishes_modulo;
use pqtri_algebra::unity::totient;
use pqtri_algebra::{Polynomial, cost};
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost, LinearRelation};
use pqtri_engines::{Engine, EngineError};
use rug::{Integer, Rational};

use super::rational::RationalClaim;
use crate::family::laurent::{LaurentTerm, Residue, expand};
use crate::family::polynomial::unless_too_costly;
use crate::{AngleEquation, relation_equation};

/// Which relations of the angles make some equations true.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FoundAngles {
    /// All of them, with the simplest first. It is empty for an identity.
    pub relations: Vec<LinearRelation>,
    /// Whether every triangle satisfies the equations.
    pub is_identity: bool,
    /// Whether no other curve of ordinary triangles satisfies them, if that was decided.
    pub complete: Option<bool>,
}

/// Whether the list is complete stays undecided if that takes longer.
pub(super) const COMPLETENESS_SECONDS: f64 = 1.0;

/// For each term: sorting it into its line, and testing it at the roots of unity of one order.
const SORTING_SECONDS: f64 = 1e-7;
const TESTING_SECONDS: f64 = 6e-7;

impl RationalClaim {
    /// Every linear relation on whose triangles all the links are true and no divisor vanishes.
    pub fn find_angles(&self, engine: Engine, budget: &Budget) -> Result<FoundAngles, EngineError> {
        let parts = Vec::from_iter(self.numerators().flat_map(Polynomial::homogeneous_parts));
        if parts.is_empty() {
            return Ok(FoundAngles {
                relations: Vec::new(),
                is_identity: true,
                complete: Some(false),
            });
        }
        let mut relations = relations_of(&parts, budget)?;
        let complete = budget.within(COMPLETENESS_SECONDS, |budget| {
            if !self.is_homogeneous() {
                return Ok(None);
            }
            unless_too_costly(is_complete(&parts, &self.divisors, &relations, engine, budget))
        })?;
        for divisor in &self.divisors {
            if !relations.is_empty() && sign_on_triangles(divisor, budget).is_none() {
                let undefined = relations_of(&divisor.homogeneous_parts(), budget)?;
                relations.retain(|relation| !undefined.contains(relation));
            }
        }
        Ok(FoundAngles { relations, is_identity: false, complete: complete.flatten() })
    }
}

/// The relations on which all these forms vanish. There is at least one form, and none is zero.
fn relations_of(forms: &[Polynomial], budget: &Budget) -> Result<Vec<LinearRelation>, EngineError> {
    // A primitive form is not zero modulo 2, and neither is its expansion.
    let expansions = forms
        .iter()
        .map(|form| expand(&form.clone().primitive(), budget))
        .collect::<Budgeted<Vec<_>>>()?;
    let mut relations = Vec::new();
    for direction in edge_directions(expansions[0].iter().map(|term| term.powers)) {
        for order in vanishing_orders(&expansions, direction, budget)? {
            let conjugates = Vec::from_iter(relations_with(direction, order));
            let Some(&first) = conjugates.first() else { continue };
            let equation = relation_equation(first, Engine::FASTEST, budget)?;
            let quotients = forms.iter().map(|form| form.quotient_within(&equation, budget));
            if quotients.collect::<Budgeted<Option<Vec<_>>>>()?.is_some() {
                relations.extend(conjugates);
            }
        }
    }
    sort_simplest_first(&mut relations);
    Ok(relations)
}

pub(super) fn sort_simplest_first(relations: &mut [LinearRelation]) {
    relations.sort_by_cached_key(|relation| {
        let size = relation.p() + relation.q();
        let degrees = Rational::from(relation.degrees());
        (relation.as_ratio().is_none(), size, relation.labelling().sides(), relation.p(), degrees)
    });
}

/// The primitive directions of the lower edges of the Newton polygon, and the vertical one.
/// A binomial factor makes two parallel edges, so the upper ones bring nothing new.
/// The powers are in rising order.
pub(super) fn edge_directions(powers: impl IntoIterator<Item = [i64; 2]>) -> BTreeSet<[i64; 2]> {
    let mut hull: Vec<[i64; 2]> = Vec::new();
    for [x, y] in powers {
        if hull.last().is_some_and(|last| last[0] == x) {
            continue;
        }
        while let [.., [x0, y0], [x1, y1]] = hull[..]
            && (x1 - x0) * (y - y0) <= (y1 - y0) * (x - x0)
        {
            hull.pop();
        }
        hull.push([x, y]);
    }
    let direction = |edge: &[[i64; 2]]| {
        let slope = Rational::from((edge[1][1] - edge[0][1], edge[1][0] - edge[0][0]));
        [slope.denom().to_i64_wrapping(), slope.numer().to_i64_wrapping()]
    };
    hull.windows(2).map(direction).chain([[0, 1]]).collect()
}

/// The orders of the roots of unity w at which every line of monomials in this direction vanishes, modulo 2³².
fn vanishing_orders(
    expansions: &[Vec<LaurentTerm<Residue>>],
    [m, n]: [i64; 2],
    budget: &Budget,
) -> Budgeted<Vec<u64>> {
    let pay = |terms: usize, seconds: f64| {
        budget.spend("the search for relations", Cost::seconds(terms as f64 * seconds))
    };
    let mut lines: BTreeMap<(usize, i64), Vec<(i64, u32)>> = BTreeMap::new();
    for (part, terms) in expansions.iter().enumerate() {
        pay(terms.len(), SORTING_SECONDS)?;
        for LaurentTerm { powers: [i, j], coefficient } in terms {
            let power_of_w = (m * i + n * j).div_euclid(m * m + n * n);
            lines.entry((part, n * i - m * j)).or_default().push((power_of_w, coefficient.0));
        }
    }
    let mut lines: Vec<_> = lines.into_values().collect();
    let degree = |line: &[(i64, u32)]| line[0].0.abs_diff(line[line.len() - 1].0);
    lines.sort_by_key(|line| degree(line));
    // A root of unity has the degree of its totient.
    let most = degree(&lines[0]);
    let mut orders: Vec<u64> =
        (1..=last_order(most)).filter(|&order| totient(order) <= most).collect();
    for line in &lines {
        pay(line.len() * orders.len(), TESTING_SECONDS)?;
        orders.retain(|&order| {
            vanishes_modulo(line.iter().map(|&(power, x)| (power.into(), x.into())), order, 1 << 32)
        });
    }
    Ok(orders)
}

/// No greater number has a totient up to `most`. For 1, 2, 8 and 48 the bound is reached.
///
/// n is its totient times Π r/(r − 1) over its primes r, and Π (r − 1) divides that totient.
/// Under this constraint the first product is greatest for the smallest primes.
fn last_order(most: u64) -> u64 {
    let (mut primorial, mut its_totient) = (1u128, 1u128);
    for prime in (2..).filter(|&n| totient(n) == n - 1).map(u128::from) {
        if its_totient * (prime - 1) > u128::from(most) {
            break;
        }
        (primorial, its_totient) = (primorial * prime, its_totient * (prime - 1));
    }
    (u128::from(most) * primorial / its_totient) as u64
}

/// Every mA + nB = φ that some triangle has, where e^(iφ) has this order.
fn relations_with([m, n]: [i64; 2], order: u64) -> impl Iterator<Item = LinearRelation> {
    let half_turns = [n.min(0), m.max(n)].map(|extreme| extreme * order as i64 / 2);
    let primitive =
        (half_turns[0]..=half_turns[1]).filter(move |&k| Integer::from(k).gcd(&order.into()) == 1);
    primitive.filter_map(move |k| {
        let equation = AngleEquation {
            coefficients: [m, n, 0].map(Rational::from),
            degrees: (360 * k, order).into(),
        };
        equation.normal_form().ok()?
    })
}

/// Looks at what is left of each part without the equations of the relations.
///
/// If that keeps one sign on all triangles, there is no other curve. If it changes sign, it has
/// a curve of zeros, which is another one if it is not a relation's. The rest stays undecided.
fn is_complete(
    parts: &[Polynomial],
    divisors: &[Polynomial],
    relations: &[LinearRelation],
    engine: Engine,
    budget: &Budget,
) -> Result<Option<bool>, EngineError> {
    for part in parts {
        let rest = without_relations(part, relations, engine, budget)?;
        if sign_on_triangles(&rest, budget).is_some() {
            return Ok(Some(true));
        }
        let is_defined =
            divisors.iter().all(|divisor| sign_on_triangles(divisor, budget).is_some());
        if parts.len() == 1 && is_defined && changes_sign(&rest, budget)? {
            return Ok(relations_of(&[rest], budget)?.is_empty().then_some(false));
        }
    }
    Ok(None)
}

fn without_relations(
    form: &Polynomial,
    relations: &[LinearRelation],
    engine: Engine,
    budget: &Budget,
) -> Result<Polynomial, EngineError> {
    let mut rest = form.clone();
    // Conjugate relations share one equation.
    let mut seen = BTreeSet::new();
    for relation in
        relations.iter().filter(|relation| seen.insert((relation.coefficients(), relation.order())))
    {
        let equation = relation_equation(*relation, engine, budget)?;
        while let Some(quotient) = rest.quotient_within(&equation, budget)? {
            rest = quotient;
        }
    }
    Ok(rest)
}

/// The sides are y + z, x + z and x + y for positive x, y, z. In those, coefficients of one sign prove that sign.
fn sign_on_triangles(f: &Polynomial, budget: &Budget) -> Option<Ordering> {
    let common_sign = |f: &Polynomial| {
        let mut signs = f.terms().map(|(_, coefficient)| coefficient.cmp0());
        signs.next().filter(|first| signs.all(|sign| sign == *first))
    };
    common_sign(f).or_else(|| {
        budget.spend("deciding a sign", substitution_cost(f)).ok()?;
        let [x, y, z] = Polynomial::variables();
        common_sign(&f.compose(&[y.clone() + &z, x.clone() + &z, x + &y]))
    })
}

/// Whether it takes both signs on a grid of triangles, which is finer towards the flat ones.
fn changes_sign(f: &Polynomial, budget: &Budget) -> Budgeted<bool> {
    const STEPS: [u32; 9] = [1, 10, 100, 300, 600, 1000, 2000, 10_000, 1_000_000];
    let mut signs = BTreeSet::new();
    for (x, y) in STEPS.into_iter().flat_map(|x| STEPS.map(|y| (x, y))) {
        budget.spend("deciding a sign", value_cost(f))?;
        signs.insert(f.value(&[y + 1000, x + 1000, x + y].map(Integer::from)).cmp0());
        if signs.contains(&Ordering::Less) && signs.contains(&Ordering::Greater) {
            return Ok(true);
        }
    }
    Ok(false)
}

fn substitution_cost(f: &Polynomial) -> Cost {
    Cost::seconds(1e-7 * f.terms().len() as f64 * f64::from(f.degree() + 1).powi(2))
}

fn value_cost(f: &Polynomial) -> Cost {
    let bits = f.bits() + 20.0 * f64::from(f.degree());
    Cost::seconds(4.0 * f.terms().len() as f64 * cost::product(bits, f.bits()))
}

#[test]
fn no_order_lies_past_the_last() {
    assert_eq!([0, 1, 2, 8, 48, 480].map(last_order), [0, 2, 6, 30, 210, 2310]);
    assert!((1..=40_000).all(|order| order <= last_order(totient(order))));
}

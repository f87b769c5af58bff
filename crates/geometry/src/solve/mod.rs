//! Every ordinary triangle with given angles that meets some linear conditions on its sides.

mod locus;
mod of_shape;
mod on_line;
mod ranges;
pub(crate) mod two_sides;

use pqtri_algebra::{Surd, cost};
use pqtri_core::{Budget, Cost, OverBudget, Side};
use pqtri_engines::{Engine, EngineError};
use rug::{Integer, Rational};

pub use ranges::{Quantity, RangeEnd, ValueRange};
pub use two_sides::{Length, SolveError};

use crate::family::polynomial::unless_too_costly;
use crate::numeric::interval::{Interval, until_certain};
use crate::{Decimal, Digits, KnownAngles};
use locus::Locus;
use on_line::Solver;

/// Past this p + q, the third side to two rational ones is not tested for being a quadratic surd.
const CLOSED_FORM_SUM: u32 = 100;

/// Nor is it tested for longer than this.
const CLOSED_FORM_SECONDS: f64 = 2.0;

/// u a + v b + w c = `constant`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Condition {
    /// u, v and w.
    pub coefficients: [Surd; 3],
    /// The right side.
    pub constant: Surd,
}

/// One side of a solution.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SolvedSide {
    /// Exact if it is rational, and otherwise correctly rounded.
    pub length: Length,
    /// Its exact value, if it is a quadratic surd.
    pub closed: Option<Surd>,
}

/// The ordinary triangles that fit.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Solutions {
    /// One or more.
    #[non_exhaustive]
    Triangles {
        /// By the last side that varies.
        triangles: Vec<[SolvedSide; 3]>,
        /// Nothing fixes the size. The sides are then coprime integers, or else a = 1.
        is_scale_free: bool,
        /// There were more conditions than it takes, and they agree.
        is_overdetermined: bool,
    },
    /// None, for this reason.
    None(String),
    /// Too few conditions: a whole arc of triangles fits, within these ranges.
    Many(Vec<ValueRange>),
    /// Two sides of a triangle with a ratio fit none, or do not determine one.
    TwoSides(SolveError),
}

impl Condition {
    /// The condition that a side has this length.
    pub fn side(side: Side, length: Surd) -> Self {
        Self { coefficients: side.unit(), constant: length }
    }

    /// The side and the length, if it gives just that.
    pub fn as_side(&self) -> Option<(Side, Surd)> {
        let mut named =
            Side::ALL.into_iter().filter(|side| !self.coefficients[side.index()].is_zero());
        let side = named.next().filter(|_| named.next().is_none())?;
        Some((side, &self.constant * self.coefficients[side.index()].inverse()?))
    }

    fn numbers(&self) -> impl Iterator<Item = &Surd> {
        self.coefficients.iter().chain([&self.constant])
    }
}

/// Every ordinary triangle with these angles whose sides meet all the conditions.
pub fn solve_triangle(
    angles: KnownAngles,
    conditions: &[Condition],
    digits: Digits,
    engine: Engine,
    budget: &Budget,
) -> Result<Solutions, EngineError> {
    budget.spend("exact arithmetic on these conditions", arithmetic_cost(conditions))?;
    let scale = conditions.iter().find(|condition| !condition.constant.is_zero());
    let unit = Condition::side(Side::A, 1.into());
    let all: Vec<&Condition> = conditions.iter().chain(scale.is_none().then_some(&unit)).collect();
    let Some(locus) = Locus::of(&all) else {
        return Ok(Solutions::None("the conditions on the sides contradict each other".into()));
    };
    let (found, needed) = match angles {
        KnownAngles::Fixed(shape) => {
            (of_shape::solve(shape, &all, scale.unwrap_or(&unit), digits, budget)?, 1)
        }
        KnownAngles::Related(relation) => {
            let solver = Solver { relation, digits, engine, budget };
            if let Some(solutions) = from_two_sides(solver, conditions, &locus)? {
                return Ok(solutions);
            }
            let Some(found) = solver.on(&locus)? else { return ranges::of_arc(solver, scale) };
            (found, 2)
        }
    };
    Ok(Solutions::of(found, angles, scale.is_none(), all.len() > needed))
}

fn arithmetic_cost(conditions: &[Condition]) -> Cost {
    let numbers = || conditions.iter().flat_map(Condition::numbers);
    let field = Surd::field_degree(numbers());
    let bits = numbers().map(Surd::bits).fold(0.0, f64::max);
    let operations = 4.0 * (conditions.len() + 1) as f64 * field.powi(2);
    Cost::seconds(operations * (1e-6 + cost::gcd(field * bits)))
}

impl Solutions {
    fn of(
        found: Vec<[SolvedSide; 3]>,
        angles: KnownAngles,
        is_scale_free: bool,
        is_overdetermined: bool,
    ) -> Self {
        match found.is_empty() {
            true if is_overdetermined => Self::None(format!(
                "the conditions are more than it takes, and do not agree with {angles}"
            )),
            true => Self::None(format!("no ordinary triangle with {angles} meets the conditions")),
            false => {
                let scaled = |sides| if is_scale_free { in_integers(sides) } else { sides };
                let triangles = found.into_iter().map(scaled).collect();
                Self::Triangles { triangles, is_scale_free, is_overdetermined }
            }
        }
    }
}

/// Two rational sides and a ratio have a quicker way, which reaches any p + q.
/// It leaves small ratios with an irrational side to the general one, which also finds surds.
fn from_two_sides(
    solver: Solver,
    conditions: &[Condition],
    locus: &Locus,
) -> Result<Option<Solutions>, EngineError> {
    let mut sides: [Option<Rational>; 3] = Default::default();
    for (side, length) in conditions.iter().filter_map(Condition::as_side) {
        sides[side.index()] = length.as_rational().cloned();
    }
    let has_two = conditions.len() == 2 && sides.iter().flatten().count() == 2;
    let Some(named) = solver.relation.as_ratio().filter(|_| has_two) else { return Ok(None) };
    let lengths = match two_sides::third_side(named, sides, solver.digits, solver.budget) {
        Ok(lengths) => lengths,
        Err(SolveError::OverBudget(over)) => return Err(over.into()),
        Err(error) => return Ok(Some(Solutions::TwoSides(error))),
    };
    let mut solved = lengths.map(|length| SolvedSide { length, closed: None });
    let irrational = solved.iter().position(|side| side.rational().is_none());
    if let Some(third) = irrational.filter(|_| named.ratio.sum() <= CLOSED_FORM_SUM) {
        // The digits are known, so a search for a surd that is too costly is just left out.
        let again = solver.budget.within(CLOSED_FORM_SECONDS, |budget| {
            unless_too_costly(Solver { digits: Digits::of(1), budget, ..solver }.on(locus))
        })?;
        solved[third].closed =
            again.flatten().and_then(|found| found.first()?[third].closed.clone());
    }
    let angles = KnownAngles::Related(solver.relation);
    Ok(Some(Solutions::of(vec![solved], angles, false, false)))
}

/// The same shape in coprime integers, if its sides are rational. Side a is 1.
fn in_integers(sides: [SolvedSide; 3]) -> [SolvedSide; 3] {
    let [Some(a), Some(b), Some(c)] = sides.each_ref().map(SolvedSide::rational) else {
        return sides;
    };
    let multiple = Integer::from(b.denom().lcm_ref(c.denom()));
    [a, b, c]
        .map(|side| SolvedSide { length: Length::Exact(side.clone() * &multiple), closed: None })
}

impl SolvedSide {
    fn rational(&self) -> Option<&Rational> {
        match &self.length {
            Length::Exact(length) => Some(length),
            Length::Rounded(_) => None,
        }
    }

    /// A positive side that is known exactly.
    fn of_surd(length: Surd, digits: Digits, budget: &Budget) -> Result<Self, OverBudget> {
        if let Some(rational) = length.as_rational() {
            return Ok(Self { length: Length::Exact(rational.clone()), closed: None });
        }
        let seconds = |bits: f64| length.terms().len() as f64 * cost::gcd(bits + length.bits());
        let rounded = Self::rounded(digits, budget, seconds, |precision| {
            Ok(Interval::surd(precision, &length))
        })?;
        let is_quadratic = length.terms().filter(|(radicand, _)| **radicand != 1).count() == 1;
        Ok(Self { closed: is_quadratic.then_some(length), ..rounded })
    }

    /// An irrational side. It is no tie, so some enclosure decides its digits.
    fn rounded(
        digits: Digits,
        budget: &Budget,
        seconds: impl Fn(f64) -> f64,
        mut enclose: impl FnMut(u32) -> Result<Interval, OverBudget>,
    ) -> Result<Self, OverBudget> {
        let seconds = |bits: f64| seconds(bits) + 20.0 * cost::product(bits, bits);
        let decimal = until_certain(budget, digits.bits(), seconds, |precision| {
            Ok(Decimal::of_interval(&enclose(precision)?, digits))
        })?;
        Ok(Self { length: Length::Rounded(decimal), closed: None })
    }
}

//! One problem from its conditions to its answer: a list of triangles, ranges, or why there is none.

use itertools::{Itertools, iproduct};
use pqtri_core::internal::Budgeted;
use pqtri_core::{Cost, Side};
use pqtri_engines::{Engine, EngineError};
use rug::{Integer, Rational};

use super::cell::{ArcCell, Case, Cell, cells};
use super::exact_interval::Limit;
use super::fibre::Fibre;
use super::many_digits::Line;
use super::ranges::{intervals, quantities, ranges};
use super::subspace::AffineSubspace;
use super::value::{Charted, Value, foresee_digits};
use super::{Found, Length, Quantity, Solutions, SolvedSide};
use crate::algebraic::Work;
use crate::algebraic::number::{Exactness, Number};
use crate::algebraic::sample_point::{Circumradius, SamplePoint};
use crate::quantity::chart::Chart;
use crate::quantity::clause::{Clause, Comparison, Sought, Term};
use crate::quantity::constraint::Constraint;
use crate::quantity::expression::{AngleSum, Expression, Measure};
use crate::trig::radius::RadiusPolynomial;
use crate::{AngleEquation, Condition, Digits, KnownAngles};

/// For each case, to leave out the triangles of one earlier case.
const SECONDS_PER_PAIR: f64 = 6e-5;

pub(crate) struct Problem<'a> {
    clauses: &'a [Clause],
    /// No two of them share a triangle.
    cases: Vec<Case>,
    /// Whether it has more equations than a triangle with its angles has freedoms.
    is_overdetermined: bool,
    work: Work<'a>,
}

/// One of finitely many solutions.
pub(super) struct Solution {
    /// The number of its case.
    case: usize,
    sample: SamplePoint,
    pub(super) sides: [Value; 3],
}

impl<'a> Problem<'a> {
    pub(crate) fn new(
        angles: KnownAngles,
        clauses: &'a [Clause],
        work: Work<'a>,
    ) -> Budgeted<Self> {
        Self::of_cases(&[angles], clauses, work)
    }

    /// The triangles with any of these angles. One that has several belongs to the first.
    pub(super) fn of_cases(
        all: &[KnownAngles],
        clauses: &'a [Clause],
        work: Work<'a>,
    ) -> Budgeted<Self> {
        let mut problem = Self { clauses, cases: Vec::new(), is_overdetermined: true, work };
        let pairs = (0..all.len()).sum::<usize>() as f64;
        work.budget.spend("keeping the cases apart", Cost::seconds(pairs * SECONDS_PER_PAIR))?;
        let mut not_earlier = Vec::new();
        for &angles in all {
            let chart = Chart::of(angles);
            let own = clauses.iter().chain(&not_earlier);
            let constraints = own.map(|clause| Constraint::of(clause, &chart, work.budget));
            let constraints = constraints.collect::<Result<Vec<_>, _>>()?.concat();
            let equations = Vec::from_iter(constraints.iter().filter_map(Constraint::as_equation));
            let has_size = !equations.iter().all(|equation| equation.is_homogeneous())
                || linear(clauses).iter().any(|condition| !condition.constant.is_zero());
            let freedoms = usize::from(chart.ends.is_some()) + usize::from(has_size);
            problem.is_overdetermined &= equations.len() > freedoms;
            problem.cases.push(Case { angles, cells: cells(&chart, &constraints, work)?, chart });
            for AngleEquation { coefficients, degrees } in angles.equations() {
                let sum = AngleSum { multiples: coefficients, degrees: -degrees };
                not_earlier.push(Clause::Angles(sum, Comparison::Unequal));
            }
        }
        Ok(problem)
    }

    fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.cases.iter().flat_map(|case| &case.cells)
    }

    pub(super) fn answer(
        &self,
        sought: &[Sought],
        digits: Digits,
        engine: Engine,
    ) -> Result<Solutions, EngineError> {
        Ok(match self.solutions(digits)? {
            Some(solutions) if solutions.is_empty() => Solutions::None(self.why_none()?),
            Some(solutions) => {
                self.listed(&solutions, sought, digits, self.line(digits, engine)?.as_ref())?
            }
            None => {
                let given =
                    self.clauses.iter().filter_map(|clause| Some(clause.as_linear()?.as_side()?.0));
                let quantities = quantities(self.is_scale_free(), &Vec::from_iter(given), sought);
                Solutions::Many(ranges(quantities, &self.cases, digits, self.work)?)
            }
        })
    }

    /// The line of sides, if the conditions are linear and it is the quicker way to the digits.
    fn line(&self, digits: Digits, engine: Engine) -> Result<Option<Line>, EngineError> {
        match (&self.cases[..], linear(self.clauses)) {
            (&[Case { angles: KnownAngles::Related(relation), .. }], all)
                if all.len() == self.clauses.len() =>
            {
                Line::of(relation, &all, digits, engine, self.work.budget)
            }
            _ => Ok(None),
        }
    }

    /// Whether every multiple of a solution is one.
    pub(crate) fn is_scale_free(&self) -> bool {
        self.cells().all(|cell| matches!(cell.fibre, Fibre::Sector([None, None])))
    }

    /// The solutions with rational sides, if there are finitely many solutions and that was decided for each.
    pub(crate) fn rational_solutions(&self) -> Budgeted<Option<Vec<[Rational; 3]>>> {
        let Some(solutions) = self.solutions(Digits::DEFAULT)? else { return Ok(None) };
        let mut all = Vec::new();
        for Solution { sides, .. } in &solutions {
            for side in sides {
                if *side.exactness(self.work)? == Exactness::Unknown {
                    return Ok(None);
                }
            }
            all.extend(self.as_fractions(sides)?);
        }
        Ok(Some(all))
    }

    /// A whole number that no solution's perimeter is above.
    pub(crate) fn most_perimeter(&self) -> Budgeted<Option<Integer>> {
        if self.cells().any(|cell| matches!(cell.fibre, Fibre::Sector([_, None]))) {
            return Ok(None);
        }
        let perimeter = Term::Value(Expression::Measure(Measure::Perimeter));
        let all = intervals(&perimeter.into(), &self.cases, Digits::DEFAULT, self.work)?;
        Ok(match all.last().map(|last| &last.ends[1].limit) {
            Some(Limit::Finite(most)) => most.upper_bound().clone().floor().to_integer(),
            _ => None,
        })
    }

    /// The solutions by c, then b, then a, unless they are infinitely many even apart from their size.
    pub(super) fn solutions(&self, digits: Digits) -> Budgeted<Option<Vec<Solution>>> {
        let is_scale_free = self.is_scale_free();
        let with_a = |case: usize, length: Integer| {
            Circumradius::of_side(length, &self.cases[case].chart.sine(&AngleSum::of(Side::A)))
        };
        let mut samples = Vec::new();
        for (case, Case { cells, .. }) in self.cases.iter().enumerate() {
            for Cell { base, fibre } in cells {
                let (point, size) = match (base, fibre) {
                    (ArcCell::At(point), Fibre::Section(size)) => (point.clone(), size.clone()),
                    (ArcCell::At(point), _) if is_scale_free => {
                        (point.clone(), with_a(case, 1.into()))
                    }
                    _ => return Ok(None),
                };
                samples.push((case, SamplePoint { point, size }));
            }
        }
        let solutions = samples.into_iter().map(|(case, sample)| self.solution(case, sample));
        let mut sorted = self.sorted(solutions.collect::<Budgeted<_>>()?, digits)?;
        for Solution { case, sample, sides } in sorted.iter_mut().filter(|_| is_scale_free) {
            if let Some([a, b, c]) = self.as_fractions(sides)? {
                let multiple = Integer::from(b.denom().lcm_ref(c.denom()));
                *sides = [a, b, c].map(|side| Value::of_surd((side * &multiple).into()));
                sample.size = with_a(*case, multiple);
            }
        }
        Ok(Some(sorted))
    }

    fn solution(&self, case: usize, sample: SamplePoint) -> Budgeted<Solution> {
        let [a, b, c] = Side::ALL.map(|side| {
            let mut given = self.clauses.iter().filter_map(|clause| clause.as_linear()?.as_side());
            if let Some((_, length)) = given.find(|(other, _)| *other == side) {
                return Ok(Value::of_surd(length));
            }
            let length = RadiusPolynomial::term(
                1,
                self.cases[case].chart.sine(&AngleSum::of(side)).scaled(2),
            );
            Value::of_number(Number::new(&sample, &length.into(), self.work.budget)?, self.work)
        });
        Ok(Solution { case, sides: [a?, b?, c?], sample })
    }

    /// A merge sort, since a comparison may fail, which the standard sorts do not allow.
    fn sorted(&self, mut all: Vec<Solution>, digits: Digits) -> Budgeted<Vec<Solution>> {
        if all.len() < 2 {
            return Ok(all);
        }
        let mut second = self.sorted(all.split_off(all.len() / 2), digits)?.into_iter().peekable();
        let mut merged = Vec::new();
        for solution in self.sorted(all, digits)? {
            while let Some(next) = second.peek()
                && self.precedes(next, &solution, digits)?
            {
                merged.extend(second.next());
            }
            merged.push(solution);
        }
        merged.extend(second);
        Ok(merged)
    }

    fn precedes(&self, one: &Solution, other: &Solution, digits: Digits) -> Budgeted<bool> {
        for (x, y) in one.sides.iter().zip(&other.sides).rev() {
            if let Some(order) = x.compare(y, digits, self.work)?.filter(|order| order.is_ne()) {
                return Ok(order.is_lt());
            }
        }
        Ok(false)
    }

    fn as_fractions(&self, sides: &[Value; 3]) -> Budgeted<Option<[Rational; 3]>> {
        let mut fractions = Vec::new();
        for side in sides {
            if let Exactness::Exact(surd) = side.exactness(self.work)? {
                fractions.extend(surd.as_rational().cloned());
            }
        }
        Ok(fractions.try_into().ok())
    }

    fn listed(
        &self,
        solutions: &[Solution],
        sought: &[Sought],
        digits: Digits,
        line: Option<&Line>,
    ) -> Budgeted<Solutions> {
        let values = self.values_of(sought, solutions)?;
        // A line pays for the digits of the sides itself.
        let sides =
            solutions.iter().flat_map(|solution| &solution.sides).filter(|_| line.is_none());
        foresee_digits(sides.chain(values.iter().flatten().flatten()), digits, self.work)?;

        let (mut triangles, mut found) = (Vec::new(), Vec::new());
        for (solution, values) in solutions.iter().zip(values) {
            triangles.push(solution.shown(digits, line, self.work)?);
            let mut own = Vec::new();
            for (asked, value) in sought.iter().zip(values) {
                let value = value.map(|value| value.shown(digits, self.work)).transpose()?;
                own.push(Found { quantity: Quantity::asked(asked), value });
            }
            found.push(own);
        }
        let (is_scale_free, is_overdetermined) = (self.is_scale_free(), self.is_overdetermined);
        Ok(Solutions::Triangles { triangles, found, is_scale_free, is_overdetermined })
    }

    /// For each solution, the value of each thing that is sought, unless it divides by zero there.
    fn values_of(
        &self,
        sought: &[Sought],
        solutions: &[Solution],
    ) -> Budgeted<Vec<Vec<Option<Value>>>> {
        let mut values = vec![Vec::new(); solutions.len()];
        for (asked, (case, Case { chart, .. })) in iproduct!(sought, self.cases.iter().enumerate())
        {
            let charted = Charted::new(&asked.meaning, chart, self.work.budget)?;
            for (solution, own) in
                solutions.iter().zip(&mut values).filter(|(solution, _)| solution.case == case)
            {
                own.push(charted.at(&solution.sample, self.work)?);
            }
        }
        Ok(values)
    }

    fn why_none(&self) -> Budgeted<String> {
        let angles =
            Vec::from_iter(self.cases.iter().map(|case| case.angles.to_string())).join(" or ");
        Ok(if AffineSubspace::of(&linear(self.clauses), self.work.budget)?.is_none() {
            "the conditions on the sides contradict each other".into()
        } else if self.is_overdetermined {
            format!(
                "the conditions are more than are needed to fix a triangle, and do not agree with {angles}"
            )
        } else {
            format!("no ordinary triangle with {angles} meets the conditions")
        })
    }
}

impl Solution {
    /// Its sides as they print.
    fn shown(&self, digits: Digits, line: Option<&Line>, work: Work) -> Budgeted<[SolvedSide; 3]> {
        let [a, b, c] = Side::ALL.map(|side| {
            let value = &self.sides[side.index()];
            if let Some(line) = line
                && *value.exactness(work)? == Exactness::Irrational
                && let Some(decimal) = line.rounded(side, value, digits, work)?
            {
                return Ok(SolvedSide {
                    length: Length::Rounded(decimal),
                    closed: None,
                    is_irrational: true,
                });
            }
            value.shown(digits, work)
        });
        let mut sides = [a?, b?, c?];
        // If two sides are rational, the point may tell more cheaply than the third side does.
        let rounded = sides.iter_mut().filter(|side| matches!(side.length, Length::Rounded(_)));
        if let Ok(third) = rounded.exactly_one()
            && !third.is_irrational
        {
            third.is_irrational = self.sample.point.has_no_rational_triangle(work) == Ok(true);
        }
        Ok(sides)
    }
}

fn linear(clauses: &[Clause]) -> Vec<&Condition> {
    clauses.iter().filter_map(Clause::as_linear).collect()
}

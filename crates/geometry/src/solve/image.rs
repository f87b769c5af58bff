//! The values that a quantity takes on one cell, as intervals.
//!
//! Where the size follows from the shape, the quantity is n/m · (U/V)^(j/k), for functions n, m, U and V
//! of t. It is monotone between the roots of its derivative, and its limits follow from the orders to
//! which those four vanish. Where the size is free too, it moves the value one way only.

use std::cmp::Ordering;

use pqtri_algebra::Surd;
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, OverBudget};

use super::cell::{ArcCell, Cell};
use super::exact_interval::{End, ExactInterval, Limit, Union};
use super::fibre::Fibre;
use super::value::{Charted, Value};
use crate::algebraic::Work;
use crate::algebraic::number::Number;
use crate::algebraic::point::Point;
use crate::algebraic::sample_point::{Circumradius, SamplePoint};
use crate::quantity::chart::Expansion;
use crate::trig::polynomial::TrigPolynomial;
use crate::trig::radius::{Quotient, RadiusPolynomial};

/// `above` / `below` · R^`exponent`.
struct Monomial {
    above: TrigPolynomial,
    below: TrigPolynomial,
    exponent: i64,
}

/// One quantity on its way over the cells.
pub(super) struct Image<'a> {
    pub(super) quantity: &'a Charted,
    pub(super) union: Union<'a>,
}

fn no_range() -> OverBudget {
    OverBudget::unsupported(
        "a range is found only for an expression whose terms have one degree, such as a + b or area/R^2, \
         unless a length such as a = 3 fixes the size",
    )
}

impl Monomial {
    fn of(Quotient { above, below }: &Quotient) -> Option<Self> {
        let part = |polynomial: &RadiusPolynomial| match polynomial.parts()[..] {
            [] => Some((0, TrigPolynomial::default())),
            [(power, function)] => Some((power as i64, function.clone())),
            _ => None,
        };
        let ((up, above), (down, below)) = (part(above)?, part(below)?);
        Some(Self { above, below, exponent: up - down })
    }

    /// A function with the sign of its derivative along the arc, at this size.
    fn slope(&self, size: &Circumradius, budget: &Budget) -> Budgeted<TrigPolynomial> {
        let of_quotient = |x: &TrigPolynomial, y: &TrigPolynomial| {
            x.derivative().times(y, budget)?.minus(&x.times(&y.derivative(), budget)?, budget)
        };
        let of_shape = of_quotient(&self.above, &self.below)?;
        if self.exponent == 0 {
            return Ok(of_shape);
        }
        let of_shape = of_shape.times(&size.above, budget)?.times(&size.below, budget)?;
        let of_size = of_quotient(&size.above, &size.below)?
            .times(&self.above, budget)?
            .times(&self.below, budget)?;
        of_shape.scaled(size.root).plus(&of_size.scaled(self.exponent), budget)
    }

    /// What it comes to as a point is neared from one `side`. It is not zero everywhere.
    fn limit(
        &self,
        size: &Circumradius,
        point: &Point,
        side: Ordering,
        work: Work,
    ) -> Budgeted<Limit> {
        let [n, m, u, v] = [&self.above, &self.below, &size.above, &size.below]
            .map(|function| point.germ(function, side, work));
        let [n, m, u, v] = [n?, m?, u?, v?];
        let [of_shape, of_size] =
            [[&n, &m], [&u, &v]].map(|[x, y]| i64::from(x.order) - i64::from(y.order));
        match (of_shape * i64::from(size.root) + of_size * self.exponent).cmp(&0) {
            Ordering::Greater => Ok(zero()),
            Ordering::Less => Ok(Limit::Infinite(product(n.sign, m.sign))),
            Ordering::Equal => {
                let sample = SamplePoint {
                    point: point.clone(),
                    size: Circumradius { root: size.root, above: u.lead, below: v.lead },
                };
                let [up, down] = [self.exponent, -self.exponent].map(|power| power.max(0) as u64);
                let value = Quotient {
                    above: RadiusPolynomial::term(up, n.lead),
                    below: RadiusPolynomial::term(down, m.lead),
                };
                Ok(Limit::Finite(Value::of_number(
                    Number::new(&sample, &value, work.budget)?,
                    work,
                )?))
            }
        }
    }
}

fn zero() -> Limit {
    Limit::Finite(Value::of_surd(Surd::default()))
}

fn product(x: Ordering, y: Ordering) -> Ordering {
    (x as i32 * y as i32).cmp(&0)
}

impl Image<'_> {
    pub(super) fn over(&self, Cell { base, fibre }: &Cell) -> Budgeted<Vec<ExactInterval>> {
        let work = self.union.work;
        match (self.quantity, base, fibre) {
            (Charted::Angle(angle), ArcCell::Between(ends), _) if angle.slope().is_ne() => {
                let [first, last] = ends.each_ref().map(|end| match end {
                    Point::Rational(t) if angle.below.at(t) == 0 => {
                        Ok(Limit::Infinite(angle.above.at(t).cmp0()))
                    }
                    _ => Value::of_angle(angle, end, work).map(Limit::Finite),
                });
                Ok(vec![ExactInterval::open([first?, last?], angle.slope())])
            }
            (Charted::Angle(_), ..) => self.at_sample(base, &Circumradius::unit()),
            (Charted::Value(expansion), _, Fibre::Section(size)) => {
                self.at_size(expansion, base, size)
            }
            (Charted::Value(expansion), _, Fibre::Sector(sizes)) => {
                self.between_sizes(expansion, base, sizes)
            }
        }
    }

    fn at_sample(&self, base: &ArcCell, size: &Circumradius) -> Budgeted<Vec<ExactInterval>> {
        let value = self
            .quantity
            .at(&SamplePoint { point: base.sample(), size: size.clone() }, self.union.work)?;
        Ok(value.map(|value| ExactInterval::single(Limit::Finite(value))).into_iter().collect())
    }

    fn at_size(
        &self,
        expansion: &Expansion,
        base: &ArcCell,
        size: &Circumradius,
    ) -> Budgeted<Vec<ExactInterval>> {
        if matches!(base, ArcCell::At(_)) {
            return self.at_sample(base, size);
        }
        let work = self.union.work;
        let monomial = match Monomial::of(&expansion.value) {
            Some(monomial) => monomial,
            None => Monomial::of(&size.reduce_quotient(&expansion.value, work.budget)?)
                .ok_or_else(no_range)?,
        };
        let slope = monomial.slope(size, work.budget)?;
        let mut cuts = Vec::new();
        for divisor in &expansion.divisors {
            cuts.extend(size.eliminate(divisor, work.budget)?);
        }
        let mut intervals = Vec::new();
        for part in base.cut(cuts.iter().chain([&slope]), work)? {
            let sample = SamplePoint { point: part.sample(), size: size.clone() };
            match &part {
                ArcCell::Between(_) if !expansion.is_defined(&sample, work)? => {}
                ArcCell::Between([low, high]) if !slope.is_zero() => {
                    let first = monomial.limit(size, low, Ordering::Greater, work)?;
                    let last = monomial.limit(size, high, Ordering::Less, work)?;
                    intervals
                        .push(ExactInterval::open([first, last], sample.point.sign(&slope, work)?));
                }
                _ => intervals.extend(self.at_sample(&part, size)?),
            }
        }
        Ok(intervals)
    }

    /// Where the quantity keeps its sign, it fills all that lies between its values at the two edges of the fibre.
    fn between_sizes(
        &self,
        expansion: &Expansion,
        base: &ArcCell,
        sizes: &[Option<Circumradius>; 2],
    ) -> Budgeted<Vec<ExactInterval>> {
        let work = self.union.work;
        let is_homogeneous = expansion.divisors.iter().all(RadiusPolynomial::is_homogeneous);
        let monomial =
            Monomial::of(&expansion.value).filter(|_| is_homogeneous).ok_or_else(no_range)?;
        if monomial.exponent == 0 {
            return self.at_size(expansion, base, &Circumradius::unit());
        }
        let mut intervals = Vec::new();
        for part in base.cut(
            expansion
                .divisors
                .iter()
                .flat_map(RadiusPolynomial::coefficients)
                .chain([&monomial.above]),
            work,
        )? {
            let sample = SamplePoint { point: part.sample(), size: Circumradius::unit() };
            if !expansion.is_defined(&sample, work)? {
                continue;
            }
            let sign = product(
                sample.point.sign(&monomial.above, work)?,
                sample.point.sign(&monomial.below, work)?,
            );
            if sign.is_eq() {
                intervals.push(ExactInterval::single(zero()));
                continue;
            }
            let mut edges = Vec::new();
            for (size, is_large) in sizes.iter().zip([false, true]) {
                match size {
                    Some(size) => edges.extend(self.at_size(expansion, &part, size)?),
                    None if is_large == (monomial.exponent > 0) => {
                        edges.push(ExactInterval::single(Limit::Infinite(sign)))
                    }
                    None => edges.push(ExactInterval::single(zero())),
                }
            }
            let unreached = |end| End { is_reached: false, ..end };
            let mut edges = edges
                .into_iter()
                .map(|edge| ExactInterval { ends: edge.ends.map(unreached), is_single: false });
            let Some(first) = edges.next() else { continue };
            intervals.push(edges.try_fold(first, |so_far, edge| self.union.hull(so_far, edge))?);
        }
        Ok(intervals)
    }
}

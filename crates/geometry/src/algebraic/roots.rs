//! Every root of a real trigonometric polynomial between two rational ends.
//!
//! If the k-th derivative has no zero on a piece, the function has at most k roots there, counted with
//! their multiplicities. Taylor's formula at the middle shows that, and pieces are halved until it tells
//! all. Where halving makes no headway, as at a multiple root, the roots of the derivative cut the piece
//! into parts on which the function is monotone.

use std::cmp::Ordering;

use pqtri_core::internal::Budgeted;
use pqtri_core::{Cost, OverBudget};
use rug::Rational;

use super::approximation::{Approximation, Harmonic, exponent};
use super::point::Point;
use super::{FIRST_BITS, Work};
use crate::numeric::interval::{Interval, ROUGH_BITS, until_certain};
use crate::numeric::phasor::Phasor;
use crate::trig::polynomial::TrigPolynomial;

/// Halving ends once a piece is this share of a radian of the fastest term, and has been halved so often.
const SHORT_PIECE: f64 = 0.125;
const PATIENT_HALVINGS: u32 = 5;

/// The highest multiplicity. It guards the stack.
const MOST_DERIVATIVES: u32 = 400;

/// The roots strictly between the ends, in rising order. A function that is zero has none listed.
pub(crate) fn roots(
    function: &TrigPolynomial,
    ends: &[Rational; 2],
    work: Work,
) -> Budgeted<Vec<Point>> {
    let radians = function.top() as f64 * Rational::from(&ends[1] - &ends[0]).to_f64().to_radians();
    let each = 12.0 * Approximation::seconds(function, FIRST_BITS);
    work.budget.foresee("isolating the roots", Cost::seconds(radians * each))?;
    Search::run(function, ends, [0, 0], work)
}

/// The roots of all of these, each once and in rising order.
pub(crate) fn all_roots<'a>(
    functions: impl IntoIterator<Item = &'a TrigPolynomial>,
    ends: &[Rational; 2],
    work: Work,
) -> Budgeted<Vec<Point>> {
    let mut seen = Vec::new();
    let mut all: Vec<Point> = Vec::new();
    for function in functions {
        if seen.contains(&function) {
            continue;
        }
        seen.push(function);
        let mut earlier = std::mem::take(&mut all).into_iter().peekable();
        for root in roots(function, ends, work)? {
            let mut is_new = true;
            while let Some(next) = earlier.peek() {
                match next.compare(&root, work)? {
                    Ordering::Greater => break,
                    order => is_new &= order.is_lt(),
                }
                all.extend(earlier.next());
            }
            all.extend(is_new.then_some(root));
        }
        all.extend(earlier);
    }
    Ok(all)
}

/// One end of a piece.
#[derive(Clone)]
struct Edge {
    t: Rational,
    /// The multiplicity of the root there, or 0.
    order: u32,
    /// The sign of the function just within the piece.
    sign: Ordering,
}

struct Search<'a> {
    function: &'a TrigPolynomial,
    approximation: Approximation,
    bits: u32,
    /// How many derivatives deep it is.
    depth: u32,
    found: Vec<Point>,
    work: Work<'a>,
}

impl<'a> Search<'a> {
    fn run(
        function: &TrigPolynomial,
        [low, high]: &[Rational; 2],
        [halvings, depth]: [u32; 2],
        work: Work,
    ) -> Budgeted<Vec<Point>> {
        if function.span() == 0 {
            return Ok(Vec::new());
        }
        if depth > MOST_DERIVATIVES {
            return Err(OverBudget::for_good(format_args!(
                "the equation has a root whose multiplicity is past the limit of {MOST_DERIVATIVES}"
            )));
        }
        let approximation = Approximation::new(function, FIRST_BITS, work)?;
        let mut search =
            Search { function, approximation, bits: FIRST_BITS, depth, found: Vec::new(), work };
        let ends = [search.edge(low, Ordering::Greater)?, search.edge(high, Ordering::Less)?];
        search.piece(ends, halvings)?;
        Ok(search.found)
    }

    fn edge(&self, t: &Rational, side: Ordering) -> Budgeted<Edge> {
        let germ = Point::Rational(t.clone()).germ(self.function, side, self.work)?;
        Ok(Edge { t: t.clone(), order: germ.order, sign: germ.sign })
    }

    fn piece(&mut self, [low, high]: [Edge; 2], halvings: u32) -> Budgeted<()> {
        let middle = Rational::from(&low.t + &high.t) / 2u32;
        let radius = Rational::from(&high.t - &middle);
        let mut taylor = self.taylor(&middle, &radius)?;
        let at_ends = (low.order + high.order) as usize;
        if low.sign == high.sign {
            // The roots within are then even in number.
            if taylor.has_no_zero(at_ends)? || taylor.has_no_zero(at_ends + 1)? {
                return Ok(());
            }
        } else if at_ends == 0 && taylor.has_no_zero(1)? {
            self.found.push(Point::root(self.function.clone(), [low.t, high.t], self.work)?);
            return Ok(());
        }
        let is_short = self.function.top() as f64 * radius.to_f64().to_radians() < SHORT_PIECE;
        if is_short && halvings >= PATIENT_HALVINGS {
            return self.between_turns([low.t, high.t], halvings);
        }
        let [before, after] = match taylor.derivative(0)?.sign().filter(|sign| sign.is_ne()) {
            Some(sign) => [(); 2].map(|()| Edge { t: middle.clone(), order: 0, sign }),
            None => [self.edge(&middle, Ordering::Less)?, self.edge(&middle, Ordering::Greater)?],
        };
        let is_root = before.order > 0;
        self.piece([low, before], halvings + 1)?;
        self.found.extend(is_root.then_some(Point::Rational(middle)));
        self.piece([after, high], halvings + 1)
    }

    /// Rolle's theorem: between two roots of the derivative there is at most one root.
    fn between_turns(&mut self, ends: [Rational; 2], halvings: u32) -> Budgeted<()> {
        let work = self.work;
        let turns =
            Search::run(&self.function.derivative(), &ends, [halvings, self.depth + 1], work)?;
        let count = turns.len();
        let [mut last, end] = ends.map(Point::Rational);
        let mut last_sign = last.sign(self.function, work)?;
        for (place, point) in turns.into_iter().chain([end]).enumerate() {
            let sign = point.sign(self.function, work)?;
            if sign.is_ne() && sign == last_sign.reverse() {
                let ([_, low], [high, _]) = (last.bounds(), point.bounds());
                self.found.push(Point::root(self.function.clone(), [low, high], work)?);
            }
            self.found.extend((sign.is_eq() && place < count).then(|| point.clone()));
            (last, last_sign) = (point, sign);
        }
        Ok(())
    }

    /// The precision rises until the function stands out from the errors on this piece.
    fn taylor(&mut self, middle: &Rational, radius: &Rational) -> Budgeted<Taylor<'a>> {
        let work = self.work;
        until_certain(
            work.budget,
            self.bits,
            |_| 0.0,
            |bits| {
                if bits > self.bits {
                    (self.approximation, self.bits) =
                        (Approximation::new(self.function, bits, work)?, bits);
                }
                let mut taylor =
                    Taylor::new(self.approximation.harmonics(middle, work)?, radius, work);
                Ok(taylor.stands_out()?.then_some(taylor))
            },
        )
    }
}

/// The derivatives at the middle of a piece, whose radius is the unit of length.
struct Taylor<'a> {
    /// Each term of the next derivative, with the factor that a derivative brings besides i.
    terms: Vec<(Phasor, Interval)>,
    /// Each derivative so far, with a bound on it that holds everywhere.
    known: Vec<[Interval; 2]>,
    work: Work<'a>,
}

impl<'a> Taylor<'a> {
    fn new(harmonics: Vec<Harmonic>, radius: &Rational, work: Work<'a>) -> Self {
        let precision = harmonics[0].value.re.precision();
        let radians = Interval::new(precision, radius, radius).mul(&Interval::degree(precision));
        let terms = harmonics.into_iter().map(|term| (term.value, radians.times(term.frequency)));
        Self { terms: terms.collect(), known: Vec::new(), work }
    }

    fn derivative(&mut self, order: usize) -> Budgeted<&Interval> {
        Ok(&self.known_up_to(order)?[0])
    }

    fn known_up_to(&mut self, order: usize) -> Budgeted<&[Interval; 2]> {
        while self.known.len() <= order {
            let precision = self.terms[0].1.precision();
            let seconds = self.terms.len() as f64 * Phasor::product_seconds(precision.into());
            self.work.budget.spend("isolating the roots", Cost::seconds(seconds))?;
            let [mut sum, mut bound] =
                [precision, ROUGH_BITS].map(|bits| Interval::integer(bits, 0));
            for (term, factor) in &mut self.terms {
                sum = sum.add(&term.re);
                bound = bound.add(&term.re.size()).add(&term.im.size());
                *term =
                    Phasor { re: term.re.mul(factor), im: term.im.mul(factor) }.quarter_turned();
            }
            self.known.push([sum, bound]);
        }
        Ok(&self.known[order])
    }

    /// Whether some term of Taylor's series is far above the error of the first.
    fn stands_out(&mut self) -> Budgeted<bool> {
        let floor = exponent(&self.derivative(0)?.width()) + 24;
        let mut weight = Interval::integer(ROUGH_BITS, 1);
        for order in 0.. {
            let [value, bound] = self.known_up_to(order)?;
            if exponent(&weight.mul(&value.size()).low) > floor {
                return Ok(true);
            }
            if exponent(&weight.mul(bound).high) <= floor {
                break;
            }
            weight = weight.div(&Interval::integer(ROUGH_BITS, order + 1));
        }
        Ok(false)
    }

    /// Whether this derivative at the middle outweighs all that the later ones can add, with Lagrange's remainder.
    fn has_no_zero(&mut self, order: usize) -> Budgeted<bool> {
        let at_middle = self.derivative(order)?.size().low;
        let mut change = Interval::integer(ROUGH_BITS, 0);
        let mut weight = Interval::integer(ROUGH_BITS, 1);
        for more in 1.. {
            let [value, bound] = self.known_up_to(order + more)?;
            weight = weight.div(&Interval::integer(ROUGH_BITS, more));
            let remainder = weight.mul(bound);
            if change.add(&remainder).high < at_middle {
                return Ok(true);
            }
            change = change.add(&weight.mul(&value.size()));
            if change.high >= at_middle || remainder.high << 4u32 < at_middle {
                break;
            }
        }
        Ok(false)
    }
}

#[cfg(test)]
mod tests {
    use pqtri_core::Budget;

    use super::*;

    /// Products of sin(t − root) and of cos t − fraction, with repeats and near misses.
    #[test]
    fn every_root_is_found_once_whatever_its_multiplicity() {
        let budget = &Budget::unlimited();
        let tiny = Rational::from(1) >> 150u32;
        let at_degrees = |degrees: Rational| TrigPolynomial::sine([1, 0], -degrees);
        let at_cosine = |cosine: Rational| {
            TrigPolynomial::sine([1, 0], 90.into())
                .minus(&TrigPolynomial::constant(cosine), budget)
                .unwrap()
        };
        let third = Rational::from((1, 3));
        let factors = [
            (at_degrees(0.into()), 4),
            (at_degrees((100, 7).into()), 3),
            (at_degrees(45.into()), 2),
            (at_cosine(third.clone() + &tiny), 1),
            (at_cosine(third.clone()), 2),
        ];
        let function =
            factors.iter().fold(TrigPolynomial::constant(1), |product, (factor, power)| {
                product.times_power(factor, *power, budget).unwrap()
            });
        Work::run(budget, |work| {
            let found = roots(&function, &[0.into(), 90.into()], work).unwrap();
            assert_eq!(found.len(), 4);
            assert!(found[0].is(&Point::Rational((100, 7).into())));
            for (root, (factor, power)) in found.iter().zip(&factors[1..]) {
                assert_eq!(root.sign(factor, work), Ok(Ordering::Equal));
                assert_eq!(root.germ(&function, Ordering::Less, work).unwrap().order, *power);
            }
        });
    }
}

//! Intervals of real numbers with exact ends, and their union.

use std::cmp::Ordering;

use pqtri_core::internal::Budgeted;
use pqtri_core::{Cost, OverBudget};

use super::value::Value;
use crate::Digits;
use crate::algebraic::Work;

#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "nearly every limit is finite")]
pub(super) enum Limit {
    Finite(Value),
    /// With this sign.
    Infinite(Ordering),
}

#[derive(Clone, Debug)]
pub(super) struct End {
    pub(super) limit: Limit,
    /// Whether some triangle has this very value.
    pub(super) is_reached: bool,
}

#[derive(Clone, Debug)]
pub(super) struct ExactInterval {
    /// The lower one first.
    pub(super) ends: [End; 2],
    /// Whether it is one value.
    pub(super) is_single: bool,
}

impl ExactInterval {
    pub(super) fn single(limit: Limit) -> Self {
        let end = End { limit, is_reached: true };
        Self { ends: [end.clone(), end], is_single: true }
    }

    /// The values of a function strictly between two limits, given the sign of its slope.
    pub(super) fn open(mut limits: [Limit; 2], slope: Ordering) -> Self {
        if slope.is_lt() {
            limits.reverse();
        }
        Self { ends: limits.map(|limit| End { limit, is_reached: false }), is_single: false }
    }
}

/// Joins intervals. Two ends at different triangles may be equal by a symmetry that nothing here can
/// prove. If they print alike, that matters only where they would decide a gap, or whether an end is reached.
#[derive(Clone, Copy)]
pub(super) struct Union<'a> {
    pub(super) digits: Digits,
    pub(super) work: Work<'a>,
}

fn undecided() -> OverBudget {
    OverBudget::undecided("two ends within a range", None)
}

impl Union<'_> {
    /// The same values in intervals with gaps between them, in rising order.
    pub(super) fn of(self, intervals: Vec<ExactInterval>) -> Budgeted<Vec<ExactInterval>> {
        let mut apart: Vec<ExactInterval> = Vec::new();
        for mut new in self.with_ends_closed(intervals)? {
            self.pay_for_passing(&apart)?;
            let (mut before, mut after) = (Vec::new(), Vec::new());
            for old in apart {
                if self.has_gap(&old, &new)? {
                    before.push(old);
                } else if self.has_gap(&new, &old)? {
                    after.push(old);
                } else {
                    new = self.hull(old, new)?;
                }
            }
            apart = before.into_iter().chain([new]).chain(after).collect();
        }
        Ok(apart)
    }

    /// The least interval that holds both.
    pub(super) fn hull(self, x: ExactInterval, y: ExactInterval) -> Budgeted<ExactInterval> {
        let outer = |x: End, y: End, side: Ordering| match self.compare(&x.limit, &y.limit)? {
            Some(Ordering::Equal) => Ok(End { is_reached: x.is_reached || y.is_reached, ..x }),
            Some(order) => Ok(if order == side { x } else { y }),
            None if x.is_reached == y.is_reached => Ok(x),
            None => Err(undecided()),
        };
        let ([x_low, x_high], [y_low, y_high]) = (x.ends, y.ends);
        let ends =
            [outer(x_low, y_low, Ordering::Less)?, outer(x_high, y_high, Ordering::Greater)?];
        Ok(ExactInterval { ends, is_single: x.is_single && y.is_single })
    }

    /// A single value that is an end of other intervals closes them there, and is no longer needed.
    fn with_ends_closed(self, intervals: Vec<ExactInterval>) -> Budgeted<Vec<ExactInterval>> {
        let (singles, mut all): (Vec<ExactInterval>, Vec<ExactInterval>) =
            intervals.into_iter().partition(|x| x.is_single);
        for single in singles {
            self.pay_for_passing(&all)?;
            let mut is_needed = true;
            for end in all.iter_mut().flat_map(|interval| &mut interval.ends) {
                if let (Limit::Finite(x), Limit::Finite(y)) = (&single.ends[0].limit, &end.limit)
                    && x.equals(y, self.work)? == Some(true)
                {
                    (end.is_reached, is_needed) = (true, false);
                }
            }
            all.extend(is_needed.then_some(single));
        }
        Ok(all)
    }

    /// Pays for holding one more interval against all of these.
    fn pay_for_passing(self, intervals: &[ExactInterval]) -> Budgeted<()> {
        self.work.budget.spend("joining a range", Cost::seconds(3e-7 * intervals.len() as f64))
    }

    /// Whether some number lies above all of the first, and below all of the second.
    fn has_gap(self, first: &ExactInterval, second: &ExactInterval) -> Budgeted<bool> {
        let (high, low) = (&first.ends[1], &second.ends[0]);
        Ok(match self.compare(&high.limit, &low.limit)?.ok_or_else(undecided)? {
            Ordering::Equal => !high.is_reached && !low.is_reached,
            order => order.is_lt(),
        })
    }

    fn compare(self, x: &Limit, y: &Limit) -> Budgeted<Option<Ordering>> {
        let rank = |limit: &Limit| match limit {
            Limit::Finite(_) => Ordering::Equal,
            Limit::Infinite(sign) => *sign,
        };
        match (x, y) {
            (Limit::Finite(x), Limit::Finite(y)) => x.compare(y, self.digits, self.work),
            _ => Ok(Some(rank(x).cmp(&rank(y)))),
        }
    }
}

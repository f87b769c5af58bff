//! The one mechanism for limits: an algorithm states its [`Cost`], and pays it from a [`Budget`] before it works.
//!
//! Where the cost cannot be known ahead, each round of a loop pays for itself.
//! `just costs` holds the estimates to measured times.

use std::fmt::Display;
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::watch::{Cancelled, Watch};

/// What some work takes, or may take.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Cost {
    /// Time on one thread of the machine in docs/performance.md.
    pub seconds: f64,
    /// Bytes held at once.
    pub memory: f64,
    /// Bytes written.
    pub output: f64,
}

impl Cost {
    /// So much time, and no memory or output to speak of.
    pub const fn seconds(seconds: f64) -> Self {
        Self { seconds, memory: 0.0, output: 0.0 }
    }

    /// The same, holding this many bytes.
    pub const fn with_memory(self, memory: f64) -> Self {
        Self { memory, ..self }
    }

    /// The same, writing this many bytes.
    pub const fn with_output(self, output: f64) -> Self {
        Self { output, ..self }
    }

    /// This work, and then the other.
    pub fn then(self, other: Self) -> Self {
        Self {
            seconds: self.seconds + other.seconds,
            memory: self.memory.max(other.memory),
            output: self.output + other.output,
        }
    }
}

/// Why some work was not started, or not finished.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{reason}")]
#[non_exhaustive]
pub struct OverBudget {
    reason: String,
    /// Whether [`Budget::unlimited`] would have let it go on.
    pub can_be_lifted: bool,
}

impl OverBudget {
    /// A limit that no budget lifts, such as the range of a number type.
    pub fn for_good(reason: impl Display) -> Self {
        Self { reason: reason.to_string(), can_be_lifted: false }
    }

    /// The same refusal, after the cause of the work. It is not offered.
    #[doc(hidden)]
    pub fn because(self, cause: &str) -> Self {
        Self { reason: format!("{cause}: {}", self.reason), ..self }
    }
}

impl From<Cancelled> for OverBudget {
    fn from(cancelled: Cancelled) -> Self {
        Self::for_good(cancelled)
    }
}

/// The result of work that a [`Budget`] pays for.
pub type Budgeted<T> = Result<T, OverBudget>;

/// A limit on [`Cost`], with what is spent of it.
#[derive(Debug)]
pub struct Budget {
    limit: Option<Cost>,
    spent: Mutex<Cost>,
    watch: Watch,
}

/// Even an unlimited budget refuses more memory than this, where the allocator would end the program.
const MOST_MEMORY: f64 = 1e12;

impl Budget {
    /// Work may cost up to `limit` in all.
    pub fn new(limit: Cost) -> Self {
        Self::watched(Some(limit), &Watch::default())
    }

    /// Work may cost anything that a machine could pay.
    pub fn unlimited() -> Self {
        Self::watched(None, &Watch::default())
    }

    /// Pays for `work`, which is named as the subject of "would take".
    ///
    /// # Errors
    /// Together with what is already spent, it is past the limit. Nothing is spent then.
    pub fn spend(&self, work: impl Display, cost: Cost) -> Result<(), OverBudget> {
        let mut spent = self.lock();
        *spent = self.admit(work, spent.then(cost))?;
        Ok(self.watch.count_payment(cost.seconds)?)
    }

    /// Refuses at once what later payments would refuse in the end. It spends nothing.
    ///
    /// # Errors
    /// Together with what is already spent, it is past the limit.
    pub fn foresee(&self, work: impl Display, cost: Cost) -> Result<(), OverBudget> {
        self.admit(work, self.spent().then(cost)).map(drop)
    }

    /// Runs a step that may take only some seconds of this budget, unless that is unlimited.
    pub fn within<T>(&self, seconds: f64, step: impl FnOnce(&Self) -> T) -> T {
        self.part(self.limit.map(|limit| Cost { seconds, ..limit }), step)
    }

    /// What was paid so far.
    pub fn spent(&self) -> Cost {
        *self.lock()
    }

    /// The total, if it is within the limit.
    fn admit(&self, work: impl Display, total: Cost) -> Result<Cost, OverBudget> {
        let (amount, most) = match self.limit {
            Some(limit) if total.seconds > limit.seconds => {
                (duration(total.seconds), duration(limit.seconds))
            }
            Some(limit) if total.memory > limit.memory => {
                (size(total.memory) + " of memory", size(limit.memory))
            }
            Some(limit) if total.output > limit.output => {
                (size(total.output) + " of output", size(limit.output))
            }
            None if total.memory > MOST_MEMORY => {
                (size(total.memory) + " of memory", size(MOST_MEMORY))
            }
            _ => return Ok(total),
        };
        let reason = format!("{work} would take about {amount}, past the limit of {most}");
        Err(OverBudget { reason, can_be_lifted: self.limit.is_some() })
    }

    fn lock(&self) -> MutexGuard<'_, Cost> {
        self.spent.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// What only our own crates need. It is not offered.
#[doc(hidden)]
impl Budget {
    /// A budget that refuses every payment once `watch` is cancelled.
    pub fn watched(limit: Option<Cost>, watch: &Watch) -> Self {
        Self { limit, spent: Mutex::default(), watch: watch.clone() }
    }

    /// For the loops within work that is paid for already.
    pub fn watch(&self) -> &Watch {
        &self.watch
    }

    /// Runs a step under a limit of its own, whatever the limit of this budget is.
    pub fn part<T>(&self, limit: Option<Cost>, step: impl FnOnce(&Self) -> T) -> T {
        let part = Self::watched(limit, &self.watch);
        let result = step(&part);
        let mut spent = self.lock();
        *spent = spent.then(part.spent());
        result
    }
}

fn duration(seconds: f64) -> String {
    let units = [(31_557_600.0, "years"), (86_400.0, "days"), (3600.0, "hours"), (60.0, "minutes")];
    let (size, unit) =
        units.into_iter().find(|(size, _)| seconds >= 2.0 * size).unwrap_or((1.0, "s"));
    format!("{} {unit}", rounded(seconds / size))
}

fn size(bytes: f64) -> String {
    if bytes < 2e9 {
        format!("{} MB", rounded(bytes / 1e6))
    } else {
        format!("{} GB", rounded(bytes / 1e9))
    }
}

/// Up, so that a cost just past its limit does not print as the limit.
fn rounded(value: f64) -> String {
    match value {
        ..2.0 => format!("{}", (value * 10.0).ceil() / 10.0),
        ..1e6 => format!("{:.0}", value.ceil()),
        _ => format!("{:.0e}", value.min(1e300)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn time_and_output_add_up_and_memory_does_not() {
        let budget = Budget::new(Cost::seconds(60.0).with_memory(1e9).with_output(4e9));
        let step = Cost::seconds(25.0).with_memory(9e8);
        assert!(budget.spend("one", step).and(budget.spend("two", step)).is_ok());
        let refusal = |cost| budget.spend("this", cost).unwrap_err().to_string();
        assert_eq!(refusal(step), "this would take about 75 s, past the limit of 60 s");
        assert_eq!(
            refusal(Cost::seconds(0.0).with_output(5e9)),
            "this would take about 5 GB of output, past the limit of 4 GB"
        );
        assert!(refusal(Cost::seconds(f64::INFINITY)).contains("1e300 years"));
        assert_eq!([duration(1.5), duration(1.51)], ["1.5 s", "1.6 s"]);
        assert_eq!(budget.spent(), Cost::seconds(50.0).with_memory(9e8));
    }

    #[test]
    fn a_step_has_its_own_limit_unless_the_budget_has_none() {
        let step = |part: &Budget| {
            part.spend("it", Cost::seconds(0.5)).and(part.spend("it", Cost::seconds(2.0)))
        };
        let (limited, unlimited) = (Budget::new(Cost::seconds(60.0)), Budget::unlimited());
        assert!(limited.within(1.0, step).unwrap_err().can_be_lifted);
        assert_eq!(unlimited.within(1.0, step), Ok(()));
        assert_eq!([limited.spent().seconds, unlimited.spent().seconds], [0.5, 2.5]);
        assert!(
            !unlimited.spend("it", Cost::seconds(0.0).with_memory(1e15)).unwrap_err().can_be_lifted
        );
    }
}

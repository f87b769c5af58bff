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
    /// What kind of limit it is.
    pub cause: LimitCause,
}

/// What kind of limit a question has met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LimitCause {
    /// The input or the work is too large.
    TooLarge,
    /// No method here takes such a question, however small.
    Unsupported,
    /// The answer turns on whether two numbers are equal, which was neither proved nor refuted.
    Undecided,
}

impl OverBudget {
    /// A limit that no budget lifts, such as the range of a number type.
    pub fn for_good(reason: impl Display) -> Self {
        Self { reason: reason.to_string(), can_be_lifted: false, cause: LimitCause::TooLarge }
    }

    /// A question that no method takes. It is not offered.
    #[doc(hidden)]
    pub fn unsupported(reason: &str) -> Self {
        Self {
            cause: LimitCause::Unsupported,
            ..Self::for_good(format_args!("not supported: {reason}"))
        }
    }

    /// An equality that is left open, perhaps `after` some work met its limit. It is not offered.
    #[doc(hidden)]
    pub fn undecided(values: &str, after: Option<Self>) -> Self {
        let mut reason = format!(
            "undecided: {values} agree to many digits, and whether they are equal was not decided"
        );
        reason.extend(after.iter().map(|over| format!(": {over}")));
        Self {
            reason,
            can_be_lifted: after.is_some_and(|over| over.can_be_lifted),
            cause: LimitCause::Undecided,
        }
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
    /// The limits of the budgets that this one is a part of, each with what was spent of it before this part.
    outer: Vec<(Cost, Cost)>,
    watch: Watch,
}

/// Optional work ends once this share of the time is spent, which leaves the rest for what is owed.
const OPTIONAL_SHARE: f64 = 0.8;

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
        *spent = self.admit(work, *spent, cost)?;
        Ok(self.watch.count_payment(cost.seconds)?)
    }

    /// Refuses at once what later payments would refuse in the end. It spends nothing.
    ///
    /// # Errors
    /// Together with what is already spent, it is past the limit.
    pub fn foresee(&self, work: impl Display, cost: Cost) -> Result<(), OverBudget> {
        self.admit(work, self.spent(), cost).map(drop)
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
    fn admit(&self, work: impl Display, spent: Cost, cost: Cost) -> Result<Cost, OverBudget> {
        let total = spent.then(cost);
        let refusal = |[amount, most]: [String; 2], can_be_lifted| OverBudget {
            can_be_lifted,
            ..OverBudget::for_good(format_args!(
                "{work} would take about {amount}, past the limit of {most}"
            ))
        };
        let own = self.limit.map(|limit| (limit, Cost::default()));
        if let Some(words) = own
            .iter()
            .chain(&self.outer)
            .find_map(|&(limit, before)| excess(before.then(total), limit))
        {
            return Err(refusal(words, true));
        }
        // Asking the system takes some microseconds, so it is left to steps that need much more than those before.
        let is_new = total.memory > 1e7 + spent.memory;
        match is_new.then(free_address_space).flatten().unwrap_or(MOST_MEMORY) {
            most if total.memory > most => {
                Err(refusal([size(total.memory) + " of memory", size(most)], false))
            }
            _ => Ok(total),
        }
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
        Self { limit, spent: Mutex::default(), outer: Vec::new(), watch: watch.clone() }
    }

    /// The same with so many seconds spent.
    pub fn after(self, seconds: f64) -> Self {
        Self { spent: Cost::seconds(seconds).into(), ..self }
    }

    /// For the loops within work that is paid for already.
    pub fn watch(&self) -> &Watch {
        &self.watch
    }

    /// Runs a step under a limit of its own, even if this budget has none. It gets no more than is left here.
    pub fn part<T>(&self, limit: Option<Cost>, step: impl FnOnce(&Self) -> T) -> T {
        self.share(limit, 1.0, step)
    }

    /// As [`within`](Self::within), for a step that the answer can do without.
    pub fn optional<T>(&self, seconds: f64, step: impl FnOnce(&Self) -> T) -> T {
        self.share(self.limit.map(|limit| Cost { seconds, ..limit }), OPTIONAL_SHARE, step)
    }

    fn share<T>(&self, limit: Option<Cost>, share: f64, step: impl FnOnce(&Self) -> T) -> T {
        let (own, spent) = (self.limit.map(|limit| (limit, Cost::default())), self.spent());
        let narrowed = |&(limit, before): &(Cost, Cost)| {
            (Cost { seconds: share * limit.seconds, ..limit }, before.then(spent))
        };
        let part = Self {
            outer: own.iter().chain(&self.outer).map(narrowed).collect(),
            ..Self::watched(limit, &self.watch)
        };
        let result = step(&part);
        let mut spent = self.lock();
        *spent = spent.then(part.spent());
        result
    }
}

/// What is past the limit and the limit itself, in words.
fn excess(total: Cost, limit: Cost) -> Option<[String; 2]> {
    if total.seconds > limit.seconds {
        Some([duration(total.seconds), duration(limit.seconds)])
    } else if total.memory > limit.memory {
        Some([size(total.memory) + " of memory", size(limit.memory)])
    } else {
        (total.output > limit.output)
            .then(|| [size(total.output) + " of output", size(limit.output)])
    }
}

/// What `ulimit -v` leaves of the memory, where Linux tells that.
pub(crate) fn free_address_space() -> Option<f64> {
    let number = |file: &str, label: &str| {
        let text = std::fs::read_to_string(file).ok()?;
        text.split_once(label)?.1.split_whitespace().next()?.parse::<f64>().ok()
    };
    let limit = number("/proc/self/limits", "Max address space")?;
    // The allocator and the threads take address space that no estimate counts.
    Some(0.75 * (limit - 1024.0 * number("/proc/self/status", "VmSize:")?))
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
    fn no_part_gets_more_than_is_left_and_optional_work_leaves_some() {
        let budget = Budget::new(Cost::seconds(10.0));
        let second =
            |part: &Budget| part.within(2.0, |inner| inner.spend("it", Cost::seconds(1.0)));
        assert_eq!((0..20).filter(|_| budget.optional(2.0, second).is_ok()).count(), 8);
        assert_eq!((0..20).filter(|_| budget.within(2.0, second).is_ok()).count(), 2);
        let refusal = budget.part(Some(Cost::seconds(60.0)), second).unwrap_err();
        assert_eq!(refusal.to_string(), "it would take about 11 s, past the limit of 10 s");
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

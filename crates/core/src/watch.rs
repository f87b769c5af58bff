//! Lets another thread follow a question, and cancel it.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// How far some counted work has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    /// How many units are done.
    pub done: u64,
    /// How many there are, or 0 if that is not known.
    pub total: u64,
    /// What they are, in the plural.
    pub unit: &'static str,
}

/// The progress of one question, and the means to cancel it. Its clones watch the same question.
#[derive(Clone, Debug, Default)]
pub struct Watch {
    is_cancelled: Arc<AtomicBool>,
    tally: Arc<Mutex<Tally>>,
    /// It cancels itself once more seconds than these are paid for.
    patience: Option<f64>,
}

#[derive(Debug, Default)]
struct Tally {
    progress: Option<Progress>,
    seconds: f64,
}

/// The watch has asked the work to stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the work was cancelled")]
pub struct Cancelled;

impl Watch {
    /// Stops the question, which then returns an error within a second. This cannot be undone.
    pub fn cancel(&self) {
        self.is_cancelled.store(true, Ordering::Relaxed);
    }

    /// Whether [`cancel`](Self::cancel) was called.
    #[inline]
    pub fn is_cancelled(&self) -> bool {
        self.is_cancelled.load(Ordering::Relaxed)
    }

    /// How far the question has come, if its work is counted.
    pub fn progress(&self) -> Option<Progress> {
        self.tally().progress
    }

    /// The estimated seconds that the question has paid for so far.
    pub fn estimated_seconds(&self) -> f64 {
        self.tally().seconds
    }

    fn tally(&self) -> MutexGuard<'_, Tally> {
        self.tally.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The side of the work. It is not offered.
#[doc(hidden)]
impl Watch {
    /// Every long loop asks this once a round.
    #[inline]
    pub fn proceed(&self) -> Result<(), Cancelled> {
        if self.is_cancelled() { Err(Cancelled) } else { Ok(()) }
    }

    /// Notes how far the work has come.
    pub fn advance(&self, done: u64, total: u64, unit: &'static str) {
        self.tally().progress = Some(Progress { done, total, unit });
    }

    /// Starts the count afresh.
    pub fn restart(&self) {
        *self.tally() = Tally::default();
    }

    /// One that counts into this watch, and cancels itself alone before the work passes so many seconds.
    pub fn impatient(&self, seconds: f64) -> Self {
        Self { is_cancelled: Arc::default(), tally: self.tally.clone(), patience: Some(seconds) }
    }

    pub(crate) fn count_payment(&self, seconds: f64) -> Result<(), Cancelled> {
        let mut tally = self.tally();
        tally.seconds += seconds;
        if self.patience.is_some_and(|most| tally.seconds > most) {
            self.cancel();
        }
        self.proceed()
    }
}

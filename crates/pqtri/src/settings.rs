//! The choices that all questions share, and the limit on each. docs/cli.md lists the limits.

use std::sync::{Arc, Mutex, PoisonError};

use pqtri_core::{Budget, Cost, Progress};
use pqtri_engines::Engine;
use pqtri_geometry::Digits;
use pqtri_reader::{Limits, Notation};

/// How questions are answered. Each function of this crate is a method here.
///
/// ```
/// use pqtri::{Engine, Settings};
///
/// let settings = Settings::default().engine(Engine::Recursion);
/// assert_eq!(settings.equation("C=60".parse()?)?.to_string(), "b^2 - a*b + a^2 - c^2");
/// # Ok::<(), pqtri::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Settings {
    pub(crate) engine: Engine,
    pub(crate) digits: Digits,
    pub(crate) notation: Notation,
    is_unlimited: bool,
    /// The budget of the latest question. Clones share it.
    latest: Arc<Mutex<Option<Arc<Budget>>>>,
}

/// The limit on a question that has none of its own.
pub(crate) const USUAL: Cost = Cost::seconds(30.0).with_memory(4e9).with_output(4e9);

impl Default for Settings {
    fn default() -> Self {
        Self {
            engine: Engine::FASTEST,
            digits: Digits::DEFAULT,
            notation: Notation::Usual,
            is_unlimited: false,
            latest: Arc::default(),
        }
    }
}

impl Settings {
    /// Computes f with this engine. All give the same answers.
    pub fn engine(self, engine: Engine) -> Self {
        Self { engine, ..self }
    }

    /// Rounds irrational numbers to so many significant digits, all of them correct.
    pub fn digits(self, digits: Digits) -> Self {
        Self { digits, ..self }
    }

    /// Reads equations in this notation.
    pub fn notation(self, notation: Notation) -> Self {
        Self { notation, ..self }
    }

    /// Lifts the limits on size and on estimated time.
    pub fn unlimited(self) -> Self {
        Self { is_unlimited: true, ..self }
    }

    /// The most bytes that the text of an equation may have.
    pub fn most_bytes(&self) -> usize {
        self.reading_limits().bytes()
    }

    /// How far the latest question has come, if its work is counted. Another thread may ask.
    pub fn progress(&self) -> Option<Progress> {
        self.latest.lock().unwrap_or_else(PoisonError::into_inner).as_ref()?.progress()
    }

    /// The estimated seconds that the latest question has paid for so far.
    pub fn estimated_seconds(&self) -> f64 {
        self.latest
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .as_ref()
            .map_or(0.0, |budget| budget.spent().seconds)
    }

    pub(crate) fn budget(&self, limit: Cost) -> Arc<Budget> {
        let budget =
            Arc::new(if self.is_unlimited { Budget::unlimited() } else { Budget::new(limit) });
        *self.latest.lock().unwrap_or_else(PoisonError::into_inner) = Some(budget.clone());
        budget
    }

    pub(crate) fn reading_limits(&self) -> Limits {
        if self.is_unlimited { Limits::LIFTED } else { Limits::STANDARD }
    }
}

//! An engine from outside on trial: it runs on rising ratios, until it is wrong on one.

use std::collections::BTreeMap;
use std::io;
use std::time::Duration;

use pqtri_algebra::Polynomial;
use pqtri_core::internal::Cancelled;
use pqtri_core::{Ratio, Watch};
use pqtri_supervise::internal::{Allowance, Ended, Supervisor};

use crate::likeness::{Likeness, Quotient, Variant};
use crate::outside::{Mishap, Program};
use crate::random::{in_order, sample, shrink};
use crate::{Engine, EngineError};

/// So much of the end of a program's stderr is kept.
const STDERR_BYTES: usize = 1000;

/// A trial, before it starts.
#[derive(Clone, Debug)]
pub struct CrossCheck {
    /// What is on trial.
    pub program: Program,
    /// It runs on every ratio with p + q up to this.
    pub max_sum: u32,
    /// And on so many random ones with p + q above that, and up to twice that.
    pub sample: usize,
    /// The seed of those.
    pub seed: u64,
    /// And on these.
    pub named: Vec<Ratio>,
    /// The time for one ratio.
    pub timeout: Duration,
    /// The most that it may print for one ratio.
    pub most_bytes: u64,
    /// Whether a monomial times f agrees.
    pub up_to_monomial: bool,
}

/// What a trial has found.
#[derive(Debug)]
pub struct Findings<E> {
    /// How many ratios it has.
    pub ratios: usize,
    /// On how many of them the program wrote f in each way.
    pub agreed: BTreeMap<Variant, usize>,
    /// The least ratio that was found wrong. The trial ends with it.
    pub disagreement: Option<Finding<E>>,
}

/// A ratio on which the program is wrong.
#[derive(Debug)]
pub struct Finding<E> {
    /// The ratio.
    pub ratio: Ratio,
    /// How.
    pub wrong: Wrong<E>,
    /// The end of its stderr.
    pub stderr: Vec<u8>,
}

/// The ways to be wrong.
#[derive(Debug)]
pub enum Wrong<E> {
    /// It did not end as it should.
    Mishap(Mishap),
    /// It printed nothing.
    Silence,
    /// The reader refused its output.
    Unreadable(E),
    /// It printed something else than f.
    Unlike(Likeness),
}

/// Why a trial has no verdict.
#[derive(Debug, thiserror::Error)]
pub enum CrossCheckError {
    /// The program cannot be started.
    #[error(transparent)]
    Start(#[from] io::Error),
    /// Our own engine gave no f, or the trial was cancelled.
    #[error(transparent)]
    Engine(#[from] EngineError),
}

impl From<Cancelled> for CrossCheckError {
    fn from(cancelled: Cancelled) -> Self {
        Self::Engine(cancelled.into())
    }
}

type Verdict<E> = Result<Variant, Finding<E>>;

impl CrossCheck {
    /// The engine that gives f.
    pub const REFERENCE: Engine = Engine::FASTEST;

    /// The largest p + q that a random ratio can have.
    pub fn most_sampled(&self) -> u32 {
        2 * self.max_sum
    }

    /// Runs the trial. `read` gives the meaning of what the program prints.
    pub fn run<E>(
        &self,
        read: impl Fn(&[u8]) -> Result<Quotient, E>,
        watch: &Watch,
    ) -> Result<Findings<E>, CrossCheckError> {
        let sampled = sample(self.max_sum + 1..=self.most_sampled(), self.sample, self.seed);
        let mut ratios = Vec::from_iter(Ratio::up_to(self.max_sum));
        ratios.extend(sampled.iter().chain(&self.named));
        ratios.sort_by_key(in_order);
        ratios.dedup();

        let supervisor = &Supervisor::new()?;
        let verdict = |ratio| self.verdict(ratio, supervisor, &read, watch);
        let mut findings =
            Findings { ratios: ratios.len(), agreed: BTreeMap::new(), disagreement: None };
        for (done, &ratio) in ratios.iter().enumerate() {
            watch.advance(done as u64, ratios.len() as u64, "ratios");
            match verdict(ratio)? {
                Ok(variant) => *findings.agreed.entry(variant).or_default() += 1,
                // Each further time-out would cost as much again.
                Err(found) if found.is_timeout() || !sampled.contains(&ratio) => {
                    findings.disagreement = Some(found);
                    break;
                }
                Err(found) => {
                    let fault_on = |smaller: Ratio| {
                        let is_new = smaller.sum() > self.max_sum;
                        let found = is_new.then(|| verdict(smaller))?.ok()?.err();
                        found.filter(|found| !found.is_timeout())
                    };
                    findings.disagreement = Some(shrink(ratio, found, fault_on).1);
                    break;
                }
            }
        }
        watch.proceed()?;
        Ok(findings)
    }

    fn verdict<E>(
        &self,
        ratio: Ratio,
        supervisor: &Supervisor,
        read: impl Fn(&[u8]) -> Result<Quotient, E>,
        watch: &Watch,
    ) -> Result<Verdict<E>, CrossCheckError> {
        let allowance = Allowance { time: self.timeout, bytes: self.most_bytes };
        let (Ended { out, err, .. }, mishap) =
            self.program.run(ratio, supervisor, allowance, watch)?;
        watch.proceed()?;
        let wrong = match mishap {
            Some(mishap) => Wrong::Mishap(mishap),
            None if out.trim_ascii().is_empty() => Wrong::Silence,
            None => match read(&out) {
                Err(error) => Wrong::Unreadable(error),
                Ok(theirs) => {
                    let f = Polynomial::from(Self::REFERENCE.equation(ratio)?);
                    match Likeness::of(&theirs, &f, self.up_to_monomial) {
                        Likeness::Same(variant) => return Ok(Ok(variant)),
                        unlike => Wrong::Unlike(unlike),
                    }
                }
            },
        };
        let stderr = err[err.len().saturating_sub(STDERR_BYTES)..].to_vec();
        Ok(Err(Finding { ratio, wrong, stderr }))
    }
}

impl<E> Finding<E> {
    fn is_timeout(&self) -> bool {
        matches!(self.wrong, Wrong::Mishap(Mishap::Timeout))
    }
}

//! Times our engines and other systems on the same ratios, with one thread each.
//!
//! On each ratio the systems take turns, in an order that is shuffled for each round. A turn is a
//! [process of its own](crate::worker). The first prints the polynomial, which must be ours. So this is an outside cross-check too.

mod commands;
mod data;
mod measure;
mod options;
mod peer;
mod system;
mod tables;
#[cfg(test)]
mod tests;
mod write;

use std::collections::BTreeSet;

use pqtri_core::Ratio;

use crate::{Error, Estimate, Family, LEAST_TURNS, machine};
use commands::Race;
use measure::Outcome;
pub use measure::{Answer, Stop, Timer};
pub use options::Options;
pub use system::work;
use system::{RECURSION, System};

/// A system that needs longer than this for one computation takes only the least number of turns.
const SLOW_SECONDS: f64 = 0.5;

/// All that one run has measured.
pub struct Comparison {
    hardware: String,
    commit: Option<String>,
    turns: usize,
    ratios: Vec<Ratio>,
    columns: Vec<Column>,
    races: Vec<Race>,
}

/// How one system did.
struct Column {
    system: System,
    version: Option<String>,
    /// The peak memory of its process on 1:1.
    floor_bytes: Option<u64>,
    /// One for each ratio, or `None` where it was not run.
    outcomes: Vec<Option<Outcome>>,
}

impl Column {
    /// The time of each turn, on the ratio at this place.
    fn times(&self, place: usize) -> &[f64] {
        match &self.outcomes[place] {
            Some(Outcome::Agrees { times, .. }) => times,
            _ => &[],
        }
    }

    fn time(&self, place: usize) -> Option<Estimate> {
        Estimate::of(self.times(place))
    }

    /// How many times as long the other took.
    fn lead_over(&self, other: &Self, place: usize) -> Option<Estimate> {
        Estimate::lead(self.times(place), other.times(place))
    }

    fn memory_above_floor(&self, place: usize) -> Option<u64> {
        let Some(Outcome::Agrees { peak_bytes, .. }) = self.outcomes[place] else { return None };
        Some(peak_bytes?.saturating_sub(self.floor_bytes?))
    }
}

impl Comparison {
    /// Measures all that the options ask for. Progress goes to stderr.
    ///
    /// # Errors
    /// The options [are refused](Options::check), or a process cannot be started for another cause than that its program is missing.
    pub fn run(options: &Options) -> Result<Self, Error> {
        let (ratios, systems) = (options.ratios()?, options.systems()?);
        let timer = Timer::new()?;
        let mut columns = Vec::new();
        for system in systems {
            let Answer { version, peak_bytes, .. } = system.at_rest(&timer)?.unwrap_or_default();
            columns.push(Column { system, version, floor_bytes: peak_bytes, outcomes: Vec::new() });
        }
        let mut comparison = Self {
            hardware: machine::hardware(),
            commit: machine::commit(),
            turns: options.turns.into(),
            ratios: Vec::new(),
            columns,
            races: Vec::new(),
        };
        for ratio in ratios {
            comparison.add(ratio, options, &timer)?;
        }
        if options.times_commands() {
            comparison.races =
                commands::race_all(&options.program, &timer.python, comparison.turns)?;
        }
        Ok(comparison)
    }

    /// Whether no system gave another polynomial or failed. A missing or a slow one is no fault.
    pub fn all_agree(&self) -> bool {
        let outcomes = || self.columns.iter().flat_map(|column| column.outcomes.iter().flatten());
        !outcomes().any(|outcome| {
            matches!(outcome, Outcome::Stopped(Stop::Differs { .. } | Stop::Failed { .. }))
        }) && self.races.iter().all(Race::agrees)
    }

    fn add(&mut self, ratio: Ratio, options: &Options, timer: &Timer) -> Result<(), Error> {
        // Within a family, whoever gave no time on the last ratio would give none now.
        let family = Family::of(ratio);
        let goes_on = family != Family::Other
            && self.ratios.last().map(|&last| Family::of(last)) == Some(family);
        let place = self.ratios.len();
        let starts = |&number: &usize| !goes_on || self.columns[number].time(place - 1).is_some();
        let mut running = BTreeSet::from_iter((0..self.columns.len()).filter(starts));
        self.ratios.push(ratio);
        self.columns.iter_mut().for_each(|column| column.outcomes.push(None));

        let mut rng = fastrand::Rng::with_seed(ratio.sum().into());
        for round in 1..=self.turns {
            let mut order = Vec::from_iter(running.iter().copied());
            rng.shuffle(&mut order);
            for number in order {
                let column = &mut self.columns[number];
                let so_far = &mut column.outcomes[place];
                let turn = column.system.take_turn(ratio, so_far.is_none(), options, timer)?;
                let outcome = Outcome::after(so_far.take(), turn);
                *so_far = Some(outcome);
                let has_enough = |&first: &f64| first > SLOW_SECONDS && round >= LEAST_TURNS;
                if column.times(place).first().is_none_or(has_enough) {
                    running.remove(&number);
                }
            }
        }
        for Column { system, outcomes, .. } in &self.columns {
            if let Some(outcome) = &outcomes[place] {
                eprintln!("{ratio} {}: {outcome}", system.name());
            }
        }
        Ok(())
    }

    fn column(&self, system: &System) -> Option<&Column> {
        self.columns.iter().find(|column| column.system == *system)
    }

    /// Every comparison has it, since the leads are its own.
    fn recursion(&self) -> &Column {
        self.column(&RECURSION).expect("the options always list the recursion")
    }
}

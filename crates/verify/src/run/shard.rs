//! The part of a run that one shard gets.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::str::FromStr;

use derive_more::Display;
use pqtri_core::Ratio;
use pqtri_differential::internal::in_order;

use super::catalogue::{Check, Scope};
use crate::subject::Subject;
use crate::{Plan, PlanError};

/// Part I of N. The N parts are disjoint, cover the run, and have like costs.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
#[display("{}/{count}", index + 1)]
pub struct Shard {
    /// From 0.
    pub(super) index: usize,
    pub(super) count: usize,
}

impl FromStr for Shard {
    type Err = PlanError;

    fn from_str(text: &str) -> Result<Self, PlanError> {
        match text.split_once('/').map(|(part, count)| (part.parse::<u32>(), count.parse::<u32>()))
        {
            Some((Ok(part @ 1..), Ok(count))) if part <= count => {
                Ok(Self { index: part as usize - 1, count: count as usize })
            }
            _ => Err(PlanError::Shard),
        }
    }
}

/// What there is to do: the checks on some ratios, and numbered cases of the other checks.
pub(super) struct Share {
    /// By rising sum.
    pub(super) ratios: Vec<Ratio>,
    pub(super) numbered: Vec<(&'static Check, usize)>,
}

#[derive(Clone, Copy)]
enum Task {
    Ratio(Ratio),
    Numbered(&'static Check, usize),
}

impl Plan {
    /// What this shard has to do of a run on these ratios.
    pub(super) fn share(&self, ratios: &[Ratio], subject: &Subject) -> Share {
        let cases = |check| (0..self.general_cases(check)).map(move |number| (check, number));
        let numbered = self.checks().flat_map(cases);
        let Some(Shard { index, count }) = self.shard else {
            return Share { ratios: ratios.to_vec(), numbered: numbered.collect() };
        };
        let mut tasks =
            Vec::from_iter(numbered.map(|(check, number)| Task::Numbered(check, number)));
        tasks.extend(ratios.iter().copied().map(Task::Ratio));
        let mut share = Share { ratios: Vec::new(), numbered: Vec::new() };

        // Each task, from the costliest down, goes to the part that has least so far.
        // The bits of positive floats are in their order.
        tasks.sort_by_cached_key(|&task| Reverse(self.task_seconds(task, subject).to_bits()));
        let parts = (0..count.min(tasks.len())).map(|part| Reverse((0f64.to_bits(), part)));
        let mut loads = BinaryHeap::from_iter(parts);
        for task in tasks {
            let Some(Reverse((load, part))) = loads.pop() else { break };
            let load = f64::from_bits(load) + self.task_seconds(task, subject);
            loads.push(Reverse((load.to_bits(), part)));
            match task {
                _ if part != index => {}
                Task::Ratio(ratio) => share.ratios.push(ratio),
                Task::Numbered(check, number) => share.numbered.push((check, number)),
            }
        }
        share.ratios.sort_by_key(in_order);
        share
    }

    fn task_seconds(&self, task: Task, subject: &Subject) -> f64 {
        match task {
            Task::Ratio(ratio) => self.seconds(ratio, subject),
            Task::Numbered(Check { scope: Scope::General { seconds, .. }, .. }, n) => seconds(n),
            Task::Numbered(..) => 0.0,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shards_are_disjoint_complete_and_alike_in_cost() {
        let (whole, subject) = (Plan::new(0).sweep(60).unwrap(), &Subject::real());
        let tasks = |plan: &Plan| {
            let Share { ratios, numbered } = plan.share(&whole.all_ratios(), subject);
            let numbered = numbered.into_iter().map(|(check, n)| Task::Numbered(check, n));
            Vec::from_iter(ratios.into_iter().map(Task::Ratio).chain(numbered))
        };
        let names = |tasks: Vec<Task>| {
            let mut names = Vec::from_iter(tasks.into_iter().map(|task| match task {
                Task::Ratio(ratio) => ratio.to_string(),
                Task::Numbered(check, number) => format!("{} {number}", check.id),
            }));
            names.sort();
            names
        };
        for count in [1, 2, 8] {
            let mut all = Vec::new();
            for index in 0..count {
                let shard = whole.clone().shard(Shard { index, count });
                let own = tasks(&shard);
                let cost: f64 = own.iter().map(|&task| shard.task_seconds(task, subject)).sum();
                assert!((cost / shard.estimated_seconds() - 1.0).abs() < 0.02, "{shard:?}");
                all.extend(own);
            }
            assert_eq!(names(all), names(tasks(&whole)));
        }
        for text in ["0/2", "3/2", "1", "1/0", "a/b"] {
            assert_eq!(text.parse::<Shard>(), Err(PlanError::Shard));
        }
    }
}

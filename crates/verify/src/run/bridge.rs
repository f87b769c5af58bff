//! The bridge from the programs to the proofs: Coq's kernel compares what the engines computed with its own values.

use std::time::Instant;

use fastrand::Rng;
use pqtri_core::{Ratio, Watch};
use pqtri_differential::Contestant;
use pqtri_engines::internal::sylvester_matrix;
use pqtri_prove::internal::{Checked, Samples};
use pqtri_supervise::internal::{Job, run_all};

use crate::statement::BRIDGE;
use crate::subject::Engines;
use crate::{CheckReport, Failure, Method, Outcome, Plan};

/// All four engines take every ratio up to this p + q.
pub(super) const SUM: u32 = 12;

/// The seed picks one more ratio from these, for the three fast engines.
const LARGER_SUMS: [u32; 2] = [40, 60];

/// Each parity of p and q, and both orders.
const MATRIX_RATIOS: [(u32, u32); 5] = [(1, 1), (1, 2), (2, 3), (5, 3), (7, 4)];

/// An entry is linear in x and y, so the first three points determine it.
const POINTS: [[u32; 2]; 4] = [[0, 0], [1, 0], [0, 1], [5, 3]];

/// What goes to Coq.
pub(super) struct Bridge {
    pub(super) samples: Samples,
    /// The row, with the cases that gave nothing to compare.
    row: CheckReport,
    replay: String,
}

type Sampling = Box<dyn Fn(&mut Samples) -> Outcome + Send>;

impl Bridge {
    /// Runs the engines. As in every check, one that panics or does not end is a failed case.
    pub(super) fn sample(engines: &Engines, sum: u32, plan: &Plan, watch: &Watch) -> Self {
        let start = Instant::now();
        let Engines { recursion, resultant, sylvester, formula } = *engines;
        let larger = larger_ratio(plan.seed);
        let mut cases = Vec::new();
        for ratio in Ratio::up_to(sum) {
            let all = [recursion, resultant, formula, sylvester];
            cases.extend(all.map(|engine| equation(engine, ratio)));
        }
        cases.extend([recursion, resultant, formula].map(|engine| equation(engine, larger)));
        let has_matrix = |ratio: &Ratio| MATRIX_RATIOS.contains(&(ratio.p(), ratio.q()));
        cases.extend(Ratio::up_to(SUM).filter(has_matrix).map(matrices));

        let row = CheckReport {
            id: BRIDGE,
            statement: "Coq accepts what engines gave",
            method: Method::Exact,
            cases: cases.len(),
            range: format!(
                "all four engines for p + q ≤ {sum}, the three fast ones on {larger}, and the Sylvester matrices of {} ratios",
                MATRIX_RATIOS.len()
            ),
            failed: 0,
            failures: Vec::new(),
            details: Vec::new(),
            seconds: 0.0,
            error_bound_bits: None,
            needs: None,
        };
        let replay = format!("pqtri verify --proofs --only errata --seed {}", plan.seed);
        let mut bridge = Self { samples: Samples::default(), row, replay };
        let patience = plan.least_patience;
        let jobs = cases.into_iter().map(move |(name, sample)| {
            let work = move || {
                let mut samples = Samples::default();
                sample(&mut samples).map(|()| samples)
            };
            Job { name, group: 0, patience, work: Box::new(work) }
        });
        run_all(jobs, 1, watch, |done| {
            match done.result.unwrap_or_else(|breakdown| Err(breakdown.to_string())) {
                Ok(samples) => bridge.samples.append(samples),
                Err(cause) => bridge.fail(format!("{}: {cause}", done.name)),
            }
        });
        bridge.row.seconds = start.elapsed().as_secs_f64();
        bridge
    }

    fn fail(&mut self, counterexample: String) {
        let failure = Failure { counterexample, replay: self.replay.clone() };
        self.row.failed += 1;
        if self.row.failures.is_empty() {
            self.row.failures.push(failure.to_string());
            self.row.details.push(failure);
        }
    }

    /// Coq stops at the first wrong sample, so its complaint counts as one failed case.
    pub(super) fn into_row(mut self, checked: &Checked) -> CheckReport {
        self.row.seconds += checked.sample_time.as_secs_f64();
        if let Some(complaint) = &checked.wrong_sample {
            self.fail(Vec::from_iter(complaint.split_whitespace()).join(" "));
        }
        self.row
    }
}

fn larger_ratio(seed: u64) -> Ratio {
    let [least, most] = LARGER_SUMS;
    let ratios = Vec::from_iter(Ratio::up_to(most).filter(|ratio| ratio.sum() >= least));
    ratios[Rng::with_seed(seed).usize(..ratios.len())]
}

fn equation(engine: Contestant, ratio: Ratio) -> (String, Sampling) {
    let sample = move |samples: &mut Samples| {
        let f = (engine.equation)(ratio).map_err(|error| error.to_string())?;
        samples.add_equation(engine.name, ratio, &f);
        Ok(())
    };
    (format!("{} on {ratio}", engine.name), Box::new(sample))
}

fn matrices(ratio: Ratio) -> (String, Sampling) {
    let sample = move |samples: &mut Samples| {
        for point in POINTS {
            samples.add_matrix(ratio, point, &sylvester_matrix(ratio, point));
        }
        Ok(())
    };
    (format!("the Sylvester matrix of {ratio}"), Box::new(sample))
}

#[cfg(test)]
mod tests {
    use pqtri_core::Form;
    use pqtri_engines::{Engine, EngineError};
    use pqtri_prove::Coq;
    use rug::Integer;

    use super::*;
    use crate::run::proofs::cache;
    use crate::subject::Subject;
    use crate::{Proofs, Support};

    fn sampled(engines: &Engines, sum: u32) -> Bridge {
        Bridge::sample(engines, sum, &Plan::new(1), &Watch::default())
    }

    fn judged(bridge: Bridge) -> CheckReport {
        let coq = Coq::find().unwrap();
        let (samples, watch) = (Some(&bridge.samples), &Watch::default());
        let checked = coq.check_all(&cache(), &[], samples, watch, &|_, _| {}).unwrap();
        bridge.into_row(&checked)
    }

    /// As if Coq had said this.
    fn told(bridge: Bridge, complaint: Option<&str>) -> CheckReport {
        let (wrong_sample, sample_time) = (complaint.map(String::from), Default::default());
        bridge.into_row(&Checked { compiled: 0, wrong_sample, sample_time })
    }

    fn spoiled(ratio: Ratio) -> Result<Form<Integer>, EngineError> {
        let mut terms = Engine::Formula.equation(ratio)?.into_terms();
        if (ratio.p(), ratio.q()) == (2, 3) {
            terms[2].coefficient -= 1;
        }
        Ok(Form::new(terms))
    }

    #[test]
    fn an_engine_that_panics_fails_the_row() {
        let mut engines = Subject::real().engines;
        assert!(told(sampled(&engines, 3), None).passed());
        engines.sylvester.equation = |_| panic!("planted");
        let row = told(sampled(&engines, 3), None);
        assert_eq!((row.cases, row.failed), (4 * 3 + 3 + MATRIX_RATIOS.len(), 3));
        assert!(row.failures[0].starts_with("sylvester on 1:1: it panicked: planted"));
    }

    #[test]
    fn a_wrong_sample_fails_the_programs_and_leaves_the_proofs_standing() {
        let plan = Plan::new(1).sweep(3).unwrap().only("engines").unwrap();
        let mut report = plan.run_quietly().unwrap();
        report.add_row(told(
            sampled(&Subject::real().engines, 2),
            Some("recursion_on_2_3\n is wrong"),
        ));
        report.record_proofs(Proofs::Checked, "8.16.1".into());

        let support =
            |id: &str| report.statements.iter().find(|row| row.statement.id == id).unwrap().support;
        assert!(!report.ok);
        assert_eq!([support("programs"), support("engines")], [Support::None, Support::Proved]);
        let page = report.to_html();
        assert!(page.contains("It serves <a href=\"#programs\">"));
        for shown in [report.to_string(), page] {
            assert!(
                shown.contains("recursion_on_2_3 is wrong") && !shown.contains("kernel accepts")
            );
            assert!(shown.contains("pqtri verify --proofs --only errata --seed 1"));
        }
    }

    #[test]
    #[ignore = "needs Coq"]
    fn coq_accepts_every_engine_on_every_ratio_up_to_sum_20() {
        let row = judged(sampled(&Subject::real().engines, 20));
        assert_eq!((row.cases, row.failures), (4 * 127 + 3 + MATRIX_RATIOS.len(), vec![]));
    }

    #[test]
    #[ignore = "needs Coq"]
    fn coq_refuses_a_coefficient_that_is_spoiled_in_any_one_engine() {
        for place in 0..4 {
            let mut engines = Subject::real().engines;
            let Engines { recursion, resultant, sylvester, formula } = &mut engines;
            let engine = [recursion, resultant, sylvester, formula].into_iter().nth(place).unwrap();
            engine.equation = spoiled;
            let wrong = format!("{}_on_2_3 = F_terms 2 3", engine.name);
            let failures = judged(sampled(&engines, 5)).failures;
            assert!(failures.concat().contains(&wrong), "{failures:?}");
        }
    }

    #[test]
    #[ignore = "needs Coq"]
    fn coq_refuses_a_matrix_with_the_same_determinant_and_other_rows() {
        let ratio = Ratio::new(2, 3).unwrap();
        let mut rows = sylvester_matrix(ratio, [2, 2]);
        rows[..3].rotate_left(1);
        let mut bridge = sampled(&Subject::real().engines, 2);
        bridge.samples.add_matrix(ratio, [2, 2], &rows);
        assert!(judged(bridge).failures.concat().contains("matrix_of_2_3_at_2_2"));
    }
}

//! Medians with their intervals, and fitted growth.
//!
//! The interval is that of the sign test. It assumes only that the turns are independent, and nothing of their
//! distribution. That suits a machine whose speed jumps between levels.

use crate::figures::{seconds_in, show_factor, show_seconds, unit_of};

/// An interval may miss the true median with this chance at most.
const RISK: f64 = 0.05;

/// With fewer turns, even the least and the greatest make no such interval.
pub const LEAST_TURNS: usize = 6;

/// The median of some samples, with its 95% confidence interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    /// The lower end.
    pub low: f64,
    /// The median.
    pub median: f64,
    /// The upper end.
    pub high: f64,
}

/// Each of n samples lies below the true median with the chance ½. So the interval that leaves out
/// k samples at each end misses with the chance 2 P(at most k heads in n tosses). This is the largest k within the risk.
fn left_out(n: usize) -> Option<usize> {
    let (mut exactly, mut at_most) = (0.5f64.powi(n as i32), 0.0);
    for heads in 0..n {
        at_most += exactly;
        if 2.0 * at_most > RISK {
            return heads.checked_sub(1);
        }
        exactly *= (n - heads) as f64 / (heads + 1) as f64;
    }
    None
}

impl Estimate {
    /// It is `None` for fewer than [`LEAST_TURNS`] samples. There may be a thousand at most.
    pub fn of(samples: &[f64]) -> Option<Self> {
        let mut sorted = samples.to_vec();
        sorted.sort_by(f64::total_cmp);
        let (n, k) = (sorted.len(), left_out(sorted.len())?);
        let median = (sorted[(n - 1) / 2] * sorted[n / 2]).sqrt();
        Some(Self { low: sorted[k], median, high: sorted[n - 1 - k] })
    }

    /// How many times as long the `slower` took as the `faster`, turn by turn. So a drift of the machine cancels.
    pub fn lead(faster: &[f64], slower: &[f64]) -> Option<Self> {
        Self::of(&Vec::from_iter(faster.iter().zip(slower).map(|(fast, slow)| slow / fast)))
    }

    /// Whether the interval holds this value.
    pub fn holds(self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    /// As in `1.2 ms [1.1, 1.5]`.
    pub fn as_time(self) -> String {
        let [low, high] = [self.low, self.high].map(|end| seconds_in(end, unit_of(self.median)));
        format!("{} [{low}, {high}]", show_seconds(self.median))
    }

    /// As in `12× [11, 15]`.
    pub fn as_factor(self) -> String {
        let [low, high] = [self.low, self.high].map(|end| show_factor(end).replace('×', ""));
        format!("{} [{low}, {high}]", show_factor(self.median))
    }
}

/// The exponent k of the least-squares fit of time ∝ degreeᵏ, on the last three of these degrees with their times.
/// Earlier ones mostly show overhead. There is no fit on fewer, or if the degree does not even double.
pub(crate) fn growth(timed: &[(u32, f64)]) -> Option<f64> {
    let last: &[_; 3] = timed.last_chunk()?;
    let points = last.map(|(degree, seconds)| (f64::from(degree).ln(), seconds.ln()));
    let mean = points.iter().map(|(x, _)| x).sum::<f64>() / 3.0;
    let variance: f64 = points.iter().map(|(x, _)| (x - mean).powi(2)).sum();
    let covariance: f64 = points.iter().map(|(x, y)| (x - mean) * y).sum();
    (last[2].0 >= 2 * last[0].0).then(|| covariance / variance)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The values are those of the binomial distribution: for 10 turns, the second least to the second greatest.
    #[test]
    fn the_interval_is_that_of_the_sign_test() {
        let counts = [0, LEAST_TURNS - 1, LEAST_TURNS, 8, 9, 10, 20, 100, 1000];
        let expected =
            [None, None, Some(0), Some(0), Some(1), Some(1), Some(5), Some(39), Some(468)];
        assert_eq!(counts.map(left_out), expected);
        let estimate = Estimate::of(&[9.0, 1.0, 8.0, 2.0, 7.0, 3.0, 6.0, 4.0, 5.0]).unwrap();
        assert_eq!(estimate, Estimate { low: 2.0, median: 5.0, high: 8.0 });
    }

    /// The machine jumps between two speeds, and on top of that each run may be held up.
    #[test]
    fn a_lead_holds_the_truth_nineteen_times_in_twenty() {
        let rng = &mut fastrand::Rng::with_seed(1);
        for turns in [LEAST_TURNS, 10, 50] {
            let mut holds = 0;
            for _ in 0..2000 {
                let speeds = Vec::from_iter((0..turns).map(|_| [1.0, 1.7][rng.usize(..2)]));
                let mut times = |size: f64| {
                    Vec::from_iter(
                        speeds.iter().map(|speed| size * speed * (1.0 + rng.f64().powi(4))),
                    )
                };
                holds += u32::from(Estimate::lead(&times(1.0), &times(3.0)).unwrap().holds(3.0));
            }
            assert!((1900..1990).contains(&holds), "{turns} turns: {holds}");
        }
    }

    #[test]
    fn both_ends_have_the_unit_of_the_median() {
        let estimate = Estimate { low: 0.000_84, median: 0.001_2, high: 0.012 };
        assert_eq!(estimate.as_time(), "1.2 ms [0.84, 12]");
        assert_eq!(
            Estimate { low: 0.97, median: 1.02, high: 1.3 }.as_factor(),
            "1.02× [0.97, 1.30]"
        );
    }

    #[test]
    fn the_fit_recovers_a_power_law_from_enough_points() {
        let cubic =
            |degrees: &[u32]| Vec::from_iter(degrees.iter().map(|&d| (d, f64::from(d).powi(3))));
        assert!((growth(&cubic(&[5, 12, 20, 35])).unwrap() - 3.0).abs() < 1e-9);
        assert_eq!([growth(&cubic(&[12, 200])), growth(&cubic(&[100, 101, 102]))], [None, None]);
    }
}

//! Follows the process of one turn, and reads what it has printed.

use std::io::ErrorKind;
use std::process::Command;
use std::time::{Duration, Instant};
use std::{fmt, thread};

use pqtri_core::{Form, Monomial, Ratio, Term};
use pqtri_differential::Difference;
use pqtri_engines::Engine;
use pqtri_supervise::internal::{Ended, Process, Supervisor};
use rug::Integer;
use serde::Serialize;

use crate::machine::{output, proc_bytes};
use crate::{Error, Estimate};

/// How long a system may take to start, and again to print its result.
const PATIENCE: Duration = Duration::from_secs(120);

/// Between two looks at a process.
const PAUSE: Duration = Duration::from_millis(2);

/// No library may start threads of its own.
pub(super) const ONE_THREAD: [(&str, &str); 3] =
    [("RAYON_NUM_THREADS", "1"), ("OPENBLAS_NUM_THREADS", "1"), ("OMP_NUM_THREADS", "1")];

/// What one turn has given.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answer {
    /// The mean time of its computations.
    pub seconds: f64,
    /// Its lines `COEFFICIENT J K`.
    pub terms: String,
    pub(super) version: Option<String>,
    pub(super) peak_bytes: Option<u64>,
    /// Whether the time is that of the whole process, for want of its own.
    pub(super) is_whole_process: bool,
}

/// Why a system has no time on a ratio.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "outcome", rename_all = "kebab-case")]
#[allow(missing_docs, reason = "the names are those of the JSON")]
pub enum Stop {
    TimedOut { more_than_seconds: u64 },
    Missing { install: String },
    Differs { reason: String },
    Failed { reason: String },
}

pub(super) type Taken = Result<Answer, Stop>;

/// What all the turns of one system on one ratio have given.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Outcome {
    Agrees {
        times: Vec<f64>,
        peak_bytes: Option<u64>,
        is_whole_process: bool,
    },
    /// One bad turn spoils them all: the times of the others would be too good.
    Stopped(Stop),
}

impl Outcome {
    pub(super) fn after(so_far: Option<Self>, turn: Taken) -> Self {
        let Answer { seconds, mut peak_bytes, mut is_whole_process, .. } = match turn {
            Ok(answer) => answer,
            Err(stop) => return Self::Stopped(stop),
        };
        let mut times = Vec::new();
        if let Some(Self::Agrees { times: earlier, peak_bytes: peak, is_whole_process: whole }) =
            so_far
        {
            (times, peak_bytes, is_whole_process) =
                (earlier, peak_bytes.max(peak), is_whole_process || whole);
        }
        times.push(seconds);
        Self::Agrees { times, peak_bytes, is_whole_process }
    }
}

/// Runs the processes of the turns.
pub struct Timer {
    pub(super) supervisor: Supervisor,
    /// The interpreter itself. A wrapper in the place of python3 would add its own time.
    pub(super) python: String,
}

impl Timer {
    /// One that has run no turn yet.
    ///
    /// # Errors
    /// No process can be started.
    pub fn new() -> Result<Self, Error> {
        let asked =
            output(Command::new("python3").args(["-c", "import sys; print(sys.executable)"]));
        let python =
            asked.map_or("python3".into(), |path| String::from_utf8_lossy(&path).trim().into());
        Ok(Self { supervisor: Supervisor::new()?, python })
    }

    /// Runs a process that prints as a [worker](crate::worker) does. It may compute for up to `limit`.
    ///
    /// # Errors
    /// It cannot be started, though its program is there.
    pub fn time(
        &self,
        command: &mut Command,
        limit: Duration,
    ) -> Result<Result<Answer, Stop>, Error> {
        let missing = Err(Stop::Missing { install: String::new() });
        let mut process = match self.supervisor.start(command.envs(ONE_THREAD)) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(missing),
            process => process?,
        };
        let Followed { stopped_in, peak_bytes } = follow(&mut process, limit)?;
        let Ended { status, out, err } = process.end(u64::MAX)?;
        let (out, err) = (String::from_utf8_lossy(&out), String::from_utf8_lossy(&err));
        Ok(match stopped_in {
            Some(Phase::Computing) => Err(Stop::TimedOut { more_than_seconds: limit.as_secs() }),
            _ if err.contains("ModuleNotFoundError") => missing,
            None if status.success() => {
                answer(&out, peak_bytes).ok_or_else(|| not_understood(&out))
            }
            _ => Err(Stop::Failed {
                reason: format!("{status}: {}", err.lines().last().unwrap_or_default()),
            }),
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Starting,
    Computing,
    Printing,
}

/// What was seen of a process while it ran.
struct Followed {
    /// The phase in which its time ran out, if any.
    stopped_in: Option<Phase>,
    peak_bytes: Option<u64>,
}

fn follow(process: &mut Process, timeout: Duration) -> Result<Followed, Error> {
    let (mut phase, mut since, mut peak_bytes) = (Phase::Starting, Instant::now(), None);
    loop {
        if process.has_ended() {
            return Ok(Followed { stopped_in: None, peak_bytes });
        }
        // Sampled, because the peak that `wait4` reports includes this process's own, and the printing.
        let peak_so_far = proc_bytes(&format!("{}/status", process.id()), "VmHWM");
        let now = match process.head(1000)?.iter().filter(|&&byte| byte == b'\n').count() {
            0 => Phase::Starting,
            1 => Phase::Computing,
            _ => Phase::Printing,
        };
        if now == Phase::Computing {
            peak_bytes = peak_bytes.max(peak_so_far);
        }
        if now != phase {
            (phase, since) = (now, Instant::now());
        }
        if since.elapsed() > if phase == Phase::Computing { timeout } else { PATIENCE } {
            return Ok(Followed { stopped_in: Some(phase), peak_bytes });
        }
        thread::sleep(PAUSE);
    }
}

/// The seconds of one run, from a line `milliseconds TOTAL RUNS`. A total of zero is no time.
pub(super) fn own_timing(line: &str) -> Option<f64> {
    let ["milliseconds", total, runs] = Vec::from_iter(line.split_whitespace())[..] else {
        return None;
    };
    let seconds = total.parse::<f64>().ok()? / runs.parse::<u64>().ok()? as f64 / 1000.0;
    (seconds.is_normal() && seconds > 0.0).then_some(seconds)
}

fn answer(out: &str, peak_bytes: Option<u64>) -> Option<Answer> {
    let mut parts = out.splitn(3, '\n');
    let version = Some(parts.next()?.strip_prefix("version ")?.into());
    let (seconds, terms) = (own_timing(parts.next()?)?, parts.next()?.into());
    Some(Answer { seconds, terms, version, peak_bytes, is_whole_process: false })
}

fn not_understood(out: &str) -> Stop {
    Stop::Failed { reason: format!("its output was not understood: {out:.200}") }
}

/// The terms must be ours, up to one sign.
pub(super) fn judge(terms: &str, ratio: Ratio) -> Result<(), Stop> {
    let term = |line: &str| {
        let [coefficient, j, k] = Vec::from_iter(line.split(' '))[..] else { return None };
        let (b, c) = (j.parse().ok()?, k.parse().ok()?);
        let a = ratio.degree().checked_sub(b)?.checked_sub(c)?;
        Some(Term::<Integer> {
            coefficient: coefficient.parse().ok()?,
            monomial: Monomial { a, b, c },
        })
    };
    let theirs = Form::new(
        terms.lines().map(term).collect::<Option<_>>().ok_or_else(|| not_understood(terms))?,
    );
    let ours = Engine::Formula
        .equation(ratio)
        .map_err(|error| Stop::Failed { reason: error.to_string() })?;
    let flip = theirs.coefficient(Monomial::normalising(ratio)).is_some_and(|unit| *unit < 0);
    match Difference::between(&theirs.map(|value| if flip { -value } else { value }), &ours) {
        None => Ok(()),
        Some(difference) => Err(Stop::Differs { reason: difference.to_string() }),
    }
}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TimedOut { more_than_seconds } => write!(f, "> {more_than_seconds} s"),
            Self::Missing { .. } => f.write_str("missing"),
            Self::Differs { reason } => write!(f, "DIFFERS: {reason}"),
            Self::Failed { reason } => write!(f, "FAILED: {reason}"),
        }
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Agrees { times, is_whole_process, .. } => {
                f.write_str(&Estimate::of(times).map(Estimate::as_time).unwrap_or_default())?;
                f.write_str(if *is_whole_process { ", whole process" } else { "" })
            }
            Self::Stopped(stop) => stop.fmt(f),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_our_polynomial_up_to_sign_agrees() {
        let verdict = |terms: &str| judge(terms, Ratio::ISOSCELES);
        for terms in ["1 1 0\n-1 0 0\n", "1 0 0\n-1 1 0\n"] {
            assert_eq!(verdict(terms), Ok(()));
        }
        for terms in ["", "1 1 0\n", "1 1 0\n1 0 0\n", "2 1 0\n-2 0 0\n"] {
            assert!(matches!(verdict(terms), Err(Stop::Differs { .. })), "{terms}");
        }
        for terms in ["1 2 0\n", "error\n"] {
            assert!(matches!(verdict(terms), Err(Stop::Failed { .. })), "{terms}");
        }
    }

    #[test]
    fn only_a_positive_time_is_a_timing() {
        assert_eq!(own_timing("milliseconds 600 3\r"), Some(0.2));
        for rest in ["0 3", "-1 3", "5 0", "inf 1", "NaN 1", "5", "5 1 1"] {
            assert_eq!(own_timing(&format!("milliseconds {rest}")), None, "{rest}");
        }
    }
}

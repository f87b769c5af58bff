//! Runs one system on one ratio, and checks its answer.

use std::io::ErrorKind;
use std::time::{Duration, Instant};
use std::{fmt, thread};

use pqtri_benches::{Error, show_seconds};
use pqtri_core::{Form, Monomial, Ratio, Term};
use pqtri_differential::Difference;
use pqtri_engines::Engine;
use pqtri_supervise::internal::{Ended, Process, Supervisor};
use rug::Integer;
use serde::Serialize;

use crate::machine::proc_bytes;
use crate::system::System;

/// How long a system may take to start, and again to print its result.
const PATIENCE: Duration = Duration::from_secs(120);

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "outcome", rename_all = "kebab-case")]
pub(crate) enum Outcome {
    Agrees { seconds: f64, peak_bytes: Option<u64> },
    TimedOut { more_than_seconds: u64 },
    Missing { install: &'static str },
    Differs { reason: String },
    Failed { reason: String },
}

/// The version that the system reports, and how it did.
pub(crate) fn measure(
    system: System,
    ratio: Ratio,
    timeout: Duration,
) -> Result<(Option<String>, Outcome), Error> {
    let folder = tempfile::tempdir()?;
    let mut command = system.command(ratio, &folder.path().join("script"))?;
    let missing = Outcome::Missing { install: system.how_to_install() };
    let supervisor = Supervisor::new()?;
    let mut process = match supervisor.start(&mut command) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok((None, missing)),
        process => process?,
    };
    let Followed { stopped_in, peak_bytes } = follow(&mut process, timeout)?;
    let Ended { status, out, err } = process.end(u64::MAX)?;
    let (out, err) = (String::from_utf8(out)?, String::from_utf8(err)?);
    let version =
        out.lines().next().and_then(|line| line.strip_prefix("version ")).map(String::from);
    let outcome = match stopped_in {
        Some(Phase::Computing) => Outcome::TimedOut { more_than_seconds: timeout.as_secs() },
        _ if err.contains("ModuleNotFoundError") => missing,
        None if status.success() => judge(&out, ratio, peak_bytes),
        _ => Outcome::Failed {
            reason: format!("{}: {}", status, err.lines().last().unwrap_or_default()),
        },
    };
    Ok((version, outcome))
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
        thread::sleep(Duration::from_millis(10));
    }
}

fn judge(output: &str, ratio: Ratio, peak_bytes: Option<u64>) -> Outcome {
    let (Some((seconds, theirs)), Ok(ours)) =
        (parse(output, ratio), Engine::Formula.equation(ratio))
    else {
        return Outcome::Failed { reason: format!("its output was not understood: {output:.200}") };
    };
    let flip = theirs.coefficient(Monomial::normalising(ratio)).is_some_and(|unit| *unit < 0);
    match Difference::between(&theirs.map(|value| if flip { -value } else { value }), &ours) {
        None => Outcome::Agrees { seconds, peak_bytes },
        Some(difference) => Outcome::Differs { reason: difference.to_string() },
    }
}

fn parse(output: &str, ratio: Ratio) -> Option<(f64, Form<Integer>)> {
    let mut lines = output
        .lines()
        .skip(1)
        .map(|line| <[&str; 3]>::try_from(line.split(' ').collect::<Vec<_>>()).ok());
    let ["milliseconds", total, runs] = lines.next()?? else { return None };
    let term = |line: Option<[&str; 3]>| {
        let [coefficient, j, k] = line?;
        let (b, c) = (j.parse().ok()?, k.parse().ok()?);
        let a = ratio.degree().checked_sub(b)?.checked_sub(c)?;
        Some(Term { coefficient: coefficient.parse().ok()?, monomial: Monomial { a, b, c } })
    };
    let seconds = total.parse::<f64>().ok()? / runs.parse::<f64>().ok()? / 1000.0;
    Some((seconds, Form::new(lines.map(term).collect::<Option<_>>()?)))
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Agrees { seconds, .. } => f.write_str(&show_seconds(*seconds)),
            Self::TimedOut { more_than_seconds } => write!(f, "> {more_than_seconds} s"),
            Self::Missing { .. } => f.write_str("missing"),
            Self::Differs { reason } => write!(f, "DIFFERS: {reason}"),
            Self::Failed { reason } => write!(f, "FAILED: {}", reason.replace(['\n', '|'], " ")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_our_polynomial_up_to_sign_agrees() {
        let outcome = |terms: &str| {
            judge(&format!("version 1\nmilliseconds 600 3\n{terms}"), Ratio::ISOSCELES, None)
        };
        for terms in ["1 1 0\n-1 0 0\n", "1 0 0\n-1 1 0\n"] {
            assert_eq!(outcome(terms), Outcome::Agrees { seconds: 0.2, peak_bytes: None });
        }
        for terms in ["", "1 1 0\n", "1 1 0\n1 0 0\n", "2 1 0\n-2 0 0\n"] {
            assert!(matches!(outcome(terms), Outcome::Differs { .. }), "{terms}");
        }
        for terms in ["1 2 0\n", "error\n"] {
            assert!(matches!(outcome(terms), Outcome::Failed { .. }), "{terms}");
        }
    }
}

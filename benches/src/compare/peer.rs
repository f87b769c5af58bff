//! A user's own program in the comparison. `pqtri cross-check` judges what it prints.

use std::process::Command;
use std::time::Instant;

use pqtri_core::{Ratio, Watch};
use pqtri_differential::internal::Program;
use pqtri_supervise::internal::{Allowance, Cut};
use serde_json::Value;

use super::Options;
use super::measure::{Answer, ONE_THREAD, Stop, Taken, Timer, own_timing};
use crate::Error;

/// Past this p + q, f itself can be longer than `cross-check` reads unless its limits are lifted.
const LARGE_SUM: u32 = 600;

/// More than any f within reach has.
const MOST_BYTES: u64 = 1 << 32;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Peer {
    pub(super) name: String,
    /// The whole value of the flag.
    pub(super) typed: String,
    /// The program, and then its arguments.
    words: Vec<String>,
}

impl Peer {
    /// The command is cut into words as a shell would cut it, but no shell runs it.
    pub(super) fn read(text: &str) -> Result<Self, Error> {
        let (name, command) = text.split_once('=').ok_or("write it as NAME=COMMAND")?;
        let words = shlex::split(command).ok_or("a quote in the command is not closed")?;
        if name.trim().is_empty() || name.contains(char::is_control) {
            return Err("it needs a name, on one line".into());
        }
        if words.is_empty() {
            return Err("it needs a command".into());
        }
        Ok(Self { name: name.trim().into(), typed: text.into(), words })
    }

    pub(super) fn take_turn(
        &self,
        ratio: Ratio,
        is_first: bool,
        options: &Options,
        timer: &Timer,
    ) -> Result<Taken, Error> {
        if is_first && let Some(stop) = self.fault_on(ratio, options)? {
            return Ok(Err(stop));
        }
        let program = Program {
            name: (&self.words[0]).into(),
            arguments: self.words[1..].iter().map(Into::into).collect(),
        };
        let mut command = Command::new(&program.name);
        command.args(program.arguments_for(ratio)).envs(ONE_THREAD);
        let allowance = Allowance { time: options.limit(ratio), bytes: MOST_BYTES };
        let start = Instant::now();
        let (ended, cut) = timer.supervisor.run(&mut command, allowance, &Watch::default())?;
        let whole = start.elapsed().as_secs_f64();
        if cut == Some(Cut::Time) {
            return Ok(Err(Stop::TimedOut { more_than_seconds: allowance.time.as_secs() }));
        }
        if cut.is_some() || !ended.status.success() {
            return Ok(Err(Stop::Failed { reason: format!("on a later run, {}", ended.status) }));
        }
        let own = String::from_utf8_lossy(&ended.out).lines().next().and_then(own_timing);
        Ok(Ok(Answer {
            seconds: own.unwrap_or(whole),
            is_whole_process: own.is_none(),
            ..Answer::default()
        }))
    }

    /// Runs it once on trial, which is not timed.
    fn fault_on(&self, ratio: Ratio, options: &Options) -> Result<Option<Stop>, Error> {
        let limit = options.limit(ratio).as_secs();
        let mut trial = Command::new(&options.program);
        trial.args([
            "cross-check",
            "--json",
            &format!("--ratio={ratio}"),
            &format!("--timeout={limit}"),
        ]);
        trial.args(options.letters.iter().map(|letter| format!("--let={letter}")));
        trial.args(options.up_to_monomial.then_some("--up-to-monomial"));
        trial.args((ratio.sum() > LARGE_SUM).then_some("--no-limit"));
        let ended = trial.arg("--").args(&self.words).envs(ONE_THREAD).output();
        let ended = ended
            .map_err(|error| format!("{} cannot start: {error}", options.program.display()))?;
        if ended.status.success() {
            return Ok(None);
        }
        let Ok(verdict) = serde_json::from_slice::<Value>(&ended.stdout) else {
            let complaint = String::from_utf8_lossy(&ended.stderr);
            let complaint = complaint.trim().trim_start_matches("error: ");
            return match complaint.starts_with("cannot start") {
                true => Ok(Some(Stop::Missing { install: complaint.into() })),
                false => Err(complaint.into()),
            };
        };
        let field = |name: &str| verdict["disagreement"][name].as_str().unwrap_or_default();
        let reason = field("detail").into();
        Ok(Some(match field("kind") {
            "timeout" => Stop::TimedOut { more_than_seconds: limit },
            "terms" | "multiple" => Stop::Differs { reason },
            _ => Stop::Failed { reason },
        }))
    }
}

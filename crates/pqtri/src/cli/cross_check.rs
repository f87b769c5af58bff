//! The arguments of `pqtri cross-check`, which make a trial of another program.

use std::ffi::OsString;
use std::hash::{BuildHasher, RandomState};
use std::num::NonZeroUsize;
use std::time::Duration;

use crate::internal::{CrossCheck, Program, Reply, read_ratio};
use crate::{Error, Labelling, Ratio, Settings};

use super::Invocation;
use super::input::LettersArg;
use super::outcome::{Outcome, refused};
use super::output::{StyleArg, note, print};

const USUAL_SWEEP: u32 = 20;
const USUAL_TIMEOUT: Duration = Duration::from_secs(60);

/// Put your own engine on trial: run a program that prints f on rising ratios, until it is wrong on one
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri cross-check --ratio 1:2 -- echo 'b^{q} - a^2 - a*c'")]
pub(crate) struct Args {
    /// Try every ratio p:q with p + q up to N [default: 20, unless only --ratio is given]
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = clap::value_parser!(u32).range(2..))]
    max_sum: Option<u32>,
    /// Also try N random ratios with p + q above that, and up to twice that
    #[arg(long, value_name = "N")]
    sample: Option<NonZeroUsize>,
    /// The seed of the sample [default: a fresh one, which is reported]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    seed: Option<u64>,
    /// Try this ratio. It may be given more than once
    #[arg(long, value_name = "P:Q", allow_hyphen_values = true)]
    ratio: Vec<String>,
    /// Stop the program after this time on one ratio [default: 60]
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true, value_parser = seconds)]
    timeout: Option<Duration>,
    #[command(flatten)]
    letters: LettersArg,
    /// Let a monomial times f agree, which is what a homogeneous resultant gives
    #[arg(long)]
    up_to_monomial: bool,
    #[command(flatten)]
    style: StyleArg,
    /// The program and its arguments. {p} and {q} in these stand for the ratio; without them, p and q come last
    #[arg(last = true, required = true, value_name = "PROGRAM")]
    program: Vec<OsString>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.filter(|time| !time.is_zero())
        .ok_or("write a positive number of seconds, such as 60 or 0.5")
}

impl Args {
    pub(crate) fn run(self, settings: Settings, invocation: &Invocation) -> Outcome {
        let settings = self.letters.applied_to(settings)?;
        let sweeps = self.ratio.is_empty() || self.sample.is_some();
        let trial = CrossCheck {
            program: Program {
                name: self.program[0].clone(),
                arguments: self.program[1..].to_vec(),
            },
            max_sum: self.max_sum.unwrap_or(if sweeps { USUAL_SWEEP } else { 0 }),
            sample: self.sample.map_or(0, NonZeroUsize::get),
            seed: self.seed.unwrap_or_else(|| RandomState::new().hash_one(0)),
            named: self.ratio.iter().map(|text| ratio(text, &settings)).collect::<Outcome<_>>()?,
            timeout: self.timeout.unwrap_or(USUAL_TIMEOUT),
            most_bytes: settings.most_bytes() as u64,
            up_to_monomial: self.up_to_monomial,
        };
        match settings.cross_check(trial, self.flags_of_a_replay(invocation)) {
            Ok(verdict) => print(Reply::of(verdict.is_ok(), verdict, self.style.read())),
            Err(Error::Io(error)) => Err(refused(error)),
            Err(error) => Err(error.into()),
        }
    }

    fn flags_of_a_replay(&self, invocation: &Invocation) -> Vec<String> {
        let mut flags = Vec::new();
        if let Some(time) = self.timeout {
            flags.extend(["--timeout".into(), time.as_secs_f64().to_string()]);
        }
        flags.extend(
            self.letters.definitions.iter().flat_map(|text| ["--let".into(), text.clone()]),
        );
        flags.extend(self.up_to_monomial.then(|| "--up-to-monomial".into()));
        flags.extend(invocation.no_limit.then(|| "--no-limit".into()));
        flags
    }
}

/// The program is told only p and q, so it could not know of other angles.
fn ratio(text: &str, settings: &Settings) -> Outcome<Ratio> {
    let (named, notes) = read_ratio(text, settings)?;
    notes.iter().for_each(note);
    match named.labelling {
        Labelling::STANDARD => Ok(named.ratio),
        _ => Err(refused(format_args!(
            "the program gets only p and q, so write {named} as {}",
            named.ratio
        ))),
    }
}

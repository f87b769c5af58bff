use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use pqtri_core::Relation;
use pqtri_reader::{Equation, Fault, Limits, Verdict, decode};
use serde_json::{Value, json};

use super::{relation_json, sides_json, triple_text};
use crate::input::RatioArg;
use crate::limit::{HOW_TO_LIFT, Limit, past};
use crate::outcome::{Answer, Failure, Outcome};
use crate::output;

/// Decide whether an equation is true of the triangles with a ratio
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri check A=2B 'a^2 = b(b+c)'")]
pub(crate) struct Args {
    #[command(flatten)]
    ratio: RatioArg,
    /// An equation or expression in a, b, c, as plain text or simple LaTeX
    #[arg(allow_hyphen_values = true, required_unless_present = "file")]
    equation: Option<String>,
    /// Read the equation from a file, or from stdin for -
    #[arg(long, conflicts_with = "equation")]
    file: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Args {
    pub(crate) fn run(self, limit: Limit) -> Outcome {
        let relation = self.ratio.read()?;
        limit.triples(relation.ratio)?;
        let limits = if limit.lifted { Limits::LIFTED } else { Limits::STANDARD };
        let refuse = |fault: &Fault, message: String| match fault {
            Fault::PastLimit(reason) if !limit.lifted => {
                Failure::Refused(message.replacen(reason, &format!("{reason}; {HOW_TO_LIFT}"), 1))
            }
            _ => Failure::Refused(message),
        };
        let text = match &self.file {
            Some(path) => decode(&read(path, limits)?).into_owned(),
            None => self.equation.unwrap_or_default(),
        };
        let equation = Equation::read(&text, limits)
            .map_err(|error| refuse(&error.fault, error.to_string()))?;
        let verdict =
            equation.judge(relation, limits).map_err(|fault| refuse(&fault, fault.to_string()))?;
        let answer =
            if matches!(verdict, Verdict::False { .. }) { Answer::No } else { Answer::Yes };
        if self.json {
            output::json(answer, object(&verdict))
        } else {
            output::text(answer, sentence(&verdict, relation))
        }
    }
}

/// Reads no more than it takes to see that the input is too long.
fn read(path: &Path, limits: Limits) -> Outcome<Vec<u8>> {
    let (mut bytes, most) = (Vec::new(), (limits.bytes() as u64).saturating_add(1));
    let read = match path == Path::new("-") {
        true => io::stdin().take(most).read_to_end(&mut bytes),
        false => File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes)),
    };
    let len =
        read.map_err(|error| Failure::refused(format_args!("cannot read {path:?}: {error}")))?;
    limits.admit_bytes(len).map_err(|fault| past(fault.to_string()))?;
    Ok(bytes)
}

fn object(verdict: &Verdict) -> Value {
    match verdict {
        Verdict::Exact => json!({ "verdict": "exact" }),
        Verdict::Multiple { factor } => {
            json!({ "verdict": "multiple", "factor": factor.to_string() })
        }
        Verdict::False { counterexample, holds_for } => json!({
            "verdict": "false",
            "counterexample": sides_json(&counterexample.sides),
            "holds_for": holds_for.map(relation_json),
        }),
    }
}

fn sentence(verdict: &Verdict, relation: Relation) -> String {
    match verdict {
        Verdict::Exact => format!("exact: this is the equation of {relation}"),
        Verdict::Multiple { factor } if factor.is_zero() => {
            "multiple: true of every triangle whatever its angles, since it reduces to 0 = 0".into()
        }
        Verdict::Multiple { factor } => {
            format!("multiple: true of {relation}, but with the spurious factor {factor}")
        }
        Verdict::False { counterexample, holds_for } => {
            let hint = holds_for
                .map(|other| format!("\nhint: with the sides relabelled it is true, of {other}"));
            let sides = triple_text(counterexample);
            format!(
                "false: it fails on (a, b, c) = {sides}, which has {relation}{}",
                hint.unwrap_or_default()
            )
        }
    }
}

//! A user's own engine on trial: how its output is read, and how the verdict prints.

use std::{fmt, io};

use itertools::Itertools;
use pqtri_core::{Budget, Cost, Ratio};
use pqtri_differential::internal::{
    CrossCheck, CrossCheckError, Finding, Findings, Likeness, Mishap, Quotient, Wrong,
};
use pqtri_reader::internal::{Names, harmless};
use pqtri_reader::{Fault, Notation, Remedy, decode, quoted, shortened};
use serde::{Serialize, Serializer};

use super::Text;
use crate::settings::USUAL;
use crate::{Error, PlanError, Settings};

/// For our own part of a trial. The program's part has its time-out.
const LIMIT: Cost = Cost::seconds(1800.0).with_memory(USUAL.memory);

/// Starting a program, and waiting for it.
const SECONDS_PER_RUN: f64 = 2e-3;

/// So many of the last lines of its stderr are shown.
const STDERR_LINES: usize = 10;

/// The verdict on a program. It prints as `pqtri cross-check` does.
#[derive(Debug)]
pub struct CrossChecked {
    trial: CrossCheck,
    findings: Findings<Error>,
    /// The flags that the replay needs besides.
    flags: Vec<String>,
}

/// It is not offered.
#[doc(hidden)]
impl Settings {
    /// Puts a program on trial. `flags` are those that gave these settings.
    pub fn cross_check(
        &self,
        trial: CrossCheck,
        flags: Vec<String>,
    ) -> Result<CrossChecked, Error> {
        if trial.max_sum > PlanError::MAX_SWEEP {
            return Err(PlanError::Sweep.into());
        }
        self.admit(&trial)?;
        let findings = trial.run(|bytes| self.quotient_in(bytes), &self.watch);
        let findings = findings.map_err(|error| match error {
            CrossCheckError::Engine(error) => Error::from(error),
            CrossCheckError::Start(error) => {
                let name = quoted(&trial.program.name.to_string_lossy());
                io::Error::new(error.kind(), format!("cannot start {name}: {error}")).into()
            }
        })?;
        Ok(CrossChecked { trial, findings, flags })
    }
}

impl Settings {
    /// Refuses at once a trial in which even a right program would print too much, or that would take too long.
    fn admit(&self, trial: &CrossCheck) -> Result<(), Error> {
        let budget = self.budget(LIMIT);
        let with_sum = |sum: u32| Ratio::new(1, u64::from(sum.max(2)) - 1);
        // About 3/π² of the pairs are ratios.
        let up_to = |sum: u32| 0.304 * f64::from(sum).powi(2);
        let mut parts = vec![(with_sum(trial.max_sum)?, up_to(trial.max_sum))];
        if trial.sample > 0 {
            let most = trial.most_sampled();
            parts.push((with_sum(most)?, up_to(most).min(trial.sample as f64)));
        }
        parts.extend(trial.named.iter().map(|&ratio| (ratio, 1.0)));
        for (ratio, count) in parts {
            let text = CrossCheck::REFERENCE.print_cost(ratio);
            let most_text =
                (!self.is_unlimited).then(|| LIMIT.with_output(trial.most_bytes as f64));
            Budget::watched(most_text, &self.watch)
                .foresee(format_args!("the equation of {ratio}"), text)?;
            let own = CrossCheck::REFERENCE.cost(ratio);
            // Reading takes far longer than computing.
            let seconds = count * (SECONDS_PER_RUN + 50.0 * own.seconds);
            budget.spend("this cross-check", Cost::seconds(seconds).with_memory(own.memory))?;
        }
        Ok(())
    }

    /// A program prints no quantities, so any name is dropped. And since the result must be f, a guess at the notation can do no harm.
    fn quotient_in(&self, bytes: &[u8]) -> Result<Quotient, Error> {
        let text = &decode(bytes);
        let equation = self.read(|reader| {
            let read = |notation| reader.names(Names::Any).notation(notation).equation(text);
            read(Notation::Usual)
                .or_else(|error| match error.fault {
                    Fault::Syntax(_) if error.remedy == Some(Remedy::SingularNotation) => {
                        read(Notation::Singular)
                    }
                    Fault::Syntax(_) => read(Notation::Singular).map_err(|_| error),
                    _ => Err(error),
                })
                .map_err(Error::from)
        })?;
        let refusal = |cause: &str| Err(Fault::Syntax(cause.into()).into());
        match equation.into_rational() {
            None => refusal("it has a root, an angle or another quantity"),
            Some(equation) => match &equation.claim().links[..] {
                [only] => Ok(Quotient {
                    numerator: only.numerator.clone(),
                    denominator: only.denominator.clone(),
                }),
                _ => refusal("it is a chain of equations"),
            },
        }
    }
}

/// A disagreement, as it prints.
#[derive(Serialize)]
struct Told {
    ratio: Text<Ratio>,
    kind: &'static str,
    detail: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    stderr: String,
    replay: String,
}

impl CrossChecked {
    /// Whether the program agreed on every ratio.
    pub fn is_ok(&self) -> bool {
        self.findings.disagreement.is_none()
    }

    fn agreed(&self) -> usize {
        self.findings.agreed.values().sum()
    }

    fn seed(&self) -> Option<u64> {
        (self.trial.sample > 0).then_some(self.trial.seed)
    }

    fn told(&self) -> Option<Told> {
        let Finding { ratio, wrong, stderr } = self.findings.disagreement.as_ref()?;
        let (kind, detail) = self.in_words(wrong);
        let stderr = String::from_utf8_lossy(stderr);
        let lines = Vec::from_iter(stderr.lines().filter(|line| !line.trim().is_empty()));
        let stderr = lines[lines.len().saturating_sub(STDERR_LINES)..].join("\n");
        Some(Told { ratio: Text(*ratio), kind, detail, stderr, replay: self.replay(*ratio) })
    }

    fn in_words(&self, wrong: &Wrong<Error>) -> (&'static str, String) {
        match wrong {
            Wrong::Mishap(Mishap::Crash(status)) => {
                ("crash", format!("the program ended with {status}"))
            }
            Wrong::Mishap(Mishap::Timeout) => {
                let seconds = self.trial.timeout.as_secs_f64();
                ("timeout", format!("the program had not ended after {seconds} s"))
            }
            Wrong::Mishap(Mishap::Flood) => {
                let most = self.trial.most_bytes / 1_000_000;
                ("unreadable", format!("the program printed more than {most} MB, and was stopped"))
            }
            Wrong::Silence => ("unreadable", "the program printed nothing on stdout".into()),
            Wrong::Unreadable(error) => {
                let advice = match error.remedy() {
                    Some(Remedy::DefineLetters) => {
                        "\n--let x=b/a --let y=c/a reads the paper's letters"
                    }
                    Some(Remedy::LiftLimits) => "\n--no-limit lifts the limit",
                    _ => "",
                };
                ("unreadable", format!("its output is not read as a polynomial: {error}{advice}"))
            }
            Wrong::Unlike(Likeness::Fraction(divisor)) => (
                "unreadable",
                format!("its output is no polynomial: it divides by {}", shortened(divisor)),
            ),
            Wrong::Unlike(Likeness::Multiple(factor)) => {
                let is_monomial = factor.terms().len() == 1;
                let advice = if is_monomial { "; --up-to-monomial allows a monomial" } else { "" };
                ("multiple", format!("its output is f times {}{advice}", shortened(factor)))
            }
            Wrong::Unlike(Likeness::Other(mismatch)) => ("terms", mismatch.to_string()),
            Wrong::Unlike(_) => {
                ("terms", "its output is zero, so every term of f is missing".into())
            }
        }
    }

    fn replay(&self, ratio: Ratio) -> String {
        let program = &self.trial.program;
        let words = [&program.name]
            .into_iter()
            .chain(&program.arguments)
            .map(|word| word.to_string_lossy());
        let flags = self.flags.iter().map(Into::into);
        let words = flags.chain(["--".into()]).chain(words);
        format!("pqtri cross-check --ratio {ratio} {}", shell_line(words))
    }
}

/// Words as a shell would read them again.
pub fn shell_line(words: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let quoted = |word: &str| match word {
        _ if !word.is_empty()
            && word.chars().all(|c| c.is_ascii_alphanumeric() || "-_./:=,".contains(c)) =>
        {
            word.into()
        }
        _ => format!("'{}'", word.replace('\'', r"'\''")),
    };
    words.into_iter().map(|word| quoted(word.as_ref())).join(" ")
}

impl fmt::Display for CrossChecked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ratios = |count: usize| format!("{count} ratio{}", if count == 1 { "" } else { "s" });
        for (variant, count) in &self.findings.agreed {
            writeln!(f, "it printed {variant} on {}", ratios(*count))?;
        }
        let seed = self.seed().map_or(String::new(), |seed| format!(", with seed {seed}"));
        let Some(Told { ratio: Text(ratio), kind, detail, stderr, replay }) = self.told() else {
            return write!(f, "ok: the program agrees on {}{seed}", ratios(self.findings.ratios));
        };
        writeln!(f, "FAIL {ratio}, {kind}: {}", detail.lines().map(harmless).format("\n"))?;
        for line in stderr.lines() {
            writeln!(f, "stderr: {}", harmless(line))?;
        }
        writeln!(f, "replay: {replay}")?;
        let (agreed, all) = (self.agreed(), ratios(self.findings.ratios));
        write!(
            f,
            "FAILED: the program disagrees on {ratio}, after it agreed on {agreed} of {all}{seed}"
        )
    }
}

impl Serialize for CrossChecked {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Fields {
            ok: bool,
            ratios: usize,
            disagreement: Option<Told>,
            agreed: usize,
            printed: Vec<String>,
            #[serde(skip_serializing_if = "Option::is_none")]
            seed: Option<Text<u64>>,
        }
        let fields = Fields {
            ok: self.is_ok(),
            ratios: self.findings.ratios,
            disagreement: self.told(),
            agreed: self.agreed(),
            printed: self.findings.agreed.keys().map(ToString::to_string).collect(),
            seed: self.seed().map(Text),
        };
        fields.serialize(serializer)
    }
}

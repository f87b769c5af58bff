//! Puts a question as the program does, and compares the bytes of the reply.

use std::io::Write;

use pqtri_answers::internal::{Extent, Question, Style};
use pqtri_answers::{Error, ErrorKind, Multiples, Settings};
use pqtri_engines::Engine;
use pqtri_geometry::Digits;
use serde_json::Value;

use crate::Outcome;
use crate::subject::{Besides, Subject};

pub(crate) struct Asker<'a> {
    pub(super) subject: &'a Subject,
    pub(super) settings: Settings,
}

/// What a command should give in each of its two styles.
#[derive(Default)]
pub(super) struct Wanted {
    pub(super) is_yes: bool,
    pub(super) lines: Vec<String>,
    /// What goes to stderr with those lines.
    pub(super) notes: Vec<String>,
    /// The fields of JSON after the version.
    pub(super) fields: Vec<String>,
}

pub(super) const STYLES: [Style; 2] = [Style::Text, Style::Json];

impl<'a> Asker<'a> {
    /// With the limits that a user has.
    pub(super) fn new(subject: &'a Subject) -> Self {
        Self { subject, settings: Settings::default() }
    }

    /// For a ratio of any size, whose cost the plan has counted.
    pub(crate) fn unlimited(subject: &'a Subject) -> Self {
        Self { subject, settings: Settings::default().unlimited() }
    }

    pub(crate) fn engine(self, engine: Engine) -> Self {
        Self { settings: self.settings.engine(engine), ..self }
    }

    pub(super) fn digits(self, count: u32) -> Outcome<Self> {
        let digits = Digits::new(count).ok_or_else(|| format!("{count} digits are refused"))?;
        Ok(Self { settings: self.settings.digits(digits), ..self })
    }

    pub(crate) fn write(&self, question: Question, out: &mut dyn Write) -> Outcome<Besides> {
        (self.subject.reply)(question, &self.settings, out).map_err(|error| about(question, error))
    }

    pub(crate) fn printed(&self, question: Question) -> Outcome<(String, Besides)> {
        let mut bytes = Vec::new();
        let besides = self.write(question, &mut bytes)?;
        Ok((String::from_utf8(bytes).map_err(|error| about(question, error))?, besides))
    }

    /// The object of one link in the JSON of `check`.
    pub(super) fn link_in_json(&self, question: Question, link: usize) -> Outcome<Value> {
        let answer: Value =
            serde_json::from_str(&self.printed(question)?.0).map_err(|error| error.to_string())?;
        Ok(answer["links"].get(link).unwrap_or(&answer).clone())
    }

    /// The command refuses it, and the message has these words.
    pub(super) fn is_refused(&self, question: Question, cause: &str) -> Outcome {
        let reply = (self.subject.reply)(question, &self.settings, &mut std::io::sink());
        is_refusal(reply, cause).map_err(|fault| about(question, fault))
    }

    /// The command prints these bytes and these notes, and its status says yes.
    pub(super) fn expect(&self, question: Question, out: &str, notes: &[String]) -> Outcome {
        compare(question, self.printed(question)?, out, notes, true)
    }

    /// The same for a command with two styles, in those that are given.
    pub(super) fn expect_in<'q>(
        &self,
        styles: &[Style],
        question: impl Fn(Style) -> Question<'q>,
        wanted: &Wanted,
    ) -> Outcome {
        for &style in styles {
            wanted.is_in(question(style), style, self.printed(question(style))?)?;
        }
        Ok(())
    }
}

pub(super) fn is_refusal<T>(reply: Result<T, Error>, cause: &str) -> Outcome {
    let error = reply.err().ok_or("it is not refused")?;
    let message = match &error {
        // The rest of these quotes the text, which must not pass for the cause.
        Error::Read(error) => error.fault.to_string(),
        Error::Unread(unread) => unread.error.fault.to_string(),
        other => other.to_string(),
    };
    let is_the_inputs = matches!(error.kind(), ErrorKind::Input | ErrorKind::Limit);
    ensure!(
        is_the_inputs && message.contains(cause),
        "it is refused with {message:?}, and not for {cause:?}"
    );
    Ok(())
}

impl Wanted {
    pub(super) fn is_in(
        &self,
        question: Question,
        style: Style,
        printed: (String, Besides),
    ) -> Outcome {
        let (out, notes) = match style {
            Style::Text => (self.lines.join("\n"), &self.notes[..]),
            Style::Json => {
                (format!(r#"{{"format_version":1,{}}}"#, self.fields.join(",")), &[][..])
            }
        };
        compare(question, printed, &(out + "\n"), notes, self.is_yes)
    }
}

fn compare(
    question: Question,
    (printed, besides): (String, Besides),
    out: &str,
    notes: &[String],
    is_yes: bool,
) -> Outcome {
    same_bytes(out, &printed).map_err(|fault| about(question, fault))?;
    same_bytes(&notes.join("\n"), &besides.notes.join("\n"))
        .map_err(|fault| about(question, format!("on stderr, {fault}")))?;
    ensure!(besides.is_yes == is_yes, "{}", about(question, "the exit status is wrong"));
    Ok(())
}

/// In `wanted`, `⟨x|y⟩` stands for either text, and `⟨*⟩` for some words up to a quote or the end of the line.
pub(super) fn same_bytes(wanted: &str, printed: &str) -> Outcome {
    let mut rest = printed;
    let differs = |wanted: &str, rest: &str| {
        let same = wanted.chars().zip(rest.chars()).take_while(|(x, y)| x == y).count();
        let line = printed[..printed.len() - rest.len()].matches('\n').count()
            + rest.chars().take(same).filter(|&c| c == '\n').count();
        let [wanted, found] = [wanted, rest]
            .map(|text| String::from_iter(text.chars().skip(same.saturating_sub(30)).take(90)));
        format!("line {} has {found:?} for {wanted:?}", line + 1)
    };
    for (place, piece) in wanted.split(['⟨', '⟩']).enumerate() {
        let after = match piece {
            _ if place % 2 == 0 => rest.strip_prefix(piece),
            "*" => Some(rest.trim_start_matches(|c| !"\"\n".contains(c)))
                .filter(|after| after.len() < rest.len()),
            _ => piece
                .split('|')
                .filter_map(|choice| rest.strip_prefix(choice))
                .min_by_key(|after| after.len()),
        };
        rest = after.ok_or_else(|| differs(piece, rest))?;
    }
    ensure!(rest.is_empty(), "{}", differs("", rest));
    Ok(())
}

/// A fault, after the question that shows it.
pub(super) fn about(question: Question, fault: impl std::fmt::Display) -> String {
    let spaced = |flag: &str, words: &[String]| {
        String::from_iter(words.iter().map(|word| format!(" {flag}{word}")))
    };
    let asked = match question {
        Question::Equation { relation, format } => format!("equation {relation} as {format:?}"),
        Question::Check { relation, equation, .. } => format!("check {relation} '{equation:.80}'"),
        Question::Angles { equation, .. } => format!("angles '{equation:.80}'"),
        Question::Triples { relation, conditions, multiples, extent, .. } => {
            let extent = match extent {
                Extent::Usual => String::new(),
                Extent::Count(count) => format!(", the first {count}"),
                Extent::Perimeter(most) => format!(", up to {most}"),
            };
            let flag = if multiples == Multiples::With { " --multiples" } else { "" };
            format!("triples {relation}{}{flag}{extent}", spaced("", conditions))
        }
        Question::Triangle { sides, .. } => format!("triangle {}", sides.join(" ")),
        Question::Solve { relation, conditions, find, .. } => {
            format!("solve {relation}{}{}", spaced("", conditions), spaced("--find ", find))
        }
        Question::Curve { ratio, .. } => format!("curve {ratio}"),
        Question::Plot { relation, view } => format!("plot {relation} as {view:?}"),
        Question::Prove { relation } => format!("prove {relation}"),
    };
    format!("{asked}: {fault}")
}

#[test]
fn only_the_marked_places_may_vary() {
    let wanted = "x = ⟨4|4.5⟩ \"⟨*⟩\"\n";
    for (printed, fits) in [
        ("x = 4 \"any words\"\n", true),
        ("x = 4.5 \"a\"\n", true),
        ("x = 5 \"a\"\n", false),
        ("x = 4 \"\"\n", false),
        ("x = 4 \"a\"", false),
        ("x = 4 \"a\"\n\n", false),
    ] {
        assert_eq!(same_bytes(wanted, printed).is_ok(), fits, "{printed}");
    }
}

//! One function for each question, from what the user typed to the bytes that are printed.

use std::fmt::Display;
use std::io::Write;

use pqtri_algebra::Surd;
use pqtri_core::{Format, NamedRatio};
use pqtri_geometry::View;
use rug::Integer;
use serde::Serialize;

use crate::answer::write_json;
use crate::problem::Problem;
use crate::{Angles, Error, ListFormat, Multiples, Reading, Settings, Unfit};

/// A command of the program, with its text as it was typed.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum Question<'a> {
    Equation {
        relation: &'a str,
        format: Format,
    },
    Check {
        relation: &'a str,
        equation: &'a str,
        style: Style,
    },
    Angles {
        equation: &'a str,
        style: Style,
    },
    Triples {
        relation: &'a str,
        conditions: &'a [String],
        multiples: Multiples,
        extent: Extent<'a>,
        format: ListFormat,
    },
    Triangle {
        sides: &'a [String],
        style: Style,
    },
    Solve {
        relation: &'a str,
        conditions: &'a [String],
        find: &'a [String],
        style: Style,
    },
    Curve {
        ratio: &'a str,
        style: Style,
    },
    Plot {
        relation: &'a str,
        view: View,
    },
    Prove {
        relation: &'a str,
    },
}

/// How an answer prints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// For people.
    Text,
    /// As one object.
    Json,
}

/// Where a list of triples ends.
#[derive(Clone, Copy, Debug)]
pub enum Extent<'a> {
    /// After the usual number, unless the conditions leave only finitely many.
    Usual,
    /// After so many.
    Count(usize),
    /// At this perimeter.
    Perimeter(&'a Integer),
}

/// All that a command prints.
pub struct Reply {
    /// The lines for stderr, which come first.
    pub notes: Vec<String>,
    /// Whether the exit status is 0, and not 1.
    pub is_yes: bool,
    body: Body,
}

/// Writes the bytes for stdout, and may give a last line for stderr. A long answer is computed while it is written.
type Body = Box<dyn FnOnce(&mut dyn Write) -> Result<Option<String>, Error>>;

impl Question<'_> {
    /// The reply, under these settings.
    pub fn reply(self, settings: &Settings) -> Result<Reply, Error> {
        let asking = Asking { settings: &settings.for_one_question(), notes: Vec::new() };
        let words = |first: &str, others: &[String]| [&[first.into()], others].concat();
        match self {
            Self::Equation { relation, format } => asking.equation(relation, format),
            Self::Check { relation, equation, style } => asking.check(relation, equation, style),
            Self::Angles { equation, style } => asking.angles(equation, style),
            Self::Triples { relation, conditions, multiples, extent, format } => {
                asking.triples(&words(relation, conditions), multiples, extent, format)
            }
            Self::Triangle { sides, style } => asking.triangle(sides, style),
            Self::Solve { relation, conditions, find, style } => {
                asking.solve(&words(relation, conditions), find, style)
            }
            Self::Curve { ratio, style } => asking.curve(ratio, style),
            Self::Plot { relation, view } => asking.plot(relation, view),
            Self::Prove { relation } => asking.prove(relation),
        }
    }
}

impl Reply {
    /// An answer that is at hand, with no notes.
    pub fn of(is_yes: bool, answer: impl Display + Serialize + 'static, style: Style) -> Self {
        let body: Body = match style {
            Style::Text => Box::new(move |out| Ok(writeln!(out, "{answer}").map(|()| None)?)),
            Style::Json => Box::new(move |out| Ok(write_json(out, answer).map(|()| None)?)),
        };
        Self { notes: Vec::new(), is_yes, body }
    }

    /// Writes the bytes for stdout, and gives the line for stderr that follows them, if there is one.
    pub fn write(self, out: &mut dyn Write) -> Result<Option<String>, Error> {
        (self.body)(out)
    }
}

/// A question under way, with the notes that it has so far.
struct Asking<'a> {
    settings: &'a Settings,
    notes: Vec<String>,
}

impl Asking<'_> {
    fn equation(mut self, relation: &str, format: Format) -> Result<Reply, Error> {
        let equation = self.settings.equation(self.relation(relation)?)?;
        self.streamed(move |out| equation.write(format, out))
    }

    fn check(mut self, relation: &str, equation: &str, style: Style) -> Result<Reply, Error> {
        let checked = self.settings.check(self.relation(relation)?, equation)?;
        self.show_reading(&checked.reading, style);
        self.answered(checked.is_true(), checked, style)
    }

    fn angles(mut self, equation: &str, style: Style) -> Result<Reply, Error> {
        let explained = self.settings.angles(equation)?;
        self.show_reading(&explained.reading, style);
        if explained.is_true_of_equilateral && style == Style::Text {
            self.notes.push("note: the equilateral triangle satisfies it".into());
        }
        self.answered(explained.is_identity || !explained.relations.is_empty(), explained, style)
    }

    fn triples(
        mut self,
        words: &[String],
        multiples: Multiples,
        extent: Extent,
        format: ListFormat,
    ) -> Result<Reply, Error> {
        let Problem { angles, conditions, .. } = self.problem(words, &[])?;
        let angles = angles.ok_or(Unfit::NoRelation)?;
        let mut all = self.settings.triples_with(angles, &conditions, multiples)?;
        if format != ListFormat::Json {
            self.show_conditions(&conditions.0.notes, &conditions.read_as(Some(angles)));
        }
        self.notes.extend(all.reason().map(|reason| format!("note: {reason}")));
        let list = match extent {
            Extent::Usual => all,
            Extent::Count(count) => all.first(count),
            Extent::Perimeter(most) if !conditions.0.clauses.is_empty() => all.up_to(most.clone()),
            Extent::Perimeter(most) => {
                if let Some(least) =
                    all.peek().map(|first| first.perimeter).filter(|least| least > most)
                {
                    self.notes.push(format!(
                        "note: there is none so small; the least perimeter is {least}"
                    ));
                }
                all.up_to(most.clone())
            }
        };
        let body = move |out: &mut dyn Write| {
            Ok(list
                .write_and_conclude(format, out)?
                .map(|completeness| format!("note: {completeness}")))
        };
        Ok(Reply { notes: self.notes, is_yes: true, body: Box::new(body) })
    }

    fn triangle(self, sides: &[String], style: Style) -> Result<Reply, Error> {
        let triangle = self.settings.triangle(&self.settings.read_sides(sides)?)?;
        self.answered(triangle.exists(), triangle, style)
    }

    fn solve(mut self, words: &[String], find: &[String], style: Style) -> Result<Reply, Error> {
        let Problem { angles, conditions, .. } = self.problem(words, find)?;
        let solved = self.settings.solve_problem(angles, &conditions)?;
        if style == Style::Text {
            self.show_conditions(&solved.notes, &solved.read_as);
        }
        self.answered(!solved.triangles().is_empty() || solved.is_determined(), solved, style)
    }

    fn problem(&mut self, words: &[String], find: &[String]) -> Result<Problem, Error> {
        let problem = Problem::of_words(words, self.settings)?.seeking(find, self.settings)?;
        self.notes.extend(problem.reduction.clone());
        Ok(problem)
    }

    fn show_conditions(&mut self, notes: &[String], read_as: &[String]) {
        self.notes.extend(notes.iter().map(|note| format!("note: {note}")));
        self.notes.extend(read_as.iter().map(|line| format!("read as: {line}")));
    }

    fn curve(mut self, ratio: &str, style: Style) -> Result<Reply, Error> {
        let curve = self.settings.curve(self.relation(ratio)?)?;
        self.answered(true, curve, style)
    }

    fn plot(mut self, relation: &str, view: View) -> Result<Reply, Error> {
        let picture = self.settings.plot(self.relation(relation)?, view)?;
        self.streamed(move |out| Ok(out.write_all(picture.as_bytes())?))
    }

    fn prove(mut self, relation: &str) -> Result<Reply, Error> {
        let proof = self.settings.prove(self.relation(relation)?)?;
        self.streamed(move |out| Ok(proof.write(out)?))
    }

    fn relation(&mut self, text: &str) -> Result<Angles, Error> {
        let (angles, reduction) = self.settings.read_angles(text)?;
        self.notes.extend(reduction);
        Ok(angles)
    }

    /// JSON has the reading among its fields.
    fn show_reading(&mut self, reading: &Reading, style: Style) {
        self.notes.extend((style == Style::Text).then(|| reading.to_string()));
    }

    fn answered(
        self,
        is_yes: bool,
        answer: impl Display + Serialize + 'static,
        style: Style,
    ) -> Result<Reply, Error> {
        Ok(Reply { notes: self.notes, ..Reply::of(is_yes, answer, style) })
    }

    fn streamed(
        self,
        write: impl FnOnce(&mut dyn Write) -> Result<(), Error> + 'static,
    ) -> Result<Reply, Error> {
        Ok(Reply {
            notes: self.notes,
            is_yes: true,
            body: Box::new(|out| write(out).map(|()| None)),
        })
    }
}

/// Reads a ratio for a plan of checks, with the notes for stderr.
pub fn read_ratio(text: &str, settings: &Settings) -> Result<(NamedRatio, Vec<String>), Error> {
    let mut asking = Asking { settings, notes: Vec::new() };
    Ok((asking.relation(text)?.ratio()?, asking.notes))
}

/// Reads the bound of an [`Extent::Perimeter`].
pub fn read_perimeter(text: &str) -> Result<Integer, Error> {
    let number = Settings::default().read(|reader| Ok(reader.number(text)?)).ok();
    let rational = number.as_ref().and_then(|number| number.as_real()).and_then(Surd::as_rational);
    let whole = rational.filter(|rational| rational.is_integer() && **rational >= 0);
    Ok(whole.ok_or(Unfit::Perimeter)?.numer().clone())
}

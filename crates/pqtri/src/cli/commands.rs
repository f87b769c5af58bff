//! The commands and their arguments. Each becomes a question for the library.

use std::path::Path;

use crate::internal::{ALL_MEASURES, Extent, Question, VIEWS, read_perimeter};
use crate::{Angles, Format, Integer, ListFormat, Multiples, Settings, View};

use super::Invocation;
use super::hyphens::word;
use super::input::{AnglesArg, DigitsArg, EngineArg, EquationArg, one_of};
use super::outcome::{Outcome, Refusal, refused};
use super::output::{Destination, StyleArg, print, print_to};

const RELATION_OR_SHAPE: &str =
    "A ratio such as 2:3 or A=2B, a linear relation such as C=90, or a shape such as 1:2:4";

const CONDITION: &str = "An equation such as a=27, 2b=a+c, area=10√3 or cosA=3/4, an inequality such as \"C>90\", \
                         or the word acute or obtuse. The order is free";

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    Verify(super::verify::Args),
    CrossCheck(super::cross_check::Args),
    /// Print the equation f(a, b, c) = 0 of the triangles with a relation
    #[command(after_help = "Example:\n  pqtri equation 2:3 --format latex")]
    Equation {
        #[command(flatten)]
        angles: AnglesArg,
        #[command(flatten)]
        engine: EngineArg,
        /// text, terms, json, latex and latex-pages print f. The rest are scripts that define it
        #[arg(long, default_value = "text", value_parser = one_of(Format::NAMED.iter().copied()))]
        format: Format,
        #[command(flatten)]
        destination: Destination,
    },
    /// Describe the curve of a ratio: its degree, the points with a zero side that it passes, and the recursion's steps to it
    #[command(after_help = "Example:\n  pqtri curve 2:3")]
    Curve {
        /// The angles A:B as 2:3 or 2/3, or any two by name, as in A=2B or "∠C = 3∠A"
        #[arg(value_parser = word)]
        ratio: String,
        #[command(flatten)]
        style: StyleArg,
    },
    /// Find the angles, the area and every exact relation of the angles, from three sides
    #[command(after_help = "Example:\n  pqtri triangle 4 6 5 --digits 30")]
    Triangle {
        /// The sides a, b, c, as 4 6 5, 4:6:5, "(4, 6, 5)" or a=4 b=6 c=5. Each is a fraction, a decimal,
        /// a sum of square roots such as 1+sqrt(3), or a complex number such as 1+2i
        #[arg(required = true, value_parser = word)]
        sides: Vec<String>,
        #[command(flatten)]
        digits: DigitsArg,
        #[command(flatten)]
        style: StyleArg,
    },
    /// Draw the shapes of the triangles with a relation, as a curve in SVG
    #[command(after_help = "Example:\n  pqtri plot 2:3 --view projective -o curve.svg")]
    Plot {
        #[command(flatten)]
        angles: AnglesArg,
        /// The plane of b/a and c/a, or the whole projective plane as a disc
        #[arg(long, default_value = "affine", value_parser = one_of(VIEWS))]
        view: View,
        #[command(flatten)]
        destination: Destination,
    },
    /// Decide whether an equation is true of the triangles with a relation or a shape
    #[command(after_help = "Example:\n  pqtri check A=2B 'a^2 = b(b+c)'")]
    #[command(override_usage = "pqtri check [OPTIONS] <RELATION> <EQUATION|--file <FILE>>")]
    Check {
        #[arg(help = RELATION_OR_SHAPE, value_parser = word)]
        relation: Option<String>,
        #[command(flatten)]
        equation: EquationArg,
        #[command(flatten)]
        style: StyleArg,
    },
    /// Find every linear relation of the angles that makes an equation true
    #[command(after_help = "Example:\n  pqtri angles '1/(a+b) + 1/(b+c) = 3/(a+b+c)'")]
    Angles {
        #[command(flatten)]
        equation: EquationArg,
        #[command(flatten)]
        style: StyleArg,
    },
    /// List the integer triangles with a relation that meet any conditions, by perimeter
    #[command(
        after_help = "Example:\n  pqtri triples A=2B 'C>90' --max-perimeter 1000 --format csv"
    )]
    Triples {
        /// A ratio such as 2:3 or A=2B, or any linear relation of the angles, such as C=90
        #[arg(value_parser = word)]
        relation: String,
        #[arg(help = CONDITION, value_name = "CONDITION", value_parser = word)]
        conditions: Vec<String>,
        /// Also list the triangles whose sides have a common factor
        #[arg(long)]
        multiples: bool,
        /// List the first N. The default is 10, or all if the conditions bound the perimeter
        #[arg(long, value_name = "N", allow_negative_numbers = true)]
        count: Option<usize>,
        /// List all with a perimeter up to N
        #[arg(long, value_name = "N", conflicts_with = "count", allow_negative_numbers = true, value_parser = read_perimeter)]
        max_perimeter: Option<Integer>,
        /// How to print them
        #[arg(long, default_value = "text", value_parser = one_of(ListFormat::NAMED.iter().copied()))]
        format: ListFormat,
    },
    /// Find every triangle with a relation or a shape that meets the conditions, and any quantity of it
    #[command(after_help = "Example:\n  pqtri solve A=2C AB=36 BC=60 --find area")]
    Solve {
        #[arg(help = format!("{RELATION_OR_SHAPE}. It may be hidden in an equation, such as a=b"), value_parser = word)]
        relation: String,
        #[arg(help = CONDITION, value_name = "CONDITION", value_parser = word)]
        conditions: Vec<String>,
        /// Also give the value or the range of this, such as area, "cos A" or c/b. It may be repeated
        #[arg(long, value_name = "EXPRESSION", value_parser = word)]
        find: Vec<String>,
        /// Also find the three angles, the area, the circumradius R and the inradius r
        #[arg(long)]
        all: bool,
        #[command(flatten)]
        digits: DigitsArg,
        #[command(flatten)]
        style: StyleArg,
    },
    /// Write a Coq file that proves the computed equation right
    #[command(
        after_help = "Example:\n  pqtri prove 5:8 -o Ratio_5_8.v\n\nThen check it with `coqc Ratio_5_8.v`."
    )]
    Prove {
        #[command(flatten)]
        angles: AnglesArg,
        #[command(flatten)]
        engine: EngineArg,
        #[command(flatten)]
        destination: Destination,
    },
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  pqtri completions bash")]
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
}

impl Command {
    /// Whether it is often left to run for minutes with nobody at the terminal.
    pub(crate) fn keeps_a_log(&self) -> bool {
        matches!(self, Self::Verify(_) | Self::CrossCheck(_))
    }

    pub(crate) fn run(self, settings: Settings, invocation: Invocation) -> Outcome {
        match self {
            Self::Verify(args) => args.run(settings, invocation),
            Self::CrossCheck(args) => args.run(settings, &invocation),
            Self::Equation { angles, engine, format, destination } => {
                let question = Question::Equation { relation: &angles.text()?, format };
                print_to(destination.path(), question.reply(&settings.engine(engine.engine))?)
            }
            Self::Curve { ratio, style } => {
                print(Question::Curve { ratio: &ratio, style: style.read() }.reply(&settings)?)
            }
            Self::Triangle { sides, digits, style } => {
                let question = Question::Triangle { sides: &sides, style: style.read() };
                print(question.reply(&settings.digits(digits.read()?))?)
            }
            Self::Plot { angles, view, destination } => {
                let question = Question::Plot { relation: &angles.text()?, view };
                print_to(destination.path(), question.reply(&settings)?)
            }
            Self::Check { relation, equation, style } => {
                let relation = relation.as_deref().ok_or_else(|| incomplete_check(""))?;
                let text = equation.read(&settings)?.ok_or_else(|| incomplete_check(relation))?;
                let question = Question::Check { relation, equation: &text, style: style.read() };
                print(question.reply(&equation.applied_to(settings)?)?)
            }
            Self::Angles { equation, style } => {
                let text = equation.read(&settings)?;
                let text = text.ok_or_else(|| refused("give an equation, or --file"))?;
                let question = Question::Angles { equation: &text, style: style.read() };
                print(question.reply(&equation.applied_to(settings)?)?)
            }
            Self::Triples {
                ref relation,
                ref conditions,
                multiples,
                count,
                ref max_perimeter,
                format,
            } => {
                let extent =
                    max_perimeter.as_ref().map(Extent::Perimeter).or(count.map(Extent::Count));
                let extent = extent.unwrap_or(Extent::Usual);
                let multiples = if multiples { Multiples::With } else { Multiples::Without };
                print(
                    Question::Triples { relation, conditions, multiples, extent, format }
                        .reply(&settings)?,
                )
            }
            Self::Solve { ref relation, ref conditions, mut find, all, digits, style } => {
                find.extend(all.then(|| ALL_MEASURES.into()));
                let question =
                    Question::Solve { relation, conditions, find: &find, style: style.read() };
                print(question.reply(&settings.digits(digits.read()?))?)
            }
            Self::Prove { angles, engine, destination } => {
                let question = Question::Prove { relation: &angles.text()? };
                let mut reply = question.reply(&settings.engine(engine.engine))?;
                reply.notes.extend(destination.path().and_then(note_on_module_name));
                print_to(destination.path(), reply)
            }
            Self::Completions { shell } => super::completions(shell),
        }
    }
}

/// `check` has only this word, which may be either of the two that it needs.
fn incomplete_check(word: &str) -> Refusal {
    refused(match word.parse::<Angles>() {
        Ok(_) => "give an equation after the relation, or --file",
        Err(_) => {
            "check needs a relation of the angles and then an equation, as in: pqtri check A=2B 'a^2 = b(b+c)'. \
             To find the relations that make an equation true, use pqtri angles"
        }
    })
}

fn note_on_module_name(path: &Path) -> Option<String> {
    const NOTE: &str = "note: coqc takes only file names like Ratio_5_8.v: a letter, then letters, digits or _, then .v";
    let stem = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".v")).unwrap_or("");
    let is_name = stem.chars().all(|c| c.is_alphanumeric() || c == '_');
    (!is_name || !stem.starts_with(char::is_alphabetic)).then(|| NOTE.into())
}

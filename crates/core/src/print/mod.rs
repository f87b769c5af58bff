//! Prints an equation one term at a time, so that no format needs the whole of it.

mod json;
mod latex;
mod pari;
mod script;
mod sum;
mod terms;

use std::fmt::{self, Display, Write as _};
use std::io;

use crate::{Form, LinearRelation, Monomial, NamedRatio, Term};

pub use json::Versioned;
pub use script::System;
pub use sum::write_sum;

/// The `format_version` of every JSON object that pqtri writes.
pub const FORMAT_VERSION: u32 = 1;

/// How much text gathers before it is written: the size of a pipe's buffer.
const BLOCK: usize = 1 << 16;

/// An output format for an equation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// One line, as in `b^2 - a^2 - a*c`.
    Text,
    /// A line `coefficient i j k` per term.
    Terms,
    /// One JSON object.
    Json,
    /// LaTeX for math mode, in an `aligned` environment when long.
    Latex,
    /// A script that leaves the polynomial in `f`.
    Script(System),
    /// LaTeX for text mode, in lines between which a page can break.
    LatexPages,
}

impl Format {
    /// Every format, with its name on the command line.
    pub const NAMED: &[(&str, Self)] = &[
        ("text", Self::Text),
        ("terms", Self::Terms),
        ("json", Self::Json),
        ("latex", Self::Latex),
        ("python", Self::Script(System::SymPy)),
        ("sage", Self::Script(System::Sage)),
        ("pari", Self::Script(System::Pari)),
        ("singular", Self::Script(System::Singular)),
        ("maxima", Self::Script(System::Maxima)),
        ("mathematica", Self::Script(System::Mathematica)),
        ("maple", Self::Script(System::Maple)),
        ("latex-pages", Self::LatexPages),
    ];
}

/// Whose equation is printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Heading {
    /// That of a ratio.
    Ratio(NamedRatio),
    /// That of any other relation.
    Linear {
        /// The relation.
        relation: LinearRelation,
        /// The degree of its equation.
        degree: u32,
    },
}

impl Heading {
    /// The degree of the equation.
    pub fn degree(self) -> u32 {
        match self {
            Self::Ratio(relation) => relation.ratio.degree(),
            Self::Linear { degree, .. } => degree,
        }
    }
}

/// The relation, in ASCII.
impl Display for Heading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ratio(relation) => relation.fmt(f),
            Self::Linear { relation, .. } => {
                f.write_str(&relation.to_string().replace('°', " degrees"))
            }
        }
    }
}

/// One format's way to lay terms out. Coefficients arrive as signed decimals.
trait Layout {
    fn term(&mut self, out: &mut String, coefficient: &str, monomial: Monomial);
    fn end(&mut self, out: &mut String);
}

/// Writes terms, given in the standard order, in one [`Format`].
pub struct Printer<W> {
    out: W,
    layout: Box<dyn Layout + Send>,
    pending: String,
    coefficient: String,
}

impl<W: io::Write> Printer<W> {
    /// Starts the equation of `relation`. The terms must already carry its labels.
    pub fn new(out: W, format: Format, relation: NamedRatio) -> Self {
        Self::with_heading(out, format, Heading::Ratio(relation))
    }

    /// Starts the equation of any relation.
    pub fn with_heading(out: W, format: Format, heading: Heading) -> Self {
        let mut pending = String::new();
        let layout: Box<dyn Layout + Send> = match format {
            Format::Text => Box::new(sum::OneLine::default()),
            Format::Terms => Box::new(terms::TermList),
            Format::Json => Box::new(json::Json::begin(&mut pending, heading)),
            Format::Latex => Box::new(latex::Latex::new(&latex::ALIGNED)),
            Format::LatexPages => Box::new(latex::Latex::new(&latex::PAGES)),
            Format::Script(system) => script::begin(&mut pending, system, heading),
        };
        Self { out, layout, pending, coefficient: String::new() }
    }

    /// Adds the next terms.
    ///
    /// # Errors
    /// The writer fails.
    pub fn terms(&mut self, terms: &[Term<impl Display>]) -> io::Result<()> {
        for term in terms {
            self.coefficient.clear();
            write!(self.coefficient, "{}", term.coefficient).map_err(io::Error::other)?;
            self.layout.term(&mut self.pending, &self.coefficient, term.monomial);
            if self.pending.len() >= BLOCK {
                self.out.write_all(self.pending.as_bytes())?;
                self.pending.clear();
            }
        }
        Ok(())
    }

    /// Ends the equation, with a newline.
    ///
    /// # Errors
    /// The writer fails.
    pub fn finish(mut self) -> io::Result<()> {
        self.layout.end(&mut self.pending);
        self.out.write_all(self.pending.as_bytes())?;
        self.out.flush()
    }

    /// Prints a whole form, and ends.
    ///
    /// # Errors
    /// The writer fails.
    pub fn form(mut self, form: &Form<impl Display>) -> io::Result<()> {
        self.terms(form.terms())?;
        self.finish()
    }
}

fn push_number(out: &mut String, number: u32) {
    out.push_str(itoa::Buffer::new().format(number));
}

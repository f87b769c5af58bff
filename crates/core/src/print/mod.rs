//! Prints f_{p,q} one term at a time, so that no format needs the whole of it.

mod data;
mod latex;
mod pari;
mod script;
mod sum;

use std::fmt::{Display, Write as _};
use std::io;

use crate::{Form, Monomial, Relation, Term};

pub use script::System;
pub use sum::write_sum;

/// The `format_version` of every JSON object that pqtri writes.
pub const FORMAT_VERSION: u32 = 1;

/// How much text gathers before it is written: the size of a pipe's buffer.
const BLOCK: usize = 1 << 16;

/// An output format for f_{p,q}.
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
    ];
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
    pub fn new(out: W, format: Format, relation: Relation) -> Self {
        let mut pending = String::new();
        let layout: Box<dyn Layout + Send> = match format {
            Format::Text => Box::new(sum::Text::default()),
            Format::Terms => Box::new(data::Terms),
            Format::Json => Box::new(data::Json::begin(&mut pending, relation)),
            Format::Latex => Box::new(latex::Latex::default()),
            Format::Script(system) => script::begin(&mut pending, system, relation),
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

//! A polynomial as a signed sum of products.

use std::fmt;

use super::{Layout, push_number};
use crate::{Form, Monomial, Side};

/// How products and powers are spelt.
pub(super) struct Symbols {
    pub(super) times: &'static str,
    /// What stands before and after an exponent.
    pub(super) power: [&'static str; 2],
}

impl Symbols {
    pub(super) const PLAIN: Self = Self { times: "*", power: ["^", ""] };

    /// Appends one term with its sign. The `first` of a sum has no plus.
    pub(super) fn push(
        &self,
        out: &mut String,
        first: bool,
        coefficient: &str,
        monomial: Monomial,
    ) {
        let magnitude = coefficient.trim_start_matches('-');
        out.push_str(match (first, coefficient.starts_with('-')) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        });
        let mut joint = "";
        if magnitude != "1" || monomial.degree() == 0 {
            out.push_str(magnitude);
            joint = self.times;
        }
        for (side, exponent) in Side::ALL.into_iter().zip(monomial.exponents()) {
            if exponent > 0 {
                out.push_str(joint);
                out.push(side.letter());
                joint = self.times;
            }
            if exponent > 1 {
                out.push_str(self.power[0]);
                push_number(out, exponent);
                out.push_str(self.power[1]);
            }
        }
    }
}

#[derive(Default)]
pub(super) struct OneLine {
    started: bool,
}

impl Layout for OneLine {
    fn term(&mut self, out: &mut String, coefficient: &str, monomial: Monomial) {
        Symbols::PLAIN.push(out, !self.started, coefficient, monomial);
        self.started = true;
    }

    fn end(&mut self, out: &mut String) {
        out.push_str(if self.started { "\n" } else { "0\n" });
    }
}

/// Writes any sum of terms in the text format, without a newline.
///
/// # Errors
/// The writer fails.
pub fn write_sum(
    out: &mut impl fmt::Write,
    terms: impl IntoIterator<Item = (Monomial, impl fmt::Display)>,
) -> fmt::Result {
    let mut layout = OneLine::default();
    let mut text = String::new();
    for (monomial, coefficient) in terms {
        layout.term(&mut text, &coefficient.to_string(), monomial);
    }
    layout.end(&mut text);
    out.write_str(text.trim_end())
}

impl fmt::Display for Monomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_sum(f, [(*self, 1)])
    }
}

/// The text format, as in `b^2 - a^2 - a*c`.
impl<C: fmt::Display> fmt::Display for Form<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_sum(f, self.terms().iter().map(|term| (term.monomial, &term.coefficient)))
    }
}

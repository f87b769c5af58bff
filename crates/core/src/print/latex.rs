//! LaTeX. A sum that outgrows a line is broken into several.

use super::Layout;
use super::sum::Symbols;
use crate::Monomial;

const SYMBOLS: Symbols = Symbols { times: " ", power: ["^{", "}"] };

/// Source characters in a line. About half of them are markup, so this fits a page.
const WIDTH: usize = 100;

/// What stands around the lines.
pub(super) struct Markup {
    /// Before and after a sum of one line.
    single: [&'static str; 2],
    /// Before the first of several lines, between two, and after the last.
    several: [&'static str; 3],
}

/// For math mode. It is one box, which no page break can enter.
pub(super) const ALIGNED: Markup = Markup {
    single: ["", "\n"],
    several: ["\\begin{aligned}\n& ", " \\\\\n&", "\n\\end{aligned}\n"],
};

/// For text mode. Each line is a formula of its own, so TeX never holds more than a page.
pub(super) const PAGES: Markup = Markup {
    single: ["\\begin{flushleft}\n$", "$\n\\end{flushleft}\n"],
    several: ["\\begin{flushleft}\n$", "$ \\\\\n${}", "$\n\\end{flushleft}\n"],
};

pub(super) struct Latex {
    markup: &'static Markup,
    line: String,
    wrapped: bool,
}

impl Latex {
    pub(super) fn new(markup: &'static Markup) -> Self {
        Self { markup, line: String::new(), wrapped: false }
    }
}

impl Layout for Latex {
    fn term(&mut self, out: &mut String, coefficient: &str, monomial: Monomial) {
        let before = self.line.len();
        SYMBOLS.push(&mut self.line, before == 0, coefficient, monomial);
        if before > 0 && self.line.len() > WIDTH {
            let [open, between, _] = self.markup.several;
            out.extend([
                if self.wrapped { "" } else { open },
                self.line.drain(..before).as_str(),
                between,
            ]);
            self.wrapped = true;
        }
    }

    fn end(&mut self, out: &mut String) {
        let Markup { single: [open, close], several: [_, _, last] } = *self.markup;
        match self.line.as_str() {
            line if self.wrapped => out.extend([line, last]),
            "" => out.extend([open, "0", close]),
            line => out.extend([open, line, close]),
        }
    }
}

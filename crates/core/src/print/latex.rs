//! LaTeX for math mode. A sum that outgrows a line moves into `aligned`.

use super::Layout;
use super::sum::Notation;
use crate::Monomial;

const NOTATION: Notation = Notation { times: " ", power: ["^{", "}"] };

/// Source characters in a line. About half of them are markup, so this fits a page.
const WIDTH: usize = 100;

#[derive(Default)]
pub(super) struct Latex {
    line: String,
    wrapped: bool,
}

impl Layout for Latex {
    fn term(&mut self, out: &mut String, coefficient: &str, monomial: Monomial) {
        let before = self.line.len();
        NOTATION.push(&mut self.line, before == 0, coefficient, monomial);
        if before > 0 && self.line.len() > WIDTH {
            out.push_str(if self.wrapped { "&" } else { "\\begin{aligned}\n& " });
            out.push_str(self.line.drain(..before).as_str());
            out.push_str(" \\\\\n");
            self.wrapped = true;
        }
    }

    fn end(&mut self, out: &mut String) {
        if self.wrapped {
            out.extend(["&", &self.line, "\n\\end{aligned}\n"]);
        } else {
            out.extend([if self.line.is_empty() { "0" } else { &self.line }, "\n"]);
        }
    }
}

//! The term list: a line `coefficient i j k` for each term.

use super::{Layout, push_number};
use crate::Monomial;

pub(super) struct TermList;

impl Layout for TermList {
    fn term(&mut self, out: &mut String, coefficient: &str, monomial: Monomial) {
        out.push_str(coefficient);
        for exponent in monomial.exponents() {
            out.push(' ');
            push_number(out, exponent);
        }
        out.push('\n');
    }

    fn end(&mut self, _: &mut String) {}
}

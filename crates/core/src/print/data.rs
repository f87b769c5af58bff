//! The two formats for programs. Both hold digits only, so nothing needs escaping.

use super::{FORMAT_VERSION, Layout, push_number};
use crate::{Labelling, Monomial, Relation};

pub(super) struct Terms;

impl Layout for Terms {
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

pub(super) struct Json {
    separator: &'static str,
}

impl Json {
    pub(super) fn begin(out: &mut String, Relation { ratio, labelling }: Relation) -> Self {
        let (p, q, degree) = (ratio.p(), ratio.q(), ratio.degree());
        *out += &format!(r#"{{"format_version":{FORMAT_VERSION},"p":{p},"q":{q},"#);
        if labelling != Labelling::STANDARD {
            *out += &format!(r#""angles":"{labelling}","#);
        }
        *out += &format!(r#""degree":{degree},"terms":["#);
        Self { separator: "" }
    }
}

impl Layout for Json {
    fn term(&mut self, out: &mut String, coefficient: &str, monomial: Monomial) {
        out.extend([self.separator, r#"{"coefficient":""#, coefficient]);
        for (key, exponent) in
            [r#"","a":"#, r#","b":"#, r#","c":"#].iter().zip(monomial.exponents())
        {
            out.push_str(key);
            push_number(out, exponent);
        }
        out.push('}');
        self.separator = ",";
    }

    fn end(&mut self, out: &mut String) {
        out.push_str("]}\n");
    }
}

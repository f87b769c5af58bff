//! How the answer spells a triangle, and what was sought of it.

use rug::float::Constant;
use rug::ops::Pow;
use rug::{Float, Integer, Rational};

use super::Sought;
use crate::checks::answers::asker::Wanted;
use crate::checks::answers::{by_side, json_list};
use crate::oracle::answers::expression::Expression;
use crate::oracle::answers::figure::Figure;
use crate::oracle::answers::law::SIDES;
use crate::oracle::answers::numbers::{Exact, decimal, is_huge, is_zero, recognise};

pub(super) struct Wording<'a> {
    pub(super) digits: u32,
    pub(super) bits: u32,
    pub(super) printed: &'a str,
    pub(super) sought: Vec<Sought<'a>>,
    /// Whether the question is so simple that a rounded side must be called irrational.
    pub(super) proves_irrational: bool,
}

/// A number as the answer has it.
struct Spelt {
    value: String,
    is_exact: bool,
    closed: Option<String>,
}

impl Spelt {
    fn line(&self, name: impl std::fmt::Display, unit: &str, proves_irrational: bool) -> String {
        let remark = match (self.is_exact, proves_irrational || self.closed.is_some()) {
            (true, _) => "",
            (_, true) => " (irrational, rounded)",
            _ => " (⟨irrational, |⟩rounded)",
        };
        format!("{name} = {}{unit}{remark}", self.value)
    }
}

/// The unit of a quantity, and a value of it in that unit.
pub(super) fn in_its_unit(quantity: &Expression, value: Float) -> (&'static str, Float) {
    match quantity.is_angle() {
        true => ("°", Float::with_val(value.prec(), Constant::Pi).recip() * value * 180u32),
        false => ("", value),
    }
}

impl Wording<'_> {
    /// The lines of one triangle, and its fields.
    pub(super) fn of(&self, figure: &Figure) -> (String, String) {
        let sides = figure.sides.each_ref().map(|side| self.spelt(side));
        let named = || SIDES.into_iter().zip(&sides);
        let mut lines =
            Vec::from_iter(named().map(|(name, side)| side.line(name, "", self.proves_irrational)));
        let mut fields = format!(
            r#"{},"exact":{}"#,
            by_side(&sides.each_ref().map(|side| &side.value)),
            sides.iter().all(|side| side.is_exact)
        );
        let surds =
            Vec::from_iter(named().filter_map(|(name, side)| Some((name, side.closed.as_ref()?))));
        lines.extend(surds.iter().map(|(name, surd)| format!("exactly, {name} is {surd}")));
        if !surds.is_empty() {
            let each = surds.iter().map(|(name, surd)| format!(r#""{name}":"{surd}""#));
            fields += &format!(r#","closed":{{{}}}"#, itertools::join(each, ","));
        }
        let (more, objects): (Vec<String>, Vec<String>) =
            self.sought.iter().map(|sought| self.found(sought, figure)).unzip();
        if !objects.is_empty() {
            fields += &format!(r#","found":{}"#, json_list(objects));
        }
        ([lines, more].concat().join("\n"), fields)
    }

    fn found(&self, (name, quantity): &Sought, figure: &Figure) -> (String, String) {
        let (unit, value) = in_its_unit(quantity, quantity.value(figure));
        if is_huge(&value) {
            return (
                undefined(name),
                format!(r#"{{"expression":"{name}","value":null,"exact":false}}"#),
            );
        }
        let spelt = self.spelt(&value);
        let mut line = spelt.line(name, unit, quantity.is_angle());
        line += &self.in_decimals(unit, &value);
        let mut fields = format!(
            r#""expression":"{name}","value":"{}","exact":{}"#,
            spelt.value, spelt.is_exact
        );
        if let Some(surd) = spelt.closed {
            line += &format!("\nexactly, {name} is {surd}");
            fields += &format!(r#","closed":"{surd}""#);
        }
        (line, format!("{{{fields}}}"))
    }

    /// What follows an angle that is a proper fraction.
    pub(super) fn in_decimals(&self, unit: &str, x: &Float) -> String {
        let Some(Exact::Rational(fraction)) = self.exact(x).filter(|_| unit == "°") else {
            return String::new();
        };
        let shifted = |places: u32| fraction.clone().abs() * Integer::from(10).pow(places);
        match (0..fraction.denom().significant_bits()).find(|&places| shifted(places).is_integer())
        {
            Some(0) => String::new(),
            Some(places) => format!(" = {}°", decimal(x, shifted(places).to_string().len() as u32)),
            None => format!(" = {}° (rounded)", decimal(x, self.digits)),
        }
    }

    fn spelt(&self, x: &Float) -> Spelt {
        let rounded = |closed| Spelt { value: decimal(x, self.digits), is_exact: false, closed };
        match self.exact(x) {
            Some(Exact::Rational(fraction)) => {
                Spelt { value: fraction.to_string(), is_exact: true, closed: None }
            }
            Some(Exact::Quadratic(surd)) => rounded(Some(surd)),
            None => rounded(None),
        }
    }

    /// A fraction or a surd may be too long to be recognised. It is then taken from the answer, if it has this value.
    pub(super) fn exact(&self, x: &Float) -> Option<Exact> {
        let claimed = |word: &str| {
            let exact = match word.matches("sqrt").count() {
                0 => Exact::Rational(word.parse::<Rational>().ok()?),
                1 => Exact::Quadratic(word.into()),
                _ => return None,
            };
            is_zero(&(Expression::read(word).ok()?.constant(self.bits).re - x)).then_some(exact)
        };
        recognise(x).or_else(|| self.printed.split([' ', '\n', '"', ',']).find_map(claimed))
    }
}

pub(super) fn undefined(name: &str) -> String {
    format!("{name} is not defined⟨*⟩")
}

pub(super) fn no_list(triangles: &str, reason: &str, range: &str) -> Wanted {
    let fields = vec![
        format!(r#""triangles":"{triangles}","reason":"{reason}","range":{range}"#),
        r#""solutions":[]"#.into(),
    ];
    Wanted { lines: vec![reason.into()], fields, ..Wanted::default() }
}

//! `pqtri angles`: every relation, in order.

use fastrand::Rng;
use itertools::Itertools;
use pqtri_answers::internal::{Question, Style};

use super::asker::{STYLES, Wanted};
use super::{Asker, equation_of, json_list, relations_with, triangle};
use crate::Outcome;
use crate::case::Case;
use crate::oracle::answers::expression::links;
use crate::oracle::answers::law::{Known, Law};
use crate::oracle::answers::numbers::precision;
use crate::oracle::answers::search::relations_of;
use crate::oracle::answers::sparse::Sparse;
use crate::subject::Subject;

pub(super) const MIXED_DEGREES: &str = "note: the terms differ in degree⟨*⟩";

/// An equation, as the second route has it.
pub(super) struct Cleared {
    /// What each link sets to zero.
    pub(super) numerators: Vec<Sparse>,
    pub(super) divisors: Vec<Sparse>,
}

impl Cleared {
    /// A case is a chain of polynomials. One with quotients goes on, after semicolons, with
    /// its numerator and its divisors. It gives the part that is typed, too.
    pub(super) fn of(case: &str) -> Outcome<(&str, Self)> {
        let polynomials = |text: &str| {
            links(text)?.iter().map(|link| link.polynomial()).collect::<Outcome<Vec<_>>>()
        };
        let parts = Vec::from_iter(case.split("; "));
        let numerators = polynomials(parts.get(1).unwrap_or(&parts[0]))?;
        let divisors =
            parts.iter().skip(2).map(|text| polynomials(text)).collect::<Outcome<Vec<_>>>()?;
        Ok((parts[0], Self { numerators, divisors: divisors.concat() }))
    }

    pub(super) fn has_mixed_degrees(&self) -> bool {
        self.numerators
            .iter()
            .any(|g| !g.terms().map(|(exponents, _)| exponents.iter().sum::<u32>()).all_equal())
    }

    /// The lines `read as:` on stderr.
    pub(super) fn notes(&self) -> Vec<String> {
        let note = |numerator: &Sparse| match numerator.to_string() {
            text if text.len() <= 160 => format!("read as: {text} = 0"),
            text => format!(
                "read as: {}… ({} terms, degree {}) = 0",
                &text[..80],
                numerator.terms().len(),
                numerator.degree()
            ),
        };
        self.numerators.iter().map(note).collect()
    }
}

/// An equation, and whether no other curve of triangles satisfies it.
#[rustfmt::skip]
pub(crate) const CASES: &[(&str, Option<bool>)] = &[
    // Several relations of each sort, in their order.
    ("a^2(b^2+c^2-a^2) = b^2(a^2+c^2-b^2)", Some(true)),
    ("(a-b)(b-c)(c-a)(a^2-b^2-bc)(c^2-a^2-ab)(b^2-a^2-ac)", Some(true)),
    ("(a^2+b^2-c^2)(b^2+c^2-a^2+bc)(a^2+c^2-b^2-ac)(a^2+bc-c^2)", Some(true)),
    ("(a^2-b^2-bc)^2(a^2-b^2+bc)(a^4+b^4+c^4-2a^2c^2-2b^2c^2)", Some(true)),
    ("(a^2+b^2-c^2)^4 - 5a^2b^2(a^2+b^2-c^2)^2 + 5a^4b^4", Some(true)),
    // Factors that no ordinary triangle has.
    ("abc(a+b+c)(a+b-c)(a^2+b^2)(b-c)", Some(true)),
    ("a^2+b^2+c^2", Some(true)), ("b+c-a", Some(true)), ("1 = 2", Some(true)),
    // A curve with no relation, a near miss, and what stays undecided.
    ("a+c = 2b", Some(false)), ("(b^2-ac)(a-c)", Some(false)), ("1000001a = 1000000b", Some(false)), ("c = 100a", Some(false)),
    ("a^2+b^2+c^2 = ab+bc+ca", None), ("(a+c-2b)^2(a-b)", None),
    // Identities, chains, and terms of several degrees.
    ("(a+b)^2 = a^2+2ab+b^2", Some(false)), ("a = a = b", Some(true)), ("a = b = c", Some(true)),
    ("(a-b)(b-c) = 0 = (a-b)(a^2+b^2-c^2)", Some(true)), ("(a+1)(a^2+b^2-c^2)", None), ("a^2+b^2 = 25", None),
    // A relation on which it is not defined.
    ("1/(a+b) + 1/(b+c) = 3/(a+b+c); a^2+c^2-b^2-ac; a+b; b+c; a+b+c", Some(true)),
    ("(a-b)(b-c)/(a-b); (a-b)(b-c); a-b", Some(true)),
    ("(a-c)(b-c)/(a+c-2b); (a-c)(b-c); a+c-2b", Some(true)),
    ("(a+c-2b)/(a-b); a+c-2b; a-b", Some(false)),
];

pub(crate) fn chosen(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let (case, complete) = CASES[index];
    explains(subject, case, complete)
}

pub(super) fn explains(subject: &Subject, case: &str, complete: Option<bool>) -> Outcome {
    let (typed, cleared) = Cleared::of(case)?;
    let is_identity = cleared.numerators.iter().all(Sparse::is_zero);
    let found = (!is_identity).then(|| relations_of(&cleared.numerators, &cleared.divisors));
    expect(&Asker::new(subject), typed, &cleared, found.as_deref(), complete, &STYLES)
}

/// The equation of a relation holds for exactly those with the same multiples whose φ has the same
/// order. And its integer triangle leads back to it.
pub(crate) fn inverse(case: &Case, rng: &mut Rng) -> Outcome {
    let mut laws = relations_with(case.ratio, &[15, 36], rng);
    rng.shuffle(&mut laws);
    laws.sort_by_key(|law| (law.p, law.order()));
    laws.dedup_by_key(|law| (law.p, law.order()));
    for (turn, law) in laws.iter().enumerate() {
        finds_conjugates(case.subject, law, STYLES[turn % 2])?;
        triangle::finds(case.subject, law)?;
    }
    Ok(())
}

pub(super) fn finds_conjugates(subject: &Subject, law: &Law, style: Style) -> Outcome {
    let f = equation_of(subject, law)?;
    let mut conjugates = Vec::from_iter(law.of_order(law.order()));
    conjugates.sort_by_key(|other| !other.is_ratio());
    let typed = f.to_string();
    let cleared = Cleared { numerators: vec![f], divisors: Vec::new() };
    expect(&Asker::unlimited(subject), &typed, &cleared, Some(&conjugates), Some(true), &[style])
}

fn expect(
    asker: &Asker,
    equation: &str,
    cleared: &Cleared,
    found: Option<&[Law]>,
    complete: Option<bool>,
    styles: &[Style],
) -> Outcome {
    let Cleared { numerators, divisors } = cleared;
    let equilateral = Known::read("1:1:1")?.usual_sides(precision(0, 0));
    let is_true_of_equilateral = found.is_some_and(<[Law]>::is_empty)
        && numerators.iter().all(|g| g.vanishes_at(&equilateral))
        && !divisors.iter().any(|g| g.vanishes_at(&equilateral));
    let chief = numerators.iter().find(|numerator| !numerator.is_zero()).unwrap_or(&numerators[0]);
    let wanted = Explanation {
        found,
        complete,
        has_mixed_degrees: cleared.has_mixed_degrees(),
        is_true_of_equilateral,
    }
    .wanted(cleared.notes(), &chief.to_string());
    asker.expect_in(styles, |style| Question::Angles { equation, style }, &wanted)
}

/// What the second route finds of an equation.
pub(super) struct Explanation<'a> {
    /// An identity has no list of relations.
    pub(super) found: Option<&'a [Law]>,
    pub(super) complete: Option<bool>,
    pub(super) has_mixed_degrees: bool,
    pub(super) is_true_of_equilateral: bool,
}

impl Explanation<'_> {
    pub(super) fn wanted(&self, mut notes: Vec<String>, read_as: &str) -> Wanted {
        let Self { found, complete, has_mixed_degrees, .. } = *self;
        let relations = found.unwrap_or_default();
        let names_equilateral = self.is_true_of_equilateral && found.is_some_and(<[Law]>::is_empty);
        let mut lines = Vec::from_iter(relations.iter().map(Law::to_string));
        lines.extend(
            relations
                .is_empty()
                .then(|| if found.is_some() { "none: ⟨*⟩" } else { "every triangle⟨*⟩" }.into()),
        );
        lines.extend(found.map(|_| {
            String::from(match complete {
                Some(true) if relations.is_empty() => "no curve⟨*⟩",
                Some(true) => "no other curve⟨*⟩",
                Some(false) => "it holds on a curve⟨*⟩",
                None if has_mixed_degrees => "the terms differ in degree⟨*⟩",
                None => "whether⟨*⟩",
            })
        }));
        notes.extend(has_mixed_degrees.then(|| MIXED_DEGREES.into()));
        notes.extend(
            names_equilateral.then(|| "note: the equilateral triangle satisfies it".into()),
        );
        let mut fields = vec![
            format!(r#""relations":{}"#, json_list(relations.iter().map(Law::json))),
            format!(
                r#""complete":{}"#,
                complete.map_or("null".into(), |complete| complete.to_string())
            ),
        ];
        let flags = [
            (found.is_none(), r#""identity":true"#),
            (names_equilateral, r#""equilateral":true"#),
            (has_mixed_degrees, r#""homogeneous":false"#),
        ];
        fields.extend(
            flags.into_iter().filter(|(applies, _)| *applies).map(|(_, field)| field.into()),
        );
        fields.push(format!(r#""read_as":"{read_as}""#));
        Wanted { is_yes: found.is_none() || !relations.is_empty(), lines, notes, fields }
    }
}

//! The words and the fields of `pqtri check`, from the verdict on each link.

use rug::Rational;
use serde_json::Value;

use super::angles::MIXED_DEGREES;
use super::asker::Wanted;
use super::{by_side, integer_route, json_list};
use crate::Outcome;
use crate::oracle::answers::expression::Expression;
use crate::oracle::answers::figure::Lengths;
use crate::oracle::answers::law::{Known, Law, sine};
use crate::oracle::answers::numbers::{is_zero, precision};
use crate::oracle::answers::triples::IntegerSides;

/// What is said of one link. The lowest rank speaks for a chain.
pub(super) struct LinkVerdict {
    pub(super) rank: u8,
    pub(super) sentence: String,
    pub(super) fields: String,
}

const FALSE: u8 = 0;

/// For a false equation: the same ratio between other angles if it is true of that, and all relations of which it is true.
pub(super) type Hints = (Option<Law>, Vec<Law>);

impl LinkVerdict {
    pub(super) fn is_true(known: &Known) -> Self {
        Self {
            rank: 2,
            sentence: format!("true: it holds on every triangle with {known}"),
            fields: r#""verdict":"true""#.into(),
        }
    }

    fn is_false(known: &Known, sides: &[String; 3], more_fields: &str) -> Self {
        Self {
            rank: FALSE,
            sentence: format!(
                "false: it fails on (a, b, c) = ({}), which has {known}",
                sides.join(", ")
            ),
            fields: format!(
                r#""verdict":"false","counterexample":{{{}}}{more_fields}"#,
                by_side(sides)
            ),
        }
    }

    /// The whole answer. `notes` say how the equation was read.
    pub(super) fn wanted(
        verdicts: &[Self],
        read_as: &[String],
        mut notes: Vec<String>,
        has_mixed_degrees: bool,
        hints: impl FnOnce() -> Hints,
    ) -> Wanted {
        notes.extend(has_mixed_degrees.then(|| MIXED_DEGREES.into()));
        let chief = (0..verdicts.len()).min_by_key(|&link| verdicts[link].rank).unwrap_or(0);
        let mut wanted = Wanted {
            is_yes: verdicts[chief].rank != FALSE,
            lines: vec![verdicts[chief].sentence.clone()],
            notes,
            fields: vec![verdicts[chief].fields.clone()],
        };
        let is_chain = verdicts.len() > 1;
        for (number, verdict) in (1..).zip(verdicts).filter(|_| is_chain) {
            wanted.lines.push(format!("link {number}, {}", verdict.sentence));
        }
        if !wanted.is_yes {
            add_hints(&mut wanted, hints());
        }
        wanted.fields.extend(has_mixed_degrees.then(|| r#""homogeneous":false"#.into()));
        wanted.fields.push(format!(r#""read_as":"{}""#, read_as[chief]));
        let links = verdicts
            .iter()
            .zip(read_as)
            .map(|(verdict, g)| format!(r#"{{{},"read_as":"{g}"}}"#, verdict.fields));
        wanted.fields.extend(is_chain.then(|| format!(r#""links":{}"#, json_list(links))));
        wanted
    }
}

fn add_hints(wanted: &mut Wanted, (relabelled, true_of): Hints) {
    let named = itertools::join(true_of.iter().take(4), ", and of ");
    wanted.lines.extend(match (&relabelled, true_of.len()) {
        (Some(other), _) => Some(format!("hint: with the sides relabelled it is true, of {other}")),
        (_, 0) => None,
        (_, ..=4) => Some(format!("hint: it is true of {named}")),
        _ => Some(format!("hint: it is true of {named}, and of more⟨*⟩")),
    });
    let holds_for =
        relabelled.map_or("null".into(), |other| format!("{{{}}}", other.ratio_fields()));
    wanted.fields.push(format!(
        r#""holds_for":{holds_for},"true_of":{}"#,
        json_list(true_of.iter().map(Law::json))
    ));
}

/// The verdict on a false link. In integers, its counterexample is the first triangle on which it `fails_exactly`.
pub(super) fn refutation(
    known: &Known,
    fails_exactly: impl Fn(&IntegerSides) -> bool,
    fails: impl Fn(&Lengths) -> bool,
    witness: impl FnOnce() -> Outcome<Value>,
) -> Outcome<LinkVerdict> {
    if let Known::Curve(law) = known
        && integer_route::has_any(law)
    {
        let mut triangles = [1, 10].into_iter().flat_map(|count| integer_route::first(law, count));
        let sides =
            triangles.find(fails_exactly).ok_or("the second route finds no counterexample")?;
        return Ok(LinkVerdict::is_false(known, &sides.map(|side| side.to_string()), ""));
    }
    let (sides, more_fields) = sine_triangle(known, &witness()?, fails)?;
    Ok(LinkVerdict::is_false(known, &sides, &more_fields))
}

/// A triangle of sines is one among many, so it is taken from the answer, and tested. This gives its
/// sides, and the field of its angles.
fn sine_triangle(
    known: &Known,
    witness: &Value,
    fails: impl Fn(&Lengths) -> bool,
) -> Outcome<([String; 3], String)> {
    let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
    let sides = ["a", "b", "c"].map(|side| text(&witness["counterexample"][side]));
    let degrees: [Rational; 3] = [0, 1, 2]
        .map(|angle| text(&witness["counterexample_degrees"][angle]).parse().unwrap_or_default());
    ensure!(known.has(&degrees), "the angles {degrees:?} do not have {known}");
    let bits = precision(0, 0);
    let [a, b, c] =
        sides.each_ref().map(|side| Expression::read(side).map(|value| value.constant(bits).re));
    let lengths = [a?, b?, c?];
    let sizes = [0, 1, 2].map(|side| lengths[side].clone() / sine(&degrees[side], bits));
    let is_similar = sizes.iter().all(|size| *size > 0 && is_zero(&(size.clone() - &sizes[0])));
    ensure!(is_similar && fails(&lengths), "{sides:?} is no counterexample");
    Ok((
        sides,
        format!(
            r#","counterexample_degrees":{}"#,
            json_list(degrees.map(|angle| format!(r#""{angle}""#)))
        ),
    ))
}

//! `pqtri solve`: every triangle that fits with each of its digits, or the ranges, or why there is none.

use fastrand::Rng;
use pqtri_answers::internal::{Extent, Question, Style};
use rug::float::Constant;
use rug::{Float, Integer, Rational};

use super::asker::{STYLES, Wanted};
use super::integers::listed;
use super::{Asker, by_side, json_list, namings, relations_with, typed, words};
use crate::Outcome;
use crate::oracle::answers::expression::{Expression, links};
use crate::oracle::answers::law::{ANGLES, Known, Law, SIDES, sine};
use crate::oracle::answers::numbers::{Exact, decimal, is_zero, precision, recognise, spelt};
use crate::oracle::answers::solutions::{Lengths, Path, SideCondition, triangles};
use crate::oracle::labels::moved;
use crate::run::case::Case;
use crate::subject::Subject;

/// The angles with the conditions, and a number of digits.
#[rustfmt::skip]
pub(crate) const CASES: &[(&str, u32)] = &[
    // Two rational sides and a ratio: each pair, rational, quadratic or neither, and past the search for a surd.
    ("1:3 a=27 b=48", 20), ("C=3A a=27 b=35", 20), ("A=3B a=48/7 c=5", 20), ("1:2 a=1 c=1", 20), ("1:3 c=1 a=1", 300), ("A=2C a=1 b=1", 1),
    ("2:5 b=3 c=2", 30), ("55:47 a=11 b=10", 20), ("1:120 a=1 c=7", 60), ("1:1 a=2 c=3", 20), ("1:2 a=1 c=1e-12", 8), ("3:4 a=1e9 b=1e9+1", 25),
    ("1:3 a=1 b=5", 20), ("1:3 a=2 b=2", 20), ("3:2 a=2 b=2", 20), ("2:3 a=2 c=5", 20), ("B=2C a=9 b=2", 20), ("1:1 a=2 b=3", 20), ("B=C b=2 c=2", 20),
    // A line: two roots, a double root, a root that bisection falls on, and roots that only lie on the curve.
    ("A=30 a=5 b=8", 20), ("A=30 a=4 b=8", 20), ("A=30 a=3 b=8", 20), ("A=60 a=7 b=8", 20), ("C=90 a=3 b=4", 20), ("C=135 a=1 b=2", 40), ("C=45 a=1 b=2", 200),
    ("A=2B a=b+2 c=b+1", 20), ("A=2B a=b+1 c=b-1", 6), ("3A+2B=180 a=4 c=8", 20), ("6A-B=360 a=64 b=66", 20), ("1:6 a+c=77 b=66", 12), ("C=90 c=5 a+b=7", 20),
    ("C=120 a+b+c=15 c=7", 20), ("B=60 b=1 a+c=2", 20), ("C=90 a=1e-20 c=1e20", 45), ("C=90 a=1/1000 b=1/3000", 5), ("7C=180 a=2 b=3", 20), ("C=90 c=1 a+b=1", 20),
    ("C=90 a+b=c a=1", 20), ("5A-3B=90 a+2b=7 c=1", 20),
    // Square roots in the conditions, whose conjugates bring roots of their own.
    ("B=2A a=3 b=2sqrt(6)", 20), ("C=45 a=1 b=sqrt(2)", 20), ("C=90 a=sqrt(2) b=sqrt(3)", 20), ("A=30 a=sqrt(2) b=2", 20), ("C=60 a=1+sqrt(3) b=2", 20),
    ("A=45 a=sqrt(2) b=2", 20), ("1:3 a=1 b=sqrt(2)+sqrt(1/3)", 20), ("C=90 sqrt(3)a=b c=2", 20),
    // Nothing fixes the size.
    ("A=2C a+c=2b", 20), ("C-A=90 a+c=2b", 20), ("C=120 a+c=2b", 20), ("C=90 5a+5b=7c", 20), ("2:3 b=c", 20), ("C=90 a=c", 20), ("C=90 4a=3b 5b=4c", 20),
    // More conditions than it takes.
    ("C=90 a=3 b=4 c=5", 20), ("C=90 a=3 b=4 c=6", 20), ("C=90 a=3 b=4 a+b=7", 20), ("C=90 a+b=1 a+b=2", 20), ("C=45 a=1 b=sqrt(2) c=1", 20),
    ("C=135 a=1 b=sqrt(2) c=1", 20), ("1:6 a=64 b=66 c=13", 20), ("1:2 a=1 b=1 c=2", 20),
    // Shapes, also from two relations.
    ("2:3:7", 8), ("1:1:1", 20), ("1:2:3 c=4", 20), ("1:2:4 a=1", 150), ("1:2:2 a+b+c=1", 20), ("1:1:2 c=sqrt(2)", 20), ("3:4:5 b-a=1", 20), ("1:2:3 a-b=1", 20),
    ("1:2:3 a=1 c=2", 20), ("1:2:3 a=1 b=sqrt(3)", 20), ("1:2:3 a=1 b=2", 20), ("1:1:4 a-b=1", 20), ("1:2:2 b=c", 20), ("1:5:6 c=sqrt(5)", 20),
    ("A=2B C=90 c=2", 20), ("A=30 B=2A", 20), ("A=100 B=90", 20), ("C=90 C=60", 20), ("C=90 A+B=90 a=3 b=4", 20), ("1:2:3 C=90 a=1", 20), ("1:2:3 C=60", 20),
    // Too few conditions.
    ("1:2", 20), ("2:3 a=1", 20), ("C=3A c=2", 20), ("B=2C a=sqrt(2)", 20), ("1:1 c=1", 20), ("C=90", 20), ("A=30 a=1", 20), ("C-A=90 b=2", 20),
    ("7A=180 c=3", 20), ("C=60 a+b+c=3", 20), ("C=90 a-b=1", 20), ("1:2 c-b=1", 20), ("C=90 a-c=1", 20),
];

pub(crate) fn chosen(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let (case, digits) = CASES[index];
    let all = words(case);
    expect(Asker::new(subject), (Known::read(&all[0])?, &all[0]), &all[1..], digits, &STYLES)
}

/// A rational third side comes back exactly. Between two such triangles lies one that is rounded, as a rule.
pub(crate) fn third_sides(case: &Case, rng: &mut Rng) -> Outcome {
    let [first, second] = &listed(case, Extent::Count(2))?[..] else {
        return Err("the list is short".into());
    };
    let between = [0, 1, 2].map(|side| first[side].clone() + &second[side]);
    let namings = namings(case, rng);
    // The rounded side is the costly one, so it is asked for in one labelling.
    let questions = namings
        .iter()
        .map(|named| (named, first))
        .chain([(&namings[rng.usize(..namings.len())], &between)]);
    for (turn, (&named, sides)) in (case.ratio.p() as usize..).zip(questions) {
        let sides = moved(sides.clone(), named.labelling);
        let unknown = rng.usize(..3);
        let given = (0..3)
            .filter(|&side| side != unknown)
            .map(|side| format!("{}={}", SIDES[side], sides[side]));
        let angles = (Known::Curve(Law::of_ratio(named)), &typed(named)[..]);
        expect(
            Asker::unlimited(case.subject),
            angles,
            &Vec::from_iter(given),
            12,
            &STYLES[turn % 2..][..1],
        )?;
    }
    Ok(())
}

/// A random line that passes close by a triangle with the relation.
pub(crate) fn on_lines(case: &Case, rng: &mut Rng) -> Outcome {
    let laws = relations_with(case.ratio, &[30, 45, 36], rng);
    for turn in 0..6 {
        let law = &laws[rng.usize(..laws.len())];
        let [a, b, c] =
            law.angles_at((rng.u32(200..800), 1009)).map(|degrees| sine(&degrees, 64).to_f64());
        let [v, w] = [(); 2].map(|()| rng.i32(1..4) * if rng.bool() { 1 } else { -1 });
        let constant = ((f64::from(v) * b + f64::from(w) * c) / a * 1e9).round() + 0.5;
        let conditions = words(&format!("a=1 {v}b{w:+}c={constant}/1000000000"));
        let angles = (Known::Curve(law.clone()), &law.typed()[..]);
        expect(Asker::unlimited(case.subject), angles, &conditions, 50, &STYLES[turn % 2..][..1])?;
    }
    Ok(())
}

fn expect(
    asker: Asker,
    (known, relation): (Known, &str),
    conditions: &[String],
    digits: u32,
    styles: &[Style],
) -> Outcome {
    let bits = precision(digits, conditions.concat().len());
    let mut known = Some(known);
    let mut on_sides = Vec::new();
    for condition in conditions {
        match condition.contains(ANGLES) {
            true => {
                known =
                    known.zip(Some(Law::read(condition)?)).and_then(|(known, law)| known.and(&law))
            }
            false => on_sides.push(SideCondition::of(&links(condition)?[0], bits)),
        }
    }
    let asker = asker.digits(digits)?;
    let question = |style| Question::Solve { relation, conditions, find: &[], style };
    let first = asker.printed(question(styles[0]))?;
    let wanted = match &known {
        Some(known) => answer(known, on_sides, &Wording { digits, bits, printed: &first.0 })?,
        None => no_triangle(),
    };
    wanted.is_in(question(styles[0]), styles[0], first)?;
    asker.expect_in(&styles[1..], question, &wanted)
}

fn answer(known: &Known, mut all: Vec<SideCondition>, wording: &Wording) -> Outcome<Wanted> {
    let given_size = all.iter().find(|condition| !is_zero(&condition.constant)).cloned();
    let is_free = given_size.is_none();
    let size = given_size.unwrap_or(SideCondition::of(&links("a=1")?[0], wording.bits));
    all.extend(is_free.then(|| size.clone()));
    let found = triangles(known, &size, &all);
    let needed = match known {
        Known::Curve(law) => {
            let path = Path::new(law, wording.bits);
            if found.as_ref().is_none_or(Vec::is_empty)
                && let Some(refusal) = two_sides(law, &path, &all).filter(|_| !is_free)
            {
                return Ok(refusal);
            }
            if found.is_none() {
                return Ok(ranges(law, &path, &size, is_free));
            }
            2
        }
        Known::Shape(_) => 1,
    };
    let found = found
        .unwrap_or_default()
        .into_iter()
        .map(|sides| if is_free { in_integers(sides) } else { sides });
    let (blocks, objects): (Vec<String>, Vec<String>) =
        found.map(|sides| wording.of(&sides)).unzip();
    let mut wanted = Wanted { is_yes: true, ..Wanted::default() };
    match &objects[..] {
        [] => {
            let cause =
                if all.len() > needed { "the conditions are more" } else { "no ordinary triangle" };
            let reason =
                format!("no such triangle: ⟨{cause}|the conditions on the sides contradict⟩⟨*⟩");
            return Ok(no_list("none", &reason, "null"));
        }
        [only] => wanted.fields.push(only.clone()),
        _ => wanted.lines.push(format!("{} triangles fit\n", objects.len())),
    }
    wanted.lines.push(blocks.join("\n\n"));
    wanted.fields.push(format!(
        r#""solutions":{}"#,
        json_list(objects.iter().map(|fields| format!("{{{fields}}}")))
    ));
    for (applies, line, field) in [
        (is_free, "nothing fixes the size⟨*⟩", r#""scale":"free""#),
        (all.len() > needed, "the conditions are more⟨*⟩", r#""overdetermined":true"#),
    ] {
        wanted.lines.extend(applies.then(|| line.into()));
        wanted.fields.extend(applies.then(|| field.into()));
    }
    Ok(wanted)
}

fn as_rational(x: &Float) -> Option<Rational> {
    match recognise(x)? {
        Exact::Rational(fraction) => Some(fraction),
        Exact::Quadratic(_) => None,
    }
}

/// The least multiple in integers, if there is one.
fn in_integers(sides: Lengths) -> Lengths {
    let multiple = sides.iter().try_fold(Integer::from(1), |multiple, side| {
        Some(multiple.lcm(as_rational(side)?.denom()))
    });
    sides.map(|side| side * multiple.as_ref().unwrap_or(Integer::ONE))
}

struct Wording<'a> {
    digits: u32,
    bits: u32,
    printed: &'a str,
}

impl Wording<'_> {
    /// The lines of one triangle, and its fields.
    fn of(&self, sides: &Lengths) -> (String, String) {
        let exact =
            sides.each_ref().map(|side| recognise(side).or_else(|| self.claimed_surd(side)));
        let mut lines = Vec::new();
        let values = [0, 1, 2].map(|side| {
            let (value, remark) = match &exact[side] {
                Some(Exact::Rational(fraction)) => (fraction.to_string(), ""),
                _ => (decimal(&sides[side], self.digits), " (irrational, rounded)"),
            };
            lines.push(format!("{} = {value}{remark}", SIDES[side]));
            value
        });
        let mut closed = Vec::new();
        for (side, exact) in SIDES.into_iter().zip(&exact) {
            if let Some(Exact::Quadratic(surd)) = exact {
                lines.push(format!("exactly, {side} is {surd}"));
                closed.push(format!(r#""{side}":"{surd}""#));
            }
        }
        let is_rational = exact.iter().all(|exact| matches!(exact, Some(Exact::Rational(_))));
        let closed = if closed.is_empty() {
            String::new()
        } else {
            format!(r#","closed":{{{}}}"#, closed.join(","))
        };
        (lines.join("\n"), format!(r#"{},"exact":{is_rational}{closed}"#, by_side(&values)))
    }

    /// A surd with too long a period to be recognised, if the answer has one with this value.
    fn claimed_surd(&self, side: &Float) -> Option<Exact> {
        let has_the_value = |surd: &&str| {
            Expression::read(surd)
                .is_ok_and(|value| is_zero(&(value.constant(self.bits).re - side)))
        };
        let mut surds =
            self.printed.split([' ', '\n', '"']).filter(|word| word.matches("sqrt").count() == 1);
        surds.find(has_the_value).map(|surd| Exact::Quadratic(surd.into()))
    }
}

fn no_list(triangles: &str, reason: &str, range: &str) -> Wanted {
    let fields = vec![
        format!(r#""triangles":"{triangles}","reason":"{reason}","range":{range}"#),
        r#""solutions":[]"#.into(),
    ];
    Wanted { lines: vec![reason.into()], fields, ..Wanted::default() }
}

fn no_triangle() -> Wanted {
    no_list("none", "no such triangle: ⟨*⟩", "null")
}

/// Two rational sides that give no one triangle with a ratio are told what is possible.
fn two_sides(law: &Law, path: &Path, all: &[SideCondition]) -> Option<Wanted> {
    let [first, second] = all else { return None };
    let multiples = law.placed([law.p, law.q, law.p + law.q]);
    let mut given = [first, second].map(|condition| (condition.as_length(), condition));
    given.sort_by_key(|(length, _)| length.as_ref().map(|(side, _)| (multiples[*side], *side)));
    let [(Some((short, unit)), size), (Some((long, length)), _)] = given else { return None };
    let [unit, length] = [as_rational(&unit).filter(|_| law.is_ratio())?, as_rational(&length)?];
    let range = |side: usize| path.extremes(side, size, &path.ends).map(|end| spelt(&end));
    let side =
        if multiples[short] == multiples[long] && unit == length { 3 - short - long } else { long };
    let [low, high] = range(side);
    let name = SIDES[side];
    let (triangles, reason) = match side {
        _ if side != long => (
            "infinitely-many",
            format!("no single triangle: every {name} strictly between {low} and {high} gives one"),
        ),
        _ if low == high => (
            "none",
            format!("no such triangle: equal angles face equal sides, so {name} must be {low}"),
        ),
        _ => (
            "none",
            format!(
                "no such triangle: with this {}, {name} must lie strictly between {low} and {high}",
                SIDES[short]
            ),
        ),
    };
    Some(no_list(
        triangles,
        &reason,
        &format!(r#"{{"side":"{name}","low":"{low}","high":"{high}"}}"#),
    ))
}

/// The ranges where one stretch of the arc has a positive size.
fn ranges(law: &Law, path: &Path, size: &SideCondition, is_free: bool) -> Wanted {
    let [stretch] = &path.stretches(size)[..] else { return no_triangle() };
    let given = size.as_length().map(|(side, _)| side);
    let mut all = Vec::new();
    for (angle, name) in ANGLES.into_iter().enumerate() {
        let mut ends = stretch.each_ref().map(|beta| {
            path.angles(beta)[angle].clone() * 180u32 / Float::with_val(beta.prec(), Constant::Pi)
        });
        ends.sort_by(Float::total_cmp);
        let is_exact = *stretch == path.ends || is_zero(&(ends[0].clone() - &ends[1]));
        all.push((name.to_string(), "°", ends, is_exact));
    }
    for side in (0..3).filter(|&side| given != Some(side)) {
        let name = format!("{}{}", SIDES[side], if is_free { "/a" } else { "" });
        all.push((name, "", path.extremes(side, size, stretch), law.is_ratio() && given.is_some()));
    }
    let mut wanted = no_list("infinitely-many", "no single triangle: ⟨*⟩", "null");
    let mut objects = Vec::new();
    for (name, unit, ends, is_exact) in all {
        let [low, high] = ends.map(|end| match end {
            _ if end > 1e100 => "infinity".into(),
            _ if is_exact => spelt(&end),
            _ => decimal(&end, 6),
        });
        let values = if low == high {
            format!("= {low}{unit}")
        } else {
            format!("from {low}{unit} to {high}{unit}")
        };
        wanted.lines.push(format!("{name} {values}{}", if is_exact { "" } else { " (numeric)" }));
        objects.push(format!(
            r#"{{"name":"{name}","low":"{low}","high":"{high}","exact":{is_exact}}}"#
        ));
    }
    wanted.fields.insert(1, format!(r#""ranges":{}"#, json_list(objects)));
    wanted
}

//! Questions whose conditions are linear in the sides.

use fastrand::Rng;
use pqtri_answers::internal::Extent;

use super::Problem;
use crate::Outcome;
use crate::case::Case;
use crate::checks::answers::asker::STYLES;
use crate::checks::answers::integers::listed;
use crate::checks::answers::{Asker, namings, relations_with, typed, words};
use crate::oracle::answers::law::{Known, Law, SIDES, sine};
use crate::oracle::labels::moved;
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
    ("1:4 3a-2b+c=1", 20), ("C=90 6c-5a-5b=1", 6), ("1:2:4 a+b=c", 20),
    // Angles of a high order, and digits on both sides of the number from which a polynomial narrows them.
    ("100C=3687 a=3 b=4", 20), ("10A=274 a=5 c=2", 30), ("2A-4B=1 a=3 b=2", 20), ("1800A=54031 b=3 c=4", 20),
    ("1:4 a=1 c=2", 999), ("1:4 a=1 c=2", 1000), ("C=45 a=1 b=sqrt(3)", 1100), ("C=37 a=3 b=4", 1000), ("A=45 a=3 b=4", 1000),
];

pub(crate) fn chosen(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let (case, digits) = CASES[index];
    Problem::read(case, digits)?.expect(Asker::new(subject), &STYLES)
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
        let known = Known::Curve(Law::of_ratio(named));
        Problem {
            known,
            relation: typed(named),
            conditions: given.collect(),
            find: Vec::new(),
            digits: 12,
        }
        .expect(Asker::unlimited(case.subject), &STYLES[turn % 2..][..1])?;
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
        Problem {
            known: Known::Curve(law.clone()),
            relation: law.typed(),
            conditions,
            find: Vec::new(),
            digits: 50,
        }
        .expect(Asker::unlimited(case.subject), &STYLES[turn % 2..][..1])?;
    }
    Ok(())
}

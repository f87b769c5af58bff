//! For each search with a bound, a question whose answer lies at the very end of its range.
//!
//! A bound that is cut short changes no other answer. Whoever adds a bounded search adds a case here,
//! and a fault to `mutants/faults.toml` that only this case shows.

use fastrand::Rng;
use pqtri_answers::internal::{Extent, Question, Style};
use pqtri_answers::{ListFormat, Multiples};

use super::asker::about;
use super::{Asker, angles, claims, triangle, verdict, words};
use crate::Outcome;
use crate::oracle::answers::law::Law;
use crate::subject::Subject;

/// The search, and its case.
type Search = (&'static str, fn(&Subject) -> Outcome);

#[rustfmt::skip]
pub(crate) const CASES: &[Search] = &[
    // Each of 2, 6, 30 and 210 is the greatest number with its totient.
    ("the orders of φ, up to 2", |s| has_conjugates(s, [2, -3, 0], 180, 1)),
    ("the orders of φ, up to 6", |s| has_conjugates(s, [0, 0, 1], 60, 1)),
    ("the orders of φ, up to 30", |s| has_conjugates(s, [1, 0, 0], 12, 1)),
    ("the orders of φ, up to 30, for two angles", |s| has_conjugates(s, [2, -1, 0], 12, 1)),
    ("the orders of φ, up to 210", |s| has_conjugates(s, [0, 1, 0], 12, 7)),
    ("the values of φ, to both ends", |s| has_conjugates(s, [1, -1, 0], 360, 7)),
    // The divisor and the half angles keep the other kernel from deciding these four.
    ("the grid for a change of sign, to its last step", |s| angles::explains(s, "(c-900a)/(a^2+b^2); c-900a; a^2+b^2", Some(false))),
    ("the grid for a change of sign, to its first step", |s| angles::explains(s, "(a+b-900c)/(a^2+b^2); a+b-900c; a^2+b^2", Some(false))),
    ("the grid of angles, to its last share", |s| claims::explains(s, "cos(A/2)^2=1/2000", Some(false))),
    ("the grid of angles, to its first share", |s| claims::explains(s, "sin(A/2)^2=1/(2*10^10)", Some(false))),
    ("the labellings for a hint, to the last", |s| verdict::judges(s, "1:2", "b^2 = c(c+a)")),
    ("the ratio of two rational angles, to 1:10", |s| triangle::measures(s, "2 2 sqrt(2)+sqrt(6)")),
    ("the ratio of two heights, past any small bound", |s| triangle::finds(s, &Law::read("3:80")?)),
    ("the ratios near rounded sides, to the last", |s| is_close(s, [0, 1, -11], 0)),
    ("the relations near rounded sides, to the last", |s| is_close(s, [0, 1, -11], 15)),
    // 999,983 is the last prime of the trial division, and 1,000,003 the next.
    ("square factors, to the last prime", |s| has_side(s, "sqrt(999983^2*1000003)")),
    ("the same for a long number", |s| has_side(s, "sqrt(999983^2*1000003*4^1000)/2^1000")),
    ("integer triangles, to the last perimeter", |s| ends_with(s, "C=90", 5100, "2499,100,2501,5100,right")),
    ("the same for a ratio", |s| ends_with(s, "1:2", 7176, "1225,2415,3536,7176,obtuse")),
];

pub(crate) fn check(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let (search, case) = CASES[index];
    case(subject).map_err(|fault| format!("the search of {search}: {fault}"))
}

fn law(coefficients: [i64; 3], degrees: impl Into<rug::Rational>) -> Outcome<Law> {
    Law::of(coefficients, degrees).ok_or_else(|| "no triangle has this relation".into())
}

fn has_conjugates(subject: &Subject, coefficients: [i64; 3], above: i64, below: i64) -> Outcome {
    angles::finds_conjugates(subject, &law(coefficients, (above, below))?, Style::Text)
}

fn is_close(subject: &Subject, coefficients: [i64; 3], degrees: i64) -> Outcome {
    let law = law(coefficients, degrees)?;
    let sides = triangle::rounded_sides(&law, 43, 8);
    has(
        subject,
        Question::Triangle { sides: &sides, style: Style::Text },
        &format!("close  to {law},"),
    )
}

fn has_side(subject: &Subject, side: &str) -> Outcome {
    let sides = &words(&format!("{side} 10^9 10^9"));
    has(subject, Question::Triangle { sides, style: Style::Json }, r#""a":"999983*sqrt(1000003)""#)
}

fn ends_with(subject: &Subject, relation: &str, perimeter: u32, row: &str) -> Outcome {
    let extent = Extent::Perimeter(&perimeter.into());
    let (multiples, format) = (Multiples::Without, ListFormat::Csv);
    has(subject, Question::Triples { relation, conditions: &[], multiples, extent, format }, row)
}

fn has(subject: &Subject, question: Question, wanted: &str) -> Outcome {
    let (printed, _) = Asker::new(subject).printed(question)?;
    ensure!(printed.contains(wanted), "{}", about(question, format!("{wanted} is missing")));
    Ok(())
}

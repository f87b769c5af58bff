//! That each command prints the right bytes. A check asks as a user would, works out by a
//! second route what every byte should be, and compares.

pub(crate) mod angles;
mod asker;
pub(crate) mod claims;
pub(crate) mod curve;
mod drawn;
pub(crate) mod equation;
pub(crate) mod integers;
mod judgement;
pub(crate) mod plot;
pub(crate) mod prove;
mod reading;
pub(crate) mod searches;
pub(crate) mod selections;
pub(crate) mod solve;
pub(crate) mod spellings;
pub(crate) mod theorems;
pub(crate) mod triangle;
pub(crate) mod triples;
pub(crate) mod verdict;

use fastrand::Rng;
use pqtri_answers::internal::{Extent, Question};
use pqtri_answers::{ListFormat, Multiples};
use pqtri_core::{NamedRatio, Ratio};

pub(crate) use asker::Asker;

use crate::Outcome;
use crate::case::Case;
use crate::oracle::answers::law::{ANGLES, Law, PAIRS};
use crate::oracle::answers::sparse::Sparse;
use crate::oracle::answers::{equations, triples as integer_route};
use crate::oracle::labels::LABELLINGS;
use crate::subject::Subject;

/// The number of cases of `large-answers`.
pub(crate) const LARGE: usize = equation::LARGE.len() + triples::LONG.len();

/// Answers that are large enough to pass each threshold of limbs, digits and shells.
pub(crate) fn large(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    match index.checked_sub(equation::LARGE.len()) {
        None => equation::large(subject, index),
        Some(index) => triples::long(subject, index),
    }
}

/// A ratio as a user types it, as in `C:A=2:3`.
pub(crate) fn typed(NamedRatio { ratio, labelling }: NamedRatio) -> String {
    let [first, second, _] = labelling.sides().map(|side| ANGLES[side.index()]);
    format!("{first}:{second}={}:{}", ratio.p(), ratio.q())
}

/// `triples` with no conditions.
fn all_triples<'a>(relation: &'a str, extent: Extent<'a>, format: ListFormat) -> Question<'a> {
    Question::Triples { relation, conditions: &[], multiples: Multiples::Without, extent, format }
}

/// Up to this p + q, a ratio is also asked for in a labelling that is drawn at random.
const RELABELLED_SUM: u32 = 16;

/// The ratio of a case in the labellings that were asked for, and perhaps in one more.
fn namings(case: &Case, rng: &mut Rng) -> Vec<NamedRatio> {
    let drawn = (case.ratio.sum() <= RELABELLED_SUM).then(|| &LABELLINGS[rng.usize(1..6)]);
    let labellings = case.labellings.iter().chain(drawn);
    labellings.map(|&labelling| NamedRatio { ratio: case.ratio, labelling }).collect()
}

/// Every normal form with the multiples of a ratio whose φ is a multiple of one of the steps, each on
/// a random pair of angles. The ratio 1:1 also stands for p = 0, one fixed angle.
fn relations_with(ratio: Ratio, steps: &[i64], rng: &mut Rng) -> Vec<Law> {
    let mut multiples = vec![[ratio.p(), ratio.q()].map(i64::from)];
    multiples.extend((ratio == Ratio::ISOSCELES).then_some([0, 1]));
    let mut laws = Vec::new();
    for [p, q] in multiples {
        for degrees in
            (-180 * p..180 * q).filter(|degrees| steps.iter().any(|step| degrees % step == 0))
        {
            let mut roles = PAIRS[rng.usize(..3)];
            roles.rotate_left(if p == 0 { rng.usize(..3) } else { 0 });
            laws.extend(Law { roles, p, q, degrees: 0.into() }.with_degrees(degrees));
        }
    }
    laws
}

/// The resultant's f_{p,q}, for the multiples of a relation.
fn resultant(subject: &Subject, law: &Law) -> Outcome<Sparse> {
    let ratio = Ratio::new(law.p as u64, law.q as u64).map_err(|error| error.to_string())?;
    subject.resultant_form(ratio).map(Sparse::of_form).map_err(|error| error.to_string())
}

/// The equation of a relation, in the user's labels and with its sign.
fn equation_of(subject: &Subject, law: &Law) -> Outcome<Sparse> {
    if law.is_ratio() {
        return Ok(resultant(subject, law)?.placed(law));
    }
    Ok(equations::in_paper_labels(law, || resultant(subject, law))?.placed(law).unsigned())
}

/// A JSON list of things that are spelt already.
fn json_list(items: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    format!("[{}]", itertools::join(items, ","))
}

/// The fields `a`, `b` and `c`, as text.
fn by_side([a, b, c]: &[impl std::fmt::Display; 3]) -> String {
    format!(r#""a":"{a}","b":"{b}","c":"{c}""#)
}

fn words(text: &str) -> Vec<String> {
    text.split_whitespace().map(String::from).collect()
}

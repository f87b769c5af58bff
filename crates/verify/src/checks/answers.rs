//! That `solve`, `triangle` and `check` answer rightly, judged by the resultant's polynomial.

use fastrand::Rng;
use pqtri_algebra::{Gaussian, Polynomial};
use pqtri_core::{Labelling, Relation, Side};
use pqtri_geometry::{Digits, Length};
use pqtri_reader::Verdict;
use rug::{Integer, Rational};

use super::{list, triangle};
use crate::Outcome;
use crate::case::Case;
use crate::labels::{LABELLINGS, moved};
use crate::subject::Subject;

/// The digits that `solve` is asked for.
const DIGITS: u32 = 12;

/// A relation, its equation in its own labels, and its two smallest integer triangles.
struct Question<'a> {
    subject: &'a Subject,
    relation: Relation,
    f: Polynomial,
    triangles: Vec<[Integer; 3]>,
}

/// Asks in the labellings of the case, and in one more at random.
fn ask(case: &Case, rng: &mut Rng, check: impl Fn(&Question, &mut Rng) -> Outcome) -> Outcome {
    let Case { subject, ratio, .. } = *case;
    let smallest: Vec<[Integer; 3]> =
        (subject.triples)(ratio.into()).take(2).map(|triangle| triangle.sides).collect();
    for &labelling in case.labellings.iter().chain([&LABELLINGS[rng.usize(1..6)]]) {
        let relation = Relation { ratio, labelling };
        let question = Question {
            subject,
            relation,
            f: case.equation()?.compose(&labelling.sides().map(Polynomial::variable)),
            triangles: smallest.iter().map(|sides| moved(sides.clone(), labelling)).collect(),
        };
        check(&question, rng).map_err(|failure| format!("for {relation}, {failure}"))?;
    }
    Ok(())
}

/// A rational third side comes back exactly. Between two such triangles lies one with
/// a third side that is rounded, as a rule, and f must change sign within its last digit.
pub(crate) fn solved_sides(case: &Case, rng: &mut Rng) -> Outcome {
    ask(case, rng, |Question { subject, relation, f, triangles }, rng| {
        // The equal sides of 1:1 do not determine the base.
        let roles = if relation.ratio.degree() == 1 { 2 } else { 3 };
        let unknown = relation.labelling.sides()[rng.usize(..roles)].index();
        let digits = Digits::new(DIGITS).ok_or("the digits are refused")?;
        let third_side = |sides: &[Integer; 3]| {
            let mut given = sides.each_ref().map(|side| Some(Rational::from(side)));
            given[unknown] = None;
            let solved = (subject.solve)(*relation, given, digits);
            solved.map(|sides| sides[unknown].clone()).map_err(|error| error.to_string())
        };
        let found = third_side(&triangles[0])?;
        ensure!(
            found == Length::Exact(triangles[0][unknown].clone().into()),
            "the third side of {:?} is given as {found}",
            triangles[0]
        );

        let between = [0, 1, 2].map(|side| triangles[0][side].clone() + &triangles[1][side]);
        let ends = match third_side(&between)? {
            Length::Exact(length) => [length.clone(), length],
            Length::Rounded(decimal) => half_unit_around(&decimal.to_rational()),
        };
        let [low, high] = ends.each_ref().map(|end| {
            let mut point = between.each_ref().map(|side| side.clone() * end.denom());
            point[unknown] = end.numer().clone();
            f.value(&point)
        });
        ensure!(low * high <= 0, "f has no root from {} to {}", ends[0], ends[1]);
        Ok(())
    })
}

/// The numbers that round to a decimal of [`DIGITS`] digits, which is at least 1.
fn half_unit_around(decimal: &Rational) -> [Rational; 2] {
    let whole_digits = decimal.clone().floor().numer().to_string().len() as i32;
    let half_unit = rug::ops::Pow::pow(Rational::from(10), whole_digits - DIGITS as i32) / 2u32;
    [decimal.clone() - &half_unit, half_unit + decimal]
}

/// The ratio is found from the sides alone, and is lost when one side changes a little.
pub(crate) fn found_ratios(case: &Case, rng: &mut Rng) -> Outcome {
    ask(case, rng, |Question { subject, relation, triangles, .. }, _| {
        let shown = match Labelling::PAIRS.contains(&relation.labelling) {
            true => *relation,
            false => Relation {
                ratio: relation.ratio.swapped(),
                labelling: relation.labelling.swapped(),
            },
        };
        let mut sides = triangles[1].each_ref().map(Gaussian::real);
        for expected in [true, false] {
            let found = (subject.ratios)(&triangle(subject, &sides)?);
            ensure!(
                found.contains(&shown) == expected,
                "the sides {} get [{}]",
                list(&sides),
                list(found)
            );
            let first = relation.labelling.sides()[0].index();
            sides[first] = &sides[first] + Gaussian::real((1, 1009));
        }
        Ok(())
    })
}

/// f is exact, a multiple shows its factor, and anything else gets a true counterexample.
pub(crate) fn verdicts(case: &Case, rng: &mut Rng) -> Outcome {
    ask(case, rng, |Question { subject, relation, f, .. }, rng| {
        let judge = |g: &Polynomial| (subject.judge)(&g.to_string(), *relation);
        let [x, y] = Side::ALL[rng.usize(..3)].others().map(Polynomial::variable);
        let (factor, wrong) = (x.clone() + &y, f.clone() + &x.pow(f.degree()));
        let found = judge(f)?;
        ensure!(found == Verdict::Exact, "f itself is judged {found:?}");
        let found = judge(&(f * &factor))?;
        ensure!(
            found == Verdict::Multiple { factor: factor.clone() },
            "({factor}) f is judged {found:?}"
        );
        let Verdict::False { counterexample, .. } = judge(&wrong)? else {
            return Err(format!("f + {x}^{} is judged true", f.degree()));
        };
        let sides = &counterexample.sides;
        ensure!(f.value(sides) == 0 && wrong.value(sides) != 0, "{sides:?} is no counterexample");
        Ok(())
    })
}

//! The integer triangles of a ratio, against two other routes to them and against the literature.

use fastrand::Rng;
use pqtri_algebra::Polynomial;
use pqtri_answers::ListFormat;
use pqtri_answers::internal::{Extent, Question, Style};
use pqtri_core::Ratio;
use pqtri_recursion::Step;
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::triples::{expect_list, format_in_turn, perimeter};
use super::{Asker, namings, typed, words};
use crate::Outcome;
use crate::case::Case;
use crate::oracle::answers::law::Law;
use crate::oracle::labels::moved;
use crate::oracle::projective::Point;
use crate::subject::Subject;
use crate::subject::fixtures::{TriangleClaim, TriangleFact};

/// Every ratio with p + q ≤ 5 has a triangle this small, and no other ratio does.
const PERIMETER: i64 = 600;

/// How many triangles of the list are compared with the route through H⁻¹.
const COMPARED: usize = 20;

/// The list is compared with Heron's route, and with a full search where that finds anything.
pub(crate) fn complete(case: &Case, rng: &mut Rng) -> Outcome {
    let Case { subject, ratio, .. } = *case;
    let asker = &Asker::unlimited(subject);
    if ratio.sum() <= 5 {
        let asked = (&Law::of_ratio(ratio.into()), &ratio.to_string()[..]);
        let found = search(case.equation()?, ratio)?;
        let listed = expect_list(asker, asked, Extent::Perimeter(&PERIMETER.into()), "csv", &found);
        listed.map_err(|fault| format!("against the search, {fault}"))?;
    }
    let most =
        &listed(case, Extent::Count(COMPARED))?.last().map(perimeter).ok_or("the list is empty")?;
    let found = through_heron(subject, ratio, most)?;
    for (turn, named) in (ratio.p() as usize..).zip(namings(case, rng)) {
        let mut found =
            Vec::from_iter(found.iter().map(|sides| moved(sides.clone(), named.labelling)));
        found.sort_by_cached_key(|sides| (perimeter(sides), sides.clone()));
        let asked = (&Law::of_ratio(named), &typed(named)[..]);
        let listed =
            expect_list(asker, asked, Extent::Perimeter(most), format_in_turn(turn), &found);
        listed.map_err(|fault| format!("against Heron's route, {fault}"))?;
    }
    Ok(())
}

/// The sides in the rows that `pqtri triples` prints for the ratio.
pub(super) fn listed(case: &Case, extent: Extent) -> Outcome<Vec<Point>> {
    let relation = &case.ratio.to_string();
    let question = super::all_triples(relation, extent, ListFormat::Csv);
    let (rows, _) = Asker::unlimited(case.subject).printed(question)?;
    let sides = |row: &str| {
        let sides = Vec::from_iter(row.split(',').take(3).flat_map(str::parse));
        sides.try_into().map_err(|_| format!("{row:?} is no triangle"))
    };
    rows.lines().skip(1).map(sides).collect()
}

/// The triangles up to a perimeter, without the parametrization and without f.
///
/// H and S take a triangle with the exact ratio p:q and rational sides down Euclid's algorithm to an
/// isosceles one (n, n, m). So all of them come back up from those. A smaller m has larger
/// base angles, so the first m that does not stay ordinary ends its n.
///
/// That the perimeter exceeds 2 n^(p+q−1) is tested here on every triangle, and n runs on to
/// half as far again as that bound needs.
fn through_heron(subject: &Subject, ratio: Ratio, perimeter: &Integer) -> Outcome<Vec<Point>> {
    let needed =
        Integer::from(perimeter / 2u32).root(ratio.degree()).to_u32().ok_or("n is too large")?;
    let word = (subject.heron.word)(ratio);
    let mut found = Vec::new();
    for n in 1..=needed + needed / 2 + 1 {
        for m in (1..2 * n).rev().filter(|&m| Integer::from(m).gcd_u(n) == 1) {
            let Some(sides) = ascend([n, n, m].map(Integer::from), &word) else { break };
            let sum: Integer = sides.iter().sum();
            ensure!(
                sum > Integer::from(n).pow(ratio.degree()) * 2u32,
                "{sides:?} is below the bound"
            );
            found.extend((sum <= *perimeter).then_some(sides));
        }
    }
    Ok(found)
}

/// The primitive triangle that the word makes of this one, if it stays ordinary on the way.
fn ascend(mut sides: Point, word: &[Step]) -> Option<Point> {
    for step in word {
        let [a, b, c] = sides;
        sides = match step {
            Step::Swap => [b, a, c],
            // The base angles α and β + α leave room for a third just when γ > α.
            Step::Heron(_) if c <= a => return None,
            Step::Heron(_) => {
                let image = [a.clone() * &b, b * &c, c.square() - a.square()];
                let content = image.iter().fold(Integer::new(), Integer::gcd);
                image.map(|side| side / &content)
            }
        };
    }
    Some(sides)
}

/// Tries every integer triangle up to [`PERIMETER`]. It uses no parametrization.
fn search(f: &Polynomial, ratio: Ratio) -> Outcome<Vec<[Integer; 3]>> {
    let mut found = Vec::new();
    for (a, b) in (1..PERIMETER / 2).flat_map(|a| (1..PERIMETER / 2).map(move |b| (a, b))) {
        let mut in_c = vec![0; f.degree() as usize + 1];
        for (monomial, coefficient) in f.terms() {
            let coefficient =
                coefficient.to_i8().ok_or("a coefficient is too large for the search")?;
            in_c[monomial.c as usize] +=
                i64::from(coefficient) * a.pow(monomial.a) * b.pow(monomial.b);
        }
        for c in (a - b).abs() + 1..(a + b).min(PERIMETER - a - b + 1) {
            if in_c.iter().rev().fold(0, |value, coefficient| value * c + coefficient) == 0
                && [a, b, c].map(Integer::from).iter().fold(Integer::new(), Integer::gcd) == 1
                && half_turns(ratio.q(), [a, b, c]) == half_turns(ratio.p(), [b, a, c])
            {
                found.push([a, b, c]);
            }
        }
    }
    found.sort_by_key(|&[a, b, c]| (a + b + c, a));
    Ok(found.into_iter().map(|sides| sides.map(Integer::from)).collect())
}

/// How many positive multiples of π lie below kα: the changes of sign in sin α, …, sin kα.
/// f = 0 says that qα ≡ pβ (mod 2π), and equal counts make them equal.
fn half_turns(k: u32, [a, b, c]: [i64; 3]) -> usize {
    let twice_cosine = Rational::from((b * b + c * c - a * a, b * c));
    let next = |(before, sine): &(Rational, Rational)| {
        Some((sine.clone(), sine.clone() * &twice_cosine - before))
    };
    let sines =
        std::iter::successors(Some((Rational::new(), Rational::from(1))), next).take(k as usize);
    let signs: Vec<_> = sines.map(|(_, sine)| sine.cmp0()).filter(|sign| sign.is_ne()).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

pub(crate) fn published(case: &Case, _: &mut Rng) -> Outcome {
    let facts = case.subject.fixtures.triangles.iter().filter(|fact| fact.ratio == case.ratio);
    for TriangleFact { claim, sides, source, .. } in facts {
        for sides in sides {
            ensure!(
                holds(case, *claim, *sides)?,
                "{source} gives {sides:?} as {claim:?}, and we do not"
            );
        }
    }
    Ok(())
}

fn holds(case: &Case, claim: TriangleClaim, sides @ [a, b, c]: [u32; 3]) -> Outcome<bool> {
    let mut listed = listed(case, Extent::Perimeter(&(a + b + c).into()))?.into_iter();
    let found = match claim {
        TriangleClaim::Primitive => listed.find(|listed| *listed == sides),
        TriangleClaim::Smallest => listed.next(),
        TriangleClaim::SmallestObtuse => {
            listed.find(|[a, b, c]| c.clone().square() - b * b > a.clone().square())
        }
        TriangleClaim::ThirdSide => {
            let conditions = &words(&format!("a={a} b={b}"));
            let question = Question::Solve {
                find: &[],
                relation: &case.ratio.to_string(),
                conditions,
                style: Style::Text,
            };
            let (printed, _) = Asker::new(case.subject).printed(question)?;
            return Ok(printed == format!("a = {a}\nb = {b}\nc = {c}\n"));
        }
    };
    Ok(found.is_some_and(|found| found == sides))
}

#[cfg(test)]
mod tests {
    use pqtri_engines::Engine;

    use super::*;

    #[test]
    fn half_turns_are_counted_on_both_sides_of_each_multiple_of_pi() {
        // The angles are 36.87° and 60°.
        assert_eq!([4, 5, 9, 10].map(|k| half_turns(k, [3, 4, 5])), [0, 1, 1, 2]);
        assert_eq!([3, 4, 6, 7].map(|k| half_turns(k, [7, 5, 8])), [0, 1, 1, 2]);
    }

    #[test]
    fn the_search_rejects_a_triangle_that_only_lies_on_the_curve() {
        let ratio = Ratio::new(1, 6).unwrap();
        let f = Polynomial::from(Engine::Formula.equation(ratio).unwrap());
        assert_eq!(f.value(&[64, 66, 13].map(Integer::from)), 0);
        assert_eq!([half_turns(6, [64, 66, 13]), half_turns(1, [66, 64, 13])], [2, 0]);
        assert_eq!(search(&f, ratio), Ok(Vec::new()));
    }
}

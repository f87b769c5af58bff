//! The integer triangles, against two other routes to them and against the literature.

use fastrand::Rng;
use pqtri_algebra::Polynomial;
use pqtri_core::{Ratio, Relation};
use pqtri_geometry::{Digits, IntegerTriangle, Length, Shape, solve};
use pqtri_recursion::Step;
use rug::ops::Pow;
use rug::{Integer, Rational};

use crate::Outcome;
use crate::case::Case;
use crate::fixtures::{TriangleClaim, TriangleFact};
use crate::labels::{LABELLINGS, moved};
use crate::projective::Point;
use crate::subject::Subject;

/// Every ratio with p + q ≤ 5 has a triangle this small, and no other ratio does.
const PERIMETER: i64 = 600;

/// How many triangles of the list are compared with the route through H⁻¹.
const COMPARED: usize = 20;

/// The list is compared with Heron's route, and with a full search where that finds anything.
pub(crate) fn complete(case: &Case, rng: &mut Rng) -> Outcome {
    let Case { subject, ratio, .. } = *case;
    if ratio.sum() <= 5 {
        let listed =
            (subject.triples)(ratio.into()).take_while(|triangle| triangle.perimeter <= PERIMETER);
        same_list("the search", &search(case.equation()?, ratio)?, listed)?;
    }
    let last = (subject.triples)(ratio.into()).take(COMPARED).last().ok_or("the list is empty")?;
    let found = through_heron(subject, ratio, &last.perimeter)?;
    for &labelling in case.labellings.iter().chain([&LABELLINGS[rng.usize(1..6)]]) {
        let mut found: Vec<Point> =
            found.iter().map(|sides| moved(sides.clone(), labelling)).collect();
        found.sort_by_cached_key(|sides| (sides.iter().sum::<Integer>(), sides.clone()));
        let relation = Relation { ratio, labelling };
        let listed =
            (subject.triples)(relation).take_while(|triangle| triangle.perimeter <= last.perimeter);
        same_list(&format!("for {relation}, Heron's route"), &found, listed)?;
    }
    Ok(())
}

fn same_list(
    route: &str,
    found: &[Point],
    listed: impl Iterator<Item = IntegerTriangle>,
) -> Outcome {
    let listed: Vec<Point> = listed.map(|triangle| triangle.sides).collect();
    ensure!(!found.is_empty(), "{route} finds no triangle");
    for place in 0..found.len().max(listed.len()) {
        let (found, listed) = (found.get(place), listed.get(place));
        ensure!(
            found == listed,
            "at index {place} {route} finds {found:?}, and the list has {listed:?}"
        );
    }
    Ok(())
}

/// The triangles up to a perimeter, without the parametrization and without f.
///
/// H and S take an ordinary p:q triangle with rational sides down Euclid's algorithm to an
/// isosceles one (n, n, m). So all of them come back up from those. A smaller m has larger
/// base angles, so the first m that does not stay ordinary ends its n.
///
/// That the perimeter exceeds 2 n^(p+q−1) is tested here on every triangle, and n runs on to
/// half as far again as that bound needs.
fn through_heron(subject: &Subject, ratio: Ratio, perimeter: &Integer) -> Outcome<Vec<Point>> {
    let needed =
        Integer::from(perimeter / 2u32).root(ratio.degree()).to_u32().ok_or("n is too large")?;
    let word = (subject.word)(ratio);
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
                holds(case, *claim, *sides),
                "{source} gives {sides:?} as {claim:?}, and we do not"
            );
        }
    }
    Ok(())
}

fn holds(case: &Case, claim: TriangleClaim, sides @ [a, b, c]: [u32; 3]) -> bool {
    let mut listed = (case.subject.triples)(case.ratio.into())
        .take_while(|triangle| triangle.perimeter <= a + b + c);
    let obtuse_at_c = |triangle: &IntegerTriangle| {
        triangle.shape() == Shape::Obtuse && triangle.sides.iter().max() == triangle.sides.last()
    };
    let found = match claim {
        TriangleClaim::Primitive => listed.find(|triangle| triangle.sides == sides),
        TriangleClaim::Smallest => listed.next(),
        TriangleClaim::SmallestObtuse => listed.find(obtuse_at_c),
        TriangleClaim::ThirdSide => {
            let solved = Digits::new(1).map(|digits| {
                solve(case.ratio.into(), [Some(a.into()), Some(b.into()), None], digits)
            });
            return solved == Some(Ok(sides.map(|side| Length::Exact(side.into()))));
        }
    };
    found.is_some_and(|triangle| triangle.sides == sides)
}

#[cfg(test)]
mod tests {
    use pqtri_differential::Engine;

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

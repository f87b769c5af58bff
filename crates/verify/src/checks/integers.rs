//! The integer triangles, against a brute-force search and against the literature.

use fastrand::Rng;
use pqtri_algebra::Polynomial;
use pqtri_core::Ratio;
use pqtri_geometry::{Digits, IntegerTriangle, Length, Shape, solve};
use rug::{Integer, Rational};

use crate::Outcome;
use crate::case::Case;
use crate::fixtures::{TriangleClaim, TriangleFact};

/// Every ratio with p + q ≤ 5 has a triangle this small, and no other ratio does.
const PERIMETER: i64 = 600;

pub(crate) fn brute_force(case: &Case, _: &mut Rng) -> Outcome {
    let found = search(case.equation()?, case.ratio)?;
    let listed =
        (case.subject.triples)(case.ratio).take_while(|triangle| triangle.perimeter <= PERIMETER);
    let listed: Vec<[Integer; 3]> = listed.map(|triangle| triangle.sides).collect();
    ensure!(!found.is_empty(), "the search finds no triangle");
    for place in 0..found.len().max(listed.len()) {
        let (found, listed) = (found.get(place), listed.get(place));
        ensure!(
            found == listed,
            "at index {place} the search finds {found:?}, and the list has {listed:?}"
        );
    }
    Ok(())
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
    let mut listed =
        (case.subject.triples)(case.ratio).take_while(|triangle| triangle.perimeter <= a + b + c);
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

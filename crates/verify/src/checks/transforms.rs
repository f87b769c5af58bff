//! Theorems 3, 4 and the recursion of Theorem 5: what H and S do to curves.

use fastrand::Rng;
use pqtri_algebra::Polynomial;
use pqtri_core::{Monomial, Ratio, Side};
use pqtri_geometry::heron::{exceptional_lines, heron, heron_inverse, proper_transform, swap};
use pqtri_geometry::{Landmark, Sign, chebyshev};
use pqtri_recursion::{Exponents, Step};
use rug::Integer;

use super::passages::random_fraction;
use super::{cross, linear, list, same_form};
use crate::Outcome;
use crate::case::{Case, HeronStep, cone, coordinates};
use crate::subject::{F_0, F_MINUS, F_PLUS, G_0, G_MINUS, G_PLUS, Subject};

pub(crate) fn components(case: &Case, _: &mut Rng) -> Outcome {
    let HeronStep { before, transform } = case.step()?;
    same_form("the proper transform against f", &transform.proper, case.equation()?)?;
    let ([_, lines @ ..], [of_c, exponents @ ..]) = (exceptional_lines(), transform.exponents);
    ensure!(of_c == 0, "the line c = 0 is a component");
    for ((line, exponent), gate) in lines.iter().zip(exponents).zip(case.subject.line_makers) {
        let value = before.value(&coordinates(gate));
        ensure!(
            (exponent > 0) == (value == 0),
            "{line} has the power {exponent}, and the old equation is {value} at {gate}"
        );
    }
    Ok(())
}

pub(crate) fn chebyshev_transform(case: &Case, _: &mut Rng) -> Outcome {
    let HeronStep { before, transform } = case.step()?;
    let elsewhere =
        [Sign::Plus, Sign::Minus].map(|sign| coordinates(Landmark::gate(Side::A, sign)));
    obeys_theorem_4(case.subject, before, &transform.proper, &elsewhere)
}

/// In the coordinates x = b, y = c − a, z = c + a the base points of H⁻¹ are the
/// vertices, so capping the power of one coordinate sets the multiplicity at its vertex.
/// Lines through a point off the exceptional locus then make that point singular too.
pub(crate) fn random_transform(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let d = rng.u32(1..=6);
    let chosen = loop {
        let [x, y, z] = [(); 3].map(|()| rng.u32(..=d));
        // A line through two base points would be a component if their sum were above d.
        if [x + y, y + z, z + x].iter().all(|&sum| sum <= d) {
            break [x, y, z];
        }
    };
    let exponents = (0..=d).flat_map(|i| (0..=d - i).map(move |j| [i, j, d - i - j]));
    let allowed =
        exponents.filter(|exponents| exponents.iter().zip(chosen).all(|(power, m)| power + m <= d));
    let general: Polynomial =
        allowed.map(|exponents| (Monomial::new(exponents), rng.i32(1..100).into())).collect();
    let mut f = general
        .compose(&[[0, 1, 0], [1, 0, 1], [-1, 0, 1]].map(|line| linear(line.map(Integer::from))));
    let found = multiplicities(&f, [F_0, F_PLUS, F_MINUS])?;
    ensure!(
        found == chosen.map(i64::from),
        "{f} was built with the multiplicities {chosen:?}, and has {found:?}"
    );

    let point = [rng.i32(1..5), rng.i32(5..9), rng.i32(1..9)].map(Integer::from);
    let image = heron().map(|coordinate| coordinate.value(&point));
    for _ in 0..rng.u32(..4) {
        f = &f
            * &linear(cross(
                &image,
                &[rng.i32(-9..0), rng.i32(1..9), rng.i32(1..9)].map(Integer::from),
            ));
    }
    obeys_theorem_4(subject, &f, &proper_transform(&f).proper, &[point])
        .map_err(|failure| format!("for {f}, {failure}"))
}

fn obeys_theorem_4(
    subject: &Subject,
    f: &Polynomial,
    proper: &Polynomial,
    elsewhere: &[[Integer; 3]],
) -> Outcome {
    let stated =
        (subject.transformed)(f.degree().into(), multiplicities(f, [F_0, F_PLUS, F_MINUS])?);
    let found = (proper.degree().into(), multiplicities(proper, [G_0, G_PLUS, G_MINUS])?);
    ensure!(
        found == stated,
        "the degree and the multiplicities at G0, G+, G- are {found:?}, and Theorem 4 says {stated:?}"
    );
    for point in elsewhere {
        let image = heron().map(|coordinate| coordinate.value(point));
        let (new, old) = (cone(proper, point)?.multiplicity(), cone(f, &image)?.multiplicity());
        ensure!(new == old, "the multiplicity {old} at {image:?} became {new} at {point:?}");
    }
    Ok(())
}

fn multiplicities(f: &Polynomial, points: [Landmark; 3]) -> Outcome<[i64; 3]> {
    let [x, y, z] =
        points.map(|point| cone(f, &coordinates(point)).map(|cone| cone.multiplicity().into()));
    Ok([x?, y?, z?])
}

/// Both sides are multiplied out, with no division and no free constant.
pub(crate) fn heron_identity(case: &Case, _: &mut Rng) -> Outcome {
    let exponents @ Exponents { plus, minus } = (case.subject.exponents)(case.ratio);
    let [_, b_minus_a, b_plus_a] = exceptional_lines();
    let right = case.equation()? * &(&b_plus_a.pow(plus) * &b_minus_a.pow(minus));
    same_form(
        &format!("the old equation after H against {exponents} f"),
        &case.step()?.before.compose(&heron()),
        &right,
    )
}

pub(crate) fn exponents(case: &Case, _: &mut Rng) -> Outcome {
    let [_, minus, plus] = case.step()?.transform.exponents;
    let (found, stated) = (Exponents { plus, minus }, (case.subject.exponents)(case.ratio));
    ensure!(found == stated, "trial division finds {found}, and Theorem 5 says {stated}");
    Ok(())
}

pub(crate) fn swap_law(case: &Case, _: &mut Rng) -> Outcome {
    let swapped = case.ratio.swapped();
    same_form(
        &format!("-f(b,a,c) against the equation of {swapped}"),
        &-case.equation()?.compose(&swap()),
        &case.equation_of(swapped)?,
    )
}

/// The word is the one that Euclid's quotients spell, and it carries a random
/// point of the line b = a to the point of the p:q curve with the same parameter.
pub(crate) fn word(case: &Case, rng: &mut Rng) -> Outcome {
    let steps = (case.subject.word)(case.ratio);
    let letters: String =
        steps.iter().rev().map(|step| if *step == Step::Swap { 'S' } else { 'H' }).collect();
    let (mut p, mut q, mut spelt) =
        (case.ratio.p() as usize, case.ratio.q() as usize, String::new());
    while q % p != 0 {
        spelt += &("H".repeat(q / p) + "S");
        (p, q) = (q % p, p);
    }
    spelt += &"H".repeat(q - 1);
    ensure!(letters == spelt, "the word is {letters}, and Euclid's quotients spell {spelt}");

    let s = random_fraction(rng);
    let mut point = chebyshev::point(Ratio::ISOSCELES, &s);
    // A curve goes to its transform by H when its points go by H⁻¹.
    for step in steps {
        let map = if step == Step::Swap { swap() } else { heron_inverse() };
        let image = map.map(|coordinate| coordinate.value(&point));
        let content = image.iter().fold(Integer::new(), Integer::gcd);
        ensure!(content != 0, "the word meets a base point from s = {s}");
        point = image.map(|coordinate| coordinate / &content);
    }
    let apart = cross(&point, &chebyshev::point(case.ratio, &s));
    ensure!(apart == [0; 3], "the word carries s = {s} to the wrong point, {}", list(&point));
    ensure!(
        case.equation()?.value(&point) == 0,
        "the word carries s = {s} off the curve, to {}",
        list(&point)
    );
    Ok(())
}

//! Section 5 up to Theorem 4: multiplicities under linear and quadratic maps.

use fastrand::Rng;
use pqtri_algebra::Polynomial;
use pqtri_core::Monomial;
use pqtri_geometry::heron::{heron, proper_transform};
use pqtri_geometry::{Landmark, TangentCone};
use rug::Integer;

use crate::Outcome;
use crate::case::Case;
use crate::checks::same_form;
use crate::oracle::projective::{Point, cone, cross, determinant, image, linear};
use crate::oracle::quadratic::{Profile, Quadratic, random_invertible};
use crate::subject::{F_0, F_MINUS, F_PLUS, G_0, G_MINUS, G_PLUS, Subject};

/// H is the standard quadratic transformation between two invertible linear maps, up to a constant.
pub(crate) fn standard_quadratic(subject: &Subject, _: usize, _: &mut Rng) -> Outcome {
    let Quadratic { outer, inner } = &subject.heron.from_q;
    ensure!(determinant(outer) != 0 && determinant(inner) != 0, "a linear map is singular");
    for (found, stated) in subject.heron.from_q.map().iter().zip(&subject.heron.maps[0].map) {
        same_form("the composite against twice H", found, &(stated.clone() + stated))?;
    }
    Ok(())
}

/// A product of m lines through a point and a few that miss it has the multiplicity m there,
/// in whatever coordinates a random linear map makes.
pub(crate) fn linear_invariance(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let change = random_invertible(rng).map(linear);
    let point = random_point(rng);
    let moved = image(&change, &point);
    let m = rng.u32(..5);
    let f = &lines_through(&moved, m, rng) * &linear(moved.clone()).pow(rng.u32(..3));
    let found = [
        (subject.heron.local_multiplicity)(&f, &moved)?,
        (subject.heron.local_multiplicity)(&f.compose(&change), &point)?,
    ];
    ensure!(found == [m, m], "{m} lines meet at {moved:?}, and two charts find {found:?}");
    Ok(())
}

/// No Chebyshev curve has an exceptional line as a component, so the theorem holds there as printed.
pub(crate) fn chebyshev_transform(case: &Case, _: &mut Rng) -> Outcome {
    let step = case.step()?;
    same_form("the proper transform against f", &step.transform.proper, case.equation()?)?;
    let lines = case.subject.heron.from_q.lines_in(&step.before);
    ensure!(lines == [0; 3], "the old curve has the exceptional lines to the powers {lines:?}");

    let (old, new) = (case.cones_before()?, case.cones()?);
    let at_f_0 = cone(&step.before, &F_0.coordinates().map(Integer::from))?.multiplicity();
    let before = Profile {
        degree: step.before.degree().into(),
        multiplicities: [at(old, F_MINUS), at(old, F_PLUS), at_f_0].map(i64::from),
    };
    let after = Profile {
        degree: step.transform.proper.degree().into(),
        multiplicities: [G_PLUS, G_MINUS, G_0].map(|point| at(new, point).into()),
    };
    compare(case.subject, before, lines, after)
}

/// The multiplicity at one of the gate points or the source point.
pub(crate) fn at(cones: &[(Landmark, TangentCone)], point: Landmark) -> u32 {
    cones.iter().find(|(known, _)| *known == point).map_or(0, |(_, cone)| cone.multiplicity())
}

/// Theorem 4 for H, with the library's proper transform.
pub(crate) fn random_transform(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let map = &subject.heron.from_q;
    ensure!(map.map()[0].clone().primitive() == heron()[0], "the map is not H");
    random_curve(subject, map, index, rng, |f| proper_transform(f).proper)
}

/// Theorem 4 for a random quadratic Cremona transformation.
pub(crate) fn random_cremona(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let map = Quadratic { outer: random_invertible(rng), inner: random_invertible(rng) };
    random_curve(subject, &map, index, rng, |f| map.proper_transform(f))
        .map_err(|failure| format!("under {map:?}, {failure}"))
}

/// The curve has chosen multiplicities at the base points, and a singular point elsewhere.
/// In every other case it also has exceptional lines as components.
fn random_curve(
    subject: &Subject,
    map: &Quadratic,
    index: usize,
    rng: &mut Rng,
    proper_transform: impl Fn(&Polynomial) -> Polynomial,
) -> Outcome {
    let (mut in_vertices, chosen) = with_multiplicities_at_vertices(rng);
    let general = map.in_plane(&in_vertices);
    let found = map.profile_before(&general)?.multiplicities;
    ensure!(
        found == chosen,
        "{general} was built with the multiplicities {chosen:?}, and has {found:?}"
    );
    if index % 2 == 1 {
        let mut powers = [(); 3].map(|()| rng.u32(..3));
        powers[rng.usize(..3)] += 1;
        in_vertices = &in_vertices * &Polynomial::term(Monomial::new(powers), 1);
    }
    let point = loop {
        let point = random_point(rng);
        if !map.is_exceptional(&point) {
            break point;
        }
    };
    let moved = image(&map.map(), &point);
    let f = &map.in_plane(&in_vertices) * &lines_through(&moved, rng.u32(..4), rng);

    let proper = proper_transform(&f);
    let lines = map.lines_in(&f);
    ensure!(index.is_multiple_of(2) || lines != [0; 3], "no exceptional line is found in {f}");
    compare(subject, map.profile_before(&f)?, lines, map.profile_after(&proper)?)
        .map_err(|failure| format!("for {f}, {failure}"))?;
    let (old, new) = (cone(&f, &moved)?.multiplicity(), cone(&proper, &point)?.multiplicity());
    ensure!(new == old, "for {f}, the multiplicity {old} at {moved:?} became {new} at {point:?}");
    Ok(())
}

fn compare(subject: &Subject, before: Profile, lines: [i64; 3], after: Profile) -> Outcome {
    let stated = (subject.heron.transformed)(before, lines);
    ensure!(after == stated, "the proper transform has {after}, and Theorem 4 says {stated}");
    Ok(())
}

/// Capping the power of a coordinate sets the multiplicity at its vertex.
/// No coordinate divides the result, since no two multiplicities sum to more than the degree.
fn with_multiplicities_at_vertices(rng: &mut Rng) -> (Polynomial, [i64; 3]) {
    let degree = rng.u32(1..=5);
    let chosen = loop {
        let [x, y, z] = [(); 3].map(|()| rng.u32(..=degree));
        if (x + y).max(y + z).max(z + x) <= degree {
            break [x, y, z];
        }
    };
    let mut terms = Vec::new();
    for i in 0..=degree {
        for j in 0..=degree - i {
            let exponents = [i, j, degree - i - j];
            if (0..3).all(|side| exponents[side] + chosen[side] <= degree) {
                terms.push((Monomial::new(exponents), rng.i32(1..100).into()));
            }
        }
    }
    (terms.into_iter().collect(), chosen.map(i64::from))
}

fn random_point(rng: &mut Rng) -> Point {
    loop {
        let point = [(); 3].map(|()| rng.i32(-4..=4));
        if point != [0; 3] {
            return point.map(Integer::from);
        }
    }
}

/// The product of `count` random lines through a point.
fn lines_through(point: &Point, count: u32, rng: &mut Rng) -> Polynomial {
    let lines = std::iter::repeat_with(|| linear(cross(point, &random_point(rng))));
    let lines = lines.filter(|line| !line.is_zero()).take(count as usize);
    lines.fold(Polynomial::constant(1), |product, line| &product * &line.primitive())
}

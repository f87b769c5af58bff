//! Section 2 and Theorem 1: imaginary triangles, on random Gaussian rationals.

use fastrand::Rng;
use pqtri_algebra::Gaussian;
use pqtri_core::Side;
use pqtri_geometry::{Sign, TriangleKind, ZeroSide};

use crate::Outcome;
use crate::checks::{discriminant, list, triangle};
use crate::oracle::angle::{
    Angle, obeys_laws, obeys_laws_over_root, random_flat_sides, random_number, random_triangle,
};
use crate::subject::{Subject, gaussian};

/// Any non-zero sides get angles that obey the laws. The arithmetic is in ℚ(i)(√Δ).
pub(crate) fn existence(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let sides = [(); 3].map(|()| random_number(rng));
    let triangle = triangle(subject, &sides)?;
    let angles = Side::ALL.map(|side| Angle {
        cos: (subject.triangles.cosine)(&triangle, side),
        sin: gaussian(triangle.sine_over_root(side)),
    });
    obeys_laws_over_root(&sides, &angles, &discriminant(subject, &sides)?)
}

/// Starting from the angles: the sides give back their cosines, which leaves a
/// sign for each angle. Of those eight choices only the two overall signs are triangles.
pub(crate) fn uniqueness(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let (sides, angles) = random_triangle(rng);
    let triangle = triangle(subject, &sides)?;
    for (side, angle) in Side::ALL.into_iter().zip(&angles) {
        let found = (subject.triangles.cosine)(&triangle, side);
        ensure!(
            found == angle.cos,
            "the sides {} came from {angle} at {}, but give cos {found}",
            list(&sides),
            side.angle()
        );
    }
    let signed = |signs: u8| {
        [0, 1, 2].map(|n| if signs >> n & 1 == 1 { angles[n].negated() } else { angles[n].clone() })
    };
    let triangles: Vec<u8> =
        (0..8).filter(|&signs| obeys_laws(&sides, &signed(signs)).is_ok()).collect();
    ensure!(
        triangles == [0b000, 0b111],
        "the sides {} admit the sign patterns {triangles:?}",
        list(&sides)
    );
    Ok(())
}

/// On each factor of Δ the stated angles obey the laws, and they are the only ones:
/// the sides force each cosine, and a cosine ±1 forces its angle.
pub(crate) fn zero_area(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let (signs, cosines) = subject.triangles.zero_area[index % 4];
    let sides = random_flat_sides(signs, rng);
    let triangle = triangle(subject, &sides)?;
    ensure!(
        triangle.kind() == TriangleKind::ZeroArea,
        "the sides {} are not found to have zero area",
        list(&sides)
    );
    obeys_laws(&sides, &cosines.map(Angle::flat))?;
    let forced = Side::ALL.map(|side| (subject.triangles.cosine)(&triangle, side));
    ensure!(
        forced == cosines.map(Gaussian::real),
        "the sides {} force the cosines {}",
        list(&sides),
        list(&forced)
    );
    Ok(())
}

/// One side is zero, and the other two are equal, opposite, unrelated, or zero as well.
pub(crate) fn zero_side(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let x = random_number(rng);
    let zero = Gaussian::default();
    let (a, b) = match index % 5 {
        0 => (x.clone(), x),
        1 => (-&x, x),
        2 => (random_number(rng), x),
        3 => (zero.clone(), x),
        _ => (zero.clone(), zero.clone()),
    };
    let sign =
        [(Sign::Plus, a.clone()), (Sign::Minus, -&a)].into_iter().find(|(_, value)| *value == b);
    let mut sides = [a, b, zero];
    let turns = rng.usize(..3);
    sides.rotate_left(turns);
    let first_zero = Side::ALL.into_iter().find(|side| sides[side.index()].is_zero());
    let first_zero = first_zero.ok_or("no side is zero")?;
    let expected = match sign {
        Some((sign, _)) => {
            every_angle_fits(subject, &sides, sign, turns)?;
            ZeroSide::InfinitelyMany(first_zero)
        }
        None => {
            no_angle_fits(&sides)?;
            ZeroSide::NoTriangle(first_zero)
        }
    };
    ensure!(
        (subject.triangles.with_sides)(&sides) == Err(expected),
        "the sides {} are not told: {expected}",
        list(&sides)
    );
    Ok(())
}

/// Each law is an identity of degree at most 2 in e^(iα) and in its inverse.
/// So if five values of α obey the laws, then all do.
fn every_angle_fits(subject: &Subject, sides: &[Gaussian; 3], sign: Sign, turns: usize) -> Outcome {
    for exponential in 2..7 {
        let alpha = Angle::of_exponential(&Gaussian::real(exponential)).ok_or("e^(ia) is zero")?;
        let [beta, gamma] = (subject.triangles.zero_side)(sign, &alpha);
        let mut angles = [alpha, beta, gamma];
        angles.rotate_left(turns);
        obeys_laws(sides, &angles)?;
    }
    Ok(())
}

/// Some law of cosines reads 0 · cos = a number that is not zero, which no angle satisfies.
fn no_angle_fits(sides: &[Gaussian; 3]) -> Outcome {
    let is_unsolvable = |side: Side| {
        let [y, z] = side.others().map(|other| &sides[other.index()]);
        (y * z).is_zero() && y.square() + z.square() != sides[side.index()].square()
    };
    ensure!(
        Side::ALL.into_iter().any(is_unsolvable),
        "the sides {} may have a triangle",
        list(sides)
    );
    Ok(())
}

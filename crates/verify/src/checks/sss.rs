//! Section 2 and Theorem 1: imaginary triangles, on random Gaussian rationals.

use fastrand::Rng;
use pqtri_algebra::Gaussian;
use pqtri_core::Side;
use pqtri_geometry::{ComplexDecimal, Digits, Kind, Sign, Triangle, ZeroSide, discriminant};
use rug::Float;

use super::angle::{
    Angle, obeys_laws, obeys_laws_over_root, random_flat_sides, random_number, random_triangle,
};
use super::list;
use crate::Outcome;
use crate::subject::Subject;

fn triangle(sides: &[Gaussian; 3]) -> Outcome<Triangle> {
    Triangle::new(sides.clone()).map_err(|error| format!("the sides {}: {error}", list(sides)))
}

/// Any non-zero sides get angles that obey the laws. The arithmetic is in ℚ(i)(√Δ).
pub(crate) fn existence(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let sides = [(); 3].map(|()| random_number(rng));
    let triangle = triangle(&sides)?;
    let angles = Side::ALL.map(|side| Angle {
        cos: (subject.cosine)(&triangle, side),
        sin: triangle.sine_over_root(side),
    });
    obeys_laws_over_root(&sides, &angles, &discriminant(&sides))
}

/// Starting from the angles: the sides give back their cosines, which leaves a
/// sign for each angle. Of those eight choices only the two overall signs are triangles.
pub(crate) fn uniqueness(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let (sides, angles) = random_triangle(rng);
    let triangle = triangle(&sides)?;
    for (side, angle) in Side::ALL.into_iter().zip(&angles) {
        let found = (subject.cosine)(&triangle, side);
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

pub(crate) fn zero_area(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let (signs, cosines) = subject.zero_area[index % 4];
    let sides = random_flat_sides(signs, rng);
    ensure!(
        triangle(&sides)?.kind() == Kind::ZeroArea,
        "the sides {} are not found to have zero area",
        list(&sides)
    );
    obeys_laws(&sides, &cosines.map(Angle::flat))
}

/// With one zero side, a random α fits when the others are equal up to sign. When
/// they are not, the law of cosines fails whatever the angles are.
pub(crate) fn zero_side(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let (a, alpha) = (random_number(rng), Angle::random(rng));
    let b = [a.clone(), -&a, random_number(rng)][index % 3].clone();
    let sign =
        [(Sign::Plus, a.clone()), (Sign::Minus, -&a)].into_iter().find(|(_, value)| *value == b);
    let [beta, gamma] =
        (subject.zero_side)(sign.as_ref().map_or(Sign::Plus, |(sign, _)| *sign), &alpha);
    let (mut sides, mut angles, turns) =
        ([a, b, Gaussian::real(0)], [alpha, beta, gamma], rng.usize(..3));
    sides.rotate_left(turns);
    angles.rotate_left(turns);
    let zero = Side::ALL[2 - turns];
    let expected = match (sign, obeys_laws(&sides, &angles)) {
        (Some(_), laws) => laws.map(|()| ZeroSide::InfinitelyMany(zero))?,
        (None, Err(_)) => ZeroSide::NoTriangle(zero),
        (None, Ok(())) => return Err(format!("the sides {} have a triangle", list(&sides))),
    };
    ensure!(
        Triangle::new(sides.clone()) == Err(expected),
        "the sides {} are not told: {expected}",
        list(&sides)
    );
    Ok(())
}

/// The area is ½ bc sin α, from the angle that the sides were made of.
pub(crate) fn area(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let (sides, [alpha, ..]) = random_triangle(rng);
    let (area, delta) = (area_of(&sides, Side::A, &alpha), discriminant(&sides));
    ensure!(
        delta == area.square() * Gaussian::real(subject.area_factor),
        "the sides {} have the area {area} and Delta = {delta}",
        list(&sides)
    );
    Ok(())
}

fn area_of(sides: &[Gaussian; 3], facing: Side, angle: &Angle) -> Gaussian {
    let [y, z] = facing.others().map(|side| &sides[side.index()]);
    y * z * &angle.sin * Gaussian::real((1, 2))
}

pub(crate) fn sine_square(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let (alpha, beta) = (Angle::random(rng), Angle::random(rng));
    let (left, right) = (
        alpha.plus(&beta).sin * alpha.minus(&beta).sin,
        (subject.sine_square)(&alpha.sin, &beta.sin),
    );
    ensure!(left == right, "for the angles {alpha} and {beta} the sides are {left} and {right}");
    Ok(())
}

/// The printed angles, put back into cos and sin, give the sides and the printed area.
pub(crate) fn printed_angles(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let mut sides = [(); 3].map(|()| random_number(rng));
    if index.is_multiple_of(2) {
        sides = sides.map(|side| Gaussian::real(side.re));
    }
    let measures =
        (subject.measure)(&triangle(&sides)?, Digits::new(50).ok_or("50 digits are refused")?);
    let area = Gaussian::new(measures.area.re.to_rational(), measures.area.im.to_rational());
    let close = |x: Gaussian, y: &Gaussian| (x - y).norm() < 1e-70;
    for (side, printed) in Side::ALL.into_iter().zip(&measures.angles) {
        let angle = evaluate(&printed.radians)
            .ok_or_else(|| format!("{} is too large", printed.radians))?;
        let [y, z] = side.others().map(|other| &sides[other.index()]);
        let opposite = y.square() + z.square() - Gaussian::real(2) * y * z * &angle.cos;
        ensure!(
            close(opposite, &sides[side.index()].square())
                && close(area_of(&sides, side, &angle), &area),
            "the sides {} do not fit {} = {} and the area {}",
            list(&sides),
            side.angle(),
            printed.radians,
            measures.area
        );
    }
    Ok(())
}

/// The cosine and sine of x + iy, to 256 bits.
fn evaluate(angle: &ComplexDecimal) -> Option<Angle> {
    let [x, y] = [&angle.re, &angle.im].map(|part| Float::with_val(256, part.to_rational()));
    let ((sin, cos), (sinh, cosh)) = (x.sin_cos(Float::new(256)), y.sinh_cosh(Float::new(256)));
    let product = |x: &Float, y: &Float| (x.clone() * y).to_rational();
    Some(Angle {
        cos: Gaussian::new(product(&cos, &cosh)?, -product(&sin, &sinh)?),
        sin: Gaussian::new(product(&sin, &cosh)?, product(&cos, &sinh)?),
    })
}

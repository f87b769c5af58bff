//! Section 2, around Theorem 1: what the laws of sines and cosines say of complex triangles.

use fastrand::Rng;
use pqtri_algebra::Gaussian;
use pqtri_core::Side;

use crate::Outcome;
use crate::checks::{discriminant, list, triangle};
use crate::oracle::angle::{Angle, obeys_laws, random_number, random_triangle};
use crate::subject::Subject;

/// With A = (0, 0), B = (c, 0) and C = b (cos α, sin α) in ℂ², the bilinear form
/// x₁y₁ + x₂y₂ gives the squares of the sides and the cosines of the angles.
pub(crate) fn bilinear_form(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let (sides, [alpha, ..]) = random_triangle(rng);
    let [_, b, c] = &sides;
    let zero = Gaussian::default();
    let vertices =
        [[zero.clone(), zero.clone()], [c.clone(), zero], [b * &alpha.cos, b * &alpha.sin]];
    let arrow = |from: Side, to: Side| {
        [0, 1].map(|axis| &vertices[to.index()][axis] - &vertices[from.index()][axis])
    };
    let form = |x: &[Gaussian; 2], y: &[Gaussian; 2]| &x[0] * &y[0] + &x[1] * &y[1];
    let triangle = triangle(subject, &sides)?;
    for side in Side::ALL {
        let [next, last] = side.others();
        let opposite = arrow(next, last);
        let product = &sides[next.index()]
            * &sides[last.index()]
            * (subject.triangles.cosine)(&triangle, side);
        ensure!(
            form(&opposite, &opposite) == sides[side.index()].square()
                && form(&arrow(side, next), &arrow(side, last)) == product,
            "the form does not measure the triangle {} at {}",
            list(&sides),
            side.angle()
        );
    }
    Ok(())
}

/// ½ bc sin α, ½ ac sin β and ½ ab sin γ are one number, from the angles that the sides were made of.
pub(crate) fn area(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let (sides, angles) = random_triangle(rng);
    let areas = Side::ALL.map(|side| area_of(&sides, side, &angles[side.index()]));
    let area = &areas[0];
    let delta = discriminant(subject, &sides)?;
    ensure!(
        areas.iter().all(|other| other == area),
        "the sides {} have the areas {}",
        list(&sides),
        list(&areas)
    );
    ensure!(
        delta == area.square() * Gaussian::real(subject.triangles.area_factor),
        "the sides {} have the area {area} and Delta = {delta}",
        list(&sides)
    );
    Ok(())
}

fn area_of(sides: &[Gaussian; 3], facing: Side, angle: &Angle) -> Gaussian {
    let [y, z] = facing.others().map(|side| &sides[side.index()]);
    y * z * &angle.sin * Gaussian::real((1, 2))
}

/// Each base angle is random, 0 or π. The sides are all zero just when both are flat.
pub(crate) fn any_base_angles(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let mut angle = |choice: usize| match choice % 4 {
        0 => Angle::flat(1),
        1 => Angle::flat(-1),
        _ => Angle::random(rng),
    };
    let (alpha, beta) = (angle(index), angle(index / 4));
    let sides = (subject.triangles.sides_of)(&alpha, &beta);
    let both_flat = alpha.sin.is_zero() && beta.sin.is_zero();
    ensure!(
        sides.iter().all(Gaussian::is_zero) == both_flat,
        "the base angles {alpha} and {beta} give the sides {}",
        list(&sides)
    );
    let scale = random_number(rng);
    obeys_laws(&sides.map(|side| side * &scale), &Angle::with_third(alpha, beta))
}

pub(crate) fn sine_square(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let (alpha, beta) = (Angle::random(rng), Angle::random(rng));
    let (left, right) = (
        alpha.plus(&beta).sin * alpha.minus(&beta).sin,
        (subject.triangles.sine_square)(&alpha.sin, &beta.sin),
    );
    ensure!(left == right, "for the angles {alpha} and {beta} the sides are {left} and {right}");
    Ok(())
}

/// An angle z modulo 2π is its value e^(iz), which the sine and the cosine give back.
/// So the only candidate for any pair of values is known, and it must fit just when w² + w̃² = 1.
pub(crate) fn angle_from_sine(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let exponential = random_number(rng);
    let angle = Angle::of_exponential(&exponential).ok_or("a random number is zero")?;
    let found = (subject.triangles.exponential)(&angle);
    ensure!(found == exponential, "e^(iz) = {exponential} comes back as {found}");

    let other = Angle { cos: random_number(rng), sin: angle.sin.clone() };
    for values in [angle, other] {
        let solvable = Angle::of_exponential(&(subject.triangles.exponential)(&values))
            == Some(values.clone());
        let on_circle = values.sin.square() + values.cos.square() == Gaussian::real(1);
        ensure!(solvable == on_circle, "whether an angle has the values {values} is {solvable}");
    }
    Ok(())
}

/// Equation (3) is Y √(1 − X²) + X √(1 − Y²) = Z, where X, Y, Z are 2A over bc, ac, ab.
pub(crate) fn nested_roots(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let (sides, [alpha, beta, _]) = random_triangle(rng);
    let [a, b, c] = &sides;
    let over_abc = (a * b * c).inverse().ok_or("a side is zero")?;
    let scale_for = |area: &Gaussian| Gaussian::real(2) * area * &over_abc;

    // Squaring twice leaves a multiple of 16 A² − Δ, whatever number A is.
    let any_area = random_number(rng);
    let scale = scale_for(&any_area);
    let [xx, yy, zz] = sides.each_ref().map(|side| (side * &scale).square());
    let squared_twice =
        (&yy - &xx - &zz).square() - Gaussian::real(4) * zz * xx * (Gaussian::real(1) - yy);
    let defect = any_area.square() * Gaussian::real(subject.triangles.area_factor)
        - discriminant(subject, &sides)?;
    ensure!(
        squared_twice == scale.square().square() * defect,
        "for the sides {} and A = {any_area}, squaring twice does not give the equation for Delta",
        list(&sides)
    );

    // With the true area the roots are ± cos α and ± cos β, and one pair of values fits.
    let scale = scale_for(&area_of(&sides, Side::A, &alpha));
    let [x, y, z] = sides.each_ref().map(|side| side * &scale);
    for first in [alpha.cos.clone(), -&alpha.cos] {
        for second in [beta.cos.clone(), -&beta.cos] {
            let fits = &y * &first + &x * &second == z;
            ensure!(
                fits == (first == alpha.cos && second == beta.cos),
                "for the sides {}, whether the roots {first} and {second} fit is {fits}",
                list(&sides)
            );
        }
    }
    Ok(())
}

/// Negating a side keeps the triangle in its place, and only measures its angles otherwise.
/// Positive sides past a triangle inequality, first of all 1, 1, 3, have no real angle.
pub(crate) fn negative_sides(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let (mut sides, mut angles) = random_triangle(rng);
    for _ in 0..2 {
        sides[2] = -&sides[2];
        angles = (subject.triangles.negated_base)(&angles);
        obeys_laws(&sides, &angles)?;
        sides.rotate_left(1);
        angles.rotate_left(1);
    }

    let (a, b, excess) = match index {
        0 => (1, 1, 1),
        _ => (rng.i32(1..50), rng.i32(1..50), rng.i32(1..50)),
    };
    let sides = [a, b, a + b + excess].map(Gaussian::real);
    let triangle = triangle(subject, &sides)?;
    for side in Side::ALL {
        let cosine = (subject.triangles.cosine)(&triangle, side);
        ensure!(
            cosine.norm() > 1,
            "the sides {} have the real angle with cosine {cosine}",
            list(&sides)
        );
    }
    Ok(())
}

//! Section 3: which triangles lie on the Chebyshev curve.

use fastrand::Rng;
use pqtri_algebra::{Gaussian, Polynomial};
use pqtri_core::{Ratio, Side};
use pqtri_geometry::{Landmark, Sign};
use rug::Integer;
use rug::ops::Pow;

use crate::Outcome;
use crate::case::Case;
use crate::checks::{discriminant, list, triangle};
use crate::oracle::angle::{Angle, obeys_laws, power, random_number, value};
use crate::oracle::projective::{coordinates, determinant};
use crate::subject::published::expand;
use crate::subject::{G_0, G_PLUS, Subject, gaussian};

/// α = π/2 gives a² = b² + c², and β = α gives b = a. Each equation gives its angles back.
pub(crate) fn classical(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    let [right, isosceles] = &subject.triangles.classical;
    let beta = Angle::random(rng);
    let quarter_turn = Angle { cos: Gaussian::real(0), sin: Gaussian::real(1) };
    for (alpha, equation) in [(&quarter_turn, right), (&beta, isosceles)] {
        let sides = (subject.triangles.sides_of)(alpha, &beta);
        ensure!(
            value(equation, &sides).is_zero(),
            "the sides {} do not satisfy {equation}",
            list(&sides)
        );
    }

    let (m, n) = (random_number(rng), random_number(rng));
    let on_circle = [m.square() + n.square(), m.square() - n.square(), Gaussian::real(2) * &m * &n];
    if let Ok(triangle) = (subject.triangles.with_sides)(&on_circle) {
        let cosine = (subject.triangles.cosine)(&triangle, Side::A);
        ensure!(cosine.is_zero(), "the sides {} have cos A = {cosine}", list(&on_circle));
    }
    let sides = [m.clone(), m, n];
    let equal_legs = triangle(subject, &sides)?;
    let [alpha, beta] = [Side::A, Side::B].map(|side| {
        ((subject.triangles.cosine)(&equal_legs, side), gaussian(equal_legs.sine_over_root(side)))
    });
    ensure!(alpha == beta, "the sides {} have unequal base angles", list(&sides));
    is_unit_circle(right)
}

/// The conic is x² + y² − 1 where a = 1, and its matrix is not singular.
fn is_unit_circle(conic: &Polynomial) -> Outcome {
    let [_, x, y] = Polynomial::variables();
    let affine = conic.compose(&[Polynomial::constant(1), x, y]);
    ensure!(affine == expand("b^2 + c^2 - 1")?, "at a = 1 the conic is {affine}");
    let at = |sides: &[usize]| {
        conic.value(
            &[0, 1, 2].map(|side| sides.iter().filter(|&&other| other == side).count().into()),
        )
    };
    let matrix = [0, 1, 2].map(|i| [0, 1, 2].map(|j| at(&[i, j]) - at(&[i]) - at(&[j])));
    ensure!(determinant(&matrix) != 0, "the conic {conic} is degenerate");
    Ok(())
}

/// sin θ · Vₖ(2 cos θ) = sin kθ, as an identity in z = e^(iθ).
///
/// Cleared of denominators it has integer coefficients below 4ᵏ times the sum
/// of those of Vₖ, which is below 2ᵏ. So one value at z = 16ᵏ decides.
pub(crate) fn parametrization(case: &Case, _: &mut Rng) -> Outcome {
    let ratio = case.ratio;
    for (v, k) in case.curve().iter().zip([ratio.p(), ratio.q(), ratio.sum()]) {
        let z = Integer::from(1) << (4 * k);
        let square = z.clone().square();
        let left = v.scaled_value(&(square.clone() + 1), &z) * (square.clone() - 1);
        ensure!(left == square.pow(k) - 1, "V_{k}(2 cos t) is not sin({k}t) / sin(t)");
    }
    Ok(())
}

/// Among triangles of non-zero area, the p:q triangles are exactly those on the curve.
pub(crate) fn ratio_triangles(case: &Case, rng: &mut Rng) -> Outcome {
    from_angles_to_the_curve(case, rng)?;
    from_the_curve_to_angles(case, rng)
}

/// The angles are pθ and qθ for a θ that is neither real nor imaginary.
fn from_angles_to_the_curve(case: &Case, rng: &mut Rng) -> Outcome {
    let exponential = Gaussian::new(rng.i32(1..=2), [-2, -1, 1, 2][rng.usize(..4)]);
    let theta = Angle::of_exponential(&exponential).ok_or("e^(it) is zero")?;
    let angles = Angle::with_third(theta.times(case.ratio.p()), theta.times(case.ratio.q()));
    // This scale makes the sides Gaussian integers.
    let scale = power(&exponential, case.ratio.sum()) * Gaussian::real(2);
    let sides = angles.each_ref().map(|angle| &angle.sin * &scale);
    obeys_laws(&sides, &angles)?;
    ensure!(
        value(case.equation()?, &sides).is_zero(),
        "the triangle with the angles pt and qt for e^(it) = {exponential} is off the curve"
    );
    Ok(())
}

/// (ac)^p (bc)^q (2 − 2 cos(qα − pβ)) = W f² on random complex sides, with the angles of Theorem 1.
/// W is a product of two factors of Δ, so where abcΔ ≠ 0, f = 0 forces qα ≡ pβ.
fn from_the_curve_to_angles(case: &Case, rng: &mut Rng) -> Outcome {
    let (p, q) = (case.ratio.p(), case.ratio.q());
    let sides = [(); 3].map(|()| Gaussian::new(rng.i32(-9..=9), rng.i32(1..=9)));
    let triangle = triangle(case.subject, &sides)?;
    let delta = discriminant(case.subject, &sides)?;
    let [alpha, beta] = [Side::A, Side::B].map(|side| Angle {
        cos: (case.subject.triangles.cosine)(&triangle, side),
        sin: gaussian(triangle.sine_over_root(side)),
    });
    let [q_alpha, p_beta] = [alpha.times_over_root(q, &delta), beta.times_over_root(p, &delta)];
    let cosine = q_alpha.plus_over_root(&p_beta.negated(), &delta).cos;

    let [a, b, c] = &sides;
    let weight = match (p % 2, q % 2) {
        (0, _) => a.square() - (b - c).square(),
        (_, 0) => b.square() - (a - c).square(),
        _ => (a + b).square() - c.square(),
    };
    let left = power(&(a * c), p) * power(&(b * c), q) * (Gaussian::real(1) - cosine);
    ensure!(
        left * Gaussian::real(2) == weight * value(case.equation()?, &sides).square(),
        "on the sides {}, f is not tied to cos(qA - pB)",
        list(&sides)
    );
    Ok(())
}

/// Each of the four lines of Δ = 0 has one triple of angles. If they are p:q, the line
/// has one point of the curve besides its gate points, and otherwise none.
///
/// On the line, f is compared with the stated product at a = 1 and b = X. Both are
/// polynomials in X with coefficients far below X, so one value decides.
pub(crate) fn flat_triangles(case: &Case, _: &mut Rng) -> Outcome {
    let (ratio, f) = (case.ratio, case.equation()?);
    let norm: Integer = f.terms().map(|(_, coefficient)| coefficient.clone().abs()).sum();
    let x = Integer::from(1) << (norm.significant_bits() + 2 * ratio.sum() + 2);
    for (signs, cosines) in case.subject.triangles.zero_area {
        let point = [Integer::from(signs[0]), x.clone() * signs[1], (x.clone() + 1u32) * -signs[2]];
        let mut stated = Integer::from(1);
        for zero in Side::ALL {
            let [y, z] = zero.others().map(|side| signs[side.index()]);
            let gate = Landmark::gate(zero, if y == z { Sign::Minus } else { Sign::Plus });
            stated *=
                point[zero.index()].clone().pow((case.subject.curves.multiplicity)(gate, ratio));
        }
        if cosines[0].pow(ratio.q() % 2) == cosines[1].pow(ratio.p() % 2) {
            stated *= point_of_ratio(ratio, cosines[0].min(cosines[1]), &point);
        }
        ensure!(
            f.value(&point).abs() == stated.abs(),
            "f does not factor as stated on the flat triangles with the cosines {cosines:?}"
        );
    }
    Ok(())
}

/// The linear form V_p b − V_q a at `point`, where V is taken at s = 2 `cosine` = ±2.
fn point_of_ratio(ratio: Ratio, cosine: i32, point: &[Integer; 3]) -> Integer {
    let [v_p, v_q] = [ratio.p(), ratio.q()].map(|k| Integer::from(k) * cosine.pow((k - 1) % 2));
    v_p * &point[1] - v_q * &point[0]
}

/// On each of the lines a = 0, b = 0 and c = 0, f is a product of the gate points and the
/// source point. So the curve misses E₀ and F₀, and G₀ is its only point with no triangle.
pub(crate) fn zero_sides(case: &Case, _: &mut Rng) -> Outcome {
    let (ratio, f) = (case.ratio, case.equation()?);
    for zero in Side::ALL {
        let [y, z] = zero.others().map(Polynomial::variable);
        let at_source = [ratio.q(), ratio.p(), 0][zero.index()];
        let mut stated = y.pow(at_source);
        for (sign, line) in [(Sign::Plus, z.clone() - &y), (Sign::Minus, z + &y)] {
            stated = &stated
                * &line.pow((case.subject.curves.multiplicity)(Landmark::gate(zero, sign), ratio));
        }
        let found: Polynomial = (f.terms())
            .filter(|(monomial, _)| monomial.exponents()[zero.index()] == 0)
            .map(|(monomial, coefficient)| (monomial, coefficient.clone()))
            .collect();
        ensure!(found == stated || -found.clone() == stated, "at {zero} = 0, f is {found}");
    }
    for point in [G_0, G_PLUS] {
        ensure!(f.value(&coordinates(point)) == 0, "the curve misses {point}");
    }
    Ok(())
}

/// The 1:1 curve is b = a, and there the equation of 1:2 is −ac. So these two share only G₀ and G₊.
pub(crate) fn common_points(subject: &Subject, _: usize, _: &mut Rng) -> Outcome {
    let [a, _, c] = Polynomial::variables();
    let line = subject.equation(Ratio::ISOSCELES)?;
    ensure!(line == expand("b - a")?, "the 1:1 curve is {line}");
    let conic = subject.equation(Ratio::new(1, 2).map_err(|error| error.to_string())?)?;
    let on_line = conic.compose(&[a.clone(), a, c]);
    ensure!(on_line == expand("-ac")?, "where b = a, the equation of 1:2 is {on_line}");
    Ok(())
}

/// As s grows, y = c/a outgrows both 1 and x = b/a, so the direction is vertical. There is a
/// vertical asymptote just when x stays bounded. The p − 1 simple zeros of a cut the curve into branches.
pub(crate) fn approach(case: &Case, _: &mut Rng) -> Outcome {
    let [a, b, c] = case.curve().each_ref().map(|side| side.degree());
    ensure!(c > a.max(b), "the curve does not approach G0");
    let stated = (case.subject.curves.has_vertical_asymptote)(case.ratio);
    ensure!((b <= a) == stated, "whether b/a stays bounded is {}", b <= a);
    let at_infinity =
        |point: &&Landmark| matches!(point, Landmark::Gate(gate) if gate.zero == Side::A);
    let branches = case.passages()?.iter().filter(at_infinity).count() + 1;
    ensure!(branches == case.ratio.p() as usize, "the affine curve has {branches} branches");
    Ok(())
}

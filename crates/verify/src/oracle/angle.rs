//! Complex angles with exact sines and cosines, and the laws of a triangle.

use derive_more::Display;
use fastrand::Rng;
use pqtri_algebra::internal::times_power;
use pqtri_algebra::{Gaussian, Polynomial};

use crate::{Outcome, list};

/// An angle modulo 2π.
#[derive(Clone, Display, PartialEq)]
#[display("(cos {cos}, sin {sin})")]
pub(crate) struct Angle {
    pub(crate) cos: Gaussian,
    pub(crate) sin: Gaussian,
}

impl Angle {
    /// 0 or π, by its cosine.
    pub(crate) fn flat(cos: i32) -> Self {
        Self { cos: Gaussian::real(cos), sin: Gaussian::real(0) }
    }

    /// The angle θ with this value of e^(iθ), unless that is zero.
    pub(crate) fn of_exponential(exponential: &Gaussian) -> Option<Self> {
        let inverse = exponential.inverse()?;
        Some(Self {
            cos: (exponential + &inverse) * Gaussian::real((1, 2)),
            sin: (inverse - exponential) * Gaussian::new(0, (1, 2)),
        })
    }

    pub(crate) fn random(rng: &mut Rng) -> Self {
        Self::of_exponential(&random_number(rng)).expect("random numbers are not zero")
    }

    pub(crate) fn negated(&self) -> Self {
        Self { cos: self.cos.clone(), sin: -&self.sin }
    }

    pub(crate) fn plus(&self, other: &Self) -> Self {
        self.plus_over_root(other, &Gaussian::real(1))
    }

    /// The sum, where each true sine is the given one times √`radicand`.
    pub(crate) fn plus_over_root(&self, other: &Self, radicand: &Gaussian) -> Self {
        Self {
            cos: &self.cos * &other.cos - &self.sin * &other.sin * radicand,
            sin: &self.sin * &other.cos + &self.cos * &other.sin,
        }
    }

    pub(crate) fn times(&self, n: u32) -> Self {
        self.times_over_root(n, &Gaussian::real(1))
    }

    /// The n-th multiple.
    pub(crate) fn times_over_root(&self, n: u32, radicand: &Gaussian) -> Self {
        times_power(Self::flat(1), self, n, &|x, y| x.plus_over_root(y, radicand))
    }

    pub(crate) fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    /// α, β and π − α − β.
    pub(crate) fn with_third(alpha: Self, beta: Self) -> [Self; 3] {
        let gamma = Self::flat(-1).minus(&alpha).minus(&beta);
        [alpha, beta, gamma]
    }
}

pub(crate) fn power(base: &Gaussian, n: u32) -> Gaussian {
    times_power(Gaussian::real(1), base, n, &|x, y| x * y)
}

/// The value of `f` at a complex point, by Horner's rule in b and then in a.
pub(crate) fn value(f: &Polynomial, [a, b, c]: &[Gaussian; 3]) -> Gaussian {
    let rising = std::iter::successors(Some(Gaussian::real(1)), |power| Some(power * c));
    let c_powers: Vec<Gaussian> = rising.take(f.degree() as usize + 1).collect();
    let mut terms = f.terms().peekable();
    let mut sum = Gaussian::default();
    for j in (0..=f.degree()).rev() {
        let mut row = Gaussian::default();
        for i in (0..=f.degree() - j).rev() {
            if !row.is_zero() {
                row = row * a;
            }
            while let Some((monomial, coefficient)) =
                terms.next_if(|(monomial, _)| (monomial.a, monomial.b) == (i, j))
            {
                row.re += c_powers[monomial.c as usize].re.clone() * coefficient;
                row.im += c_powers[monomial.c as usize].im.clone() * coefficient;
            }
        }
        sum = sum * b + row;
    }
    sum
}

/// A non-zero Gaussian rational. Half of them are real.
pub(crate) fn random_number(rng: &mut Rng) -> Gaussian {
    let mut part = |least| (rng.i32(least..=12) * if rng.bool() { 1 } else { -1 }, rng.u32(1..=4));
    let (re, im) = (part(1), part(0));
    if rng.bool() { Gaussian::real(re) } else { Gaussian::new(re, im) }
}

/// Random angles with no zero sine, and sides in proportion to their sines.
pub(crate) fn random_triangle(rng: &mut Rng) -> ([Gaussian; 3], [Angle; 3]) {
    loop {
        let angles = Angle::with_third(Angle::random(rng), Angle::random(rng));
        let scale = random_number(rng);
        if angles.iter().all(|angle| !angle.sin.is_zero()) {
            return (angles.each_ref().map(|angle| &angle.sin * &scale), angles);
        }
    }
}

/// Random non-zero sides on which the factor of Δ with these signs vanishes.
pub(crate) fn random_flat_sides(signs: [i32; 3], rng: &mut Rng) -> [Gaussian; 3] {
    loop {
        let (x, y) = (random_number(rng), random_number(rng));
        let z = -&(&x + &y);
        if !z.is_zero() {
            let sides = [x, y, z];
            return [0, 1, 2].map(|side| &sides[side] * Gaussian::real(signs[side]));
        }
    }
}

/// Definition 1 of the paper: the angles sum to π and obey the laws of sines and cosines.
pub(crate) fn obeys_laws(sides: &[Gaussian; 3], angles: &[Angle; 3]) -> Outcome {
    obeys_laws_over_root(sides, angles, &Gaussian::real(1))
}

/// The same, where each true sine is the given one times √`radicand`.
pub(crate) fn obeys_laws_over_root(
    sides: &[Gaussian; 3],
    angles: &[Angle; 3],
    radicand: &Gaussian,
) -> Outcome {
    let broken = |law: &str| {
        format!("the sides {} with the angles {} break {law}", list(sides), list(angles))
    };
    for [i, j, k] in [[0, 1, 2], [1, 2, 0], [2, 0, 1]] {
        let ([x, y, z], [facing, next, last]) =
            ([i, j, k].map(|n| &sides[n]), [i, j, k].map(|n| &angles[n]));
        let sine_product = |first: &Angle, second: &Angle| &first.sin * &second.sin * radicand;
        ensure!(
            facing.cos.square() + sine_product(facing, facing) == Gaussian::real(1),
            "{}",
            broken("cos^2 + sin^2 = 1")
        );
        ensure!(
            sine_product(next, last) - &next.cos * &last.cos == facing.cos,
            "{}",
            broken("the angle sum")
        );
        ensure!(
            (next.plus_over_root(last, radicand).sin - &facing.sin) * radicand == Gaussian::real(0),
            "{}",
            broken("the angle sum")
        );
        ensure!(
            (x * &next.sin - y * &facing.sin) * radicand == Gaussian::real(0),
            "{}",
            broken("the law of sines")
        );
        let opposite = y.square() + z.square() - Gaussian::real(2) * y * z * &facing.cos;
        ensure!(x.square() == opposite, "{}", broken("the law of cosines"));
    }
    Ok(())
}

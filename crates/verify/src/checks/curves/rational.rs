//! Section 3: the rational points are those of rational t, gate points aside.

use std::collections::BTreeSet;

use fastrand::Rng;
use pqtri_algebra::Polynomial;
use pqtri_core::Ratio;
use pqtri_geometry::chebyshev;
use rug::{Integer, Rational};

use crate::Outcome;
use crate::case::Case;
use crate::checks::random_fraction;

/// The whole plane is searched over the fields with this many elements.
const PRIMES: [i32; 2] = [31, 37];

/// All rational points with coordinates up to this size are searched. It is below half of each prime.
const HEIGHT: i32 = 12;

/// Points (1, x, y) modulo a prime, with no zero coordinate.
type Points = BTreeSet<[i32; 2]>;

/// The converse has an exact proof for each ratio: s is a rational function of the sides.
/// Two searches, which start from points and know nothing of s, test it a second time.
pub(crate) fn rational_points(case: &Case, rng: &mut Rng) -> Outcome {
    let (ratio, f) = (case.ratio, case.equation()?);
    let scale = random_fraction(rng);
    let recover = |point: &[Integer; 3]| {
        (case.subject.curves.parameter)(ratio, &point.each_ref().map(|side| scale.clone() * side))
    };
    let s: Rational = random_fraction(rng);
    let point = chebyshev::point(ratio, &s);
    ensure!(f.value(&point) == 0, "the point of s = {s} is not on the curve");
    ensure!(recover(&point).as_ref() == Some(&s), "s = {s} does not come back from its point");

    case.descent()?;

    let zeros = PRIMES.map(|prime| zeros_modulo(f, prime));
    for (prime, zeros) in PRIMES.into_iter().zip(&zeros) {
        if let Some([x, y]) = zeros.symmetric_difference(&parametrized_modulo(ratio, prime)).next()
        {
            return Err(format!(
                "modulo {prime}, [1 : {x} : {y}] is a zero of f or has an s, but not both"
            ));
        }
    }
    for point in small_points(&zeros) {
        let (value, s) = (f.value(&point), recover(&point));
        ensure!(
            (value == 0) == s.is_some(),
            "the point {point:?} has f = {value} and the parameter {s:?}"
        );
    }
    Ok(())
}

fn zeros_modulo(f: &Polynomial, prime: i32) -> Points {
    // Powers of a non-zero residue repeat after prime − 1.
    let period = prime as usize - 1;
    let mut table = vec![vec![0; period]; period];
    for (monomial, coefficient) in f.terms() {
        let entry = &mut table[monomial.c as usize % period][monomial.b as usize % period];
        *entry = (*entry + coefficient.mod_u(prime as u32) as i32) % prime;
    }
    let powers_of = |base: i32| -> Vec<i32> {
        std::iter::successors(Some(1), |power| Some(power * base % prime)).take(period).collect()
    };
    let powers: Vec<Vec<i32>> = (0..prime).map(powers_of).collect();
    let value = |row: &[i32], at: i32| {
        row.iter().zip(&powers[at as usize]).map(|(entry, power)| entry * power).sum::<i32>()
            % prime
    };
    let mut zeros = Points::new();
    for x in 1..prime {
        let in_y: Vec<i32> = table.iter().map(|row| value(row, x)).collect();
        zeros.extend((1..prime).filter(|&y| value(&in_y, y) == 0).map(|y| [x, y]));
    }
    zeros
}

/// The points that some s in the prime field gives.
fn parametrized_modulo(ratio: Ratio, prime: i32) -> Points {
    let second_kind = |k: u32, s: i32| {
        (0..k).fold((0, 1), |(v, next), _| (next, (s * next + prime - v) % prime)).0
    };
    let points = (0..prime).map(|s| [ratio.p(), ratio.q(), ratio.sum()].map(|k| second_kind(k, s)));
    points.filter(|point| !point.contains(&0)).map(|point| reduced(point, prime)).collect()
}

/// The points up to [`HEIGHT`] that are among the zeros modulo both primes.
fn small_points(zeros: &[Points; 2]) -> Vec<[Integer; 3]> {
    let nearest_zero = |value: i32| (value + PRIMES[0] / 2) % PRIMES[0] - PRIMES[0] / 2;
    let mut points = Vec::new();
    for &[x, y] in &zeros[0] {
        for a in 1..=HEIGHT {
            let point = [a, nearest_zero(a * x), nearest_zero(a * y)];
            let is_small = point.iter().all(|side| side.abs() <= HEIGHT);
            if is_small && zeros[1].contains(&reduced(point, PRIMES[1])) {
                points.push(point.map(Integer::from));
            }
        }
    }
    points.sort();
    points
}

fn reduced([a, b, c]: [i32; 3], prime: i32) -> [i32; 2] {
    let inverse = (1..prime).find(|other| a * other % prime == 1).unwrap_or(0);
    [b, c].map(|side| (side * inverse).rem_euclid(prime))
}

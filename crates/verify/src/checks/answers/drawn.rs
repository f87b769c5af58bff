//! Random relations, triangles and quantities.

use fastrand::Rng;
use rug::Rational;

use crate::oracle::answers::law::{ANGLES, Law, SIDES};

/// Each quantity with its formula in R and the angles. X is any angle, which faces x, and Y and Z are the other two.
const LENGTHS: [(&str, &str); 8] = [
    ("x", "2*R*sin(X)"),
    ("s", "4*R*cos(X/2)*cos(Y/2)*cos(Z/2)"),
    ("perimeter", "2*R*(sin(X)+sin(Y)+sin(Z))"),
    ("area", "2*R^2*sin(X)*sin(Y)*sin(Z)"),
    ("R", "R"),
    ("r", "4*R*sin(X/2)*sin(Y/2)*sin(Z/2)"),
    ("r_x", "4*R*sin(X/2)*cos(Y/2)*cos(Z/2)"),
    ("h_x", "2*R*sin(Y)*sin(Z)"),
];

/// None has a pole on an ordinary triangle.
const NUMBERS: [(&str, &str); 7] = [
    ("sin(X)", "cos(90°-X)"),
    ("cos(X)", "(1-2*sin(X/2)^2)"),
    ("cos(X-Y)", "(cos(X)*cos(Y)+sin(X)*sin(Y))"),
    ("tan(X/2)", "(sin(X)/(1+cos(X)))"),
    ("cot(X)", "(cos(X)/sin(X))"),
    ("sec(X/2)", "(1/cos(X/2))"),
    ("csc(X)", "(1/sin(Y+Z))"),
];

fn labelled((name, formula): (&str, &str), rng: &mut Rng) -> (String, String) {
    let mut places = [0, 1, 2];
    rng.shuffle(&mut places);
    let label = |letter| match letter {
        'x' => SIDES[places[0]],
        'X'..='Z' => ANGLES[places[letter as usize - 'X' as usize]],
        other => other,
    };
    [name, formula].map(|text| text.chars().map(label).collect()).into()
}

/// The name and the formula of a quantity that grows with the size.
pub(super) fn length(rng: &mut Rng) -> (String, String) {
    labelled(LENGTHS[rng.usize(..LENGTHS.len())], rng)
}

pub(super) fn quantity(rng: &mut Rng) -> (String, String) {
    if rng.bool() { length(rng) } else { labelled(NUMBERS[rng.usize(..NUMBERS.len())], rng) }
}

/// A triangle whose angles are whole multiples of one degree over `parts`, and one of its relations with p + q ≤ 6.
pub(super) fn triangle(rng: &mut Rng, parts: i64) -> (Law, [Rational; 3]) {
    loop {
        let [x, y] = [(); 2].map(|()| rng.i64(5 * parts..170 * parts));
        let angles = [x, y, 180 * parts - x - y];
        let coefficients = [(); 3].map(|()| rng.i64(-3..=3));
        let sum: i64 = (0..3).map(|angle| coefficients[angle] * angles[angle]).sum();
        if let Some(law) = Law::of(coefficients, (sum, parts)).filter(|_| angles[2] >= 5 * parts) {
            return (law, angles.map(|angle| (angle, parts).into()));
        }
    }
}

/// A relation with p + q ≤ 4, whose φ is a multiple of 15° or 36°.
pub(super) fn simple_relation(rng: &mut Rng) -> Law {
    loop {
        let degrees = rng.i64(-12..=12) * [15, 36, 90][rng.usize(..3)];
        let law = Law::of([(); 3].map(|()| rng.i64(-2..=2)), degrees);
        let is_round = |law: &Law| {
            law.degrees.is_integer()
                && [15, 36].iter().any(|&step| law.degrees.numer().is_divisible_u(step))
        };
        if let Some(law) = law.filter(is_round) {
            return law;
        }
    }
}

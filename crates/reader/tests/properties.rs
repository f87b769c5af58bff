//! Seeded properties of the parser. A failure prints its seed and its text.

mod common;

use common::read_within;
use fastrand::Rng;
use pqtri_algebra::Polynomial;
use pqtri_core::{Budget, NamedRatio, Ratio};
use pqtri_geometry::Finding;
use pqtri_geometry::internal::Engine;
use pqtri_reader::{Limits, Reader, WrittenEquation};

fn pick<'a>(rng: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[rng.usize(..choices.len())]
}

/// A random expression in random spellings, with its value.
fn expression(rng: &mut Rng, depth: u32) -> (String, Polynomial) {
    if depth == 0 {
        let side = rng.usize(..4);
        let Some(names) =
            [["a", "BC", "|CB|"], ["b", "AC", "𝑏"], ["c", "AB", "\\overline{BA}"]].get(side)
        else {
            let number = rng.u128(..) >> rng.u32(..128);
            return (number.to_string(), Polynomial::constant(number));
        };
        return (pick(rng, names).into(), Polynomial::variables()[side].clone());
    }
    let mut operand = || {
        let depth = rng.u32(..depth);
        let (text, value) = expression(rng, depth);
        let (open, close) =
            [("(", ")"), ("[ ", " ]"), ("\\{", "\\}"), ("\\left(", "\\right)")][rng.usize(..4)];
        (format!("{open}{text}{close}"), value)
    };
    let ((left, x), (right, y)) = (operand(), operand());
    match rng.u8(..5) {
        0 => (format!("{left}{}{right}", pick(rng, &["+", " + ", "\n+ ", " - -"])), x + &y),
        1 => (format!("{left}{}{right}", pick(rng, &["-", " − ", " –\r\n"])), x - &y),
        2 => {
            (format!("{left}{}{right}", pick(rng, &["", " ", "*", "·", "\\cdot ", "\\,"])), &x * &y)
        }
        3 => (format!("-{left}{}", pick(rng, &["^2", "**2", "²", "^{2}", " ^ (2)"])), -x.pow(2)),
        _ => (format!("{left}{}{right}", pick(rng, &["^3", "³"])), &x.pow(3) * &y),
    }
}

fn read(text: &str) -> WrittenEquation {
    read_within(text, Limits::STANDARD).unwrap_or_else(|error| panic!("{text}\n{error}"))
}

#[test]
fn every_spelling_has_its_value_and_prints_back() {
    for seed in 0..1000 {
        let (text, value) = expression(&mut Rng::with_seed(seed), 4);
        // In brackets, a last factor such as (2) is no label.
        assert_eq!(*read(&format!("({text})")).numerator(), value, "seed {seed}: {text}");
        assert_eq!(*read(&value.to_string()).numerator(), value, "seed {seed}: {value}");
    }
}

#[test]
fn dividing_both_sides_keeps_an_equation_exact() {
    let angles = NamedRatio::from(Ratio::new(1, 2).unwrap()).into();
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let [(x, _), (y, _), (z, _)] = [(); 3].map(|()| expression(&mut rng, 2));
        let [below, other] = [format!("({x})^2+1"), format!("({y})^2+2")];
        let text = format!(
            "\\frac{{b^2}}{{{below}}} + ({z})/({other}) = ({z})/({other}) + a(a+c)/({below})"
        );
        let findings = read(&text).claim().judge(angles, Engine::FASTEST, &Budget::unlimited());
        assert_eq!(findings.unwrap(), [Finding::Exact], "seed {seed}: {text}");
    }
}

#[test]
fn damaged_text_is_read_or_refused_at_a_place_within_it() {
    let noise: Vec<char> = "abAB019²⁻^*/+-=()[]{}|\\.,$ \n\"é".chars().collect();
    let mut refused = 0;
    for seed in 0..3000 {
        let mut rng = Rng::with_seed(seed);
        let mut chars: Vec<char> = expression(&mut rng, 2).0.chars().collect();
        let place = rng.usize(..chars.len());
        chars[place] = noise[rng.usize(..noise.len())];
        let text = String::from_iter(chars);
        if let Err(error) = Reader::new(Limits::STANDARD, &Budget::unlimited()).equation(&text) {
            let lines = text.replace("\r\n", "\n");
            let line = lines.split(['\n', '\r']).nth(error.line - 1).unwrap();
            assert!(error.column <= line.chars().count() + 1, "seed {seed}: {error}");
            refused += 1;
        }
    }
    assert!((1000..3000).contains(&refused), "{refused}");
}

//! Finds relations by trying all that could fit, in floating point.

use rug::{Float, Rational};

use super::condition::Condition;
use super::law::{Known, Law, PAIRS, gcd};
use super::numbers::{is_zero, precision};
use super::sparse::Sparse;

/// Each left side q α − p β with p + q up to this, in the order of `triangle`.
fn left_sides(most: i64) -> impl Iterator<Item = Law> {
    let multiples = move || (2..=most).flat_map(|sum| (1..sum).map(move |p| (p, sum - p)));
    let pairs = PAIRS.into_iter().flat_map(move |roles| {
        multiples().filter(|&(p, q)| gcd(p, q) == 1).map(move |(p, q)| Law {
            roles,
            p,
            q,
            degrees: 0.into(),
        })
    });
    let fixed =
        [[1, 0, 0], [0, 1, 0], [0, 0, 1]].into_iter().filter_map(|angle| Law::of(angle, 90));
    pairs.chain(fixed)
}

/// The relations on which all these polynomials vanish and no divisor does, in the order of `angles`.
/// It tries every relation whose own equation has no higher degree than they have.
pub(crate) fn relations_of(polynomials: &[Sparse], divisors: &[Sparse]) -> Vec<Law> {
    let degree = i64::from(polynomials.iter().map(Sparse::degree).max().unwrap_or(0));
    let totient = |n: i64| (1..=n).filter(|&k| gcd(k, n) == 1).count() as i64;
    let totients = Vec::from_iter((1..=7 * degree.max(1)).map(|order| (order, totient(order))));
    let holds = |law: Law| {
        let known = Known::Curve(law);
        let rough = known.usual_angles().map(|degrees| degrees.to_f64().to_radians().sin());
        if !polynomials.iter().all(|g| g.may_vanish_on_shape(rough)) {
            return false;
        }
        let sides = known.usual_sides(256 + 8 * degree as u32);
        polynomials.iter().all(|g| g.vanishes_at(&sides))
            && !divisors.iter().any(|g| g.vanishes_at(&sides))
    };
    let mut found = Vec::new();
    for left in left_sides(degree + 1) {
        let sum = left.p + left.q;
        for &(order, _) in
            totients.iter().filter(|&&(order, totient)| order <= 2 || totient * sum <= degree)
        {
            // The polynomials have whole coefficients, so one φ speaks for all of its order.
            if left.of_order(order).next().is_some_and(holds) {
                found.extend(left.of_order(order));
            }
        }
    }
    simplest_first(found)
}

fn simplest_first(mut laws: Vec<Law>) -> Vec<Law> {
    laws.sort_by_key(|law| (!law.is_ratio(), law.p + law.q, law.roles, law.p, law.degrees.clone()));
    laws
}

/// The relations on which all these conditions hold, in the order of `angles`.
/// It tries those with p + q ≤ 5 whose φ is a multiple of 15° or 36°.
pub(crate) fn simple_relations_of(conditions: &[Condition]) -> Vec<Law> {
    let holds = |law: &Law| {
        let known = Known::Curve(law.clone());
        let rough = known.usual_figure(64);
        conditions.iter().all(|condition| condition.difference.value(&rough).abs() < 1e-9)
            && conditions
                .iter()
                .all(|condition| condition.holds(&known.usual_figure(precision(0, 0))))
    };
    let with_each_phi = |left: Law| {
        let round =
            (-180 * left.p..180 * left.q).filter(|degrees| degrees % 15 == 0 || degrees % 36 == 0);
        round.filter_map(move |degrees| left.with_degrees(degrees))
    };
    simplest_first(left_sides(5).flat_map(with_each_phi).filter(holds).collect())
}

/// The relations with p + q up to `most` among these angles in degrees, in the order of `triangle`.
/// If all three are rational, each pair is listed by its ratio alone.
pub(crate) fn relations_among(degrees: &[Float; 3], most: i64) -> Vec<Law> {
    /// A right side is looked for among the multiples of one degree over this.
    const PARTS: i64 = 84;
    let rough = degrees.each_ref().map(Float::to_f64);
    let completed = |left: Law| {
        let coefficients = left.coefficients();
        let parts =
            (0..3).map(|angle| (PARTS * coefficients[angle]) as f64 * rough[angle]).sum::<f64>();
        let right = Some(Rational::from((parts.round() as i64, PARTS)))
            .filter(|_| (parts - parts.round()).abs() < 1e-5)?;
        let [a, b, c] = [0, 1, 2].map(|angle| degrees[angle].clone() * coefficients[angle]);
        left.with_degrees(&right).filter(|_| is_zero(&(a + b + c - right)))
    };
    let mut found = Vec::from_iter(left_sides(most).filter_map(completed));
    if found.iter().filter(|law| law.p == 0).count() == 3 {
        found.retain(|law| law.p == 0 || law.is_ratio());
    }
    found
}

//! Our own results on linear relations q α − p β = φ. The case of a ratio tries it with many φ.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use fastrand::Rng;
use pqtri_algebra::{Polynomial, Surd};
use pqtri_core::{Labelling, LinearRelation, Monomial, Ratio, Side};
use pqtri_geometry::{Condition, Length, SolvedSide};
use rug::float::Constant;
use rug::{Float, Integer, Rational};

use super::same_form;
use crate::case::Case;
use crate::{Outcome, list};

/// The minimal polynomial of 2 cos(2π/n), highest coefficient first, for each n ≥ 3 that divides 24 or 10.
const MINIMAL_POLYNOMIALS: [(u64, &[i32]); 8] = [
    (3, &[1, 1]),
    (4, &[1, 0]),
    (5, &[1, 1, -1]),
    (6, &[1, -1]),
    (8, &[1, 0, -2]),
    (10, &[1, -1, -1]),
    (12, &[1, 0, -3]),
    (24, &[1, 0, -4, 0, 1]),
];

/// The search tries every triangle up to this perimeter.
const PERIMETER: u32 = 160;

/// The bits with which the answers of `solve` are measured.
const BITS: u32 = 256;

/// Every normal form with these multiples whose φ is a multiple of one of the steps, each on some pair of angles.
/// The ratio 1:1 also stands for p = 0, one fixed angle.
fn normal_forms(ratio: Ratio, steps: &[i64], rng: &mut Rng) -> Vec<LinearRelation> {
    let mut multiples = vec![[ratio.p(), ratio.q()].map(i64::from)];
    multiples.extend((ratio == Ratio::ISOSCELES).then_some([0, 1]));
    let mut forms = Vec::new();
    for [p, q] in multiples {
        for degrees in
            (-180 * p..180 * q).filter(|degrees| steps.iter().any(|step| degrees % step == 0))
        {
            let pair = Labelling::PAIRS[rng.usize(..3)];
            forms.extend(LinearRelation::new(pair.apply([q, -p, 0]), degrees, 1));
        }
    }
    forms
}

/// 2 cos(qα − pβ) times (ac)^p (bc)^q, from 2bc e^(iα) = b² + c² − a² + √−Δ. It owes nothing to f.
fn twice_cosine(p: u32, q: u32) -> Polynomial {
    let [a2, b2, c2] = Polynomial::variables().map(|side| side.pow(2));
    let (of_alpha, of_beta) = (b2.clone() + &c2 - &a2, a2 + &c2 - &b2);
    let minus_delta = of_alpha.pow(2) - &(&(&b2 * &c2) * &Polynomial::constant(4));
    let (mut rational, mut of_root) = (Polynomial::constant(1), Polynomial::default());
    for (base, sign, count) in [(of_alpha, 1, q), (of_beta, -1, p)] {
        let sign = Polynomial::constant(sign);
        for _ in 0..count {
            (rational, of_root) = (
                &rational * &base + &(&(&of_root * &minus_delta) * &sign),
                &of_root * &base + &(&rational * &sign),
            );
        }
    }
    rational.divide(&Polynomial::constant(Integer::from(1) << (p + q - 1))).unwrap_or_default()
}

fn monomial(p: u32, q: u32, coefficient: i32, power: u32) -> Polynomial {
    [(Monomial::new([p * power, q * power, (p + q) * power]), Integer::from(coefficient))]
        .into_iter()
        .collect()
}

/// What the second route makes of a relation of this order, in the paper's labels.
/// For the orders 1 and 2 it is a square times two factors of Δ.
fn second_route(p: u32, q: u32, order: u64) -> Polynomial {
    let cosine = twice_cosine(p, q);
    let tabled = MINIMAL_POLYNOMIALS
        .iter()
        .find(|(n, _)| *n == order)
        .map(|(_, coefficients)| *coefficients);
    let mut sum = Polynomial::default();
    for (power, &coefficient) in
        (0..).zip(tabled.unwrap_or(if order == 1 { &[1, -2] } else { &[1, 2] }))
    {
        sum = sum.form_product(&cosine) + &monomial(p, q, coefficient, power);
    }
    sum.primitive()
}

fn delta() -> Polynomial {
    let [a, b, c] = Polynomial::variables();
    &((a.clone() + &b).pow(2) - &c.pow(2)) * &(c.pow(2) - &(a - &b).pow(2))
}

pub(crate) fn equations(case: &Case, rng: &mut Rng) -> Outcome {
    let mut known = BTreeMap::new();
    for relation in normal_forms(case.ratio, &[15, 36], rng) {
        let (p, q, order) = (relation.p(), relation.q(), relation.order());
        let expected = known.entry((p, order)).or_insert_with(|| second_route(p, q, order));
        let equation =
            (case.subject.relation_equation)(relation)?.relabelled(relation.labelling().inverse());
        if order > 2 {
            same_form(
                &format!("the equation of {relation} and the second route"),
                &equation.primitive(),
                expected,
            )?;
            continue;
        }
        let weight = expected
            .divide(&equation.form_product(&equation))
            .filter(|weight| weight.degree() == 2);
        if weight.and_then(|weight| delta().divide(&weight)).is_none() {
            return Err(format!(
                "the second route for {relation} is not the square of its equation times a factor of Delta"
            ));
        }
    }
    Ok(())
}

/// q α − p β − φ in degrees, as a function of the angles in degrees.
fn excess(relation: LinearRelation) -> impl Fn([f64; 3]) -> f64 {
    let [u, v, w] = relation.coefficients().map(|multiple| multiple as f64);
    let phi = relation.degrees().0 as f64;
    move |[a, b, c]| u * a + v * b + w * c - phi
}

/// Every primitive triangle up to [`PERIMETER`] with its angles, in the order of `triples`.
fn all_triangles() -> Vec<([u32; 3], [f64; 3])> {
    let mut all = Vec::new();
    for perimeter in 3..=PERIMETER {
        for (a, b) in
            (1..perimeter.div_ceil(2)).flat_map(|a| (1..perimeter.div_ceil(2)).map(move |b| (a, b)))
        {
            let sides = [a, b, perimeter.saturating_sub(a + b)];
            if 2 * (a + b) > perimeter && Integer::from(a).gcd_u(b).gcd_u(sides[2]) == 1 {
                let angle = |side: Side| {
                    let [x, y, z] = [side, side.others()[0], side.others()[1]]
                        .map(|side| f64::from(sides[side.index()]));
                    ((y * y + z * z - x * x) / (2.0 * y * z)).acos().to_degrees()
                };
                all.push((sides, Side::ALL.map(angle)));
            }
        }
    }
    all
}

pub(crate) fn triples(case: &Case, rng: &mut Rng) -> Outcome {
    static ALL: LazyLock<Vec<([u32; 3], [f64; 3])>> = LazyLock::new(all_triangles);
    for relation in normal_forms(case.ratio, &[30, 45], rng) {
        let excess = excess(relation);
        let searched = ALL.iter().filter(|(_, degrees)| excess(*degrees).abs() < 1e-10);
        let searched: Vec<[Integer; 3]> =
            searched.map(|(sides, _)| sides.map(Integer::from)).collect();
        let listed = (case.subject.relation_triples)(relation)?
            .take_while(|triangle| triangle.perimeter <= PERIMETER);
        let listed: Vec<[Integer; 3]> = listed.map(|triangle| triangle.sides).collect();
        if let Some(index) = (0..listed.len().max(searched.len()))
            .find(|&index| listed.get(index) != searched.get(index))
        {
            return Err(format!(
                "at index {index} for {relation}, the search finds {:?} and triples {:?}",
                searched.get(index),
                listed.get(index)
            ));
        }
    }
    Ok(())
}

/// The equation of a relation holds for exactly those with the same multiples whose φ has the same order.
pub(crate) fn inverse(case: &Case, rng: &mut Rng) -> Outcome {
    let mut forms = normal_forms(case.ratio, &[15, 36], rng);
    rng.shuffle(&mut forms);
    let one_of_each_order: BTreeMap<_, _> =
        forms.iter().map(|relation| ((relation.p(), relation.order()), *relation)).collect();
    for (kind, relation) in one_of_each_order {
        let conjugates = forms.iter().filter(|other| (other.p(), other.order()) == kind);
        let mut expected: Vec<_> =
            conjugates.map(|other| (relation.coefficients(), other.degrees())).collect();
        let found = (case.subject.explain)(&(case.subject.relation_equation)(relation)?)?;
        let mut answered: Vec<_> =
            found.iter().map(|other| (other.coefficients(), other.degrees())).collect();
        expected.sort();
        answered.sort();
        if answered != expected {
            return Err(format!("the equation of {relation} is traced to [{}]", list(found)));
        }
    }
    Ok(())
}

/// A triangle with the relation is planted on a random line. The answers must include it, and each must have the relation.
pub(crate) fn solutions(case: &Case, rng: &mut Rng) -> Outcome {
    let forms = normal_forms(case.ratio, &[30, 45, 36], rng);
    for _ in 0..6 {
        let relation = forms[rng.usize(..forms.len())];
        let planted = planted_sides(relation, rng);
        let weights = [0, 1, 2].map(|side| {
            if side == 0 { 0 } else { rng.i32(1..4) * if rng.bool() { 1 } else { -1 } }
        });
        let constant = Rational::from((
            (planted
                .iter()
                .zip(weights)
                .map(|(side, weight)| side * f64::from(weight))
                .sum::<f64>()
                * 1e9) as i64,
            1_000_000_000,
        ));
        let line =
            Condition { coefficients: weights.map(Surd::from), constant: constant.clone().into() };
        let question =
            format!("{relation} with a = 1 and {}b + {}c = {constant}", weights[1], weights[2]);
        let answers =
            (case.subject.solve_conditions)(relation, &[Condition::side(Side::A, 1.into()), line])?;
        let answers: Vec<[Float; 3]> =
            answers.iter().map(|sides| sides.each_ref().map(length)).collect();
        for sides in &answers {
            let off_line = Float::with_val(BITS, &sides[1] * weights[1])
                + sides[2].clone() * weights[2]
                - &constant;
            let is_small = |error: Float| error.abs() < 1e-35;
            if sides[0] != 1 || !is_small(off_line) || !is_small(precise_excess(relation, sides)) {
                return Err(format!(
                    "{question} gets ({}), which does not fit",
                    list(sides.iter().map(Float::to_f64))
                ));
            }
        }
        if !answers.iter().any(|sides| {
            sides.iter().zip(planted).all(|(side, near)| (side.to_f64() / near - 1.0).abs() < 1e-3)
        }) {
            return Err(format!("{question} misses the triangle near ({})", list(planted)));
        }
    }
    Ok(())
}

/// A random triangle with the relation and a = 1, away from the ends of its arc.
fn planted_sides(relation: LinearRelation, rng: &mut Rng) -> [f64; 3] {
    let (p, q, phi) =
        (f64::from(relation.p()), f64::from(relation.q()), relation.degrees().0 as f64);
    let (least, most) = (if phi < 0.0 { -phi / p } else { 0.0 }, (180.0 * q - phi) / (p + q));
    let beta = least + (most - least) * (0.2 + 0.6 * rng.f64());
    let alpha = (phi + p * beta) / q;
    let sines = relation
        .labelling()
        .apply([alpha, beta, alpha + beta].map(|angle| angle.to_radians().sin()));
    sines.map(|sine| sine / sines[0])
}

fn length(side: &SolvedSide) -> Float {
    match &side.length {
        Length::Exact(length) => Float::with_val(BITS, length),
        Length::Rounded(decimal) => Float::with_val(BITS, decimal.to_rational()),
    }
}

/// The same as [`excess`], by the law of cosines in MPFR. It is not a number unless the triangle is ordinary.
fn precise_excess(relation: LinearRelation, sides: &[Float; 3]) -> Float {
    let mut radians = Float::new(BITS);
    for side in Side::ALL {
        let [x, y, z] =
            [side, side.others()[0], side.others()[1]].map(|side| sides[side.index()].clone());
        let cosine = (y.clone().square() + z.clone().square() - x.square()) / (y * z * 2u32);
        radians += cosine.acos() * relation.coefficients()[side.index()];
    }
    radians * 180u32 / Float::with_val(BITS, Constant::Pi) - relation.degrees().0
}

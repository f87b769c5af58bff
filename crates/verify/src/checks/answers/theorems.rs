//! That the program prints what our own Coq theorems speak of. The formulas here are those of
//! `proofs/Language/Relations.v`, under the same names.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use fastrand::Rng;
use pqtri_answers::ListFormat;
use pqtri_answers::internal::{Extent, Question};
use pqtri_core::Format;
use rug::ops::Pow;
use rug::{Float, Integer};

use super::asker::about;
use super::triples::perimeter;
use super::{Asker, relations_with, resultant};
use crate::Outcome;
use crate::case::Case;
use crate::oracle::answers::law::{Law, gcd, radians};
use crate::oracle::answers::sparse::Sparse;
use crate::oracle::answers::triples::{IntegerSides, offsets};
use crate::subject::Subject;

/// Far more than the values of an equation have, so that the product of the factors rounds to its integer.
const BITS: u32 = 4096;

/// The printed equation is the product of the irreducible factors, at three random points and with one sign.
pub(crate) fn factors(case: &Case, rng: &mut Rng) -> Outcome {
    let mut laws = relations_with(case.ratio, &[15, 36], rng);
    rng.shuffle(&mut laws);
    let one_of_each_order = BTreeMap::from_iter(laws.iter().map(|law| ((law.p, law.order()), law)));
    for law in one_of_each_order.into_values() {
        let f = if law.p == 0 { Sparse::term(-1, [0; 3]) } else { resultant(case.subject, law)? };
        let question = Question::Equation { relation: &law.typed(), format: Format::Terms };
        let terms = numbers(case.subject, question, ' ')?;
        let points = [(); 3].map(|()| [(); 3].map(|()| Integer::from(rng.u32(1..1 << 20))));
        let printed = points.each_ref().map(|sides| value(&terms, &law.placed(sides.clone())));
        let product = points.each_ref().map(|sides| product_of_factors(law, &f, sides));
        let agree = |sign: i32| (0..3).all(|point| printed[point].clone() * sign == product[point]);
        ensure!(
            agree(1) || agree(-1),
            "{}",
            about(question, "it is not the product of its factors")
        );
    }
    Ok(())
}

/// The integers on each line of an answer.
fn numbers(subject: &Subject, question: Question, separator: char) -> Outcome<Vec<Vec<Integer>>> {
    let (text, _) = Asker::unlimited(subject).printed(question)?;
    let row =
        |line: &str| Vec::from_iter(line.split(separator).filter_map(|word| word.parse().ok()));
    Ok(text.lines().map(row).filter(|row| !row.is_empty()).collect())
}

fn value(terms: &[Vec<Integer>], sides: &IntegerSides) -> Integer {
    let term = |row: &Vec<Integer>| {
        let powers =
            sides.iter().zip(&row[1..]).map(|(side, k)| side.clone().pow(k.to_u32_wrapping()));
        powers.product::<Integer>() * &row[0]
    };
    terms.iter().map(term).sum()
}

/// f, `mirrored`, or the product of `G_` over the x = 2 cos φ of this order.
fn product_of_factors(law: &Law, f: &Sparse, sides @ [a, b, c]: &IntegerSides) -> Integer {
    let order = law.order();
    match order {
        1 => return f.value(sides),
        2 if law.q % 2 == 0 => return f.value(&[-a.clone(), b.clone(), c.clone()]),
        2 => return f.value(&[a.clone(), -b.clone(), c.clone()]),
        _ => {}
    }
    let square = |x: Integer| x.square();
    let cosine_weight = match [law.p % 2, law.q % 2] {
        [0, _] => square(a.clone()) - square(b.clone() - c),
        [_, 0] => square(b.clone()) - square(a.clone() - c),
        _ => square(a.clone() + b) - square(c.clone()),
    };
    let monomial = (a.clone() * c).pow(law.p as u32) * (b.clone() * c).pow(law.q as u32);
    let weighted_square = cosine_weight * square(f.value(sides));
    let mut product = Float::with_val(BITS, 1);
    for k in (1..=order / 2).filter(|&k| gcd(k, order) == 1) {
        let x = radians(&(360 * k, order).into(), BITS).cos() * 2u32;
        product *= (2u32 - x) * &monomial - &weighted_square;
    }
    product.to_integer().unwrap_or_default()
}

/// So many triangles are compared for each φ modulo 360°.
const COMPARED: usize = 20;

/// The largest n of a fraction and of a pair. The first [`COMPARED`] triangles need less.
const DENOMINATORS: i64 = 40;
const MODULI: i64 = 600;

/// For each φ modulo 360°, the printed lists together are the positive triples of its formula, each once.
pub(crate) fn triples(case: &Case, rng: &mut Rng) -> Outcome {
    let mut classes: BTreeMap<_, Vec<Law>> = BTreeMap::new();
    for law in relations_with(case.ratio, &[30, 45], rng) {
        classes.entry((law.p, law.degrees.numer().mod_u(360))).or_default().push(law);
    }
    for ((_, degrees), laws) in classes {
        let mut stated = by_formula(&laws[0], degrees);
        stated.retain(|sides| sides.iter().all(Integer::is_positive));
        stated.sort_by_cached_key(|sides| (perimeter(sides), sides.clone()));
        let most = stated.get(COMPARED - 1).map_or(Integer::from(1_000_000), perimeter);
        stated.retain(|sides| perimeter(sides) <= most);

        let mut printed = Vec::new();
        for law in &laws {
            let extent = Extent::Perimeter(&most);
            let relation = &law.typed();
            let question = super::all_triples(relation, extent, ListFormat::Csv);
            for row in numbers(case.subject, question, ',')? {
                printed.push(law.roles.map(|role| row.get(role).cloned().unwrap_or_default()));
            }
        }
        printed.sort_by_cached_key(|sides| (perimeter(sides), sides.clone()));
        let law = &laws[0];
        ensure!(
            printed == stated,
            "triples {law}, modulo 360°: {printed:?} for the formula's {stated:?}"
        );
    }
    Ok(())
}

fn by_formula(law: &Law, degrees: u32) -> Vec<IntegerSides> {
    let sigma = if degrees < 180 { 1 } else { -1 };
    match degrees {
        0 => half_turn_triples(law, 1),
        180 => half_turn_triples(law, -1),
        60 | 300 => lattice_triples(law, 1, sigma),
        90 | 270 => lattice_triples(law, 0, sigma),
        120 | 240 => lattice_triples(law, -1, sigma),
        _ => Vec::new(),
    }
}

fn half_turn_triples(law: &Law, e: i64) -> Vec<IntegerSides> {
    let [p, q] = [law.p, law.q].map(|multiple| multiple as u32);
    let [r, s] = offsets(law).map(|offset| offset as u32);
    let mut triples = Vec::new();
    for n in 1..=DENOMINATORS {
        for m in (1 - 2 * n..2 * n).filter(|&m| gcd(m, n) == 1) {
            let step =
                |[before, last]: [Integer; 2], _| [last.clone(), last * m - before * (n * n)];
            let w = |k| (0..k).fold([0, 1].map(Integer::from), step)[0].clone();
            let power = |k| Integer::from(n).pow(k);
            let sides =
                [w(p) * power(q) * e.pow(r), w(q) * power(p) * e.pow(s), w(p + q) * e.pow(r + s)];
            triples.extend([sides.clone(), sides.map(|side| -side)]);
        }
    }
    triples
}

/// Every `primitive_pair` up to [`MODULI`], for t = −1, 0 and 1.
static PRIMITIVE_PAIRS: LazyLock<[Vec<[i64; 3]>; 3]> = LazyLock::new(|| {
    [-1, 0, 1].map(|t| {
        let range = || -MODULI * 6 / 5..=MODULI * 6 / 5;
        let pairs = range().flat_map(|x| range().map(move |y| (x, y)));
        let primitive = |(x, y)| {
            let norm: i64 = x * x + t * x * y + y * y;
            let n = norm.isqrt();
            (n * n == norm && n <= MODULI && gcd(x, y) == 1).then_some([x, y, n])
        };
        pairs.filter_map(primitive).collect()
    })
});

fn lattice_triples(law: &Law, t: i64, sigma: i64) -> Vec<IntegerSides> {
    let product = |[x, y]: &[Integer; 2], [u, v]: &[Integer; 2]| {
        let last = Integer::from(y * v);
        [Integer::from(x * u) - &last, last * t + x * v + y * u]
    };
    let power = |z: [i64; 2], k| {
        let z = z.map(Integer::from);
        (0..k).fold([1, 0].map(Integer::from), |power, _| product(&power, &z))
    };
    let [of_r, of_s] = offsets(law).map(|offset| power([0, 1], offset));
    let triple = |&[x, y, n]: &[i64; 3]| {
        let u = product(&of_r, &power([x, y], law.p));
        let v = product(&of_s, &power([x, y], law.q));
        let scale = |k: i64| Integer::from(n).pow(k as u32);
        let [_, third] = product(&u, &v);
        [scale(law.q) * &u[1], scale(law.p) * &v[1], third].map(|side| side * sigma)
    };
    PRIMITIVE_PAIRS[(t + 1) as usize].iter().map(triple).collect()
}

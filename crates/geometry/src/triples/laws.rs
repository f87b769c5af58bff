//! A list is in order, and holds just the triangles that a plain search finds.

use std::cmp::Ordering;

use fastrand::Rng;
use itertools::{Itertools, iproduct};
use pqtri_core::{LinearRelation, Side};
use pqtri_engines::Engine;
use rug::Integer;

use super::selection::{Ending, Selection};
use super::sieve::Sieve;
use super::triple::Triple;
use super::{IntegerTriangle, IntegerTriangles};
use crate::quantity::clause::{Clause, Comparison};
use crate::quantity::expression::{AngleSum, Expression, Function, Measure};
use crate::testing::{for_seeds, relation};
use crate::{Condition, LargestAngle, relation_equation};

const MOST_PERIMETER: u32 = 130;

/// One that has integer triangles, with coefficients up to `most`.
fn drawn(rng: &mut Rng, most: i32) -> LinearRelation {
    loop {
        let degrees = rng.i32(-3..=3) * [0, 60, 90, 180][rng.usize(..4)];
        match relation([(); 3].map(|()| rng.i32(-most..=most)), degrees) {
            Some(relation) if IntegerTriangles::exist(relation) => return relation,
            _ => {}
        }
    }
}

fn degrees(triangle: &IntegerTriangle) -> [f64; 3] {
    [0, 1, 2].map(|vertex| {
        let [a, b, c] = [0, 1, 2].map(|step| &triangle.sides[(vertex + step) % 3]);
        let cosine = rug::Rational::from((
            Integer::from(b * b) + c * c - a * a,
            Integer::from(b * c) * 2u32,
        ));
        cosine.to_f64().acos().to_degrees()
    })
}

fn has(relation: LinearRelation, triangle: &IntegerTriangle, tolerance: f64) -> bool {
    let sum: f64 = degrees(triangle)
        .iter()
        .zip(relation.coefficients())
        .map(|(angle, k)| angle * k as f64)
        .sum();
    (sum - rug::Rational::from(relation.degrees()).to_f64()).abs() < tolerance
}

fn is_primitive(triangle: &IntegerTriangle) -> bool {
    triangle.sides.iter().fold(Integer::new(), Integer::gcd) == 1
}

fn every_triangle() -> Vec<IntegerTriangle> {
    let sides = || 1..=MOST_PERIMETER / 2;
    let is_one = |&(a, b, c): &(u32, u32, u32)| {
        a + b + c <= MOST_PERIMETER && 2 * a.max(b).max(c) < a + b + c
    };
    let all = iproduct!(sides(), sides(), sides()).filter(is_one);
    all.map(|(a, b, c)| IntegerTriangle::new([a, b, c].map(Integer::from))).sorted().collect()
}

#[test]
fn the_list_begins_with_all_that_a_search_finds() {
    let all = every_triangle();
    for_seeds(24, |rng, work| {
        let (relation, with_multiples) = (drawn(rng, 2), rng.bool());
        let list = Selection::new(relation, &[], with_multiples, work.budget).unwrap().unwrap();
        let listed = list
            .map(IntegerTriangle::from)
            .take_while(|triangle| triangle.perimeter <= MOST_PERIMETER);
        let found = all.iter().filter(|triangle| {
            has(relation, triangle, 1e-9) && (with_multiples || is_primitive(triangle))
        });
        assert_eq!(listed.collect_vec(), found.cloned().collect_vec(), "{relation}");
    });
}

/// The sides outgrow a machine word within most of these lists.
#[test]
fn a_long_list_rises_and_obeys_the_equation() {
    for_seeds(30, |rng, work| {
        let most = rng.i32(1..9);
        let relation = drawn(rng, most);
        let f = relation_equation(relation, Engine::FASTEST, work.budget).unwrap();
        let list =
            IntegerTriangles::of(relation, work.budget).unwrap().unwrap().take(1500).collect_vec();
        assert!(list.len() == 1500 && list.is_sorted_by(|x, y| x < y), "{relation}");
        for triangle in list.iter().step_by(7) {
            assert!(
                is_primitive(triangle)
                    && f.value(&triangle.sides) == 0
                    && has(relation, triangle, 1e-3),
                "{relation}: {triangle:?}"
            );
            let (largest, side) = degrees(triangle)
                .into_iter()
                .zip(Side::ALL)
                .max_by(|x, y| x.0.total_cmp(&y.0))
                .unwrap();
            let order = if (largest - 90.0).abs() < 1e-11 {
                Ordering::Equal
            } else {
                largest.total_cmp(&90.0)
            };
            assert_eq!(
                (triangle.shape(), triangle.obtuse_at()),
                (LargestAngle::of(order), order.is_gt().then_some(side))
            );
        }
    });
}

/// The perimeters lie on both sides of 2⁶⁴.
#[test]
fn a_triangle_keeps_its_order_and_its_perimeter_in_words() {
    for_seeds(40, |rng, _| {
        let pair = [(); 2].map(|()| {
            let least = Integer::from(u64::MAX / 3 - 5);
            IntegerTriangle::new([(); 3].map(|()| least.clone() + rng.u32(..11)))
        });
        let [x, y] = pair.clone().map(Triple::from);
        assert_eq!(x.cmp(&y), pair[0].cmp(&pair[1]));
        let is_within = |slack: i32| x.is_within(&(x.perimeter() + slack));
        assert_eq!([-1, 0, 20].map(is_within), [false, true, true]);
        assert_eq!(IntegerTriangle::from(x), pair[0]);
    });
}

/// Euclid's formula gives all right triangles, however long the list.
#[test]
fn no_right_triangle_is_missed() {
    for_seeds(1, |_, work| {
        let mut wanted = Vec::new();
        for (m, n) in
            iproduct!(2..400u32, 1..400u32).filter(|&(m, n)| n < m && 2 * m * (m + n) <= 200_000)
        {
            let [a, b, c] = [m * m - n * n, 2 * m * n, m * m + n * n];
            wanted.extend(
                [[a, b, c], [b, a, c]].map(|sides| IntegerTriangle::new(sides.map(Integer::from))),
            );
        }
        let wanted = wanted.into_iter().filter(is_primitive).sorted().collect_vec();
        let list =
            IntegerTriangles::of(relation([0, 0, 1], 90).unwrap(), work.budget).unwrap().unwrap();
        assert!(list.take(wanted.len()).eq(wanted));
    });
}

/// A condition, with what it compares with zero in floating point.
fn condition(rng: &mut Rng) -> (Clause, impl Fn(&IntegerTriangle) -> bool + use<>) {
    let (kind, side, bound) = (rng.usize(..9), Side::ALL[rng.usize(..3)], rng.u32(1..13));
    let comparison = [Comparison::Less, Comparison::AtLeast, Comparison::Equal][rng.usize(..3)];
    let measures = [
        Measure::Side(side),
        Measure::Semiperimeter,
        Measure::Perimeter,
        Measure::Area,
        Measure::Inradius,
        Measure::Exradius(side),
        Measure::Circumradius,
    ];
    let clause = match measures.get(kind) {
        Some(&measure) => Clause::Values(
            Expression::Measure(measure),
            comparison,
            Expression::Number(bound.into()),
        ),
        None if kind == 7 => Clause::Values(
            Expression::Function(Function::Csc, AngleSum::of(side).into()),
            comparison,
            Expression::Number(bound.into()),
        ),
        None => Clause::Angles(
            AngleSum { degrees: (-10 * bound as i32).into(), ..AngleSum::of(side) },
            comparison,
        ),
    };
    let holds = move |triangle: &IntegerTriangle| {
        let (sides, angle) =
            (triangle.sides.each_ref().map(Integer::to_f64), degrees(triangle)[side.index()]);
        let (s, own) = (triangle.perimeter.to_f64() / 2.0, sides[side.index()]);
        let area = sides.iter().fold(s, |product, side| product * (s - side)).sqrt();
        let cosecant = angle.to_radians().sin().recip();
        let values = [
            own,
            s,
            2.0 * s,
            area,
            area / s,
            area / (s - own),
            own * cosecant / 2.0,
            cosecant,
            angle / 10.0,
        ];
        let excess = values[kind] - f64::from(bound);
        comparison.holds(if excess.abs() < 1e-9 { Ordering::Equal } else { excess.total_cmp(&0.0) })
    };
    (clause, holds)
}

#[test]
fn conditions_select_what_a_filter_does() {
    for_seeds(80, |rng, work| {
        let relation = [relation([0, 0, 1], 90), relation([1, -1, 0], 0), relation([0, 1, 0], 60)]
            [rng.usize(..3)]
        .unwrap();
        let ((clause, holds), with_multiples) = (condition(rng), rng.bool());
        let list = |clauses: &[Clause]| {
            Selection::new(relation, clauses, with_multiples, work.budget)
                .unwrap()
                .unwrap()
                .up_to(60.into())
        };
        let is_within = |triangle: &IntegerTriangle| triangle.perimeter <= 60;
        let all = list(&[]).map(IntegerTriangle::from).take_while(is_within).collect_vec();
        let clauses = &[clause];
        let sieve = Sieve::new(relation, clauses, work.budget).unwrap();
        for triangle in &all {
            assert_eq!(
                sieve.passes(triangle, work.budget),
                Ok(holds(triangle)),
                "{clauses:?} on {triangle:?}"
            );
        }
        let selected = list(clauses).map(IntegerTriangle::from).take_while(is_within);
        assert_eq!(
            selected.collect_vec(),
            all.into_iter().filter(holds).collect_vec(),
            "{clauses:?}"
        );
    });
}

#[test]
fn a_list_tells_why_it_has_ended() {
    for_seeds(1, |_, work| {
        let right = relation([0, 0, 1], 90).unwrap();
        let [a, c] =
            [Side::A, Side::C].map(|side| Clause::Linear(Condition::side(side, 65.into())));
        let [a, c] = [a, c]
            .map(|clause| Selection::new(right, &[clause], true, work.budget).unwrap().unwrap());
        assert_eq!([a.is_bounded(), c.is_bounded()], [false, true]);
        for (mut list, count, ending) in
            [(a.up_to(500.into()), 2, Ending::AsAsked), (c, 8, Ending::Complete)]
        {
            assert_eq!((list.by_ref().count(), list.ending()), (count, Some(&ending)));
        }
        assert!(
            Selection::new(relation([0, 0, 1], 45).unwrap(), &[], false, work.budget)
                .unwrap()
                .is_none()
        );
    });
}

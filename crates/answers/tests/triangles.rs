//! The questions about single triangles, against known answers and against each other.

use pqtri_answers::{Angles, Conditions, Measured, Settings, Sides};
use pqtri_core::{Labelling, NamedRatio, Ratio, Side};
use pqtri_geometry::{Digits, LargestAngle, Length, TriangleKind};
use rug::{Integer, Rational};

fn with_digits(count: u32) -> Settings {
    Settings::default().digits(Digits::new(count).unwrap())
}

fn measured(sides: [impl ToString; 3], digits: u32) -> Measured {
    let sides = Sides::from_words(&sides.map(|side| side.to_string())).unwrap();
    with_digits(digits).triangle(&sides).unwrap().measured.unwrap()
}

fn radians(sides: [&str; 3], digits: u32) -> [String; 3] {
    measured(sides, digits).measures.angles.map(|angle| angle.radians.to_string())
}

#[test]
fn needles_keep_every_digit() {
    assert_eq!(
        radians(["1", "1", "1e-40"], 12),
        ["1.57079632679", "1.57079632679", "1.00000000000e-40"]
    );
    // Both small angles are √(10⁻⁶⁰) to first order.
    let almost_two = format!("1.{}", "9".repeat(60));
    assert_eq!(radians(["1", "1", &almost_two], 5), ["1.0000e-30", "1.0000e-30", "3.1416"]);
}

#[test]
fn rounding_is_right_at_and_beside_a_tie() {
    let area = |scale: &str| {
        let sides = [3, 4, 5].map(|side| format!("{side}*{scale}"));
        measured(sides, 1).measures.area.to_string()
    };
    assert_eq!(area("0.5"), "2");
    assert_eq!(area(&format!("0.4{}", "9".repeat(300))), "1");
    assert_eq!(area("0.05"), "0.02");
    assert_eq!(measured([3, 4, 5], 4).measures.angles[2].degrees.to_string(), "90.00");
}

#[test]
fn imaginary_and_flat_triangles_have_their_known_angles() {
    // arccosh(3/2) = 0.96242…
    assert_eq!(radians(["1", "1", "3"], 5), ["0.96242i", "0.96242i", "3.1416-1.9248i"]);
    assert_eq!(radians(["1", "2", "-3"], 3), ["3.14", "3.14", "3.14"]);
    assert_eq!(radians(["3", "1", "2"], 3), ["3.14", "0", "0"]);
    assert_eq!(radians(["-3", "4", "5"], 4), ["0.6435", "-2.214", "-1.571"]);
    let kinds =
        [[3, 4, 5], [-3, -4, -5], [1, 1, 3], [1, 2, 3]].map(|sides| measured(sides, 1).kind);
    assert_eq!(
        kinds,
        [
            TriangleKind::Ordinary,
            TriangleKind::Imaginary,
            TriangleKind::Imaginary,
            TriangleKind::ZeroArea
        ]
    );
}

#[test]
fn a_true_ratio_is_told_from_lying_on_the_curve() {
    let found = |sides: [i32; 3]| {
        let found = measured(sides, 1).related.unwrap();
        [found.ratios, found.curves_only]
            .map(|list| list.iter().map(NamedRatio::to_string).collect::<Vec<_>>().join(", "))
    };
    assert_eq!(found([64, 66, 13]), ["", "A:B = 1:6"]);
    assert_eq!(found([5, 6, 4]), ["B:C = 2:1", ""]);
    assert_eq!(found([7, 7, 7]), ["A:B = 1:1, A:C = 1:1, B:C = 1:1", ""]);
    assert_eq!(found([3, 4, 5]), ["", ""]);
    assert_eq!(found([3, 5, 7]), ["", ""]);
    assert_eq!(measured([1, 1, 3], 1).related, None);
}

#[test]
fn listed_triangles_give_back_their_ratio_and_each_side() {
    let ratios = Ratio::up_to(9).chain([Ratio::new(89, 144).unwrap(), Ratio::new(1, 100).unwrap()]);
    for (ratio, labelling) in ratios.zip(Labelling::PAIRS.into_iter().cycle()) {
        let relation = NamedRatio { ratio, labelling };
        let listed: Vec<_> =
            Settings::default().triples(relation.into()).unwrap().take(6).collect();
        assert!(listed.is_sorted(), "{relation}");
        for found in listed {
            assert!(measured(found.sides.clone(), 1).related.unwrap().ratios.contains(&relation));
            let sides: [Rational; 3] = found.sides.map(|side| Rational::from(side) / 7);
            for hidden in
                labelling.sides().into_iter().take(if ratio == Ratio::ISOSCELES { 2 } else { 3 })
            {
                let given = Side::ALL.into_iter().filter(|side| *side != hidden);
                let given = given.fold(Conditions::default(), |given, side| {
                    given.side(side, sides[side.index()].clone())
                });
                let solved = with_digits(5).solve(relation.into(), &given).unwrap();
                assert_eq!(solved.triangles().len(), 1, "{relation}");
                assert_eq!(
                    solved.triangles()[0].clone().map(|side| side.length),
                    sides.clone().map(Length::Exact),
                    "{relation}"
                );
            }
        }
    }
}

#[test]
fn the_smallest_obtuse_5_to_7_triangle_is_past_64_bits() {
    let obtuse_at_c = |[a, b, c]: &[Integer; 3]| c > a && c > b;
    let first = Settings::default()
        .triples("5:7".parse().unwrap())
        .unwrap()
        .find(|t| t.shape() == LargestAngle::Obtuse && obtuse_at_c(&t.sides))
        .unwrap();
    assert!(first.sides[2].significant_bits() > 64);
}

#[test]
fn irrational_sides_are_rounded_and_impossible_ones_explained() {
    let answer = |angles: &str, sides: [&str; 3]| {
        let given = Side::ALL.iter().zip(sides).filter(|(_, length)| !length.is_empty());
        let given = Conditions::from_words(&Vec::from_iter(
            given.map(|(side, length)| format!("{side}={length}")),
        ));
        match with_digits(20).solve(angles.parse::<Angles>().unwrap(), &given.unwrap()) {
            Ok(solved) => match solved.triangles() {
                [sides] => sides.each_ref().map(|side| side.length.to_string()).join(" "),
                _ => solved.to_string(),
            },
            Err(error) => error.to_string(),
        }
    };
    // √2, the golden ratio and its inverse.
    assert_eq!(answer("1:2", ["1", "", "1"]), "1 1.4142135623730950488 1");
    assert_eq!(answer("1:3", ["1", "", "1"]), "1 1.6180339887498948482 1");
    assert_eq!(answer("A=2C", ["1", "1", ""]), "1 1 0.61803398874989484820");
    assert_eq!(
        answer("1:2", ["1", "", "1e-500"]),
        format!("1 1.0000000000000000000 1/1{}", "0".repeat(500))
    );
    assert_eq!(
        answer("1:3", ["2", "6", ""]),
        "no such triangle: with this a, b must lie strictly between 2 and 6"
    );
    assert_eq!(
        answer("3:2", ["2", "2", ""]),
        "no such triangle: with this b, a must lie strictly between 2 and 3"
    );
    assert_eq!(
        answer("1:1", ["2", "2", ""]),
        "no single triangle: every c strictly between 0 and 4 gives one"
    );
    assert_eq!(
        answer("1:1", ["2", "3", ""]),
        "no such triangle: equal angles face equal sides, so b must be 2"
    );
    assert_eq!(answer("1:2", ["0", "3", ""]), "a must be positive");
    assert_eq!(answer("1:2", ["4", "6", "5"]), "4 6 5");
}

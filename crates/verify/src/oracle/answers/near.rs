//! The relations that rounded sides come close to, by the rule in docs/relations.md.
//! How far an angle can move is found by moving each side.

use super::law::{Law, PAIRS, gcd};

/// The left sides in the order in which they are tried: the range of p + q, where 1 stands for
/// one angle alone, and the step of the right side, where 0 allows only 0°.
#[rustfmt::skip]
const ROUNDS: [([i64; 2], i64); 11] = [
    ([1, 1], 90), ([2, 3], 0), ([1, 1], 30), ([1, 1], 45), ([4, 5], 0), ([1, 1], 36),
    ([1, 1], 15), ([2, 3], 90), ([6, 12], 0), ([1, 1], 1), ([2, 12], 15),
];

fn left_sides([least, most]: [i64; 2]) -> Vec<[i64; 3]> {
    if most == 1 {
        return vec![[1, 0, 0], [0, 1, 0], [0, 0, 1]];
    }
    let multiples = (least..=most).flat_map(|sum| (1..sum).map(move |p| (p, sum - p)));
    let on_each_pair =
        |(p, q)| PAIRS.map(|roles| Law { roles, p, q, degrees: 0.into() }.coefficients());
    multiples.filter(|&(p, q)| gcd(p, q) == 1).flat_map(on_each_pair).collect()
}

fn value(left: [i64; 3], sides: [f64; 3]) -> f64 {
    let angle = |side: usize| {
        let [x, y, z] = [0, 1, 2].map(|step| sides[(side + step) % 3]);
        ((y * y + z * z - x * x) / (2.0 * y * z)).acos().to_degrees()
    };
    (0..3).map(|side| left[side] as f64 * angle(side)).sum()
}

/// Each side may be off by its `slack`.
pub(crate) fn close_relations(sides: [f64; 3], slack: [f64; 3]) -> Vec<Law> {
    let mut found: Vec<Law> = Vec::new();
    let mut chance = 0.0;
    for (sums, step) in ROUNDS {
        for left in left_sides(sums) {
            let change = |side: usize| {
                let [below, above] = [-1e-6, 1e-6].map(|nudge| {
                    value(
                        left,
                        [0, 1, 2]
                            .map(|other| sides[other] + if other == side { nudge } else { 0.0 }),
                    )
                });
                ((above - below) / 2e-6 * slack[side]).abs()
            };
            let tolerance = (0..3).map(change).sum::<f64>();
            let spacing =
                if step == 0 { 90 * left.map(i64::abs).iter().sum::<i64>() } else { step };
            chance += 2.0 * tolerance / spacing as f64;
            if chance > 0.35 || found.len() == 2 {
                return found;
            }
            let value = value(left, sides);
            let right = if step == 0 { 0 } else { (value / step as f64).round() as i64 * step };
            if (value - right as f64).abs() <= tolerance
                && found.iter().all(|law| law.coefficients() != left)
            {
                found.extend(Law::of(left, right));
            }
        }
    }
    found
}

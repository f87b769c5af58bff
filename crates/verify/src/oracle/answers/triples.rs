//! The integer triangles of a relation, by trying every small e^(iθ) and sorting.
//!
//! It has no bound on the perimeter to lean on. It goes on until the heights are three times
//! that of any triangle that it lists, which is a margin and no proof.

use std::f64::consts::TAU;

use rug::Integer;

use super::law::{Law, gcd};

pub(crate) type IntegerSides = [Integer; 3];

const MARGIN: i64 = 3;

/// (`re` + `im` √radicand) / `below`, for a negative radicand.
#[derive(Clone)]
struct Turn {
    re: Integer,
    im: Integer,
    below: Integer,
}

impl Turn {
    fn of(parts: [i64; 3]) -> Self {
        let [re, im, below] = parts.map(Integer::from);
        Self { re, im, below }
    }

    fn times(&self, other: &Self, radicand: i64) -> Self {
        Self {
            re: self.im.clone() * &other.im * radicand + &self.re * &other.re,
            im: self.re.clone() * &other.im + &self.im * &other.re,
            below: self.below.clone() * &other.below,
        }
    }
}

/// Whether cos φ is rational.
pub(crate) fn has_any(law: &Law) -> bool {
    matches!(law.order(), 1..=4 | 6)
}

/// The first so many, by perimeter and then by a.
pub(crate) fn first(law: &Law, count: usize) -> Vec<IntegerSides> {
    if !has_any(law) {
        return Vec::new();
    }
    let mut most = 8;
    loop {
        let mut found = up_to_height(law, most);
        found.sort_by_cached_key(|(sides, _)| (sides.iter().sum::<Integer>(), sides.clone()));
        found.truncate(count);
        let needed = MARGIN * found.iter().map(|(_, height)| *height).max().unwrap_or(0);
        match found.len() == count {
            true if needed <= most => return found.into_iter().map(|(sides, _)| sides).collect(),
            true => most = needed.min(2 * most),
            false => most *= 2,
        }
    }
}

/// With q r − p s = 1, the angles are α = pθ + rφ and β = qθ + sφ.
pub(crate) fn offsets(law: &Law) -> [i64; 2] {
    let r = (1..=law.p).find(|r| (law.q * r - 1) % law.p == 0).unwrap_or(1);
    [r, (law.q * r - 1) / law.p.max(1)]
}

/// Each triangle with its height: the denominator of 2 cos θ, or the least norm of a number whose argument is θ/2.
fn up_to_height(law: &Law, most: i64) -> Vec<(IntegerSides, i64)> {
    let [_, s] = offsets(law);
    let [start, end] =
        law.ends().map(|beta| ((beta - law.degrees.clone() * s) / law.q).to_f64().to_radians());
    let mut found = Vec::new();
    if law.order() <= 2 {
        let sign = start.midpoint(end).sin().signum() as i64;
        for n in 1..=most {
            let [x, y] = [start, end].map(|theta| (2.0 * theta.cos() * n as f64) as i64);
            for m in (x.min(y) - 1..=x.max(y) + 1).filter(|&m| m.abs() < 2 * n && gcd(m, n) == 1) {
                // Only a fraction within the arc keeps the relation itself.
                let share =
                    ((m as f64 / (2 * n) as f64).acos() * sign as f64 - start).rem_euclid(TAU);
                if share <= end - start {
                    found.extend(
                        sides(law, &Turn::of([m, sign, 2 * n]), m * m - 4 * n * n).zip(Some(n)),
                    );
                }
            }
        }
        return found;
    }
    // The norm of x + y √−d is its height times a divisor of this.
    let [d, excess] = if law.order() == 4 { [1, 2] } else { [3, 12] };
    for y in 0..=(excess * most / d).isqrt() {
        let widest = (excess * most - d * y * y).isqrt();
        for x in if y == 0 { 1..=1 } else { -widest..=widest } {
            let norm = x * x + d * y * y;
            let height = norm / gcd(norm, excess);
            let theta = || 2.0 * (y as f64 * (d as f64).sqrt()).atan2(x as f64);
            if height <= most && (theta() - start).rem_euclid(TAU) <= end - start && gcd(x, y) == 1
            {
                let turn = Turn::of([x * x - d * y * y, 2 * x * y, norm]);
                found.extend(sides(law, &turn, -d).zip(Some(height)));
            }
        }
    }
    found
}

/// The sines of α, β and α + β in coprime integers, if they are positive.
fn sides(law: &Law, theta: &Turn, radicand: i64) -> Option<IntegerSides> {
    let (sine, cosine) = law.degrees.to_f64().to_radians().sin_cos();
    let twice = |x: f64| (2.0 * x).round() as i64;
    let phi = Turn::of([twice(cosine), twice(sine / (-radicand as f64).sqrt()), 2]);
    let angle = |multiple: i64, offset: i64| {
        let factors = std::iter::repeat_n(theta, multiple as usize);
        let factors = factors.chain(std::iter::repeat_n(&phi, (offset % 12) as usize));
        factors.fold(Turn::of([1, 0, 1]), |product, factor| product.times(factor, radicand))
    };
    let [r, s] = offsets(law);
    let [alpha, beta] = [angle(law.p, r), angle(law.q, s)];
    let sines = [
        alpha.im.clone() * &beta.below,
        beta.im.clone() * &alpha.below,
        alpha.times(&beta, radicand).im,
    ];
    let content = sines.iter().fold(Integer::new(), Integer::gcd);
    sines.iter().all(Integer::is_positive).then(|| law.placed(sines.map(|sine| sine / &content)))
}

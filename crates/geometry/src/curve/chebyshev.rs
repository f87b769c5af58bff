//! The Chebyshev curve a : b : c = V_p(s) : V_q(s) : V_{p+q}(s).
//!
//! Here s = 2t = 2 cos θ and Vₖ(s) = sin kθ / sin θ, so that α = pθ and β = qθ.
//! For s = m/n, the integer Nₖ = n^(k−1) Vₖ(s) is a Lucas sequence.

use std::ops::{Mul, Sub};

use pqtri_algebra::Univariate;
use pqtri_algebra::internal::chebyshev_recurrence;
use pqtri_core::{Ratio, Side};
use rug::ops::Pow;
use rug::{Integer, Rational};

/// V_p, V_q and V_{p+q}.
pub fn polynomials(ratio: Ratio) -> [Univariate; 3] {
    let v = Vec::from_iter(second_kind().take(ratio.sum() as usize + 1));
    multiples(ratio).map(|k| v[k as usize].clone())
}

/// V₀, V₁, V₂ and so on.
pub(crate) fn second_kind() -> impl Iterator<Item = Univariate> {
    chebyshev_recurrence([Univariate::default(), Univariate::new([1])])
}

/// The point at s, as the coprime integers (n^q N_p, n^p N_q, N_{p+q}).
pub fn point(ratio: Ratio, s: &Rational) -> [Integer; 3] {
    scaled_point(ratio, s.numer(), s.denom())
}

/// The parameter s of a rational point of the curve.
///
/// It gives `None` off the curve, and at points with a zero coordinate. The
/// sides give 2 cos pθ, 2 cos qθ and 2 cos (p+q)θ, and each subtraction in
/// Euclid's algorithm on p, q gives the next cosine, down to 2 cos θ.
pub fn parameter(ratio: Ratio, sides: &[Rational; 3]) -> Option<Rational> {
    if sides.iter().any(Rational::is_zero) {
        return None;
    }
    let [mut x, mut y, gamma] = Side::ALL.map(|side| twice_cosine(sides, side));
    let mut of_sum = -gamma;
    let mut rest = ratio;
    while rest != Ratio::ISOSCELES {
        let Some(next) = rest.predecessor() else {
            (x, y, rest) = (y, x, rest.swapped());
            continue;
        };
        let of_difference = Rational::from(&x * &y) - of_sum;
        // On the curve, 2 cos kθ has the denominator nᵏ. Off it, the numbers would explode.
        if Integer::from(of_difference.denom() * x.denom()) != *y.denom() {
            return None;
        }
        (of_sum, y, rest) = (y, of_difference, next);
    }
    let found = point(ratio, &x);
    let proportional =
        (1..3).all(|side| sides[side].clone() * &found[0] == sides[0].clone() * &found[side]);
    proportional.then_some(x)
}

/// Whether s gives an ordinary triangle with α:β = p:q, that is, 0 < θ < π/(p+q).
pub fn is_ordinary(ratio: Ratio, s: &Rational) -> bool {
    is_below_pi(ratio.sum(), s.numer(), s.denom())
}

/// p, q and p + q: the multiples of θ whose sines are as a : b : c.
pub(crate) fn multiples(ratio: Ratio) -> [u32; 3] {
    [ratio.p(), ratio.q(), ratio.sum()]
}

/// Twice the cosine of the angle that faces `side`. The other two sides are not zero.
fn twice_cosine(sides: &[Rational; 3], side: Side) -> Rational {
    let [y, z] = side.others().map(|other| &sides[other.index()]);
    (y.clone().square() + z.clone().square() - sides[side.index()].clone().square()) / y / z
}

/// n^(p+q−1) times the point at s = m/n, where n > 0.
pub(crate) fn scaled_point(ratio: Ratio, m: &Integer, n: &Integer) -> [Integer; 3] {
    if let Some(point) = m.to_i64().zip(n.to_i64()).and_then(|(m, n)| small_point(ratio, m, n)) {
        return point.map(Integer::from);
    }
    multiples(ratio).map(|k| lucas(k, m, n, |_| {}) * Integer::from(n.pow(ratio.sum() - k)))
}

/// The same in machine integers, where they surely suffice.
///
/// |Nₖ| is at most k n^(k−1) if |m| ≤ 2n, and otherwise at most |m|^(k−1). No product on the way is more than twice that.
#[inline]
pub(crate) fn small_point(ratio: Ratio, m: i64, n: i64) -> Option<[i128; 3]> {
    let height = if m.unsigned_abs() <= 2 * n.unsigned_abs() { n } else { m }.unsigned_abs();
    let bits = |x: u64| u64::from(u64::BITS - x.leading_zeros());
    match u64::from(ratio.degree()) * bits(height) + bits(ratio.sum().into()) + 1 {
        ..64 => Some(point_in::<i64>(ratio, m, n).map(i128::from)),
        64..128 => Some(point_in(ratio, m.into(), n.into())),
        _ => None,
    }
}

#[inline]
fn point_in<N: Copy + From<i64> + Mul<Output = N> + Sub<Output = N>>(
    ratio: Ratio,
    m: N,
    n: N,
) -> [N; 3] {
    let [mut before, mut w, mut a, mut b] = [0, 1, 0, 0].map(N::from);
    for k in 1..ratio.sum() {
        a = if k == ratio.p() { w } else { a } * n;
        b = if k == ratio.q() { w } else { b } * n;
        (before, w) = (w, w * m - before * n * n);
    }
    [a, b, w]
}

/// Whether 0 < kθ < π for m/n = 2 cos θ, where n > 0.
///
/// The sign of Vⱼ tells whether jθ < π once jθ < 2π is known. Each rung of the
/// ladder at most doubles j + 1, so its own values settle the question.
pub(crate) fn is_below_pi(k: u32, m: &Integer, n: &Integer) -> bool {
    let mut positive = true;
    Integer::from(m.abs_ref()) < Integer::from(n * 2)
        && lucas(k, m, n, |w| positive &= *w > 0) > 0
        && positive
}

/// Nₖ by doubling. It shows `visit` the value N_{j+1} for each proper binary prefix j of k.
fn lucas(k: u32, m: &Integer, n: &Integer, mut visit: impl FnMut(&Integer)) -> Integer {
    let n_squared = n.clone().square();
    let (mut w, mut next) = (Integer::from(1), m.clone());
    for bit in (0..k.ilog2()).rev() {
        visit(&next);
        let even = (Integer::from(&next * 2) - m * &w) * &w;
        let odd = next.square() - w.square() * &n_squared;
        (w, next) = match k >> bit & 1 {
            0 => (even, odd),
            _ => (odd.clone(), odd * m - even * &n_squared),
        };
    }
    w
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn points_are_values_of_the_polynomials_in_both_integer_types() {
        for ratio in Ratio::up_to(24) {
            for (m, n) in [(3, 2), (-7, 3), (1_000_003, 999_983), (0, 1)] {
                let (m, n) = (Integer::from(m), Integer::from(n));
                let values = polynomials(ratio).map(|v| {
                    let missing = ratio.degree() - v.degree().unwrap() as u32;
                    v.scaled_value(&m, &n) * n.clone().pow(missing)
                });
                assert_eq!(scaled_point(ratio, &m, &n), values, "{ratio} at {m}/{n}");
            }
        }
    }

    #[test]
    fn the_ladder_agrees_with_the_signs_of_every_lucas_number() {
        let n = Integer::from(211);
        for m in (-430..430).map(Integer::from) {
            let mut positive = m.clone().abs() < 422;
            for k in 1..50 {
                positive &= lucas(k, &m, &n, |_| {}) > 0;
                assert_eq!(is_below_pi(k, &m, &n), positive, "k = {k}, m = {m}");
            }
        }
    }
}

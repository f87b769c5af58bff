//! Finds the passages through the gate points from the parametrization alone.

use std::f64::consts::PI;

use pqtri_algebra::Univariate;
use pqtri_core::{Ratio, Side};
use pqtri_geometry::{Landmark, Sign};
use rug::Integer;

use crate::{Outcome, list};

/// The points that the curve passes as s runs over the reals, by exact root isolation.
///
/// Floating point only proposes fractions between the values 2 cos(jπ/k). The
/// signs there are exact. If each gap has one change of sign, in the side that
/// the paper says, and the changes use up the degrees, then no root is unaccounted for.
pub(crate) fn isolate(ratio: Ratio, curve: &[Univariate; 3]) -> Outcome<Vec<Landmark>> {
    let mut roots: Vec<(f64, Side)> = Vec::new();
    for (side, k) in Side::ALL.into_iter().zip([ratio.p(), ratio.q(), ratio.sum()]) {
        let v = &curve[side.index()];
        let [y, z] = side.others().map(|other| &curve[other.index()]);
        ensure!(v.degree() == Some(k as usize - 1), "{side} does not have degree {}", k - 1);
        ensure!(
            v.gcd(&(y * y - &(z * z))).degree() == v.degree(),
            "{side} has a root that is not a gate point"
        );
        roots.extend((1..k).map(|j| (2.0 * (PI * f64::from(j) / f64::from(k)).cos(), side)));
    }
    roots.sort_by(|x, y| x.0.total_cmp(&y.0));
    // No two of these roots are closer than 1/(p+q)³.
    let bits = 3 * ratio.sum().ilog2() + 5;
    let sides = curve.each_ref().map(|side| OnGrid::new(side, bits));
    let signs_at = |s: f64| -> Outcome<[bool; 3]> {
        let m = Integer::from_f64(s * f64::from(bits).exp2()).ok_or("a separator is not finite")?;
        let values = sides.each_ref().map(|side| side.value(&m));
        ensure!(!values.iter().any(Integer::is_zero), "a side vanishes at s = {m} / 2^{bits}");
        Ok(values.map(|value| value > 0))
    };
    // c has the highest degree, so both ends are at the source point.
    let mut passages = vec![Landmark::SOURCE];
    let mut before = signs_at(-2.0)?;
    for (index, &(root, zero)) in roots.iter().enumerate() {
        let after = signs_at(root.midpoint(roots.get(index + 1).map_or(2.0, |next| next.0)))?;
        let changed: Vec<Side> = Side::ALL
            .into_iter()
            .filter(|side| before[side.index()] != after[side.index()])
            .collect();
        ensure!(
            changed == [zero],
            "near s = {root:.6} the sign changes in [{}], not in {zero}",
            list(changed)
        );
        let [y, z] = zero.others().map(|side| after[side.index()]);
        passages.push(Landmark::gate(zero, if y == z { Sign::Plus } else { Sign::Minus }));
        before = after;
    }
    passages.push(Landmark::SOURCE);
    Ok(passages)
}

/// A positive multiple of v(m / 2^bits) with integer coefficients, as its even and its odd part in m.
/// A Chebyshev polynomial has only one of them.
struct OnGrid([Univariate; 2]);

impl OnGrid {
    fn new(v: &Univariate, bits: u32) -> Self {
        let shifts = (0..v.coefficients().len() as u32).rev().map(|falling| falling * bits);
        let scaled = v.coefficients().iter().zip(shifts).map(|(entry, shift)| entry << shift);
        Self([0, 1].map(|parity| Univariate::new(scaled.clone().skip(parity).step_by(2))))
    }

    fn value(&self, m: &Integer) -> Integer {
        let square = m.clone().square();
        let [even, odd] = self.0.each_ref().map(|part| {
            part.coefficients().iter().rfold(Integer::new(), |sum, entry| sum * &square + entry)
        });
        odd * m + even
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_on_the_grid_is_the_value_at_the_fraction() {
        let v = Univariate::new([7, -3, 0, 5, 2]);
        for m in (-40..40).map(Integer::from) {
            assert_eq!(OnGrid::new(&v, 4).value(&m), v.scaled_value(&m, &16.into()));
        }
    }
}

//! Finds the passages through the gate points from the parametrization alone.

use std::f64::consts::PI;

use pqtri_algebra::Univariate;
use pqtri_core::{Ratio, Side};
use pqtri_geometry::{Landmark, Sign};
use rug::{Integer, Rational};

use crate::{Outcome, list};

/// The points that the curve passes as s runs over the reals, by exact root isolation.
///
/// Floating point only proposes fractions between the values 2 cos(jπ/k). The
/// signs there are exact. If each gap has one change of sign, in the side that
/// the paper says, and the changes use up the degrees, then no root is unaccounted for.
pub(crate) fn isolate(ratio: Ratio, curve: &[Univariate; 3]) -> Outcome<Vec<Landmark>> {
    let mut roots: Vec<(f64, Side)> = Vec::new();
    for (side, k) in Side::ALL.into_iter().zip([ratio.p(), ratio.q(), ratio.sum()]) {
        let (v, [y, z]) = (&curve[side.index()], side.others().map(|other| &curve[other.index()]));
        ensure!(v.degree() == Some(k as usize - 1), "{side} does not have degree {}", k - 1);
        ensure!(
            v.gcd(&(y * y - &(z * z))).degree() == v.degree(),
            "{side} has a root that is not a gate point"
        );
        roots.extend((1..k).map(|j| (2.0 * (PI * f64::from(j) / f64::from(k)).cos(), side)));
    }
    roots.sort_by(|x, y| x.0.total_cmp(&y.0));
    let signs_at = |s: f64| -> Outcome<[bool; 3]> {
        let s = Rational::from_f64(s).ok_or("a separator is not finite")?;
        let values = curve.each_ref().map(|v| v.scaled_value(s.numer(), s.denom()));
        ensure!(!values.iter().any(Integer::is_zero), "a side vanishes at s = {s}");
        Ok(values.map(|value| value > 0))
    };
    // c has the highest degree, so both ends are at the source point.
    let (mut passages, mut before) = (vec![Landmark::SOURCE], signs_at(-2.0)?);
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

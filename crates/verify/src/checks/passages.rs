//! Section 3 and Theorem 2: where the parametrization goes.

use std::f64::consts::PI;

use fastrand::Rng;
use pqtri_algebra::Univariate;
use pqtri_core::{Ratio, Side};
use pqtri_geometry::{GatePoint, Landmark, Sign, chebyshev};
use rug::{Integer, Rational};

use super::list;
use crate::Outcome;
use crate::case::Case;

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

pub(crate) fn counts(case: &Case, _: &mut Rng) -> Outcome {
    for gate in GatePoint::ALL.map(Landmark::Gate) {
        let found = case.passages()?.iter().filter(|&&passage| passage == gate).count();
        let stated = (case.subject.multiplicity)(gate, case.ratio);
        ensure!(
            found == stated as usize,
            "the passages through {gate} number {found}, and Table 1 says {stated}"
        );
    }
    Ok(())
}

pub(crate) fn order(case: &Case, _: &mut Rng) -> Outcome {
    let (found, stated) = (case.passages()?, (case.subject.code)(case.ratio));
    ensure!(
        *found == stated,
        "the curve passes {}, and Theorem 2 says {}",
        list(found),
        list(stated)
    );
    Ok(())
}

pub(crate) fn published(case: &Case, _: &mut Rng) -> Outcome {
    let found = list(case.passages()?)
        .replace(' ', "")
        .replace('0', "₀")
        .replace('+', "₊")
        .replace('-', "₋");
    for code in case.subject.fixtures.codes.iter().filter(|code| code.ratio == case.ratio) {
        ensure!(
            code.text == found,
            "the curve passes {found}, and {} says {}",
            code.source,
            code.text
        );
    }
    Ok(())
}

/// Where no side is zero, s is a function of the point, so no two values of s meet there.
///
/// As identities in ℤ\[s\]: the law of cosines gives the first-kind polynomials
/// D_p, D_q and D_{p+q}, and D_{j−i} = Dᵢ Dⱼ − D_{i+j} leads from them to D₁ = s.
pub(crate) fn self_intersections(case: &Case, _: &mut Rng) -> Outcome {
    let (ratio, s) = (case.ratio, Univariate::new([0, 1]));
    let curve = (case.subject.parametrization)(ratio);
    let first_kind = |k| {
        (0..k)
            .fold((Univariate::new([2]), s.clone()), |(d, next), _| (next.clone(), &s * &next - &d))
            .0
    };
    let [mut x, mut y, mut of_sum] = [ratio.p(), ratio.q(), ratio.sum()].map(first_kind);
    for (side, twice_cosine) in
        Side::ALL.into_iter().zip([&x, &y, &(Univariate::default() - &of_sum)])
    {
        let (v, [u, w]) = (&curve[side.index()], side.others().map(|other| &curve[other.index()]));
        ensure!(
            u * u + &(w * w) - &(v * v) == twice_cosine * &(u * w),
            "the sides do not give the cosine of {}",
            side.angle()
        );
    }
    for _ in 0..ratio.sum() {
        if x.degree() > y.degree() {
            (x, y) = (y, x);
        }
        if x != y {
            (y, of_sum) = (&x * &y - &of_sum, y);
        }
    }
    ensure!(x == s, "Euclid's algorithm on the cosines does not end at s");
    // The points with a zero side are gate points, which isolating the roots checks.
    case.passages().map(drop)
}

/// A random rational s comes back from its point. On the smallest curves, a
/// search also finds every point with small coordinates, and each must have its s.
pub(crate) fn rational_points(case: &Case, rng: &mut Rng) -> Outcome {
    const SEARCH_DEGREE: u32 = 4;
    const SEARCH_HEIGHT: i32 = 12;
    let (ratio, f) = (case.ratio, case.equation()?);
    let recover = |point: &[Integer; 3], scale: &Rational| {
        (case.subject.parameter)(
            ratio,
            &point.each_ref().map(|coordinate| scale.clone() * coordinate),
        )
    };
    let (s, scale) = (random_fraction(rng), random_fraction(rng));
    let point = chebyshev::point(ratio, &s);
    ensure!(f.value(&point) == 0, "the point of s = {s} is not on the curve");
    ensure!(
        recover(&point, &scale).as_ref() == Some(&s),
        "s = {s} does not come back from its point"
    );

    let height = if ratio.degree() <= SEARCH_DEGREE { SEARCH_HEIGHT } else { 0 };
    let values = || (-height..=height).filter(|&value| value != 0);
    for point in
        (1..=height).flat_map(|a| values().flat_map(move |b| values().map(move |c| [a, b, c])))
    {
        let point = point.map(Integer::from);
        let (on_curve, s) = (f.value(&point) == 0, recover(&point, &scale));
        ensure!(
            on_curve == s.is_some(),
            "the point {point:?} has f = {} and the parameter {s:?}",
            f.value(&point)
        );
    }
    Ok(())
}

/// A fraction that is not an integer, so that it is no root of any monic integer polynomial.
pub(crate) fn random_fraction(rng: &mut Rng) -> Rational {
    let denominator = rng.u32(2..100);
    Rational::from((rng.u32(1..denominator), denominator)) + rng.i32(-4..4)
}

//! The singular points in Theorem 5, read off the resultant's polynomial.

use fastrand::Rng;
use pqtri_algebra::Polynomial;
use pqtri_core::Monomial;
use pqtri_geometry::Landmark;

use crate::Outcome;
use crate::case::Case;
use crate::checks::engines::equation;

pub(crate) fn multiplicities(case: &Case, _: &mut Rng) -> Outcome {
    for (landmark, cone) in case.cones()? {
        let (found, stated) =
            (cone.multiplicity(), (case.subject.curves.multiplicity)(*landmark, case.ratio));
        ensure!(
            found == stated,
            "the Taylor expansion at {landmark} starts in degree {found}, and Theorem 5 says {stated}"
        );
    }
    Ok(())
}

pub(crate) fn tangents(case: &Case, _: &mut Rng) -> Outcome {
    for (gate, cone) in case.cones()?.iter().filter(|(landmark, _)| *landmark != Landmark::SOURCE) {
        ensure!(cone.has_distinct_tangents(), "a tangent at {gate} is repeated");
    }
    Ok(())
}

/// With the weights q for x = a/c and p for y = b/c, the lightest part is y^q − x^p.
pub(crate) fn source(case: &Case, _: &mut Rng) -> Outcome {
    let (f, p, q) = (case.equation()?, case.ratio.p(), case.ratio.q());
    let weight = |monomial: Monomial| {
        u64::from(q) * u64::from(monomial.a) + u64::from(p) * u64::from(monomial.b)
    };
    let least = f.terms().map(|(monomial, _)| weight(monomial)).min();
    let lightest = f.terms().filter(|(monomial, _)| Some(weight(*monomial)) == least);
    let found: Polynomial =
        lightest.map(|(monomial, scale)| (Monomial { c: 0, ..monomial }, scale.clone())).collect();
    let [x, y, _] = Polynomial::variables();
    let stated = y.pow(q) - &x.pow(p);
    ensure!(found == stated, "at c = 1 the lightest part is {found}, not {stated}");
    Ok(())
}

/// An irreducible curve of degree d has δ-invariants that sum to at most
/// (d−1)(d−2)/2. A point of multiplicity m has δ ≥ m(m−1)/2, and y^q − x^p has
/// δ = (p−1)(q−1)/2. If those use up the sum, no other point is singular.
pub(crate) fn no_others(case: &Case, rng: &mut Rng) -> Outcome {
    // Twice the most that a curve of degree n + 1, or a point of multiplicity n, can have.
    let pairs = |n: u32| u64::from(n) * u64::from(n.saturating_sub(1));
    let gates = case.cones()?.iter().filter(|(landmark, _)| *landmark != Landmark::SOURCE);
    let at_gates: u64 = gates.map(|(_, cone)| pairs(cone.multiplicity())).sum();
    let at_source = u64::from(case.ratio.p() - 1) * u64::from(case.ratio.q() - 1);
    let room = pairs(case.equation()?.degree().saturating_sub(1));
    ensure!(
        at_gates + at_source == room,
        "twice delta is {at_gates} at the gates and {at_source} at the source, of a possible {room}"
    );
    source(case, rng)?;
    irreducible(case, rng)
}

/// A form that vanishes on a curve of its own degree is that curve's irreducible equation.
///
/// The parametrization has the degree d of c. Only s = ∞ reaches the source
/// point, as a and b have no common root, and there a/c and b/c vanish to coprime
/// orders. So it is one-to-one almost everywhere, and its image has degree d.
pub(crate) fn irreducible(case: &Case, rng: &mut Rng) -> Outcome {
    let [a, b, c] = case.curve();
    ensure!(a.is_coprime_to(b), "a finite s reaches the source point");
    let orders = [a, b].map(|side| c.degree()?.checked_sub(side.degree()?));
    let coprime = [case.ratio.q(), case.ratio.p()].map(|order| Some(order as usize));
    ensure!(orders == coprime, "a/c and b/c vanish at infinity to the orders {orders:?}");
    let degree = case.equation()?.degree() as usize;
    ensure!(Some(degree) == c.degree(), "f has degree {degree}, which the curve has not");
    equation::degree(case, rng)?;
    case.vanishing()
}

//! The slips in the paper. None affects a theorem.
//!
//! For each, a computation shows that the printed form fails and the corrected one holds.

use fastrand::Rng;
use pqtri_algebra::{Gaussian, Polynomial, Univariate};
use pqtri_core::Ratio;
use pqtri_geometry::discriminant;
use rug::Integer;
use serde::Serialize;

use crate::Outcome;
use crate::case::{Case, cone, coordinates};
use crate::fixtures::expand;
use crate::subject::{G_0, Subject};

/// A slip in the paper, with the computation that shows it.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Erratum {
    /// Where in the paper it is.
    pub place: &'static str,
    /// What the paper says.
    pub printed: &'static str,
    /// What is true.
    pub holds: &'static str,
    /// The computed example that tells them apart.
    pub evidence: String,
}

/// Whether the printed form holds in an example, whether the corrected one does, and the example.
struct Trial {
    printed: bool,
    corrected: bool,
    evidence: String,
}

type Slip = (&'static str, &'static str, &'static str, fn(&Subject) -> Outcome<Trial>);

pub(crate) const COUNT: usize = 6;

const SLIPS: [Slip; COUNT] = [
    ("equation for Delta", "Delta = 4s(s-a)(s-b)(s-c)", "the factor is 16", delta),
    (
        "section 3",
        "irrational t never gives a rational point",
        "true except at the gate points",
        irrational_parameter,
    ),
    ("section 4", "on 1:2, b/a = t and c/a = t^2 - 1", "they are 2t and 4t^2 - 1", one_to_two),
    ("inverse Heron transformation", "[uv : vw : w^2 - u^2] is labelled H", "it is H^-1", label),
    (
        "algebraic multiplicity",
        "the degree of the Taylor polynomial",
        "its lowest degree",
        taylor_degree,
    ),
    (
        "proof of Theorem 5",
        "deg f~ = 2 deg f~ - (q-p-1)",
        "the right side has deg f_{p,q-p}",
        degree_equation,
    ),
];

pub(crate) fn demonstrate(subject: &Subject, index: usize) -> Outcome<Erratum> {
    let (place, printed, holds, run) = SLIPS[index];
    let trial = run(subject)?;
    ensure!(!trial.printed, "{place}: the printed form holds: {}", trial.evidence);
    ensure!(trial.corrected, "{place}: the correction fails: {}", trial.evidence);
    Ok(Erratum { place, printed, holds, evidence: trial.evidence })
}

pub(crate) fn check(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    demonstrate(subject, index).map(drop)
}

fn one_to(q: u64) -> Outcome<Ratio> {
    Ratio::new(1, q).map_err(|error| error.to_string())
}

fn delta(subject: &Subject) -> Outcome<Trial> {
    let sides = [4, 13, 15];
    let (delta, s) = (discriminant(&sides.map(Gaussian::real)), sides.iter().sum::<i32>() / 2);
    let product = sides.iter().fold(s, |product, side| product * (s - side));
    let [printed, corrected] =
        [4, subject.area_factor].map(|factor| delta == Gaussian::real(factor * product));
    let evidence =
        format!("the sides {sides:?} have Delta = {delta} and s(s-a)(s-b)(s-c) = {product}");
    Ok(Trial { printed, corrected, evidence })
}

/// At s = 2 cos(π/4) = √2, a polynomial vanishes exactly when it shares a root with s² − 2.
fn irrational_parameter(subject: &Subject) -> Outcome<Trial> {
    let [a, b, c] = (subject.parametrization)(one_to(4)?);
    let vanishes = |v: &Univariate| !v.is_coprime_to(&Univariate::new([-2, 0, 1]));
    let [a_zero, b_zero, opposite] = [&a, &b, &(c + &a)].map(vanishes);
    let at_gate = [a_zero, b_zero, opposite] == [false, true, true];
    let evidence = format!(
        "on 1:4, t = cos(pi/4) gives {}",
        if at_gate { "F- = [1 : 0 : -1]" } else { "another point" }
    );
    Ok(Trial { printed: !at_gate, corrected: at_gate, evidence })
}

/// Both pairs lie on the curve, but only one is the parametrization by t = cos θ = s/2.
fn one_to_two(subject: &Subject) -> Outcome<Trial> {
    let t = 3;
    let point = (subject.parametrization)(one_to(2)?)
        .map(|v| v.scaled_value(&(2 * t).into(), Integer::ONE));
    let evidence = format!("t = {t} gives (a, b, c) = {point:?}");
    Ok(Trial {
        printed: point == [1, t, t * t - 1],
        corrected: point == [1, 2 * t, 4 * t * t - 1],
        evidence,
    })
}

fn label(subject: &Subject) -> Outcome<Trial> {
    let formula = [expand("ab")?, expand("bc")?, expand("c^2 - a^2")?];
    let [heron, inverse] = &subject.maps;
    let image =
        |map: &[Polynomial; 3]| map.each_ref().map(|x| x.value(&[4, 6, 5].map(Integer::from)));
    let evidence = format!(
        "it sends (4, 6, 5) to {:?}, and H sends that to {:?}",
        image(&formula),
        image(&heron.map)
    );
    Ok(Trial { printed: formula == heron.map, corrected: formula == inverse.map, evidence })
}

fn taylor_degree(subject: &Subject) -> Outcome<Trial> {
    let case = Case::new(one_to(2)?, subject);
    let (f, stated) = (case.equation()?, (subject.multiplicity)(G_0, case.ratio));
    let [a, b, _] = Polynomial::variables();
    let taylor = f.compose(&[a, b, Polynomial::constant(1)]);
    let lowest = cone(f, &coordinates(G_0))?.multiplicity();
    let evidence =
        format!("1:2 has multiplicity {stated} at G0, where its Taylor polynomial is {taylor}");
    Ok(Trial { printed: taylor.degree() == stated, corrected: lowest == stated, evidence })
}

fn degree_equation(subject: &Subject) -> Outcome<Trial> {
    let case = Case::new(one_to(5)?, subject);
    let (step, removed) = (case.step()?, case.ratio.q() - case.ratio.p() - 1);
    let (old, new) = (step.before.degree(), step.transform.proper.degree());
    let evidence = format!("on 1:5, deg f~ = {new}, deg f_{{1,4}} = {old} and q-p-1 = {removed}");
    let [printed, corrected] = [new, old].map(|degree| new + removed == 2 * degree);
    Ok(Trial { printed, corrected, evidence })
}

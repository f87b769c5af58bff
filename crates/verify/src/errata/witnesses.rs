//! The computation behind each erratum. The printed and the corrected form are each put to their own test.

use pqtri_algebra::{Gaussian, Polynomial, Univariate};
use pqtri_core::Ratio;
use pqtri_geometry::heron::proper_transform;
use rug::Integer;

use crate::Outcome;
use crate::case::Case;
use crate::checks::discriminant;
use crate::oracle::angle::{Angle, obeys_laws};
use crate::oracle::projective::{Point, cone, coordinates, cross, image, is_same_point};
use crate::subject::published::expand;
use crate::subject::{F_MINUS, F_PLUS, G_0, Subject};

/// Whether the printed form holds in an example, whether the corrected one does, and the example.
pub(super) struct Demonstration {
    pub(super) printed: bool,
    pub(super) corrected: bool,
    /// Its mathematics stands between dollar signs.
    pub(super) evidence: String,
}

/// Corrections that speak of all ratios are tried up to this p + q.
const TRIED: u32 = 9;

fn ratio(p: u64, q: u64) -> Outcome<Ratio> {
    Ratio::new(p, q).map_err(|error| error.to_string())
}

fn point(sides: [i32; 3]) -> Point {
    sides.map(Integer::from)
}

pub(super) fn delta(subject: &Subject) -> Outcome<Demonstration> {
    let sides = [4, 13, 15];
    let delta = discriminant(subject, &sides.map(Gaussian::real))?;
    let s = sides.iter().sum::<i32>() / 2;
    let product = sides.iter().fold(s, |product, side| product * (s - side));
    let [printed, corrected] =
        [4, subject.triangles.area_factor].map(|factor| delta == Gaussian::real(factor * product));
    let evidence =
        format!("the sides ${sides:?}$ have $Δ = {delta}$ and $s(s−a)(s−b)(s−c) = {product}$");
    Ok(Demonstration { printed, corrected, evidence })
}

/// Every flat triangle (a, b, a + b) has the angles 0, 0, π, and so has every ratio.
pub(super) fn flat_triangle(subject: &Subject) -> Outcome<Demonstration> {
    let f = subject.equation(ratio(1, 2)?)?;
    obeys_laws(&[1, 1, 2].map(Gaussian::real), &[1, 1, -1].map(Angle::flat))?;
    let value = f.value(&point([1, 1, 2]));
    let [a, b, _] = Polynomial::variables();
    let on_line = f.compose(&[a.clone(), b.clone(), a + &b]);
    let evidence = format!(
        "$(1, 1, 2)$ has the angles $[0,0,π]$, so it is a $1:2$ triangle, but $f = {value}$; where $c = a + b$, $f = {on_line}$"
    );
    Ok(Demonstration {
        printed: value == 0,
        corrected: on_line == expand("(a+b)(b-2a)")?,
        evidence,
    })
}

/// At s = √k each side is x + y √k, and the point is rational just when the triples x and y are proportional.
pub(super) fn irrational_parameter(subject: &Subject) -> Outcome<Demonstration> {
    let mut rational = Vec::new();
    for ratio in Ratio::up_to(TRIED) {
        let curve = (subject.curves.parametrization)(ratio);
        for radicand in [2, 3, 5, 6, 7] {
            let [x, y] =
                [0, 1].map(|part| curve.each_ref().map(|v| at_root(v, radicand)[part].clone()));
            if cross(&x, &y) == [0; 3] {
                rational.push((ratio, radicand, if x == [0; 3] { y } else { x }));
            }
        }
    }
    let is_gate = |point: &Point| point.contains(&Integer::new());
    let evidence = match rational.first() {
        Some((ratio, radicand, point)) => {
            format!("on ${ratio}$, $t = √{radicand}/2$ gives ${point:?}$")
        }
        None => "no such t was found".into(),
    };
    Ok(Demonstration {
        printed: rational.is_empty(),
        corrected: rational.iter().all(|(_, _, point)| is_gate(point)),
        evidence,
    })
}

/// The integers x and y with v(√k) = x + y √k, by Horner's rule.
fn at_root(v: &Univariate, radicand: u32) -> [Integer; 2] {
    let zero = [Integer::new(), Integer::new()];
    v.coefficients().iter().rev().fold(zero, |[x, y], coefficient| [y * radicand + coefficient, x])
}

/// As s grows, x = b/a stays bounded just when b has no higher degree than a.
pub(super) fn asymptote(subject: &Subject) -> Outcome<Demonstration> {
    let x_stays_bounded = |ratio| {
        let [a, b, _] = (subject.curves.parametrization)(ratio);
        b.degree() <= a.degree()
    };
    let far = (subject.curves.parametrization)(ratio(2, 1)?)
        .map(|v| v.scaled_value(&1000.into(), Integer::ONE));
    Ok(Demonstration {
        printed: !x_stays_bounded(ratio(2, 1)?),
        corrected: Ratio::up_to(TRIED)
            .all(|ratio| x_stays_bounded(ratio) == (subject.curves.has_vertical_asymptote)(ratio)),
        evidence: format!(
            "on $2:1$, $t = 500$ gives $x = {}/{}$ and $y = {}/{1}$",
            far[1], far[0], far[2]
        ),
    })
}

/// Both pairs lie on the curve, but only one is the parametrization by t = cos θ = s/2.
pub(super) fn one_to_two(subject: &Subject) -> Outcome<Demonstration> {
    let t = 3;
    let point = (subject.curves.parametrization)(ratio(1, 2)?)
        .map(|v| v.scaled_value(&(2 * t).into(), Integer::ONE));
    let evidence = format!("$t = {t}$ gives $(a, b, c) = {point:?}$");
    Ok(Demonstration {
        printed: point == [1, t, t * t - 1],
        corrected: point == [1, 2 * t, 4 * t * t - 1],
        evidence,
    })
}

/// The formula is not H, since the two differ at a point. It is the inverse, since after H it is the identity up to scale.
pub(super) fn label(subject: &Subject) -> Outcome<Demonstration> {
    let formula = [expand("ab")?, expand("bc")?, expand("c^2 - a^2")?];
    let heron = &subject.heron.maps[0].map;
    let start = point([4, 6, 5]);
    let (by_formula, by_heron) = (image(&formula, &start), image(heron, &start));
    let [x, y, z] = formula.map(|coordinate| coordinate.compose(heron));
    let [a, b, c] = Polynomial::variables();
    Ok(Demonstration {
        printed: is_same_point(&by_formula, &by_heron),
        corrected: !x.is_zero() && &x * &b == &y * &a && &x * &c == &z * &a,
        evidence: format!(
            "it sends $(4, 6, 5)$ to ${by_formula:?}$, but $H$ sends $(4, 6, 5)$ to ${by_heron:?}$"
        ),
    })
}

pub(super) fn passing_gates(subject: &Subject) -> Outcome<Demonstration> {
    let values = |ratio| {
        let f = subject.equation(ratio)?;
        Outcome::Ok([F_PLUS, F_MINUS].map(|gate| f.value(&coordinates(gate))))
    };
    let mut corrected = true;
    for ratio in Ratio::up_to(TRIED) {
        corrected &= values(ratio)?.map(|value| value == 0) == [ratio.q() >= 3, ratio.q() >= 2];
    }
    let (line, conic) = (values(Ratio::ISOSCELES)?, values(ratio(1, 2)?)?);
    let evidence =
        format!("at $F₊$ and $F₋$, $f_{{1,1}}$ is ${line:?}$ and $f_{{1,2}}$ is ${conic:?}$");
    Ok(Demonstration { printed: line == [0; 2] && conic == [0; 2], corrected, evidence })
}

pub(super) fn index_of_image(subject: &Subject) -> Outcome<Demonstration> {
    let (old, new) = (subject.equation(Ratio::ISOSCELES)?, subject.equation(ratio(1, 2)?)?);
    let xi = point([1, 2, 3]);
    ensure!(proper_transform(&old).proper.value(&xi) == 0, "{xi:?} is not on the proper transform");
    let moved = image(&subject.heron.maps[0].map, &xi);
    let (of_old, of_new) = (old.value(&moved), new.value(&moved));
    let evidence = format!(
        "on $1:2$, $H{xi:?} = {moved:?}$, where $f_{{1,1}} = {of_old}$ and $f_{{1,2}} = {of_new}$"
    );
    Ok(Demonstration { printed: of_new == 0, corrected: of_old == 0, evidence })
}

pub(super) fn taylor_degree(subject: &Subject) -> Outcome<Demonstration> {
    let one_to_two = ratio(1, 2)?;
    let f = subject.equation(one_to_two)?;
    let stated = (subject.curves.multiplicity)(G_0, one_to_two);
    let [a, b, _] = Polynomial::variables();
    let taylor = f.compose(&[a, b, Polynomial::constant(1)]);
    let lowest = cone(&f, &coordinates(G_0))?.multiplicity();
    let evidence = format!(
        "$1:2$ has multiplicity {stated} at $G₀$, where its Taylor polynomial is ${taylor}$"
    );
    Ok(Demonstration { printed: taylor.degree() == stated, corrected: lowest == stated, evidence })
}

/// f_{1,3} has terms of degree 3 besides y³ − x. They are of higher order only by weight.
pub(super) fn higher_order(subject: &Subject) -> Outcome<Demonstration> {
    let [a, b, _] = Polynomial::variables();
    let local = subject.equation(ratio(1, 3)?)?.compose(&[a, b, Polynomial::constant(1)]);
    let rest = local + &expand("a - b^3")?;
    let all_above = |[of_a, of_b]: [u32; 2]| {
        let mut exponents = rest.terms().map(|(monomial, _)| monomial.exponents());
        exponents.all(|[i, j, _]| of_a * i + of_b * j > 3)
    };
    let evidence = format!("for $1:3$ and $c = 1$, $f$ is $b³ − a$ plus ${rest}$");
    Ok(Demonstration { printed: all_above([1, 1]), corrected: all_above([3, 1]), evidence })
}

/// b = 0 is an exceptional line of H⁻¹. The printed theorem is the corrected one without those lines.
pub(super) fn exceptional_component(subject: &Subject) -> Outcome<Demonstration> {
    let f = expand("b(b-a)")?;
    let heron = &subject.heron.from_q;
    let proper = proper_transform(&f).proper;
    let (before, found) = (heron.profile_before(&f)?, heron.profile_after(&proper)?);
    let [printed, corrected] =
        [[0; 3], heron.lines_in(&f)].map(|lines| (subject.heron.transformed)(before, lines));
    let evidence = format!(
        "under $H$, $b(b−a)$ becomes ${proper}$, with multiplicity {} at $G₀$ where the theorem says {}",
        found.multiplicities[2], printed.multiplicities[2]
    );
    Ok(Demonstration { printed: found == printed, corrected: found == corrected, evidence })
}

pub(super) fn degree_equation(subject: &Subject) -> Outcome<Demonstration> {
    let case = Case::new(ratio(1, 5)?, subject);
    let step = case.step()?;
    let removed = case.ratio.q() - case.ratio.p() - 1;
    let (old, new) = (step.before.degree(), step.transform.proper.degree());
    let evidence =
        format!("on $1:5$, $deg f̃ = {new}$, $deg f_{{1,4}} = {old}$ and $q−p−1 = {removed}$");
    let [printed, corrected] = [new, old].map(|degree| new + removed == 2 * degree);
    Ok(Demonstration { printed, corrected, evidence })
}

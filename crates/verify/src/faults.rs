//! Plants a fault for every check, and sees its row fail with a usable counterexample.

use pqtri_algebra::{Gaussian, Polynomial, Univariate};
use pqtri_core::{Form, Ratio, Side};
use pqtri_differential::{Engine, EngineError};
use pqtri_geometry::{Landmark, Triangle, chebyshev};
use pqtri_recursion::{Exponents, Step, Word};
use rug::Integer;

use crate::checks::angle::Angle;
use crate::fixtures::expand;
use crate::run::run;
use crate::subject::{F_0, F_MINUS, F_PLUS, G_0, G_MINUS, G_PLUS, Sink, Subject};
use crate::{CheckReport, Outcome, Plan};

type Computed = Result<Form<Integer>, EngineError>;

/// The true equation for every ratio but 2:3, and `change` of it there.
fn changed(ratio: Ratio, change: fn(Polynomial) -> Polynomial) -> Computed {
    let f = Engine::Formula.equation(ratio)?;
    Ok(if (ratio.p(), ratio.q()) == (2, 3) { change(f.into()).into_form() } else { f })
}

fn polynomial(text: &str) -> Polynomial {
    expand(text).unwrap()
}

fn wrong_coefficient(ratio: Ratio) -> Computed {
    changed(ratio, |f| f + &polynomial("a^4"))
}

fn stray_factor(ratio: Ratio) -> Computed {
    changed(ratio, |f| &f * &polynomial("c"))
}

fn wrong_stream(ratio: Ratio, sink: Sink) -> Outcome {
    sink(wrong_coefficient(ratio).unwrap().map(|coefficient| coefficient.to_string()).terms())
}

fn wrong_table(landmark: Landmark, ratio: Ratio) -> u32 {
    landmark.multiplicity(ratio) + u32::from(landmark == F_MINUS && ratio.q() == 3)
}

fn wrong_exponents(ratio: Ratio) -> Exponents {
    let Exponents { plus, minus } = Exponents::of(ratio);
    Exponents { plus: minus, minus: plus }
}

fn wrong_cosine(triangle: &Triangle, side: Side) -> Gaussian {
    -&triangle.cosine(side)
}

/// The curve of 1:3 when 2:3 is asked for, and so on: still a Chebyshev curve.
fn wrong_curve(ratio: Ratio) -> [Univariate; 3] {
    chebyshev::polynomials(ratio.swapped())
}

/// The check, the fault, and words that its first counterexample must contain.
type Fault = (&'static str, fn(&mut Subject), &'static str);

#[rustfmt::skip]
const FAULTS: &[Fault] = &[
    ("engines", |s| s.resultant.equation = wrong_coefficient, "2:3: recursion and resultant differ on 2:3: the coefficient of a^4 is 1 against 2"),
    ("engines", |s| s.formula.equation = stray_factor, "recursion and formula differ on 2:3"),
    ("sylvester", |s| s.sylvester.equation = wrong_coefficient, "a^4 is 2 against 1"),
    ("formula", |s| s.recursion.equation = wrong_coefficient, "recursion and formula differ on 2:3"),
    ("formula", |s| s.stream = wrong_stream, "2:3: the formula in decimal and in binary: the coefficient of a^4"),
    ("certificate", |s| s.stream = wrong_stream, "2:3: at s = "),
    ("degree", |s| s.resultant.equation = stray_factor, "2:3: the term in b^4*c does not have degree 4"),
    ("degree", |s| s.resultant.equation = |r| changed(r, |f| -f), "the coefficient of b^3*c is not 1"),
    ("vanishing", |s| s.resultant.equation = wrong_coefficient, "2:3: the value at s = z + 1/z"),
    ("published-equations", |s| s.resultant.equation = wrong_coefficient, "2:3: Wikipedia"),

    ("sss-existence", |s| s.cosine = wrong_cosine, "break the angle sum"),
    ("sss-existence", |s| s.cosine = |t, side| t.cosine(side) + Gaussian::real(1), "break cos^2 + sin^2 = 1"),
    ("sss-uniqueness", |s| s.cosine = wrong_cosine, "but give cos"),
    ("zero-area", |s| s.zero_area[0].1 = [-1, 1, 1], "break the law of cosines"),
    ("zero-side", |s| s.zero_side = |_, alpha| [alpha.negated(), Angle::flat(-1)], "break the law of"),
    ("area", |s| s.area_factor = 4, "and Delta = "),
    ("sine-square", |s| s.sine_square = |x, y| x.square() + y.square(), "for the angles (cos "),
    ("angles", |s| s.measure = |t, digits| { let mut m = t.measure(digits); m.angles.swap(0, 1); m }, "do not fit A = "),
    ("angles", |s| s.measure = |t, digits| { let mut m = t.measure(digits); m.area.re = m.area.im.clone(); m }, "and the area"),

    ("gate-passages", |s| s.multiplicity = wrong_table, "1:3: the passages through F- number 1, and Table 1 says 2"),
    ("gate-passages", |s| s.parametrization = wrong_curve, "1:2: a does not have degree 0"),
    ("gate-order", |s| s.code = |r| pqtri_geometry::code(r).into_iter().rev().collect(), "1:2: the curve passes G0 G- F- G+ G0"),
    ("gate-order", |s| s.parametrization = |r| { let [a, b, c] = chebyshev::polynomials(r); [a.clone(), b + &a, c] }, "1:1: c has a root that is not a gate point"),
    ("published-codes", |s| s.fixtures.codes[2].text = "G₀G₀".into(), "2:3: the curve passes G₀G₋F₊G₊E₋G₋F₋G₊G₀"),
    ("self-intersections", |s| s.parametrization = wrong_curve, "1:2: the sides do not give the cosine of A"),
    ("rational-points", |s| s.parameter = |r, point| chebyshev::parameter(r, point).map(|s| s / 2), "does not come back"),
    ("rational-points", |s| s.parameter = |r, point| chebyshev::parameter(r, point).filter(|s| *s != -3), "1:1: the point [1, 1, -3] has f = 0"),
    ("rational-points", |s| s.resultant.equation = wrong_coefficient, "is not on the curve"),

    ("heron-inverse", |s| s.maps[1].map[2] = polynomial("c^2 + a^2"), "H^-1 after H: the coefficient of"),
    ("heron-inverse", |s| s.maps[0].base_points[0] = F_0, "the common factor of H^-1 after H"),
    ("base-points", |s| s.maps[1].base_points[0] = G_0, "H^-1 is defined at G0"),
    ("base-points", |s| s.maps[0].base_points[1] = G_MINUS, "G0 G- G- lie on a line"),
    ("base-points", |s| s.maps[0].map[1] = polynomial("ac + bc"), "linearly dependent"),
    ("blow-downs", |s| s.maps[1].blow_downs = [G_0, G_PLUS, G_MINUS], "not to G+"),
    ("blow-downs", |s| s.maps[0].blow_downs[2] = F_MINUS, "case 4: H sends the line through [0, 0, 1] and [1, 1, 0]"),
    ("blow-downs", |s| s.maps[0].map[1] = polynomial("0"), "to [0 : 0 : 0]"),
    ("base-angles", |s| s.maps[0].new_beta = |alpha, beta| beta.plus(alpha), "break the law of"),
    ("components", |s| s.line_makers = [F_MINUS, F_PLUS], "1:3: b - a has the power 0, and the old equation is 0 at F-"),
    ("components", |s| s.resultant.equation = stray_factor, "2:3: the proper transform against f"),
    ("transform-chebyshev", |s| s.transformed = |d, [x, y, z]| (2 * d - x - y - z, [d - y - z, d - x - z, d - x - y]), "1:3: the degree and the multiplicities at G0, G+, G- are (3, [1, 2, 1])"),
    // The Chebyshev curves miss F₀, so only the random curves can see this one.
    ("transform-random", |s| s.transformed = |d, [_, y, z]| (2 * d - y - z, [d - y - z, d - y, d - z]), "and Theorem 4 says"),

    ("heron-identity", |s| s.exponents = wrong_exponents, "1:3: the old equation after H against (b+a)^0 (b-a)^1 f"),
    ("exponents", |s| s.exponents = wrong_exponents, "1:3: trial division finds (b+a)^1 (b-a)^0"),
    ("multiplicities", |s| s.multiplicity = wrong_table, "1:3: the Taylor expansion at F- starts in degree 1"),
    ("tangents", |s| s.resultant.equation = |r| changed(r, |f| f.pow(2)), "2:3: a tangent at E- is repeated"),
    ("source", |s| s.resultant.equation = |r| changed(r, |f| f + &polynomial("2a^2c^2")), "is b^3 + a^2, not b^3 - a^2"),
    ("singularities", |s| s.resultant.equation = wrong_coefficient, "2:3: twice delta is 0 at the gates and 2 at the source, of a possible 6"),
    ("irreducible", |s| s.resultant.equation = stray_factor, "2:3: f has degree 5"),
    ("irreducible", |s| s.resultant.equation = |r| changed(r, |_| polynomial("b^3c")), "is not zero"),
    ("irreducible", |s| s.parametrization = wrong_curve, "to the orders"),
    ("swap", |s| s.resultant.equation = |r| changed(r, |f| -f), "2:3: -f(b,a,c) against the equation of 3:2"),
    ("word", |s| s.word = |r| Word::of(r).steps().filter(|step| *step != Step::Swap).collect(), "2:1: the word is H, and Euclid's quotients spell SH"),
    ("word", |s| s.resultant.equation = wrong_coefficient, "off the curve"),

    ("triples", |s| s.triples = |r| Box::new(pqtri_geometry::triples(r.into()).filter(|t| t.perimeter != 599)), "1:1: at index"),
    ("published-triples", |s| s.triples = |r| Box::new(pqtri_geometry::triples(r.into()).skip(1)), "1:2: OEIS A343063, which lists them as (c, b, a) gives [4, 6, 5]"),
    ("published-triples", |s| s.fixtures.triangles[4].sides = vec![[4, 6, 5]], "as SmallestObtuse"),
    ("published-triples", |s| s.fixtures.triangles[5].sides = vec![[27, 48, 36]], "as ThirdSide"),
    ("errata", |s| s.area_factor = 8, "equation for Delta: the correction fails"),
    ("errata", |s| s.maps.swap(0, 1), "the printed form holds"),
];

fn row(id: &str, subject: &Subject) -> CheckReport {
    let max_sum = if id == "triples" { 3 } else { 6 };
    let mut report =
        run(&Plan::new(7).sweep(max_sum).unwrap().only(id).unwrap(), subject, &|_, _| {}).unwrap();
    assert_eq!(report.ok, report.checks[0].passed());
    report.checks.remove(0)
}

#[test]
fn every_check_has_a_planted_fault() {
    for id in Plan::check_ids() {
        assert!(FAULTS.iter().any(|(planted, ..)| *planted == id), "{id}");
    }
}

#[test]
fn every_check_passes_without_a_fault() {
    let subject = Subject::real();
    for id in Plan::check_ids() {
        let row = row(id, &subject);
        assert!(row.passed(), "{row:#?}");
    }
}

#[test]
fn every_fault_fails_its_row_with_a_counterexample_and_a_replay() {
    let mut unseen = Vec::new();
    for (id, plant, words) in FAULTS {
        let mut subject = Subject::real();
        plant(&mut subject);
        let row = row(id, &subject);
        let first = row.failures.first().map_or("", String::as_str);
        if row.passed()
            || !first.contains(words)
            || !first.ends_with(&format!("--only {id} --seed 7)"))
        {
            unseen.push(format!("{id}: wanted {words:?}, and got {first:?}"));
        }
    }
    assert!(unseen.is_empty(), "{}", unseen.join("\n"));
}

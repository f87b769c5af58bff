//! Plants a fault for every check, and sees its row fail with a usable counterexample.

use std::io::Write;

use pqtri_algebra::{Gaussian, Polynomial, Univariate};
use pqtri_answers::internal::Question;
use pqtri_answers::{Error, Settings};
use pqtri_core::internal::Threads;
use pqtri_core::{Form, Ratio, Side};
use pqtri_engines::{Engine, EngineError};
use pqtri_geometry::{Digits, ExactTriangle, Landmark, ZeroSide, chebyshev};
use pqtri_recursion::{Exponents, Step, Word};
use rug::Integer;

use super::published::expand;
use super::{
    Besides, E_MINUS, F_0, F_MINUS, F_PLUS, G_0, G_MINUS, G_PLUS, Subject, gaussian, reply,
};
use crate::oracle::angle::Angle;
use crate::oracle::quadratic::Profile;
use crate::run::plan::Origin;
use crate::run::tests::{small_plan, small_report};
use crate::{CheckReport, Plan, Standing, Support};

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

/// Gives the true reply, with its bytes changed.
fn rewritten(
    question: Question,
    settings: &Settings,
    out: &mut dyn Write,
    change: impl Fn(&str) -> String,
) -> Result<Besides, Error> {
    let mut bytes = Vec::new();
    let besides = reply(question, settings, &mut bytes)?;
    out.write_all(change(&String::from_utf8(bytes).unwrap()).as_bytes())?;
    Ok(besides)
}

/// Every reply has the second text in place of the first.
macro_rules! misprint {
    ($from:literal => $to:literal) => {
        |s| {
            s.reply = |question, settings, out| {
                rewritten(question, settings, out, |text| text.replace($from, $to))
            }
        }
    };
}

/// Every reply lacks the lines with this text.
macro_rules! omit {
    ($text:literal) => {
        |s| {
            s.reply = |question, settings, out| {
                rewritten(question, settings, out, |text| {
                    text.split_inclusive('\n').filter(|line| !line.contains($text)).collect()
                })
            }
        }
    };
}

/// Every relation is read with the second text in place of the first.
macro_rules! misread {
    ($from:literal => $to:literal) => {
        |s| {
            s.reply = |question, settings, out| {
                let misread;
                let mut question = question;
                if let Question::Equation { relation, .. }
                | Question::Triples { relation, .. }
                | Question::Check { relation, .. } = &mut question
                {
                    misread = relation.replace($from, $to);
                    *relation = &misread;
                }
                reply(question, settings, out)
            }
        }
    };
}

fn always_yes(
    question: Question,
    settings: &Settings,
    out: &mut dyn Write,
) -> Result<Besides, Error> {
    Ok(Besides { is_yes: true, ..reply(question, settings, out)? })
}

fn no_notes(
    question: Question,
    settings: &Settings,
    out: &mut dyn Write,
) -> Result<Besides, Error> {
    Ok(Besides { notes: Vec::new(), ..reply(question, settings, out)? })
}

fn shows_another_condition(
    question: Question,
    settings: &Settings,
    out: &mut dyn Write,
) -> Result<Besides, Error> {
    let mut besides = reply(question, settings, out)?;
    besides.notes.iter_mut().for_each(|note| *note = note.replace("a = 27", "a = 28"));
    Ok(besides)
}

/// It solves without that condition, and yet shows all as read.
fn ignores_the_last_condition(
    question: Question,
    settings: &Settings,
    out: &mut dyn Write,
) -> Result<Besides, Error> {
    let mut shorter = question;
    if let Question::Solve { conditions, .. } = &mut shorter {
        conditions.split_off_last();
    }
    reply(shorter, settings, out)?;
    reply(question, settings, &mut std::io::sink())
}

fn too_few_digits(
    question: Question,
    settings: &Settings,
    out: &mut dyn Write,
) -> Result<Besides, Error> {
    reply(question, &settings.clone().digits(Digits::new(11).unwrap()), out)
}

/// The recursion, with one coefficient wrong once its rows run in parallel.
fn wrong_in_parallel(ratio: Ratio) -> Computed {
    let mut terms = Engine::Formula.equation(ratio)?.into_terms();
    terms[1].coefficient += u32::from(ratio.sum() > 400 && Threads::default().count() > 1);
    Ok(Form::new(terms))
}

fn wrong_past_the_sweep(ratio: Ratio) -> Computed {
    let is_wrong = ratio.sum() > Plan::FULL_SWEEP;
    Ok(Engine::Formula.equation(ratio)?.map(|coefficient| coefficient << u32::from(is_wrong)))
}

fn refuses_for_another_cause(
    question: Question,
    settings: &Settings,
    out: &mut dyn Write,
) -> Result<Besides, Error> {
    reply(question, settings, out).map_err(|_| pqtri_answers::Unfit::Perimeter.into())
}

/// Theorem 4 as the paper prints it.
fn as_printed(before: Profile, _: [i64; 3]) -> Profile {
    (Subject::real().heron.transformed)(before, [0; 3])
}

/// Takes a zero side for no triangle unless the other two are equal.
fn no_opposite_sides(sides: &[Gaussian; 3]) -> Result<ExactTriangle, ZeroSide> {
    match (Subject::real().triangles.with_sides)(sides) {
        Err(ZeroSide::InfinitelyMany(zero)) if !(&sides[0] + &sides[1] + &sides[2]).is_zero() => {
            Err(ZeroSide::InfinitelyMany(zero))
        }
        Err(ZeroSide::InfinitelyMany(zero)) => Err(ZeroSide::NoTriangle(zero)),
        other => other,
    }
}

fn wrong_table(landmark: Landmark, ratio: Ratio) -> u32 {
    landmark.multiplicity(ratio) + u32::from(landmark == F_MINUS && ratio.q() == 3)
}

fn wrong_exponents(ratio: Ratio) -> Exponents {
    let Exponents { plus, minus } = Exponents::of(ratio);
    Exponents { plus: minus, minus: plus }
}

fn wrong_cosine(triangle: &ExactTriangle, side: Side) -> Gaussian {
    -&gaussian(triangle.cosine(side))
}

/// The curve of 1:3 when 2:3 is asked for, and so on: still a Chebyshev curve.
fn wrong_curve(ratio: Ratio) -> [Univariate; 3] {
    chebyshev::polynomials(ratio.swapped())
}

/// The check, the fault, and words that its first counterexample must contain.
type Fault = (&'static str, fn(&mut Subject), &'static str);

#[rustfmt::skip]
const FAULTS: &[Fault] = &[
    ("engines", |s| s.engines.resultant.equation = wrong_coefficient, "2:3: recursion and resultant differ on 2:3: the coefficient of a^4 is 1 against 2"),
    ("engines", |s| s.engines.formula.equation = stray_factor, "recursion and formula differ on 2:3"),
    ("sylvester", |s| s.engines.sylvester.equation = wrong_coefficient, "a^4 is 2 against 1"),
    ("formula", |s| s.engines.recursion.equation = wrong_coefficient, "recursion and formula differ on 2:3"),
    ("formula", misprint!("\n1 4 0 0" => "\n2 4 0 0"), "the coefficient of a^4 is 2 against 1"),
    ("certificate", misprint!(" 2*" => " 3*"), "at s = "),
    ("printed", misprint!(" + a^4" => " + 2*a^4"), "as text: the coefficient of a^4 is 2 against 1"),
    ("printed", misprint!("^{2}" => "^2"), "as latex: "),
    ("printed", misprint!("B:C" => "C:B"), "from the recursion as json"),
    ("printed", misprint!("f: 0$" => "f: 1$"), "as maxima: "),
    ("printed", misread!("A:C" => "A:B"), "A:C=1:1 from the recursion"),
    ("printed", |s| s.library.equation = |_| Settings::default().equation("1:2".parse()?), "in the library: "),
    ("random-ratios", |s| s.engines.recursion.equation = wrong_past_the_sweep, "after shrinking, recursion and resultant differ on 1:60"),
    ("large-ratios", |s| s.library.print = |f, ratio, format| super::print(&f.clone().map(|x| x.replace('8', "9")), ratio, format), "long coefficients as text"),
    ("large-ratios", |s| s.engines.recursion.equation = wrong_in_parallel, "610:377 with RAYON_NUM_THREADS=2, which is there for bands that gain many planes, and the formula's rows, in parallel: recursion and"),
    ("degree", |s| s.engines.resultant.equation = stray_factor, "2:3: the term in b^4*c does not have degree 4"),
    ("degree", |s| s.engines.resultant.equation = |r| changed(r, |f| -f), "the coefficient of b^3*c is not 1"),
    ("vanishing", |s| s.engines.resultant.equation = wrong_coefficient, "2:3: at s = z + 1/z, a term in z^"),
    ("published-equations", |s| s.engines.resultant.equation = wrong_coefficient, "2:3: the equation of 2:3 in Wikipedia"),

    ("sss-existence", |s| s.triangles.cosine = wrong_cosine, "break the angle sum"),
    ("sss-existence", |s| s.triangles.cosine = |t, side| gaussian(t.cosine(side)) + Gaussian::real(1), "break cos^2 + sin^2 = 1"),
    ("sss-uniqueness", |s| s.triangles.cosine = wrong_cosine, "but give cos"),
    ("zero-area", |s| s.triangles.zero_area[0].1 = [-1, 1, 1], "break the law of cosines"),
    ("zero-side", |s| s.triangles.zero_side = |_, alpha| [alpha.negated(), Angle::flat(-1)], "break the law of"),
    ("zero-side", |s| s.triangles.with_sides = no_opposite_sides, "are not told"),
    ("zero-area", |s| s.triangles.cosine = wrong_cosine, "force the cosines"),
    ("bilinear-form", |s| s.triangles.cosine = wrong_cosine, "the form does not measure"),
    ("any-base-angles", |s| s.triangles.sides_of = |x, y| [x.sin.clone(), y.sin.clone(), x.minus(y).sin], "break the law of"),
    ("angle-from-sine", |s| s.triangles.exponential = |z| &z.cos + &z.sin, "comes back as"),
    ("nested-roots", |s| s.triangles.area_factor = 4, "squaring twice does not give"),
    ("negative-sides", |s| s.triangles.negated_base = Clone::clone, "break the law of"),
    ("negative-sides", |s| s.triangles.cosine = |_, _| Gaussian::real(1), "the sides 1 1 3 have the real angle"),
    ("shape-plane", |s| s.triangles.with_sides = no_opposite_sides, "whether [0 1 -1] has a triangle is false"),
    ("quadrants", |s| s.triangles.with_sides = no_opposite_sides, "are joined at the points []"),
    ("half-strip", |s| s.triangles.strip_corners[0] = E_MINUS, "and inside E- F+ G+ is"),
    ("classical-families", |s| s.triangles.classical[0] = polynomial("a^2 + b^2 - c^2"), "do not satisfy"),
    ("parametrization", |s| s.curves.parametrization = wrong_curve, "1:2: V_1(2 cos t) is not"),
    ("ratio-triangles", |s| s.engines.resultant.equation = wrong_coefficient, "2:3: the triangle with the angles pt and qt"),
    ("ratio-triangles", |s| s.engines.resultant.equation = |r| changed(r, |f| &f * &polynomial("a + 2b")), "f is not tied to cos(qA - pB)"),
    ("flat-triangles", |s| s.curves.multiplicity = wrong_table, "1:3: f does not factor as stated"),
    ("zero-sides-on-curve", |s| s.engines.resultant.equation = wrong_coefficient, "2:3: at b = 0, f is"),
    ("common-points", |s| s.engines.resultant.equation = |_| Engine::Formula.equation(Ratio::ISOSCELES), "the equation of 1:2 is 0"),
    ("approach", |s| s.curves.has_vertical_asymptote = |_| false, "1:1: whether b/a stays bounded is true"),
    ("area", |s| s.triangles.area_factor = 4, "and Delta = "),
    ("sine-square", |s| s.triangles.sine_square = |x, y| x.square() + y.square(), "for the angles (cos "),
    ("angles", |s| s.reply = too_few_digits, "triangle "),
    ("angles", misprint!("i" => ""), "triangle "),

    ("gate-passages", |s| s.curves.multiplicity = wrong_table, "1:3: the passages through F- number 1, and Table 1 says 2"),
    ("gate-passages", |s| s.curves.parametrization = wrong_curve, "1:2: a does not have degree 0"),
    ("gate-order", |s| s.curves.code = |r| pqtri_geometry::code(r).into_iter().rev().collect(), "1:2: the curve passes G0 G- F- G+ G0"),
    ("gate-order", |s| s.curves.parametrization = |r| { let [a, b, c] = chebyshev::polynomials(r); [a.clone(), b + &a, c] }, "1:1: c has a root that is not a gate point"),
    ("published-codes", |s| s.fixtures.codes[2].text = "G₀G₀".into(), "2:3: the curve passes G₀G₋F₊G₊E₋G₋F₋G₊G₀"),
    ("self-intersections", |s| s.curves.parametrization = wrong_curve, "1:2: the sides do not give the cosine of A"),
    ("rational-points", |s| s.curves.parameter = |r, point| chebyshev::parameter(r, point).map(|s| s / 2), "does not come back"),
    ("rational-points", |s| s.curves.parameter = |r, point| chebyshev::parameter(r, point).filter(|s| *s != -3), "1:1: the point [1, 1, -3] has f = 0"),
    ("rational-points", |s| s.engines.resultant.equation = wrong_coefficient, "is not on the curve"),
    ("rational-points", |s| s.curves.parametrization = wrong_curve, "1:2: the sides do not give the cosine of A"),
    ("rational-points", |s| s.engines.resultant.equation = |r| changed(r, |f| &f * &polynomial("40a - b")), "2:3: modulo 31, [1 : 9 : "),

    ("heron-construction", |s| s.heron.maps[0].map[1] = polynomial("b^2 + a^2"), "which is not the shape of ACB'"),
    ("heron-construction", |s| s.heron.maps[0].new_beta = |alpha, beta| beta.plus(alpha), "the angle ACB' is not"),
    ("blow-ups", |s| s.heron.maps[1].blow_downs = [G_0, G_PLUS, G_MINUS], "H does not blow G+ up into"),
    ("blow-ups", |s| s.heron.maps[0].map[2] = polynomial("ac"), "H takes two directions at G0 to one point"),
    ("exceptional-image", |s| s.heron.maps[1].base_points[0] = G_PLUS, "the exceptional locus of H^-1 after H"),
    ("heron-inverse", |s| s.heron.maps[1].map[2] = polynomial("c^2 + a^2"), "H^-1 after H: the coefficient of"),
    ("heron-inverse", |s| s.heron.maps[0].base_points[0] = F_0, "the common factor of H^-1 after H"),
    ("base-points", |s| s.heron.maps[1].base_points[0] = G_0, "H^-1 is defined at G0"),
    ("base-points", |s| s.heron.maps[0].base_points[1] = G_MINUS, "G0 G- G- lie on a line"),
    ("base-points", |s| s.heron.maps[0].map[1] = polynomial("ac + bc"), "linearly dependent"),
    ("blow-downs", |s| s.heron.maps[1].blow_downs = [G_0, G_PLUS, G_MINUS], "not to G+"),
    ("blow-downs", |s| s.heron.maps[0].blow_downs[2] = F_MINUS, "case 4: H sends the line through [0, 0, 1] and [1, 1, 0]"),
    ("blow-downs", |s| s.heron.maps[0].map[1] = polynomial("0"), "to [0 : 0 : 0]"),
    ("base-angles", |s| s.heron.maps[0].new_beta = |alpha, beta| beta.plus(alpha), "break the law of"),
    ("components", |s| s.heron.line_makers = [F_MINUS, F_PLUS], "1:3: b - a has the power 0, and the old equation is 0 at F-"),
    ("components", |s| s.engines.resultant.equation = stray_factor, "2:3: the proper transform against f"),
    ("linear-invariance", |s| s.heron.local_multiplicity = |f, _| Ok(f.degree()), "and two charts find"),
    ("standard-quadratic", |s| s.heron.from_q.inner.swap(0, 1), "the composite against twice H"),
    ("transform-chebyshev", |s| s.heron.transformed = |Profile { degree: d, multiplicities: [x, y, z] }, _| Profile { degree: 2 * d - x - y - z, multiplicities: [d - x - z, d - y - z, d - x - y] }, "1:3: the proper transform has degree 3 and the multiplicities [2, 1, 1]"),
    // No Chebyshev curve contains an exceptional line, so only the random curves can see this one.
    ("transform-random", |s| s.heron.transformed = as_printed, "case 1: for "),
    ("transform-cremona", |s| s.heron.transformed = as_printed, "case 1: under Quadratic"),

    ("heron-identity", |s| s.heron.exponents = wrong_exponents, "1:3: the old equation after H against (b+a)^0 (b-a)^1 f"),
    ("exponents", |s| s.heron.exponents = wrong_exponents, "1:3: trial division finds (b+a)^1 (b-a)^0"),
    ("multiplicities", |s| s.curves.multiplicity = wrong_table, "1:3: the Taylor expansion at F- starts in degree 1"),
    ("tangents", |s| s.engines.resultant.equation = |r| changed(r, |f| f.pow(2)), "2:3: a tangent at E- is repeated"),
    ("source", |s| s.engines.resultant.equation = |r| changed(r, |f| f + &polynomial("2a^2c^2")), "is b^3 + a^2, not b^3 - a^2"),
    ("singularities", |s| s.engines.resultant.equation = wrong_coefficient, "2:3: twice delta is 0 at the gates and 2 at the source, of a possible 6"),
    ("irreducible", |s| s.engines.resultant.equation = stray_factor, "2:3: f has degree 5"),
    ("irreducible", |s| s.engines.resultant.equation = |r| changed(r, |_| polynomial("b^3c")), "is left"),
    ("irreducible", |s| s.curves.parametrization = wrong_curve, "to the orders"),
    ("swap", |s| s.engines.resultant.equation = |r| changed(r, |f| -f), "2:3: -f(b,a,c) against the equation of 3:2"),
    ("word", |s| s.heron.word = |r| Word::of(r).steps().filter(|step| *step != Step::Swap).collect(), "2:1: the word is H, and Euclid's quotients spell SH"),
    ("word", |s| s.engines.resultant.equation = wrong_coefficient, "2:3: at s = z + 1/z, a term in z^"),
    ("word", |s| s.curves.parametrization = wrong_curve, "1:2: the word does not end at the p:q curve"),
    ("landmark-moves", |s| s.heron.landmark_moves[2].2 = G_PLUS, "H sends F+ to [1, -1, 0], not to G+"),
    ("gate-moves", |s| s.heron.landmark_moves[2].2 = G_PLUS, "1:2: the multiplicity 1 at G+ became 0 at F+"),
    ("gate-moves", |s| s.heron.exponents = wrong_exponents, "does not have the old multiplicities"),
    ("gate-moves", |s| s.curves.multiplicity = wrong_table, "1:3: the swap changes Table 1 at F-"),
    ("long-division", |s| s.heron.exponents = wrong_exponents, "1:3: the quotient differs from f at y^0"),
    ("long-division", |s| s.heron.exponents = |_| Exponents { plus: 9, minus: 0 }, "1:2: the coefficient of y^0 leaves the remainder"),
    ("long-division", |s| s.engines.resultant.equation = wrong_coefficient, "2:3: the quotient differs from f at y^0"),

    ("triples", omit!("1220"), "triples A:B=1:5"),
    ("triples", misread!("C" => "A"), "triples "),
    ("solved-sides", |s| s.reply = too_few_digits, "solve "),
    ("found-ratios", misprint!("1:2" => "2:1"), "triangle "),
    ("verdicts", misprint!("multiple" => "exact"), "check "),
    ("verdicts", |s| s.reply = always_yes, "the exit status is wrong"),
    ("published-triples", omit!("4,6,5"), "OEIS A343063"),
    ("published-triples", |s| s.fixtures.triangles[4].sides = vec![[4, 6, 5]], "as SmallestObtuse"),
    ("published-triples", |s| s.fixtures.triangles[5].sides = vec![[27, 48, 36]], "as ThirdSide"),
    ("relation-equations", misread!("=72" => "=108"), "equation "),
    ("relation-equations", misprint!("\"degree\":4" => "\"degree\":5"), "as json"),
    ("relation-factors", misprint!("\n-2 " => "\n-3 "), "not the product of its factors"),
    ("triple-formulas", omit!("5,8,7,"), "for the formula's"),
    ("relation-triples", misread!("=60" => "=120"), "triples "),
    ("relation-triples", misprint!("\n3,4,5," => "\n4,3,5,"), "triples "),
    ("relation-angles", omit!("135°"), "angles "),
    ("relation-solutions", misprint!("b = " => "c = "), "solve "),
    ("spellings", misread!("pi" => "360"), "pi"),
    ("spellings", |s| s.reply = no_notes, "the note says None"),
    ("spellings", |s| s.library.perimeter = |_| Ok(1000.into()), "the perimeter "),
    ("spellings", |s| s.library.text_of = |bytes| Ok(String::from_utf8_lossy(bytes).into()), "check "),
    ("spellings", |s| s.reply = refuses_for_another_cause, "and not for"),
    ("check-answers", omit!("hint"), "check "),
    ("check-answers", |s| s.reply = no_notes, "on stderr"),
    ("angles-answers", misprint!("\"complete\":null" => "\"complete\":true"), "angles "),
    ("triangle-answers", |s| s.reply = always_yes, "the exit status is wrong"),
    ("solve-answers", omit!("exactly,"), "solve "),
    ("solve-answers", misprint!(", or from" => " and"), "6c-5a-5b=1"),
    ("solve-answers", |s| s.reply = shows_another_condition, "is shown as"),
    ("solve-quantities", misprint!(" (included)" => ""), "solve "),
    ("solve-quantities", |s| s.reply = ignores_the_last_condition, "solve "),
    ("round-trips", |s| s.reply = too_few_digits, "solve "),
    ("round-trips", misprint!("2 triangles fit" => "1 triangle fits"), "solve "),
    ("solve-equations", omit!("b = 4"), "solve "),
    ("solve-equations", misprint!(", or C = 90°" => ""), "solve "),
    ("claim-answers", omit!("B = 60°"), "angles "),
    ("claim-answers", misprint!("true: " => "exact: "), "check "),
    ("hidden-relations", |s| s.reply = always_yes, "the exit status is wrong"),
    ("triple-conditions", omit!("(20, 48, 52)"), "triples "),
    ("triple-conditions", misprint!("\"complete\":false" => "\"complete\":true"), "triples "),
    ("triple-conditions", misprint!("\"obtuse_at\":\"C" => "\"obtuse_at\":\"A"), "triples "),
    ("curve-answers", misprint!("H^2" => "H^3"), "curve "),
    ("plot-answers", misprint!(" L" => " M"), "plot "),
    ("prove-answers", misprint!("T (-2)" => "T (2)"), "prove "),
    ("large-answers", omit!("perimeter 40040 "), "triples C=90"),
    ("search-ends", omit!("156°"), "the search of the orders of φ, up to 30: "),
    ("flags", |s| s.program = Some(vec!["true".into()]), "pqtri verify --max-sum 3 "),
    ("mpfr", |s| s.mpfr = |function, x| function(x.clone()) + (x >> 900), "pi is wrong at a precision of 1000 bits"),
    ("errata", |s| s.triangles.area_factor = 8, "equation for Delta: the correction fails"),
    ("errata", |s| s.heron.maps.swap(0, 1), "inverse Heron transformation: the printed form holds"),
    ("errata", |s| s.heron.transformed = as_printed, "Theorem 4: the correction fails"),
    ("errata", |s| s.curves.has_vertical_asymptote = |_| true, "examples of section 3: the correction fails"),
];

fn row(id: &str, subject: Subject) -> CheckReport {
    let origin = Origin { program: subject.program.clone(), ..Origin::default() };
    let mut plan = small_plan().only(id).unwrap().origin(origin);
    plan.stops_at_failure = true;
    let mut report = plan.run_on(subject).unwrap();
    assert_eq!(report.ok, report.checks[0].passed());
    for row in
        report.statements.iter().filter(|row| row.statement.checks.iter().any(|check| check == id))
    {
        assert_eq!(row.result == Standing::Fail, !report.ok, "{}", row.statement.id);
        assert!(report.ok || row.support == Support::None, "{}", row.statement.id);
    }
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
    let report = small_report();
    // The tests of the program have it pass `flags`.
    let postponed = report.left_out.iter().filter(|left| left.ratios == 0 && left.id != "flags");
    let left_out = postponed.map(|left| row(left.id, Subject::real()));
    let rows = Vec::from_iter(report.checks.iter().cloned().chain(left_out));
    assert_eq!(rows.len() + 1, Plan::check_ids().count());
    for row in rows {
        assert!(row.passed(), "{row:#?}");
    }
}

#[test]
fn every_fault_fails_its_row_with_a_counterexample_and_a_replay() {
    let mut unseen = Vec::new();
    for (id, plant, words) in FAULTS {
        let mut subject = Subject::real();
        plant(&mut subject);
        let row = row(id, subject);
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

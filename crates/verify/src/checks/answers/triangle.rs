//! `pqtri triangle`: each digit, the kind, and every relation.

use fastrand::Rng;
use pqtri_answers::internal::{Extent, Question, Style};
use rug::float::Constant;
use rug::{Float, Rational};

use super::asker::{STYLES, Wanted};
use super::integers::listed;
use super::{Asker, by_side, integer_route, json_list, namings, words};
use crate::Outcome;
use crate::case::Case;
use crate::oracle::angle::random_number;
use crate::oracle::answers::expression::Expression;
use crate::oracle::answers::law::{ANGLES, Law, PAIRS, SIDES, sine};
use crate::oracle::answers::measure::{Measurement, measure};
use crate::oracle::answers::near::close_relations;
use crate::oracle::answers::numbers::{Numeric, decimal, precision, spelt};
use crate::oracle::answers::search::relations_among;
use crate::oracle::labels::moved;
use crate::subject::Subject;

/// Relations are searched for up to this p + q, unless one is known to be larger.
const SEARCHED: i64 = 36;

/// Sides and a number of digits. Each side is a decimal, or is written as the answer spells it.
#[rustfmt::skip]
const CASES: &[(&str, u32)] = &[
    // No relation, one of each sort, a curve without its ratio, and all angles rational.
    ("4 6 7", 20), ("4 6 5", 20), ("5 6 4", 3), ("6 5 4", 1), ("3 4 5", 4), ("7 3 5", 20), ("3 7 8", 9), ("2 3 4", 6),
    ("64 66 13", 8), ("13 64 66", 8), ("5 5 8", 7), ("7 7 7", 2), ("1 1 sqrt(2)", 1), ("1 sqrt(3) 2", 12),
    ("sqrt(2) 2 1+sqrt(3)", 20), ("1 (1+sqrt(5))/2 (1+sqrt(5))/2", 15), ("2 2 -sqrt(2)+sqrt(6)", 10),
    // Square roots, with one relation or none.
    ("1 sqrt(2) sqrt(5)", 20), ("3 2*sqrt(6) 5", 20), ("sqrt(2) sqrt(3) sqrt(7)", 20), ("2 1+sqrt(2) sqrt(3)+sqrt(5)", 25),
    ("1 2 (1+sqrt(3))/2", 20), ("2 3 sqrt(10)", 20), ("1 1+sqrt(2) 1+sqrt(2)", 10), ("1 sqrt(3) 2*sqrt(3)/3", 10),
    // Each way to write a decimal, and a rounding that carries or is a tie.
    ("1 1 1/100000", 6), ("1 1 1/1000000", 6), ("1 1 1/10000000", 6), ("3000 4000 5000", 6), ("3000 4000 5000", 7),
    ("3000 4000 5000", 8), ("3/2 2 5/2", 1), ("1000 1000 1", 2), ("49 49 4", 2),
    // Needles, where the precision must double, and many digits.
    ("1 1 1e-40", 12), ("1 1 2-1e-50", 5), ("1e30 1e30 1", 40), ("4 6 7", 700), ("1+2i -3 1/2", 300), ("sqrt(2) 2 3", 300),
    // Flat and imaginary triangles, with every sign of each part.
    ("1 2 3", 5), ("3 1 2", 5), ("1 3 2", 5), ("1 2 -3", 5), ("i 2i 3i", 5), ("1 1 3", 20), ("3 1 1", 20), ("1 3 -1", 20),
    ("-3 4 5", 20), ("3 -4 5", 20), ("-3 -4 -5", 20), ("i 1 2", 20), ("3i 4i 5i", 20), ("-i i 3", 10), ("1-i 1+i (1/2)i", 10),
    ("1+(sqrt(3))i 2 (-sqrt(2))i", 20), ("sqrt(2)+(1)i 1 1/2-(1/3)i", 20), ("1 1 sqrt(5)", 20),
    // Sines, as in a counterexample of `check`.
    ("sin(pi/7) sin(2*pi/7) sin(4*pi/7)", 20), ("3*sin(pi/2) 3*sin(pi/8) 3*sin(3*pi/8)", 9), ("sin(pi/4) sin(pi/3) sin(5*pi/12)", 30),
    // A zero side.
    ("0 2 2", 20), ("2 0 -2", 20), ("i -i 0", 20), ("0 0 0", 20), ("0 1 2", 20), ("1 0 i", 20), ("1 2 0", 20), ("0 0 1", 20),
    // Decimals, which may have been rounded.
    ("1 1.732 2", 6), ("1.00 1.00 1.41", 6), ("0.4 0.6 0.5", 6), ("1.0 1.0 1.0", 6), ("3.000 4.000 5.000", 6), ("1.5 2.5 4.5", 6),
];

/// The rest are triangles with rounded sides.
pub(crate) const COUNT: usize = CASES.len() + 150;

pub(crate) fn chosen(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let Some(&(sides, digits)) = CASES.get(index) else { return rounded(subject, index) };
    expect(Asker::new(subject), &words(sides), digits, SEARCHED, &STYLES)
}

/// A triangle with a simple relation, cut to a few decimals. The case alone fixes it, since a
/// relation at the very edge of the tolerance could fall either way.
fn rounded(subject: &Subject, index: usize) -> Outcome {
    let rng = &mut Rng::with_seed(index as u64);
    let law = loop {
        let most = rng.i64(1..=8);
        let left = Law {
            roles: PAIRS[rng.usize(..3)],
            p: rng.i64(0..=most),
            q: rng.i64(1..=most),
            degrees: 0.into(),
        };
        if let Some(law) =
            left.with_degrees(rng.i64(-6..12) * [0, 1, 15, 30, 36, 90][rng.usize(..6)])
        {
            break law;
        }
    };
    let places = rng.usize(2..7);
    let sides = rounded_sides(&law, rng.u32(30..70), places);
    expect(Asker::new(subject), &sides, 6, SEARCHED, &STYLES[index % 2..][..1])
}

/// Those of the triangle at so many hundred-and-firsts of the arc.
pub(super) fn rounded_sides(law: &Law, share: u32, places: usize) -> [String; 3] {
    let angles = law.angles_at((share, 101));
    angles.map(|degrees| format!("{:.places$}", 3.0 * sine(&degrees, 64).to_f64()))
}

pub(super) fn measures(subject: &Subject, sides: &str) -> Outcome {
    expect(Asker::new(subject), &words(sides), 6, SEARCHED, &STYLES)
}

/// Random complex sides, or real ones of any sign.
pub(crate) fn random(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let sides = [(); 3].map(|()| {
        let side = random_number(rng);
        spelt_complex(&side.re, if index.is_multiple_of(2) { Rational::ZERO } else { &side.im })
    });
    expect(Asker::new(subject), &sides, rng.u32(1..=50), SEARCHED, &STYLES[index / 2 % 2..][..1])
}

/// The real part is not zero.
fn spelt_complex(re: &Rational, im: &Rational) -> String {
    let sign = if *im < 0 { '-' } else { '+' };
    match im.clone().abs() {
        size if size == 0 => re.to_string(),
        size if size == 1 => format!("{re}{sign}i"),
        size if size.is_integer() => format!("{re}{sign}{size}i"),
        size => format!("{re}{sign}({size})i"),
    }
}

/// The ratio is found from the sides alone, and is lost when one side changes a little.
pub(crate) fn found_ratios(case: &Case, rng: &mut Rng) -> Outcome {
    let second = listed(case, Extent::Count(2))?.pop().ok_or("the list is empty")?;
    let most = SEARCHED.max(case.ratio.sum().into());
    for (turn, named) in namings(case, rng).into_iter().enumerate() {
        let mut sides = moved(second.each_ref().map(Rational::from), named.labelling);
        for style in [STYLES[turn % 2], STYLES[1 - turn % 2]] {
            let typed = sides.each_ref().map(Rational::to_string);
            expect(Asker::unlimited(case.subject), &typed, 12, most, &[style])?;
            sides[named.labelling.sides()[0].index()] += Rational::from((1, 1009));
        }
    }
    Ok(())
}

/// Any relation is found from its integer triangle.
pub(super) fn finds(subject: &Subject, law: &Law) -> Outcome {
    let Some(sides) = integer_route::first(law, 2).pop() else { return Ok(()) };
    let sides = sides.map(|side| side.to_string());
    expect(Asker::unlimited(subject), &sides, 8, SEARCHED.max(law.p + law.q), &STYLES)
}

fn expect(asker: Asker, typed: &[String], digits: u32, most: i64, styles: &[Style]) -> Outcome {
    let bits = precision(digits, typed.concat().len());
    let [a, b, c] =
        [0, 1, 2].map(|side| Expression::read(&typed[side]).map(|value| value.constant(bits)));
    let sides = [a?, b?, c?];
    let is_decimal = |side: usize| typed[side].contains(['.', 'e']);
    let shown = [0, 1, 2]
        .map(|side| if is_decimal(side) { spelt(&sides[side].re) } else { typed[side].clone() });

    let mut wanted = Wanted { is_yes: true, ..Wanted::default() };
    let mut relations = Vec::new();
    let mut close = Vec::new();
    let kind = match sides.iter().position(Numeric::is_zero) {
        Some(zero) => with_a_zero_side(&mut wanted, &sides, zero),
        None => {
            let measured = measure(&sides);
            let degrees = with_measures(&mut wanted, &measured, digits);
            if measured.kind == "ordinary" {
                relations = relations_among(&degrees, most);
                let slack = [0, 1, 2].map(|side| half_a_unit(&typed[side]));
                if slack != [0.0; 3] && relations.len() < 2 {
                    close = close_relations(sides.map(|side| side.re.to_f64()), slack);
                    close.retain(|law| !relations.contains(law));
                }
                wanted.lines.extend(relation_lines(&relations, &close));
            }
            measured.kind
        }
    };
    wanted.lines.insert(0, format!("kind   {kind}"));
    wanted.fields.insert(0, format!(r#""kind":"{kind}","sides":{{{}}}"#, by_side(&shown)));
    let as_ratios = |keep: fn(&&Law) -> bool| {
        json_list(relations.iter().filter(keep).map(|law| format!("{{{}}}", law.ratio_fields())))
    };
    wanted.fields.extend([
        format!(r#""ratios":{}"#, as_ratios(|law| law.is_ratio())),
        format!(r#""curves_only":{}"#, as_ratios(is_on_curve_only)),
        format!(r#""relations":{}"#, json_list(relations.iter().map(Law::json))),
        format!(r#""close_to":{}"#, json_list(close.iter().map(Law::json))),
    ]);
    asker.digits(digits)?.expect_in(
        styles,
        |style| Question::Triangle { sides: typed, style },
        &wanted,
    )
}

/// Of the last place of a decimal. A number without a point is exact.
fn half_a_unit(typed: &str) -> f64 {
    typed.split_once('.').map_or(0.0, |(_, fraction)| 0.5 * 0.1f64.powi(fraction.len() as i32))
}

fn is_on_curve_only(law: &&Law) -> bool {
    law.order() == 1 && !law.is_ratio()
}

/// It gives the kind.
fn with_a_zero_side(wanted: &mut Wanted, sides: &[Numeric; 3], zero: usize) -> &'static str {
    let [y, z] = [1, 2].map(|step| &sides[(zero + step) % 3]);
    wanted.is_yes = y.times(y).minus(&z.times(z)).is_zero();
    let reason =
        format!("{} is zero {}⟨*⟩", SIDES[zero], if wanted.is_yes { "and" } else { "but" });
    wanted.fields.push(format!(r#""reason":"{reason}","angles":[]"#));
    wanted.lines.push(reason);
    if wanted.is_yes { "zero-side" } else { "none" }
}

/// It gives the real parts of the angles in degrees.
fn with_measures(
    wanted: &mut Wanted,
    Measurement { radians, area, .. }: &Measurement,
    digits: u32,
) -> [Float; 3] {
    let per_radian = 180u32 / Float::with_val(area.re.prec(), Constant::Pi);
    let degrees = radians.each_ref().map(|angle| angle.scaled(&per_radian));
    let text = |z: &Numeric| match [&z.re, &z.im].map(|part| decimal(part, digits)) {
        [re, im] if im == "0" => re,
        [re, im] if re == "0" => format!("{im}i"),
        [re, im] => format!("{re}{}{im}i", if z.im > 0 { "+" } else { "" }),
    };
    let object = |z: &Numeric| {
        format!(r#"{{"re":"{}","im":"{}"}}"#, decimal(&z.re, digits), decimal(&z.im, digits))
    };
    for angle in 0..3 {
        wanted.lines.push(format!(
            "{}      {} rad = {} deg",
            ANGLES[angle],
            text(&radians[angle]),
            text(&degrees[angle])
        ));
    }
    wanted.lines.push(format!("area   {}", text(area)));
    wanted.fields.extend([
        format!(r#""angles":{}"#, json_list(radians.iter().map(object))),
        format!(r#""degrees":{}"#, json_list(degrees.iter().map(object))),
        format!(r#""area":{}"#, object(area)),
    ]);
    degrees.map(|angle| angle.re)
}

fn relation_lines(relations: &[Law], close: &[Law]) -> Vec<String> {
    let (ratios, others): (Vec<&Law>, Vec<&Law>) = relations.iter().partition(|law| law.is_ratio());
    let mut lines = Vec::from_iter(ratios.iter().map(|law| format!("ratio  {law}, exactly")));
    lines.extend(ratios.is_empty().then(|| "ratio  none⟨*⟩".into()));
    lines.extend(others.iter().map(|law| format!("angles {law}, exactly")));
    lines.extend(close.iter().map(|law| format!("close  to {law}, ⟨*⟩")));
    for law in relations.iter().filter(is_on_curve_only) {
        let ratio = Law { degrees: 0.into(), ..law.clone() };
        lines.push(format!("curve  the sides satisfy the equation of {ratio}, without that ratio"));
    }
    lines
}

//! Questions in any quantities, and with inequalities.

use fastrand::Rng;
use pqtri_answers::internal::{Question, Style};
use rug::{Float, Rational};

use super::Problem;
use crate::Outcome;
use crate::checks::answers::asker::{STYLES, about};
use crate::checks::answers::{Asker, drawn};
use crate::oracle::answers::condition::homogeneous_degree;
use crate::oracle::answers::expression::Expression;
use crate::oracle::answers::figure::Figure;
use crate::oracle::answers::law::{ANGLES, Known, radians};
use crate::oracle::answers::numbers::{is_zero, precision};
use crate::subject::Subject;

/// As [`Problem::read`] takes them.
#[rustfmt::skip]
pub(crate) const CASES: &[&str] = &[
    // Values that are rational, quadratic or neither, and angles that are rational in degrees or not.
    "A=2C c=36 a=60 ?area ?R ?r ?A ?cos(C)", "C=2A b=a+1 c=a+2 ?cos(A) ?tan(A/2) ?r_a ?h_c", "2B=A+C b/c=sqrt(3)/sqrt(2) ?A ?A-C ?sin(A)^2",
    "C=2A b^2=ac", "A=60 perimeter=20 area=10sqrt(3) ?r", "C=2A a+c=20 cos(A)=3/4", "B=2C c=ab/(b+c) ?A ?a/c", "C=90 ab=12 a^2+b^2=25 ?A",
    "C=90 tan(A)=5/12 r=4 ?cot(B/2) ?sec(C) ?csc(A)", "C=120 R=7 r=1", "1:2 h_a=1 area=1", "A=2B sin(3A)=1/2 ?A", "C=90 area=perimeter a=5",
    "2:3 cos(A+20°)=1/3 b=1", "C=90 a^2=2 b^3=2 ?c^2", "7C=180 a=b R=1 ?a^2 ?A", "C=90 area=3 a=b ?A ?s",
    // Double roots, at a round angle and at another. Roots at the ends of the arc are no triangles.
    "C=90 c=2 area=1 ?A", "C=60 R=2r", "C=90 16a^2+9b^2=24ab c=10", "A=2B (a-b)(9a^2+16b^2-24ab)=0", "C=90 a^2=c^2", "C=90 (a^2-2b^2)^2(a-3b)=0 b=1", "C=45 a^2+4b^2=4ab b=1", "C=90 c=2 area=2",
    // Inequalities that choose among the solutions, and more equations than it takes.
    "A=30 a=5 b=8 obtuse", "A=30 a=5 b=8 B<90°", "A=60 perimeter=20 area=10sqrt(3) b>c", "A=30 a=4 b=8 B<=90°", "A=30 a=4 b=8 B<90°",
    "A=30 a=5 b=8 c<5", "C=90 a=3 b=4 area=6", "C=90 a=3 b=4 area=7", "C=90 a=3 b=4 r!=1",
    // Shapes.
    "1:2:3 area=2sqrt(3) ?R ?r_c ?1/(c-2a)", "1:2:4 R=1 ?abc ?a^2+b^2+c^2 ?cos(A)cos(B)cos(C)", "1:2:2 r=1 ?b/a ?sin(18°)", "1:2:3 a<1 ?area ?b/a",
    "1:1:1 R=2r", "1:2:3 acute", "1:2:3 a>=1 c<=2", "3:4:5 area=1 obtuse",
    // Ranges: open and closed ends, turns, poles, several intervals, and single values.
    "A=2B acute ?c/b", "C=90 ?r/R ?(a+b)/c ?area ?sin(A)sin(B) ?R/c", "C=60 c=1 ?area ?perimeter ?R ?r ?a-b", "A=2B obtuse a=1 ?A-C", "C=90 area=1 ?perimeter ?h_c",
    "1:2 ?tan(B) ?1/(b-c)*a ?sin(3B)", "C=90 a!=b c=1 ?area", "C=90 A>=30° A<=45° ?cos(3A)", "C=90 (a-b)^2(4a-3b)>=0 ?1/cos(C)", "C=120 r=1 a<b", "C=90 sin(8A)>1/2",
    "10C=413 a=1 b<2 ?area", "C=90 a=3 ?b+1 ?area-b",
    // What is sought has one value, or only a part of it has. An angle that is a fraction.
    "C=90 ?sin(A)^2+sin(B)^2 ?C", "C=90 a=1 ?cos(C) ?b", "2C=135 ?A+B", "7C=180 ?C", "C=90 2A=45 a=1 ?B",
    // The size is free within bounds.
    "C=90 a<1 b<2 ?area", "C=90 a>1 c<=2 ?a/b ?1/c", "C=60 area>=1 ?perimeter", "C=90 a=b c>2 ?r", "C=90 a>3 c<2",
];

pub(crate) fn chosen(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    Problem::read(CASES[index], 12)?.expect(Asker::new(subject), &STYLES)
}

/// Builds a triangle from its angles, and asks for it back through two random quantities. Their values
/// are given exactly in the even cases, where it must be among the solutions, and else to five digits.
pub(crate) fn round_trip(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let is_exact = index.is_multiple_of(2);
    let (law, degrees) = drawn::triangle(rng, if is_exact { 1 } else { 100 });
    let (known, radius) = (Known::Curve(law.clone()), rng.u32(1..10));
    let shape = Figure::of_angles(degrees.each_ref().map(|angle| radians(angle, precision(0, 0))));
    let figure = shape.scaled(&Float::with_val(32, 2 * radius));
    let given = |(name, formula): &(String, String)| -> Outcome<String> {
        Ok(match is_exact {
            true => format!("{name}={}", with_numbers(formula, radius, &degrees)),
            false => format!(
                "{name}={}",
                Expression::read(name)?.value(&figure).to_string_radix(10, Some(5))
            ),
        })
    };
    let conditions = loop {
        let [size, other] = [drawn::length(rng), drawn::quantity(rng)];
        if are_independent(&known, &size.0, &other.0, &figure)? {
            break vec![given(&size)?, given(&other)?];
        }
    };
    let find = Vec::from_iter(ANGLES.map(String::from).into_iter().chain([drawn::quantity(rng).0]));
    let problem = Problem { known, relation: law.typed(), conditions, find, digits: 12 };
    problem.expect(Asker::new(subject), &STYLES[index / 2 % 2..][..1])?;
    if is_exact {
        let Problem { relation, conditions, find, .. } = &problem;
        let question =
            Question::Solve { relation, conditions, find: &find[..3], style: Style::Text };
        let [x, y, z] = &degrees;
        let (printed, _) = Asker::new(subject).printed(question)?;
        // Decimals may follow a fraction.
        let exactly =
            printed.lines().map(|line| line.split_inclusive('°').next().unwrap_or_default());
        let is_back =
            itertools::join(exactly, "\n").contains(&format!("A = {x}°\nB = {y}°\nC = {z}°"));
        ensure!(
            is_back,
            "{}",
            about(question, format!("the angles {x}°, {y}° and {z}° do not come back"))
        );
    }
    Ok(())
}

/// A formula in R, A, B and C, at these values.
fn with_numbers(formula: &str, radius: u32, degrees: &[Rational; 3]) -> String {
    let angles = ANGLES.into_iter().zip(degrees);
    angles.fold(formula.replace('R', &format!("({radius})")), |text, (name, angle)| {
        text.replace(name, &format!("({angle})°"))
    })
}

/// Whether the second quantity varies among the triangles that share the first with this one, and is not zero on it.
fn are_independent(known: &Known, size: &str, other: &str, figure: &Figure) -> Outcome<bool> {
    let degree = |text| {
        homogeneous_degree(&Expression::read(text)?).ok_or_else(|| format!("{text} has no degree"))
    };
    let shape =
        Expression::read(&format!("({other})^{}/({size})^{}", degree(size)?, degree(other)?))?;
    let value = shape.value(figure);
    Ok(!is_zero(&value) && !is_zero(&(value - shape.value(&known.usual_figure(figure.bits())))))
}

//! Problems whose relation is hidden in an equation. The second route uses no relation: it is given two
//! sides, and turns one against the other until the equation holds.

use fastrand::Rng;
use pqtri_answers::internal::{Question, Style};
use rug::Float;
use rug::float::Constant;

use super::wording::{Wording, no_list};
use super::{Shown, list};
use crate::Outcome;
use crate::checks::answers::asker::{STYLES, about};
use crate::checks::answers::{Asker, words};
use crate::oracle::answers::along::{is_constant, zeros};
use crate::oracle::answers::condition::Condition;
use crate::oracle::answers::expression::Expression;
use crate::oracle::answers::figure::Figure;
use crate::oracle::answers::law::SIDES;
use crate::oracle::answers::region::LEAST_BITS;
use crate::oracle::answers::search::simple_relations_of;
use crate::oracle::answers::solutions::SideCondition;
use crate::subject::Subject;

/// An equation, two sides, and perhaps an inequality.
#[rustfmt::skip]
const CASES: &[&str] = &[
    "cos(C)=1/2 a=8 b=5", "c^2=a^2+b^2-ab a=8 b=5", "a*cos(B)=b*cos(A) a=2 c=3", "a=b c=6 a=5", "a=b c=6 a=3",
    // Two cases with a triangle each, with one between them, and with one that both have.
    "a*cos(A)=b*cos(B) a=3 c=5", "a*cos(A)=b*cos(B) a=3 c=5 obtuse", "a*cos(A)=b*cos(B) a=6 c=5", "a*cos(A)=b*cos(B) a=1 c=sqrt(2)",
    // Three cases share the equilateral triangle. A divisor rules out the one triangle that would fit.
    "(a-b)(b-c)(c-a)=0 a=1 b=2", "(a-b)(2cos(C)-1)(c-a)=0 a=1 c=2", "(a-b)(2cos(C)-1)=0 a=1 c=1", "(a^2-b^2)/(b-c)=0 a=1 c=1",
];

/// These are asked with two sides that the number of the case draws.
#[rustfmt::skip]
const EQUATIONS: &[&str] = &[
    "sin(C)=1/2", "a^2=b(b+c)", "4area=a^2+b^2-c^2", "sin(2A)=sin(2B)", "a=2b*cos(C)", "cos(A)cos(B)cos(C)=0", "cos(3A)+cos(3B)+cos(3C)=1",
    "c=2R", "a^4+b^4+c^4=2c^2(a^2+b^2)",
];

pub(crate) const COUNT: usize = CASES.len() + 2 * EQUATIONS.len();

const DIGITS: u32 = 12;

pub(crate) fn check(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let typed = words(&CASES.get(index).map_or_else(|| drawn(index), ToString::to_string));
    let conditions = typed.iter().map(|text| Condition::read(text)).collect::<Outcome<Vec<_>>>()?;
    let find = &["area".to_owned()];
    let question =
        |style| Question::Solve { relation: &typed[0], conditions: &typed[1..], find, style };
    let asker = Asker::new(subject).digits(DIGITS)?;
    let first = asker.printed(question(Style::Text))?;

    let sought = vec![("area", Expression::read("area")?)];
    let shown = Shown::of(&first);
    shown.tells(None, &typed, &sought).map_err(|fault| about(question(Style::Text), fault))?;
    let wording = Wording {
        digits: DIGITS,
        bits: LEAST_BITS,
        printed: &first.0,
        sought,
        proves_irrational: false,
    };
    let mut wanted = match triangles(&conditions)? {
        none if none.is_empty() => no_list("none", "no such triangle: ⟨*⟩", "null"),
        found => list(found, false, false, &wording),
    };
    let note = format!(
        "{} means {}",
        shown.0[0],
        itertools::join(simple_relations_of(&conditions[..1]), ", or ")
    );
    wanted.notes = [vec![format!("note: {note}")], shown.notes()].concat();
    wanted.fields.extend([shown.field(), format!(r#""notes":["{note}"]"#)]);
    asker.expect_in(&STYLES, question, &wanted)
}

/// One of the [`EQUATIONS`], with two unequal sides.
fn drawn(index: usize) -> String {
    let rng = &mut Rng::with_seed(index as u64);
    let mut lengths = [rng.u32(4..8), rng.u32(8..12)];
    rng.shuffle(&mut lengths);
    let [x, y] = [0, 1].map(|step| format!("{}={}", SIDES[(index + step) % 3], lengths[step]));
    format!("{} {x} {y}", EQUATIONS[(index - CASES.len()) / 2])
}

fn triangles(conditions: &[Condition]) -> Outcome<Vec<Figure>> {
    let given = [1, 2]
        .map(|place| SideCondition::of(&conditions[place].difference, LEAST_BITS).as_length());
    let [Some((first, x)), Some((second, y))] = given else {
        return Err("two sides must be given".into());
    };
    let with_angle = |angle: &Float| {
        let [x, y] = [&x, &y].map(|side| Float::with_val(angle.prec(), side));
        let third = (x.clone().square() + &y * &y - angle.clone().cos() * &x * &y * 2u32).sqrt();
        let mut sides = [(); 3].map(|()| third.clone());
        (sides[first], sides[second]) = (x, y);
        Figure::of_sides(sides)
    };
    let difference = &|angle: &Float| conditions[0].difference.value(&with_angle(angle));
    let ends = &[Float::new(LEAST_BITS), Float::with_val(LEAST_BITS, Constant::Pi)];
    // What does not change with the angle holds on no triangle here, or the case is badly chosen.
    ensure!(
        !is_constant(difference, ends)
            || !conditions[0].holds(&with_angle(&(ends[1].clone() / 7u32))),
        "it holds at every angle"
    );
    let found = zeros(difference, ends).into_iter().map(|angle| with_angle(&angle));
    Ok(found.filter(|figure| conditions.iter().all(|condition| condition.holds(figure))).collect())
}

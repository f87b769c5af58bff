//! What the answer says where the conditions leave infinitely many triangles, or two sides leave none.

use rug::Float;

use super::wording::{Wording, in_its_unit, no_list, undefined};
use crate::Outcome;
use crate::checks::answers::asker::Wanted;
use crate::checks::answers::json_list;
use crate::oracle::answers::condition::Condition;
use crate::oracle::answers::expression::Expression;
use crate::oracle::answers::law::{ANGLES, Known, Law, SIDES};
use crate::oracle::answers::numbers::{Exact, as_rational, decimal, is_huge, is_zero, spelt};
use crate::oracle::answers::region::{Region, Span};
use crate::oracle::answers::solutions::SideCondition;

/// Two rational sides that give no one triangle with a ratio are told what is possible.
pub(super) fn of_two_sides(
    law: &Law,
    all: &[SideCondition],
    conditions: &[Condition],
    bits: u32,
) -> Outcome<Option<Wanted>> {
    let multiples = law.placed([law.p, law.q, law.p + law.q]);
    let given = all.iter().enumerate().map(|(place, condition)| {
        let (side, length) = condition.as_length()?;
        Some((side, as_rational(&length).filter(|length| *length > 0)?, place))
    });
    let mut given =
        given.collect::<Option<Vec<_>>>().filter(|_| law.is_ratio()).unwrap_or_default();
    given.sort_by_key(|(side, ..)| (multiples[*side], *side));
    let [(short, ref unit, place), (long, ref length, _)] = given[..] else { return Ok(None) };
    let side =
        if multiples[short] == multiples[long] && unit == length { 3 - short - long } else { long };
    let known = Known::Curve(law.clone());
    let range =
        Region::new(&known, &conditions[place..=place], bits)?.range(&Expression::Side(side));
    let [low, high] =
        range.first().ok_or("the second route finds no range")?.each_ref().map(|end| spelt(&end.0));
    let name = SIDES[side];
    let (triangles, reason) = match side {
        _ if side != long => (
            "infinitely-many",
            format!("no single triangle: every {name} strictly between {low} and {high} gives one"),
        ),
        _ if low == high => (
            "none",
            format!("no such triangle: equal angles face equal sides, so {name} must be {low}"),
        ),
        _ => (
            "none",
            format!(
                "no such triangle: with this {}, {name} must lie strictly between {low} and {high}",
                SIDES[short]
            ),
        ),
    };
    Ok(Some(no_list(
        triangles,
        &reason,
        &format!(r#"{{"side":"{name}","low":"{low}","high":"{high}"}}"#),
    )))
}

/// The ranges of the angles, of the sides that are not given, and of what is sought.
pub(super) fn of(region: &Region, conditions: &[Condition], wording: &Wording) -> Outcome<Wanted> {
    let linear = conditions.iter().filter(|condition| condition.is_linear());
    let given = Vec::from_iter(linear.filter_map(|condition| {
        Some(SideCondition::of(&condition.difference, wording.bits).as_length()?.0)
    }));
    let mut names = Vec::from(ANGLES.map(String::from));
    match region.is_scale_free() {
        true => names.extend(["b/a", "c/a"].map(String::from)),
        false => {
            names.extend((0..3).filter(|side| !given.contains(side)).map(|side| SIDES[side].into()))
        }
    }
    for (name, _) in &wording.sought {
        names.extend((!names.iter().any(|other| other == name)).then(|| name.to_string()));
    }
    let is_sought = |name: &str| wording.sought.iter().any(|(other, _)| *other == name);
    let (mut lines, mut objects, mut nowhere) = (Vec::new(), Vec::new(), Vec::new());
    let mut is_determined = !wording.sought.is_empty();
    for name in &names {
        let quantity = Expression::read(name)?;
        let spans = region.range(&quantity);
        let (phrases, fields): (Vec<String>, Vec<String>) =
            spans.into_iter().map(|span| interval(span, &quantity, wording)).unzip();
        is_determined &=
            !is_sought(name) || matches!(&phrases[..], [only] if only.starts_with('='));
        match phrases.is_empty() {
            true => nowhere.push(undefined(name)),
            false => lines.push((name, format!("{name} {}", phrases.join(", or ")))),
        }
        objects.extend(fields.iter().map(|fields| format!(r#"{{"name":"{name}",{fields}}}"#)));
    }
    let reason = if is_determined {
        "what was asked is determined⟨*⟩"
    } else {
        "no single triangle: ⟨*⟩"
    };
    let mut wanted = Wanted { is_yes: is_determined, ..no_list("infinitely-many", reason, "null") };
    let (first, others): (Vec<_>, Vec<_>) =
        lines.into_iter().partition(|(name, _)| is_determined && is_sought(name));
    wanted.lines.splice(..0, first.into_iter().map(|(_, line)| line));
    wanted.lines.extend(others.into_iter().map(|(_, line)| line).chain(nowhere));
    wanted.fields.splice(1..1, is_determined.then(|| r#""determined":true"#.into()));
    wanted.fields.insert(1, format!(r#""ranges":{}"#, json_list(objects)));
    Ok(wanted)
}

/// The words for one interval, and its fields.
fn interval(span: Span, quantity: &Expression, wording: &Wording) -> (String, String) {
    let is_single = is_zero(&(span[0].0.clone() - &span[1].0));
    let (unit, value) = in_its_unit(quantity, span[0].0.clone());
    let [low, high] = span.map(|(value, is_reached)| {
        End::of(in_its_unit(quantity, value), is_reached && !is_single, wording)
    });
    let phrase = if is_single {
        format!("= {}{}", low.words(), wording.in_decimals(unit, &value))
    } else {
        format!("from {} to {}", low.words(), high.words())
    };
    let mut fields = format!(
        r#""low":"{}","high":"{}","exact":{}"#,
        low.value,
        high.value,
        !low.is_rounded && !high.is_rounded
    );
    for (name, _) in [("low", low), ("high", high)].iter().filter(|(_, end)| end.is_included) {
        fields += &format!(r#","{name}_reached":true"#);
    }
    (phrase, fields)
}

struct End {
    value: String,
    unit: &'static str,
    is_rounded: bool,
    is_included: bool,
}

impl End {
    fn of((unit, x): (&'static str, Float), is_included: bool, wording: &Wording) -> Self {
        let exact = match is_huge(&x) {
            true => Some(if x < 0 { "-infinity" } else { "infinity" }.into()),
            false => wording.exact(&x).map(|exact| match exact {
                Exact::Rational(fraction) => fraction.to_string(),
                Exact::Quadratic(surd) => surd,
            }),
        };
        Self {
            is_rounded: exact.is_none(),
            value: exact.unwrap_or_else(|| decimal(&x, wording.digits)),
            unit,
            is_included,
        }
    }

    fn words(&self) -> String {
        let remarks = [(self.is_rounded, "rounded"), (self.is_included, "included")];
        match itertools::join(
            remarks.iter().filter_map(|(applies, remark)| applies.then_some(remark)),
            ", ",
        ) {
            remarks if remarks.is_empty() => format!("{}{}", self.value, self.unit),
            remarks => format!("{}{} ({remarks})", self.value, self.unit),
        }
    }
}

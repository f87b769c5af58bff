//! `pqtri solve`: every triangle that fits with each of its digits, or the ranges, or why there is none.

pub(crate) mod equations;
pub(crate) mod linear;
pub(crate) mod quantities;
mod ranges;
mod wording;

use pqtri_answers::internal::{Question, Style};
use rug::{Float, Integer};

use super::asker::{Wanted, about};
use super::reading::Shown;
use super::{Asker, json_list, words};
use crate::Outcome;
use crate::oracle::answers::condition::{Condition, homogeneous_degree};
use crate::oracle::answers::expression::{Expression, links};
use crate::oracle::answers::figure::Figure;
use crate::oracle::answers::law::{Known, Law};
use crate::oracle::answers::numbers::{as_rational, is_zero, precision};
use crate::oracle::answers::region::{LEAST_BITS, Region};
use crate::oracle::answers::solutions::{SideCondition, triangles};
use wording::{Wording, no_list};

/// A question, in plain ASCII.
struct Problem {
    known: Known,
    relation: String,
    conditions: Vec<String>,
    find: Vec<String>,
    digits: u32,
}

/// An expression of `--find`, after its name.
type Sought<'a> = (&'a str, Expression);

impl Problem {
    /// The words of a command line, with the relation first and `?` before each thing that is sought.
    fn read(case: &str, digits: u32) -> Outcome<Self> {
        let mut all = words(case);
        let relation = all.remove(0);
        let find = all.iter().filter_map(|word| word.strip_prefix('?')).map(String::from).collect();
        all.retain(|word| !word.starts_with('?'));
        Ok(Self { known: Known::read(&relation)?, relation, conditions: all, find, digits })
    }

    fn expect(&self, asker: Asker, styles: &[Style]) -> Outcome {
        let Self { relation, conditions, find, .. } = self;
        let asker = asker.digits(self.digits)?;
        let question = |style| Question::Solve { relation, conditions, find, style };
        let first = asker.printed(question(styles[0]))?;
        let wanted = self.wanted(&first.0, Shown::of(&first));
        let wanted = wanted.map_err(|fault| about(question(styles[0]), fault))?;
        wanted.is_in(question(styles[0]), styles[0], first)?;
        asker.expect_in(&styles[1..], question, &wanted)
    }

    fn wanted(&self, printed: &str, shown: Shown) -> Outcome<Wanted> {
        let mut known = Some(self.known.clone());
        let mut conditions = Vec::new();
        for text in &self.conditions {
            match Condition::read(text)? {
                angles if angles.is_relation() => {
                    let law = Law::read(text)?;
                    known = known.and_then(|known| known.and(&law));
                }
                other => conditions.push(other),
            }
        }
        let sought = self.find.iter().map(|name| Ok((&name[..], Expression::read(name)?)));
        let wording = Wording {
            digits: self.digits,
            bits: precision(self.digits, self.conditions.concat().len()),
            printed,
            sought: sought.collect::<Outcome<_>>()?,
            proves_irrational: conditions.iter().all(Condition::is_linear)
                && !matches!(&self.known, Known::Curve(law) if law.order() > 24),
        };
        let mut wanted = match &known {
            Some(known) => answer(known, &conditions, &wording)?,
            None => no_list("none", "no such triangle: ⟨*⟩", "null"),
        };
        shown.tells(Some(&self.known), &self.conditions, &wording.sought)?;
        wanted.notes = shown.notes();
        wanted.fields.push(shown.field());
        Ok(wanted)
    }
}

/// Linear conditions have a quick route of their own. All others take the region.
fn answer(known: &Known, conditions: &[Condition], wording: &Wording) -> Outcome<Wanted> {
    if conditions.iter().all(Condition::is_linear) {
        return of_linear(known, conditions, wording);
    }
    let region = Region::new(known, conditions, wording.bits.max(LEAST_BITS))?;
    match region.triangles() {
        Some(found) => Ok(list_or_none(found, region.is_scale_free(), known, conditions, wording)),
        None => ranges::of(&region, conditions, wording),
    }
}

fn of_linear(known: &Known, conditions: &[Condition], wording: &Wording) -> Outcome<Wanted> {
    let bits = wording.bits.max(LEAST_BITS);
    let all = Vec::from_iter(
        conditions.iter().map(|one| SideCondition::of(&one.difference, wording.bits)),
    );
    let found = on_a_line(known, &all, wording.bits)?;
    if let Known::Curve(law) = known
        && found.as_ref().is_none_or(Vec::is_empty)
        && let Some(refusal) = ranges::of_two_sides(law, &all, conditions, bits)?
    {
        return Ok(refusal);
    }
    // More than a line of sides is left. Either none of them has these angles, or a whole range has.
    if found.is_none() {
        let region = Region::new(known, conditions, bits)?;
        if region.triangles().is_none() {
            return ranges::of(&region, conditions, wording);
        }
    }
    Ok(list_or_none(found.unwrap_or_default(), !has_size(conditions), known, conditions, wording))
}

fn has_size(conditions: &[Condition]) -> bool {
    conditions.iter().any(|one| one.is_equation() && homogeneous_degree(&one.difference).is_none())
}

fn list_or_none(
    found: Vec<Figure>,
    is_free: bool,
    known: &Known,
    conditions: &[Condition],
    wording: &Wording,
) -> Wanted {
    let freedoms =
        usize::from(matches!(known, Known::Curve(_))) + usize::from(has_size(conditions));
    let is_overdetermined = conditions.iter().filter(|one| one.is_equation()).count() > freedoms;
    if !found.is_empty() {
        return list(found, is_free, is_overdetermined, wording);
    }
    let cause = if is_overdetermined { "the conditions are more" } else { "no ordinary triangle" };
    let reason = format!("no such triangle: ⟨{cause}|the conditions on the sides contradict⟩⟨*⟩");
    no_list("none", &reason, "null")
}

fn on_a_line(known: &Known, all: &[SideCondition], bits: u32) -> Outcome<Option<Vec<Figure>>> {
    let size = match all.iter().find(|condition| !is_zero(&condition.constant)) {
        Some(given) => given.clone(),
        None => SideCondition::of(&links("a=1")?[0], bits),
    };
    Ok(triangles(known, &size, all).map(|found| found.into_iter().map(Figure::of_sides).collect()))
}

fn list(
    mut found: Vec<Figure>,
    is_free: bool,
    is_overdetermined: bool,
    wording: &Wording,
) -> Wanted {
    found.sort_by(|Figure { sides: x, .. }, Figure { sides: y, .. }| {
        let side = (0..3).rfind(|&side| !is_zero(&(x[side].clone() - &y[side]))).unwrap_or(0);
        x[side].total_cmp(&y[side])
    });
    let found = found.into_iter().map(|figure| if is_free { in_integers(figure) } else { figure });
    let (blocks, objects): (Vec<String>, Vec<String>) =
        found.map(|figure| wording.of(&figure)).unzip();
    let mut wanted = Wanted { is_yes: true, ..Wanted::default() };
    match &objects[..] {
        [only] => wanted.fields.push(only.clone()),
        _ => wanted.lines.push(format!("{} triangles fit\n", objects.len())),
    }
    wanted.lines.push(blocks.join("\n\n"));
    wanted.fields.push(format!(
        r#""solutions":{}"#,
        json_list(objects.iter().map(|fields| format!("{{{fields}}}")))
    ));
    for (applies, line, field) in [
        (is_free, "nothing fixes the size⟨*⟩", r#""scale":"free""#),
        (is_overdetermined, "the conditions are more⟨*⟩", r#""overdetermined":true"#),
    ] {
        wanted.lines.extend(applies.then(|| line.into()));
        wanted.fields.extend(applies.then(|| field.into()));
    }
    wanted
}

/// The least multiple in integers, if there is one.
fn in_integers(figure: Figure) -> Figure {
    let multiple = figure.sides.iter().try_fold(Integer::from(1), |multiple, side| {
        Some(multiple.lcm(as_rational(side)?.denom()))
    });
    figure.scaled(&Float::with_val(figure.bits(), multiple.unwrap_or(1.into())))
}

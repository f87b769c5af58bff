use std::collections::BTreeMap;
use std::fmt;

use itertools::Itertools;
use pqtri_algebra::Surd;
use pqtri_core::Side;
use pqtri_geometry::internal::solve_triangle;
use pqtri_geometry::{
    AnglesError, Condition, KnownAngles, Length, Quantity, RangeEnd, Solutions, SolveError,
    SolvedSide, ValueRange,
};
use rug::Rational;
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::{BySide, Text};
use crate::settings::USUAL;
use crate::{Angles, Conditions, Error, Settings, Unfit};

/// The ordinary triangles that meet some conditions.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solved {
    /// A few, none, or a whole range.
    pub solutions: Solutions,
}

impl Settings {
    /// Every ordinary triangle with these angles that meets the conditions.
    ///
    /// # Errors
    /// A given side is not positive, or the work is past a limit.
    pub fn solve(&self, angles: Angles, conditions: &Conditions) -> Result<Solved, Error> {
        let sides = conditions.0.sides.clone();
        refuse_bad_sides(&sides)?;
        let solutions =
            match KnownAngles::new(&[&angles.0.equations()[..], &conditions.0.angles].concat()) {
                Ok(angles) => self.ask(USUAL, move |settings, budget| {
                    Ok(solve_triangle(angles, &sides, settings.digits, settings.engine, budget)?)
                })?,
                Err(AnglesError::NoTriangle(reason)) => Solutions::None(reason),
                Err(other) => return Err(other.into()),
            };
        Ok(Solved { solutions })
    }
}

fn refuse_bad_sides(conditions: &[Condition]) -> Result<(), Unfit> {
    let mut given = Vec::new();
    for (side, length) in conditions.iter().filter_map(Condition::as_side) {
        if length.sign().is_le() {
            return Err(Unfit::NotPositive(side));
        }
        if given.contains(&side) {
            return Err(Unfit::GivenTwice(side));
        }
        given.push(side);
    }
    Ok(())
}

impl Solved {
    /// The triangles, if the conditions leave finitely many.
    pub fn triangles(&self) -> &[[SolvedSide; 3]] {
        match &self.solutions {
            Solutions::Triangles { triangles, .. } => triangles,
            _ => &[],
        }
    }

    /// Why there is no list of triangles.
    fn reason(&self) -> String {
        match &self.solutions {
            Solutions::Many(_) => {
                "no single triangle: the conditions are too few, and leave these ranges".into()
            }
            Solutions::TwoSides(error) => error.to_string(),
            Solutions::None(reason) => format!("no such triangle: {reason}"),
            _ => String::new(),
        }
    }
}

fn lines(sides: &[SolvedSide; 3]) -> String {
    let mut lines = Vec::new();
    for (name, side) in Side::ALL.iter().zip(sides) {
        lines.push(match &side.length {
            Length::Exact(length) => format!("{name} = {length}"),
            Length::Rounded(length) => format!("{name} = {length} (irrational, rounded)"),
        });
    }
    lines.extend(closed_forms(sides).map(|(name, surd)| format!("exactly, {name} is {surd}")));
    lines.join("\n")
}

fn closed_forms(sides: &[SolvedSide; 3]) -> impl Iterator<Item = (Side, &Surd)> {
    Side::ALL.into_iter().zip(sides).filter_map(|(name, side)| Some((name, side.closed.as_ref()?)))
}

fn range_line(ValueRange { quantity, ends: [low, high], is_exact, .. }: &ValueRange) -> String {
    let unit = if matches!(quantity, Quantity::Angle(_)) { "°" } else { "" };
    let label = if *is_exact { "" } else { " (numeric)" };
    match low == high {
        true => format!("{quantity} = {low}{unit}{label}"),
        false => format!("{quantity} from {low}{unit} to {high}{unit}{label}"),
    }
}

impl fmt::Display for Solved {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.solutions {
            Solutions::Triangles { triangles, is_scale_free, is_overdetermined, .. } => {
                if triangles.len() > 1 {
                    writeln!(f, "{} triangles fit\n", triangles.len())?;
                }
                write!(f, "{}", triangles.iter().map(lines).format("\n\n"))?;
                if *is_scale_free {
                    f.write_str(
                        "\nnothing fixes the size, so any multiple of these sides fits too",
                    )?;
                }
                if *is_overdetermined {
                    f.write_str("\nthe conditions are more than it takes, and they agree")?;
                }
                Ok(())
            }
            Solutions::Many(ranges) => {
                write!(f, "{}\n{}", self.reason(), ranges.iter().map(range_line).format("\n"))
            }
            _ => f.write_str(&self.reason()),
        }
    }
}

#[derive(Serialize)]
struct Found<'a> {
    #[serde(flatten)]
    only: Option<Solution<'a>>,
    solutions: Vec<Solution<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    scale: Option<&'a str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    overdetermined: bool,
}

#[derive(Serialize)]
struct Solution<'a> {
    #[serde(flatten)]
    sides: BySide<&'a Length>,
    exact: bool,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    closed: BTreeMap<char, Text<&'a Surd>>,
}

fn solution(sides: &[SolvedSide; 3]) -> Solution<'_> {
    Solution {
        sides: sides.each_ref().map(|side| &side.length).into(),
        exact: sides.iter().all(|side| matches!(side.length, Length::Exact(_))),
        closed: closed_forms(sides).map(|(name, surd)| (name.letter(), Text(surd))).collect(),
    }
}

/// The lengths that one side may have.
#[derive(Serialize)]
struct SideRange<'a> {
    side: Text<Side>,
    low: Text<&'a Rational>,
    high: Text<&'a Rational>,
}

fn side_range(error: &SolveError) -> Option<SideRange<'_>> {
    let (side, low, high) = match error {
        SolveError::OutOfRange { side, range, .. } => (side, &range[0], &range[1]),
        SolveError::Unequal { side, length } => (side, length, length),
        SolveError::Undetermined { side, limit } => (side, Rational::ZERO, limit),
        _ => return None,
    };
    Some(SideRange { side: Text(*side), low: Text(low), high: Text(high) })
}

#[derive(Serialize)]
struct NamedRange<'a> {
    name: Text<Quantity>,
    low: Text<&'a RangeEnd>,
    high: Text<&'a RangeEnd>,
    exact: bool,
}

fn named_range(range: &ValueRange) -> NamedRange<'_> {
    let [low, high] = range.ends.each_ref().map(Text);
    NamedRange { name: Text(range.quantity), low, high, exact: range.is_exact }
}

impl Serialize for Solved {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let solutions = Vec::from_iter(self.triangles().iter().map(solution));
        let (is_many, range) = match &self.solutions {
            Solutions::Triangles { triangles, is_scale_free, is_overdetermined, .. } => {
                let only = (triangles.len() == 1).then(|| solution(&triangles[0]));
                let scale = is_scale_free.then_some("free");
                return Found { only, solutions, scale, overdetermined: *is_overdetermined }
                    .serialize(serializer);
            }
            Solutions::TwoSides(error) => {
                (matches!(error, SolveError::Undetermined { .. }), side_range(error))
            }
            other => (matches!(other, Solutions::Many(_)), None),
        };
        let mut fields = serializer.serialize_map(None)?;
        fields.serialize_entry("triangles", if is_many { "infinitely-many" } else { "none" })?;
        fields.serialize_entry("reason", &self.reason())?;
        fields.serialize_entry("range", &range)?;
        if let Solutions::Many(ranges) = &self.solutions {
            fields.serialize_entry("ranges", &ranges.iter().map(named_range).collect_vec())?;
        }
        fields.serialize_entry("solutions", &solutions)?;
        fields.end()
    }
}

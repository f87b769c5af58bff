//! The answer of `solve` as JSON.

use std::collections::BTreeMap;

use itertools::Itertools;
use pqtri_algebra::Surd;
use pqtri_core::Side;
use pqtri_geometry::{
    Found, Length, Quantity, RangeEnd, Solutions, SolveError, SolvedSide, ValueRange,
};
use rug::Rational;
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::{Solved, closed_forms};
use crate::answer::{BySide, Text};

#[derive(Serialize)]
struct Listed<'a> {
    #[serde(flatten)]
    only: Option<Solution<'a>>,
    solutions: Vec<Solution<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    scale: Option<&'a str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    overdetermined: bool,
    read_as: &'a [String],
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    notes: &'a [String],
}

#[derive(Serialize)]
struct Solution<'a> {
    #[serde(flatten)]
    sides: BySide<&'a Length>,
    exact: bool,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    closed: BTreeMap<char, Text<&'a Surd>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    found: Vec<FoundValue<'a>>,
}

#[derive(Serialize)]
struct FoundValue<'a> {
    expression: Text<&'a Quantity>,
    value: Option<Text<&'a Length>>,
    exact: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    closed: Option<Text<&'a Surd>>,
}

fn found_value(Found { quantity, value, .. }: &Found) -> FoundValue<'_> {
    FoundValue {
        expression: Text(quantity),
        value: value.as_ref().map(|value| Text(&value.length)),
        exact: value.as_ref().is_some_and(|value| matches!(value.length, Length::Exact(_))),
        closed: value.as_ref().and_then(|value| value.closed.as_ref()).map(Text),
    }
}

fn solution<'a>((sides, found): (&'a [SolvedSide; 3], &'a Vec<Found>)) -> Solution<'a> {
    Solution {
        sides: sides.each_ref().map(|side| &side.length).into(),
        exact: sides.iter().all(|side| matches!(side.length, Length::Exact(_))),
        closed: closed_forms(sides).map(|(name, surd)| (name.letter(), Text(surd))).collect(),
        found: found.iter().map(found_value).collect(),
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
    name: Text<&'a Quantity>,
    low: Text<&'a RangeEnd>,
    high: Text<&'a RangeEnd>,
    exact: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    low_reached: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    high_reached: bool,
}

fn named_range(range: &ValueRange) -> NamedRange<'_> {
    let [low, high] = range.ends.each_ref().map(Text);
    let [low_reached, high_reached] =
        range.is_reached.map(|is_reached| is_reached && !range.is_single);
    NamedRange {
        name: Text(&range.quantity),
        low,
        high,
        exact: range.is_exact,
        low_reached,
        high_reached,
    }
}

impl Serialize for Solved {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let each = || self.triangles().iter().zip(self.found()).map(solution);
        let (solutions, Self { read_as, notes, .. }) = (Vec::from_iter(each()), self);
        let (is_many, range) = match &self.solutions {
            Solutions::Triangles { triangles, is_scale_free, is_overdetermined, .. } => {
                let only = each().next().filter(|_| triangles.len() == 1);
                let scale = is_scale_free.then_some("free");
                return Listed {
                    only,
                    solutions,
                    scale,
                    overdetermined: *is_overdetermined,
                    read_as,
                    notes,
                }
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
        if self.is_determined() {
            fields.serialize_entry("determined", &true)?;
        }
        fields.serialize_entry("solutions", &solutions)?;
        fields.serialize_entry("read_as", read_as)?;
        if !notes.is_empty() {
            fields.serialize_entry("notes", notes)?;
        }
        fields.end()
    }
}

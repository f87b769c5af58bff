mod json;

use std::fmt;

use itertools::Itertools;
use pqtri_algebra::Surd;
use pqtri_core::Side;
use pqtri_geometry::internal::{Clause, solve_triangle};
use pqtri_geometry::{
    AnglesError, Found, Length, Quantity, RangeEnd, Solutions, SolvedSide, ValueRange,
};
use pqtri_reader::internal::WrittenConditions;

use crate::settings::USUAL;
use crate::{Angles, Conditions, Error, Settings, Unfit};

/// The ordinary triangles that meet some conditions.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solved {
    /// A few, none, or a whole range.
    pub solutions: Solutions,
    /// The angles and each condition, as they were read.
    pub read_as: Vec<String>,
    /// A sentence for each part of the text that was dropped, such as a unit.
    pub notes: Vec<String>,
    /// The names of what was to be found.
    sought: Vec<String>,
}

impl Settings {
    /// Every ordinary triangle with these angles that meets the conditions.
    ///
    /// # Errors
    /// A given side is not positive, or the work is past a limit.
    pub fn solve(&self, angles: Angles, conditions: &Conditions) -> Result<Solved, Error> {
        let WrittenConditions { clauses, sought, notes, .. } = conditions.0.clone();
        refuse_bad_sides(&clauses)?;
        let names = sought.iter().map(|asked| asked.name.clone()).collect();
        let solutions = match conditions.known(angles) {
            Ok(angles) => self.ask(USUAL, move |settings, budget| {
                Ok(solve_triangle(
                    angles,
                    &clauses,
                    &sought,
                    settings.digits,
                    settings.engine,
                    budget,
                )?)
            })?,
            Err(AnglesError::NoTriangle(reason)) => Solutions::None(reason),
            Err(other) => return Err(other.into()),
        };
        Ok(Solved { solutions, read_as: conditions.read_as(angles), notes, sought: names })
    }
}

pub(super) fn refuse_bad_sides(clauses: &[Clause]) -> Result<(), Unfit> {
    let mut given = Vec::new();
    for (side, length) in clauses.iter().filter_map(|clause| clause.as_linear()?.as_side()) {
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

    /// For each of those triangles, what was to be found of it.
    pub fn found(&self) -> &[Vec<Found>] {
        match &self.solutions {
            Solutions::Triangles { found, .. } => found,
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

fn lines((sides, found): (&[SolvedSide; 3], &Vec<Found>)) -> String {
    let mut lines = Vec::from_iter(
        Side::ALL.into_iter().zip(sides).map(|(name, side)| value_line(name, side, "")),
    );
    lines.extend(closed_forms(sides).map(|(name, surd)| format!("exactly, {name} is {surd}")));
    for Found { quantity, value, .. } in found {
        match value {
            Some(value) => {
                lines.push(value_line(quantity, value, unit(quantity)));
                lines.extend(
                    value.closed.iter().map(|surd| format!("exactly, {quantity} is {surd}")),
                );
            }
            None => lines.push(undefined(quantity)),
        }
    }
    lines.join("\n")
}

fn value_line(name: impl fmt::Display, value: &SolvedSide, unit: &str) -> String {
    let remark = match value.length {
        Length::Exact(_) => "",
        Length::Rounded(_) if value.is_irrational => " (irrational, rounded)",
        Length::Rounded(_) => " (rounded)",
    };
    format!("{name} = {}{unit}{remark}", value.length)
}

fn undefined(name: impl fmt::Display) -> String {
    format!("{name} is not defined: it divides by zero")
}

fn unit(quantity: &Quantity) -> &'static str {
    if quantity.is_angle() { "°" } else { "" }
}

fn closed_forms(sides: &[SolvedSide; 3]) -> impl Iterator<Item = (Side, &Surd)> {
    Side::ALL.into_iter().zip(sides).filter_map(|(name, side)| Some((name, side.closed.as_ref()?)))
}

/// All the intervals of one quantity.
fn range_line(ranges: &[ValueRange]) -> String {
    let quantity = &ranges[0].quantity;
    let interval = |range: &ValueRange| {
        let [low, high] = [0, 1].map(|end| {
            let is_rounded = matches!(range.ends[end], RangeEnd::Rounded(_));
            let remark = match (is_rounded, range.is_reached[end] && !range.is_single) {
                (true, true) => " (rounded, included)",
                (true, false) => " (rounded)",
                (false, true) => " (included)",
                (false, false) => "",
            };
            format!("{}{}{remark}", range.ends[end], unit(quantity))
        });
        if range.is_single { format!("= {low}") } else { format!("from {low} to {high}") }
    };
    format!("{quantity} {}", ranges.iter().map(interval).format(", or "))
}

impl fmt::Display for Solved {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.solutions {
            Solutions::Triangles { triangles, found, is_scale_free, is_overdetermined, .. } => {
                if triangles.len() > 1 {
                    writeln!(f, "{} triangles fit\n", triangles.len())?;
                }
                write!(f, "{}", triangles.iter().zip(found).map(lines).format("\n\n"))?;
                if *is_scale_free {
                    f.write_str(
                        "\nnothing fixes the size, so any multiple of these sides fits too",
                    )?;
                }
                if *is_overdetermined {
                    f.write_str("\nthe conditions are more than are needed to fix the triangle, and they agree")?;
                }
                Ok(())
            }
            Solutions::Many(ranges) => {
                let lines = ranges.chunk_by(|x, y| x.quantity == y.quantity).map(range_line);
                let has_none = |name: &&String| {
                    ranges.iter().all(|range| range.quantity.to_string() != **name)
                };
                let lines = lines.chain(self.sought.iter().filter(has_none).map(undefined));
                write!(f, "{}\n{}", self.reason(), lines.format("\n"))
            }
            _ => f.write_str(&self.reason()),
        }
    }
}

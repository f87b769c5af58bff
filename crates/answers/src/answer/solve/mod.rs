mod hidden;
mod json;

use std::fmt;

use itertools::Itertools;
use pqtri_algebra::Surd;
use pqtri_core::Side;
use pqtri_geometry::internal::{Clause, solve_triangle};
use pqtri_geometry::{
    AnglesError, Decimal, Digits, Found, Length, Quantity, RangeEnd, Solutions, SolvedSide,
    ValueRange,
};
use pqtri_reader::internal::WrittenConditions;
use rug::Rational;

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
    /// A sentence for each part of the text that was dropped, such as a unit, and one for a relation that an equation hides.
    pub notes: Vec<String>,
    /// The names of what was to be found.
    sought: Vec<String>,
    digits: Digits,
}

impl Settings {
    /// Every ordinary triangle with these angles that meets the conditions.
    ///
    /// # Errors
    /// A given side is not positive, or the work is past a limit.
    pub fn solve(&self, angles: Angles, conditions: &Conditions) -> Result<Solved, Error> {
        self.solve_problem(Some(angles), conditions)
    }

    /// The same where the conditions hold the relation, or an equation such as `a=b` that amounts to some relations.
    ///
    /// # Errors
    /// As for [`solve`](Self::solve), or they have neither.
    pub fn solve_conditions(&self, conditions: &Conditions) -> Result<Solved, Error> {
        let mut others = conditions.clone();
        self.solve_problem(others.take_relation()?, &others)
    }

    /// Without angles, the conditions have no relation but a hidden one. It is not offered.
    #[doc(hidden)]
    pub fn solve_problem(
        &self,
        angles: Option<Angles>,
        conditions: &Conditions,
    ) -> Result<Solved, Error> {
        let WrittenConditions { clauses, sought, mut notes, .. } = conditions.0.clone();
        refuse_bad_sides(&clauses)?;
        let names = sought.iter().map(|asked| asked.name.clone()).collect();
        let solutions = match angles.map(|angles| conditions.known(angles)) {
            Some(Ok(angles)) => self.ask(USUAL, move |settings, budget| {
                Ok(solve_triangle(
                    angles,
                    &clauses,
                    &sought,
                    settings.digits,
                    settings.engine,
                    budget,
                )?)
            })?,
            Some(Err(AnglesError::NoTriangle(reason))) => Solutions::None(reason),
            Some(Err(other)) => return Err(other.into()),
            None => {
                let (solutions, note) = self.ask(USUAL, move |settings, budget| {
                    settings.solve_hidden(&clauses, &sought, budget)
                })?;
                notes.extend(note);
                solutions
            }
        };
        Ok(Solved {
            solutions,
            read_as: conditions.read_as(angles),
            notes,
            sought: names,
            digits: self.digits,
        })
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

    /// Whether the conditions are too few for a triangle, and yet leave one value for each thing that was to be found.
    pub fn is_determined(&self) -> bool {
        let Solutions::Many(ranges) = &self.solutions else { return false };
        let has_one_value = |name: &String| {
            let own = ranges.iter().filter(|range| range.quantity.to_string() == *name);
            own.exactly_one().is_ok_and(|range| range.is_single)
        };
        !self.sought.is_empty() && self.sought.iter().all(has_one_value)
    }

    /// Why there is no list of triangles.
    fn reason(&self) -> String {
        match &self.solutions {
            Solutions::Many(_) if self.is_determined() => {
                "what was asked is determined, though the conditions leave infinitely many triangles, with these ranges".into()
            }
            Solutions::Many(_) => {
                "no single triangle: the conditions are too few, and leave these ranges".into()
            }
            Solutions::TwoSides(error) => error.to_string(),
            Solutions::None(reason) => format!("no such triangle: {reason}"),
            _ => String::new(),
        }
    }
}

fn lines(sides: &[SolvedSide; 3], found: &[Found], digits: Digits) -> String {
    let mut lines = Vec::from_iter(
        Side::ALL.into_iter().zip(sides).map(|(name, side)| value_line(name, side, "")),
    );
    lines.extend(closed_forms(sides).map(|(name, surd)| format!("exactly, {name} is {surd}")));
    for Found { quantity, value, .. } in found {
        match value {
            Some(value) => {
                let decimals = match &value.length {
                    Length::Exact(exact) => in_decimals(quantity, exact, digits),
                    Length::Rounded(_) => String::new(),
                };
                lines.push(value_line(quantity, value, unit(quantity)) + &decimals);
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

/// What follows an angle that is a proper fraction, as in `135/2° = 67.5°`.
fn in_decimals(quantity: &Quantity, value: &Rational, digits: Digits) -> String {
    if !quantity.is_angle() || value.is_integer() {
        return String::new();
    }
    let (decimal, is_exact) = Decimal::of_fraction(value, digits);
    format!(" = {decimal}°{}", if is_exact { "" } else { " (rounded)" })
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
fn range_line(ranges: &[ValueRange], digits: Digits) -> String {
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
        let fraction =
            if let RangeEnd::Exact(value) = &range.ends[0] { value.as_rational() } else { None };
        match (range.is_single, fraction) {
            (true, Some(value)) => format!("= {low}{}", in_decimals(quantity, value, digits)),
            (true, None) => format!("= {low}"),
            (false, _) => format!("from {low} to {high}"),
        }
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
                let each = triangles
                    .iter()
                    .zip(found)
                    .map(|(sides, found)| lines(sides, found, self.digits));
                write!(f, "{}", each.format("\n\n"))?;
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
                let is_determined = self.is_determined();
                let (first, others): (Vec<_>, Vec<_>) =
                    ranges.chunk_by(|x, y| x.quantity == y.quantity).partition(|own| {
                        is_determined && self.sought.contains(&own[0].quantity.to_string())
                    });
                let line = |own| range_line(own, self.digits);
                let lines = first
                    .into_iter()
                    .map(line)
                    .chain([self.reason()])
                    .chain(others.into_iter().map(line));
                let has_none = |name: &&String| {
                    ranges.iter().all(|range| range.quantity.to_string() != **name)
                };
                let lines = lines.chain(self.sought.iter().filter(has_none).map(undefined));
                write!(f, "{}", lines.format("\n"))
            }
            _ => f.write_str(&self.reason()),
        }
    }
}

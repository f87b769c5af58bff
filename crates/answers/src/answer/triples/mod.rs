mod json;
mod rows;

use std::{fmt, io};

use pqtri_core::{LinearRelation, Watch};
use pqtri_geometry::IntegerTriangle;
use pqtri_geometry::internal::{Ending, Selection, Triple, Words};
use rug::Integer;

use self::rows::Rows;
use super::show_written;
use super::solve::refuse_bad_sides;
use super::write_json;
use crate::settings::USUAL;
use crate::{Angles, Conditions, Error, Settings};

/// With conditions, so many rows are each written as soon as they are found.
const FLUSHED_ROWS: usize = 1000;

/// Without conditions, so many rows are taken from the search at a time.
const RUN: usize = 512;

/// Whether a list of triples has only those with no common factor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Multiples {
    /// Only the primitive triangles.
    Without,
    /// Their multiples too.
    With,
}

/// How far a list is known to hold every triangle that meets its conditions.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Completeness {
    /// There is no other.
    Whole,
    /// There is no other up to this perimeter.
    UpTo(Integer),
    /// The same, and there the search reached its limit.
    GaveUp(Integer),
}

/// The integer triangles with a relation, by perimeter and then by a.
///
/// Without conditions the list is endless or empty, unless it is cut or its question is cancelled. One that
/// is not cut, and that no condition bounds, prints and serialises its first [`USUAL_COUNT`](Self::USUAL_COUNT).
#[derive(Clone, Debug)]
pub struct Triples {
    relation: LinearRelation,
    reason: Option<String>,
    /// The next triangle if it is known already, and those after it.
    ahead: Option<Triple>,
    rest: Option<Selection>,
    /// The perimeter of the last one that was handed out, if there are conditions.
    reached: Option<Integer>,
    /// What was read, if there are conditions.
    read_as: Vec<String>,
    notes: Vec<String>,
    /// How many were handed out, and after how many the list ends.
    done: usize,
    last: Option<usize>,
    most_perimeter: Option<Integer>,
    watch: Watch,
}

/// How a list of triples is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ListFormat {
    /// A line such as `(4, 6, 5)  perimeter 15  acute` for each.
    Text,
    /// Comma-separated values, under a header.
    Csv,
    /// One JSON object.
    Json,
}

impl ListFormat {
    /// Every format, with its name on the command line.
    pub const NAMED: &[(&str, Self)] =
        &[("text", Self::Text), ("csv", Self::Csv), ("json", Self::Json)];
}

impl Settings {
    /// The primitive integer triangles with a relation, by perimeter.
    ///
    /// # Errors
    /// The angles are a fixed shape, or finding the first triangles is past a limit.
    pub fn triples(&self, angles: Angles) -> Result<Triples, Error> {
        self.triples_with(angles, &Conditions::default(), Multiples::Without)
    }

    /// Those that meet some conditions. Unless the limits are lifted or the list is cut
    /// [at a perimeter](Triples::up_to), it ends where the search for one more takes too long.
    ///
    /// # Errors
    /// The angles are a fixed shape, or the work before the search is past a limit.
    pub fn triples_with(
        &self,
        angles: Angles,
        conditions: &Conditions,
        multiples: Multiples,
    ) -> Result<Triples, Error> {
        let relation = Angles(conditions.known(angles)?).relation()?;
        let clauses = conditions.0.clauses.clone();
        refuse_bad_sides(&clauses)?;
        let has_conditions = !clauses.is_empty();
        let (ahead, rest) = self.ask(USUAL, move |settings, budget| {
            let mut list =
                Selection::new(relation, &clauses, multiples == Multiples::With, budget)?;
            // With conditions, the search must wait until it is known how far it should go.
            let first = list.as_mut().filter(|_| !has_conditions).and_then(Iterator::next);
            Ok((first, list.map(|list| list.watched_by(&settings.watch))))
        })?;
        let reason = rest.is_none().then(|| {
            format!(
                "no triangle with {relation} has integer sides: they would make the cosine of the right side rational, \
                 and by Niven's theorem only multiples of 60° and 90° have such a cosine"
            )
        });
        Ok(Triples {
            relation,
            reason,
            ahead,
            rest: rest.map(|list| if self.is_unlimited { list.patient() } else { list }),
            reached: None,
            read_as: if has_conditions { conditions.read_as(Some(angles)) } else { Vec::new() },
            notes: conditions.0.notes.clone(),
            done: 0,
            last: None,
            most_perimeter: None,
            watch: self.watch.clone(),
        })
    }
}

impl Triples {
    /// How many are listed if nothing else is asked for.
    pub const USUAL_COUNT: usize = 10;

    /// Why there are none at all, if that is so.
    pub fn reason(&self) -> Option<&str> {
        self.reason.as_deref()
    }

    /// Only the first `count`.
    pub fn first(self, count: usize) -> Self {
        let last = self.done.saturating_add(count).min(self.last.unwrap_or(usize::MAX));
        Self { last: Some(last), ..self }
    }

    /// Only those with a perimeter up to `most`.
    pub fn up_to(self, most: Integer) -> Self {
        let most = self.most_perimeter.clone().map_or(most.clone(), |earlier| earlier.min(most));
        let has_conditions = self.has_conditions();
        let rest =
            self.rest.map(|list| if has_conditions { list.up_to(most.clone()) } else { list });
        Self { most_perimeter: Some(most), rest, ..self }
    }

    /// How far the triangles that were handed out are all that meet the conditions. It is `None` without conditions.
    pub fn completeness(&self) -> Option<Completeness> {
        let rest = self.rest.as_ref().filter(|_| self.has_conditions())?;
        Some(match (rest.ending(), &self.ahead, &self.most_perimeter) {
            (Some(Ending::Complete), ..) => Completeness::Whole,
            (Some(Ending::GaveUp(perimeter)), ..) => Completeness::GaveUp(perimeter.clone()),
            (Some(Ending::AsAsked), _, Some(most)) => Completeness::UpTo(most.clone()),
            (_, Some(next), _) => Completeness::UpTo(next.perimeter() - 1),
            // Another triangle may have the perimeter of the last one.
            _ => Completeness::UpTo(self.reached.clone().map_or(Integer::new(), |last| last - 1)),
        })
    }

    fn has_conditions(&self) -> bool {
        !self.read_as.is_empty()
    }

    /// The next triangle, which stays in the list.
    pub fn peek(&mut self) -> Option<IntegerTriangle> {
        self.look_ahead().cloned().map(Triple::into)
    }

    /// Writes the list, triangle by triangle.
    ///
    /// # Errors
    /// The writer fails, or the question is cancelled.
    pub fn write(self, format: ListFormat, out: impl io::Write) -> Result<(), Error> {
        self.write_and_conclude(format, out).map(drop)
    }

    /// The same. Unless it is JSON, which says so itself, this tells how far the list is complete.
    pub(crate) fn write_and_conclude(
        self,
        format: ListFormat,
        mut out: impl io::Write,
    ) -> Result<Option<Completeness>, Error> {
        let watch = self.watch.clone();
        let written = match format {
            ListFormat::Json => write_json(out, self).map(|()| None),
            _ => self.write_lines(format, &mut out),
        };
        watch.proceed()?;
        Ok(written?)
    }

    fn write_lines(
        self,
        format: ListFormat,
        out: &mut dyn io::Write,
    ) -> io::Result<Option<Completeness>> {
        if format == ListFormat::Csv {
            writeln!(out, "a,b,c,perimeter,kind")?;
        }
        let (mut list, mut rows) = (self.cut(), Rows::new(format));
        while let Some(triple) = list.next_triple() {
            rows.push(triple);
            rows.push_words(list.take_words());
            // With conditions, the next one may be long in coming.
            if rows.is_full() || (list.has_conditions() && list.done <= FLUSHED_ROWS) {
                rows.write(out)?;
            }
        }
        rows.write(out)?;
        Ok(list.completeness())
    }

    fn cut(self) -> Self {
        let is_endless = self.last.is_none()
            && self.most_perimeter.is_none()
            && !self.rest.as_ref().is_some_and(Selection::is_bounded);
        if is_endless { self.first(Self::USUAL_COUNT) } else { self }
    }

    fn look_ahead(&mut self) -> Option<&Triple> {
        if self.last == Some(self.done) {
            return None;
        }
        if self.ahead.is_none() {
            self.ahead = self.rest.as_mut()?.next();
        }
        let most = self.most_perimeter.as_ref();
        self.ahead.as_ref().filter(|next| most.is_none_or(|most| next.is_within(most)))
    }

    /// Some of those that follow a triangle which was just taken, if they are at hand in words.
    fn take_words(&mut self) -> &[Words] {
        let count = self.last.map_or(RUN, |last| RUN.min(last - self.done));
        let perimeter = self.most_perimeter.as_ref().and_then(Integer::to_u64).unwrap_or(u64::MAX);
        let run = self.rest.as_mut().map_or(&[][..], |rest| rest.take_words(count, perimeter));
        self.done += run.len();
        run
    }

    fn next_triple(&mut self) -> Option<Triple> {
        self.look_ahead()?;
        let next = self.ahead.take()?;
        self.done += 1;
        self.watch.advance(self.done as u64, self.last.unwrap_or(0) as u64, "triangles");
        if self.has_conditions() {
            self.reached = Some(next.perimeter());
        }
        Some(next)
    }
}

impl Iterator for Triples {
    type Item = IntegerTriangle;

    fn next(&mut self) -> Option<IntegerTriangle> {
        self.next_triple().map(Triple::into)
    }
}

impl fmt::Display for Triples {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        show_written(f, |out| self.clone().write_lines(ListFormat::Text, out).map(drop))
    }
}

impl fmt::Display for Completeness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Whole => {
                f.write_str("the list is complete: no other triangle meets the conditions")
            }
            Self::UpTo(perimeter) => write!(f, "the list is complete up to perimeter {perimeter}"),
            Self::GaveUp(perimeter) => write!(
                f,
                "the list is complete up to perimeter {perimeter}, where the search reached its limit; --max-perimeter N searches up to N"
            ),
        }
    }
}

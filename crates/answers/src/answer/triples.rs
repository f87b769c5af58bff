use std::{fmt, io};

use pqtri_core::{Cost, LinearRelation, NamedRatio, Watch};
use pqtri_geometry::internal::{FIRST_TRIPLES_SECONDS, IntegerTriangles};
use pqtri_geometry::{IntegerTriangle, LargestAngle};
use rug::Integer;
use serde::ser::Error as _;
use serde::{Serialize, Serializer};

use super::{BySide, Text, show_written};
use crate::question::write_json;
use crate::settings::USUAL;
use crate::{Angles, Error, Settings};

const LIMIT: Cost = Cost::seconds(FIRST_TRIPLES_SECONDS).with_memory(USUAL.memory);

/// The primitive integer triangles with a relation, by perimeter and then by a.
///
/// The list is endless or empty, unless it is cut or its question is cancelled. One that is not cut
/// prints and serialises its first [`USUAL_COUNT`](Self::USUAL_COUNT).
#[derive(Clone, Debug)]
pub struct Triples {
    relation: LinearRelation,
    reason: Option<String>,
    /// The next triangle if it is known already, and those after it.
    ahead: Option<IntegerTriangle>,
    rest: Option<IntegerTriangles>,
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
        let relation = angles.relation()?;
        let (ahead, rest) = self.ask(LIMIT, move |settings, budget| {
            let mut list = IntegerTriangles::of(relation, budget)?;
            let first = list.as_mut().and_then(Iterator::next);
            Ok((first, list.map(|list| list.watched_by(&settings.watch))))
        })?;
        let reason = rest.is_none().then(|| {
            format!(
                "no triangle with {relation} has integer sides: they would make the cosine of the right side rational, \
                 and by Niven's theorem only multiples of 60° and 90° have such a cosine"
            )
        });
        let watch = self.watch.clone();
        Ok(Triples {
            relation,
            reason,
            ahead,
            rest,
            done: 0,
            last: None,
            most_perimeter: None,
            watch,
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
        Self { most_perimeter: self.most_perimeter.into_iter().chain([most]).min(), ..self }
    }

    /// The next triangle, which stays in the list.
    pub fn peek(&mut self) -> Option<IntegerTriangle> {
        self.look_ahead().cloned()
    }

    /// Writes the list, triangle by triangle.
    ///
    /// # Errors
    /// The writer fails, or the question is cancelled.
    pub fn write(self, format: ListFormat, mut out: impl io::Write) -> Result<(), Error> {
        let watch = self.watch.clone();
        let written = match format {
            ListFormat::Json => write_json(out, self),
            _ => self.write_lines(format, &mut out),
        };
        watch.proceed()?;
        Ok(written?)
    }

    /// Every field is digits or a fixed word, so nothing needs quoting.
    fn write_lines(self, format: ListFormat, out: &mut dyn io::Write) -> io::Result<()> {
        if format == ListFormat::Csv {
            writeln!(out, "a,b,c,perimeter,kind")?;
        }
        for triangle in self.cut() {
            let [a, b, c] = triangle.sides.each_ref().map(Whole);
            let perimeter = Whole(&triangle.perimeter);
            let kind = triangle.shape();
            match format {
                ListFormat::Csv => writeln!(out, "{a},{b},{c},{perimeter},{kind}")?,
                _ => writeln!(out, "({a}, {b}, {c})  perimeter {perimeter}  {kind}")?,
            }
        }
        Ok(())
    }

    fn cut(self) -> Self {
        let is_endless = self.last.is_none() && self.most_perimeter.is_none();
        if is_endless { self.first(Self::USUAL_COUNT) } else { self }
    }

    fn look_ahead(&mut self) -> Option<&IntegerTriangle> {
        if self.last == Some(self.done) {
            return None;
        }
        if self.ahead.is_none() {
            self.ahead = self.rest.as_mut()?.next();
        }
        let most = self.most_perimeter.as_ref();
        self.ahead.as_ref().filter(|next| most.is_none_or(|most| next.perimeter <= *most))
    }
}

impl Iterator for Triples {
    type Item = IntegerTriangle;

    fn next(&mut self) -> Option<IntegerTriangle> {
        self.look_ahead()?;
        self.done += 1;
        self.watch.advance(self.done as u64, self.last.unwrap_or(0) as u64, "triangles");
        self.ahead.take()
    }
}

/// GMP's printing allocates, which shows in a million small triangles.
struct Whole<'a>(&'a Integer);

impl fmt::Display for Whole<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.to_u64() {
            Some(small) => small.fmt(f),
            None => self.0.fmt(f),
        }
    }
}

impl fmt::Display for Triples {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        show_written(f, |out| self.clone().write_lines(ListFormat::Text, out))
    }
}

impl Serialize for Triples {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Fields<'a> {
            #[serde(flatten)]
            ratio: Option<NamedRatio>,
            #[serde(skip_serializing_if = "Option::is_none")]
            relation: Option<LinearRelation>,
            #[serde(skip_serializing_if = "Option::is_none")]
            reason: Option<&'a str>,
            #[serde(serialize_with = "rows")]
            triangles: &'a Triples,
        }
        let ratio = self.relation.as_ratio();
        let relation = ratio.is_none().then_some(self.relation);
        Fields { ratio, relation, reason: self.reason(), triangles: self }.serialize(serializer)
    }
}

fn rows<S: Serializer>(list: &Triples, serializer: S) -> Result<S::Ok, S::Error> {
    #[derive(Serialize)]
    struct Fields {
        #[serde(flatten)]
        sides: BySide<Integer>,
        perimeter: Text<Integer>,
        kind: Text<LargestAngle>,
    }
    let row = |triangle: IntegerTriangle| Fields {
        kind: Text(triangle.shape()),
        sides: triangle.sides.into(),
        perimeter: Text(triangle.perimeter),
    };
    let rows = serializer.collect_seq(list.clone().cut().map(row))?;
    list.watch.proceed().map(|()| rows).map_err(S::Error::custom)
}

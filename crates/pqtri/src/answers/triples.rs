use std::cell::RefCell;
use std::fmt;

use pqtri_core::{Cost, LinearRelation, Relation};
use pqtri_geometry::{IntegerTriangle, Shape, relation_triples};
use rug::Integer;
use serde::{Serialize, Serializer};

use super::{BySide, Text};
use crate::settings::USUAL;
use crate::{Angles, Error, Settings};

/// The limit is on finding the first triangles. It is reached at p + q = 3000.
const LIMIT: Cost = Cost::seconds(2.0).with_memory(USUAL.memory);

type List = Box<dyn Iterator<Item = IntegerTriangle> + Send>;

/// The primitive integer triangles with a relation, by perimeter and then by a.
///
/// The list is endless or empty, so cut it before serialising it. Serialising uses it up.
pub struct Triples {
    relation: LinearRelation,
    reason: Option<String>,
    list: RefCell<List>,
}

impl Settings {
    /// See [`triples`](crate::triples()).
    ///
    /// # Errors
    /// As there.
    pub fn triples(&self, angles: Angles) -> Result<Triples, Error> {
        let relation = angles.relation()?;
        let list = relation_triples(relation, &self.budget(LIMIT))?;
        let reason = list.is_none().then(|| {
            format!(
                "no triangle with {relation} has integer sides: they would make the cosine of the right side rational, \
                 and by Niven's theorem only multiples of 60° and 90° have such a cosine"
            )
        });
        Ok(Triples {
            relation,
            reason,
            list: RefCell::new(list.unwrap_or_else(|| Box::new(std::iter::empty()))),
        })
    }
}

impl Triples {
    /// Why there are none at all, if that is so.
    pub fn reason(&self) -> Option<&str> {
        self.reason.as_deref()
    }

    /// Only the first `count`.
    pub fn first(self, count: usize) -> Self {
        Self { list: RefCell::new(Box::new(self.list.into_inner().take(count))), ..self }
    }

    /// Only those with a perimeter up to `most`.
    pub fn up_to(self, most: Integer) -> Self {
        let within = self.list.into_inner().take_while(move |triangle| triangle.perimeter <= most);
        Self { list: RefCell::new(Box::new(within)), ..self }
    }

    /// The next triangle, which stays in the list.
    pub fn peek(&mut self) -> Option<IntegerTriangle> {
        let next = self.next()?;
        let rest = self.list.replace(Box::new(std::iter::empty()));
        *self.list.get_mut() = Box::new(std::iter::once(next.clone()).chain(rest));
        Some(next)
    }
}

impl Iterator for Triples {
    type Item = IntegerTriangle;

    fn next(&mut self) -> Option<IntegerTriangle> {
        self.list.get_mut().next()
    }
}

impl fmt::Debug for Triples {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Triples").field("relation", &self.relation).finish_non_exhaustive()
    }
}

impl Serialize for Triples {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Fields<'a> {
            #[serde(flatten)]
            ratio: Option<Relation>,
            #[serde(skip_serializing_if = "Option::is_none")]
            relation: Option<LinearRelation>,
            #[serde(skip_serializing_if = "Option::is_none")]
            reason: Option<&'a str>,
            #[serde(serialize_with = "drain")]
            triangles: &'a RefCell<List>,
        }
        let ratio = self.relation.as_ratio();
        let relation = ratio.is_none().then_some(self.relation);
        Fields { ratio, relation, reason: self.reason(), triangles: &self.list }
            .serialize(serializer)
    }
}

fn drain<S: Serializer>(list: &RefCell<List>, serializer: S) -> Result<S::Ok, S::Error> {
    #[derive(Serialize)]
    struct Row {
        #[serde(flatten)]
        sides: BySide<Integer>,
        perimeter: Text<Integer>,
        kind: Text<Shape>,
    }
    let row = |triangle: IntegerTriangle| Row {
        kind: Text(triangle.shape()),
        sides: triangle.sides.into(),
        perimeter: Text(triangle.perimeter),
    };
    serializer.collect_seq(list.borrow_mut().by_ref().map(row))
}

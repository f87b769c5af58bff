//! A list of triples as JSON. The rows are found while they are written.

use std::cell::RefCell;

use pqtri_core::{LinearRelation, NamedRatio};
use pqtri_geometry::{IntegerTriangle, LargestAngle};
use rug::Integer;
use serde::ser::{Error as _, SerializeMap};
use serde::{Serialize, Serializer};

use super::{Completeness, Triples};
use crate::answer::{BySide, Text};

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
            #[serde(skip_serializing_if = "<[_]>::is_empty")]
            read_as: &'a [String],
            #[serde(skip_serializing_if = "<[_]>::is_empty")]
            notes: &'a [String],
            #[serde(serialize_with = "rows")]
            triangles: &'a RefCell<Triples>,
            #[serde(flatten, serialize_with = "conclusion")]
            after_the_rows: &'a RefCell<Triples>,
        }
        let ratio = self.relation.as_ratio();
        let relation = ratio.is_none().then_some(self.relation);
        let (list, Self { read_as, notes, .. }) = (&RefCell::new(self.clone().cut()), self);
        Fields {
            ratio,
            relation,
            reason: self.reason(),
            read_as,
            notes,
            triangles: list,
            after_the_rows: list,
        }
        .serialize(serializer)
    }
}

fn rows<S: Serializer>(list: &RefCell<Triples>, serializer: S) -> Result<S::Ok, S::Error> {
    #[derive(Serialize)]
    struct Fields {
        #[serde(flatten)]
        sides: BySide<Integer>,
        perimeter: Text<Integer>,
        kind: Text<LargestAngle>,
        #[serde(skip_serializing_if = "Option::is_none")]
        obtuse_at: Option<char>,
    }
    let row = |triangle: IntegerTriangle| {
        let kind = triangle.shape();
        let obtuse_at = (kind == LargestAngle::Obtuse).then(|| triangle.longest_side().angle());
        Fields {
            kind: Text(kind),
            obtuse_at,
            sides: triangle.sides.into(),
            perimeter: Text(triangle.perimeter),
        }
    };
    let mut list = list.borrow_mut();
    let rows = serializer.collect_seq(list.by_ref().map(row))?;
    list.watch.proceed().map(|()| rows).map_err(S::Error::custom)
}

fn conclusion<S: Serializer>(list: &RefCell<Triples>, serializer: S) -> Result<S::Ok, S::Error> {
    let mut fields = serializer.serialize_map(None)?;
    if let Some(completeness) = list.borrow().completeness() {
        fields.serialize_entry("complete", &(completeness == Completeness::Whole))?;
        if let Completeness::UpTo(perimeter) | Completeness::GaveUp(perimeter) = completeness {
            fields.serialize_entry("complete_up_to", &Text(perimeter))?;
        }
    }
    fields.end()
}

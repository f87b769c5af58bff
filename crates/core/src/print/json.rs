//! An equation as JSON. The fields are named here, and serde writes them.

use std::fmt::Display;

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::{FORMAT_VERSION, Heading, Layout};
use crate::{Labelling, Monomial, NamedRatio, Term};

/// The fields that stand before the terms.
impl Serialize for Heading {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_map(None)?;
        match *self {
            Self::Ratio(NamedRatio { ratio, labelling }) => {
                fields.serialize_entry("p", &ratio.p())?;
                fields.serialize_entry("q", &ratio.q())?;
                if labelling != Labelling::STANDARD {
                    fields.serialize_entry("angles", &labelling.to_string())?;
                }
            }
            Self::Linear { relation, .. } => fields.serialize_entry("relation", &relation)?,
        }
        fields.serialize_entry("degree", &self.degree())?;
        fields.end()
    }
}

/// As in `{"coefficient":"-2","a":1,"b":0,"c":3}`.
impl<C: Display> Serialize for Term<C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Fields<'a> {
            coefficient: std::fmt::Arguments<'a>,
            a: u32,
            b: u32,
            c: u32,
        }
        let Monomial { a, b, c } = self.monomial;
        Fields { coefficient: format_args!("{}", self.coefficient), a, b, c }.serialize(serializer)
    }
}

/// An object as pqtri writes it at top level, with the version of the format first.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Versioned<T> {
    format_version: u32,
    #[serde(flatten)]
    fields: T,
}

impl<T: Serialize> Versioned<T> {
    /// `fields` must serialise as an object.
    pub fn new(fields: T) -> Self {
        Self { format_version: FORMAT_VERSION, fields }
    }
}

/// Terms arrive one by one, so this holds open the list that ends the object.
pub(super) struct Json {
    separator: &'static str,
}

const END: &str = "]}";

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("the keys are text, and the coefficient is already spelt")
}

impl Json {
    pub(super) fn begin(out: &mut String, heading: Heading) -> Self {
        #[derive(Serialize)]
        struct Empty {
            #[serde(flatten)]
            heading: Heading,
            terms: [(); 0],
        }
        out.push_str(to_json(&Versioned::new(Empty { heading, terms: [] })).trim_end_matches(END));
        Self { separator: "" }
    }
}

impl Layout for Json {
    fn term(&mut self, out: &mut String, coefficient: &str, monomial: Monomial) {
        out.extend([self.separator, &to_json(&Term { coefficient, monomial })]);
        self.separator = ",";
    }

    fn end(&mut self, out: &mut String) {
        out.extend([END, "\n"]);
    }
}

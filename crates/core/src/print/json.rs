//! An equation as JSON. The fields are named here, and serde writes them.

use std::fmt::Display;

use serde::{Serialize, Serializer};

use super::{FORMAT_VERSION, Heading, Layout};
use crate::{Labelling, LinearRelation, Monomial, Term};

/// The fields that stand before the terms.
impl Serialize for Heading {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        #[serde(untagged)]
        enum Fields {
            Ratio {
                p: u32,
                q: u32,
                #[serde(skip_serializing_if = "Option::is_none")]
                angles: Option<String>,
                degree: u32,
            },
            Linear {
                relation: LinearRelation,
                degree: u32,
            },
        }
        let degree = self.degree();
        let fields = match *self {
            Self::Ratio(relation) => Fields::Ratio {
                p: relation.ratio.p(),
                q: relation.ratio.q(),
                angles: (relation.labelling != Labelling::STANDARD)
                    .then(|| relation.labelling.to_string()),
                degree,
            },
            Self::Linear { relation, .. } => Fields::Linear { relation, degree },
        };
        fields.serialize(serializer)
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

//! One module for each question: how it is answered, and how the answer prints and serialises.

pub(crate) mod angles;
pub(crate) mod check;
pub(crate) mod curve;
pub(crate) mod equation;
mod plot;
pub(crate) mod prove;
pub(crate) mod solve;
pub(crate) mod triangle;
pub(crate) mod triples;
mod verify;

use std::fmt::Display;

use serde::{Serialize, Serializer};

/// A number as a JSON string, which no reader rounds.
struct Text<T>(T);

impl<T: Display> Serialize for Text<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

/// One value for each side.
#[derive(Serialize)]
#[serde(bound = "T: Display")]
struct BySide<T> {
    a: Text<T>,
    b: Text<T>,
    c: Text<T>,
}

impl<T> From<[T; 3]> for BySide<T> {
    fn from([a, b, c]: [T; 3]) -> Self {
        Self { a: Text(a), b: Text(b), c: Text(c) }
    }
}

fn joined(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

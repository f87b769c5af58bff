//! One module for each question: how it is answered, and how the answer prints and serialises.

pub(crate) mod angles;
pub(crate) mod check;
pub(crate) mod cross_check;
pub(crate) mod curve;
pub(crate) mod equation;
mod plot;
pub(crate) mod prove;
pub(crate) mod reading;
pub(crate) mod solve;
pub(crate) mod triangle;
pub(crate) mod triples;

use std::fmt::{self, Display};
use std::io;

use pqtri_core::Versioned;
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

/// Shows what `write` writes, without its last line end.
fn show_written<E>(
    f: &mut fmt::Formatter<'_>,
    write: impl FnOnce(&mut dyn io::Write) -> Result<(), E>,
) -> fmt::Result {
    let mut bytes = Vec::new();
    write(&mut bytes).map_err(|_| fmt::Error)?;
    f.write_str(String::from_utf8_lossy(&bytes).trim_end())
}

/// Writes an object on one line, with the version of the format first.
pub(crate) fn write_json(mut out: impl io::Write, object: impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut out, &Versioned::new(object))?;
    writeln!(out)
}

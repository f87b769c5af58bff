//! Scripts for other systems: terms within the fixed text of `fixtures/scripts.toml`.

use pqtri_core::Monomial;
use serde::Deserialize;

use super::cursor::Cursor;
use super::sum::Spelling;
use super::{Sink, Title};
use crate::Outcome;

/// Every statement but the last has this many terms.
const STATEMENT_TERMS: usize = 100;

/// The fixed text of a script.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ScriptFrame {
    format: String,
    /// The frame serves from this degree on, until a later one takes over.
    #[serde(default)]
    least_degree: u32,
    comment: [String; 2],
    head: String,
    /// Without it, the terms stand in vectors.
    sums: Option<Sums>,
    #[serde(default)]
    tail: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Sums {
    open: String,
    close: String,
    power: String,
    long_integer: Option<[String; 2]>,
}

pub(super) fn read(
    text: &str,
    format: &str,
    title: &Title,
    frames: &[ScriptFrame],
    sink: Sink,
) -> Outcome {
    let frame = (frames.iter())
        .rfind(|frame| frame.format == format && frame.least_degree <= title.degree)
        .ok_or_else(|| format!("nothing reads the format {format} back"))?;
    let mut cursor = Cursor(text);
    let [open, close] = &frame.comment;
    cursor.expect(&format!("{open}f = 0 on the triangles with angles {}{close}\n", title.words))?;
    cursor.expect(&frame.head.replace("ROWS", &(title.degree + 1).to_string()))?;
    match &frame.sums {
        Some(sums) => statements(&mut cursor, sums, sink)?,
        None => vectors(&mut cursor, sink)?,
    }
    cursor.expect(&frame.tail)?;
    cursor.expect_end()
}

fn statements(cursor: &mut Cursor, sums: &Sums, sink: Sink) -> Outcome {
    let spelling = Spelling {
        times: "*",
        power: [&sums.power, ""],
        long_integer: sums.long_integer.as_ref().map(|[open, close]| [open.as_str(), close]),
    };
    let mut terms = STATEMENT_TERMS;
    while cursor.eat(&sums.open) {
        ensure!(terms == STATEMENT_TERMS, "a statement before the last has {terms} terms");
        terms = spelling.sum(cursor, true, sink)?;
        ensure!(terms <= STATEMENT_TERMS, "a statement has {terms} terms");
        cursor.expect(&sums.close)?;
    }
    Ok(())
}

/// Lines `f[j+1] = [[i, j, k, n], …];`. Each assigns, so no row may come twice.
fn vectors(cursor: &mut Cursor, sink: Sink) -> Outcome {
    let mut last_row = u32::MAX;
    while cursor.eat("f[") {
        let row = cursor.exponent()?;
        ensure!(row < last_row, "row {row} comes after row {last_row}");
        last_row = row;
        cursor.expect("] = [")?;
        vector(cursor, row, sink)?;
        while cursor.eat(", ") {
            vector(cursor, row, sink)?;
        }
        cursor.expect("];\n")?;
    }
    Ok(())
}

fn vector(cursor: &mut Cursor, row: u32, sink: Sink) -> Outcome {
    cursor.expect("[")?;
    let mut exponents = [0; 3];
    for exponent in &mut exponents {
        *exponent = cursor.exponent()?;
        cursor.expect(", ")?;
    }
    let monomial = Monomial::new(exponents);
    ensure!(row.checked_sub(1) == Some(monomial.b), "{monomial} stands in row {row}");
    let negative = cursor.eat("-");
    sink(negative, cursor.digits()?, monomial)?;
    cursor.expect("]")
}

//! The term list and JSON.

use pqtri_core::Monomial;

use super::cursor::Cursor;
use super::{Sink, Title};
use crate::Outcome;

pub(super) fn read_terms(text: &str, sink: Sink) -> Outcome {
    let mut cursor = Cursor(text);
    while !cursor.0.is_empty() {
        record(&mut cursor, ["", " ", " ", " ", "\n"], sink)?;
    }
    Ok(())
}

pub(super) fn read_json(text: &str, Title { fields, degree, .. }: &Title, sink: Sink) -> Outcome {
    let mut cursor = Cursor(text);
    cursor.expect(&format!(r#"{{"format_version":1,{fields},"degree":{degree},"terms":["#))?;
    loop {
        record(
            &mut cursor,
            [r#"{"coefficient":""#, r#"","a":"#, r#","b":"#, r#","c":"#, "}"],
            sink,
        )?;
        if !cursor.eat(",") {
            cursor.expect("]}\n")?;
            return cursor.expect_end();
        }
    }
}

/// A coefficient and three exponents, with these five texts around and between them.
fn record(cursor: &mut Cursor, joints: [&str; 5], sink: Sink) -> Outcome {
    cursor.expect(joints[0])?;
    let negative = cursor.eat("-");
    let digits = cursor.digits()?;
    let mut exponents = [0; 3];
    for (joint, exponent) in joints[1..].iter().zip(&mut exponents) {
        cursor.expect(joint)?;
        *exponent = cursor.exponent()?;
    }
    cursor.expect(joints[4])?;
    sink(negative, digits, Monomial::new(exponents))
}

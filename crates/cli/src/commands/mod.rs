//! One module per command, each with its arguments and its output.

pub(crate) mod check;
pub(crate) mod curve;
pub(crate) mod equation;
pub(crate) mod plot;
pub(crate) mod prove;
pub(crate) mod solve;
pub(crate) mod triangle;
pub(crate) mod triples;
pub(crate) mod verify;

use pqtri_core::Relation;
use pqtri_geometry::IntegerTriangle;
use serde_json::{Value, json};

fn relation_json(Relation { ratio, labelling }: Relation) -> Value {
    json!({ "angles": labelling.to_string(), "p": ratio.p(), "q": ratio.q() })
}

fn sides_json(sides: &[impl ToString; 3]) -> Value {
    let [a, b, c] = sides.each_ref().map(ToString::to_string);
    json!({ "a": a, "b": b, "c": c })
}

fn triple_text(triangle: &IntegerTriangle) -> String {
    let [a, b, c] = &triangle.sides;
    format!("({a}, {b}, {c})")
}

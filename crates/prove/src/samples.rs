//! What the engines computed, as a file that Coq accepts only if each value is the proved one.

use std::fmt::Display;

use pqtri_core::{Form, Ratio};

use crate::bridge::term_list;

const HEADING: &str = "From Coq Require Import Arith NArith ZArith List.
From PQTri Require Import Determinants TermLists Terms.
Import ListNotations.

Definition at_point (x y : Z) : list (list (list term)) -> list (list Z) :=
  map (map (fold_right (fun '(T n i j _) rest => n * x ^ Z.of_N i * y ^ Z.of_N j + rest)%Z 0%Z)).
";

/// Coq's complaint quotes the name of a wrong value, so that name tells the engine and the ratio.
#[derive(Clone, Debug, Default)]
pub struct Samples {
    comparisons: Vec<String>,
}

impl Samples {
    /// `computed_terms_are_f` proves that the other side of this comparison is f_{p,q}.
    pub fn add_equation(&mut self, engine: &str, ratio: Ratio, f: &Form<impl Display>) {
        let (p, q) = (ratio.p(), ratio.q());
        let name = format!("{engine}_on_{p}_{q}");
        self.compare(&name, &term_list(f.terms()), &format!("F_terms {p} {q}"));
    }

    /// The Sylvester matrix at a = x, b = y and c = 1. `resultant_is_f` speaks of the other side.
    pub fn add_matrix(&mut self, ratio: Ratio, [x, y]: [u32; 2], rows: &[Vec<impl Display>]) {
        let (p, q) = (ratio.p(), ratio.q());
        let list = |items: Vec<String>| format!("[{}]", items.join("; "));
        let rows = rows.iter().map(|row| list(row.iter().map(ToString::to_string).collect()));
        self.compare(
            &format!("matrix_of_{p}_{q}_at_{x}_{y}"),
            &format!("{}%Z", list(rows.collect())),
            &format!("at_point {x} {y} (elimination_matrix {p} {q})"),
        );
    }

    /// Takes over those of another.
    pub fn append(&mut self, other: Self) {
        self.comparisons.extend(other.comparisons);
    }

    fn compare(&mut self, name: &str, computed: &str, proved: &str) {
        self.comparisons.push(format!(
            "Definition {name} := {computed}.\n\
             Definition {name}_is_right := eq_refl {name} <: {name} = {proved}.\n"
        ));
    }

    pub(crate) fn source(&self) -> String {
        format!("{HEADING}{}", self.comparisons.concat())
    }
}

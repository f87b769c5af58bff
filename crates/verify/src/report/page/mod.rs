//! The report as one page of HTML, with no script and nothing to fetch.

#[cfg(all(test, unix))]
mod browser;
mod canvas;
mod figures;
mod math;

use std::collections::BTreeMap;

use math_core::MathDisplay;
use minijinja::value::Serde;
use minijinja::{Environment, context};
use pqtri_supervise::internal::caught;
use serde::Serialize;

use crate::{CheckReport, Erratum, Report, Statement, StatementReport, Weight};
use figures::Figure;
use math::{mathml, typeset};

/// The style sheet, which the page of `just report` shares.
pub const STYLE: &str = include_str!("style.css");

/// A statement with all that stands beside it.
#[derive(Serialize)]
struct Article<'a> {
    #[serde(flatten)]
    report: &'a StatementReport,
    /// On the first statement of a section.
    heading: Option<&'static str>,
    /// The title and the wording, for the filter `typeset`.
    marked: &'a [String; 2],
    mathml: Option<String>,
    coq: Vec<&'static str>,
    rows: Vec<&'a CheckReport>,
    /// Its checks that this run left out.
    not_run: Vec<&'a str>,
    errata: Vec<Slip<'a>>,
    figures: Vec<Figure>,
}

/// An erratum, for the filter `typeset`.
#[derive(Serialize)]
struct Slip<'a> {
    place: &'a str,
    weight: Weight,
    weight_in_words: String,
    marked: &'a [String; 3],
}

impl<'a> Slip<'a> {
    fn of(Erratum { place, weight, marked, .. }: &'a Erratum) -> Self {
        Self { place, weight: *weight, weight_in_words: weight.to_string(), marked }
    }
}

impl Report {
    /// The whole run as one page, in the paper's order. Failures come first.
    pub fn to_html(&self) -> String {
        let mut entries: Vec<Article> = self.statements.iter().map(|row| self.entry(row)).collect();
        for later in (1..entries.len()).rev() {
            if entries[later].heading == Some(section(entries[later - 1].report.statement)) {
                entries[later].heading = None;
            }
        }
        let context = context! {
            report => Serde(self),
            entries => Serde(entries),
            details => Serde(BTreeMap::from_iter(self.checks.iter().map(|row| (row.id, &row.details)))),
            definitions => Serde(Vec::from_iter(pqtri_prove::definitions())),
            examples => pqtri_prove::internal::source("Examples"),
            tally => crate::errata::tally(),
            style => STYLE,
            agreement => self.agreement(),
        };
        let mut environment = Environment::new();
        environment.add_filter("typeset", typeset);
        // The name makes the template escape every value that it does not mark as safe.
        let page = environment.render_named_str("page.html", include_str!("page.html"), context);
        page.expect("the template is compiled in, and tests fill it")
    }

    fn entry<'a>(&'a self, report: &'a StatementReport) -> Article<'a> {
        let statement = report.statement;
        let has_run = |id: &str| self.checks.iter().any(|row| row.id == id);
        Article {
            report,
            heading: Some(section(statement)),
            mathml: statement.formula.as_deref().and_then(|tex| mathml(tex, MathDisplay::Block)),
            marked: &statement.marked,
            coq: statement
                .theorems
                .iter()
                .filter_map(|name| pqtri_prove::statement(name))
                .collect(),
            rows: self.checks.iter().filter(|row| statement.is_tested_by(row.id)).collect(),
            not_run: statement
                .checks
                .iter()
                .map(String::as_str)
                .filter(|id| !has_run(id))
                .collect(),
            errata: self
                .errata
                .iter()
                .filter(|erratum| erratum.statement == statement.id)
                .map(Slip::of)
                .collect(),
            // They are drawn by the code that is on trial, which may be what is broken.
            figures: match self.has_stalled {
                true => Vec::new(),
                false => caught(|| figures::beside(&statement.id)).unwrap_or_default(),
            },
        }
    }
}

fn section(statement: &Statement) -> &'static str {
    match statement.place.chars().find(char::is_ascii_digit) {
        Some('2') => "2. Imaginary triangles",
        Some('3') => "3. Chebyshev curves",
        Some('4') => "4. The Heron transformation",
        Some('5') => "5. Singularities and the recursion",
        _ => "Results that are not in the paper",
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::run::tests::{small_plan, small_report};
    use crate::subject::Subject;
    use crate::{Plan, Proofs, statements};

    /// It would run a script and fetch a picture, if it were not escaped.
    pub(super) const HOSTILE: &str = "<img src=x onerror=\"document.title='run'\"></pre>";

    /// Theorem 5 has its exponents exchanged, and Coq complains in markup.
    pub(super) fn failing() -> Report {
        let mut subject = Subject::real();
        subject.heron.exponents = |ratio| {
            let right = pqtri_recursion::Exponents::of(ratio);
            pqtri_recursion::Exponents { plus: right.minus, minus: right.plus }
        };
        let mut checks = ["engines", "heron-identity", "exponents", "errata"].into_iter();
        let mut report =
            checks.try_fold(small_plan(), Plan::only).unwrap().run_on(subject).unwrap();
        report.record_proofs(Proofs::Failed, HOSTILE.into());
        report
    }

    #[test]
    fn every_formula_becomes_mathml() {
        for tex in statements().iter().filter_map(|statement| statement.formula.as_deref()) {
            let math = mathml(tex, MathDisplay::Block);
            assert!(math.is_some_and(|math| math.starts_with("<math")), "{tex}");
        }
    }

    #[test]
    fn the_mathematics_of_statements_and_errata_is_marked_and_typeset() {
        let report = small_report();
        let of_errata = report.errata.iter().flat_map(|erratum| &erratum.marked);
        for text in statements().iter().flat_map(|statement| &statement.marked).chain(of_errata) {
            let pieces = 2 * typeset(text).to_string().matches("<math").count();
            assert_eq!(pieces, text.matches('$').count(), "{text}");
            let words = String::from_iter(text.split('$').step_by(2));
            assert!(words.chars().all(|c| c.is_ascii() && !"=^_<>".contains(c)), "{text}");
        }
        assert_eq!(typeset("<b>").to_string(), "&lt;b&gt;");
    }

    #[test]
    fn the_page_has_every_statement_in_order_and_refers_to_nothing_outside() {
        let page = small_report().to_html();
        let place = |statement: &Statement| {
            page.find(&format!("<article id=\"{}\"", statement.id)).unwrap()
        };
        assert!(statements().iter().map(place).is_sorted());
        let of_weight = |weight| page.matches(&format!("class=\"erratum {weight}\"")).count();
        assert_eq!(["error", "loose", "misprint"].map(of_weight), [4, 4, 4]);
        assert!(
            page.contains("4 errors, 4 loose wordings and 4 misprints") && !page.contains("<q>")
        );
        assert_eq!(page.matches("<h2").count(), 7);
        assert!(page.contains("Coq did not run") && !page.contains("id=\"failures\""));
        assert!(!page.contains("<script") && !page.contains("src=") && !page.contains("url("));
    }

    #[test]
    fn failures_come_first_and_their_text_stays_text() {
        let page = failing().to_html();
        let replay = page.find("pqtri verify --ratio 1:3 --only heron-identity --seed 7").unwrap();
        assert!(replay < page.find("<article").unwrap() && replay < page.find("<nav").unwrap());
        assert!(page.contains("&lt;img src=x") && !page.contains("<img"));
        assert!(!page.contains("badge proved"));
    }
}

//! The report as one page of HTML, with no script and nothing to fetch.

#[cfg(all(test, unix))]
mod browser;
mod canvas;
mod figures;

use std::collections::BTreeMap;

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};
use minijinja::value::Serde;
use minijinja::{Environment, context};
use serde::Serialize;

use crate::{CheckReport, Erratum, Report, Statement, StatementReport};
use figures::Figure;

/// A statement with all that stands beside it.
#[derive(Serialize)]
struct Article<'a> {
    #[serde(flatten)]
    report: &'a StatementReport,
    /// On the first statement of a section.
    heading: Option<&'static str>,
    mathml: Option<String>,
    coq: Vec<&'static str>,
    rows: Vec<&'a CheckReport>,
    /// Its checks that this run left out.
    not_run: Vec<&'a str>,
    errata: Vec<&'a Erratum>,
    figures: Vec<Figure>,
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
            style => include_str!("style.css"),
            version => env!("CARGO_PKG_VERSION"),
        };
        let mut environment = Environment::new();
        environment.add_filter("subscripts", subscripts);
        // The name makes the template escape every value that it does not mark as safe.
        let page = environment.render_named_str("page.html", include_str!("page.html"), context);
        page.expect("the template is compiled in, and tests fill it")
    }

    fn entry<'a>(&'a self, report: &'a StatementReport) -> Article<'a> {
        let statement = report.statement;
        let row = |id: &str| self.checks.iter().find(|row| row.id == id);
        let checks = || statement.checks.iter().map(String::as_str);
        Article {
            report,
            heading: Some(section(statement)),
            mathml: statement.formula.as_deref().and_then(mathml),
            coq: statement
                .theorems
                .iter()
                .filter_map(|name| pqtri_prove::statement(name))
                .collect(),
            rows: checks().filter_map(row).collect(),
            not_run: checks().filter(|id| row(id).is_none()).collect(),
            errata: self
                .errata
                .iter()
                .filter(|erratum| erratum.statement == statement.id)
                .collect(),
            figures: figures::beside(&statement.id),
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

/// Lowers each `_{…}` in text that is already escaped.
fn subscripts(escaped: &str) -> minijinja::Value {
    let mut pieces = escaped.split("_{");
    let mut html = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        html += &format!("<sub>{}", piece.replacen('}', "</sub>", 1));
    }
    minijinja::Value::from_safe_string(html)
}

fn mathml(tex: &str) -> Option<String> {
    let converter = LatexToMathML::new(MathCoreConfig::default()).ok()?;
    converter.convert_with_local_state(tex, MathDisplay::Block).ok().map(|result| result.mathml)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::subject::Subject;
    use crate::{Plan, Proofs, statements};

    /// It would run a script and fetch a picture, if it were not escaped.
    pub(super) const HOSTILE: &str = "<img src=x onerror=\"document.title='run'\"></pre>";

    pub(super) fn passing() -> Report {
        Plan::new(1).sweep(6).unwrap().run_quietly().unwrap()
    }

    /// Theorem 5 has its exponents exchanged, and Coq complains in markup.
    pub(super) fn failing() -> Report {
        let mut subject = Subject::real();
        subject.heron.exponents = |ratio| {
            let right = pqtri_recursion::Exponents::of(ratio);
            pqtri_recursion::Exponents { plus: right.minus, minus: right.plus }
        };
        let mut report = Plan::new(1).sweep(6).unwrap().run_on(&subject).unwrap();
        report.record_proofs(Proofs::Failed, HOSTILE.into());
        report
    }

    #[test]
    fn every_formula_becomes_mathml() {
        for tex in statements().iter().filter_map(|statement| statement.formula.as_deref()) {
            assert!(mathml(tex).is_some_and(|math| math.starts_with("<math")), "{tex}");
        }
    }

    #[test]
    fn the_page_has_every_statement_in_order_and_refers_to_nothing_outside() {
        let page = passing().to_html();
        let place = |statement: &Statement| {
            page.find(&format!("<article id=\"{}\"", statement.id)).unwrap()
        };
        assert!(statements().iter().map(place).is_sorted());
        assert_eq!(page.matches("class=\"erratum\"").count(), crate::errata::COUNT);
        assert_eq!(page.matches("<h2").count(), 7);
        assert!(page.contains("Coq did not run") && !page.contains("id=\"failures\""));
        assert!(!page.contains("<script") && !page.contains("src=") && !page.contains("url("));
    }

    #[test]
    fn failures_come_first_and_their_text_stays_text() {
        let page = failing().to_html();
        let replay = page.find("pqtri verify --ratio 1:3 --only heron-identity --seed 1").unwrap();
        assert!(replay < page.find("<article").unwrap() && replay < page.find("<nav").unwrap());
        assert!(page.contains("&lt;img src=x") && !page.contains("<img"));
        assert!(!page.contains("badge proved"));
    }
}

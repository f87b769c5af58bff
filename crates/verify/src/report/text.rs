//! The report of `pqtri verify` for a terminal.

use std::fmt;

use comfy_table::{CellAlignment, Table, presets};
use itertools::Itertools;
use pqtri_core::Labelling;

use crate::errata::tally;
use crate::{CheckReport, Erratum, Proofs, Reason, Report, Standing, StatementReport};

impl Report {
    /// Has it print a row for each check and the errata, in place of the statements.
    /// A run that is only a part of the whole does so anyway.
    pub fn with_rows(self) -> Self {
        Self { shows_rows: true, ..self }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (table, slips) = match self.shows_rows {
            true => (rows(self), errata(self)),
            false => (statements(self), corrections(self)),
        };
        let blocks = [vec![table], slips, failures(self), summary(self)];
        let paragraphs =
            blocks.iter().filter(|lines| !lines.is_empty()).map(|lines| lines.join("\n"));
        write!(f, "{}", paragraphs.format("\n\n"))
    }
}

fn statements(report: &Report) -> String {
    let mut table = Table::new();
    table.set_header(["place", "statement", "support", "checks"]);
    for StatementReport { statement, result, support, .. } in &report.statements {
        let mark = if statement.corrected { " *" } else { "" };
        let result = match result {
            Standing::Pass => "pass",
            Standing::Partial => "some not run",
            Standing::Fail => "FAIL",
            _ if statement.checks.is_empty() => "",
            _ => "not run",
        };
        table.add_row([
            &statement.place,
            &format!("{}{mark}", statement.title),
            &support.to_string(),
            result,
        ]);
    }
    aligned(table, &[])
}

fn corrections(report: &Report) -> Vec<String> {
    let marked = report.statements.iter().filter(|row| row.statement.corrected).count();
    vec![
        format!("* These {marked} are false as printed, and are supported as corrected."),
        format!("The paper has {}. --rows shows these errata, and the checks.", tally()),
    ]
}

fn rows(report: &Report) -> String {
    let mut table = Table::new();
    table.set_header(["check", "statement", "method", "cases", "result", "time"]);
    for row @ CheckReport { id, statement, method, cases, seconds, .. } in &report.checks {
        let result = match (row.passed(), cases) {
            (true, _) => "pass",
            (false, 0) => "NO CASE",
            (false, _) => "FAIL",
        };
        table.add_row([
            *id,
            *statement,
            &method.to_string(),
            &cases.to_string(),
            result,
            &format!("{seconds:.2} s"),
        ]);
    }
    aligned(table, &[3, 5])
}

/// A table with no rules, in which these columns hold numbers.
fn aligned(mut table: Table, numeric: &[usize]) -> String {
    table.load_style(presets::NOTHING);
    for (index, column) in table.column_iter_mut().enumerate() {
        column.set_padding((0, 2));
        if numeric.contains(&index) {
            column.set_cell_alignment(CellAlignment::Right);
        }
    }
    table.trim_fmt()
}

fn errata(report: &Report) -> Vec<String> {
    let entry = |Erratum { place, weight, printed, holds, evidence, .. }: &Erratum| {
        format!(
            "erratum, {place}: {weight}\n  in the paper: {printed}\n  what holds: {holds}\n  witness: {evidence}"
        )
    };
    let mut lines = Vec::from_iter(report.errata.iter().map(entry));
    lines.extend((!lines.is_empty()).then(|| format!("errata: {}", tally())));
    lines
}

fn failures(report: &Report) -> Vec<String> {
    let mut lines = Vec::new();
    for CheckReport { id, cases, failed, failures, .. } in &report.checks {
        lines.extend(failures.iter().map(|failure| format!("FAIL {id}: {failure}")));
        if *failed > failures.len() {
            lines.push(format!("FAIL {id}: and {} more", failed - failures.len()));
        }
        if *cases == 0 {
            lines.push(format!("NO CASE {id}: no ratio of this run can test it"));
        }
    }
    lines
}

fn summary(report: &Report) -> Vec<String> {
    let mut lines = Vec::new();
    if report.named.iter().any(|relation| relation.labelling != Labelling::STANDARD) {
        lines.push(format!("printed and answered as: {}", report.named.iter().format(", ")));
    }
    lines.extend(left_out(report, Reason::TooCostly, "left out as too costly"));
    lines.extend(left_out(report, Reason::NotApplicable, "no case in this run"));
    for row in &report.checks {
        if let Some(bits) = row.error_bound_bits {
            lines.push(format!(
                "{}: a wrong polynomial passes with probability below 2^-{bits}",
                row.id
            ));
        }
    }
    let coq = report.coq.as_deref().unwrap_or_default();
    lines.extend(report.coq_files.map(|files| format!("Coq's cache: {files}")));
    lines.push(match report.proofs {
        Proofs::Checked => format!("proofs: checked by Coq {coq}, on the four axioms of the reals"),
        Proofs::Failed => format!("FAIL proofs: {coq}"),
        _ => "proofs: not re-checked in this run; with Coq installed, --proofs does that".into(),
    });
    lines.push(format!(
        "{}: {} of {} checks passed, {}with seed {}",
        if report.ok { "ok" } else { "FAILED" },
        report.checks.iter().filter(|row| row.passed()).count(),
        report.checks.len(),
        if report.ratios > 0 { format!("on {}, ", ratios(report.ratios)) } else { String::new() },
        report.seed
    ));
    lines
}

fn left_out(report: &Report, reason: Reason, heading: &str) -> Option<String> {
    let mut names = Vec::new();
    for left in report.left_out.iter().filter(|left| left.reason == reason) {
        names.push(match left.ratios {
            count if count == 0 || count == report.ratios => left.id.into(),
            count => format!("{} (on {})", left.id, ratios(count)),
        });
    }
    (!names.is_empty()).then(|| format!("{heading}: {}", names.join(", ")))
}

fn ratios(count: usize) -> String {
    format!("{count} ratio{}", if count == 1 { "" } else { "s" })
}

//! The report of `pqtri verify` for a terminal.

use comfy_table::{CellAlignment, Table, presets};
use pqtri_core::Labelling;
use pqtri_verify::{CheckReport, Erratum, Proofs, Reason, Report, Standing, StatementReport};

/// What the table has a line for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Layout {
    Statements,
    /// Checks. The errata follow in full.
    Rows,
}

pub(super) fn text(report: &Report, layout: Layout) -> String {
    let blocks = match layout {
        Layout::Statements => {
            [vec![statements(report)], corrections(report), failures(report), summary(report)]
        }
        Layout::Rows => [
            vec![rows(report)],
            report.errata.iter().map(erratum).collect(),
            failures(report),
            summary(report),
        ],
    };
    let paragraphs: Vec<String> =
        blocks.iter().filter(|lines| !lines.is_empty()).map(|lines| lines.join("\n")).collect();
    paragraphs.join("\n\n")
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
    vec![format!(
        "* These {marked} are false as printed, and are supported as corrected. --rows shows the errata and the checks."
    )]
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

fn erratum(Erratum { place, printed, holds, evidence, .. }: &Erratum) -> String {
    format!("erratum, {place}: printed \"{printed}\"; {holds}\n  {evidence}")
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
        let named: Vec<String> = report.named.iter().map(ToString::to_string).collect();
        lines.push(format!("printed and answered as: {}", named.join(", ")));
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
    lines.push(match report.proofs {
        Proofs::Checked => format!("proofs: checked by Coq {coq}, on the four axioms of the reals"),
        Proofs::Failed => format!("FAIL proofs: {coq}"),
        _ => "proofs: not re-checked in this run; with Coq installed, --proofs does that".into(),
    });
    lines.push(format!(
        "{}: {} of {} checks passed, on {}, with seed {}",
        if report.ok { "ok" } else { "FAILED" },
        report.checks.iter().filter(|row| row.passed()).count(),
        report.checks.len(),
        ratios(report.ratios),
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

//! The report of `pqtri verify` for a terminal.

use std::fmt;

use comfy_table::{CellAlignment, Table, presets};
use itertools::Itertools;
use pqtri_core::Labelling;

use crate::errata::tally;
use crate::statement::BRIDGE;
use crate::{
    CheckReport, Erratum, Proofs, Provenance, Report, Shown, Standing, Statement, StatementReport,
};

impl Report {
    /// Has it print a row for each check and the errata, in place of the statements.
    /// A run that is only a part of the whole does so anyway.
    pub fn with_rows(self) -> Self {
        Self { shows_rows: true, ..self }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (table, slips) = match (self.shows_rows, self.asked.is_empty()) {
            (true, _) => (vec![rows(self)], errata(self)),
            (false, true) => (vec![statements(self)], corrections(self)),
            (false, false) => Default::default(),
        };
        let blocks = [table, slips, asked(self), shown(self), failures(self), summary(self)];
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
        let result = if statement.checks.is_empty() { "" } else { in_words(*result) };
        table.add_row([
            &statement.place,
            &format!("{}{mark}", statement.title),
            &support.to_string(),
            result,
        ]);
    }
    aligned(table, &[])
}

fn in_words(result: Standing) -> &'static str {
    match result {
        Standing::Pass => "pass",
        Standing::Partial => "some not run",
        Standing::Fail => "FAIL",
        Standing::NotRun => "not run",
    }
}

/// Each statement that was asked for by its id, with the cases of its checks.
fn asked(report: &Report) -> Vec<String> {
    let mut lines = Vec::new();
    for StatementReport { statement, result, support } in &report.statements {
        let Statement { id, place, title, wording, corrected, checks, .. } = statement;
        if !report.asked.contains(&id.as_str()) {
            continue;
        }
        let mark = if *corrected { ", as corrected" } else { "" };
        lines.push(format!("{id} ({place}): {title}"));
        lines.push(wrapped("  ", wording.split(' ')));
        lines.push(format!("  support: {support}{mark}; checks: {}", in_words(*result)));
        for row in
            report.checks.iter().filter(|row| row.cases > 0 && checks.iter().any(|id| id == row.id))
        {
            let result = if row.passed() { "pass" } else { "FAIL" };
            lines.push(format!("  {result}  {}: {}, on {}", row.id, row.method, row.range));
        }
    }
    lines
}

fn shown(report: &Report) -> Vec<String> {
    let Some(shown) = &report.shown else { return Vec::new() };
    if shown.is_empty() {
        return vec![
            "nothing to show: neither engines nor heron-identity ran on a named ratio".into(),
        ];
    }
    let mut lines = Vec::new();
    for things in shown.chunk_by(|x, y| (x.check, x.ratio) == (y.check, y.ratio)) {
        let width = things.iter().map(|thing| thing.name.len()).max().unwrap_or(0);
        lines.push(format!("{} compared, on {}:", things[0].check, things[0].ratio));
        lines.extend(
            things.iter().map(|Shown { name, value, .. }| format!("  {name:width$}  {value}")),
        );
    }
    lines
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
    for CheckReport { id, failed, failures, needs, .. } in &report.checks {
        lines.extend(failures.iter().map(|failure| format!("FAIL {id}: {failure}")));
        if *failed > failures.len() {
            lines.push(format!("FAIL {id}: and {} more", failed - failures.len()));
        }
        lines.extend(
            needs.map(|needs| format!("NO CASE {id}: it needs {needs}, so it has tested nothing")),
        );
    }
    lines
}

fn summary(report: &Report) -> Vec<String> {
    let mut lines = vec![format!("engines: {}", report.agreement())];
    if !report.unused.is_empty() {
        lines.push(format!(
            "not tested, since no check of this run takes it: {}",
            report.unused.iter().format(", ")
        ));
    }
    if report.named.iter().any(|relation| relation.labelling != Labelling::STANDARD) {
        lines.push(format!("printed and answered as: {}", report.named.iter().format(", ")));
    }
    lines.extend(left_out(report, None, "left out as too costly"));
    for needs in report.left_out.iter().filter_map(|left| left.needs).sorted().dedup() {
        lines.extend(left_out(
            report,
            Some(needs),
            &format!("no case in this run, for want of {needs}"),
        ));
    }
    for row in &report.checks {
        if let Some(bits) = row.error_bound_bits {
            lines.push(format!(
                "{}: a wrong polynomial passes with probability below 2^-{bits}",
                row.id
            ));
        }
    }
    if let Some(row) = report.checks.iter().find(|row| row.id == BRIDGE && row.passed()) {
        lines.push(format!("bridge: Coq's kernel accepts {}", row.range));
    }
    let coq = report.coq.as_deref().unwrap_or_default();
    lines.extend(report.coq_files.map(|files| format!("Coq's cache: {files}")));
    lines.push(match report.proofs {
        Proofs::Checked => format!("proofs: checked by Coq {coq}, on the four axioms of the reals"),
        Proofs::Failed => format!("FAIL proofs: {coq}"),
        _ => "proofs: not re-checked in this run; with Coq installed, --proofs does that".into(),
    });
    let Provenance { version, commit, date, .. } = &report.run;
    lines.push(format!("run: pqtri {version}, commit {}, {date}", commit.unwrap_or("unknown")));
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

/// The checks that need this to have a case, or else those that are too costly.
fn left_out(report: &Report, needs: Option<&str>, heading: &str) -> Option<String> {
    let mut names = Vec::new();
    for left in report.left_out.iter().filter(|left| left.needs == needs) {
        names.push(match left.ratios {
            count if count == 0 || count == report.ratios => left.id.into(),
            count => format!("{} (on {})", left.id, ratios(count)),
        });
    }
    let last = names.pop()?;
    let items = names.into_iter().map(|name| name + ",").chain([last]);
    Some(wrapped(&format!("{heading}: "), items))
}

/// Items with spaces between them, on lines that fit a wide terminal.
fn wrapped(start: &str, items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    const WIDTH: usize = 118;
    let mut text = start.to_owned();
    for (place, item) in items.into_iter().enumerate() {
        let line = text.rsplit('\n').next().unwrap_or_default();
        if place > 0 {
            text += if line.chars().count() + item.as_ref().chars().count() < WIDTH {
                " "
            } else {
                "\n  "
            };
        }
        text += item.as_ref();
    }
    text
}

fn ratios(count: usize) -> String {
    format!("{count} ratio{}", if count == 1 { "" } else { "s" })
}

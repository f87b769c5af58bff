use std::num::NonZeroUsize;

use comfy_table::{CellAlignment, Table, presets};
use pqtri_verify::{CheckReport, Plan, Reason, Report, Shard};

use crate::input::{one_of, relation};
use crate::limit::Limit;
use crate::outcome::{Answer, Failure, Outcome};
use crate::output;

const DEFAULT_MAX_SUM: u32 = 60;
const MOST_SECONDS: f64 = 1800.0;

/// Check the statements of Koshkin's paper, and the engines against each other
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri verify --max-sum 12")]
pub(crate) struct Args {
    /// Sweep every ratio with p + q up to N [default: 60, unless --ratio is given]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    max_sum: Option<u32>,
    /// Check this ratio. It may be given more than once
    #[arg(long, allow_hyphen_values = true)]
    ratio: Vec<String>,
    /// The seed of all random choices [default: a fresh one, which is reported]
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    seed: Option<u64>,
    /// Run part I of N, for I from 1. The parts are disjoint and cost alike
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Take only N random ratios of the sweep
    #[arg(long, value_name = "N", conflicts_with = "ratio")]
    sample: Option<NonZeroUsize>,
    /// Run only these checks of the first column, however large the ratios
    #[arg(long, value_name = "CHECK", value_delimiter = ',', hide_possible_values = true,
          value_parser = one_of(Plan::check_ids().map(|id| (id, id))))]
    only: Vec<&'static str>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Args {
    pub(crate) fn run(self, limit: Limit) -> Outcome {
        let plan = self.plan()?;
        limit.seconds("this run", plan.estimated_seconds(), MOST_SECONDS)?;
        let bar = output::progress(0, "cases");
        let report = plan.run(|_, total| {
            bar.set_length(total);
            bar.inc(1);
        });
        bar.finish_and_clear();
        let report = report.map_err(Failure::refused)?;
        let answer = if report.ok { Answer::Yes } else { Answer::No };
        match self.json {
            true => {
                output::json(answer, serde_json::to_value(&report).map_err(std::io::Error::from)?)
            }
            false => output::text(answer, paragraphs(&report).join("\n\n")),
        }
    }

    fn plan(&self) -> Outcome<Plan> {
        if self.sample.is_some() && self.shard.is_some() && self.seed.is_none() {
            return Err(Failure::refused(
                "the shards of a sample need one --seed, or they would overlap",
            ));
        }
        let mut plan = Plan::new(self.seed.unwrap_or_else(|| fastrand::u64(..)));
        if let Some(max_sum) = self.max_sum.or(self.ratio.is_empty().then_some(DEFAULT_MAX_SUM)) {
            plan = plan.sweep(max_sum).map_err(Failure::refused)?;
        }
        for text in &self.ratio {
            plan = plan.ratio(relation(text)?.ratio);
        }
        plan = self.sample.into_iter().map(NonZeroUsize::get).fold(plan, Plan::sample);
        plan = self.shard.into_iter().fold(plan, Plan::shard);
        self.only.iter().copied().try_fold(plan, Plan::only).map_err(Failure::refused)
    }
}

fn paragraphs(report: &Report) -> Vec<String> {
    let errata = report.errata.iter().map(|erratum| {
        format!(
            "erratum, {}: printed \"{}\"; {}\n  {}",
            erratum.place, erratum.printed, erratum.holds, erratum.evidence
        )
    });
    let failures = report.checks.iter().flat_map(|row| {
        let more = (row.failed > row.failures.len())
            .then(|| format!("and {} more", row.failed - row.failures.len()));
        row.failures
            .iter()
            .cloned()
            .chain(more)
            .map(|failure| format!("FAIL {}: {failure}", row.id))
    });
    let blocks = [vec![table(report)], errata.collect(), failures.collect(), summary(report)];
    blocks.into_iter().filter(|lines| !lines.is_empty()).map(|lines| lines.join("\n")).collect()
}

fn table(report: &Report) -> String {
    let mut table = Table::new();
    table.load_style(presets::NOTHING).set_header([
        "check",
        "statement",
        "method",
        "cases",
        "result",
        "time",
    ]);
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
    for (index, column) in table.column_iter_mut().enumerate() {
        column.set_padding((0, 2));
        column.set_cell_alignment(if [3, 5].contains(&index) {
            CellAlignment::Right
        } else {
            CellAlignment::Left
        });
    }
    table.trim_fmt()
}

fn summary(report: &Report) -> Vec<String> {
    let ratios = |count: usize| format!("{count} ratio{}", if count == 1 { "" } else { "s" });
    let mut lines = Vec::new();
    for (reason, heading) in [
        (Reason::TooCostly, "left out as too costly"),
        (Reason::NotApplicable, "no case in this run"),
    ] {
        let names: Vec<String> = (report.left_out.iter().filter(|left| left.reason == reason))
            .map(|left| match left.ratios {
                count if count == 0 || count == report.ratios => left.id.into(),
                count => format!("{} (on {})", left.id, ratios(count)),
            })
            .collect();
        lines.extend((!names.is_empty()).then(|| format!("{heading}: {}", names.join(", "))));
    }
    for row in &report.checks {
        let bound = |bits| {
            format!("{}: a wrong polynomial passes with probability below 2^-{bits}", row.id)
        };
        lines.extend(row.error_bound_bits.map(bound));
    }
    let passed = report.checks.iter().filter(|row| row.passed()).count();
    lines.push(format!(
        "{}: {passed} of {} checks passed, on {}, with seed {}",
        if report.ok { "ok" } else { "FAILED" },
        report.checks.len(),
        ratios(report.ratios),
        report.seed
    ));
    lines
}

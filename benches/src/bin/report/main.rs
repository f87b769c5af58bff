//! `just report`: the verdict, the snapshots and the speed on one page.
//!
//! The page is written whatever they show. The exit status is 1 if any of the three has failed.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};
use std::time::SystemTime;

use clap::Parser;
use minijinja::value::Serde;
use minijinja::{Environment, context};
use pqtri_benches::compare::{Comparison, Options, work};
use pqtri_benches::{Error, exit_status, machine, make_folder, plot};
use serde::Serialize;

/// Verifies the paper, checks the snapshots, times the engines, and writes all that as one page
#[derive(Parser)]
#[command(bin_name = "just report")]
struct Args {
    #[command(flatten)]
    options: Options,
    /// Flags for `pqtri verify`, as one word. With Coq installed, it gets --proofs too
    #[arg(long, value_name = "FLAGS", allow_hyphen_values = true, default_value = "")]
    verify: String,
    /// The folder for index.html, and for the data beside it
    #[arg(long, value_name = "FOLDER", default_value = "target/report")]
    out: PathBuf,
    /// The program that runs the recipe `snapshots`
    #[arg(long, hide = true, default_value = "just")]
    just: PathBuf,
}

/// How one of the two checks went.
#[derive(Serialize)]
struct Finding {
    ok: bool,
    /// What is always shown.
    summary: String,
    /// What is folded away.
    details: String,
}

fn main() -> ExitCode {
    exit_status(work().unwrap_or_else(|| report(&Args::parse())))
}

fn report(Args { options, verify, out, just }: &Args) -> Result<bool, Error> {
    let flags = shlex::split(verify).ok_or("a quote in the flags of --verify is not closed")?;
    options.check()?;
    make_folder(out)?;
    let date = humantime::format_rfc3339_seconds(SystemTime::now()).to_string();
    let verdict = verdict(&options.program, &flags, &out.join("verify.html"))?;
    let snapshots = snapshots(just)?;
    let comparison = Comparison::run(options)?;
    comparison.write(out)?;

    let ok = verdict.ok && snapshots.ok && comparison.all_agree();
    let rustc = machine::output(Command::new("rustc").arg("--version")).unwrap_or_default();
    let context = context! {
        ok, date,
        verdict => Serde(verdict),
        snapshots => Serde(snapshots),
        all_agree => comparison.all_agree(),
        legend => comparison.legend(),
        main_tables => Serde(comparison.main_tables()),
        further_tables => Serde(comparison.further_tables()),
        our_plot => plot(&comparison.timings(false))?,
        whole_plot => plot(&comparison.timings(true))?,
        commit => machine::commit(),
        hardware => machine::hardware(),
        rustc => String::from_utf8_lossy(&rustc).trim(),
        verify_command => command("verify", flags),
        compare_command => command("compare", options.flags()),
        style => pqtri_verify::internal::STYLE,
    };
    // The name makes the template escape every value that it does not mark as safe.
    let page =
        Environment::new().render_named_str("page.html", include_str!("page.html"), context)?;
    let path = out.join("index.html");
    fs::write(&path, page).map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    println!("{}: wrote {}", if ok { "ok" } else { "FAILED" }, path.display());
    Ok(ok)
}

/// As it would be typed.
fn command(recipe: &str, flags: Vec<String>) -> String {
    let words = ["./run", recipe].into_iter().chain(flags.iter().map(String::as_str));
    shlex::try_join(words).unwrap_or_default()
}

/// `pqtri verify` prints a table, an empty line and a summary. Any failures stand between them.
fn verdict(program: &Path, flags: &[String], page: &Path) -> Result<Finding, Error> {
    eprintln!("Verifying the paper.");
    let has = |coq: &&str| machine::output(Command::new(coq).arg("--version")).is_ok();
    let adds_proofs =
        ["coqc", "rocq"].iter().any(has) && !flags.iter().any(|flag| flag == "--proofs");
    let mut command = Command::new(program);
    command
        .arg("verify")
        .args(adds_proofs.then_some("--proofs"))
        .args(flags)
        .arg("--html")
        .arg(page);
    let ended = command.stderr(Stdio::inherit()).output()?;
    if ended.status.code() == Some(2) {
        return Err("pqtri verify gave no verdict".into());
    }
    let printed = String::from_utf8_lossy(&ended.stdout);
    let (details, summary) = printed.split_once("\n\n").unwrap_or(("", &printed));
    Ok(Finding {
        ok: ended.status.success(),
        summary: summary.trim().into(),
        details: details.into(),
    })
}

fn snapshots(just: &Path) -> Result<Finding, Error> {
    eprintln!("Checking the snapshots.");
    let ended = Command::new(just).arg("snapshots").output()?;
    let ok = ended.status.success();
    let mut summary = Vec::new();
    if ok {
        for folder in ["engines", "published", "relations"] {
            summary.push(format!(
                "{folder}: {} snapshots",
                Path::new("snapshots").join(folder).read_dir()?.count()
            ));
        }
    } else {
        summary.extend(
            [ended.stdout, ended.stderr].map(|text| String::from_utf8_lossy(&text).trim().into()),
        );
    }
    Ok(Finding { ok, summary: summary.join("\n"), details: String::new() })
}

//! Times our engines and other systems on the same ratios, one thread each.
//!
//! Every such measurement is a process of its own, which prints three things:
//!
//! ```text
//! version TEXT              when it is ready to start
//! milliseconds TOTAL RUNS   after computing for half a second, or once
//! COEFFICIENT J K           for each term with b^J c^K, in the chart a = 1
//! ```
//!
//! The terms must be ours, up to one sign. So this is an outside cross-check too.

mod commands;
mod machine;
mod measure;
mod report;
mod system;

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;
use pqtri_benches::{Error, Family};

use measure::{Outcome, measure};
use report::{Entry, Report};
use system::System;

/// Times the pqtri engines and commands against FLINT, PARI/GP, Singular, SymPy and NumPy
#[derive(Parser)]
struct Args {
    /// Seconds that one computation may take. After a time-out, a system skips the rest of that family
    #[arg(long, default_value_t = 20, value_parser = clap::value_parser!(u32).range(2..))]
    timeout: u32,
    /// Leave out the ratios with a larger p + q
    #[arg(long, default_value_t = 1000)]
    max_sum: u32,
    /// The folder for compare.md, compare.json and compare.svg
    #[arg(long, default_value = "target/compare")]
    out: PathBuf,
    /// The program whose commands are timed as whole processes
    #[arg(long, default_value = "target/release/pqtri")]
    program: PathBuf,
    /// Be the process that measures one of our engines
    #[arg(long, hide = true, num_args = 2)]
    worker: Vec<String>,
}

fn main() -> ExitCode {
    let args = Args::parse();
    let result = match &args.worker[..] {
        [engine, ratio] => system::work(engine, ratio).map(|()| true),
        _ => compare(&args),
    };
    match result {
        Ok(all_agree) => ExitCode::from(u8::from(!all_agree)),
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

fn compare(args: &Args) -> Result<bool, Error> {
    std::fs::create_dir_all(&args.out)?;
    let (commands, commands_agree) = commands::race(&args.program)?;
    let mut report = Report::new(args.timeout, commands);
    for family in Family::ALL {
        let mut running = System::ALL.to_vec();
        for ratio in family.ratios().into_iter().filter(|ratio| ratio.sum() <= args.max_sum) {
            for system in std::mem::take(&mut running) {
                let (version, outcome) =
                    measure(system, ratio, Duration::from_secs(args.timeout.into()))?;
                eprintln!("{ratio} {}: {outcome}", system.name());
                running.extend(matches!(outcome, Outcome::Agrees { .. }).then_some(system));
                report.entries.push(Entry { system, family, ratio, version, outcome });
            }
        }
    }
    println!("{}", report.write(&args.out)?);
    eprintln!("wrote compare.md, compare.json and compare.svg in {}", args.out.display());
    Ok(commands_agree
        && !report
            .entries
            .iter()
            .any(|entry| matches!(entry.outcome, Outcome::Differs { .. } | Outcome::Failed { .. })))
}

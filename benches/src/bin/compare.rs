//! `just compare`. The exit status is 1 if a system gives another polynomial than ours, or fails.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use pqtri_benches::compare::{Comparison, Options, work};
use pqtri_benches::{Error, exit_status, make_folder};

/// Times the pqtri engines and commands against FLINT, PARI/GP, Singular, SymPy, NumPy and your own programs
#[derive(Parser)]
#[command(bin_name = "just compare")]
struct Args {
    #[command(flatten)]
    options: Options,
    /// The folder for compare.md, and for the same as JSON, CSV, LaTeX and SVG
    #[arg(long, value_name = "FOLDER", default_value = "target/compare")]
    out: PathBuf,
}

fn main() -> ExitCode {
    exit_status(work().unwrap_or_else(|| compare(&Args::parse())))
}

fn compare(Args { options, out }: &Args) -> Result<bool, Error> {
    options.check()?;
    make_folder(out)?;
    let comparison = Comparison::run(options)?;
    comparison.write(out)?;
    println!("{}", comparison.markdown());
    eprintln!("wrote {} in {}", Comparison::FILES.join(", "), out.display());
    Ok(comparison.all_agree())
}

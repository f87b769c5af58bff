//! The `pqtri` program: arguments, output and progress. The mathematics is in the libraries.

mod commands;
mod input;
mod limit;
mod outcome;
mod output;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use commands::{check, curve, equation, plot, prove, solve, triangle, triples, verify};
use limit::Limit;
use outcome::{Answer, Outcome};

/// Pythagorean theorems for triangles with two angles in the ratio p:q
#[derive(Parser)]
#[command(
    name = "pqtri",
    version,
    after_help = "Exit status: 0 done or true; 1 a check failed or the answer is no; 2 bad input or past a limit.\n\n\
                  Example:\n  pqtri equation A=2B"
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    limit: Limit,
}

#[derive(Subcommand)]
enum Command {
    Verify(verify::Args),
    Equation(equation::Args),
    Curve(curve::Args),
    Triangle(triangle::Args),
    Plot(plot::Args),
    Check(check::Args),
    Triples(triples::Args),
    Solve(solve::Args),
    Prove(prove::Args),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  pqtri completions bash")]
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
}

fn main() -> ExitCode {
    let Cli { command, limit } = Cli::parse();
    outcome::exit_code(match command {
        Command::Verify(args) => args.run(limit),
        Command::Equation(args) => args.run(limit),
        Command::Curve(args) => args.run(limit),
        Command::Triangle(args) => args.run(limit),
        Command::Plot(args) => args.run(limit),
        Command::Check(args) => args.run(limit),
        Command::Triples(args) => args.run(limit),
        Command::Solve(args) => args.run(limit),
        Command::Prove(args) => args.run(limit),
        Command::Completions { shell } => completions(shell),
    })
}

fn completions(shell: clap_complete::Shell) -> Outcome {
    // The generator panics if its writer fails, so it gets one that cannot.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "pqtri", &mut script);
    output::text(Answer::Yes, String::from_utf8_lossy(&script).trim_end())
}

//! The `pqtri` program. A command reads its arguments, calls one function of the library, and prints.

mod commands;
mod file;
mod hyphens;
mod input;
mod outcome;
mod output;
mod progress;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use pqtri::Settings;

use commands::{angles, check, curve, equation, plot, prove, solve, triangle, triples, verify};
use outcome::{Answer, Outcome};

/// Pythagorean theorems for triangles with two angles in the ratio p:q, or with any linear relation of the angles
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
    /// Lift the limits on size and on estimated time
    #[arg(long, global = true)]
    no_limit: bool,
}

#[derive(Subcommand)]
enum Command {
    Verify(verify::Args),
    Equation(equation::Args),
    Curve(curve::Args),
    Triangle(triangle::Args),
    Plot(plot::Args),
    Check(check::Args),
    Angles(angles::Args),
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
    let Cli { command, no_limit } =
        Cli::parse_from(hyphens::protected(std::env::args_os(), &Cli::command()));
    let settings = if no_limit { Settings::default().unlimited() } else { Settings::default() };
    let outcome = progress::shown_while(settings.clone(), || match command {
        Command::Verify(args) => args.run(settings),
        Command::Equation(args) => args.run(settings),
        Command::Curve(args) => args.run(settings),
        Command::Triangle(args) => args.run(settings),
        Command::Plot(args) => args.run(settings),
        Command::Check(args) => args.run(settings),
        Command::Angles(args) => args.run(settings),
        Command::Triples(args) => args.run(settings),
        Command::Solve(args) => args.run(settings),
        Command::Prove(args) => args.run(settings),
        Command::Completions { shell } => completions(shell),
    });
    match outcome {
        Ok(Answer::Yes) => ExitCode::SUCCESS,
        Ok(Answer::No) => ExitCode::from(1),
        Err(error) => {
            output::note(format_args!("error: {}", outcome::reason(&error, no_limit)));
            ExitCode::from(outcome::status(&error))
        }
    }
}

fn completions(shell: clap_complete::Shell) -> Outcome {
    // The generator panics if its writer fails, so it gets one that cannot.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "pqtri", &mut script);
    output::text(Answer::Yes, String::from_utf8_lossy(&script).trim_end())
}

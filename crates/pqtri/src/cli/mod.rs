//! The `pqtri` program. A command turns its arguments into a question for the library, and prints the reply.

mod commands;
mod cross_check;
pub(crate) mod file;
mod hyphens;
mod input;
mod outcome;
mod output;
mod progress;
mod verify;

use std::ffi::OsString;
use std::io::{self, Write};

use crate::Settings;
use clap::{CommandFactory, FromArgMatches, Parser};

use commands::Command;
use outcome::{Outcome, Refusal};

/// Pythagorean theorems for triangles whose angles are related. The angles A, B, C face the sides a, b, c, and 2:3 means A:B = 2:3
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

/// How the program was started.
pub(crate) struct Invocation {
    /// Without the first, which names it.
    arguments: Vec<OsString>,
    /// The words that would start it again.
    itself: Option<Vec<OsString>>,
    no_limit: bool,
}

/// Runs a command line, whose first word names the program, and gives the exit status.
/// `itself` has the words that would start this program again.
pub fn run_program(words: impl Iterator<Item = OsString>, itself: Option<Vec<OsString>>) -> u8 {
    let words = Vec::from_iter(words);
    let arguments = words.iter().skip(1).cloned().collect();
    // Building the grammar is a good part of a short run, so it is done once.
    let grammar = Cli::command();
    let words = hyphens::protected(words.into_iter(), &grammar);
    let parsed =
        grammar.try_get_matches_from(words).and_then(|found| Cli::from_arg_matches(&found));
    let no_limit = parsed.as_ref().is_ok_and(|cli| cli.no_limit);
    let settings = if no_limit { Settings::default().unlimited() } else { Settings::default() };
    let invocation = Invocation { arguments, itself, no_limit };
    let outcome = match parsed {
        Ok(Cli { command, .. }) => {
            progress::shown_while(settings, command.keeps_a_log(), |settings| {
                command.run(settings, invocation)
            })
        }
        Err(mistake) if mistake.use_stderr() => mistake.exit(),
        Err(help) => show(&help),
    };
    outcome.unwrap_or_else(|refusal| {
        output::note(format_args!("error: {}", refusal.message(no_limit)));
        refusal.status()
    })
}

/// Prints the help or the version. Left to itself, clap ends with status 0 even if it could not.
fn show(help: &clap::Error) -> Outcome {
    let written = help.print().and_then(|()| io::stdout().flush());
    output::quiet_if_closed(written.map_err(|error| Refusal::Output(None, error)))?;
    Ok(0)
}

fn completions(shell: clap_complete::Shell) -> Outcome {
    // The generator panics if its writer fails, so it gets one that cannot.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "pqtri", &mut script);
    output::stream(|out| Ok(writeln!(out, "{}", String::from_utf8_lossy(&script).trim_end())?))?;
    Ok(0)
}

//! That each flag of each command has its effect, in the real program. `fixtures/flags.toml` has the cases.
//!
//! The other checks call the library, and so cannot see a flag that the program fails to hand on.

use std::collections::BTreeMap;
use std::fs;
use std::process::Command;
use std::sync::LazyLock;
use std::time::Duration;

use fastrand::Rng;
use pqtri_core::Watch;
use pqtri_supervise::internal::{Allowance, Cut, Ended, Supervisor};
use serde::Deserialize;

use crate::Outcome;
use crate::subject::Subject;

/// The program is told by this variable that it runs under this check, which it must then not start again.
pub const NESTED: &str = "PQTRI_CHECKS_FLAGS";

/// A program that prints more is stopped, and the last so many bytes that it printed count as its result.
const ALLOWANCE: Allowance = Allowance { time: Duration::from_secs(60), bytes: 1 << 20 };

/// The commands that have flags. Each is one case, and a last case looks for any other.
const COMMANDS: [&str; 11] = [
    "verify",
    "cross-check",
    "equation",
    "curve",
    "triangle",
    "plot",
    "check",
    "angles",
    "triples",
    "solve",
    "prove",
];

pub(crate) const COUNT: usize = COMMANDS.len() + 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    /// What lies in the folder in which the program runs.
    files: BTreeMap<String, String>,
    commands: BTreeMap<String, Vec<Effect>>,
}

/// The arguments, a flag with its value, and words that the reply has with that flag and lacks without it.
#[derive(Deserialize)]
struct Effect(String, String, String);

static FILE: LazyLock<File> = LazyLock::new(|| {
    let file = toml::from_str(include_str!("../../fixtures/flags.toml"));
    file.expect("the cases are compiled in, and a test reads them")
});

pub(crate) fn check(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let supervisor = &Supervisor::new().map_err(|error| error.to_string())?;
    let reply = |line: &str| reply(subject, supervisor, line);
    let Some(command) = COMMANDS.get(index) else {
        return lists_no_other_command(&reply("--help")?);
    };
    let effects = FILE.commands.get(*command).map_or(&[][..], Vec::as_slice);
    for Effect(arguments, flag, words) in effects {
        let [with, without] = [&flag[..], ""].map(|flag| format!("{command} {flag} {arguments}"));
        let found = reply(&with)?;
        ensure!(
            found.contains(words),
            "pqtri {with} should give {words:?}, and gives {found:.300}"
        );
        ensure!(
            !reply(&without)?.contains(words),
            "pqtri {with} gives {words:?} also without {flag}"
        );
    }
    for flag in flags_in(&reply(&format!("{command} --help"))?) {
        let is_tried = |Effect(_, tried, _): &Effect| tried.split(' ').next() == Some(flag);
        ensure!(effects.iter().any(is_tried), "no case tries {command} {flag}");
    }
    Ok(())
}

/// The status, stderr and stdout, and then each new file after its name.
fn reply(subject: &Subject, supervisor: &Supervisor, line: &str) -> Outcome<String> {
    let [program, first @ ..] = subject.program.as_deref().unwrap_or_default() else {
        return Err("there is no program to run".into());
    };
    let words = shlex::split(line).ok_or(format!("a quote is open in {line}"))?;
    let run = || -> std::io::Result<(String, Option<Cut>)> {
        let folder = tempfile::tempdir()?;
        FILE.files.iter().try_for_each(|(name, text)| fs::write(folder.path().join(name), text))?;
        let mut command = Command::new(program);
        command.args(first).args(&words).current_dir(&folder).env(NESTED, "1").env("NO_COLOR", "1");
        // With no Coq to be found, --proofs shows at once that it looks for one.
        command.env("PATH", folder.path());
        let (Ended { status, out, err }, cut) =
            supervisor.run(&mut command, ALLOWANCE, &Watch::default())?;
        let mut reply =
            [format!("status {}\n", status.code().unwrap_or(-1)).into_bytes(), err, out].concat();
        for entry in fs::read_dir(&folder)? {
            let name = entry?.file_name().to_string_lossy().into_owned();
            if !FILE.files.contains_key(&name) {
                reply.extend(
                    format!("file {name}\n").bytes().chain(fs::read(folder.path().join(name))?),
                );
            }
        }
        Ok((String::from_utf8_lossy(&reply).into_owned(), cut))
    };
    let (reply, cut) = run().map_err(|error| format!("pqtri {line} cannot run: {error}"))?;
    ensure!(cut != Some(Cut::Time), "pqtri {line} does not end");
    Ok(reply)
}

/// The flags with which the lines of a help begin, but for the help's own.
fn flags_in(help: &str) -> impl Iterator<Item = &str> {
    let is_flag = |word: &&str| word.starts_with('-') && word.len() > 1 && *word != "--";
    let leading = help.lines().flat_map(move |line| line.split_whitespace().take_while(is_flag));
    leading.map(|word| word.trim_end_matches(',')).filter(|flag| !["-h", "--help"].contains(flag))
}

fn lists_no_other_command(help: &str) -> Outcome {
    let (_, list) = help.split_once("Commands:\n").ok_or("the help lists no commands")?;
    let names = list.lines().map_while(|line| line.split_whitespace().next());
    let with_flags = Vec::from_iter(names.filter(|name| !["completions", "help"].contains(name)));
    ensure!(
        with_flags == COMMANDS,
        "the commands are {with_flags:?}, and the cases are for {COMMANDS:?}"
    );
    Ok(())
}

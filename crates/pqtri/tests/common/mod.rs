//! Runs the built program.

// Each test file uses its own part of this.
#![allow(dead_code)]

use std::path::PathBuf;
use std::process::Command;

pub(crate) struct Run {
    pub(crate) code: i32,
    pub(crate) out: String,
    pub(crate) err: String,
}

impl Run {
    pub(crate) fn of(command: &mut Command) -> Self {
        let output =
            command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { code: output.status.code().expect("killed by a signal"), out, err }
    }

    pub(crate) fn json(&self) -> serde_json::Value {
        let value: serde_json::Value =
            serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{}", self.err));
        assert_eq!(value["format_version"], 1);
        value
    }
}

pub(crate) fn program() -> Command {
    Command::new(env!("CARGO_BIN_EXE_pqtri"))
}

/// Runs a command line, split as a shell would split it.
pub(crate) fn pqtri(line: &str) -> Run {
    Run::of(program().args(words(line)))
}

pub(crate) fn words(line: &str) -> Vec<String> {
    shlex::split(line).expect("the quotes are balanced")
}

/// The output of a command line that must succeed.
pub(crate) fn printed(line: &str) -> String {
    let run = pqtri(line);
    assert_eq!(run.code, 0, "pqtri {line}: {}", run.err);
    run.out
}

pub(crate) fn workspace() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../..")
}

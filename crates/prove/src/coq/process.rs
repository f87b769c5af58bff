//! One run of `coqc`, and what its end means.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Child, ExitStatus};

use super::{Coq, CoqError};

/// Where Coq looks for other people's libraries, of which one could take the place of the standard library.
const SEARCH_PATHS: [&str; 2] = ["COQPATH", "ROCQPATH"];
const DATA_FOLDERS: [&str; 2] = ["XDG_DATA_HOME", "XDG_DATA_DIRS"];

/// Coq reports these as it reports a wrong proof, but they are faults of the machine or of the installation.
const NOT_ABOUT_THE_PROOF: [&str; 11] = [
    "out of memory",
    "stack overflow",
    "system error",
    "no space left",
    "user interrupt",
    "anomaly",
    "cannot find a physical path",
    "unable to locate library",
    "can't find file",
    "findlib",
    "dynlink",
];

/// A running `coqc`, which ends when it is dropped.
pub(super) struct Coqc<'a> {
    coq: &'a Coq,
    child: Child,
    file: PathBuf,
}

impl<'a> Coqc<'a> {
    /// What it prints goes to files, so that it never waits for us to read.
    pub(super) fn start(coq: &'a Coq, folder: &Path, module: &str) -> Result<Self, CoqError> {
        let file = folder.join(module);
        let log = |kind| {
            File::create(file.with_extension(kind))
                .map_err(|error| CoqError::Folder(folder.into(), error))
        };
        let mut command = coq.command();
        command.args(["-q", "-noglob", "-w", "-all", "-Q", ".", "PQTri", &format!("{module}.v")]);
        command.current_dir(folder).stdout(log("out")?).stderr(log("err")?);
        command.envs(DATA_FOLDERS.map(|variable| (variable, folder)));
        for variable in SEARCH_PATHS {
            command.env_remove(variable);
        }
        let child =
            command.spawn().map_err(|error| coq.no_verdict(format!("cannot start: {error}")))?;
        Ok(Self { coq, child, file })
    }

    pub(super) fn has_ended(&mut self) -> bool {
        !matches!(self.child.try_wait(), Ok(None))
    }

    /// What Coq printed, if it accepted the file with this `name`.
    pub(super) fn verdict(mut self, name: &str) -> Result<String, CoqError> {
        let log = |kind| {
            let bytes = fs::read(self.file.with_extension(kind)).unwrap_or_default();
            String::from_utf8_lossy(&bytes).trim().to_owned()
        };
        let status =
            self.child.wait().map_err(|error| self.coq.no_verdict(format!("was lost: {error}")))?;
        if status.success() {
            return Ok(log("out"));
        }
        let complaint = log("err");
        if status.code() == Some(1) && is_about_the_proof(&complaint) {
            let version = self.coq.version();
            return Err(CoqError::Rejected(format!(
                "Coq {version} rejects {name}: {complaint:.2000}"
            )));
        }
        Err(self.coq.no_verdict(format!("on {name} {}", ending(status, &complaint))))
    }
}

impl Drop for Coqc<'_> {
    fn drop(&mut self) {
        // Either call fails only if it has ended already.
        let _ = self.child.kill().and(self.child.wait());
    }
}

fn is_about_the_proof(complaint: &str) -> bool {
    // Coq breaks its lines anywhere.
    let words = Vec::from_iter(complaint.split_whitespace()).join(" ").to_lowercase();
    words.contains("error:") && !NOT_ABOUT_THE_PROOF.iter().any(|cause| words.contains(cause))
}

/// How a `coqc` ended that gave no verdict.
pub(super) fn ending(status: ExitStatus, complaint: &str) -> String {
    let how = if status.code().is_some() { "ended with" } else { "was killed, with" };
    match complaint.trim() {
        "" => format!("{how} {status}"),
        complaint => format!("{how} {status}: {complaint:.2000}"),
    }
}

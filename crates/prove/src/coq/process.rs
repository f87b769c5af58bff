//! One run of `coqc`, and what its end means.

use std::path::Path;
use std::process::ExitStatus;

use pqtri_supervise::internal::{Ended, Process, Supervisor};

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
    process: Process<'a>,
}

impl<'a> Coqc<'a> {
    pub(super) fn start(
        coq: &'a Coq,
        supervisor: &'a Supervisor,
        folder: &Path,
        module: &str,
    ) -> Result<Self, CoqError> {
        let mut command = coq.command();
        command.args(["-q", "-noglob", "-w", "-all", "-Q", ".", "PQTri", &format!("{module}.v")]);
        command.current_dir(folder);
        command.envs(DATA_FOLDERS.map(|variable| (variable, folder)));
        for variable in SEARCH_PATHS {
            command.env_remove(variable);
        }
        let process = supervisor.start(&mut command).map_err(|error| coq.cannot_start(error))?;
        Ok(Self { coq, process })
    }

    pub(super) fn has_ended(&mut self) -> bool {
        self.process.has_ended()
    }

    /// What Coq printed, if it has ended and accepted the file with this `name`.
    pub(super) fn verdict(self, name: &str) -> Result<String, CoqError> {
        let lost = |error| self.coq.no_verdict(format!("was lost: {error}"));
        let Ended { status, out, err } = self.process.end(u64::MAX).map_err(lost)?;
        let [out, complaint] =
            [out, err].map(|bytes| String::from_utf8_lossy(&bytes).trim().to_owned());
        if status.success() {
            return Ok(out);
        }
        if status.code() == Some(1) && is_about_the_proof(&complaint) {
            let version = self.coq.version();
            return Err(CoqError::Rejected(format!(
                "Coq {version} rejects {name}: {complaint:.2000}"
            )));
        }
        Err(self.coq.no_verdict(format!("on {name} {}", ending(status, &complaint))))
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

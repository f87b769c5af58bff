//! Has Coq check the sources.
//!
//! A run works in a new, empty folder. Nothing gets there but our sources, what Coq makes of them,
//! and files from the cache that match their digests. So no stale file is loaded, and two runs
//! never meet.

mod audit;
mod build;
mod cache;
mod process;

use std::path::{Path, PathBuf, absolute};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, io};

use pqtri_core::Watch;
use pqtri_supervise::internal::Supervisor;

use crate::samples::Samples;
use build::Build;
use cache::Cache;

/// The ways to call the compiler. Rocq 9 may be installed without `coqc`.
const COMPILERS: [&[&str]; 2] = [&["coqc"], &["rocq", "compile"]];

/// An older Coq lacks lemmas that the proofs use, which says nothing against them.
const OLDEST: [u32; 2] = [8, 16];

/// Why the proofs were not accepted.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CoqError {
    /// There is no `coqc`.
    #[error("coqc is missing; install Coq 8.16 or later, which Debian packages as coq")]
    Missing,
    /// The temporary folder in which Coq works cannot be used.
    #[error("cannot compile the proofs in {0:?}: {1}")]
    Folder(PathBuf, io::Error),
    /// Coq found a fault, or a theorem rests on a foreign axiom.
    #[error("{0}")]
    Rejected(String),
    /// Coq gave no verdict: it could not start, was killed, or did not answer.
    #[error("the proofs were not checked: {0}")]
    NoVerdict(String),
    /// Coq was stopped.
    #[error("the work was cancelled")]
    Cancelled,
}

/// An installed Coq.
#[derive(Clone, Debug)]
pub struct Coq {
    compiler: &'static [&'static str],
    /// Its version, and that of the OCaml which built it.
    versions: String,
}

/// What came of a run in which Coq accepted the proofs.
#[derive(Clone, Debug)]
pub struct Checked {
    /// How many files were not in the cache.
    pub compiled: usize,
    /// Coq's complaint, if it rejected one of the samples.
    pub wrong_sample: Option<String>,
    /// How long Coq took over the samples.
    pub sample_time: Duration,
}

/// What the progress of a run counts.
pub const COUNTED: &str = "Coq files";

/// Tells how many files are checked, and of how many.
type Counter<'a> = &'a dyn Fn(u64, u64);

impl Coq {
    /// The `coqc` on the path, or else `rocq`.
    ///
    /// # Errors
    /// There is none, it does not tell its version, or it is older than 8.16.
    pub fn find() -> Result<Self, CoqError> {
        for compiler in COMPILERS {
            let mut coq = Self { compiler, versions: String::new() };
            let output = match coq.command().arg("--print-version").output() {
                Ok(output) => output,
                Err(error) if error.kind() == io::ErrorKind::NotFound => continue,
                Err(error) => return Err(coq.cannot_start(error)),
            };
            if !output.status.success() {
                let complaint = String::from_utf8_lossy(&output.stderr);
                return Err(coq.no_verdict(process::ending(output.status, &complaint)));
            }
            coq.versions = String::from_utf8_lossy(&output.stdout).trim().into();
            return match major_and_minor(coq.version()) {
                None => Err(coq.no_verdict("does not tell its version")),
                Some(number) if number < OLDEST => {
                    Err(coq
                        .no_verdict(format!("is {}, and they need 8.16 or later", coq.version())))
                }
                Some(_) => Ok(coq),
            };
        }
        Err(CoqError::Missing)
    }

    /// Its version, such as `8.16.1`.
    pub fn version(&self) -> &str {
        self.versions.split_whitespace().next().unwrap_or_default()
    }

    /// Compiles every file that the cache does not hold, and tells how many those were. Then Coq
    /// loads the result, looks up each of `theorems` and all others of `proofs/Theorems`, and lists
    /// the axioms under them. That last step always runs.
    ///
    /// The cache is a folder of its own under `folder`. If it cannot be written, nothing is kept.
    /// `watch` counts the files, and can stop Coq.
    ///
    /// # Errors
    /// Coq rejects a file or a name, an axiom is not one of the four of the reals, Coq gives no
    /// verdict, or there is no temporary folder.
    pub fn check_watched(
        &self,
        folder: &Path,
        theorems: &[&str],
        watch: &Watch,
    ) -> Result<usize, CoqError> {
        let count = |done, total| watch.advance(done, total, COUNTED);
        Ok(self.check_all(folder, theorems, None, watch, &count)?.compiled)
    }

    /// The same with a counter of its own, and Coq compares the samples with the proved values. It is not offered.
    #[doc(hidden)]
    pub fn check_all(
        &self,
        folder: &Path,
        theorems: &[&str],
        samples: Option<&Samples>,
        watch: &Watch,
        count: Counter,
    ) -> Result<Checked, CoqError> {
        let cache = Cache::under(folder, self);
        let (supervisor, scratch) = &Supervisor::with_folder("pqtri-coq-")
            .map_err(|error| CoqError::Folder(env::temp_dir(), error))?;
        let new_build = || Build::new(self, supervisor, scratch.path(), &cache, watch);
        let mut build = new_build()?;
        match build.check(theorems, samples, count) {
            // A kept file may stand on a standard library that has changed since.
            Err(CoqError::Rejected(_)) if build.has_kept_files() => {
                new_build()?.afresh().check(theorems, samples, count)
            }
            outcome => outcome,
        }
    }

    fn command(&self) -> Command {
        let mut command = Command::new(self.compiler[0]);
        command.args(&self.compiler[1..]).stdin(Stdio::null());
        // Coq runs in a folder of its own, where a relative entry would lead elsewhere.
        if let Some(path) = env::var_os("PATH") {
            let entries = env::split_paths(&path)
                .filter_map(|entry| absolute(Path::new(".").join(entry)).ok());
            command.env("PATH", env::join_paths(entries).as_ref().unwrap_or(&path));
        }
        command
    }

    fn cannot_start(&self, error: io::Error) -> CoqError {
        self.no_verdict(format!("cannot start: {error}"))
    }

    fn no_verdict(&self, cause: impl std::fmt::Display) -> CoqError {
        CoqError::NoVerdict(format!("{} {cause}", self.compiler[0]))
    }
}

/// It is `None` for anything that is no version, or that would not do in the name of a folder.
fn major_and_minor(version: &str) -> Option<[u32; 2]> {
    let is_plain = version.chars().all(|c| c.is_ascii_alphanumeric() || ".+-_~".contains(c));
    let (major, rest) = version.split_once('.').filter(|_| is_plain)?;
    let minor = rest.split(|c: char| !c.is_ascii_digit()).next()?;
    Some([major.parse().ok()?, minor.parse().ok()?])
}

#[test]
fn only_a_version_is_taken_for_one() {
    let read = ["8.16.1", "9.2", "9.3+alpha", "", "ok", "8.x", "8.16/../x"].map(major_and_minor);
    assert_eq!(read, [Some([8, 16]), Some([9, 2]), Some([9, 3]), None, None, None, None]);
}

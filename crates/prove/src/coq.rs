//! Has Coq check the sources, in a folder that keeps what is compiled.

use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use std::{io, thread};

use pqtri_core::Watch;
use pqtri_core::internal::wanted_threads;

use crate::sources::{SOURCES, Source, in_order};

/// What the standard library's real numbers and their trigonometry rest on.
const AXIOMS: [&str; 4] = [
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "Classical_Prop.classic",
    "FunctionalExtensionality.functional_extensionality_dep",
];

/// How long we sleep between two looks at Coq.
const PAUSE: Duration = Duration::from_millis(10);

/// Why the proofs were not accepted.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CoqError {
    /// `coqc` does not run.
    #[error("coqc is missing; install Coq 8.16, which Debian 12 packages as coq")]
    Missing,
    /// The folder for compiled files cannot be used.
    #[error("cannot keep the compiled proofs in {0:?}: {1}")]
    Folder(PathBuf, io::Error),
    /// Coq found a fault, or a theorem rests on a foreign axiom.
    #[error("{0}")]
    Rejected(String),
    /// Coq was stopped.
    #[error("the work was cancelled")]
    Cancelled,
}

/// An installed Coq.
#[derive(Clone, Debug)]
pub struct Coq {
    version: String,
}

/// Tells how many files are checked, and of how many.
type Counter<'a> = &'a dyn Fn(u64, u64);

impl Coq {
    /// The `coqc` on the path.
    ///
    /// # Errors
    /// There is none.
    pub fn find() -> Result<Self, CoqError> {
        let output =
            Command::new("coqc").arg("--print-version").output().map_err(|_| CoqError::Missing)?;
        let version = String::from_utf8_lossy(&output.stdout).trim().to_owned();
        output.status.success().then_some(Self { version }).ok_or(CoqError::Missing)
    }

    /// Its version, such as `8.16.1`.
    pub fn version(&self) -> &str {
        self.version.split(' ').next().unwrap_or_default()
    }

    /// Compiles every file that `folder` does not hold up to date. Then Coq loads the result,
    /// looks up each of `theorems`, and lists the axioms under them. That last step always runs.
    ///
    /// `watch` counts the files, and can stop Coq.
    ///
    /// # Errors
    /// Coq rejects a file or a name, an axiom is not one of the four of the reals, or the folder fails.
    pub fn check_watched(
        &self,
        folder: &Path,
        theorems: &[&str],
        watch: &Watch,
    ) -> Result<(), CoqError> {
        self.check_with(folder, theorems, watch, &|done, total| {
            watch.advance(done, total, "Coq files")
        })
    }

    pub(crate) fn check_with(
        &self,
        folder: &Path,
        theorems: &[&str],
        watch: &Watch,
        count: Counter,
    ) -> Result<(), CoqError> {
        let build = Build { coq: self, folder, watch };
        fs::create_dir_all(folder).map_err(|error| build.unusable(error))?;
        // A second run waits for this one.
        let lock = File::create(folder.join("lock")).map_err(|error| build.unusable(error))?;
        while let Err(refusal) = lock.try_lock() {
            match refusal {
                TryLockError::WouldBlock => build.pause()?,
                TryLockError::Error(error) => return Err(build.unusable(error)),
            }
        }

        let stale = build.stale();
        let has_old_files = stale.len() < SOURCES.len();
        match build.compile(stale, count).and_then(|()| build.audit(theorems)) {
            // An old file may be damaged, or built on a library that has changed since.
            Err(CoqError::Rejected(_)) if has_old_files => {
                build.compile(in_order(SOURCES), count).and_then(|()| build.audit(theorems))
            }
            outcome => outcome,
        }
    }
}

struct Build<'a> {
    coq: &'a Coq,
    folder: &'a Path,
    watch: &'a Watch,
}

/// A running `coqc`, which ends when it is dropped.
struct Coqc(Child);

impl Coqc {
    fn has_ended(&mut self) -> bool {
        !matches!(self.0.try_wait(), Ok(None))
    }
}

impl Drop for Coqc {
    fn drop(&mut self) {
        // Either call fails only if it has ended already.
        let _ = self.0.kill().and(self.0.wait());
    }
}

impl Build<'_> {
    /// A file that exists only once Coq has accepted the source. It holds the version and that source.
    fn stamp(&self, source: &Source) -> (PathBuf, String) {
        let path = self.folder.join(source.path).with_extension("checked");
        (path, format!("{}\n{}", self.coq.version, source.text))
    }

    /// The files that have changed, and those that need one that has.
    fn stale(&self) -> Vec<&'static Source> {
        let mut stale: Vec<&Source> = Vec::new();
        for source in in_order(SOURCES) {
            let (stamp, contents) = self.stamp(source);
            let is_fresh = fs::read_to_string(&stamp).is_ok_and(|found| found == contents)
                && stamp.with_extension("vo").exists()
                && !source.requirements().any(|required| stale.contains(&required));
            stale.extend((!is_fresh).then_some(source));
        }
        stale
    }

    /// Runs one `coqc` for each thread that is wanted, each on a file whose requirements are done.
    fn compile(&self, mut waiting: Vec<&'static Source>, count: Counter) -> Result<(), CoqError> {
        for source in &waiting {
            let (stamp, _) = self.stamp(source);
            self.write(&stamp, "")?;
            self.write(&stamp.with_extension("v"), source.text)?;
        }
        let most = wanted_threads();
        let mut running: Vec<(&Source, Coqc)> = Vec::new();
        while !(waiting.is_empty() && running.is_empty()) {
            count((SOURCES.len() - waiting.len() - running.len()) as u64, SOURCES.len() as u64);
            let is_pending = |source| {
                waiting.contains(&source) || running.iter().any(|(other, _)| *other == source)
            };
            let ready = waiting.iter().position(|source| !source.requirements().any(is_pending));
            if let Some(place) = ready.filter(|_| running.len() < most) {
                let source = waiting.remove(place);
                running.push((source, self.start(source.path)?));
            } else if let Some(place) = running.iter_mut().position(|(_, coqc)| coqc.has_ended()) {
                let (source, coqc) = running.swap_remove(place);
                self.finish(source.path, coqc)?;
                let (stamp, contents) = self.stamp(source);
                self.write(&stamp, &contents)?;
            } else {
                self.pause()?;
            }
        }
        Ok(())
    }

    /// One term that mentions every theorem has the axioms of all of them.
    fn audit(&self, theorems: &[&str]) -> Result<(), CoqError> {
        let mentions: String =
            theorems.iter().map(|name| format!("  let _ := {name} in\n")).collect();
        let audit = format!(
            "From PQTri Require Import Main.\nDefinition all :=\n{mentions}  I.\nPrint Assumptions all.\n"
        );
        self.write(&self.folder.join("Audit.v"), &audit)?;
        match foreign_axioms(&self.coqc("Audit.v")?)[..] {
            [] => Ok(()),
            ref foreign => {
                Err(CoqError::Rejected(format!("the theorems rest on {}", foreign.join(", "))))
            }
        }
    }

    /// What Coq prints on accepting a file.
    fn coqc(&self, path: &str) -> Result<String, CoqError> {
        self.finish(path, self.start(path)?)
    }

    /// What it prints goes to files, so that it never waits for us to read.
    fn start(&self, path: &str) -> Result<Coqc, CoqError> {
        let log = |kind| File::create(self.log(path, kind)).map_err(|error| self.unusable(error));
        let mut command = Command::new("coqc");
        command.args(["-q", "-Q", ".", "PQTri", path]).current_dir(self.folder);
        command.stdin(Stdio::null()).stdout(log("out")?).stderr(log("err")?);
        command.spawn().map(Coqc).map_err(|_| CoqError::Missing)
    }

    fn finish(&self, path: &str, mut coqc: Coqc) -> Result<String, CoqError> {
        while !coqc.has_ended() {
            self.pause()?;
        }
        let is_accepted = coqc.0.wait().is_ok_and(|status| status.success());
        let log = fs::read(self.log(path, if is_accepted { "out" } else { "err" }));
        let printed =
            String::from_utf8_lossy(&log.map_err(|error| self.unusable(error))?).into_owned();
        if is_accepted {
            return Ok(printed);
        }
        Err(CoqError::Rejected(format!(
            "Coq {} rejects {path}, which is written for 8.16: {:.2000}",
            self.coq.version(),
            printed.trim()
        )))
    }

    fn log(&self, path: &str, kind: &str) -> PathBuf {
        self.folder.join(path).with_extension(kind)
    }

    fn pause(&self) -> Result<(), CoqError> {
        thread::sleep(PAUSE);
        self.watch.proceed().map_err(|_| CoqError::Cancelled)
    }

    fn unusable(&self, error: io::Error) -> CoqError {
        CoqError::Folder(self.folder.into(), error)
    }

    fn write(&self, path: &Path, contents: &str) -> Result<(), CoqError> {
        fs::create_dir_all(path.parent().unwrap_or(self.folder))
            .and_then(|()| fs::write(path, contents))
            .map_err(|error| self.unusable(error))
    }
}

/// The names in the output of `Print Assumptions` that are not allowed.
fn foreign_axioms(output: &str) -> Vec<&str> {
    let is_entry = |line: &&str| {
        !line.starts_with(' ') && !["", "Axioms:", "Closed under the global context"].contains(line)
    };
    let names = output.lines().filter(is_entry).filter_map(|line| line.split(' ').next());
    names.filter(|name| !AXIOMS.contains(name)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_makes_just_its_dependents_stale() {
        let (folder, coq) = (tempfile::tempdir().unwrap(), Coq { version: "8.16.1".into() });
        let build = Build { coq: &coq, folder: folder.path(), watch: &Watch::default() };
        assert_eq!(build.stale().len(), SOURCES.len());
        for source in SOURCES {
            let (stamp, contents) = build.stamp(source);
            build
                .write(&stamp, &contents)
                .and_then(|()| build.write(&stamp.with_extension("vo"), ""))
                .unwrap();
        }
        assert!(build.stale().is_empty());
        build.write(&build.stamp(Source::named("Lucas").unwrap()).0, "older").unwrap();
        let stale: Vec<&str> = build.stale().into_iter().map(Source::module).collect();
        assert_eq!(stale, ["Lucas", "Integers", "Ours", "Main"]);
        let newer = Coq { version: "9.0.0".into() };
        assert_eq!(Build { coq: &newer, ..build }.stale().len(), SOURCES.len());
    }

    /// The folder has a Main.v of its own, with one theorem that is only assumed.
    #[test]
    #[ignore = "needs Coq"]
    fn the_audit_sees_a_missing_name_and_an_assumed_theorem() {
        let (folder, coq) = (tempfile::tempdir().unwrap(), Coq::find().unwrap());
        let build = Build { coq: &coq, folder: folder.path(), watch: &Watch::default() };
        let main = "Theorem fine : True. Proof. exact I. Qed.\nTheorem gap : False. Admitted.\n";
        build
            .write(&folder.path().join("Main.v"), main)
            .and_then(|()| build.coqc("Main.v"))
            .unwrap();
        build.audit(&["fine"]).unwrap();
        assert!(build.audit(&["fine", "gap"]).unwrap_err().to_string().ends_with("gap"));
        assert!(build.audit(&["gone"]).unwrap_err().to_string().contains("gone was not found"));
    }
}

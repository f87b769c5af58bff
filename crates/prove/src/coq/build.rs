//! Brings every compiled file into the folder of one run, from the cache or from Coq.

use std::collections::BTreeMap;
use std::path::Path;
use std::time::{Duration, Instant};
use std::{fs, thread};

use pqtri_core::Watch;
use pqtri_core::internal::wanted_threads;
use pqtri_supervise::internal::Supervisor;
use tempfile::TempDir;

use super::cache::{Cache, Digest, digest};
use super::process::Coqc;
use super::{Checked, Coq, CoqError, Counter, audit};
use crate::samples::Samples;
use crate::sources::{SOURCES, Source, in_order};

/// How long we sleep between two looks at Coq.
const PAUSE: Duration = Duration::from_millis(10);

/// All files stand side by side in `folder`. So each has just the name by which others require it,
/// and Coq prefers it to any installed library of that name.
pub(super) struct Build<'a> {
    coq: &'a Coq,
    supervisor: &'a Supervisor,
    cache: &'a Cache,
    watch: &'a Watch,
    folder: TempDir,
    reads_cache: bool,
    /// The digest of each compiled module that is in the folder.
    done: BTreeMap<&'static str, Digest>,
    /// How many of those came from the cache.
    kept: usize,
}

impl<'a> Build<'a> {
    pub(super) fn new(
        coq: &'a Coq,
        supervisor: &'a Supervisor,
        scratch: &Path,
        cache: &'a Cache,
        watch: &'a Watch,
    ) -> Result<Self, CoqError> {
        let folder =
            TempDir::new_in(scratch).map_err(|error| CoqError::Folder(scratch.into(), error))?;
        Ok(Self {
            coq,
            supervisor,
            cache,
            watch,
            folder,
            reads_cache: true,
            done: BTreeMap::new(),
            kept: 0,
        })
    }

    /// The same, with nothing taken from the cache.
    pub(super) fn afresh(self) -> Self {
        Self { reads_cache: false, ..self }
    }

    pub(super) fn has_kept_files(&self) -> bool {
        self.kept > 0
    }

    pub(super) fn check(
        &mut self,
        theorems: &[&str],
        samples: Option<&Samples>,
        count: Counter,
    ) -> Result<Checked, CoqError> {
        self.compile(count)?;
        let theorems = audit::with_all_others(theorems);
        let answers = self.run("Audit", &audit::questions(&theorems))?;
        audit::judge(self.coq, &theorems, &answers.verdict("the look-up of the theorems")?)?;
        let start = Instant::now();
        let wrong_sample = match samples.map(|samples| self.compare(samples)) {
            None | Some(Ok(())) => None,
            Some(Err(CoqError::Rejected(complaint))) => Some(complaint),
            Some(Err(error)) => return Err(error),
        };
        Ok(Checked {
            compiled: SOURCES.len() - self.kept,
            wrong_sample,
            sample_time: start.elapsed(),
        })
    }

    /// Like the audit, this is never kept.
    fn compare(&self, samples: &Samples) -> Result<(), CoqError> {
        self.run("Bridge", &samples.source())?.verdict("what the engines computed")?;
        match self.folder.path().join("Bridge.vo").exists() {
            true => Ok(()),
            false => Err(self.coq.no_verdict("made nothing of what the engines computed")),
        }
    }

    /// A `coqc` that has ended.
    fn run(&self, module: &str, text: &str) -> Result<Coqc<'a>, CoqError> {
        let mut coqc = self.start(module, text)?;
        while !coqc.has_ended() {
            self.pause()?;
        }
        Ok(coqc)
    }

    /// Runs one `coqc` for each thread that is wanted, each on a file whose requirements are done.
    fn compile(&mut self, count: Counter) -> Result<(), CoqError> {
        let mut waiting = in_order(SOURCES);
        let mut running: Vec<(&Source, Coqc)> = Vec::new();
        while self.done.len() < SOURCES.len() {
            count(self.done.len() as u64, SOURCES.len() as u64);
            let is_done = |required: &Source| self.done.contains_key(required.module());
            let ready = waiting.iter().position(|source| source.requirements().all(is_done));
            if let Some(place) = ready.filter(|_| running.len() < wanted_threads()) {
                let source = waiting.remove(place);
                if !self.take_from_cache(source)? {
                    running.push((source, self.start(source.module(), source.text)?));
                }
            } else if let Some(place) = running.iter_mut().position(|(_, coqc)| coqc.has_ended()) {
                let (source, coqc) = running.swap_remove(place);
                coqc.verdict(source.path)?;
                self.take_from_coq(source)?;
            } else {
                self.pause()?;
            }
        }
        Ok(())
    }

    /// All that the compiled file is made from.
    fn ingredients(&self, source: &Source) -> Digest {
        let own = [&self.coq.versions, source.module(), source.text].map(str::as_bytes);
        let needed = source.requirements().map(|required| &self.done[required.module()][..]);
        digest(own.into_iter().chain(needed))
    }

    fn take_from_cache(&mut self, source: &Source) -> Result<bool, CoqError> {
        let module = source.module();
        let kept = self.reads_cache.then(|| self.cache.fetch(module, &self.ingredients(source)));
        let Some(compiled) = kept.flatten() else { return Ok(false) };
        self.write(&format!("{module}.vo"), &compiled)?;
        self.done.insert(module, digest([&compiled[..]]));
        self.kept += 1;
        Ok(true)
    }

    fn take_from_coq(&mut self, source: &Source) -> Result<(), CoqError> {
        let module = source.module();
        let compiled = fs::read(self.folder.path().join(module).with_extension("vo"))
            .map_err(|_| self.coq.no_verdict(format!("made nothing of {}", source.path)))?;
        // The cache only saves time, so the check goes on without it.
        let _ = self.cache.keep(module, &self.ingredients(source), &compiled);
        self.done.insert(module, digest([&compiled[..]]));
        Ok(())
    }

    fn start(&self, module: &str, text: &str) -> Result<Coqc<'a>, CoqError> {
        self.write(&format!("{module}.v"), text.as_bytes())?;
        Coqc::start(self.coq, self.supervisor, self.folder.path(), module)
    }

    fn write(&self, name: &str, contents: &[u8]) -> Result<(), CoqError> {
        fs::write(self.folder.path().join(name), contents)
            .map_err(|error| CoqError::Folder(self.folder.path().into(), error))
    }

    fn pause(&self) -> Result<(), CoqError> {
        thread::sleep(PAUSE);
        self.watch.proceed().map_err(|_| CoqError::Cancelled)
    }
}

//! One folder of snapshots. It gathers all that is wrong, so that one run shows it all.
//!
//! The snapshots of the program, in `crates/pqtri`, use this too.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Once;
use std::{env, fs, panic};

use pqtri_core::{Form, Monomial, Term};
use pqtri_differential::Difference;
use pqtri_supervise::internal::caught;
use rug::Integer;

/// The recipe `snapshots` looks for these words.
const REFUSAL: &str = "this cannot be accepted";

pub(crate) struct Store {
    folder: PathBuf,
    /// The name of each snapshot, with today's text unless that cannot be stored.
    found: Vec<(String, Option<String>)>,
    faults: Vec<String>,
}

impl Store {
    /// A folder under `snapshots/`, or any other by its full path.
    pub(crate) fn open(folder: impl AsRef<Path>) -> Self {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../snapshots").join(folder);
        Self { folder, found: Vec::new(), faults: Vec::new() }
    }

    pub(crate) fn stored(&self, name: &str) -> Option<String> {
        let file = fs::read_to_string(self.folder.join(format!("{name}.snap"))).ok()?;
        Some(file.replace("\r\n", "\n").splitn(3, "---\n").nth(2)?.trim_end().into())
    }

    /// Enters the text on which all the engines agree, or else the fault that stands in its way.
    pub(crate) fn enter(&mut self, name: String, text: Result<String, String>) {
        let text = text.map_err(|fault| self.faults.push(format!("FAIL {fault}")));
        self.found.push((name, text.ok()));
    }

    /// Has insta hold each text to its file, and gives a line for each thing that is wrong.
    /// If there is any fault, insta sees nothing, and so can store nothing.
    pub(crate) fn close(self) -> Vec<String> {
        let mut lines = self.faults.clone();
        for (name, text) in
            self.found.iter().filter_map(|(name, text)| Some((name, text.as_ref()?)))
        {
            let stored = self.stored(name);
            let holds = match self.faults.is_empty() {
                true => self.insta_passes(name, text),
                false => stored.as_ref() == Some(text),
            };
            if !holds {
                let change = stored.map_or("it is new".into(), |stored| change(&stored, text));
                lines.push(format!("CHANGED {name}, in every engine: {change}"));
            }
        }
        let is_accepting = env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always");
        for file in self.unused() {
            if !(is_accepting && self.faults.is_empty() && fs::remove_file(&file).is_ok()) {
                lines.push(format!("UNUSED {}", file.file_name().unwrap_or_default().display()));
            }
        }
        match (self.faults.is_empty(), lines.is_empty()) {
            (false, _) => lines.push(format!("Something is at fault, so {REFUSAL}.")),
            (true, false) => {
                lines.push("If this is right, `just snapshots accept` stores it.".into())
            }
            (true, true) => {}
        }
        lines
    }

    fn insta_passes(&self, name: &str, text: &str) -> bool {
        // Our own lines say more than its panic does.
        static QUIET: Once = Once::new();
        QUIET.call_once(|| {
            let usual = panic::take_hook();
            let is_instas = |message: &str| message.starts_with("snapshot assertion for");
            panic::set_hook(Box::new(move |panic| {
                if !panic.payload_as_str().is_some_and(is_instas) {
                    usual(panic)
                }
            }));
        });
        let mut settings = insta::Settings::clone_current();
        settings.set_snapshot_path(&self.folder);
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        caught(|| settings.bind(|| insta::assert_snapshot!(name, text))).is_ok()
    }

    fn unused(&self) -> Vec<PathBuf> {
        let used = BTreeSet::from_iter(self.found.iter().map(|(name, _)| name.as_ref()));
        let files =
            fs::read_dir(&self.folder).into_iter().flatten().flatten().map(|entry| entry.path());
        // insta leaves a `.snap.new` beside a snapshot that has changed.
        let snapshots = files.filter(|file| file.extension().is_some_and(|kind| kind == "snap"));
        snapshots.filter(|file| !used.contains(file.file_stem().unwrap_or_default())).collect()
    }
}

/// How a text differs from the stored one: in its first term that does, or else in its first line.
pub(crate) fn change(stored: &str, text: &str) -> String {
    let differing = text.lines().zip(stored.lines()).find(|(new, old)| new != old);
    let Some((new, old)) = differing else { return "it has another number of lines".into() };
    let difference = form_in(new).zip(form_in(old)).and_then(|(x, y)| Difference::between(&x, &y));
    match (difference, text.lines().next().filter(|line| line.ends_with("| sha256sum"))) {
        (Some(difference), _) => format!("{difference} in the snapshot"),
        (None, Some(command)) => format!("the digest is not the stored one; see `{command}`"),
        (None, None) => format!("`{new:.300}` stands for `{old:.300}`"),
    }
}

/// Reads the text format strictly. The reader is too slow to build for these tests, and is not under them.
pub(crate) fn form_in(line: &str) -> Option<Form<Integer>> {
    let term = |text: &str| {
        let mut coefficient = Integer::from(if text.starts_with('-') { -1 } else { 1 });
        let mut exponents = [0; 3];
        for factor in text.trim_start_matches('-').split('*') {
            let (base, exponent) = factor.split_once('^').unwrap_or((factor, "1"));
            match ["a", "b", "c"].iter().position(|side| *side == base) {
                Some(side) => exponents[side] = exponent.parse().ok()?,
                None => coefficient *= factor.parse::<Integer>().ok()?,
            }
        }
        Some(Term { coefficient, monomial: Monomial::new(exponents) })
    };
    Some(Form::new(line.replace(" - ", " + -").split(" + ").map(term).collect::<Option<_>>()?))
}

/// Ends a test, with these lines as its only output.
pub(crate) fn verdict(lines: &[String]) -> std::process::ExitCode {
    lines.iter().for_each(|line| eprintln!("{line}"));
    u8::from(!lines.is_empty()).into()
}

//! Builds the [worker](pqtri_benches::worker) against the engines of any tree, with that tree's own profile.
//!
//! Each tree is copied to one and the same place. So both get the same paths and flags, the dependencies are
//! compiled once, and the work tree is only read.

use std::collections::BTreeMap;
use std::env::consts::EXE_SUFFIX;
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;

use pqtri_benches::machine::{git, output};
use pqtri_benches::{Error, make_folder};
use walkdir::WalkDir;

/// All that cargo needs to read the workspace and to build the engines.
const PARTS: [&str; 4] = ["Cargo.toml", "Cargo.lock", "crates", "benches"];

const MANIFEST: &str = r#"
[package]
name = "pqtri-worker"
version.workspace = true
edition = "2024"

[dependencies]
gmp-mpfr-sys.workspace = true
pqtri-core.workspace = true
pqtri-formula.workspace = true
pqtri-recursion.workspace = true
pqtri-resultant.workspace = true
"#;

const MAIN: &str = "
#[allow(dead_code)]
mod worker;

fn main() -> Result<(), worker::Error> {
    let arguments = Vec::from_iter(std::env::args().skip(1));
    let (engine, turn) = worker::Turn::read(&arguments)?;
    turn.take(engine)
}
";

/// The package that is added to each tree.
const WORKER: [(&str, &str); 3] = [
    ("crates/worker/Cargo.toml", MANIFEST),
    ("crates/worker/src/main.rs", MAIN),
    ("crates/worker/src/worker.rs", include_str!("../../worker.rs")),
];

/// The contents of some files, by their paths within a tree.
type Files = BTreeMap<PathBuf, Vec<u8>>;

/// The full name of a commit.
pub(crate) fn resolve(name: &str) -> Result<String, Error> {
    git(&["rev-parse", "--git-dir"])?;
    let found = git(&["rev-parse", "--verify", "--end-of-options", &format!("{name}^{{commit}}")]);
    Ok(found.map_err(|_| {
        format!("git knows no commit {name:?}; a shallow clone lacks the older ones")
    })?)
}

pub(crate) struct Stage {
    folder: PathBuf,
    /// While it is held, a second run waits. That would disturb the times, as well as the files.
    _lock: File,
}

impl Stage {
    pub(crate) fn open(folder: &Path) -> Result<Self, Error> {
        make_folder(folder)?;
        let lock = File::create(folder.join("lock"))?;
        if lock.try_lock().is_err() {
            eprintln!("Waiting for another run to end.");
            lock.lock()?;
        }
        Ok(Self { folder: folder.canonicalize()?, _lock: lock })
    }

    pub(crate) fn worker_of_commit(&self, commit: &str) -> Result<PathBuf, Error> {
        let (tree, archive) = (tempfile::tempdir_in(&self.folder)?, self.folder.join("tree.tar"));
        let archived = output(Command::new("git").args(["archive", commit]).args(PARTS));
        fs::write(
            &archive,
            archived.map_err(|error| format!("{commit} has no workspace of engines: {error}"))?,
        )?;
        output(Command::new("tar").arg("-xf").arg(&archive).arg("-C").arg(tree.path()))?;
        self.worker_of_tree(tree.path())
    }

    /// A worker is kept under a digest of all that it is made from.
    pub(crate) fn worker_of_tree(&self, root: &Path) -> Result<PathBuf, Error> {
        let mut files = read_tree(root)?;
        files.extend(WORKER.map(|(path, text)| (path.into(), text.into())));
        let mut digest = DefaultHasher::new();
        let settings = std::env::vars_os().filter(|(name, _)| {
            ["RUSTFLAGS", "CARGO_PROFILE_"]
                .iter()
                .any(|start| name.to_string_lossy().starts_with(start))
        });
        (&files, output(Command::new("rustc").arg("-vV"))?, BTreeMap::from_iter(settings))
            .hash(&mut digest);
        let kept = self.folder.join(format!("worker-{:016x}{EXE_SUFFIX}", digest.finish()));
        if !kept.exists() {
            // Cargo's own file is a link, which the next build would write through.
            let copy = self.folder.join("worker.part");
            fs::copy(self.build(&files)?, &copy)?;
            fs::rename(copy, &kept)?;
        }
        Ok(kept)
    }

    fn build(&self, files: &Files) -> Result<PathBuf, Error> {
        let (tree, target) = (self.folder.join("tree"), self.folder.join("target"));
        write_tree(&tree, files)?;
        let mut cargo = Command::new("cargo");
        cargo
            .args(["build", "--release", "--package", "pqtri-worker", "--target-dir"])
            .arg(&target);
        if !cargo.current_dir(tree).env_remove("CARGO_BUILD_BUILD_DIR").status()?.success() {
            return Err("the engines of one of the trees do not build".into());
        }
        Ok(target.join(format!("release/pqtri-worker{EXE_SUFFIX}")))
    }
}

/// Links are left out, since no engine has one.
fn read_tree(root: &Path) -> Result<Files, Error> {
    let mut files = Files::new();
    for part in PARTS.map(|part| root.join(part)).into_iter().filter(|part| part.exists()) {
        for entry in WalkDir::new(part) {
            let entry = entry?;
            if entry.file_type().is_file() {
                files.insert(entry.path().strip_prefix(root)?.into(), fs::read(entry.path())?);
            }
        }
    }
    Ok(files)
}

/// Cargo goes by the dates of files. So exactly those are written that differ from what is there.
fn write_tree(root: &Path, files: &Files) -> Result<(), Error> {
    let old = read_tree(root)?;
    for path in old.keys().filter(|path| !files.contains_key(*path)) {
        fs::remove_file(root.join(path))?;
        // Cargo would take an empty folder in `crates` for a package.
        for folder in path.ancestors().skip(1) {
            let _ = fs::remove_dir(root.join(folder));
        }
    }
    for (path, contents) in files.iter().filter(|(path, contents)| old.get(*path) != Some(contents))
    {
        let path = root.join(path);
        make_folder(path.parent().unwrap_or(root))?;
        fs::write(path, contents)?;
    }
    Ok(())
}

#[test]
fn a_tree_takes_the_place_of_another_and_keeps_the_dates_of_what_is_the_same() {
    let files = |list: &[(&str, &str)]| {
        Files::from_iter(list.iter().map(|&(path, text)| (path.into(), text.into())))
    };
    let root = tempfile::tempdir().unwrap();
    let first = files(&[
        ("Cargo.toml", "same"),
        ("crates/a/src/lib.rs", "old"),
        ("crates/b/src/lib.rs", "gone"),
    ]);
    write_tree(root.path(), &first).unwrap();
    let same = File::options().append(true).open(root.path().join("Cargo.toml")).unwrap();
    same.set_modified(std::time::UNIX_EPOCH).unwrap();

    let second = files(&[("Cargo.toml", "same"), ("crates/a/src/lib.rs", "new")]);
    write_tree(root.path(), &second).unwrap();
    assert_eq!(read_tree(root.path()).unwrap(), second);
    assert_eq!(same.metadata().unwrap().modified().unwrap(), std::time::UNIX_EPOCH);
    assert!(!root.path().join("crates/b").exists());
}

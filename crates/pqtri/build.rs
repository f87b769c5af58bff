//! Finds the commit of the sources, which a report of `verify` names.

use std::fs;
use std::path::Path;
use std::process::Command;

/// All that goes into the program, from this crate's folder.
const SOURCES: [&str; 5] =
    ["..", "../../fixtures", "../../proofs", "../../Cargo.toml", "../../Cargo.lock"];

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let commit = of_a_package().or_else(of_a_checkout).unwrap_or_default();
    println!("cargo::rustc-env=PQTRI_COMMIT={commit}");
}

/// `cargo package` leaves a note.
fn of_a_package() -> Option<String> {
    let note = fs::read_to_string(".cargo_vcs_info.json").ok()?;
    let commit = note.split_once("\"sha1\"")?.1.split('"').nth(1)?;
    Some(marked(commit, note.contains("\"dirty\": true")))
}

fn of_a_checkout() -> Option<String> {
    // A copy within somebody else's repository does not have their commit.
    if git(&["rev-parse", "--show-prefix"])? != "crates/pqtri/" {
        return None;
    }
    let branch = git(&["rev-parse", "--symbolic-full-name", "HEAD"])?;
    let of_git = ["HEAD", "logs/HEAD", &branch].map(|name| git(&["rev-parse", "--git-path", name]));
    for path in of_git.iter().flatten().map(String::as_str).chain(SOURCES) {
        // Cargo would take a missing file for one that always changes.
        if Path::new(path).exists() {
            println!("cargo::rerun-if-changed={path}");
        }
    }
    let changes = git(&[&["status", "--porcelain", "--"][..], &SOURCES].concat())?;
    Some(marked(&git(&["rev-parse", "HEAD"])?, !changes.is_empty()))
}

fn marked(commit: &str, is_dirty: bool) -> String {
    format!("{commit}{}", if is_dirty { "-dirty" } else { "" })
}

fn git(arguments: &[&str]) -> Option<String> {
    let output = Command::new("git").arg("--no-optional-locks").args(arguments).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().into())
}

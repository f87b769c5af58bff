//! Writes two files for the wheel: our sources, which the LGPL asks for, and the licence of every linked crate.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use serde_json::Value;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// All that it takes to build the wheel again. A source package has only some of these, and needs no others.
const SOURCES: [&str; 10] = [
    "Cargo.lock",
    "Cargo.toml",
    "LICENSE-APACHE",
    "LICENSE-MIT",
    "README.md",
    "pyproject.toml",
    "benches",
    "crates",
    "fixtures",
    "proofs",
];

/// The endings of files that Coq and maturin leave among the sources.
const PRODUCTS: [&str; 6] = ["glob", "so", "vo", "vok", "vos", "pyc"];

fn main() -> Outcome {
    println!("cargo::rerun-if-changed=build.rs");
    if env::var_os("CARGO_FEATURE_WHEEL").is_none() {
        return Ok(());
    }
    let (root, out) = (Path::new("../.."), PathBuf::from(env::var("OUT_DIR")?));
    let mut archive = tar::Builder::new(fs::File::create(out.join("source.tar"))?);
    archive.follow_symlinks(false);
    archive.mode(tar::HeaderMode::Deterministic);
    for name in SOURCES.into_iter().filter(|name| root.join(name).exists()) {
        println!("cargo::rerun-if-changed={}", root.join(name).display());
        pack(&mut archive, &root.join(name), &Path::new("pqtri").join(name))?;
    }
    archive.finish()?;
    Ok(fs::write(out.join("THIRD-PARTY.txt"), notices()?)?)
}

fn pack(archive: &mut tar::Builder<fs::File>, path: &Path, name: &Path) -> Outcome {
    if !path.symlink_metadata()?.is_dir() {
        let is_product =
            PRODUCTS.iter().any(|ending| path.extension().is_some_and(|found| found == *ending));
        return Ok(if is_product { Ok(()) } else { archive.append_path_with_name(path, name) }?);
    }
    for entry in names_in(path)?.iter().filter(|entry| !entry.starts_with('.')) {
        pack(archive, &path.join(entry), &name.join(entry))?;
    }
    Ok(())
}

fn names_in(folder: &Path) -> Outcome<BTreeSet<String>> {
    folder.read_dir()?.map(|entry| Ok(entry?.file_name().to_string_lossy().into())).collect()
}

fn cargo(arguments: &str) -> Outcome<String> {
    let output = Command::new(env::var("CARGO")?).args(arguments.split(' ')).output()?;
    if !output.status.success() {
        return Err(
            format!("cargo {arguments}: {}", String::from_utf8_lossy(&output.stderr)).into()
        );
    }
    Ok(String::from_utf8(output.stdout)?)
}

/// A line for each linked crate, and then each text of a licence once, after the crates that carry it.
fn notices() -> Outcome<String> {
    let target = env::var("TARGET")?;
    let linked = cargo(&format!(
        "tree --locked --package pqtri-python --target {target} --edges normal,no-proc-macro --prefix none --color never"
    ))?;
    let metadata: Value = serde_json::from_str(&cargo(&format!(
        "metadata --locked --format-version 1 --filter-platform {target}"
    ))?)?;
    let mut lines = vec![
        "The native module of pqtri links these Rust crates, under these licences.\n".to_owned(),
    ];
    let mut texts: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for package in metadata["packages"]
        .as_array()
        .into_iter()
        .flatten()
        .filter(|package| !package["source"].is_null())
    {
        let [name, version, licence, manifest] = ["name", "version", "license", "manifest_path"]
            .map(|field| package[field].as_str().unwrap_or_default());
        if !linked.lines().any(|line| line.trim_end_matches(" (*)") == format!("{name} v{version}"))
        {
            continue;
        }
        lines.push(format!("{name} {version}: {licence}"));
        let folder = Path::new(manifest).parent().ok_or("a manifest has no folder")?;
        for file in names_in(folder)? {
            let is_licence = ["LICEN", "COPYING", "COPYRIGHT", "NOTICE"]
                .iter()
                .any(|start| file.to_uppercase().starts_with(start));
            if is_licence && folder.join(&file).is_file() {
                texts
                    .entry(fs::read_to_string(folder.join(&file))?)
                    .or_default()
                    .push(format!("{name} ({file})"));
            }
        }
    }
    lines.extend(
        texts.iter().map(|(text, crates)| format!("\n==== {}\n\n{text}", crates.join(", "))),
    );
    Ok(lines.join("\n"))
}

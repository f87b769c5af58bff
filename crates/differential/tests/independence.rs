//! The engines share no arithmetic, by the word of the dependency graph.

use std::collections::BTreeSet;
use std::path::Path;

use toml::{Table, Value};

/// Each engine, with the prefixes of the only bignum crates that it may reach.
const ENGINES: [(&str, &[&str]); 3] = [
    ("pqtri-recursion", &["malachite"]),
    ("pqtri-resultant", &["rug", "gmp-mpfr-sys"]),
    ("pqtri-formula", &["dashu"]),
];

/// What two engines may both depend on directly. None of it computes a coefficient.
const SHARED: [&str; 5] = ["pqtri-core", "thiserror", "multiversion", "fearless_simd", "fastrand"];

/// The lock file lists dependencies of every kind, under every feature and target.
struct Graph(Vec<Value>);

impl Graph {
    fn locked() -> Self {
        let lock = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../Cargo.lock");
        let lock: Table = std::fs::read_to_string(lock).unwrap().parse().unwrap();
        Self(lock["package"].as_array().unwrap().clone())
    }

    fn direct(&self, name: &str) -> BTreeSet<&str> {
        let packages = self.0.iter().filter(|package| package["name"].as_str() == Some(name));
        let entries =
            packages.filter_map(|package| package.get("dependencies")?.as_array()).flatten();
        entries.filter_map(|entry| entry.as_str()?.split(' ').next()).collect()
    }

    fn reachable(&self, name: &str) -> BTreeSet<&str> {
        let (mut found, mut pending) = (BTreeSet::new(), Vec::from_iter(self.direct(name)));
        while let Some(next) = pending.pop() {
            if found.insert(next) {
                pending.extend(self.direct(next));
            }
        }
        found
    }

    fn violations(&self) -> Vec<String> {
        let mut found = Vec::new();
        for (engine, own) in ENGINES {
            let is_in = |prefixes: &[&str], name: &str| {
                prefixes.iter().any(|prefix| name.starts_with(prefix))
            };
            let reachable = self.reachable(engine);
            if !reachable.iter().any(|name| is_in(own, name)) {
                found.push(format!("{engine} does not use {}", own[0]));
            }
            let unknown = self
                .direct(engine)
                .into_iter()
                .filter(|name| !SHARED.contains(name) && !is_in(own, name));
            let foreign = reachable.into_iter().filter(|name| {
                (name.starts_with("pqtri") && *name != "pqtri-core")
                    || ENGINES.iter().any(|(other, theirs)| *other != engine && is_in(theirs, name))
            });
            let stray: BTreeSet<&str> = unknown.chain(foreign).collect();
            found.extend(stray.iter().map(|name| format!("{engine} reaches {name}")));
        }
        found
    }

    fn with_edge(mut self, from: &str, to: &str) -> Self {
        let package =
            self.0.iter_mut().find(|package| package["name"].as_str() == Some(from)).unwrap();
        package["dependencies"].as_array_mut().unwrap().push(to.into());
        self
    }
}

#[test]
fn no_engine_reaches_another_or_its_bignum() {
    let graph = Graph::locked();
    assert_eq!(graph.violations(), [""; 0]);
    assert_eq!(
        Vec::from_iter(graph.direct("pqtri-core")),
        ["derive_more", "itoa", "rayon", "serde", "serde_json", "thiserror"]
    );
}

#[test]
fn a_forbidden_edge_is_seen() {
    for (from, to, violation) in [
        ("pqtri-core", "rug", "pqtri-recursion reaches gmp-mpfr-sys"),
        ("pqtri-resultant", "pqtri-formula", "pqtri-resultant reaches pqtri-formula"),
        ("pqtri-formula", "num-bigint", "pqtri-formula reaches num-bigint"),
    ] {
        let found = Graph::locked().with_edge(from, to).violations();
        assert!(found.iter().any(|line| line == violation), "{found:?}");
    }
}

/// A package that is missing there would be tested without overflow checks. Two packages have no tests in Rust.
#[test]
fn every_package_is_tested_with_overflow_checks_and_its_assertions() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let read = |path: &str| std::fs::read_to_string(root.join(path)).unwrap();
    let (lock, checked) = (read("Cargo.lock"), read(".cargo/checked.toml"));
    for package in
        lock.lines().filter_map(|line| line.strip_prefix("name = \"")?.strip_suffix('"')).filter(
            |name| name.starts_with("pqtri") && !["pqtri-criterion", "pqtri-python"].contains(name),
        )
    {
        let line = checked.lines().find(|line| line.starts_with(&format!("{package} = ")));
        let has = |flag: &str| line.is_some_and(|line| line.contains(&format!("{flag} = true")));
        let folder = match package.trim_start_matches("pqtri-") {
            "benches" => root.join("benches"),
            name => root.join("crates").join(name),
        };
        assert!(has("overflow-checks"), "{package}");
        assert!(has("debug-assertions") || !has_debug_assertion(&folder.join("src")), "{package}");
    }
}

fn has_debug_assertion(path: &Path) -> bool {
    match path.read_dir() {
        Ok(mut entries) => entries.any(|entry| has_debug_assertion(&entry.unwrap().path())),
        Err(_) => String::from_utf8_lossy(&std::fs::read(path).unwrap()).contains("debug_assert"),
    }
}

//! The Coq files that the program carries.

/// One file of `proofs/`.
#[derive(Debug, PartialEq)]
pub(crate) struct Source {
    pub(crate) path: &'static str,
    pub(crate) text: &'static str,
}

pub(crate) static SOURCES: &[Source] = include!(concat!(env!("OUT_DIR"), "/sources.rs"));

/// How a line that names other files of ours starts.
pub(crate) const REQUIRE: &str = "From PQTri Require ";

impl Source {
    pub(crate) fn named(module: &str) -> Option<&'static Self> {
        SOURCES.iter().find(|source| source.module() == module)
    }

    /// The name by which other files require it. No two files share one.
    pub(crate) fn module(&self) -> &'static str {
        self.path.rsplit('/').next().unwrap_or_default().trim_end_matches(".v")
    }

    pub(crate) fn requirements(&self) -> impl Iterator<Item = &'static Self> {
        let lines = self.text.lines().filter_map(|line| line.strip_prefix(REQUIRE));
        lines.flat_map(|names| names.trim_end_matches('.').split(' ')).filter_map(Self::named)
    }
}

/// These files with all that they need, each after what it requires.
pub(crate) fn in_order(wanted: impl IntoIterator<Item = &'static Source>) -> Vec<&'static Source> {
    fn visit(source: &'static Source, ordered: &mut Vec<&'static Source>) {
        if !ordered.iter().any(|known| known.path == source.path) {
            source.requirements().for_each(|required| visit(required, ordered));
            ordered.push(source);
        }
    }
    let mut ordered = Vec::new();
    wanted.into_iter().for_each(|source| visit(source, &mut ordered));
    ordered
}

/// The statement of a theorem of `proofs/Theorems/`, as it stands there, with its comment.
///
/// ```
/// let statement = pqtri_prove::statement("theorem_5_source").unwrap();
/// assert!(statement.ends_with("multiplicity (f_ p q) G_0 (Nat.min p q)."));
/// ```
pub fn statement(theorem: &str) -> Option<&'static str> {
    let start = format!("Theorem {theorem} :");
    let paragraph = in_folder("Theorems/").find_map(|source| paragraph(source, &start))?;
    Some(paragraph.split_once("\nProof.")?.0)
}

/// The name of each theorem of `proofs/Theorems/`.
pub fn theorems() -> impl Iterator<Item = &'static str> {
    let lines = in_folder("Theorems/").flat_map(|source| source.text.lines());
    lines.filter_map(|line| line.strip_prefix("Theorem ")?.split(' ').next())
}

/// The path and the text of each file that defines words of the statements.
pub fn definitions() -> impl Iterator<Item = (&'static str, &'static str)> {
    in_order(in_folder("Language/")).into_iter().map(|source| (source.path, source.text))
}

fn in_folder(folder: &'static str) -> impl Iterator<Item = &'static Source> {
    SOURCES.iter().filter(move |source| source.path.starts_with(folder))
}

/// The lines between two blank ones, of which one starts with `start`.
fn paragraph(source: &Source, start: &str) -> Option<&'static str> {
    let mut paragraphs = source.text.split("\n\n").map(str::trim_end);
    paragraphs.find(|paragraph| paragraph.lines().any(|line| line.starts_with(start)))
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::fs;
    use std::path::Path;

    use super::*;

    fn count_files(folder: &Path) -> usize {
        let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
        let count = |path: std::path::PathBuf| match path.is_dir() {
            true => count_files(&path),
            false => usize::from(path.extension().is_some_and(|extension| extension == "v")),
        };
        paths.map(count).sum()
    }

    #[test]
    fn the_project_lists_every_file_and_main_needs_them_all() {
        assert_eq!(
            count_files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("proofs")),
            SOURCES.len()
        );
        assert_eq!(BTreeSet::from_iter(SOURCES.iter().map(Source::module)).len(), SOURCES.len());
        assert_eq!(in_order(Source::named("Main")).len(), SOURCES.len());
    }

    #[test]
    fn every_theorem_has_one_statement_and_nothing_is_assumed() {
        for source in SOURCES {
            for word in ["Admitted", "admit", "Axiom", "Parameter", "Conjecture", "Unset"] {
                assert!(!source.text.contains(word), "{}: {word}", source.path);
            }
        }
        for theorem in theorems() {
            assert!(statement(theorem).is_some_and(|text| !text.contains("Qed")), "{theorem}");
        }
        assert_eq!(BTreeSet::from_iter(theorems()).len(), theorems().count());
        assert_eq!(statement("theorem_6"), None);
    }

    fn without_comments(text: &str) -> String {
        text.split("(*").map(|piece| piece.rsplit("*)").next().unwrap()).collect()
    }

    /// The files of proofs that a text imports, or whose names it uses as in `Families.weight`.
    fn proofs_used(text: &str) -> Vec<&'static str> {
        let text = without_comments(text);
        let mut names = Vec::new();
        for line in text.lines() {
            let words = || line.split(|c: char| !c.is_alphanumeric() && !"_.".contains(c));
            if words().any(|word| ["Import", "Export", "Include"].contains(&word)) {
                names.extend(words().flat_map(|word| word.split('.')));
            } else if !line.starts_with(REQUIRE) {
                let qualifiers =
                    words().filter_map(|word| word.trim_end_matches('.').rsplit_once('.'));
                names.extend(qualifiers.flat_map(|(modules, _)| modules.split('.')));
            }
        }
        let files = names.into_iter().filter_map(Source::named);
        files.filter(|source| !source.path.starts_with("Language/")).map(Source::module).collect()
    }

    /// So a proof cannot give a word of a statement its meaning.
    #[test]
    fn statements_and_definitions_use_definitions_only() {
        for (path, text) in definitions() {
            assert!(path.starts_with("Language/") && !text.contains("Qed"), "{path}");
        }
        for Source { path, text } in in_folder("Theorems/") {
            let outside_proofs =
                text.split("\nProof.").map(|piece| piece.rsplit("Qed.").next().unwrap());
            let statements = String::from_iter(outside_proofs);
            assert_eq!(proofs_used(&statements), [""; 0], "{path}");
            // Nor does such a file define anything itself.
            for line in without_comments(&statements).lines() {
                let starts =
                    ["Theorem ", "From ", "Import ListNotations.", "Local Open Scope ", " "];
                assert!(
                    line.is_empty() || starts.iter().any(|start| line.starts_with(start)),
                    "{path}: {line}"
                );
            }
        }
        let planted = "From PQTri Require Import Forms Laws.\nTheorem x : PQTri.Ours.Families.weight = Gates.at_even.";
        assert_eq!(proofs_used(planted), ["Laws", "Ours", "Families", "Gates"]);
    }

    #[test]
    fn every_property_has_an_example_and_a_counterexample() {
        let mut properties = Vec::new();
        for (_, text) in definitions() {
            for sentence in without_comments(text).split(".\n") {
                let head = Vec::from_iter(sentence.split(":=").next().unwrap().split_whitespace());
                if let ["Definition" | "Fixpoint" | "Inductive", name, .., "Prop"] = head[..] {
                    properties.push(name.to_owned());
                }
            }
        }
        for name in &properties {
            let example = statement(&format!("example_{name}")).expect(name);
            assert!(
                example.contains('~') && example.matches(&format!("{name} ")).count() >= 3,
                "{name}"
            );
        }
        let defines = |name: &str| {
            let start = format!("Definition {name} ");
            properties.iter().any(|property| property == name)
                || definitions().any(|(_, text)| text.contains(&start))
        };
        assert!(theorems().filter_map(|name| name.strip_prefix("example_")).all(defines));
    }
}

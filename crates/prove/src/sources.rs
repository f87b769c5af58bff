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
    let mut files = SOURCES.iter().filter(|source| source.path.starts_with("Theorems/"));
    let paragraph = files.find_map(|source| paragraph(source, &format!("Theorem {theorem} :")))?;
    let (statement, _) = paragraph.split_once("\nProof.")?;
    // Some theorems only name a statement, which is spelt out elsewhere.
    let name = statement.rsplit(": ").next()?.trim_end_matches('.');
    let spelt_out =
        self::paragraph(Source::named("Statements")?, &format!("Definition {name} : Prop"));
    Some(spelt_out.unwrap_or(statement))
}

/// The path and the text of each file that defines words of the statements.
pub fn definitions() -> impl Iterator<Item = (&'static str, &'static str)> {
    let defines = |source: &&Source| {
        source.path.starts_with("Language/") || ["Definitions", "Terms"].contains(&source.module())
    };
    let files = in_order(SOURCES.iter().filter(defines));
    files.into_iter().map(|source| (source.path, source.text))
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
    fn every_theorem_has_its_axioms_printed_and_nothing_is_assumed() {
        let main = Source::named("Main").unwrap().text;
        for source in SOURCES {
            for word in ["Admitted", "admit", "Axiom", "Parameter", "Conjecture", "Unset"] {
                assert!(!source.text.contains(word), "{}: {word}", source.path);
            }
            let theorems = source
                .text
                .lines()
                .filter_map(|line| line.strip_prefix("Theorem ")?.split(' ').next());
            for theorem in theorems.filter(|_| source.path.starts_with("Theorems/")) {
                assert!(main.contains(&format!("\nPrint Assumptions {theorem}.")), "{theorem}");
                assert!(statement(theorem).is_some_and(|text| !text.contains("Qed")), "{theorem}");
            }
        }
        assert_eq!(statement("theorem_6"), None);
        assert!(statement("swap_law_holds").unwrap().contains("F q p a b c = - F p q b a c"));
    }

    /// So a proof cannot give a word of a statement another meaning.
    #[test]
    fn statements_and_definitions_import_definitions_only() {
        let mut trusted: Vec<&str> = definitions().map(|(path, _)| path).collect();
        trusted.push("Ordinary/Statements.v");
        let readable = |source: &&Source| {
            source.path.starts_with("Theorems/") || trusted.contains(&source.path)
        };
        for source in SOURCES.iter().filter(readable) {
            let imports = source.text.lines().filter_map(|line| {
                let rest = line.strip_prefix(REQUIRE)?;
                rest.strip_prefix("Import ").or(rest.strip_prefix("Export "))
            });
            for name in imports.flat_map(|names| names.trim_end_matches('.').split(' ')) {
                assert!(
                    trusted.contains(&Source::named(name).unwrap().path),
                    "{}: {name}",
                    source.path
                );
            }
        }
        assert!(definitions().all(|(_, text)| !text.contains("Qed")));
    }
}

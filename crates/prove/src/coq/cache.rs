//! The compiled files that are kept between runs.
//!
//! Beside `X.vo` stands `X.seal`: a digest of the version of Coq, the source, the compiled files
//! that it needs, and `X.vo` itself. A file that does not match its seal is compiled again.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use sha2::{Digest as _, Sha256};
use tempfile::NamedTempFile;

use super::Coq;

pub(super) type Digest = [u8; 32];

/// SHA-256 of some pieces, each after its length.
pub(super) fn digest<'a>(pieces: impl IntoIterator<Item = &'a [u8]>) -> Digest {
    let mut hasher = Sha256::new();
    for piece in pieces {
        hasher.update((piece.len() as u64).to_le_bytes());
        hasher.update(piece);
    }
    hasher.finalize().into()
}

pub(super) struct Cache {
    folder: PathBuf,
}

impl Cache {
    /// Nothing under `parent` is touched but one folder, which is named after us and the version.
    pub(super) fn under(parent: &Path, coq: &Coq) -> Self {
        Self { folder: parent.join(format!("pqtri-coq-{}", coq.version())) }
    }

    /// The compiled module, if it was made from these `ingredients` and has not changed since.
    pub(super) fn fetch(&self, module: &str, ingredients: &Digest) -> Option<Vec<u8>> {
        let read = |kind| {
            let path = self.folder.join(module).with_extension(kind);
            path.is_file().then(|| fs::read(path).ok())?
        };
        let compiled = read("vo")?;
        (read("seal")? == seal(ingredients, &compiled)).then_some(compiled)
    }

    pub(super) fn keep(
        &self,
        module: &str,
        ingredients: &Digest,
        compiled: &[u8],
    ) -> io::Result<()> {
        fs::create_dir_all(&self.folder)?;
        // Another run sees the old file or the new one, and never a part.
        let replace = |kind, contents: &[u8]| -> io::Result<()> {
            let mut file = NamedTempFile::new_in(&self.folder)?;
            file.write_all(contents)?;
            file.persist(self.folder.join(module).with_extension(kind))?;
            Ok(())
        };
        replace("vo", compiled)?;
        replace("seal", &seal(ingredients, compiled))
    }
}

fn seal(ingredients: &Digest, compiled: &[u8]) -> Digest {
    digest([ingredients, compiled])
}

#[test]
fn a_file_is_fetched_only_as_it_was_kept_and_for_the_same_ingredients() {
    let parent = tempfile::tempdir().unwrap();
    let coq = Coq { compiler: &["coqc"], versions: "8.16.1 4.13.1".into() };
    let cache = Cache::under(parent.path(), &coq);
    let [ours, others] = [[&b"ab"[..], b"c"], [b"a", b"bc"]].map(digest);
    assert_eq!(cache.fetch("Main", &ours), None);
    cache.keep("Main", &ours, b"compiled").unwrap();
    assert_eq!(cache.fetch("Main", &ours).unwrap(), b"compiled");
    assert_eq!(cache.fetch("Main", &others), None);
    fs::write(parent.path().join("pqtri-coq-8.16.1/Main.vo"), "rebuilt").unwrap();
    assert_eq!(cache.fetch("Main", &ours), None);
}

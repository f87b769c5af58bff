//! Released names that are no longer the way to do a thing.

use std::path::Path;

use pqtri_core::Watch;

use crate::{Coq, CoqError};

impl Coq {
    #[allow(missing_docs)]
    #[deprecated(note = "use Coq::check_watched")]
    pub fn check(
        &self,
        folder: &Path,
        theorems: &[&str],
        progress: impl Fn(u64, u64),
    ) -> Result<(), CoqError> {
        self.check_all(folder, theorems, None, &Watch::default(), &progress).map(drop)
    }
}

#[test]
#[ignore = "needs Coq"]
#[allow(deprecated)]
fn coq_still_checks_the_proofs() {
    let cache = std::env::var_os("PQTRI_CACHE").map_or_else(std::env::temp_dir, Into::into);
    let outcome = Coq::find().unwrap().check(&cache, &[], |done, total| assert!(done <= total));
    assert!(outcome.is_ok(), "{outcome:?}");
}

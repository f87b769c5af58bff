//! The six labellings, applied without the code that the printers use for it.

use std::sync::LazyLock;

use pqtri_core::Labelling;

/// Every ordered pair of angles.
pub(crate) static LABELLINGS: LazyLock<[Labelling; 6]> = LazyLock::new(|| {
    let [ab, ac, bc] = Labelling::PAIRS;
    [ab, ac, bc, ab.swapped(), ac.swapped(), bc.swapped()]
});

/// Puts each entry at the side that plays its role.
pub(crate) fn moved<T: Clone>(by_role: [T; 3], labelling: Labelling) -> [T; 3] {
    let mut by_side = by_role.clone();
    for (side, entry) in labelling.sides().into_iter().zip(by_role) {
        by_side[side.index()] = entry;
    }
    by_side
}

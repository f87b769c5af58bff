//! Puts the multiples of some triangles among them, in the same order.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::IntegerTriangle;

/// For each primitive triangle so far, its next multiple and the factor of that.
#[derive(Clone, Debug, Default)]
pub(super) struct Multiples {
    heap: BinaryHeap<Reverse<(IntegerTriangle, u64)>>,
}

impl Multiples {
    /// The next of all. The list of primitive ones is in order, and is read one ahead.
    pub(super) fn next(
        &mut self,
        mut primitive: impl FnMut() -> Option<IntegerTriangle>,
    ) -> Option<IntegerTriangle> {
        if self.heap.is_empty() {
            self.heap.push(Reverse((primitive()?, 1)));
        }
        let Reverse((triangle, factor)) = self.heap.pop()?;
        if factor == 1 {
            self.heap.extend(primitive().map(|next| Reverse((next, 1))));
        }
        let larger = triangle.sides.clone().map(|side| side / factor * (factor + 1));
        self.heap.push(Reverse((IntegerTriangle::new(larger), factor + 1)));
        Some(triangle)
    }
}

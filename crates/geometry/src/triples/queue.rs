//! Triangles that were found in no order, and are handed out in order once no smaller one can come.

use std::collections::VecDeque;

use rug::Integer;

use super::IntegerTriangle;
use super::triple::{Triple, Words};

/// Fewer are sorted by comparisons alone.
const MANY: usize = 64;

#[derive(Clone, Debug, Default)]
pub(super) struct Queue {
    /// Those that a later one may still undercut.
    held: Vec<Words>,
    held_large: Vec<IntegerTriangle>,
    /// The next ones in order, of which the first `taken` are gone. The large ones follow.
    ready: Vec<Words>,
    taken: usize,
    ready_large: VecDeque<IntegerTriangle>,
}

impl Queue {
    #[inline]
    pub(super) fn hold(&mut self, triple: Option<Triple>) {
        match triple {
            Some(Triple::Small(words)) => self.held.push(words),
            Some(Triple::Large(triangle)) => self.held_large.push(*triangle),
            None => {}
        }
    }

    /// Readies those with a perimeter up to `bound`. None may be ready still.
    pub(super) fn release_up_to(&mut self, bound: &Integer) {
        let most = bound.to_u64().unwrap_or(u64::MAX);
        let mut kept = 0;
        for place in 0..self.held.len() {
            self.held.swap(kept, place);
            kept += usize::from(self.held[kept].perimeter > most);
        }
        sort_into(&self.held[kept..], &mut self.ready);
        self.held.truncate(kept);
        self.taken = 0;
        self.ready_large
            .extend(self.held_large.extract_if(.., |triangle| triangle.perimeter <= *bound));
        self.ready_large.make_contiguous().sort_unstable();
    }

    /// The next one that is ready.
    pub(super) fn pop(&mut self) -> Option<Triple> {
        match self.take_words(1, u64::MAX) {
            [words] => Some(Triple::Small(*words)),
            _ => self.ready_large.pop_front().map(|triangle| Triple::Large(triangle.into())),
        }
    }

    /// The next ones that are ready and small, up to this count and this perimeter.
    pub(super) fn take_words(&mut self, count: usize, perimeter: u64) -> &[Words] {
        let rest = &self.ready[self.taken..];
        let count =
            rest[..count.min(rest.len())].partition_point(|words| words.perimeter <= perimeter);
        self.taken += count;
        &rest[..count]
    }
}

/// Perimeters are spread evenly, so dealing them into as many buckets leaves little to compare.
fn sort_into(all: &[Words], sorted: &mut Vec<Words>) {
    sorted.clear();
    sorted.extend_from_slice(all);
    if all.len() < MANY {
        return sorted.sort_unstable();
    }
    let (least, most) = all.iter().fold((u64::MAX, 0), |(least, most), words| {
        (words.perimeter.min(least), words.perimeter.max(most))
    });
    let shift = ((most - least) / all.len() as u64).checked_ilog2().unwrap_or(0);
    let bucket = |perimeter: u64| ((perimeter - least) >> shift) as usize;
    let mut starts = vec![0u32; bucket(most) + 2];
    all.iter().for_each(|words| starts[bucket(words.perimeter) + 1] += 1);
    (1..starts.len()).for_each(|place| starts[place] += starts[place - 1]);
    for words in all {
        let start = &mut starts[bucket(words.perimeter)];
        sorted[*start as usize] = *words;
        *start += 1;
    }
    let mut place = 1;
    while place < sorted.len() {
        if sorted[place] < sorted[place - 1] {
            let own = bucket(sorted[place].perimeter);
            let (start, end) = (own.checked_sub(1).map_or(0, |before| starts[before]), starts[own]);
            sorted[start as usize..end as usize].sort_unstable();
            place = end as usize;
        }
        place += 1;
    }
}

#[test]
fn buckets_sort_as_comparisons_do() {
    for seed in 0..200 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let spread = rng.u32(..64);
        let mut all = Vec::from_iter((0..rng.usize(..400)).map(|_| Words {
            perimeter: rng.u64(..) >> spread,
            a: rng.u64(..9),
            b: 0,
        }));
        let mut sorted = Vec::new();
        sort_into(&all, &mut sorted);
        all.sort();
        assert_eq!(sorted, all, "seed {seed}");
    }
}

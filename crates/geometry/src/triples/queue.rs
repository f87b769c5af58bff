//! Triangles that were found in no order, and are handed out in order once no smaller one can come.
//!
//! Those in words wait in *bins*, each for a short range of perimeters. A bin is sorted only when its turn comes.
//! It is small enough to stay in the processor's cache from then until it is printed.

use std::collections::VecDeque;

use rug::Integer;

use super::IntegerTriangle;
use super::sort::Sorter;
use super::triple::{Triple, Words};

/// Between a power of two and the next there are 2^`BIN_BITS` bins.
const BIN_BITS: u32 = 7;

#[derive(Clone, Debug, Default)]
pub(super) struct Queue {
    /// The bins from number `first_bin` on.
    bins: VecDeque<Vec<Words>>,
    first_bin: usize,
    /// The size of the bin that was sorted last. A new one gets room for half as many again.
    last_size: usize,
    /// No later triangle can undercut those up to this perimeter.
    released: u64,
    sorter: Sorter,
    /// How many of the sorter's triangles are handed out.
    taken: usize,
    held_large: Vec<IntegerTriangle>,
    ready_large: VecDeque<IntegerTriangle>,
}

impl Queue {
    #[inline(always)]
    pub(super) fn hold_words(&mut self, words: Words) {
        let number = bin_of(words.perimeter);
        match self.bins.get_mut(number.wrapping_sub(self.first_bin)) {
            Some(bin) => bin.push(words),
            None => self.add_bins_to(number).push(words),
        }
    }

    #[inline]
    pub(super) fn hold(&mut self, triple: Option<Triple>) {
        match triple {
            Some(Triple::Small(words)) => self.hold_words(words),
            Some(Triple::Large(triangle)) => self.held_large.push(*triangle),
            None => {}
        }
    }

    /// Releases those with a perimeter up to `bound`. None may be left from the last time.
    pub(super) fn release_up_to(&mut self, bound: &Integer) {
        self.released = bound.to_u64().unwrap_or(u64::MAX);
        self.ready_large
            .extend(self.held_large.extract_if(.., |triangle| triangle.perimeter <= *bound));
        self.ready_large.make_contiguous().sort_unstable();
    }

    /// The next one that is released.
    pub(super) fn pop(&mut self) -> Option<Triple> {
        if self.taken == self.sorter.sorted().len() {
            self.sort_next_bin();
        }
        match self.take_words(1, u64::MAX) {
            [words] => Some(Triple::Small(*words)),
            _ => self.ready_large.pop_front().map(|triangle| Triple::Large(triangle.into())),
        }
    }

    /// The next ones that are sorted already, up to this count and this perimeter.
    pub(super) fn take_words(&mut self, count: usize, perimeter: u64) -> &[Words] {
        let rest = &self.sorter.sorted()[self.taken..];
        let count =
            rest[..count.min(rest.len())].partition_point(|words| words.perimeter <= perimeter);
        self.taken += count;
        &rest[..count]
    }

    #[cold]
    fn add_bins_to(&mut self, number: usize) -> &mut Vec<Words> {
        let new_bin = || Vec::with_capacity(self.last_size + self.last_size / 2);
        if self.bins.is_empty() {
            self.first_bin = number;
        }
        while number < self.first_bin {
            self.bins.push_front(new_bin());
            self.first_bin -= 1;
        }
        let place = number - self.first_bin;
        self.bins.resize_with(self.bins.len().max(place + 1), new_bin);
        &mut self.bins[place]
    }

    /// Sorts what is released of the first bin that has anything.
    fn sort_next_bin(&mut self) {
        while self.bins.pop_front_if(|bin| bin.is_empty()).is_some() {
            self.first_bin += 1;
        }
        let Some(bin) = self.bins.front_mut() else { return };
        let kept = itertools::partition(bin.iter_mut(), |words| words.perimeter > self.released);
        self.sorter.sort(&bin[kept..]);
        self.taken = 0;
        self.last_size = bin.len();
        bin.truncate(kept);
    }
}

/// The place of its highest bit, and then the bits that follow that. It never falls as the perimeter grows.
#[inline]
fn bin_of(perimeter: u64) -> usize {
    let zeros = (perimeter | 1).leading_zeros();
    (((63 - zeros) << BIN_BITS) + (perimeter << zeros >> (63 - BIN_BITS)) as u32) as usize
}

#[test]
fn what_is_released_comes_out_in_order_and_nothing_else() {
    for seed in 0..100 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let (mut queue, mut held, mut bound) = (Queue::default(), Vec::new(), 0u64);
        let spread = 1 << rng.u32(1..60);
        for _ in 0..8 {
            for _ in 0..rng.usize(..300) {
                let words =
                    Words { perimeter: bound + rng.u64(1..=2 * spread), a: rng.u64(..9), b: 0 };
                queue.hold_words(words);
                held.push(words);
            }
            bound += rng.u64(..=spread);
            queue.release_up_to(&bound.into());
            held.sort();
            let due = held.extract_if(.., |words| words.perimeter <= bound).map(Triple::Small);
            assert_eq!(
                Vec::from_iter(std::iter::from_fn(|| queue.pop())),
                Vec::from_iter(due),
                "seed {seed}"
            );
        }
    }
}

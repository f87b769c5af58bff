//! Sorts triangles in words. Their perimeters are spread evenly, so dealing them into as many buckets as there are
//! triangles leaves little to compare.

use super::triple::Words;

/// Fewer triangles are sorted by comparisons alone.
const MANY: usize = 32;

/// So is a list that has more than this in one bucket.
const CROWDED: u32 = 32;

/// It keeps its memory from one list to the next.
#[derive(Clone, Debug, Default)]
pub(super) struct Sorter {
    sorted: Vec<Words>,
    /// For each bucket its size, and then the next free place in it.
    places: Vec<u32>,
}

impl Sorter {
    /// The last list, in order.
    pub(super) fn sorted(&self) -> &[Words] {
        &self.sorted
    }

    pub(super) fn sort(&mut self, list: &[Words]) {
        // This only gives it the right length. Both ways overwrite all of it.
        self.sorted.truncate(list.len());
        self.sorted.extend_from_slice(&list[self.sorted.len()..]);
        if list.len() >= MANY && self.deal(list) <= CROWDED {
            sort_by_insertion(&mut self.sorted);
        } else {
            self.sorted.copy_from_slice(list);
            self.sorted.sort_unstable();
        }
    }

    /// Puts the list in the order of its buckets, and gives the size of the largest.
    fn deal(&mut self, list: &[Words]) -> u32 {
        let (least, most) = list.iter().fold((u64::MAX, 0), |(least, most), words| {
            (words.perimeter.min(least), words.perimeter.max(most))
        });
        let shift = ((most - least) / list.len() as u64).checked_ilog2().unwrap_or(0);
        let bucket = |perimeter: u64| ((perimeter - least) >> shift) as usize;
        self.places.clear();
        self.places.resize(bucket(most) + 1, 0);
        let (places, sorted) = (&mut self.places[..], &mut self.sorted[..]);
        for words in list {
            places[bucket(words.perimeter)] += 1;
        }
        let (mut start, mut largest) = (0, 0);
        for place in places.iter_mut() {
            let size = std::mem::replace(place, start);
            start += size;
            largest = largest.max(size);
        }
        for words in list {
            let place = &mut places[bucket(words.perimeter)];
            sorted[*place as usize] = *words;
            *place += 1;
        }
        largest
    }
}

/// It is quick when each triangle is near its place.
fn sort_by_insertion(list: &mut [Words]) {
    // It is their usual order, with the perimeter and a compared at once.
    let key = |words: &Words| (u128::from(words.perimeter) << 64 | u128::from(words.a), words.b);
    for next in 1..list.len() {
        let (words, mut place) = (list[next], next);
        while place > 0 && key(&words) < key(&list[place - 1]) {
            list[place] = list[place - 1];
            place -= 1;
        }
        list[place] = words;
    }
}

#[test]
fn buckets_sort_as_comparisons_do() {
    let mut sorter = Sorter::default();
    for seed in 0..200 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let spread = rng.u32(..64);
        let mut list = Vec::from_iter((0..rng.usize(..400)).map(|_| Words {
            perimeter: rng.u64(..) >> spread,
            a: rng.u64(..9),
            b: 0,
        }));
        sorter.sort(&list);
        list.sort();
        assert_eq!(sorter.sorted(), list, "seed {seed}");
    }
}

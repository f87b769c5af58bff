//! Random ratios, and the way from one that fails to a small one that does.
//!
//! quickcheck's own runner takes no closures and hides its counterexample, so this
//! drives its generator and its shrinker directly.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use pqtri_core::Ratio;
use quickcheck::{Arbitrary, Gen};

/// The key by which ratios are ordered in every sweep: by p + q, and then by p.
pub fn in_order(ratio: &Ratio) -> (u32, u32) {
    (ratio.sum(), ratio.p())
}

/// The first ratio with just this sum, from `p` on. There is one, since (sum − 1):1 is in lowest terms.
fn with_sum(sum: u32, p: u32) -> Option<Ratio> {
    let mut ratios = (p..sum).flat_map(|p| Ratio::new(p.into(), (sum - p).into()));
    ratios.find(|ratio| ratio.sum() == sum)
}

fn possible(sums: RangeInclusive<u32>) -> RangeInclusive<u32> {
    (*sums.start()).max(2)..=(*sums.end()).min(Ratio::MAX_SUM)
}

/// Random ratios with p + q in `sums`, without end unless there is none.
/// quickcheck favours the numbers 0 and 1, and so the long words of 1:q and 2:q.
pub(crate) fn draws(sums: RangeInclusive<u32>, seed: u64) -> impl Iterator<Item = Ratio> {
    let (least, most) = possible(sums).into_inner();
    let mut generator = Gen::from_size_and_seed(0, seed);
    std::iter::from_fn(move || {
        let (x, y) = <(u32, u32)>::arbitrary(&mut generator);
        let sum = least + x % (most.checked_sub(least)? + 1);
        with_sum(sum, 1 + y % (sum - 1))
    })
}

/// So many different random ratios with p + q in `sums`, or all if there are no more. They are in order.
pub fn sample(sums: RangeInclusive<u32>, size: usize, seed: u64) -> Vec<Ratio> {
    let all = || Ratio::up_to(*sums.end()).filter(|ratio| sums.contains(&ratio.sum()));
    // At least a seventh of all fractions with any one denominator are in lowest terms.
    let at_least = possible(sums.clone()).map(|sum| u64::from(sum / 7)).sum::<u64>();
    let mut chosen = if (size as u64) < at_least / 2 {
        let mut seen = BTreeSet::new();
        draws(sums.clone(), seed).filter(|&ratio| seen.insert(ratio)).take(size).collect()
    } else {
        // Drawing would meet the same ones again and again, so the whole list is shuffled.
        let (mut all, mut generator) = (Vec::from_iter(all()), Gen::from_size_and_seed(0, seed));
        for place in 0..size.min(all.len()) {
            let other = place + usize::arbitrary(&mut generator) % (all.len() - place);
            all.swap(place, other);
        }
        all.truncate(size);
        all
    };
    chosen.sort_by_key(in_order);
    chosen
}

/// A few earlier ratios, the boldest first: those with a smaller sum, and then those with a smaller p.
fn smaller(ratio: Ratio) -> impl Iterator<Item = Ratio> {
    let (sum, p) = in_order(&ratio);
    let with_smaller_sum = (sum - 2).shrink().map(|excess| excess + 2).flat_map(move |less| {
        // A fault may belong to 1:q, to this p, to this q or to this shape.
        let alike = u64::from(p) * u64::from(less) / u64::from(sum);
        let shares = [1, p, less.saturating_sub(ratio.q()), alike as u32];
        BTreeSet::from_iter(shares.into_iter().filter_map(|p| with_sum(less, p.clamp(1, less - 1))))
    });
    let with_smaller_p = (p - 1).shrink().filter_map(move |excess| with_sum(sum, excess + 1));
    with_smaller_sum.chain(with_smaller_p).filter(move |other| *other != ratio)
}

/// Moves from a ratio with a fault to smaller ones with a fault, until none of those that it tries has one.
pub(crate) fn shrink<F>(
    ratio: Ratio,
    fault: F,
    mut fault_on: impl FnMut(Ratio) -> Option<F>,
) -> (Ratio, F) {
    let mut least = (ratio, fault);
    let mut tried = BTreeSet::new();
    loop {
        let mut untried = smaller(least.0).filter(|&ratio| tried.insert(ratio));
        match untried.find_map(|ratio| Some((ratio, fault_on(ratio)?))) {
            Some(found) => least = found,
            None => return least,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn draws_reach_every_ratio_of_their_range_and_no_other() {
        let drawn = BTreeSet::from_iter(draws(7..=12, 1).take(2000));
        assert_eq!(drawn, Ratio::up_to(12).filter(|ratio| ratio.sum() >= 7).collect());
        assert_eq!(draws(0..=1, 1).next(), None);
        assert!(draws(0..=u32::MAX, 1).take(100).any(|ratio| ratio.sum() > 1_000_000));
    }

    #[test]
    fn a_sample_has_its_size_and_depends_on_its_seed_alone() {
        for (size, expected) in [(5, 5), (300, 300), (362, 362), (9999, 362)] {
            let chosen = sample(21..=40, size, 1);
            assert!(chosen.is_sorted_by(|x, y| in_order(x) < in_order(y)));
            assert!(chosen.iter().all(|ratio| (21..=40).contains(&ratio.sum())));
            assert_eq!((chosen.len(), &chosen), (expected, &sample(21..=40, size, 1)));
            assert_eq!(chosen == sample(21..=40, size, 2), expected == 362);
        }
    }

    #[test]
    fn shrinking_finds_the_edge_of_a_fault_in_few_steps() {
        type Fault = fn(Ratio) -> bool;
        let faults: [(Fault, &str); 3] = [
            (|ratio| ratio.sum() >= 151, "1:150"),
            (|ratio| ratio.p() >= 40, "40:1"),
            (|ratio| ratio.p() > ratio.q(), "2:1"),
        ];
        for (fails, edge) in faults {
            for start in draws(500..=100_000, 1).filter(|&ratio| fails(ratio)).take(20) {
                let mut steps = 0;
                let (least, ()) = shrink(start, (), |ratio| {
                    steps += 1;
                    fails(ratio).then_some(())
                });
                assert_eq!(least.to_string(), edge, "from {start}");
                assert!(steps < 500, "{steps} steps from {start}");
            }
        }
    }
}

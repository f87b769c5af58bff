//! The seeded random search for a disagreement.

use pqtri_core::Ratio;
use quickcheck::{Arbitrary, Gen};

use crate::{Contestant, Disagreement, compare};

/// A ratio whose sum is at most the generator's size.
#[derive(Clone, Copy, Debug)]
struct Sample(Ratio);

impl Arbitrary for Sample {
    fn arbitrary(generator: &mut Gen) -> Self {
        let ratios: Vec<Ratio> =
            Ratio::up_to(generator.size().try_into().unwrap_or(u32::MAX)).collect();
        Self(generator.choose(&ratios).copied().unwrap_or(Ratio::ISOSCELES))
    }

    /// Every earlier ratio, smallest first, so the first that fails is the least.
    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let Self(ratio) = *self;
        Box::new(Ratio::up_to(ratio.sum()).take_while(move |&smaller| smaller != ratio).map(Self))
    }
}

/// Tests the property "the engines agree" on `cases` random ratios with
/// p + q ≤ `max_sum`. The same seed gives the same ratios.
///
/// quickcheck's own runner takes no closures and hides its counterexample, so
/// this drives its generator and shrinker directly. No case is ever discarded.
///
/// # Errors
/// A disagreement, shrunk to the smallest ratio that shows one.
pub fn search(
    engines: &[Contestant],
    max_sum: u32,
    cases: usize,
    seed: u64,
) -> Result<(), Disagreement> {
    let mut generator = Gen::from_size_and_seed(max_sum as usize, seed);
    for _ in 0..cases {
        let sample = Sample::arbitrary(&mut generator);
        if let Err(found) = compare(engines, sample.0) {
            sample.shrink().try_for_each(|Sample(ratio)| compare(engines, ratio))?;
            return Err(found);
        }
    }
    Ok(())
}

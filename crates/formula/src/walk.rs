//! Carries a product of two binomials from one term to the next.

/// `[[x, y], [z, w]]` stands for C(x+y, y) · C(z+w, w).
pub(crate) type Indices = [[u32; 2]; 2];

/// A positive integer that is only ever scaled by ratios of words.
pub(crate) trait Magnitude: Clone + Send {
    /// Both arguments of [`scale`](Self::scale) stay below 2 to this power, at least 32.
    const FACTOR_BITS: u32;

    fn one() -> Self;

    /// Multiplies by `numerator / denominator`. The result must be an integer.
    fn scale(&mut self, numerator: u64, denominator: u64);
}

/// A [`Indices`] together with its value.
#[derive(Clone)]
pub(crate) struct Walk<M> {
    place: Indices,
    magnitude: M,
}

impl<M: Magnitude> Walk<M> {
    pub(crate) fn new() -> Self {
        Self { place: [[0; 2]; 2], magnitude: M::one() }
    }

    pub(crate) fn magnitude(&self) -> &M {
        &self.magnitude
    }

    /// Moves one index at a time, by C(x+1+y, y) = C(x+y, y) · (x+1+y) / (x+1).
    ///
    /// Every place on the way has an integer value, so every division is exact.
    /// Neighbours in a row are at most three moves apart, which share one scaling.
    #[inline]
    pub(crate) fn go_to(&mut self, target: Indices) {
        let (mut numerator, mut denominator) = (1u64, 1u64);
        let mut apply = |up: u32, down: u32| {
            let bound = u128::from(numerator.max(denominator)) * u128::from(up.max(down));
            if bound >> M::FACTOR_BITS != 0 {
                self.magnitude.scale(numerator, denominator);
                (numerator, denominator) = (1, 1);
            }
            numerator *= u64::from(up);
            denominator *= u64::from(down);
        };
        let mut shift = |mut x: u32, to: u32, y: u32| {
            while x < to {
                x += 1;
                apply(x + y, x);
            }
            while x > to {
                apply(x, x + y);
                x -= 1;
            }
        };
        let ([[x, y], [z, w]], [[new_x, new_y], [new_z, new_w]]) = (self.place, target);
        shift(x, new_x, y);
        shift(y, new_y, new_x);
        shift(z, new_z, w);
        shift(w, new_w, new_z);
        self.place = target;
        if numerator != denominator {
            self.magnitude.scale(numerator, denominator);
        }
    }
}

#[cfg(test)]
mod tests {
    use dashu_int::IBig;

    use super::*;
    use crate::{BaseTen, Binary};

    /// Indices near 2³⁰ fill the words that small ratios leave half empty.
    #[test]
    fn walks_with_large_indices_keep_their_value() {
        for seed in 0..200 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let start = [(); 2].map(|()| {
                let bits = rng.u32(..30);
                [rng.u32(..1 << bits), 0]
            });
            let mut binary = Walk { place: start, magnitude: Binary::one() };
            let mut decimal = Walk { place: start, magnitude: BaseTen::one() };
            for _ in 0..5 {
                let place = start.map(|[x, _]| [x + rng.u32(..20), rng.u32(..20)]);
                let [left, right] =
                    place.map(|[x, y]| (1..=y).fold(IBig::ONE, |value, n| value * (x + n) / n));
                let expected = -left * right;
                binary.go_to(place);
                decimal.go_to(place);
                assert_eq!(binary.magnitude().signed(true), expected, "seed {seed}");
                let mut text = String::new();
                decimal.magnitude().spell(true, &mut text);
                assert_eq!(text, expected.to_string(), "seed {seed}");
            }
        }
    }
}

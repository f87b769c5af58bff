//! One row: a polynomial in x that is multiplied or divided by x + 1 and x − 1, in place.

use malachite::Integer;
use malachite::base::num::basic::traits::Zero;

use crate::class::Class;
use crate::plain::Plain;

/// A polynomial in x, as its two parity classes: the even part, and the odd part over x.
///
/// Passes with x² − 1 never mix them, and in most rows one of them is empty and costs nothing.
#[derive(Clone, Default)]
pub(crate) struct Row<C>([C; 2]);

impl Row<Plain> {
    /// Sets the coefficient of x^`power`. The powers must rise from call to call.
    pub(crate) fn set(&mut self, power: usize, coefficient: Integer) {
        let Plain(class) = &mut self.0[power % 2];
        class.resize(power / 2, Integer::ZERO);
        class.push(coefficient);
    }

    /// How many coefficients it holds, some of which may be zero.
    pub(crate) fn len(&self) -> usize {
        self.0.iter().map(|class| class.0.len()).sum()
    }

    /// Hands over the coefficients that are not zero, by rising power of x.
    #[inline]
    pub(crate) fn take_in_order(self, mut take: impl FnMut(usize, Integer)) {
        let mut classes = self.0.map(|class| class.0);
        for power in 0..2 * classes[0].len().max(classes[1].len()) {
            if let Some(entry) = classes[power % 2].get_mut(power / 2)
                && *entry != Integer::ZERO
            {
                take(power, std::mem::replace(entry, Integer::ZERO));
            }
        }
    }
}

impl<C: Class> Row<C> {
    /// Puts a piece into the coefficient of x^`power`, in a row that can reach x^`degree`.
    #[inline]
    pub(crate) fn put(&mut self, power: usize, piece: C::Piece, degree: usize) {
        self.0[power % 2].put(power / 2, piece, degree / 2 + 1);
    }

    /// Hands over all that is not zero, each piece after its power of x.
    #[inline]
    pub(crate) fn take_pieces(self, mut take: impl FnMut(usize, C::Piece)) {
        for (parity, class) in self.0.into_iter().enumerate() {
            class.take_pieces(|power, piece| take(2 * power + parity, piece));
        }
    }

    /// Multiplies by (x+1)^`plus` (x−1)^`minus`. A negative power divides, and
    /// gives `None` if there is a remainder.
    pub(crate) fn scale(&mut self, plus: isize, minus: isize) -> Option<()> {
        let common = plus.min(minus);
        let [even, odd] = &mut self.0;
        for pass in 0..plus.abs_diff(minus) {
            if pass > 0 {
                // A packed class takes one linear pass between carries. Theorem 5 never needs more.
                even.multiply(0);
                odd.multiply(0);
            }
            C::multiply_linear(even, odd, minus > plus);
        }
        for class in [even, odd] {
            if common < 0 {
                class.divide(common.unsigned_abs())?
            } else {
                class.multiply(common.unsigned_abs())
            }
        }
        Some(())
    }
}

impl<C> Row<C> {
    pub(crate) fn convert<D: From<C>>(self) -> Row<D> {
        Row(self.0.map(D::from))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::packed::Packed;

    fn integers(values: &[i32]) -> Vec<Integer> {
        values.iter().map(|&value| value.into()).collect()
    }

    /// Entries of either sign, with the runs of ones and zeros that stress carries.
    fn random_row(rng: &mut fastrand::Rng) -> Vec<Integer> {
        let limbs = rng.usize(1..9);
        let mut entry = || {
            let limb = |_| [0, u64::MAX, rng.u64(..)][rng.usize(..3)];
            Integer::from_owned_twos_complement_limbs_asc((0..limbs).map(limb).collect())
        };
        let mut row: Vec<Integer> = (0..40).map(|_| entry()).collect();
        row.truncate(rng.usize(..40));
        row.push(Integer::from(1));
        row
    }

    /// The packed passes must agree with malachite's own additions, on the result and on any remainder.
    fn scaled(coefficients: &[Integer], plus: isize, minus: isize) -> Option<Vec<Integer>> {
        let mut plain = Row::<Plain>::default();
        for (power, coefficient) in coefficients.iter().enumerate().rev() {
            plain.put(power, coefficient.clone(), coefficients.len());
        }
        let mut packed = plain.clone().convert::<Packed>();
        let dense = |row: Row<Plain>| {
            let mut result =
                vec![Integer::ZERO; coefficients.len().saturating_add_signed(plus + minus)];
            row.take_pieces(|power, coefficient| result[power] = coefficient);
            result
        };
        let result = plain.scale(plus, minus).map(|()| dense(plain));
        assert_eq!(packed.scale(plus, minus).map(|()| dense(packed.convert())), result);
        result
    }

    #[test]
    fn powers_expand_by_the_binomial_theorem() {
        for (plus, minus, expected) in
            [(3, 0, &[1, 3, 3, 1][..]), (1, 2, &[1, -1, -1, 1]), (2, 2, &[1, 0, -2, 0, 1])]
        {
            assert_eq!(scaled(&integers(&[1]), plus, minus), Some(integers(expected)));
        }
    }

    #[test]
    fn division_undoes_multiplication_and_sees_any_remainder() {
        for seed in 0..300 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let row = random_row(&mut rng);
            let plus = rng.isize(1..if seed % 3 == 0 { 250 } else { 20 });
            let minus = plus + rng.isize(-1..=1);
            let mut product = scaled(&row, plus, minus).unwrap();
            assert_eq!(scaled(&product, -plus, -minus), Some(row), "seed {seed}");
            let place = rng.usize(..product.len());
            product[place] += Integer::from(1);
            assert_eq!(scaled(&product, -plus, -minus), None, "seed {seed}");
        }
        assert_eq!(scaled(&integers(&[1, 1]), -9, -9), None);
    }
}

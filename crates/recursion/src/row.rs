//! One row: a polynomial in x that is multiplied or divided by x + 1 and x − 1, in place.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::NegAssign;
use malachite::base::num::basic::traits::Zero;

use crate::packed::Packer;

/// From this many passes on, packing a row measured faster than plain passes.
const PACKED_PASSES: usize = 4;

/// A polynomial in x, as its two parity classes: the even part, and the odd part over x.
///
/// Each class is a polynomial in y = x², lowest coefficient first. Passes with
/// x² − 1 never mix them, and in most rows one of them is empty and costs nothing.
#[derive(Clone, Default)]
pub(crate) struct Row([Vec<Integer>; 2]);

impl Row {
    /// Sets the coefficient of x^`power`, in a row that can reach x^`degree`.
    #[inline]
    pub(crate) fn set(&mut self, power: usize, coefficient: Integer, degree: usize) {
        let class = &mut self.0[power % 2];
        if let Some(entry) = class.get_mut(power / 2) {
            *entry = coefficient;
            return;
        }
        if class.is_empty() {
            class.reserve_exact(degree / 2 + 1);
        }
        while class.len() < power / 2 {
            class.push(Integer::ZERO);
        }
        class.push(coefficient);
    }

    /// The non-zero coefficients, each after its power of x.
    pub(crate) fn terms(self) -> impl Iterator<Item = (usize, Integer)> {
        let [even, odd] = self.0;
        let class = |class: Vec<Integer>, parity| {
            class.into_iter().enumerate().map(move |(n, x)| (2 * n + parity, x))
        };
        class(even, 0).chain(class(odd, 1)).filter(|(_, coefficient)| *coefficient != Integer::ZERO)
    }

    /// Multiplies by (x+1)^`plus` (x−1)^`minus`. A negative power divides, and
    /// gives `None` if there is a remainder.
    pub(crate) fn scale(&mut self, plus: isize, minus: isize, packer: &mut Packer) -> Option<()> {
        let common = plus.min(minus);
        (common..plus).for_each(|_| self.multiply_linear(|_| {}));
        (common..minus).for_each(|_| self.multiply_linear(Integer::neg_assign));
        self.0.iter_mut().try_for_each(|class| scale_class(class, common, packer))
    }

    /// One pass that multiplies by x + 1, or by x − 1 if `sign` negates.
    fn multiply_linear(&mut self, sign: impl Fn(&mut Integer)) {
        let [even, odd] = &mut self.0;
        let len = even.len().max(odd.len());
        even.resize(len + 1, Integer::ZERO);
        odd.resize(len, Integer::ZERO);
        for n in (0..len).rev() {
            sign(&mut even[n + 1]);
            even[n + 1] += &odd[n];
            sign(&mut odd[n]);
            odd[n] += &even[n];
        }
        sign(&mut even[0]);
    }
}

/// Multiplies a polynomial in y by (y − 1)^`power`.
fn scale_class(class: &mut Vec<Integer>, power: isize, packer: &mut Packer) -> Option<()> {
    while class.pop_if(|top| *top == Integer::ZERO).is_some() {}
    let passes = power.unsigned_abs();
    match (power.is_negative(), passes >= PACKED_PASSES) {
        _ if class.is_empty() => {}
        (false, true) => packer.multiply(class, passes),
        (false, false) => multiply(class, passes),
        (true, _) if class.len() <= passes => return None,
        (true, packs) => {
            if packs {
                packer.divide(class, passes)
            } else {
                divide(class, passes)
            }
            return class.drain(..passes).all(|remainder| remainder == Integer::ZERO).then_some(());
        }
    }
    Some(())
}

/// Multiplies by y − 1, once per pass.
fn multiply(class: &mut Vec<Integer>, passes: usize) {
    for _ in 0..passes {
        class.insert(0, Integer::ZERO);
        for split in 1..class.len() {
            let (low, high) = class.split_at_mut(split);
            low[split - 1] -= &high[0];
        }
    }
}

/// Long division by y − 1, once per pass. It leaves the remainders, then the quotient.
fn divide(class: &mut [Integer], passes: usize) {
    for done in 0..passes {
        for split in (done + 1..class.len()).rev() {
            let (low, high) = class.split_at_mut(split);
            low[split - 1] += &high[0];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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

    fn scaled(coefficients: &[Integer], plus: isize, minus: isize) -> Option<Vec<Integer>> {
        let mut row = Row::default();
        for (power, coefficient) in coefficients.iter().enumerate().rev() {
            row.set(power, coefficient.clone(), coefficients.len());
        }
        row.scale(plus, minus, &mut Packer::default())?;
        let mut result =
            vec![Integer::ZERO; coefficients.len().saturating_add_signed(plus + minus)];
        row.terms().for_each(|(power, coefficient)| result[power] = coefficient);
        Some(result)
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
    fn packed_passes_equal_plain_passes() {
        let mut packer = Packer::default();
        for seed in 0..200 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let (mut plain, passes) = (random_row(&mut rng), rng.usize(1..250));
            let mut packed = plain.clone();
            multiply(&mut plain, passes);
            packer.multiply(&mut packed, passes);
            assert_eq!(packed, plain, "seed {seed}");

            // Inexact divisions make the entries grow, and so test the widening.
            plain.iter_mut().step_by(2).for_each(Integer::neg_assign);
            packed.clone_from(&plain);
            divide(&mut plain, passes);
            packer.divide(&mut packed, passes);
            assert_eq!(packed, plain, "seed {seed}");
        }
    }

    #[test]
    fn division_undoes_multiplication_and_sees_any_remainder() {
        for seed in 0..200 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let row = random_row(&mut rng);
            let plus = rng.isize(1..20);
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

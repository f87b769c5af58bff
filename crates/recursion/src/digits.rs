//! Long integers as signed digits, whose carries can wait.
//!
//! An integer is Σ dₙ 2⁴⁸ⁿ, with each digit dₙ in a 64-bit word. The digits are *carried* if none is larger
//! than 2⁴⁷ + 2¹⁵ in size. Then all the lower digits together are less than one unit of the next. So the
//! highest digit that is not zero has the sign of the integer, and zero has no other form than all zeros.

use malachite::base::num::basic::traits::Zero;
use malachite::{Integer, Natural};

pub(crate) const DIGIT_BITS: u32 = 48;

/// The rest of a word, into which a digit can grow.
pub(crate) const SPARE_BITS: u32 = i64::BITS - DIGIT_BITS;

/// The carried digits of a word, lowest first.
pub(crate) fn digits_of(word: i64) -> [i64; 2] {
    let low = (word << SPARE_BITS) >> SPARE_BITS;
    [low, (word >> DIGIT_BITS) + i64::from(low < 0)]
}

/// The integer with these carried digits, lowest first.
#[inline]
pub(crate) fn integer<D>(mut digits: D) -> Integer
where
    D: DoubleEndedIterator<Item = i64> + ExactSizeIterator,
{
    let Some(top) = digits.rfind(|&digit| digit != 0) else { return Integer::ZERO };
    // malachite allocates nothing for one limb, so a short integer must not go through a list of limbs.
    if digits.len() <= 1 {
        let top = i128::from(top);
        let value = digits.next().map_or(top, |low| (top << DIGIT_BITS) + i128::from(low));
        return i64::try_from(value).map_or_else(|_| value.into(), Integer::from);
    }
    let sign = top.signum();
    let mut limbs = Vec::with_capacity(digits.len() * DIGIT_BITS as usize / 64 + 2);
    // What has not yet gone into a limb, and the place in it of the next digit.
    let (mut pending, mut place) = (0i128, 0);
    for digit in digits {
        pending += i128::from(sign * digit) << place;
        place += DIGIT_BITS;
        if place >= u64::BITS {
            limbs.push(pending as u64);
            (pending, place) = (pending >> u64::BITS, place - u64::BITS);
        }
    }
    pending += i128::from(sign * top) << place;
    limbs.extend([pending as u64, (pending >> u64::BITS) as u64]);
    Integer::from_sign_and_abs(sign > 0, Natural::from_owned_limbs_asc(limbs))
}

#[cfg(test)]
pub(crate) mod tests {
    use super::*;

    pub(crate) const LARGEST: i64 = (1 << (DIGIT_BITS - 1)) + (1 << (SPARE_BITS - 1));

    /// Carried digits, most of them at the edges.
    pub(crate) fn random_digits(rng: &mut fastrand::Rng, count: usize) -> Vec<i64> {
        let digit = |_| [0, 1, -1, LARGEST, -LARGEST, rng.i64(-LARGEST..LARGEST)][rng.usize(..6)];
        (0..count).map(digit).collect()
    }

    #[test]
    fn an_integer_is_the_sum_of_its_digits_in_their_places() {
        let mut rng = fastrand::Rng::with_seed(1);
        for count in (0..12).cycle().take(3000) {
            let digits = random_digits(&mut rng, count);
            let horner = |sum, &digit| (sum << DIGIT_BITS) + Integer::from(digit);
            assert_eq!(
                integer(digits.iter().copied()),
                digits.iter().rev().fold(Integer::ZERO, horner),
                "{digits:?}"
            );
        }
    }

    #[test]
    fn a_word_is_cut_into_carried_digits() {
        for word in [0, 1, -1, 1 << 47, (1 << 47) - 1, -1 << 47, 1 << 48, i64::MAX, i64::MIN] {
            let digits = digits_of(word);
            assert!(digits.iter().all(|digit| digit.abs() <= LARGEST), "{word}");
            assert_eq!(integer(digits.into_iter()), word);
        }
    }
}

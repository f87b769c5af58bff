//! Magnitudes in base 2⁶⁴, for a polynomial that stays in memory.
//!
//! It divides one limb at a time. Two at a time, BMI2 instructions and link-time optimisation measured no faster.

use dashu_int::{IBig, Sign, UBig};

use crate::walk::Magnitude;

#[derive(Clone)]
pub(crate) struct Binary {
    /// Lowest limb first, with no leading zero.
    limbs: Vec<u64>,
}

impl Magnitude for Binary {
    const FACTOR_BITS: u32 = 64;

    fn one() -> Self {
        Self { limbs: vec![1] }
    }

    /// One pass from the lowest limb up multiplies, divides by the odd part of the
    /// denominator, and shifts out its twos. An exact division can start at that end,
    /// where it takes a multiplication by an inverse modulo 2⁶⁴ (Jebelean, 1993).
    #[inline]
    fn scale(&mut self, numerator: u64, denominator: u64) {
        let twos = denominator.trailing_zeros();
        let odd = denominator >> twos;
        let inverse = invert(odd);
        let (mut carry, mut borrow) = (0, 0);
        let mut quotient_limb = |limb: u64| {
            let product = u128::from(limb) * u128::from(numerator) + carry;
            carry = product >> 64;
            let (low, short) = (product as u64).overflowing_sub(borrow);
            let quotient = low.wrapping_mul(inverse);
            borrow = ((u128::from(quotient) * u128::from(odd)) >> 64) as u64 + u64::from(short);
            quotient
        };
        // The shift needs the next limb too, so the writing lags by one.
        let shifted = |low: u64, high: u64| {
            (((u128::from(high) << 64) + u128::from(low)) >> (twos % 64)) as u64
        };
        let limbs = self.limbs.as_mut_slice();
        let mut low = quotient_limb(limbs[0]);
        for place in 1..limbs.len() {
            let high = quotient_limb(limbs[place]);
            (limbs[place - 1], low) = (shifted(low, high), high);
        }
        let high = quotient_limb(0);
        let top = shifted(low, high);
        limbs[limbs.len() - 1] = top;
        if high >> twos != 0 {
            self.limbs.push(high >> twos);
        } else if top == 0 {
            self.limbs.pop();
        }
    }
}

impl Binary {
    #[inline]
    pub(crate) fn signed(&self, negative: bool) -> IBig {
        let sign = if negative { Sign::Negative } else { Sign::Positive };
        IBig::from_parts(sign, UBig::from_words(&self.limbs))
    }
}

/// 1 / `odd` modulo 2⁶⁴. The start is right to 5 bits, and each step doubles that.
#[inline]
fn invert(odd: u64) -> u64 {
    let mut inverse = odd.wrapping_mul(3) ^ 2;
    let mut error = 1u64.wrapping_sub(odd.wrapping_mul(inverse));
    for _ in 0..4 {
        inverse = inverse.wrapping_mul(error.wrapping_add(1));
        error = error.wrapping_mul(error);
    }
    inverse
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn limbs_come_and_go_with_the_size() {
        let mut value = Binary::one();
        (0..3).for_each(|_| value.scale(1 << 63, 1));
        assert_eq!(value.limbs, [0, 0, 1 << 61]);
        (0..3).for_each(|_| value.scale(3, 1 << 63));
        assert_eq!(value.limbs, [27]);
    }
}

//! Magnitudes in base 10¹⁶, for a polynomial that is printed.
//!
//! Converting a binary integer to decimal takes time quadratic in its length at
//! these sizes. Doing the arithmetic in decimal leaves nothing to convert. This base, with
//! reciprocals and a table of four digits, measured faster than base 10⁸ with a hardware division.

use crate::walk::Magnitude;

const HALF: u64 = 100_000_000;
const BASE: u64 = HALF * HALF;

/// A limb may grow by this factor before it is carried, and still fits a word.
const MOST_GROWTH: u64 = 1000;

/// A fraction by which words are multiplied with no division.
struct Multiplier {
    whole: u64,
    /// The rest, in units of 2⁻⁶⁴.
    fraction: u64,
}

impl Multiplier {
    fn new(numerator: u64, denominator: u64) -> Self {
        let fraction = (u128::from(numerator % denominator) << 64) / u128::from(denominator);
        Self { whole: numerator / denominator, fraction: fraction as u64 }
    }

    /// The product, too small by less than 2.
    fn times(&self, word: u64) -> u64 {
        word * self.whole + ((u128::from(word) * u128::from(self.fraction)) >> 64) as u64
    }
}

#[derive(Clone)]
pub(crate) struct BaseTen {
    /// Lowest limb first, with no leading zero.
    limbs: Vec<u64>,
}

impl Magnitude for BaseTen {
    /// Neighbours in a row share one scaling at this size, and a remainder stays far below 2⁶⁴.
    const FACTOR_BITS: u32 = 36;

    fn one() -> Self {
        Self { limbs: vec![1] }
    }

    /// Long division of the product from the top, and then the carries from the bottom.
    ///
    /// Each quotient may be a few too small, which only leaves a remainder below four times the denominator.
    /// That is small, so it comes out right although the products behind it wrap around.
    fn scale(&mut self, mut numerator: u64, denominator: u64) {
        if numerator / MOST_GROWTH >= denominator {
            self.multiply(std::mem::replace(&mut numerator, 1));
        }
        let (of_limb, of_remainder) =
            (Multiplier::new(numerator, denominator), Multiplier::new(BASE, denominator));
        let mut remainder = 0u64;
        for limb in self.limbs.iter_mut().rev() {
            let (own, inherited) = (of_limb.times(*limb), of_remainder.times(remainder));
            let own_remainder =
                limb.wrapping_mul(numerator).wrapping_sub(own.wrapping_mul(denominator));
            remainder = remainder
                .wrapping_mul(BASE)
                .wrapping_add(own_remainder)
                .wrapping_sub(inherited.wrapping_mul(denominator));
            *limb = own + inherited;
        }
        self.limbs[0] += remainder / denominator;
        let mut carry = 0;
        for limb in &mut self.limbs {
            let value = *limb + carry;
            (*limb, carry) = (value % BASE, value / BASE);
        }
        self.limbs.push(carry);
        while self.limbs.last() == Some(&0) {
            self.limbs.pop();
        }
    }
}

impl BaseTen {
    /// Replaces `text`, and keeps its memory.
    pub(crate) fn spell(&self, negative: bool, text: &mut String) {
        let mut bytes = std::mem::take(text).into_bytes();
        let (top, rest) = self.limbs.split_last().unwrap_or((&0, &[]));
        let leading = sixteen_digits(*top);
        let zeros = leading.iter().take_while(|&&digit| digit == b'0').count();
        let start = usize::from(negative) + 16 - zeros;
        bytes.resize(start + 16 * rest.len(), 0);
        bytes[0] = b'-';
        bytes[usize::from(negative)..start].copy_from_slice(&leading[zeros..]);
        for (place, limb) in bytes[start..].as_chunks_mut().0.iter_mut().zip(rest.iter().rev()) {
            *place = sixteen_digits(*limb);
        }
        *text = String::from_utf8(bytes).expect("digits are ASCII");
    }

    /// For the rare factor that is too large to share a pass with a division.
    #[cold]
    fn multiply(&mut self, factor: u64) {
        let mut carry = 0;
        for limb in &mut self.limbs {
            let value = u128::from(*limb) * u128::from(factor) + carry;
            (*limb, carry) = ((value % u128::from(BASE)) as u64, value / u128::from(BASE));
        }
        self.limbs.push(carry as u64);
    }
}

/// The four digits of each number below 10⁴.
static QUARTERS: [[u8; 4]; 10_000] = {
    let (mut table, mut number) = ([[0; 4]; 10_000], 0);
    while number < table.len() {
        let digits = [number / 1000, number / 100 % 10, number / 10 % 10, number % 10];
        table[number] = [
            b'0' + digits[0] as u8,
            b'0' + digits[1] as u8,
            b'0' + digits[2] as u8,
            b'0' + digits[3] as u8,
        ];
        number += 1;
    }
    table
};

#[inline]
fn sixteen_digits(limb: u64) -> [u8; 16] {
    let (high, low) = ((limb / HALF) as u32, (limb % HALF) as u32);
    let mut digits = [0; 16];
    for (place, quarter) in digits.as_chunks_mut().0.iter_mut().zip([
        high / 10_000,
        high % 10_000,
        low / 10_000,
        low % 10_000,
    ]) {
        *place = QUARTERS[quarter as usize];
    }
    digits
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_quarter_of_a_limb_is_spelt_right() {
        for quarter in 0..10_000 {
            let limb = (quarter * 10_000 + (9_999 - quarter)) * HALF + quarter * 10_001;
            assert_eq!(sixteen_digits(limb), format!("{limb:016}").as_bytes());
        }
    }
}

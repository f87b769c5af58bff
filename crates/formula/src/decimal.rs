//! Magnitudes in base 10⁸, for a polynomial that is printed.
//!
//! Converting a binary integer to decimal takes time quadratic in its length at
//! these sizes. Doing the arithmetic in decimal leaves nothing to convert.

use crate::walk::Magnitude;

const BASE: u64 = 100_000_000;

#[derive(Clone)]
pub(crate) struct Decimal {
    /// Lowest limb first, with no leading zero.
    limbs: Vec<u64>,
}

impl Magnitude for Decimal {
    type Signed = String;

    /// The base is below 2²⁷, so the sum of two products stays below 2⁶⁴.
    const FACTOR_BITS: u32 = 36;

    fn one() -> Self {
        Self { limbs: vec![1] }
    }

    /// Long division of the product from the top, and then the carries from the bottom.
    fn scale(&mut self, numerator: u64, denominator: u64) {
        let mut remainder = 0;
        for limb in self.limbs.iter_mut().rev() {
            let value = remainder * BASE + *limb * numerator;
            (*limb, remainder) = (value / denominator, value % denominator);
        }
        let mut carry = 0;
        for limb in &mut self.limbs {
            let value = *limb + carry;
            (*limb, carry) = (value % BASE, value / BASE);
        }
        while carry != 0 {
            self.limbs.push(carry % BASE);
            carry /= BASE;
        }
        while self.limbs.last() == Some(&0) {
            self.limbs.pop();
        }
    }

    fn signed(&self, negative: bool) -> String {
        let mut text = Vec::with_capacity(8 * self.limbs.len() + 1);
        text.extend(negative.then_some(b'-'));
        let mut groups = self.limbs.iter().rev().map(|&limb| eight_digits(limb));
        text.extend(groups.next().into_iter().flatten().skip_while(|&digit| digit == b'0'));
        groups.for_each(|group| text.extend_from_slice(&group));
        String::from_utf8(text).expect("digits are ASCII")
    }
}

/// Splits a limb into halves, quarters and digits, each time in all parts of one word at once.
fn eight_digits(limb: u64) -> [u8; 8] {
    let halves = limb / 10_000 + ((limb % 10_000) << 32);
    // x · 10486 / 2²⁰ rounds down to x / 100 for x < 10⁴, and x · 103 / 2¹⁰ to x / 10 for x < 100.
    let hundreds = ((halves * 10_486) >> 20) & 0x0000_007f_0000_007f;
    let quarters = hundreds + ((halves - 100 * hundreds) << 16);
    let tens = ((quarters * 103) >> 10) & 0x000f_000f_000f_000f;
    (tens + ((quarters - 10 * tens) << 8) + u64::from_le_bytes([b'0'; 8])).to_le_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_half_of_a_limb_is_spelt_right() {
        for half in 0..10_000 {
            let limb = half * 10_000 + (9_999 - half);
            assert_eq!(eight_digits(limb), format!("{limb:08}").as_bytes());
        }
    }
}

//! Kronecker's substitution: a form as one integer, so that GMP's one product multiplies two forms.

use pqtri_core::{Monomial, Side, Term};
use rug::Integer;
use rug::integer::Order;

/// A way to write forms as integers. Two sides become powers of 2, and the third becomes 1.
///
/// Each coefficient gets a slot of whole limbs. Sums and products of packed forms are the packed
/// sums and products, and only a form that is packed or unpacked has to fit its slots.
#[derive(Clone, Copy, Debug)]
pub struct Packing {
    /// Each of the two sides with a number that divides all its exponents. The first runs along a row of slots.
    steps: [(Side, u32); 2],
    /// The slots in a row.
    row: usize,
    /// The limbs in a slot.
    limbs: usize,
}

impl Packing {
    /// For forms up to this degree, whose coefficients are at most `bound` in size.
    pub fn new(steps: [(Side, u32); 2], degree: u32, bound: &Integer) -> Self {
        Self {
            steps,
            row: (degree / steps[0].1) as usize + 1,
            limbs: bound.significant_bits() as usize / 64 + 1,
        }
    }

    /// Multiplying a packed form by this monomial shifts it by so many bits.
    pub fn shift(&self, monomial: Monomial) -> usize {
        let [along, across] =
            self.steps.map(|(side, step)| (monomial.exponents()[side.index()] / step) as usize);
        64 * self.limbs * (across * self.row + along)
    }

    /// The integer of a form.
    pub fn pack<'a>(
        &self,
        terms: impl Iterator<Item = (Monomial, &'a Integer)> + Clone,
    ) -> Integer {
        let last = terms.clone().map(|(monomial, _)| self.shift(monomial) / 64).max().unwrap_or(0);
        let mut by_sign = [(); 2].map(|()| vec![0u64; last + self.limbs]);
        for (monomial, coefficient) in terms {
            let slot = &mut by_sign[usize::from(coefficient.is_negative())]
                [self.shift(monomial) / 64..][..self.limbs];
            coefficient.write_digits(slot, Order::Lsf);
        }
        let [positive, negative] = by_sign.map(|limbs| Integer::from_digits(&limbs, Order::Lsf));
        positive - negative
    }

    /// The terms of the form with this integer and this degree.
    pub fn unpack(&self, packed: &Integer, degree: u32) -> Vec<Term<Integer>> {
        let mut limbs = packed.to_digits::<u64>(Order::Lsf);
        limbs.resize((limbs.len() / self.limbs + 2) * self.limbs, 0);
        let (mut terms, mut has_lent) = (Vec::new(), false);
        for (place, slot) in limbs.chunks_mut(self.limbs).enumerate() {
            // A negative coefficient has borrowed from the slot above it, and stands in two's complement.
            let carries = has_lent && increment(slot);
            let is_negative = slot[self.limbs - 1].cast_signed() < 0;
            has_lent = carries || is_negative;
            if is_negative {
                slot.iter_mut().for_each(|limb| *limb = !*limb);
                increment(slot);
            }
            if slot.iter().any(|&limb| limb != 0) {
                let size = Integer::from_digits(slot, Order::Lsf);
                let coefficient = if is_negative == packed.is_negative() { size } else { -size };
                terms.push(Term { coefficient, monomial: self.monomial(place, degree) });
            }
        }
        terms
    }

    fn monomial(&self, place: usize, degree: u32) -> Monomial {
        let [(first, along), (second, across)] = self.steps;
        let [x, y] = [(place % self.row) as u32 * along, (place / self.row) as u32 * across];
        Monomial::new(Side::ALL.map(|side| {
            if side == first {
                x
            } else if side == second {
                y
            } else {
                degree - x - y
            }
        }))
    }
}

/// Adds 1, and tells whether that carries out of the slot.
fn increment(slot: &mut [u64]) -> bool {
    slot.iter_mut().all(|limb| {
        *limb = limb.wrapping_add(1);
        *limb == 0
    })
}

/// The sum of the sizes of the coefficients. That of a product is at most the product of those of its factors.
pub fn norm<'a>(terms: impl Iterator<Item = (Monomial, &'a Integer)>) -> Integer {
    terms.fold(Integer::new(), |sum, (_, coefficient)| sum + &*coefficient.as_abs())
}

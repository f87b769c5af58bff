//! A class as packed digits whose carries wait.
//!
//! A pass only adds neighbours. So each integer is cut into signed 48-bit digits, each in a
//! 64-bit lane, and digits are added with no carry. A *sweep* replaces entries by the sum or
//! difference of two old entries, which at most doubles a digit. Between operations no digit is
//! much above 2⁴⁷, so [`SWEEPS_PER_CARRY`] sweeps and one more keep all of them near 2⁶² at most.
//! A carry out of the top widens the class, so no bound on the result is assumed.
//!
//! On 1:200 and 1:400, malachite's own additions measured about ten times as slow. Packing each row anew for
//! each step was two to three times as slow, so the form stays packed until the last step is done.
//!
//! A carried digit is below 2⁴⁸ in size, so an entry is zero only if all its digits are.

use std::ops::Range;

use malachite::base::num::arithmetic::traits::UnsignedAbs;
use malachite::{Integer, Natural};

use crate::class::Class;
use crate::plain::Plain;
use crate::sweep::{self, Block, DIGIT_BITS, FUSED, ZERO, difference, sum};

/// A multiple of [`FUSED`].
const SWEEPS_PER_CARRY: usize = 14;

/// The four digits of a block span this many limbs of malachite.
const BLOCK_LIMBS: usize = 3;

/// Plane n holds block n of each coefficient. All planes have one length.
#[derive(Clone, Default)]
pub(crate) struct Packed {
    planes: Vec<Vec<Block>>,
}

/// A plane, with room for the little that a division adds to it.
#[cold]
fn zeros(len: usize) -> Vec<Block> {
    let mut plane = Vec::with_capacity(len + FUSED + 1);
    plane.resize(len, ZERO);
    plane
}

impl Packed {
    fn len(&self) -> usize {
        self.planes.first().map_or(0, Vec::len)
    }

    fn resize(&mut self, planes: usize, len: usize) {
        self.planes.resize_with(planes, Vec::new);
        self.planes.iter_mut().for_each(|plane| plane.resize(len, ZERO));
    }

    /// Drops the zeros at the top.
    fn trim(&mut self) {
        let used = |plane: &Vec<Block>| {
            plane.iter().rposition(|block| *block != ZERO).map_or(0, |last| last + 1)
        };
        let len = self.planes.iter().map(used).max().unwrap_or(0);
        self.resize(if len == 0 { 0 } else { self.planes.len() }, len);
    }

    /// Brings the digits of these entries back to 2⁴⁷ in size, or barely more.
    fn carry(&mut self, entries: Range<usize>) {
        const BATCH: usize = 64;
        for start in entries.clone().step_by(BATCH) {
            let batch = start..entries.end.min(start + BATCH);
            let mut carries = [0; BATCH];
            let mut overflows = false;
            for plane in &mut self.planes {
                overflows = sweep::carry(&mut plane[batch.clone()], &mut carries);
            }
            if overflows {
                let mut top = vec![ZERO; self.len()];
                sweep::carry(&mut top[batch], &mut carries);
                self.planes.push(top);
            }
        }
    }
}

impl Class for Packed {
    /// A block, after the number of its plane.
    type Piece = (usize, Block);

    #[inline]
    fn put(&mut self, power: usize, (plane, block): (usize, Block), size: usize) {
        while self.planes.len() <= plane {
            self.planes.push(zeros(size));
        }
        self.planes[plane][power] = block;
    }

    #[inline]
    fn take_pieces(self, mut take: impl FnMut(usize, (usize, Block))) {
        for (plane, blocks) in self.planes.iter().enumerate() {
            for (power, block) in blocks.iter().enumerate() {
                if block[0] | block[1] | block[2] | block[3] != 0 {
                    take(power, (plane, *block));
                }
            }
        }
    }

    fn negated((plane, block): (usize, Block)) -> (usize, Block) {
        (plane, difference(ZERO, block))
    }

    /// It counts as one sweep, and leaves the carrying to the operation that follows.
    fn multiply_linear(even: &mut Self, odd: &mut Self, minus: bool) {
        let (planes, len) =
            (even.planes.len().max(odd.planes.len()), even.len().max(odd.len()) + 1);
        even.resize(planes, len);
        odd.resize(planes, len);
        let combine = |shifted: Block, own: Block| {
            if minus { difference(shifted, own) } else { sum(shifted, own) }
        };
        for (even, odd) in even.planes.iter_mut().zip(&mut odd.planes) {
            let mut lower = ZERO;
            for (even, odd) in even.iter_mut().zip(odd) {
                (*even, *odd, lower) = (combine(lower, *even), combine(*even, *odd), *odd);
            }
        }
    }

    fn multiply(&mut self, mut passes: usize) {
        self.trim();
        let mut len = self.len();
        self.resize(self.planes.len(), len + passes);
        while !self.planes.is_empty() {
            let sweeps = passes.min(SWEEPS_PER_CARRY);
            for plane in &mut self.planes {
                for done in (0..sweeps).step_by(FUSED) {
                    let count = FUSED.min(sweeps - done);
                    sweep::multiply(&mut plane[..len + done + count], count);
                }
            }
            (len, passes) = (len + sweeps, passes - sweeps);
            self.carry(0..len);
            if passes == 0 {
                break;
            }
        }
    }

    /// The long divisions by y − 1 run side by side, each one entry behind the one before it.
    /// They do the same additions as they would in turn, and leave the remainders before the quotient.
    fn divide(&mut self, passes: usize) -> Option<()> {
        self.trim();
        let len = self.len().next_multiple_of(FUSED);
        self.resize(self.planes.len(), len);
        let mut end = len;
        while end > 0 {
            let starts = end.saturating_sub(SWEEPS_PER_CARRY)..end;
            for plane in &mut self.planes {
                for top in starts.clone().rev().step_by(FUSED) {
                    sweep::divide(plane, top, passes);
                }
            }
            self.carry(starts.start..len.min(end + passes));
            end = starts.start;
        }
        let remainders = passes.min(len);
        self.planes
            .iter_mut()
            .all(|plane| plane.drain(..remainders).all(|block| block == ZERO))
            .then_some(())
    }
}

impl From<Plain> for Packed {
    fn from(Plain(coefficients): Plain) -> Self {
        let mut packed = Self::default();
        let len = coefficients.len();
        for (power, value) in coefficients.into_iter().enumerate() {
            let sign = if value < 0 { -1 } else { 1 };
            for (plane, limbs) in
                value.unsigned_abs().as_limbs_asc().chunks(BLOCK_LIMBS).enumerate()
            {
                let limb = |place| limbs.get(place).copied().unwrap_or(0);
                let (x, y, z) = (limb(0), limb(1), limb(2));
                let digit = |bits: u64| sign * (bits % (1 << DIGIT_BITS)) as i64;
                let block = [
                    digit(x),
                    digit((x >> 48) + (y << 16)),
                    digit((y >> 32) + (z << 32)),
                    digit(z >> 16),
                ];
                packed.put(power, (plane, block), len);
            }
        }
        packed.carry(0..len);
        packed
    }
}

impl From<Packed> for Plain {
    fn from(mut packed: Packed) -> Self {
        packed.trim();
        if packed.planes.is_empty() {
            return Self::default();
        }
        let mut limbs = vec![0; packed.planes.len() * BLOCK_LIMBS + 1];
        let coefficient = |power: usize| {
            let mut sum = 0;
            for (plane, limbs) in packed.planes.iter().zip(limbs.as_chunks_mut::<BLOCK_LIMBS>().0) {
                let [w, x, y, z] = plane[power].map(i128::from);
                for (limb, part) in limbs.iter_mut().zip([w + (x << 48), y << 32, z << 16]) {
                    sum += part;
                    *limb = sum as u64;
                    sum >>= 64;
                }
            }
            let top = limbs.len() - 1;
            limbs[top] = sum as u64;
            from_twos_complement(&mut limbs)
        };
        Self((0..packed.len()).map(coefficient).collect())
    }
}

/// Unlike malachite's own conversion, this allocates only for a result of several limbs.
#[inline]
fn from_twos_complement(limbs: &mut [u64]) -> Integer {
    let negative = limbs.last().is_some_and(|&top| top.cast_signed() < 0);
    let flip = if negative { u64::MAX } else { 0 };
    let mut carry = negative;
    let mut len = 0;
    for (count, limb) in (1..).zip(limbs.iter_mut()) {
        (*limb, carry) = (*limb ^ flip).overflowing_add(carry.into());
        len = if *limb == 0 { len } else { count };
    }
    let magnitude =
        if len <= 1 { Natural::from(limbs[0]) } else { Natural::from_limbs_asc(&limbs[..len]) };
    Integer::from_sign_and_abs(!negative, magnitude)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Carries a class of one block, and returns its planes.
    fn carried(block: Block) -> Vec<Block> {
        let mut packed = Packed { planes: vec![vec![block]] };
        packed.carry(0..1);
        packed.planes.concat()
    }

    #[test]
    fn a_class_widens_exactly_when_a_carry_leaves_it() {
        assert_eq!(carried([-1, 5 << 48, 0, -7]), [[-1, 0, 5, -7]]);
        assert_eq!(carried([0, 0, 0, -3 << 48]), [[0; 4], [-3, 0, 0, 0]]);
    }
}

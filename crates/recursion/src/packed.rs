//! Many passes over one row, on packed digits whose carries wait.
//!
//! A pass only adds neighbours. So each integer is cut into signed 48-bit
//! digits, each in a 64-bit lane, and digits are added with no carry: four at a
//! time where the processor has vectors. A *sweep* replaces entries by the sum
//! or difference of two old entries, which at most doubles a digit. Carrying
//! every [`SWEEPS_PER_CARRY`] sweeps therefore keeps all digits below 2⁶².
//! A carry out of the top widens the row, so no bound on the result is assumed.

use std::ops::Range;

use malachite::base::num::arithmetic::traits::UnsignedAbs;
use malachite::{Integer, Natural};
use multiversion::multiversion;

const DIGIT_BITS: u32 = 48;
const SWEEPS_PER_CARRY: usize = 14;

/// Four digits, lowest first. They span [`BLOCK_LIMBS`] limbs of malachite.
type Block = [i64; 4];
const BLOCK_LIMBS: usize = 3;

/// Working space for one row at a time. It keeps its memory from row to row.
#[derive(Default)]
pub(crate) struct Packer {
    /// The number of integers in the row.
    len: usize,
    /// Planes of `len` blocks, end to end. Plane n holds block n of each integer.
    blocks: Vec<Block>,
    /// What each integer carries from one plane into the next.
    carries: Vec<i64>,
    /// The limb vectors of packed integers, for unpacked ones to take over.
    spare: Vec<Vec<u64>>,
}

impl Packer {
    /// Multiplies a non-empty row by (y − 1)^`passes`.
    pub(crate) fn multiply(&mut self, row: &mut Vec<Integer>, passes: usize) {
        self.pack(row, passes);
        let last = self.len - 1;
        self.run::<true>(passes, |start| start..last);
        self.unpack(row);
    }

    /// Leaves the remainders of `passes` long divisions by y − 1, and then the quotient.
    ///
    /// The divisions run side by side, each one entry behind the one before it.
    /// They do the same additions as they would in turn, but grouped into sweeps.
    pub(crate) fn divide(&mut self, row: &mut Vec<Integer>, passes: usize) {
        self.pack(row, 0);
        let last = self.len - 1;
        self.run::<false>(last, |start| start..last.min(start + passes));
        self.unpack(row);
    }

    /// Takes the integers out of `row`, and packs them after `padding` zeros.
    fn pack(&mut self, row: &mut Vec<Integer>, padding: usize) {
        self.len = padding + row.len();
        self.blocks.clear();
        for (index, value) in (padding..).zip(row.drain(..)) {
            let sign = if value < 0 { -1 } else { 1 };
            let magnitude = value.unsigned_abs();
            for (plane, limbs) in magnitude.as_limbs_asc().chunks(BLOCK_LIMBS).enumerate() {
                let limb = |place| limbs.get(place).copied().unwrap_or(0);
                let (x, y, z) = (limb(0), limb(1), limb(2));
                let digit = |bits: u64| sign * (bits % (1 << DIGIT_BITS)) as i64;
                self.plane(plane)[index] = [
                    digit(x),
                    digit((x >> 48) + (y << 16)),
                    digit((y >> 32) + (z << 32)),
                    digit(z >> 16),
                ];
            }
            if magnitude.as_limbs_asc().len() > 1 {
                self.spare.push(magnitude.into_limbs_asc());
            }
        }
    }

    /// A plane, which is added if need be.
    #[inline]
    fn plane(&mut self, plane: usize) -> &mut [Block] {
        let range = plane * self.len..(plane + 1) * self.len;
        if self.blocks.len() < range.end {
            self.blocks.resize(range.end, [0; 4]);
        }
        &mut self.blocks[range]
    }

    /// Sweeps `window(start)` for each start below `sweeps`, from the highest down.
    /// Both ends of the window must fall with its start.
    fn run<const SUBTRACT: bool>(
        &mut self,
        mut sweeps: usize,
        window: impl Fn(usize) -> Range<usize>,
    ) {
        while sweeps > 0 {
            let starts = sweeps.saturating_sub(SWEEPS_PER_CARRY)..sweeps;
            for plane in self.blocks.chunks_mut(self.len) {
                for start in starts.clone().rev() {
                    let window = window(start);
                    sweep::<SUBTRACT>(&mut plane[window.start..=window.end]);
                }
            }
            sweeps = starts.start;
            if sweeps > 0 {
                self.carry(starts.start..window(starts.end - 1).end);
            }
        }
    }

    /// Brings the digits of these entries back below 2⁴⁸ in size.
    fn carry(&mut self, entries: Range<usize>) {
        self.carries.clear();
        self.carries.resize(entries.len(), 0);
        for plane in self.blocks.chunks_mut(self.len) {
            carry(&mut plane[entries.clone()], &mut self.carries);
        }
        if self.carries.iter().any(|&carry| carry != 0) {
            let top = self.blocks.len();
            self.blocks.resize(top + self.len, [0; 4]);
            carry(&mut self.blocks[top..][entries], &mut self.carries);
        }
    }

    fn unpack(&mut self, row: &mut Vec<Integer>) {
        let mut limbs = vec![0; self.blocks.len() / self.len * BLOCK_LIMBS + 1];
        row.extend((0..self.len).map(|index| {
            let mut sum = 0;
            for (plane, limbs) in limbs.as_chunks_mut::<BLOCK_LIMBS>().0.iter_mut().enumerate() {
                let [w, x, y, z] = self.blocks[plane * self.len + index].map(i128::from);
                for (limb, part) in limbs.iter_mut().zip([w + (x << 48), y << 32, z << 16]) {
                    sum += part;
                    *limb = sum as u64;
                    sum >>= 64;
                }
            }
            let top = limbs.len() - 1;
            limbs[top] = sum as u64;
            from_twos_complement(&mut limbs, &mut self.spare)
        }));
    }
}

/// Unlike malachite's own conversion, this allocates only when no `spare` vector is left.
#[inline]
fn from_twos_complement(limbs: &mut [u64], spare: &mut Vec<Vec<u64>>) -> Integer {
    let negative = limbs.last().is_some_and(|&top| top.cast_signed() < 0);
    let (flip, mut carry, mut len) = (if negative { u64::MAX } else { 0 }, negative, 0);
    for (count, limb) in (1..).zip(limbs.iter_mut()) {
        (*limb, carry) = (*limb ^ flip).overflowing_add(carry.into());
        len = if *limb == 0 { len } else { count };
    }
    let magnitude = if len <= 1 {
        Natural::from(limbs[0])
    } else {
        let mut owned = spare.pop().unwrap_or_else(|| Vec::with_capacity(limbs.len()));
        owned.clear();
        owned.extend_from_slice(&limbs[..len]);
        Natural::from_owned_limbs_asc(owned)
    };
    Integer::from_sign_and_abs(!negative, magnitude)
}

/// Moves the top of each digit into the next one. It need not ripple: what stays is
/// at most 2⁴⁷ in size, and what arrives at most 2¹⁴.
#[multiversion(targets("x86_64+avx2"))]
fn carry(blocks: &mut [Block], carries: &mut [i64]) {
    for (block, carry) in blocks.iter_mut().zip(carries) {
        let tops = block.map(|digit| (digit + (1 << (DIGIT_BITS - 1))) >> DIGIT_BITS);
        let arriving = [*carry, tops[0], tops[1], tops[2]];
        for lane in 0..4 {
            block[lane] += arriving[lane] - (tops[lane] << DIGIT_BITS);
        }
        *carry = tops[3];
    }
}

/// Adds to each block the one after it, or subtracts it. The last block stays.
#[multiversion(targets("x86_64+avx2"))]
fn sweep<const SUBTRACT: bool>(blocks: &mut [Block]) {
    let digits = blocks.as_flattened_mut();
    for place in 4..digits.len() {
        if SUBTRACT {
            digits[place - 4] -= digits[place];
        } else {
            digits[place - 4] += digits[place];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Carries a row of one block, and returns its planes.
    fn carried(block: Block) -> Vec<Block> {
        let mut packer = Packer { len: 1, blocks: vec![block], ..Packer::default() };
        packer.carry(0..1);
        packer.blocks
    }

    #[test]
    fn a_row_widens_exactly_when_a_carry_leaves_it() {
        assert_eq!(carried([-1, 5 << 48, 0, -7]), [[-1, 0, 5, -7]]);
        assert_eq!(carried([0, 0, 0, -3 << 48]), [[0; 4], [-3, 0, 0, 0]]);
    }
}

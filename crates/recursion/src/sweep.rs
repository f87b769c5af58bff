//! The additions of a packed class, on one plane of its digits.

use std::ops::Range;

use multiversion::multiversion;

pub(crate) const DIGIT_BITS: u32 = 48;

/// Four digits, lowest first. Where the processor has vectors, they are added at once.
pub(crate) type Block = [i64; 4];
pub(crate) const ZERO: Block = [0; 4];

/// So many sweeps go through the plane together, each with its last entry in a register.
pub(crate) const FUSED: usize = 7;

#[inline(always)]
pub(crate) fn sum(x: Block, y: Block) -> Block {
    [x[0] + y[0], x[1] + y[1], x[2] + y[2], x[3] + y[3]]
}

#[inline(always)]
pub(crate) fn difference(x: Block, y: Block) -> Block {
    [x[0] - y[0], x[1] - y[1], x[2] - y[2], x[3] - y[3]]
}

/// The barrier keeps the compiler from putting several entries into one vector. That needs
/// shuffles, and measured several times slower than one block to a vector.
#[inline(always)]
fn store(entry: &mut Block, value: Block) {
    *entry = value;
    std::hint::black_box(());
}

/// Multiplies by (y − 1)^`passes`, for up to [`FUSED`] passes. The plane must end in as many zeros.
#[multiversion(targets("x86_64+avx2"))]
pub(crate) fn multiply(plane: &mut [Block], passes: usize) {
    #[inline(always)]
    fn fused<const PASSES: usize>(plane: &mut [Block]) {
        let mut lower = [ZERO; PASSES];
        for entry in plane {
            let mut value = *entry;
            for lower in &mut lower {
                (value, *lower) = (difference(*lower, value), value);
            }
            store(entry, value);
        }
    }
    if passes == FUSED {
        return fused::<FUSED>(plane);
    }
    (0..passes / 2).for_each(|_| fused::<2>(plane));
    (0..passes % 2).for_each(|_| fused::<1>(plane));
}

/// For each of up to [`FUSED`] `starts`, from the highest down, adds to `width` entries from there the old entry after each.
/// The last entry of the plane has none after it.
#[multiversion(targets("x86_64+avx2"))]
pub(crate) fn divide(plane: &mut [Block], starts: Range<usize>, width: usize) {
    let (top, count) = (starts.end - 1, starts.len());
    let end = plane.len().min(top + width + 1);
    // Between these two every sweep adds, so the loop needs no test.
    let inner_end = if count == FUSED { end.min(starts.start + width).max(top) } else { top };
    let mut higher = [ZERO; FUSED];
    at_edge(plane, &mut higher, inner_end..end, &starts, width);
    for entry in plane[top..inner_end].iter_mut().rev() {
        let mut value = *entry;
        for higher in &mut higher {
            (value, *higher) = (sum(value, *higher), value);
        }
        store(entry, value);
    }
    at_edge(plane, &mut higher, starts.start..top, &starts, width);
}

/// The same on some entries that not every sweep reaches.
#[inline(always)]
fn at_edge(
    plane: &mut [Block],
    higher: &mut [Block; FUSED],
    entries: Range<usize>,
    starts: &Range<usize>,
    width: usize,
) {
    for index in entries.rev() {
        let mut value = plane[index];
        for (sweep, higher) in higher.iter_mut().enumerate() {
            let adds = sweep < starts.len() && (index + sweep).wrapping_sub(starts.end - 1) < width;
            let mask = -i64::from(adds);
            let addend = [higher[0] & mask, higher[1] & mask, higher[2] & mask, higher[3] & mask];
            (value, *higher) = (sum(value, addend), value);
        }
        store(&mut plane[index], value);
    }
}

/// Moves the top of each digit into the next one, and tells whether any left the plane.
/// It need not ripple: what stays is at most 2⁴⁷ in size, and what arrives at most 2¹⁵.
#[multiversion(targets("x86_64+avx2"))]
pub(crate) fn carry(plane: &mut [Block], carries: &mut [i64]) -> bool {
    // With this much added a digit is positive, so that it can be cut as an unsigned number.
    const BIAS: u64 = (1 << 63) + (1 << (DIGIT_BITS - 1));
    let mut leaving = 0;
    for (block, carry) in plane.iter_mut().zip(carries) {
        let biased = block.map(|digit| digit.cast_unsigned().wrapping_add(BIAS));
        let tops =
            biased.map(|digit| (digit >> DIGIT_BITS).cast_signed() - (1 << (63 - DIGIT_BITS)));
        let stays =
            biased.map(|digit| (digit % (1 << DIGIT_BITS)).cast_signed() - (1 << (DIGIT_BITS - 1)));
        store(block, sum(stays, [*carry, tops[0], tops[1], tops[2]]));
        *carry = tops[3];
        leaving |= tops[3];
    }
    leaving != 0
}

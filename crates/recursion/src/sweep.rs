//! The additions of a packed class, on one plane of its digits.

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

/// Does [`FUSED`] sweeps, which start at `top`, `top` − 1 and so on. Each adds to `width` entries
/// from its start the old entry after each. Past the end of the plane there are zeros.
#[multiversion(targets("x86_64+avx2"))]
pub(crate) fn divide(plane: &mut [Block], top: usize, width: usize) {
    if width < FUSED {
        for start in (top + 1 - FUSED..=top).rev() {
            for index in start..(start + width).min(plane.len() - 1) {
                plane[index] = sum(plane[index], plane[index + 1]);
            }
        }
        return;
    }
    let mut higher = [ZERO; FUSED];
    // Going down, the sweeps join one by one, then all add, and then they leave in the same order.
    for joined in 0..FUSED {
        if let Some(entry) = plane.get_mut(top + width - joined) {
            add_higher(entry, &mut higher, |sweep| sweep < joined);
        }
    }
    let end = plane.len().min(top + width + 1 - FUSED);
    for entry in plane[top..end].iter_mut().rev() {
        add_higher(entry, &mut higher, |_| true);
    }
    for gone in 1..FUSED {
        add_higher(&mut plane[top - gone], &mut higher, |sweep| sweep >= gone);
    }
}

/// Takes one entry through the sweeps. `higher` has the entry after it, as each sweep found it.
#[inline(always)]
fn add_higher(entry: &mut Block, higher: &mut [Block; FUSED], adds: impl Fn(usize) -> bool) {
    let mut value = *entry;
    for (sweep, higher) in higher.iter_mut().enumerate() {
        (value, *higher) = (if adds(sweep) { sum(value, *higher) } else { value }, value);
    }
    store(entry, value);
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

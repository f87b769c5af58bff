//! The inner loops, each on one plane of a [`Bundle`](crate::bundle::Bundle).
//!
//! A *sweep* replaces entries by the sum or the difference of two old entries, which at most doubles a digit.
//! Nothing here crosses from one lane to another, except [`Vectors::transpose`].
//!
//! The vector instructions are asked for by name. Where the compiler had to find them, the speed
//! changed by a factor of two with the build's settings.

use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, i64x8};

use crate::digits::{DIGIT_BITS, SPARE_BITS};

pub(crate) const LANES: usize = 8;

/// So many sweeps go through a plane together, each with its last entry in a register.
pub(crate) const FUSED: usize = 7;

/// The sweeps of [`Vectors::stagger`].
pub(crate) const STAGGER: usize = 2 * (LANES - 1);

/// One digit of each of eight integers.
#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
pub(crate) struct Entry(pub(crate) [i64; LANES]);

impl Entry {
    pub(crate) const ZERO: Self = Self([0; LANES]);

    #[inline(always)]
    fn load<S: Simd>(&self, simd: S) -> i64x8<S> {
        i64x8::load_array_ref(simd, &self.0)
    }

    #[inline(always)]
    fn store<S: Simd>(&mut self, value: i64x8<S>) {
        value.store_array(&mut self.0);
    }
}

/// The vector instructions that are used.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Vectors(Level);

impl Vectors {
    /// The widest that this processor has.
    pub(crate) fn widest() -> Self {
        Self(Level::new())
    }

    /// Every kind that this processor has, so that the tests cover what other processors run.
    #[cfg(test)]
    pub(crate) fn all() -> Vec<Self> {
        let mut levels = vec![Level::baseline(), Level::new()];
        #[cfg(target_arch = "x86_64")]
        {
            levels.extend(Level::new().as_sse4_2().map(Level::Sse4_2));
            levels.extend(Level::new().as_avx2().map(Level::Avx2));
        }
        levels.into_iter().map(Self).collect()
    }

    /// The least range that holds all entries which are not zero.
    pub(crate) fn support(self, plane: &[Entry]) -> Range<usize> {
        dispatch!(self.0, simd => support(simd, plane))
    }

    /// Multiplies by (y − 1)^`passes`, in as many sweeps. The plane must end in as many zeros.
    pub(crate) fn multiply(self, plane: &mut [Entry], passes: usize) {
        dispatch!(self.0, simd => multiply(simd, plane, passes));
    }

    /// Multiplies lane l by (y − 1)^(2l). The plane must end in [`STAGGER`] zeros.
    pub(crate) fn stagger(self, plane: &mut [Entry]) {
        dispatch!(self.0, simd => stagger(simd, plane));
    }

    /// Multiplies `even` + x `odd` by x + 1, or by x − 1 if `minus`, in one sweep. Both must end in a zero.
    pub(crate) fn multiply_linear(self, even: &mut [Entry], odd: &mut [Entry], minus: bool) {
        dispatch!(self.0, simd => multiply_linear(simd, even, odd, minus));
    }

    /// Does [`FUSED`] sweeps, which start at `top`, `top` − 1 and so on. Each adds to `width` entries
    /// from its start the old entry after each. Past the end of the plane there are zeros.
    pub(crate) fn divide(self, plane: &mut [Entry], top: usize, width: usize) {
        dispatch!(self.0, simd => divide(simd, plane, top, width));
    }

    /// Cuts the top off each digit, and exchanges it for the top that was cut from the digit below.
    /// This need not ripple: what stays is at most 2⁴⁷ in size, and what arrives at most 2¹⁵.
    pub(crate) fn carry(self, plane: &mut [Entry], carries: &mut [Entry]) {
        dispatch!(self.0, simd => carry(simd, plane, carries));
    }

    /// Lane l of the square becomes the l-th entry of the plane from its end, as far as the plane reaches.
    pub(crate) fn transpose(self, square: &[Entry; LANES], plane: &mut [Entry]) {
        dispatch!(self.0, simd => transpose(simd, square, plane));
    }
}

#[inline(always)]
fn support<S: Simd>(simd: S, plane: &[Entry]) -> Range<usize> {
    let (mut start, mut end) = (0, plane.len());
    while start < end && plane[end - 1].load(simd).simd_eq(0).all_true() {
        end -= 1;
    }
    while start < end && plane[start].load(simd).simd_eq(0).all_true() {
        start += 1;
    }
    start..end
}

#[inline(always)]
fn multiply<S: Simd>(simd: S, plane: &mut [Entry], passes: usize) {
    for _ in 0..passes / FUSED {
        multiply_fused::<S, FUSED>(simd, plane);
    }
    for _ in 0..passes % FUSED / 2 {
        multiply_fused::<S, 2>(simd, plane);
    }
    for _ in 0..passes % FUSED % 2 {
        multiply_fused::<S, 1>(simd, plane);
    }
}

#[inline(always)]
fn multiply_fused<S: Simd, const PASSES: usize>(simd: S, plane: &mut [Entry]) {
    let mut lower = [i64x8::splat(simd, 0); PASSES];
    for entry in plane {
        let mut value = entry.load(simd);
        for lower in &mut lower {
            (value, *lower) = (*lower - value, value);
        }
        entry.store(value);
    }
}

/// It multiplies twice by (1 − y)ˡ. Sweep s sees zeros below it in the lanes up to s, and so leaves those alone.
#[inline(always)]
fn stagger<S: Simd>(simd: S, plane: &mut [Entry]) {
    let mut masks = [i64x8::splat(simd, 0); LANES - 1];
    for (sweep, mask) in masks.iter_mut().enumerate() {
        mask.as_mut_slice()[sweep + 1..].fill(-1);
    }
    for _ in 0..2 {
        let mut lower = [i64x8::splat(simd, 0); LANES - 1];
        for entry in &mut *plane {
            let mut value = entry.load(simd);
            for (lower, &mask) in lower.iter_mut().zip(&masks) {
                (value, *lower) = (value - *lower, value & mask);
            }
            entry.store(value);
        }
    }
}

#[inline(always)]
fn multiply_linear<S: Simd>(simd: S, even: &mut [Entry], odd: &mut [Entry], minus: bool) {
    let mut lower = i64x8::splat(simd, 0);
    for (even, odd) in even.iter_mut().zip(odd) {
        let (old_even, old_odd) = (even.load(simd), odd.load(simd));
        even.store(if minus { lower - old_even } else { lower + old_even });
        odd.store(if minus { old_even - old_odd } else { old_even + old_odd });
        lower = old_odd;
    }
}

#[inline(always)]
fn divide<S: Simd>(simd: S, plane: &mut [Entry], top: usize, width: usize) {
    if width < FUSED {
        for start in (top + 1 - FUSED..=top).rev() {
            for index in start..(start + width).min(plane.len() - 1) {
                let sum = plane[index].load(simd) + plane[index + 1].load(simd);
                plane[index].store(sum);
            }
        }
        return;
    }
    let mut higher = [i64x8::splat(simd, 0); FUSED];
    // Going down, the sweeps join one by one, then all add, and then they leave in the same order.
    for joined in 0..FUSED {
        if let Some(entry) = plane.get_mut(top + width - joined) {
            add_higher(simd, entry, &mut higher, 0..joined);
        }
    }
    let end = plane.len().min(top + width + 1 - FUSED);
    for entry in plane[top..end].iter_mut().rev() {
        add_higher(simd, entry, &mut higher, 0..FUSED);
    }
    for gone in 1..FUSED {
        add_higher(simd, &mut plane[top - gone], &mut higher, gone..FUSED);
    }
}

/// Takes one entry through the sweeps, of which those in `adding` change it.
/// `higher` has the entry after it, as each sweep found that.
#[inline(always)]
fn add_higher<S: Simd>(
    simd: S,
    entry: &mut Entry,
    higher: &mut [i64x8<S>; FUSED],
    adding: Range<usize>,
) {
    let mut value = entry.load(simd);
    for (sweep, higher) in higher.iter_mut().enumerate() {
        (value, *higher) = (if adding.contains(&sweep) { value + *higher } else { value }, value);
    }
    entry.store(value);
}

#[inline(always)]
fn carry<S: Simd>(simd: S, plane: &mut [Entry], carries: &mut [Entry]) {
    for (entry, carry) in plane.iter_mut().zip(carries) {
        let digit = entry.load(simd);
        let stays = (digit << SPARE_BITS) >> SPARE_BITS;
        entry.store(stays + carry.load(simd));
        carry.store((digit - stays) >> DIGIT_BITS);
    }
}

/// A perfect shuffle rotates the six bits that number the 64 places, so three of them exchange entry and lane.
#[inline(always)]
fn transpose<S: Simd>(simd: S, square: &[Entry; LANES], plane: &mut [Entry]) {
    let mut rows = [i64x8::splat(simd, 0); LANES];
    for (row, entry) in rows.iter_mut().zip(square) {
        *row = entry.load(simd);
    }
    for _ in 0..LANES.ilog2() {
        let old = rows;
        for half in 0..LANES / 2 {
            (rows[2 * half], rows[2 * half + 1]) = old[half].interleave(old[half + LANES / 2]);
        }
    }
    for (&row, entry) in rows.iter().zip(plane.iter_mut().rev()) {
        entry.store(row);
    }
}

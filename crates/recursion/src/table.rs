//! The first steps of the recursion, on a table of machine words.
//!
//! Every addition is checked. A step that overflows leaves the old table as it was, and is done again in
//! long integers. So no bound on the coefficients is assumed. Words last up to 1:100.

use malachite::Integer;
use pqtri_core::Form;

use crate::Exponents;
use crate::ending::Ending;

/// So many passes go through a class together, each with its last entry in a register.
const FUSED: usize = 4;

/// A form of degree d. Row j has its d + 1 − j coefficients of bʲ cᵏ, and the shortest row is first.
pub(crate) struct Table {
    degree: usize,
    entries: Vec<i64>,
}

/// Why a step has no result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Stop {
    Overflow,
    Remainder,
}

/// Room for one row, and for one of its parity classes.
#[derive(Default)]
struct Scratch {
    row: Vec<i64>,
    class: Vec<i64>,
}

impl Table {
    /// f_{1,1} = b − a.
    pub(crate) fn isosceles() -> Self {
        Self { degree: 1, entries: vec![1, -1, 0] }
    }

    /// The step by H, as [`Rows::proper_transform`](crate::transform::Rows::proper_transform) describes it.
    pub(crate) fn proper_transform(
        &self,
        Exponents { plus, minus }: Exponents,
    ) -> Result<Self, Stop> {
        let e = self.degree;
        let mut result =
            Self::zero((2 * e).checked_sub((plus + minus) as usize).ok_or(Stop::Remainder)?);
        let mut scratch = Scratch::default();
        // The last rows grow most, so an overflow shows soonest there.
        for j in (0..=e).rev() {
            let powers = [plus, minus].map(|power| j as isize - power as isize);
            scratch
                .scale(self.row(j), powers, |b_power, value| result.put(b_power, e - j, value))?;
        }
        Ok(result)
    }

    /// The same by [trial](crate::transform::Rows::transform_by_trial).
    pub(crate) fn transform_by_trial(&self) -> Result<Self, Stop> {
        let (e, mut scratch) = (self.degree, Scratch::default());
        let mut scaled = |row: &[i64], powers: [isize; 2]| {
            let mut result = vec![0; row.len().saturating_add_signed(powers[0] + powers[1])];
            scratch.scale(row, powers, |power, value| result[power] = value).map(|()| result)
        };
        let mut rows =
            (0..=e).map(|j| scaled(self.row(j), [j as isize; 2])).collect::<Result<Vec<_>, _>>()?;
        let mut degree = 2 * e;
        for [plus, minus] in [[1, 1], [1, 0], [0, 1]] {
            loop {
                match rows.iter().map(|row| scaled(row, [-plus, -minus])).collect() {
                    Ok(quotients) => (rows, degree) = (quotients, degree - (plus + minus) as usize),
                    Err(Stop::Remainder) => break,
                    Err(overflow) => return Err(overflow),
                }
            }
        }
        let mut result = Self::zero(degree);
        for (j, row) in rows.iter().enumerate() {
            trimmed(row)
                .iter()
                .enumerate()
                .for_each(|(b_power, &value)| result.put(b_power, e - j, value));
        }
        Ok(result)
    }

    /// −f(b, a, c).
    pub(crate) fn swap(&self) -> Result<Self, Stop> {
        let mut result = Self::zero(self.degree);
        for (j, k, value) in self.terms() {
            result.put(self.degree - j - k, k, value.checked_neg().ok_or(Stop::Overflow)?);
        }
        Ok(result)
    }

    pub(crate) fn degree(&self) -> usize {
        self.degree
    }

    /// Each coefficient that is not zero, after its powers of b and c, in the standard order.
    pub(crate) fn terms(&self) -> impl Iterator<Item = (usize, usize, i64)> {
        let of_row = |j| self.row(j).iter().enumerate().map(move |(k, &value)| (j, k, value));
        (0..=self.degree).rev().flat_map(of_row).filter(|(.., value)| *value != 0)
    }

    pub(crate) fn to_form(&self, ending: Ending) -> Form<Integer> {
        ending.form(self.degree, (self.degree + 2).pow(2) / 4, |j, k| {
            let value = self.entries[self.start(j) + k];
            (value != 0).then(|| value.into())
        })
    }

    fn zero(degree: usize) -> Self {
        Self { degree, entries: vec![0; (degree + 1) * (degree + 2) / 2] }
    }

    fn row(&self, j: usize) -> &[i64] {
        &self.entries[self.start(j)..][..=self.degree - j]
    }

    fn put(&mut self, j: usize, k: usize, value: i64) {
        let place = self.start(j) + k;
        self.entries[place] = value;
    }

    fn start(&self, j: usize) -> usize {
        (self.degree - j) * (self.degree - j + 1) / 2
    }
}

impl Scratch {
    /// Multiplies a row by (x+1)^`plus` (x−1)^`minus`, where a negative power divides. Each entry
    /// of the result that may not be zero goes to `put`, after its power of x.
    #[inline]
    fn scale(
        &mut self,
        row: &[i64],
        [plus, minus]: [isize; 2],
        mut put: impl FnMut(usize, i64),
    ) -> Result<(), Stop> {
        let mut row = trimmed(row);
        if plus != minus && !row.is_empty() {
            self.row.clear();
            self.row.extend_from_slice(row);
            for _ in 0..plus.abs_diff(minus) {
                multiply_linear(&mut self.row, minus > plus)?;
            }
            row = &self.row;
        }
        for parity in 0..row.len().min(2) {
            let class = &mut self.class;
            class.clear();
            class.extend(row[parity..].iter().step_by(2));
            class.truncate(trimmed(class).len());
            if !class.is_empty() {
                scale_class(class, plus.min(minus))?;
                class.iter().enumerate().for_each(|(power, &value)| put(2 * power + parity, value));
            }
        }
        Ok(())
    }
}

fn trimmed(entries: &[i64]) -> &[i64] {
    &entries[..entries.iter().rposition(|entry| *entry != 0).map_or(0, |last| last + 1)]
}

/// Multiplies by x + 1, or by x − 1 if `minus`.
fn multiply_linear(row: &mut Vec<i64>, minus: bool) -> Result<(), Stop> {
    row.push(0);
    let mut lower = 0i64;
    for entry in row {
        let value = if minus { lower.checked_sub(*entry) } else { lower.checked_add(*entry) };
        (*entry, lower) = (value.ok_or(Stop::Overflow)?, *entry);
    }
    Ok(())
}

/// Multiplies a polynomial in y by (y − 1)^`power`.
///
/// A division starts from the lowest coefficient, so it leaves its remainder in the highest.
fn scale_class(class: &mut Vec<i64>, power: isize) -> Result<(), Stop> {
    let mut left = power.unsigned_abs();
    while left > 0 {
        let count = left.min(FUSED);
        if power > 0 {
            class.resize(class.len() + count, 0);
            passes::<false>(class, count)?;
        } else {
            passes::<true>(class, count)?;
            let quotient = class.len().saturating_sub(count);
            if class.drain(quotient..).any(|remainder| remainder != 0) {
                return Err(Stop::Remainder);
            }
        }
        left -= count;
    }
    Ok(())
}

/// If P = (y − 1) Q, then Pᵢ = Qᵢ₋₁ − Qᵢ and Qᵢ = Qᵢ₋₁ − Pᵢ. So one loop serves both ways.
fn passes<const DIVIDES: bool>(class: &mut [i64], count: usize) -> Result<(), Stop> {
    fn fused<const DIVIDES: bool, const COUNT: usize>(class: &mut [i64]) -> Option<()> {
        let mut lower = [0i64; COUNT];
        for entry in class {
            let mut value = *entry;
            for lower in &mut lower {
                let next = lower.checked_sub(value)?;
                (*lower, value) = (if DIVIDES { next } else { value }, next);
            }
            *entry = value;
        }
        Some(())
    }
    let done = match count {
        1 => fused::<DIVIDES, 1>(class),
        2 => fused::<DIVIDES, 2>(class),
        3 => fused::<DIVIDES, 3>(class),
        _ => fused::<DIVIDES, FUSED>(class),
    };
    done.ok_or(Stop::Overflow)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_exponent_too_large_leaves_a_remainder() {
        let step = |f: &Table, plus, minus| f.proper_transform(Exponents { plus, minus });
        let one_to_two = step(&Table::isosceles(), 0, 0).unwrap();
        assert!(step(&one_to_two, 1, 0).is_ok());
        for [plus, minus] in [[2, 0], [1, 1], [0, 1], [9, 9]] {
            assert_eq!(step(&one_to_two, plus, minus).err(), Some(Stop::Remainder));
        }
    }

    #[test]
    fn division_undoes_multiplication_and_sees_any_remainder_or_overflow() {
        for power in 1..12 {
            let mut product = vec![3i64, 0, -7];
            scale_class(&mut product, power).unwrap();
            for place in 0..product.len() {
                let mut spoilt = product.clone();
                spoilt[place] += 1;
                assert_eq!(scale_class(&mut spoilt, -power), Err(Stop::Remainder));
            }
            assert_eq!((scale_class(&mut product, -power), product), (Ok(()), vec![3, 0, -7]));
        }
        // The middle binomial coefficients are near 7.2 · 10¹⁸ and 1.4 · 10¹⁹.
        assert_eq!(
            [66, 67].map(|power| scale_class(&mut vec![1], power)),
            [Ok(()), Err(Stop::Overflow)]
        );
    }
}

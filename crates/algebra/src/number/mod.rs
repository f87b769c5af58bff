//! Exact numbers beyond the fractions.

pub(crate) mod compact;
pub(crate) mod complex;
pub(crate) mod decimal;
pub(crate) mod lattice;
pub(crate) mod root_sum;
pub(crate) mod surd;
pub(crate) mod vanishing;

use rug::{Integer, Rational};

/// The least positive integer that clears all these fractions.
pub fn common_denominator<'a>(fractions: impl IntoIterator<Item = &'a Rational>) -> Integer {
    fractions.into_iter().fold(Integer::from(1), |multiple, x| multiple.lcm(x.denom()))
}

/// `factor` · `base`^`exponent`, by squaring.
#[inline]
pub fn times_power<T>(
    mut factor: T,
    base: &T,
    mut exponent: u32,
    product: &impl Fn(&T, &T) -> T,
) -> T {
    let mut square = None;
    loop {
        let power = square.as_ref().unwrap_or(base);
        if exponent % 2 == 1 {
            factor = product(&factor, power);
        }
        exponent /= 2;
        if exponent == 0 {
            return factor;
        }
        square = Some(product(power, power));
    }
}

/// The powers from the 0th, which is `one`, to the `last`. `next` multiplies by the base.
pub fn powers<T>(one: T, last: u32, next: impl Fn(&T) -> T) -> Vec<T> {
    let mut powers = vec![one];
    for power in 0..last as usize {
        powers.push(next(&powers[power]));
    }
    powers
}

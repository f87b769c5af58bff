//! Intervals, and decimals with every digit right.
//!
//! Exact numbers go in, and enclosures come out. MPFR rounds each end outwards, so an enclosure holds the true
//! value. A decimal is given only once all of an enclosure rounds to it.

pub(crate) mod decimal;
pub(crate) mod interval;
#[cfg(test)]
mod laws;
pub(crate) mod phasor;

//! Intervals, and decimals with every digit right.

pub(crate) mod decimal;
pub(crate) mod interval;
pub(crate) mod phasor;

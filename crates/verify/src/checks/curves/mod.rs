//! Section 3: the Chebyshev curves.

pub(crate) mod family;
pub(crate) mod passages;
pub(crate) mod rational;

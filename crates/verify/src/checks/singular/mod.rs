//! Section 5: multiplicities and singular points.

pub(crate) mod cremona;
pub(crate) mod singularities;

//! The second routes: ways to a result that owe nothing to the claim or the code on trial.

pub(crate) mod angle;
pub(crate) mod answers;
pub(crate) mod certificate;
pub(crate) mod descent;
pub(crate) mod isolation;
pub(crate) mod labels;
pub(crate) mod printed;
pub(crate) mod projective;
pub(crate) mod quadratic;
pub(crate) mod substitution;

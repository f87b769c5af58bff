//! The two ways to write a power.

/// How powers are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// `a2` is refused, since it may have lost a `^` or a `*`.
    #[default]
    Usual,
    /// As Singular prints them: `3/2a2b` is (3/2) a² b.
    Singular,
}

//! What the grammar needs to know of the values that it builds.

use pqtri_geometry::internal::Function;
use rug::{Integer, Rational};

use crate::Fault;
use crate::error::Located;
use crate::text::{Symbol, Token, Tokens};

pub(crate) type Meant<V> = Result<V, Fault>;

/// Arithmetic that may refuse an operation, or find it too costly.
pub(crate) trait Meaning {
    type Value;

    fn number(value: Rational) -> Self::Value;
    /// A side or another measure, an angle, π or i.
    fn name(symbol: Symbol) -> Meant<Self::Value>;
    fn negate(value: Self::Value) -> Self::Value;
    fn is_constant(value: &Self::Value) -> bool;
    fn is_irrational(value: &Self::Value) -> bool;

    /// Pays for reading a number, and tells how many digits it may have when written out in full.
    fn admit_digits(&mut self, digits: &str) -> Meant<usize>;
    fn add(&mut self, left: Self::Value, right: Self::Value) -> Meant<Self::Value>;
    fn multiply(&mut self, left: Self::Value, right: Self::Value) -> Meant<Self::Value>;
    fn invert(&mut self, value: Self::Value) -> Meant<Self::Value>;
    fn power(&mut self, base: Self::Value, exponent: Integer) -> Meant<Self::Value>;
    fn root(&mut self, square: Self::Value) -> Meant<Self::Value>;
    fn in_degrees(&mut self, value: Self::Value) -> Meant<Self::Value>;

    /// Whether `1/2x` can only be half of this x.
    fn stands_above_the_bar(&self, factor: &Self::Value) -> bool;

    /// A function of the angle that some of the tokens spell. There is at least one.
    fn function(
        &mut self,
        function: Function,
        _: &Tokens,
        angle: &[Token],
    ) -> Result<Self::Value, Located> {
        Err(angle[0].refuse(format!("{function} is not read here")))
    }

    fn divide(&mut self, above: Self::Value, below: Self::Value) -> Meant<Self::Value> {
        let reciprocal = self.invert(below)?;
        self.multiply(above, reciprocal)
    }
}

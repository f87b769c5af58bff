use pqtri_core::Budget;
use pqtri_reader::internal::AnyEquation;
use pqtri_reader::{Limits, ReadError, Reader, WrittenEquation};

/// The text is refused, or is rational in the sides.
pub(crate) fn read_within(text: &str, limits: Limits) -> Result<WrittenEquation, ReadError> {
    match Reader::new(limits, &Budget::unlimited()).equation(text)? {
        AnyEquation::Rational(equation) => Ok(equation),
        AnyEquation::General(claim, _) => panic!("{text} is read as {claim:?}"),
    }
}

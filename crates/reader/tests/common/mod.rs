use pqtri_core::Budget;
use pqtri_reader::{Limits, ReadError, Reader, WrittenEquation};

/// The text is refused, or is rational in the sides.
pub(crate) fn read_within(text: &str, limits: Limits) -> Result<WrittenEquation, ReadError> {
    Ok(Reader::new(limits, &Budget::unlimited()).equation(text)?.into_rational().expect(text))
}

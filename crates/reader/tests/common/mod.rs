use pqtri_core::Budget;
use pqtri_reader::{Limits, ReadError, Reader, WrittenEquation};

pub(crate) fn read_within(text: &str, limits: Limits) -> Result<WrittenEquation, ReadError> {
    Reader::new(limits, &Budget::unlimited()).equation(text)
}

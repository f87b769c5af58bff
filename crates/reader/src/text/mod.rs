//! From what was pasted to the tokens of the mathematics in it.

mod angle_sign;
mod cursor;
mod decode;
mod degrees;
mod label;
mod layout;
mod lex;
mod names;
mod neighbours;
mod refusal;
mod spacing;
mod spelling;
mod token;
mod units;
mod vectors;
mod wrapper;

pub use decode::decode;
pub(crate) use label::Labels;
pub(crate) use layout::TWO_DIMENSIONS;
pub(crate) use token::{Bracket, Gap, Symbol, Token, Tokens, has};
pub(crate) use units::Unit;
pub use wrapper::Names;
pub(crate) use wrapper::{after_pattern, is_unknown, start_of_value, without_fence};

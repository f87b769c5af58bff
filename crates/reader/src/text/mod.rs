//! From what was pasted to the tokens of the mathematics in it.

mod decode;
mod degrees;
mod label;
mod layout;
mod lex;
mod refusal;
mod spelling;
mod token;
mod wrapper;

pub use decode::decode;
pub(crate) use label::Labels;
pub(crate) use token::{Bracket, Gap, Symbol, Token, Tokens};
pub(crate) use wrapper::without_fence;

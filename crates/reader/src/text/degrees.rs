//! A raised zero on the size of an angle, which is how people without a degree sign write one.

use super::{Bracket, Symbol, Token, Tokens};
use crate::error::Located;

impl Tokens<'_> {
    /// A statement about angles, with a degree sign for each zero that is raised on a number.
    pub(crate) fn with_degree_signs(&self, mut rest: &[Token]) -> Result<Vec<Token>, Located> {
        let mut list: Vec<Token> = Vec::new();
        while let [first, others @ ..] = rest {
            let base =
                || list.iter().rfind(|token| !token.symbol.is_brace()).map(|token| token.symbol);
            let is_on_a_number =
                |_: &usize| matches!(base(), Some(Symbol::Number | Symbol::Close(_)));
            let Some(length) = self.raised("0", rest).filter(is_on_a_number) else {
                list.push(*first);
                rest = others;
                continue;
            };
            list.push(Token { symbol: Symbol::Degree, end: rest[length - 1].end, ..*first });
            rest = &rest[length..];
            if rest
                .first()
                .is_some_and(|next| next.symbol == Symbol::Times || next.symbol.starts_operand())
            {
                return Err(first.refuse(
                    "is this a degree sign, or the power 0? Write ° for degrees, and leave a factor of 1 out",
                ));
            }
        }
        Ok(list)
    }

    /// How many tokens spell this exponent at the start of the list, as `⁰`, `^0` and `^{0}` spell 0.
    pub(crate) fn raised(&self, digits: &str, list: &[Token]) -> Option<usize> {
        let symbol = |index: usize| list.get(index).map(|token| token.symbol);
        let (place, length) = match [symbol(0)?, symbol(1).unwrap_or(Symbol::End)] {
            [Symbol::Superscript, _] => (0, 1),
            [Symbol::Caret, Symbol::Number] => (1, 2),
            [Symbol::Caret, Symbol::Open(Bracket::Group)]
                if symbol(3)? == Symbol::Close(Bracket::Group) =>
            {
                (2, 4)
            }
            _ => return None,
        };
        (self.digits(list[place]) == digits).then_some(length)
    }
}

//! Units of length, which are dropped if there is just one.

use super::spelling::UNITS;
use super::{Bracket, Symbol, Token, Tokens};
use crate::error::Located;

impl Tokens<'_> {
    /// Takes out each unit that follows a number, with its braces and its square.
    pub(crate) fn drop_units(&mut self) -> Result<(), Located> {
        let mut kept: Vec<Token> = Vec::new();
        let mut first: Option<&str> = None;
        let mut rest = &self.list[..];
        while let [token, others @ ..] = rest {
            rest = others;
            let last = kept
                .iter()
                .rev()
                .take(3)
                .find(|token| token.symbol != Symbol::Open(Bracket::Group));
            let follows_a_number = last.is_some_and(|last| {
                matches!(last.symbol, Symbol::Number | Symbol::Vulgar(..) | Symbol::Close(_))
            });
            let Some(unit) = unit_named(self.spelling(*token)).filter(|_| follows_a_number) else {
                kept.push(*token);
                continue;
            };
            if unit != "sq" && *first.get_or_insert(unit) != unit {
                let first = first.unwrap_or_default();
                return Err(token.refuse(format!(
                    "the units {first} and {unit} are mixed; give every length in one of them"
                )));
            }
            rest = self.after_square(rest);
            while kept.last().is_some_and(|last| last.symbol == Symbol::Open(Bracket::Group))
                && let [Token { symbol: Symbol::Close(Bracket::Group), .. }, others @ ..] = rest
            {
                kept.pop();
                rest = self.after_square(others);
            }
            if let Some(next) = rest
                .first()
                .filter(|next| matches!(next.symbol, Symbol::Caret | Symbol::Superscript))
            {
                return Err(next.refuse(
                    "a unit is read only as that of a length, or squared as that of an area",
                ));
            }
        }
        self.notes.extend(first.map(|unit| {
            format!("dropped the unit {unit}, which is that of every length in the answer")
        }));
        self.list = kept;
        Ok(())
    }

    fn after_square<'a>(&self, list: &'a [Token]) -> &'a [Token] {
        &list[self.raised("2", list).unwrap_or(0)..]
    }
}

/// Its short name.
pub(super) fn unit_named(word: &str) -> Option<&'static str> {
    UNITS.iter().find(|names| names.contains(&word)).map(|names| names[0])
}

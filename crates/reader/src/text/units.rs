//! Units of length, which are dropped if there is just one.

use super::spelling::UNITS;
use super::{Bracket, Gap, Symbol, Token, Tokens};
use crate::error::Located;

/// A unit that was dropped.
#[derive(Clone, Copy)]
pub(crate) struct Unit {
    pub(crate) token: Token,
    /// 1 for a length, and 2 for an area. The bare word "units" serves for both, and has 0.
    pub(crate) dimension: usize,
}

impl Tokens<'_> {
    /// Takes out each unit that follows a number, with its braces and its square.
    pub(crate) fn drop_units(&mut self) -> Result<Vec<Unit>, Located> {
        let (mut kept, mut units): (Vec<Token>, Vec<Unit>) = Default::default();
        let mut first: Option<&str> = None;
        let mut rest = &self.list[..];
        while let [token, others @ ..] = rest {
            rest = others;
            let last = kept
                .iter()
                .rev()
                .take(3)
                .find(|token| token.symbol != Symbol::Open(Bracket::Group));
            let number = last.copied().filter(|last| {
                matches!(last.symbol, Symbol::Number | Symbol::Vulgar(..) | Symbol::Close(_))
            });
            let (Some(unit), Some(number)) = (unit_named(self.spelling(*token)), number) else {
                kept.push(*token);
                continue;
            };
            if unit != "sq" && *first.get_or_insert(unit) != unit {
                let first = first.unwrap_or_default();
                return Err(token.refuse(format!(
                    "the units {first} and {unit} are mixed; give every length in one of them"
                )));
            }
            let mut is_square = self.skip_square(&mut rest) || unit == "sq";
            while kept.last().is_some_and(|last| last.symbol == Symbol::Open(Bracket::Group))
                && let [Token { symbol: Symbol::Close(Bracket::Group), .. }, others @ ..] = rest
            {
                kept.pop();
                rest = others;
                is_square |= self.skip_square(&mut rest);
            }
            let is_power = |next: &&Token| {
                matches!(
                    (next.symbol, next.gap),
                    (Symbol::Caret | Symbol::Superscript, _) | (Symbol::Number, Gap::None)
                )
            };
            if let Some(next) = rest.first().filter(is_power) {
                return Err(next.refuse(
                    "a unit is read only as that of a length, or squared as that of an area",
                ));
            }
            // The two words of `sq cm` are one unit.
            is_square |= units.pop_if(|earlier| earlier.token.start > number.start).is_some();
            units.push(Unit {
                token: *token,
                dimension: if is_square { 2 } else { usize::from(unit != "unit") },
            });
        }
        self.notes.extend(first.map(|unit| {
            format!("dropped the unit {unit}, which is that of every length in the answer")
        }));
        self.list = kept;
        Ok(units)
    }

    /// Moves over the 2 of `cm²`, `cm^2` or `cm2`, and tells whether there was one.
    fn skip_square(&self, list: &mut &[Token]) -> bool {
        let is_bare =
            list.first().is_some_and(|two| two.gap == Gap::None && self.spelling(*two) == "2");
        let length = self.raised("2", list).unwrap_or(is_bare.into());
        *list = &list[length..];
        length > 0
    }
}

/// Its short name.
pub(super) fn unit_named(word: &str) -> Option<&'static str> {
    UNITS.iter().find(|names| names.contains(&word)).map(|names| names[0])
}

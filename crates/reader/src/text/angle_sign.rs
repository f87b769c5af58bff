//! Tells the `<` that people type for `∠`, as in `<A = 2<B`, from the one in `A < B`.

use pqtri_geometry::internal::Comparison;

use super::{Gap, Symbol, Token, Tokens};
use crate::error::Located;

const LESS: Symbol = Symbol::Inequality(Comparison::Less);

impl Tokens<'_> {
    /// Before the name of an angle, `<` is its sign where nothing could be compared with it, where
    /// the statement has had such a sign already, and after a number in an equation.
    pub(super) fn drop_angle_signs(&mut self) -> Result<(), Located> {
        if !self.has(LESS) {
            return Ok(());
        }
        let mut kept: Vec<Token> = Vec::new();
        for statement in self.list.split_inclusive(|token| token.symbol == Symbol::Separator) {
            let is_equation = statement.iter().any(|token| token.symbol == Symbol::Equals);
            let (mut has_sign, mut gap) = (false, None);
            for (place, &token) in statement.iter().enumerate() {
                let is_candidate = token.symbol == LESS
                    && self.spelling(token) == "<"
                    && names_an_angle(&statement[place + 1..]);
                let last = statement[..place].last().filter(|last| last.symbol.ends_operand());
                let is_sign = is_candidate
                    && match last {
                        Some(_) if has_sign => true,
                        Some(&last)
                            if is_equation
                                && token.gap == Gap::None
                                && self.may_be_a_size(last) =>
                        {
                            return Err(token.refuse(
                                "is this the sign of an angle, or \"less than\"? Write * before a multiple of an angle, or a comma between conditions",
                            ));
                        }
                        Some(last) => is_equation && !matches!(last.symbol, Symbol::Angle(_)),
                        None => true,
                    };
                match is_sign {
                    true => (has_sign, gap) = (true, Some(token.gap)),
                    false => kept.push(Token { gap: gap.take().unwrap_or(token.gap), ..token }),
                }
            }
        }
        self.list = kept;
        Ok(())
    }

    /// From 10 on, a number before an angle is as likely the size of another angle as a multiple of this one.
    pub(crate) fn may_be_a_size(&self, number: Token) -> bool {
        self.digits(number).parse().is_ok_and(|size: f64| size >= 10.0)
    }
}

fn names_an_angle(list: &[Token]) -> bool {
    let first = list.iter().take(2).find(|token| !token.symbol.is_brace());
    first.is_some_and(|name| matches!(name.symbol, Symbol::Angle(_)))
}

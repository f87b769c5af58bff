//! Exponents: whole numbers, and halves for square roots.

use rug::{Integer, Rational};

use super::{Parsed, Parser};
use crate::meaning::{Meaning, Meant};
use crate::text::{Bracket, Gap, Symbol, Token};

const WHOLE_OR_HALF: &str =
    "an exponent must be a whole number, or a half for a square root, as in 3^(1/2)";

impl<M: Meaning> Parser<'_, M> {
    /// The exponent that comes next, if one does. Its denominator is 1 or 2.
    pub(super) fn exponent(&mut self) -> Parsed<Option<Rational>> {
        let sign = self.next();
        let exponent = match sign.symbol {
            Symbol::Superscript => self.whole()?.into(),
            Symbol::Caret => self.after_caret()?,
            _ => return Ok(None),
        };
        match *exponent.denom() <= 2 {
            true => Ok(Some(exponent)),
            false => Err(sign.refuse(WHOLE_OR_HALF)),
        }
    }

    pub(super) fn raise(&mut self, mut base: M::Value, exponent: Rational) -> Meant<M::Value> {
        if !exponent.is_integer() {
            base = self.meaning.root(base)?;
        }
        if exponent < 0 {
            base = self.meaning.invert(base)?;
        }
        self.meaning.power(base, exponent.into_numer_denom().0.abs())
    }

    fn after_caret(&mut self) -> Parsed<Rational> {
        let caret = self.advance();
        let mut brackets = Vec::new();
        while let Symbol::Open(bracket) = self.next().symbol {
            brackets.push(bracket);
            self.advance();
        }
        let is_negative = self.signs();
        let size = if brackets.is_empty() { self.bare(caret)? } else { self.fraction()? };
        if !brackets.into_iter().rev().all(|bracket| self.eat(Symbol::Close(bracket))) {
            return Err(self.next().refuse(WHOLE_OR_HALF));
        }
        Ok(if is_negative { -size } else { size })
    }

    /// An exponent with no brackets, where it may be in doubt how far it reaches.
    fn bare(&mut self, caret: Token) -> Parsed<Rational> {
        let token = self.next();
        let size = self.one_number()?;
        let digits = self.tokens.digits(token);
        let is_tex = self.tokens.is_tex && self.tokens.spelling(caret) == "^";
        if is_tex && token.symbol == Symbol::Number && digits.len() > 1 {
            return Err(token.refuse(format!(
                "TeX raises only the first of these digits. Write ^{{{digits:.9}}} to raise them all"
            )));
        }
        // Nobody writes a first power, so whoever types 3^1/2 most likely means a root.
        if let [slash, below, ..] = self.rest
            && size == 1
            && [slash.symbol, below.symbol] == [Symbol::Slash, Symbol::Number]
            && slash.gap == Gap::None
        {
            let below = self.tokens.digits(*below);
            return Err(slash.refuse(format!(
                "is this the power 1/{below:.9}, or the power 1 divided by {below:.9}? \
                 Put the whole exponent in brackets, as in 3^(1/2) or 3^(1)/2"
            )));
        }
        Ok(size)
    }

    /// `3`, `1/2`, `0.5`, `½` or `\frac12`.
    fn fraction(&mut self) -> Parsed<Rational> {
        let above = self.one_number()?;
        match self.eat(Symbol::Slash) {
            true => Ok(above / self.denominator()?),
            false => Ok(above),
        }
    }

    fn one_number(&mut self) -> Parsed<Rational> {
        let token = self.advance();
        match token.symbol {
            Symbol::Number => {
                let digits = self.tokens.digits(token);
                match digits.parse::<Integer>() {
                    Ok(whole) => Ok(whole.into()),
                    Err(_) => self.decimal(token, &digits),
                }
            }
            Symbol::Vulgar(above, below) => Ok((above, below).into()),
            Symbol::Fraction => {
                let above = self.in_any_braces(Self::whole)?;
                Ok((above, self.in_any_braces(Self::denominator)?).into())
            }
            _ => Err(token.refuse(WHOLE_OR_HALF)),
        }
    }

    fn in_any_braces(&mut self, read: fn(&mut Self) -> Parsed<Integer>) -> Parsed<Integer> {
        let is_open = self.eat(Symbol::Open(Bracket::Group));
        let number = read(self)?;
        match !is_open || self.eat(Symbol::Close(Bracket::Group)) {
            true => Ok(number),
            false => Err(self.next().refuse(WHOLE_OR_HALF)),
        }
    }

    fn denominator(&mut self) -> Parsed<Integer> {
        let token = self.next();
        Some(self.whole()?).filter(|below| *below != 0).ok_or_else(|| token.refuse(WHOLE_OR_HALF))
    }

    fn whole(&mut self) -> Parsed<Integer> {
        let token = self.advance();
        let digits = Some(self.tokens.digits(token))
            .filter(|_| matches!(token.symbol, Symbol::Number | Symbol::Superscript));
        digits.and_then(|digits| digits.parse().ok()).ok_or_else(|| token.refuse(WHOLE_OR_HALF))
    }
}

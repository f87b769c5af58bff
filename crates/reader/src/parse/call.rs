//! A function with its angle. Without brackets, the angle is one term, as in `sin 2A` or `cos \frac{B}{2}`.

use pqtri_geometry::internal::Function;
use rug::Rational;

use super::{BRACES, Parsed, Parser};
use crate::meaning::Meaning;
use crate::text::{Bracket, Gap, Symbol, Token, Tokens, has};

impl<M: Meaning> Parser<'_, M> {
    /// What follows the name of a function: perhaps an exponent, and then the angle.
    pub(super) fn call(&mut self, function: Function, name: Token) -> Parsed<M::Value> {
        let start = self.next().start;
        let exponent = self.exponent_of_function(function)?;
        let angle = self.angle_of(function)?;
        self.tokens.admit_function(name, &angle)?;
        let value = self.meaning.function(function, self.tokens, &angle)?;
        match exponent {
            Some(exponent) => self.raise(value, exponent).map_err(|fault| fault.at(start)),
            None => Ok(value),
        }
    }

    fn exponent_of_function(&mut self, function: Function) -> Parsed<Option<Rational>> {
        let sign = self.next();
        if let [_, digits, next, ..] = self.rest
            && [sign.symbol, digits.symbol] == [Symbol::Caret, Symbol::Number]
            && self.tokens.digits(*digits).len() > 1
            && next.gap == Gap::None
            && !matches!(next.symbol, Symbol::Open(_))
        {
            return Err(digits.refuse(format!(
                "where does the exponent end, and the angle begin? Put the angle in brackets, as in {function}^2(2A)"
            )));
        }
        match self.exponent()? {
            Some(exponent) if !exponent.is_integer() || exponent <= 0 => Err(sign.refuse(format!(
                "is this a power, or the inverse function? Write 1/{function} A for the power −1, \
                 and {function} A = 1/2 for the angle with that value"
            ))),
            exponent => Ok(exponent),
        }
    }

    /// Moves over the angle, and gives its tokens.
    fn angle_of(&mut self, function: Function) -> Parsed<Vec<Token>> {
        let (rest, first) = (self.rest, self.next());
        let mut length = item(rest);
        if length == 0 {
            return Err(first.refuse(format!(
                "{function} needs an angle, as in {function} A or {function}(A-B)"
            )));
        }
        let inner = without_braces(&rest[..length]);
        if matches!(inner[0].symbol, Symbol::Open(_)) && item(inner) == inner.len() {
            self.skip(length);
            if is_sum(&inner[1..]) && self.is_halved() {
                return Err(self.next().refuse(format!(
                    "is the angle halved, or the value? Write {function}((A-B)/2), or (1/2)*{function}(A-B)"
                )));
            }
            return Ok(inner.to_vec());
        }
        if is_sum(inner) && !inner.iter().any(|token| token.symbol == Symbol::Over) {
            return Err(first.refuse(BRACES));
        }
        // A number may be the multiple of an angle, or a size with its degree sign.
        let next = &rest[length..][..item(&rest[length..])];
        if !has(inner, Symbol::is_angular)
            && has(next, Symbol::is_angular)
            && !has(next, Symbol::is_quantity)
        {
            length += next.len();
        }
        length += match &rest[length..] {
            [Token { symbol: Symbol::Degree, .. }, ..] => 1,
            after => self.tokens.raised("0", after).unwrap_or(0),
        };
        if let [slash, below, ..] = &rest[length..]
            && [slash.symbol, below.symbol] == [Symbol::Slash, Symbol::Number]
        {
            if rest[length - 1].symbol != Symbol::Pi {
                return Err(slash.refuse(format!(
                    "is the angle divided, or the value? Write {function}(A/2), or {function}(A)/2"
                )));
            }
            length += 2;
        }
        self.skip(length);
        if matches!(self.next().symbol, Symbol::Caret | Symbol::Superscript) {
            return Err(self.next().refuse(format!(
                "is this a power of the angle, or of the value? For the value, write {function}^2 A"
            )));
        }
        Ok(rest[..length].to_vec())
    }

    fn skip(&mut self, count: usize) {
        for _ in 0..count {
            self.advance();
        }
    }

    /// Whether `/2` comes next, with no space to set it apart.
    fn is_halved(&self) -> bool {
        matches!(self.rest, [slash, two, ..] if slash.symbol == Symbol::Slash && slash.gap == Gap::None && self.tokens.digits(*two) == "2")
    }
}

/// The number of tokens in the first atom, or 0 if there is none.
fn item(list: &[Token]) -> usize {
    let group = |list: &[Token]| match list.first().map(|token| token.symbol) {
        Some(Symbol::Open(_)) => {
            Tokens::outermost(list).nth(1).map_or(list.len(), |close| close + 1)
        }
        Some(symbol) => symbol.starts_operand().into(),
        None => 0,
    };
    match list {
        [Token { symbol: Symbol::Fraction, .. }, ..] => {
            (0..2).fold(1, |length, _| length + group(&list[length..]))
        }
        _ => group(list),
    }
}

fn without_braces(list: &[Token]) -> &[Token] {
    match list {
        [first, inner @ .., _]
            if first.symbol == Symbol::Open(Bracket::Group) && !inner.is_empty() =>
        {
            inner
        }
        _ => list,
    }
}

fn is_sum(list: &[Token]) -> bool {
    Tokens::outermost(list)
        .any(|place| place > 0 && matches!(list[place].symbol, Symbol::Plus | Symbol::Minus))
}

//! The grammar, evaluated as it is read.
//!
//! ```text
//! equation = sum [ "=" sum ]
//! sum      = product { ("+" | "-") product }
//! product  = factor { [ "*" | "/" ] factor }
//! factor   = { "+" | "-" } atom [ "^" exponent | superscript ]
//! atom     = number | side | "(" sum ")" | "\frac" "{" sum "}" "{" sum "}"
//! ```
//!
//! Where people disagree on what a text means, it is refused.

use pqtri_algebra::Polynomial;
use rug::Integer;

use crate::error::Located;
use crate::fraction::Fraction;
use crate::limits::Budget;
use crate::token::{Gap, Lexer, SUPERSCRIPT_DIGITS, Symbol, Token};
use crate::{Equation, Fault, Limits};

type Parsed<T> = Result<T, Located>;

pub(crate) fn equation(text: &str, limits: Limits) -> Parsed<Equation> {
    let mut lexer = Lexer::new(text);
    let next = lexer.next_token()?;
    let mut parser = Parser {
        lexer,
        next,
        last: Symbol::End,
        depth: 0,
        budget: Budget::new(limits),
        divisors: Vec::new(),
    };
    let mut value = parser.sum()?;
    if parser.next.symbol == Symbol::Equals {
        let offset = parser.advance()?.offset;
        value = value
            .add(parser.sum()?.negated(), &mut parser.budget)
            .map_err(|fault| fault.at(offset))?;
    }
    match parser.next.symbol {
        Symbol::End => Ok(Equation { value, divisors: parser.divisors }),
        Symbol::Equals => parser.refuse("a second =; give one equation at a time"),
        _ => parser.refuse("this bracket was never opened"),
    }
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    next: Token<'a>,
    last: Symbol<'a>,
    depth: usize,
    budget: Budget,
    divisors: Vec<Polynomial>,
}

impl<'a> Parser<'a> {
    fn advance(&mut self) -> Parsed<Token<'a>> {
        self.last = self.next.symbol;
        Ok(std::mem::replace(&mut self.next, self.lexer.next_token()?))
    }

    fn refuse<T>(&self, message: impl Into<String>) -> Parsed<T> {
        Err(Fault::syntax(message).at(self.next.offset))
    }

    fn sum(&mut self) -> Parsed<Fraction> {
        let mut sum = self.product()?;
        while matches!(self.next.symbol, Symbol::Plus | Symbol::Minus) {
            let offset = self.next.offset;
            sum = sum.add(self.product()?, &mut self.budget).map_err(|fault| fault.at(offset))?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Parsed<Fraction> {
        let mut product = self.factor()?;
        let mut after_slash = false;
        loop {
            let Token { symbol, offset, .. } = self.next;
            let factor = match symbol {
                Symbol::Times | Symbol::Over => {
                    self.advance()?;
                    let factor = self.factor()?;
                    if symbol == Symbol::Over { self.invert(factor, offset)? } else { factor }
                }
                Symbol::Number(_) | Symbol::Side(_) | Symbol::Open(_) | Symbol::Fraction => {
                    self.juxtaposed(&product, after_slash)?
                }
                _ => return Ok(product),
            };
            after_slash = symbol == Symbol::Over;
            product = product.mul(&factor, &mut self.budget).map_err(|fault| fault.at(offset))?;
        }
    }

    /// A factor with no sign of multiplication before it.
    fn juxtaposed(&mut self, so_far: &Fraction, after_slash: bool) -> Parsed<Fraction> {
        let (Token { symbol, gap, offset }, last) = (self.next, self.last);
        let between_brackets = matches!((last, symbol), (Symbol::Close(_), Symbol::Open(_)));
        if gap == Gap::LineBreak && self.depth == 0 && !between_brackets {
            return self.refuse("does the last line go on here? Join the lines with an operator, or give one equation");
        }
        if let Symbol::Number(digits) = symbol {
            return self.refuse(match last {
                Symbol::Side(side) => format!("was a ^ lost? Write {side}^{digits:.9} for a power, or {side}*{digits:.9} for a product"),
                Symbol::Close(_) => format!("was a ^ lost? Write ^{digits:.9} for a power, or *{digits:.9} for a product"),
                _ => "two numbers meet here; put an operator between them".into(),
            });
        }
        // In `1/2 ab` the space sets the fraction apart. Nothing does so in `1/2ab` or `a/bc`.
        if after_slash && !(gap > Gap::None && so_far.is_constant()) {
            return self.refuse(
                "is this above or below the fraction bar? Use brackets, as in a/(bc) or (a/b)c",
            );
        }
        let factor = self.factor()?;
        if symbol == Symbol::Fraction
            && matches!(last, Symbol::Number(_))
            && so_far.is_constant()
            && factor.is_constant()
        {
            return Err(Fault::syntax("is this a mixed number or a product? Put + or * before it")
                .at(offset));
        }
        Ok(factor)
    }

    fn factor(&mut self) -> Parsed<Fraction> {
        let negative = self.signs()?;
        let mut value = self.atom()?;
        let offset = self.next.offset;
        if let Some(exponent) = self.exponent()? {
            if matches!(self.next.symbol, Symbol::Caret | Symbol::Superscript(_)) {
                return self.refuse("a power of a power needs brackets, as in (a^2)^3");
            }
            if exponent < 0 {
                value = self.invert(value, offset)?;
            }
            let size = self.budget.limits.admit_degree(exponent.abs());
            value = size
                .and_then(|size| value.pow(size, &mut self.budget))
                .map_err(|fault| fault.at(offset))?;
        }
        Ok(if negative { value.negated() } else { value })
    }

    /// Reads any signs, and tells whether they make a minus.
    fn signs(&mut self) -> Parsed<bool> {
        let mut negative = false;
        while matches!(self.next.symbol, Symbol::Plus | Symbol::Minus) {
            negative ^= self.advance()?.symbol == Symbol::Minus;
        }
        Ok(negative)
    }

    fn exponent(&mut self) -> Parsed<Option<Integer>> {
        const WHOLE: &str = "an exponent must be a whole number";
        let (negative, digits, close) = match self.next.symbol {
            Symbol::Superscript(text) => {
                let digit = |c| SUPERSCRIPT_DIGITS.iter().position(|&digit| digit == c);
                (
                    text.starts_with('⁻'),
                    text.chars().filter_map(digit).map(|digit| digit.to_string()).collect(),
                    None,
                )
            }
            Symbol::Caret => {
                self.advance()?;
                let close = match self.next.symbol {
                    Symbol::Open(close) => self.advance().map(|_| Some(close))?,
                    _ => None,
                };
                let negative = self.signs()?;
                let Symbol::Number(digits) = self.next.symbol else { return self.refuse(WHOLE) };
                (negative, String::from(digits), close)
            }
            _ => return Ok(None),
        };
        let Ok(size) = digits.parse::<Integer>() else { return self.refuse(WHOLE) };
        self.advance()?;
        if let Some(close) = close {
            self.expect(Symbol::Close(close), WHOLE)?;
        }
        Ok(Some(if negative { -size } else { size }))
    }

    fn atom(&mut self) -> Parsed<Fraction> {
        let Token { symbol, offset, .. } = self.next;
        match symbol {
            Symbol::Number(text) => self.advance().map(|_| decimal(text)),
            Symbol::Side(side) => self.advance().map(|_| Polynomial::variable(side).into()),
            Symbol::Open(close) => self.group(close),
            Symbol::Fraction => {
                self.advance()?;
                let (above, below) = (self.group('}')?, self.group('}')?);
                above
                    .mul(&self.invert(below, offset)?, &mut self.budget)
                    .map_err(|fault| fault.at(offset))
            }
            Symbol::End if self.last == Symbol::End => self.refuse("the equation is empty"),
            _ => self.refuse("a number, a side or an opening bracket is missing here"),
        }
    }

    fn group(&mut self, close: char) -> Parsed<Fraction> {
        if self.depth == Limits::NESTING {
            return self
                .refuse(format!("brackets nest deeper than the limit of {}", Limits::NESTING));
        }
        self.expect(Symbol::Open(close), "\\frac needs both parts in braces, as in \\frac{1}{2}")?;
        self.depth += 1;
        let value = self.sum()?;
        self.depth -= 1;
        self.expect(Symbol::Close(close), &format!("a closing {close} is missing here"))?;
        Ok(value)
    }

    fn expect(&mut self, symbol: Symbol<'a>, otherwise: &str) -> Parsed<()> {
        if self.next.symbol == symbol { self.advance().map(drop) } else { self.refuse(otherwise) }
    }

    /// The reciprocal. What it divides by is remembered for the verdict.
    fn invert(&mut self, value: Fraction, offset: usize) -> Parsed<Fraction> {
        if value.numerator.degree() > 0 {
            self.divisors.push(value.numerator.clone().primitive());
        }
        value.inverted().map_err(|fault| fault.at(offset))
    }
}

/// The exact value of digits with at most one point among them.
fn decimal(text: &str) -> Fraction {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let [numerator, denominator] =
        [[whole, fraction], ["1", &"0".repeat(fraction.len())]].map(|digits| {
            Polynomial::constant(
                digits.concat().parse::<Integer>().expect("the lexer passes digits only"),
            )
        });
    Fraction { numerator, denominator }
}

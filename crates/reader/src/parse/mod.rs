//! The one grammar, evaluated as it is read. A [`Meaning`] says what its symbols stand for.
//!
//! ```text
//! chain   = member { ("=" | "<" | "≤" | ">" | "≥" | "≠") member }
//! member  = sum { ":" sum }
//! sum     = product { ("+" | "-") product }
//! product = factor { [ "*" | "/" ] factor }
//! factor  = { "+" | "-" } atom [ exponent ] [ "°" ]
//! atom    = number | name | "(" sum ")" | "{" sum [ "\over" sum ] "}" | "\frac" atom atom | "√" atom
//!         | function [ exponent ] angle
//! ```
//!
//! Where people disagree on what a text means, it is refused.
//!
//! The functions that call each other in a circle are kept short. Each open bracket has their frames on the stack,
//! and the deepest nesting must fit on an ordinary thread, even in a build with no optimisation.

mod call;
mod exponent;

use pqtri_algebra::parse_decimal;
use pqtri_geometry::internal::Comparison;
use rug::Rational;

use crate::error::Located;
use crate::meaning::{Meaning, Meant};
use crate::text::{Bracket, Gap, Symbol, Token, Tokens};
use crate::{Limits, Remedy};

type Parsed<T> = Result<T, Located>;

/// The parts of a ratio, or one value, with the place where they start.
pub(crate) struct Member<V> {
    pub(crate) parts: Vec<V>,
    pub(crate) start: usize,
    /// The sign before it, or `=` for the first.
    pub(crate) comparison: Comparison,
}

/// Reads `list`, which is some of `tokens`, as values with signs of comparison between them.
pub(crate) fn chain<M: Meaning>(
    tokens: &Tokens,
    list: &[Token],
    meaning: &mut M,
) -> Parsed<Vec<Member<M::Value>>> {
    tokens.admit_signs(list)?;
    // The end stands right after the last token, where a missing piece belongs.
    let offset = list.last().map_or(0, |last| last.end);
    let end = Token { symbol: Symbol::End, gap: Gap::None, start: offset, end: offset };
    let mut parser = Parser {
        tokens,
        list,
        rest: list,
        end,
        last: Symbol::End,
        last_shown: end,
        depth: 0,
        meaning,
    };
    let mut members = vec![parser.member(Comparison::Equal)?];
    while let Some(comparison) = parser.next().symbol.comparison() {
        parser.advance();
        members.push(parser.member(comparison)?);
    }
    match parser.next().symbol {
        Symbol::End => Ok(members),
        _ => Err(parser.stray("this bracket was never opened")),
    }
}

/// How tightly an expression holds together when the braces around it are not shown.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Looseness {
    Atom,
    Product,
    Sum,
}

/// A value, and how it was written.
struct Phrase<V> {
    value: V,
    looseness: Looseness,
}

impl<V> Phrase<V> {
    /// The result of an operation that stands at this offset.
    fn at(offset: usize, value: Meant<V>, looseness: Looseness) -> Parsed<Self> {
        value.map(|value| Self { value, looseness }).map_err(|fault| fault.at(offset))
    }
}

const BRACES: &str = "TeX does not show these braces, so they may not be meant as brackets. \
                      Write ( ) for a group, or leave the braces out";

struct Parser<'a, M> {
    tokens: &'a Tokens<'a>,
    list: &'a [Token],
    rest: &'a [Token],
    end: Token,
    last: Symbol,
    /// The last token that is no brace.
    last_shown: Token,
    depth: usize,
    meaning: &'a mut M,
}

impl<M: Meaning> Parser<'_, M> {
    fn next(&self) -> Token {
        self.rest.first().copied().unwrap_or(self.end)
    }

    fn advance(&mut self) -> Token {
        let token = self.next();
        (self.last, self.rest) = (token.symbol, self.rest.get(1..).unwrap_or_default());
        if !token.symbol.is_brace() {
            self.last_shown = token;
        }
        token
    }

    fn eat(&mut self, symbol: Symbol) -> bool {
        (self.next().symbol == symbol).then(|| self.advance()).is_some()
    }

    /// Why the next token cannot stand here.
    fn stray(&self, otherwise: &str) -> Located {
        self.next().refuse(match self.next().symbol {
            Symbol::Separator => "a comma or semicolon is not read here; write decimals as 1.5, thousands as 1000, and one equation at a time",
            Symbol::Dots => "a dot is read only as a decimal point; write * for a product, and leave no terms out",
            Symbol::Over => "\\over needs braces around the whole fraction, as in {a \\over b}",
            Symbol::Kind(_) => "acute, right and obtuse are conditions of their own, in solve and triples; of one angle, write C>90",
            Symbol::Tag => "a label such as (2) is not read here; leave it out",
            _ => otherwise,
        })
    }

    fn member(&mut self, comparison: Comparison) -> Parsed<Member<M::Value>> {
        let start = self.next().start;
        let mut parts = vec![self.sum()?.value];
        while self.eat(Symbol::Colon) {
            parts.push(self.sum()?.value);
        }
        Ok(Member { parts, start, comparison })
    }

    fn sum(&mut self) -> Parsed<Phrase<M::Value>> {
        let mut sum = self.product()?;
        while let Token { symbol: Symbol::Plus | Symbol::Minus, start, .. } = self.next() {
            let term = self.product()?.value;
            sum = Phrase::at(start, self.meaning.add(sum.value, term), Looseness::Sum)?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Parsed<Phrase<M::Value>> {
        let mut product = self.factor(Looseness::Sum)?;
        let mut after_slash = false;
        loop {
            let Token { symbol, start, .. } = self.next();
            let factor = match symbol {
                Symbol::Times => {
                    self.advance();
                    self.factor(Looseness::Product)
                }
                Symbol::Slash => self.divisor(),
                _ if symbol.starts_operand() => self.juxtaposed(&product.value, after_slash),
                _ => return Ok(product),
            }?;
            after_slash = symbol == Symbol::Slash;
            let looseness = product.looseness.max(factor.looseness).max(Looseness::Product);
            product =
                Phrase::at(start, self.meaning.multiply(product.value, factor.value), looseness)?;
        }
    }

    /// A slash and what follows it, as a factor.
    fn divisor(&mut self) -> Parsed<Phrase<M::Value>> {
        let slash = self.advance();
        if self.next().symbol == Symbol::Slash {
            return Err(slash.refuse("// is read only between two whole numbers of an equation, as in 1//2; write / for any other quotient"));
        }
        let below = self.factor(Looseness::Atom)?.value;
        Phrase::at(slash.start, self.meaning.invert(below), Looseness::Sum)
    }

    /// A factor with no sign of multiplication before it.
    fn juxtaposed(&mut self, so_far: &M::Value, after_slash: bool) -> Parsed<Phrase<M::Value>> {
        let first = self.next();
        let last = self.last;
        let between_brackets = matches!((last, first.symbol), (Symbol::Close(_), Symbol::Open(_)));
        if first.gap == Gap::LineBreak && self.depth == 0 && !between_brackets {
            return Err(first.refuse("does the last line go on here? Join the lines with an operator, or give one equation"));
        }
        let shown =
            self.rest.iter().copied().find(|token| !token.symbol.is_brace()).unwrap_or(first);
        if matches!(shown.symbol, Symbol::Number | Symbol::Sexagesimal) && !self.opens_over() {
            return Err(self.number_after(last, shown));
        }
        self.tokens.admit_product(self.last_shown, self.rest, self.list)?;
        let is_fraction =
            matches!(shown.symbol, Symbol::Fraction | Symbol::Vulgar(..) | Symbol::Number);
        let factor = self.factor(Looseness::Product)?;
        let follows_number = M::is_constant(so_far);
        // In `1/2 ab` the space sets the fraction apart. Nothing does so in `1/2ab` or `a/bc`.
        if after_slash
            && !(follows_number
                && (first.gap > Gap::None || self.meaning.stands_above_the_bar(&factor.value)))
        {
            return Err(first.refuse("is this above or below the fraction bar? Use brackets, as in a/(bc), (a/b)c or (1/2)i"));
        }
        let follows_digits = matches!(last, Symbol::Number | Symbol::Close(Bracket::Group));
        if is_fraction
            && follows_digits
            && follows_number
            && M::is_constant(&factor.value)
            && !M::is_irrational(&factor.value)
        {
            return Err(first.refuse("is this a mixed number or a product? Put + or * before it"));
        }
        Ok(factor)
    }

    /// Why a number cannot follow the `last` symbol with no operator between.
    fn number_after(&self, last: Symbol, number: Token) -> Located {
        let digits = self.tokens.digits(number);
        let lost_power = |base: &str| {
            format!(
                "was a ^ lost? Write {base}^{digits:.9} for a power, or {base}*{digits:.9} for a product"
            )
        };
        match last {
            Symbol::Side(side) => Located {
                remedy: Some(Remedy::SingularNotation),
                ..number.refuse(lost_power(&side.to_string()))
            },
            Symbol::Close(_) | Symbol::Measure(_) => number.refuse(lost_power("")),
            _ => number.refuse("two numbers meet here; put an operator between them"),
        }
    }

    /// Whether a fraction such as `{1 \over 2}` is next.
    fn opens_over(&self) -> bool {
        let inside = self.rest.iter().skip(1).take_while(|token| !token.symbol.is_brace());
        self.next().symbol.is_brace()
            && inside.into_iter().any(|token| token.symbol == Symbol::Over)
    }

    /// Bare braces may stand here only around what is no looser than `allowed`.
    fn factor(&mut self, allowed: Looseness) -> Parsed<Phrase<M::Value>> {
        let is_signed = matches!(self.next().symbol, Symbol::Plus | Symbol::Minus);
        let is_negative = self.signs();
        let first = self.next();
        let atom = self.atom()?;
        let power = self.power(
            first,
            atom,
            if is_negative { allowed.min(Looseness::Product) } else { allowed },
        )?;
        Ok(Phrase {
            value: if is_negative { M::negate(power.value) } else { power.value },
            looseness: if is_signed { Looseness::Sum } else { power.looseness },
        })
    }

    /// An atom that began with `first`, with any exponent and degree sign after it.
    fn power(
        &mut self,
        first: Token,
        atom: Phrase<M::Value>,
        mut allowed: Looseness,
    ) -> Parsed<Phrase<M::Value>> {
        let Phrase { mut value, mut looseness } = atom;
        match self.next().symbol {
            Symbol::Caret | Symbol::Superscript => allowed = Looseness::Atom,
            next if next.starts_operand() || matches!(next, Symbol::Times | Symbol::Slash) => {
                allowed = allowed.min(Looseness::Product)
            }
            _ => {}
        }
        if first.symbol.is_brace() && looseness > allowed {
            return Err(first.refuse(BRACES));
        }
        let start = self.next().start;
        if let Some(exponent) = self.exponent()? {
            if matches!(self.next().symbol, Symbol::Caret | Symbol::Superscript) {
                return Err(self.next().refuse("a power of a power needs brackets, as in (a^2)^3"));
            }
            value = self.raise(value, exponent).map_err(|fault| fault.at(start))?;
            looseness = Looseness::Product;
        }
        if self.eat(Symbol::Degree) {
            value = self.meaning.in_degrees(value).map_err(|fault| fault.at(start))?;
        }
        Ok(Phrase { value, looseness })
    }

    /// Reads any signs, and tells whether they make a minus.
    fn signs(&mut self) -> bool {
        let mut is_negative = false;
        while matches!(self.next().symbol, Symbol::Plus | Symbol::Minus) {
            is_negative ^= self.advance().symbol == Symbol::Minus;
        }
        is_negative
    }

    fn atom(&mut self) -> Parsed<Phrase<M::Value>> {
        let token = self.start_of_atom()?;
        self.depth += 1;
        let atom = match token.symbol {
            Symbol::Open(bracket) => self.group(bracket),
            Symbol::Fraction => self.quotient(token),
            Symbol::Root => self.root(token),
            _ => self.leaf(token),
        };
        self.depth -= 1;
        atom
    }

    /// Moves over the first token of an atom.
    fn start_of_atom(&mut self) -> Parsed<Token> {
        let token = self.next();
        if self.depth == Limits::NESTING
            && matches!(token.symbol, Symbol::Open(_) | Symbol::Fraction | Symbol::Root)
        {
            return Err(
                token.refuse(format!("brackets nest deeper than the limit of {}", Limits::NESTING))
            );
        }
        if !token.symbol.starts_operand() {
            let is_empty = token.symbol == Symbol::End && self.last == Symbol::End;
            return Err(self.stray(if is_empty {
                "the text is empty"
            } else {
                "a number, a name or an opening bracket is missing here"
            }));
        }
        Ok(self.advance())
    }

    fn quotient(&mut self, command: Token) -> Parsed<Phrase<M::Value>> {
        let (above, below) = (self.argument(command)?, self.argument(command)?);
        Phrase::at(command.start, self.meaning.divide(above, below), Looseness::Product)
    }

    fn root(&mut self, command: Token) -> Parsed<Phrase<M::Value>> {
        let square = self.argument(command)?;
        Phrase::at(command.start, self.meaning.root(square), Looseness::Atom)
    }

    /// An atom that has no other within it.
    fn leaf(&mut self, token: Token) -> Parsed<Phrase<M::Value>> {
        let value = match token.symbol {
            Symbol::Number => Ok(M::number(self.decimal(token, &self.tokens.digits(token))?)),
            Symbol::Sexagesimal => {
                let degrees = M::number(self.sexagesimal(token)?);
                self.meaning.in_degrees(degrees)
            }
            Symbol::Vulgar(above, below) => Ok(M::number((above, below).into())),
            Symbol::Function(function) => {
                return Ok(Phrase {
                    value: self.call(function, token)?,
                    looseness: Looseness::Product,
                });
            }
            name => M::name(name),
        };
        Phrase::at(token.start, value, Looseness::Atom)
    }

    fn decimal(&mut self, token: Token, digits: &str) -> Parsed<Rational> {
        let most = self.meaning.admit_digits(digits).map_err(|fault| fault.at(token.start))?;
        parse_decimal(digits, most).map_err(|error| token.refuse(error.to_string()))
    }

    fn sexagesimal(&mut self, token: Token) -> Parsed<Rational> {
        let [degrees, minutes, seconds] =
            self.tokens.sexagesimal(token).map(|digits| self.decimal(token, &digits));
        let [degrees, minutes, seconds] = [degrees?, minutes?, seconds?];
        if minutes >= 60 || seconds >= 60 {
            return Err(token.refuse("minutes and seconds of arc must be below 60"));
        }
        Ok(degrees + minutes / 60u32 + seconds / 3600u32)
    }

    /// What a fraction or a root takes. For a command of TeX that is one character, unless it is in braces.
    fn argument(&mut self, command: Token) -> Parsed<M::Value> {
        let next = self.next();
        let spelling = self.tokens.spelling(next);
        let is_one = spelling.starts_with('\\') || spelling.chars().count() == 1;
        let is_taken = match next.symbol {
            Symbol::Open(Bracket::Group) => true,
            Symbol::Open(Bracket::Round) => command.symbol == Symbol::Root,
            Symbol::Open(_) => false,
            _ => is_one,
        };
        if self.tokens.spelling(command).starts_with('\\') && !is_taken {
            return Err(next.refuse("write the parts in braces, as in \\frac{1}{2} or \\sqrt{23}; only square roots are read"));
        }
        Ok(self.atom()?.value)
    }

    fn group(&mut self, bracket: Bracket) -> Parsed<Phrase<M::Value>> {
        let mut inner = self.sum()?;
        let start = self.next().start;
        if bracket == Bracket::Group && self.eat(Symbol::Over) {
            let below = self.sum()?.value;
            inner = Phrase::at(start, self.meaning.divide(inner.value, below), Looseness::Product)?;
        }
        if !self.eat(Symbol::Close(bracket)) {
            return Err(self.stray(&format!("a closing {} is missing here", bracket.closing())));
        }
        Ok(if bracket == Bracket::Group {
            inner
        } else {
            Phrase { looseness: Looseness::Atom, ..inner }
        })
    }
}

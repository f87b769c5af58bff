//! Single numbers, and the three sides of a triangle.

use pqtri_algebra::ComplexSurd;
use pqtri_core::Side;
use pqtri_geometry::SineTriangle;
use pqtri_geometry::internal::{Expression, Function, Term};
use rug::Rational;

use crate::conditions::tokens_of;
use crate::error::Located;
use crate::linear::Linear;
use crate::statements::{joined, statements};
use crate::text::{Gap, Symbol, Token, Tokens, has};
use crate::tree::Trees;
use crate::{Fault, ReadError, Reader, parse};

/// Three sides as they were written.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Lengths {
    /// a, b and c. A decimal means exactly what it says.
    pub sides: [ComplexSurd; 3],
    /// For each, the share of itself by which it may be off if its decimals were rounded. It is 0 without decimals.
    pub rounding: [f64; 3],
}

/// Three sides in either of their two forms.
#[derive(Clone, Debug, PartialEq)]
pub enum AnyLengths {
    /// Numbers.
    Numbers(Box<Lengths>),
    /// One multiple of the sines of the angles, as `check` writes a counterexample.
    Sines(SineTriangle),
}

/// One side.
enum Length {
    /// With the share by which it may be off.
    Number(ComplexSurd, f64),
    /// A whole multiple of the sine of so many degrees.
    Sine(u32, Rational),
}

const ONLY_NUMBERS: &str = "write a number like 3, -7/2, 0.25, 1e-9, 2*sqrt(6) or 1+2i";
const ONLY_SINES: &str = "sines are read as sides only if all three are one whole multiple of the sines of a triangle's angles, \
                          as in 2*sin(pi/7) 2*sin(2*pi/7) 2*sin(4*pi/7)";

impl Reader<'_> {
    /// Reads a number such as `-7/2`, `1e-9`, `2√6` or `1+2i`.
    ///
    /// # Errors
    /// The text is no such number, or is too long.
    pub fn number(self, text: &str) -> Result<ComplexSurd, ReadError> {
        self.read(text, |reader| match one_length(text, reader)? {
            Length::Number(number, _) => Ok(number),
            Length::Sine(..) => Err(Fault::syntax(ONLY_NUMBERS).at(0)),
        })
    }

    /// Reads three sides from the words of a command line: `4 6 5`, `10:8:3`, `(28, 16, 33)` or `a=4 b=6 c=5`.
    ///
    /// # Errors
    /// They are not three numbers.
    pub fn lengths(self, words: &[impl AsRef<str>]) -> Result<Lengths, ReadError> {
        match self.any_lengths(words)? {
            AnyLengths::Numbers(lengths) => Ok(*lengths),
            AnyLengths::Sines(_) => {
                Err(ReadError::new(&joined(words), Fault::syntax(ONLY_NUMBERS).at(0)))
            }
        }
    }

    /// The same, or three sines. It is not offered.
    #[doc(hidden)]
    pub fn any_lengths(self, words: &[impl AsRef<str>]) -> Result<AnyLengths, ReadError> {
        let text = joined(words);
        self.read(&text, |reader| {
            if let [a, b, c] = words
                && !text.contains(['=', ',', ';', ':'])
            {
                return together(word_by_word([a, b, c].map(AsRef::as_ref), &text, reader)?);
            }
            let tokens = tokens_of(&text, reader.limits)?;
            together(if tokens.has(Symbol::Equals) {
                named(&tokens, reader)?
            } else {
                listed(&tokens, reader)?
            })
        })
    }
}

fn together(sides: [Length; 3]) -> Result<AnyLengths, Located> {
    use Length::{Number, Sine};
    let read = match sides {
        [Number(a, x), Number(b, y), Number(c, z)] => {
            Some(AnyLengths::Numbers(Lengths { sides: [a, b, c], rounding: [x, y, z] }.into()))
        }
        [Sine(i, a), Sine(j, b), Sine(k, c)] if i == j && j == k => {
            SineTriangle::with_sines([a, b, c], i).map(AnyLengths::Sines)
        }
        _ => None,
    };
    read.ok_or_else(|| Fault::syntax(ONLY_SINES).at(0))
}

/// Each word is one side, whatever spaces it has. A fault has its place in the `whole` text.
fn word_by_word(words: [&str; 3], whole: &str, reader: Reader) -> Result<[Length; 3], Located> {
    let mut end = 0;
    let [a, b, c] = words.map(|word| {
        let start = end + whole[end..].find(word).unwrap_or(0);
        end = start + word.len();
        one_length(word, reader)
            .map_err(|located| Located { offset: start + located.offset, ..located })
    });
    Ok([a?, b?, c?])
}

fn one_length(text: &str, reader: Reader) -> Result<Length, Located> {
    let tokens = tokens_of(text, reader.limits)?;
    length(&tokens, &tokens.list, reader)
}

fn is_function(symbol: Symbol) -> bool {
    matches!(symbol, Symbol::Function(_))
}

fn as_sine(term: Term) -> Option<Length> {
    let (scale, sine) = match term {
        Term::Value(Expression::Product(factors)) => match <[_; 2]>::try_from(factors).ok()? {
            [Expression::Number(scale), sine] => {
                (scale.as_rational().filter(|scale| scale.is_integer())?.numer().to_u32()?, sine)
            }
            _ => return None,
        },
        Term::Value(other) => (1, other),
        Term::Angle(_) => return None,
    };
    let Expression::Function(Function::Sin, angle) = sine else { return None };
    angle.multiples.iter().all(Rational::is_zero).then_some(Length::Sine(scale, angle.degrees))
}

fn length(tokens: &Tokens, list: &[Token], reader: Reader) -> Result<Length, Located> {
    if has(list, is_function) && !has(list, |symbol| symbol.comparison().is_some()) {
        return as_sine(reader.term(tokens, list)?).ok_or_else(|| list[0].refuse(ONLY_SINES));
    }
    let is_foreign = |token: &&Token| {
        token.symbol.is_variable()
            || token.symbol.is_angular()
            || token.symbol.comparison().is_some()
            || token.symbol == Symbol::Colon
    };
    if let Some(token) = list.iter().find(is_foreign) {
        return Err(token.refuse(ONLY_NUMBERS));
    }
    let value = parse::chain(tokens, list, &mut Linear { budget: reader.budget })?
        .remove(0)
        .parts
        .remove(0);
    Ok(Length::Number(value.above.constant, rounding(tokens, list)))
}

/// Half a unit in the last place of each decimal, as a share of that decimal.
fn rounding(tokens: &Tokens, list: &[Token]) -> f64 {
    let share = |token: &Token| {
        let digits = tokens.digits(*token);
        let (whole, fraction) = digits.split(['e', 'E']).next()?.split_once('.')?;
        let units: f64 = [whole, fraction].concat().parse().ok()?;
        (units > 0.0).then(|| 0.5 / units)
    };
    list.iter().filter(|token| token.symbol == Symbol::Number).filter_map(share).sum()
}

fn listed(tokens: &Tokens, reader: Reader) -> Result<[Length; 3], Located> {
    let is_divider = |token: &Token| matches!(token.symbol, Symbol::Separator | Symbol::Colon);
    let parts: Vec<&[Token]> = match tokens.list.iter().any(is_divider) {
        true => tokens.list.split(is_divider).collect(),
        false => tokens.list.chunk_by(|_, next| next.gap == Gap::None).collect(),
    };
    if let Some(comma) = decimal_comma(&tokens.list) {
        return Err(
            comma.refuse("is this a decimal comma? Write decimals with a point, as in 3.5 4.5 5.5")
        );
    }
    let [a, b, c] = parts[..] else {
        let message = format!(
            "a triangle needs three sides, and here are {}; write them like 4 6 5, 4:6:5 or a=4 b=6 c=5",
            parts.len()
        );
        return Err(Fault::syntax(message).at(0));
    };
    let [a, b, c] = [a, b, c].map(|part| length(tokens, part, reader));
    Ok([a?, b?, c?])
}

/// A comma within a number, where something else parts the sides, as in `3,5 4,5 5,5` or `3,5; 4,5; 5`.
fn decimal_comma(list: &[Token]) -> Option<Token> {
    let is_number = |token: &Token| token.symbol == Symbol::Number;
    let dividers =
        list.iter().filter(|token| matches!(token.symbol, Symbol::Separator | Symbol::Colon));
    if dividers.count() <= 2 && !list.windows(2).any(|pair| pair.iter().all(is_number)) {
        return None;
    }
    let is_within = |&[before, comma, after]: &[Token; 3]| {
        let is_glued = comma.gap.max(after.gap) == Gap::None;
        is_glued && comma.symbol == Symbol::Separator && is_number(&before) && is_number(&after)
    };
    let has_gap = list.iter().skip(1).any(|token| token.gap > Gap::None);
    list.array_windows().find(|three| has_gap && is_within(three)).map(|three| three[1])
}

const GIVE_EACH: &str =
    "give each side its length, as in a=4 b=6 c=5; pqtri solve takes other conditions";

fn named(tokens: &Tokens, reader: Reader) -> Result<[Length; 3], Located> {
    let mut sides: [Option<Length>; 3] = Default::default();
    for statement in statements(tokens)? {
        let list = &tokens.list[statement];
        let is_foreign = |token: &&Token| {
            (token.symbol.is_beyond_the_sides() && !is_function(token.symbol))
                || matches!(token.symbol, Symbol::Inequality(_))
        };
        if let Some(token) = list.iter().find(is_foreign) {
            return Err(token.refuse(GIVE_EACH));
        }
        // The statement must be well formed, whatever it says.
        let members = match has(list, is_function) {
            true => parse::chain(
                tokens,
                list,
                &mut Trees { limits: reader.limits, budget: reader.budget },
            )?
            .len(),
            false => parse::chain(tokens, list, &mut Linear { budget: reader.budget })?.len(),
        };
        if members == 1 {
            return Err(list[0].refuse(GIVE_EACH));
        }
        let members: Vec<&[Token]> = list.split(|token| token.symbol == Symbol::Equals).collect();
        let Some((value, names)) = members.split_last() else { continue };
        let values: Vec<&[Token]> = value.split(|token| token.symbol == Symbol::Colon).collect();
        for name in names {
            let named: Vec<&Token> = name
                .iter()
                .filter(|token| token.symbol != Symbol::Colon && !token.symbol.is_brace())
                .collect();
            for (index, token) in named.iter().enumerate() {
                let (Symbol::Side(side), true) = (token.symbol, named.len() == values.len()) else {
                    return Err(token.refuse(GIVE_EACH));
                };
                if sides[side.index()].replace(length(tokens, values[index], reader)?).is_some() {
                    return Err(token.refuse(format!("{side} is given twice")));
                }
            }
        }
    }
    let [a, b, c] = Side::ALL.map(|side| {
        sides[side.index()]
            .take()
            .ok_or_else(|| Fault::syntax(format!("the side {side} is missing")).at(0))
    });
    Ok([a?, b?, c?])
}

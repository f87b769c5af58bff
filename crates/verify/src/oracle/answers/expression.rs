//! Plain ASCII expressions, as the checks write their questions and as the answers spell numbers.

use rug::float::Constant;
use rug::ops::Pow;
use rug::{Float, Integer, Rational};

use super::numbers::Numeric;
use super::sparse::Sparse;
use crate::Outcome;

#[derive(Clone, Debug)]
pub(crate) enum Expression {
    Number(Rational),
    /// A side or an angle, by its place.
    Letter(usize),
    Pi,
    ImaginaryUnit,
    Root(Box<Self>),
    Sine(Box<Self>),
    Power(Box<Self>, u32),
    /// One of `+`, `-`, `*` and `/`.
    Operation(char, Box<[Self; 2]>),
}

/// The left side minus the right side of each `=`, or the only expression.
pub(crate) fn links(text: &str) -> Outcome<Vec<Expression>> {
    let members = text.split('=').map(Expression::read).collect::<Outcome<Vec<_>>>()?;
    let difference = |pair: &[Expression]| Expression::of('-', pair[0].clone(), pair[1].clone());
    Ok(if members.len() == 1 { members } else { members.windows(2).map(difference).collect() })
}

impl Expression {
    pub(crate) fn read(text: &str) -> Outcome<Self> {
        let packed = text.replace(' ', "");
        let mut rest = Unread(&packed);
        rest.sum().filter(|_| rest.0.is_empty()).ok_or_else(|| format!("{text:?} is no expression"))
    }

    fn of(operation: char, left: Self, right: Self) -> Self {
        Self::Operation(operation, Box::new([left, right]))
    }

    /// Its value at real sides, in their precision.
    pub(crate) fn value(&self, sides: &[Float; 3]) -> Numeric {
        let bits = sides[0].prec();
        match self {
            Self::Number(number) => Numeric::real(Float::with_val(bits, number)),
            Self::Letter(side) => Numeric::real(sides[*side].clone()),
            Self::Pi => Numeric::real(Float::with_val(bits, Constant::Pi)),
            Self::ImaginaryUnit => Numeric::real(Float::with_val(bits, -1)).root(),
            Self::Root(square) => square.value(sides).root(),
            Self::Sine(angle) => Numeric::real(angle.value(sides).re.sin()),
            Self::Power(base, exponent) => {
                let base = base.value(sides);
                (1..*exponent).fold(base.clone(), |power, _| power.times(&base))
            }
            Self::Operation(operation, operands) => {
                let [x, y] = operands.each_ref().map(|operand| operand.value(sides));
                match operation {
                    '+' => x.plus(&y),
                    '-' => x.minus(&y),
                    '*' => x.times(&y),
                    _ => x.over(&y),
                }
            }
        }
    }

    /// Its value, if it names no side.
    pub(crate) fn constant(&self, bits: u32) -> Numeric {
        self.value(&[(); 3].map(|()| Float::new(bits)))
    }

    /// It must have whole numbers, and no quotient.
    pub(crate) fn polynomial(&self) -> Outcome<Sparse> {
        Ok(match self {
            Self::Number(number) if number.is_integer() => Sparse::term(number.numer(), [0; 3]),
            Self::Letter(side) => Sparse::side(*side),
            Self::Power(base, exponent) => base.polynomial()?.power(*exponent),
            Self::Operation('+', both) => both[0].polynomial()?.plus(&both[1].polynomial()?),
            Self::Operation('-', both) => both[0].polynomial()?.minus(&both[1].polynomial()?),
            Self::Operation('*', both) => both[0].polynomial()?.times(&both[1].polynomial()?),
            _ => return Err(format!("{self:?} is no polynomial")),
        })
    }
}

/// The text that is still to be read.
struct Unread<'a>(&'a str);

impl Unread<'_> {
    fn eat(&mut self, expected: &str) -> bool {
        self.0.strip_prefix(expected).map(|rest| self.0 = rest).is_some()
    }

    fn one_of(&mut self, choices: &str) -> Option<char> {
        choices.chars().find(|choice| self.eat(&choice.to_string()))
    }

    fn digits(&mut self) -> &str {
        let digits;
        (digits, self.0) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_digit).count());
        digits
    }

    fn sum(&mut self) -> Option<Expression> {
        let mut sum =
            if self.0.starts_with('-') { Expression::Number(0.into()) } else { self.product()? };
        while let Some(sign) = self.one_of("+-") {
            sum = Expression::of(sign, sum, self.product()?);
        }
        Some(sum)
    }

    fn product(&mut self) -> Option<Expression> {
        let mut product = self.power()?;
        while self.0.starts_with(|next| !"+-)".contains(next)) {
            product = Expression::of(self.one_of("*/").unwrap_or('*'), product, self.power()?);
        }
        Some(product)
    }

    fn power(&mut self) -> Option<Expression> {
        let base = self.atom()?;
        Some(if self.eat("^") {
            Expression::Power(base.into(), self.digits().parse().ok()?)
        } else {
            base
        })
    }

    fn atom(&mut self) -> Option<Expression> {
        const LETTERS: &str = "abcABC";
        Some(match self.one_of(LETTERS) {
            Some(letter) => Expression::Letter(LETTERS.find(letter)? % 3),
            None if self.eat("pi") => Expression::Pi,
            None if self.eat("i") => Expression::ImaginaryUnit,
            None if self.eat("sqrt") => Expression::Root(self.atom()?.into()),
            None if self.eat("sin") => Expression::Sine(self.atom()?.into()),
            None if self.eat("(") => self.sum().filter(|_| self.eat(")"))?,
            None => Expression::Number(self.number()?),
        })
    }

    fn number(&mut self) -> Option<Rational> {
        let whole = self.digits().to_owned();
        let fraction = if self.eat(".") { self.digits().to_owned() } else { String::new() };
        let sign = if self.eat("e-") { -1 } else { i32::from(self.eat("e")) };
        let exponent = if sign == 0 { 0 } else { sign * self.digits().parse::<i32>().ok()? };
        let digits: Integer = (whole + &fraction).parse().ok()?;
        Some(Rational::from(10).pow(exponent - fraction.len() as i32) * digits)
    }
}

//! Plain ASCII expressions, as the checks write their questions and as the answers spell numbers.

use rug::float::{Constant, Special};
use rug::ops::Pow;
use rug::{Float, Integer, Rational};

use super::figure::{Figure, MEASURES};
use super::numbers::Numeric;
use super::sparse::Sparse;
use crate::Outcome;

#[derive(Clone, Debug)]
pub(crate) enum Expression {
    Number(Rational),
    /// A side, by its place.
    Side(usize),
    /// An angle, by its place. Its value is in radians, and the sign ° is a factor π/180.
    Angle(usize),
    Measure(&'static str),
    Pi,
    ImaginaryUnit,
    Root(Box<Self>),
    Function(fn(Float) -> Float, Box<Self>),
    Power(Box<Self>, u32),
    /// One of `+`, `-`, `*` and `/`.
    Operation(char, Box<[Self; 2]>),
}

type Function = (&'static str, fn(Float) -> Float);

pub(crate) const FUNCTIONS: [Function; 6] = [
    ("sin", Float::sin),
    ("cos", Float::cos),
    ("tan", Float::tan),
    ("cot", Float::cot),
    ("sec", Float::sec),
    ("csc", Float::csc),
];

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

    pub(crate) fn of(operation: char, left: Self, right: Self) -> Self {
        Self::Operation(operation, Box::new([left, right]))
    }

    /// Its value on a triangle, in the precision of that.
    pub(crate) fn value(&self, figure: &Figure) -> Float {
        match self {
            Self::Number(number) => Float::with_val(figure.bits(), number),
            Self::Side(side) => figure.sides[*side].clone(),
            Self::Angle(angle) => figure.radians()[*angle].clone(),
            Self::Measure(name) => figure.measure(name),
            Self::Pi => Float::with_val(figure.bits(), Constant::Pi),
            Self::ImaginaryUnit => Float::with_val(figure.bits(), Special::Nan),
            Self::Root(square) => square.value(figure).sqrt(),
            Self::Function(function, angle) => function(angle.value(figure)),
            Self::Power(base, exponent) => base.value(figure).pow(exponent),
            Self::Operation(operation, operands) => {
                let [x, y] = operands.each_ref().map(|operand| operand.value(figure));
                match operation {
                    '+' => x + y,
                    '-' => x - y,
                    '*' => x * y,
                    _ => x / y,
                }
            }
        }
    }

    /// Its value where every side is zero. That may be complex.
    pub(crate) fn constant(&self, bits: u32) -> Numeric {
        match self {
            Self::ImaginaryUnit => Numeric::real(Float::with_val(bits, -1)).root(),
            Self::Root(square) => square.constant(bits).root(),
            Self::Power(base, exponent) => {
                let base = base.constant(bits);
                (1..*exponent).fold(base.clone(), |power, _| power.times(&base))
            }
            Self::Operation(operation, operands) => {
                let [x, y] = operands.each_ref().map(|operand| operand.constant(bits));
                match operation {
                    '+' => x.plus(&y),
                    '-' => x.minus(&y),
                    '*' => x.times(&y),
                    _ => x.over(&y),
                }
            }
            real => {
                Numeric::real(real.value(&Figure::of_sides([(); 3].map(|()| Float::new(bits)))))
            }
        }
    }

    /// Its degree in the sides, if it is a polynomial in them.
    pub(crate) fn degree(&self) -> Option<u32> {
        match self {
            Self::Number(_) | Self::Root(_) => Some(0),
            Self::Side(_) => Some(1),
            Self::Power(base, exponent) => Some(base.degree()? * exponent),
            Self::Operation(operation, both) => {
                match (operation, [both[0].degree()?, both[1].degree()?]) {
                    ('*', [x, y]) => Some(x + y),
                    ('/', [x, y]) => (y == 0).then_some(x),
                    (_, [x, y]) => Some(x.max(y)),
                }
            }
            _ => None,
        }
    }

    /// Whether it has an angle outside every function.
    pub(crate) fn is_angle(&self) -> bool {
        match self {
            Self::Operation(_, both) => both.iter().any(Self::is_angle),
            other => matches!(other, Self::Angle(_)),
        }
    }

    /// It must have whole numbers, and no quotient. Angles stand for the letters as sides do.
    pub(crate) fn polynomial(&self) -> Outcome<Sparse> {
        Ok(match self {
            Self::Number(number) if number.is_integer() => Sparse::term(number.numer(), [0; 3]),
            Self::Side(place) | Self::Angle(place) => Sparse::side(*place),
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
        choices.chars().find(|choice| self.eat(choice.encode_utf8(&mut [0; 4])))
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
        if let Some((_, function)) = FUNCTIONS.into_iter().find(|(name, _)| self.eat(name)) {
            return Some(Expression::Function(function, self.atom()?.into()));
        }
        if self.eat("sqrt") {
            return Some(Expression::Root(self.atom()?.into()));
        }
        if let Some(name) = MEASURES.into_iter().find(|name| self.eat(name)) {
            return Some(Expression::Measure(name));
        }
        Some(match self.one_of("abcABCi°(") {
            Some(side @ 'a'..='c') => Expression::Side("abc".find(side)?),
            Some(angle @ 'A'..='C') => Expression::Angle("ABC".find(angle)?),
            Some('i') => Expression::ImaginaryUnit,
            Some('°') => Expression::of('/', Expression::Pi, Expression::Number(180.into())),
            Some(_) => self.sum().filter(|_| self.eat(")"))?,
            None if self.eat("pi") => Expression::Pi,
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

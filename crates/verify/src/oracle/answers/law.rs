//! What a question says of the angles, and how the answers name it.

use std::fmt;

use pqtri_core::NamedRatio;
use rug::float::Constant;
use rug::{Float, Integer, Rational};

use super::expression::links;
use super::figure::{Figure, Lengths};
use crate::Outcome;
use crate::oracle::printed::Title;

pub(crate) const ANGLES: [char; 3] = ['A', 'B', 'C'];
pub(crate) const SIDES: [char; 3] = ['a', 'b', 'c'];

/// The places of α, β and γ among A, B and C, for each pair of angles.
pub(crate) const PAIRS: [[usize; 3]; 3] = [[0, 1, 2], [0, 2, 1], [1, 2, 0]];

/// The relation q α − p β = `degrees`, in normal form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Law {
    /// The places of α, β and γ among A, B and C.
    pub(crate) roles: [usize; 3],
    pub(crate) p: i64,
    pub(crate) q: i64,
    pub(crate) degrees: Rational,
}

/// A curve of shapes, or one shape by the coprime shares of its angles.
#[derive(Clone, Debug)]
pub(crate) enum Known {
    Curve(Law),
    Shape([Integer; 3]),
}

pub(crate) fn gcd(x: i64, y: i64) -> i64 {
    if y == 0 { x.abs() } else { gcd(y, x % y) }
}

impl Law {
    /// u A + v B + w C = `degrees`, if some ordinary triangles have it and others have not.
    /// Each angle is removed in turn, until the other two have no common sign.
    pub(crate) fn of(coefficients: [i64; 3], degrees: impl Into<Rational>) -> Option<Self> {
        let degrees: Rational = degrees.into();
        coefficients.into_iter().find_map(|removed| {
            let rest = coefficients.map(|coefficient| coefficient - removed);
            let mut named = (0..3).filter(|&angle| rest[angle] != 0);
            let alpha = named.next()?;
            let beta = named.next().unwrap_or(usize::from(alpha == 0));
            let unit = gcd(rest[alpha], rest[beta]) * rest[alpha].signum();
            let (p, q) = (-rest[beta] / unit, rest[alpha] / unit);
            let degrees = (degrees.clone() - 180 * removed) / unit;
            let is_possible = p >= 0 && -180 * p < degrees && degrees < 180 * q;
            is_possible.then_some(Self { roles: [alpha, beta, 3 - alpha - beta], p, q, degrees })
        })
    }

    pub(crate) fn of_ratio(NamedRatio { ratio, labelling }: NamedRatio) -> Self {
        let [first, second, third] = labelling.sides().map(|side| side.index());
        let [p, q] = [ratio.p(), ratio.q()].map(i64::from);
        match first < second {
            true => Self { roles: [first, second, third], p, q, degrees: 0.into() },
            false => Self { roles: [second, first, third], p: q, q: p, degrees: 0.into() },
        }
    }

    /// Reads `2:3`, or an equation in A, B and C with whole numbers.
    pub(crate) fn read(text: &str) -> Outcome<Self> {
        let equation = match text.split_once(':') {
            Some((p, q)) => format!("{q}A={p}B"),
            None => text.into(),
        };
        let left = links(&equation)?[0].polynomial()?;
        let whole = |exponents| left.coefficient(exponents).to_i64_wrapping();
        let law = Self::of([[1, 0, 0], [0, 1, 0], [0, 0, 1]].map(whole), -whole([0; 3]));
        law.ok_or_else(|| format!("{text} is no relation"))
    }

    /// The same multiples with another right side.
    pub(crate) fn with_degrees(&self, degrees: impl Into<Rational>) -> Option<Self> {
        Self::of(self.coefficients(), degrees)
    }

    /// Moves a triple from α, β, γ to A, B, C.
    pub(crate) fn placed<T: Clone>(&self, by_role: [T; 3]) -> [T; 3] {
        let mut by_angle = by_role.clone();
        for (place, entry) in self.roles.into_iter().zip(by_role) {
            by_angle[place] = entry;
        }
        by_angle
    }

    pub(crate) fn coefficients(&self) -> [i64; 3] {
        self.placed([self.q, -self.p, 0])
    }

    pub(crate) fn is_ratio(&self) -> bool {
        self.degrees == 0
    }

    /// The order of e^(iφ).
    pub(crate) fn order(&self) -> i64 {
        (self.degrees.clone() / 360u32).denom().to_i64_wrapping()
    }

    /// Those with the same multiples whose φ has this order, by rising φ.
    pub(crate) fn of_order(&self, order: i64) -> impl Iterator<Item = Self> {
        let turns = (-self.p * order / 2..=self.q * order / 2).filter(move |&k| gcd(k, order) == 1);
        turns.filter_map(move |k| self.with_degrees((360 * k, order)))
    }

    /// The ends of the range of β, in degrees.
    pub(crate) fn ends(&self) -> [Rational; 2] {
        let least = if self.degrees < 0 { -self.degrees.clone() / self.p } else { 0.into() };
        [least, (180 * self.q - self.degrees.clone()) / (self.p + self.q)]
    }

    /// A, B and C in degrees, for this β.
    pub(crate) fn angles(&self, beta: Rational) -> [Rational; 3] {
        let alpha = (beta.clone() * self.p + &self.degrees) / self.q;
        let gamma = 180 - alpha.clone() - &beta;
        self.placed([alpha, beta, gamma])
    }

    /// A, B and C in degrees, at this share of the range of β.
    pub(crate) fn angles_at(&self, share: impl Into<Rational>) -> [Rational; 3] {
        let [least, most] = self.ends();
        self.angles((most - &least) * share.into() + least)
    }

    /// As a user would type it.
    pub(crate) fn typed(&self) -> String {
        let [alpha, beta, _] = self.roles.map(|role| ANGLES[role]);
        format!("{}{alpha}-{}{beta}={}", self.q, self.p, self.degrees)
    }

    fn multiple(&self, count: i64, role: usize) -> String {
        match count {
            1 => ANGLES[self.roles[role]].to_string(),
            _ => format!("{count}{}", ANGLES[self.roles[role]]),
        }
    }

    fn pair(&self) -> String {
        format!("{}:{}", ANGLES[self.roles[0]], ANGLES[self.roles[1]])
    }

    /// The object for any relation.
    pub(crate) fn json(&self) -> String {
        let [u, v, w] = self.coefficients();
        format!(r#"{{"A":{u},"B":{v},"C":{w},"degrees":"{}"}}"#, self.degrees)
    }

    /// The fields for the ratio p:q of its two angles.
    pub(crate) fn ratio_fields(&self) -> String {
        format!(r#""angles":"{}","p":{},"q":{}"#, self.pair(), self.p, self.q)
    }

    /// How the formats name its equation.
    pub(crate) fn title(&self, degree: u32) -> Title {
        let Self { p, q, .. } = self;
        let fields = match self.pair().as_str() {
            _ if !self.is_ratio() => format!(r#""relation":{}"#, self.json()),
            "A:B" => format!(r#""p":{p},"q":{q}"#),
            pair => format!(r#""p":{p},"q":{q},"angles":"{pair}""#),
        };
        Title { fields, words: self.to_string().replace('°', " degrees"), degree }
    }
}

impl fmt::Display for Law {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { p, q, degrees, .. } = self;
        match p {
            _ if self.is_ratio() => write!(f, "{} = {p}:{q}", self.pair()),
            0 => write!(f, "{} = {degrees}°", self.multiple(*q, 0)),
            _ => write!(f, "{} - {} = {degrees}°", self.multiple(*q, 0), self.multiple(*p, 1)),
        }
    }
}

impl Known {
    /// Reads `1:2:4` in lowest terms, or what [`Law::read`] does.
    pub(crate) fn read(text: &str) -> Outcome<Self> {
        match text.split(':').map(str::parse).collect::<Vec<Result<u64, _>>>()[..] {
            [Ok(i), Ok(j), Ok(k)] => Ok(Self::Shape([i, j, k].map(Integer::from))),
            _ => Law::read(text).map(Self::Curve),
        }
    }

    /// Those of the triangles that also have `law`, if there are any.
    pub(crate) fn and(&self, law: &Law) -> Option<Self> {
        // With 180° written as A + B + C, a relation is a plane through the origin.
        let plane = |law: &Law| {
            let (above, below) = (law.degrees.numer(), law.degrees.denom());
            law.coefficients().map(|coefficient| below.clone() * 180 * coefficient - above)
        };
        let y: [Integer; 3] = plane(law);
        match self {
            Self::Curve(first) if first == law => Some(self.clone()),
            Self::Curve(first) => {
                let x = plane(first);
                let line =
                    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| x[i].clone() * &y[j] - &x[j] * &y[i]);
                let unit =
                    line.iter().fold(Integer::new(), Integer::gcd) * line[0].clone().signum();
                let has_one_sign = line.iter().all(|share| share.clone() * &unit > 0);
                has_one_sign.then(|| Self::Shape(line.map(|share| share / &unit)))
            }
            Self::Shape(shares) => {
                let value: Integer = y.into_iter().zip(shares).map(|(y, share)| y * share).sum();
                (value == 0).then(|| self.clone())
            }
        }
    }

    /// Whether a triangle with these angles in degrees is one of them.
    pub(crate) fn has(&self, angles: &[Rational; 3]) -> bool {
        let is_ordinary =
            angles.iter().all(Rational::is_positive) && angles.iter().sum::<Rational>() == 180;
        match self {
            Self::Curve(law) => is_ordinary && law.angles(angles[law.roles[1]].clone()) == *angles,
            Self::Shape(_) => self.usual_angles() == *angles,
        }
    }

    /// The angles of one of the triangles, with nothing special about it.
    pub(crate) fn usual_angles(&self) -> [Rational; 3] {
        match self {
            Self::Curve(law) => law.angles_at((38_196_601, 100_000_007)),
            Self::Shape(shares) => {
                let sum: Integer = shares.iter().sum();
                shares.each_ref().map(|share| Rational::from((share.clone() * 180, &sum)))
            }
        }
    }

    /// That triangle, at a size with nothing special about it.
    pub(crate) fn usual_figure(&self, bits: u32) -> Figure {
        let size = Float::with_val(bits, Constant::Catalan) * 2u32;
        Figure::of_angles(self.usual_angles().map(|degrees| radians(&degrees, bits))).scaled(&size)
    }

    pub(crate) fn usual_sides(&self, bits: u32) -> Lengths {
        self.usual_figure(bits).sides
    }

    /// How `solve` and `triples` show that they have read it.
    pub(crate) fn read_as(&self) -> String {
        match self {
            Self::Curve(law) if law.is_ratio() => {
                let mut members = [law.multiple(law.q, 0), law.multiple(law.p, 1)];
                members.rotate_left(usize::from(law.q > law.p));
                format!("{law}, that is, {}", members.join(" = "))
            }
            other => other.to_string(),
        }
    }
}

impl fmt::Display for Known {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Curve(law) => law.fmt(f),
            Self::Shape([i, j, k]) => write!(f, "A:B:C = {i}:{j}:{k}"),
        }
    }
}

pub(crate) fn radians(degrees: &Rational, bits: u32) -> Float {
    Float::with_val(bits, Constant::Pi) * degrees / 180u32
}

pub(crate) fn sine(degrees: &Rational, bits: u32) -> Float {
    radians(degrees, bits).sin()
}

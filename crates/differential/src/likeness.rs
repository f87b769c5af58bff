//! How a polynomial from outside stands to f. Others do not keep our scale, our sign or our third side.

use std::collections::BTreeMap;
use std::fmt;

use pqtri_algebra::Polynomial;
use pqtri_core::{Budget, Cost, Monomial, Side};
use rug::{Integer, Rational};

/// If dividing by f takes longer, the polynomial is only said to differ.
const DIVISION: Cost = Cost::seconds(2.0).with_memory(1e9);

/// What somebody has written, as one fraction. The denominator is not zero.
#[derive(Clone, Debug)]
pub struct Quotient {
    /// Above the bar.
    pub numerator: Polynomial,
    /// Below it.
    pub denominator: Polynomial,
}

/// A way to write f.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Variant {
    /// The side that is set to 1, or by which the others are divided.
    pub unit: Option<Side>,
    /// Whether it has a constant factor other than 1.
    pub has_constant: bool,
    /// Whether it has a monomial factor.
    pub has_monomial: bool,
}

/// How a quotient stands to f.
#[derive(Clone, Debug, PartialEq)]
pub enum Likeness {
    /// It is f, written in this way.
    Same(Variant),
    /// It is f times this primitive polynomial, which is not constant.
    Multiple(Polynomial),
    /// It is no polynomial: it divides by this.
    Fraction(Polynomial),
    /// It is zero.
    Zero,
    /// It is another polynomial.
    Other(Mismatch),
}

/// Where a polynomial differs from f, once it is divided by the constant that fits most of its terms.
#[derive(Clone, Debug, PartialEq)]
pub struct Mismatch {
    /// The first monomial, in the standard order.
    pub monomial: Monomial,
    /// Its coefficient in the polynomial, and in f.
    pub coefficients: [Rational; 2],
    /// How many coefficients differ.
    pub count: usize,
    /// That constant.
    pub constant: Rational,
    /// The side that is set to 1 in f, since the polynomial lacks it.
    pub unit: Option<Side>,
}

impl Likeness {
    /// A monomial factor is forgiven only if `up_to_monomial`.
    pub fn of(theirs: &Quotient, f: &Polynomial, up_to_monomial: bool) -> Self {
        if theirs.numerator.is_zero() {
            return Self::Zero;
        }
        let Some(Laurent { mut powers, polynomial, denominator }) = Laurent::of(theirs) else {
            return Self::Fraction(theirs.denominator.clone().primitive());
        };
        // f(a/c, b/c, 1) is f over a power of c.
        let degree = i64::from(polynomial.degree());
        let divisor =
            Side::ALL.into_iter().find(|side| powers[side.index()] == -degree && degree > 0);
        if let Some(side) = divisor {
            powers[side.index()] = 0;
        }
        let part = |sign: i64| monomial(powers.map(|power| (sign * power).max(0) as u32));
        if !up_to_monomial && powers.iter().any(|&power| power < 0) {
            return Self::Fraction(part(-1));
        }
        let stray = if up_to_monomial { Polynomial::constant(1) } else { part(1) };
        let whole = &polynomial * &stray;
        let unit = lacking_side(&polynomial);
        let f = unit.map_or_else(|| f.clone(), |side| with_side_one(f, side));
        let fit = best_fit(&whole, &f);
        let constant = Rational::from(&fit / &denominator);
        let difference = &whole * &Polynomial::constant(fit.denom().clone())
            - &(&f * &Polynomial::constant(fit.numer().clone()));
        let Some((first, _)) = difference.terms().next() else {
            let (has_constant, has_monomial) = (constant != 1, powers != [0; 3]);
            return Self::Same(Variant { unit: unit.or(divisor), has_constant, has_monomial });
        };
        if let Ok(Some(factor)) = polynomial.quotient_within(&f, &Budget::new(DIVISION)) {
            return Self::Multiple(&factor.primitive() * &stray);
        }
        let coefficients = [coefficient(&whole, first) / &fit, coefficient(&f, first)];
        let count = difference.terms().len();
        Self::Other(Mismatch { monomial: first, coefficients, count, constant, unit })
    }
}

/// Powers of the sides, times a polynomial with no monomial factor, over an integer.
struct Laurent {
    powers: [i64; 3],
    polynomial: Polynomial,
    denominator: Integer,
}

impl Laurent {
    /// It is `None` unless the rest of the denominator cancels.
    fn of(Quotient { numerator, denominator }: &Quotient) -> Option<Self> {
        let [(up, above), (down, below)] = [numerator, denominator].map(without_monomial);
        let primitive = below.clone().primitive();
        let leading = |f: &Polynomial| f.terms().next().map(|(_, leading)| leading.clone());
        let denominator = leading(&below)? / leading(&primitive)?;
        let polynomial = match primitive.degree() {
            0 => above,
            _ => above.quotient_within(&primitive, &Budget::new(DIVISION)).ok()??,
        };
        let powers = [0, 1, 2].map(|side| i64::from(up[side]) - i64::from(down[side]));
        Some(Self { powers, polynomial, denominator })
    }
}

fn monomial(exponents: [u32; 3]) -> Polynomial {
    Polynomial::term(Monomial::new(exponents), 1)
}

fn coefficient(f: &Polynomial, wanted: Monomial) -> Rational {
    let term = f.terms().find(|(monomial, _)| *monomial == wanted);
    term.map_or_else(Rational::new, |(_, coefficient)| coefficient.into())
}

fn with_exponents(f: &Polynomial, change: impl Fn(usize, u32) -> u32) -> Polynomial {
    let changed = |old: Monomial| Monomial::new([0, 1, 2].map(|i| change(i, old.exponents()[i])));
    f.terms().map(|(monomial, coefficient)| (changed(monomial), coefficient.clone())).collect()
}

/// The exponents of the greatest monomial factor, and the rest.
fn without_monomial(f: &Polynomial) -> ([u32; 3], Polynomial) {
    let least = |side: usize| f.terms().map(|(monomial, _)| monomial.exponents()[side]).min();
    let common = [0, 1, 2].map(|side| least(side).unwrap_or(0));
    (common, with_exponents(f, |side, exponent| exponent - common[side]))
}

fn with_side_one(f: &Polynomial, unit: Side) -> Polynomial {
    with_exponents(f, |side, exponent| if side == unit.index() { 0 } else { exponent })
}

/// The first side that a polynomial lacks, unless it is a form.
fn lacking_side(g: &Polynomial) -> Option<Side> {
    let degree = g.degree();
    let lacks =
        |side: &Side| g.terms().all(|(monomial, _)| monomial.exponents()[side.index()] == 0);
    let is_form = g.terms().all(|(monomial, _)| monomial.degree() == degree);
    Side::ALL.into_iter().filter(|_| !is_form).find(lacks)
}

/// The commonest quotient of a coefficient of `g` by that of `f`. So one misprint counts as one, wherever it stands.
fn best_fit(g: &Polynomial, f: &Polynomial) -> Rational {
    let of_f = BTreeMap::from_iter(f.terms());
    let mut votes = BTreeMap::<Rational, usize>::new();
    for (monomial, above) in g.terms() {
        if let Some(&below) = of_f.get(&monomial) {
            *votes.entry((above, below).into()).or_default() += 1;
        }
    }
    // In a tie, 1 is the likeliest, and then −1.
    let rank = |(fit, count): &(Rational, usize)| (*count, *fit == 1, *fit == -1);
    votes.into_iter().max_by_key(rank).map_or(Rational::from(1), |(fit, _)| fit)
}

/// As in "a constant times f with c = 1".
impl fmt::Display for Variant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self { has_monomial: true, .. } => "a monomial times f",
            Self { has_constant: true, .. } => "a constant times f",
            _ => "f",
        })?;
        self.unit.map_or(Ok(()), |side| write!(f, " with {side} = 1"))
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { monomial, coefficients: [found, wanted], count, constant, unit } = self;
        if *constant != 1 {
            write!(f, "after dividing by {}, ", brief(constant))?;
        }
        let reference = Variant { unit: *unit, has_constant: false, has_monomial: false };
        let [found, wanted] = [found, wanted].map(brief);
        write!(f, "the coefficient of {monomial} is {found}, where {reference} has {wanted}; ")?;
        match count {
            1 => f.write_str("no other term differs"),
            _ => write!(f, "{count} terms differ"),
        }
    }
}

/// A long number keeps both its ends, since two that differ may well share one.
fn brief(number: &Rational) -> String {
    match number.to_string() {
        text if text.len() <= 80 => text,
        text => format!("{}…{} ({} characters)", &text[..20], &text[text.len() - 20..], text.len()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn polynomial(terms: &[(i32, [u32; 3])]) -> Polynomial {
        terms.iter().map(|&(value, powers)| (Monomial::new(powers), value.into())).collect()
    }

    /// b² − a² − ac, with this coefficient of b².
    fn one_to_two(leading: i32) -> Polynomial {
        polynomial(&[(leading, [0, 2, 0]), (-1, [2, 0, 0]), (-1, [1, 0, 1])])
    }

    fn told(numerator: Polynomial, denominator: &Polynomial, up_to_monomial: bool) -> String {
        let theirs = Quotient { numerator, denominator: denominator.clone() };
        match Likeness::of(&theirs, &one_to_two(1), up_to_monomial) {
            Likeness::Same(variant) => variant.to_string(),
            Likeness::Multiple(factor) => format!("times {factor}"),
            Likeness::Fraction(divisor) => format!("over {divisor}"),
            Likeness::Zero => "zero".into(),
            Likeness::Other(mismatch) => mismatch.to_string(),
        }
    }

    #[test]
    fn each_way_to_write_f_is_named_and_nothing_else_agrees() {
        let (f, [a, b, c]) = (&one_to_two(1), Polynomial::variables());
        let [one, minus_six] = &[1, -6].map(Polynomial::constant);
        let sum = &(a.clone() + &b);
        for (numerator, denominator, strictly, loosely) in [
            (f.clone(), one, "f", "f"),
            (f * minus_six, minus_six, "f", "f"),
            (f * sum, sum, "f", "f"),
            (f.clone(), minus_six, "a constant times f", "a constant times f"),
            (
                -with_side_one(f, Side::A),
                one,
                "a constant times f with a = 1",
                "a constant times f with a = 1",
            ),
            (f.clone(), &c.pow(2), "f with c = 1", "f with c = 1"),
            (&(f * minus_six) * &c, one, "times c", "a monomial times f"),
            (&with_side_one(f, Side::C) * &a, one, "times a", "a monomial times f with c = 1"),
            (f.clone(), &c, "over c", "a monomial times f"),
            (&(f * sum) * &c, one, "times b*c + a*c", "times b + a"),
            (f.clone(), sum, "over b + a", "over b + a"),
            (Polynomial::default(), one, "zero", "zero"),
        ] {
            let found = [false, true].map(|flag| told(numerator.clone(), denominator, flag));
            assert_eq!(found, [strictly, loosely]);
        }
        for other in [one.clone(), c.clone(), f.clone() + one] {
            assert!(told(other, one, true).starts_with("the coefficient of"));
        }
    }

    #[test]
    fn a_wrong_leading_term_is_one_wrong_term() {
        let [one, minus_two] = &[1, -2].map(Polynomial::constant);
        let wrong = "the coefficient of b^2 is 3, where f has 1; no other term differs";
        assert_eq!(told(one_to_two(3), one, false), wrong);
        let scaled = told(&one_to_two(3) * minus_two, one, false);
        assert_eq!(scaled, format!("after dividing by -2, {wrong}"));
    }
}

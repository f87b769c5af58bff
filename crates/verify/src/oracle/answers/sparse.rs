//! Polynomials in a, b, c, by the methods of a schoolbook.

use std::collections::BTreeMap;
use std::fmt;

use pqtri_core::Form;
use rug::ops::Pow;
use rug::{Float, Integer};

use super::law::{Law, SIDES};

/// The coefficients that are not zero, under the exponents of b, a and c.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sparse(BTreeMap<[u32; 3], Integer>);

impl Sparse {
    /// `coefficient` · aⁱ bʲ cᵏ.
    pub(crate) fn term(coefficient: impl Into<Integer>, exponents: [u32; 3]) -> Self {
        Self::sum([(exponents, coefficient.into())])
    }

    pub(crate) fn side(side: usize) -> Self {
        Self::term(1, [0, 1, 2].map(|other| u32::from(other == side)))
    }

    pub(crate) fn of_form(form: Form<Integer>) -> Self {
        let terms = form.into_terms().into_iter();
        Self::sum(
            terms.map(|term| {
                ([term.monomial.a, term.monomial.b, term.monomial.c], term.coefficient)
            }),
        )
    }

    fn sum(terms: impl IntoIterator<Item = ([u32; 3], Integer)>) -> Self {
        let mut sum = BTreeMap::new();
        for ([i, j, k], coefficient) in terms {
            *sum.entry([j, i, k]).or_insert_with(Integer::new) += coefficient;
        }
        sum.retain(|_, coefficient| *coefficient != 0);
        Self(sum)
    }

    /// The exponents of a, b and c with their coefficient, by falling power of b and then of a.
    pub(crate) fn terms(&self) -> impl ExactSizeIterator<Item = ([u32; 3], &Integer)> {
        self.0.iter().rev().map(|(&[j, i, k], coefficient)| ([i, j, k], coefficient))
    }

    pub(crate) fn coefficient(&self, [i, j, k]: [u32; 3]) -> Integer {
        self.0.get(&[j, i, k]).cloned().unwrap_or_default()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn degree(&self) -> u32 {
        self.degrees().max().unwrap_or(0)
    }

    fn degrees(&self) -> impl Iterator<Item = u32> {
        self.0.keys().map(|exponents| exponents.iter().sum())
    }

    /// Changes each term.
    pub(crate) fn map(&self, change: impl Fn([u32; 3], Integer) -> ([u32; 3], Integer)) -> Self {
        Self::sum(
            self.terms().map(|(exponents, coefficient)| change(exponents, coefficient.clone())),
        )
    }

    /// With the sides that face α, β and γ for a, b and c.
    pub(crate) fn placed(&self, law: &Law) -> Self {
        self.map(|exponents, coefficient| (law.placed(exponents), coefficient))
    }

    pub(crate) fn negated(&self) -> Self {
        self.map(|exponents, coefficient| (exponents, -coefficient))
    }

    /// Itself or its negative, whichever has a positive first term.
    pub(crate) fn unsigned(self) -> Self {
        let is_negative = self.terms().next().is_some_and(|(_, first)| *first < 0);
        if is_negative { self.negated() } else { self }
    }

    pub(crate) fn without_content(&self) -> Self {
        let content = self.0.values().fold(Integer::new(), Integer::gcd);
        self.map(|exponents, coefficient| (exponents, coefficient / &content)).unsigned()
    }

    pub(crate) fn plus(&self, other: &Self) -> Self {
        Self::sum(self.terms().chain(other.terms()).map(|(exponents, x)| (exponents, x.clone())))
    }

    pub(crate) fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    /// Each term times each term, added up in a table by degree and by the powers of a and b.
    pub(crate) fn times(&self, other: &Self) -> Self {
        let lowest = |f: &Self| f.degrees().min().unwrap_or(0) as usize;
        let least = lowest(self) + lowest(other);
        let size = (self.degree() + other.degree()) as usize + 1;
        let mut table = vec![Integer::new(); (size - least) * size * size];
        let right = Vec::from_iter(other.terms());
        for (first, x) in self.terms() {
            for &(second, y) in &right {
                let [i, j, k] = [0, 1, 2].map(|side| (first[side] + second[side]) as usize);
                table[((i + j + k - least) * size + j) * size + i] += x * y;
            }
        }
        let entries = table.into_iter().enumerate().filter(|(_, x)| *x != 0);
        Self::sum(entries.map(|(place, x)| {
            let [i, j, degree] = [place % size, place / size % size, place / size / size + least];
            ([i, j, degree - i - j].map(|exponent| exponent as u32), x)
        }))
    }

    pub(crate) fn power(&self, exponent: u32) -> Self {
        (0..exponent).fold(Self::term(1, [0; 3]), |power, _| power.times(self))
    }

    /// The quotient, if it has whole coefficients.
    pub(crate) fn over(&self, divisor: &Self) -> Option<Self> {
        let (lead, unit) = divisor.terms().next()?;
        let mut rest = self.clone();
        let mut quotient = Self::default();
        while !rest.is_zero() {
            let (top, coefficient) = rest.terms().next()?;
            let [i, j, k] = [0, 1, 2].map(|side| top[side].checked_sub(lead[side]));
            let term = Self::term(
                coefficient.is_divisible(unit).then_some(coefficient / unit)?,
                [i?, j?, k?],
            );
            rest = rest.minus(&term.times(divisor));
            quotient = quotient.plus(&term);
        }
        Some(quotient)
    }

    pub(crate) fn value(&self, sides: &[Integer; 3]) -> Integer {
        let value = |(exponents, coefficient): ([u32; 3], &Integer)| {
            (0..3).map(|side| sides[side].clone().pow(exponents[side])).product::<Integer>()
                * coefficient
        };
        self.terms().map(value).sum()
    }

    /// Whether its terms cancel in the first six digits, as they must if it vanishes on these sides at every size.
    pub(crate) fn may_vanish_on_shape(&self, [a, b, c]: [f64; 3]) -> bool {
        let terms = self.terms().map(|([i, j, k], coefficient)| {
            coefficient.to_f64() * a.powi(i as i32) * b.powi(j as i32) * c.powi(k as i32)
        });
        let [sum, size] = terms.fold([0.0; 2], |[sum, size], term| [sum + term, size + term.abs()]);
        sum.abs() <= 1e-6 * size
    }

    /// Whether its terms cancel in all but the last 64 bits. This is numeric.
    pub(crate) fn vanishes_at(&self, sides: &[Float; 3]) -> bool {
        let bits = sides[0].prec();
        let powers = sides.each_ref().map(|side| {
            let rising =
                std::iter::successors(Some(Float::with_val(bits, 1)), |x| Some(x.clone() * side));
            Vec::from_iter(rising.take(self.degree() as usize + 1))
        });
        let [mut sum, mut size] = [Float::new(bits), Float::new(bits)];
        for (exponents, coefficient) in self.terms() {
            let [a, b, c] = [0, 1, 2].map(|side| &powers[side][exponents[side] as usize]);
            let term = a.clone() * b * c * coefficient;
            sum += &term;
            size += term.abs();
        }
        sum.abs() <= size >> (bits - 64)
    }

    /// The `terms` format.
    pub(crate) fn term_list(&self) -> String {
        self.terms()
            .map(|([i, j, k], coefficient)| format!("{coefficient} {i} {j} {k}\n"))
            .collect()
    }
}

/// The `text` format.
impl fmt::Display for Sparse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (place, (exponents, coefficient)) in self.terms().enumerate() {
            let size = coefficient.clone().abs();
            let mut factors =
                Vec::from_iter((size != 1 || exponents == [0; 3]).then(|| size.to_string()));
            for (side, exponent) in SIDES.into_iter().zip(exponents) {
                match exponent {
                    0 => {}
                    1 => factors.push(side.into()),
                    _ => factors.push(format!("{side}^{exponent}")),
                }
            }
            let signs = if place == 0 { ["", "-"] } else { [" + ", " - "] };
            write!(f, "{}{}", signs[usize::from(*coefficient < 0)], factors.join("*"))?;
        }
        if self.is_zero() { f.write_str("0") } else { Ok(()) }
    }
}

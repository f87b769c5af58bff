//! Sparse integer polynomials in a, b, c. Those in one variable stand beside them.

mod dense;
pub(crate) mod kronecker;
mod metered;
pub(crate) mod surd;
pub(crate) mod univariate;

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use pqtri_core::{Form, Labelling, Monomial, Side, Term, write_sum};
use rug::Integer;
use rug::ops::{NegAssign, Pow};

use crate::number::powers;

/// A polynomial in ℤ[a, b, c]. It need not be homogeneous.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial(BTreeMap<Monomial, Integer>);

impl Polynomial {
    /// A constant.
    pub fn constant(value: impl Into<Integer>) -> Self {
        Self::term(Monomial::default(), value)
    }

    /// The polynomials a, b and c.
    pub fn variables() -> [Self; 3] {
        Side::ALL.map(Self::variable)
    }

    /// One of a, b and c.
    pub fn variable(side: Side) -> Self {
        Self::term(Monomial::new(side.unit()), 1)
    }

    /// A single term.
    pub fn term(monomial: Monomial, coefficient: impl Into<Integer>) -> Self {
        [(monomial, coefficient.into())].into_iter().collect()
    }

    /// The non-zero terms, in the standard order.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (Monomial, &Integer)> + Clone {
        self.0.iter().rev().map(|(monomial, coefficient)| (*monomial, coefficient))
    }

    /// Whether this is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The highest degree of a term, or 0 for the zero polynomial.
    pub fn degree(&self) -> u32 {
        self.0.keys().map(|monomial| monomial.degree()).max().unwrap_or(0)
    }

    /// The homogeneous polynomials that it is the sum of, by rising degree. Zero has none.
    pub fn homogeneous_parts(&self) -> Vec<Self> {
        let mut parts: BTreeMap<u32, Self> = BTreeMap::new();
        for (monomial, coefficient) in &self.0 {
            parts.entry(monomial.degree()).or_default().0.insert(*monomial, coefficient.clone());
        }
        parts.into_values().collect()
    }

    /// The bits of the largest coefficient.
    pub fn bits(&self) -> f64 {
        self.0.values().map(Integer::significant_bits).max().unwrap_or(0).into()
    }

    /// The same terms as a [`Form`]. The polynomial must be homogeneous.
    pub fn into_form(self) -> Form<Integer> {
        Form::new(
            self.0
                .into_iter()
                .map(|(monomial, coefficient)| Term { coefficient, monomial })
                .collect(),
        )
    }

    /// The n-th power, by n products: for sparse bases that beats squaring.
    pub fn pow(&self, n: u32) -> Self {
        if let [(monomial, coefficient)] = self.terms().take(2).collect::<Vec<_>>()[..] {
            let monomial = Monomial::new(monomial.exponents().map(|exponent| exponent * n));
            return Self::term(monomial, coefficient.pow(n));
        }
        (0..n).fold(Self::constant(1), |power, _| &power * self)
    }

    /// The value at a point, by Horner's rule in b and then in a.
    pub fn value(&self, sides: &[Integer; 3]) -> Integer {
        self.value_while(sides, || true)
    }

    /// The same, unless `is_wanted` turns false. It then ends soon, with a number that means nothing. It is not offered.
    #[doc(hidden)]
    pub fn value_while(&self, [a, b, c]: &[Integer; 3], is_wanted: impl Fn() -> bool) -> Integer {
        let next_power =
            |power: &Integer| if is_wanted() { (power * c).into() } else { Integer::new() };
        let c_powers = powers(Integer::from(1), self.degree(), next_power);
        let terms: Vec<_> = self.terms().collect();
        let rows = terms.chunk_by(|x, y| x.0.b == y.0.b).take_while(|_| is_wanted()).map(|row| {
            let entries = row.iter().take_while(|_| is_wanted()).map(|&(monomial, scale)| {
                (monomial.a, (scale * &c_powers[monomial.c as usize]).into())
            });
            (row[0].0.b, horner(a, entries))
        });
        horner(b, rows)
    }

    /// The polynomial with these three put for a, b and c, by Horner's rule in b.
    pub fn compose(&self, [a, b, c]: &[Self; 3]) -> Self {
        if let [Some(a), Some(b), Some(c)] = [a, b, c].map(Self::as_monomial) {
            let image = |monomial: Monomial| {
                let power = |side: usize| {
                    monomial.a * a.exponents()[side]
                        + monomial.b * b.exponents()[side]
                        + monomial.c * c.exponents()[side]
                };
                Monomial::new([0, 1, 2].map(power))
            };
            return self
                .terms()
                .map(|(monomial, coefficient)| (image(monomial), coefficient.clone()))
                .collect();
        }
        let highest = |power: fn(&Monomial) -> u32| self.0.keys().map(power).max().unwrap_or(0);
        let a_powers = powers(Self::constant(1), highest(|term| term.a), |power| power * a);
        let c_powers = powers(Self::constant(1), highest(|term| term.c), |power| power * c);
        let mut terms = self.terms().peekable();
        let mut sum = Self::default();
        for j in (0..=terms.peek().map_or(0, |(monomial, _)| monomial.b)).rev() {
            sum = &sum * b;
            while let Some((monomial, coefficient)) = terms.next_if(|(monomial, _)| monomial.b == j)
            {
                let product = &a_powers[monomial.a as usize] * &c_powers[monomial.c as usize];
                sum.add_multiple(coefficient, Monomial::default(), &product);
            }
        }
        sum
    }

    /// The same polynomial in the user's labels.
    pub fn relabelled(&self, labelling: Labelling) -> Self {
        self.terms()
            .map(|(monomial, coefficient)| (monomial.relabelled(labelling), coefficient.clone()))
            .collect()
    }

    /// The polynomial over its content, with a positive leading coefficient.
    pub fn primitive(mut self) -> Self {
        let mut content = self.0.values().fold(Integer::new(), Integer::gcd);
        if self.terms().next().is_some_and(|(_, leading)| *leading < 0) {
            content.neg_assign();
        }
        self.0.values_mut().for_each(|coefficient| *coefficient /= &content);
        self
    }

    /// The quotient, if `divisor` is not zero and divides exactly in ℤ[a, b, c].
    pub fn divide(&self, divisor: &Self) -> Option<Self> {
        let Ok(quotient) = self.divide_within(divisor, |_| Ok::<(), std::convert::Infallible>(()));
        quotient
    }

    /// [`divide`](Self::divide), which first shows each coefficient of the quotient to `permit`.
    ///
    /// # Errors
    /// The first error of `permit`, which ends the division.
    pub fn divide_within<E>(
        &self,
        divisor: &Self,
        mut permit: impl FnMut(&Integer) -> Result<(), E>,
    ) -> Result<Option<Self>, E> {
        let Some((lead, unit)) = divisor.terms().next() else { return Ok(None) };
        let mut rest = self.clone();
        let mut quotient = Self::default();
        while let Some((top, coefficient)) = rest.0.last_key_value() {
            let gaps =
                [top.a.checked_sub(lead.a), top.b.checked_sub(lead.b), top.c.checked_sub(lead.c)];
            let ([Some(a), Some(b), Some(c)], true) = (gaps, coefficient.is_divisible(unit)) else {
                return Ok(None);
            };
            let monomial = Monomial { a, b, c };
            let factor = -Integer::from(coefficient / unit);
            permit(&factor)?;
            rest.add_multiple(&factor, monomial, divisor);
            quotient.0.insert(monomial, -factor);
        }
        Ok(Some(quotient))
    }

    /// Divides by `factor` as often as it goes, and returns how often that was.
    /// The zero polynomial and constant factors give 0.
    pub fn remove(&mut self, factor: &Self) -> u32 {
        if !self.is_zero()
            && let Some(count) = self.remove_on_rows(factor)
        {
            return count;
        }
        let mut count = 0;
        while !self.is_zero() && factor.degree() > 0 {
            let Some(quotient) = self.divide(factor) else { break };
            *self = quotient;
            count += 1;
        }
        count
    }

    fn as_monomial(&self) -> Option<Monomial> {
        self.terms()
            .next()
            .filter(|(_, coefficient)| **coefficient == 1 && self.0.len() == 1)
            .map(|(monomial, _)| monomial)
    }

    /// Adds `scale` · `shift` · `other`.
    fn add_multiple(&mut self, scale: &Integer, shift: Monomial, other: &Self) {
        for (monomial, coefficient) in &other.0 {
            let monomial = Monomial {
                a: monomial.a + shift.a,
                b: monomial.b + shift.b,
                c: monomial.c + shift.c,
            };
            self.change(monomial, |sum| *sum += scale * coefficient);
        }
    }

    fn change(&mut self, monomial: Monomial, change: impl FnOnce(&mut Integer)) {
        let mut entry = match self.0.entry(monomial) {
            Entry::Occupied(entry) => entry,
            Entry::Vacant(entry) => entry.insert_entry(Integer::new()),
        };
        change(entry.get_mut());
        if entry.get().is_zero() {
            entry.remove();
        }
    }
}

/// The sum of coefficient · `base`^power, for powers that never rise.
fn horner(base: &Integer, terms: impl Iterator<Item = (u32, Integer)>) -> Integer {
    let mut sum = Integer::new();
    let mut last = None;
    for (power, coefficient) in terms.chain([(0, Integer::new())]) {
        // In a dense form the gaps are this small, and a power would cost an allocation.
        match last.unwrap_or(power) - power {
            gap @ ..=2 => (0..gap).for_each(|_| sum *= base),
            gap => sum *= Integer::from(base.pow(gap)),
        }
        sum += coefficient;
        last = Some(power);
    }
    sum
}

/// Sums the terms, which may repeat a monomial.
impl FromIterator<(Monomial, Integer)> for Polynomial {
    fn from_iter<I: IntoIterator<Item = (Monomial, Integer)>>(terms: I) -> Self {
        // A tree is built far faster from sorted terms than by inserting them.
        let mut terms = Vec::from_iter(terms);
        terms.sort_by_key(|(monomial, _)| *monomial);
        terms.dedup_by(|(monomial, coefficient), (kept, sum)| {
            let is_repeat = monomial == kept;
            if is_repeat {
                *sum += &*coefficient;
            }
            is_repeat
        });
        Self(terms.into_iter().filter(|(_, coefficient)| !coefficient.is_zero()).collect())
    }
}

impl From<Form<Integer>> for Polynomial {
    fn from(form: Form<Integer>) -> Self {
        form.into_terms().into_iter().map(|term| (term.monomial, term.coefficient)).collect()
    }
}

impl Add<&Self> for Polynomial {
    type Output = Self;

    fn add(mut self, other: &Self) -> Self {
        self.add_multiple(Integer::ONE, Monomial::default(), other);
        self
    }
}

impl Sub<&Self> for Polynomial {
    type Output = Self;

    fn sub(mut self, other: &Self) -> Self {
        self.add_multiple(Integer::NEG_ONE, Monomial::default(), other);
        self
    }
}

impl Neg for Polynomial {
    type Output = Self;

    fn neg(mut self) -> Self {
        self.0.values_mut().for_each(NegAssign::neg_assign);
        self
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;

    fn mul(self, other: Self) -> Polynomial {
        let mut product = Polynomial::default();
        for (monomial, coefficient) in other.terms() {
            product.add_multiple(coefficient, monomial, self);
        }
        product
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_sum(f, self.terms())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn random(rng: &mut fastrand::Rng) -> Polynomial {
        let len = rng.usize(..6);
        (0..len)
            .map(|_| (Monomial::new([(); 3].map(|()| rng.u32(..3))), rng.i32(-9..=9).into()))
            .collect()
    }

    #[test]
    fn evaluation_respects_every_operation() {
        for seed in 0..200 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let [f, g, h, k] = [(); 4].map(|()| random(&mut rng));
            let point = [(); 3].map(|()| Integer::from(rng.i32(-50..50)));
            let [x, y, z] = [&f, &g, &h].map(|f| f.value(&point));
            let mixed = &f.pow(3) * &g - &h + &-g.clone();
            assert_eq!(mixed.value(&point), x.clone().pow(3) * &y - &z - &y, "seed {seed}");
            assert_eq!(k.compose(&[f, g, h]).value(&point), k.value(&[x, y, z]), "seed {seed}");
        }
    }

    #[test]
    fn division_is_exact_or_refused() {
        for seed in 0..200 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let (f, g) = (random(&mut rng), random(&mut rng));
            assert_eq!((&f * &g).divide(&g), (!g.is_zero()).then(|| f.clone()), "seed {seed}");
            if g.degree() > 0 {
                assert_eq!((&f * &g + &Polynomial::constant(1)).divide(&g), None, "seed {seed}");
            }
        }
        assert_eq!(Polynomial::constant(3).divide(&Polynomial::constant(2)), None);
    }
}

//! Polynomials in one variable whose coefficients are surds.

use std::collections::BTreeMap;
use std::ops::{Add, Mul};

use pqtri_core::internal::Cancelled;
use pqtri_core::{Budget, Cost, OverBudget, Watch};
use rug::Integer;

use crate::number::powers;
use crate::number::surd::{generator, product_of_roots};
use crate::{Polynomial, Surd, Univariate, cost};

/// For each radicand, the integer polynomial that its root multiplies.
/// Only its roots matter to its users, so any step may scale it by a number that is not zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SurdPolynomial(pub(crate) BTreeMap<Integer, Univariate>);

impl SurdPolynomial {
    /// The polynomials with these coefficients, lowest first, all times one positive integer.
    pub fn cleared<const N: usize>(polynomials: [&[Surd]; N]) -> [Self; N] {
        let all = polynomials.iter().copied().flatten();
        let multiple =
            all.fold(Integer::from(1), |multiple, surd| multiple.lcm(&surd.denominator()));
        polynomials.map(|coefficients| {
            let mut parts = Vec::new();
            for (power, surd) in coefficients.iter().enumerate() {
                for (radicand, coefficient) in surd.terms() {
                    let whole =
                        Integer::from(&multiple / coefficient.denom()) * coefficient.numer();
                    parts.push((radicand.clone(), Univariate::term(whole, power)));
                }
            }
            Self::sum(parts)
        })
    }

    /// The polynomial `f` at these three, by Horner's rule in b and then in a.
    #[doc(hidden)]
    pub fn substitute_watched(
        f: &Polynomial,
        [a, b, c]: &[Self; 3],
        watch: &Watch,
    ) -> Result<Self, Cancelled> {
        let c_powers = powers(Self::from(Univariate::new([1])), f.degree(), |power| power * c);
        let mut terms = f.terms().peekable();
        let mut sum = Self::default();
        for j in (0..=f.degree()).rev() {
            let mut row = Self::default();
            for i in (0..=f.degree() - j).rev() {
                watch.proceed()?;
                row = a * &row;
                while let Some((monomial, coefficient)) =
                    terms.next_if(|(monomial, _)| (monomial.a, monomial.b) == (i, j))
                {
                    row = row
                        + &(&Self::from(Univariate::new([coefficient]))
                            * &c_powers[monomial.c as usize]);
                }
            }
            sum = b * &sum + &row;
        }
        Ok(sum)
    }

    /// What it costs to put linear polynomials into a form, in a field of this degree.
    pub fn substitution_cost(form_degree: f64, sides: &[Self; 3], field_degree: f64) -> Cost {
        let bits = sides.iter().map(Self::bits).fold(1.0, f64::max);
        let length = form_degree + 1.0;
        let size = (form_degree + 1.0) * (bits + 2.0);
        let products = length.powi(3) / 3.0 * field_degree.powi(2);
        Cost::seconds(products * 2.0 * cost::product(size / 2.0, bits) + length.powi(2) * 1e-6)
            .with_memory(length.powi(2) * field_degree * (size / 8.0 + 32.0))
    }

    /// The degree, or `None` for the zero polynomial.
    pub fn degree(&self) -> Option<usize> {
        self.0.values().filter_map(Univariate::degree).max()
    }

    /// The product of its conjugates: an integer polynomial with all their roots.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn norm(&self, budget: &Budget) -> Result<Univariate, OverBudget> {
        let mut norm = self.rationalised();
        while let Some(generator) = generator(norm.0.keys()) {
            let entries = norm.entries();
            let seconds = entries.powi(2) * cost::product(norm.bits(), norm.bits());
            budget.spend(
                "removing the square roots",
                Cost::seconds(seconds).with_memory(entries * norm.bits()),
            )?;
            let conjugate = norm.0.iter().map(|(radicand, part)| {
                let sign = if radicand.is_divisible(&generator) { -1 } else { 1 };
                (radicand.clone(), &Univariate::new([sign]) * part)
            });
            norm = (&norm * &Self::sum(conjugate)).primitive();
        }
        Ok(norm.0.into_values().next().unwrap_or_default())
    }

    /// A multiple whose leading coefficient is an integer.
    pub(crate) fn rationalised(&self) -> Self {
        let top = self.degree().unwrap_or(0);
        let leading = self.0.iter().filter_map(|(radicand, part)| {
            Some((radicand.clone(), part.coefficients().get(top)?.into()))
        });
        match leading.collect::<Surd>().inverse() {
            Some(inverse) if inverse.as_rational().is_none() => {
                (&Self::cleared([&[inverse]])[0] * self).primitive()
            }
            _ => self.clone().primitive(),
        }
    }

    pub(crate) fn primitive(self) -> Self {
        let content =
            self.0.values().flat_map(Univariate::coefficients).fold(Integer::new(), Integer::gcd);
        let reduced =
            |part: Univariate| Univariate::new(part.coefficients().iter().map(|x| x / &content));
        Self(self.0.into_iter().map(|(radicand, part)| (radicand, reduced(part))).collect())
    }

    pub(crate) fn entries(&self) -> f64 {
        self.0.values().map(|part| part.coefficients().len()).sum::<usize>() as f64
    }

    pub(crate) fn bits(&self) -> f64 {
        self.0
            .iter()
            .map(|(radicand, part)| part.bits() + f64::from(radicand.significant_bits() / 2))
            .fold(0.0, f64::max)
    }

    pub(crate) fn sum(parts: impl IntoIterator<Item = (Integer, Univariate)>) -> Self {
        let mut sum: BTreeMap<Integer, Univariate> = BTreeMap::new();
        for (radicand, part) in parts {
            let total = match sum.remove(&radicand) {
                Some(earlier) => earlier + &part,
                None => part,
            };
            sum.extend(total.degree().is_some().then_some((radicand, total)));
        }
        Self(sum)
    }
}

impl From<Univariate> for SurdPolynomial {
    fn from(polynomial: Univariate) -> Self {
        Self::sum([(Integer::from(1), polynomial)])
    }
}

impl Add<&Self> for SurdPolynomial {
    type Output = Self;

    fn add(self, other: &Self) -> Self {
        Self::sum(self.0.into_iter().chain(other.0.clone()))
    }
}

impl Mul for &SurdPolynomial {
    type Output = SurdPolynomial;

    fn mul(self, other: Self) -> SurdPolynomial {
        let mut parts = Vec::new();
        for (left, first) in &self.0 {
            for (right, second) in &other.0 {
                let (whole, radicand) = product_of_roots(left, right);
                parts.push((radicand, &(&Univariate::new([whole]) * first) * second));
            }
        }
        SurdPolynomial::sum(parts)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_norm_has_the_conjugate_roots() {
        let (budget, root) =
            (Budget::unlimited(), |square: u32| Surd::sqrt(&square.into()).unwrap());
        let [linear] = SurdPolynomial::cleared([&[-&(root(2) + root(3)), 1.into()]]);
        let norm = (&linear * &linear).norm(&budget).unwrap();
        let minimal = Univariate::new([1, 0, -10, 0, 1]);
        assert_eq!(norm, &minimal * &minimal);
    }
}

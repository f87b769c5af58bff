//! Dense integer polynomials in one variable.

use std::ops::{Add, Mul, Sub};

use pqtri_core::{Budget, Cost, OverBudget};
use rug::Integer;

use crate::cost;

/// A polynomial in ℤ\[s\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Univariate(Vec<Integer>);

impl Univariate {
    /// The polynomial with these coefficients, lowest first.
    pub fn new(coefficients: impl IntoIterator<Item = impl Into<Integer>>) -> Self {
        let mut coefficients: Vec<Integer> = coefficients.into_iter().map(Into::into).collect();
        while coefficients.pop_if(|top| top.is_zero()).is_some() {}
        Self(coefficients)
    }

    /// `coefficient` · s^`power`.
    pub fn term(coefficient: Integer, power: usize) -> Self {
        Self::new(std::iter::repeat_n(Integer::new(), power).chain([coefficient]))
    }

    /// The bits of the largest coefficient.
    pub fn bits(&self) -> f64 {
        self.0.iter().map(Integer::significant_bits).max().unwrap_or(0).into()
    }

    /// The coefficients, lowest first, up to the last that is not zero.
    pub fn coefficients(&self) -> &[Integer] {
        &self.0
    }

    /// The degree, or `None` for the zero polynomial.
    pub fn degree(&self) -> Option<usize> {
        self.0.len().checked_sub(1)
    }

    /// denominator^degree times the value at numerator / denominator.
    pub fn scaled_value(&self, numerator: &Integer, denominator: &Integer) -> Integer {
        let (mut value, mut scale) = (Integer::new(), Integer::from(1));
        for coefficient in self.0.iter().rev() {
            value *= numerator;
            value += coefficient * &scale;
            scale *= denominator;
        }
        value
    }

    /// The derivative.
    pub fn derivative(&self) -> Self {
        Self::new(self.0.iter().enumerate().skip(1).map(|(power, coefficient)| coefficient * power))
    }

    /// A greatest common divisor over ℚ, up to a constant factor.
    pub fn gcd(&self, other: &Self) -> Self {
        self.gcd_within(other, &Budget::unlimited()).expect("this budget has no limit on time")
    }

    /// The same, without content. Each step of Euclid's algorithm pays for itself.
    pub(crate) fn gcd_within(&self, other: &Self, budget: &Budget) -> Result<Self, OverBudget> {
        let [mut f, mut g] = [self, other].map(Self::clone);
        while let Some(lead) = g.0.last() {
            budget.spend("finding repeated roots", f.remainder_cost(&g))?;
            while let Some(shift) = f.0.len().checked_sub(g.0.len()) {
                let top = f.0[f.0.len() - 1].clone();
                if *lead != 1 {
                    f.0.iter_mut().for_each(|coefficient| *coefficient *= lead);
                }
                f.subtract_multiple(&top, shift, &g);
            }
            (f, g) = (g, f.primitive());
        }
        Ok(f.primitive())
    }

    /// The quotient, if `divisor` divides exactly in ℤ\[s\]. The divisor is not zero.
    pub(crate) fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        let lead = divisor.0.last()?;
        let mut rest = self.clone();
        let mut quotient = vec![Integer::new(); self.0.len()];
        while let Some(top) = rest.0.last() {
            let shift = rest.0.len().checked_sub(divisor.0.len())?;
            quotient[shift] = top.is_divisible(lead).then(|| (top / lead).into())?;
            rest.subtract_multiple(&quotient[shift], shift, divisor);
        }
        Some(Self::new(quotient))
    }

    /// Subtracts `factor` · s^`shift` · `other`, which has no higher degree.
    fn subtract_multiple(&mut self, factor: &Integer, shift: usize, other: &Self) {
        for (x, y) in self.0[shift..].iter_mut().zip(&other.0).filter(|(_, y)| !y.is_zero()) {
            *x -= factor * y;
        }
        while self.0.pop_if(|top| top.is_zero()).is_some() {}
    }

    fn primitive(mut self) -> Self {
        let content = self.0.iter().fold(Integer::new(), Integer::gcd);
        self.0.iter_mut().for_each(|coefficient| *coefficient /= &content);
        self
    }

    /// What it costs to find a remainder, and to take out its content.
    fn remainder_cost(&self, divisor: &Self) -> Cost {
        let steps = (self.0.len() + 1).saturating_sub(divisor.0.len()) as f64;
        let bits = self.bits() + steps * divisor.bits();
        let length = self.0.len() as f64;
        let products = 2.0 * steps * length * cost::product(bits, divisor.bits());
        Cost::seconds(products + (length + 8.0) * cost::gcd(bits) / 8.0)
    }

    /// Whether the two have no common complex root.
    pub fn is_coprime_to(&self, other: &Self) -> bool {
        self.gcd(other).degree() == Some(0)
    }

    /// If this is true, the polynomial has no repeated root. If it is false, it most likely has one.
    pub fn is_square_free_modulo_a_prime(&self) -> bool {
        const PRIME: u64 = (1 << 31) - 1;
        let reduce =
            |f: &Self| f.0.iter().map(|x| u64::from(x.mod_u(PRIME as u32))).collect::<Vec<_>>();
        let (mut f, mut g) = (reduce(self), reduce(&self.derivative()));
        if f.last().is_none_or(|&lead| lead == 0) {
            return false;
        }
        while let Some(&lead) = g.last() {
            while let Some(shift) = f.len().checked_sub(g.len()) {
                let top = PRIME - f[f.len() - 1];
                for (place, x) in f.iter_mut().enumerate() {
                    *x = (*x * lead + place.checked_sub(shift).map_or(0, |place| top * g[place]))
                        % PRIME;
                }
                while f.pop_if(|top| *top == 0).is_some() {}
            }
            (f, g) = (g, f);
        }
        f.len() == 1
    }

    fn combine(mut self, other: &Self, combine: fn(&mut Integer, &Integer)) -> Self {
        self.0.resize(self.0.len().max(other.0.len()), Integer::new());
        self.0.iter_mut().zip(&other.0).for_each(|(x, y)| combine(x, y));
        Self::new(self.0)
    }
}

/// The sequence with P_{k+1} = s Pₖ − P_{k−1}. It gives the monic Chebyshev polynomials:
/// Vₖ from 0 and 1, and Dₖ from 2 and s.
pub fn chebyshev_recurrence(start: [Univariate; 2]) -> impl Iterator<Item = Univariate> {
    let s = Univariate::new([0, 1]);
    let next = move |[before, last]: &[Univariate; 2]| Some([last.clone(), &s * last - before]);
    std::iter::successors(Some(start), next).map(|[first, _]| first)
}

impl Add<&Self> for Univariate {
    type Output = Self;

    fn add(self, other: &Self) -> Self {
        self.combine(other, |x, y| *x += y)
    }
}

impl Sub<&Self> for Univariate {
    type Output = Self;

    fn sub(self, other: &Self) -> Self {
        self.combine(other, |x, y| *x -= y)
    }
}

impl Mul for &Univariate {
    type Output = Univariate;

    fn mul(self, other: Self) -> Univariate {
        let mut product = vec![Integer::new(); self.0.len() + other.0.len()];
        for (i, x) in self.0.iter().enumerate().filter(|(_, x)| !x.is_zero()) {
            for (sum, y) in product[i..].iter_mut().zip(&other.0).filter(|(_, y)| !y.is_zero()) {
                *sum += x * y;
            }
        }
        Univariate::new(product)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_gcd_finds_common_and_repeated_roots() {
        let [f, g, h] = [[-1, 2], [3, 5], [7, 1]].map(Univariate::new);
        let common = (&(&f * &g) * &g).gcd(&(&g * &h));
        assert_eq!(common.degree(), Some(1));
        assert_eq!(common.scaled_value(&(-3).into(), &5.into()), 0);
        let (simple, repeated) = (&f * &h, &(&f * &f) * &h);
        assert!(simple.is_coprime_to(&simple.derivative()));
        assert!(!repeated.is_coprime_to(&repeated.derivative()));
    }
}

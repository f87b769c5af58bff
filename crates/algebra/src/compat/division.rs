//! Signs and division of polynomials with square roots in their coefficients.

use std::cmp::Ordering;

use pqtri_core::{Budget, Cost, OverBudget};
use rug::ops::Pow;
use rug::{Integer, Rational};

use crate::{Surd, SurdPolynomial, Univariate, cost};

impl SurdPolynomial {
    /// Whether every coefficient is an integer.
    #[deprecated(note = "use SurdPolynomial::norm, and then RealRoot::all")]
    pub fn is_rational(&self) -> bool {
        self.0.keys().all(|radicand| *radicand == 1)
    }

    /// The sign of its value.
    #[deprecated(note = "use SurdPolynomial::norm, and then RealRoot::all")]
    pub fn sign_at(&self, x: &Rational) -> Ordering {
        let degree = self.degree().unwrap_or(0);
        let value = |(radicand, part): (&Integer, &Univariate)| {
            let missing = degree - part.degree().unwrap_or(0);
            let scaled = part.scaled_value(x.numer(), x.denom())
                * Integer::from(x.denom().pow(missing as u32));
            (radicand.clone(), scaled.into())
        };
        self.0.iter().map(value).collect::<Surd>().sign()
    }

    /// The quotient and the remainder, both times one number that is not zero. The divisor is not zero.
    ///
    /// # Errors
    /// The work is past the budget.
    #[deprecated(note = "use SurdPolynomial::norm, and then RealRoot::all")]
    pub fn divide(&self, divisor: &Self, budget: &Budget) -> Result<(Self, Self), OverBudget> {
        let divisor = divisor.rationalised();
        let low = divisor.degree().unwrap_or(0);
        let lead = divisor.coefficient(low, 0, 1);
        let (mut quotient, mut rest) = (Self::default(), self.clone());
        while let Some(shift) = rest.degree().and_then(|high| high.checked_sub(low)) {
            let products =
                rest.entries() + quotient.entries() + divisor.entries() * rest.0.len() as f64;
            budget.spend(
                "dividing polynomials",
                Cost::seconds(2.0 * products * cost::product(rest.bits(), divisor.bits())),
            )?;
            quotient = &lead * &quotient + &rest.coefficient(low + shift, shift, 1);
            rest = &lead * &rest + &(&rest.coefficient(low + shift, shift, -1) * &divisor);
        }
        Ok((quotient.primitive(), rest))
    }

    /// A greatest common divisor.
    ///
    /// # Errors
    /// The work is past the budget.
    #[deprecated(note = "use SurdPolynomial::norm, and then RealRoot::all")]
    pub fn gcd(&self, other: &Self, budget: &Budget) -> Result<Self, OverBudget> {
        let (mut f, mut g) = (self.clone(), other.clone());
        while g.degree().is_some() {
            let (_, remainder) = f.divide(&g, budget)?;
            let seconds = remainder.0.len().pow(2) as f64
                * (remainder.entries() + 8.0)
                * cost::gcd(remainder.bits())
                / 8.0;
            budget.spend("finding repeated roots", Cost::seconds(seconds))?;
            (f, g) = (g, remainder.rationalised());
        }
        Ok(f)
    }

    /// `sign` times the coefficient of x^`power`, times x^`shift`.
    fn coefficient(&self, power: usize, shift: usize, sign: i32) -> Self {
        Self::sum(self.0.iter().filter_map(|(radicand, part)| {
            Some((
                radicand.clone(),
                Univariate::term(part.coefficients().get(power)?.clone() * sign, shift),
            ))
        }))
    }
}

#[test]
fn the_gcd_drops_the_conjugate_roots() {
    let root = |square: u32| Surd::sqrt(&square.into()).unwrap();
    let [linear] = SurdPolynomial::cleared([&[-&(root(2) + root(3)), 1.into()]]);
    let minimal = Univariate::new([1, 0, -10, 0, 1]).into();
    let simple = (&linear * &linear).gcd(&minimal, &Budget::unlimited()).unwrap();
    assert_eq!((simple.degree(), simple.is_rational()), (Some(1), false));
    assert_ne!(simple.sign_at(&(31, 10).into()), simple.sign_at(&(32, 10).into()));
}

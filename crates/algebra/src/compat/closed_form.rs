//! Recognises a root that is rational or a quadratic surd.
//!
//! The conjugate of a real quadratic surd is real. And the leading coefficient of the polynomial
//! makes a rational root an integer, and so the sum and the product of such a pair. So close
//! bounds give the only candidate, and an exact division decides.

use pqtri_core::{Budget, OverBudget};
use rug::{Integer, Rational};

use crate::number::common_denominator;
use crate::{RealRoot, Surd, Univariate};

impl RealRoot {
    /// The root as a rational number or a quadratic surd, if it is one.
    /// `all` are the real roots of its `polynomial`.
    ///
    /// # Errors
    /// The work is past the budget.
    #[deprecated(note = "use pqtri::solve, whose answer has the closed forms")]
    pub fn closed_form(
        &self,
        polynomial: &Univariate,
        all: &[Self],
        budget: &Budget,
    ) -> Result<Option<Surd>, OverBudget> {
        let lead = polynomial.coefficients().last();
        let Some(lead) = lead.filter(|_| may_have_small_factor(polynomial)) else {
            return Ok(None);
        };
        let places = deciding_places(lead, all);
        let nearest = |value: Rational| (value * lead).round() / lead;
        let mut this = self.clone();
        this.narrow_to(places, budget)?;
        let [x, _] = this.bounds();

        let rational = nearest(x.clone());
        if this.may_be(&rational) && sign_at(polynomial, &rational) == 0 {
            return Ok(Some(rational.into()));
        }
        for mut other in all.iter().cloned() {
            other.narrow_to(places, budget)?;
            let [y, _] = other.bounds();
            let sum = nearest(x.clone() + &y);
            let product = nearest(x.clone() * &y);
            if let Some(surd) = this.as_root_of(sum, product, polynomial) {
                return Ok(Some(surd));
            }
        }
        Ok(None)
    }

    /// The root as one of s² − `sum` s + `product`, if it is that and the quadratic divides `polynomial`.
    fn as_root_of(
        &self,
        sum: Rational,
        product: Rational,
        polynomial: &Univariate,
    ) -> Option<Surd> {
        let monic = [product.clone(), -sum.clone(), 1.into()];
        let multiple = common_denominator(&monic);
        let quadratic = Univariate::new(monic.map(|x| (x * &multiple).into_numer_denom().0));
        let [low, high] = self.bounds().map(|end| sign_at(&quadratic, &end));
        if low == high {
            return None;
        }
        polynomial.exact_quotient(&quadratic)?;
        let middle = sum / 2u32;
        let distance = Surd::sqrt_to_print(&(middle.clone().square() - product));
        Some(Surd::from(middle) + if high > 0 { distance } else { -distance })
    }
}

/// With so many binary places, a sum or a product of two roots times `lead` is off by less than a half.
fn deciding_places(lead: &Integer, roots: &[RealRoot]) -> i64 {
    let ends = roots.iter().flat_map(RealRoot::bounds);
    let size = ends.map(|end| end.abs().ceil().numer().significant_bits()).max().unwrap_or(0);
    i64::from(lead.significant_bits() + size) + 8
}

fn sign_at(polynomial: &Univariate, x: &Rational) -> Integer {
    polynomial.scaled_value(x.numer(), x.denom()).signum()
}

/// A factor of degree 1 or 2 has a root in the field with ℓ² elements, for every ℓ that keeps the degree.
fn may_have_small_factor(polynomial: &Univariate) -> bool {
    // Each is 3 modulo 4, so that field is made by adjoining i.
    [3, 7, 11, 19, 23, 31, 43, 47, 59, 67, 71, 79, 83].into_iter().all(|prime: u32| {
        let falling: Vec<u32> =
            polynomial.coefficients().iter().rev().map(|x| x.mod_u(prime)).collect();
        let is_root = |x: u32, y: u32| {
            let step = |(re, im): (u32, u32), next: &u32| {
                ((re * x + (prime - im) * y + next) % prime, (re * y + im * x) % prime)
            };
            falling.iter().fold((0, 0), step) == (0, 0)
        };
        falling[0] == 0 || (0..prime).any(|x| (0..=prime / 2).any(|y| is_root(x, y)))
    })
}

#[test]
fn roots_are_found_once_in_order_and_named_where_they_have_a_name() {
    let factors: [&[i32]; 7] =
        [&[0, 1], &[-3, 4], &[-3, 4], &[1, 3], &[3, -9, 4], &[-2, 0, 0, 1], &[1, 0, 1]];
    let f = factors
        .into_iter()
        .fold(Univariate::new([1]), |f, g| &f * &Univariate::new(g.iter().copied()));
    let (budget, mut names) = (Budget::unlimited(), Vec::new());
    let roots = RealRoot::all(&f, &budget).unwrap();
    for root in &roots {
        names.push(
            root.closed_form(&f, &roots, &budget).unwrap().map_or("?".into(), |x| x.to_string()),
        );
    }
    assert_eq!(names, ["-1/3", "0", "(9-sqrt(33))/8", "3/4", "?", "(9+sqrt(33))/8"]);
    let mut cube_root = roots[4].clone();
    cube_root.refine(200, &budget).unwrap();
    let [low, high] = cube_root.bounds();
    assert!(
        low.clone().square() * &low < 2 && high.clone().square() * &high > 2 && high - low < 1e-59
    );
}

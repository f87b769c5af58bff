//! The real roots of an integer polynomial, isolated exactly.

use std::cmp::Ordering;
use std::sync::Arc;

use pqtri_core::{Budget, Cost, OverBudget};
use rug::{Integer, Rational};

use crate::{Surd, SurdPolynomial, Univariate, cost};

/// One real root of a polynomial.
#[derive(Clone, Debug)]
pub struct RealRoot(Place);

#[derive(Clone, Debug)]
enum Place {
    Exact(Rational),
    Within(Bracket),
}

/// The open interval from `index` / 2^`places` to the next such fraction.
/// The polynomial has one root in it, which is simple, and none at its ends.
#[derive(Clone, Debug)]
struct Bracket {
    polynomial: Arc<Univariate>,
    index: Integer,
    places: i32,
}

impl RealRoot {
    /// The distinct real roots of a polynomial that is not zero, in rising order.
    /// No root lies within the [`bounds`](Self::bounds) of another, or at their ends.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn all(polynomial: &Univariate, budget: &Budget) -> Result<Vec<Self>, OverBudget> {
        Self::foresee(polynomial.coefficients().len() as f64 - 1.0, budget)?;
        let mut rest = square_free(polynomial, budget)?;
        let mut exact = Vec::new();
        let brackets = loop {
            match isolate(&Arc::new(rest.clone()), budget)? {
                Isolation::Brackets(brackets) => break brackets,
                Isolation::Hit(root) => {
                    let factor = Univariate::new([-root.numer().clone(), root.denom().clone()]);
                    rest = SurdPolynomial::from(rest)
                        .divide(&factor.into(), budget)?
                        .0
                        .norm(budget)?;
                    exact.push(root);
                }
            }
        };
        let mut roots: Vec<Self> =
            brackets.into_iter().map(|bracket| Self(Place::Within(bracket))).collect();
        for root in &mut roots {
            while exact.iter().any(|other| root.may_be(other)) {
                root.halve_or_better(budget)?;
            }
        }
        roots.extend(exact.into_iter().map(|root| Self(Place::Exact(root))));
        roots.sort_by_cached_key(Self::bounds);
        Ok(roots)
    }

    /// Refuses at once a degree for which [`all`](Self::all) would run out of budget. It spends nothing.
    ///
    /// # Errors
    /// By a fit to polynomials with many real roots, the work is past the budget.
    pub fn foresee(degree: f64, budget: &Budget) -> Result<(), OverBudget> {
        budget.foresee("isolating the roots", Cost::seconds(3e-8 * (degree + 1.0).powf(3.3)))
    }

    /// The ends of an interval that holds it. They are equal if it is known exactly.
    pub fn bounds(&self) -> [Rational; 2] {
        match &self.0 {
            Place::Exact(root) => [root.clone(), root.clone()],
            Place::Within(Bracket { index, places, .. }) => {
                [0, 1].map(|step| Rational::from(index.clone() + step) >> *places)
            }
        }
    }

    /// Narrows the bounds until they share about `bits` leading bits.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn refine(&mut self, bits: u32, budget: &Budget) -> Result<(), OverBudget> {
        self.refine_while(budget, |bracket| {
            i64::from(bits) - i64::from(bracket.index.significant_bits())
        })
    }

    /// The root as a rational number or a quadratic surd, if it is one.
    /// `all` are the real roots of its `polynomial`.
    ///
    /// The conjugate of a real quadratic surd is real. And the leading coefficient L of the
    /// polynomial makes a rational root an integer, and so the sum and the product of such a pair.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn closed_form(
        &self,
        polynomial: &Univariate,
        all: &[Self],
        budget: &Budget,
    ) -> Result<Option<Surd>, OverBudget> {
        let Some(lead) =
            polynomial.coefficients().last().filter(|_| may_have_small_factor(polynomial))
        else {
            return Ok(None);
        };
        let size = all
            .iter()
            .flat_map(Self::bounds)
            .map(|end| end.abs().ceil().numer().significant_bits())
            .max();
        let places = i64::from(lead.significant_bits() + size.unwrap_or(0)) + 8;
        let closely = |root: &Self| {
            let mut root = root.clone();
            root.refine_while(budget, |bracket| places - i64::from(bracket.places)).map(|()| root)
        };
        let nearest = |value: Rational| (value * lead).round() / lead;
        let this = closely(self)?;
        let [x, _] = this.bounds();
        let rational = nearest(x.clone());
        if this.may_be(&rational)
            && polynomial.scaled_value(rational.numer(), rational.denom()) == 0
        {
            return Ok(Some(rational.into()));
        }
        for other in all {
            let [y, _] = closely(other)?.bounds();
            let (sum, product) = (nearest(x.clone() + &y), nearest(x.clone() * &y));
            let [quadratic] =
                SurdPolynomial::cleared([&[(&product).into(), (-sum.clone()).into(), 1.into()]]);
            let [low, high] = this.bounds().map(|end| quadratic.sign_at(&end));
            if low != high
                && SurdPolynomial::from(polynomial.clone())
                    .divide(&quadratic, budget)?
                    .1
                    .degree()
                    .is_none()
            {
                let middle = sum / 2u32;
                let root = Surd::sqrt_to_print(&(middle.clone().square() - product));
                return Ok(Some(if high == Ordering::Greater {
                    Surd::from(middle) + root
                } else {
                    Surd::from(middle) - root
                }));
            }
        }
        Ok(None)
    }

    fn may_be(&self, value: &Rational) -> bool {
        let [low, high] = self.bounds();
        low <= *value && *value <= high
    }

    fn halve_or_better(&mut self, budget: &Budget) -> Result<(), OverBudget> {
        let Place::Within(Bracket { index, places, .. }) = &self.0 else { return Ok(()) };
        let wanted = i64::from(*places) + i64::from(index.significant_bits()) + 1;
        self.refine_while(budget, |bracket| wanted - i64::from(bracket.places))
    }

    /// Abbott's quadratic interval refinement: the secant picks one of 2^step parts, and the
    /// step doubles each time that the signs confirm the pick. `missing` tells how many bits are still wanted.
    fn refine_while(
        &mut self,
        budget: &Budget,
        missing: impl Fn(&Bracket) -> i64,
    ) -> Result<(), OverBudget> {
        let mut step = 2;
        while let Place::Within(bracket) = &self.0
            && let Ok(wanted @ 1..) = u32::try_from(missing(bracket))
        {
            step = step.min(wanted).min(1 << 29);
            let [low, high] = bracket.values(budget)?.map(Integer::abs);
            let pick = (low.clone() << step) / (low + high);
            let picks = if step == 1 { vec![pick.clone(), 1 - pick] } else { vec![pick] };
            let mut confirmed = None;
            for pick in picks {
                confirmed = confirmed.or(bracket.part(pick, step, budget)?);
            }
            step = if confirmed.is_some() { 2 * step } else { step / 2 };
            self.0 = confirmed.unwrap_or_else(|| self.0.clone());
        }
        Ok(())
    }
}

impl Bracket {
    /// The values at both ends, times one positive number.
    fn values(&self, budget: &Budget) -> Result<[Integer; 2], OverBudget> {
        let length = self.polynomial.coefficients().len() as f64;
        let bits = f64::from(self.index.significant_bits()) + f64::from(self.places.unsigned_abs());
        let size = length * bits / 2.0 + self.polynomial.bits();
        budget.spend(
            "refining a root",
            Cost::seconds(4.0 * length * cost::product(size / 2.0, bits / 2.0)).with_memory(size),
        )?;
        let (up, down) = (self.places.min(0).unsigned_abs(), self.places.max(0).unsigned_abs());
        let denominator = Integer::from(1) << down;
        Ok([0, 1].map(|step| {
            self.polynomial.scaled_value(&((self.index.clone() + step) << up), &denominator)
        }))
    }

    /// One of its 2^`step` parts, if the root is there.
    fn part(&self, pick: Integer, step: u32, budget: &Budget) -> Result<Option<Place>, OverBudget> {
        let places = self
            .places
            .checked_add_unsigned(step)
            .ok_or_else(|| OverBudget::for_good("a root needs too many digits"))?;
        let part = Self {
            polynomial: self.polynomial.clone(),
            index: (self.index.clone() << step) + pick,
            places,
        };
        let [low, high] = part.values(budget)?.map(|value| value.cmp0());
        Ok(match [low, high].iter().position(|sign| sign.is_eq()) {
            Some(end) => Some(Place::Exact(Rational::from(part.index + end) >> places)),
            None => (low != high).then_some(Place::Within(part)),
        })
    }
}

enum Isolation {
    Brackets(Vec<Bracket>),
    /// The bisection fell on this root.
    Hit(Rational),
}

/// Bisects until Descartes's rule of signs allows no root or one in each interval (Collins and Akritas, 1976).
fn isolate(polynomial: &Arc<Univariate>, budget: &Budget) -> Result<Isolation, OverBudget> {
    let (coefficients, exponent) = (polynomial.coefficients(), root_bound(polynomial));
    let (degree, mut brackets) = (coefficients.len() - 1, Vec::new());
    let size = degree as f64 * f64::from(exponent.unsigned_abs()) + polynomial.bits();
    budget.spend("isolating the roots", Cost::seconds(0.0).with_memory(degree as f64 * size))?;
    // Each entry has the polynomial that its interval becomes when it is stretched to (0, 1).
    let shift = |power: usize| if exponent < 0 { degree - power } else { power } * exponent.unsigned_abs() as usize;
    let right: Vec<Integer> =
        coefficients.iter().enumerate().map(|(power, x)| x.clone() << shift(power)).collect();
    let mut pending = vec![
        (Integer::from(-1), -exponent, shifted(right.clone(), -1)),
        (Integer::new(), -exponent, right),
    ];
    while let Some((index, places, stretched)) = pending.pop() {
        if stretched[0] == 0 {
            return Ok(Isolation::Hit(Rational::from(index) >> places));
        }
        let size: f64 = stretched.iter().map(Integer::significant_bits).max().unwrap_or(0).into();
        let memory = (pending.len() * degree) as f64 * size / 16.0;
        let seconds = (degree * degree + 10) as f64 * cost::product(size / 2.0, 0.0) / 2.0;
        budget.spend("isolating the roots", Cost::seconds(seconds).with_memory(memory))?;
        let on_half_line = shifted(stretched.iter().rev().cloned().collect(), 1);
        let signs: Vec<Ordering> =
            on_half_line.iter().map(Integer::cmp0).filter(|sign| sign.is_ne()).collect();
        match signs.windows(2).filter(|pair| pair[0] != pair[1]).count() {
            0 => {}
            1 => brackets.push(Bracket { polynomial: polynomial.clone(), index, places }),
            _ => {
                let left: Vec<Integer> = stretched
                    .into_iter()
                    .enumerate()
                    .map(|(power, x)| x << (degree - power))
                    .collect();
                pending.push((index.clone() * 2 + 1, places + 1, shifted(left.clone(), 1)));
                pending.push((index * 2, places + 1, left));
            }
        }
    }
    Ok(Isolation::Brackets(brackets))
}

/// Every root is below 2 to this power in size, by Fujiwara's bound.
fn root_bound(polynomial: &Univariate) -> i32 {
    let mut falling =
        polynomial.coefficients().iter().rev().map(|x| f64::from(x.significant_bits()));
    let lead = falling.next().unwrap_or(0.0);
    let bounds = falling
        .zip(1..)
        .filter(|(bits, _)| *bits > 0.0)
        .map(|(bits, gap)| (bits - lead + 1.0) / f64::from(gap));
    bounds.reduce(f64::max).unwrap_or(0.0).ceil() as i32 + 1
}

/// g(x + `step`).
fn shifted(mut g: Vec<Integer>, step: i32) -> Vec<Integer> {
    for start in (1..g.len()).rev() {
        for split in start..g.len() {
            let (low, high) = g.split_at_mut(split);
            low[split - 1] += &high[0] * step;
        }
    }
    g
}

/// The polynomial with each root once. Most have no repeated root, which one prime shows cheaply.
///
/// # Errors
/// The work is past the budget.
pub fn square_free(polynomial: &Univariate, budget: &Budget) -> Result<Univariate, OverBudget> {
    if polynomial.is_square_free_modulo_a_prime() {
        return Ok(polynomial.clone());
    }
    let f = SurdPolynomial::from(polynomial.clone());
    let repeated = f.gcd(&polynomial.derivative().into(), budget)?;
    f.divide(&repeated, budget)?.0.norm(budget)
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

#[cfg(test)]
mod tests {
    use super::*;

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
                root.closed_form(&f, &roots, &budget)
                    .unwrap()
                    .map_or("?".into(), |x| x.to_string()),
            );
        }
        assert_eq!(names, ["-1/3", "0", "(9-sqrt(33))/8", "3/4", "?", "(9+sqrt(33))/8"]);
        let mut cube_root = roots[4].clone();
        cube_root.refine(200, &budget).unwrap();
        let [low, high] = cube_root.bounds();
        assert!(
            low.clone().square() * &low < 2
                && high.clone().square() * &high > 2
                && high - low < 1e-59
        );
    }

    #[test]
    fn random_products_of_lines_give_their_roots_back() {
        for seed in 0..100 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let scale = Rational::from(1) << rng.i32(-80..80);
            let mut expected: Vec<Rational> =
                (0..6).map(|_| Rational::from((rng.i32(-9..9), rng.u32(1..7))) * &scale).collect();
            let line =
                |root: &Rational| Univariate::new([-root.numer().clone(), root.denom().clone()]);
            let f = expected.iter().fold(Univariate::new([1]), |f, root| &f * &line(root));
            expected.sort();
            expected.dedup();
            let budget = Budget::unlimited();
            let roots = RealRoot::all(&f, &budget).unwrap();
            let found =
                roots.iter().map(|root| root.closed_form(&f, &roots, &budget).unwrap().unwrap());
            assert_eq!(
                Vec::from_iter(found),
                Vec::from_iter(expected.into_iter().map(Surd::from)),
                "seed {seed}"
            );
        }
    }
}

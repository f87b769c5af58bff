//! Sums of rational multiples of square roots.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use rug::ops::NegAssign;
use rug::{Integer, Rational};

use super::common_denominator;

/// A real number such as 1/2 + √6 − √2, held exactly.
///
/// The radicands are square-free. Their roots are independent over ℚ, so equal numbers have equal terms.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Surd(BTreeMap<Integer, Rational>);

/// Trial division goes this far, which finds the square factors of any number below its cube.
const TRIAL_BOUND: u32 = 1_000_000;

/// From this length on, one gcd with the product of all those primes is quicker than dividing by each.
const LONG_BITS: u32 = 2000;

/// The greatest square that trial division finds in `n` > 0: its root, and what is left.
fn without_square(mut n: Integer) -> (Integer, Integer) {
    let (mut root, mut rest) = (Integer::from(1), Integer::from(1));
    let small_primes = (n.significant_bits() >= LONG_BITS)
        .then(|| Integer::from(Integer::primorial(TRIAL_BOUND)).gcd(&n));
    for divisor in 2..=TRIAL_BOUND {
        if n < u64::from(divisor).pow(3) || (divisor.is_power_of_two() && n.is_perfect_square()) {
            break;
        }
        if small_primes.as_ref().unwrap_or(&n).is_divisible_u(divisor) {
            let count = n.remove_factor_mut(&divisor.into());
            root *= Integer::from(Integer::u_pow_u(divisor, count / 2));
            rest *= divisor.pow(count % 2);
        }
    }
    if n.is_perfect_square() { (root * n.sqrt(), rest) } else { (root, rest * n) }
}

impl Surd {
    /// The square root of a rational number that is not negative.
    /// It is `None` if the square-free part may be above 10¹⁸, where finding it is factoring.
    pub fn sqrt(square: &Rational) -> Option<Self> {
        let root = Self::sqrt_to_print(square);
        (*square >= 0 && root.has_small_radicands()).then_some(root)
    }

    /// Whether trial division has surely made its radicands square-free.
    #[doc(hidden)]
    pub fn has_small_radicands(&self) -> bool {
        self.0.keys().all(|radicand| *radicand <= u64::from(TRIAL_BOUND).pow(3))
    }

    /// The same for any size. A large radicand may keep a square factor, so the result is not for comparing.
    #[doc(hidden)]
    pub fn sqrt_to_print(square: &Rational) -> Self {
        if *square <= 0 {
            return Self::default();
        }
        let (root, radicand) = without_square(Integer::from(square.numer() * square.denom()));
        [(radicand, Rational::from((root, square.denom())))].into_iter().collect()
    }

    /// Each radicand with its coefficient. The rational part has the radicand 1.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&Integer, &Rational)> {
        self.0.iter()
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The number itself, if it is rational.
    pub fn as_rational(&self) -> Option<&Rational> {
        let is_rational = self.0.keys().all(|radicand| *radicand == 1);
        is_rational.then(|| self.0.values().next().unwrap_or(Rational::ZERO))
    }

    /// The least positive integer that clears all its fractions.
    pub fn denominator(&self) -> Integer {
        common_denominator(self.0.values())
    }

    /// The bits of its longest term, as a measure of the work that it makes.
    pub fn bits(&self) -> f64 {
        let bits = |(radicand, coefficient): (&Integer, &Rational)| {
            [radicand, coefficient.numer(), coefficient.denom()]
                .map(Integer::significant_bits)
                .iter()
                .sum::<u32>()
        };
        self.terms().map(bits).max().unwrap_or(0).into()
    }

    /// The square.
    pub fn square(&self) -> Self {
        self * self
    }

    /// Two fractions around the number, which are closer together than 2^−`bits` times its size.
    pub fn enclosure(&self, bits: u32) -> [Rational; 2] {
        if let Some(rational) = self.as_rational() {
            return [rational.clone(), rational.clone()];
        }
        // Terms may cancel, but not to zero, so some precision is enough.
        let denominator = self.denominator();
        let mut places = bits + 16;
        loop {
            let mut sum = Integer::new();
            for (radicand, coefficient) in self.terms() {
                let whole = Integer::from(&denominator / coefficient.denom()) * coefficient.numer();
                sum +=
                    ((whole.clone().square() * radicand) << (2 * places)).sqrt() * whole.signum();
            }
            let error = Integer::from(self.0.len());
            if sum.significant_bits() > bits + error.significant_bits() + 2 {
                return [sum.clone() - &error, sum + error]
                    .map(|end| Rational::from((end, &denominator)) >> places);
            }
            places *= 2;
        }
    }

    /// How it compares with zero.
    pub fn sign(&self) -> Ordering {
        self.enclosure(1)[0].cmp0()
    }

    /// The reciprocal, unless this is 0.
    pub fn inverse(&self) -> Option<Self> {
        let Some(generator) = generator(self.0.keys()) else {
            return self.0.values().next().map(|rational| rational.clone().recip().into());
        };
        let conjugate = self.conjugate(|radicand| radicand.is_divisible(&generator));
        Some((self * &conjugate).inverse()? * conjugate)
    }

    /// The number with the signs of some roots changed. The choice must respect products.
    pub fn conjugate(&self, is_negated: impl Fn(&Integer) -> bool) -> Self {
        let signed = |(radicand, coefficient): (&Integer, &Rational)| {
            (
                radicand.clone(),
                if is_negated(radicand) { -coefficient.clone() } else { coefficient.clone() },
            )
        };
        self.terms().map(signed).collect()
    }

    /// All its images under the automorphisms of the field that its roots generate.
    pub fn conjugates(&self) -> Vec<Self> {
        let mut images = vec![self.clone()];
        for generator in generators(self.0.keys()) {
            let negated =
                |image: &Self| image.conjugate(|radicand| radicand.is_divisible(&generator));
            images.extend(images.iter().map(negated).collect::<Vec<_>>());
        }
        images
    }

    /// The degree of the field that the roots in these numbers generate.
    pub fn field_degree<'a>(numbers: impl IntoIterator<Item = &'a Self>) -> f64 {
        let count = generators(numbers.into_iter().flat_map(|number| number.0.keys())).len();
        2f64.powi(count as i32)
    }

    /// The sum, with no copy of either.
    pub(super) fn plus_in_place(mut self, other: Self) -> Self {
        other.0.into_iter().for_each(|(radicand, x)| self.add_term(&radicand, x));
        self
    }

    /// Adds `coefficient` times the root of a square-free number.
    fn add_term(&mut self, radicand: &Integer, coefficient: Rational) {
        match self.0.get_mut(radicand) {
            Some(sum) => {
                *sum += coefficient;
                if sum.is_zero() {
                    self.0.remove(radicand);
                }
            }
            None if coefficient.is_zero() => {}
            None => drop(self.0.insert(radicand.clone(), coefficient)),
        }
    }
}

/// A number above 1 that divides some of these radicands, and is coprime to the rest.
/// Negating the roots of the first kind is an automorphism.
pub(crate) fn generator<'a>(radicands: impl Iterator<Item = &'a Integer>) -> Option<Integer> {
    let irrational = radicands.filter(|radicand| **radicand != 1).cloned();
    irrational.reduce(|factor, radicand| {
        Some(radicand.gcd(&factor)).filter(|common| *common != 1).unwrap_or(factor)
    })
}

/// One generator for each independent root, by elimination modulo squares.
fn generators<'a>(radicands: impl Iterator<Item = &'a Integer>) -> Vec<Integer> {
    let all = BTreeSet::from_iter(radicands.cloned());
    let mut rest = all.clone();
    let mut found = Vec::new();
    // A generator must suit the radicands that are already eliminated, too.
    while let Some(generator) =
        generator(rest.iter()).and_then(|first| generator([&first].into_iter().chain(&all)))
    {
        let (with, without): (Vec<Integer>, Vec<Integer>) =
            rest.into_iter().partition(|radicand| radicand.is_divisible(&generator));
        rest = with
            .iter()
            .map(|radicand| product_of_roots(radicand, &with[0]).1)
            .chain(without)
            .collect();
        found.push(generator);
    }
    found
}

/// √x √y as a whole number times a root.
pub(crate) fn product_of_roots(x: &Integer, y: &Integer) -> (Integer, Integer) {
    let common = Integer::from(x.gcd_ref(y));
    let radicand = Integer::from(x / &common) * y / &common;
    (common, radicand)
}

/// Sums the terms, which may repeat a radicand. Each must be square-free.
impl FromIterator<(Integer, Rational)> for Surd {
    fn from_iter<I: IntoIterator<Item = (Integer, Rational)>>(terms: I) -> Self {
        let mut sum = Self::default();
        for (radicand, coefficient) in terms {
            sum.add_term(&radicand, coefficient);
        }
        sum
    }
}

impl<T: Into<Rational>> From<T> for Surd {
    fn from(rational: T) -> Self {
        [(Integer::from(1), rational.into())].into_iter().collect()
    }
}

operator!([] Surd, Add, add, |x, y| {
    let mut sum = x.clone();
    y.terms().for_each(|(radicand, coefficient)| sum.add_term(radicand, coefficient.clone()));
    sum
});
operator!([] Surd, Sub, sub, |x, y| {
    let mut sum = x.clone();
    y.terms().for_each(|(radicand, coefficient)| sum.add_term(radicand, (-coefficient).into()));
    sum
});
operator!([] Surd, Mul, mul, |x, y| {
    let mut product = Surd::default();
    for (left, first) in x.terms() {
        for (right, second) in y.terms() {
            let coefficient = Rational::from(first * second);
            if *left == 1 || *right == 1 {
                product.add_term(left.max(right), coefficient);
            } else {
                let (whole, radicand) = product_of_roots(left, right);
                product.add_term(&radicand, coefficient * whole);
            }
        }
    }
    product
});

impl Neg for Surd {
    type Output = Self;

    fn neg(mut self) -> Self {
        self.0.values_mut().for_each(NegAssign::neg_assign);
        self
    }
}

impl Neg for &Surd {
    type Output = Surd;

    fn neg(self) -> Surd {
        -self.clone()
    }
}

/// Over one denominator, as in `(9+sqrt(33))/8` or `2*sqrt(6)`.
impl fmt::Display for Surd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let denominator = self.denominator();
        let mut sum = String::new();
        for (radicand, coefficient) in self.terms() {
            let whole = Rational::from(coefficient * &denominator);
            sum += if whole < 0 {
                "-"
            } else if sum.is_empty() {
                ""
            } else {
                "+"
            };
            sum += &match whole.abs() {
                size if *radicand == 1 => size.to_string(),
                size if size == 1 => format!("sqrt({radicand})"),
                size => format!("{size}*sqrt({radicand})"),
            };
        }
        match self.0.len() {
            0 => f.write_str("0"),
            _ if denominator == 1 => f.write_str(&sum),
            1 => write!(f, "{sum}/{denominator}"),
            _ => write!(f, "({sum})/{denominator}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn root(square: u64) -> Surd {
        Surd::sqrt(&square.into()).unwrap()
    }

    #[test]
    fn squares_are_found_in_short_and_in_long_numbers() {
        for bits in [LONG_BITS / 2, LONG_BITS] {
            // The only small primes of this are 3 and 5.
            let rest = Integer::from(Integer::u_pow_u(1_000_003, (bits / 19) | 1)) * 15u32;
            let root = Integer::from(6 * 999_983);
            assert_eq!(without_square(root.clone().square() * &rest), (root, rest), "{bits}");
        }
    }

    #[test]
    fn roots_are_reduced_or_refused() {
        let shown = [
            root(24),
            root(999_983 * 999_983 * 7),
            (root(33) + Surd::from(9)) * Surd::from((1, 8)),
        ];
        assert_eq!(shown.map(|x| x.to_string()), ["2*sqrt(6)", "999983*sqrt(7)", "(9+sqrt(33))/8"]);
        assert_eq!(Surd::sqrt(&(2, 3).into()).unwrap().to_string(), "sqrt(6)/3");
        assert_eq!(
            Surd::sqrt(&(Integer::from(1) << 300u32).into()),
            Some((Integer::from(1) << 150u32).into())
        );
        assert_eq!(
            [Surd::sqrt(&((1u128 << 89) - 1).into()), Surd::sqrt(&(-1).into())],
            [None, None]
        );
    }

    #[test]
    fn the_field_laws_hold_and_signs_survive_cancellation() {
        for seed in 0..100 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let term = |_| {
                root([1, 2, 6, 10, 15, 21][rng.usize(..6)])
                    * Surd::from(rng.i32(1..9) * rng.i32(-1..=1))
            };
            let x = (0..4).map(term).fold(Surd::from((1, 3)), |sum, term| sum + term);
            assert_eq!(&x * x.inverse().unwrap(), Surd::from(1), "seed {seed}");
            let norm =
                x.conjugates().into_iter().fold(Surd::from(1), |product, image| product * image);
            assert!(norm.as_rational().is_some(), "seed {seed}");
        }
        let tiny = (0..201).fold(Surd::from(1), |power, _| power * (Surd::from(1) - root(2)));
        assert_eq!([tiny.sign(), tiny.square().sign()], [Ordering::Less, Ordering::Greater]);
        assert_eq!(Surd::field_degree(&[root(6), root(10), root(15)]), 4.0);
    }
}

//! Whether a number is a fraction or a quadratic surd.
//!
//! Its digits suggest a value, and an exact sign confirms it. Its height limits the coefficients of any
//! such equation, so enough digits also prove that there is none.

use pqtri_algebra::internal::QuadraticGuess;
use pqtri_algebra::{Surd, cost};
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost};
use rug::{Float, Integer, Rational};

use super::Work;
use super::approximation::exponent;
use super::height::{SAFETY, content, norm_bits, span};
use super::number::{Exactness, Number};
use super::sample_point::Circumradius;
use crate::numeric::interval::{Interval, within_range};
use crate::trig::polynomial::TrigPolynomial;
use crate::trig::radius::{Quotient, RadiusPolynomial};

/// The most time for one number, unless the limits are lifted.
const EXACTNESS_SECONDS: f64 = 2.0;

/// So many bits are always tried.
const FIRST_ROUND_BITS: u32 = 400;

/// A guess is put to the test if it has so many bits fewer than chance would give it.
const TELLING_BITS: u32 = 12;

const WORK: &str = "the search for an exact form";

impl Number {
    pub(crate) fn exactness(&self, work: Work) -> Budgeted<&Exactness> {
        if let Some(known) = self.exactness.get() {
            return Ok(known);
        }
        let mut exactness = Exactness::Unknown;
        if self.sample.sign(&self.value.above, work)?.is_eq() {
            exactness = Exactness::Exact(Surd::default());
        } else if work
            .optional(EXACTNESS_SECONDS, |work| self.recognise(&mut exactness, work))
            .is_err()
        {
            // What was learnt before the time ran out still holds.
            work.budget.watch().proceed()?;
        }
        Ok(self.exactness.get_or_init(|| exactness))
    }

    fn recognise(&self, exactness: &mut Exactness, work: Work) -> Budgeted<()> {
        if let Some(constant) = self.as_constant(work)? {
            *exactness = Exactness::Exact(constant);
            return Ok(());
        }
        // The search is for the number over this unit, which has the smaller height.
        let unit =
            content(self.value.above.coefficients()) / content(self.value.below.coefficients());
        let height = self.height(work)?;
        let mut bits = FIRST_ROUND_BITS.min((6.0 * height) as u32 + 80);
        loop {
            let x = self.enclosure(bits, work)?.div(&Interval::new(bits + 32, &unit, &unit));
            let digits = Digits { number: self, x, unit: &unit, height, work };
            if *exactness == Exactness::Unknown {
                *exactness = digits.fraction()?;
            }
            if matches!(exactness, Exactness::Exact(_)) {
                return Ok(());
            }
            match digits.quadratic()? {
                Exactness::Unknown => {}
                found => {
                    *exactness = found;
                    return Ok(());
                }
            }
            // Go on only while the next thing that could be proved is within reach.
            let goal = height * if *exactness == Exactness::Unknown { 2.0 } else { 6.0 } + 80.0;
            if bits > 8 * FIRST_ROUND_BITS {
                within_range(goal)?;
                let [of_point, own] = self.seconds(goal as u32);
                let search = Cost::seconds(2.0 * (of_point + own)).then(QuadraticGuess::cost(goal));
                work.budget.foresee(WORK, search)?;
            }
            bits = (2 * bits).min((goal as u32).max(bits + bits / 2));
        }
    }

    /// The number, if it is plain to see without any digits.
    fn as_constant(&self, work: Work) -> Budgeted<Option<Surd>> {
        let (Quotient { above, below }, budget) = (&self.value, work.budget);
        if let Some(constant) = Self::proportion(above, below, budget)? {
            return Ok(Some(constant));
        }
        let Some(cosine) = self.sample.point.rational_cosine(work)? else { return Ok(None) };
        let [above, below] =
            [above, below].map(|part| part.try_map(|function| cosine.lowered(function, budget)));
        Self::proportion(&above?, &below?, budget)
    }

    /// Their quotient, if the one is a surd times the other wherever the point lies.
    fn proportion(
        above: &RadiusPolynomial,
        below: &RadiusPolynomial,
        budget: &Budget,
    ) -> Budgeted<Option<Surd>> {
        let [Some((key, top)), Some((other_key, bottom))] = [above, below].map(|part| {
            let (power, function) = *part.parts().first()?;
            function
                .terms()
                .next()
                .map(|(frequency, degrees, surd)| ((power, frequency, degrees), surd))
        }) else {
            return Ok(None);
        };
        let [top_term, bottom_term] =
            [top.clone(), -bottom].map(|x| RadiusPolynomial::term(0, TrigPolynomial::constant(x)));
        if key != other_key
            || !above
                .times(&bottom_term, budget)?
                .plus(&below.times(&top_term, budget)?, budget)?
                .is_zero()
        {
            return Ok(None);
        }
        let field = Surd::field_degree([top, bottom]);
        let each = 1e-6
            + cost::gcd(field * bottom.bits())
            + cost::product(top.bits(), field * bottom.bits());
        budget.spend(WORK, Cost::seconds(4.0 * field * field * each))?;
        Ok(bottom.inverse().map(|inverse| top * inverse))
    }

    /// A bound on the height of the number over its unit: that of the coefficients, and the
    /// degrees times those of e^(it) and of R.
    fn height(&self, work: Work) -> Budgeted<f64> {
        let of_point = self.sample.point.height(work)?;
        let parts = [&self.value.above, &self.value.below];
        let [above, below] = parts.map(|part| Vec::from_iter(part.coefficients()));
        let mut height =
            norm_bits(&above).max(norm_bits(&below)) + span(&above).max(span(&below)) * of_point;
        if self.has_radius() {
            let Circumradius { root, above, below } = &self.sample.size;
            let of_radius = norm_bits(&[above, below]) + span(&[above, below]) * of_point;
            let degree = parts.iter().filter_map(|part| part.powers()).flatten().max().unwrap_or(0);
            height += degree as f64 * of_radius / f64::from(*root);
        }
        Ok(SAFETY * height + 1.0)
    }

    /// Whether Σ coefficientₖ xᵏ is zero.
    fn is_root_of(&self, coefficients: &[Surd], work: Work) -> Budgeted<bool> {
        let (Quotient { above, below }, budget) = (&self.value, work.budget);
        let (mut sum, mut power_below) = (RadiusPolynomial::default(), RadiusPolynomial::one());
        for (step, coefficient) in coefficients.iter().rev().enumerate() {
            if step > 0 {
                power_below = power_below.times(below, budget)?;
            }
            let term = power_below.times(
                &RadiusPolynomial::term(0, TrigPolynomial::constant(coefficient.clone())),
                budget,
            )?;
            sum = sum.times(above, budget)?.plus(&term, budget)?;
        }
        Ok(self.sample.sign(&sum, work)?.is_eq())
    }
}

/// Some digits of a number over its unit.
struct Digits<'a> {
    number: &'a Number,
    x: Interval,
    unit: &'a Rational,
    height: f64,
    work: Work<'a>,
}

impl Digits<'_> {
    /// A fraction's denominator is at most 2^height.
    fn fraction(&self) -> Budgeted<Exactness> {
        let reach = (places(&self.x) / 2).saturating_sub(TELLING_BITS);
        let bits = reach.min(self.height.ceil() as u32);
        let steps = f64::from(bits) * (2e-7 + 2.0 * cost::product(self.x.precision().into(), 0.0));
        self.work.budget.spend(WORK, Cost::seconds(steps))?;
        if reach == 0 {
            return Ok(Exactness::Unknown);
        }
        if let Some(guess) = self.x.fraction(&(Integer::from(1) << bits)) {
            let guess = Surd::from(guess * self.unit);
            if self.number.is_root_of(&[-&guess, 1.into()], self.work)? {
                return Ok(Exactness::Exact(guess));
            }
        }
        Ok(if f64::from(bits) >= self.height { Exactness::Irrational } else { Exactness::Unknown })
    }

    /// The coefficients of a quadratic surd's equation add up to at most 4 · 2^(2 height).
    /// [`Exactness::Irrational`] says here that the number has no such equation.
    fn quadratic(&self) -> Budgeted<Exactness> {
        let square = self.x.mul(&self.x);
        let bits = places(&self.x).min(places(&square)).saturating_sub(1);
        if bits == 0 {
            return Ok(Exactness::Unknown);
        }
        self.work.budget.spend(WORK, QuadraticGuess::cost(bits.into()))?;
        let powers = [Float::with_val(2, 1), self.x.low.clone(), square.low]
            .map(|power| (power << bits).to_integer().unwrap_or_default());
        let QuadraticGuess { coefficients, least_bits } = QuadraticGuess::new(&powers, bits);
        if least_bits > 2.0 * self.height + 2.0 {
            return Ok(Exactness::Irrational);
        }
        let size = coefficients.iter().map(Integer::significant_bits).max().unwrap_or(0);
        let is_telling =
            3 * size + 3 * TELLING_BITS < bits && f64::from(size) <= 2.0 * self.height + 3.0;
        match is_telling {
            true => Ok(self.confirmed(coefficients)?.map_or(Exactness::Unknown, Exactness::Exact)),
            false => Ok(Exactness::Unknown),
        }
    }

    /// The number, if it is a root of this quadratic in x that has no rational root.
    fn confirmed(&self, [constant, linear, leading]: [Integer; 3]) -> Budgeted<Option<Surd>> {
        let discriminant = linear.clone().square() - Integer::from(&constant * &leading) * 4u32;
        if leading == 0 || discriminant < 0 || discriminant.is_perfect_square() {
            return Ok(None);
        }
        let middle = Rational::from((-linear, leading.clone() * 2u32));
        let offset = self.x.sub(&Interval::new(self.x.precision(), &middle, &middle));
        let Some(side) = offset.sign() else { return Ok(None) };
        let middle = middle * self.unit;
        let product = Rational::from((constant, leading)) * self.unit * self.unit;
        let distance = Surd::sqrt_to_print(&(middle.clone().square() - &product));
        let root = Surd::from(&middle) + &distance * Surd::from(side as i32);
        // A long radicand may have kept a square factor, and must not be computed with.
        let equation = match distance.has_small_radicands() {
            true => vec![-&root, 1.into()],
            false => vec![product.into(), (middle * -2i32).into(), 1.into()],
        };
        Ok(self.number.is_root_of(&equation, self.work)?.then_some(root))
    }
}

/// How many binary places of a number are known.
fn places(x: &Interval) -> u32 {
    (-exponent(&x.width())).clamp(0, x.precision().into()) as u32
}

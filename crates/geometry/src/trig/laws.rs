//! Each operation evaluates to that operation on the values.

use pqtri_core::{Budget, Cost};
use rug::ops::Pow;
use rug::{Float, Rational};

use super::polynomial::TrigPolynomial;
use super::radius::RadiusPolynomial;
use crate::testing::{assert_close, degree, float, for_seeds, fraction, function, surd, value_at};

#[test]
fn a_sine_has_its_value_in_both_parameters() {
    for_seeds(40, |rng, work| {
        let ([f, g], [t, u, phase]) =
            ([(); 2].map(|()| rng.i128(-9..9)), [(); 3].map(|()| fraction(rng)));
        let sines =
            [[f, g], [g, 1]].map(|frequency| TrigPolynomial::sine(frequency, phase.clone()));
        let at = |function: &TrigPolynomial| {
            value_at(&function.at_both([&t, &u], work.budget).unwrap(), &float(1))
        };
        let sine =
            |f: i128, g: i128| (float(t.clone() * f + u.clone() * g + &phase) * degree()).sin();
        assert_close(at(&sines[0]), sine(f, g));
        assert_close(at(&sines[0].times(&sines[1], work.budget).unwrap()), sine(f, g) * sine(g, 1));
        assert_close(at(&sines[0].real_part(0, work.budget).unwrap()), sine(f, g) * 2u32);
    });
}

#[test]
fn sums_products_and_powers_have_the_values_that_they_should() {
    for_seeds(30, |rng, work| {
        let ([f, g], budget) = ([(); 2].map(|()| function(rng, work)), work.budget);
        let (t, factor, exponent) = (fraction(rng), fraction(rng), rng.u32(..4));
        let at = |function: &TrigPolynomial| value_at(function, &float(&t));
        assert_close(at(&f.plus(&g, budget).unwrap()), at(&f) + at(&g));
        assert_close(at(&f.minus(&g, budget).unwrap()), at(&f) - at(&g));
        assert_close(
            at(&f.times_power(&g, exponent, budget).unwrap()),
            at(&f) * at(&g).pow(exponent),
        );
        assert_close(at(&f.scaled(&factor)), at(&f) * &factor);
        assert_close(at(&f.at(&t, budget).unwrap()), at(&f));
        assert_eq!(f.times(&g, budget).unwrap().span(), f.span() + g.span());
        assert_eq!(f.scaled(&factor).content(), f.content() * factor.abs());
        assert_eq!(
            (f.top() * 2, f.scaled(f.content().recip()).content()),
            (f.span(), Rational::from(1))
        );
    });
}

#[test]
fn a_function_is_zero_just_when_it_has_no_terms() {
    for_seeds(30, |rng, work| {
        let (frequency, phase, count) = (rng.i128(1..5), fraction(rng), rng.u32(2..8));
        // The sines of equal steps around the circle add up to zero.
        let mut sum = TrigPolynomial::default();
        for step in 0..count {
            let sine =
                TrigPolynomial::sine([frequency, 0], Rational::from((360 * step, count)) + &phase);
            sum = sum.plus(&sine, work.budget).unwrap();
            assert_eq!(sum.is_zero(), step + 1 == count);
        }
    });
}

#[test]
fn the_derivative_is_the_limit_of_the_difference_quotient() {
    for_seeds(20, |rng, work| {
        let (f, t, step) = (function(rng, work), float(fraction(rng)), float(1) >> 300u32);
        let quotient = (value_at(&f, &(t.clone() + &step)) - value_at(&f, &t)) / step / degree();
        assert!((quotient - value_at(&f.derivative(), &t)).abs() < 1e-60);
    });
}

#[test]
fn centring_takes_a_shift_of_the_frequencies_away() {
    for_seeds(20, |rng, work| {
        let (f, shift, t) = (function(rng, work), rng.i128(-9..9), float(fraction(rng)));
        let centred = f.remapped(|[k, _]| Some([k + shift, 0])).centred(work.budget).unwrap();
        assert_close(value_at(&centred, &t), value_at(&f, &(t * 2u32)) * 2u32);
    });
}

#[test]
fn polynomials_in_the_radius_add_and_multiply_as_their_values_do() {
    for_seeds(20, |rng, work| {
        let [f, g] = [(); 2].map(|()| {
            RadiusPolynomial::from_iter(
                [rng.u64(..2), rng.u64(2..4)].map(|power| (power, function(rng, work))),
            )
        });
        let (t, radius) = (float(fraction(rng)), float(surd(rng)) / 8u32);
        let at = |polynomial: &RadiusPolynomial| -> Float {
            let terms = polynomial
                .parts()
                .into_iter()
                .map(|(power, f)| value_at(f, &t) * radius.clone().pow(power));
            terms.fold(float(0), |sum, term| sum + term)
        };
        let product = f.times(&g, work.budget).unwrap();
        assert_close(at(&f.plus(&g, work.budget).unwrap()), at(&f) + at(&g));
        assert_close(at(&product), at(&f) * at(&g));
        assert_close(at(&RadiusPolynomial::one()), float(1));
        let [[i, j], [k, l]] = [&f, &g].map(|polynomial| polynomial.powers().unwrap());
        assert_eq!(product.powers(), Some([i + k, j + l]));
        let nothing = f.plus(&f.try_map(|f| Ok(f.scaled(-1))).unwrap(), work.budget).unwrap();
        assert!(
            nothing.is_zero() && nothing.is_homogeneous() && !f.is_zero() && !f.is_homogeneous()
        );
    });
}

#[test]
fn a_power_past_the_budget_is_refused_before_any_work() {
    for_seeds(6, |rng, work| {
        let sine = TrigPolynomial::sine([1, 0], 0.into());
        assert!(sine.times_power(&sine, 5000, work.budget).is_err());
        assert_eq!(work.budget.spent().seconds, 0.0);

        let sum = sine.plus(&TrigPolynomial::sine([3, 0], 0.into()), work.budget).unwrap();
        let (base, exponent) = (if rng.bool() { &sine } else { &sum }, rng.u32(20..60));
        sum.times_power(base, exponent, work.budget).unwrap();
        let scant = Budget::new(Cost::seconds(0.95 * work.budget.spent().seconds));
        assert!(sum.times_power(base, exponent, &scant).is_err());
        assert_eq!(scant.spent().seconds, 0.0);
    });
}

//! An enclosure holds the value and is narrow, and a decimal is the nearest of its length.

use fastrand::Rng;
use rug::ops::Pow;
use rug::{Float, Integer, Rational};

use super::decimal::{Decimal, Digits};
use super::interval::{Interval, angles_from_excesses};
use super::phasor::Phasors;
use crate::testing::{assert_encloses, degree, float, for_seeds, fraction, surd};

/// An interval of width 2⁻⁶⁰ or so, and one of its ends.
fn around(x: Rational, rng: &mut Rng) -> (Interval, Float) {
    let ends = [x.clone(), x + (Rational::from(1) >> 60u32)];
    (Interval::between(100, &ends), float(&ends[rng.usize(..2)]))
}

#[test]
fn each_operation_encloses_its_result() {
    for_seeds(200, |rng, _| {
        let [(i, x), (j, y)] = [(); 2].map(|()| around(fraction(rng), rng));
        let ((k, z), n, number) = (around(fraction(rng).abs(), rng), rng.u32(1..4), surd(rng));
        for (interval, value) in [
            (i.add(&j), x.clone() + &y),
            (i.sub(&j), x.clone() - &y),
            (i.mul(&j), x.clone() * &y),
            (i.div(&j), x.clone() / &y),
            (i.pow(n), x.clone().pow(n)),
            (i.times(-3), x.clone() * -3),
            (i.clone().neg(), -x.clone()),
            (i.asinh(), x.clone().asinh()),
            (k.sqrt(), z.clone().sqrt()),
            (k.root(n), z.clone().root(n)),
            (k.ln(), z.clone().ln()),
            (Interval::surd(100, &number), float(number)),
        ] {
            assert_encloses(&interval, &value, 40);
        }
        let hull = i.clone().hull(&j);
        assert_encloses(&i.size(), &x.clone().abs(), 20);
        assert_encloses(&hull.size(), &x.clone().abs(), -6);
        assert_encloses(&i.widened(&float(1)), &(x.clone() + [1, -1][rng.usize(..2)]), -2);
        assert_eq!(hull.sign(), x.cmp0().filter(|_| x.cmp0() == y.cmp0()));
        assert_eq!([i.is_apart_from(&j), hull.is_apart_from(&i)], [(x - y).abs() > 1e-9, false]);
        assert!(i.width() >= Float::with_val(200, &i.high - &i.low) && i.width() < 1e-17);
        assert!(i.div(&j.sub(&j)).mul(&k).high.is_infinite());
    });
}

#[test]
fn intervals_that_touch_are_not_apart() {
    let [low, high] = [0, 1].map(|start| Interval::new(8, start, start + 1));
    assert!(!low.is_apart_from(&high) && !high.is_apart_from(&low));
}

#[test]
fn a_fraction_is_found_just_when_its_denominator_is_within_the_bound() {
    for_seeds(100, |rng, _| {
        let x = Rational::from((rng.i32(-9999..9999), rng.u32(2..999)));
        let interval = around(x.clone(), rng).0.widened(&Float::with_val(8, 1e-12));
        assert_eq!(interval.fraction(x.denom()).as_ref(), Some(&x));
        assert!(x.is_integer() || interval.fraction(&Integer::from(x.denom() - 1)).is_none());
    });
}

#[test]
fn the_angles_of_a_triangle_obey_the_law_of_cosines() {
    for_seeds(30, |rng, _| {
        let excesses = [(); 3].map(|()| rng.u32(1..99));
        let angles = angles_from_excesses(&excesses.map(|x| Interval::integer(100, x)));
        for (vertex, angle) in angles.iter().enumerate() {
            let [a, b, c] = [0, 1, 2]
                .map(|step| float(excesses.iter().sum::<u32>() - excesses[(vertex + step) % 3]));
            let cosine = (b.clone().square() + c.clone().square() - a.square()) / b / c / 2u32;
            assert_encloses(angle, &(cosine.acos() / degree()), 80);
        }
    });
}

#[test]
fn a_phasor_encloses_its_cosine_and_sine_whatever_was_asked_before() {
    for_seeds(12, |rng, work| {
        let (store, mut degrees) = (Phasors::default(), Rational::new());
        for _ in 0..20 {
            // Some angles repeat, and some are very near the one before.
            degrees += [fraction(rng) * 45u32, Rational::new(), fraction(rng) >> 200u32]
                [rng.usize(..3)]
            .clone();
            let (bits, exponent) = (rng.u32(64..600), rng.u32(1..12));
            let phasor = store.of(degrees.clone(), bits, work.budget).unwrap();
            for (phasor, multiple) in [(phasor.power(exponent.into()), exponent), (phasor, 1)] {
                let radians = float(&degrees) * multiple * degree();
                assert_encloses(&phasor.re, &radians.clone().cos(), bits as i32 - 20);
                assert_encloses(&phasor.im, &radians.sin(), bits as i32 - 20);
            }
        }
    });
}

#[test]
fn a_decimal_is_within_half_a_unit_of_its_last_place() {
    for_seeds(200, |rng, work| {
        let (count, power) = (rng.u32(1..40), rng.i32(-9..9));
        let x = Rational::from((rng.u32(1..9) * 7 + rng.u32(7..13), 7)) / 13u32
            * Rational::from(10).pow(power);
        let (digits, enclose) = (Digits::new(count).unwrap(), |bits| [Interval::new(bits, &x, &x)]);
        let [decimal] = Decimal::enclosed(digits, 0.0, work.budget, |_| 0.0, enclose).unwrap();
        let figures = decimal.to_string().split('e').next().unwrap().replace('.', "");
        assert_eq!(figures.trim_start_matches('0').len(), count as usize, "{decimal}");
        let unit = Rational::from(10).pow(power - count as i32);
        assert!(
            (decimal.to_rational() - &x).abs() * 2u32 <= unit && !decimal.is_zero(),
            "{decimal}"
        );

        let [negative] = enclose(digits.bits()).map(Interval::neg);
        assert_eq!(
            Decimal::of_interval(&negative, digits).map(|x| -x.to_rational()),
            Some(decimal.to_rational())
        );
        assert_eq!(Decimal::of_interval(&negative.times(3).hull(&negative), digits), None);
    });
}

#[test]
fn a_fraction_keeps_all_its_decimals_if_they_end() {
    let shown = [(135, 2), (-1, 1024), (180, 7), (-2, 3)]
        .map(|x| Decimal::of_fraction(&x.into(), Digits::of(3)));
    let wanted = [("67.5", true), ("-0.0009765625", true), ("25.7", false), ("-0.667", false)];
    assert_eq!(
        shown.map(|(x, ends)| (x.to_string(), ends)),
        wanted.map(|(x, ends)| (x.into(), ends))
    );
}

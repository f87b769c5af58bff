//! The roots found are the roots planted, an enclosure holds the value, and each zero and closed form is told exactly.

use std::cmp::Ordering;

use fastrand::Rng;
use pqtri_algebra::Surd;
use rug::ops::Pow;
use rug::{Float, Rational};

use super::Work;
use super::approximation::Approximation;
use super::height::{field_degree, norm_bits};
use super::number::{Exactness, Number};
use super::point::Point;
use super::roots::{all_roots, roots};
use super::sample_point::{Circumradius, SamplePoint};
use crate::numeric::interval::Interval;
use crate::testing::*;
use crate::trig::polynomial::TrigPolynomial;
use crate::trig::radius::{Quotient, RadiusPolynomial};

fn arc() -> [Rational; 2] {
    [0.into(), 90.into()]
}

/// Between 0 and 1, with an odd denominator. Its arccosine is irrational in degrees.
fn cosine(rng: &mut Rng) -> Rational {
    (rng.u32(1..11), [11, 13, 17, 101][rng.usize(..4)]).into()
}

/// The first t at which cos(`frequency` · t) has this value, exactly and in floating point.
fn point_with(frequency: u32, value: &Rational, work: Work) -> (Point, Float) {
    let found = roots(&cosine_less(frequency.into(), value, work), &arc(), work).unwrap();
    (found[0].clone(), float(value).acos() / degree() / frequency)
}

fn tiny(rng: &mut Rng) -> Rational {
    fraction(rng) >> [40u32, 150, 400, 900][rng.usize(..4)]
}

#[test]
fn the_roots_found_are_the_roots_planted() {
    for_seeds(25, |rng, work| {
        let (mut product, mut factors, mut planted) =
            (TrigPolynomial::constant(surd(rng)), Vec::new(), Vec::new());
        let mut degrees = Rational::new();
        for _ in 0..3 {
            degrees += Rational::from((rng.u32(1..=30), rng.u32(1..3)));
            let x = cosine(rng) + Rational::from((planted.len() as u32, 1000));
            let (factor, t, is_rational) = match rng.bool() {
                true => (TrigPolynomial::sine([1, 0], -degrees.clone()), float(&degrees), true),
                false => (cosine_less(1, &x, work), float(x).acos() / degree(), false),
            };
            let order = rng.u32(1..4);
            product = product.times_power(&factor, order, work.budget).unwrap();
            planted.extend((t < 90).then_some((t, order, is_rational)));
            factors.extend([factor.scaled(2), factor]);
        }
        planted.sort_by(|x, y| x.0.total_cmp(&y.0));
        let (found, merged) =
            (roots(&product, &arc(), work).unwrap(), all_roots(&factors, &arc(), work).unwrap());
        assert_eq!([found.len(), merged.len()], [planted.len(); 2]);
        for (rank, (point, (t, order, is_rational))) in found.iter().zip(planted).enumerate() {
            assert_encloses(
                &Interval::between(BITS, &point.close_bounds(300, work).unwrap()),
                &t,
                299,
            );
            assert_eq!(matches!(point, Point::Rational(_)), is_rational);
            for side in [Ordering::Less, Ordering::Greater] {
                let beside = value_at(&product, &(t.clone() + (float(side as i32) >> 60u32)));
                let germ = point.germ(&product, side, work).unwrap();
                assert_eq!((germ.order, Some(germ.sign)), (order, beside.cmp0()));
            }
            for (other_rank, other) in merged.iter().enumerate() {
                assert_eq!(point.compare(other, work), Ok(rank.cmp(&other_rank)));
            }
        }
    });
}

/// The halving meets these angles exactly, and then stalls at the double roots beside them.
#[test]
fn a_root_at_the_end_of_a_piece_is_listed_once() {
    for_seeds(6, |rng, work| {
        let (middle, gap) =
            (Rational::from((45 * rng.u32(1..8), 4)), Rational::from((1, rng.u32(100..999))));
        let planted = [middle.clone() - &gap, middle.clone(), middle + gap];
        let mut product = TrigPolynomial::constant(1);
        for (t, order) in planted.iter().zip([2, rng.u32(1..3), 2]) {
            product = product
                .times_power(&TrigPolynomial::sine([1, 0], -t.clone()), order, work.budget)
                .unwrap();
        }
        let found = roots(&product, &arc(), work).unwrap();
        assert_eq!(
            Vec::from_iter(found.iter().map(Point::bounds)),
            planted.map(|t| [t.clone(), t])
        );
    });
}

#[test]
fn too_many_roots_are_refused_before_any_is_sought() {
    for_seeds(1, |_, work| {
        let refusal =
            roots(&TrigPolynomial::sine([1_000_000, 0], 1.into()), &arc(), work).unwrap_err();
        assert!(
            refusal.to_string().starts_with("isolating the roots")
                && work.budget.spent().seconds == 0.0
        );
    });
}

#[test]
fn no_change_of_sign_lacks_a_root() {
    for_seeds(25, |rng, work| {
        let (f, mut last) = (function(rng, work), Point::Rational(0.into()));
        let found = roots(&f, &arc(), work).unwrap();
        let signs = (0..=360).map(|step| value_at(&f, &float((step, 4))) > 0);
        assert_eq!(found.len(), Vec::from_iter(signs).chunk_by(|x, y| x == y).count() - 1);
        for point in found {
            assert!(last.compare(&point, work).unwrap().is_lt());
            let between = last.towards(&point);
            assert!(
                last.compare(&between, work).unwrap().is_lt()
                    && between.compare(&point, work).unwrap().is_lt()
            );
            last = point;
        }
    });
}

#[test]
fn an_enclosure_holds_the_value() {
    for_seeds(25, |rng, work| {
        let (f, bits, start) = (function(rng, work), rng.u32(64..900), fraction(rng));
        let (point, t) = point_with(rng.u32(1..6), &cosine(rng), work);
        assert_encloses(&point.value(&f, bits, work).unwrap(), &value_at(&f, &t), bits as i32 - 10);

        let approximation = Approximation::new(&f, bits, work).unwrap();
        assert_encloses(
            &approximation.value(&start, work).unwrap(),
            &value_at(&f, &float(&start)),
            bits as i32 - 10,
        );
        let end = start.clone() + Rational::from((1, 1000));
        assert_encloses(
            &approximation.between(&[start, end.clone()], work).unwrap(),
            &value_at(&f, &float(end)),
            2,
        );
        assert!(value_at(&f.derivative().derivative(), &t).abs() <= approximation.bound(2).high);
    });
}

/// A low order is for Liouville's inequality, and a high one for Euclid's algorithm.
#[test]
fn a_zero_is_told_from_a_tiny_value() {
    for_seeds(40, |rng, work| {
        let (x, frequency, budget) = (cosine(rng), rng.u32(1..4), work.budget);
        let (point, _) = point_with(frequency, &x, work);
        let cofactor = TrigPolynomial::sine(
            [rng.i128(1..4), 0],
            [Rational::from(30), (1, 9973).into()][rng.usize(..2)].clone(),
        );
        let multiple = cosine_less(frequency.into(), &x, work)
            .times(&cofactor, budget)
            .unwrap()
            .scaled(tiny(rng).recip());
        assert_eq!(point.sign(&multiple, work), Ok(Ordering::Equal));
        let offset = tiny(rng);
        let near = multiple.plus(&TrigPolynomial::constant(&offset), budget).unwrap();
        assert_eq!(point.sign(&near, work), Ok(offset.cmp0()));
    });
}

#[test]
fn chebyshev_polynomials_hold_at_a_rational_cosine() {
    for_seeds(12, |rng, work| {
        let (x, n) = (cosine(rng), rng.i128(2..300));
        let (point, _) = point_with(2, &x, work);
        let [mut before, mut last] = [Rational::from(1), x.clone()];
        for _ in 1..n {
            (before, last) = (last.clone(), last * &x * 2u32 - before);
        }
        assert_eq!(point.sign(&cosine_less(2 * n, &last, work), work), Ok(Ordering::Equal));
        let offset = tiny(rng);
        assert_eq!(point.sign(&cosine_less(2 * n, last - &offset, work), work), Ok(offset.cmp0()));
        let cubic = point_with(3, &(1, 3).into(), work).0;
        assert_eq!(
            [point, cubic].map(|point| point.has_no_rational_triangle(work)),
            [Ok(false), Ok(true)]
        );
    });
}

/// If cos kt = p/q, then e^(ikt) is a root of q w² − 2p w + q, and its height is half the bits of q.
#[test]
fn heights_and_degrees_are_bounded_closely() {
    for_seeds(20, |rng, work| {
        let (x, k) = (cosine(rng), rng.u32(1..9));
        let ([p, q], f) =
            ([x.numer(), x.denom()].map(|x| x.to_f64()), cosine_less(k.into(), &x, work));
        assert!((norm_bits(&[&f.scaled(fraction(rng))]) - (2.0 * (p + q)).log2()).abs() < 1e-9);
        let height = point_with(k, &x, work).0.height(work).unwrap() * f64::from(k);
        assert!((q.log2() / 2.0..=q.log2() + 2.0).contains(&height), "{height}");
        // e^(it) has the degree 2k, a twelfth root of unity at most 6, and √2 has 2.
        let other = TrigPolynomial::sine([1, 0], 120.into())
            .plus(&TrigPolynomial::constant(root(2)), work.budget)
            .unwrap();
        assert_eq!(
            [field_degree(&f, &f), field_degree(&f, &other)],
            [2.0, f64::from(2 * k * 6 * 2)]
        );
    });
}

/// R^`root` is the quotient of a fraction and of 2 + sin t.
fn sample(rng: &mut Rng, work: Work) -> (SamplePoint, [Float; 2]) {
    let (point, t) = point_with(3, &cosine(rng), work);
    let below = TrigPolynomial::sine([1, 0], 0.into())
        .plus(&TrigPolynomial::constant(2), work.budget)
        .unwrap();
    let size = Circumradius {
        root: rng.u32(1..5),
        above: TrigPolynomial::constant(fraction(rng).abs()),
        below,
    };
    let radius = (value_at(&size.above, &t) / value_at(&size.below, &t)).root(size.root);
    (SamplePoint { point, size }, [t, radius])
}

#[test]
fn a_sample_point_gives_the_sign_and_the_value_of_a_polynomial_in_the_radius() {
    for_seeds(30, |rng, work| {
        let (sample, [t, radius]) = sample(rng, work);
        let polynomial = RadiusPolynomial::from_iter(
            [rng.u64(..2), rng.u64(2..6)].map(|power| (power, function(rng, work))),
        );
        let terms = polynomial
            .parts()
            .into_iter()
            .map(|(power, f)| value_at(f, &t) * radius.clone().pow(power));
        let value = terms.fold(float(0), |sum, term| sum + term);
        assert_eq!(sample.sign(&polynomial, work).ok(), value.cmp0());
        let number = Number::new(&sample, &polynomial.clone().into(), work.budget).unwrap();
        assert_encloses(&number.enclosure(300, work).unwrap(), &value, 240);
        assert_eq!(sample.sign(&sample.size.excess(), work), Ok(Ordering::Equal));
        assert_eq!(Circumradius::of(&sample.size.excess()).as_ref(), Some(&sample.size));

        // R^k = value at one t, and what is left of that without R is zero there.
        let (k, unit) = (
            rng.u64(1..5),
            Circumradius {
                root: rng.u32(1..5),
                above: cosine_less(3, (-1, 2), work),
                below: TrigPolynomial::constant(1),
            },
        );
        let less_one = RadiusPolynomial::from_iter([
            (0, TrigPolynomial::constant(-1)),
            (k, TrigPolynomial::constant(1)),
        ]);
        let [without_radius, _] = unit.eliminate(&less_one, work.budget).unwrap();
        assert_eq!(
            [20, 21].map(|t| without_radius.at(&t.into(), work.budget).unwrap().is_zero()),
            [true, false]
        );
    });
}

fn number(
    point: &Point,
    size: &Circumradius,
    power: u64,
    above: TrigPolynomial,
    work: Work,
) -> Number {
    let value = Quotient {
        above: RadiusPolynomial::term(power, above.scaled(Rational::from(3).pow(90))),
        below: RadiusPolynomial::term(0, TrigPolynomial::constant(Rational::from(3).pow(90))),
    };
    Number::new(&SamplePoint { point: point.clone(), size: size.clone() }, &value, work.budget)
        .unwrap()
}

#[test]
fn a_closed_form_is_found_just_where_there_is_one() {
    for_seeds(24, |rng, work| {
        let (x, k, [u, v]) = (cosine(rng), rng.u32(2..5), [(); 2].map(|()| fraction(rng)));
        let (point, _) = point_with(k, &x, work);
        let exactness = |size: &Circumradius, power, f: TrigPolynomial| {
            let shifted = f.scaled(&u).plus(
                &TrigPolynomial::constant(if power == 0 { v.clone() } else { 0.into() }),
                work.budget,
            );
            number(&point, size, power, shifted.unwrap(), work).exactness(work).unwrap().clone()
        };
        let exact = |value: Surd| Exactness::Exact(value * Surd::from(&u) + Surd::from(&v));
        let (unit, sine) = (&Circumradius::unit(), TrigPolynomial::sine([k.into(), 0], 0.into()));
        assert_eq!(exactness(unit, 0, cosine_less(k.into(), 0, work)), exact(x.clone().into()));
        assert_eq!(exactness(unit, 0, sine), exact(root(1u32 - x.clone().square())));
        assert_eq!(
            exactness(unit, 0, TrigPolynomial::sine([1, 0], 20.into())),
            Exactness::Irrational
        );

        let size = |root| Circumradius {
            root,
            above: cosine_less(k.into(), x.clone() - 7u32, work),
            below: TrigPolynomial::constant(1),
        };
        let one = || TrigPolynomial::constant(1);
        assert_eq!(exactness(&size(2), 1, one()), Exactness::Exact(root(7) * Surd::from(&u)));
        assert_eq!(exactness(&size(3), 1, one()), Exactness::Irrational);
        assert_eq!(
            exactness(&size(1), 1, cosine_less(k.into(), &x, work)),
            Exactness::Exact(0.into())
        );
    });
}

#[test]
fn an_enclosure_costs_about_what_was_foreseen() {
    for_seeds(6, |rng, work| {
        let (SamplePoint { point, size }, bits) = (sample(rng, work).0, rng.u32(5000..20_000));
        let x = number(&point, &size, 1, function(rng, work), work);
        let (foreseen, before) = (x.seconds(bits).iter().sum::<f64>(), work.budget.spent().seconds);
        x.enclosure(bits, work).unwrap();
        let paid = work.budget.spent().seconds - before;
        assert!((0.25..4.0).contains(&(paid / foreseen)), "{paid} against {foreseen}");
    });
}

/// Its digits take several rounds of doubling.
#[test]
fn a_long_closed_form_is_found_too() {
    for_seeds(4, |rng, work| {
        let (x, factor) = (cosine(rng), fraction(rng) + (Rational::from(1) >> rng.u32(300..2000)));
        let (point, _) = point_with(3, &x, work);
        let sum = TrigPolynomial::sine([3, 0], 0.into())
            .plus(&TrigPolynomial::constant(&factor), work.budget);
        let wanted = root(1u32 - x.square()) + Surd::from(factor);
        assert_eq!(
            number(&point, &Circumradius::unit(), 0, sum.unwrap(), work).exactness(work),
            Ok(&Exactness::Exact(wanted))
        );
    });
}

#[test]
fn a_near_miss_is_no_closed_form() {
    for_seeds(8, |rng, work| {
        let (point, unit) = (&Point::Rational(18.into()), &Circumradius::unit());
        let sine = TrigPolynomial::sine([1, 0], 0.into());
        let golden = (root(5) - Surd::from(1)) * Surd::from((1, 4));
        assert_eq!(
            number(point, unit, 0, sine.clone(), work).exactness(work),
            Ok(&Exactness::Exact(golden))
        );
        for base in [sine, TrigPolynomial::constant(fraction(rng))] {
            let near = base
                .plus(&TrigPolynomial::sine([1, 0], 2.into()).scaled(tiny(rng)), work.budget)
                .unwrap();
            assert_eq!(
                number(point, unit, 0, near, work).exactness(work),
                Ok(&Exactness::Irrational)
            );
        }
    });
}

#[test]
fn numbers_are_equal_just_when_their_values_are() {
    for_seeds(20, |rng, work| {
        let (x, k, power) = (cosine(rng), rng.u32(1..4), rng.u32(1..3));
        let (point, _) = point_with(3, &x, work);
        // R^k = 2^k in a roundabout way, so that R^power · cos 3t = 2^power · x.
        let above = cosine_less(3, x.clone() - 2u32.pow(k), work);
        let size =
            Circumradius { root: k, above: above.scaled(5), below: TrigPolynomial::constant(5) };
        let one = number(&point, &size, power.into(), cosine_less(3, 0, work), work);
        let value = x * 2u32.pow(power);
        for (other, is_equal) in
            [(value.clone(), true), (-value.clone(), false), (value + tiny(rng), false)]
        {
            assert_eq!(one.equals(&Number::of_surd(other.into()), work), Ok(Some(is_equal)));
        }
        let elsewhere =
            number(&point_with(5, &cosine(rng), work).0, &size, 0, function(rng, work), work);
        assert_eq!(
            [one.equals(&one, work), one.equals(&elsewhere, work)],
            [Ok(Some(true)), Ok(None)]
        );
    });
}

//! What the laws of the kernels share: seeds, random inputs, and values by plain floating point.

use fastrand::Rng;
use pqtri_algebra::Surd;
use pqtri_core::{Budget, Cost};
use rug::float::Constant;
use rug::{Float, Rational};

use crate::algebraic::Work;
use crate::numeric::interval::Interval;
use crate::trig::polynomial::TrigPolynomial;
use crate::{AngleEquation, KnownAngles};

pub(crate) const BITS: u32 = 1400;

/// A failure shows the seeds up to the one that replays it. No law needs more than the usual budget.
///
/// What the cases pay is a snapshot in the folder `work`. So a change of an estimate, or one that keeps the answers
/// and adds work, is seen too. `INSTA_UPDATE=always just test` accepts it.
pub(crate) fn for_seeds(count: u64, law: impl Fn(&mut Rng, Work)) {
    let [mut seconds, mut bytes] = [0.0; 2];
    for seed in 0..count {
        eprintln!("seed {seed}");
        let budget = Budget::new(Cost::seconds(30.0).with_memory(4e9));
        Work::run(&budget, |work| law(&mut Rng::with_seed(seed), work));
        seconds += budget.spent().seconds;
        bytes += budget.spent().memory;
    }
    if seconds > 0.0 {
        let thread = std::thread::current();
        let name = thread.name().and_then(|path| path.rsplit("::").next());
        insta::with_settings!({snapshot_path => "../work", prepend_module_to_snapshot => false, omit_expression => true}, {
            insta::assert_snapshot!(name.unwrap(), format!("{seconds:.4e} s, {bytes:.4e} bytes"));
        });
    }
}

/// It is not zero.
pub(crate) fn fraction(rng: &mut Rng) -> Rational {
    (rng.i32(1..40) * [1, -1][rng.usize(..2)], rng.u32(1..12)).into()
}

pub(crate) fn surd(rng: &mut Rng) -> Surd {
    Surd::from(fraction(rng)) * root([1, 1, 2, 3, 5][rng.usize(..5)])
}

pub(crate) fn root(square: impl Into<Rational>) -> Surd {
    Surd::sqrt(&square.into()).unwrap()
}

/// A real function of t, which is not constant.
pub(crate) fn function(rng: &mut Rng, work: Work) -> TrigPolynomial {
    let mut sum = TrigPolynomial::constant(surd(rng));
    let step = rng.i128(1..4);
    for frequency in rng.choose_multiple([1, 2, 3, 4, 7], 2) {
        let sine = TrigPolynomial::sine([step * frequency, 0], fraction(rng) * 10u32);
        let term = sine.times(&TrigPolynomial::constant(surd(rng)), work.budget).unwrap();
        sum = sum.plus(&term, work.budget).unwrap();
    }
    sum
}

/// cos(`frequency` · t) − `value`.
pub(crate) fn cosine_less(frequency: i128, value: impl Into<Surd>, work: Work) -> TrigPolynomial {
    let cosine = TrigPolynomial::sine([frequency, 0], 90.into());
    cosine.minus(&TrigPolynomial::constant(value), work.budget).unwrap()
}

pub(crate) fn relation(coefficients: [i32; 3], degrees: i32) -> Option<pqtri_core::LinearRelation> {
    let equation =
        AngleEquation { coefficients: coefficients.map(Rational::from), degrees: degrees.into() };
    let KnownAngles::Related(relation) = KnownAngles::new(&[equation]).ok()? else { return None };
    Some(relation)
}

pub(crate) fn float(x: impl Into<Surd>) -> Float {
    let surd = x.into();
    let terms = surd.terms().map(|(radicand, x)| Float::with_val(BITS, radicand).sqrt() * x);
    terms.fold(Float::new(BITS), |sum, term| sum + term)
}

pub(crate) fn degree() -> Float {
    Float::with_val(BITS, Constant::Pi) / 180u32
}

/// The real part, where t has so many degrees.
pub(crate) fn value_at(function: &TrigPolynomial, t: &Float) -> Float {
    let terms = function
        .terms()
        .map(|([f, _], phase, c)| ((t.clone() * f + phase) * degree()).cos() * float(c.clone()));
    terms.fold(Float::new(BITS), |sum, term| sum + term)
}

fn slack() -> Float {
    Float::with_val(BITS, 1) >> (BITS - 200)
}

#[track_caller]
pub(crate) fn assert_close(x: Float, y: Float) {
    assert!((x.clone() - &y).abs() < slack(), "{x:.30} is not {y:.30}");
}

/// The interval holds the value, and is narrower than 2^−`bits`.
#[track_caller]
pub(crate) fn assert_encloses(interval: &Interval, value: &Float, bits: i32) {
    assert!(
        interval.low <= slack() + value && -slack() + value <= interval.high,
        "{interval:?} lacks {value:.60}"
    );
    assert!(
        Float::with_val(64, &interval.high - &interval.low) << bits < 1,
        "{interval:?} is too wide"
    );
}

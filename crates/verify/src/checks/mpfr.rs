//! That MPFR was built rightly. Both routes of each numeric check use it, so a fault in it could hide from them.
//!
//! Each function is held to a value that is known in closed form, which is worked out here in integers.

use fastrand::Rng;
use rug::float::Constant;
use rug::{Float, Integer};

use crate::Outcome;
use crate::subject::{Function, Subject};

/// MPFR has separate code for one, two and three words, and other methods for many.
const PRECISIONS: [u32; 6] = [53, 64, 128, 190, 1000, 20_000];

pub(crate) const COUNT: usize = PRECISIONS.len();

/// The integers have so many more bits, which take up their own rounding.
const GUARD_BITS: u32 = 32;

/// The result may be off by so many bits, since the argument is rounded too.
const SLACK_BITS: u32 = 4;

pub(crate) fn check(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let precision = PRECISIONS[index];
    // Each of these integers stands for itself over 2^point.
    let point = precision + GUARD_BITS;
    let one = || Integer::from(1) << point;
    let root = |n: u32| (Integer::from(n) << (2 * point)).sqrt();
    let pi = || 16 * arctangent(5, -1, point) - 4 * arctangent(239, -1, point);
    let ln_2 = || 2 * arctangent(3, 1, point);
    let known: [(&str, Function, Integer, Integer); 12] = [
        ("pi", |x| Float::with_val(x.prec(), Constant::Pi), one(), pi()),
        ("sqrt(2)", Float::sqrt, 2 * one(), root(2)),
        ("1/sqrt(3)", Float::recip, root(3), root(3) / 3),
        ("sqrt(2)^2", Float::square, root(2), 2 * one()),
        ("sin(pi/3)", Float::sin, pi() / 3, root(3) / 2),
        ("cos(pi/5)", Float::cos, pi() / 5, (one() + root(5)) / 4),
        ("tan(pi/8)", Float::tan, pi() / 8, root(2) - one()),
        ("arctan(sqrt(3))", Float::atan, root(3), pi() / 3),
        ("arccos(sqrt(2)/2)", Float::acos, root(2) / 2, pi() / 4),
        ("ln(sqrt(2))", Float::ln, root(2), ln_2() / 2),
        ("exp(ln(2)/2)", Float::exp, ln_2() / 2, root(2)),
        ("arsinh(3/4)", Float::asinh, 3 * one() / 4, ln_2()),
    ];
    for (name, function, argument, value) in known {
        let result = (subject.mpfr)(function, Float::with_val(precision, argument) >> point);
        let error = (result << point).to_integer().map(|found| (found - value).significant_bits());
        ensure!(
            error.is_some_and(|bits| bits <= GUARD_BITS + SLACK_BITS),
            "{name} is wrong at a precision of {precision} bits"
        );
    }
    Ok(())
}

/// Σ signᵏ / ((2k+1) n^(2k+1)), times 2^`point`: arctan(1/n) for the sign −1, and artanh(1/n) for 1.
fn arctangent(n: i32, sign: i32, point: u32) -> Integer {
    let (mut sum, mut power) = (Integer::new(), (Integer::from(1) << point) / n);
    let mut odd = 1;
    while power != 0 {
        sum += Integer::from(&power / odd);
        (power, odd) = (power / (sign * n * n), odd + 2);
    }
    sum
}

//! f_{p,q} by the Pythagorean recursion, Theorem 5 of Koshkin's paper:
//!
//! ```text
//! f_{p,q−p} ∘ H = (b+a)^{m⁺} (b−a)^{m⁻} f_{p,q},     H(a, b, c) = (ac, b² − a², bc).
//! ```
//!
//! This engine starts in machine words, and gives malachite's integers. It links no GMP
//! and never sees the parametrization of the curve.

mod band;
mod bundle;
mod digits;
mod ending;
mod output;
mod sweep;
mod table;
mod transform;
mod word;

use pqtri_core::internal::Threads;
use pqtri_core::{Cost, Form, Ratio, Watch};

pub use malachite::Integer;
pub use word::{Exponents, Step, Word};

use ending::Ending;
use output::Columns;
use sweep::Vectors;
use table::{Stop, Table};
use transform::{Image, PARALLEL_DEGREE, Rows};

/// A division that Theorem 5 calls exact left a remainder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "the step to {ratio} left a remainder on dividing by {exponents}. \
     Theorem 5 is proved, so the fault is the engine's"
)]
#[non_exhaustive]
pub struct RemainderError {
    /// The ratio that the step should have reached.
    pub ratio: Ratio,
    /// The powers that it tried to divide out.
    pub exponents: Exponents,
}

/// f_{p,q}, with the coefficient of b^q c^(p−1) equal to 1.
///
/// A step to degree d costs O(d³) additions of O(d)-bit integers. There are
/// q steps for 1:q, and O(log q) for a Fibonacci ratio.
///
/// ```
/// let f = pqtri_recursion::equation(pqtri_core::Ratio::new(1, 2)?)?;
/// assert_eq!(f.to_string(), "b^2 - a^2 - a*c");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// A division leaves a remainder. The theorem is proved, so that would be a fault in this code.
pub fn equation(ratio: Ratio) -> Result<Form<Integer>, RemainderError> {
    internal::equation(ratio, &Watch::default())
}

/// The same by the naive instruction that the paper improves on: each step divides out the
/// exceptional factors by trial. It has the same arithmetic, and is here to be measured.
#[doc(hidden)]
pub fn equation_by_trial(ratio: Ratio) -> Result<Form<Integer>, RemainderError> {
    follow(ratio, Division::ByTrial)
}

/// What only our own crates need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    use super::*;

    /// [`equation`](super::equation), which gives up with an error once `watch` is cancelled.
    pub fn equation(ratio: Ratio, watch: &Watch) -> Result<Form<Integer>, RemainderError> {
        let threads = Threads::for_work(ratio.degree() as usize > PARALLEL_DEGREE);
        threads.run(|| follow(ratio, Division::ByTheorem(watch)))
    }
}

#[derive(Clone, Copy)]
enum Division<'a> {
    ByTheorem(&'a Watch),
    ByTrial,
}

/// The steps are taken in words for as long as those hold the numbers, and then in long integers.
fn follow(ratio: Ratio, division: Division) -> Result<Form<Integer>, RemainderError> {
    let (steps, ending) = steps_and_ending(ratio);
    let (table, taken) = advance(&steps, division)?;
    if taken == steps.len() {
        return Ok(table.to_form(ending));
    }
    let rows = Rows::from_table(&table, Vectors::widest());
    Ok(finish(rows, &steps[taken..], division)?.into_form(ending))
}

/// The steps up to the last H, and what comes after that.
fn steps_and_ending(ratio: Ratio) -> (Vec<Step>, Ending) {
    let mut steps = Vec::from_iter(Word::of(ratio).steps());
    let swap = steps.pop_if(|last| *last == Step::Swap);
    (steps, if swap.is_some() { Ending::Swapped } else { Ending::Plain })
}

/// Takes steps from f_{1,1} until the next one would overflow, and tells how many those were.
fn advance(steps: &[Step], division: Division) -> Result<(Table, usize), RemainderError> {
    let mut f = Table::isosceles();
    for (taken, &step) in steps.iter().enumerate() {
        let next = match (step, division) {
            (Step::Swap, _) => f.swap(),
            (Step::Heron(_), Division::ByTrial) => f.transform_by_trial(),
            (Step::Heron(ratio), Division::ByTheorem(_)) => {
                f.proper_transform(Exponents::of(ratio))
            }
        };
        match (next, step) {
            (Ok(next), _) => f = next,
            (Err(Stop::Remainder), Step::Heron(ratio)) => {
                return Err(RemainderError { ratio, exponents: Exponents::of(ratio) });
            }
            _ => return Ok((f, taken)),
        }
    }
    Ok((f, steps.len()))
}

/// Takes the other steps, of which the last is an H.
fn finish(f: Rows, steps: &[Step], division: Division) -> Result<Columns, RemainderError> {
    let [before @ .., Step::Heron(last)] = steps else {
        unreachable!("no word has two swaps in a row")
    };
    let apply = |f: Rows, step: &Step| match *step {
        Step::Swap => Ok(f.swap()),
        Step::Heron(ratio) => heron(f, ratio, division),
    };
    heron(before.iter().try_fold(f, apply)?, *last, division)
}

/// The step by H that arrives at `ratio`.
fn heron<I: Image>(f: Rows, ratio: Ratio, division: Division) -> Result<I, RemainderError> {
    let exponents = Exponents::of(ratio);
    match division {
        Division::ByTrial => Ok(f.transform_by_trial()),
        Division::ByTheorem(watch) => {
            f.proper_transform(exponents, watch).ok_or(RemainderError { ratio, exponents })
        }
    }
}

/// What [`equation`] costs, by a fit to measured times.
pub fn cost(ratio: Ratio) -> Cost {
    // Each quotient of Euclid's algorithm is a run of steps, of which the last cost most.
    let (mut p, mut q, mut seconds) = (ratio.p(), ratio.q(), 0.0);
    while p != 0 {
        let n = f64::from(p + q);
        let last_step = 5e-9 * n.powi(2) + 1.2e-11 * n.powi(3) + 1e-14 * n.powi(4);
        seconds += if q < p { 0.0 } else { last_step * (0.5 + 0.4 * f64::from(q / p)) };
        (p, q) = (q % p, p);
    }
    // At the end the result is held as columns and as terms, beside the digits of the form before it.
    let [p, q] = [ratio.p(), ratio.q()].map(f64::from);
    Cost::seconds(seconds).with_memory((p * p + q * q) / 4.0 * (170.0 + 0.1 * (p + q)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(p: u64, q: u64) -> String {
        equation(Ratio::new(p, q).unwrap()).unwrap().to_string()
    }

    #[test]
    fn small_equations_are_the_published_ones() {
        assert_eq!(text(1, 1), "b - a");
        assert_eq!(text(1, 3), "b^3 - a*b^2 - a^2*b + a^3 - a*c^2");
        assert_eq!(text(2, 1), "b^2 + b*c - a^2");
        assert_eq!(text(2, 3), "b^4 + b^3*c - 2*a^2*b^2 - a^2*b*c + a^4 - a^2*c^2");
    }

    #[test]
    fn trial_division_finds_the_same_equations() {
        for ratio in Ratio::up_to(40).chain([Ratio::new(89, 144).unwrap()]) {
            assert_eq!(equation_by_trial(ratio), equation(ratio), "{ratio}");
        }
    }

    /// The flat triangle with sides p, q, p + q is the limit of p:q triangles.
    #[test]
    fn large_equations_vanish_on_the_flat_triangle() {
        use malachite::base::num::arithmetic::traits::Pow;
        for (p, q) in [(1, 70), (89, 144), (60, 59)] {
            let f = equation(Ratio::new(p, q).unwrap()).unwrap();
            let mut value = Integer::from(0);
            for term in f.terms() {
                let powers = [p, q, p + q].into_iter().zip(term.monomial.exponents());
                value += powers.fold(term.coefficient.clone(), |x, (side, n)| {
                    x * Integer::from(side).pow(n.into())
                });
            }
            assert_eq!((value, u64::from(f.degree())), (Integer::from(0), p + q - 1));
        }
    }
}

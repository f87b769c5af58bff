//! What only our own crates need. It is not offered, and may change in any release.

#![doc(hidden)]

use pqtri_core::{Form, NamedRatio, Ratio, Term, Watch};
use pqtri_formula::IBig;
use rug::Integer;
use rug::integer::Order;

use crate::{Engine, EngineError};

pub use pqtri_resultant::internal::sylvester_matrix;

/// f_{p,q}, unless `watch` is cancelled first.
pub fn equation(engine: Engine, ratio: Ratio, watch: &Watch) -> Result<Form<Integer>, EngineError> {
    let f = compute(engine, ratio, watch);
    // An engine that has given up has found no fault.
    watch.proceed()?;
    f
}

/// The terms from the formula in the standard order, each computed when it is asked for.
pub fn terms(named: NamedRatio) -> impl Iterator<Item = Term<Integer>> + Send + Sync {
    let terms = pqtri_formula::internal::terms(named);
    terms.map(|Term { coefficient, monomial }| Term {
        coefficient: from_dashu(coefficient),
        monomial,
    })
}

fn compute(engine: Engine, ratio: Ratio, watch: &Watch) -> Result<Form<Integer>, EngineError> {
    Ok(match engine {
        Engine::Recursion => from_malachite(pqtri_recursion::internal::equation(ratio, watch)?),
        Engine::Resultant => pqtri_resultant::internal::resultant(ratio, watch)?,
        Engine::Sylvester => pqtri_resultant::internal::sylvester(ratio, watch)?,
        Engine::Formula => pqtri_formula::equation(ratio).map(from_dashu),
    })
}

/// A result of the recursion, in the common integers.
pub fn from_malachite(f: Form<pqtri_recursion::Integer>) -> Form<Integer> {
    f.map(|value| from_limbs(value < 0, value.unsigned_abs_ref().as_limbs_asc()))
}

fn from_dashu(value: IBig) -> Integer {
    from_limbs(value < IBig::ZERO, value.as_sign_words().1)
}

fn from_limbs(negative: bool, limbs: &[u64]) -> Integer {
    let magnitude = Integer::from_digits(limbs, Order::Lsf);
    if negative { -magnitude } else { magnitude }
}

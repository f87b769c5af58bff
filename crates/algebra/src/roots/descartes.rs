//! Isolates real roots by bisection and Descartes's rule of signs (Collins and Akritas, 1976).

use std::cmp::Ordering;
use std::sync::Arc;

use pqtri_core::{Budget, Cost, OverBudget};
use rug::Integer;

use crate::{RealRoot, Univariate, cost};

pub(super) enum Isolation {
    Roots(Vec<RealRoot>),
    /// The bisection fell on this root.
    Hit(RealRoot),
}

/// Bisects until the rule allows no root or one in each interval.
pub(super) fn isolate(
    polynomial: &Arc<Univariate>,
    budget: &Budget,
) -> Result<Isolation, OverBudget> {
    let coefficients = polynomial.coefficients();
    let degree = coefficients.len() - 1;
    let exponent = root_bound(polynomial);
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
    let root = |index, places, is_exact| RealRoot {
        polynomial: polynomial.clone(),
        index,
        places,
        is_exact,
    };
    let mut roots = Vec::new();
    while let Some((index, places, stretched)) = pending.pop() {
        if stretched[0] == 0 {
            return Ok(Isolation::Hit(root(index, places, true)));
        }
        budget.spend("isolating the roots", bisection_cost(&stretched, pending.len()))?;
        match sign_changes(&stretched) {
            0 => {}
            1 => roots.push(root(index, places, false)),
            _ => {
                let terms = stretched.into_iter().enumerate();
                let left: Vec<Integer> = terms.map(|(power, x)| x << (degree - power)).collect();
                pending.push((index.clone() * 2 + 1, places + 1, shifted(left.clone(), 1)));
                pending.push((index * 2, places + 1, left));
            }
        }
    }
    Ok(Isolation::Roots(roots))
}

/// The bound of the rule on the roots in (0, 1), which is first mapped onto the half line.
fn sign_changes(g: &[Integer]) -> usize {
    let on_half_line = shifted(g.iter().rev().cloned().collect(), 1);
    let signs: Vec<Ordering> =
        on_half_line.iter().map(Integer::cmp0).filter(|sign| sign.is_ne()).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

/// One step on `g`, while so many other intervals wait.
fn bisection_cost(g: &[Integer], waiting: usize) -> Cost {
    let degree = g.len() as f64 - 1.0;
    let size: f64 = g.iter().map(Integer::significant_bits).max().unwrap_or(0).into();
    let seconds = (degree * degree + 10.0) * cost::product(size / 2.0, 0.0) / 2.0;
    Cost::seconds(seconds).with_memory(waiting as f64 * degree * size / 16.0)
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

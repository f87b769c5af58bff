//! The sizes at which one shape meets some constraints.

use pqtri_core::internal::Budgeted;

use std::cmp::Ordering;

use crate::algebraic::Work;
use crate::algebraic::point::Point;
use crate::algebraic::sample_point::{Circumradius, SamplePoint, mixed_degrees};
use crate::quantity::constraint::{Constraint, all_hold};
use crate::trig::radius::RadiusPolynomial;

/// Some values of the circumradius. Each [`Circumradius`] in it has positive parts.
#[derive(Clone, Debug)]
pub(super) enum Fibre {
    /// Just one.
    Section(Circumradius),
    /// Strictly between two. `None` stands for 0 below, and for infinity above.
    Sector([Option<Circumradius>; 2]),
}

/// The sign of a polynomial in R > 0, at one point of the arc.
struct Profile {
    /// Its sign for a small R.
    first: Ordering,
    /// Where it takes the other sign.
    change: Option<Circumradius>,
}

impl Profile {
    /// It is `None` if three or more powers of R are left, and their signs differ.
    fn of(polynomial: &RadiusPolynomial, point: &Point, work: Work) -> Budgeted<Option<Self>> {
        let parts = point.signed_parts(polynomial, work)?;
        let first = parts.first().map_or(Ordering::Equal, |(.., sign)| *sign);
        Ok(match parts[..] {
            _ if parts.iter().all(|(.., sign)| *sign == first) => {
                Some(Self { first, change: None })
            }
            [(low, x, _), (high, y, last)] => {
                let [above, below] = [x.scaled(first as i32), y.scaled(last as i32)];
                Some(Self {
                    first,
                    change: Some(Circumradius { root: (high - low) as u32, above, below }),
                })
            }
            _ => None,
        })
    }
}

/// The fibres that fit, in rising order.
pub(super) fn fibres(
    constraints: &[Constraint],
    point: &Point,
    work: Work,
) -> Budgeted<Vec<Fibre>> {
    let (of_shape, of_size): (Vec<&Constraint>, Vec<&Constraint>) =
        constraints.iter().partition(|constraint| constraint.is_homogeneous());
    if !all_hold(of_shape, &SamplePoint { point: point.clone(), size: Circumradius::unit() }, work)?
    {
        return Ok(Vec::new());
    }
    let mut equations =
        Vec::from_iter(of_size.iter().filter_map(|constraint| constraint.as_equation()));
    equations.sort_by_cached_key(|equation| {
        Circumradius::of(equation).map_or(u32::MAX, |size| size.root)
    });
    for equation in equations {
        match Profile::of(equation, point, work)? {
            Some(Profile { change: Some(size), .. }) => {
                let sample = SamplePoint { point: point.clone(), size };
                return Ok(Vec::from_iter(
                    all_hold(of_size, &sample, work)?.then_some(Fibre::Section(sample.size)),
                ));
            }
            Some(Profile { first, .. }) if first.is_ne() => return Ok(Vec::new()),
            _ => {}
        }
    }
    between_changes(&of_size, point, work)
}

/// Where no equation fixes the size, each factor changes its sign at most once as R grows.
///
/// The n sizes at which one does cut R > 0 into 2n + 1 steps: the sector 0, the section 1, the sector 2, and so on.
fn between_changes(constraints: &[&Constraint], point: &Point, work: Work) -> Budgeted<Vec<Fibre>> {
    let mut profiles = Vec::new();
    for factor in constraints.iter().flat_map(|constraint| &constraint.factors) {
        profiles.push(Profile::of(factor, point, work)?.ok_or_else(mixed_degrees)?);
    }
    let mut changes: Vec<&Circumradius> = Vec::new();
    for size in profiles.iter().filter_map(|profile| profile.change.as_ref()) {
        let step = step_of(size, &changes, point, work)?;
        if step.is_multiple_of(2) {
            changes.insert(step / 2, size);
        }
    }
    let mut zeros = Vec::new();
    for Profile { change, .. } in &profiles {
        zeros.push(
            change.as_ref().map_or(Ok(usize::MAX), |size| step_of(size, &changes, point, work))?,
        );
    }

    let mut fibres = Vec::new();
    for step in 0..=2 * changes.len() {
        let mut signs = profiles.iter().zip(&zeros).map(|(profile, zero)| match step.cmp(zero) {
            Ordering::Less => profile.first,
            Ordering::Equal => Ordering::Equal,
            Ordering::Greater => profile.first.reverse(),
        });
        if constraints
            .iter()
            .all(|constraint| constraint.holds_with(signs.by_ref().take(constraint.factors.len())))
        {
            let above = changes.get(step / 2).copied().cloned();
            let below = changes[..step / 2].last().copied().cloned();
            fibres.push(match above {
                Some(size) if step % 2 == 1 => Fibre::Section(size),
                above => Fibre::Sector([below, above]),
            });
        }
    }
    Ok(fibres)
}

/// The step in which a size lies, among some `changes` in rising order.
fn step_of(
    size: &Circumradius,
    changes: &[&Circumradius],
    point: &Point,
    work: Work,
) -> Budgeted<usize> {
    let sample = SamplePoint { point: point.clone(), size: size.clone() };
    for (rank, change) in changes.iter().enumerate() {
        match sample.sign(&change.excess(), work)? {
            Ordering::Less => return Ok(2 * rank),
            Ordering::Equal => return Ok(2 * rank + 1),
            Ordering::Greater => {}
        }
    }
    Ok(2 * changes.len())
}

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
        let mut parts = Vec::new();
        for (power, function) in polynomial.parts() {
            let sign = point.sign(function, work)?;
            parts.extend(sign.is_ne().then_some((power, function, sign)));
        }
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
fn between_changes(constraints: &[&Constraint], point: &Point, work: Work) -> Budgeted<Vec<Fibre>> {
    let mut profiles = Vec::new();
    for constraint in constraints {
        let of_factor = |factor| Profile::of(factor, point, work)?.ok_or_else(mixed_degrees);
        profiles.push(constraint.factors.iter().map(of_factor).collect::<Result<Vec<_>, _>>()?);
    }
    let order = |size: &Circumradius, other: &Circumradius| {
        SamplePoint { point: point.clone(), size: size.clone() }.sign(&other.excess(), work)
    };
    let mut changes: Vec<&Circumradius> = Vec::new();
    for size in profiles.iter().flatten().filter_map(|profile| profile.change.as_ref()) {
        let orders =
            changes.iter().map(|other| order(size, other)).collect::<Result<Vec<_>, _>>()?;
        if !orders.contains(&Ordering::Equal) {
            changes.insert(orders.iter().filter(|order| order.is_gt()).count(), size);
        }
    }
    // Whether they hold at a size, or just above it, or else for a small R.
    let hold = |size: Option<&Circumradius>, is_above: bool| -> Budgeted<bool> {
        for (constraint, factors) in constraints.iter().zip(&profiles) {
            let sign = |Profile { first, change }: &Profile| {
                let Some((size, change)) = size.zip(change.as_ref()) else { return Ok(*first) };
                Ok(match order(size, change)? {
                    Ordering::Less => *first,
                    Ordering::Equal if !is_above => Ordering::Equal,
                    _ => first.reverse(),
                })
            };
            if !constraint.holds_with(factors.iter().map(sign).collect::<Budgeted<Vec<_>>>()?) {
                return Ok(false);
            }
        }
        Ok(true)
    };
    let mut fibres = Vec::new();
    let mut low = None;
    for high in changes.into_iter().map(Some).chain([None]) {
        if hold(low, true)? {
            fibres.push(Fibre::Sector([low.cloned(), high.cloned()]));
        }
        if let Some(size) = high
            && hold(high, false)?
        {
            fibres.push(Fibre::Section(size.clone()));
        }
        low = high;
    }
    Ok(fibres)
}

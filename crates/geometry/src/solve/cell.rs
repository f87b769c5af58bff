//! The triangles that meet some constraints, in cells on which no polynomial changes its sign.
//!
//! The projection gives some functions of t, at whose roots the arc is cut. The lifting finds the sizes that fit
//! above one point of each part.

use pqtri_core::internal::Budgeted;
use rug::Rational;

use super::fibre::{Fibre, fibres};
use crate::KnownAngles;
use crate::algebraic::Work;
use crate::algebraic::point::Point;
use crate::algebraic::roots::{all_roots, roots};
use crate::algebraic::sample_point::Circumradius;
use crate::quantity::chart::Chart;
use crate::quantity::constraint::Constraint;
use crate::trig::polynomial::TrigPolynomial;
use crate::trig::radius::RadiusPolynomial;

/// The most time for finding the cells, or the range of one quantity, unless the limits are lifted.
pub(super) const SEARCH_SECONDS: f64 = 4.0;

/// A part of the arc.
#[derive(Clone, Debug)]
pub(super) enum ArcCell {
    At(Point),
    /// Strictly between two points, whose bounds are apart.
    Between([Point; 2]),
}

/// The triangles with a shape in the base, and a size in the fibre.
#[derive(Clone, Debug)]
pub(super) struct Cell {
    pub(super) base: ArcCell,
    pub(super) fibre: Fibre,
}

/// The triangles that fit among those with one relation, or with one shape.
pub(super) struct Case {
    pub(super) angles: KnownAngles,
    pub(super) chart: Chart,
    pub(super) cells: Vec<Cell>,
}

impl ArcCell {
    /// One of its points.
    pub(super) fn sample(&self) -> Point {
        match self {
            Self::At(point) => point.clone(),
            Self::Between([low, high]) => low.towards(high),
        }
    }

    /// Its parts in order, once it is cut at the roots of these functions.
    pub(super) fn cut<'a>(
        &self,
        functions: impl IntoIterator<Item = &'a TrigPolynomial>,
        work: Work,
    ) -> Budgeted<Vec<Self>> {
        let Self::Between([low, high]) = self else { return Ok(vec![self.clone()]) };
        let ([start, _], [_, end]) = (low.bounds(), high.bounds());
        let (mut parts, mut last) = (Vec::new(), low.clone());
        for root in all_roots(functions, &[start, end], work)? {
            if last.compare(&root, work)?.is_lt() && root.compare(high, work)?.is_lt() {
                parts.extend([Self::Between([last, root.clone()]), Self::At(root.clone())]);
                last = root;
            }
        }
        parts.push(Self::Between([last, high.clone()]));
        Ok(parts)
    }
}

/// The cells, in the order of the arc.
pub(super) fn cells(chart: &Chart, constraints: &[Constraint], work: Work) -> Budgeted<Vec<Cell>> {
    work.within(SEARCH_SECONDS, |work| {
        let mut cells = Vec::new();
        for base in bases(chart, constraints, work)? {
            let fitting = fibres(constraints, &base.sample(), work)?;
            cells.extend(fitting.into_iter().map(|fibre| Cell { base: base.clone(), fibre }));
        }
        Ok(cells)
    })
}

fn bases(chart: &Chart, constraints: &[Constraint], work: Work) -> Budgeted<Vec<ArcCell>> {
    let Some(ends) = &chart.ends else {
        return Ok(vec![ArcCell::At(Point::Rational(Rational::new()))]);
    };
    let equations = Vec::from_iter(constraints.iter().filter_map(Constraint::as_equation));
    // The equation that fixes the size by the lowest power of R.
    let law = equations
        .iter()
        .filter_map(|equation| Circumradius::of(equation))
        .min_by_key(|size| size.root);
    if let Some(function) = equation_of_shape(&equations, law.as_ref(), work)? {
        return Ok(roots(&function, ends, work)?.into_iter().map(ArcCell::At).collect());
    }
    let factors = Vec::from_iter(constraints.iter().flat_map(|constraint| &constraint.factors));
    let mut cuts = Vec::new();
    match law {
        Some(size) => {
            for factor in factors {
                cuts.extend(size.eliminate(factor, work.budget)?);
            }
            cuts.extend([size.above, size.below]);
        }
        // The sizes at which two factors vanish may cross.
        None => {
            for (index, factor) in factors.iter().enumerate() {
                cuts.extend(factor.coefficients().cloned());
                let Some(size) = Circumradius::of(factor) else { continue };
                for other in factors[..index].iter().filter(|other| other.coefficients().len() == 2)
                {
                    cuts.extend(size.eliminate(other, work.budget)?);
                }
            }
        }
    }
    ArcCell::Between(ends.clone().map(Point::Rational)).cut(&cuts, work)
}

/// A function of the angles alone that is zero at every solution, but not on the whole arc.
fn equation_of_shape(
    equations: &[&RadiusPolynomial],
    law: Option<&Circumradius>,
    work: Work,
) -> Budgeted<Option<TrigPolynomial>> {
    let homogeneous = equations.iter().filter(|equation| equation.is_homogeneous());
    if let Some(function) = homogeneous
        .flat_map(|equation| equation.coefficients())
        .min_by_key(|function| function.span())
    {
        return Ok(Some(function.clone()));
    }
    let Some(size) = law else { return Ok(None) };
    for equation in equations {
        let [norm, _] = size.eliminate(equation, work.budget)?;
        if !norm.is_zero() {
            return Ok(Some(norm));
        }
    }
    Ok(None)
}

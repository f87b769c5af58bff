//! The triangles that meet some constraints, in pieces on which no polynomial changes its sign.
//!
//! A triangle is a point t of the arc and a circumradius R. The arc is cut at the roots of some
//! functions, and above each part the sizes that fit are found at one point of it.

use pqtri_core::OverBudget;
use rug::Rational;

use super::band::{Band, bands};
use crate::KnownAngles;
use crate::algebraic::Work;
use crate::algebraic::place::Size;
use crate::algebraic::point::Point;
use crate::algebraic::roots::{all_roots, roots};
use crate::quantity::chart::Chart;
use crate::quantity::constraint::Constraint;
use crate::trig::polynomial::Wave;
use crate::trig::radius::Scaled;

/// The most time for finding the pieces, or the range of one quantity, unless the limits are lifted.
pub(super) const SEARCH_SECONDS: f64 = 4.0;

/// A part of the arc.
#[derive(Clone, Debug)]
pub(super) enum Base {
    At(Point),
    /// Strictly between two points, whose bounds are apart.
    Between([Point; 2]),
}

/// The triangles with a shape in the base, and a size in the band.
#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub(super) base: Base,
    pub(super) band: Band,
}

/// The triangles that fit among those with one relation, or with one shape.
pub(super) struct Case {
    pub(super) angles: KnownAngles,
    pub(super) chart: Chart,
    pub(super) pieces: Vec<Piece>,
}

impl Base {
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
        waves: impl IntoIterator<Item = &'a Wave>,
        work: Work,
    ) -> Result<Vec<Self>, OverBudget> {
        let Self::Between([low, high]) = self else { return Ok(vec![self.clone()]) };
        let ([start, _], [_, end]) = (low.bounds(), high.bounds());
        let (mut parts, mut last) = (Vec::new(), low.clone());
        for root in all_roots(waves, &[start, end], work)? {
            if last.compare(&root, work)?.is_lt() && root.compare(high, work)?.is_lt() {
                parts.extend([Self::Between([last, root.clone()]), Self::At(root.clone())]);
                last = root;
            }
        }
        parts.push(Self::Between([last, high.clone()]));
        Ok(parts)
    }
}

/// The pieces, in the order of the arc.
pub(super) fn pieces(
    chart: &Chart,
    constraints: &[Constraint],
    work: Work,
) -> Result<Vec<Piece>, OverBudget> {
    work.within(SEARCH_SECONDS, |work| {
        let mut pieces = Vec::new();
        for base in bases(chart, constraints, work)? {
            let fitting = bands(constraints, &base.sample(), work)?;
            pieces.extend(fitting.into_iter().map(|band| Piece { base: base.clone(), band }));
        }
        Ok(pieces)
    })
}

fn bases(chart: &Chart, constraints: &[Constraint], work: Work) -> Result<Vec<Base>, OverBudget> {
    let Some(ends) = &chart.ends else {
        return Ok(vec![Base::At(Point::Rational(Rational::new()))]);
    };
    let equations = Vec::from_iter(constraints.iter().filter_map(Constraint::as_equation));
    // The equation that fixes the size by the lowest power of R.
    let law =
        equations.iter().filter_map(|equation| Size::of(equation)).min_by_key(|size| size.root);
    if let Some(wave) = equation_of_shape(&equations, law.as_ref(), work)? {
        return Ok(roots(&wave, ends, work)?.into_iter().map(Base::At).collect());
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
            for (place, factor) in factors.iter().enumerate() {
                cuts.extend(factor.waves().cloned());
                let Some(size) = Size::of(factor) else { continue };
                for other in factors[..place].iter().filter(|other| other.waves().len() == 2) {
                    cuts.extend(size.eliminate(other, work.budget)?);
                }
            }
        }
    }
    Base::Between(ends.clone().map(Point::Rational)).cut(&cuts, work)
}

/// A function of the angles alone that is zero at every solution, but not on the whole arc.
fn equation_of_shape(
    equations: &[&Scaled],
    law: Option<&Size>,
    work: Work,
) -> Result<Option<Wave>, OverBudget> {
    let homogeneous = equations.iter().filter(|equation| equation.is_homogeneous());
    if let Some(wave) =
        homogeneous.flat_map(|equation| equation.waves()).min_by_key(|wave| wave.span())
    {
        return Ok(Some(wave.clone()));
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

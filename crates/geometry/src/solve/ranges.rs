//! What is still possible when the conditions leave infinitely many triangles.

use derive_more::Display;
use pqtri_algebra::Surd;
use pqtri_core::Side;
use pqtri_core::internal::Budgeted;

use super::cell::{Case, SEARCH_SECONDS};
use super::exact_interval::{ExactInterval, Limit, Union};
use super::image::Image;
use super::value::{Charted, foresee_digits};
use crate::algebraic::Work;
use crate::algebraic::number::Exactness;
use crate::quantity::clause::{Sought, Term, Unknown};
use crate::quantity::expression::{AngleSum, Expression};
use crate::{Decimal, Digits};

/// An interval of the values that some quantity takes. One quantity may have several.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ValueRange {
    /// What takes them.
    pub quantity: Quantity,
    /// The lower and the upper end.
    pub ends: [RangeEnd; 2],
    /// For each end, whether some triangle has that very value.
    pub is_reached: [bool; 2],
    /// Whether it is just one value.
    pub is_single: bool,
    /// Whether neither end is rounded.
    pub is_exact: bool,
    /// The quantity as text.
    #[deprecated(note = "use quantity")]
    pub name: String,
    /// The lower end as text.
    #[deprecated(note = "use ends")]
    pub low: String,
    /// The upper end as text.
    #[deprecated(note = "use ends")]
    pub high: String,
}

/// Something that a triangle has a value of.
#[derive(Clone, Debug, Display, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quantity {
    /// The angle that faces this side, in degrees.
    #[display("{}", _0.angle())]
    Angle(Side),
    /// The length of a side.
    Side(Side),
    /// A side over a, where nothing fixes the size.
    #[display("{_0}/a")]
    OverA(Side),
    /// An expression that was asked for.
    #[display("{name}")]
    #[non_exhaustive]
    Asked {
        /// As it was written.
        name: String,
        /// Whether it is an angle, in degrees.
        is_angle: bool,
    },
}

/// One end of a [`ValueRange`].
#[derive(Clone, Debug, Display, PartialEq, Eq)]
#[non_exhaustive]
pub enum RangeEnd {
    /// It is known exactly.
    Exact(Surd),
    /// It is correctly rounded.
    Rounded(Decimal),
    /// There is no upper end.
    #[display("infinity")]
    Infinite,
    /// There is no lower end.
    #[display("-infinity")]
    NegativeInfinite,
}

impl ValueRange {
    #[expect(deprecated, reason = "the released fields must be filled too")]
    fn new(
        quantity: Quantity,
        ends: [RangeEnd; 2],
        is_reached: [bool; 2],
        is_single: bool,
    ) -> Self {
        let (name, [low, high]) = (quantity.to_string(), ends.each_ref().map(RangeEnd::to_string));
        let is_exact = !ends.iter().any(|end| matches!(end, RangeEnd::Rounded(_)));
        Self { quantity, ends, is_reached, is_single, is_exact, name, low, high }
    }
}

impl Quantity {
    /// Whether its values are in degrees.
    pub fn is_angle(&self) -> bool {
        matches!(self, Self::Angle(_) | Self::Asked { is_angle: true, .. })
    }

    pub(super) fn asked(Sought { name, meaning }: &Sought) -> Self {
        Self::Asked {
            name: name.clone(),
            is_angle: matches!(meaning, Unknown::Term(Term::Angle(_))),
        }
    }
}

/// The angles, the sides that are not `given`, and what is sought besides.
pub(super) fn quantities(
    is_scale_free: bool,
    given: &[Side],
    sought: &[Sought],
) -> Vec<(Quantity, Unknown)> {
    let mut all = Vec::from(
        Side::ALL.map(|side| (Quantity::Angle(side), Term::Angle(AngleSum::of(side)).into())),
    );
    for side in Side::ALL {
        let length = Expression::side(side);
        if is_scale_free && side != Side::A {
            all.push((
                Quantity::OverA(side),
                Term::Value(Expression::quotient(length, Expression::side(Side::A))).into(),
            ));
        } else if !is_scale_free && !given.contains(&side) {
            all.push((Quantity::Side(side), Term::Value(length).into()));
        }
    }
    for asked in sought {
        if all.iter().all(|(quantity, _)| quantity.to_string() != asked.name) {
            all.push((Quantity::asked(asked), asked.meaning.clone()));
        }
    }
    all
}

/// The values of an unknown in all the cases, in rising order.
pub(super) fn intervals(
    unknown: &Unknown,
    cases: &[Case],
    digits: Digits,
    work: Work,
) -> Budgeted<Vec<ExactInterval>> {
    let charted = cases.iter().map(|case| Charted::new(unknown, &case.chart, work.budget));
    let charted = charted.collect::<Result<Vec<_>, _>>()?;
    work.within(SEARCH_SECONDS, |work| {
        let (union, mut all) = (Union { digits, work }, Vec::new());
        for (quantity, case) in charted.iter().zip(cases) {
            for cell in &case.cells {
                all.extend(Image { quantity, union }.over(cell)?);
            }
        }
        union.of(all)
    })
}

pub(super) fn ranges(
    quantities: Vec<(Quantity, Unknown)>,
    cases: &[Case],
    digits: Digits,
    work: Work,
) -> Budgeted<Vec<ValueRange>> {
    let mut all = Vec::new();
    for (quantity, unknown) in quantities {
        let found = intervals(&unknown, cases, digits, work)?;
        all.extend(found.into_iter().map(|interval| (quantity.clone(), interval)));
    }
    let values =
        all.iter().flat_map(|(_, interval)| &interval.ends).filter_map(|end| match &end.limit {
            Limit::Finite(value) => Some(value),
            Limit::Infinite(_) => None,
        });
    foresee_digits(values, digits, work)?;
    let range = |(quantity, ExactInterval { ends, is_single })| {
        let [low, high] = ends.each_ref().map(|end| shown(&end.limit, digits, work));
        Ok(ValueRange::new(quantity, [low?, high?], ends.map(|end| end.is_reached), is_single))
    };
    all.into_iter().map(range).collect()
}

fn shown(limit: &Limit, digits: Digits, work: Work) -> Budgeted<RangeEnd> {
    Ok(match limit {
        Limit::Infinite(sign) if sign.is_lt() => RangeEnd::NegativeInfinite,
        Limit::Infinite(_) => RangeEnd::Infinite,
        Limit::Finite(value) => match value.exactness(work)? {
            Exactness::Exact(surd) => RangeEnd::Exact(surd.clone()),
            _ => RangeEnd::Rounded(value.rounded(digits, work)?),
        },
    })
}

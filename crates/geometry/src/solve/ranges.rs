//! What is still possible when the conditions only fix the size, or not even that.

use derive_more::Display;
use pqtri_algebra::Surd;
use pqtri_core::{Cost, LinearRelation, Side};
use pqtri_engines::EngineError;
use rug::{Float, Rational};

use super::locus::Locus;
use super::on_line::Solver;
use super::{Condition, Length, Solutions, SolvedSide};
use crate::chebyshev::multiples;
use crate::family::arc::FamilyArc;
use crate::numeric::interval::{Interval, angles_from_excesses};
use crate::triangle::excesses;
use crate::{Decimal, Digits};

/// The values that an angle or a side takes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ValueRange {
    /// What takes them.
    pub quantity: Quantity,
    /// The lower and the upper end.
    pub ends: [RangeEnd; 2],
    /// Whether the ends are exact. Otherwise they were found numerically, to six digits.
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
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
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
}

/// One end of a [`ValueRange`].
#[derive(Clone, Debug, Display, PartialEq, Eq)]
#[non_exhaustive]
pub enum RangeEnd {
    /// It is known exactly.
    Exact(Surd),
    /// It was found by sampling.
    Numeric(Decimal),
    /// There is no upper end.
    #[display("infinity")]
    Infinite,
}

const PRECISION: u32 = 256;
const SAMPLES: u32 = 200;
const SECONDS_PER_PIECE: f64 = 0.04;

/// A part of the arc, by its shares of the way from one end to the other.
type Stretch = [Rational; 2];

/// The ranges on that part of the arc where `scale` gives a positive size.
pub(super) fn of_arc(solver: Solver, scale: Option<&Condition>) -> Result<Solutions, EngineError> {
    let Solver { relation, budget, .. } = solver;
    let unit = Condition::side(Side::A, 1.into());
    let scaled = Scaled { arc: FamilyArc::new(relation), scale: scale.unwrap_or(&unit) };
    let pieces = scaled.pieces(solver)?;
    if pieces.is_empty() {
        return Ok(Solutions::None(format!(
            "no ordinary triangle with {relation} meets the conditions"
        )));
    }
    budget.spend("finding the ranges", Cost::seconds(SECONDS_PER_PIECE * pieces.len() as f64))?;
    let mut ranges = Vec::from(Side::ALL.map(|side| scaled.angle_range(side, &pieces)));
    let given = scaled.scale.as_side();
    for side in
        Side::ALL.into_iter().filter(|side| given.as_ref().is_none_or(|(given, _)| given != side))
    {
        let quantity = if scale.is_some() { Quantity::Side(side) } else { Quantity::OverA(side) };
        let exact = given
            .as_ref()
            .and_then(|(given, length)| limits_on_ratio(relation, side, *given, length));
        let is_exact = exact.is_some();
        let ends = exact.unwrap_or_else(|| scaled.side_range(side, &pieces));
        ranges.push(ValueRange::new(quantity, ends, is_exact));
    }
    Ok(Solutions::Many(ranges))
}

/// With a ratio, one side over another is monotone between the flat triangles (p, q, p + q) and (1, 1, 0).
fn limits_on_ratio(
    relation: LinearRelation,
    side: Side,
    given: Side,
    length: &Surd,
) -> Option<[RangeEnd; 2]> {
    let ratio = relation.as_ratio()?;
    let mut ends = [multiples(ratio.ratio), [1, 1, 0]].map(|flat| {
        let flat = ratio.labelling.apply(flat);
        (flat[given.index()] > 0).then(|| Rational::from((flat[side.index()], flat[given.index()])))
    });
    ends.sort_by_key(|end| (end.is_none(), end.clone()));
    Some(ends.map(|end| {
        end.map_or(RangeEnd::Infinite, |factor| RangeEnd::Exact(length * Surd::from(factor)))
    }))
}

struct Scaled<'a> {
    arc: FamilyArc,
    scale: &'a Condition,
}

impl Scaled<'_> {
    /// The size changes sign only where the left side of the condition vanishes, and those triangles are found exactly.
    fn pieces(&self, solver: Solver) -> Result<Vec<Stretch>, EngineError> {
        let mut cuts = vec![Rational::new(), Rational::from(1)];
        let signs = self.scale.coefficients.each_ref().map(Surd::sign);
        if signs.iter().any(|sign| sign.is_lt()) && signs.iter().any(|sign| sign.is_gt()) {
            let vanishing = Condition { constant: Surd::default(), ..self.scale.clone() };
            let Some(locus) = Locus::of(&[&vanishing, &Condition::side(Side::A, 1.into())]) else {
                return Ok(Vec::new());
            };
            let solver = Solver { digits: Digits::of(70), ..solver };
            let Some(zeros) = solver.on(&locus)? else {
                return Ok(Vec::new());
            };
            cuts.extend(zeros.iter().filter_map(|triangle| self.share_of(triangle)));
            cuts.sort();
        }
        let pieces = cuts.windows(2).map(|ends| [ends[0].clone(), ends[1].clone()]);
        Ok(pieces.filter(|piece| self.side_at(Side::A, piece, &(1, 2).into()) > 0).collect())
    }

    /// How far along the arc a triangle is. β varies on every arc.
    fn share_of(&self, triangle: &[SolvedSide; 3]) -> Option<Rational> {
        let sides = triangle.each_ref().map(|side| match &side.length {
            Length::Exact(length) => Surd::from(length),
            Length::Rounded(decimal) => decimal.to_rational().into(),
        });
        let excesses = excesses(&sides).map(|excess| Interval::surd(PRECISION, &excess));
        let beta = self.arc.relation.labelling().sides()[1].index();
        let [start, end] =
            [0, 1].map(|share| self.arc.angles_at_share(&share.into())[beta].clone());
        Some((angles_from_excesses(&excesses)[beta].low.to_rational()? - &start) / (end - start))
    }

    fn angle_range(&self, side: Side, pieces: &[Stretch]) -> ValueRange {
        let shares = [&pieces[0][0], &pieces[pieces.len() - 1][1]];
        let mut ends = shares.map(|share| self.arc.angles_at_share(share)[side.index()].clone());
        ends.sort();
        let is_exact = shares.iter().all(|share| share.is_integer()) || ends[0] == ends[1];
        let ends = ends.map(|end| {
            if is_exact {
                RangeEnd::Exact(end.into())
            } else {
                six_digits(&Float::with_val(PRECISION, end))
            }
        });
        ValueRange::new(Quantity::Angle(side), ends, is_exact)
    }

    fn side_range(&self, side: Side, pieces: &[Stretch]) -> [RangeEnd; 2] {
        let typical = self.side_at(side, &pieces[0], &(1, 2).into());
        let extreme = |sign: i32| {
            let best = pieces
                .iter()
                .map(|piece| greatest(|share| self.side_at(side, piece, share) * sign));
            best.reduce(|x, y| x.max(&y)).unwrap_or_else(|| typical.clone()) * sign
        };
        // The samples come within 2⁻¹⁰⁰ of each end, so a value that far out has no limit but 0 or infinity.
        let (least, most) = (extreme(-1), extreme(1));
        [
            if least < typical.clone() >> 50u32 {
                RangeEnd::Numeric(Decimal::zero())
            } else {
                six_digits(&least)
            },
            if most > typical.clone() << 50u32 { RangeEnd::Infinite } else { six_digits(&most) },
        ]
    }

    /// A side at this share of a piece.
    fn side_at(&self, side: Side, [from, to]: &Stretch, share: &Rational) -> Float {
        let angles = self.arc.angles_at_share(&(Rational::from(to - from) * share + from));
        let sines = angles.map(|degrees| Float::with_val(PRECISION, degrees / 180u32).sin_pi());
        let number = |surd: &Surd| Interval::surd(PRECISION, surd).low;
        let terms =
            sines.iter().zip(&self.scale.coefficients).map(|(sine, weight)| number(weight) * sine);
        number(&self.scale.constant) * &sines[side.index()]
            / terms.fold(Float::new(PRECISION), |sum, term| sum + term)
    }
}

/// The greatest value of a function between 0 and 1: the best of some samples, and then of ever closer neighbours.
fn greatest(f: impl Fn(&Rational) -> Float) -> Float {
    let margin = Rational::from(1) >> 100u32;
    let sample = |share: Rational| {
        let share = share.clamp(&margin, &(1u32 - margin.clone()));
        (f(&share), share)
    };
    let better = |x: (Float, Rational), y: (Float, Rational)| if y.0 > x.0 { y } else { x };
    let mut best = (1..=SAMPLES)
        .map(|index| sample((index, SAMPLES).into()))
        .fold(sample(Rational::new()), better);
    for halvings in 1..25u32 {
        let step = Rational::from((1, SAMPLES)) >> halvings;
        best = [best.1.clone() - &step, best.1.clone() + &step]
            .map(sample)
            .into_iter()
            .fold(best, better);
    }
    best.0
}

fn six_digits(value: &Float) -> RangeEnd {
    RangeEnd::Numeric(Decimal::nearest(value, Digits::of(6)))
}

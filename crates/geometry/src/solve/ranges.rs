//! What is still possible when the conditions only fix the size, or not even that.

use pqtri_algebra::Surd;
use pqtri_core::{Budget, Cost, LinearRelation, OverBudget, Side};
use rug::{Float, Rational};

use super::locus::Locus;
use super::{Condition, Length, Solutions, SolvedSide, on_line};
use crate::chebyshev::multiples;
use crate::family::Arc;
use crate::interval::{Interval, angles_from_excesses};
use crate::{Decimal, Digits};

/// The values that an angle or a side takes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Range {
    /// `A`, `B` or `C` for an angle in degrees, `a`, `b` or `c` for a side, and `b/a` or `c/a` if nothing fixes the size.
    pub name: String,
    /// The lower end.
    pub low: String,
    /// The upper end, which may be `infinity`.
    pub high: String,
    /// Whether the ends are exact. Otherwise they were found numerically, to six digits.
    pub is_exact: bool,
}

const PRECISION: u32 = 256;
const SAMPLES: u32 = 200;
const INFINITY: &str = "infinity";

/// A part of the arc, by its shares of the way from one end to the other.
type Piece = [Rational; 2];

/// The ranges on that part of the arc where `scale` gives a positive size.
pub(super) fn of_arc(
    relation: LinearRelation,
    scale: Option<&Condition>,
    budget: &Budget,
) -> Result<Solutions, OverBudget> {
    let unit = Condition::side(Side::A, 1.into());
    let scaled = Scaled { arc: Arc::new(relation), scale: scale.unwrap_or(&unit) };
    let pieces = scaled.pieces(budget)?;
    if pieces.is_empty() {
        return Ok(Solutions::None(format!(
            "no ordinary triangle with {relation} meets the conditions"
        )));
    }
    budget.spend("finding the ranges", Cost::seconds(0.04 * pieces.len() as f64))?;
    let mut ranges = Vec::from(Side::ALL.map(|side| scaled.angle_range(side, &pieces)));
    let given = scaled.scale.as_side();
    for side in
        Side::ALL.into_iter().filter(|side| given.as_ref().is_none_or(|(given, _)| given != side))
    {
        let name = if scale.is_some() { side.to_string() } else { format!("{side}/a") };
        let exact = given
            .as_ref()
            .and_then(|(given, length)| limits_on_ratio(relation, side, *given, length));
        let is_exact = exact.is_some();
        let [low, high] = exact.unwrap_or_else(|| scaled.side_range(side, &pieces));
        ranges.push(Range { name, low, high, is_exact });
    }
    Ok(Solutions::Many(ranges))
}

/// With a ratio, one side over another is monotone between the flat triangles (p, q, p + q) and (1, 1, 0).
fn limits_on_ratio(
    relation: LinearRelation,
    side: Side,
    given: Side,
    length: &Surd,
) -> Option<[String; 2]> {
    let ratio = relation.as_ratio()?;
    let mut ends = [multiples(ratio.ratio), [1, 1, 0]].map(|flat| {
        let flat = ratio.labelling.apply(flat);
        (flat[given.index()] > 0).then(|| Rational::from((flat[side.index()], flat[given.index()])))
    });
    ends.sort_by_key(|end| (end.is_none(), end.clone()));
    Some(
        ends.map(|end| {
            end.map_or(INFINITY.into(), |factor| (length * Surd::from(factor)).to_string())
        }),
    )
}

struct Scaled<'a> {
    arc: Arc,
    scale: &'a Condition,
}

impl Scaled<'_> {
    /// The size changes sign only where the left side of the condition vanishes, and those triangles are found exactly.
    fn pieces(&self, budget: &Budget) -> Result<Vec<Piece>, OverBudget> {
        let mut cuts = vec![Rational::new(), Rational::from(1)];
        let signs = self.scale.coefficients.each_ref().map(Surd::sign);
        if signs.iter().any(|sign| sign.is_lt()) && signs.iter().any(|sign| sign.is_gt()) {
            let vanishing = Condition { constant: Surd::default(), ..self.scale.clone() };
            let Some(locus) = Locus::of(&[&vanishing, &Condition::side(Side::A, 1.into())]) else {
                return Ok(Vec::new());
            };
            let Some(zeros) = on_line::solve(self.arc.relation, &locus, Digits::of(70), budget)?
            else {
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
        let [a, b, c] = triangle.each_ref().map(|side| match &side.length {
            Length::Exact(length) => Surd::from(length),
            Length::Rounded(decimal) => decimal.to_rational().into(),
        });
        let excesses = [&b + &c - &a, &a + &c - &b, a + b - c]
            .map(|excess| Interval::surd(PRECISION, &excess));
        let beta = self.arc.relation.labelling().sides()[1].index();
        let [start, end] =
            [0, 1].map(|share| self.arc.angles_at_share(&share.into())[beta].clone());
        Some((angles_from_excesses(&excesses)[beta].low.to_rational()? - &start) / (end - start))
    }

    fn angle_range(&self, side: Side, pieces: &[Piece]) -> Range {
        let shares = [&pieces[0][0], &pieces[pieces.len() - 1][1]];
        let mut ends = shares.map(|share| self.arc.angles_at_share(share)[side.index()].clone());
        ends.sort();
        let is_exact = shares.iter().all(|share| share.is_integer()) || ends[0] == ends[1];
        let [low, high] = ends.map(|end| {
            if is_exact { end.to_string() } else { six_digits(&Float::with_val(PRECISION, end)) }
        });
        Range { name: side.angle().into(), low, high, is_exact }
    }

    fn side_range(&self, side: Side, pieces: &[Piece]) -> [String; 2] {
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
            if least < typical.clone() >> 50u32 { "0".into() } else { six_digits(&least) },
            if most > typical.clone() << 50u32 { INFINITY.into() } else { six_digits(&most) },
        ]
    }

    /// A side at this share of a piece.
    fn side_at(&self, side: Side, [from, to]: &Piece, share: &Rational) -> Float {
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

fn six_digits(value: &Float) -> String {
    Decimal::nearest(value, Digits::of(6)).to_string()
}

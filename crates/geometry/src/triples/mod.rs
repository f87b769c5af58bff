//! The primitive integer triangles with any relation, by perimeter.
//!
//! A relation goes in, and an endless list comes out, or none. All three cosines are rational, so cos φ is, and φ is a
//! multiple of 60° or 90° by Niven's theorem. The triangles are then the rational points of the arc.

mod coprime;
mod fractions;
mod lattice;
#[cfg(test)]
mod laws;
mod merge;
mod multiples;
mod queue;
mod runs;
pub(crate) mod selection;
mod shells;
pub(crate) mod sieve;
mod sort;
mod source;
pub(crate) mod triple;

use pqtri_core::{Budget, Cost, LinearRelation, OverBudget, Side, Watch};
use rug::Integer;

use crate::LargestAngle;
use crate::family::arc::FamilyArc;
use fractions::Fractions;
use lattice::Lattice;
use merge::Merge;
use queue::Queue;
use shells::Shells;
use triple::Triple;

/// The limit on finding the first triangles. It is reached at p + q = 3000.
pub const FIRST_TRIPLES_SECONDS: f64 = 2.0;

/// An ordinary triangle with integer sides. They compare by perimeter, then by a.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct IntegerTriangle {
    /// a + b + c.
    pub perimeter: Integer,
    /// a, b and c.
    pub sides: [Integer; 3],
}

impl IntegerTriangle {
    fn new(sides: [Integer; 3]) -> Self {
        Self { perimeter: sides.iter().sum(), sides }
    }

    /// Acute, right or obtuse.
    pub fn shape(&self) -> LargestAngle {
        let mut sides = self.sides.each_ref();
        sides.sort();
        let [x, y, longest] = sides;
        LargestAngle::of((Integer::from(longest * longest) - x * x - y * y).cmp0())
    }

    /// The side that faces its obtuse angle, if it has one.
    pub fn obtuse_at(&self) -> Option<Side> {
        (self.shape() == LargestAngle::Obtuse).then(|| self.longest_side())
    }

    /// One of its longest sides. It is not offered.
    #[doc(hidden)]
    pub fn longest_side(&self) -> Side {
        Side::ALL.into_iter().max_by_key(|side| &self.sides[side.index()]).unwrap_or(Side::C)
    }
}

/// Every primitive integer triangle with one relation, by perimeter and then by a.
/// The list ends only once its watch is cancelled.
#[derive(Clone, Debug)]
pub struct IntegerTriangles {
    search: Search,
    queue: Queue,
    watch: Watch,
}

#[derive(Clone, Debug)]
enum Search {
    Ratio(Merge),
    HalfTurns(Shells<Fractions>),
    OtherTurns(Shells<Lattice>),
}

impl IntegerTriangles {
    /// It is `None` if cos φ is irrational, so that there is no such triangle. This pays for the first few.
    pub fn of(relation: LinearRelation, budget: &Budget) -> Result<Option<Self>, OverBudget> {
        if !Self::exist(relation) {
            return Ok(None);
        }
        let work = format_args!("finding the first integer triangles with {relation}");
        budget.spend(work, first_triples_cost(relation.p() + relation.q()))?;
        let arc = FamilyArc::new(relation);
        let search = match (relation.as_ratio(), relation.multiples()) {
            (Some(named), _) => Search::Ratio(Merge::new(named)),
            (_, Some(ratio)) if relation.order() <= 2 => {
                Search::HalfTurns(Shells::new(&arc, Fractions::new(&arc, ratio)))
            }
            _ => Search::OtherTurns(Shells::new(&arc, Lattice::new(&arc))),
        };
        Ok(Some(Self { search, queue: Queue::default(), watch: budget.watch().clone() }))
    }

    fn exist(relation: LinearRelation) -> bool {
        matches!(relation.order(), 1..=4 | 6)
    }

    fn next_triple(&mut self) -> Option<Triple> {
        loop {
            self.watch.proceed().ok()?;
            if let Some(triple) = self.queue.pop() {
                return Some(triple);
            }
            let Self { search, queue, watch } = self;
            match search {
                Search::Ratio(merge) => merge.advance(queue, watch)?,
                Search::HalfTurns(shells) => shells.advance(queue, watch)?,
                Search::OtherTurns(shells) => shells.advance(queue, watch)?,
            }
        }
    }
}

impl Iterator for IntegerTriangles {
    type Item = IntegerTriangle;

    fn next(&mut self) -> Option<IntegerTriangle> {
        self.next_triple().map(IntegerTriangle::from)
    }
}

/// What the first few triangles cost when p + q is `sum`, by a fit to measured times.
/// Their heights are near (p + q)², so many are tried, each with long sides.
fn first_triples_cost(sum: u32) -> Cost {
    let sum = f64::from(sum);
    Cost::seconds(2e-5 + 1.999 * (sum / 3000.0).powf(2.6)).with_memory(4.0 * sum * sum)
}

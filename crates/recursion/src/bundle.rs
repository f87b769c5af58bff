//! Eight polynomials in y side by side, each in one lane of a vector, with coefficients of any size.
//!
//! Plane n holds [digit](crate::digits) n of every coefficient. Multiplying or dividing by y − 1 only adds
//! neighbours, so it is done on each plane by itself, with no carry. A *round* is up to [`ROUND`] such sweeps,
//! and then one carry through all the planes. A carry out of the top adds a plane, so no bound on the result is assumed.
//!
//! The coefficients at both ends of a row are short, so the higher planes are zero there. Those parts are skipped.

use std::ops::Range;

use malachite::Integer;

use crate::digits::{SPARE_BITS, integer};
use crate::sweep::{Entry, FUSED, LANES, STAGGER, Vectors};

/// Carried digits are near 2⁴⁷ at most, so after these sweeps they are near 2⁶¹ at most.
const ROUND: usize = 2 * FUSED;
const _: () = assert!(STAGGER <= ROUND && ROUND < SPARE_BITS as usize);

/// Lowest power first. Past its end there are zeros.
type Plane = Vec<Entry>;

/// Between two operations its digits are carried.
#[derive(Clone)]
pub(crate) struct Bundle {
    vectors: Vectors,
    planes: Vec<Plane>,
    /// The number of entries that a new plane gets room for.
    room: usize,
}

/// What is on its way from one plane to the next. Between two rounds it is all zero.
#[derive(Default)]
pub(crate) struct Carries(Plane);

fn lengthen(plane: &mut Plane, len: usize) {
    if plane.len() < len {
        plane.resize(len, Entry::ZERO);
    }
}

/// The least range that holds both.
fn hull(first: Range<usize>, second: Range<usize>) -> Range<usize> {
    match (first.is_empty(), second.is_empty()) {
        (true, _) => second,
        (_, true) => first,
        _ => first.start.min(second.start)..first.end.max(second.end),
    }
}

impl Bundle {
    /// Eight zeros, which are expected to get up to `len` coefficients.
    pub(crate) fn zero(vectors: Vectors, len: usize) -> Self {
        // A stagger and the first round of a division each add a little.
        Self { vectors, planes: Vec::new(), room: len + STAGGER + ROUND }
    }

    /// No lane has more coefficients than this.
    pub(crate) fn len(&self) -> usize {
        self.planes.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// The first `len` entries of a plane. Only carried digits may be put there.
    pub(crate) fn entries(&mut self, plane: usize, len: usize) -> &mut [Entry] {
        self.widen(plane + 1);
        lengthen(&mut self.planes[plane], len);
        &mut self.planes[plane][..len]
    }

    pub(crate) fn into_planes(self) -> Vec<Plane> {
        self.planes
    }

    /// The coefficients of each lane, lowest first.
    pub(crate) fn to_integers(&self) -> [Vec<Integer>; LANES] {
        let supports = Vec::from_iter(self.planes.iter().map(|plane| self.vectors.support(plane)));
        let len = supports.iter().map(|support| support.end).max().unwrap_or(0);
        let mut lanes = std::array::from_fn(|_| Vec::with_capacity(len));
        let mut entries = Vec::new();
        for power in 0..len {
            let used = supports.iter().rposition(|support| support.contains(&power));
            let planes = &self.planes[..used.map_or(0, |top| top + 1)];
            entries.clear();
            entries.extend(planes.iter().map(|plane| *plane.get(power).unwrap_or(&Entry::ZERO)));
            for (lane, coefficients) in lanes.iter_mut().enumerate() {
                coefficients.push(integer(entries.iter().map(|entry| entry.0[lane])));
            }
        }
        lanes
    }

    /// Multiplies lane l by (y − 1)^(2l).
    pub(crate) fn stagger(&mut self, carries: &mut Carries) {
        self.multiplying_round(STAGGER, carries, Vectors::stagger);
    }

    /// Multiplies `even` + x `odd` by x + 1, or by x − 1 if `minus`. Here y is x².
    pub(crate) fn multiply_linear([even, odd]: &mut [Self; 2], minus: bool, carries: &mut Carries) {
        let (vectors, planes) = (even.vectors, even.planes.len().max(odd.planes.len()));
        even.widen(planes);
        odd.widen(planes);
        for (even, odd) in even.planes.iter_mut().zip(&mut odd.planes) {
            let len = even.len().max(odd.len()) + 1;
            lengthen(even, len);
            lengthen(odd, len);
            vectors.multiply_linear(even, odd, minus);
        }
        for bundle in [even, odd] {
            bundle.round(carries, |plane| vectors.support(plane));
        }
    }

    /// Multiplies by (y − 1)^`passes`.
    pub(crate) fn multiply(&mut self, passes: usize, carries: &mut Carries) {
        self.room = self.len() + passes;
        for plane in &mut self.planes {
            plane.reserve_exact(self.room - plane.len());
        }
        for done in (0..passes).step_by(ROUND) {
            let sweeps = ROUND.min(passes - done);
            self.multiplying_round(sweeps, carries, |vectors, plane| {
                vectors.multiply(plane, sweeps)
            });
        }
    }

    /// Divides by (y − 1)^`passes`, or gives `None` if any lane leaves a remainder.
    ///
    /// The long divisions by y − 1 run side by side, each one entry behind the one before it.
    /// They do the same additions as they would in turn, and leave the remainders before the quotient.
    pub(crate) fn divide(&mut self, passes: usize, carries: &mut Carries) -> Option<()> {
        let vectors = self.vectors;
        for lowest in (0..self.len()).step_by(ROUND).rev() {
            let starts = lowest..lowest + ROUND;
            self.round(carries, |plane| {
                let read = lowest.min(plane.len())..(starts.end + passes).min(plane.len());
                let support = vectors.support(&plane[read]);
                if support.is_empty() {
                    return support;
                }
                // The additions run downwards, so the zeros at the top stay zeros.
                let end = starts.end.max(lowest + support.end);
                lengthen(plane, end);
                for top in starts.clone().rev().step_by(FUSED) {
                    vectors.divide(&mut plane[..end], top, passes);
                }
                lowest..end
            });
        }
        for plane in &mut self.planes {
            let remainders = ..passes.min(plane.len());
            if !vectors.support(&plane[remainders]).is_empty() {
                return None;
            }
            plane.drain(remainders);
        }
        Some(())
    }

    /// A round in which `multiply` raises the degree by up to `sweeps`.
    fn multiplying_round(
        &mut self,
        sweeps: usize,
        carries: &mut Carries,
        multiply: impl Fn(Vectors, &mut [Entry]),
    ) {
        let vectors = self.vectors;
        self.round(carries, |plane| {
            let support = vectors.support(plane);
            if support.is_empty() {
                return support;
            }
            plane.resize(support.end + sweeps, Entry::ZERO);
            multiply(vectors, &mut plane[support.start..]);
            support.start..plane.len()
        });
    }

    /// Sweeps and carries each plane, from the lowest. `sweep` tells which entries it has changed.
    fn round(
        &mut self,
        Carries(carries): &mut Carries,
        mut sweep: impl FnMut(&mut Plane) -> Range<usize>,
    ) {
        let (mut place, mut arriving) = (0, 0..0);
        while place < self.planes.len() || !arriving.is_empty() {
            self.widen(place + 1);
            let plane = &mut self.planes[place];
            let entries = hull(sweep(plane), arriving);
            lengthen(plane, entries.end);
            lengthen(carries, entries.end);
            self.vectors.carry(&mut plane[entries.clone()], &mut carries[entries.clone()]);
            let leaving = self.vectors.support(&carries[entries.clone()]);
            arriving = entries.start + leaving.start..entries.start + leaving.end;
            place += 1;
        }
    }

    fn widen(&mut self, planes: usize) {
        while self.planes.len() < planes {
            self.planes.push(Vec::with_capacity(self.room));
        }
    }
}

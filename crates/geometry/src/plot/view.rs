//! The paper's two views of the real projective plane.

use std::f64::consts::TAU;

use pqtri_core::LinearRelation;

pub(super) type Pixel = [f64; 2];
pub(super) type Stroke = Vec<Pixel>;

pub(super) const CENTRE: Pixel = [320.0, 345.0];
/// Half the side of the square, or the radius of the disc.
pub(super) const RADIUS: f64 = 275.0;

/// A way to look at the plane of triangle shapes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// A square of the plane x = b/a, y = c/a.
    Affine,
    /// The whole plane as a disc, whose rim is a = 0 with opposite points identified.
    Projective,
}

#[derive(Clone, Copy)]
pub(super) enum Frame {
    /// The square |x|, |y| ≤ `reach`.
    Square { reach: f64 },
    /// The half sphere a ≥ 0, seen from above.
    Disc,
}

impl Frame {
    pub(super) fn new(view: View, relation: LinearRelation) -> Self {
        match view {
            // The ordinary arc ends at c/a = (p+q)/p. Past 8, the gate points would crowd together.
            View::Affine => Self::Square {
                reach: ((relation.p() + relation.q()) / relation.p().max(1) + 1).clamp(3, 8).into(),
            },
            View::Projective => Self::Disc,
        }
    }

    /// The pixel of a point with a ≥ 0. It may lie far outside the square.
    pub(super) fn pixel(self, [a, b, c]: [f64; 3]) -> Pixel {
        let length = a.hypot(b).hypot(c);
        let unit = match self {
            Self::Square { reach } => a.max(1e-9 * length) * reach,
            Self::Disc => length,
        };
        [CENTRE[0] + RADIUS * b / unit, CENTRE[1] - RADIUS * c / unit]
    }

    /// Where a point is marked: one at infinity stands on the edge, in its direction.
    pub(super) fn place(self, [a, b, c]: [f64; 3]) -> Pixel {
        match self {
            Self::Square { reach } => self.pixel([a.max(b.abs().max(c.abs()) / reach), b, c]),
            Self::Disc => self.pixel([a, b, c]),
        }
    }

    pub(super) fn edge(self) -> Stroke {
        let direction = |step| (TAU * f64::from(step) / 120.0).sin_cos();
        (0..=120).map(direction).map(|(b, c)| self.place([0.0, b, c])).collect()
    }

    /// The half-strip of the triangle inequalities: the projective triangle E₊F₊G₊.
    pub(super) fn euclidean_region(self) -> Stroke {
        let (e, f, g) = ([0.0, 1.0, 1.0], [1.0, 0.0, 1.0], [1.0, 1.0, 0.0]);
        match self {
            Self::Square { reach } => {
                [f, g, [1.0, reach, reach - 1.0], e, [1.0, reach - 1.0, reach]]
                    .map(|point| self.place(point))
                    .into()
            }
            Self::Disc => {
                let side = |(from, to): ([f64; 3], [f64; 3])| {
                    (0..40).map(move |step| {
                        [0, 1, 2].map(|i| from[i] + (to[i] - from[i]) * f64::from(step) / 40.0)
                    })
                };
                [(e, f), (f, g), (g, e)]
                    .into_iter()
                    .flat_map(side)
                    .map(|point| self.place(point))
                    .collect()
            }
        }
    }

    /// The integers to write along the edges, with their places on both axes.
    pub(super) fn ticks(self) -> Vec<(i32, Pixel)> {
        let Self::Square { reach } = self else { return Vec::new() };
        let values = (1 - reach as i32..reach as i32).filter(|&value| value != 0);
        values.map(|value| (value, self.pixel([1.0, value.into(), value.into()]))).collect()
    }
}

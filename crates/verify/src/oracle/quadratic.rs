//! Quadratic Cremona transformations with three distinct base points.

use derive_more::Display;
use fastrand::Rng;
use pqtri_algebra::Polynomial;
use pqtri_geometry::heron::PlaneMap;
use rug::Integer;

use crate::Outcome;
use crate::oracle::projective::{
    Matrix, Point, adjugate_columns, cone, determinant, linear, transpose,
};

/// The map Φ = `outer` ∘ Q ∘ `inner`, where Q(a, b, c) = (bc, ac, ab).
///
/// Both triples of base points are numbered as the vertices that they are for Q.
#[derive(Debug)]
pub(crate) struct Quadratic {
    pub(crate) outer: Matrix,
    pub(crate) inner: Matrix,
}

/// The degree of a curve, and its multiplicities at three base points.
/// They are signed, since Theorem 4 as printed can give −1.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
#[display("degree {degree} and the multiplicities {multiplicities:?}")]
pub(crate) struct Profile {
    pub(crate) degree: i64,
    pub(crate) multiplicities: [i64; 3],
}

impl Quadratic {
    pub(crate) fn map(&self) -> PlaneMap {
        let [x, y, z] = &self.inner.clone().map(linear);
        let standard = [y * z, x * z, x * y];
        self.outer.clone().map(|row| linear(row).compose(&standard))
    }

    /// Whether the point is on an exceptional line of Φ.
    pub(crate) fn is_exceptional(&self, point: &Point) -> bool {
        self.inner.iter().any(|row| linear(row.clone()).value(point) == 0)
    }

    /// f ∘ Φ without the exceptional lines of Φ, by trial division.
    pub(crate) fn proper_transform(&self, f: &Polynomial) -> Polynomial {
        let mut proper = f.compose(&self.map());
        for row in &self.inner {
            proper.remove(&linear(row.clone()).primitive());
        }
        proper
    }

    /// A curve that is given in the coordinates in which the base points of Φ⁻¹ are the vertices.
    pub(crate) fn in_plane(&self, f: &Polynomial) -> Polynomial {
        f.compose(&self.lines_of_inverse())
    }

    /// The power in `f` of each exceptional line of Φ⁻¹. Line i misses base point i.
    pub(crate) fn lines_in(&self, f: &Polynomial) -> [i64; 3] {
        self.lines_of_inverse().map(|line| f.clone().remove(&line).into())
    }

    /// At the base points of Φ⁻¹.
    pub(crate) fn profile_before(&self, f: &Polynomial) -> Outcome<Profile> {
        Profile::of(f, &transpose(&self.outer))
    }

    /// At the base points of Φ.
    pub(crate) fn profile_after(&self, proper: &Polynomial) -> Outcome<Profile> {
        Profile::of(proper, &adjugate_columns(&self.inner))
    }

    fn lines_of_inverse(&self) -> PlaneMap {
        adjugate_columns(&transpose(&self.outer)).map(|line| linear(line).primitive())
    }
}

impl Profile {
    fn of(f: &Polynomial, points: &[Point; 3]) -> Outcome<Self> {
        let mut multiplicities = [0; 3];
        for (multiplicity, point) in multiplicities.iter_mut().zip(points) {
            *multiplicity = cone(f, point)?.multiplicity().into();
        }
        Ok(Self { degree: f.degree().into(), multiplicities })
    }
}

pub(crate) fn random_invertible(rng: &mut Rng) -> Matrix {
    loop {
        let matrix = [(); 3].map(|()| [(); 3].map(|()| Integer::from(rng.i32(-3..=3))));
        if determinant(&matrix) != 0 {
            return matrix;
        }
    }
}

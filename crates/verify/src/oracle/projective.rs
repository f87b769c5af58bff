//! Points, lines and linear maps of the projective plane, with integer coordinates.

use pqtri_algebra::Polynomial;
use pqtri_geometry::heron::PlaneMap;
use pqtri_geometry::{Landmark, TangentCone};
use rug::Integer;

use crate::Outcome;

pub(crate) type Point = [Integer; 3];

/// By rows.
pub(crate) type Matrix = [[Integer; 3]; 3];

pub(crate) fn coordinates(landmark: Landmark) -> Point {
    landmark.coordinates().map(Integer::from)
}

/// The line through two points. It is zero exactly when they are one point, or one of them is none.
pub(crate) fn cross(x: &Point, y: &Point) -> [Integer; 3] {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| Integer::from(&x[i] * &y[j]) - &x[j] * &y[i])
}

/// Whether both are points, and the same one.
pub(crate) fn is_same_point(x: &Point, y: &Point) -> bool {
    *x != [0; 3] && *y != [0; 3] && cross(x, y) == [0; 3]
}

/// The linear form with these coefficients.
pub(crate) fn linear(coefficients: [Integer; 3]) -> Polynomial {
    let terms = Polynomial::variables().into_iter().zip(coefficients);
    terms.fold(Polynomial::default(), |sum, (variable, scale)| {
        sum + &(&variable * &Polynomial::constant(scale))
    })
}

pub(crate) fn determinant([x, y, z]: &Matrix) -> Integer {
    cross(x, y).into_iter().zip(z).map(|(minor, entry)| minor * entry).sum()
}

pub(crate) fn transpose(matrix: &Matrix) -> Matrix {
    [0, 1, 2].map(|column| matrix.each_ref().map(|row| row[column].clone()))
}

/// The columns of the inverse, times the determinant: the points that the matrix sends to the vertices.
pub(crate) fn adjugate_columns([x, y, z]: &Matrix) -> [Point; 3] {
    [cross(y, z), cross(z, x), cross(x, y)]
}

pub(crate) fn image(map: &PlaneMap, point: &Point) -> Point {
    map.each_ref().map(|coordinate| coordinate.value(point))
}

pub(crate) fn cone(f: &Polynomial, point: &Point) -> Outcome<TangentCone> {
    TangentCone::new(f, point)
        .ok_or_else(|| format!("the polynomial or the point {point:?} is zero"))
}

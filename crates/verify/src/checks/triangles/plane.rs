//! The end of Section 2: the shape plane, on grids of points.

use std::collections::BTreeSet;

use fastrand::Rng;
use pqtri_algebra::Gaussian;
use pqtri_geometry::{GatePoint, Landmark, TriangleKind, ZeroSide};
use rug::Integer;

use crate::Outcome;
use crate::checks::list;
use crate::oracle::projective::{coordinates, determinant};
use crate::subject::Subject;

/// Coordinates reach this far from zero.
const HEIGHT: i32 = 8;

pub(crate) const GRID_SLICES: usize = HEIGHT as usize;

fn has_triangle(subject: &Subject, point: &[Gaussian; 3]) -> bool {
    !matches!((subject.triangles.with_sides)(point), Err(ZeroSide::NoTriangle(_)))
}

fn is_gate(point: &[Gaussian; 3]) -> bool {
    GatePoint::ALL.into_iter().any(|gate| {
        let gate = Landmark::Gate(gate).coordinates().map(Gaussian::real);
        [(0, 1), (1, 2), (2, 0)].iter().all(|&(i, j)| &point[i] * &gate[j] == &point[j] * &gate[i])
    })
}

/// A complex point has a triangle just when it is off the three lines or is a gate point.
/// Each case is one value of a.
pub(crate) fn shape_plane(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let values: [(i32, i32); GRID_SLICES] =
        [(0, 0), (1, 0), (-1, 0), (2, 0), (0, 1), (0, -1), (1, 1), (-1, -1)];
    for b in values {
        for c in values {
            let point = [values[index], b, c].map(|(re, im)| Gaussian::new(re, im));
            let zeros = point.iter().filter(|coordinate| coordinate.is_zero()).count();
            let found = has_triangle(subject, &point);
            ensure!(
                zeros == 3 || found == (zeros == 0 || is_gate(&point)),
                "whether [{}] has a triangle is {found}",
                list(&point)
            );
        }
    }
    // In the plane of b/a and c/a, the axes have triangles only at the four finite gate points.
    let a = Gaussian::new(values[index].0, values[index].1);
    for (x, y) in (-HEIGHT..=HEIGHT).flat_map(|step| [(step, 0), (0, step)]) {
        let point = [1, x, y].map(|coordinate| &a * Gaussian::real(coordinate));
        let found = has_triangle(subject, &point);
        ensure!(
            a.is_zero() || found == ((x + y).abs() == 1),
            "whether the point ({x}, {y}) of an axis has a triangle is {found}"
        );
    }
    Ok(())
}

/// The signs of x = b/a and y = c/a.
type Quadrant = [i32; 2];

pub(crate) const QUADRANT_PAIRS: [[Quadrant; 2]; 6] = [
    [[-1, -1], [-1, 1]],
    [[-1, -1], [1, -1]],
    [[-1, -1], [1, 1]],
    [[-1, 1], [1, -1]],
    [[-1, 1], [1, 1]],
    [[1, -1], [1, 1]],
];

/// Two quadrants meet along one side, and one point of that side has a triangle.
/// Nothing else joins them, since the vertices have none.
pub(crate) fn quadrants(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let pair = QUADRANT_PAIRS[index];
    let (mut shared_sides, mut passages) = (BTreeSet::new(), Vec::new());
    for zero in 0..3 {
        for (first, second) in (1..=HEIGHT).flat_map(|x| (-HEIGHT..=HEIGHT).map(move |y| (x, y))) {
            let mut point = [0, first, second];
            point.rotate_right(zero);
            let in_plane = has_triangle(subject, &point.map(Gaussian::real));
            ensure!(second != 0 || !in_plane, "the vertex {point:?} has a triangle");
            let is_primitive = Integer::from(first).gcd(&second.into()) == 1;
            if second != 0 && is_primitive && quadrants_beside(point, zero) == pair {
                shared_sides.insert((zero, second.signum()));
                passages.extend(in_plane.then_some(point));
            }
        }
    }
    ensure!(shared_sides.len() == 1, "the quadrants {pair:?} share {} sides", shared_sides.len());
    ensure!(passages.len() == 1, "the quadrants {pair:?} are joined at the points {passages:?}");
    Ok(())
}

/// The quadrants on both sides of a point whose coordinate at `zero` is its only zero.
fn quadrants_beside(mut point: [i32; 3], zero: usize) -> [Quadrant; 2] {
    let mut pair = [-1, 1].map(|nudge| {
        point[zero] = nudge;
        let [a, b, c] = point;
        [(a * b).signum(), (a * c).signum()]
    });
    pair.sort_unstable();
    pair
}

/// Three descriptions of the ordinary triangles agree: the triangle inequalities, the
/// half-strip |x − y| < 1 < x + y, and the inside of a projective triangle. Each case is one value of a.
pub(crate) fn half_strip(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let a = index as i32 + 1;
    let corners = subject.triangles.strip_corners.map(coordinates);
    for (b, c) in (-20..=20).flat_map(|b| (-20..=20).map(move |c| (b, c))) {
        let triangle = (subject.triangles.with_sides)(&[a, b, c].map(Gaussian::real));
        let ordinary = triangle.is_ok_and(|triangle| triangle.kind() == TriangleKind::Ordinary);
        let in_strip = (b - c).abs() < a && a < b + c;
        // By Cramer's rule, the weight of a corner is the determinant with the point in its place.
        let inside = (0..3).all(|corner| {
            let mut rows = corners.clone();
            rows[corner] = [a, b, c].map(Integer::from);
            determinant(&rows) * determinant(&corners) > 0
        });
        ensure!(
            ordinary == in_strip && in_strip == inside,
            "of [{a} {b} {c}], ordinary is {ordinary}, in the half-strip is {in_strip}, and inside {} is {inside}",
            list(subject.triangles.strip_corners)
        );
    }
    Ok(())
}

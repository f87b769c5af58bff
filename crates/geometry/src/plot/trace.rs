//! Follows the real curve and cuts it into strokes.
//!
//! The curve is cut at each zero of a beforehand, so that no stroke can jump across a pole.

use std::f64::consts::PI;

use super::curve::Component;
use super::view::{CENTRE, Frame, Pixel, RADIUS, Stroke};

/// How far a chord may stray from the curve, in pixels.
const TOLERANCE: f64 = 0.1;
const MAX_DEPTH: u32 = 24;

/// The visible parts of the curve over a range in which a keeps its sign.
pub(super) fn strokes(curve: Component, frame: Frame, [from, to]: [f64; 2]) -> Vec<Stroke> {
    let sign = curve.point(from.midpoint(to))[0].signum();
    let pixel = |tau| frame.pixel(curve.point(tau).map(|coordinate| coordinate * sign));
    // Sixteen samples per half wave of c leave no loop between two of them.
    let count = (16.0 * curve.waves() * (to - from) / PI).ceil().max(8.0) as u32;
    let sample = |index: u32| from + (to - from) * f64::from(index) / f64::from(count);
    let mut pixels = vec![pixel(from)];
    for index in 0..count {
        subdivide(&pixel, [sample(index), sample(index + 1)], MAX_DEPTH, &mut pixels);
    }
    let mut strokes: Vec<Stroke> = Vec::new();
    for [start, end] in pixels.windows(2).filter_map(|chord| clip(chord[0], chord[1])) {
        match strokes.last_mut() {
            Some(stroke) if stroke.last().is_some_and(|&last| distance(last, start) < 1e-6) => {
                stroke.push(end)
            }
            _ => strokes.push(vec![start, end]),
        }
    }
    strokes
}

/// Appends pixels after the one at `from`, up to the one at `to`.
fn subdivide(
    pixel: &impl Fn(f64) -> Pixel,
    [from, to]: [f64; 2],
    depth: u32,
    pixels: &mut Vec<Pixel>,
) {
    let tau = from.midpoint(to);
    let [start, middle, end] = [from, tau, to].map(pixel);
    let beyond_one_edge = (0..2).any(|axis| {
        let offsets = [start, middle, end].map(|pixel| pixel[axis] - CENTRE[axis]);
        offsets.iter().all(|&offset| offset > RADIUS)
            || offsets.iter().all(|&offset| offset < -RADIUS)
    });
    let centre = [0, 1].map(|axis| start[axis].midpoint(end[axis]));
    if depth == 0 || beyond_one_edge || distance(middle, centre) < TOLERANCE {
        pixels.push(end);
    } else {
        subdivide(pixel, [from, tau], depth - 1, pixels);
        subdivide(pixel, [tau, to], depth - 1, pixels);
    }
}

/// The part of a chord within the square, by the method of Liang and Barsky.
fn clip(start: Pixel, end: Pixel) -> Option<[Pixel; 2]> {
    let (mut enter, mut leave) = (0f64, 1f64);
    for axis in 0..2 {
        // A chord parallel to an edge gives two infinities, which still compare as they should.
        let [x, y] = [-RADIUS, RADIUS]
            .map(|edge| (CENTRE[axis] + edge - start[axis]) / (end[axis] - start[axis]));
        (enter, leave) = (enter.max(x.min(y)), leave.min(x.max(y)));
    }
    (enter < leave).then(|| {
        [enter, leave].map(|at| [0, 1].map(|axis| start[axis] + at * (end[axis] - start[axis])))
    })
}

fn distance([x, y]: Pixel, [other_x, other_y]: Pixel) -> f64 {
    (x - other_x).hypot(y - other_y)
}

//! The paper's figures, drawn from our own curves, maps and words.

use pqtri_algebra::{Polynomial, Univariate};
use pqtri_answers::Settings;
use pqtri_core::Ratio;
use pqtri_engines::Engine;
use pqtri_geometry::heron::{heron, proper_transform};
use pqtri_geometry::{GatePoint, Landmark, View, chebyshev};
use pqtri_recursion::{Step, Word};
use serde::Serialize;

use super::canvas::{BLUE, Canvas, GREEN, GREY, ORANGE, Position};
use crate::subject::{F_MINUS, F_PLUS, G_MINUS, G_PLUS};

#[derive(Serialize)]
pub(super) struct Figure {
    svg: String,
    caption: String,
}

/// The figures that stand beside a statement.
pub(super) fn beside(statement: &str) -> Vec<Figure> {
    match statement {
        "half-strip" => vec![shape_plane()],
        "codes" => curves(&[[1, 2], [1, 3], [1, 4], [2, 3]], View::Projective),
        "approach" => curves(&[[1, 2], [1, 3], [1, 4], [1, 5], [2, 3], [3, 4]], View::Affine),
        "heron-construction" => construction().into_iter().collect(),
        "blow-ups" => blow_up().into(),
        "exceptional-factors" => extra_line().into_iter().collect(),
        "word" => vec![euclid_tree()],
        _ => Vec::new(),
    }
}

fn curves(ratios: &[[u64; 2]], view: View) -> Vec<Figure> {
    let draw = |ratio: Ratio| Figure {
        // Several plots share the page, so their parts cannot keep their ids.
        svg: Settings::default()
            .plot(ratio.into(), view)
            .unwrap_or_default()
            .replace(" id=\"", " class=\""),
        caption: match view {
            View::Affine => format!("The {ratio} curve in the affine plane."),
            _ => format!("The {ratio} curve. Opposite points of the rim are one point."),
        },
    };
    ratios.iter().flat_map(|&[p, q]| Ratio::new(p, q)).map(draw).collect()
}

/// The point (b/a, c/a).
fn affine([a, b, c]: [f64; 3]) -> Position {
    [b / a, c / a]
}

fn place_of(landmark: Landmark) -> Position {
    affine(landmark.coordinates().map(f64::from))
}

fn with_gates(canvas: Canvas, gates: impl IntoIterator<Item = Landmark>) -> Canvas {
    gates
        .into_iter()
        .fold(canvas, |canvas, gate| canvas.point(place_of(gate), &gate.to_string(), [-15.0, 13.0]))
}

/// A hundred even steps from one value to another.
fn steps(from: f64, to: f64) -> impl Iterator<Item = f64> {
    (0..=100).map(move |step| from + (to - from) * f64::from(step) / 100.0)
}

fn shape_plane() -> Figure {
    let far = |[x, y]: Position| [x + 9.0, y + 9.0];
    let (f, g) = (place_of(F_PLUS), place_of(G_PLUS));
    let canvas = Canvas::new([-2.2, -2.0], [3.2, 3.0])
        .region([far(f), f, g, far(g)])
        .line([far(f), f, g, far(g)], ORANGE, 1.0)
        .with_axes()
        .text([1.5, 1.5], "ordinary", [0.0, 0.0])
        .text([2.7, 2.7], "to E+", [0.0, 0.0])
        .text([2.8, 0.0], "x = b/a", [0.0, -12.0])
        .text([0.0, 2.8], "y = c/a", [-28.0, 0.0]);
    let finite =
        GatePoint::ALL.map(Landmark::Gate).into_iter().filter(|gate| gate.coordinates()[0] != 0);
    Figure {
        svg: with_gates(canvas, finite).finish(),
        caption: "The real shape plane. The axes belong to it only at the gate points.".into(),
    }
}

/// On the smallest integer 1:2 triangle.
fn construction() -> Option<Figure> {
    let sides = Settings::default().triples(Ratio::new(1, 2).ok()?.into()).ok()?.next()?.sides;
    let [a, b, c] = sides.each_ref().map(|side| side.to_f64());
    let foot = (b * b + c * c - a * a) / (2.0 * c);
    let (apex, reflected) = ([foot, (b * b - foot * foot).sqrt()], [2.0 * foot - c, 0.0]);
    let (origin, end) = ([0.0, 0.0], [c, 0.0]);
    let canvas = Canvas::new([-0.6, -0.6], [c + 0.6, apex[1] + 0.6])
        .region([origin, reflected, apex])
        .line([apex, [foot, 0.0]], GREY, 0.8)
        .line([apex, reflected], ORANGE, 1.6)
        .line([origin, end, apex, origin], BLUE, 1.6)
        .point(origin, "A", [-6.0, 14.0])
        .point(end, "B", [6.0, 14.0])
        .point(apex, "C", [0.0, -13.0])
        .point(reflected, "B′", [-4.0, 14.0])
        .point([foot, 0.0], "D", [0.0, 14.0])
        .text(origin, "α", [36.0, -12.0])
        .text(end, "β", [-13.0, -14.0]);
    let image = heron().map(|coordinate| coordinate.value(&sides) / &sides[2]);
    let caption = format!(
        "The $1:2$ triangle ${sides:?}$ becomes the $1:1$ triangle $ACB′$, with the sides ${image:?}$."
    );
    Some(Figure { svg: canvas.finish(), caption })
}

fn value(f: &Polynomial, point: [f64; 3]) -> f64 {
    let power = |side: usize, exponents: [u32; 3]| point[side].powi(exponents[side] as i32);
    let term = |(monomial, coefficient): (pqtri_core::Monomial, &rug::Integer)| {
        coefficient.to_f64() * (0..3).map(|side| power(side, monomial.exponents())).product::<f64>()
    };
    f.terms().map(term).sum()
}

/// Three lines through G₊, and their images.
fn blow_up() -> [Figure; 2] {
    let window = || Canvas::new([-2.0, -1.8], [2.6, 2.4]).with_axes();
    let (mut before, mut after) = (window(), window().line([[-9.0, 1.0], [9.0, 1.0]], GREY, 3.0));
    let [x, y] = place_of(G_PLUS);
    let map = heron();
    for (slope, colour) in [(-0.6, BLUE), (0.25, ORANGE), (0.8, GREEN)] {
        // No step falls on the base point itself.
        let points = || steps(-0.803, 0.8).map(|step| [1.0, x + slope * step, y + step]);
        before = before.line(points().map(affine), colour, 1.8);
        let images =
            points().map(|point| affine(map.each_ref().map(|coordinate| value(coordinate, point))));
        after = after.line(images, colour, 1.8);
    }
    [
        Figure {
            svg: with_gates(before, [G_PLUS]).finish(),
            caption: "Three curves reach the base point $G₊$ with different tangents.".into(),
        },
        Figure {
            svg: after.text([-1.6, 1.0], "w = u", [0.0, -12.0]).finish(),
            caption: "Their images under $H$ cross the line $w = u$ at three different points."
                .into(),
        },
    ]
}

/// The zero set of f_{1,2} ∘ H, with the lines that trial division finds in it.
fn extra_line() -> Option<Figure> {
    let (old, new) = (Ratio::new(1, 2).ok()?, Ratio::new(1, 3).ok()?);
    let [_, of_minus, of_plus] =
        proper_transform(&Engine::Resultant.equation(old).ok()?.into()).exponents;
    let at = |side: &Univariate, s: f64| {
        side.coefficients().iter().rev().fold(0.0, |sum, x| sum * s + x.to_f64())
    };
    let curve = chebyshev::polynomials(new);
    let points = steps(-2.1, 2.1).map(|s| affine(curve.each_ref().map(|side| at(side, s))));
    let mut canvas = Canvas::new([-2.4, -2.4], [3.0, 2.4]).with_axes().line(points, BLUE, 1.8);
    for (gate, power) in [(G_PLUS, of_minus), (G_MINUS, of_plus)] {
        let [x, _] = place_of(gate);
        if power > 0 {
            canvas = canvas.line([[x, -9.0], [x, 9.0]], ORANGE, 1.8);
        }
    }
    Some(Figure {
        svg: with_gates(canvas, [F_PLUS, F_MINUS, G_PLUS, G_MINUS]).finish(),
        caption:
            "The equation of 1:2, after $H$: the 1:3 curve, and the extra line $b + a = 0$ through $G₋$."
                .into(),
    })
}

/// The words of three ratios. H leads to the right, and S downwards.
fn euclid_tree() -> Figure {
    let mut canvas = Canvas::new([-0.4, -1.5], [4.4, 0.35]);
    let mut nodes = vec![([0.0, 0.0], Ratio::ISOSCELES)];
    for target in [[1, 5], [3, 7], [4, 7]].into_iter().flat_map(|[p, q]| Ratio::new(p, q)) {
        let ([mut x, mut y], mut ratio) = nodes[0];
        for step in Word::of(target).steps() {
            let from = [x, y];
            let (letter, offset) = match step {
                Step::Heron(_) => ("H", [0.0, -10.0]),
                Step::Swap => ("S", [10.0, 0.0]),
            };
            (x, y, ratio) = match step {
                Step::Heron(reached) => (x + 1.0, y, reached),
                Step::Swap => (x, y - 0.6, ratio.swapped()),
            };
            if nodes.iter().all(|(_, known)| *known != ratio) {
                let toward =
                    |share: f64| [from[0] + share * (x - from[0]), from[1] + share * (y - from[1])];
                canvas = canvas.line([toward(0.25), toward(0.75)], BLUE, 1.4).text(
                    toward(0.5),
                    letter,
                    offset,
                );
                nodes.push(([x, y], ratio));
            }
        }
    }
    for (place, ratio) in nodes {
        canvas = canvas.text(place, &ratio.to_string(), [0.0, 0.0]);
    }
    Figure {
        svg: canvas.finish(),
        caption: "Euclid's tree: the words that lead from 1:1 to 1:5, 3:7 and 4:7.".into(),
    }
}

//! SVG pictures of the real curve of a relation.
//!
//! The parameter of Theorem 2 traces each branch. The pictures are numeric, to a tenth of a pixel, and prove nothing.

mod curve;
mod trace;
mod view;

use pqtri_core::{Budget, Cost, Labelling, LinearRelation, OverBudget, Side};
use svg::Document;
use svg::node::element::path::Data;
use svg::node::element::{Circle, Group, Path, Rectangle, Text, Title};

use crate::{Landmark, Sign};
use view::{CENTRE, Frame, Pixel, RADIUS, Stroke};

pub use view::View;

const WIDTH: f64 = 640.0;
const HEIGHT: f64 = 700.0;
const CURVE: &str = "#1f5fa8";
const ARC: &str = "#d9480f";
const REGION: &str = "#fff0c2";
const INK: &str = "#222222";
const RULE: &str = "#9a9a9a";

/// A whole SVG document that shows all the real points of the equation of a relation.
///
/// # Errors
/// The picture is past the budget.
pub fn plot_relation(
    relation: LinearRelation,
    view: View,
    budget: &Budget,
) -> Result<String, OverBudget> {
    budget.spend(format_args!("the picture of {relation}"), picture_cost(relation, view))?;
    let arc_name = match relation.as_ratio() {
        Some(named) => format!("the exact ratio {}", named.ratio),
        None => "ordinary ones with the relation".into(),
    };
    Ok(draw(relation, relation.labelling(), &relation.to_string(), &arc_name, view))
}

/// The curve goes through about as many waves as its equation has degrees.
fn picture_cost(relation: LinearRelation, view: View) -> Cost {
    let waves = crate::equation_degree(relation) + 1.0;
    let bytes = if view == View::Projective { 1500.0 } else { 1000.0 };
    Cost::seconds(1e-3 + 4e-5 * waves).with_output(bytes * waves)
}

/// The axes and the points have the names of `labelling`.
pub(crate) fn draw(
    relation: LinearRelation,
    labelling: Labelling,
    name: &str,
    arc_name: &str,
    view: View,
) -> String {
    let frame = Frame::new(view, relation);
    let title = format!("Triangles with {name}");
    let mut branches = Vec::new();
    for curve in curve::components(relation) {
        branches.extend(
            curve.branches().into_iter().flat_map(|range| trace::strokes(curve, frame, range)),
        );
    }
    let (ordinary, range) = curve::ordinary_arc(relation);
    let arc = trace::strokes(ordinary, frame, range);
    let document = Document::new()
        .set("viewBox", (0.0, 0.0, WIDTH, HEIGHT))
        .set("width", WIDTH)
        .set("height", HEIGHT)
        .set("font-family", "sans-serif")
        .set("font-size", 14)
        .set("fill", INK)
        .add(Title::new(&title))
        .add(Rectangle::new().set("width", WIDTH).set("height", HEIGHT).set("fill", "white"))
        .add(label(&title, [CENTRE[0], 24.0], "middle").set("font-size", 18))
        .add(path("euclidean", [frame.euclidean_region()]).set("fill", REGION))
        .add(axes(labelling, frame))
        .add(line("curve", branches, CURVE, 1.4))
        .add(line("ordinary", arc, ARC, 4.0))
        .add(landmarks(labelling, frame))
        .add(legend(arc_name));
    format!("{document}\n")
}

fn axes(labelling: Labelling, frame: Frame) -> Group {
    let [a, b, c] = labelling.sides();
    let [x, y] = CENTRE;
    let cross = [vec![[x - RADIUS, y], [x + RADIUS, y]], vec![[x, y - RADIUS], [x, y + RADIUS]]];
    let mut group = Group::new().add(line("axes", cross, RULE, 0.8)).add(line(
        "edge",
        [frame.edge()],
        RULE,
        1.0,
    ));
    for (value, [tick_x, tick_y]) in frame.ticks() {
        let text = value.to_string();
        group = group
            .add(label(&text, [tick_x, y + RADIUS + 16.0], "middle").set("font-size", 11))
            .add(label(&text, [x - RADIUS - 6.0, tick_y + 4.0], "end").set("font-size", 11));
    }
    group
        .add(
            label(&format!("{b}/{a}"), [x + RADIUS + 6.0, y + 5.0], "start")
                .set("font-style", "italic"),
        )
        .add(
            label(&format!("{c}/{a}"), [x - 10.0, y - RADIUS - 8.0], "end")
                .set("font-style", "italic"),
        )
}

/// Points at infinity stand on the edge, once in each of their two directions.
fn landmarks(labelling: Labelling, frame: Frame) -> Group {
    let mut group = Group::new().set("id", "landmarks");
    for landmark in Landmark::of_curves() {
        let point = landmark.coordinates().map(f64::from);
        let at_infinity = matches!(
            landmark,
            Landmark::SOURCE | Landmark::Gate(crate::GatePoint { zero: Side::A, .. })
        );
        let directions: &[f64] = if at_infinity { &[1.0, -1.0] } else { &[1.0] };
        let name = landmark.relabelled(labelling).to_string();
        for direction in directions {
            let [x, y] = frame.place(point.map(|coordinate| coordinate * direction));
            let dot = Circle::new()
                .set("cx", round(x))
                .set("cy", round(y))
                .set("r", 3.5)
                .set("stroke", INK);
            let outward = landmark == Landmark::gate(Side::C, Sign::Minus)
                || (at_infinity && x < CENTRE[0] - 1.0);
            let place = [
                x + if outward { -8.0 } else { 8.0 },
                y + if y > CENTRE[1] - 1.0 { 18.0 } else { -8.0 },
            ];
            let text = label(&name, place, if outward { "end" } else { "start" })
                .set("font-weight", "bold");
            let halo = text
                .clone()
                .set("stroke", "white")
                .set("stroke-width", 4)
                .set("aria-hidden", "true");
            group = group
                .add(dot.set("fill", if at_infinity { "white" } else { INK }))
                .add(halo)
                .add(text);
        }
    }
    group
}

fn legend(arc_name: &str) -> Group {
    let y = HEIGHT - 20.0;
    let entries = [
        (40.0, CURVE, 1.4, "the curve".to_owned()),
        (175.0, ARC, 4.0, arc_name.to_owned()),
        (425.0, REGION, 14.0, "all ordinary triangles".to_owned()),
    ];
    entries.into_iter().enumerate().fold(
        Group::new(),
        |group, (index, (x, colour, width, text))| {
            let key = line(&format!("key-{index}"), [vec![[x, y], [x + 22.0, y]]], colour, width);
            group.add(key).add(label(&text, [x + 28.0, y + 5.0], "start"))
        },
    )
}

fn label(text: &str, [x, y]: Pixel, anchor: &str) -> Text {
    Text::new(text).set("x", round(x)).set("y", round(y)).set("text-anchor", anchor)
}

fn line(id: &str, strokes: impl IntoIterator<Item = Stroke>, colour: &str, width: f64) -> Path {
    path(id, strokes)
        .set("fill", "none")
        .set("stroke", colour)
        .set("stroke-width", width)
        .set("stroke-linejoin", "round")
}

fn path(id: &str, strokes: impl IntoIterator<Item = Stroke>) -> Path {
    let mut data = Data::new();
    for (index, [x, y]) in strokes.into_iter().flat_map(|stroke| stroke.into_iter().enumerate()) {
        data = if index == 0 {
            data.move_to((round(x), round(y)))
        } else {
            data.line_to((round(x), round(y)))
        };
    }
    Path::new().set("id", id).set("d", data)
}

fn round(pixels: f64) -> f64 {
    (pixels * 100.0).round() / 100.0
}

//! A window on the plane, drawn as SVG in floating point.

use svg::Document;
use svg::node::element::path::Data;
use svg::node::element::{Circle, Path, Text};

pub(super) type Position = [f64; 2];

pub(super) const BLUE: &str = "#1f5fa8";
pub(super) const ORANGE: &str = "#d9480f";
pub(super) const GREEN: &str = "#2b8a3e";
pub(super) const GREY: &str = "#9a9a9a";
const INK: &str = "#222222";
const SHADE: &str = "#fff0c2";

/// Every picture is this many pixels wide.
const WIDTH: f64 = 360.0;

pub(super) struct Canvas {
    document: Document,
    top_left: Position,
    /// Pixels in a unit.
    scale: f64,
}

impl Canvas {
    /// The window from one corner to the opposite one. Whatever leaves it is cut off.
    pub(super) fn new([left, bottom]: Position, [right, top]: Position) -> Self {
        let scale = WIDTH / (right - left);
        let document = Document::new()
            .set("viewBox", (0.0, 0.0, WIDTH, ((top - bottom) * scale).round()))
            .set("font-family", "sans-serif")
            .set("font-size", 13);
        Self { document, top_left: [left, top], scale }
    }

    pub(super) fn with_axes(self) -> Self {
        self.line([[-99.0, 0.0], [99.0, 0.0]], GREY, 0.8).line(
            [[0.0, -99.0], [0.0, 99.0]],
            GREY,
            0.8,
        )
    }

    pub(super) fn line(
        self,
        places: impl IntoIterator<Item = Position>,
        colour: &str,
        width: f64,
    ) -> Self {
        let path =
            self.path(places).set("fill", "none").set("stroke", colour).set("stroke-width", width);
        self.with(path)
    }

    pub(super) fn region(self, corners: impl IntoIterator<Item = Position>) -> Self {
        let path = self.path(corners).set("fill", SHADE);
        self.with(path)
    }

    /// A dot, with its name at an offset in pixels.
    pub(super) fn point(self, place: Position, name: &str, offset: Position) -> Self {
        let [x, y] = self.pixel(place);
        self.with(Circle::new().set("cx", x).set("cy", y).set("r", 3).set("fill", INK))
            .text(place, name, offset)
    }

    pub(super) fn text(self, place: Position, text: &str, [right, down]: Position) -> Self {
        let [x, y] = self.pixel(place);
        let text = Text::new(text)
            .set("x", x + right)
            .set("y", y + down + 4.0)
            .set("text-anchor", "middle")
            .set("fill", INK)
            .set("stroke", "white")
            .set("stroke-width", 4)
            .set("paint-order", "stroke");
        self.with(text)
    }

    pub(super) fn finish(self) -> String {
        self.document.to_string()
    }

    fn with(self, node: impl svg::Node) -> Self {
        Self { document: self.document.add(node), ..self }
    }

    fn path(&self, places: impl IntoIterator<Item = Position>) -> Path {
        let mut data = Data::new();
        for (index, [x, y]) in places.into_iter().map(|place| self.pixel(place)).enumerate() {
            data = if index == 0 { data.move_to((x, y)) } else { data.line_to((x, y)) };
        }
        Path::new().set("d", data)
    }

    fn pixel(&self, [x, y]: Position) -> Position {
        let [left, top] = self.top_left;
        [x - left, top - y].map(|units| (units * self.scale * 10.0).round() / 10.0)
    }
}

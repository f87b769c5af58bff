//! One triangle in floating point, whose quantities come from its sides by Heron's formula.

use std::cell::OnceCell;

use rug::Float;

pub(crate) type Lengths = [Float; 3];

/// The names of the quantities besides the sides and the angles. Of two that begin alike, the longer is first.
pub(crate) const MEASURES: [&str; 11] =
    ["area", "perimeter", "s", "R", "r_a", "r_b", "r_c", "r", "h_a", "h_b", "h_c"];

#[derive(Clone, Debug)]
pub(crate) struct Figure {
    pub(crate) sides: Lengths,
    radians: OnceCell<Lengths>,
}

impl Figure {
    pub(crate) fn of_sides(sides: Lengths) -> Self {
        Self { sides, radians: OnceCell::new() }
    }

    /// The triangle whose sides are the sines of these angles.
    pub(crate) fn of_angles(radians: Lengths) -> Self {
        Self { sides: radians.clone().map(Float::sin), radians: radians.into() }
    }

    pub(crate) fn scaled(&self, factor: &Float) -> Self {
        Self { sides: self.sides.clone().map(|side| side * factor), radians: self.radians.clone() }
    }

    pub(crate) fn bits(&self) -> u32 {
        self.sides[0].prec()
    }

    pub(crate) fn radians(&self) -> &Lengths {
        self.radians.get_or_init(|| {
            [0, 1, 2].map(|side| {
                let [x, y, z] = [0, 1, 2].map(|step| &self.sides[(side + step) % 3]);
                ((y.clone().square() + z * z - x * x) / y / z / 2u32).acos()
            })
        })
    }

    /// The value of one of the [`MEASURES`].
    pub(crate) fn measure(&self, name: &str) -> Float {
        let [a, b, c] = &self.sides;
        let s = (a.clone() + b + c) / 2u32;
        let area = || {
            self.sides.iter().fold(s.clone(), |product, side| product * (s.clone() - side)).sqrt()
        };
        let side = || &self.sides[usize::from(name.as_bytes()[2] - b'a')];
        match name {
            "area" => area(),
            "perimeter" => s * 2u32,
            "s" => s,
            "R" => a.clone() * b * c / area() / 4u32,
            "r" => area() / &s,
            _ if name.starts_with('r') => area() / (s.clone() - side()),
            _ => area() * 2u32 / side(),
        }
    }
}

#[test]
fn the_right_triangle_has_its_well_known_measures() {
    let figure = Figure::of_sides([3, 4, 5].map(|side| Float::with_val(200, side)));
    let values = MEASURES.map(|name| figure.measure(name).to_f64());
    assert_eq!(values, [6.0, 12.0, 6.0, 2.5, 2.0, 3.0, 6.0, 1.0, 4.0, 3.0, 2.4]);
    assert_eq!(figure.radians()[2].to_f64(), std::f64::consts::FRAC_PI_2);
}

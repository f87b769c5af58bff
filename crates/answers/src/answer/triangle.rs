use std::fmt;

use pqtri_algebra::ComplexSurd;
use pqtri_core::{Budget, LinearRelation, Side};
use pqtri_geometry::{
    Commensurability, ComplexDecimal, Decimal, Digits, ExactTriangle, Measures, SineTriangle,
    TriangleKind, ZeroSide,
};
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::{BySide, Text};
use crate::input::GivenSides;
use crate::settings::USUAL;
use crate::{Error, Settings, Sides};

/// What three sides make.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Triangle {
    /// a, b and c. They are exact, unless they were given as `sines`, and are then correctly rounded.
    pub sides: [ComplexSurd; 3],
    /// The exact sides, if they were given as sines.
    pub sines: Option<SineTriangle>,
    /// The one triangle that they have, or what a zero side leaves.
    pub measured: Result<Measured, ZeroSide>,
}

/// A triangle with no zero side.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Measured {
    /// Ordinary, zero-area or imaginary.
    pub kind: TriangleKind,
    /// Its angles and area, correctly rounded.
    pub measures: Measures,
    /// The exact relations among the angles, if it is ordinary.
    pub related: Option<Commensurability>,
    /// Relations that it lacks, but would have if its decimals were rounded from other sides. This is numeric.
    pub close_to: Vec<LinearRelation>,
}

impl Settings {
    /// The angles and the area of a triangle, and every exact relation among its angles.
    ///
    /// # Errors
    /// The work is past a limit.
    pub fn triangle(&self, sides: &Sides) -> Result<Triangle, Error> {
        let sides = sides.clone();
        self.ask(USUAL, move |settings, budget| match &sides.0 {
            GivenSides::Numbers(lengths, rounding) => {
                let measured = match ExactTriangle::new(lengths) {
                    Ok(triangle) => {
                        Ok(Measured::of(&triangle, *rounding, settings.digits, budget)?)
                    }
                    Err(zero) => Err(zero),
                };
                Ok(Triangle { sides: (**lengths).clone(), sines: None, measured })
            }
            GivenSides::Sines(triangle) => {
                let (sides, measures) = triangle.measure(settings.digits, budget)?;
                let related = Some(triangle.commensurability()?);
                let measured = Measured {
                    kind: TriangleKind::Ordinary,
                    measures,
                    related,
                    close_to: Vec::new(),
                };
                let sides = sides.map(|side| side.to_rational().into());
                Ok(Triangle { sides, sines: Some(triangle.clone()), measured: Ok(measured) })
            }
        })
    }
}

impl Measured {
    fn of(
        triangle: &ExactTriangle,
        rounding: [f64; 3],
        digits: Digits,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let measures = triangle.measure(digits, budget)?;
        let related = triangle.commensurability(budget)?;
        let exact = related.as_ref().map_or(&[][..], |related| &related.relations);
        let mut close_to = Vec::new();
        if rounding.iter().any(|&share| share > 0.0) && exact.len() < 2 {
            close_to = triangle.near_relations(rounding);
            close_to.retain(|relation| !exact.contains(relation));
        }
        Ok(Self { kind: triangle.kind(), measures, related, close_to })
    }
}

impl Triangle {
    /// Whether any triangle has these sides.
    pub fn exists(&self) -> bool {
        !matches!(self.measured, Err(ZeroSide::NoTriangle(_)))
    }

    fn kind(&self) -> String {
        match &self.measured {
            Ok(measured) => measured.kind.to_string(),
            Err(_) => if self.exists() { "zero-side" } else { "none" }.into(),
        }
    }
}

impl fmt::Display for Triangle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "kind   {}", self.kind())?;
        let Measured { measures, related, close_to, .. } = match &self.measured {
            Ok(measured) => measured,
            Err(zero) => return zero.fmt(f),
        };
        for (side, angle) in Side::ALL.into_iter().zip(&measures.angles) {
            writeln!(f, "{}      {} rad = {} deg", side.angle(), angle.radians, angle.degrees)?;
        }
        write!(f, "area   {}", measures.area)?;
        let Some(related) = related else { return Ok(()) };
        for ratio in &related.ratios {
            write!(f, "\nratio  {ratio}, exactly")?;
        }
        if related.ratios.is_empty() {
            f.write_str("\nratio  none: no two angles have a rational ratio")?;
        }
        for relation in related.relations.iter().filter(|relation| relation.as_ratio().is_none()) {
            write!(f, "\nangles {relation}, exactly")?;
        }
        for relation in close_to {
            write!(
                f,
                "\nclose  to {relation}, within the rounding of the decimals, but not exact (numeric)"
            )?;
        }
        for ratio in &related.curves_only {
            write!(f, "\ncurve  the sides satisfy the equation of {ratio}, without that ratio")?;
        }
        Ok(())
    }
}

#[derive(Serialize)]
struct Parts<'a> {
    re: Text<&'a Decimal>,
    im: Text<&'a Decimal>,
}

fn complex(number: &ComplexDecimal) -> Parts<'_> {
    Parts { re: Text(&number.re), im: Text(&number.im) }
}

impl Serialize for Triangle {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_map(None)?;
        fields.serialize_entry("kind", &self.kind())?;
        let numbers = || self.sides.each_ref().map(ToString::to_string);
        let sides = self.sines.as_ref().map_or_else(numbers, SineTriangle::sides);
        fields.serialize_entry("sides", &BySide::from(sides))?;
        match &self.measured {
            Ok(Measured { measures, .. }) => {
                fields.serialize_entry(
                    "angles",
                    &measures.angles.each_ref().map(|angle| complex(&angle.radians)),
                )?;
                fields.serialize_entry(
                    "degrees",
                    &measures.angles.each_ref().map(|angle| complex(&angle.degrees)),
                )?;
                fields.serialize_entry("area", &complex(&measures.area))?;
            }
            Err(zero) => {
                fields.serialize_entry("reason", &Text(zero))?;
                fields.serialize_entry("angles", &Vec::<Parts>::new())?;
            }
        }
        let measured = self.measured.as_ref().ok();
        let related = measured.and_then(|measured| measured.related.clone()).unwrap_or_default();
        fields.serialize_entry("ratios", &related.ratios)?;
        fields.serialize_entry("curves_only", &related.curves_only)?;
        fields.serialize_entry("relations", &related.relations)?;
        fields
            .serialize_entry("close_to", measured.map_or(&[][..], |measured| &measured.close_to))?;
        fields.end()
    }
}

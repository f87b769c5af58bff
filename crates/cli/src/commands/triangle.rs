use pqtri_algebra::Gaussian;
use pqtri_core::Side;
use pqtri_geometry::{
    Commensurability, ComplexDecimal, Measures, Triangle, ZeroSide, commensurability,
};
use serde_json::{Value, json};

use super::{relation_json, sides_json};
use crate::input::{DigitsArg, quoted};
use crate::limit::Limit;
use crate::outcome::{Answer, Failure, Outcome};
use crate::output;

/// Find the angles, the area and any exact ratio of angles, from three sides
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri triangle 4 6 5 --digits 30")]
pub(crate) struct Args {
    /// The side a: an integer, a fraction, a decimal, or a complex number such as 1+2i
    #[arg(allow_hyphen_values = true)]
    a: String,
    /// The side b
    #[arg(allow_hyphen_values = true)]
    b: String,
    /// The side c
    #[arg(allow_hyphen_values = true)]
    c: String,
    #[command(flatten)]
    digits: DigitsArg,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Args {
    pub(crate) fn run(self, limit: Limit) -> Outcome {
        let read = |text: &str| {
            text.parse::<Gaussian>().map_err(|error| {
                Failure::refused(format_args!("bad side {}: {error}", quoted(text)))
            })
        };
        let sides = [read(&self.a)?, read(&self.b)?, read(&self.c)?];
        let digits = self.digits.admitted(limit, |digits| 6.0 * (digits / 1e5).powf(1.3))?;
        let triangle = match Triangle::new(sides.clone()) {
            Ok(triangle) => triangle,
            Err(zero) => return self.report_zero_side(&sides, zero),
        };
        let (measures, related) = (triangle.measure(digits), commensurability(&triangle));
        if self.json {
            output::json(Answer::Yes, object(&triangle, &measures, related))
        } else {
            output::text(Answer::Yes, lines(&triangle, &measures, related).join("\n"))
        }
    }

    fn report_zero_side(&self, sides: &[Gaussian; 3], zero: ZeroSide) -> Outcome {
        let (answer, kind) = match zero {
            ZeroSide::InfinitelyMany(_) => (Answer::Yes, "zero-side"),
            ZeroSide::NoTriangle(_) => (Answer::No, "none"),
        };
        if !self.json {
            return output::text(answer, format_args!("kind   {kind}\n{zero}"));
        }
        let object = json!({
            "kind": kind, "sides": sides_json(sides), "reason": zero.to_string(),
            "angles": [], "ratios": [], "curves_only": [],
        });
        output::json(answer, object)
    }
}

fn object(triangle: &Triangle, measures: &Measures, related: Option<Commensurability>) -> Value {
    let complex = |z: &ComplexDecimal| json!({ "re": z.re.to_string(), "im": z.im.to_string() });
    let related = related.unwrap_or_default();
    json!({
        "kind": triangle.kind().to_string(),
        "sides": sides_json(triangle.sides()),
        "angles": measures.angles.each_ref().map(|angle| complex(&angle.radians)),
        "degrees": measures.angles.each_ref().map(|angle| complex(&angle.degrees)),
        "area": complex(&measures.area),
        "ratios": Value::from_iter(related.ratios.into_iter().map(relation_json)),
        "curves_only": Value::from_iter(related.curves_only.into_iter().map(relation_json)),
    })
}

fn lines(
    triangle: &Triangle,
    measures: &Measures,
    related: Option<Commensurability>,
) -> Vec<String> {
    let mut lines = vec![format!("kind   {}", triangle.kind())];
    for (side, angle) in Side::ALL.into_iter().zip(&measures.angles) {
        lines.push(format!("{}      {} rad = {} deg", side.angle(), angle.radians, angle.degrees));
    }
    lines.push(format!("area   {}", measures.area));
    if let Some(Commensurability { ratios, curves_only, .. }) = related {
        lines.extend(ratios.iter().map(|relation| format!("ratio  {relation}, exactly")));
        lines.extend(
            ratios.is_empty().then(|| "ratio  none: no two angles have a rational ratio".into()),
        );
        let on_curve = |relation| {
            format!("curve  the sides satisfy the equation of {relation}, without that ratio")
        };
        lines.extend(curves_only.iter().map(on_curve));
    }
    lines
}

use pqtri_algebra::parse_rational;
use pqtri_core::Side;
use pqtri_geometry::{Length, SolveError, solve};
use rug::Rational;
use serde_json::{Value, json};

use super::sides_json;
use crate::input::{DigitsArg, RatioArg, quoted};
use crate::limit::{Limit, duration};
use crate::outcome::{Answer, Failure, Outcome};
use crate::output;

/// Find the third side of the ordinary triangle with a ratio and two given sides
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri solve 1:3 a=27 b=48")]
pub(crate) struct Args {
    #[command(flatten)]
    ratio: RatioArg,
    /// Any two of a, b and c, each an integer, a fraction or a decimal
    #[arg(value_name = "SIDE=LENGTH", required = true)]
    sides: Vec<String>,
    #[command(flatten)]
    digits: DigitsArg,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Args {
    pub(crate) fn run(self, limit: Limit) -> Outcome {
        let relation = self.ratio.read()?;
        let given = read_sides(&self.sides)?;
        // The work is on integers of p + q times the digits that it needs.
        let seconds =
            |sum: f64, digits: f64| (sum * (digits + 50.0 + shared_digits(&given)) / 1e6).powf(1.2);
        limit.sum(relation.ratio, 20_000, |sum| duration(seconds(sum, 20.0)))?;
        let digits =
            self.digits.admitted(limit, |digits| seconds(relation.ratio.sum().into(), digits))?;
        let sides = match solve(relation, given, digits) {
            Ok(sides) => sides,
            Err(error @ (SolveError::NotTwoSides | SolveError::NotPositive(_))) => {
                return Err(Failure::refused(error));
            }
            Err(error) if self.json => return output::json(Answer::No, no_answer(&error)),
            Err(error) => return output::text(Answer::No, error),
        };
        let is_exact = |side: &Length| matches!(side, Length::Exact(_));
        if self.json {
            let mut object = sides_json(&sides);
            object["exact"] = json!(sides.iter().all(is_exact));
            return output::json(Answer::Yes, object);
        }
        let line = |(name, side): (&Side, &Length)| match is_exact(side) {
            true => format!("{name} = {side}"),
            false => format!("{name} = {side} (irrational, rounded)"),
        };
        output::text(
            Answer::Yes,
            Side::ALL.iter().zip(&sides).map(line).collect::<Vec<_>>().join("\n"),
        )
    }
}

fn read_sides(arguments: &[String]) -> Outcome<[Option<Rational>; 3]> {
    let mut sides = [None, None, None];
    for argument in arguments {
        let bad = |reason: &dyn std::fmt::Display| {
            Failure::refused(format_args!("bad side {}: {reason}", quoted(argument)))
        };
        let (name, length) = argument.split_once('=').unwrap_or_default();
        let side = Side::ALL.into_iter().find(|side| side.to_string() == name.trim());
        let side = side.ok_or_else(|| bad(&"write it like a=27, with a small a, b or c"))?;
        if sides[side.index()]
            .replace(parse_rational(length).map_err(|error| bad(&error))?)
            .is_some()
        {
            return Err(bad(&format_args!("{side} is given twice")));
        }
    }
    Ok(sides)
}

/// The leading digits in which two lengths agree. They cancel, so the work needs as many more.
fn shared_digits(sides: &[Option<Rational>; 3]) -> f64 {
    let [x, y] = sides.iter().flatten().collect::<Vec<_>>()[..] else { return 0.0 };
    let bits = |x: &Rational| {
        f64::from(x.numer().significant_bits()) - f64::from(x.denom().significant_bits())
    };
    if x == y {
        0.0
    } else {
        (bits(x) - bits(&(x.clone() - y))).max(0.0) * std::f64::consts::LOG10_2
    }
}

fn no_answer(error: &SolveError) -> Value {
    let range = |side: &Side, low: &Rational, high: &Rational| json!({ "side": side.to_string(), "low": low.to_string(), "high": high.to_string() });
    let (triangles, range) = match error {
        SolveError::OutOfRange { side, range: ends, .. } => {
            ("none", range(side, &ends[0], &ends[1]))
        }
        SolveError::Unequal { side, length } => ("none", range(side, length, length)),
        SolveError::Undetermined { side, limit } => {
            ("infinitely-many", range(side, Rational::ZERO, limit))
        }
        _ => ("none", Value::Null),
    };
    json!({ "triangles": triangles, "reason": error.to_string(), "range": range })
}

use std::io::{self, Write};

use pqtri_core::{FORMAT_VERSION, Relation};
use pqtri_geometry::{IntegerTriangle, triples};
use rug::Integer;

use crate::input::RatioArg;
use crate::limit::Limit;
use crate::outcome::Outcome;
use crate::output::{self, note};

/// List the primitive integer triangles with a ratio, by perimeter
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri triples 1:3 --max-perimeter 1000 --format csv")]
pub(crate) struct Args {
    #[command(flatten)]
    ratio: RatioArg,
    /// List the first N
    #[arg(long, value_name = "N", default_value_t = 10, allow_negative_numbers = true)]
    count: usize,
    /// List all with a perimeter up to N
    #[arg(long, value_name = "N", conflicts_with = "count", allow_negative_numbers = true, value_parser = perimeter)]
    max_perimeter: Option<Integer>,
    /// How to print them
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Csv,
    Json,
}

fn perimeter(text: &str) -> Result<Integer, &'static str> {
    let number = pqtri_algebra::parse_rational(text)
        .ok()
        .filter(|number| number.is_integer() && *number >= 0);
    number
        .map(|number| number.into_numer_denom().0)
        .ok_or("write a whole number, such as 1000 or 1e30")
}

impl Args {
    pub(crate) fn run(self, limit: Limit) -> Outcome {
        let relation = self.ratio.read()?;
        limit.triples(relation.ratio)?;
        let mut all = triples(relation).peekable();
        let Some(most) = self.max_perimeter else {
            return output::stream(|out| {
                Ok(write(out, relation, self.format, all.take(self.count))?)
            });
        };
        if let Some(least) = all.peek().filter(|least| least.perimeter > most) {
            note(format_args!(
                "note: there is none so small; the least perimeter is {}",
                least.perimeter
            ));
        }
        let within = all.take_while(|triangle| triangle.perimeter <= most);
        output::stream(|out| Ok(write(out, relation, self.format, within)?))
    }
}

/// Every field is digits or a fixed word, so nothing needs quoting or escaping.
fn write(
    out: &mut dyn Write,
    Relation { ratio, labelling }: Relation,
    format: Format,
    triangles: impl Iterator<Item = IntegerTriangle>,
) -> io::Result<()> {
    // What stands before a, b, c, the perimeter and the kind, and after them.
    let joints = match format {
        Format::Text => ["(", ", ", ", ", ")  perimeter ", "  ", "\n"],
        Format::Csv => {
            writeln!(out, "a,b,c,perimeter,kind")?;
            ["", ",", ",", ",", ",", "\n"]
        }
        Format::Json => {
            let (p, q) = (ratio.p(), ratio.q());
            write!(
                out,
                r#"{{"format_version":{FORMAT_VERSION},"angles":"{labelling}","p":{p},"q":{q},"triangles":["#
            )?;
            [
                r#"{"a":""#,
                r#"","b":""#,
                r#"","c":""#,
                r#"","perimeter":""#,
                r#"","kind":""#,
                r#""}"#,
            ]
        }
    };
    for (index, triangle) in triangles.enumerate() {
        if format == Format::Json && index > 0 {
            out.write_all(b",")?;
        }
        for (joint, number) in joints.iter().zip(triangle.sides.iter().chain([&triangle.perimeter]))
        {
            // GMP's printing allocates, which shows in a million small triangles.
            match number.to_u64() {
                Some(small) => write!(out, "{joint}{small}")?,
                None => write!(out, "{joint}{number}")?,
            }
        }
        write!(out, "{}{}{}", joints[4], triangle.shape(), joints[5])?;
    }
    if format == Format::Json {
        writeln!(out, "]}}")?;
    }
    Ok(())
}

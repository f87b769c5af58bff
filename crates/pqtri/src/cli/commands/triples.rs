use std::fmt;
use std::io::{self, Write};

use pqtri::{Integer, IntegerTriangle, Settings, Surd};

use crate::input::AnglesArg;
use crate::outcome::{Answer, Outcome};
use crate::output::{self, note};
use crate::progress;

/// List the primitive integer triangles with a relation, by perimeter
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri triples 1:3 --max-perimeter 1000 --format csv")]
pub(crate) struct Args {
    #[command(flatten)]
    angles: AnglesArg,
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
    let number = pqtri_reader::read_number(text).ok();
    let rational = number.as_ref().and_then(|number| number.as_real()).and_then(Surd::as_rational);
    let whole = rational.filter(|rational| rational.is_integer() && **rational >= 0);
    whole.map(|whole| whole.numer().clone()).ok_or("write a whole number, such as 1000 or 1e30")
}

impl Args {
    pub(crate) fn run(self, settings: Settings) -> Outcome {
        let mut all = settings.triples(self.angles.read()?)?;
        if let Some(reason) = all.reason() {
            note(format_args!("note: {reason}"));
        }
        // The first takes longest to find, and until it is printed the progress can show.
        let first = all.peek();
        let (list, total) = match self.max_perimeter {
            None => (all.first(self.count), self.count as u64),
            Some(most) => {
                if let Some(least) = first.filter(|least| least.perimeter > most) {
                    note(format_args!(
                        "note: there is none so small; the least perimeter is {}",
                        least.perimeter
                    ));
                }
                (all.up_to(most), 0)
            }
        };
        if self.format == Format::Json {
            return output::json(Answer::Yes, list);
        }
        output::stream(|out| {
            if self.format == Format::Csv {
                writeln!(out, "a,b,c,perimeter,kind")?;
            }
            for (done, triangle) in (0..).zip(list) {
                write_line(out, self.format, &triangle)?;
                progress::count(done, total, "triangles");
            }
            Ok(())
        })
    }
}

/// Every field is digits or a fixed word, so nothing needs quoting or escaping.
fn write_line(out: &mut dyn Write, format: Format, triangle: &IntegerTriangle) -> io::Result<()> {
    let [a, b, c] = triangle.sides.each_ref().map(Whole);
    let (perimeter, kind) = (Whole(&triangle.perimeter), triangle.shape());
    match format {
        Format::Csv => writeln!(out, "{a},{b},{c},{perimeter},{kind}"),
        _ => writeln!(out, "({a}, {b}, {c})  perimeter {perimeter}  {kind}"),
    }
}

/// GMP's printing allocates, which shows in a million small triangles.
struct Whole<'a>(&'a Integer);

impl fmt::Display for Whole<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.to_u64() {
            Some(small) => small.fmt(f),
            None => self.0.fmt(f),
        }
    }
}

//! One turn of one engine, in a process of its own. Its arguments are `ENGINE P Q MILLISECONDS PRINTS`, and it prints:
//!
//! ```text
//! version TEXT              when it is ready to start
//! milliseconds TOTAL RUNS   after computing for that long, or once
//! COEFFICIENT J K           if PRINTS is 1: for each term with b^J c^K, in the chart a = 1
//! ```
//!
//! The scripts in `peers/` print the same.
//!
//! `just regress` compiles this file by itself, against other commits. So it uses only what every release has offered.

use std::fmt::Display;
use std::hint::black_box;
use std::io::{BufWriter, Write};
use std::time::Instant;

use pqtri_core::{Form, Ratio};

/// Any error that ends a benchmark.
pub type Error = Box<dyn std::error::Error + Send + Sync>;

/// What a process is to do.
#[derive(Clone, Copy, Debug)]
pub struct Turn {
    /// The ratio.
    pub ratio: Ratio,
    /// It starts a further run until this time is up.
    pub milliseconds: u32,
    /// Whether it prints the polynomial.
    pub prints: bool,
}

impl Turn {
    /// Its arguments, which follow the engine's name.
    pub fn arguments(self) -> [String; 4] {
        let Self { ratio, milliseconds, prints } = self;
        [ratio.p(), ratio.q(), milliseconds, prints.into()].map(|x| x.to_string())
    }

    /// The engine's name and its turn.
    ///
    /// # Errors
    /// These are not the five arguments.
    pub fn read(arguments: &[String]) -> Result<(&str, Self), Error> {
        let [engine, p, q, milliseconds, prints] = arguments else {
            return Err("the arguments are ENGINE P Q MILLISECONDS PRINTS".into());
        };
        let ratio = Ratio::new(p.parse()?, q.parse()?)?;
        Ok((engine, Self { ratio, milliseconds: milliseconds.parse()?, prints: prints == "1" }))
    }

    /// Takes the turn with the engine of this name.
    ///
    /// # Errors
    /// There is no such engine, or it fails.
    pub fn take(self, engine: &str) -> Result<(), Error> {
        with_engine(engine, self)
    }

    /// Takes the turn with any function.
    ///
    /// # Errors
    /// The function fails.
    pub fn take_with<C: Display>(
        self,
        f: impl Fn(Ratio) -> Result<Form<C>, Error>,
    ) -> Result<(), Error> {
        println!("version pqtri {}", env!("CARGO_PKG_VERSION"));
        let (mut runs, start) = (1, Instant::now());
        let mut result = f(black_box(self.ratio))?;
        while start.elapsed().as_millis() < u128::from(self.milliseconds) {
            drop(black_box(result));
            (result, runs) = (f(black_box(self.ratio))?, runs + 1);
        }
        println!("milliseconds {} {runs}", start.elapsed().as_secs_f64() * 1000.0);
        let mut out = BufWriter::new(std::io::stdout().lock());
        for term in result.terms().iter().filter(|_| self.prints) {
            writeln!(out, "{} {} {}", term.coefficient, term.monomial.b, term.monomial.c)?;
        }
        Ok(out.flush()?)
    }
}

/// Something to do with an engine. Each has its own integer type, and nothing is converted.
trait Work {
    fn run<C: Display>(self, f: impl Fn(Ratio) -> Result<Form<C>, Error>) -> Result<(), Error>;
}

impl Work for Turn {
    fn run<C: Display>(self, f: impl Fn(Ratio) -> Result<Form<C>, Error>) -> Result<(), Error> {
        self.take_with(f)
    }
}

impl Work for Ratio {
    fn run<C: Display>(self, f: impl Fn(Ratio) -> Result<Form<C>, Error>) -> Result<(), Error> {
        black_box(f(black_box(self))).map(drop)
    }
}

fn with_engine(engine: &str, work: impl Work) -> Result<(), Error> {
    match engine {
        "recursion" => work.run(|ratio| Ok(pqtri_recursion::equation(ratio)?)),
        "resultant" => work.run(|ratio| Ok(pqtri_resultant::resultant(ratio)?)),
        "sylvester" => work.run(|ratio| Ok(pqtri_resultant::sylvester(ratio)?)),
        "formula" => work.run(|ratio| Ok(pqtri_formula::equation(ratio))),
        _ => Err(format!("there is no engine {engine}").into()),
    }
}

/// Computes f_{p,q} once with the engine of this name, and drops it.
///
/// # Errors
/// There is no such engine, or it fails.
pub fn compute(engine: &str, ratio: Ratio) -> Result<(), Error> {
    with_engine(engine, ratio)
}

//! The contestants, and how to start each.

use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use pqtri_benches::{Error, compute};
use pqtri_core::Ratio;
use pqtri_engines::Engine;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum System {
    Ours(Engine),
    /// A script of the two three-term recurrences.
    Recurrences,
    /// A script of the paper's recursion.
    Recursion,
    Flint,
    Pari,
    Singular,
    SymPy,
}

impl System {
    pub(crate) const ALL: [Self; 9] = [
        Self::Ours(Engine::Formula),
        Self::Ours(Engine::Recursion),
        Self::Ours(Engine::Resultant),
        Self::Recurrences,
        Self::Recursion,
        Self::Flint,
        Self::Pari,
        Self::Singular,
        Self::SymPy,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Ours(engine) => engine.name(),
            Self::Recurrences => "FLINT recurrences",
            Self::Recursion => "FLINT recursion",
            Self::Flint => "FLINT resultant",
            Self::Pari => "PARI/GP",
            Self::Singular => "Singular",
            Self::SymPy => "SymPy",
        }
    }

    pub(crate) fn how_to_install(self) -> &'static str {
        match self {
            Self::Ours(_) => "cargo build",
            Self::Recurrences | Self::Recursion | Self::Flint => "pip install python-flint",
            Self::Pari => "apt-get install pari-gp",
            Self::Singular => "apt-get install singular",
            Self::SymPy => "pip install sympy",
        }
    }

    /// The command that measures `ratio`, after writing its script to `script`.
    pub(crate) fn command(self, ratio: Ratio, script: &Path) -> Result<Command, Error> {
        let (p, q) = (ratio.p(), ratio.q());
        let (words, kind, source): (&[&str], _, _) = match self {
            Self::Ours(engine) => {
                let mut command = Command::new(std::env::current_exe()?);
                command.args(["--worker", engine.name(), &ratio.to_string()]);
                return Ok(command);
            }
            Self::Flint => (&["python3"], "", include_str!("../../../peers/flint.py")),
            Self::Recurrences => {
                (&["python3"], "", include_str!("../../../peers/flint_recurrences.py"))
            }
            Self::Recursion => {
                (&["python3"], "", include_str!("../../../peers/flint_recursion.py"))
            }
            Self::SymPy => (&["python3"], "", include_str!("../../../peers/sympy.py")),
            // The stack is set aside at the start, so that PARI never has to grow it and begin again.
            Self::Pari => (
                &["gp", "-q", "-f", "-s", "1G", "-D", "nbthreads=1"],
                "",
                include_str!("../../../peers/pari.gp"),
            ),
            Self::Singular => (
                &["Singular", "-q", "--cpus=1"],
                "int ",
                include_str!("../../../peers/singular.sing"),
            ),
        };
        std::fs::write(script, format!("{kind}p = {p}; {kind}q = {q};\n{source}"))?;
        let mut command = Command::new(words[0]);
        command.args(&words[1..]).arg(script);
        Ok(command)
    }
}

/// Measures one of our engines, just as the scripts in `peers/` measure theirs.
pub(crate) fn work(engine: &str, ratio: &str) -> Result<(), Error> {
    let engine =
        *Engine::ALL.iter().find(|known| known.name() == engine).ok_or("no such engine")?;
    let ratio = ratio.parse::<pqtri::Angles>()?.ratio()?.ratio;
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
    println!("version pqtri {}", env!("CARGO_PKG_VERSION"));
    let (mut runs, start) = (0, Instant::now());
    while runs == 0 || start.elapsed() < Duration::from_millis(500) {
        compute(engine, ratio)?;
        runs += 1;
    }
    println!("milliseconds {} {runs}", start.elapsed().as_secs_f64() * 1000.0);
    for term in engine.equation(ratio)?.terms() {
        println!("{} {} {}", term.coefficient, term.monomial.b, term.monomial.c);
    }
    Ok(())
}

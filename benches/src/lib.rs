//! What the criterion benchmarks and the comparison with other systems share.

mod plot;
mod summary;

use std::hint::black_box;

use pqtri_core::Ratio;
use pqtri_engines::Engine;

pub use plot::plot;
pub use summary::{Timing, growth, markdown, show_factor, show_seconds};

/// Any error that ends a benchmark.
pub type Error = Box<dyn std::error::Error + Send + Sync>;

/// A family of ratios along which the cost grows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// The worst case of the recursion: q steps.
    OneToQ,
    /// Its best case: about log q steps.
    Fibonacci,
    /// Many small steps, and then a large one.
    Consecutive,
}

impl Family {
    /// All three.
    pub const ALL: [Self; 3] = [Self::OneToQ, Self::Fibonacci, Self::Consecutive];

    /// The name in tables and plots.
    pub fn name(self) -> &'static str {
        match self {
            Self::OneToQ => "1:q",
            Self::Fibonacci => "Fibonacci",
            Self::Consecutive => "q-1:q",
        }
    }

    /// The ratios that are measured, by rising size.
    pub fn ratios(self) -> Vec<Ratio> {
        let pairs: &[(u64, u64)] = match self {
            Self::OneToQ => &[(1, 12), (1, 20), (1, 35), (1, 60), (1, 100), (1, 200), (1, 400)],
            Self::Fibonacci => {
                &[(5, 8), (8, 13), (13, 21), (21, 34), (34, 55), (55, 89), (144, 233), (377, 610)]
            }
            Self::Consecutive => {
                &[(6, 7), (10, 11), (17, 18), (27, 28), (44, 45), (99, 100), (299, 300)]
            }
        };
        pairs.iter().filter_map(|&(p, q)| Ratio::new(p, q).ok()).collect()
    }
}

/// Computes f_{p,q} in the engine's own integer type, and drops it.
///
/// # Errors
/// The engine fails.
pub fn compute(engine: Engine, ratio: Ratio) -> Result<(), Error> {
    let ratio = black_box(ratio);
    match engine {
        Engine::Recursion => drop(black_box(pqtri_recursion::equation(ratio)?)),
        Engine::Formula => drop(black_box(pqtri_formula::equation(ratio))),
        // The others are on rug, so nothing is converted.
        _ => drop(black_box(engine.equation(ratio)?)),
    }
    Ok(())
}

//! A few large ratios, which reach the code that no ratio of the sweep does.
//!
//! Whoever adds a threshold to an engine or a printer adds a case here that passes it.
//! `just verify-mutants` looks for code that these cases miss.

use fastrand::Rng;
use pqtri_core::internal::Threads;
use pqtri_core::{Form, Format, Labelling, Monomial, NamedRatio, Printer, Ratio, Term};
use pqtri_differential::Engine;

use super::equation::agree;
use super::output::{Expected, certified, computed, formats_in_turn};
use crate::Outcome;
use crate::checks::answers::typed;
use crate::oracle::certificate::Key;
use crate::oracle::labels::LABELLINGS;
use crate::subject::Subject;

#[derive(Clone, Copy, Debug)]
enum Trial {
    /// The recursion against the formula in memory.
    Recursion,
    /// The resultant against the formula in memory.
    Resultant,
    /// The bytes from an engine against the recursion, in all formats and labellings by turns.
    Printed(Engine),
    /// The certificate on the text.
    Certificate,
    /// Every printer, on coefficients that are longer than any ratio within reach has.
    LongCoefficients,
}

/// What is tried, on which ratio, and on how many threads.
/// The threads are fixed here, so that both branches run on a machine with any number of cores.
const CASES: [(Trial, [u64; 2], usize); 14] = [
    // The recursion ends in 128-bit words, after a step by H or after a swap.
    (Trial::Recursion, [1, 120], 1),
    (Trial::Recursion, [89, 55], 1),
    // Hundreds of sweeps in each packed step, on coefficients of over three limbs.
    (Trial::Recursion, [1, 300], 1),
    // Rows that widen in a long product, in turn and in parallel, and the formula's two ways to build.
    (Trial::Recursion, [377, 610], 1),
    (Trial::Recursion, [610, 377], 2),
    // Long divisions in parallel, with both parities of q − p.
    (Trial::Recursion, [201, 604], 2),
    (Trial::Recursion, [201, 605], 3),
    // Ten primes, and many vectors of nodes.
    (Trial::Resultant, [55, 89], 2),
    // A leading coefficient vanishes in one lane of Euclid's algorithm, which then runs alone.
    // A search found no smaller ratio that does this. Other nodes or primes would need a new one.
    (Trial::Resultant, [31, 77], 1),
    // Many batches of rows and blocks of output, and LaTeX lines that one term overfills.
    (Trial::Printed(Engine::Formula), [233, 376], 2),
    (Trial::Printed(Engine::Formula), [2, 301], 1),
    (Trial::Printed(Engine::Recursion), [89, 145], 1),
    // Four-digit exponents, and rows so long that a batch holds only one for each thread.
    (Trial::Certificate, [1397, 1398], 2),
    (Trial::LongCoefficients, [1, 2], 1),
];

pub(crate) const COUNT: usize = CASES.len();

pub(crate) fn check(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let (trial, [p, q], threads) = CASES[index];
    let ratio = Ratio::new(p, q).map_err(|error| error.to_string())?;
    let key = Key::from_seed(rng.u64(..));
    let outcome = Threads::exactly(threads).run(|| match trial {
        Trial::Recursion => agree(&[subject.engines.recursion, subject.engines.formula], ratio),
        Trial::Resultant => agree(&[subject.engines.resultant, subject.engines.formula], ratio),
        Trial::Printed(engine) => printed(subject, engine, ratio),
        Trial::Certificate => {
            certified(subject, NamedRatio { ratio, labelling: Labelling::PAIRS[2] }, key, 1)
        }
        Trial::LongCoefficients => long_coefficients(subject, ratio),
    });
    outcome.map_err(|fault| format!("{ratio} with RAYON_NUM_THREADS={threads}: {fault}"))
}

fn printed(subject: &Subject, engine: Engine, ratio: Ratio) -> Outcome {
    let f = computed(subject.engines.recursion, ratio)?;
    for (turn, labelling) in LABELLINGS.into_iter().enumerate() {
        let named = NamedRatio { ratio, labelling };
        Expected::of_ratio(subject, named, &f).printed_by(
            engine,
            &typed(named),
            &formats_in_turn(turn),
        )?;
    }
    Ok(())
}

/// Python takes literals of up to 4,300 digits.
fn long_coefficients(subject: &Subject, ratio: Ratio) -> Outcome {
    let term = |sign: &str, digits: usize, exponents| Term {
        coefficient: format!("{sign}{}8", "7".repeat(digits - 1)),
        monomial: Monomial::new(exponents),
    };
    let f = Form::new(vec![
        term("-", 4301, [0, 2, 0]),
        term("", 4301, [2, 0, 0]),
        term("-", 4300, [1, 0, 1]),
    ]);
    let expected = Expected::of_ratio(subject, ratio.into(), &f);
    for &(name, format) in Format::NAMED {
        let mut bytes = Vec::new();
        let printer = Printer::new(&mut bytes, format, ratio.into());
        printer.form(&f).map_err(|error| error.to_string())?;
        let read = expected.is_in(&bytes, name);
        read.map_err(|fault| format!("long coefficients as {name}: {fault}"))?;
    }
    Ok(())
}

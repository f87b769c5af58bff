//! A few large ratios, which reach the code that no ratio of the sweep does.
//!
//! Whoever adds a threshold to an engine or a printer adds a case here that passes it, and a snapshot.
//! `just verify-mutants` looks for code that these cases miss.

use fastrand::Rng;
use pqtri_core::internal::Threads;
use pqtri_core::{Form, Format, Labelling, Monomial, NamedRatio, Ratio, Term};
use pqtri_engines::Engine;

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

struct LargeCase {
    trial: Trial,
    ratio: [u64; 2],
    /// These are fixed, so that both branches run on a machine with any number of cores.
    threads: usize,
    /// Roughly how long it takes.
    seconds: f64,
    /// The code that it is there for.
    path: &'static str,
}

const fn case(
    trial: Trial,
    ratio: [u64; 2],
    threads: usize,
    seconds: f64,
    path: &'static str,
) -> LargeCase {
    LargeCase { trial, ratio, threads, seconds, path }
}

#[rustfmt::skip]
const CASES: [LargeCase; 14] = [
    case(Trial::Recursion, [1, 120], 1, 0.01, "the recursion's digits, ending in a step by H"),
    case(Trial::Recursion, [89, 55], 1, 0.01, "the recursion's digits, ending in a swap"),
    case(Trial::Recursion, [1, 300], 1, 0.3, "many rounds of sweeps and carries"),
    case(Trial::Recursion, [377, 610], 1, 0.3, "bands that gain many planes, and the formula's rows in turn"),
    case(Trial::Recursion, [610, 377], 2, 0.3, "bands that gain many planes, and the formula's rows, in parallel"),
    case(Trial::Recursion, [201, 604], 2, 0.3, "long divisions of digits in parallel, for odd q - p"),
    case(Trial::Recursion, [201, 605], 3, 0.3, "long divisions of digits in parallel, for even q - p"),
    case(Trial::Resultant, [55, 89], 2, 0.3, "ten primes, and many vectors of nodes"),
    // A search found no smaller ratio that does this. Other nodes or primes would need a new one.
    case(Trial::Resultant, [31, 77], 1, 0.1, "a lane of Euclid's algorithm whose leading coefficient vanishes"),
    case(Trial::Printed(Engine::Formula), [233, 376], 2, 1.2, "many batches of rows and blocks of output"),
    case(Trial::Printed(Engine::Formula), [2, 301], 1, 0.5, "lines of LaTeX that one term overfills"),
    case(Trial::Printed(Engine::Recursion), [89, 145], 1, 0.3, "printing a polynomial that is held in memory"),
    case(Trial::Certificate, [1397, 1398], 2, 2.4, "four-digit exponents, and batches of one row for each thread"),
    case(Trial::LongCoefficients, [1, 2], 1, 0.01, "coefficients of over 4,300 digits"),
];

pub(crate) fn seconds(index: usize) -> f64 {
    CASES[index].seconds
}

pub(crate) const COUNT: usize = CASES.len();

pub(crate) fn check(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let LargeCase { trial, ratio: [p, q], threads, path, .. } = CASES[index];
    let ratio = Ratio::new(p, q).map_err(|error| error.to_string())?;
    let key = Key::from_seed(rng.u64(..));
    let outcome = Threads::exactly(threads).run(|| match trial {
        Trial::Recursion => {
            agree([subject.engines.recursion, subject.engines.formula], ratio).map(drop)
        }
        Trial::Resultant => {
            agree([subject.engines.resultant, subject.engines.formula], ratio).map(drop)
        }
        Trial::Printed(engine) => printed(subject, engine, ratio),
        Trial::Certificate => {
            certified(subject, NamedRatio { ratio, labelling: Labelling::PAIRS[2] }, key, 1)
        }
        Trial::LongCoefficients => long_coefficients(subject, ratio),
    });
    outcome.map_err(|fault| {
        format!("{ratio} with RAYON_NUM_THREADS={threads}, which is there for {path}: {fault}")
    })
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
        let bytes =
            (subject.library.print)(&f, ratio, format).map_err(|error| error.to_string())?;
        let read = expected.is_in(&bytes, name);
        read.map_err(|fault| format!("long coefficients as {name}: {fault}"))?;
    }
    Ok(())
}

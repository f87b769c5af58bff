//! Everything that is on trial: the paper's claims, the engines, and the replies of the commands.
//!
//! Checks reach these through [`Subject`], so that a test can replace any
//! one of them with a faulty copy and watch its check fail.

mod curves;
#[cfg(test)]
mod faults;
pub(crate) mod fixtures;
mod heron;
pub(crate) mod published;
mod triangles;

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::Write;
use std::sync::{Mutex, PoisonError};

use pqtri_algebra::Polynomial;
use pqtri_answers::internal::{Question, read_perimeter};
use pqtri_answers::{Equation, Error, Settings};
use pqtri_core::{Form, Format, Printer, Ratio, Side};
use pqtri_differential::Contestant;
use pqtri_engines::{Engine, EngineError};
use pqtri_geometry::{Landmark, Sign};
use rug::{Float, Integer};

pub(crate) use heron::{Cremona, LANDMARK_MOVES};
pub(crate) use triangles::gaussian;

use crate::Outcome;
use fixtures::Fixtures;

pub(crate) const E_PLUS: Landmark = Landmark::gate(Side::A, Sign::Plus);
pub(crate) const E_MINUS: Landmark = Landmark::gate(Side::A, Sign::Minus);
pub(crate) const F_0: Landmark = Landmark::Vertex(Side::B);
pub(crate) const F_PLUS: Landmark = Landmark::gate(Side::B, Sign::Plus);
pub(crate) const F_MINUS: Landmark = Landmark::gate(Side::B, Sign::Minus);
pub(crate) const G_0: Landmark = Landmark::SOURCE;
pub(crate) const G_PLUS: Landmark = Landmark::gate(Side::C, Sign::Plus);
pub(crate) const G_MINUS: Landmark = Landmark::gate(Side::C, Sign::Minus);

/// The resultants up to this p + q are kept for the whole run, in about 100 MB.
const KEPT_SUM: u32 = 80;

pub(crate) struct Subject {
    pub(crate) engines: Engines,
    /// All that the program does between reading its arguments and exiting.
    pub(crate) reply: fn(Question, &Settings, &mut dyn Write) -> Result<Besides, Error>,
    pub(crate) library: Library,
    /// The words that start the real program, if the run was asked for through it.
    pub(crate) program: Option<Vec<OsString>>,
    /// MPFR, which both routes of each numeric check use.
    pub(crate) mpfr: fn(Function, Float) -> Float,
    pub(crate) triangles: triangles::TriangleClaims,
    pub(crate) curves: curves::CurveClaims,
    pub(crate) heron: heron::HeronClaims,
    pub(crate) fixtures: Fixtures,
    resultants: Mutex<BTreeMap<Ratio, Form<Integer>>>,
}

pub(crate) struct Engines {
    pub(crate) recursion: Contestant,
    pub(crate) resultant: Contestant,
    pub(crate) sylvester: Contestant,
    pub(crate) formula: Contestant,
}

/// The ways into the library that no [`Question`] takes.
pub(crate) struct Library {
    pub(crate) equation: fn(&str) -> Result<Equation, Error>,
    /// Prints any form under the heading of a ratio.
    pub(crate) print: fn(&Form<String>, Ratio, Format) -> std::io::Result<Vec<u8>>,
    pub(crate) perimeter: fn(&str) -> Result<Integer, Error>,
    pub(crate) text_of: fn(&[u8]) -> Result<String, Error>,
}

/// A function of MPFR.
pub(crate) type Function = fn(Float) -> Float;

/// What a command gives besides the bytes on stdout.
pub(crate) struct Besides {
    pub(crate) notes: Vec<String>,
    pub(crate) is_yes: bool,
}

impl Subject {
    /// The resultant's polynomial, which owes nothing to the paper's claims.
    pub(crate) fn equation(&self, ratio: Ratio) -> Outcome<Polynomial> {
        let f = self.resultant_form(ratio);
        f.map(Polynomial::from).map_err(|error| format!("the resultant failed on {ratio}: {error}"))
    }

    /// A ratio, its swap and its successor all ask for this, so the small ones are kept.
    pub(crate) fn resultant_form(&self, ratio: Ratio) -> Result<Form<Integer>, EngineError> {
        let kept = || self.resultants.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = kept().get(&ratio) {
            return Ok(known.clone());
        }
        let f = (self.engines.resultant.equation)(ratio)?;
        if ratio.sum() <= KEPT_SUM {
            kept().insert(ratio, f.clone());
        }
        Ok(f)
    }

    pub(crate) fn real() -> Self {
        Self {
            engines: Engines {
                recursion: Engine::Recursion.into(),
                resultant: Engine::Resultant.into(),
                sylvester: Engine::Sylvester.into(),
                formula: Engine::Formula.into(),
            },
            reply,
            library: Library {
                equation: |text| Settings::default().unlimited().equation(text.parse()?),
                print,
                perimeter: read_perimeter,
                text_of: |bytes| Settings::default().text_of(bytes),
            },
            program: None,
            mpfr: |function, x| function(x),
            triangles: triangles::TriangleClaims::real(),
            curves: curves::CurveClaims::real(),
            heron: heron::HeronClaims::real(),
            fixtures: Fixtures::load(),
            resultants: Mutex::default(),
        }
    }
}

fn reply(question: Question, settings: &Settings, out: &mut dyn Write) -> Result<Besides, Error> {
    let reply = question.reply(settings)?;
    let mut besides = Besides { notes: reply.notes.clone(), is_yes: reply.is_yes };
    besides.notes.extend(reply.write(out)?);
    Ok(besides)
}

fn print(f: &Form<String>, ratio: Ratio, format: Format) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    Printer::new(&mut bytes, format, ratio.into()).form(f)?;
    Ok(bytes)
}

//! That the bytes which `pqtri equation` prints are f_{p,q}, in every format and labelling.

use fastrand::Rng;
use pqtri_core::{Form, Format, Labelling, Monomial, Ratio, Reading, Relation, Term};
use pqtri_differential::{Contestant, Engine};
use rug::Integer;

use super::equation::agree;
use crate::Outcome;
use crate::case::Case;
use crate::certificate::{certify, rounds};
use crate::labels::{LABELLINGS, moved};
use crate::printed::read_back;
use crate::subject::Subject;

/// Up to this p + q, every format is read in every labelling.
const EVERY_COMBINATION: u32 = 16;

/// Up to this p + q, every engine prints.
const EVERY_ENGINE: u32 = 8;

/// The formula has two kinds of arithmetic, binary and decimal, and both must match.
pub(crate) fn formula(case: &Case, _: &mut Rng) -> Outcome {
    let Case { subject, ratio, .. } = *case;
    agree(&[subject.recursion, subject.formula], ratio)?;
    let expected = Expected::from_engine(subject, subject.formula, ratio)?;
    for &labelling in &case.labellings {
        expected.printed_by(Engine::Formula, labelling, &[("terms", Format::Terms)])?;
    }
    Ok(())
}

pub(crate) fn certificate(case: &Case, _: &mut Rng) -> Outcome {
    let Case { subject, ratio, key, .. } = *case;
    let certify = |&labelling| certify(subject, Relation { ratio, labelling }, key, rounds(ratio));
    case.labellings.iter().try_for_each(certify)
}

/// Every format is read in the labellings that were asked for by name. Otherwise
/// the formats and the six labellings take turns, except on the smallest ratios.
pub(crate) fn printed(case: &Case, _: &mut Rng) -> Outcome {
    let Case { subject, ratio, .. } = *case;
    let expected = Expected::from_engine(subject, subject.recursion, ratio)?;
    let engines = if ratio.sum() <= EVERY_ENGINE { Engine::ALL } else { &[Engine::Formula] };
    for (turn, labelling) in LABELLINGS.into_iter().enumerate() {
        let named = labelling != Labelling::STANDARD && case.labellings.contains(&labelling);
        let formats = match named || ratio.sum() <= EVERY_COMBINATION {
            true => Format::NAMED.to_vec(),
            false => formats_in_turn(turn + ratio.p() as usize),
        };
        for &engine in engines {
            expected.printed_by(engine, labelling, &formats)?;
        }
        is_spelt_right(subject, Relation { ratio, labelling })?;
    }
    expected.displayed()
}

/// A sixth of the formats.
pub(super) fn formats_in_turn(turn: usize) -> Vec<(&'static str, Format)> {
    Format::NAMED.iter().copied().skip(turn % 6).step_by(6).collect()
}

/// X:Y = p:q and qX = pY are read as that relation, with the angles in alphabetical order.
fn is_spelt_right(subject: &Subject, relation: Relation) -> Outcome {
    let (p, q) = (relation.ratio.p(), relation.ratio.q());
    let [first, second, third] = relation.labelling.sides();
    let meant = match first < second {
        true => ([first, second, third], p, q),
        false => ([second, first, third], q, p),
    };
    let (x, y) = (first.angle(), second.angle());
    for text in [format!("{x}:{y}={p}:{q}"), format!("{q}{x}={p}{y}")] {
        let Reading { relation: read, .. } = (subject.read_relation)(&text)?;
        let found = (read.labelling.sides(), read.ratio.p(), read.ratio.q());
        ensure!(found == meant, "{text} is read as {read}");
    }
    Ok(())
}

/// A polynomial in the paper's labels, with coefficients as GMP spells them.
pub(super) struct Expected<'a> {
    pub(super) subject: &'a Subject,
    pub(super) ratio: Ratio,
    pub(super) f: Form<String>,
}

impl<'a> Expected<'a> {
    pub(super) fn from_engine(
        subject: &'a Subject,
        engine: Contestant,
        ratio: Ratio,
    ) -> Outcome<Self> {
        let f = (engine.equation)(ratio)
            .map_err(|error| format!("{} failed on {ratio}: {error}", engine.name))?;
        Ok(Self { subject, ratio, f: f.map(|coefficient: Integer| coefficient.to_string()) })
    }

    /// Has `engine` print in each format, and compares what the bytes say.
    pub(super) fn printed_by(
        &self,
        engine: Engine,
        labelling: Labelling,
        formats: &[(&str, Format)],
    ) -> Outcome {
        let relation = Relation { ratio: self.ratio, labelling };
        for &(name, format) in formats {
            let mut bytes = Vec::new();
            (self.subject.print)(engine, relation, format, &mut bytes)
                .and_then(|()| self.is_in(&bytes, name, labelling))
                .map_err(|fault| format!("{relation} from the {engine} as {name}: {fault}"))?;
        }
        Ok(())
    }

    /// The library's `Display`, which `pqtri check` uses for factors.
    fn displayed(&self) -> Outcome {
        self.is_in(format!("{}\n", self.f).as_bytes(), "text", Labelling::STANDARD)
    }

    pub(super) fn is_in(&self, bytes: &[u8], format: &str, labelling: Labelling) -> Outcome {
        let relation = Relation { ratio: self.ratio, labelling };
        let found = read_back(format, relation, &self.subject.fixtures.frames, bytes)?;
        let mut expected: Vec<([u32; 3], &str)> = (self.f.terms().iter())
            .map(|term| (moved(term.monomial.exponents(), labelling), term.coefficient.as_str()))
            .collect();
        // By falling power of b, and then of a.
        expected.sort_by_key(|&([i, j, _], _)| std::cmp::Reverse((j, i)));
        for (Term { coefficient, monomial }, &(exponents, digits)) in found.iter().zip(&expected) {
            let wanted = Monomial::new(exponents);
            ensure!(*monomial == wanted, "{monomial} stands where {wanted} should");
            ensure!(
                coefficient == digits,
                "the coefficient of {wanted} is {coefficient:.60} against {digits:.60}"
            );
        }
        ensure!(
            found.len() == expected.len(),
            "there are {} terms against {}",
            found.len(),
            expected.len()
        );
        Ok(())
    }
}

//! That the bytes which `pqtri equation` prints are f_{p,q}, in every format and labelling.

use fastrand::Rng;
use pqtri_answers::internal::Question;
use pqtri_core::{Form, Format, Labelling, Monomial, NamedRatio, Ratio, Term, Versioned};
use pqtri_differential::Contestant;
use pqtri_engines::Engine;
use rug::Integer;

use super::equation::agree;
use crate::Outcome;
use crate::case::Case;
use crate::checks::answers::{Asker, typed};
use crate::oracle::answers::law::Law;
use crate::oracle::answers::sparse::Sparse;
use crate::oracle::certificate::{Key, certify, rounds};
use crate::oracle::labels::{LABELLINGS, moved};
use crate::oracle::printed::{Title, read_back};
use crate::subject::Subject;

/// Up to this p + q, every format is read in every labelling.
const EVERY_COMBINATION: u32 = 16;

/// Up to this p + q, every engine prints.
const EVERY_ENGINE: u32 = 8;

/// The formula has two kinds of arithmetic, binary and decimal, and both must match.
pub(crate) fn formula(case: &Case, _: &mut Rng) -> Outcome {
    let Case { subject, ratio, .. } = *case;
    let f = agree([subject.engines.recursion, subject.engines.formula], ratio)?;
    let f = f.map(|coefficient| coefficient.to_string());
    for &labelling in &case.labellings {
        let named = NamedRatio { ratio, labelling };
        Expected::of_ratio(subject, named, &f).printed_by(
            Engine::Formula,
            &typed(named),
            &[("terms", Format::Terms)],
        )?;
    }
    Ok(())
}

pub(crate) fn certificate(case: &Case, _: &mut Rng) -> Outcome {
    let Case { subject, ratio, key, .. } = *case;
    let certify =
        |&labelling| certified(subject, NamedRatio { ratio, labelling }, key, rounds(ratio));
    case.labellings.iter().try_for_each(certify)
}

/// The text of a ratio passes so many rounds of the certificate.
pub(super) fn certified(subject: &Subject, named: NamedRatio, key: Key, rounds: u32) -> Outcome {
    let question = Question::Equation { relation: &typed(named), format: Format::Text };
    let swapped = NamedRatio { ratio: named.ratio.swapped(), labelling: named.labelling.swapped() };
    let printed = if is_alphabetical(named) { named } else { swapped };
    certify(printed, key, rounds, |out| Asker::unlimited(subject).write(question, out).map(drop))
}

/// Otherwise the command names the two angles the other way round, and prints −f.
fn is_alphabetical(named: NamedRatio) -> bool {
    let [first, second, _] = named.labelling.sides();
    first < second
}

/// Every format is read in the labellings that were asked for by name. Otherwise
/// the formats and the six labellings take turns, except on the smallest ratios.
pub(crate) fn printed(case: &Case, _: &mut Rng) -> Outcome {
    let Case { subject, ratio, .. } = *case;
    let f = computed(subject.engines.recursion, ratio)?;
    let engines = if ratio.sum() <= EVERY_ENGINE { Engine::ALL } else { &[Engine::Formula] };
    for (turn, labelling) in (ratio.p() as usize..).zip(*LABELLINGS) {
        let is_asked = labelling != Labelling::STANDARD && case.labellings.contains(&labelling);
        let formats = match is_asked || ratio.sum() <= EVERY_COMBINATION {
            true => Format::NAMED.to_vec(),
            false => formats_in_turn(turn),
        };
        let named = NamedRatio { ratio, labelling };
        let expected = Expected::of_ratio(subject, named, &f);
        for &engine in engines {
            expected.printed_by(engine, &typed(named), &formats)?;
        }
        if turn % LABELLINGS.len() == 0 {
            expected.is_given_by_the_library(&typed(named))?;
        }
    }
    Ok(())
}

/// A sixth of the formats.
pub(crate) fn formats_in_turn(turn: usize) -> Vec<(&'static str, Format)> {
    Format::NAMED.iter().copied().skip(turn % 6).step_by(6).collect()
}

/// f_{p,q}, with coefficients as GMP spells them.
pub(super) fn computed(engine: Contestant, ratio: Ratio) -> Outcome<Form<String>> {
    let f = (engine.equation)(ratio)
        .map_err(|error| format!("{} failed on {ratio}: {error}", engine.name))?;
    Ok(f.map(|coefficient: Integer| coefficient.to_string()))
}

/// What every format of one equation should say.
pub(crate) struct Expected<'a> {
    subject: &'a Subject,
    title: Title,
    /// By falling power of b, and then of a.
    terms: Vec<([u32; 3], String)>,
}

impl<'a> Expected<'a> {
    /// `f` is in the user's labels.
    pub(crate) fn of(subject: &'a Subject, law: &Law, f: &Sparse) -> Self {
        let terms = f.terms().map(|(exponents, coefficient)| (exponents, coefficient.to_string()));
        Self { subject, title: law.title(f.degree()), terms: terms.collect() }
    }

    /// `f` is in the paper's labels.
    pub(super) fn of_ratio(subject: &'a Subject, named: NamedRatio, f: &Form<String>) -> Self {
        let signed = |digits: &String| match digits.strip_prefix('-') {
            _ if is_alphabetical(named) => digits.clone(),
            Some(size) => size.into(),
            None => format!("-{digits}"),
        };
        let terms = f.terms().iter().map(|term| {
            (moved(term.monomial.exponents(), named.labelling), signed(&term.coefficient))
        });
        let mut terms = Vec::from_iter(terms);
        terms.sort_by_key(|&([i, j, _], _)| std::cmp::Reverse((j, i)));
        Self { subject, title: Law::of_ratio(named).title(named.ratio.degree()), terms }
    }

    /// Has `engine` print in each format, and compares what the bytes say.
    pub(crate) fn printed_by(
        &self,
        engine: Engine,
        relation: &str,
        formats: &[(&str, Format)],
    ) -> Outcome {
        let asker = Asker::unlimited(self.subject).engine(engine);
        for &(name, format) in formats {
            let (text, besides) = asker.printed(Question::Equation { relation, format })?;
            ensure!(besides.is_yes, "{relation} has the wrong exit status");
            self.is_in(text.as_bytes(), name)
                .map_err(|fault| format!("{relation} from the {engine} as {name}: {fault}"))?;
        }
        Ok(())
    }

    /// The library's other ways to give the terms: as text, serialised, and as a polynomial.
    pub(crate) fn is_given_by_the_library(&self, relation: &str) -> Outcome {
        let equation =
            (self.subject.library.equation)(relation).map_err(|error| error.to_string())?;
        let json =
            serde_json::to_string(&Versioned::new(&equation)).map_err(|error| error.to_string())?;
        for (text, format) in [
            (equation.to_string(), "text"),
            (json, "json"),
            (equation.polynomial().to_string(), "text"),
        ] {
            self.is_in((text + "\n").as_bytes(), format)
                .map_err(|fault| format!("{relation} in the library: {fault}"))?;
        }
        Ok(())
    }

    pub(super) fn is_in(&self, bytes: &[u8], format: &str) -> Outcome {
        let found = read_back(format, &self.title, &self.subject.fixtures.frames, bytes)?;
        for (Term { coefficient, monomial }, (exponents, digits)) in found.iter().zip(&self.terms) {
            let wanted = Monomial::new(*exponents);
            ensure!(*monomial == wanted, "{monomial} stands where {wanted} should");
            ensure!(
                coefficient == digits,
                "the coefficient of {wanted} is {coefficient:.60} against {digits:.60}"
            );
        }
        ensure!(
            found.len() == self.terms.len(),
            "there are {} terms against {}",
            found.len(),
            self.terms.len()
        );
        Ok(())
    }
}

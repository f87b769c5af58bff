//! `pqtri equation`, for a relation that is no ratio.

use std::collections::BTreeMap;

use fastrand::Rng;
use pqtri_answers::internal::Question;
use pqtri_core::Format;
use pqtri_engines::Engine;

use super::{Asker, equation_of, relations_with, resultant};
use crate::Outcome;
use crate::case::Case;
use crate::checks::engines::output::{Expected, formats_in_turn};
use crate::oracle::answers::equations::in_paper_labels;
use crate::oracle::answers::law::Law;
use crate::subject::Subject;

/// Up to this p + q, each order of φ is read in every format, and every engine has its turn.
const EVERY_FORMAT: u32 = 5;

/// The terms for every φ that is a multiple of 15° or 36°, and the other formats for one φ of each order.
pub(crate) fn relations(case: &Case, rng: &mut Rng) -> Outcome {
    let Case { subject, ratio, .. } = *case;
    let mut laws = relations_with(ratio, &[15, 36], rng);
    laws.retain(|law| !law.is_ratio());
    rng.shuffle(&mut laws);
    let mut by_order: BTreeMap<_, Vec<Law>> = BTreeMap::new();
    for law in laws {
        by_order.entry((law.p, law.order())).or_default().push(law);
    }
    for (turn, laws) in by_order.into_values().enumerate() {
        let f = in_paper_labels(&laws[0], || resultant(subject, &laws[0]))?;
        let mut lists = BTreeMap::new();
        for law in &laws {
            let list =
                lists.entry(law.roles).or_insert_with(|| f.placed(law).unsigned().term_list());
            let question = Question::Equation { relation: &law.typed(), format: Format::Terms };
            Asker::unlimited(subject).expect(question, list, &[])?;
        }
        let (engine, formats) = match ratio.sum() <= EVERY_FORMAT {
            true => (Engine::ALL[turn % Engine::ALL.len()], Format::NAMED.to_vec()),
            false => (Engine::FASTEST, formats_in_turn(turn + ratio.p() as usize)),
        };
        let expected = Expected::of(subject, &laws[0], &f.placed(&laws[0]).unsigned());
        expected.printed_by(engine, &laws[0].typed(), &formats)?;
        if ratio.sum() <= EVERY_FORMAT {
            expected.is_given_by_the_library(&laws[0].typed())?;
        }
    }
    Ok(())
}

/// Whoever adds a threshold to the equation of a relation adds a case here that passes it.
pub(super) const LARGE: [&str; 10] = [
    // The slots of the products grow from one limb to two and three, in one step or in many.
    "21A=13B+45",
    "13A=21C+60",
    "34B=21C+90",
    "55A=34B+60",
    "8A=5B+10",
    // The order of φ has three or four primes, or is a prime itself.
    "C=37",
    "7B=12",
    "31A=360",
    // The mirror images of a curve with coefficients past one limb.
    "55A=34B+180",
    "34A=55C-540",
];

pub(super) fn large(subject: &Subject, index: usize) -> Outcome {
    let law = Law::read(LARGE[index])?;
    let expected = Expected::of(subject, &law, &equation_of(subject, &law)?);
    expected.printed_by(Engine::FASTEST, LARGE[index], &formats_in_turn(index))
}

//! `pqtri curve`, against the roots of the parametrization and Euclid's quotients.

use fastrand::Rng;
use itertools::Itertools;
use pqtri_answers::internal::Question;
use pqtri_geometry::{Landmark, Sign};

use super::asker::{STYLES, Wanted};
use super::{Asker, json_list};
use crate::Outcome;
use crate::case::Case;
use crate::checks::heron::transforms::spelt_by_euclid;
use crate::oracle::answers::law::{Law, PAIRS};

pub(crate) fn check(case: &Case, _: &mut Rng) -> Outcome {
    let [p, q] = [case.ratio.p(), case.ratio.q()].map(i64::from);
    let word = with_powers(&spelt_by_euclid(case.ratio));
    for roles in PAIRS {
        let law = Law { roles, p, q, degrees: 0.into() };
        let name = |role: usize, mark: char| format!("{}{mark}", ['E', 'F', 'G'][roles[role]]);
        let code = Vec::from_iter(case.passages()?.iter().map(|passage| match *passage {
            Landmark::Gate(gate) => {
                name(gate.zero.index(), if gate.sign == Sign::Plus { '+' } else { '-' })
            }
            Landmark::Vertex(side) => name(side.index(), '0'),
        }));
        let gates = (0..3).flat_map(|role| ['+', '-'].map(|mark| name(role, mark)));
        let passages =
            |gate: String| (code.iter().filter(|passage| **passage == gate).count() as i64, gate);
        let counts = Vec::from_iter(gates.map(passages).chain([(p.min(q), name(2, '0'))]));
        let shown = counts.iter().map(|(count, point)| format!("{point} {count}"));
        let by_name = counts.iter().map(|(count, point)| format!(r#""{point}":{count}"#));
        let wanted = Wanted {
            is_yes: true,
            lines: vec![
                format!("ratio           {law}"),
                format!("degree          {}", p + q - 1),
                format!("code            {}", code.join(" ")),
                format!("multiplicities  {}", itertools::join(shown, ", ")),
                format!("word            {}", if word.is_empty() { "(empty)" } else { &word }),
            ],
            fields: vec![
                law.ratio_fields(),
                format!(r#""degree":{}"#, p + q - 1),
                format!(r#""code":{}"#, json_list(code.iter().map(|point| format!("{point:?}")))),
                format!(r#""multiplicities":{{{}}}"#, itertools::join(by_name, ",")),
                format!(r#""word":"{word}""#),
            ],
            ..Wanted::default()
        };
        let ratio = &law.typed();
        Asker::unlimited(case.subject).expect_in(
            &STYLES,
            |style| Question::Curve { ratio, style },
            &wanted,
        )?;
    }
    Ok(())
}

/// HHSH as `H^2 S H`.
fn with_powers(word: &str) -> String {
    let power = |(count, letter): (usize, char)| {
        if count == 1 { letter.into() } else { format!("{letter}^{count}") }
    };
    word.chars().dedup_with_count().map(power).join(" ")
}

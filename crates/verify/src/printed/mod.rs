//! Reads printed equations back, byte by byte.
//!
//! These readers share nothing with the printers or with the lenient reader of
//! `pqtri check`. Each accepts just one spelling of a polynomial, so any change
//! to the bytes is a different polynomial or an error.

mod cursor;
mod data;
mod latex;
mod script;
mod sum;

use pqtri_core::{Monomial, Relation, Term};

pub(crate) use script::Frame;
pub(crate) use sum::TextStream;

use crate::Outcome;

/// Takes each term as it is read: whether it is negative, its digits, and its monomial.
pub(crate) type Sink<'a> = &'a mut dyn FnMut(bool, &str, Monomial) -> Outcome;

/// The terms that `bytes` hold in the format called `format`, in the order printed.
pub(crate) fn read_back(
    format: &str,
    relation: Relation,
    frames: &[Frame],
    bytes: &[u8],
) -> Outcome<Vec<Term<String>>> {
    let text = str::from_utf8(bytes).map_err(|error| error.to_string())?;
    let mut terms = Vec::new();
    let sink: Sink = &mut |negative, digits, monomial| {
        let coefficient = [if negative { "-" } else { "" }, digits].concat();
        terms.push(Term { coefficient, monomial });
        Ok(())
    };
    match format {
        "text" => sum::read_text(text, sink),
        "terms" => data::read_terms(text, sink),
        "json" => data::read_json(text, relation, sink),
        "latex" => latex::read(&latex::aligned_lines(text)?, sink),
        "latex-pages" => latex::read(&latex::page_lines(text)?, sink),
        system => script::read(text, system, relation, frames, sink),
    }?;
    Ok(terms)
}

/// The pair of angles as the formats name it, such as `A:C`.
fn angle_pair(relation: Relation) -> String {
    let [first, second, _] = relation.labelling.sides().map(|side| ["A", "B", "C"][side.index()]);
    format!("{first}:{second}")
}

#[cfg(test)]
mod tests {
    use pqtri_core::{Format, Ratio};
    use pqtri_differential::Engine;

    use super::*;
    use crate::fixtures::Fixtures;

    /// 5:9 is past the length at which LaTeX wraps and PARI/GP gets vectors.
    #[test]
    fn no_byte_of_any_format_can_be_lost_or_changed_unseen() {
        let frames = Fixtures::load().frames;
        for (p, q) in [(1, 2), (5, 9)] {
            let relation = Relation::from(Ratio::new(p, q).unwrap());
            for &(name, format) in Format::NAMED {
                let mut bytes = Vec::new();
                Engine::Formula.print(relation, format, &mut bytes, |_| {}).unwrap();
                let terms = read_back(name, relation, &frames, &bytes);
                assert_eq!(
                    terms.as_ref().map(Vec::len),
                    Ok(Engine::term_count(relation.ratio) as usize)
                );
                for place in 0..bytes.len() {
                    let (mut shorter, mut changed) = (bytes.clone(), bytes.clone());
                    shorter.remove(place);
                    changed[place] ^= 1;
                    for damaged in [shorter, changed] {
                        assert_ne!(
                            read_back(name, relation, &frames, &damaged),
                            terms,
                            "{name}, byte {place}"
                        );
                    }
                }
            }
        }
    }
}

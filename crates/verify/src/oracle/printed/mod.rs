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

use pqtri_core::{Monomial, Term};

pub(crate) use script::ScriptFrame;
pub(crate) use sum::TextStream;

use crate::Outcome;

/// What the formats say of an equation before its terms.
pub(crate) struct Title {
    /// The fields of JSON that name the relation.
    pub(crate) fields: String,
    /// The relation in the comment of a script.
    pub(crate) words: String,
    pub(crate) degree: u32,
}

/// Takes each term as it is read: whether it is negative, its digits, and its monomial.
pub(crate) type Sink<'a> = &'a mut dyn FnMut(bool, &str, Monomial) -> Outcome;

/// The terms that `bytes` hold in the format called `format`, in the order printed.
pub(crate) fn read_back(
    format: &str,
    title: &Title,
    frames: &[ScriptFrame],
    bytes: &[u8],
) -> Outcome<Vec<Term<String>>> {
    let text = str::from_utf8(bytes).map_err(|error| error.to_string())?;
    let mut terms = Vec::new();
    let sink: Sink = &mut |negative, digits, monomial| {
        let mut coefficient = String::with_capacity(digits.len() + 1);
        coefficient.extend([if negative { "-" } else { "" }, digits]);
        terms.push(Term { coefficient, monomial });
        Ok(())
    };
    match format {
        "text" => sum::read_text(text, sink),
        "terms" => data::read_terms(text, sink),
        "json" => data::read_json(text, title, sink),
        "latex" => latex::read(&latex::aligned_lines(text)?, sink),
        "latex-pages" => latex::read(&latex::page_lines(text)?, sink),
        system => script::read(text, system, title, frames, sink),
    }?;
    Ok(terms)
}

#[cfg(test)]
mod tests {
    use pqtri_answers::Settings;
    use pqtri_core::Format;

    use super::*;
    use crate::oracle::answers::law::Law;
    use crate::subject::fixtures::Fixtures;

    /// 5:9 is past the length at which LaTeX wraps and PARI/GP gets vectors.
    #[test]
    fn no_byte_of_any_format_can_be_lost_or_changed_unseen() {
        let frames = Fixtures::load().frames;
        for text in ["1:2", "5:9", "C=45"] {
            let equation = Settings::default().equation(text.parse().unwrap()).unwrap();
            let title = &Law::read(text).unwrap().title(equation.degree());
            for &(name, format) in Format::NAMED {
                let mut bytes = Vec::new();
                equation.write(format, &mut bytes).unwrap();
                let terms = read_back(name, title, &frames, &bytes);
                assert_eq!(terms.as_ref().map(Vec::len), Ok(equation.terms().count()));
                for place in 0..bytes.len() {
                    let (mut shorter, mut changed) = (bytes.clone(), bytes.clone());
                    shorter.remove(place);
                    changed[place] ^= 1;
                    for damaged in [shorter, changed] {
                        assert_ne!(
                            read_back(name, title, &frames, &damaged),
                            terms,
                            "{name}, byte {place}"
                        );
                    }
                }
            }
        }
    }
}

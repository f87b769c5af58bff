//! Released names that are no longer the way to do a thing.
//!
//! The parser here cannot wrap today's reader, which depends on this crate. Nothing of ours calls it.

#![allow(deprecated)]

use std::str::FromStr;

use crate::{Budget, Labelling, NamedRatio, Progress, Ratio, RatioError, Side};

/// The earlier name of [`NamedRatio`].
#[deprecated(note = "use NamedRatio")]
pub type Relation = NamedRatio;

impl Budget {
    /// Notes how far the present work has come.
    #[deprecated(note = "give the question a Watch")]
    pub fn advance(&self, done: u64, total: u64, unit: &'static str) {
        self.watch().advance(done, total, unit);
    }

    /// The last such note.
    #[deprecated(note = "give the question a Watch")]
    pub fn progress(&self) -> Option<Progress> {
        self.watch().progress()
    }
}

/// A [`NamedRatio`] read from text.
#[deprecated(note = "parse a pqtri::Angles")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// What the text says. Named angles are put in alphabetical order.
    pub relation: NamedRatio,
    /// Whether the text was not in lowest terms.
    pub reduced: bool,
}

/// Reads `2:3` or `2/3`. Named angles are refused, since a ratio would lose them.
impl FromStr for Ratio {
    type Err = RatioError;

    fn from_str(text: &str) -> Result<Self, RatioError> {
        let [(_, p), (_, q)] = named_shares(("A", "B"), text)?;
        Self::new(p, q)
    }
}

/// Reads what a [`Reading`] does.
impl FromStr for NamedRatio {
    type Err = RatioError;

    fn from_str(text: &str) -> Result<Self, RatioError> {
        text.parse().map(|reading: Reading| reading.relation)
    }
}

impl FromStr for Reading {
    type Err = RatioError;

    fn from_str(text: &str) -> Result<Self, RatioError> {
        let mut shares = match text.split_once('=') {
            None => named_shares(("A", "B"), text)?,
            Some((left, right)) => match left.split_once(DIVIDERS) {
                Some(angles) => named_shares(angles, right)?,
                None => {
                    // mX = nY says that X:Y = n:m.
                    let ((m, x), (n, y)) = (multiple(left)?, multiple(right)?);
                    [(x, n), (y, m)]
                }
            },
        };
        shares.sort();
        let [(first, p), (second, q)] = shares;
        let labelling = Labelling::of_angles(first, second).ok_or(RatioError::SameAngle)?;
        let ratio = Ratio::new(p, q)?;
        Ok(Self { relation: NamedRatio { ratio, labelling }, reduced: u64::from(ratio.p()) != p })
    }
}

const DIVIDERS: [char; 3] = [':', '/', '∶'];

fn named_shares(angles: (&str, &str), ratio: &str) -> Result<[(Side, u64); 2], RatioError> {
    let (p, q) = ratio.split_once(DIVIDERS).ok_or(RatioError::Malformed)?;
    Ok([(angle(angles.0)?, number(p)?), (angle(angles.1)?, number(q)?)])
}

/// Reads `2B`, `2*beta` or a bare angle.
fn multiple(text: &str) -> Result<(u64, Side), RatioError> {
    let text = text.trim();
    let name = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '-');
    match &text[..text.len() - name.len()] {
        "" => Ok((1, angle(name)?)),
        digits => {
            let name = name.trim_start();
            Ok((number(digits)?, angle(name.strip_prefix(['*', '·', '⋅', '×']).unwrap_or(name))?))
        }
    }
}

fn number(text: &str) -> Result<u64, RatioError> {
    let text = text.trim();
    let digits = text.strip_prefix(['-', '−']).unwrap_or(text);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        Err(RatioError::Malformed)
    } else if digits != text {
        Err(RatioError::NotPositive)
    } else {
        digits.parse().map_err(|_| RatioError::TooLarge)
    }
}

fn angle(text: &str) -> Result<Side, RatioError> {
    let text = text.trim();
    match text.strip_prefix(['∠', '∡', '\\']).unwrap_or(text).trim_start() {
        "A" | "α" | "alpha" | "Alpha" => Ok(Side::A),
        "B" | "β" | "beta" | "Beta" => Ok(Side::B),
        "C" | "γ" | "gamma" | "Gamma" => Ok(Side::C),
        "a" | "b" | "c" => Err(RatioError::SideForAngle),
        _ => Err(RatioError::Malformed),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_budget_still_keeps_a_note_of_progress() {
        let budget = Budget::unlimited();
        budget.advance(1, 2, "terms");
        assert_eq!(budget.progress(), Some(Progress { done: 1, total: 2, unit: "terms" }));
    }

    #[test]
    fn every_spelling_is_read() {
        for (text, meaning, reduced) in [
            ("2:3", "A:B = 2:3", false),
            (" 2 / 3 ", "A:B = 2:3", false),
            ("2:4", "A:B = 1:2", true),
            ("A=2B", "A:B = 2:1", false),
            ("2B=3A", "A:B = 2:3", false),
            ("B=2*C", "B:C = 2:1", false),
            ("alpha=3beta", "A:B = 3:1", false),
            ("α = 2β", "A:B = 2:1", false),
            ("∠C = 3∠A", "A:C = 1:3", false),
            ("2C = 2 · B", "B:C = 1:1", true),
            ("C:A = 3:2", "A:C = 2:3", false),
        ] {
            let reading: Reading = text.parse().unwrap();
            assert_eq!(
                (reading.relation.to_string().as_str(), reading.reduced),
                (meaning, reduced)
            );
        }
    }

    #[test]
    fn what_prints_is_read_back() {
        let relation: Relation = "C=2A".parse().unwrap();
        assert_eq!(relation.to_string().parse(), Ok(relation));
        assert_eq!(relation.ratio.to_string().parse(), Ok(relation.ratio));
        assert_eq!("C=2A".parse::<Ratio>(), Err(RatioError::Malformed));
    }

    #[test]
    fn bad_spellings_name_their_fault() {
        use RatioError::*;
        for (text, error) in [
            ("0:3", NotPositive),
            ("-1:2", NotPositive),
            ("A=-2B", NotPositive),
            ("A=0B", NotPositive),
            ("1:99999999999999999999999", TooLarge),
            ("A=2A", SameAngle),
            ("a=2b", SideForAngle),
        ] {
            assert_eq!(text.parse::<Reading>(), Err(error), "{text}");
        }
        for text in ["", "3", "1:2:3", "1.5:2", "1 2:3", "A=*B", "A=B=C", "A=2D", "+1:2", "A=B/2"] {
            assert_eq!(text.parse::<Reading>(), Err(Malformed), "{text}");
        }
    }
}

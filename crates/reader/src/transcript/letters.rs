//! Letters that stand for expressions in the sides, as the paper's x and y do for b/a and c/a.

use std::collections::BTreeMap;

use super::Edit;
use crate::Notation;

/// Some letters, each with the text that takes its place.
#[derive(Clone, Debug, Default)]
pub struct Letters(BTreeMap<char, String>);

impl Letters {
    pub(crate) const NONE: &'static Self = &Self(BTreeMap::new());

    /// Whether a letter has a value.
    pub fn has(&self, letter: char) -> bool {
        self.0.contains_key(&letter)
    }

    /// Adds an ASCII letter. The caller has read the value, and found an expression.
    pub fn with(mut self, letter: char, value: &str) -> Self {
        // With its sign, not even `(1)` or `(b)` can be taken for a label.
        self.0.insert(letter, format!("(+{value})"));
        self
    }

    /// All at once, so that no value is looked through again. A word such as `sqrt` or `\frac` keeps its letters.
    pub(super) fn edits(&self, text: &str, notation: Notation) -> Vec<Edit<'_>> {
        let mut edits = Vec::new();
        let mut rest = if self.0.is_empty() { "" } else { text };
        while let Some(skipped) = rest.find(|c: char| c.is_ascii_alphabetic()) {
            let start = text.len() - rest.len() + skipped;
            rest = rest[skipped..].trim_start_matches(|c: char| c.is_ascii_alphabetic());
            let end = text.len() - rest.len();
            let word = &text[start..end];
            if text[..start].ends_with(['\\', '_'])
                || !word.chars().all(|c| self.has(c) || "abc".contains(c))
            {
                continue;
            }
            for (at, letter) in (start..).zip(word.chars()) {
                let Some(value) = self.0.get(&letter) else { continue };
                edits.push((at..at + 1, value.as_str()));
                let has_power = at + 1 == end && rest.starts_with(|c: char| c.is_ascii_digit());
                if has_power && notation == Notation::Singular {
                    edits.push((end..end, "^"));
                }
            }
        }
        edits
    }
}

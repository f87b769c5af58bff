//! Finds the relation among the words of `solve` and of `triples`.

use crate::Reader;

/// What is to be read as the relation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RelationPlace {
    /// The word with this index. It may turn out to be wrong.
    Word(usize),
    /// All the words together.
    AllWords,
    /// Nothing by itself. It may be among the conditions.
    Nowhere,
}

const SIGNS: [char; 3] = ['=', '<', '>'];

/// What only our own crates need. It is not offered.
#[doc(hidden)]
impl Reader<'_> {
    /// There is at least one word. The shell may have cut a condition into several.
    pub fn relation_among(self, words: &[String]) -> RelationPlace {
        let is_relation = |text: &str| self.angles(text).is_ok();
        // In `a = 2 b`, no word stands for itself.
        let is_cut = words.iter().any(|word| word.starts_with(['=', '>']) || word.ends_with(SIGNS));
        let mut without_sign =
            (1..words.len()).filter(|&index| !is_cut && !words[index].contains(SIGNS));

        if is_relation(&words[0]) {
            RelationPlace::Word(0)
        } else if let Some(index) = without_sign.clone().find(|&index| is_relation(&words[index])) {
            RelationPlace::Word(index)
        } else if is_relation(&words.join(" ")) {
            RelationPlace::AllWords
        } else if !is_cut && self.is_meant_as_relation(&words[0]) {
            RelationPlace::Word(0)
        } else {
            without_sign
                .find(|&index| is_bare_ratio(&words[index]))
                .map_or(RelationPlace::Nowhere, RelationPlace::Word)
        }
    }

    /// Whether a word that is no relation was meant as one. It was, unless it is another condition or a piece of one.
    pub fn is_meant_as_relation(self, word: &str) -> bool {
        match self.conditions(&[word]) {
            Ok(read) => read.clauses.is_empty(),
            Err(_) => !word.contains(|c: char| c.is_lowercase() || ",<>≤≥".contains(c)),
        }
    }
}

fn is_bare_ratio(word: &str) -> bool {
    word.contains(':') && word.chars().all(|c| c.is_ascii_digit() || ":.-".contains(c))
}

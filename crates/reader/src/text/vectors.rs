//! Refuses sides that are marked as vectors, where their lengths would give another meaning.
//!
//! Bold type is also mere emphasis. So it is taken where a vector could not stand, and for a square, which is that of the length.

use super::{Symbol, Token, Tokens};
use crate::error::Located;

pub(super) const NO_VECTORS: &str = "vectors are not read; write lengths in plain letters, and bc cos A for the dot product of AB and AC";

const BOLD_COMMANDS: [&str; 4] = ["\\mathbf", "\\boldsymbol", "\\textbf", "\\bf"];

impl Tokens<'_> {
    pub(super) fn refuse_vectors(&self) -> Result<(), Located> {
        if self.text.is_ascii() && !self.is_tex {
            return Ok(());
        }
        for statement in self.list.split(|token| token.symbol == Symbol::Separator) {
            let mut has_a_vector = false;
            for (place, &side) in statement.iter().enumerate() {
                if !matches!(side.symbol, Symbol::Side(_)) {
                    continue;
                }
                if self.is_under(side, &["\\hat", "\\widehat"])
                    || self.text[side.end..].starts_with('\u{302}')
                {
                    return Err(side.refuse("a hat on a side marks a unit vector or an arc, and those are not read; angles are A, B, C"));
                }
                // Elsewhere an arrow may lead to a label, as in `a = BC→(1)`.
                if let [arrow, sign, ..] = statement[place + 1..]
                    && ["→", "⟶"].contains(&self.spelling(arrow))
                    && matches!(sign.symbol, Symbol::Times | Symbol::Plus | Symbol::Equals)
                {
                    return Err(side.refuse(format!("an arrow marks a vector, and {NO_VECTORS}")));
                }
                let is_in_tex = self.is_under(side, &BOLD_COMMANDS);
                if !is_in_tex && !self.spelling(side).starts_with(is_bold) {
                    continue;
                }
                let mut after = statement[place + 1..]
                    .iter()
                    .map(|token| token.symbol)
                    .filter(|symbol| !symbol.is_brace());
                let [next, second] = [after.next(), after.next()];
                let is_dot_product =
                    next == Some(Symbol::Times) && matches!(second, Some(Symbol::Side(_)));
                // A formula that is bold throughout has one command for all of it, or single letters in every place.
                let is_own_mark = match is_in_tex {
                    true => {
                        self.text[side.end..].trim_start().starts_with('}')
                            || !self.text[..side.start].trim_end().ends_with('{')
                    }
                    false => self.spelling(side).chars().count() > 1,
                };
                let is_vector =
                    is_own_mark && !matches!(next, Some(Symbol::Caret | Symbol::Superscript));
                if is_dot_product || (is_vector && has_a_vector) {
                    return Err(side.refuse(format!("bold type marks a vector, and {NO_VECTORS}")));
                }
                has_a_vector |= is_vector;
            }
        }
        Ok(())
    }

    /// Whether one of these commands of TeX stands right before a token.
    fn is_under(&self, token: Token, commands: &[&str]) -> bool {
        let before = self.text[..token.start].trim_end_matches(['{', ' ']);
        let before = before.trim_end_matches("\\overline").trim_end_matches(['{', ' ']);
        commands.iter().any(|command| before.ends_with(command))
    }
}

/// Bold and bold italic letters, with and without serifs.
fn is_bold(letter: char) -> bool {
    matches!(letter, '𝐀'..='𝐳' | '𝑨'..='𝒛' | '𝗔'..='𝘇' | '𝘼'..='𝙯')
}

//! Long or foreign text, made fit for a message.

use pqtri_algebra::Polynomial;

/// The user's text in quotes: short, on one line, and with no control character.
pub fn quoted(text: &str) -> String {
    const SHOWN: usize = 40;
    let start = harmless(&String::from_iter(text.chars().take(SHOWN)));
    format!("\"{start}{}\"", if text.chars().nth(SHOWN).is_some() { "…" } else { "" })
}

/// A line with an escape in place of each character that could steer a terminal.
pub fn harmless(line: &str) -> String {
    let visible = |c: char| {
        if c.is_control()
            || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
        {
            c.escape_default().to_string()
        } else {
            c.into()
        }
    };
    line.chars().map(visible).collect()
}

/// The polynomial as text, or its beginning and its size.
pub fn shortened(polynomial: &Polynomial) -> String {
    const SHOWN: usize = 160;
    let start: Polynomial = polynomial
        .terms()
        .take(SHOWN)
        .map(|(monomial, coefficient)| (monomial, coefficient.clone()))
        .collect();
    match start.to_string() {
        text if text.len() <= SHOWN => text,
        text => format!(
            "{text:.80}… ({} terms, degree {})",
            polynomial.terms().len(),
            polynomial.degree()
        ),
    }
}

/// A text of our own, or its beginning.
#[doc(hidden)]
pub fn abridged(text: impl std::fmt::Display) -> String {
    match text.to_string() {
        text if text.len() <= 400 => text,
        text => format!("{text:.160}…"),
    }
}

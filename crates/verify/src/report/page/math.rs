//! Mathematics as MathML, which must look right even where no font for mathematics is installed.

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};
use minijinja::HtmlEscape;

use crate::notation;

/// Escapes a text, and turns what stands between dollar signs into MathML.
pub(super) fn typeset(marked: &str) -> minijinja::Value {
    let mut html = String::new();
    for (place, piece) in marked.split('$').enumerate() {
        let math = (place % 2 == 1).then(|| mathml(&notation::tex(piece), MathDisplay::Inline));
        html += &math.flatten().unwrap_or_else(|| HtmlEscape(piece).to_string());
    }
    minijinja::Value::from_safe_string(html)
}

pub(super) fn mathml(tex: &str, display: MathDisplay) -> Option<String> {
    let converter = LatexToMathML::new(MathCoreConfig::default()).ok()?;
    let math = converter.convert_with_local_state(tex, display).ok()?.mathml;
    Some(with_plain_greek(with_level_exponents(&math)))
}

/// An ordinary font has the browser set an exponent on the very top of its base. So a base that is
/// one symbol is declared to be low. A font for mathematics raises the exponent about so far anyway.
fn with_level_exponents(math: &str) -> String {
    let mut pieces = math.split("<msup>");
    let mut result = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let end_of = |tag: &&str| {
            let closing = format!("</{tag}>");
            piece.strip_prefix('<')?.strip_prefix(tag)?;
            Some(piece.find(&closing)? + closing.len())
        };
        result += &match ["mi", "mn", "mo"]
            .iter()
            .find_map(end_of)
            .filter(|_| !piece.starts_with("<mover"))
        {
            Some(end) => format!(
                r#"<msup><mpadded height="0.42em">{}</mpadded>{}"#,
                &piece[..end],
                &piece[end..]
            ),
            None => format!("<msup>{piece}"),
        };
    }
    result
}

/// The browser would take the italic Greek letters of Unicode, which an ordinary font lacks.
fn with_plain_greek(math: String) -> String {
    ('α'..='ω').fold(math, |math, letter| {
        math.replace(
            &format!("<mi>{letter}</mi>"),
            &format!(r#"<mi mathvariant="normal" class="greek">{letter}</mi>"#),
        )
    })
}

#[test]
fn only_a_base_of_one_symbol_is_lowered() {
    let math = mathml(r"\alpha^2 + {(a+b)}^2 + \tilde{f}^2", MathDisplay::Inline).unwrap();
    assert_eq!(
        [math.matches("<msup>").count(), math.matches("<mpadded").count()],
        [3, 1],
        "{math}"
    );
    assert!(math.contains(r#"class="greek">α</mi></mpadded><mn>2</mn>"#), "{math}");
}

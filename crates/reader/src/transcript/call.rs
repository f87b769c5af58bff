//! The calls in which a system wraps one polynomial, such as SymPy's `Poly(…, a, b, c, domain='ZZ')`.

use std::ops::Range;

use crate::text::{start_of_value, without_fence};

/// SymPy, Sage, Macaulay2 and Oscar.
const HEADS: [&str; 5] = ["Poly", "PurePoly", "GroebnerBasis", "Ideal", "ideal"];

/// What stands before and after the polynomial, if the text is such a call over the integers or the rationals.
pub(super) fn wrapper(text: &str) -> Vec<Range<usize>> {
    let body = without_fence(text);
    let start = start_of_value(text, body.clone());
    let call = text[start..body.end].trim();
    let start = body.end - text[start..body.end].trim_start().len();
    let parts = HEADS.iter().find_map(|head| {
        let inside = call.strip_prefix(head)?.trim_start().strip_prefix('(')?;
        let (polynomial, rest) = inside.split_at(end_of_argument(inside)?);
        let opening = call.len() - inside.len();
        says_only_the_ring(rest).then(|| {
            [start..start + opening, start + opening + polynomial.len()..start + call.len()]
        })
    });
    parts.map_or(Vec::new(), Vec::from)
}

/// The first comma or closing bracket that no bracket encloses.
fn end_of_argument(text: &str) -> Option<usize> {
    let mut depth = 0usize;
    text.bytes().position(|byte| {
        let is_end = depth == 0 && matches!(byte, b',' | b')');
        match byte {
            b'(' | b'[' => depth += 1,
            b')' | b']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        is_end
    })
}

/// A second generator of an ideal, or a modulus, would change the meaning.
fn says_only_the_ring(rest: &str) -> bool {
    if let Some(ring) = rest.strip_prefix(") of Multivariate Polynomial Ring in ") {
        return ring.ends_with(" over Rational Field") || ring.ends_with(" over Integer Ring");
    }
    let names_a_domain = rest.split_once("domain='").is_some_and(|(generators, domain)| {
        generators.chars().all(|c| c.is_ascii_alphabetic() || ", \r\n".contains(c))
            && (domain.starts_with("ZZ") || domain.starts_with("QQ"))
            && domain.ends_with("')")
    });
    names_a_domain || [")", ");"].contains(&rest)
}

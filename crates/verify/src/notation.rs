//! Text with mathematics in it, as in `the curve passes $F₋$ at $t = cos(π/q)$`.
//!
//! What stands between dollar signs is written as for a terminal, so without them it is plain text.
//! For the page it is turned into TeX.

const RAISED: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-");
const LOWERED: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉₊₋ᵢ", "0123456789+-i");

const SPELLINGS: [(&str, &str); 16] = [
    ("sin", r"\sin "),
    ("cos", r"\cos "),
    ("min", r"\min "),
    ("deg", r"\deg "),
    ("f̃", r"\tilde{f}"),
    ("Γ", r"\Gamma "),
    ("Δ", r"\Delta "),
    ("Φ", r"\Phi "),
    ("Ψ", r"\Psi "),
    ("√", r"\sqrt "),
    ("°", r"^\circ "),
    ("…", r"\dots "),
    ("−", "-"),
    ("′", "'"),
    (":", "{:}"),
    ("*", ""),
];

pub(crate) fn plain(text: &str) -> String {
    text.replace('$', "")
}

/// One piece of mathematics, without its dollar signs.
pub(crate) fn tex(mut rest: &str) -> String {
    let mut tex = String::new();
    let mut follows_letter = false;
    while let Some(first) = rest.chars().next() {
        let (piece, after) = match first {
            '^' => exponent(&rest[1..]),
            // The sign of a gate point, as in E±.
            '±' | '∓' if follows_letter => (format!("_{first}"), &rest[first.len_utf8()..]),
            _ if RAISED.0.contains(first) => script('^', RAISED, rest),
            _ if LOWERED.0.contains(first) => script('_', LOWERED, rest),
            _ => match SPELLINGS.iter().find(|(written, _)| rest.starts_with(written)) {
                Some((written, spelt)) => (spelt.to_string(), &rest[written.len()..]),
                None => (first.into(), &rest[first.len_utf8()..]),
            },
        };
        tex += &piece;
        rest = after;
        follows_letter = first.is_ascii_uppercase();
    }
    tex
}

/// What follows a `^`: a bracket with no other in it, some digits, or else one letter.
fn exponent(text: &str) -> (String, &str) {
    let digits = text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len());
    match text.strip_prefix('(').and_then(|rest| rest.split_once(')')) {
        Some((inside, after)) => (format!("^{{{}}}", tex(inside)), after),
        None if digits > 0 => (format!("^{{{}}}", &text[..digits]), &text[digits..]),
        None => ("^".into(), text),
    }
}

/// The small characters with which the text starts.
fn script<'a>(mark: char, (small, usual): (&str, &str), text: &'a str) -> (String, &'a str) {
    let after = text.trim_start_matches(|c| small.contains(c));
    let enlarged = |c| small.chars().zip(usual.chars()).find(|pair| pair.0 == c).map(|pair| pair.1);
    let inside = String::from_iter(text[..text.len() - after.len()].chars().filter_map(enlarged));
    (format!("{mark}{{{inside}}}"), after)
}

#[test]
fn plain_mathematics_becomes_tex() {
    for (written, spelt) in [
        ("H⁻¹(G₀)", "H^{-1}(G_{0})"),
        ("E± ± b = ±a", "E_± ± b = ±a"),
        ("2n^(p+q−1) y^q", "2n^{p+q-1} y^q"),
        ("-a*b^12", "-ab^{12}"),
        ("cos 60°", r"\cos  60^\circ "),
    ] {
        assert_eq!(tex(written), spelt);
    }
}

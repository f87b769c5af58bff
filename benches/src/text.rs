//! Any text, such as a peer's name, written so that it stays text.

/// For a cell or a sentence of Markdown.
pub(crate) fn in_markdown(text: &str) -> String {
    let mut written = String::new();
    for c in text.chars() {
        // Intervals keep their brackets, so a link is broken by parting those from what follows.
        if "\\`*_<&|~$".contains(c) || ("([".contains(c) && written.ends_with(']')) {
            written.push('\\');
        }
        written.push(if c.is_control() { ' ' } else { c });
    }
    written
}

/// For pdflatex with its default fonts. A character that those lack is written as its code point.
pub(crate) fn in_latex(text: &str) -> String {
    let written = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        // These would open an optional argument, or join the next character in a ligature.
        '[' | ']' | '*' | '-' | '!' | '?' | '\'' | '`' => format!("{{{c}}}"),
        '\\' | '^' | '~' | '"' | '|' => format!("\\texttt{{\\char{}}}", u32::from(c)),
        '<' | '>' => format!("${c}$"),
        '×' => "$\\times$".into(),
        'µ' => "$\\mu$".into(),
        '÷' | 'Ð' | 'ð' | 'Þ' | 'þ' => code_point(c),
        ' '..='~' | 'À'..='ÿ' => c.into(),
        _ => code_point(c),
    };
    text.chars().map(written).collect()
}

fn code_point(c: char) -> String {
    format!("(U+{:04X})", u32::from(c))
}

/// For a field of CSV, which a spreadsheet must not take for a formula. The writer adds the quotes.
pub(crate) fn in_spreadsheet(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@']);
    format!("{}{text}", if is_formula { "'" } else { "" })
}

#[test]
fn marks_lose_their_meaning() {
    assert_eq!(in_markdown("a|<b>*c* [d](e) 1 [2, 3]"), r"a\|\<b>\*c\* [d]\(e) 1 [2, 3]");
    assert_eq!(in_latex(r"\x{50%}_λ é"), r"\texttt{\char92}x\{50\%\}\_(U+03BB) é");
    assert_eq!(["=1+1", "@x", "a=1"].map(in_spreadsheet), ["'=1+1", "'@x", "a=1"]);
}

//! Lets `-3`, `-i` and `-a^2+b^2` be arguments without `--`, while `--fromat` stays a mistyped flag.

use std::ffi::OsString;

/// Stands before a word that begins with a minus sign, so that it is taken for no flag.
const GUARD: char = '\u{1}';

/// The words of a command line, with a guard before each one that is mathematics. Of the options, only `--find` takes such a word.
pub(crate) fn protected(
    words: impl Iterator<Item = OsString>,
    program: &clap::Command,
) -> Vec<OsString> {
    let options = program
        .get_subcommands()
        .flat_map(clap::Command::get_opts)
        .filter(|option| option.get_action().takes_values() && option.get_id() != "find");
    let spellings = |option: &clap::Arg| {
        [
            option.get_long().map(|long| format!("--{long}")),
            option.get_short().map(|short| format!("-{short}")),
        ]
    };
    let takes_value: Vec<String> = options.flat_map(spellings).flatten().collect();
    // What follows `--` is never taken for a flag, and may be another program's.
    let (mut is_value, mut has_flags_ended) = (false, false);
    let protect = |word: OsString| {
        let text = word.to_str().unwrap_or_default();
        has_flags_ended |= text == "--";
        let needs_guard = !is_value && !has_flags_ended && is_mathematics(text);
        is_value = takes_value.iter().any(|option| option == text);
        if needs_guard { format!("{GUARD}{text}").into() } else { word }
    };
    words.map(protect).collect()
}

/// The parser of a positional argument, which takes the guard off.
pub(crate) fn word(text: &str) -> Result<String, std::convert::Infallible> {
    Ok(text.strip_prefix(GUARD).unwrap_or(text).into())
}

/// A flag begins with a name that no quantities spell.
fn is_mathematics(word: &str) -> bool {
    const WORDS: [&str; 17] = [
        "sqrt",
        "pi",
        "alpha",
        "beta",
        "gamma",
        "angle",
        "area",
        "perimeter",
        "sin",
        "cos",
        "tan",
        "cot",
        "sec",
        "csc",
        "tg",
        "ctg",
        "delta",
    ];
    let body = word.trim_start_matches('-');
    let name = &body[..body.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(body.len())];
    let is_letter = |c: char| "abcABCsSrRK".contains(c);
    let is_symbols =
        name.chars().all(is_letter) || ["i", "I", "j"].contains(&name) || body.starts_with("h_");
    // Letters may stand before a word, as in `-bcosA`.
    let mut starts = (0..=name.len()).take_while(|&start| name[..start].chars().all(is_letter));
    let is_word = starts
        .any(|start| WORDS.iter().any(|known| name[start..].to_lowercase().starts_with(known)));
    body.len() < word.len()
        && !body.is_empty()
        && (is_symbols || is_word)
        && !word.starts_with("--sing")
}

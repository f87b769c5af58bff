//! LaTeX: one line, or several full ones.

use super::Sink;
use super::cursor::Cursor;
use super::sum::Spelling;
use crate::Outcome;

const SPELLING: Spelling = Spelling { times: " ", power: ["^{", "}"], long_integer: None };

/// The most characters in a line of two terms or more.
const WIDTH: usize = 100;

pub(super) fn read(lines: &[&str], sink: Sink) -> Outcome {
    for (index, line) in lines.iter().enumerate() {
        let mut cursor = Cursor(line);
        let terms = SPELLING.sum(&mut cursor, index == 0, sink)?;
        cursor.expect_end()?;
        ensure!(
            terms == 1 || (terms > 1 && line.len() <= WIDTH),
            "line {} has the wrong length",
            index + 1
        );
    }
    for (index, pair) in lines.windows(2).enumerate() {
        let room = WIDTH.saturating_sub(pair[0].len());
        ensure!(first_term(pair[1]).len() > room, "line {} ends early", index + 1);
    }
    Ok(())
}

/// The lines of the sum, without the markup around them.
pub(super) fn aligned_lines(text: &str) -> Outcome<Vec<&str>> {
    let Some(aligned) = text.strip_prefix("\\begin{aligned}\n& ") else {
        return Ok(vec![text.strip_suffix('\n').ok_or("the line does not end")?]);
    };
    let body = aligned.strip_suffix("\n\\end{aligned}\n").ok_or("aligned does not end")?;
    let lines: Vec<&str> = body.split(" \\\\\n&").collect();
    ensure!(lines.len() > 1, "a single line stands in aligned");
    Ok(lines)
}

pub(super) fn page_lines(text: &str) -> Outcome<Vec<&str>> {
    let body = text
        .strip_prefix("\\begin{flushleft}\n$")
        .and_then(|rest| rest.strip_suffix("$\n\\end{flushleft}\n"));
    Ok(body.ok_or("the lines are not within flushleft")?.split("$ \\\\\n${}").collect())
}

/// The first term of a later line, with its sign.
fn first_term(line: &str) -> &str {
    let second_sign = line.match_indices(['+', '-']).nth(1);
    second_sign.map_or(line, |(place, _)| &line[..place - 1])
}

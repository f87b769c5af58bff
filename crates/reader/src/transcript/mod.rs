//! From what an algebra system has printed to the expression in it.
//!
//! This works on the characters, before any token is cut: a colour or the end of a line may stand
//! in the middle of a number. Each step keeps track of its edits, so that a fault is still shown
//! at its place in the user's text.

mod call;
mod letters;
mod lines;
mod refusal;

use std::borrow::Cow;
use std::ops::Range;

pub use letters::Letters;
pub(crate) use refusal::list_of_factors;

use crate::error::Located;
use crate::{Limits, Notation, quoted};

/// A text on its way to the tokens.
pub(crate) struct Transcript<'a> {
    pub(crate) text: Cow<'a, str>,
    /// A sentence for each kind of thing that was dropped.
    pub(crate) notes: Vec<String>,
    /// For each step, where its edits lie after it and where they lay before.
    history: Vec<Vec<[Range<usize>; 2]>>,
}

/// A part of the text, and what takes its place. The edits of one step are in order, and do not overlap.
type Edit<'e> = (Range<usize>, &'e str);

impl<'a> Transcript<'a> {
    /// The text without all that only a terminal or a system has put there.
    pub(crate) fn cleaned(text: &'a str) -> Result<Self, Located> {
        let mut own = Self { text: text.into(), notes: Vec::new(), history: Vec::new() };
        own.apply(colours(&own.text));
        refusal::cut_short(&own.text).map_err(|located| own.traced(located))?;
        refusal::two_dimensions(&own.text).map_err(|located| own.traced(located))?;
        own.apply(continuations(&own.text));
        own.apply(lines::margins(&own.text));
        let extra = lines::extra(&own.text).map_err(|located| own.traced(located))?;
        own.drop_with_note("the line", extra);
        own.drop_with_note("the wrapper", call::wrapper(&own.text));
        own.apply(operators(&own.text));
        Ok(own)
    }

    /// Puts each letter's value in its place.
    pub(crate) fn substitute(
        &mut self,
        letters: &Letters,
        notation: Notation,
        limits: Limits,
    ) -> Result<(), Located> {
        let edits = letters.edits(&self.text, notation);
        let growth: usize = edits.iter().map(|(_, value)| value.len()).sum();
        limits.admit_bytes(self.text.len().saturating_add(growth)).map_err(|fault| fault.at(0))?;
        self.apply(edits);
        Ok(())
    }

    /// The same fault, at its place in the original text.
    pub(crate) fn traced(&self, mut located: Located) -> Located {
        for edits in self.history.iter().rev() {
            let passed = edits.partition_point(|[now, _]| now.start <= located.offset);
            if let Some([now, before]) = edits[..passed].last() {
                let beyond = located.offset.checked_sub(now.end);
                located.offset = beyond.map_or(before.start, |beyond| before.end + beyond);
            }
        }
        located
    }

    fn drop_with_note(&mut self, what: &str, parts: Vec<Range<usize>>) {
        let shown = |part: &Range<usize>| quoted(self.text[part.clone()].trim());
        match &parts[..] {
            [] => return,
            [only] => self.notes.push(format!("dropped {what} {}", shown(only))),
            [first, last] => {
                self.notes.push(format!("dropped {what} {} and {}", shown(first), shown(last)))
            }
            [first, rest @ ..] => {
                self.notes.push(format!("dropped {what} {} and {} more", shown(first), rest.len()))
            }
        }
        self.apply(parts.into_iter().map(|part| (part, "")).collect());
    }

    fn apply(&mut self, edits: Vec<Edit>) {
        if edits.is_empty() {
            return;
        }
        let (mut text, mut places, mut from) = (String::new(), Vec::new(), 0);
        for (before, new) in edits {
            text += &self.text[from..before.start];
            from = before.end;
            places.push([text.len()..text.len() + new.len(), before]);
            text += new;
        }
        self.text = (text + &self.text[from..]).into();
        self.history.push(places);
    }
}

/// Each line without its end, after its offset.
fn lines_of(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut end = 0;
    text.split_inclusive('\n').map(move |line| {
        end += line.len();
        (end - line.len(), line.trim_end_matches(['\n', '\r']))
    })
}

/// The codes that colour a terminal, as in `ESC[0;35m`.
fn colours(text: &str) -> Vec<Edit<'static>> {
    let code = |(start, opening): (usize, &str)| {
        let rest = text[start + opening.len()..]
            .trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        Some((start..text.len() - rest.strip_prefix(['m', 'K'])?.len(), ""))
    };
    text.match_indices("\u{1b}[").filter_map(code).collect()
}

/// A backslash at the end of a line joins it to the next, even within a number.
fn continuations(text: &str) -> Vec<Edit<'static>> {
    let after_break = |at: usize| {
        let rest = text[at + 1..].trim_start_matches([' ', '\t', '\r']).strip_prefix('\n')?;
        (!text[..at].ends_with('\\')).then_some(rest)
    };
    let backslashes = || text.match_indices('\\').map(|(at, _)| at);
    // In TeX it is a space, which matters after a command.
    let is_tex = backslashes().any(|at| after_break(at).is_none());
    let is_digit = |c: char| c.is_ascii_digit();
    let join = |at: usize| {
        let rest = after_break(at)?;
        let unindented = rest.trim_start_matches([' ', '\t', '\r', '\n', '>']);
        match text[..at].ends_with(is_digit) && unindented.starts_with(is_digit) {
            true => Some((at..text.len() - unindented.len(), "")),
            false => (!is_tex).then_some((at..text.len() - rest.len(), "")),
        }
    };
    backslashes().filter_map(join).collect()
}

/// The `\*` of gp's `printtex`, and the `//` between two numbers of Oscar and Julia.
fn operators(text: &str) -> Vec<Edit<'static>> {
    let is_digit = |c: char| c.is_ascii_digit();
    let is_doubled = |&at: &usize| match &text.as_bytes()[at..] {
        [b'\\', b'*', ..] => !text[..at].ends_with('\\'),
        [b'/', b'/', ..] => text[..at].ends_with(is_digit) && text[at + 2..].starts_with(is_digit),
        _ => false,
    };
    let places = text.match_indices(['\\', '/']).map(|(at, _)| at);
    places.filter(is_doubled).map(|at| (at..at + 1, "")).collect()
}

#[test]
fn a_fault_is_traced_back_through_every_step() {
    let text = "# note\n\u{1b}[35m1\\\n  2*x + 1//2*b\\*c?\u{1b}[0m";
    let mut transcript = Transcript::cleaned(text).ok().unwrap();
    let letters = Letters::default().with('x', "b/a");
    transcript.substitute(&letters, Notation::Usual, Limits::STANDARD).ok().unwrap();
    assert_eq!(transcript.text, "\n12*(+b/a) + 1/2*b*c?");
    for (now, before) in [("2*(", "2*x"), ("b/a", "x"), (" + ", " + "), ("c?", "c?")] {
        let located = crate::Fault::ZeroDivisor.at(transcript.text.find(now).unwrap());
        assert_eq!(Some(transcript.traced(located).offset), text.find(before));
    }
}

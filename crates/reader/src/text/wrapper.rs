//! What other programs and documents put around an equation: fences, prompts, names and punctuation.

use std::ops::Range;

use super::{Bracket, Symbol, Token, Tokens};
use crate::Limits;
use crate::error::Located;

/// The prompts of Mathematica, IPython, Maxima, PARI/GP, Singular, Python, Sage, GAP, Julia and Maple, and Wikipedia's indent.
/// `#` stands for digits.
#[rustfmt::skip]
const PROMPTS: &[&str] = &[
    "Out[#]=", "Out[#]:", "Out[#]//InputForm=", "Out[#]//TeXForm=", "In[#]:=", "In [#]:", "(%o#)", "(%i#)", "%# =", "%#=", "_[#]=", "$# =",
    ">>>", "sage:", "gap>", "julia>", "gp >", "?", ">", ":",
];

/// A name before a plain `=` must be one of these, with any digits. Another, such as `x` or `s`, may be a quantity.
const NAMES: &[&str] =
    &["f", "g", "F", "eq", "eqn", "equation", "expr", "poly", "res", "result", "ans", "pol"];

/// The part of `text` inside a Markdown fence, or all of it.
pub(crate) fn without_fence(text: &str) -> Range<usize> {
    let inside = ["```", "~~~"].into_iter().find_map(|fence| {
        let (language, body) =
            text.trim().strip_prefix(fence)?.strip_suffix(fence)?.split_once('\n')?;
        let start = text.trim_end().len() - fence.len() - body.len();
        // A first line of sides alone is mathematics, and no language.
        let language = language.trim();
        let is_name = language.chars().all(char::is_alphanumeric)
            && language.contains(|c| !"abcABC0123456789".contains(c));
        (language.is_empty() || is_name).then_some(start..start + body.len())
    });
    inside.unwrap_or(0..text.len())
}

/// What follows a pattern at the start of a text. A `#` in it stands for one or more digits.
pub(crate) fn after_pattern<'a>(pattern: &str, text: &'a str) -> Option<&'a str> {
    // Nearly every line of a long text is settled by its first byte.
    if !pattern.starts_with('#') && pattern.bytes().next() != text.bytes().next() {
        return None;
    }
    let mut pieces = pattern.split('#');
    let mut rest = text.strip_prefix(pieces.next()?)?;
    for piece in pieces {
        let is_digit = |c: char| c.is_ascii_digit();
        rest = rest.strip_prefix(is_digit)?.trim_start_matches(is_digit).strip_prefix(piece)?;
    }
    Some(rest)
}

fn after_prompt(text: &str) -> Option<&str> {
    // A cell that has not been evaluated has no number yet.
    let unnumbered = |prompt: &str| text.strip_prefix(&prompt.replace('#', ""));
    PROMPTS.iter().find_map(|prompt| after_pattern(prompt, text).or_else(|| unnumbered(prompt)))
}

/// Whether a word has no meaning in an equation.
pub(crate) fn is_unknown(word: &str) -> bool {
    let tokens = Tokens::of(word, 0..word.len(), Limits::STANDARD);
    tokens.is_ok_and(|tokens| tokens.has(Symbol::Unknown))
}

/// Where a statement goes on after its prompt and its name.
pub(crate) fn start_of_value(text: &str, statement: Range<usize>) -> usize {
    let mut rest = text[statement.clone()].trim_start_matches('\u{feff}');
    rest = after_prompt(rest.trim_start()).unwrap_or(rest);
    rest = after_assignment(rest.trim_start(), Names::Any).unwrap_or(rest);
    statement.end - rest.len()
}

/// Which names are dropped before a plain `=`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Names {
    /// Those that can be no quantity.
    Usual,
    /// Also single letters, such as `R` and `S`.
    Letters,
    /// Any that is no product of sides.
    Any,
}

/// What follows `f :=`, `eq1:`, `f(a,b,c) =`, or Singular's `poly f =` and `J[1]=`.
fn after_assignment(text: &str, names: Names) -> Option<&str> {
    let text = text.strip_prefix("poly ").unwrap_or(text);
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_');
    let name =
        text[..text.len() - rest.len()].trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    let arguments = ["(a,b,c)", "(a, b, c)", "[a_, b_, c_]", "[a_,b_,c_]"];
    let element = after_pattern("[#]", rest).or_else(|| after_pattern("[#,#]", rest));
    // In `Sqrt[3]=` and `a[2]=` the brackets are mathematics.
    if let Some(value) = element.and_then(|rest| rest.strip_prefix('='))
        && (is_unknown(name) || (name.len() == 1 && !"abc".contains(name)))
    {
        return Some(value);
    }
    let rest =
        arguments.iter().find_map(|list| rest.strip_prefix(list)).unwrap_or(rest).trim_start();
    let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.contains(|c| !"abcABC".contains(c));
    // Macaulay2 calls its results o1, o2 and so on.
    let is_usual = NAMES.contains(&name) || after_pattern("o# =", text).is_some();
    if let Some(value) = rest.strip_prefix(":=") {
        return is_name.then_some(value);
    }
    if let Some(value) = rest.strip_prefix(':') {
        // In `h:a = b/c` the colon makes a proportion, and h is a quantity.
        let is_numbered = text[name.len()..].starts_with(|c: char| c.is_ascii_digit());
        let is_assignment = is_usual || is_numbered || !value.contains('=');
        return (is_name && is_assignment).then_some(value);
    }
    let is_dropped = match names {
        Names::Usual => is_usual,
        Names::Letters => is_usual || (is_name && name.len() == 1),
        Names::Any => is_name,
    };
    rest.strip_prefix('=').filter(|value| is_dropped && !value.starts_with('='))
}

impl<'a> Tokens<'a> {
    /// The tokens of an equation, without its fence, its prompt and the name that it was given.
    pub(crate) fn of_equation(
        text: &'a str,
        names: Names,
        limits: Limits,
    ) -> Result<Self, Located> {
        let Range { mut start, mut end } = without_fence(text);
        let mut dropped = Vec::new();
        for (what, after) in [
            ("the prompt", &after_prompt as &dyn Fn(&'a str) -> Option<&'a str>),
            ("the name", &|text| after_assignment(text, names)),
        ] {
            if let Some(rest) = after(text[start..end].trim_start_matches('\u{feff}').trim_start())
            {
                dropped.push((what, start, end - rest.len()));
                start = end - rest.len();
            }
        }
        // Maxima ends a silent line with a dollar sign.
        if let Some(line) =
            text[start..end].trim_end().strip_suffix('$').filter(|line| !line.contains('$'))
        {
            end = start + line.len();
        }
        let mut tokens = Self::of(text, start..end, limits)?;
        for (what, start, end) in dropped {
            tokens.note_dropped(what, start, end);
        }
        Ok(tokens)
    }

    /// Takes off closing punctuation, and brackets around a whole statement. `Eq(x, y)` becomes `x = y`.
    pub(crate) fn unwrap(&mut self) {
        const MOST_LAYERS: usize = 8;
        for _ in 0..MOST_LAYERS {
            self.drop_closing_punctuation();
            let is_call = self
                .list
                .first()
                .is_some_and(|first| ["Eq", "Equal"].contains(&self.spelling(*first)));
            let Some(inner) =
                enclosed(&self.list[usize::from(is_call)..]).filter(|inner| !inner.is_empty())
            else {
                return;
            };
            let is_divider = |index: &usize| {
                let symbol = inner[*index].symbol;
                symbol.comparison().is_some() || matches!(symbol, Symbol::Separator | Symbol::Colon)
            };
            let dividers: Vec<usize> = Self::outermost(inner).filter(is_divider).take(2).collect();
            let is_plain_group = self.list[0].symbol == Symbol::Open(Bracket::Group)
                && !Self::outermost(inner).any(|index| inner[index].symbol == Symbol::Over);
            let mut inner = inner.to_vec();
            match dividers[..] {
                [comma] if is_call && inner[comma].symbol == Symbol::Separator => {
                    inner[comma].symbol = Symbol::Equals
                }
                _ if is_call || (dividers.is_empty() && !is_plain_group) => return,
                _ => {}
            }
            self.list = inner;
        }
    }

    /// A sentence may end inside the braces that close its last formula. Dots that say "and so on" stay.
    fn drop_closing_punctuation(&mut self) {
        let last =
            self.list.iter().rposition(|token| token.symbol != Symbol::Close(Bracket::Group));
        let is_punctuation = |index: &usize| {
            [".", ",", ";", ":", "。", "，", "；", "．"].contains(&self.spelling(self.list[*index]))
        };
        if let Some(index) = last.filter(is_punctuation) {
            self.list.remove(index);
        }
    }
}

/// What stands inside, if one pair of brackets is all that there is.
fn enclosed(list: &[Token]) -> Option<&[Token]> {
    let [first, inner @ .., last] = list else { return None };
    let Symbol::Open(bracket) = first.symbol else { return None };
    (last.symbol == Symbol::Close(bracket)
        && Tokens::outermost(list).nth(1) == Some(list.len() - 1))
    .then_some(inner)
}

//! Tells an equation's label, such as (2) or [3.1], from a factor, by how it is set off.

use std::ops::Range;

use super::{Bracket, Gap, Symbol, Token, Tokens};

/// The most tokens between the brackets of a label.
const LONGEST: usize = 10;

/// The most digits in one part of a label's number.
const MOST_DIGITS: usize = 5;

/// The labels of a text, as ranges of its tokens.
#[derive(Default)]
pub(crate) struct Labels {
    /// These can be nothing else.
    pub(crate) plain: Vec<Range<usize>>,
    /// These could be arithmetic as well.
    pub(crate) doubtful: Vec<Range<usize>>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    Arithmetic,
    Doubtful,
    Label,
}

/// What stands between two brackets.
struct Contents {
    /// It is written as labels are.
    is_usual: bool,
    has_side: bool,
    /// A sign, `=`, or a comma as in `Eq(a, b)`.
    has_operator: bool,
    /// It could be read as arithmetic.
    has_value: bool,
}

impl Contents {
    /// Corrects the role that the brackets have by how they are set off. A citation is like `[2]` at the end of a line.
    fn role(&self, by_setting: Role, is_citation: bool) -> Role {
        match by_setting {
            // Whatever else is set off like a label may be one, in a style that we do not know.
            Role::Label if !self.is_usual => Role::Doubtful,
            _ if !self.is_usual => Role::Arithmetic,
            Role::Doubtful if !self.has_value => Role::Label,
            Role::Label if self.has_value && self.has_side => Role::Doubtful,
            Role::Arithmetic if is_citation && self.has_value && !self.has_side => Role::Doubtful,
            role => role,
        }
    }
}

impl Tokens<'_> {
    pub(crate) fn labels(&self) -> Labels {
        let mut labels = Labels::default();
        let mut depth = 0usize;
        // The first token after the last label.
        let mut free = 0;
        for (index, token) in self.list.iter().enumerate() {
            let found = match token.symbol {
                _ if index < free => continue,
                Symbol::Tag => {
                    Some((self.leader_start(index, free).unwrap_or(index)..index + 1, Role::Label))
                }
                Symbol::Number if index == 0 => self.item_number(),
                Symbol::Open(bracket)
                    if depth == 0 && bracket != Bracket::Group && !self.is_argument(index) =>
                {
                    self.bracketed(index, free)
                }
                _ => None,
            };
            match (found, token.symbol) {
                (Some((range, role @ (Role::Label | Role::Doubtful))), _) => {
                    free = range.end;
                    if role == Role::Label { &mut labels.plain } else { &mut labels.doubtful }
                        .push(range);
                }
                (_, Symbol::Open(_)) if !token.symbol.is_brace() => depth += 1,
                (_, Symbol::Close(_)) if !token.symbol.is_brace() => {
                    depth = depth.saturating_sub(1)
                }
                _ => {}
            }
        }
        labels
    }

    /// The same text without these labels, which are in order, and with a note for each.
    pub(crate) fn without(&self, labels: &[Range<usize>]) -> Self {
        let mut rest = Self { list: Vec::new(), notes: self.notes.clone(), ..*self };
        let mut from = 0;
        let mut gap = Gap::None;
        for label in labels.iter().chain([&(self.list.len()..self.list.len())]) {
            if let [first, others @ ..] = &self.list[from..label.start] {
                rest.list.push(Token { gap: first.gap.max(gap), ..*first });
                rest.list.extend(others);
            }
            if !label.is_empty() {
                rest.note_dropped(
                    "the label",
                    self.list[label.start].start,
                    self.list[label.end - 1].end,
                );
                (from, gap) = (label.end, self.list[label.start].gap);
            }
        }
        rest
    }

    /// Whether a bracket, perhaps within braces, holds the angle of a function.
    fn is_argument(&self, open: usize) -> bool {
        let braces = self.list[..open]
            .iter()
            .rev()
            .take(2)
            .take_while(|token| token.symbol == Symbol::Open(Bracket::Group));
        Self::follows_a_function(&self.list, open - braces.count())
    }

    /// A number that opens the text, as in `1.`, `1)`, `1:` or before a wide gap.
    fn item_number(&self) -> Option<(Range<usize>, Role)> {
        let [_, mark, next, ..] = self.list[..] else { return None };
        match mark.symbol {
            Symbol::Dots | Symbol::Colon | Symbol::Close(Bracket::Round)
                if next.gap > Gap::None =>
            {
                Some((0..2, Role::Label))
            }
            symbol
                if mark.gap == Gap::Wide
                    && (symbol.starts_operand() || symbol == Symbol::Minus) =>
            {
                Some((0..1, Role::Doubtful))
            }
            _ => None,
        }
    }

    /// The role of the brackets that open at `open`. The tokens before `free` are labels already.
    fn bracketed(&self, open: usize, free: usize) -> Option<(Range<usize>, Role)> {
        let nearby = &self.list[open..self.list.len().min(open + LONGEST + 2)];
        let close = open + Self::outermost(nearby).nth(1)?;
        let contents = self.contents(open + 1..close);
        if !contents.is_usual && contents.has_side && contents.has_operator {
            return None;
        }
        let mut range = open..close + 1;
        while self.is_braced(&range, free) {
            range = range.start - 1..range.end + 1;
        }
        let (range, by_setting) = self.by_setting(range, free);
        let is_citation = self.list[open].symbol == Symbol::Open(Bracket::Square)
            && self.gap_after(range.end) == Gap::LineBreak;
        Some((range, contents.role(by_setting, is_citation)))
    }

    fn contents(&self, range: Range<usize>) -> Contents {
        let shown = || self.list[range.clone()].iter().filter(|token| !token.symbol.is_brace());
        let symbols = || shown().map(|token| token.symbol);
        Contents {
            is_usual: is_label(&shown().map(|token| self.digits(*token)).collect::<String>()),
            has_side: symbols().any(Symbol::is_quantity),
            has_operator: symbols().any(|symbol| {
                symbol.comparison().is_some()
                    || matches!(symbol, Symbol::Plus | Symbol::Minus | Symbol::Separator)
            }),
            has_value: symbols().all(|symbol| {
                symbol.is_quantity() || matches!(symbol, Symbol::Number | Symbol::Minus)
            }),
        }
    }

    /// Whether braces that belong to no exponent or fraction stand around these tokens, as in `\text{(2)}`.
    fn is_braced(&self, range: &Range<usize>, free: usize) -> bool {
        let symbol = |index: usize| self.list.get(index).map(|token| token.symbol);
        let is_around = range.start > free
            && symbol(range.start - 1) == Some(Symbol::Open(Bracket::Group))
            && symbol(range.end) == Some(Symbol::Close(Bracket::Group));
        is_around
            && !matches!(
                range.start.checked_sub(2).and_then(symbol),
                Some(Symbol::Caret | Symbol::Fraction | Symbol::Root)
            )
    }

    /// Judges what looks like a label by its neighbours. The range grows by whatever leads up to it or away from it.
    fn by_setting(&self, range: Range<usize>, free: usize) -> (Range<usize>, Role) {
        let after = self.gap_after(range.end);
        // `\text{ (2)}` has its gap inside the braces.
        let opening =
            self.list[range.clone()].iter().take_while(|token| token.symbol.is_brace()).count();
        let before = self.list[range.start..=range.start + opening]
            .iter()
            .map(|token| token.gap)
            .max()
            .unwrap_or(Gap::None);
        let earlier = &self.list[..range.start];
        let is_first = earlier[free..].iter().rev().all(|token| {
            token.symbol == Symbol::Open(Bracket::Group) || self.is_word_equation(*token)
        });
        if is_first && (free == 0 || before == Gap::LineBreak) && range.end < self.list.len() {
            return self.at_start(range, free, after);
        }
        let previous = earlier.last().map_or(Symbol::End, |token| token.symbol);
        if after == Gap::LineBreak {
            if let Some(start) = self.leader_start(range.start, free) {
                return (start..range.end, Role::Label);
            }
            let dashes = earlier[free..]
                .iter()
                .rev()
                .take_while(|token| token.symbol == Symbol::Minus)
                .count();
            let dash = self.list[range.start - dashes];
            let is_subtraction = dashes == 1
                && before.max(dash.gap) == Gap::None
                && ["-", "−"].contains(&self.spelling(dash));
            if dashes > 0 && !is_subtraction {
                return (range.start - dashes..range.end, Role::Doubtful);
            }
        }
        let role = match (previous.ends_operand(), before, after) {
            (true, Gap::Wide | Gap::LineBreak, Gap::LineBreak)
            | (true, Gap::LineBreak, Gap::Wide) => Role::Label,
            (true, Gap::Wide | Gap::LineBreak, _)
            | (true, Gap::Space, Gap::Wide | Gap::LineBreak) => Role::Doubtful,
            (false, Gap::Wide | Gap::LineBreak, Gap::Space | Gap::Wide | Gap::LineBreak) => {
                Role::Doubtful
            }
            _ => Role::Arithmetic,
        };
        (range, role)
    }

    fn at_start(&self, range: Range<usize>, free: usize, after: Gap) -> (Range<usize>, Role) {
        let word = self.list[free..range.start]
            .iter()
            .rev()
            .take_while(|token| self.is_word_equation(**token))
            .count();
        let rest = &self.list[range.end..];
        let marks = rest
            .iter()
            .take_while(|token| matches!(token.symbol, Symbol::Dots | Symbol::Colon))
            .count();
        let dashes = rest.iter().take_while(|token| token.symbol == Symbol::Minus).count();
        let is_spaced_dash =
            |count: usize| dashes >= count && self.gap_after(range.end + dashes) > Gap::None;
        match after {
            _ if word + marks > 0 => (range.start - word..range.end + marks, Role::Label),
            _ if is_spaced_dash(2)
                && rest[..dashes].iter().skip(1).all(|dash| dash.gap == Gap::None) =>
            {
                (range.start..range.end + dashes, Role::Label)
            }
            _ if is_spaced_dash(1) || dashes >= 2 => {
                (range.start..range.end + dashes, Role::Doubtful)
            }
            Gap::None => (range, Role::Arithmetic),
            Gap::Wide | Gap::LineBreak if rest[0].symbol != Symbol::Plus => (range, Role::Label),
            _ => (range, Role::Doubtful),
        }
    }

    /// Where the dots, dashes or punctuation begin that lead up to a label, if they can be no arithmetic.
    fn leader_start(&self, label: usize, free: usize) -> Option<usize> {
        let is_mark = |token: &Token| {
            matches!(token.symbol, Symbol::Dots | Symbol::Separator)
                || self.is_word_equation(*token)
        };
        let is_stroke =
            |token: &Token| matches!(token.symbol, Symbol::Minus | Symbol::Times | Symbol::Caret);
        let length = self.list[free..label]
            .iter()
            .rev()
            .take_while(|token| is_mark(token) || is_stroke(token))
            .count();
        let leads = match &self.list[label - length..label] {
            leader if leader.iter().any(is_mark) => true,
            [first, second] if first.symbol == second.symbol => {
                second.gap == Gap::None && first.gap.max(self.list[label].gap) > Gap::None
            }
            [first, rest @ ..] => {
                rest.len() >= 2 && rest.iter().all(|token| token.symbol == first.symbol)
            }
            [] => false,
        };
        leads.then_some(label - length)
    }

    fn is_word_equation(&self, token: Token) -> bool {
        ["eq", "eqn", "equation", "."]
            .iter()
            .any(|word| word.eq_ignore_ascii_case(self.spelling(token)))
    }

    /// The gap before a token, where the end of the text counts as a line break. Closing marks are passed over.
    fn gap_after(&self, index: usize) -> Gap {
        let is_closing = |token: &&Token| {
            matches!(
                token.symbol,
                Symbol::Close(Bracket::Group)
                    | Symbol::Dots
                    | Symbol::Separator
                    | Symbol::Colon
                    | Symbol::Tag
            )
        };
        let closing = self.list[index..].iter().take(LONGEST).take_while(is_closing).count();
        match self.list.get(index..=index + closing) {
            Some(tokens) => tokens.iter().map(|token| token.gap).max().unwrap_or(Gap::None),
            None => Gap::LineBreak,
        }
    }
}

/// Whether this is like `2`, `3.1`, `3-1`, `2a`, `2'`, `A.1`, `iv`, `*` or `Eq.2`.
fn is_label(text: &str) -> bool {
    let text = text.to_lowercase();
    let text = ["equation", "eqn", "eq"]
        .iter()
        .find_map(|word| text.strip_prefix(word))
        .map_or(&text[..], |rest| rest.trim_start_matches('.'));
    let is_mark = |c: char| "*∗†‡★⋆".contains(c);
    if !text.is_empty()
        && (text.chars().all(is_mark) || ["\\ast", "\\star", "\\dagger"].contains(&text))
    {
        return true;
    }
    let text = text.trim_end_matches(['\'', '′', '*']);
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let number = text
        .strip_prefix(is_letter)
        .map(|rest| rest.trim_start_matches('.'))
        .or(text.strip_suffix(is_letter))
        .unwrap_or(text);
    let is_numbered = number.split(['.', '-', '–']).all(|part| {
        (1..=MOST_DIGITS).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit())
    });
    !text.is_empty()
        && (number.is_empty() || is_numbered || text.chars().all(|c| "ivx".contains(c)))
}

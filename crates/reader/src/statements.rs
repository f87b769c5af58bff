//! Where one condition ends, and the next begins.

use std::ops::Range;

use crate::Limits;
use crate::error::Located;
use crate::text::{Gap, Symbol, Token, Tokens, has};

const SIGNS: [char; 6] = ['=', '<', '>', '≤', '≥', '≠'];

/// One text, with a comma wherever a word begins a new condition.
pub(crate) fn joined(words: &[impl AsRef<str>]) -> String {
    let mut text = String::new();
    let mut earlier = "";
    for word in words.iter().map(AsRef::as_ref) {
        let is_whole = |part: &str| part.trim().trim_matches(SIGNS).contains(SIGNS);
        let last = text.rsplit([',', ';']).next().unwrap_or_default();
        let goes_on = last.ends_with(['+', '-', '*', '/'])
            || last.ends_with(SIGNS)
            || last.to_lowercase().ends_with(" and");
        let is_apart = is_whole(word) || (is_whole(earlier) && would_multiply(earlier, word));
        let is_new = is_apart && is_whole(last) && !goes_on;
        earlier = word;
        text += if is_new {
            ", "
        } else if text.is_empty() {
            ""
        } else {
            " "
        };
        text += word;
    }
    text
}

/// Whether the second word has a quantity that would become a factor of the first, as in `c=10` and `a-b`.
fn would_multiply(first: &str, second: &str) -> bool {
    let lexed =
        |word| Tokens::of(word, 0..str::len(word), Limits::STANDARD).map(|tokens| tokens.list);
    let (Ok(first), Ok(second)) = (lexed(first), lexed(second)) else { return false };
    has(&second, Symbol::is_variable)
        && second[0].symbol.starts_operand()
        && first.last().is_some_and(|last| last.symbol.ends_operand())
        && !Tokens::follows_a_function(&first, first.len())
}

/// Cuts at commas, and at the space in `a=4 b=6`.
pub(crate) fn statements(tokens: &Tokens) -> Result<Vec<Range<usize>>, Located> {
    let list = &tokens.list;
    let mut ranges = Vec::new();
    let mut start = 0;
    // The last sign of comparison in the statement that is open.
    let mut last_equals = None;
    for index in Tokens::outermost(list) {
        match list[index].symbol {
            Symbol::Separator if index == start || is_within_number(list, index) => {
                return Err(list[index].refuse(
                    "a comma stands between two conditions; write decimals as 1.5 and thousands as 1000",
                ));
            }
            Symbol::Separator => {
                ranges.push(start..index);
                start = index + 1;
                last_equals = None;
            }
            Symbol::Kind(_) => {
                let is_last =
                    list.get(index + 1).is_none_or(|next| next.symbol == Symbol::Separator);
                if last_equals.take().is_some() {
                    ranges.push(start..index);
                    start = index;
                }
                if start == index && !is_last {
                    ranges.push(index..index + 1);
                    start = index + 1;
                }
            }
            sign if sign.comparison().is_some() => {
                if let Some(earlier) = last_equals.replace(index)
                    && let Some(space) = cut_between(tokens, earlier, index)?
                {
                    ranges.push(start..space);
                    start = space;
                }
            }
            _ => {}
        }
    }
    ranges.push(start..list.len());
    Ok(ranges)
}

/// The token that begins a new condition between two signs of comparison, unless they make a chain.
fn cut_between(tokens: &Tokens, first: usize, second: usize) -> Result<Option<usize>, Located> {
    let list = &tokens.list;
    let follows_a_space = |&index: &usize| {
        list[index].gap > Gap::None
            && list[index].symbol.starts_operand()
            && list[index - 1].symbol.ends_operand()
            && !Tokens::follows_a_function(list, index)
    };
    let between = Tokens::outermost(&list[first..second]).map(|index| first + index);
    match between.filter(follows_a_space).collect::<Vec<_>>()[..] {
        [] => Ok(None),
        // In `a = 2b cos B = c` the space is no wider than those around the signs.
        [space] if list[space].gap <= list[second].gap && has(&list[space..second], |symbol| matches!(symbol, Symbol::Function(_))) => {
            Err(list[space].refuse(
                "is this a factor, or does a new condition begin? Write * for a product, or a comma between conditions",
            ))
        }
        [space] if is_spaced_chain(list, second) && may_be_a_size(tokens, first, space) => {
            Err(list[space].refuse(
                "is this one chain of multiples, or are these two conditions? Write * for a product, or a comma between conditions",
            ))
        }
        _ if is_spaced_chain(list, second) => Ok(None),
        [space] => Ok(Some(space)),
        _ => Err(list[second].refuse("where does one condition end? Put commas between them")),
    }
}

/// Whether the text reads like `C = 90` from the name before `equals` up to `end`.
fn may_be_a_size(tokens: &Tokens, equals: usize, end: usize) -> bool {
    let (before, after) = tokens.list[..end].split_at(equals);
    let has_multiple = matches!(before, [.., factor, _] if factor.symbol == Symbol::Number);
    !has_multiple && matches!(after, [_, number] if tokens.may_be_a_size(*number))
}

fn is_within_number(list: &[Token], comma: usize) -> bool {
    list[comma - 1].symbol == Symbol::Number && goes_on_in_digits(&list[comma + 1..])
}

/// Whether a comma goes on as in `1,5`, and not as in `a=1,2b=c`.
fn goes_on_in_digits(rest: &[Token]) -> bool {
    let is_glued = |index: usize| {
        rest.get(index).filter(|token| token.gap == Gap::None).map(|token| token.symbol)
    };
    let is_new = is_glued(1).is_some_and(|next| next.is_variable() || next.is_quantity())
        && rest.iter().any(|token| token.symbol.comparison().is_some());
    is_glued(0) == Some(Symbol::Number) && !is_new
}

/// In `A = 2 B = 4 C` the spaces are products: they are no wider than those around `=`, and a multiple follows it.
fn is_spaced_chain(list: &[Token], equals: usize) -> bool {
    let [.., number, name, sign] = list[..=equals] else { return false };
    let follows: Vec<Symbol> =
        list[equals + 1..].iter().take(3).map(|token| token.symbol).collect();
    let is_multiple = match follows[..] {
        [Symbol::Number, name, Symbol::Equals] | [Symbol::Number, name] => {
            matches!(name, Symbol::Angle(_))
        }
        [name] => matches!(name, Symbol::Angle(_)),
        _ => false,
    };
    let ends_in_multiple = list.last().is_some_and(|last| last.symbol.is_variable());
    number.symbol == Symbol::Number && name.gap <= sign.gap && is_multiple && ends_in_multiple
}

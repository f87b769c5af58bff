//! Relations of the angles, and linear conditions on the sides.

use std::ops::Range;

use pqtri_algebra::{ComplexSurd, Surd};
use pqtri_core::{RatioError, Side};
use pqtri_geometry::{AngleEquation, Angles, Condition};

use crate::error::Located;
use crate::linear::{Affine, Linear, Quotient};
use crate::meaning::{Meaning, Meant};
use crate::parse::{self, Member};
use crate::text::{Gap, Symbol, Token, Tokens};
use crate::{Fault, Limits, ReadError};

/// What some conditions say.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conditions {
    /// Those on the angles.
    pub angles: Vec<AngleEquation>,
    /// Those on the sides.
    pub sides: Vec<Condition>,
}

/// Reads a ratio such as `2:3`, a relation such as `3A+2B=180°`, or a shape such as `1:2:4`.
///
/// # Errors
/// The text is not understood, or describes no family of triangles.
pub fn read_angles(text: &str) -> Result<Angles, ReadError> {
    let read = || {
        let mut tokens = tokens_of(text)?;
        if let Some(side) = tokens.list.iter().find(|token| matches!(token.symbol, Symbol::Side(_)))
        {
            return Err(side.refuse(RatioError::SideForAngle.to_string()));
        }
        let equations = match tokens.has(Symbol::Equals) {
            true => conditions(&tokens)?.angles,
            false => bare_ratio(&mut tokens)?,
        };
        Angles::new(&equations).map_err(|error| Fault::syntax(error.to_string()).at(0))
    };
    read().map_err(|located| ReadError::new(text, located))
}

/// Reads conditions such as `a=27`, `b=2√6`, `2b=a+c`, `AB=AC+2` or `C=90`, as the words of a command line.
///
/// # Errors
/// A condition is not understood, or is not linear.
pub fn read_conditions(words: &[impl AsRef<str>]) -> Result<Conditions, ReadError> {
    let text = joined(words);
    let read = || {
        if words.is_empty() { Ok(Conditions::default()) } else { conditions(&tokens_of(&text)?) }
    };
    read().map_err(|located| ReadError::new(&text, located))
}

/// One text, with a comma wherever a word begins a new equation.
pub(crate) fn joined(words: &[impl AsRef<str>]) -> String {
    let mut text = String::new();
    for word in words.iter().map(AsRef::as_ref) {
        let is_whole = |part: &str| {
            part.split_once('=').is_some_and(|(left, right)| !left.is_empty() && !right.is_empty())
        };
        let last = text.rsplit([',', ';']).next().unwrap_or_default();
        let is_new = is_whole(word) && is_whole(last) && !last.ends_with(['+', '-', '*', '/']);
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

pub(crate) fn tokens_of(text: &str) -> Result<Tokens<'_>, Located> {
    let mut tokens = Tokens::of(text, 0..text.len(), Limits::STANDARD)?;
    tokens.refuse_unknown()?;
    let labels = tokens.labels();
    let mut suspects =
        labels.plain.iter().chain(&labels.doubtful).map(|label| tokens.list[label.start]);
    if let Some(label) = suspects
        .find(|_| tokens.has(Symbol::Equals))
        .filter(|label| label.symbol != Symbol::Separator)
    {
        return Err(label.refuse(
            "is this a label or a factor? Leave a label out, and write * before a factor",
        ));
    }
    tokens.unwrap();
    Ok(tokens)
}

/// `2:3`, `2/3` or `1:2:4`, which speak of A, B and C in that order.
fn bare_ratio(tokens: &mut Tokens) -> Result<Vec<AngleEquation>, Located> {
    let malformed = || {
        Fault::syntax("write a ratio as 2:3 or A=2B, a relation as 3A+2B=180, or a shape as 1:2:4")
            .at(0)
    };
    if tokens.list.iter().any(|token| token.symbol.is_variable()) || tokens.list.is_empty() {
        return Err(malformed());
    }
    if !tokens.has(Symbol::Colon)
        && tokens
            .list
            .iter()
            .all(|token| matches!(token.symbol, Symbol::Number | Symbol::Slash | Symbol::Minus))
    {
        tokens
            .list
            .iter_mut()
            .filter(|token| token.symbol == Symbol::Slash)
            .for_each(|slash| slash.symbol = Symbol::Colon);
    }
    let mut linear = Linear::new();
    let shares = parse::chain(tokens, &tokens.list, &mut linear)?.remove(0).parts;
    if !(2..=3).contains(&shares.len()) {
        return Err(malformed());
    }
    let angles: Meant<Vec<Quotient>> =
        Side::ALL[..shares.len()].iter().map(|&side| Linear::name(Symbol::Angle(side))).collect();
    let equations = angles.and_then(|angles| equate(&angles, &shares, &mut linear));
    equations
        .and_then(|equations| equations.iter().map(on_angles).collect())
        .map_err(|fault| fault.at(0))
}

fn conditions(tokens: &Tokens) -> Result<Conditions, Located> {
    let (mut linear, mut all) = (Linear::new(), Conditions::default());
    for statement in statements(&tokens.list)? {
        let list = &tokens.list[statement];
        let expressions = equations(tokens, list, &mut linear)?;
        let is_angular =
            |token: &&Token| matches!(token.symbol, Symbol::Angle(_) | Symbol::Pi | Symbol::Degree);
        let has_side = list.iter().any(|token| matches!(token.symbol, Symbol::Side(_)));
        for expression in &expressions {
            let added = match list.iter().find(is_angular) {
                Some(angle) if has_side => {
                    return Err(
                        angle.refuse("a condition speaks of sides or of angles, but not of both")
                    );
                }
                Some(_) => on_angles(expression).map(|equation| all.angles.push(equation)),
                None if has_side => on_sides(expression).map(|condition| all.sides.push(condition)),
                None => Err(Fault::syntax("this names no side and no angle")),
            };
            added.map_err(|fault| fault.at(list[0].start))?;
        }
    }
    Ok(all)
}

/// The expressions that one statement sets to zero.
pub(crate) fn equations(
    tokens: &Tokens,
    list: &[Token],
    linear: &mut Linear,
) -> Result<Vec<Affine>, Located> {
    let members = parse::chain(tokens, list, linear)?;
    if let [Member { start, .. }] = members[..] {
        return Err(Fault::syntax(
            "a condition is an equation; write it like a=27, 2b=a+c or C=90",
        )
        .at(start));
    }
    let mut all = Vec::new();
    for link in members.windows(2) {
        all.extend(
            equate(&link[0].parts, &link[1].parts, linear)
                .map_err(|fault| fault.at(link[1].start))?,
        );
    }
    Ok(all)
}

/// Equates two values, or two ratios part by part. A ratio of two parts is also their quotient.
fn equate(left: &[Quotient], right: &[Quotient], linear: &mut Linear) -> Meant<Vec<Affine>> {
    let is_positive =
        |number: &ComplexSurd| number.as_real().is_some_and(|real| real.sign().is_gt());
    let shares = [left, right].into_iter().filter(|parts| parts.len() > 1).flatten();
    if !shares.filter_map(Quotient::as_number).all(is_positive) {
        return Err(Fault::syntax("all parts of a ratio must be positive"));
    }
    let mut equal = |left: &[Quotient], right: &[Quotient]| {
        let mut value = |parts: &[Quotient]| match parts {
            [above, below] => linear.divide(above.clone(), below.clone()),
            _ => Ok(parts[0].clone()),
        };
        let (left, right) = (value(left)?, value(right)?);
        linear.difference(&left, &right)
    };
    match (left.len(), right.len()) {
        (1 | 2, 1 | 2) => Ok(vec![equal(left, right)?]),
        (3, 3) => Ok(vec![equal(&left[..2], &right[..2])?, equal(&left[1..], &right[1..])?]),
        _ => Err(Fault::syntax("a ratio has two or three parts, and as many on each side of =")),
    }
}

/// Cuts at commas, and at the space in `a=4 b=6`.
pub(crate) fn statements(list: &[Token]) -> Result<Vec<Range<usize>>, Located> {
    let mut ranges = Vec::new();
    // Where this statement starts, and the spaces between two operands since its last `=`.
    let (mut start, mut spaces) = (0, None::<Vec<usize>>);
    for index in Tokens::outermost(list) {
        let token = list[index];
        match (token.symbol, &mut spaces) {
            (Symbol::Separator, _) => {
                if index == start
                    || (list[index - 1].symbol == Symbol::Number
                        && goes_on_in_digits(&list[index + 1..]))
                {
                    return Err(token.refuse("a comma stands between two conditions; write decimals as 1.5 and thousands as 1000"));
                }
                ranges.push(start..index);
                (start, spaces) = (index + 1, None);
            }
            (Symbol::Equals, Some(found)) if !found.is_empty() && !is_spaced_chain(list, index) => {
                let [space] = found[..] else {
                    return Err(
                        token.refuse("where does one condition end? Put commas between them")
                    );
                };
                ranges.push(start..space);
                (start, spaces) = (space, Some(Vec::new()));
            }
            (Symbol::Equals, _) => spaces = Some(Vec::new()),
            (symbol, Some(found))
                if symbol.starts_operand()
                    && token.gap > Gap::None
                    && list[index - 1].symbol.ends_operand() =>
            {
                found.push(index)
            }
            _ => {}
        }
    }
    ranges.push(start..list.len());
    Ok(ranges)
}

/// Whether a comma goes on as in `1,5`, and not as in `a=1,2b=c`.
fn goes_on_in_digits(rest: &[Token]) -> bool {
    let is_glued = |index: usize| {
        rest.get(index).filter(|token| token.gap == Gap::None).map(|token| token.symbol)
    };
    let is_new = is_glued(1).is_some_and(Symbol::is_variable)
        && rest.iter().any(|token| token.symbol == Symbol::Equals);
    is_glued(0) == Some(Symbol::Number) && !is_new
}

/// In `A = 2 B = 4 C` the spaces are products: they are no wider than those around `=`, and a multiple follows it.
fn is_spaced_chain(list: &[Token], equals: usize) -> bool {
    let [.., number, name, sign] = list[..=equals] else { return false };
    let follows: Vec<Symbol> =
        list[equals + 1..].iter().take(3).map(|token| token.symbol).collect();
    let is_multiple = match follows[..] {
        [Symbol::Number, name, Symbol::Equals] | [Symbol::Number, name] => {
            name.is_variable() && !matches!(name, Symbol::Side(_))
        }
        [name] => matches!(name, Symbol::Angle(_)),
        _ => false,
    };
    let ends_in_multiple = list.last().is_some_and(|last| last.symbol.is_variable());
    number.symbol == Symbol::Number && name.gap <= sign.gap && is_multiple && ends_in_multiple
}

fn on_angles(expression: &Affine) -> Meant<AngleEquation> {
    let rational = |number: &ComplexSurd| {
        let value = number.as_real().and_then(Surd::as_rational).cloned();
        value.ok_or_else(|| {
            Fault::syntax("the numbers in a relation of the angles must be rational")
        })
    };
    let [u, v, w] = expression.coefficients.each_ref().map(rational);
    Ok(AngleEquation { coefficients: [u?, v?, w?], degrees: -rational(&expression.constant)? })
}

fn on_sides(expression: &Affine) -> Meant<Condition> {
    let real = |number: &ComplexSurd| {
        number
            .as_real()
            .cloned()
            .ok_or_else(|| Fault::syntax("the sides of an ordinary triangle are real"))
    };
    let [u, v, w] = expression.coefficients.each_ref().map(real);
    Ok(Condition { coefficients: [u?, v?, w?], constant: -&real(&expression.constant)? })
}

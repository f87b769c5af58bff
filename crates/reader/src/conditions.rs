//! Relations of the angles, and linear conditions on the sides.

use pqtri_algebra::{ComplexSurd, Surd};
use pqtri_core::internal::gcd;
use pqtri_core::{NamedRatio, Ratio, RatioError, Side};
use pqtri_geometry::{AngleEquation, Condition, KnownAngles};

use crate::error::Located;
use crate::linear::{Affine, Linear, Quotient};
use crate::meaning::{Meaning, Meant};
use crate::parse::{self, Member};
use crate::statements::{joined, statements};
use crate::text::{Symbol, Token, Tokens};
use crate::{Fault, Limits, ReadError, Reader};

/// What some conditions say.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LinearConditions {
    /// Those on the angles.
    pub angles: Vec<AngleEquation>,
    /// Those on the sides.
    pub sides: Vec<Condition>,
}

/// A relation or a shape, as it was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WrittenAngles {
    /// What it says, in normal form.
    pub angles: KnownAngles,
    /// Whether it is a ratio that was not written in lowest terms.
    pub is_reduced: bool,
}

impl Reader<'_> {
    /// Reads a ratio such as `2:3`, a relation such as `3A+2B=180°`, or a shape such as `1:2:4`.
    ///
    /// # Errors
    /// The text is not understood, or describes no family of triangles.
    pub fn angles(self, text: &str) -> Result<WrittenAngles, ReadError> {
        self.read(text, |Reader { limits, budget, .. }| {
            let mut tokens = tokens_of(text, limits)?;
            if let Some(side) =
                tokens.list.iter().find(|token| matches!(token.symbol, Symbol::Side(_)))
            {
                return Err(side.refuse(RatioError::SideForAngle.to_string()));
            }
            let equations = match tokens.has(Symbol::Equals) {
                true => conditions(&tokens, &mut Linear { budget })?.angles,
                false => bare_ratio(&mut tokens, &mut Linear { budget })?,
            };
            let angles = KnownAngles::new(&equations)
                .map_err(|error| Fault::syntax(error.to_string()).at(0))?;
            Ok(WrittenAngles { angles, is_reduced: is_reduced(&tokens, angles) })
        })
    }

    /// Reads conditions such as `a=27`, `b=2√6`, `2b=a+c`, `AB=AC+2` or `C=90`, as the words of a command line.
    ///
    /// # Errors
    /// A condition is not understood, or is not linear.
    pub fn conditions(self, words: &[impl AsRef<str>]) -> Result<LinearConditions, ReadError> {
        if words.is_empty() {
            return Ok(LinearConditions::default());
        }
        let text = joined(words);
        self.read(&text, |Reader { limits, budget, .. }| {
            conditions(&tokens_of(&text, limits)?, &mut Linear { budget })
        })
    }
}

/// Whether the numbers of the text, zeros aside, are p and q times one whole number above 1.
fn is_reduced(tokens: &Tokens, angles: KnownAngles) -> bool {
    let KnownAngles::Related(relation) = angles else { return false };
    let numbers = tokens.list.iter().filter(|token| token.symbol == Symbol::Number);
    let whole = numbers.map(|token| tokens.digits(*token).parse::<u64>().ok());
    let [Some(x), Some(y)] = whole.filter(|number| *number != Some(0)).collect::<Vec<_>>()[..]
    else {
        return false;
    };
    let written = Ratio::new(x, y).ok();
    let is_it =
        |named: NamedRatio| [named.ratio, named.ratio.swapped()].map(Some).contains(&written);
    gcd(x, y) > 1 && relation.as_ratio().is_some_and(is_it)
}

pub(crate) fn tokens_of(text: &str, limits: Limits) -> Result<Tokens<'_>, Located> {
    let mut tokens = Tokens::of(text, 0..text.len(), limits)?;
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
fn bare_ratio(tokens: &mut Tokens, linear: &mut Linear) -> Result<Vec<AngleEquation>, Located> {
    let malformed = || {
        Fault::syntax("write a ratio as 2:3 or A=2B, a relation as 3A+2B=180, or a shape as 1:2:4")
            .at(0)
    };
    if tokens.list.iter().any(|token| token.symbol.is_variable()) || tokens.list.is_empty() {
        return Err(malformed());
    }
    tokens.list = tokens.with_degree_signs(&tokens.list)?;
    if tokens.has(Symbol::Separator) {
        return three_angles(tokens, linear);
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
    let shares = parse::chain(tokens, &tokens.list, linear)?.remove(0).parts;
    if !(2..=3).contains(&shares.len()) {
        return Err(malformed());
    }
    let angles: Meant<Vec<Quotient>> =
        Side::ALL[..shares.len()].iter().map(|&side| Linear::name(Symbol::Angle(side))).collect();
    let equations = angles.and_then(|angles| equate(&angles, &shares, linear));
    equations
        .and_then(|equations| equations.iter().map(on_angles).collect())
        .map_err(|fault| fault.at(0))
}

/// `π/7, 2π/7, 4π/7` or `30°, 60°, 90°`, which are A, B and C.
fn three_angles(tokens: &Tokens, linear: &mut Linear) -> Result<Vec<AngleEquation>, Located> {
    let sizes = Vec::from_iter(tokens.list.split(|token| token.symbol == Symbol::Separator));
    if sizes.len() != 3
        || sizes.iter().any(|size| size.iter().any(|token| token.symbol == Symbol::Colon))
    {
        let advice = "with commas, give all three angles, as in 30, 60, 90; write a ratio as 2:3, and decimals as 1.5";
        return Err(Fault::syntax(advice).at(0));
    }
    let mut equations = Vec::new();
    for (side, list) in Side::ALL.into_iter().zip(sizes) {
        let Member { parts, start } = parse::chain(tokens, list, linear)?.remove(0);
        let equation = Linear::name(Symbol::Angle(side))
            .and_then(|angle| linear.difference(&angle, &parts[0]))
            .and_then(|difference| on_angles(&difference));
        equations.push(equation.map_err(|fault| fault.at(start))?);
    }
    Ok(equations)
}

fn conditions(tokens: &Tokens, linear: &mut Linear) -> Result<LinearConditions, Located> {
    let mut all = LinearConditions::default();
    for statement in statements(tokens)? {
        let is_angular = |token: &&Token| token.symbol.is_angular();
        let list = &match &tokens.list[statement] {
            list if list.iter().any(|token| is_angular(&token)) => {
                tokens.with_degree_signs(list)?
            }
            list => list.to_vec(),
        };
        let expressions = equations(tokens, list, linear)?;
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
    let is_size = |parts: &[Quotient]| matches!(parts, [value] if value.below.is_none() && value.as_number().is_none());
    let is_two_numbers = |parts: &[Quotient]| {
        parts.len() == 2 && parts.iter().all(|part| part.as_number().is_some())
    };
    if (is_size(left) && is_two_numbers(right)) || (is_size(right) && is_two_numbers(left)) {
        return Err(Fault::syntax(
            "a length or an angle is no ratio. Write a quotient as 30/15, and minutes of arc as 30°15′; a range is not read",
        ));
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

//! Relations of the angles, conditions on a triangle, and what is sought of it.

use pqtri_core::internal::gcd;
use pqtri_core::{NamedRatio, Ratio, RatioError, Side};
use pqtri_geometry::internal::{Clause, Comparison, Sought};
use pqtri_geometry::{AngleEquation, KnownAngles};

use crate::error::Located;
use crate::linear::{Linear, Quotient};
use crate::links::of_angles;
use crate::meaning::{Meaning, Meant};
use crate::parse::{self, Member};
use crate::show::harmless;
use crate::statements::{joined, statements};
use crate::text::{Symbol, Token, Tokens, Unit, has};
use crate::{Fault, Limits, ReadError, Reader};

/// What some conditions say, and what they ask for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct WrittenConditions {
    /// The linear equations in the angles.
    pub angles: Vec<AngleEquation>,
    /// All the other conditions.
    pub clauses: Vec<Clause>,
    /// What is asked for besides the sides.
    pub sought: Vec<Sought>,
    /// A sentence for each thing that was dropped, or that others read otherwise.
    pub notes: Vec<String>,
}

impl WrittenConditions {
    fn add(&mut self, clauses: Vec<Clause>) {
        for clause in clauses {
            match clause {
                Clause::Angles(sum, Comparison::Equal) => self.angles.push(sum.into()),
                other => self.clauses.push(other),
            }
        }
    }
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
        self.read(text, |reader| {
            let tokens = tokens_of(text, reader.limits)?;
            for token in &tokens.list {
                match token.symbol {
                    Symbol::Side(_) => return Err(token.refuse(RatioError::SideForAngle.to_string())),
                    symbol if symbol.is_quantity() || matches!(symbol, Symbol::Inequality(_) | Symbol::Kind(_)) => {
                        return Err(token.refuse(
                            "a relation is a linear equation in the angles, such as C=90 or A=2B. pqtri angles finds those \
                             that make another equation true",
                        ));
                    }
                    _ => {}
                }
            }
            let mut read = WrittenConditions::default();
            match tokens.has(Symbol::Equals) {
                true => read = reader.each_condition(&tokens, &[])?,
                false => read.add(bare_ratio(&tokens, &tokens.list, &mut Linear { budget: reader.budget })?),
            }
            let equations = read.angles;
            let angles = KnownAngles::new(&equations)
                .map_err(|error| Fault::syntax(error.to_string()).at(0))?;
            Ok(WrittenAngles { angles, is_reduced: is_reduced(&tokens, angles) })
        })
    }

    /// Reads conditions such as `a=27`, `area=10√3`, `cos A=3/4`, `C>90` or `acute`, as the words of a command line.
    /// It is not offered.
    #[doc(hidden)]
    pub fn conditions(self, words: &[impl AsRef<str>]) -> Result<WrittenConditions, ReadError> {
        if words.is_empty() {
            return Ok(WrittenConditions::default());
        }
        let text = joined(words);
        self.read(&text, |reader| {
            let mut tokens = Tokens::of(&text, 0..text.len(), reader.limits)?;
            let units = tokens.drop_units()?;
            reader.each_condition(&tidied(tokens)?, &units)
        })
    }

    /// Reads what is sought, such as `area`, `cos A` or `A - B`. Commas part several. It is not offered.
    #[doc(hidden)]
    pub fn sought(self, text: &str) -> Result<WrittenConditions, ReadError> {
        self.read(text, |reader| {
            let tokens = tokens_of(text, reader.limits)?;
            let each = tokens.list.split(|token| token.symbol == Symbol::Separator);
            let sought =
                each.map(|list| reader.one_sought(&tokens, list)).collect::<Result<_, _>>()?;
            Ok(WrittenConditions { sought, notes: tokens.notes, ..WrittenConditions::default() })
        })
    }

    fn each_condition(
        self,
        tokens: &Tokens,
        mut units: &[Unit],
    ) -> Result<WrittenConditions, Located> {
        self.admit_sizes(tokens)?;
        let mut all =
            WrittenConditions { notes: tokens.notes.clone(), ..WrittenConditions::default() };
        for statement in statements(tokens)? {
            let end = tokens.list.get(statement.end).map_or(usize::MAX, |next| next.start);
            let own_units;
            (own_units, units) =
                units.split_at(units.partition_point(|unit| unit.token.start < end));
            let list = &tokens.list[statement];
            all.add(match list {
                [Token { symbol: Symbol::Kind(kind), .. }] => vec![Clause::Kind(*kind)],
                _ if has(list, |symbol| symbol == Symbol::Colon)
                    && !has(list, |symbol| symbol.comparison().is_some()) =>
                {
                    bare_ratio(tokens, list, &mut Linear { budget: self.budget })?
                }
                _ => self.clauses(tokens, list)?,
            });
            self.admit_units(tokens, list, own_units)?;
        }
        Ok(all)
    }

    fn one_sought(self, tokens: &Tokens, list: &[Token]) -> Result<Sought, Located> {
        if let Some(sign) = list.iter().find(|token| token.symbol.comparison().is_some()) {
            return Err(sign.refuse(
                "what is to be found must be an expression, such as area or cos A, and not a condition",
            ));
        }
        let meaning = self.unknown(tokens, list)?;
        // Only a text that is not empty has a meaning. The name stands on one line.
        let is_whole = list.len() == tokens.list.len();
        let written = if is_whole {
            tokens.text
        } else {
            &tokens.text[list[0].start..list[list.len() - 1].end]
        };
        let words = written
            .split(|c: char| c.is_whitespace() || c.is_control())
            .filter(|word| !word.is_empty());
        Ok(Sought { name: harmless(&Vec::from_iter(words).join(" ")), meaning })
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
    tidied(Tokens::of(text, 0..text.len(), limits)?)
}

fn tidied(mut tokens: Tokens) -> Result<Tokens, Located> {
    tokens.refuse_unknown()?;
    tokens.note_names();
    let labels = tokens.labels();
    let mut suspects =
        labels.plain.iter().chain(&labels.doubtful).map(|label| tokens.list[label.start]);
    if let Some(label) = suspects
        .find(|_| tokens.list.iter().any(|token| token.symbol.comparison().is_some()))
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
fn bare_ratio(
    tokens: &Tokens,
    list: &[Token],
    linear: &mut Linear,
) -> Result<Vec<Clause>, Located> {
    let start = list.first().map_or(0, |first| first.start);
    let malformed = || {
        Fault::syntax("write a ratio as 2:3 or A=2B, a relation as 3A+2B=180, or a shape as 1:2:4")
            .at(start)
    };
    if list.iter().any(|token| token.symbol.is_variable()) || list.is_empty() {
        return Err(malformed());
    }
    let mut list = tokens.with_degree_signs(list)?;
    if list.iter().any(|token| token.symbol == Symbol::Separator) {
        return three_angles(tokens, &list, linear);
    }
    if list
        .iter()
        .all(|token| matches!(token.symbol, Symbol::Number | Symbol::Slash | Symbol::Minus))
    {
        list.iter_mut()
            .filter(|token| token.symbol == Symbol::Slash)
            .for_each(|slash| slash.symbol = Symbol::Colon);
    }
    let shares = parse::chain(tokens, &list, linear)?.remove(0).parts;
    if !(2..=3).contains(&shares.len()) {
        return Err(malformed());
    }
    let angles: Meant<Vec<Quotient>> =
        Side::ALL[..shares.len()].iter().map(|&side| Linear::name(Symbol::Angle(side))).collect();
    angles
        .and_then(|angles| of_angles(&angles, Comparison::Equal, &shares, linear))
        .map_err(|fault| fault.at(start))
}

/// `π/7, 2π/7, 4π/7` or `30°, 60°, 90°`, which are A, B and C.
fn three_angles(
    tokens: &Tokens,
    list: &[Token],
    linear: &mut Linear,
) -> Result<Vec<Clause>, Located> {
    let sizes = Vec::from_iter(list.split(|token| token.symbol == Symbol::Separator));
    if sizes.len() != 3 || list.iter().any(|token| token.symbol == Symbol::Colon) {
        let advice = "with commas, give all three angles, as in 30, 60, 90; write a ratio as 2:3, and decimals as 1.5";
        return Err(Fault::syntax(advice).at(0));
    }
    let mut clauses = Vec::new();
    for (side, list) in Side::ALL.into_iter().zip(sizes) {
        let Member { parts, start, .. } = parse::chain(tokens, list, linear)?.remove(0);
        let read = Linear::name(Symbol::Angle(side))
            .and_then(|angle| of_angles(&[angle], Comparison::Equal, &parts, linear));
        clauses.extend(read.map_err(|fault| fault.at(start))?);
    }
    Ok(clauses)
}

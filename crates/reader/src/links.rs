//! One statement, as what each of its signs of comparison says.

use pqtri_algebra::ComplexSurd;
use pqtri_geometry::Condition;
use pqtri_geometry::internal::{Clause, Comparison, Expression, Term, Unknown};

use crate::error::Located;
use crate::linear::{Affine, Linear, NO_QUOTIENT, Quotient, rational_sum};
use crate::meaning::{Meaning, Meant};
use crate::parse::{self, Member};
use crate::text::{Symbol, Token, Tokens, has};
use crate::tree::{NOT_REAL, Trees};
use crate::{Fault, Reader};

const POSITIVE_PARTS: &str = "all parts of a ratio must be positive";
const RATIO_OF_PARTS: &str = "a ratio has two or three parts, and as many on each side of =";
const MAY_BE_NEGATIVE: &str = "this divides by an angle that may be negative; multiply it out";
const NO_RATIO: &str = "a single length or angle cannot equal a ratio. Write a quotient as 30/15, and minutes of arc as 30°15′; a range is written 3<a<5";

impl Reader<'_> {
    /// The clauses of a statement with at least one sign of comparison.
    pub(crate) fn clauses(self, tokens: &Tokens, list: &[Token]) -> Result<Vec<Clause>, Located> {
        let linear = &mut Linear { budget: self.budget };
        if !has(list, Symbol::is_quantity) {
            let members = parse::chain(tokens, &tokens.with_degree_signs(list)?, linear)?;
            let clauses = links(&members, |left, comparison, right| {
                of_angles(left, comparison, right, linear)
            })?;
            return if has(list, Symbol::is_angular) {
                Ok(clauses)
            } else {
                Err(list[0].refuse("this names no side and no angle"))
            };
        }
        if !has(list, |symbol| {
            symbol.is_beyond_the_sides()
                || symbol.is_angular()
                || matches!(symbol, Symbol::Inequality(_))
        }) {
            let read = parse::chain(tokens, list, linear);
            match read
                .and_then(|members| links(&members, |left, _, right| of_sides(left, right, linear)))
            {
                Err(Located { fault: Fault::Syntax(_), .. }) => {}
                linear => return linear,
            }
        }
        self.clauses_of_trees(tokens, list)
    }

    pub(crate) fn clauses_of_trees(
        self,
        tokens: &Tokens,
        list: &[Token],
    ) -> Result<Vec<Clause>, Located> {
        let trees = &mut Trees { limits: self.limits, budget: self.budget };
        links(&parse::chain(tokens, list, trees)?, |left, comparison, right| {
            of_values(left, comparison, right, trees)
        })
    }

    /// An expression with no sign of comparison.
    pub(crate) fn term(self, tokens: &Tokens, list: &[Token]) -> Result<Term, Located> {
        match self.unknown(tokens, list)? {
            Unknown::Term(term) => Ok(term),
            Unknown::Quotient(..) => Err(list[0].refuse(NO_QUOTIENT)),
        }
    }

    /// The same, or the quotient of two angles.
    pub(crate) fn unknown(self, tokens: &Tokens, list: &[Token]) -> Result<Unknown, Located> {
        if !has(list, Symbol::is_angular) || has(list, Symbol::is_quantity) {
            let trees = &mut Trees { limits: self.limits, budget: self.budget };
            return Ok(Term::Value(quotient(tokens, list, trees)?.0).into());
        }
        let linear = &mut Linear { budget: self.budget };
        let (value, start) = quotient(tokens, &tokens.with_degree_signs(list)?, linear)?;
        let read = rational_sum(&value.above).and_then(|above| match value.below {
            None => Ok(Term::Angle(above).into()),
            Some(below) if below.may_not_be_positive() => Err(Fault::syntax(MAY_BE_NEGATIVE)),
            Some(below) => Ok(Unknown::Quotient(above, rational_sum(&below)?)),
        });
        read.map_err(|fault| fault.at(start))
    }
}

/// The value of `x` or of `x : y`, with its place.
fn quotient<M: Meaning>(
    tokens: &Tokens,
    list: &[Token],
    meaning: &mut M,
) -> Result<(M::Value, usize), Located> {
    let Member { parts, start, .. } = parse::chain(tokens, list, meaning)?.remove(0);
    let mut parts = parts.into_iter();
    let value = match [parts.next(), parts.next(), parts.next()] {
        [Some(only), None, _] => Ok(only),
        [Some(above), Some(below), None] => meaning.divide(above, below),
        _ => Err(Fault::syntax(
            "a ratio of three parts is not a single value; ask for a:b and for b:c",
        )),
    };
    Ok((value.map_err(|fault| fault.at(start))?, start))
}

/// Reads each two neighbours of a chain.
fn links<V>(
    members: &[Member<V>],
    mut read: impl FnMut(&[V], Comparison, &[V]) -> Meant<Vec<Clause>>,
) -> Result<Vec<Clause>, Located> {
    let [first, _, ..] = members else {
        let message = "a condition is an equation or an inequality; write it like a=27, 2b=a+c or C>90. \
                       If this belongs to the word before it, put both in quotes";
        return Err(Fault::syntax(message).at(members[0].start));
    };
    let has =
        |signs: &[Comparison]| members.iter().any(|member| signs.contains(&member.comparison));
    let turns = has(&[Comparison::Less, Comparison::AtMost])
        && has(&[Comparison::Greater, Comparison::AtLeast]);
    if turns || (has(&[Comparison::Unequal]) && members.len() > 2) {
        return Err(Fault::syntax(
            "a chain runs one way, as 3<a<5 does; put commas between other conditions",
        )
        .at(first.start));
    }
    let mut clauses = Vec::new();
    for [left, right] in members.array_windows() {
        if right.comparison != Comparison::Equal && right.parts.len() > 2 {
            return Err(Fault::syntax(RATIO_OF_PARTS).at(right.start));
        }
        clauses.extend(
            read(&left.parts, right.comparison, &right.parts)
                .map_err(|fault| fault.at(right.start))?,
        );
    }
    Ok(clauses)
}

/// The values that two members set against each other: themselves, or the quotients of their neighbouring parts.
fn pairs<M: Meaning<Value: Clone>>(
    left: &[M::Value],
    right: &[M::Value],
    meaning: &mut M,
) -> Meant<Vec<[M::Value; 2]>> {
    let mut pair = |left: &[M::Value], right: &[M::Value]| {
        let [left, right] = [left, right].map(|parts| match parts {
            [above, below] => meaning.divide(above.clone(), below.clone()),
            _ => Ok(parts[0].clone()),
        });
        Ok([left?, right?])
    };
    match (left.len(), right.len()) {
        (1 | 2, 1 | 2) => pair(left, right).map(|only| vec![only]),
        (3, 3) => {
            [pair(&left[..2], &right[..2]), pair(&left[1..], &right[1..])].into_iter().collect()
        }
        _ => Err(Fault::syntax(RATIO_OF_PARTS)),
    }
}

/// Refuses a ratio with a part that is no positive number, and one of two numbers that is set against a size.
fn admit_ratios<V>(
    members: [&[V]; 2],
    as_number: impl Fn(&V) -> Option<ComplexSurd>,
    is_size: impl Fn(&V) -> bool,
) -> Meant<()> {
    let is_positive =
        |number: ComplexSurd| number.as_real().is_some_and(|real| real.sign().is_gt());
    if !members
        .iter()
        .filter(|parts| parts.len() > 1)
        .copied()
        .flatten()
        .filter_map(&as_number)
        .all(is_positive)
    {
        return Err(Fault::syntax(POSITIVE_PARTS));
    }
    match members {
        [[size], [x, y]] | [[x, y], [size]]
            if is_size(size) && as_number(x).and(as_number(y)).is_some() =>
        {
            Err(Fault::syntax(NO_RATIO))
        }
        _ => Ok(()),
    }
}

fn linear_pairs(
    left: &[Quotient],
    right: &[Quotient],
    linear: &mut Linear,
) -> Meant<Vec<[Quotient; 2]>> {
    let is_size = |value: &Quotient| value.below.is_none() && value.as_number().is_none();
    admit_ratios([left, right], |part| part.as_number().cloned(), is_size)?;
    pairs(left, right, linear)
}

pub(crate) fn of_angles(
    left: &[Quotient],
    comparison: Comparison,
    right: &[Quotient],
    linear: &mut Linear,
) -> Meant<Vec<Clause>> {
    let is_equation = comparison == Comparison::Equal;
    let all = linear_pairs(left, right, linear)?;
    let clause = |[left, right]: [Quotient; 2]| {
        if !is_equation
            && [&left, &right]
                .iter()
                .any(|value| value.below.as_deref().is_some_and(Affine::may_not_be_positive))
        {
            return Err(Fault::syntax(MAY_BE_NEGATIVE));
        }
        Ok(Clause::Angles(rational_sum(&linear.difference(&left, &right)?)?, comparison))
    };
    all.into_iter().map(clause).collect()
}

fn of_sides(left: &[Quotient], right: &[Quotient], linear: &mut Linear) -> Meant<Vec<Clause>> {
    let mut clauses = Vec::new();
    for [left, right] in linear_pairs(left, right, linear)? {
        clauses.push(Clause::Linear(condition(&linear.difference(&left, &right)?)?));
        for below in [left.below, right.below]
            .into_iter()
            .flatten()
            .map(|below| *below)
            .filter(Affine::may_not_be_positive)
        {
            clauses.push(Clause::Proviso(condition(&below)?));
        }
    }
    Ok(clauses)
}

fn of_values(
    left: &[Expression],
    comparison: Comparison,
    right: &[Expression],
    trees: &mut Trees,
) -> Meant<Vec<Clause>> {
    let as_number = |part: &Expression| match part {
        Expression::Number(number) => Some(ComplexSurd::real(number.clone())),
        _ => None,
    };
    admit_ratios([left, right], as_number, is_size)?;
    Ok(pairs(left, right, trees)?
        .into_iter()
        .map(|[left, right]| Clause::Values(left, comparison, right))
        .collect())
}

/// Whether it surely is no pure number: it has a measure in it, and divides by none.
fn is_size(value: &Expression) -> bool {
    match value {
        Expression::Measure(_) => true,
        Expression::Negative(inner) | Expression::Power(inner, _) => is_size(inner),
        Expression::Sum(parts) | Expression::Product(parts) => {
            parts.iter().any(is_size)
                && !parts.iter().any(|part| matches!(part, Expression::Inverse(_)))
        }
        _ => false,
    }
}

/// That the expression is zero.
fn condition(expression: &Affine) -> Meant<Condition> {
    let real =
        |number: &ComplexSurd| number.as_real().cloned().ok_or_else(|| Fault::syntax(NOT_REAL));
    let [u, v, w] = expression.coefficients.each_ref().map(real);
    Ok(Condition { coefficients: [u?, v?, w?], constant: -&real(&expression.constant)? })
}

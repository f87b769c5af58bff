//! Holds each unit to the quantity that it is given to, and keeps degrees and radians apart.

use pqtri_geometry::internal::{Clause, Expression, Measure};

use crate::error::Located;
use crate::statements::{joined, statements};
use crate::text::{Symbol, Token, Tokens, Unit, has};
use crate::tree::LEAST_BARE_DEGREES;
use crate::{ReadError, Reader};

/// The terms of an expression differ in their dimension.
struct Mixed;

/// 1 for a length, 2 for an area, and so on. A bare number takes on that of whatever it is added to, and has `None`.
fn dimension(expression: &Expression) -> Result<Option<i64>, Mixed> {
    let of_all = |parts: &[Expression]| {
        parts.iter().filter_map(|part| dimension(part).transpose()).collect::<Result<Vec<_>, _>>()
    };
    Ok(match expression {
        Expression::Number(_) => None,
        Expression::Function(..) => Some(0),
        Expression::Measure(measure) => Some(1 + i64::from(*measure == Measure::Area)),
        Expression::Sum(terms) => match &of_all(terms)?[..] {
            [first, others @ ..] if others.iter().any(|other| other != first) => return Err(Mixed),
            all => all.first().copied(),
        },
        Expression::Product(factors) => of_all(factors)?.into_iter().reduce(i64::saturating_add),
        Expression::Negative(inner) => dimension(inner)?,
        Expression::Inverse(below) => dimension(below)?.map(i64::saturating_neg),
        Expression::Power(base, exponent) => {
            dimension(base)?.map(|own| own.saturating_mul((*exponent).into()))
        }
    })
}

impl Reader<'_> {
    /// Reads a statement once more, with a length in the place of each of its units. All its terms must then have one dimension.
    pub(crate) fn admit_units(
        self,
        tokens: &Tokens,
        list: &[Token],
        units: &[Unit],
    ) -> Result<(), Located> {
        let Some(first) = units.first() else { return Ok(()) };
        if !has(list, Symbol::is_quantity) {
            return Err(first.token.refuse(match first.dimension {
                2 => "is this an angle, or the area? A, B and C are angles, as in A=24°. For the area, write area=24",
                _ => "an angle has no unit of length. A, B and C are angles, and the sides are a, b and c",
            }));
        }
        let mut measured = list.to_vec();
        for unit in units {
            let factor = [Symbol::Times, Symbol::Measure(Measure::Perimeter)]
                .map(|symbol| Token { symbol, ..unit.token });
            measured.extend(factor.repeat(unit.dimension));
        }
        measured.sort_by_key(|token| token.start);
        for clause in self.clauses_of_trees(tokens, &measured)? {
            if let Clause::Values(left, _, right) = clause
                && dimension(&Expression::Sum(vec![left, right])).is_err()
            {
                return Err(first.token.refuse(
                    "this unit does not fit what it is given to. A side is no area: a length has a unit such as cm, an area its square, and a quotient or a sine has none",
                ));
            }
        }
        Ok(())
    }

    /// Beside a π, a small size with no degree sign may be meant in radians.
    pub(crate) fn admit_sizes(self, tokens: &Tokens) -> Result<(), Located> {
        if !tokens.has(Symbol::Pi) {
            return Ok(());
        }
        // Whatever else is wrong with the text is told when it is read.
        for statement in statements(tokens).unwrap_or_default() {
            let list = &tokens.list[statement];
            let has_unit =
                |symbol| matches!(symbol, Symbol::Pi | Symbol::Degree | Symbol::Sexagesimal);
            if has(list, Symbol::is_quantity)
                || tokens.with_degree_signs(list).is_ok_and(|list| has(&list, has_unit))
            {
                continue;
            }
            let is_small = |clause: &Clause| matches!(clause, Clause::Angles(sum, _) if sum.degrees != 0 && sum.degrees.clone().abs() < LEAST_BARE_DEGREES);
            if self.clauses(tokens, list).is_ok_and(|clauses| clauses.iter().any(is_small)) {
                return Err(list[0].refuse(crate::linear::MIXED_UNITS));
            }
        }
        Ok(())
    }

    /// The same for all the words of a problem, of which some are read by themselves. It is not offered.
    #[doc(hidden)]
    pub fn admit_sizes_in(self, words: &[impl AsRef<str>]) -> Result<(), ReadError> {
        let text = joined(words);
        self.read(&text, |reader| {
            reader.admit_sizes(&Tokens::of(&text, 0..text.len(), reader.limits)?)
        })
    }
}

//! An equation in the sides, read from all that may stand around it.

use pqtri_algebra::Polynomial;
use pqtri_core::Budget;

use crate::error::Located;
use crate::fraction::{Fraction, Fractions};
use crate::meaning::{Meaning, Meant};
use crate::text::{Gap, Labels, Symbol, Tokens};
use crate::{Fault, Limits, ReadError, parse, shortened, stored};

/// An equation, or a chain of them.
#[derive(Clone, Debug)]
pub struct Equation {
    /// For each `=`, its left side minus its right side over a common denominator. There is at least one.
    pub(crate) links: Vec<Fraction>,
    /// The non-constant polynomials that the text divides by, made primitive.
    pub(crate) divisors: Vec<Polynomial>,
    notes: Vec<String>,
}

/// How powers are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// `a2` is refused, since it may have lost a `^` or a `*`.
    #[default]
    Usual,
    /// As Singular prints them: `3/2a2b` is (3/2) a² b.
    Singular,
}

/// The most `=` in one chain.
const MOST_LINKS: usize = 100;

impl Equation {
    /// Reads `lhs = rhs`, a chain of equalities, a bare expression, or pqtri's own `terms` or `json` output.
    ///
    /// # Errors
    /// The text is not understood, could mean two things, or is past `limits`.
    pub fn read(text: &str, limits: Limits) -> Result<Self, ReadError> {
        Self::read_in(Notation::Usual, text, limits)
    }

    /// The same, in a given notation.
    ///
    /// # Errors
    /// As for [`read`](Self::read).
    pub fn read_in(notation: Notation, text: &str, limits: Limits) -> Result<Self, ReadError> {
        let read = || {
            limits.admit_bytes(text.len()).map_err(|fault| fault.at(0))?;
            match stored::read(text, limits) {
                Some(terms) => {
                    Ok(Self { links: vec![terms?.into()], divisors: Vec::new(), notes: Vec::new() })
                }
                None => Reader { notation, limits, budget: limits.budget() }.read(text),
            }
        };
        read().map_err(|located| ReadError::new(text, located))
    }

    /// The polynomial that the equation sets to zero, once denominators are cleared.
    /// For a chain it is that of the first link that is no identity.
    pub fn numerator(&self) -> &Polynomial {
        self.numerators().find(|numerator| !numerator.is_zero()).unwrap_or(&self.links[0].numerator)
    }

    /// That polynomial for each link of a chain.
    pub fn numerators(&self) -> impl ExactSizeIterator<Item = &Polynomial> {
        self.links.iter().map(|link| &link.numerator)
    }

    /// What the equation divides by.
    pub fn divisors(&self) -> &[Polynomial] {
        &self.divisors
    }

    /// A sentence for each part of the text that was dropped, such as a label or a prompt.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    fn says_the_same_as(&self, other: &Self) -> bool {
        let primitive = |numerator: &Polynomial| numerator.clone().primitive();
        self.numerators().map(primitive).eq(other.numerators().map(primitive))
    }

    fn shown(&self) -> String {
        let links: Vec<String> =
            self.numerators().map(|numerator| format!("{} = 0", shortened(numerator))).collect();
        links.join(" and ")
    }
}

struct Reader {
    notation: Notation,
    limits: Limits,
    budget: Budget,
}

impl Reader {
    fn read(&self, text: &str) -> Result<Equation, Located> {
        let tokens = Tokens::of_equation(text, self.limits)?;
        let Labels { plain, doubtful } = tokens.labels();
        let as_arithmetic = self.evaluate(tokens.without(&plain));
        let Some(first) = doubtful.first() else { return as_arithmetic };
        let mut all = [&plain[..], &doubtful].concat();
        all.sort_by_key(|label| label.start);
        let as_label = self.evaluate(tokens.without(&all));
        let is_only_doubt = doubtful.len() == 1;
        // Only the grammar can rule a reading out. One that is past a limit may still be what was meant.
        let is_ruled_out =
            |located: &Located| is_only_doubt && matches!(located.fault, Fault::Syntax(_));
        match (as_label, as_arithmetic) {
            (Ok(label), Ok(arithmetic)) if is_only_doubt && label.says_the_same_as(&arithmetic) => Ok(label),
            (Ok(label), Ok(arithmetic)) => Err(tokens.list[first.start].refuse(format!(
                "is this a label, or part of the equation? Without it the equation is {}, and with it {}. \
                 Leave a label out, or write * before a factor",
                label.shown(),
                arithmetic.shown()
            ))),
            (Ok(only), Err(other)) | (Err(other), Ok(only)) if is_ruled_out(&other) => Ok(only),
            (_, Err(located)) | (Err(located), _) => Err(located),
        }
    }

    fn evaluate(&self, mut tokens: Tokens) -> Result<Equation, Located> {
        tokens.unwrap();
        tokens.refuse_unknown()?;
        tokens.refuse_layout()?;
        if self.notation == Notation::Singular {
            raise_digits(&mut tokens);
        }
        if let Some(extra) =
            tokens.list.iter().filter(|token| token.symbol == Symbol::Equals).nth(MOST_LINKS)
        {
            return Err(extra.refuse(format!("the chain is past the limit of {MOST_LINKS} links")));
        }
        let mut fractions = Fractions {
            limits: self.limits,
            notation: self.notation,
            budget: &self.budget,
            divisors: Vec::new(),
        };
        let (mut links, mut previous) = (Vec::new(), None::<Fraction>);
        let mut members =
            parse::chain(&tokens, &tokens.list, &mut fractions)?.into_iter().peekable();
        while let Some(member) = members.next() {
            let value =
                quotient(member.parts, &mut fractions).map_err(|fault| fault.at(member.start))?;
            let kept = members.peek().map(|_| value.clone());
            match std::mem::replace(&mut previous, kept) {
                Some(left) => links.push(
                    fractions
                        .add(left, Fractions::negate(value))
                        .map_err(|fault| fault.at(member.start))?,
                ),
                None if previous.is_none() => links.push(value),
                None => {}
            }
        }
        fractions.divisors.dedup();
        Ok(Equation { links, divisors: fractions.divisors, notes: tokens.notes })
    }
}

/// The value of `x`, or of `x : y` in a proportion.
fn quotient(parts: Vec<Fraction>, fractions: &mut Fractions) -> Meant<Fraction> {
    let is_plain = |part: &Fraction| part.numerator.terms().len() <= 1;
    if parts.len() > 2 || !(parts.len() == 1 || parts.iter().all(is_plain)) {
        return Err(Fault::syntax(
            "a colon is read only between two single terms; write a fraction, as in a/(b+c)",
        ));
    }
    let mut parts = parts.into_iter();
    let above = parts.next().ok_or(Fault::ZeroDivisor)?;
    parts.try_fold(above, |above, below| fractions.divide(above, below))
}

/// Digits right after a side are its exponent.
fn raise_digits(tokens: &mut Tokens) {
    let mut follows_side = false;
    for token in &mut tokens.list {
        if follows_side && token.symbol == Symbol::Number && token.gap == Gap::None {
            token.symbol = Symbol::Superscript;
        }
        follows_side = matches!(token.symbol, Symbol::Side(_));
    }
}

//! An equation, read from all that may stand around it.

use pqtri_algebra::Polynomial;
use pqtri_geometry::internal::{Claim, Fraction, GeneralClaim, RationalClaim, Term};

use crate::error::Located;
use crate::fraction::Fractions;
use crate::meaning::{Meaning, Meant};
use crate::parse::Member;
use crate::text::{Gap, Labels, Symbol, Token, Tokens, has};
use crate::transcript::{Transcript, list_of_factors};
use crate::{Fault, Notation, ReadError, Reader, abridged, parse, shortened, stored};

/// An equation in any quantities, or a chain of them.
#[derive(Clone, Debug)]
pub struct AnyEquation {
    /// What it says.
    pub claim: Claim,
    /// A sentence for each part of the text that was dropped, such as a label or a prompt.
    pub notes: Vec<String>,
}

/// An equation that is rational in the sides, or a chain of them.
#[derive(Clone, Debug)]
pub struct WrittenEquation {
    claim: RationalClaim,
    notes: Vec<String>,
}

/// The most `=` in one chain.
const MOST_LINKS: usize = 100;

impl WrittenEquation {
    /// What it says, to be judged. It is not offered.
    #[doc(hidden)]
    pub fn claim(&self) -> &RationalClaim {
        &self.claim
    }

    /// The polynomial that the equation sets to zero, once denominators are cleared.
    /// For a chain it is that of the first link that is no identity.
    pub fn numerator(&self) -> &Polynomial {
        &self.claim.links[self.claim.first_proper_link()].numerator
    }

    /// That polynomial for each link of a chain.
    pub fn numerators(&self) -> impl ExactSizeIterator<Item = &Polynomial> {
        self.claim.numerators()
    }

    /// What the equation divides by.
    pub fn divisors(&self) -> &[Polynomial] {
        &self.claim.divisors
    }

    /// A sentence for each part of the text that was dropped, such as a label or a prompt.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}

impl AnyEquation {
    /// It is `None` unless the equation is written as a rational one in the sides.
    pub fn into_rational(self) -> Option<WrittenEquation> {
        let Claim::Rational(claim) = self.claim else { return None };
        Some(WrittenEquation { claim, notes: self.notes })
    }

    fn of(polynomial: Polynomial) -> Self {
        let claim = RationalClaim { links: vec![polynomial.into()], divisors: Vec::new() };
        Self { claim: Claim::Rational(claim), notes: Vec::new() }
    }

    fn says_the_same_as(&self, other: &Self) -> bool {
        let (Claim::Rational(x), Claim::Rational(y)) = (&self.claim, &other.claim) else {
            return false;
        };
        let primitive = |numerator: &Polynomial| numerator.clone().primitive();
        x.numerators().map(primitive).eq(y.numerators().map(primitive))
    }

    /// In short, as in `b - a = 0`.
    pub fn shown(&self) -> String {
        let links: Vec<String> = match &self.claim {
            Claim::Rational(claim) => claim.numerators().map(shortened).collect(),
            Claim::General(claim) => claim.links.iter().map(abridged).collect(),
        };
        links.join(" = 0 and ") + " = 0"
    }
}

impl Reader<'_> {
    /// Reads `lhs = rhs`, a chain of equalities, a bare expression, or pqtri's own `terms` or `json` output.
    /// It is not offered.
    #[doc(hidden)]
    pub fn equation(self, text: &str) -> Result<AnyEquation, ReadError> {
        self.read(text, |reader| {
            let mut transcript = Transcript::cleaned(text)?;
            let stored = stored::read(&transcript.text, self.limits);
            let read = match stored {
                Some(terms) => terms.map(AnyEquation::of),
                None => {
                    transcript.substitute(self.letters, self.notation, self.limits)?;
                    reader.with_or_without_labels(&transcript.text)
                }
            };
            let mut equation = read.map_err(|located| {
                let is_syntax = matches!(located.fault, Fault::Syntax(_));
                let truer = is_syntax.then(|| list_of_factors(&transcript.text)).flatten();
                transcript.traced(truer.unwrap_or(located))
            })?;
            equation.notes.splice(..0, transcript.notes);
            Ok(equation)
        })
    }

    fn with_or_without_labels(&self, text: &str) -> Result<AnyEquation, Located> {
        let tokens = Tokens::of_equation(text, self.names, self.limits)?;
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

    fn evaluate(&self, mut tokens: Tokens) -> Result<AnyEquation, Located> {
        tokens.unwrap();
        tokens.refuse_unknown()?;
        tokens.refuse_layout()?;
        if let Some(sign) =
            tokens.list.iter().find(|token| matches!(token.symbol, Symbol::Inequality(_)))
        {
            return Err(sign.refuse(
                "this takes an equation, and not an inequality. pqtri solve takes inequalities, and with --find gives the range of an expression",
            ));
        }
        tokens.note_names();
        if self.notation == Notation::Singular {
            raise_digits(&mut tokens);
        }
        if let Some(extra) =
            tokens.list.iter().filter(|token| token.symbol == Symbol::Equals).nth(MOST_LINKS)
        {
            return Err(extra.refuse(format!("the chain is past the limit of {MOST_LINKS} links")));
        }
        let is_general =
            |token: &Token| token.symbol.is_beyond_the_sides() || token.symbol.is_angular();
        if !tokens.list.iter().any(is_general)
            && let Some(claim) = self.rational_claim(&tokens)?
        {
            return Ok(AnyEquation { claim: Claim::Rational(claim), notes: tokens.notes });
        }
        let links = self.general_links(&tokens)?;
        Ok(AnyEquation { claim: Claim::General(GeneralClaim { links }), notes: tokens.notes })
    }

    /// It is `None` if the text has the root of a number, or a ratio of three parts.
    fn rational_claim(&self, tokens: &Tokens) -> Result<Option<RationalClaim>, Located> {
        let Self { limits, notation, budget, .. } = *self;
        let mut fractions =
            Fractions { limits, notation, budget, divisors: Vec::new(), met_a_root: false };
        let members = match parse::chain(tokens, &tokens.list, &mut fractions) {
            Err(_) if fractions.met_a_root => return Ok(None),
            members => members?,
        };
        if members.len() > 1 && members.iter().all(|member| member.parts.len() == 3) {
            return Ok(None);
        }
        let links = links(members, &mut fractions)?;
        fractions.divisors.dedup();
        Ok(Some(RationalClaim { links, divisors: fractions.divisors }))
    }

    fn general_links(&self, tokens: &Tokens) -> Result<Vec<Term>, Located> {
        let is_of_angles =
            has(&tokens.list, Symbol::is_angular) && !has(&tokens.list, Symbol::is_quantity);
        if !tokens.has(Symbol::Equals) {
            return Ok(vec![self.term(tokens, &tokens.list)?]);
        }
        let clauses = if is_of_angles {
            self.clauses(tokens, &tokens.list)
        } else {
            self.clauses_of_trees(tokens, &tokens.list)
        };
        Ok(clauses?.iter().map(|clause| clause.against_zero().0).collect())
    }
}

/// Each member of a chain less the next one, or the only member itself.
fn links(
    members: Vec<Member<Fraction>>,
    fractions: &mut Fractions,
) -> Result<Vec<Fraction>, Located> {
    let mut links = Vec::new();
    let mut last = None;
    for Member { parts, start, .. } in members {
        let right = quotient(parts, fractions).map_err(|fault| fault.at(start))?;
        if let Some(left) = last {
            let difference = fractions.add(left, Fractions::negate(right.clone()));
            links.push(difference.map_err(|fault| fault.at(start))?);
        }
        last = Some(right);
    }
    Ok(if links.is_empty() { Vec::from_iter(last) } else { links })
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

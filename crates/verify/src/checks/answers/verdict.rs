//! `pqtri check`: the verdict on each link, with its factor or its counterexample, and the hints.

use fastrand::Rng;
use pqtri_answers::internal::{Question, Style};
use serde_json::Value;

use super::angles::Cleared;
use super::asker::{STYLES, about};
use super::judgement::{Hints, LinkVerdict, refutation};
use super::{Asker, equation_of, namings, typed};
use crate::Outcome;
use crate::case::Case;
use crate::oracle::answers::law::{Known, Law, PAIRS};
use crate::oracle::answers::numbers::precision;
use crate::oracle::answers::search::relations_of;
use crate::oracle::answers::sparse::Sparse;
use crate::subject::Subject;

/// The angles, and an equation as [`Cleared::of`] takes it.
#[rustfmt::skip]
pub(crate) const CASES: &[(&str, &str)] = &[
    // True, for each order of φ that has its own method.
    ("A=2B", "a^2 = b(b+c)"), ("A=2B", "3b(b+c) = 3a^2"), ("C=2A", "(c^2-a^2-ab)(2a-3b)^2"), ("A=2B", "a = a"),
    ("3A+2B=180", "a^2+bc = c^2"), ("3A+2B=180", "(a^2+bc-c^2)(a+1)"), ("C=90", "a^2+b^2 = c^2"), ("B=60", "a(a^2+c^2-b^2-ac)"),
    ("C=45", "(a^2+b^2-c^2)^2 = 2a^2b^2"), ("C=135", "c(a^2+b^2-c^2)^2 = 2a^2b^2c"), ("C=36", "0"),
    // What came from a denominator is no spurious factor.
    ("A=2B", "c = a^2/b - b; b^2+bc-a^2; b"),
    ("A=2B", "a/b = (b+c)/a; a^2-b^2-bc; a; b"),
    ("A=2B", "1/(a-b) = (a+b)/(bc); b^2+bc-a^2; a-b; bc"),
    ("A=2B", "(a^2-b^2-bc)(a+c)/(a+c); (a^2-b^2-bc)(a+c); a+c"),
    ("A=2B", "(a^2-b^2-bc)(a+c)(b+c)/(a+c); (a^2-b^2-bc)(a+c)(b+c); a+c"),
    ("A=2B", "(a^2-b^2-bc)a^3c/(ab); (a^2-b^2-bc)a^3c; a; b"),
    ("C=90", "a^2/2 + b^2/2 = c^2/2; a^2+b^2-c^2"),
    ("C=90", "a^2/6 + b^2/6 = c^2/2 - c^2/3; a^2+b^2-c^2"),
    ("C=90", "a/(2bc) + b/(2ac) = c/(2ab); a^2+b^2-c^2; a; b; c"),
    // False, though it may hold on the first triangles or modulo the first primes, or not be defined there.
    ("A=2B", "a^2 = b(b-c)"), ("A=2B", "1 = 2"), ("1:2", "(a-4)(a-9)(a-16)"), ("1:2", "1/(a-4); 1; a-4"),
    ("1:2", "(b^2-a^2-ac)(a+b) + (a-4)(a-9)(b-15)"), ("C=90", "a+b = c"), ("B=60", "a = c"), ("C-A=90", "a^4 = b^4"),
    // The hints.
    ("1:2", "a^2 = b(b+c)"), ("B=2C", "c(b+c) = a^2"), ("2:3", "(b^2-c^2)(b^2-c^2+ab) = a^2c^2"), ("1:1", "b = c"),
    ("A=2B", "a^2+b^2 = c^2"), ("C=60", "(a-b)(b-c)(c-a)(a^2+b^2-c^2)"), ("C=60", "(a-b)(b-c)(c-a)(a^2+b^2-c^2)(a^2+bc-c^2)"),
    // No triangle has integer sides.
    ("C=45", "a^2+b^2 = c^2"), ("A-B=72", "a^4 = b^4+c^4"), ("A=30", "2a = 1"), ("C=45", "1/(a-b); 1; a-b"),
    // Shapes.
    ("1:2:4", "1/a = 1/b + 1/c; bc-ab-ac; a; b; c"), ("1:2:4", "1/b = 1/a + 1/c; ac-ab-bc; a; b; c"),
    ("1:2:3", "c = 2a"), ("1:2:3", "2a = 1"), ("1:2:3", "c+1 = 2a+1"), ("1:2:3", "c^2+c = 4a^2+b"), ("1:1:1", "a = b = c"),
    ("1:2:2", "b^2 = a^2+ab"), ("2:3:7", "b^2 = 2a^2"), ("2:3:7", "b = b"), ("5:6:31", "a = b"),
    ("1:1:2", "1e60a^2 + 1e60b^2 = (1e60+1)c^2"),
    // Chains, where the worst link speaks.
    ("A=2B", "a^2 = b(b+c) = b^2+c^2"), ("A=2B", "b(b+c) = b^2+bc = a^2"), ("A=2B", "a^2 = b(b+c) = b(b+c) + a(a^2-b^2-bc) = a^2"),
    ("A=2B", "a = a = a"), ("C=45", "a = b = c"),
];

pub(crate) fn chosen(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let (relation, case) = CASES[index];
    judges(subject, relation, case)
}

pub(super) fn judges(subject: &Subject, relation: &str, case: &str) -> Outcome {
    let (equation, cleared) = Cleared::of(case)?;
    let hearing = Hearing { asker: Asker::new(subject), known: Known::read(relation)?, cleared };
    hearing.expect(relation, equation, &STYLES)
}

/// Up to this p + q a wrong equation is tried too, whose hints take a long search.
const HINTED_SUM: u32 = 16;

/// f is exact, a multiple shows its factor, and anything else gets a true counterexample.
pub(crate) fn of_ratios(case: &Case, rng: &mut Rng) -> Outcome {
    for (turn, named) in namings(case, rng).into_iter().enumerate() {
        let law = Law::of_ratio(named);
        let f = equation_of(case.subject, &law)?;
        let side = rng.usize(..3);
        let [x, y] = [side, (side + 1) % 3].map(Sparse::side);
        let mut tried = vec![f.times(&x.plus(&y)), f.clone()];
        tried.extend((case.ratio.sum() <= HINTED_SUM).then(|| f.plus(&x.power(f.degree()))));
        for (turn, g) in (turn..).zip(tried) {
            let equation = g.to_string();
            let cleared = Cleared { numerators: vec![g], divisors: Vec::new() };
            let hearing = Hearing {
                asker: Asker::unlimited(case.subject),
                known: Known::Curve(law.clone()),
                cleared,
            };
            hearing.expect(&typed(named), &equation, &STYLES[turn % 2..][..1])?;
        }
    }
    Ok(())
}

struct Hearing<'a> {
    asker: Asker<'a>,
    known: Known,
    cleared: Cleared,
}

impl Hearing<'_> {
    fn expect(&self, relation: &str, equation: &str, styles: &[Style]) -> Outcome {
        let question = |style| Question::Check { relation, equation, style };
        let numerators = &self.cleared.numerators;
        let verdicts = (0..numerators.len()).map(|link| {
            self.verdict(&numerators[link], || self.asker.link_in_json(question(Style::Json), link))
        });
        let verdicts = verdicts
            .collect::<Outcome<Vec<_>>>()
            .map_err(|fault| about(question(Style::Json), fault))?;
        let read_as = Vec::from_iter(numerators.iter().map(Sparse::to_string));
        let (notes, is_mixed) = (self.cleared.notes(), self.cleared.has_mixed_degrees());
        let wanted = LinkVerdict::wanted(&verdicts, &read_as, notes, is_mixed, || self.hints());
        self.asker.expect_in(styles, question, &wanted)
    }

    fn verdict(
        &self,
        g: &Sparse,
        witness: impl FnOnce() -> Outcome<Value>,
    ) -> Outcome<LinkVerdict> {
        let known = &self.known;
        let exact =
            |sentence| LinkVerdict { rank: 2, sentence, fields: r#""verdict":"exact""#.into() };
        let multiple = |rank, factor: &Sparse, sentence| LinkVerdict {
            rank,
            sentence,
            fields: format!(r#""verdict":"multiple","factor":"{factor}""#),
        };
        if g.is_zero() {
            return Ok(multiple(3, g, "multiple: true of every triangle⟨*⟩".into()));
        }
        if !g.vanishes_at(&known.usual_sides(precision(0, 0))) {
            let must_not_vanish = || self.cleared.divisors.iter().chain([g]);
            return refutation(
                known,
                |sides| must_not_vanish().all(|g| g.value(sides) != 0),
                |lengths| !must_not_vanish().any(|g| g.vanishes_at(lengths)),
                witness,
            );
        }
        let Known::Curve(law) = known else {
            return Ok(exact(format!("exact: true of every triangle with {known}")));
        };
        let cofactor = g
            .over(&equation_of(self.asker.subject, law)?)
            .ok_or("the second route finds no quotient")?;
        let factor = self
            .cleared
            .divisors
            .iter()
            .fold(cofactor, |rest, divisor| rest.over(divisor).unwrap_or(rest));
        Ok(match factor.without_content() {
            factor if factor.degree() == 0 => {
                exact(format!("exact: this is the equation of {law}"))
            }
            factor => multiple(
                1,
                &factor,
                format!("multiple: true of {law}, but with the spurious factor {factor}"),
            ),
        })
    }

    fn hints(&self) -> Hints {
        let Cleared { numerators, divisors } = &self.cleared;
        let relabelled = match self.known {
            Known::Curve(ref law @ Law { p, q, .. }) if law.is_ratio() => {
                let all = PAIRS.into_iter().flat_map(|roles| {
                    [(p, q), (q, p)].map(|(p, q)| Law { roles, p, q, degrees: 0.into() })
                });
                all.into_iter().find(|other| {
                    let sides = Known::Curve(other.clone()).usual_sides(precision(0, 0));
                    numerators.iter().all(|g| g.vanishes_at(&sides))
                })
            }
            _ => None,
        };
        (relabelled, relations_of(numerators, divisors))
    }
}

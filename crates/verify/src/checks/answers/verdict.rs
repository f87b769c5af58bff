//! `pqtri check`: the verdict on each link, with its factor or its counterexample, and the hints.

use fastrand::Rng;
use pqtri_answers::internal::{Question, Style};
use rug::{Float, Rational};
use serde_json::Value;

use super::angles::Cleared;
use super::asker::{STYLES, Wanted, about};
use super::{Asker, by_side, equation_of, integer_route, json_list, namings, typed};
use crate::Outcome;
use crate::oracle::answers::expression::Expression;
use crate::oracle::answers::law::{Known, Law, PAIRS, sine};
use crate::oracle::answers::numbers::{is_zero, precision};
use crate::oracle::answers::search::relations_of;
use crate::oracle::answers::sparse::Sparse;
use crate::run::case::Case;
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

/// What is said of one link. The lowest rank speaks for a chain.
struct LinkVerdict {
    rank: u8,
    sentence: String,
    fields: String,
}

const FALSE: u8 = 0;

impl Hearing<'_> {
    fn expect(&self, relation: &str, equation: &str, styles: &[Style]) -> Outcome {
        let question = |style| Question::Check { relation, equation, style };
        let numerators = &self.cleared.numerators;
        // A triangle of sines is one among many, so it is taken from the answer, and tested.
        let witness = |link: usize| {
            let (printed, _) = self.asker.printed(question(Style::Json))?;
            let answer: Value =
                serde_json::from_str(&printed).map_err(|error| error.to_string())?;
            Ok(answer["links"].get(link).unwrap_or(&answer).clone())
        };
        let verdicts =
            (0..numerators.len()).map(|link| self.verdict(&numerators[link], || witness(link)));
        let verdicts = verdicts
            .collect::<Outcome<Vec<_>>>()
            .map_err(|fault| about(question(Style::Json), fault))?;
        let chief = (0..verdicts.len()).min_by_key(|&link| verdicts[link].rank).unwrap_or(0);
        let mut wanted = Wanted {
            is_yes: verdicts[chief].rank != FALSE,
            lines: vec![verdicts[chief].sentence.clone()],
            notes: self.cleared.notes(),
            fields: vec![verdicts[chief].fields.clone()],
        };
        let is_chain = verdicts.len() > 1;
        for (number, verdict) in (1..).zip(&verdicts).filter(|_| is_chain) {
            wanted.lines.push(format!("link {number}, {}", verdict.sentence));
        }
        if !wanted.is_yes {
            self.add_hints(&mut wanted);
        }
        wanted.fields.push(format!(r#""read_as":"{}""#, numerators[chief]));
        let links = verdicts
            .iter()
            .zip(numerators)
            .map(|(verdict, g)| format!(r#"{{{},"read_as":"{g}"}}"#, verdict.fields));
        wanted.fields.extend(is_chain.then(|| format!(r#""links":{}"#, json_list(links))));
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
            let (sides, more) = self.counterexample(g, witness)?;
            return Ok(LinkVerdict {
                rank: FALSE,
                sentence: format!(
                    "false: it fails on (a, b, c) = ({}), which has {known}",
                    sides.join(", ")
                ),
                fields: format!(
                    r#""verdict":"false","counterexample":{{{}}}{more}"#,
                    by_side(&sides)
                ),
            });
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

    /// Its sides, and the field of its angles if it has one. In integers it is the first that serves.
    fn counterexample(
        &self,
        g: &Sparse,
        witness: impl FnOnce() -> Outcome<Value>,
    ) -> Outcome<([String; 3], String)> {
        let must_not_vanish = || self.cleared.divisors.iter().chain([g]);
        if let Known::Curve(law) = &self.known
            && integer_route::has_any(law)
        {
            let mut triangles =
                [1, 10].into_iter().flat_map(|count| integer_route::first(law, count));
            let first = triangles.find(|sides| must_not_vanish().all(|g| g.value(sides) != 0));
            return Ok((
                first
                    .ok_or("the second route finds no counterexample")?
                    .map(|side| side.to_string()),
                String::new(),
            ));
        }
        let witness = witness()?;
        let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
        let sides = ["a", "b", "c"].map(|side| text(&witness["counterexample"][side]));
        let degrees: [Rational; 3] = [0, 1, 2].map(|angle| {
            text(&witness["counterexample_degrees"][angle]).parse().unwrap_or_default()
        });
        ensure!(self.known.has(&degrees), "the angles {degrees:?} do not have {}", self.known);
        let bits = precision(0, 0);
        let [a, b, c] = sides
            .each_ref()
            .map(|side| Expression::read(side).map(|value| value.constant(bits).re));
        let lengths: [Float; 3] = [a?, b?, c?];
        let sizes = [0, 1, 2].map(|side| lengths[side].clone() / sine(&degrees[side], bits));
        let is_similar = sizes.iter().all(|size| *size > 0 && is_zero(&(size.clone() - &sizes[0])));
        ensure!(
            is_similar && !must_not_vanish().any(|g| g.vanishes_at(&lengths)),
            "{sides:?} is no counterexample"
        );
        Ok((
            sides,
            format!(
                r#","counterexample_degrees":{}"#,
                json_list(degrees.map(|angle| format!(r#""{angle}""#)))
            ),
        ))
    }

    fn add_hints(&self, wanted: &mut Wanted) {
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
        let true_of = relations_of(numerators, divisors);
        let named = itertools::join(true_of.iter().take(4), ", and of ");
        wanted.lines.extend(match (&relabelled, true_of.len()) {
            (Some(other), _) => {
                Some(format!("hint: with the sides relabelled it is true, of {other}"))
            }
            (_, 0) => None,
            (_, ..=4) => Some(format!("hint: it is true of {named}")),
            _ => Some(format!("hint: it is true of {named}, and of more⟨*⟩")),
        });
        let holds_for =
            relabelled.map_or("null".into(), |other| format!("{{{}}}", other.ratio_fields()));
        wanted.fields.push(format!(
            r#""holds_for":{holds_for},"true_of":{}"#,
            json_list(true_of.iter().map(Law::json))
        ));
    }
}

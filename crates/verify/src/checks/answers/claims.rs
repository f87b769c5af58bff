//! `pqtri check` and `pqtri angles`, on equations that are not rational in the sides.

use fastrand::Rng;
use pqtri_answers::internal::{Question, Style};
use rug::{Float, Integer};
use serde_json::Value;

use super::angles::Explanation;
use super::asker::{STYLES, about};
use super::judgement::{LinkVerdict, refutation};
use super::reading::{Shown, unabridged};
use super::{Asker, drawn};
use crate::Outcome;
use crate::oracle::answers::condition::{Condition, homogeneous_degree, unrelated};
use crate::oracle::answers::figure::{Figure, Lengths};
use crate::oracle::answers::law::{ANGLES, Known, Law};
use crate::oracle::answers::numbers::{is_huge, precision};
use crate::oracle::answers::search::simple_relations_of;
use crate::subject::Subject;

/// An equation, whether no other curve of triangles satisfies it, and the angles on which it is judged.
#[rustfmt::skip]
pub(crate) const CASES: &[(&str, Option<bool>, &str)] = &[
    // Squaring would bring in a second angle.
    ("c^2=a^2+b^2-sqrt(2)ab", Some(true), "C=45 C=135 1:2:1"), ("4area=a^2+b^2-c^2", Some(true), "C=45 C=135"), ("r_a+r_b=3R", Some(true), "C=60 C=120"),
    ("sin(A/2)=cos(B)", Some(true), "A+2B=180 A=2B"), ("tan(A)tan(B)=1", Some(true), "C=90 A=90 C=60"), ("cos(C)=(sqrt(5)-1)/4", Some(true), "C=72 C=144"),
    // Several relations.
    ("a*cos(A)=b*cos(B)", Some(true), "1:1 C=90 B=C 1:2"), ("sin(3A)+sin(3B)+sin(3C)=0", Some(true), "B=60 B=120"), ("sin(A)=1/2", Some(true), "A=150"),
    ("s=2R+r", Some(true), "A=90 1:2:4"), ("sin(A-2B)(a-c)=0", Some(true), "A-2B=-180 1:2"),
    // A relation on which it is not defined.
    ("sin(2A)sin(A-B)/cos(A)=0", Some(true), "1:1 C=90"),
    // Only the kernel for the sides shows that this list is complete.
    ("(a-b)(a^2+b^2)R=0", Some(true), "1:1 C=90"), ("(sin(A)-sin(B))(r^2+h_a^2)/sin(C)=0", Some(true), "1:1"),
    // Identities, and what is true of a shape alone.
    ("area=r*s", Some(false), "C=45 2:3:7"), ("1/r=1/h_a+1/h_b+1/h_c", Some(false), "1:2"), ("cot(A/2)+cot(B/2)+cot(C/2)=s/r", Some(false), "C=90"),
    ("2b^2-a^2=sqrt(7)b*R", Some(false), "1:2:4 2:1:4 1:2"), ("R=2r", None, "1:1:1 C=60"),
    // Curves with no relation, no triangle at all, terms of several degrees, and a chain.
    ("cos(A)=3/4", Some(false), "1:2"), ("area=a^2/4", Some(false), "C=90 C=45"), ("sin(A)=2", Some(true), "A=90"),
    ("area=perimeter", None, "C=90 1:2:3"), ("(R-1)cos(C)=0", None, "C=90 A=30"), ("2R=c=a/sin(A)", Some(true), "C=90 C=60"),
];

pub(crate) fn chosen(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let (equation, complete, angles) = CASES[index];
    let claim = Claim::new(Asker::new(subject), equation)?;
    claim.is_explained(complete, &STYLES)?;
    angles
        .split(' ')
        .try_for_each(|relation| claim.is_judged(&Known::read(relation)?, relation, &STYLES))
}

pub(super) fn explains(subject: &Subject, equation: &str, complete: Option<bool>) -> Outcome {
    Claim::new(Asker::new(subject), equation)?.is_explained(complete, &STYLES)
}

/// A random relation, hidden behind two ways to write a random quantity. It is judged there, and on another.
pub(crate) fn random(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let [law, other] = [(); 2].map(|()| drawn::simple_relation(rng));
    let (name, formula) = drawn::length(rng);
    let [alpha, beta, _] = law.roles.map(|role| ANGLES[role]);
    let Law { p, q, degrees, .. } = &law;
    let equation =
        format!("{name}*cos(({q}{alpha}-{p}{beta})/2+45°)={formula}*cos(({degrees})°/2+45°)");
    let (claim, styles) = (Claim::new(Asker::new(subject), &equation)?, &STYLES[index % 2..][..1]);
    ensure!(claim.true_of.contains(&law), "the second route does not find {law} in {equation}");
    claim.is_explained(Some(true), styles)?;
    [law, other]
        .into_iter()
        .try_for_each(|law| claim.is_judged(&Known::Curve(law.clone()), &law.typed(), styles))
}

struct Claim<'a> {
    asker: Asker<'a>,
    equation: &'a str,
    links: Vec<Condition>,
    /// What each link sets to zero, in the words of the answer.
    shown: Shown,
    is_identity: bool,
    true_of: Vec<Law>,
}

impl<'a> Claim<'a> {
    fn new(asker: Asker<'a>, equation: &'a str) -> Outcome<Self> {
        let members = Vec::from_iter(equation.split('='));
        let links = members
            .windows(2)
            .map(|pair| Condition::read(&pair.join("=")))
            .collect::<Outcome<Vec<_>>>()?;
        let question = Question::Angles { equation, style: Style::Text };
        let shown = Shown::of(&asker.printed(question)?);
        let is_told = |(place, (link, line)): (usize, (&Condition, &String))| {
            let whole = unabridged(&asker, equation, place, line);
            whole
                .and_then(|line| Condition::read(&line))
                .is_ok_and(|shown| link.says_the_same(&shown))
        };
        let is_right =
            shown.0.len() == links.len() && links.iter().zip(&shown.0).enumerate().all(is_told);
        ensure!(
            is_right,
            "{}",
            about(question, format!("on stderr, it is shown as {:?}", shown.0))
        );
        let is_identity = links.iter().all(|link| link.holds(&unrelated()));
        let true_of = if is_identity { Vec::new() } else { simple_relations_of(&links) };
        Ok(Self { asker, equation, links, shown, is_identity, true_of })
    }

    fn has_mixed_degrees(&self) -> bool {
        self.links.iter().any(|link| homogeneous_degree(&link.difference).is_none())
    }

    fn read_as(&self, link: usize) -> &str {
        let line = &self.shown.0[link];
        line.strip_suffix(" = 0").filter(|_| !line.contains('…')).unwrap_or("⟨*⟩")
    }

    fn is_explained(&self, complete: Option<bool>, styles: &[Style]) -> Outcome {
        let equilateral = Known::read("1:1:1")?.usual_figure(precision(0, 0));
        let explanation = Explanation {
            found: (!self.is_identity).then_some(&self.true_of[..]),
            complete,
            has_mixed_degrees: self.has_mixed_degrees(),
            is_true_of_equilateral: self.links.iter().all(|link| link.holds(&equilateral)),
        };
        let wanted = explanation.wanted(self.shown.notes(), self.read_as(0));
        self.asker.expect_in(
            styles,
            |style| Question::Angles { equation: self.equation, style },
            &wanted,
        )
    }

    fn is_judged(&self, known: &Known, relation: &str, styles: &[Style]) -> Outcome {
        let question = |style| Question::Check { relation, equation: self.equation, style };
        let usual = known.usual_figure(precision(0, 0));
        if self.links.iter().any(|link| is_huge(&link.difference.value(&usual))) {
            return self
                .asker
                .is_refused(question(Style::Text), "divides by something that is zero");
        }
        let verdict = |(place, link): (usize, &Condition)| match link.holds(&usual) {
            true => Ok(LinkVerdict::is_true(known)),
            false => refute(known, link, || self.asker.link_in_json(question(Style::Json), place)),
        };
        let verdicts = self.links.iter().enumerate().map(verdict).collect::<Outcome<Vec<_>>>();
        let verdicts = verdicts.map_err(|fault| about(question(Style::Json), fault))?;
        let has_the_ratio = |other: &&Law| match known {
            Known::Curve(law) => {
                law.is_ratio()
                    && other.is_ratio()
                    && [[law.p, law.q], [law.q, law.p]].contains(&[other.p, other.q])
            }
            Known::Shape(_) => false,
        };
        let hints = || (self.true_of.iter().find(has_the_ratio).cloned(), self.true_of.clone());
        let read_as = Vec::from_iter((0..verdicts.len()).map(|link| self.read_as(link).to_owned()));
        let (notes, is_mixed) = (self.shown.notes(), self.has_mixed_degrees());
        let wanted = LinkVerdict::wanted(&verdicts, &read_as, notes, is_mixed, hints);
        self.asker.expect_in(styles, question, &wanted)
    }
}

fn refute(
    known: &Known,
    link: &Condition,
    witness: impl FnOnce() -> Outcome<Value>,
) -> Outcome<LinkVerdict> {
    let fails = |lengths: &Lengths| {
        let figure = Figure::of_sides(lengths.clone());
        !link.holds(&figure) && !is_huge(&link.difference.value(&figure))
    };
    let length = |side: &Integer| Float::with_val(precision(0, 0), side);
    refutation(known, |sides| fails(&sides.each_ref().map(length)), fails, witness)
}

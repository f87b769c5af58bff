//! The equations of the literature, as `fixtures/equations.toml` quotes them, and whether each is f.

use pqtri_algebra::Polynomial;
use pqtri_answers::Angles;
use pqtri_core::{Budget, Form, NamedRatio, Ratio};
use pqtri_differential::internal::{Likeness, Quotient};
use pqtri_geometry::heron::heron;
use pqtri_reader::{Limits, Reader, shortened};
use rug::Integer;
use serde::{Deserialize, Deserializer};

use super::fixtures::{plain_ratio, ratio};
use crate::Outcome;

/// An equation from the literature, expanded.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PublishedEquation {
    /// The ratio that it was published for.
    pub ratio: Ratio,
    /// Its left side minus its right side, with the ratio between A and B.
    pub equation: Form<Integer>,
    /// Where it was published.
    pub source: String,
}

/// Every published equation that is no known misprint. A ratio comes once for each form in which it was published.
pub fn published_equations() -> Vec<PublishedEquation> {
    let expanded = |known: Published| PublishedEquation {
        ratio: known.ratio(),
        equation: known
            .expanded()
            .expect("they are compiled in, and a check reads them")
            .into_form(),
        source: known.source,
    };
    published().into_iter().filter(|known| !known.is_misprint).map(expanded).collect()
}

/// An equation from the literature. It is read only when it is judged.
#[derive(Clone, Debug)]
pub struct Published {
    named: NamedRatio,
    claim: Claim,
    is_misprint: bool,
    /// Where it was published.
    pub source: String,
}

#[derive(Clone, Debug)]
enum Claim {
    Equation(String),
    /// The equation `before`, composed with H, is `factor` times this one.
    Transform {
        before: String,
        factor: String,
    },
    /// The n-th of Euler's.
    Euler(Euler, usize),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    equation: Vec<Quotation>,
    transform: Vec<TransformFact>,
    euler: Euler,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Quotation {
    #[serde(deserialize_with = "any_ratio")]
    ratio: NamedRatio,
    text: String,
    source: String,
    #[serde(default)]
    misprint: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TransformFact {
    #[serde(deserialize_with = "ratio")]
    ratio: Ratio,
    before: String,
    factor: String,
    source: String,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Euler {
    k: String,
    first: Vec<String>,
    step: String,
    last: usize,
    source: String,
}

/// Every entry of the fixture.
pub fn published() -> Vec<Published> {
    let entries = parse(include_str!("../../fixtures/equations.toml"));
    entries.unwrap_or_else(|error| panic!("fixtures/equations.toml: {error}"))
}

fn parse(text: &str) -> Outcome<Vec<Published>> {
    let File { equation, transform, euler } =
        toml::from_str(text).map_err(|error| error.to_string())?;
    let mut all = Vec::new();
    let mut add = |named, claim, is_misprint, source| {
        all.push(Published { named, claim, is_misprint, source })
    };
    for Quotation { ratio, text, source, misprint } in equation {
        add(ratio, Claim::Equation(text), misprint, source);
    }
    for TransformFact { ratio, before, factor, source } in transform {
        add(ratio.into(), Claim::Transform { before, factor }, false, source);
    }
    for n in 1..=euler.last {
        let ratio = Ratio::new(1, n as u64).map_err(|error| error.to_string())?;
        add(ratio.into(), Claim::Euler(euler.clone(), n), false, euler.source.clone());
    }
    Ok(all)
}

impl Published {
    /// The ratio that it was published for.
    pub fn ratio(&self) -> Ratio {
        self.named.ratio
    }

    /// What the source says.
    pub fn as_printed(&self) -> String {
        match &self.claim {
            Claim::Equation(text) if self.named == self.ratio().into() => text.clone(),
            Claim::Equation(text) => format!("{text}, for {}", self.named),
            Claim::Transform { before, factor } => format!("({before}) ∘ H = {factor}·f"),
            Claim::Euler(euler, n) => format!("F{n} = {}", euler.text(*n)),
        }
    }

    /// What it is to f, in words. It must be f up to a constant, unless it is marked as a misprint, and then it must not.
    pub fn verdict(&self, f: &Polynomial) -> Result<String, String> {
        let refusal =
            |what: &str| format!("the equation of {} in {}: {what}", self.ratio(), self.source);
        let numerator = self.expanded().map_err(|error| refusal(&error))?;
        let theirs = Quotient { numerator, denominator: Polynomial::constant(1) };
        let fault = match Likeness::of(&theirs, f, false) {
            Likeness::Same(_) if self.is_misprint => {
                return Err(refusal("it is marked as a misprint, but it is right"));
            }
            Likeness::Same(variant) => return Ok(format!("it is {variant}")),
            Likeness::Other(mismatch) => mismatch.to_string(),
            Likeness::Multiple(factor) => format!("it is f times {}", shortened(&factor)),
            Likeness::Zero | Likeness::Fraction(_) => "it reduces to 0 = 0".into(),
        };
        if self.is_misprint {
            Ok(format!("a known misprint: {fault}"))
        } else {
            Err(refusal(&fault))
        }
    }

    /// In the paper's labels.
    fn expanded(&self) -> Outcome<Polynomial> {
        match &self.claim {
            Claim::Equation(text) => Ok(expand(text)?.relabelled(self.named.labelling.inverse())),
            Claim::Transform { before, factor } => {
                let quotient = expand(before)?.compose(&heron()).divide(&expand(factor)?);
                quotient.ok_or(format!("{factor} does not divide the transform of {before}"))
            }
            Claim::Euler(euler, n) => euler.equation(*n),
        }
    }
}

impl Euler {
    fn text(&self, n: usize) -> &str {
        self.first.get(n - 1).unwrap_or(&self.step)
    }

    /// Puts the text of K and of each earlier F in place of its name.
    fn equation(&self, last: usize) -> Outcome<Polynomial> {
        let mut found: Vec<Polynomial> = Vec::new();
        for n in 1..=last {
            let mut text = self.text(n).replace('K', &format!("({})", self.k));
            for (index, earlier) in (1..n).zip(&found).rev() {
                let value = format!("({earlier})");
                text = text
                    .replace(&format!("F{index}"), &value)
                    .replace(&format!("F(n−{})", n - index), &value);
            }
            found.push(expand(&text)?);
        }
        Ok(found.pop().unwrap_or_default())
    }
}

pub(crate) fn expand(text: &str) -> Outcome<Polynomial> {
    let equation = Reader::new(Limits::STANDARD, &Budget::unlimited()).equation(text);
    match equation.map_err(|error| error.to_string())?.into_rational() {
        Some(equation) if equation.numerators().len() == 1 => Ok(equation.numerator().clone()),
        _ => Err(format!("{text} is not one equation that is rational in the sides")),
    }
}

/// `p:q`, or any two angles as the source names them.
fn any_ratio<'de, D: Deserializer<'de>>(deserializer: D) -> Result<NamedRatio, D::Error> {
    let text = String::deserialize(deserializer)?;
    match plain_ratio(&text) {
        Some(ratio) => Ok(ratio.into()),
        None => text.parse().and_then(Angles::ratio).map_err(serde::de::Error::custom),
    }
}

#[cfg(test)]
mod tests {
    use pqtri_engines::Engine;

    use super::*;

    const FILE: &str = include_str!("../../fixtures/equations.toml");

    fn verdict(known: &Published) -> Result<String, String> {
        known.verdict(&Engine::Resultant.equation(known.ratio()).unwrap().into())
    }

    fn of_entry(ratio: &str, text: &str, more: &str) -> Result<String, String> {
        let entry =
            format!("[[equation]]\nratio = {ratio:?}\ntext = {text:?}\nsource = 'a book'\n{more}");
        verdict(&parse(&format!("{entry}\n{FILE}")).unwrap()[0])
    }

    #[test]
    fn an_entry_may_have_any_sign_form_and_pair_of_angles() {
        let scaled = Ok("it is a constant times f".into());
        assert_eq!(of_entry("2:5", "a²c²(2b²−2a²+bc+c²) = (b²−a²)²(b²−a²+bc)", ""), scaled);
        assert_eq!(of_entry("2:1", "c = a²/b − b", ""), Ok("it is f".into()));
        assert_eq!(of_entry("C=2A", "2a(a+b) = 2c²", ""), scaled);
    }

    #[test]
    fn a_misprint_must_be_marked_and_must_then_differ() {
        let wrong = "a²c²(2b²−2a²+bc−c²) = (b²−a²)²(b²−a²+bc)";
        let term = "after dividing by -1, the coefficient of a^2*c^4 is 1, where f has -1; no other term differs";
        assert_eq!(
            of_entry("2:5", wrong, ""),
            Err(format!("the equation of 2:5 in a book: {term}"))
        );
        assert_eq!(
            of_entry("2:5", wrong, "misprint = true"),
            Ok(format!("a known misprint: {term}"))
        );
        assert!(
            of_entry("1:1", "a = b", "misprint = true").unwrap_err().ends_with("but it is right")
        );
        assert!(of_entry("1:1", "a = x", "misprint = true").unwrap_err().contains("free letters"));
    }

    #[test]
    fn a_wrong_published_factor_is_an_error() {
        let entries = parse(&FILE.replace("factor = \"(b+a)", "factor = \"(b−a)")).unwrap();
        let errors = Vec::from_iter(entries.iter().filter_map(|known| verdict(known).err()));
        assert!(matches!(&errors[..], [error] if error.contains("(b−a)(b−a) does not divide")));
    }
}

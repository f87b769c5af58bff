//! The facts of `fixtures/`, compiled in so that an installed program has them.

use pqtri_algebra::Polynomial;
use pqtri_answers::Angles;
use pqtri_core::{Budget, Form, Ratio};
use pqtri_geometry::heron::heron;
use pqtri_reader::internal::AnyEquation;
use pqtri_reader::{Limits, Reader};
use rug::Integer;
use serde::{Deserialize, Deserializer};

use crate::Outcome;
use crate::oracle::printed::ScriptFrame;

/// An equation from the literature, expanded.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PublishedEquation {
    /// The ratio that it was published for.
    pub ratio: Ratio,
    /// Its left side minus its right side.
    pub equation: Form<Integer>,
    /// Where it was published.
    pub source: String,
}

/// Every published equation. A ratio comes once for each form in which it was published.
pub fn published_equations() -> Vec<PublishedEquation> {
    Fixtures::load().equations
}

pub(crate) struct Fixtures {
    pub(crate) equations: Vec<PublishedEquation>,
    pub(crate) codes: Vec<Quotation>,
    pub(crate) triangles: Vec<TriangleFact>,
    pub(crate) frames: Vec<ScriptFrame>,
}

/// An equation or a code, as printed.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Quotation {
    #[serde(deserialize_with = "ratio")]
    pub(crate) ratio: Ratio,
    pub(crate) text: String,
    pub(crate) source: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct TriangleFact {
    #[serde(deserialize_with = "ratio")]
    pub(crate) ratio: Ratio,
    pub(crate) claim: TriangleClaim,
    pub(crate) sides: Vec<[u32; 3]>,
    pub(crate) source: String,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum TriangleClaim {
    Primitive,
    Smallest,
    SmallestObtuse,
    ThirdSide,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TransformFact {
    #[serde(deserialize_with = "ratio")]
    ratio: Ratio,
    #[serde(deserialize_with = "ratio")]
    from: Ratio,
    factor: String,
    source: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Euler {
    k: String,
    first: Vec<String>,
    step: String,
    last: usize,
    source: String,
}

/// The files, end to end.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Files {
    equation: Vec<Quotation>,
    transform: Vec<TransformFact>,
    euler: Euler,
    code: Vec<Quotation>,
    fact: Vec<TriangleFact>,
    script: Vec<ScriptFrame>,
}

// `fixtures` in this crate is a link to the workspace's folder, which `cargo package` follows.
const FILES: &str = concat!(
    include_str!("../../fixtures/equations.toml"),
    include_str!("../../fixtures/codes.toml"),
    include_str!("../../fixtures/triangles.toml"),
    include_str!("../../fixtures/scripts.toml"),
);

impl Fixtures {
    pub(crate) fn load() -> Self {
        Self::parse(FILES).expect("the fixtures are compiled in, and a test reads them")
    }

    fn parse(text: &str) -> Outcome<Self> {
        let files: Files = toml::from_str(text).map_err(|error| error.to_string())?;
        let mut equations = Vec::new();
        for Quotation { ratio, text, source } in files.equation {
            equations.push(PublishedEquation {
                ratio,
                equation: expand(&text)?.into_form(),
                source,
            });
        }
        for TransformFact { ratio, from, factor, source } in files.transform {
            let before = equations
                .iter()
                .find(|known| known.ratio == from)
                .ok_or(format!("{from} is not published"))?;
            let quotient = Polynomial::from(before.equation.clone())
                .compose(&heron())
                .divide(&expand(&factor)?);
            let equation = quotient
                .ok_or(format!("{factor} does not divide the transform of {from}"))?
                .into_form();
            equations.push(PublishedEquation { ratio, equation, source });
        }
        equations.extend(files.euler.equations()?);
        Ok(Self { equations, codes: files.code, triangles: files.fact, frames: files.script })
    }
}

impl Euler {
    /// Puts the text of K and of each earlier F in place of its name.
    fn equations(&self) -> Outcome<Vec<PublishedEquation>> {
        let mut found: Vec<PublishedEquation> = Vec::new();
        for n in 1..=self.last {
            let mut text =
                self.first.get(n - 1).unwrap_or(&self.step).replace('K', &format!("({})", self.k));
            for (index, earlier) in (1..n).zip(&found).rev() {
                let value = format!("({})", earlier.equation);
                text = text
                    .replace(&format!("F{index}"), &value)
                    .replace(&format!("F(n−{})", n - index), &value);
            }
            let ratio = Ratio::new(1, n as u64).map_err(|error| error.to_string())?;
            found.push(PublishedEquation {
                ratio,
                equation: expand(&text)?.into_form(),
                source: self.source.clone(),
            });
        }
        Ok(found)
    }
}

pub(crate) fn expand(text: &str) -> Outcome<Polynomial> {
    let equation = Reader::new(Limits::STANDARD, &Budget::unlimited()).equation(text);
    match equation.map_err(|error| error.to_string())? {
        AnyEquation::Rational(equation) => Ok(equation.numerator().clone()),
        AnyEquation::General(..) => Err(format!("{text} is not rational in the sides")),
    }
}

fn ratio<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Ratio, D::Error> {
    let named = String::deserialize(deserializer)?.parse().and_then(Angles::ratio);
    Ok(named.map_err(serde::de::Error::custom)?.ratio)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_fixture_is_read() {
        let fixtures = Fixtures::load();
        assert_eq!(
            [fixtures.equations.len(), fixtures.codes.len(), fixtures.triangles.len()],
            [5 + 13, 3, 6]
        );
    }

    #[test]
    fn a_wrong_published_factor_is_an_error() {
        let error = Fixtures::parse(&FILES.replace("factor = \"(b+a)", "factor = \"(b−a)")).err();
        assert_eq!(error.as_deref(), Some("(b−a)(b−a) does not divide the transform of 1:3"));
    }
}

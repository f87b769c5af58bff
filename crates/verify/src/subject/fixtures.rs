//! The facts of `fixtures/`, compiled in so that an installed program has them.

use pqtri_core::Ratio;
use serde::{Deserialize, Deserializer};

use super::published::{Published, published};
use crate::oracle::printed::ScriptFrame;

/// The files, end to end.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Fixtures {
    #[serde(skip, default = "published")]
    pub(crate) equations: Vec<Published>,
    #[serde(rename = "code")]
    pub(crate) codes: Vec<Quotation>,
    #[serde(rename = "fact")]
    pub(crate) triangles: Vec<TriangleFact>,
    #[serde(rename = "script")]
    pub(crate) frames: Vec<ScriptFrame>,
}

/// A code, as printed.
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

// `fixtures` in this crate is a link to the workspace's folder, which `cargo package` follows.
const FILES: &str = concat!(
    include_str!("../../fixtures/codes.toml"),
    include_str!("../../fixtures/triangles.toml"),
    include_str!("../../fixtures/scripts.toml"),
);

impl Fixtures {
    pub(crate) fn load() -> Self {
        toml::from_str(FILES).expect("the fixtures are compiled in, and a test reads them")
    }
}

/// Just `p:q`. The reader is on trial, and a fault in it must not keep a run from starting.
pub(super) fn plain_ratio(text: &str) -> Option<Ratio> {
    let (p, q) = text.split_once(':')?;
    Ratio::new(p.parse().ok()?, q.parse().ok()?).ok()
}

pub(super) fn ratio<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Ratio, D::Error> {
    plain_ratio(&String::deserialize(deserializer)?)
        .ok_or_else(|| serde::de::Error::custom("write the ratio as p:q"))
}

#[test]
fn every_fixture_is_read() {
    let Fixtures { equations, codes, triangles, .. } = Fixtures::load();
    assert!(equations.len() >= 5 + 13 && codes.len() >= 3 && triangles.len() >= 6);
}

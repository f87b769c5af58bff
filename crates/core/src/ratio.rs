//! The ratio p:q of two angles.

use derive_more::Display;
use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::Labelling;

/// A ratio p:q of positive coprime integers. Either may be the larger.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[display("{p}:{q}")]
pub struct Ratio {
    p: u32,
    q: u32,
}

/// Why some numbers or some text give no [`Ratio`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RatioError {
    /// A part is zero or negative.
    #[error("both parts of a ratio must be positive")]
    NotPositive,
    /// In lowest terms, p + q is past [`Ratio::MAX_SUM`].
    #[error("too large: p + q can never exceed {}", Ratio::MAX_SUM)]
    TooLarge,
    /// The text has none of the accepted shapes.
    #[error("write it with whole numbers, as 2:3, 2/3 or 3A=2B")]
    Malformed,
    /// One angle stands on both sides.
    #[error("name two different angles, as in A=2B")]
    SameAngle,
    /// A lower-case letter stands where an angle should.
    #[error("a, b and c are sides; angles are A, B, C or alpha, beta, gamma")]
    SideForAngle,
}

impl Ratio {
    /// The largest p + q. It keeps twice any degree within a `u32`.
    pub const MAX_SUM: u32 = 1_000_000_000;

    /// The ratio 1:1 of the isosceles triangles.
    pub const ISOSCELES: Self = Self { p: 1, q: 1 };

    /// The ratio p:q, reduced to lowest terms.
    ///
    /// ```
    /// # use pqtri_core::Ratio;
    /// assert_eq!(Ratio::new(2, 4)?.to_string(), "1:2");
    /// # Ok::<(), pqtri_core::RatioError>(())
    /// ```
    ///
    /// # Errors
    /// A part is zero, or the reduced sum is past [`Ratio::MAX_SUM`].
    pub fn new(p: u64, q: u64) -> Result<Self, RatioError> {
        if p == 0 || q == 0 {
            return Err(RatioError::NotPositive);
        }
        let [p, q] = [p, q].map(|share| share / gcd(p, q));
        if p.saturating_add(q) > Self::MAX_SUM.into() {
            return Err(RatioError::TooLarge);
        }
        Ok(Self { p: p as u32, q: q as u32 })
    }

    /// Every ratio with p + q ≤ `max_sum`, by rising sum and then rising p.
    pub fn up_to(max_sum: u32) -> impl Iterator<Item = Self> {
        (2..=max_sum.min(Self::MAX_SUM)).flat_map(|sum| {
            (1..sum)
                .filter(move |&p| gcd(p.into(), sum.into()) == 1)
                .map(move |p| Self { p, q: sum - p })
        })
    }

    /// The share of the first angle.
    pub fn p(self) -> u32 {
        self.p
    }

    /// The share of the second angle.
    pub fn q(self) -> u32 {
        self.q
    }

    /// p + q.
    pub fn sum(self) -> u32 {
        self.p + self.q
    }

    /// p + q − 1, the degree of the curve.
    pub fn degree(self) -> u32 {
        self.sum() - 1
    }

    /// q:p.
    pub fn swapped(self) -> Self {
        Self { p: self.q, q: self.p }
    }

    /// p:(q − p), if q > p.
    pub fn predecessor(self) -> Option<Self> {
        (self.q > self.p).then(|| Self { p: self.p, q: self.q - self.p })
    }
}

/// A ratio together with the two angles that have it, such as A:C = 2:1.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq, Hash)]
#[display("{labelling} = {ratio}")]
pub struct NamedRatio {
    /// The first named angle to the second.
    pub ratio: Ratio,
    /// Which angles those are.
    pub labelling: Labelling,
}

impl From<Ratio> for NamedRatio {
    fn from(ratio: Ratio) -> Self {
        Self { ratio, labelling: Labelling::STANDARD }
    }
}

/// As in `{"angles":"A:C","p":2,"q":1}`.
impl Serialize for NamedRatio {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("NamedRatio", 3)?;
        fields.serialize_field("angles", &self.labelling.to_string())?;
        fields.serialize_field("p", &self.ratio.p())?;
        fields.serialize_field("q", &self.ratio.q())?;
        fields.end()
    }
}

/// The greatest common divisor.
pub fn gcd(x: u64, y: u64) -> u64 {
    if y == 0 { x } else { gcd(y, x % y) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sweeps_have_the_sizes_that_the_totient_gives() {
        assert_eq!(Ratio::up_to(1).count(), 0);
        assert_eq!(Ratio::up_to(60).count(), 1101);
        assert_eq!(Ratio::up_to(80).count(), 1965);
    }

    #[test]
    fn the_size_limit_applies_after_reduction() {
        assert_eq!(Ratio::new(u64::MAX, u64::MAX), Ok(Ratio::ISOSCELES));
        assert_eq!(Ratio::new(u64::MAX, 2), Err(RatioError::TooLarge));
        assert_eq!(Ratio::new(1, 999_999_999).map(Ratio::sum), Ok(Ratio::MAX_SUM));
    }
}

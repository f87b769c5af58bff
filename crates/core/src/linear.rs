//! Any linear relation among the angles, in its normal form.

use std::fmt;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::ratio::gcd;
use crate::{Labelling, NamedRatio, Ratio, Side};

/// q α − p β = φ, with p ≥ 0 and q > 0 coprime, where α comes before β in the alphabet.
///
/// It is an equation of real numbers, and some ordinary triangle has it. A ratio is
/// the case φ = 0, and one fixed angle the case p = 0. docs/relations.md has the mathematics.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LinearRelation {
    labelling: Labelling,
    p: u32,
    q: u32,
    /// φ in degrees, in lowest terms.
    numerator: i64,
    denominator: u32,
}

impl LinearRelation {
    /// The relation with these coefficients of A, B, C and this fraction of degrees on the right.
    ///
    /// It is `None` unless that is a normal form, p + q is at most [`Ratio::MAX_SUM`], and some triangle has it.
    pub fn new(coefficients: [i64; 3], numerator: i64, denominator: u32) -> Option<Self> {
        let mut named = Side::ALL.into_iter().filter(|side| coefficients[side.index()] != 0);
        let alpha = named.next()?;
        let beta = named.next().unwrap_or(alpha.others()[0]);
        let q = u32::try_from(coefficients[alpha.index()]).ok()?;
        let p = u32::try_from(coefficients[beta.index()].checked_neg()?).ok()?;
        let half_turn = 180 * i128::from(denominator);
        let is_normal = named.next().is_none()
            && p.saturating_add(q) <= Ratio::MAX_SUM
            && gcd(p.into(), q.into()) == 1
            && gcd(numerator.unsigned_abs(), denominator.into()) == 1
            && -half_turn * i128::from(p) < numerator.into()
            && i128::from(numerator) < half_turn * i128::from(q);
        let labelling = Labelling::of_angles(alpha, beta)?;
        is_normal.then_some(Self { labelling, p, q, numerator, denominator })
    }

    /// Which angles α and β are.
    pub fn labelling(self) -> Labelling {
        self.labelling
    }

    /// The multiple of β that is subtracted.
    pub fn p(self) -> u32 {
        self.p
    }

    /// The multiple of α.
    pub fn q(self) -> u32 {
        self.q
    }

    /// φ in degrees, as a numerator and a denominator.
    pub fn degrees(self) -> (i64, u32) {
        (self.numerator, self.denominator)
    }

    /// The coefficients of A, B and C.
    pub fn coefficients(self) -> [i64; 3] {
        self.labelling.apply([self.q.into(), -i64::from(self.p), 0])
    }

    /// The least n for which n φ is a multiple of 360°.
    pub fn order(self) -> u64 {
        let turn = 360 * u64::from(self.denominator);
        turn / gcd(turn, self.numerator.unsigned_abs())
    }

    /// p:q, whatever φ is. One fixed angle has none, since its p is 0.
    pub fn multiples(self) -> Option<Ratio> {
        Ratio::new(self.p.into(), self.q.into()).ok()
    }

    /// The ratio that it is, if φ = 0.
    pub fn as_ratio(self) -> Option<NamedRatio> {
        let ratio = self.multiples().filter(|_| self.numerator == 0)?;
        Some(NamedRatio { ratio, labelling: self.labelling })
    }

    fn degrees_text(self) -> String {
        match self.denominator {
            1 => self.numerator.to_string(),
            denominator => format!("{}/{denominator}", self.numerator),
        }
    }
}

impl From<NamedRatio> for LinearRelation {
    fn from(NamedRatio { ratio, labelling }: NamedRatio) -> Self {
        let (ratio, labelling) = match Labelling::PAIRS.contains(&labelling) {
            true => (ratio, labelling),
            false => (ratio.swapped(), labelling.swapped()),
        };
        Self { labelling, p: ratio.p(), q: ratio.q(), numerator: 0, denominator: 1 }
    }
}

/// As in `A - 2C = -180°`, or as a ratio if it is one.
impl fmt::Display for LinearRelation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(ratio) = self.as_ratio() {
            return ratio.fmt(f);
        }
        write!(f, "{} = {}°", LeftSide(self.coefficients()), self.degrees_text())
    }
}

/// The left side of a normal form, from its coefficients of A, B and C.
#[derive(Clone, Copy, Debug)]
pub struct LeftSide(pub [i64; 3]);

/// As in `A - 2C`.
impl fmt::Display for LeftSide {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (side, coefficient) in Side::ALL.into_iter().zip(self.0) {
            let sign = if coefficient < 0 { " - " } else { "" };
            match coefficient.abs() {
                0 => {}
                1 => write!(f, "{sign}{}", side.angle())?,
                size => write!(f, "{sign}{size}{}", side.angle())?,
            }
        }
        Ok(())
    }
}

/// As in `{"A":1,"B":0,"C":-2,"degrees":"-180"}`.
impl Serialize for LinearRelation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("LinearRelation", 4)?;
        for (angle, coefficient) in ["A", "B", "C"].into_iter().zip(self.coefficients()) {
            fields.serialize_field(angle, &coefficient)?;
        }
        fields.serialize_field("degrees", &self.degrees_text())?;
        fields.end()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn normal_forms_print_and_know_their_order() {
        for (coefficients, degrees, text, order) in [
            ([1, 0, -2], (-180, 1), "A - 2C = -180°", 2),
            ([0, 0, 1], (180, 7), "C = 180/7°", 14),
            ([0, 3, -1], (0, 1), "B:C = 1:3", 1),
        ] {
            let relation = LinearRelation::new(coefficients, degrees.0, degrees.1).unwrap();
            assert_eq!((relation.to_string().as_str(), relation.order()), (text, order));
            assert_eq!(relation.coefficients(), coefficients);
        }
    }

    #[test]
    fn anything_else_is_no_relation() {
        for coefficients in
            [[0, 0, 0], [-1, 2, 0], [2, -4, 0], [1, 1, 0], [1, -1, -1], [i64::MAX, i64::MIN, 0]]
        {
            assert_eq!(LinearRelation::new(coefficients, 1, 1), None, "{coefficients:?}");
        }
        for (numerator, denominator) in [(0, 1), (180, 1), (2, 4), (1, 0)] {
            assert_eq!(LinearRelation::new([1, 0, 0], numerator, denominator), None);
        }
    }
}

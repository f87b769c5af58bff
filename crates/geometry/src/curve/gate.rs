//! The gate points, and what Theorem 2 and Table 1 say of them.

use std::fmt;

use pqtri_core::{Cost, Labelling, Ratio, Side};

use crate::chebyshev::multiples;

/// Whether the two non-zero sides of a gate point are equal or opposite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// Equal.
    Plus,
    /// Opposite.
    Minus,
}

/// One of E± = \[0:1:±1\], F± = \[1:0:±1\] and G± = \[1:±1:0\].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GatePoint {
    /// The side that is zero.
    pub zero: Side,
    /// How the other two compare.
    pub sign: Sign,
}

impl GatePoint {
    /// E₊, E₋, F₊, F₋, G₊, G₋: the columns of Table 1.
    pub const ALL: [Self; 6] = [
        Self { zero: Side::A, sign: Sign::Plus },
        Self { zero: Side::A, sign: Sign::Minus },
        Self { zero: Side::B, sign: Sign::Plus },
        Self { zero: Side::B, sign: Sign::Minus },
        Self { zero: Side::C, sign: Sign::Plus },
        Self { zero: Side::C, sign: Sign::Minus },
    ];

    /// The entry of Table 1: how often the p:q curve passes through this point.
    pub fn multiplicity(self, ratio: Ratio) -> u32 {
        let (p, q, n) = (ratio.p(), ratio.q(), ratio.sum());
        let row = match (p % 2, q % 2) {
            (1, 1) => [(p - 1) / 2, (p - 1) / 2, (q - 1) / 2, (q - 1) / 2, n / 2, n / 2 - 1],
            (1, _) => [(p - 1) / 2, (p - 1) / 2, q / 2 - 1, q / 2, (n - 1) / 2, (n - 1) / 2],
            _ => [p / 2 - 1, p / 2, (q - 1) / 2, (q - 1) / 2, (n - 1) / 2, (n - 1) / 2],
        };
        row[2 * self.zero.index() + self.sign as usize]
    }
}

/// A point that the paper names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Landmark {
    /// A gate point.
    Gate(GatePoint),
    /// E₀, F₀ or G₀: only this side is not zero.
    Vertex(Side),
}

impl Landmark {
    /// The source point G₀ = \[0:0:1\].
    pub const SOURCE: Self = Self::Vertex(Side::C);

    /// The gate point with this zero side and this sign.
    pub const fn gate(zero: Side, sign: Sign) -> Self {
        Self::Gate(GatePoint { zero, sign })
    }

    /// The six gate points and then the source point: all that can be singular.
    pub fn of_curves() -> impl Iterator<Item = Self> {
        GatePoint::ALL.into_iter().map(Self::Gate).chain([Self::SOURCE])
    }

    /// Homogeneous coordinates.
    pub fn coordinates(self) -> [i32; 3] {
        match self {
            Self::Vertex(side) => side.unit(),
            Self::Gate(GatePoint { zero, sign }) => {
                let [first, second] = zero.others();
                let mut point = [0; 3];
                point[first.index()] = 1;
                point[second.index()] = if sign == Sign::Plus { 1 } else { -1 };
                point
            }
        }
    }

    /// The multiplicity on the p:q curve that Theorem 5 states.
    pub fn multiplicity(self, ratio: Ratio) -> u32 {
        match self {
            Self::Gate(gate) => gate.multiplicity(ratio),
            Self::SOURCE => ratio.p().min(ratio.q()),
            Self::Vertex(_) => 0,
        }
    }

    /// The same point in the user's labels.
    pub fn relabelled(self, labelling: Labelling) -> Self {
        let rename = |side: Side| labelling.sides()[side.index()];
        match self {
            Self::Gate(GatePoint { zero, sign }) => Self::gate(rename(zero), sign),
            Self::Vertex(side) => Self::Vertex(rename(side)),
        }
    }
}

/// `E+`, `F-`, `G0` and so on.
impl fmt::Display for Landmark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (side, mark) = match *self {
            Self::Gate(GatePoint { zero, sign: Sign::Plus }) => (zero, '+'),
            Self::Gate(GatePoint { zero, sign: Sign::Minus }) => (zero, '-'),
            Self::Vertex(side) => (side, '0'),
        };
        write!(f, "{}{mark}", ['E', 'F', 'G'][side.index()])
    }
}

/// What [`code`] costs, with the names of its points.
pub fn code_cost(ratio: Ratio) -> Cost {
    let sum = f64::from(ratio.sum());
    Cost::seconds(3e-7 * sum).with_memory(400.0 * sum)
}

/// The code of the curve by Theorem 2: the points that it passes as t grows.
///
/// The side with multiple k vanishes at θ = jπ/k for 0 < j < k. The signs
/// alternate with j, from E₋, F₋ and G₊ at j = 1.
pub fn code(ratio: Ratio) -> Vec<Landmark> {
    let mut passages = Vec::new();
    for (zero, k) in Side::ALL.into_iter().zip(multiples(ratio).map(u64::from)) {
        let sign =
            |j: u64| if (j % 2 == 1) == (zero == Side::C) { Sign::Plus } else { Sign::Minus };
        passages.extend((1..k).map(|j| (j, k, Landmark::gate(zero, sign(j)))));
    }
    passages.sort_by(|(j, k, _), (other_j, other_k, _)| (other_j * k).cmp(&(j * other_k)));
    let gates = passages.into_iter().map(|(_, _, gate)| gate);
    [Landmark::SOURCE].into_iter().chain(gates).chain([Landmark::SOURCE]).collect()
}

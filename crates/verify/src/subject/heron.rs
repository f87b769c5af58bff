//! What Sections 4 and 5 say of Heron's transformation.

use pqtri_algebra::Polynomial;
use pqtri_core::Ratio;
use pqtri_geometry::Landmark;
use pqtri_geometry::heron::{self, PlaneMap};
use pqtri_recursion::{Exponents, Step, Word};
use rug::Integer;

use super::{E_MINUS, E_PLUS, F_0, F_MINUS, F_PLUS, G_0, G_MINUS, G_PLUS};
use crate::Outcome;
use crate::oracle::angle::Angle;
use crate::oracle::projective::{Point, cone};
use crate::oracle::quadratic::{Profile, Quadratic};

/// A map, `H` or `S`, with a point and its image.
type Move = (char, Landmark, Landmark);

pub(crate) const LANDMARK_MOVES: [Move; 11] = [
    ('H', E_PLUS, E_PLUS),
    ('H', E_MINUS, E_MINUS),
    ('H', F_PLUS, G_MINUS),
    ('H', F_MINUS, G_PLUS),
    ('S', E_PLUS, F_PLUS),
    ('S', E_MINUS, F_MINUS),
    ('S', F_PLUS, E_PLUS),
    ('S', F_MINUS, E_MINUS),
    ('S', G_PLUS, G_PLUS),
    ('S', G_MINUS, G_MINUS),
    ('S', G_0, G_0),
];

/// What the paper says of H, or of H⁻¹.
pub(crate) struct Cremona {
    pub(crate) name: &'static str,
    pub(crate) map: PlaneMap,
    pub(crate) base_points: [Landmark; 3],
    /// For each base point, the image of the line through the other two.
    pub(crate) blow_downs: [Landmark; 3],
    /// The new second base angle, from α and β.
    pub(crate) new_beta: fn(&Angle, &Angle) -> Angle,
}

pub(crate) struct HeronClaims {
    /// H, then H⁻¹.
    pub(crate) maps: [Cremona; 2],
    /// Theorem 3: the points on the old curve that bring in the lines b − a and b + a.
    pub(crate) line_makers: [Landmark; 2],
    pub(crate) landmark_moves: [Move; 11],
    pub(crate) local_multiplicity: fn(&Polynomial, &Point) -> Outcome<u32>,
    /// Twice H. Its base points are G₊, G₋, G₀ in this order, and those of its inverse F₋, F₊, F₀.
    pub(crate) from_q: Quadratic,
    /// Theorem 4, corrected: the proper transform of a curve, given the powers in it of the exceptional lines.
    pub(crate) transformed: fn(Profile, [i64; 3]) -> Profile,
    /// Theorem 5.
    pub(crate) exponents: fn(Ratio) -> Exponents,
    pub(crate) word: fn(Ratio) -> Vec<Step>,
}

impl HeronClaims {
    pub(super) fn real() -> Self {
        let matrix = |rows: [[i32; 3]; 3]| rows.map(|row| row.map(Integer::from));
        Self {
            maps: [
                Cremona {
                    name: "H",
                    map: heron::heron(),
                    base_points: [G_0, G_PLUS, G_MINUS],
                    blow_downs: [F_0, F_MINUS, F_PLUS],
                    new_beta: |alpha, beta| beta.minus(alpha),
                },
                Cremona {
                    name: "H^-1",
                    map: heron::heron_inverse(),
                    base_points: [F_0, F_PLUS, F_MINUS],
                    blow_downs: [G_0, G_MINUS, G_PLUS],
                    new_beta: |alpha, beta| beta.plus(alpha),
                },
            ],
            line_makers: [F_PLUS, F_MINUS],
            landmark_moves: LANDMARK_MOVES,
            local_multiplicity: |f, point| Ok(cone(f, point)?.multiplicity()),
            from_q: Quadratic {
                outer: matrix([[-1, 1, 0], [0, 0, 2], [1, 1, 0]]),
                inner: matrix([[1, 1, 0], [-1, 1, 0], [0, 0, 1]]),
            },
            transformed: |Profile { degree: d, multiplicities: [m1, m2, m3] }, [e1, e2, e3]| {
                Profile {
                    degree: 2 * d - m1 - m2 - m3,
                    multiplicities: [d - m2 - m3 + e1, d - m1 - m3 + e2, d - m1 - m2 + e3],
                }
            },
            exponents: Exponents::of,
            word: |ratio| Word::of(ratio).steps().collect(),
        }
    }
}

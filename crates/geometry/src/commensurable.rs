//! Decides whether two angles of a triangle with rational sides have a rational ratio.
//!
//! If qα ≡ pβ (mod 2π), then α ≡ pθ and β ≡ qθ for some θ, and s = 2 cos θ is
//! rational, say m/n. Then 2 cos α and 2 cos β have the denominators nᵖ and n^q.
//! So the denominators name the only possible p:q, however large it is.

use pqtri_core::{Labelling, Ratio, Relation};
use rug::Integer;

use crate::Triangle;
use crate::chebyshev::{is_ordinary, parameter, twice_cosine};

/// How the angles of an ordinary triangle are related.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Commensurability {
    /// The pairs of angles that have a rational ratio. Any other pair has an irrational one.
    pub ratios: Vec<Relation>,
    /// The pairs for which f_{p,q} = 0 although their ratio is not p:q.
    ///
    /// The equilateral triangle lies on every curve with p ≡ q (mod 6), and only its 1:1 is listed.
    pub curves_only: Vec<Relation>,
}

/// The exact answer for the pairs A:B, A:C and B:C, or `None` if the triangle is not ordinary.
pub fn commensurability(triangle: &Triangle) -> Option<Commensurability> {
    let sides = triangle.ordinary_sides()?;
    let mut found = Commensurability::default();
    for labelling in Labelling::PAIRS {
        let [x, y, _] =
            labelling.sides().map(|side| twice_cosine(&sides, side).into_numer_denom().1);
        let Some(ratio) = ratio_of_logarithms(x, y) else { continue };
        let Some(s) = parameter(ratio, &labelling.inverse().apply(sides.clone())) else { continue };
        let list = if is_ordinary(ratio, &s) { &mut found.ratios } else { &mut found.curves_only };
        list.push(Relation { ratio, labelling });
    }
    Some(found)
}

/// The ratio p:q with x = nᵖ and y = n^q for some n, if there is one. Equal numbers give 1:1.
fn ratio_of_logarithms(mut x: Integer, mut y: Integer) -> Option<Ratio> {
    // The first x and y, as exponents of the present x and y.
    let mut exponents = [[1u64, 0], [0, 1]];
    while x != y {
        if x > y {
            (x, y) = (y, x);
            exponents = exponents.map(|[i, j]| [j, i]);
        }
        if x == 1 || !y.is_divisible(&x) {
            return None;
        }
        y /= &x;
        exponents = exponents.map(|[i, j]| [i + j, j]);
    }
    let [p, q] = exponents.map(|[i, j]| i + j);
    Ratio::new(p, q).ok()
}

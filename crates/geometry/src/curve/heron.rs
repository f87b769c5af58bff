//! The Heron transformation, its inverse and the swap, as polynomial maps.

use std::collections::BTreeMap;

use pqtri_algebra::{Compact, Polynomial};
use pqtri_core::Monomial;

/// A map of the projective plane, by its three coordinates.
pub type PlaneMap = [Polynomial; 3];

/// H(a, b, c) = (ac, b² − a², bc). It takes the base angles α, β to α, β − α.
pub fn heron() -> PlaneMap {
    let [a, b, c] = &Polynomial::variables();
    [a * c, b * b - &(a * a), b * c]
}

/// H⁻¹(a, b, c) = (ab, bc, c² − a²). It takes the base angles α, β to α, β + α.
pub fn heron_inverse() -> PlaneMap {
    let [a, b, c] = &Polynomial::variables();
    [a * b, b * c, c * c - &(a * a)]
}

/// S(a, b, c) = (b, a, c).
pub fn swap() -> PlaneMap {
    let [a, b, c] = Polynomial::variables();
    [b, a, c]
}

/// The exceptional lines of H: c, b − a and b + a. It blows them down to F₀, F₊ and F₋.
pub fn exceptional_lines() -> [Polynomial; 3] {
    let [a, b, c] = Polynomial::variables();
    [c, b.clone() - &a, b + &a]
}

/// The algebraic transform f ∘ H, taken apart.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transform {
    /// The power of each of the [`exceptional_lines`] in f ∘ H.
    pub exponents: [u32; 3],
    /// The proper transform: what is left without them.
    pub proper: Polynomial,
}

/// f ∘ H. The terms with bʲ give (b² − a²)ʲ times their own images, which is worked out on a dense row.
pub fn algebraic_transform(f: &Polynomial) -> Polynomial {
    let mut rows: BTreeMap<(u32, u32), Vec<Compact>> = BTreeMap::new();
    for (Monomial { a, b, c }, coefficient) in f.terms() {
        // aⁱ cᵏ goes to aⁱ bᵏ c^(i+k). A row is by rising power of b.
        let row = rows
            .entry((b, a + c))
            .or_insert_with(|| vec![Compact::ZERO; (a + c + 2 * b + 1) as usize]);
        row[(c + 2 * b) as usize] = coefficient.into();
    }
    let mut terms = Vec::new();
    for ((j, of_c), mut row) in rows {
        // The row starts 2j places up. Each factor b² − a² keeps an entry, and subtracts it two places down.
        for lowest in (0..j as usize).rev().map(|factor| 2 * factor) {
            for place in lowest..row.len() - 2 {
                let (low, high) = row.split_at_mut(place + 2);
                low[place] -= &high[0];
            }
        }
        for (b, coefficient) in (0..).zip(row).filter(|(_, coefficient)| !coefficient.is_zero()) {
            terms.push((Monomial { a: of_c + 2 * j - b, b, c: of_c }, coefficient.into()));
        }
    }
    terms.into_iter().collect()
}

impl Transform {
    /// Removes the exceptional factors from f ∘ H, by trial division.
    pub fn of_algebraic(mut proper: Polynomial) -> Self {
        let exponents = exceptional_lines().map(|line| proper.remove(&line));
        Self { exponents, proper }
    }
}

/// Composes `f` with H, and removes the exceptional factors by trial division.
pub fn proper_transform(f: &Polynomial) -> Transform {
    Transform::of_algebraic(algebraic_transform(f))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_dense_transform_is_the_composition() {
        let [a, b, c] = &Polynomial::variables();
        let f = (a.clone() - &b.pow(2) + &(c * b) + c + &Polynomial::constant(3)).pow(4);
        assert_eq!(algebraic_transform(&f), f.compose(&heron()));
    }
}

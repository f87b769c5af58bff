//! The Heron transformation, its inverse and the swap, as polynomial maps.

use pqtri_algebra::Polynomial;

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

/// Composes `f` with H, and removes the exceptional factors by trial division.
pub fn proper_transform(f: &Polynomial) -> Transform {
    let mut proper = f.compose(&heron());
    let exponents = exceptional_lines().map(|line| proper.remove(&line));
    Transform { exponents, proper }
}

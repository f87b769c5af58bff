//! Looks for a quadratic equation of a number that is known only by its digits.
//!
//! Let Xₖ be within 1 of 2^bits · xᵏ. An equation Σ cₖ xᵏ = 0 makes (c₀, c₁, c₂, Σ cₖ Xₖ) a short
//! vector of a lattice. Reducing the lattice finds that vector, or shows that there is none.

use pqtri_core::Cost;
use rug::Integer;

use crate::cost;

/// The digits are fed in by so many bits at a time, so that each reduction works on small numbers.
const FEED_BITS: u32 = 48;

/// Of the basis, a reduction sees so many leading bits besides those.
const SEEN_BITS: u32 = 48;

type Matrix = [[Integer; 3]; 3];

/// What the digits tell.
#[derive(Clone, Debug)]
pub struct QuadraticGuess {
    /// c₀, c₁ and c₂ of the equation that fits best for its size.
    pub coefficients: [Integer; 3],
    /// In any true equation, the sizes of the coefficients add up to more than 2 to this power.
    pub least_bits: f64,
}

impl QuadraticGuess {
    /// From X₀ = 2^`bits`, X₁ and X₂.
    pub fn new(powers: &[Integer; 3], bits: u32) -> Self {
        let mut basis = identity();
        let mut errors = powers.clone();
        for hidden in (0..bits.div_ceil(FEED_BITS)).rev().map(|round| round * FEED_BITS) {
            let change = reducing(&leading_part(&basis, &errors, hidden));
            errors = change.each_ref().map(|row| dot(row, &errors));
            let columns = [0, 1, 2].map(|column| basis.each_ref().map(|row| row[column].clone()));
            basis = change.each_ref().map(|row| columns.each_ref().map(|column| dot(row, column)));
        }
        let vectors = [0, 1, 2].map(|row| [&basis[row][..], &errors[row..=row]].concat());
        // A true equation's vector is at most √2 times the sum of its coefficients' sizes.
        let least_bits = shortest_bits(&gram(&vectors)) - 0.5;
        let [coefficients, ..] = basis;
        Self { coefficients, least_bits }
    }

    /// What [`new`](Self::new) takes.
    pub fn cost(bits: f64) -> Cost {
        let rounds = bits / f64::from(FEED_BITS) + 1.0;
        let each = 6e-5 + 50.0 * cost::product(bits / 2.0, 0.0);
        Cost::seconds(rounds * each + 40.0 * cost::product(bits, bits))
    }
}

fn identity() -> Matrix {
    [0, 1, 2].map(|row| [0, 1, 2].map(|column| Integer::from(row == column)))
}

fn dot(x: &[Integer], y: &[Integer]) -> Integer {
    x.iter().zip(y).fold(Integer::new(), |sum, (x, y)| sum + x * y)
}

fn gram(vectors: &[Vec<Integer>; 3]) -> Matrix {
    vectors.each_ref().map(|x| vectors.each_ref().map(|y| dot(x, y)))
}

/// The leading bits of each vector, without the `hidden` bits of its error.
/// A row of the identity keeps them independent.
fn leading_part(basis: &Matrix, errors: &[Integer; 3], hidden: u32) -> [Vec<Integer>; 3] {
    let sizes = basis.iter().filter_map(|row| row.iter().map(Integer::significant_bits).max());
    let dropped = sizes.min().unwrap_or(0).saturating_sub(SEEN_BITS);
    let mut vectors = identity().map(Vec::from);
    for ((vector, row), error) in vectors.iter_mut().zip(basis).zip(errors) {
        vector.extend(row.iter().map(|entry| Integer::from(entry >> dropped)));
        vector.push((error >> (hidden + dropped)).into());
    }
    vectors
}

/// The change of basis that makes three vectors short, the shortest first, by Semaev's greedy method.
fn reducing(vectors: &[Vec<Integer>; 3]) -> Matrix {
    let mut lattice = Lattice { gram: gram(vectors), change: identity() };
    loop {
        lattice.sort();
        let nearest = |above: Integer, below: &Integer| above.div_rem_round(below.clone()).0;
        let [[xx, xy, xz], [_, yy, yz], [.., zz]] = lattice.gram.clone();
        if Integer::from(&xy * 2u32).abs() > xx {
            lattice.subtract(1, &nearest(xy, &xx), 0);
            continue;
        }
        // The longest vector loses what lies near its shadow in the plane of the other two.
        let area = Integer::from(&xx * &yy) - &xy * &xy;
        lattice.subtract(2, &nearest(yz * &xx - xz * &xy, &area), 1);
        lattice.subtract(2, &nearest(lattice.gram[0][2].clone(), &xx), 0);
        if lattice.gram[2][2] >= zz || lattice.gram[2][2] >= yy {
            return lattice.change;
        }
    }
}

/// Three vectors, by their inner products and by how they came from the first ones.
struct Lattice {
    gram: Matrix,
    change: Matrix,
}

impl Lattice {
    fn sort(&mut self) {
        for later in [1, 2, 1] {
            if self.gram[later][later] < self.gram[later - 1][later - 1] {
                self.change.swap(later - 1, later);
                self.gram.swap(later - 1, later);
                self.gram.iter_mut().for_each(|row| row.swap(later - 1, later));
            }
        }
    }

    /// Takes `multiple` times an `earlier` vector from a `later` one.
    fn subtract(&mut self, later: usize, multiple: &Integer, earlier: usize) {
        for matrix in [&mut self.change, &mut self.gram] {
            let (before, rest) = matrix.split_at_mut(later);
            rest[0].iter_mut().zip(&before[earlier]).for_each(|(x, y)| *x -= multiple * y);
        }
        for row in &mut self.gram {
            let (before, rest) = row.split_at_mut(later);
            rest[0] -= multiple * &before[earlier];
        }
    }
}

/// No vector of a lattice is shorter than all the Gram–Schmidt vectors of a basis, however that was found.
/// Their squared lengths are the quotients of the leading minors.
fn shortest_bits([[xx, xy, xz], [_, yy, yz], [.., zz]]: &Matrix) -> f64 {
    let minor = |a: &Integer, b: &Integer, c: &Integer, d: &Integer| Integer::from(a * b) - c * d;
    let second = minor(xx, yy, xy, xy);
    let third = second.clone() * zz - minor(xx, yz, xy, xz) * yz + minor(xy, yz, yy, xz) * xz;
    let [first, second, third] = [xx, &second, &third].map(|x| f64::from(x.significant_bits()));
    (first.min(second - first).min(third - second) - 1.0) / 2.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quadratic_surd_shows_its_equation_and_a_cube_root_shows_that_it_has_none() {
        const BITS: u32 = 3000;
        let one = Integer::from(1) << BITS;
        // x = (9 + √33) / 8 is a root of 4x² − 9x + 3.
        let x = (one.clone() * 9u32 + (one.clone().square() * 33u32).sqrt()) / 8u32;
        let square = (x.clone() * 9u32 - one.clone() * 3u32) / 4u32;
        let guess = QuadraticGuess::new(&[one.clone(), x, square], BITS);
        assert!([[3, -9, 4], [-3, 9, -4]].iter().any(|known| guess.coefficients == *known));
        assert!(guess.least_bits < 4.0);

        let [x, square] = [2, 4].map(|cube| (Integer::from(cube) << (3 * BITS)).root(3));
        let guess = QuadraticGuess::new(&[one, x, square], BITS);
        assert!((990.0..1002.0).contains(&guess.least_bits), "{}", guess.least_bits);
    }
}

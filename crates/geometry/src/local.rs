//! A plane curve near one of its points, from the Taylor expansion.

use pqtri_algebra::{Polynomial, Univariate};
use pqtri_core::Side;
use rug::Integer;
use rug::ops::Pow;

/// The part of lowest degree in the Taylor expansion of a form at a point.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TangentCone {
    multiplicity: u32,
    /// The binary form with its second local coordinate set to 1.
    slopes: Univariate,
}

impl TangentCone {
    /// The cone of the form `f` at a point. It is `None` if either is zero.
    pub fn new(f: &Polynomial, point: &[Integer; 3]) -> Option<Self> {
        let chart = Side::ALL.into_iter().find(|side| point[side.index()] != 0)?;
        let [x, y] = chart.others().map(Side::index);
        let size = f.degree() as usize + 1;
        // Entry [i][j] belongs to the i-th power of coordinate x and the j-th of y.
        let mut table: Vec<Vec<Integer>> =
            (0..size).map(|i| vec![Integer::new(); size - i]).collect();
        for (monomial, coefficient) in f.terms() {
            let powers = monomial.exponents();
            let scale = Integer::from((&point[chart.index()]).pow(powers[chart.index()]));
            table[powers[x] as usize][powers[y] as usize] += scale * coefficient;
        }
        for origin in [&point[y], &point[x]] {
            table.iter_mut().for_each(|row| shift(row, origin));
            table = transpose(table);
        }
        (0..size).find_map(|degree| {
            let slopes = Univariate::new((0..=degree).map(|i| &table[i][degree - i]));
            slopes.degree().map(|_| Self { multiplicity: degree as u32, slopes })
        })
    }

    /// The algebraic multiplicity: 0 off the curve, and 1 at a smooth point.
    pub fn multiplicity(&self) -> u32 {
        self.multiplicity
    }

    /// Whether no tangent is repeated.
    pub fn has_distinct_tangents(&self) -> bool {
        // Each degree that the polynomial lacks is a tangent of infinite slope.
        self.slopes.degree().is_some_and(|degree| degree + 1 >= self.multiplicity as usize)
            && self.slopes.is_coprime_to(&self.slopes.derivative())
    }
}

/// Replaces g(z) by g(z + origin).
fn shift(row: &mut [Integer], origin: &Integer) {
    if origin.is_zero() {
        return;
    }
    let small = origin.to_i8();
    let used = row.iter().rposition(|entry| !entry.is_zero()).map_or(0, |last| last + 1);
    let row = &mut row[..used];
    for start in (1..row.len()).rev() {
        for split in start..row.len() {
            let (low, high) = row.split_at_mut(split);
            // The gate points have the coordinates 0 and ±1, where a product would double the time.
            match small {
                Some(1) => low[split - 1] += &high[0],
                Some(-1) => low[split - 1] -= &high[0],
                _ => low[split - 1] += &high[0] * origin,
            }
        }
    }
}

fn transpose(mut table: Vec<Vec<Integer>>) -> Vec<Vec<Integer>> {
    let size = table.len();
    (0..size)
        .map(|j| table[..size - j].iter_mut().map(|row| std::mem::take(&mut row[j])).collect())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nodes_cusps_and_smooth_points_are_told_apart() {
        let [a, b, c] = &Polynomial::variables();
        let twice = |f: &Polynomial| f.clone() + f;
        // Local coordinates at [2:1:−4].
        let (x, y) = (twice(b) - a, twice(a) + c);
        let cone = |f: Polynomial| {
            let cone = TangentCone::new(&f, &[2, 1, -4].map(Integer::from)).unwrap();
            (cone.multiplicity(), cone.has_distinct_tangents())
        };
        assert_eq!(cone(a * b), (0, true));
        assert_eq!(cone(&x * a + &y.pow(2)), (1, true));
        assert_eq!(cone(&(&x * &y) * a + &x.pow(3)), (2, true));
        assert_eq!(cone(&y.pow(2) * a + &x.pow(3)), (2, false));
        assert_eq!(cone(&x.pow(2) * a + &y.pow(3)), (2, false));
    }
}

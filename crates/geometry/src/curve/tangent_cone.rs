//! A plane curve near one of its points, from the Taylor expansion.

use pqtri_algebra::internal::powers;
use pqtri_algebra::{Compact, Polynomial, Univariate};
use pqtri_core::Side;
use rug::Integer;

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
        let mut local = chart.others().map(Side::index);
        // Only the shift in y is made on demand, so x is a coordinate that needs none, if there is one.
        local.sort_by_key(|&side| point[side] != 0);
        let [x, y] = local;
        let z = chart.index();
        let size = f.degree() as usize + 1;
        let scales = powers(Integer::from(1), f.degree(), |power| (power * &point[z]).into());
        let scales: Vec<Compact> = scales.iter().map(Compact::from).collect();
        // Entry [i][j] belongs to the i-th power of coordinate x and the j-th of y.
        let mut table: Vec<Vec<Compact>> =
            (0..size).map(|i| vec![Compact::ZERO; size - i]).collect();
        for (monomial, coefficient) in f.terms() {
            let [i, j, k] = [x, y, z].map(|side| monomial.exponents()[side] as usize);
            table[i][j].add_product(&scales[k], &coefficient.into());
        }
        shift_columns(&mut table, &(&point[x]).into());
        let origin = Compact::from(&point[y]);
        (0..size).find_map(|degree| {
            let rows = table[..=degree].iter_mut().enumerate();
            let slopes =
                Univariate::new(rows.map(|(i, row)| divide(&mut row[degree - i..], &origin)));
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

/// Divides by y − origin, which gives the next Taylor coefficient as the remainder.
/// The quotient is left behind the first entry.
fn divide(row: &mut [Compact], origin: &Compact) -> Compact {
    if !origin.is_zero() {
        for split in (1..row.len()).rev() {
            let (low, high) = row.split_at_mut(split);
            low[split - 1].add_product(&high[0], origin);
        }
    }
    row[0].clone()
}

/// Replaces g(x, y) by g(x + origin, y).
fn shift_columns(table: &mut [Vec<Compact>], origin: &Compact) {
    if origin.is_zero() {
        return;
    }
    for start in (1..table.len()).rev() {
        for split in start..table.len() {
            let (low, high) = table.split_at_mut(split);
            for (entry, above) in low[split - 1].iter_mut().zip(&high[0]) {
                entry.add_product(above, origin);
            }
        }
    }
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

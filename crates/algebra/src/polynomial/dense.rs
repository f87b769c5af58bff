//! Trial division by a sum or a difference of two sides, on dense rows.
//!
//! Terms with the same degree and the same power of the third side form a row. Each row is a
//! polynomial in one variable, so a factor costs one addition for each entry, and no search.

use std::collections::BTreeMap;

use pqtri_core::{Monomial, Side};

use crate::{Compact, Polynomial};

/// The factor x + y, or x − y.
#[derive(Clone, Copy)]
struct Binomial {
    x: Side,
    y: Side,
    is_sum: bool,
}

impl Binomial {
    fn of(factor: &Polynomial) -> Option<Self> {
        let side = |monomial: Monomial| {
            Side::ALL.into_iter().find(|side| monomial.exponents() == side.unit::<u32>())
        };
        let [(x, first), (y, second)] = factor.terms().take(3).collect::<Vec<_>>()[..] else {
            return None;
        };
        (*first == 1 && (*second == 1 || *second == -1)).then_some(Self {
            x: side(x)?,
            y: side(y)?,
            is_sum: *second == 1,
        })
    }

    fn third(self) -> usize {
        3 - self.x.index() - self.y.index()
    }

    /// Each row by falling power of x, under its degree in x and y and its power of the third side.
    fn rows(self, f: &Polynomial) -> BTreeMap<(u32, u32), Vec<Compact>> {
        let mut rows = BTreeMap::new();
        for (monomial, coefficient) in f.terms() {
            let [x, y, third] = [self.x.index(), self.y.index(), self.third()]
                .map(|side| monomial.exponents()[side]);
            let row = rows
                .entry((x + y, third))
                .or_insert_with(|| vec![Compact::ZERO; (x + y + 1) as usize]);
            row[y as usize] = coefficient.into();
        }
        rows
    }

    fn polynomial(self, rows: BTreeMap<(u32, u32), Vec<Compact>>) -> Polynomial {
        let mut terms = Vec::new();
        for ((_, third), row) in rows {
            let degree = (row.len() as u32).saturating_sub(1);
            for (y, coefficient) in (0..).zip(row).filter(|(_, coefficient)| !coefficient.is_zero())
            {
                let mut exponents = [third; 3];
                (exponents[self.x.index()], exponents[self.y.index()]) = (degree - y, y);
                terms.push((Monomial::new(exponents), coefficient.into()));
            }
        }
        terms.into_iter().collect()
    }

    /// Long division in place. The remainder is left in the last entry.
    fn divide(self, row: &mut [Compact]) {
        for place in 1..row.len() {
            let (done, rest) = row.split_at_mut(place);
            if self.is_sum { rest[0] -= &done[place - 1] } else { rest[0] += &done[place - 1] }
        }
    }

    fn undo_division(self, row: &mut [Compact]) {
        for place in (1..row.len()).rev() {
            let (done, rest) = row.split_at_mut(place);
            if self.is_sum { rest[0] += &done[place - 1] } else { rest[0] -= &done[place - 1] }
        }
    }
}

impl Polynomial {
    /// [`remove`](Self::remove) for a non-zero polynomial, if the factor is such a binomial and the rows are not mostly empty.
    pub(super) fn remove_on_rows(&mut self, factor: &Self) -> Option<u32> {
        let binomial =
            Binomial::of(factor).filter(|_| self.degree() as usize <= 8 * self.terms().len())?;
        let mut rows = binomial.rows(self);
        let mut count = 0;
        loop {
            rows.values_mut().for_each(|row| binomial.divide(row));
            if !rows.values().all(|row| row.last().is_none_or(Compact::is_zero)) {
                break;
            }
            rows.values_mut().for_each(|row| drop(row.pop()));
            count += 1;
        }
        if count > 0 {
            rows.values_mut().for_each(|row| binomial.undo_division(row));
            *self = binomial.polynomial(rows);
        }
        Some(count)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_find_the_power_that_was_multiplied_in() {
        let [a, b, c] = &Polynomial::variables();
        let rest = (a.clone() + &b.pow(2) - &(c * a)).pow(3) + &Polynomial::constant(7);
        for factor in [b.clone() - a, b.clone() + a, a.clone() - c, b.clone() + c] {
            for power in 0..5 {
                let mut product = &rest * &factor.pow(power);
                assert_eq!(
                    (product.remove_on_rows(&factor), product),
                    (Some(power), rest.clone()),
                    "{factor}"
                );
            }
        }
    }
}

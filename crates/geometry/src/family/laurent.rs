//! A form in the sides as a polynomial in x = e^(iA) and y = e^(iB).

use std::num::Wrapping;
use std::ops::{AddAssign, Neg};

use itertools::{interleave, iproduct};
use pqtri_algebra::{Polynomial, cost};
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost};
use rug::Integer;

/// The term `coefficient` · x^i y^j, with `powers` = \[i, j\].
pub(crate) struct LaurentTerm<C> {
    pub(crate) powers: [i64; 2],
    pub(crate) coefficient: C,
}

/// The integers, or their residues modulo 2³².
pub(crate) trait Ring:
    Clone + Default + PartialEq + for<'a> AddAssign<&'a Self> + Neg<Output = Self>
{
    fn of(number: &Integer) -> Self;
    fn add_product(&mut self, x: &Self, y: &Self);
    /// The seconds for a product of numbers with so many bits, and the bytes that it takes.
    fn cost(bits: f64, other_bits: f64) -> [f64; 2];
}

pub(crate) type Residue = Wrapping<u32>;

impl Ring for Integer {
    fn of(number: &Integer) -> Self {
        number.clone()
    }

    fn add_product(&mut self, x: &Self, y: &Self) {
        *self += x * y;
    }

    fn cost(bits: f64, other_bits: f64) -> [f64; 2] {
        [cost::product(bits, other_bits), bits / 8.0 + 64.0]
    }
}

impl Ring for Residue {
    fn of(number: &Integer) -> Self {
        Self(number.to_u32_wrapping())
    }

    fn add_product(&mut self, x: &Self, y: &Self) {
        *self += x * y;
    }

    fn cost(_: f64, _: f64) -> [f64; 2] {
        [9e-10, 32.0]
    }
}

/// The non-zero terms, by rising powers, once a = y (x² − 1), b = x (y² − 1) and c = x² y² − 1.
/// These are the three sines, all times 2i xy.
pub(crate) fn expand<C: Ring>(form: &Polynomial, budget: &Budget) -> Budgeted<Vec<LaurentTerm<C>>> {
    budget.spend("writing the equation in the angles", expansion_cost::<C>(form))?;
    let degree = form.degree() as usize;
    let side = 2 * degree + 1;
    let binomials = signed_binomials::<C>(degree);
    let mut by_c: Vec<_> = form.terms().collect();
    by_c.sort_by_key(|(monomial, _)| monomial.c);
    // Horner's rule in c. The entry [i][j % 2][j / 2] belongs to x^i y^j, so that the powers of y² stand side by side.
    let mut table = vec![[(); 2].map(|()| vec![C::default(); degree + 1]); side];
    for power in (0..=degree).rev() {
        budget.watch().proceed()?;
        times_c(&mut table, degree - power + 1);
        while let Some((monomial, coefficient)) =
            by_c.pop_if(|(monomial, _)| monomial.c as usize == power)
        {
            budget.watch().proceed()?;
            let (a, b, coefficient) =
                (monomial.a as usize, monomial.b as usize, C::of(coefficient));
            for (row, of_x) in table[b..].iter_mut().step_by(2).zip(&binomials[a]) {
                let mut factor = C::default();
                factor.add_product(&coefficient, of_x);
                for (entry, of_y) in row[a % 2][a / 2..].iter_mut().zip(&binomials[b]) {
                    entry.add_product(&factor, of_y);
                }
            }
        }
    }
    let mut terms = Vec::new();
    for (i, [even, odd]) in (0..).zip(table) {
        let present = (0..)
            .zip(interleave(even, odd))
            .filter(|(_, coefficient)| *coefficient != C::default());
        terms.extend(present.map(|(j, coefficient)| LaurentTerm { powers: [i, j], coefficient }));
    }
    Ok(terms)
}

fn expansion_cost<C: Ring>(form: &Polynomial) -> Cost {
    let degree = f64::from(form.degree());
    let cells = (2.0 * degree + 1.0).powi(2);
    let [seconds, bytes] = C::cost(form.bits() + degree, degree / 4.0);
    let of_terms: f64 = form.terms().map(|(m, _)| f64::from(m.a + 1) * f64::from(m.b + 1)).sum();
    Cost::seconds((of_terms + cells * degree / 4.0) * seconds + cells * 1e-7)
        .with_memory(cells * bytes)
}

/// Multiplies by x² y² − 1. The product has fewer than `size` powers of x² and of y².
fn times_c<C: Ring>(table: &mut [[Vec<C>; 2]], size: usize) {
    for (i, parity) in iproduct!((0..2 * size - 1).rev(), 0..2) {
        let (lower, rest) = table.split_at_mut(i);
        let row = &mut rest[0][parity][..size];
        row.iter_mut().for_each(|entry| *entry = -std::mem::take(entry));
        if let Some(source) = i.checked_sub(2) {
            row[1..]
                .iter_mut()
                .zip(&lower[source][parity])
                .for_each(|(entry, shifted)| *entry += shifted);
        }
    }
}

/// The coefficients of (z − 1)ⁿ, for each n up to `last`.
fn signed_binomials<C: Ring>(last: usize) -> Vec<Vec<C>> {
    let mut rows = vec![vec![C::of(Integer::ONE)]];
    for n in 0..last {
        let mut next = vec![C::default()];
        next.extend_from_slice(&rows[n]);
        next.iter_mut()
            .zip(&rows[n])
            .for_each(|(entry, same_power)| *entry += &-same_power.clone());
        rows.push(next);
    }
    rows
}

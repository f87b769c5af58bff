//! A form in the sides as a polynomial in x = e^(iA) and y = e^(iB).

use pqtri_algebra::{Polynomial, cost};
use pqtri_core::{Budget, Cost, OverBudget};
use rug::Integer;

/// The term `coefficient` · x^i y^j, with `powers` = \[i, j\].
pub(crate) struct LaurentTerm {
    pub(crate) powers: [i64; 2],
    pub(crate) coefficient: Integer,
}

/// The non-zero terms, by rising powers, once a = y (x² − 1), b = x (y² − 1) and c = x² y² − 1.
/// These are the three sines, all times 2i xy.
pub(crate) fn expand(form: &Polynomial, budget: &Budget) -> Result<Vec<LaurentTerm>, OverBudget> {
    budget.spend("writing the equation in the angles", expansion_cost(form))?;
    let degree = form.degree() as usize;
    let side = 2 * degree + 1;
    let binomials = signed_binomials(degree);
    let mut by_c: Vec<_> = form.terms().collect();
    by_c.sort_by_key(|(monomial, _)| monomial.c);
    // Horner's rule in c. The entry [i][j] belongs to x^i y^j.
    let mut table = vec![vec![Integer::new(); side]; side];
    for power in (0..=degree).rev() {
        budget.watch().proceed()?;
        times_c(&mut table, 2 * (degree - power) + 1);
        while let Some((monomial, coefficient)) =
            by_c.pop_if(|(monomial, _)| monomial.c as usize == power)
        {
            budget.watch().proceed()?;
            let (a, b) = (monomial.a as usize, monomial.b as usize);
            for (row, of_x) in table[b..].iter_mut().step_by(2).zip(&binomials[a]) {
                let factor = Integer::from(coefficient * of_x);
                row[a..]
                    .iter_mut()
                    .step_by(2)
                    .zip(&binomials[b])
                    .for_each(|(entry, of_y)| *entry += &factor * of_y);
            }
        }
    }
    let mut terms = Vec::new();
    for (i, row) in (0..).zip(table) {
        let present = (0..).zip(row).filter(|(_, coefficient)| !coefficient.is_zero());
        terms.extend(present.map(|(j, coefficient)| LaurentTerm { powers: [i, j], coefficient }));
    }
    Ok(terms)
}

fn expansion_cost(form: &Polynomial) -> Cost {
    let degree = f64::from(form.degree());
    let cells = (2.0 * degree + 1.0).powi(2);
    let bits = form.bits() + degree;
    let of_terms: f64 = form.terms().map(|(m, _)| f64::from(m.a + 1) * f64::from(m.b + 1)).sum();
    let products = of_terms + cells * degree / 4.0;
    Cost::seconds(products * cost::product(bits, degree / 4.0) + cells * 1e-7)
        .with_memory(cells * (bits / 8.0 + 64.0))
}

/// Multiplies by x² y² − 1. The product has fewer than `size` powers of each.
fn times_c(table: &mut [Vec<Integer>], size: usize) {
    for i in (0..size).rev() {
        let (lower, rest) = table.split_at_mut(i);
        rest[0][..size].iter_mut().for_each(rug::ops::NegAssign::neg_assign);
        if let Some(source) = i.checked_sub(2) {
            rest[0][2..size]
                .iter_mut()
                .zip(&lower[source])
                .for_each(|(entry, shifted)| *entry += shifted);
        }
    }
}

/// The coefficients of (z − 1)ⁿ, for each n up to `last`.
fn signed_binomials(last: usize) -> Vec<Vec<Integer>> {
    let mut rows = vec![vec![Integer::from(1)]];
    for n in 0..last {
        let mut next = vec![Integer::new()];
        next.extend_from_slice(&rows[n]);
        next.iter_mut().zip(&rows[n]).for_each(|(entry, same_power)| *entry -= same_power);
        rows.push(next);
    }
    rows
}

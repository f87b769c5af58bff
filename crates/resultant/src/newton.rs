//! Newton interpolation in two variables on a staircase, modulo a prime.
//!
//! A staircase is a table whose rows never grow longer. The polynomials with
//! exponents in a staircase are determined by their values on the same
//! staircase of nodes, since a divided difference looks at earlier nodes only.

use multiversion::multiversion;

use crate::field::{Field, Residue};

pub(crate) type Staircase = Vec<Vec<Residue>>;

/// Turns the values at (`rows[i]`, `columns[j]`) into the coefficients of xⁱ yʲ.
/// The nodes on each axis must be distinct.
pub(crate) fn interpolate(
    field: Field,
    mut table: Staircase,
    rows: &[Residue],
    columns: &[Residue],
) -> Staircase {
    divided_differences(field, &mut table, rows);
    table = transpose(&table);
    divided_differences(field, &mut table, columns);
    expand(field, &mut table, columns);
    table = transpose(&table);
    expand(field, &mut table, rows);
    table
}

/// Takes every column from values to Newton's basis.
#[multiversion(targets("x86_64+avx2"))]
fn divided_differences(field: Field, table: &mut Staircase, nodes: &[Residue]) {
    let nodes = &nodes[..table.len()];
    let gaps = |order| nodes[order..].iter().zip(nodes).map(|(&x, &y)| field.sub(x, y));
    let of_all_orders = inverses(field, (1..nodes.len()).flat_map(gaps).collect());
    let mut unused = of_all_orders.as_slice();
    for order in 1..table.len() {
        for i in (order..table.len()).rev() {
            let (before, rest) = table.split_at_mut(i);
            let inverse = unused[i - order];
            for (entry, &earlier) in rest[0].iter_mut().zip(&before[i - 1]) {
                *entry = field.mul(field.sub(*entry, earlier), inverse);
            }
        }
        unused = &unused[table.len() - order..];
    }
}

/// The inverses of non-zero residues. In each lane, that of their product gives all the others.
#[inline(always)]
fn inverses(field: Field, mut values: Vec<Residue>) -> Vec<Residue> {
    const LANES: usize = 16;
    values.resize(values.len().next_multiple_of(LANES), field.residue(1));
    let mut product = [field.residue(1); LANES];
    let mut products_before = Vec::new();
    for lanes in values.as_chunks().0 {
        products_before.push(product);
        product = field.mul_lanes(product, *lanes);
    }
    let mut inverse = field.invert_lanes(product);
    for (lanes, before) in values.as_chunks_mut().0.iter_mut().zip(products_before).rev() {
        (*lanes, inverse) = (field.mul_lanes(inverse, before), field.mul_lanes(inverse, *lanes));
    }
    values
}

/// Takes every column from Newton's basis to powers, by Horner's rule.
#[multiversion(targets("x86_64+avx2"))]
fn expand(field: Field, table: &mut Staircase, nodes: &[Residue]) {
    for (start, &node) in nodes.iter().enumerate().rev() {
        for i in start + 1..table.len() {
            let (before, rest) = table.split_at_mut(i);
            for (entry, &later) in before[i - 1].iter_mut().zip(&rest[0]) {
                *entry = field.sub(*entry, field.mul(node, later));
            }
        }
    }
}

fn transpose(table: &Staircase) -> Staircase {
    let column = |j| table.iter().map_while(|row| row.get(j).copied()).collect();
    (0..table[0].len()).map(column).collect()
}

//! Determinants of integer matrices by Bareiss's fraction-free elimination.

use rug::Integer;

/// The determinant of a square matrix. The empty matrix has determinant 1.
pub(crate) fn determinant(mut matrix: Vec<Vec<Integer>>) -> Integer {
    let mut sign = 1;
    let mut previous_pivot = Integer::from(1);
    for column in 0..matrix.len() {
        let Some(found) = (column..matrix.len()).find(|&row| matrix[row][column] != 0) else {
            return Integer::new();
        };
        if found != column {
            matrix.swap(found, column);
            sign = -sign;
        }
        let pivot_row = std::mem::take(&mut matrix[column]);
        let pivot = &pivot_row[column];
        for row in &mut matrix[column + 1..] {
            let factor = std::mem::take(&mut row[column]);
            for (entry, above) in row.iter_mut().zip(&pivot_row).skip(column + 1) {
                *entry *= pivot;
                *entry -= &factor * above;
                // Exact by Sylvester's identity: the quotient is a minor of the matrix.
                entry.div_exact_mut(&previous_pivot);
            }
        }
        previous_pivot.clone_from(pivot);
    }
    previous_pivot * sign
}

//! Determinants of integer matrices by Bareiss's fraction-free elimination.

use rug::Integer;

/// A row as the last step that changed it left it, with the pivot of that step.
///
/// A step only scales a row that has a zero below the pivot, by the pivot over the one before.
/// These scales telescope, so they can wait. Most rows of a Sylvester matrix do.
#[derive(Default)]
struct Row {
    entries: Vec<Integer>,
    divisor: Integer,
}

/// The determinant of a square matrix. The empty matrix has determinant 1.
///
/// Each division is exact by Sylvester's identity: its quotient is a minor of the matrix.
pub(crate) fn determinant(matrix: Vec<Vec<Integer>>) -> Integer {
    let mut rows: Vec<Row> =
        matrix.into_iter().map(|entries| Row { entries, divisor: 1.into() }).collect();
    let mut sign = 1;
    let mut previous_pivot = Integer::from(1);
    for column in 0..rows.len() {
        let Some(found) = (column..rows.len()).find(|&row| rows[row].entries[column] != 0) else {
            return Integer::new();
        };
        if found != column {
            rows.swap(found, column);
            sign = -sign;
        }
        let Row { entries: mut pivot_row, divisor } = std::mem::take(&mut rows[column]);
        for entry in pivot_row[column..].iter_mut().filter(|entry| !entry.is_zero()) {
            *entry *= &previous_pivot;
            entry.div_exact_mut(&divisor);
        }
        let pivot = &pivot_row[column];
        for row in rows[column + 1..].iter_mut().filter(|row| !row.entries[column].is_zero()) {
            let factor = std::mem::take(&mut row.entries[column]);
            for (entry, above) in row.entries.iter_mut().zip(&pivot_row).skip(column + 1) {
                if !entry.is_zero() || !above.is_zero() {
                    *entry *= pivot;
                    *entry -= &factor * above;
                    entry.div_exact_mut(&row.divisor);
                }
            }
            row.divisor.clone_from(pivot);
        }
        previous_pivot.clone_from(pivot);
    }
    previous_pivot * sign
}

#[cfg(test)]
mod tests {
    use super::*;

    fn by_cofactors(matrix: &[Vec<i64>]) -> i64 {
        let Some((top, rest)) = matrix.split_first() else { return 1 };
        let cofactor = |j: usize| {
            let minor: Vec<_> =
                rest.iter().map(|row| [&row[..j], &row[j + 1..]].concat()).collect();
            (-1i64).pow(j as u32) * by_cofactors(&minor)
        };
        top.iter().enumerate().map(|(j, entry)| entry * cofactor(j)).sum()
    }

    #[test]
    fn sparse_matrices_have_the_determinant_of_laplace() {
        for seed in 0..1000 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let size = rng.usize(..7);
            let mut row = |_| (0..size).map(|_| rng.i64(0..=1) * rng.i64(-9..=9)).collect();
            let matrix: Vec<Vec<i64>> = (0..size).map(&mut row).collect();
            let exact = matrix.iter().map(|row| row.iter().map(|&x| x.into()).collect()).collect();
            assert_eq!(determinant(exact), by_cofactors(&matrix), "seed {seed}");
        }
    }
}

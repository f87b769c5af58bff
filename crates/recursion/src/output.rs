//! The end of the recursion: from digits to malachite's integers.

use malachite::Integer;
use malachite::base::num::basic::traits::Zero;
use pqtri_core::Form;

use crate::band::Band;
use crate::ending::Ending;
use crate::sweep::Vectors;
use crate::transform::Image;

/// The result of the last step by H. It is by far the largest, so each band of it turns into
/// integers as soon as it is done, and the whole is never held in digits.
pub(crate) struct Columns {
    degree: usize,
    /// For each power of c, the coefficients of the even powers of b, and those of the odd.
    columns: Vec<[Vec<Integer>; 2]>,
}

impl Image for Columns {
    type Part = Vec<[Vec<Integer>; 2]>;

    fn zero(_: Vectors, degree: usize) -> Self {
        Self { degree, columns: vec![Default::default(); degree + 1] }
    }

    fn prepare(band: Band) -> Self::Part {
        let [even, odd] = band.classes.map(|class| class.to_integers());
        even.into_iter().zip(odd).map(Into::into).collect()
    }

    fn insert(&mut self, first_column: usize, lanes: Self::Part) {
        for (k, lane) in (0..=first_column).rev().step_by(2).zip(lanes) {
            self.columns[k] = lane;
        }
    }
}

impl Columns {
    pub(crate) fn into_form(mut self, ending: Ending) -> Form<Integer> {
        let room = self.columns.iter().flatten().map(Vec::len).sum();
        ending.form(self.degree, room, |j, k| {
            let entry = self.columns[k][j % 2].get_mut(j / 2)?;
            (*entry != Integer::ZERO).then(|| std::mem::replace(entry, Integer::ZERO))
        })
    }
}

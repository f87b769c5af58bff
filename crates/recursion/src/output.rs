//! The end of the recursion: from digits to malachite's integers, and into the order of a [`Form`].

use malachite::Integer;
use malachite::base::num::basic::traits::Zero;
use pqtri_core::{Form, Monomial, Term};

use crate::band::Band;
use crate::sweep::Vectors;
use crate::transform::Image;

/// Whether the word ends in S. That last swap is done while the terms are put in order.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ending {
    Plain,
    Swapped,
}

impl Ending {
    /// The form in which `take(j, k)` is the coefficient of bʲ cᵏ before the ending, or `None` for a zero.
    #[inline]
    pub(crate) fn form(
        self,
        degree: usize,
        room: usize,
        mut take: impl FnMut(usize, usize) -> Option<Integer>,
    ) -> Form<Integer> {
        let mut terms = Vec::with_capacity(room);
        for j in (0..=degree).rev() {
            for k in 0..=degree - j {
                let i = degree - j - k;
                let coefficient = match self {
                    Self::Plain => take(j, k),
                    Self::Swapped => take(i, k).map(|coefficient| -coefficient),
                };
                if let Some(coefficient) = coefficient {
                    let monomial = Monomial::new([i, j, k].map(|power| power as u32));
                    terms.push(Term { coefficient, monomial });
                }
            }
        }
        Form::in_order(terms)
    }
}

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

//! The last swap, and the order of the terms in a [`Form`].

use malachite::Integer;
use pqtri_core::{Form, Monomial, Term};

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

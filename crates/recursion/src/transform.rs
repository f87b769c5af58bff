//! The two moves of the recursion: the proper transform by H, and the swap S.

use malachite::Integer;
use pqtri_core::internal::share_out;
use pqtri_core::{Form, Monomial, Term, Watch};

use crate::Exponents;
use crate::class::Class;
use crate::plain::Plain;
use crate::row::Row;
use crate::table::Table;

/// Below this degree a second thread measured no faster: handing rows over costs what it saves.
pub(crate) const PARALLEL_DEGREE: usize = 400;

/// A form Σ bʲ hⱼ(a, c), with a row for each j up to the degree.
/// Row j is hⱼ(1, x), so its coefficient of xᵏ belongs to bʲ cᵏ.
#[derive(Clone)]
pub(crate) struct Rows<C>(Vec<Row<C>>);

impl From<&Table<i128>> for Rows<Plain> {
    fn from(table: &Table<i128>) -> Self {
        let mut rows = vec![Row::default(); table.degree() + 1];
        table.terms().for_each(|(j, k, value)| rows[j].set(k, value.into()));
        Self(rows)
    }
}

impl Rows<Plain> {
    pub(crate) fn into_form(self) -> Form<Integer> {
        let degree = self.degree();
        let mut terms = Vec::with_capacity(self.0.iter().map(Row::len).sum());
        for (j, row) in self.0.into_iter().enumerate().rev() {
            row.take_in_order(|k, coefficient| {
                let monomial = Monomial::new([degree - j - k, j, k].map(|power| power as u32));
                terms.push(Term { coefficient, monomial });
            });
        }
        Form::in_order(terms)
    }
}

impl<C> Rows<C> {
    fn degree(&self) -> usize {
        self.0.len() - 1
    }

    /// The same form, held in the other way.
    pub(crate) fn convert<D: From<C>>(self) -> Rows<D> {
        Rows(self.0.into_iter().map(Row::convert).collect())
    }
}

impl<C: Class> Rows<C> {
    /// (f ∘ H) / ((b+a)^m⁺ (b−a)^m⁻), or `None` if that leaves a remainder or is cancelled.
    ///
    /// For f of degree e, f ∘ H = Σ (b²−a²)ʲ c^(e−j) hⱼ(a, b). So the
    /// coefficient of c^(e−j) in the result is (b+a)^(j−m⁺) (b−a)^(j−m⁻) hⱼ(a, b),
    /// and each row is transformed by itself, as a polynomial in x = b/a.
    pub(crate) fn proper_transform(mut self, exponents: Exponents, watch: &Watch) -> Option<Self> {
        let e = self.degree();
        let Exponents { plus, minus } = exponents;
        let transform = |(j, row): (usize, &mut Row<C>)| {
            watch.proceed().ok()?;
            row.scale(j as isize - plus as isize, j as isize - minus as isize)
        };
        if e < PARALLEL_DEGREE {
            self.0.iter_mut().enumerate().try_for_each(transform)?;
        } else {
            share_out(self.0.iter_mut().enumerate(), transform)
                .into_iter()
                .collect::<Option<()>>()?;
        }
        Some(self.transposed(2 * e - (plus + minus) as usize))
    }

    /// The same without knowing the exponents: it composes with H in full, and divides by
    /// b + a and by b − a for as long as no row leaves a remainder.
    pub(crate) fn transform_by_trial(mut self) -> Self {
        let e = self.degree();
        let mut removed = 0;
        for (j, row) in (0..).zip(&mut self.0) {
            row.scale(j, j);
        }
        // Dividing by both at once halves the passes, so that is tried first.
        for (plus, minus) in [(1, 1), (1, 0), (0, 1)] {
            loop {
                let mut quotient = self.clone();
                if quotient.0.iter_mut().try_for_each(|row| row.scale(-plus, -minus)).is_none() {
                    break;
                }
                (self, removed) = (quotient, removed + (plus + minus) as usize);
            }
        }
        self.transposed(2 * e - removed)
    }

    /// The form of this degree in which row j, as a polynomial in b, stands with c^(e−j).
    fn transposed(self, degree: usize) -> Self {
        let e = self.degree();
        let mut result = Self::zero(degree);
        self.take_pieces(|j, b_power, piece| result.put(b_power, e - j, piece));
        result
    }

    /// −f(b, a, c). The sign keeps the normalisation: f_{q,p}(a,b,c) = −f_{p,q}(b,a,c).
    pub(crate) fn swap(self) -> Self {
        let degree = self.degree();
        let mut result = Self::zero(degree);
        self.take_pieces(|j, k, piece| result.put(degree - j - k, k, C::negated(piece)));
        result
    }

    fn zero(degree: usize) -> Self {
        Self(vec![Row::default(); degree + 1])
    }

    /// Puts a piece into the coefficient of bʲ cᵏ.
    #[inline]
    fn put(&mut self, j: usize, k: usize, piece: C::Piece) {
        let degree = self.degree();
        self.0[j].put(k, piece, degree - j);
    }

    /// Hands over all that is not zero, by falling row, each piece after its powers of b and c.
    #[inline]
    fn take_pieces(self, mut take: impl FnMut(usize, usize, C::Piece)) {
        for (j, row) in self.0.into_iter().enumerate().rev() {
            row.take_pieces(|k, piece| take(j, k, piece));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_in_parallel_equal_rows_in_turn() {
        let ratio = pqtri_core::Ratio::new(233, PARALLEL_DEGREE as u64 + 10).unwrap();
        let [alone, together] = [1, 3].map(|threads| {
            pqtri_core::internal::Threads::exactly(threads).run(|| crate::equation(ratio).unwrap())
        });
        assert!(alone == together);
    }

    #[test]
    fn an_exponent_too_large_leaves_a_remainder() {
        let step = |f: &Rows<crate::packed::Packed>, plus, minus| {
            f.clone().proper_transform(Exponents { plus, minus }, &Watch::default())
        };
        let one_to_two = step(&Rows::from(&Table::isosceles()).convert(), 0, 0).unwrap();
        assert!(step(&one_to_two, 1, 0).is_some());
        assert!(step(&one_to_two, 2, 0).is_none());
        assert!(step(&one_to_two, 1, 1).is_none());
        assert!(step(&one_to_two, 0, 1).is_none());
    }
}

//! The two moves of the recursion: the proper transform by H, and the swap S.

use malachite::Integer;
use malachite::base::num::basic::traits::{NegativeOne, One};
use pqtri_core::{Form, Monomial, Term};
use rayon::prelude::*;

use crate::Exponents;
use crate::packed::Packer;
use crate::row::Row;

/// Below this degree a second thread measured no faster: handing rows over costs what it saves.
const PARALLEL_DEGREE: usize = 400;

/// A form Σ bʲ hⱼ(a, c), with a row for each j up to the degree.
/// Row j is hⱼ(1, x), so its coefficient of xᵏ belongs to bʲ cᵏ.
#[derive(Clone)]
pub(crate) struct Rows(Vec<Row>);

impl Rows {
    /// f_{1,1} = b − a.
    pub(crate) fn isosceles() -> Self {
        Self::collect(1, [(0, 0, Integer::NEGATIVE_ONE), (1, 0, Integer::ONE)].into_iter())
    }

    /// (f ∘ H) / ((b+a)^m⁺ (b−a)^m⁻), or `None` if that leaves a remainder.
    ///
    /// For f of degree e, f ∘ H = Σ (b²−a²)ʲ c^(e−j) hⱼ(a, b). So the
    /// coefficient of c^(e−j) in the result is (b+a)^(j−m⁺) (b−a)^(j−m⁻) hⱼ(a, b),
    /// and each row is transformed by itself, as a polynomial in x = b/a.
    pub(crate) fn proper_transform(mut self, exponents: Exponents) -> Option<Self> {
        let e = self.degree();
        let Exponents { plus, minus } = exponents;
        let transform = |packer: &mut Packer, (j, row): (usize, &mut Row)| {
            row.scale(j as isize - plus as isize, j as isize - minus as isize, packer)
        };
        if e < PARALLEL_DEGREE || rayon::current_num_threads() == 1 {
            let mut packer = Packer::default();
            self.0.iter_mut().enumerate().try_for_each(|row| transform(&mut packer, row))?;
        } else {
            self.0.par_iter_mut().enumerate().try_for_each_init(Packer::default, transform)?;
        }
        let terms = self.terms().map(|(j, b_power, coefficient)| (b_power, e - j, coefficient));
        Some(Self::collect(2 * e - (plus + minus) as usize, terms))
    }

    /// −f(b, a, c). The sign keeps the normalisation: f_{q,p}(a,b,c) = −f_{p,q}(b,a,c).
    pub(crate) fn swap(self) -> Self {
        let degree = self.degree();
        Self::collect(
            degree,
            self.terms().map(|(j, k, coefficient)| (degree - j - k, k, -coefficient)),
        )
    }

    pub(crate) fn into_form(self) -> Form<Integer> {
        let degree = self.degree();
        let term = |(j, k, coefficient)| {
            let monomial = Monomial::new([degree - j - k, j, k].map(|power| power as u32));
            Term { coefficient, monomial }
        };
        Form::new(self.terms().map(term).collect())
    }

    fn degree(&self) -> usize {
        self.0.len() - 1
    }

    /// The form with these terms, each a power of b, a power of c and a coefficient.
    fn collect(degree: usize, terms: impl Iterator<Item = (usize, usize, Integer)>) -> Self {
        let mut rows = vec![Row::default(); degree + 1];
        terms.for_each(|(j, k, coefficient)| rows[j].set(k, coefficient, degree - j));
        Self(rows)
    }

    /// The non-zero terms, by falling row.
    fn terms(self) -> impl Iterator<Item = (usize, usize, Integer)> {
        let rows = self.0.into_iter().enumerate().rev();
        rows.flat_map(|(j, row)| row.terms().map(move |(k, coefficient)| (j, k, coefficient)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_in_parallel_equal_rows_in_turn() {
        let ratio = pqtri_core::Ratio::new(233, PARALLEL_DEGREE as u64 + 10).unwrap();
        let [alone, together] = [1, 3].map(|threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| crate::equation(ratio).unwrap())
        });
        assert!(alone == together);
    }

    #[test]
    fn an_exponent_too_large_leaves_a_remainder() {
        let step = |f: &Rows, plus, minus| f.clone().proper_transform(Exponents { plus, minus });
        let one_to_two = step(&Rows::isosceles(), 0, 0).unwrap();
        assert!(step(&one_to_two, 1, 0).is_some());
        assert!(step(&one_to_two, 2, 0).is_none());
        assert!(step(&one_to_two, 1, 1).is_none());
        assert!(step(&one_to_two, 0, 1).is_none());
    }
}

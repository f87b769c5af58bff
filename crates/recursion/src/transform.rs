//! The two moves of the recursion on long integers: the proper transform by H, and the swap S.

use std::sync::Mutex;

use pqtri_core::Watch;
use pqtri_core::internal::share_out;

use crate::Exponents;
use crate::band::{Band, band_and_lane};
use crate::bundle::Carries;
use crate::digits::digits_of;
use crate::sweep::{Entry, LANES, Vectors};
use crate::table::Table;

/// Below this degree a step takes about a tenth of a millisecond, which is too short to share.
pub(crate) const PARALLEL_DEGREE: usize = 200;

/// A form Σ bʲ hⱼ(a, c), with a row for each j up to the degree.
/// Row j is hⱼ(1, x), so its coefficient of xᵏ belongs to bʲ cᵏ.
#[derive(Clone)]
pub(crate) struct Rows {
    vectors: Vectors,
    degree: usize,
    bands: Vec<Band>,
}

/// Where the result of a step by H goes. Each row of the old form becomes a *column*: the coefficient of a power of c.
pub(crate) trait Image: Send {
    /// A scaled band, ready to go in.
    type Part;

    fn zero(vectors: Vectors, degree: usize) -> Self;

    /// The work that needs no other band, and so is done in parallel.
    fn prepare(band: Band) -> Self::Part;

    /// The first lane belongs to c^`first_column`. That power falls by two from lane to lane.
    fn insert(&mut self, first_column: usize, part: Self::Part);
}

impl Rows {
    pub(crate) fn from_table(table: &Table, vectors: Vectors) -> Self {
        let mut rows = Self::zero(vectors, table.degree());
        for (j, k, value) in table.terms() {
            for (plane, digit) in digits_of(value).into_iter().enumerate() {
                if digit != 0 {
                    rows.put(j, k, plane, digit);
                }
            }
        }
        rows
    }

    /// (f ∘ H) / ((b+a)^m⁺ (b−a)^m⁻), or `None` if that leaves a remainder or is cancelled.
    ///
    /// For f of degree e, f ∘ H = Σ (b²−a²)ʲ c^(e−j) hⱼ(a, b). So the
    /// coefficient of c^(e−j) in the result is (b+a)^(j−m⁺) (b−a)^(j−m⁻) hⱼ(a, b),
    /// and each row is transformed by itself, as a polynomial in x = b/a.
    pub(crate) fn proper_transform<I: Image>(
        self,
        exponents: Exponents,
        watch: &Watch,
    ) -> Option<I> {
        let e = self.degree;
        let Exponents { plus, minus } = exponents;
        let degree = (2 * e).checked_sub((plus + minus) as usize)?;
        let image = Mutex::new(I::zero(self.vectors, degree));
        // A band moves on at once, while it is still in the processor's cache.
        let transform = |mut band: Band| {
            watch.proceed().ok()?;
            band.scale_by_row(plus, minus)?;
            let (first_column, part) = (e - band.first_row, I::prepare(band));
            image.lock().ok()?.insert(first_column, part);
            Some(())
        };
        let mut bands = self.bands.into_iter().rev();
        if e < PARALLEL_DEGREE {
            bands.try_for_each(transform)?;
        } else {
            share_out(bands, transform).into_iter().collect::<Option<()>>()?;
        }
        image.into_inner().ok()
    }

    /// The same without knowing the exponents: it composes with H in full, and divides by
    /// b + a and by b − a for as long as no row leaves a remainder.
    pub(crate) fn transform_by_trial<I: Image>(mut self) -> I {
        let (mut degree, carries) = (2 * self.degree, &mut Carries::default());
        for band in &mut self.bands {
            band.scale_by_row(0, 0);
        }
        // Dividing by both at once halves the passes, so that is tried first.
        for (plus, minus) in [(1, 1), (1, 0), (0, 1)] {
            loop {
                let mut quotient = self.clone();
                let mut bands = quotient.bands.iter_mut();
                if bands.try_for_each(|band| band.scale(-plus, -minus, carries)).is_none() {
                    break;
                }
                (self, degree) = (quotient, degree - (plus + minus) as usize);
            }
        }
        let mut image = I::zero(self.vectors, degree);
        for band in self.bands.into_iter().rev() {
            image.insert(self.degree - band.first_row, I::prepare(band));
        }
        image
    }

    /// −f(b, a, c). The sign keeps the normalisation: f_{q,p}(a,b,c) = −f_{p,q}(b,a,c).
    pub(crate) fn swap(self) -> Self {
        let mut result = Self::zero(self.vectors, self.degree);
        for band in self.bands {
            let first_row = band.first_row;
            band.take_planes(|parity, plane, entries| {
                for (power, Entry(digits)) in entries.into_iter().enumerate() {
                    for (lane, digit) in digits.into_iter().enumerate() {
                        let (j, k) = (first_row + 2 * lane, parity + 2 * power);
                        if digit != 0 {
                            result.put(self.degree - j - k, k, plane, -digit);
                        }
                    }
                }
            });
        }
        result
    }

    /// Sets one digit of the coefficient of bʲ cᵏ.
    fn put(&mut self, j: usize, k: usize, plane: usize, digit: i64) {
        let (band, lane) = band_and_lane(j);
        self.bands[band].classes[k % 2].entries(plane, k / 2 + 1)[k / 2].0[lane] = digit;
    }
}

/// Eight entries of an old class are the powers of b of one new band, so they move as one square.
impl Image for Rows {
    type Part = Band;

    fn zero(vectors: Vectors, degree: usize) -> Self {
        Self { vectors, degree, bands: Band::all_zero(vectors, degree) }
    }

    fn prepare(band: Band) -> Band {
        band
    }

    fn insert(&mut self, k: usize, band: Band) {
        band.take_planes(|parity, plane, mut entries| {
            let support = self.vectors.support(&entries);
            entries.resize(support.end.next_multiple_of(LANES), Entry::ZERO);
            let squares = entries.as_chunks::<LANES>().0.iter().enumerate();
            for (number, square) in squares.skip(support.start / LANES) {
                let class = &mut self.bands[2 * number + parity].classes[k % 2];
                self.vectors.transpose(square, class.entries(plane, k / 2 + 1));
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use pqtri_core::Ratio;

    use super::*;
    use crate::{Division, finish, steps_and_ending};

    #[test]
    fn rows_in_parallel_equal_rows_in_turn() {
        let ratio = Ratio::new(233, PARALLEL_DEGREE as u64 + 10).unwrap();
        let [alone, together] = [1, 3].map(|threads| {
            pqtri_core::internal::Threads::exactly(threads).run(|| crate::equation(ratio).unwrap())
        });
        assert!(alone == together);
    }

    /// These ratios stay within words, so the table is a second route.
    #[test]
    fn both_moves_are_those_of_the_table_with_every_kind_of_vector() {
        let ratios = Ratio::up_to(50).filter(|ratio| !(20..48).contains(&ratio.sum())).skip(1);
        for (ratio, vectors) in ratios.zip(Vectors::all().into_iter().cycle()) {
            let (steps, ending) = steps_and_ending(ratio);
            let isosceles = Rows::from_table(&Table::isosceles(), vectors);
            let f = finish(isosceles, &steps, Division::ByTheorem(&Watch::default())).unwrap();
            assert_eq!(Ok(f.into_form(ending)), crate::equation(ratio), "{ratio}, {vectors:?}");
        }
    }

    #[test]
    fn an_exponent_too_large_leaves_a_remainder() {
        let step = |f: &Rows, plus, minus| {
            f.clone().proper_transform::<Rows>(Exponents { plus, minus }, &Watch::default())
        };
        let isosceles = Rows::from_table(&Table::isosceles(), Vectors::widest());
        let one_to_two = step(&isosceles, 0, 0).unwrap();
        assert!(step(&one_to_two, 1, 0).is_some());
        assert!(step(&one_to_two, 2, 0).is_none());
        assert!(step(&one_to_two, 1, 1).is_none());
        assert!(step(&one_to_two, 0, 1).is_none());
    }
}

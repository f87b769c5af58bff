//! Eight rows of a form, which are multiplied or divided by x + 1 and x − 1 together.

use crate::bundle::{Bundle, Carries};
use crate::sweep::{Entry, LANES, Vectors};

/// Two bands hold so many rows that follow each other: one the even rows, and one the odd.
pub(crate) const SPAN: usize = 2 * LANES;

/// Lane l holds the row `first_row` + 2l, which is a polynomial in x.
///
/// In every f_{p,q}, the power of one of a, b and c is even throughout. So rows of one parity have their
/// zeros in the same places. Half of all classes are empty, and those cost nothing.
#[derive(Clone)]
pub(crate) struct Band {
    pub(crate) first_row: usize,
    /// The even part, and the odd part over x, as polynomials in y = x². Passes with x² − 1 never mix them.
    pub(crate) classes: [Bundle; 2],
}

/// The number of the band that holds a row, and the lane in it.
pub(crate) fn band_and_lane(row: usize) -> (usize, usize) {
    (row / SPAN * 2 + row % 2, row % SPAN / 2)
}

impl Band {
    /// The bands of the zero form of this degree.
    pub(crate) fn all_zero(vectors: Vectors, degree: usize) -> Vec<Self> {
        let band = |first_row| {
            let class = || Bundle::zero(vectors, (degree - first_row) / 2 + 1);
            Self { first_row, classes: [class(), class()] }
        };
        (0..=degree).filter(|row| row % SPAN < 2).map(band).collect()
    }

    /// Hands over each plane, after the parity of its class and its own number.
    pub(crate) fn take_planes(self, mut take: impl FnMut(usize, usize, Vec<Entry>)) {
        for (parity, class) in self.classes.into_iter().enumerate() {
            for (plane, entries) in class.into_planes().into_iter().enumerate() {
                take(parity, plane, entries);
            }
        }
    }

    /// Multiplies each row j by (x+1)^(j − `plus`) (x−1)^(j − `minus`).
    /// A negative power divides, and gives `None` if there is a remainder.
    pub(crate) fn scale_by_row(&mut self, plus: u32, minus: u32) -> Option<()> {
        let carries = &mut Carries::default();
        // After this, all the lanes lack the same powers.
        for class in &mut self.classes {
            class.stagger(carries);
        }
        let [plus, minus] = [plus, minus].map(|power| self.first_row as isize - power as isize);
        self.scale(plus, minus, carries)
    }

    /// Multiplies every row by (x+1)^`plus` (x−1)^`minus`, in the same way.
    pub(crate) fn scale(&mut self, plus: isize, minus: isize, carries: &mut Carries) -> Option<()> {
        for _ in 0..plus.abs_diff(minus) {
            Bundle::multiply_linear(&mut self.classes, minus > plus, carries);
        }
        let common = plus.min(minus);
        for class in &mut self.classes {
            if common < 0 {
                class.divide(common.unsigned_abs(), carries)?;
            } else {
                class.multiply(common.unsigned_abs(), carries);
            }
        }
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use malachite::Integer;
    use malachite::base::num::basic::traits::Zero;

    use super::*;
    use crate::digits::tests::{LARGEST, random_digits};

    /// A polynomial in x, lowest coefficient first, with no zero at the top.
    type Row = Vec<Integer>;

    fn trimmed(mut row: Row) -> Row {
        while row.pop_if(|top| *top == 0).is_some() {}
        row
    }

    /// By malachite's own additions: the row times (x+1)^`plus` (x−1)^`minus`.
    fn product(mut row: Row, plus: usize, minus: usize) -> Row {
        for is_plus in std::iter::repeat_n(true, plus).chain(std::iter::repeat_n(false, minus)) {
            row.insert(0, Integer::ZERO);
            for power in 1..row.len() {
                let (low, high) = row.split_at_mut(power);
                if is_plus { low[power - 1] += &high[0] } else { low[power - 1] -= &high[0] }
            }
        }
        trimmed(row)
    }

    fn rows(band: &Band) -> Vec<Row> {
        let [even, odd] = band.classes.each_ref().map(Bundle::to_integers);
        let row = |classes: [&Row; 2]| {
            let at = |k: usize| classes[k % 2].get(k / 2).cloned().unwrap_or_default();
            trimmed((0..2 * classes[0].len().max(classes[1].len())).map(at).collect())
        };
        (0..LANES).map(|lane| row([&even[lane], &odd[lane]])).collect()
    }

    /// `digits` gives those of one coefficient, by its power of x.
    fn band(vectors: Vectors, len: usize, mut digits: impl FnMut(usize) -> Vec<i64>) -> Band {
        let mut band = Band::all_zero(vectors, len).swap_remove(0);
        for (lane, k) in (0..LANES).flat_map(|lane| (0..len).map(move |k| (lane, k))) {
            for (plane, digit) in digits(k).into_iter().enumerate() {
                band.classes[k % 2].entries(plane, k / 2 + 1)[k / 2].0[lane] = digit;
            }
        }
        band
    }

    /// Each place has its own number of digits, so that the planes have gaps and ragged ends.
    fn random_band(vectors: Vectors, rng: &mut fastrand::Rng) -> Band {
        let (len, planes) = (rng.usize(1..70), rng.usize(1..5));
        let counts = Vec::from_iter((0..len).map(|_| rng.usize(..=planes)));
        band(vectors, len, |k| random_digits(rng, counts[k]))
    }

    fn cases() -> impl Iterator<Item = (Vectors, fastrand::Rng, String)> {
        let case = |(seed, vectors)| {
            (vectors, fastrand::Rng::with_seed(seed), format!("seed {seed}, {vectors:?}"))
        };
        (0..160).zip(Vectors::all().into_iter().cycle()).map(case)
    }

    #[test]
    fn division_undoes_multiplication_and_sees_any_remainder() {
        let carries = &mut Carries::default();
        for (vectors, mut rng, case) in cases() {
            let mut band = random_band(vectors, &mut rng);
            let most = [9, 20, 150][rng.usize(..3)];
            let plus = rng.usize(2..most);
            let minus = plus + rng.usize(..=2) - 1;
            let before = rows(&band);
            band.scale(plus as isize, minus as isize, carries).unwrap();
            let products = before.iter().map(|row| product(row.clone(), plus, minus));
            assert!(products.eq(rows(&band)), "{case}");

            let mut spoilt = band.clone();
            let class = &mut spoilt.classes[rng.usize(..2)];
            let (plane, power) = (rng.usize(..8), rng.usize(..=class.len()));
            class.entries(plane, power + 1)[power].0[rng.usize(..LANES)] ^= 1;
            let [plus, minus] = [plus, minus].map(|power| -(power as isize));
            assert_eq!(spoilt.scale(plus, minus, carries), None, "{case}");
            assert_eq!(
                (band.scale(plus, minus, carries), rows(&band)),
                (Some(()), before),
                "{case}"
            );
        }
    }

    #[test]
    fn each_row_gains_its_own_powers() {
        for (vectors, mut rng, case) in cases() {
            let mut band = random_band(vectors, &mut rng);
            band.first_row = rng.usize(3..20);
            let power = |lane| band.first_row + 2 * lane;
            let product = |(lane, row)| product(row, power(lane) - 3, power(lane) - 2);
            let products = Vec::from_iter(rows(&band).into_iter().enumerate().map(product));
            assert_eq!((band.scale_by_row(3, 2), rows(&band)), (Some(()), products), "{case}");
        }
    }

    /// With alternating signs every sweep doubles the digits. An addition of vectors would wrap round unseen.
    #[test]
    fn the_largest_digits_survive_a_round() {
        for vectors in Vectors::all() {
            let sign = |k: usize| if k % 4 < 2 { 1 } else { -1 };
            let mut band = band(vectors, 120, |k| vec![sign(k) * LARGEST; 2]);
            let products = Vec::from_iter(rows(&band).into_iter().map(|row| product(row, 40, 40)));
            band.scale(40, 40, &mut Carries::default()).unwrap();
            assert!(rows(&band) == products, "{vectors:?}");
        }
    }
}

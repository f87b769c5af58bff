//! f_{p,q} by a closed formula for its coefficients, which docs/formula.md proves:
//!
//! ```text
//! f_{p,q}(a,b,c) = T_{q,p}(b,a,c) − T_{p,q}(a,b,c)
//! T_{p,q}(a,b,c) = Σ (−1)^⌊i/2⌋ C(⌊(p+i)/2⌋+⌊j/2⌋, ⌊j/2⌋) C(⌊i/2⌋+⌊k/2⌋, ⌊k/2⌋) a^(p+i) b^j c^k
//! ```
//!
//! The sum is over i + j + k = q − 1, with i even if p is even, j even if q is
//! even, and k even if both are odd. This engine uses neither malachite nor GMP.

mod base_ten;
mod binary;
mod staircase;
mod walk;

use pqtri_core::internal::{Threads, share_out};
use pqtri_core::{Cost, Form, NamedRatio, Ratio, Term};

pub use dashu_int::IBig;

use base_ten::BaseTen;
use binary::Binary;
use staircase::Staircase;
use walk::{Magnitude, Walk};

/// Below this degree the whole takes about a millisecond, too little to start threads for.
const PARALLEL_DEGREE: u32 = 300;

/// About how many bytes of terms [`stream`] computes at a time.
const BATCH_BYTES: usize = 1 << 21;

/// f_{p,q}, with the coefficient of b^q c^(p−1) equal to 1.
///
/// Each term costs one multiplication and one exact division by a word.
///
/// ```
/// let f = pqtri_formula::equation(pqtri_core::Ratio::new(1, 2)?);
/// assert_eq!(f.to_string(), "b^2 - a^2 - a*c");
/// # Ok::<(), pqtri_core::RatioError>(())
/// ```
pub fn equation(ratio: Ratio) -> Form<IBig> {
    let staircase = Staircase::new(ratio.into());
    let heads = heads::<Binary>(staircase);
    let threads = Threads::for_work(ratio.degree() >= PARALLEL_DEGREE);
    if ratio.degree() < PARALLEL_DEGREE || threads.count() == 1 {
        let mut terms = Vec::with_capacity(staircase.len() as usize);
        heads.for_each(|(b, head)| terms.extend(row(staircase, b, head)));
        return Form::in_order(terms);
    }
    // Each row is written straight into its place, so no term moves afterwards.
    let blank = || Term { coefficient: IBig::ZERO, monomial: Default::default() };
    let mut terms: Vec<_> = std::iter::repeat_with(blank).take(staircase.len() as usize).collect();
    let mut rest = terms.as_mut_slice();
    let rows: Vec<_> = heads
        .filter_map(|(b, head)| Some((rest.split_off_mut(..staircase.row_len(b))?, b, head)))
        .collect();
    threads.run(|| {
        share_out(rows, |(places, b, head)| {
            places.iter_mut().zip(row(staircase, b, head)).for_each(|(place, term)| *place = term);
        })
    });
    Form::in_order(terms)
}

/// What only our own crates need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    use super::{Binary, IBig, NamedRatio, Staircase, Term, heads, row};

    /// The terms of the equation in the standard order, each computed when it is asked for.
    pub fn terms(named: NamedRatio) -> impl Iterator<Item = Term<IBig>> + Send + Sync {
        let staircase = Staircase::new(named);
        heads::<Binary>(staircase).flat_map(move |(b, head)| row(staircase, b, head))
    }
}

/// What [`equation`] costs. A coefficient has about 0.4 (p + q) bits on average.
pub fn cost(ratio: Ratio) -> Cost {
    let terms = term_count(ratio) as f64;
    let bytes = 0.05 * f64::from(ratio.sum());
    Cost::seconds(terms * (6e-8 + 1e-9 * bytes)).with_memory(terms * (56.0 + bytes))
}

/// What [`stream`] costs, together with printing its terms as text.
pub fn stream_cost(ratio: Ratio) -> Cost {
    let terms = term_count(ratio) as f64;
    let digits = 0.12 * f64::from(ratio.sum());
    Cost::seconds(terms * (1e-7 + 6e-10 * digits)).with_output(terms * (20.0 + digits))
}

/// Hands the equation to `sink` a row at a time, in the standard order, with
/// coefficients as signed decimals. Only a few rows are in memory at once.
///
/// The arithmetic is done in base 10¹⁶, so the time is linear in the digits.
///
/// # Errors
/// The first error of `sink`, which ends the stream.
pub fn stream<E>(
    named: NamedRatio,
    mut sink: impl FnMut(&[Term<String>]) -> Result<(), E>,
) -> Result<(), E> {
    let staircase = Staircase::new(named);
    let mut heads = heads::<BaseTen>(staircase);
    let threads = Threads::for_work(named.ratio.degree() >= PARALLEL_DEGREE);
    if named.ratio.degree() < PARALLEL_DEGREE || threads.count() == 1 {
        let mut terms = Vec::new();
        return heads.try_for_each(|(b, head)| sink(spell_row(staircase, b, head, &mut terms)));
    }
    // One batch of rows is computed while the one before it is handed over.
    let batch_rows = batch_rows(named.ratio).max(threads.count());
    let (mut ready, mut next): (Vec<Vec<Term<String>>>, Vec<_>) = Default::default();
    loop {
        let batch: Vec<_> = heads.by_ref().take(batch_rows).collect();
        next.resize_with(batch.len(), Vec::new);
        let rows = batch.into_iter().zip(&mut next);
        let compute = || {
            share_out(rows, |((b, head), terms)| spell_row(staircase, b, head, terms).len());
        };
        threads.overlap(|| ready.iter().try_for_each(|row| sink(row)), compute)?;
        if next.is_empty() {
            return Ok(());
        }
        std::mem::swap(&mut ready, &mut next);
    }
}

/// Overwrites `terms` with a row. Their strings keep their memory, so a term allocates nothing.
fn spell_row(
    staircase: Staircase,
    b: u32,
    mut walk: Walk<BaseTen>,
    terms: &mut Vec<Term<String>>,
) -> &[Term<String>] {
    terms.resize_with(staircase.row_len(b), || Term {
        coefficient: String::new(),
        monomial: Default::default(),
    });
    for (term, entry) in terms.iter_mut().zip(staircase.row(b)) {
        walk.go_to(entry.place);
        walk.magnitude().spell(entry.negative, &mut term.coefficient);
        term.monomial = entry.monomial;
    }
    terms
}

/// A row has at most d terms, each of about d/4 digits at most and 64 bytes of overhead.
fn batch_rows(ratio: Ratio) -> usize {
    let d = ratio.degree() as usize;
    BATCH_BYTES / (d * (d / 4 + 64))
}

/// The number of terms of f_{p,q}.
pub fn term_count(ratio: Ratio) -> u64 {
    Staircase::new(ratio.into()).len()
}

/// For each non-empty row, its power of b and a walk that stands at its first term.
fn heads<M: Magnitude>(staircase: Staircase) -> impl Iterator<Item = (u32, Walk<M>)> {
    let mut walk = Walk::new();
    (0..=staircase.degree()).rev().filter_map(move |b| {
        walk.go_to(staircase.row(b).next()?.place);
        Some((b, walk.clone()))
    })
}

fn row(staircase: Staircase, b: u32, mut walk: Walk<Binary>) -> impl Iterator<Item = Term<IBig>> {
    staircase.row(b).map(move |entry| {
        walk.go_to(entry.place);
        Term { coefficient: walk.magnitude().signed(entry.negative), monomial: entry.monomial }
    })
}

#[cfg(test)]
mod tests {
    use pqtri_core::{Labelling, Monomial};

    use super::*;

    fn streamed(named: NamedRatio) -> Vec<Term<String>> {
        let mut terms = Vec::new();
        let Ok(()) = stream(named, |row| {
            terms.extend_from_slice(row);
            Ok::<(), std::convert::Infallible>(())
        });
        terms
    }

    /// The formula as it is written, with each binomial computed afresh.
    fn literal(ratio: Ratio) -> Form<IBig> {
        let choose = |x: u32, y: u32| (1..=y).fold(IBig::ONE, |product, n| product * (x + n) / n);
        let mut terms = Vec::new();
        let (p, q) = (ratio.p(), ratio.q());
        for (p, q, sign, labelling) in
            [(p, q, -1, Labelling::STANDARD), (q, p, 1, Labelling::STANDARD.swapped())]
        {
            for (i, j) in (0..q).flat_map(|i| (0..q - i).map(move |j| (i, j))) {
                let k = q - 1 - i - j;
                let even = if p % 2 == 0 {
                    i
                } else if q % 2 == 0 {
                    j
                } else {
                    k
                };
                if even % 2 == 0 {
                    let size = choose((p + i) / 2, j / 2) * choose(i / 2, k / 2);
                    let monomial = Monomial::new([p + i, j, k]).relabelled(labelling);
                    terms.push(Term { coefficient: size * sign * (-1i32).pow(i / 2), monomial });
                }
            }
        }
        Form::new(terms)
    }

    #[test]
    fn walking_gives_the_literal_formula_in_both_bases_and_all_labellings() {
        let large = [(1, 130), (88, 145), (101, 99)].map(|(p, q)| Ratio::new(p, q).unwrap());
        for ratio in Ratio::up_to(16).chain(large) {
            let expected = literal(ratio);
            assert_eq!(equation(ratio), expected, "{ratio}");
            assert_eq!(term_count(ratio), expected.terms().len() as u64, "{ratio}");
            let expected = expected.map(|coefficient| coefficient.to_string());
            for labelling in Labelling::PAIRS.into_iter().flat_map(|pair| [pair, pair.swapped()]) {
                let named = NamedRatio { ratio, labelling };
                assert_eq!(
                    streamed(named),
                    expected.clone().relabelled(labelling).terms(),
                    "{named}"
                );
            }
        }
    }

    /// Counts scalings in place of doing them.
    #[derive(Clone)]
    struct Scalings(usize);

    impl Magnitude for Scalings {
        const FACTOR_BITS: u32 = BaseTen::FACTOR_BITS;

        fn one() -> Self {
            Self(0)
        }

        fn scale(&mut self, _: u64, _: u64) {
            self.0 += 1;
        }
    }

    #[test]
    fn a_term_costs_at_most_one_scaling() {
        for (p, q) in [(377, 610), (610, 377), (301, 499)] {
            let staircase = Staircase::new(Ratio::new(p, q).unwrap().into());
            for (b, mut walk) in heads::<Scalings>(staircase) {
                let mut counts = Vec::new();
                for entry in staircase.row(b) {
                    walk.go_to(entry.place);
                    counts.push(walk.magnitude().0);
                }
                assert!(counts.windows(2).all(|pair| pair[1] - pair[0] <= 1), "{p}:{q}, row {b}");
            }
        }
    }

    #[test]
    fn a_batch_of_rows_fills_much_of_its_memory_and_no_more() {
        let ratio = Ratio::new(1, 500).unwrap();
        let mut largest_row = 0;
        let Ok(()) = stream(ratio.into(), |row| {
            let bytes =
                row.iter().map(|term| size_of_val(term) + term.coefficient.capacity()).sum();
            largest_row = largest_row.max(bytes);
            Ok::<(), std::convert::Infallible>(())
        });
        assert!((1 << 19..1 << 21).contains(&(largest_row * batch_rows(ratio))));
    }

    #[test]
    fn an_error_of_the_sink_ends_the_stream() {
        let mut calls = 0;
        let result = stream(Ratio::new(987, 1597).unwrap().into(), |_| {
            calls += 1;
            Err("full")
        });
        assert_eq!((result, calls), (Err("full"), 1));
    }
}

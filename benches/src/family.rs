//! The ratios that are measured.

use pqtri_core::Ratio;

/// A family of ratios along which the cost grows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Family {
    /// The worst case of the recursion: q steps.
    OneToQ,
    /// Its best case: about log q steps.
    Fibonacci,
    /// Many small steps, and then a large one.
    Consecutive,
    /// Any other ratios that a user has chosen. The time of one says little of the next.
    Other,
}

fn ratios(pairs: &[(u64, u64)]) -> Vec<Ratio> {
    pairs.iter().filter_map(|&(p, q)| Ratio::new(p, q).ok()).collect()
}

impl Family {
    /// The three that have a rule.
    pub const ALL: [Self; 3] = [Self::OneToQ, Self::Fibonacci, Self::Consecutive];

    /// The first family that has this ratio.
    pub fn of(ratio: Ratio) -> Self {
        let next = |&(p, q): &(u32, u32)| (q < ratio.q()).then(|| (q, p + q));
        match (ratio.p(), ratio.q()) {
            (1, _) => Self::OneToQ,
            own if std::iter::successors(Some((1, 2)), next).last() == Some(own) => Self::Fibonacci,
            (p, q) if p + 1 == q => Self::Consecutive,
            _ => Self::Other,
        }
    }

    /// The name in tables and plots.
    pub fn name(self) -> &'static str {
        match self {
            Self::OneToQ => "1:q",
            Self::Fibonacci => "Fibonacci",
            Self::Consecutive => "q-1:q",
            Self::Other => "other",
        }
    }

    /// The ratios that are measured, by rising size.
    #[rustfmt::skip]
    pub fn ratios(self) -> Vec<Ratio> {
        ratios(match self {
            Self::OneToQ => &[(1, 12), (1, 20), (1, 35), (1, 60), (1, 100), (1, 200), (1, 400), (1, 800)],
            Self::Fibonacci => &[(5, 8), (8, 13), (13, 21), (21, 34), (34, 55), (55, 89), (144, 233), (377, 610), (987, 1597)],
            Self::Consecutive => &[(6, 7), (10, 11), (17, 18), (27, 28), (44, 45), (99, 100), (299, 300)],
            Self::Other => &[],
        })
    }

    /// Two smaller ones, so that the plain Sylvester determinant has three within its reach.
    pub fn small_ratios(self) -> Vec<Ratio> {
        ratios(match self {
            Self::OneToQ => &[(1, 5), (1, 8)],
            Self::Fibonacci => &[(2, 3), (3, 5)],
            Self::Consecutive => &[(3, 4), (4, 5)],
            Self::Other => &[],
        })
    }
}

#[test]
fn every_ratio_is_of_its_family() {
    for family in Family::ALL {
        let all = [family.small_ratios(), family.ratios()].concat();
        assert!(all.is_sorted_by_key(|ratio| ratio.sum()));
        assert!(all.into_iter().all(|ratio| Family::of(ratio) == family));
    }
    assert!(
        ratios(&[(2, 1), (5, 7), (8, 5)])
            .into_iter()
            .all(|ratio| Family::of(ratio) == Family::Other)
    );
}

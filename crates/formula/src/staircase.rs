//! Which monomials occur in f_{p,q}, with the sign and the binomials of each.

use pqtri_core::{Monomial, NamedRatio, Side};

use crate::walk::Indices;

/// One term, short of its arithmetic.
pub(crate) struct Entry {
    pub(crate) monomial: Monomial,
    pub(crate) negative: bool,
    pub(crate) place: Indices,
}

/// The monomials of f_{p,q}, in the user's labels.
///
/// In the paper's labels they are those with a^p or b^q as a factor, and an even
/// power of one side: a for even p, b for even q, and otherwise c.
#[derive(Clone, Copy)]
pub(crate) struct Staircase {
    p: u32,
    q: u32,
    /// The user's sides in the roles a, b, c.
    roles: [Side; 3],
    /// The user's side whose powers are all even.
    even: Side,
}

impl Staircase {
    pub(crate) fn new(NamedRatio { ratio, labelling }: NamedRatio) -> Self {
        let p = ratio.p();
        let q = ratio.q();
        let roles = labelling.sides();
        let even = match (p % 2, q % 2) {
            (0, _) => roles[0],
            (_, 0) => roles[1],
            _ => roles[2],
        };
        Self { p, q, roles, even }
    }

    pub(crate) fn degree(self) -> u32 {
        self.p + self.q - 1
    }

    /// A half with i + j + k = n − 1 and one index even has ⌊(n+1)²/4⌋ terms.
    pub(crate) fn len(self) -> u64 {
        [self.p, self.q].map(|n| u64::from(n + 1).pow(2) / 4).iter().sum()
    }

    pub(crate) fn row_len(self, b: u32) -> usize {
        self.runs(b).iter().map(|run| run.len as usize).sum()
    }

    /// The terms with this power of b, by falling power of a.
    pub(crate) fn row(self, b: u32) -> impl Iterator<Item = Entry> {
        let [first, second] = self.runs(b);
        let rest = self.degree() - b;
        let step = self.step();
        (0..first.len + second.len).map(move |n| {
            let a = if n < first.len {
                first.top - n * step
            } else {
                second.top - (n - first.len) * step
            };
            self.entry([a, b, rest - a])
        })
    }

    #[inline]
    fn entry(self, exponents: [u32; 3]) -> Entry {
        let [a, b, k] = self.roles.map(|side| exponents[side.index()]);
        let subtracted = a >= self.p;
        let (lead, i, j) = if subtracted { (a, a - self.p, b) } else { (b, b - self.q, a) };
        Entry {
            monomial: Monomial::new(exponents),
            negative: subtracted != (i / 2 % 2 == 1),
            place: [[lead / 2, j / 2], [i / 2, k / 2]],
        }
    }

    fn step(self) -> u32 {
        if self.even == Side::B { 1 } else { 2 }
    }

    /// The stretch of a row that lies in each half, the higher one first.
    fn runs(self, b: u32) -> [Run; 2] {
        let mut runs = [self.run(b, self.roles[0], self.p), self.run(b, self.roles[1], self.q)];
        runs.sort_by_key(|run| std::cmp::Reverse(run.top));
        runs
    }

    /// The stretch of a row in which `side` has at least the power `least`.
    fn run(self, b: u32, side: Side, least: u32) -> Run {
        let (rest, least) = (i64::from(self.degree() - b), i64::from(least));
        let (bottom, top) = match side {
            Side::A => (least, rest),
            Side::B if i64::from(b) >= least => (0, rest),
            Side::B => return Run::default(),
            Side::C => (0, rest - least),
        };
        let top = match self.even {
            Side::A => top - top.rem_euclid(2),
            Side::B if b % 2 == 1 => return Run::default(),
            Side::B => top,
            Side::C => top - (rest - top) % 2,
        };
        if top < bottom {
            return Run::default();
        }
        Run { top: top as u32, len: (top - bottom) as u32 / self.step() + 1 }
    }
}

/// `len` powers of a, which fall from `top` in equal steps.
#[derive(Clone, Copy, Default)]
struct Run {
    top: u32,
    len: u32,
}

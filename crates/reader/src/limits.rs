//! Limits on input, and arithmetic that pays for its work before doing it.

use pqtri_algebra::Polynomial;
use rug::Integer;

use crate::Fault;

/// How large an equation may be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limits {
    bytes: usize,
    degree: u32,
    /// In products of two small terms.
    work: f64,
}

/// A product of two small terms takes about this long.
const SECONDS_PER_PRODUCT: f64 = 2e-7;

impl Limits {
    /// 32 MB of text, exponents and degrees up to 10,000, and an expansion of up
    /// to 5 million products of terms, which is about a second of work.
    pub const STANDARD: Self = Self { bytes: 32_000_000, degree: 10_000, work: 5e6 };

    /// Only what keeps the degrees and the sizes of integers representable.
    pub const LIFTED: Self = Self { bytes: usize::MAX, degree: 1_000_000_000, work: 1e10 };

    /// The deepest nesting of brackets. It guards the stack, and nothing lifts it.
    pub(crate) const NESTING: usize = 200;

    /// The most bytes of text.
    pub fn bytes(self) -> usize {
        self.bytes
    }

    /// Accepts or refuses a length in bytes.
    ///
    /// # Errors
    /// It is past [`bytes`](Self::bytes).
    pub fn admit_bytes(self, bytes: usize) -> Result<(), Fault> {
        if bytes <= self.bytes {
            return Ok(());
        }
        Err(Fault::PastLimit(format!(
            "the input is past the limit of {} MB",
            self.bytes / 1_000_000
        )))
    }

    pub(crate) fn admit_degree(self, degree: impl Into<Integer>) -> Result<u32, Fault> {
        degree.into().to_u32().filter(|&degree| degree <= self.degree).ok_or_else(|| {
            Fault::PastLimit(format!(
                "this exponent or degree is past the limit of {}",
                self.degree
            ))
        })
    }
}

/// The work done so far under some [`Limits`].
pub(crate) struct Budget {
    pub(crate) limits: Limits,
    spent: f64,
}

impl Budget {
    pub(crate) fn new(limits: Limits) -> Self {
        Self { limits, spent: 0.0 }
    }

    pub(crate) fn add(&mut self, x: Polynomial, y: &Polynomial) -> Result<Polynomial, Fault> {
        self.spend(terms(y) * weight(limbs(y), 1.0))?;
        Ok(x + y)
    }

    pub(crate) fn mul(&mut self, x: &Polynomial, y: &Polynomial) -> Result<Polynomial, Fault> {
        self.limits.admit_degree(x.degree() + y.degree())?;
        self.spend(terms(x) * terms(y) * weight(limbs(x), limbs(y)))?;
        Ok(x * y)
    }

    /// The cost comes from the size that the power can have, before any of it is computed.
    pub(crate) fn pow(&mut self, base: &Polynomial, exponent: u32) -> Result<Polynomial, Fault> {
        self.limits.admit_degree(u64::from(base.degree()) * u64::from(exponent))?;
        let (n, len) = (f64::from(exponent), terms(base));
        let norm: Integer = base.terms().map(|(_, coefficient)| coefficient.clone().abs()).sum();
        let size = 1.0 + n * f64::from((norm - 1u32).significant_bits()) / 64.0;
        if len <= 1.0 {
            self.spend(weight(size, size))?;
        } else {
            let lowest = base.terms().map(|(monomial, _)| monomial.degree()).min().unwrap_or(0);
            let [lowest, highest] = [lowest, base.degree()].map(|degree| n * f64::from(degree));
            let monomials = (highest - lowest + 1.0) * (highest + 1.0) * (highest + 2.0) / 2.0;
            let choices = (1..len as u32).map(f64::from).fold(1.0, |count, k| count * (n + k) / k);
            self.spend(n * len * monomials.min(choices) / 2.0 * weight(size, limbs(base)))?;
        }
        Ok(base.pow(exponent))
    }

    /// The exact quotient, if there is one.
    pub(crate) fn divide(
        &mut self,
        x: &Polynomial,
        y: &Polynomial,
    ) -> Result<Option<Polynomial>, Fault> {
        self.spend(terms(x) * weight(limbs(x), 1.0))?;
        let (len, size) = (terms(y), limbs(y));
        x.divide_within(y, |factor| {
            self.spend(len * weight(size, factor.significant_digits::<u64>() as f64))
        })
    }

    fn spend(&mut self, work: f64) -> Result<(), Fault> {
        self.spent += work;
        if self.spent <= self.limits.work {
            return Ok(());
        }
        Err(Fault::PastLimit(format!(
            "the expansion is too large: about {:.0e} products of terms or more ({:.0e} s), past the limit of {:.0e}",
            self.spent,
            self.spent * SECONDS_PER_PRODUCT,
            self.limits.work
        )))
    }
}

fn terms(x: &Polynomial) -> f64 {
    x.terms().len() as f64
}

fn limbs(x: &Polynomial) -> f64 {
    x.terms().map(|(_, coefficient)| coefficient.significant_digits::<u64>()).max().unwrap_or(0)
        as f64
}

/// The cost of one product of integers with these numbers of limbs. GMP is quasi-linear past 256.
fn weight(x: f64, y: f64) -> f64 {
    1.0 + x.max(y) * x.min(y).min(256.0) / 32.0
}

//! Arithmetic modulo a 30-bit prime, in Montgomery's form.
//!
//! Thirty bits suit the 32 × 32-bit multiplications of vector units, and leave
//! room to add three products before one reduction.

use rug::Integer;

pub(crate) const PRIME_BITS: u32 = 30;

/// The class of x, held as x · 2³² reduced modulo the prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Residue(u32);

impl Residue {
    pub(crate) const ZERO: Self = Self(0);
}

#[derive(Clone, Copy)]
pub(crate) struct Field {
    prime: u32,
    /// −1 / prime modulo 2³².
    minus_inverse: u32,
}

impl Field {
    /// The fields of the odd primes below 2³⁰, largest first.
    ///
    /// GMP's primality test has no false positive below 2⁶⁴.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let before = |n: &u32| Integer::from(*n).prev_prime().to_u32().filter(|&prime| prime > 2);
        std::iter::successors(before(&(1 << PRIME_BITS)), before).map(Self::new)
    }

    pub(crate) fn new(prime: u32) -> Self {
        // An odd number is its own inverse modulo 8, and Newton's step doubles the bits.
        let inverse =
            (0..4).fold(prime, |x, _| x.wrapping_mul(2u32.wrapping_sub(prime.wrapping_mul(x))));
        Self { prime, minus_inverse: inverse.wrapping_neg() }
    }

    pub(crate) fn prime(self) -> u32 {
        self.prime
    }

    pub(crate) fn residue(self, value: u32) -> Residue {
        Residue(((u64::from(value) << 32) % u64::from(self.prime)) as u32)
    }

    pub(crate) fn reduce(self, value: &Integer) -> Residue {
        self.residue(value.mod_u(self.prime))
    }

    /// The representative in 0..prime.
    pub(crate) fn lift(self, x: Residue) -> u32 {
        self.mul(x, Residue(1)).0
    }

    /// The sum of at most three products.
    #[inline(always)]
    pub(crate) fn dot<const N: usize>(self, pairs: [(Residue, Residue); N]) -> Residue {
        const { assert!(N <= 3) };
        let mut sum = 0;
        for (x, y) in pairs {
            sum += u64::from(x.0) * u64::from(y.0);
        }
        let multiple =
            u64::from((sum as u32).wrapping_mul(self.minus_inverse)) * u64::from(self.prime);
        self.shrink(((sum + multiple) >> 32) as u32)
    }

    #[inline(always)]
    pub(crate) fn mul(self, x: Residue, y: Residue) -> Residue {
        self.dot([(x, y)])
    }

    #[inline(always)]
    pub(crate) fn sub(self, x: Residue, y: Residue) -> Residue {
        self.shrink(x.0 + self.prime - y.0)
    }

    #[inline(always)]
    pub(crate) fn neg(self, x: Residue) -> Residue {
        self.sub(Residue::ZERO, x)
    }

    /// The products of `x` and `y`, lane by lane.
    #[inline(always)]
    pub(crate) fn mul_lanes<const L: usize>(
        self,
        mut x: [Residue; L],
        y: [Residue; L],
    ) -> [Residue; L] {
        for (x, y) in x.iter_mut().zip(y) {
            *x = self.mul(*x, y);
        }
        x
    }

    #[inline(always)]
    pub(crate) fn pow_lanes<const L: usize>(
        self,
        base: [Residue; L],
        exponent: u32,
    ) -> [Residue; L] {
        let mut power = [self.residue(1); L];
        for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
            power = self.mul_lanes(power, power);
            if exponent >> bit & 1 == 1 {
                power = self.mul_lanes(power, base);
            }
        }
        power
    }

    /// Inverses by Fermat's little theorem. Zero stays zero.
    #[inline(always)]
    pub(crate) fn invert_lanes<const L: usize>(self, x: [Residue; L]) -> [Residue; L] {
        self.pow_lanes(x, self.prime - 2)
    }

    /// Reduces a value below twice the prime, without a branch.
    #[inline(always)]
    fn shrink(self, value: u32) -> Residue {
        Residue(value.min(value.wrapping_sub(self.prime)))
    }
}

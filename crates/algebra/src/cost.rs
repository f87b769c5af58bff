//! What GMP's arithmetic takes. The costs of our algorithms are counted in these.

/// The seconds for one product of integers with these numbers of bits.
///
/// The smaller factor sets the method: schoolbook, then Toom's, then the Fourier transform.
pub fn product(bits: f64, other_bits: f64) -> f64 {
    let (long, short) = (bits.max(other_bits) / 64.0 + 1.0, bits.min(other_bits) / 64.0 + 1.0);
    let per_limb = (0.8 * short).min(4.5 * short.sqrt()).min(28.0 * short.log2() + 1.0);
    2e-8 + 1e-9 * long * per_limb
}

/// The seconds for one greatest common divisor, which is also most of any operation on fractions.
pub fn gcd(bits: f64) -> f64 {
    1e-7 + 1e-9 * bits * 2.0 + 15.0 * product(bits, bits)
}

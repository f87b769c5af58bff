//! The parametrization of the curve.

use pqtri_core::Ratio;
use rug::Integer;

/// V_p, V_q and V_{p+q}, lowest coefficient first, all padded to p + q coefficients.
pub(crate) fn parametrization(ratio: Ratio) -> [Vec<Integer>; 3] {
    [ratio.p(), ratio.q(), ratio.sum()].map(|k| second_kind(k, ratio.sum()))
}

/// Vₖ(s) = Σ (−1)ʲ C(k−1−j, j) s^(k−1−2j), which is U_{k−1}(s/2).
fn second_kind(k: u32, len: u32) -> Vec<Integer> {
    let mut coefficients = vec![Integer::new(); len as usize];
    for j in 0..k.div_ceil(2) {
        let size = Integer::from(Integer::binomial_u(k - 1 - j, j));
        coefficients[(k - 1 - 2 * j) as usize] = if j % 2 == 0 { size } else { -size };
    }
    coefficients
}

//! Recovers the parameter from the sides.

use pqtri_algebra::Univariate;
use pqtri_core::{Ratio, Side};

use crate::Outcome;

/// Shows that s is a polynomial in a, b, c and 1/abc, with integer coefficients.
///
/// As identities in ℤ\[s\]: the law of cosines gives the first-kind polynomials
/// D_p, D_q and D_{p+q}, and D_{j−i} = Dᵢ Dⱼ − D_{i+j} leads from them to D₁ = s.
pub(crate) fn descend(ratio: Ratio, curve: &[Univariate; 3]) -> Outcome {
    let s = Univariate::new([0, 1]);
    let mut first_kind = vec![Univariate::new([2]), s.clone()];
    for k in 1..ratio.sum() as usize {
        first_kind.push(&s * &first_kind[k] - &first_kind[k - 1]);
    }
    let twice_cosine = |multiple: u32| first_kind[multiple as usize].clone();
    let (mut smaller, mut larger) = (twice_cosine(ratio.p()), twice_cosine(ratio.q()));
    let mut of_sum = twice_cosine(ratio.sum());

    let of_gamma = Univariate::default() - &of_sum;
    for (side, twice_cosine) in Side::ALL.into_iter().zip([&smaller, &larger, &of_gamma]) {
        let facing = &curve[side.index()];
        let [y, z] = side.others().map(|other| &curve[other.index()]);
        ensure!(
            y * y + &(z * z) - &(facing * facing) == twice_cosine * &(y * z),
            "the sides do not give the cosine of {}",
            side.angle()
        );
    }
    for _ in 0..ratio.sum() {
        if smaller.degree() > larger.degree() {
            (smaller, larger) = (larger, smaller);
        }
        if smaller != larger {
            (larger, of_sum) = (&smaller * &larger - &of_sum, larger);
        }
    }
    ensure!(smaller == s, "Euclid's algorithm on the cosines does not end at s");
    Ok(())
}

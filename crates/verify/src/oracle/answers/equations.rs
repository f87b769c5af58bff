//! The equation of q α − p β = φ, from the law of cosines alone.

use rug::Integer;

use super::law::Law;
use super::sparse::Sparse;
use crate::Outcome;

/// The equation in the paper's labels, up to its sign. `f` gives f_{p,q}.
///
/// For a multiple of 180° the law of cosines gives a square, times two factors of Δ. Then f only
/// proposes the square root, with each side negated in turn.
pub(crate) fn in_paper_labels(law: &Law, f: impl FnOnce() -> Outcome<Sparse>) -> Outcome<Sparse> {
    let whole = from_cosines(law);
    if law.order() > 2 {
        return Ok(whole);
    }
    let f = f()?;
    let factors = [[1, 1, 1], [-1, 1, 1], [1, -1, 1], [1, 1, -1]].map(|signs| {
        (0..3).fold(Sparse::default(), |sum, side| {
            sum.plus(&Sparse::side(side).map(|powers, _| (powers, signs[side].into())))
        })
    });
    for negated in [None, Some(0), Some(1), Some(2)] {
        let root = f.map(|powers, x| {
            (powers, if negated.is_some_and(|side| powers[side] % 2 == 1) { -x } else { x })
        });
        let square = root.times(&root);
        let mut weights = (0..4)
            .flat_map(|i| (0..i).map(move |j| (i, j)))
            .map(|(i, j)| factors[i].times(&factors[j]));
        if weights.any(|weight| square.times(&weight).unsigned() == whole) {
            return Ok(root);
        }
    }
    Err(format!("for {law}, the law of cosines is not a square of f times two factors of Delta"))
}

/// M^m Ψₙ(2 cos(qα − pβ)), where M = (ac)^p (bc)^q.
fn from_cosines(law: &Law) -> Sparse {
    let [p, q] = [law.p, law.q].map(|multiple| multiple as u32);
    let cosine = twice_cosine(p, q);
    let mut sum = Sparse::default();
    for (power, coefficient) in
        (0..).zip(minimal_polynomial(law.order() as usize).into_iter().rev())
    {
        sum = sum
            .times(&cosine)
            .plus(&Sparse::term(coefficient, [p * power, q * power, (p + q) * power]));
    }
    sum.unsigned()
}

/// M · 2 cos(qα − pβ), from 2bc e^(iα) = b² + c² − a² + √−Δ. It owes nothing to f.
fn twice_cosine(p: u32, q: u32) -> Sparse {
    let [a2, b2, c2] = [0, 1, 2].map(|side| Sparse::side(side).power(2));
    let of_alpha = b2.plus(&c2).minus(&a2);
    let of_beta = a2.plus(&c2).minus(&b2);
    let minus_delta = of_alpha.power(2).minus(&Sparse::term(4, [0, 2, 2]));
    let mut rational = Sparse::term(1, [0; 3]);
    let mut of_root = Sparse::default();
    for (base, sign, count) in [(of_alpha, 1, q), (of_beta, -1, p)] {
        let sign = Sparse::term(sign, [0; 3]);
        for _ in 0..count {
            (rational, of_root) = (
                rational.times(&base).plus(&of_root.times(&minus_delta.times(&sign))),
                of_root.times(&base).plus(&rational.times(&sign)),
            );
        }
    }
    rational.map(|powers, coefficient| (powers, coefficient >> (p + q - 1)))
}

/// Ψₙ, lowest coefficient first. With Dₖ(2 cos θ) = 2 cos kθ, the product of Ψ_d over the divisors d of n
/// is D_{k+1} − Dₖ for n = 2k + 1, and D_{k+1} − D_{k−1} for n = 2k.
fn minimal_polynomial(n: usize) -> Vec<Integer> {
    let mut first_kind = vec![vec![Integer::from(2)], vec![0.into(), 1.into()]];
    let less = |mut x: Vec<Integer>, y: &[Integer]| {
        x.iter_mut().zip(y).for_each(|(x, y)| *x -= y);
        x
    };
    for k in 1..=n / 2 {
        first_kind.push(less([&[0.into()], &first_kind[k][..]].concat(), &first_kind[k - 1]));
    }
    let mut rest = less(first_kind[n / 2 + 1].clone(), &first_kind[(n - 1) / 2]);
    for divisor in (1..n).filter(|&d| n.is_multiple_of(d)).map(minimal_polynomial) {
        // Long division by a monic polynomial leaves the quotient above the remainder.
        let degree = divisor.len() - 1;
        for top in (degree..rest.len()).rev() {
            let factor = rest[top].clone();
            for (x, y) in rest[top - degree..top].iter_mut().zip(&divisor) {
                *x -= &factor * y;
            }
        }
        rest.drain(..degree);
    }
    rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn minimal_polynomials_are_those_of_the_tables() {
        let tabled: [(usize, &[i32]); 5] = [
            (1, &[-2, 1]),
            (2, &[2, 1]),
            (5, &[-1, 1, 1]),
            (9, &[1, -3, 0, 1]),
            (24, &[1, 0, -4, 0, 1]),
        ];
        for (n, coefficients) in tabled {
            assert_eq!(minimal_polynomial(n), coefficients);
        }
    }
}

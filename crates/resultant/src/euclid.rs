//! Resultants modulo a prime by Euclid's algorithm, many at once.
//!
//! Let f and g have formal degrees m ≥ n, and let l lead g. Three rules of
//! determinants drive the algorithm:
//!
//! ```text
//! swap:    Res_{m,n}(f, g) = (−1)^{mn} Res_{n,m}(g, f)
//! reduce:  lⁿ Res_{m,n}(f, g) = (−1)ⁿ l Res_{m−1,n}(l f − f_m s^{m−n} g, g)
//! shorten: Res_{m,n}(f, g) = f_m Res_{m,n−1}(f, g)              if l = 0
//! ```
//!
//! No step divides. The factors lⁿ are gathered, and inverted once at the end.

use multiversion::multiversion;

use crate::field::{Field, Residue};

/// One coefficient of each of L polynomials.
pub(crate) type Lanes<const L: usize> = [Residue; L];

/// Res(f, g) in each lane, with formal degrees one less than the lengths.
pub(crate) fn resultants<const L: usize>(field: Field, f: &[Lanes<L>], g: &[Lanes<L>]) -> Lanes<L> {
    let (mut values, divisors) = lockstep(field, &mut f.to_vec(), &mut g.to_vec());
    for lane in (0..L).filter(|&lane| divisors[lane] == Residue::ZERO) {
        // A lane by itself never reduces by a vanishing l.
        let alone = |h: &[Lanes<L>]| h.iter().map(|lanes| [lanes[lane]]).collect::<Vec<_>>();
        ([values[lane]], _) = lockstep(field, &mut alone(f), &mut alone(g));
    }
    values
}

/// Applies the same rules in all lanes, and returns the results and their divisors.
/// A lane whose l vanished out of step with the rest has the divisor zero, and no result.
#[multiversion(targets("x86_64+avx2"))]
fn lockstep<const L: usize>(
    field: Field,
    f: &mut [Lanes<L>],
    g: &mut [Lanes<L>],
) -> (Lanes<L>, Lanes<L>) {
    let (mut f, mut g) = (f, g);
    let (mut m, mut n) = (f.len() - 1, g.len() - 1);
    // `leads` is the product of each l so far. It enters `divisor` whenever the
    // lower degree falls by one, so an l met at degree n enters n times in all.
    let [mut factor, mut leads, mut divisor] = [[field.residue(1); L]; 3];
    let mut negative = false;
    loop {
        if m < n {
            (f, g, m, n) = (g, f, n, m);
            negative ^= m * n % 2 == 1;
        }
        if n == 0 {
            break;
        }
        let lower = n;
        let mut lead = g[n];
        if lead == [Residue::ZERO; L] {
            factor = field.mul_lanes(factor, f[m]);
            n -= 1;
        } else {
            if m > n {
                lead = reduce_twice(field, &mut f[..=m], &g[..=n]);
                m -= 2;
            } else {
                reduce_once(field, &mut f[..=m], &g[..=n]);
                negative ^= n % 2 == 1;
                m -= 1;
            }
            leads = field.mul_lanes(leads, lead);
        }
        if m.min(n) < lower {
            divisor = field.mul_lanes(divisor, leads);
        }
    }
    // Res_{m,0}(f, g) is the m-th power of the constant g.
    let mut values = field.mul_lanes(factor, field.pow_lanes(g[0], m as u32));
    values = field.mul_lanes(field.mul_lanes(values, leads), field.invert_lanes(divisor));
    (if negative { values.map(|value| field.neg(value)) } else { values }, divisor)
}

/// Replaces f by l f − f_m g, where both have one degree.
#[inline(always)]
fn reduce_once<const L: usize>(field: Field, f: &mut [Lanes<L>], g: &[Lanes<L>]) {
    let n = g.len() - 1;
    let (lead, top) = (g[n], f[n].map(|x| field.neg(x)));
    for (f, g) in f.iter_mut().zip(g) {
        for lane in 0..L {
            f[lane] = field.dot([(lead[lane], f[lane]), (top[lane], g[lane])]);
        }
    }
}

/// Two reductions in one pass: f becomes l² f + (u s + v) s^{m−n−1} g. Returns l².
#[inline(always)]
fn reduce_twice<const L: usize>(field: Field, f: &mut [Lanes<L>], g: &[Lanes<L>]) -> Lanes<L> {
    let (m, n) = (f.len() - 1, g.len() - 1);
    let [mut square, mut u, mut v] = [[Residue::ZERO; L]; 3];
    for lane in 0..L {
        let minus_lead = field.neg(g[n][lane]);
        square[lane] = field.mul(minus_lead, minus_lead);
        u[lane] = field.mul(minus_lead, f[m][lane]);
        v[lane] = field.dot([(minus_lead, f[m - 1][lane]), (f[m][lane], g[n - 1][lane])]);
    }
    let (below, overlap) = f[..m - 1].split_at_mut(m - n - 1);
    for f in below {
        *f = field.mul_lanes(*f, square);
    }
    let mut previous = &[Residue::ZERO; L];
    for (f, g) in overlap.iter_mut().zip(g) {
        for lane in 0..L {
            f[lane] =
                field.dot([(square[lane], f[lane]), (u[lane], previous[lane]), (v[lane], g[lane])]);
        }
        previous = g;
    }
    square
}

#[cfg(test)]
mod tests {
    use rug::Integer;

    use super::*;
    use crate::sylvester;

    /// Small primes and many zeros give constants, zero polynomials, vanishing
    /// leading coefficients and degree gaps, in some lanes and not in others.
    #[test]
    fn every_lane_equals_the_sylvester_determinant() {
        let fields = [Field::new(3), Field::new(7), Field::all().next().unwrap()];
        for seed in 0..1500 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let field = fields[seed as usize % 3];
            let mut polynomials = || -> Vec<[i32; 4]> {
                let len = rng.usize(1..9);
                let coefficient =
                    |_| if rng.u8(..4) == 0 { [0; 4] } else { [(); 4].map(|()| rng.i32(-3..=3)) };
                (0..len).map(coefficient).collect()
            };
            let (f, g) = (polynomials(), polynomials());
            let residues = |h: &[[i32; 4]]| -> Vec<Lanes<4>> {
                h.iter().map(|lanes| lanes.map(|x| field.reduce(&x.into()))).collect()
            };
            for (f, g) in [(&f, &g), (&g, &f)] {
                for (lane, value) in
                    resultants(field, &residues(f), &residues(g)).into_iter().enumerate()
                {
                    let exact = |h: &[[i32; 4]]| {
                        h.iter().map(|lanes| Integer::from(lanes[lane])).collect::<Vec<_>>()
                    };
                    let expected = sylvester::resultant(&exact(f), &exact(g)).mod_u(field.prime());
                    assert_eq!(field.lift(value), expected, "seed {seed}, lane {lane}");
                }
            }
        }
    }
}

//! The product of two dense forms, as one product of integers.

use pqtri_core::Monomial;
use rug::Integer;
use rug::integer::Order;

use crate::Polynomial;

impl Polynomial {
    /// The product of two homogeneous polynomials. For large dense ones it is far quicker than `*`.
    ///
    /// Each coefficient gets a slot of whole limbs, so wide that no coefficient of the product leaves its own.
    pub fn form_product(&self, other: &Self) -> Self {
        let degree = self.degree() + other.degree();
        let norm_bits =
            |f: &Self| f.terms().map(|(_, x)| x.clone().abs()).sum::<Integer>().significant_bits();
        let slots = Slots {
            row: degree as usize + 1,
            limbs: (norm_bits(self) + norm_bits(other)) as usize / 64 + 1,
        };
        let product = slots.pack(self) * slots.pack(other);

        let mut terms = Vec::new();
        let mut borrowed = false;
        let base = Integer::from(1) << (64 * slots.limbs);
        for (place, limbs) in
            product.to_digits::<u64>(Order::Lsf).chunks(slots.limbs).chain([&[][..]]).enumerate()
        {
            let mut coefficient = Integer::from_digits(limbs, Order::Lsf) + u32::from(borrowed);
            borrowed = coefficient.significant_bits() as usize >= 64 * slots.limbs;
            if borrowed {
                coefficient -= &base;
            }
            if !coefficient.is_zero() {
                let (b, a) = ((place / slots.row) as u32, (place % slots.row) as u32);
                terms.push((
                    Monomial { a, b, c: degree - a - b },
                    if product < 0 { -coefficient } else { coefficient },
                ));
            }
        }
        terms.into_iter().collect()
    }
}

struct Slots {
    /// How many belong to one power of b.
    row: usize,
    /// The width of each.
    limbs: usize,
}

impl Slots {
    fn pack(&self, f: &Polynomial) -> Integer {
        let [positive, negative] = [false, true].map(|negative| {
            let mut limbs = vec![0u64; (f.degree() as usize + 1) * self.row * self.limbs];
            for (monomial, coefficient) in f.terms().filter(|(_, x)| x.is_negative() == negative) {
                let start = (monomial.b as usize * self.row + monomial.a as usize) * self.limbs;
                coefficient.write_digits(&mut limbs[start..start + self.limbs], Order::Lsf);
            }
            Integer::from_digits(&limbs, Order::Lsf)
        });
        positive - negative
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_equals_the_product_term_by_term() {
        for seed in 0..300 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let [f, g]: [Polynomial; 2] = [(); 2].map(|()| {
                let (degree, shift) = (rng.u32(..5), rng.u32(..128));
                let term = |_| {
                    let a = rng.u32(..=degree);
                    let b = rng.u32(..=degree - a);
                    (Monomial { a, b, c: degree - a - b }, (rng.i128(..) >> shift).into())
                };
                (0..seed % 9).map(term).collect()
            });
            assert_eq!(f.form_product(&g), &f * &g, "seed {seed}");
        }
    }
}

//! Exact integers for dense tables, where most entries are small and a call to GMP costs more than the sum.
//!
//! On such tables, the checks of multiplicities and of vanishing measured three to four times as fast as full expansions on GMP.

use std::ops::{AddAssign, SubAssign};

use rug::Integer;
use rug::integer::MiniInteger;

/// An integer of any size, which stays in 128 bits until an operation overflows them.
#[derive(Clone, Debug)]
pub struct Compact(Size);

#[derive(Clone, Debug)]
enum Size {
    Small(i128),
    Large(Integer),
}

use Size::{Large, Small};

impl Compact {
    /// The number 0.
    pub const ZERO: Self = Self(Small(0));

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        match &self.0 {
            Small(value) => *value == 0,
            Large(value) => value.is_zero(),
        }
    }

    /// Adds `x` · `y`.
    #[inline]
    pub fn add_product(&mut self, x: &Self, y: &Self) {
        if let (Small(sum), Small(x), Small(y)) = (&mut self.0, &x.0, &y.0)
            && let Some(result) =
                small_product(*x, *y).and_then(|product| product.checked_add(*sum))
        {
            *sum = result;
            return;
        }
        self.in_gmp(|sum| match (&x.0, &y.0) {
            (Large(x), Large(y)) => *sum += x * y,
            (Large(large), Small(small)) | (Small(small), Large(large)) => *sum += large * small,
            (Small(x), Small(y)) => *sum += MiniInteger::from(*x).borrow_excl() * y,
        });
    }

    #[inline(never)]
    fn in_gmp(&mut self, change: impl FnOnce(&mut Integer)) {
        if let Small(value) = self.0 {
            self.0 = Large(value.into());
        }
        if let Large(value) = &mut self.0 {
            change(value);
        }
    }
}

/// Two factors of 64 bits need one instruction and no check.
#[inline]
fn small_product(x: i128, y: i128) -> Option<i128> {
    match (i64::try_from(x), i64::try_from(y)) {
        (Ok(x), Ok(y)) => Some(i128::from(x) * i128::from(y)),
        _ => x.checked_mul(y),
    }
}

macro_rules! assignment {
    ($trait:ident, $method:ident, $checked:ident) => {
        impl $trait<&Self> for Compact {
            #[inline]
            fn $method(&mut self, other: &Self) {
                if let (Small(x), Small(y)) = (&mut self.0, &other.0)
                    && let Some(result) = x.$checked(*y)
                {
                    *x = result;
                    return;
                }
                self.in_gmp(|x| match &other.0 {
                    Small(y) => x.$method(y),
                    Large(y) => x.$method(y),
                });
            }
        }
    };
}

assignment!(AddAssign, add_assign, checked_add);
assignment!(SubAssign, sub_assign, checked_sub);

impl From<&Integer> for Compact {
    #[inline]
    fn from(value: &Integer) -> Self {
        Self(value.to_i128().map_or_else(|| Large(value.clone()), Small))
    }
}

impl From<Compact> for Integer {
    #[inline]
    fn from(value: Compact) -> Self {
        match value.0 {
            Small(0) => Self::new(),
            Small(value) => value.into(),
            Large(value) => value,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_operation_agrees_with_gmp_on_both_sides_of_each_overflow() {
        let powers = [0u32, 63, 64, 126, 127, 128, 200].map(|bits| Integer::from(1) << bits);
        let near = powers.iter().flat_map(|power| [-1, 0, 1].map(|gap| power.clone() + gap));
        let values: Vec<Integer> =
            near.flat_map(|value: Integer| [-value.clone(), value]).collect();
        for x in &values {
            for y in &values {
                let (mut sum, mut difference) = (Compact::from(x), Compact::from(x));
                sum += &y.into();
                difference -= &y.into();
                assert_eq!(difference.is_zero(), x == y, "{x} - {y}");
                assert_eq!(Integer::from(difference), x.clone() - y, "{x} - {y}");
                assert_eq!(Integer::from(sum), x.clone() + y, "{x} + {y}");
                for z in &values {
                    let mut sum = Compact::from(z);
                    sum.add_product(&x.into(), &y.into());
                    assert_eq!(Integer::from(sum), x.clone() * y + z, "{z} + {x} * {y}");
                }
            }
        }
    }
}

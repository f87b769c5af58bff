//! A class as malachite's integers, which is how it enters and leaves the packed digits.

use malachite::Integer;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Plain(pub(crate) Vec<Integer>);

/// The passes with one of malachite's additions for each entry. The tests hold the packed digits to them.
#[cfg(test)]
mod reference {
    use malachite::base::num::arithmetic::traits::NegAssign;
    use malachite::base::num::basic::traits::Zero;

    use super::*;
    use crate::class::Class;

    impl Plain {
        fn trim(&mut self) {
            while self.0.pop_if(|top| *top == Integer::ZERO).is_some() {}
        }
    }

    impl Class for Plain {
        type Piece = Integer;

        fn put(&mut self, power: usize, coefficient: Integer, _: usize) {
            self.0.resize(self.0.len().max(power + 1), Integer::ZERO);
            self.0[power] = coefficient;
        }

        fn take_pieces(self, mut take: impl FnMut(usize, Integer)) {
            for (power, coefficient) in self.0.into_iter().enumerate() {
                if coefficient != Integer::ZERO {
                    take(power, coefficient);
                }
            }
        }

        fn negated(mut coefficient: Integer) -> Integer {
            coefficient.neg_assign();
            coefficient
        }

        fn multiply_linear(Self(even): &mut Self, Self(odd): &mut Self, minus: bool) {
            let sign = |entry: &mut Integer| {
                if minus {
                    entry.neg_assign()
                }
            };
            let len = even.len().max(odd.len());
            even.resize(len + 1, Integer::ZERO);
            odd.resize(len, Integer::ZERO);
            for n in (0..len).rev() {
                sign(&mut even[n + 1]);
                even[n + 1] += &odd[n];
                sign(&mut odd[n]);
                odd[n] += &even[n];
            }
            sign(&mut even[0]);
        }

        fn multiply(&mut self, passes: usize) {
            self.trim();
            for _ in 0..if self.0.is_empty() { 0 } else { passes } {
                self.0.insert(0, Integer::ZERO);
                for split in 1..self.0.len() {
                    let (low, high) = self.0.split_at_mut(split);
                    low[split - 1] -= &high[0];
                }
            }
        }

        /// Long division by y − 1, once per pass. It leaves the remainders, and then the quotient.
        fn divide(&mut self, passes: usize) -> Option<()> {
            self.trim();
            for done in 0..passes {
                for split in (done + 1..self.0.len()).rev() {
                    let (low, high) = self.0.split_at_mut(split);
                    low[split - 1] += &high[0];
                }
            }
            let remainders = passes.min(self.0.len());
            self.0.drain(..remainders).all(|remainder| remainder == Integer::ZERO).then_some(())
        }
    }
}

//! The route from 1:1 to p:q, and the exponents of Theorem 5 along it.

use std::fmt;

use pqtri_core::Ratio;

/// The powers of the exceptional factors in f_{p,q−p} ∘ H.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exponents {
    /// m⁺, the power of b + a.
    pub plus: u32,
    /// m⁻, the power of b − a.
    pub minus: u32,
}

impl Exponents {
    /// The exponents for the step that arrives at p:q, where q > p.
    ///
    /// Both are (q−p−1)/2 for odd q − p. Otherwise m⁺ = (q−p)/2 and m⁻ = m⁺ − 1.
    /// No step arrives at a ratio with q ≤ p, and there both are zero.
    pub fn of(ratio: Ratio) -> Self {
        let gap = ratio.q().saturating_sub(ratio.p());
        Self { plus: gap / 2, minus: gap.saturating_sub(1) / 2 }
    }
}

impl fmt::Display for Exponents {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "(b+a)^{} (b-a)^{}", self.plus, self.minus)
    }
}

/// One letter of a [`Word`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// H: the proper transform that arrives at this ratio p:q from p:(q − p).
    Heron(Ratio),
    /// S: the swap of a and b.
    Swap,
}

/// The word in H and S that the Euclidean algorithm gives for a ratio.
///
/// It prints as in the paper, where the rightmost letter acts first.
///
/// ```
/// # use {pqtri_core::Ratio, pqtri_recursion::Word};
/// assert_eq!(Word::of(Ratio::new(3, 7)?).to_string(), "H^2 S H^2");
/// # Ok::<(), pqtri_core::RatioError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    /// From left to right.
    letters: Vec<Step>,
}

impl Word {
    /// The word that takes 1:1 to `ratio`.
    pub fn of(mut ratio: Ratio) -> Self {
        let mut letters = Vec::new();
        while ratio != Ratio::ISOSCELES {
            let (letter, before) = match ratio.predecessor() {
                Some(before) => (Step::Heron(ratio), before),
                None => (Step::Swap, ratio.swapped()),
            };
            letters.push(letter);
            ratio = before;
        }
        Self { letters }
    }

    /// The letters in the order in which they act.
    pub fn steps(&self) -> impl Iterator<Item = Step> + '_ {
        self.letters.iter().rev().copied()
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let runs = self.letters.chunk_by(|x, y| matches!((x, y), (Step::Heron(_), Step::Heron(_))));
        let powers: Vec<String> = runs
            .map(|run| match run {
                [Step::Swap] => "S".into(),
                [_] => "H".into(),
                _ => format!("H^{}", run.len()),
            })
            .collect();
        f.write_str(&powers.join(" "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_follow_the_quotients_of_euclid() {
        for (p, q, word) in [(1, 1, ""), (1, 5, "H^4"), (3, 1, "S H^2"), (4, 7, "H S H S H^2")] {
            assert_eq!(Word::of(Ratio::new(p, q).unwrap()).to_string(), word);
        }
    }

    #[test]
    fn exponents_are_those_of_the_worked_examples() {
        let factors = |q| Exponents::of(Ratio::new(1, q).unwrap()).to_string();
        assert_eq!(factors(3), "(b+a)^1 (b-a)^0");
        assert_eq!(factors(4), "(b+a)^1 (b-a)^1");
    }
}

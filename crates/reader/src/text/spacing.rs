//! Joins what text recognition and editors of formulas have parted.

use pqtri_core::Side;

use super::{Bracket, Gap, Symbol, Token, Tokens, has};

impl Tokens<'_> {
    /// Makes a side of `A C`, since no product of angles is read. In `A=B C=90` the space parts two conditions.
    pub(super) fn join_vertices(&mut self) {
        if !has(&self.list, |symbol| matches!(symbol, Symbol::Angle(_))) {
            return;
        }
        let mut kept: Vec<Token> = Vec::new();
        for statement in self.list.split_inclusive(|token| token.symbol == Symbol::Separator) {
            let last_sign = statement.iter().rposition(|token| token.symbol.comparison().is_some());
            // Whether an angle may end what stands since the last sign of comparison.
            let mut may_end_in_an_angle = false;
            for (place, &token) in statement.iter().enumerate() {
                if token.symbol.comparison().is_some() {
                    let before = kept.last().map(|last| last.symbol);
                    may_end_in_an_angle = !matches!(
                        before,
                        Some(Symbol::Side(_) | Symbol::Measure(_) | Symbol::Superscript)
                    );
                }
                let may_be_new = may_end_in_an_angle && last_sign.is_some_and(|sign| sign > place);
                match (self.side_with(&kept, token).filter(|_| !may_be_new), kept.last_mut()) {
                    (Some(side), Some(last)) => {
                        (last.symbol, last.end) = (Symbol::Side(side), token.end)
                    }
                    _ => kept.push(token),
                }
            }
        }
        self.list = kept;
    }

    /// The side that a vertex makes with the last of some tokens, unless that is the angle of a function.
    fn side_with(&self, before: &[Token], second: Token) -> Option<Side> {
        let vertex = |token: Token| match token.symbol {
            Symbol::Angle(side) => self.digits(token).chars().eq([side.angle()]).then_some(side),
            _ => None,
        };
        let (&first, earlier) = before.split_last().filter(|_| second.gap == Gap::Space)?;
        let [x, y] = [vertex(first)?, vertex(second)?];
        let multiple =
            usize::from(earlier.last().is_some_and(|last| last.symbol == Symbol::Number));
        let is_argument = (earlier.len() - multiple..=earlier.len())
            .any(|place| Self::follows_a_function(earlier, place));
        x.others().into_iter().find(|side| *side != y).filter(|_| x != y && !is_argument)
    }

    /// Takes the braces off `{\sin^2}A` and `\operatorname{tg}A`, where they would part a function from its angle.
    pub(super) fn unbrace_functions(&mut self) {
        if !has(&self.list, |symbol| matches!(symbol, Symbol::Function(_))) {
            return;
        }
        let (mut kept, mut open): (Vec<Token>, Vec<usize>) = Default::default();
        for &token in &self.list {
            let start =
                (token.symbol == Symbol::Close(Bracket::Group)).then(|| open.pop()).flatten();
            if let Some(start) = start
                && Self::follows_a_function(&kept, kept.len())
                && kept[start..]
                    .iter()
                    .rposition(|inner| matches!(inner.symbol, Symbol::Function(_)))
                    == Some(1)
            {
                kept[start + 1].gap = kept[start].gap;
                kept.remove(start);
                continue;
            }
            open.extend((token.symbol == Symbol::Open(Bracket::Group)).then_some(kept.len()));
            kept.push(token);
        }
        self.list = kept;
    }
}

//! Refuses text whose meaning lies in its layout, which the tokens do not keep.

use super::{Gap, Symbol, Tokens};
use crate::error::Located;

pub(crate) const TWO_DIMENSIONS: &str = "this looks like output in two dimensions, which is not read. Have it printed on one line: \
                              display2d:false in Maxima, print in SymPy, lprint in Maple, InputForm in Mathematica";

impl Tokens<'_> {
    /// A line of bare exponents, a fraction bar or a rule of dashes would otherwise read as arithmetic.
    pub(crate) fn refuse_layout(&self) -> Result<(), Located> {
        let lines: Vec<_> = self.list.chunk_by(|_, next| next.gap != Gap::LineBreak).collect();
        for (index, line) in lines.iter().enumerate().take(lines.len().saturating_sub(1)) {
            let follows_operator = index > 0
                && lines[index - 1].last().is_some_and(|last| !last.symbol.ends_operand());
            let is_all = |symbol: Symbol| line.iter().all(|token| token.symbol == symbol);
            // A long factor may fill a line, as Maxima prints it.
            let goes_on = matches!(
                lines[index + 1][0].symbol,
                Symbol::Equals | Symbol::Times | Symbol::Slash
            );
            let is_exponents = is_all(Symbol::Number) && !follows_operator && !goes_on;
            if !self.is_tex && (is_exponents || is_all(Symbol::Minus)) {
                return Err(line[0].refuse(TWO_DIMENSIONS));
            }
        }
        for (index, triple) in self.list.windows(3).enumerate() {
            let [first, second, third] = [triple[0], triple[1], triple[2]];
            let is_rule = first.symbol == Symbol::Minus
                && second.symbol == Symbol::Minus
                && second.gap == Gap::None;
            let ends_in_number = third.symbol == Symbol::Number
                && index + 3 == self.list.len()
                && first.gap.max(third.gap) > Gap::None;
            let is_long_dash =
                ["—", "―", "─"].contains(&self.spelling(second)) && second.gap == Gap::Wide;
            if (is_rule && third.symbol == Symbol::Minus)
                || ((is_rule || is_long_dash) && ends_in_number)
            {
                return Err(second.refuse("are these dashes minus signs? Write one - to subtract, and a label in brackets, as (2)"));
            }
        }
        Ok(())
    }
}

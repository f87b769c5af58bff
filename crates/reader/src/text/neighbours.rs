//! Which neighbours may form a product. What stands side by side is multiplied, unless people also mean something else by it.

use pqtri_geometry::internal::Measure::{Area, Circumradius, Inradius, Perimeter, Semiperimeter};

use super::spelling::{DELTAS, TRIANGLE_SIGNS};
use super::units::unit_named;
use super::{Gap, Symbol, Token, Tokens, has};
use crate::error::Located;
use crate::quoted;

impl Tokens<'_> {
    /// Refuses two neighbours of a `statement` that may be no product. `rest` begins with the second, or with its braces.
    pub(crate) fn admit_product(
        &self,
        left: Token,
        rest: &[Token],
        statement: &[Token],
    ) -> Result<(), Located> {
        let Some(&right) = rest.iter().find(|token| !token.symbol.is_brace()) else {
            return Ok(());
        };
        // The usual case in a long equation.
        if ![left, right].iter().any(|token| matches!(token.symbol, Symbol::Measure(_))) {
            return Ok(());
        }
        let [x, y] = [left, right].map(|token| self.spelling(token));
        let refuse = |other: &str| {
            let [x, y] = [x, y].map(quoted);
            Err(right.refuse(format!("is this {x} times {y}, or {other}? Write * for a product, or leave out what only names a thing")))
        };
        let is_named = |token: Token| token.symbol.is_quantity() || token.symbol.is_variable();
        let is_sign = |name: &str| TRIANGLE_SIGNS.iter().any(|sign| name.starts_with(sign));
        // A bare Δ is the area in a formula such as abc = 4RΔ, but RΔ = 5 may give the radius.
        let is_alone =
            || statement.iter().filter(|token| token.symbol.is_quantity()).nth(2).is_none();
        let names_the_triangle =
            |name: &str| is_sign(name) && (!DELTAS.contains(&name) || is_alone());
        if is_named(left) && is_named(right) && (names_the_triangle(x) || names_the_triangle(y)) {
            return refuse("does the sign only name the triangle");
        }
        match (left.symbol, right.symbol, rest) {
            (Symbol::Measure(first), Symbol::Measure(second), _) => {
                let is_word_and_letter =
                    x.starts_with(char::is_alphabetic) && x.len() > 3 && y.len() == 1;
                let fits = matches!(
                    (first, second),
                    (Perimeter | Area, Semiperimeter)
                        | (Perimeter | Semiperimeter, Area)
                        | (Inradius, Circumradius)
                        | (Circumradius, Inradius)
                );
                if (first == second && x != y) || (is_word_and_letter && fits) {
                    return refuse("are these two names of one quantity");
                }
            }
            (Symbol::Measure(_), Symbol::Open(_), [open, side, close, ..])
                if open.gap == Gap::None
                    && matches!(
                        [side.symbol, close.symbol],
                        [Symbol::Side(_), Symbol::Close(_)]
                    ) =>
            {
                return Err(left.refuse("is this a product, or a function of the side? Write * for a product, and r_a for an exradius"));
            }
            _ => {}
        }
        Ok(())
    }

    /// In `R△ = 5` the sign only names the triangle. Beside other quantities, as in `abc = 4R△`, it may be the area.
    pub(crate) fn admit_signs(&self, statement: &[Token]) -> Result<(), Located> {
        let has_sign = |token: &&Token| {
            let is_length = matches!(token.symbol, Symbol::Measure(measure) if measure != Area);
            // A whole word, as in `perimeter △ABC`, is no factor.
            let letter_before =
                |sign: &&str| Some(self.spelling(**token).split_once(sign)?.0.trim_end());
            let is_letter =
                |name: &str| name.chars().count() <= 3 && !name.ends_with(['_', '{', '(']);
            is_length && TRIANGLE_SIGNS.iter().filter_map(letter_before).any(is_letter)
        };
        let is_other = |token: &Token| {
            token.symbol.is_quantity()
                && !has_sign(&token)
                && unit_named(self.spelling(*token)).is_none()
        };
        match statement.iter().find(has_sign) {
            Some(marked) if statement.iter().any(is_other) => Err(marked.refuse(
                "is the sign of the triangle a factor, its area, or does it only name the triangle? Write *area for the one, or leave it out",
            )),
            _ => Ok(()),
        }
    }

    /// `asin A` is a times a sine, since no inverse function takes an angle. But `asin(1/2)` may be either.
    pub(crate) fn admit_function(&self, name: Token, angle: &[Token]) -> Result<(), Located> {
        let before = &self.text[..name.start];
        let has_prefix = (before.ends_with('a') || before.ends_with("ar"))
            && !self.spelling(name).starts_with('\\');
        let is_angle =
            |symbol| matches!(symbol, Symbol::Angle(_) | Symbol::Degree | Symbol::Sexagesimal);
        if has_prefix && !has(angle, is_angle) {
            let function = self.spelling(name);
            return Err(name.refuse(format!(
                "is this a times {function}, or the inverse function? Write a*{function} for the product; {NO_INVERSES}"
            )));
        }
        Ok(())
    }
}

pub(super) const NO_INVERSES: &str =
    "inverse functions are not read; in place of A = arccos(3/4), write cos A = 3/4";

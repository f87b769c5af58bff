//! The names of quantities and of functions. Letters need no space between them, as in `2RsinA`.

use pqtri_core::Side;
use pqtri_geometry::internal::Measure;

use super::cursor::Lexer;
use super::spelling::{self, ANGLE_SIGNS, AREAS, TRIANGLE_SIGNS, WORDS, plain};
use super::units::unit_named;
use super::{Gap, Symbol};

impl Lexer<'_> {
    /// The name that comes next, unless it is a single character with nothing to decide.
    pub(super) fn name(&mut self) -> Option<Symbol> {
        let readers = [
            Self::marked_angle,
            Self::unit,
            Self::area,
            Self::word,
            Self::function_in_braces,
            Self::indexed,
            Self::vertices,
        ];
        match self.rest.as_bytes() {
            // The usual case in a long equation.
            [b'a'..=b'c', next, ..] if !next.is_ascii_alphabetic() => None,
            _ => readers.into_iter().find_map(|read| self.attempt(read)),
        }
    }

    /// A unit has no meaning yet. It is one token, although `cm` begins with a side.
    fn unit(&mut self) -> Option<Symbol> {
        let length = self.rest.bytes().take(16).take_while(u8::is_ascii_alphabetic).count();
        let word;
        (word, self.rest) = self.rest.split_at(length);
        (unit_named(word).is_some() && !self.rest.starts_with('_')).then_some(Symbol::Unknown)
    }

    /// `area`, `S`, `K` or `Δ`, perhaps with the name of the triangle as in `S_{△ABC}`, or `[ABC]`.
    fn area(&mut self) -> Option<Symbol> {
        let is_area = if self.eat("[") {
            self.triangle().is_some() && self.eat("]")
        } else if self.eat("ar(") {
            self.triangle().is_some() && self.eat(")")
        } else if self.attempt(Self::triangle_sign).is_some() {
            self.attempt(Self::triangle);
            true
        } else {
            // `Sin` and `Sqrt` are words.
            self.clone().word().is_none().then(|| self.eat_any(AREAS))??;
            self.attempt(Self::named_triangle);
            true
        };
        is_area.then_some(Symbol::Measure(Measure::Area))
    }

    /// `_{ABC}`, `(ABC)`, `△ABC` or `_△`, after a name of the area.
    fn named_triangle(&mut self) -> Option<()> {
        let is_index = self.eat("_");
        (self.gap() < Gap::Wide).then_some(())?;
        let closing = [["{", "}"], ["(", ")"]].into_iter().find(|[open, _]| self.eat(open));
        self.attempt(Self::triangle).or_else(|| is_index.then(|| self.triangle_sign())?)?;
        closing.is_none_or(|[_, close]| self.gap() < Gap::Wide && self.eat(close)).then_some(())
    }

    /// `ABC` or `△ABC`, in any order.
    fn triangle(&mut self) -> Option<()> {
        self.gap();
        self.attempt(Self::triangle_sign);
        self.gap();
        let start = self.rest;
        self.vertices()?;
        (start[..start.len() - self.rest.len()].chars().count() == 3).then_some(())
    }

    fn triangle_sign(&mut self) -> Option<()> {
        self.eat_any(TRIANGLE_SIGNS)
    }

    /// `\operatorname{tg}` or `\mathrm{cosec}`, whose braces would part the name from its angle.
    fn function_in_braces(&mut self) -> Option<Symbol> {
        self.eat("{").then(|| self.gap())?;
        let function = self.word().filter(|symbol| matches!(symbol, Symbol::Function(_)))?;
        (self.gap() < Gap::Wide && self.eat("}")).then_some(function)
    }

    /// `r_a`, `r_{1}`, `r₁`, `h_A` and their kin.
    fn indexed(&mut self) -> Option<Symbol> {
        let measure = match self.bump()? {
            'r' => Measure::Exradius,
            'h' | 'ℎ' => Measure::Height,
            _ => return None,
        };
        let is_lowered = self.eat("_");
        let in_braces =
            is_lowered && self.gap() < Gap::Wide && self.eat("{") && self.gap() < Gap::Wide;
        let index = self.bump()?;
        let spellings = if is_lowered { ["aA1", "bB2", "cC3"] } else { ["ₐ₁", "₂", "₃"] };
        let side = Side::ALL.into_iter().find(|side| spellings[side.index()].contains(index))?;
        let is_closed = match in_braces {
            true => self.gap() < Gap::Wide && self.eat("}"),
            false => !self.peek().is_some_and(|next| next.is_ascii_digit()),
        };
        is_closed.then_some(Symbol::Measure(measure(side)))
    }

    fn word(&mut self) -> Option<Symbol> {
        // In `tgCtgA` the C is an angle.
        (!self.rest.starts_with("Ctg")).then_some(())?;
        let spelt = |ahead: &mut Self, word: &str| {
            word.chars()
                .all(|letter| ahead.eat_if(|c| c.to_ascii_lowercase() == letter))
                .then_some(())
        };
        WORDS
            .iter()
            .find_map(|(word, symbol)| self.attempt(|ahead| spelt(ahead, word)).map(|()| *symbol))
    }

    /// The sign in `∠A`, `m∠BAC` or `m(∠A)`. Whatever names the angle comes with it.
    fn marked_angle(&mut self) -> Option<Symbol> {
        let has_m = self.eat("m");
        let in_brackets = has_m && self.gap() < Gap::Wide && self.eat("(");
        self.eat_any(ANGLE_SIGNS).or_else(|| (has_m && self.eat("<")).then_some(()))?;
        self.gap();
        let in_braces = self.eat("{");
        let name = match self.attempt(Self::word).or_else(|| self.attempt(Self::vertices)) {
            Some(name) => name,
            None if self.eat("\\") => self.command(),
            None => spelling::of_character(self.bump()?),
        };
        let is_closed = (!in_braces || self.eat("}")) && (!in_brackets || self.eat(")"));
        (is_closed && matches!(name, Symbol::Angle(_))).then_some(name)
    }

    /// `A` and `BAC` are angles. `BC` and `|BC|` are the side that faces the vertex left out.
    fn vertices(&mut self) -> Option<Symbol> {
        let vertex = |c: char| Side::ALL.into_iter().find(|side| side.angle() == plain(c));
        let has_bars = self.eat("|");
        let named: Vec<Side> = self.rest.chars().map_while(vertex).take(4).collect();
        let (count, symbol) = match named[..] {
            [angle] if !has_bars => (1, Symbol::Angle(angle)),
            [x, angle, y] if !has_bars && x != angle && y != angle && x != y => {
                (3, Symbol::Angle(angle))
            }
            [x, y, ..] if x != y => {
                (2, Symbol::Side(x.others().into_iter().find(|side| *side != y)?))
            }
            _ => return None,
        };
        for _ in 0..count {
            self.bump();
        }
        (!has_bars || self.eat("|")).then_some(symbol)
    }
}

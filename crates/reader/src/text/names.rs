//! The names of quantities and of functions. Letters need no space between them, as in `2RsinA`.

use pqtri_core::Side;
use pqtri_geometry::internal::Measure;

use super::cursor::Lexer;
use super::spelling::{self, ANGLE_SIGNS, AREAS, DELTAS, TRIANGLE_SIGNS, WORDS, plain};
use super::units::unit_named;
use super::{Gap, Symbol};

impl Lexer<'_> {
    /// The name that comes next, unless it is a single character with nothing to decide.
    pub(super) fn name(&mut self) -> Option<Symbol> {
        let readers =
            [Self::marked_angle, Self::unit, Self::area, Self::word, Self::indexed, Self::vertices];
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

    /// `area`, `S`, `K`, `Δ`, `△ABC` or `[ABC]`.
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
            true
        };
        is_area.then_some(Symbol::Measure(Measure::Area))
    }

    /// `_{ABC}`, `(ABC)`, `△ABC` or `△`, after the `name` of a measure.
    pub(super) fn named_triangle(&mut self, measure: Measure, name: &str) -> Option<()> {
        (!TRIANGLE_SIGNS.iter().any(|sign| name.starts_with(sign))).then_some(())?;
        let is_index = self.eat("_");
        let gap = Some(self.gap()).filter(|gap| *gap < Gap::Wide)?;
        let closing = [["{", "}"], ["(", ")"]].into_iter().find(|[open, _]| self.eat(open));
        let starts_with = |signs| self.clone().eat_any(signs).is_some();
        let is_plain = is_index || measure == Measure::Area;
        // In `a=2r ABC=30` a new condition begins, and in `4RΔ` the area is a factor.
        let is_loose = gap == Gap::Space
            && closing.is_none()
            && name.len() == 1
            && !starts_with(TRIANGLE_SIGNS);
        let is_delta = starts_with(DELTAS);
        (is_plain || !is_loose).then_some(())?;
        self.attempt(Self::triangle)
            .or_else(|| (is_plain || !is_delta).then(|| self.triangle_sign())?)?;
        closing.is_none_or(|[_, close]| self.gap() < Gap::Wide && self.eat(close)).then_some(())
    }

    /// `ABC` or `△ABC`, in any order.
    fn triangle(&mut self) -> Option<()> {
        self.gap();
        self.attempt(Self::triangle_sign);
        self.gap();
        let start = self.rest;
        self.vertices()?;
        let name = &start[..start.len() - self.rest.len()];
        (name.chars().filter(|&c| c != ' ').count() == 3).then_some(())
    }

    fn triangle_sign(&mut self) -> Option<()> {
        self.eat_any(TRIANGLE_SIGNS)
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
        let braced_m = |ahead: &mut Self| {
            ["{", "m", "}"]
                .iter()
                .all(|piece| ahead.gap() < Gap::Wide && ahead.eat(piece))
                .then_some(())
        };
        let has_m = self.eat("m") || self.attempt(braced_m).is_some();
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
    /// `B A C` and `|B C|` may have a space between their letters.
    fn vertices(&mut self) -> Option<Symbol> {
        let has_bars = self.eat("|");
        let mut named: Vec<Side> = self.rest.chars().map_while(vertex).take(4).collect();
        let mut stride = 1;
        if let Some(spaced) = spaced_vertices(self.rest, if has_bars { 2 } else { 3 }) {
            (named, stride) = (spaced, 2);
        }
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
        for _ in 0..stride * (count - 1) + 1 {
            self.bump();
        }
        (!has_bars || self.eat("|")).then_some(symbol)
    }
}

fn vertex(letter: char) -> Option<Side> {
    Side::ALL.into_iter().find(|side| side.angle() == plain(letter))
}

/// So many different vertices at the start of a text, with one space between them and no further one after.
fn spaced_vertices(text: &str, count: usize) -> Option<Vec<Side>> {
    let (mut characters, mut named) = (text.chars(), Vec::new());
    while named.len() < count {
        let is_apart = named.is_empty() || characters.next() == Some(' ');
        named.push(
            characters.next().and_then(vertex).filter(|next| is_apart && !named.contains(next))?,
        );
    }
    let rest = characters.as_str();
    let next = rest.strip_prefix(' ').unwrap_or(rest).chars().next();
    next.and_then(vertex).is_none().then_some(named)
}

//! Everything that is on trial: the paper's claims, the engines and the library.
//!
//! Checks reach these through [`Subject`] alone, so that a test can replace any
//! one of them with a faulty copy and watch its check fail.

use pqtri_algebra::{Gaussian, Univariate};
use pqtri_core::{Ratio, Side, Term};
use pqtri_differential::{Contestant, Engine};
use pqtri_geometry::heron::{self, PlaneMap};
use pqtri_geometry::{Digits, IntegerTriangle, Landmark, Measures, Sign, Triangle, chebyshev};
use pqtri_recursion::{Exponents, Step, Word};
use rug::Rational;

use crate::Outcome;
use crate::checks::angle::Angle;
use crate::fixtures::Fixtures;

pub(crate) const F_0: Landmark = Landmark::Vertex(Side::B);
pub(crate) const F_PLUS: Landmark = Landmark::gate(Side::B, Sign::Plus);
pub(crate) const F_MINUS: Landmark = Landmark::gate(Side::B, Sign::Minus);
pub(crate) const G_0: Landmark = Landmark::SOURCE;
pub(crate) const G_PLUS: Landmark = Landmark::gate(Side::C, Sign::Plus);
pub(crate) const G_MINUS: Landmark = Landmark::gate(Side::C, Sign::Minus);

/// Takes the rows of a polynomial, with coefficients as signed decimals.
pub(crate) type Sink<'a> = &'a mut dyn FnMut(&[Term<String>]) -> Outcome;

/// What the paper says of H, or of H⁻¹.
pub(crate) struct Cremona {
    pub(crate) name: &'static str,
    pub(crate) map: PlaneMap,
    pub(crate) base_points: [Landmark; 3],
    /// For each base point, the image of the line through the other two.
    pub(crate) blow_downs: [Landmark; 3],
    /// The new second base angle, from α and β.
    pub(crate) new_beta: fn(&Angle, &Angle) -> Angle,
}

pub(crate) struct Subject {
    pub(crate) recursion: Contestant,
    pub(crate) resultant: Contestant,
    pub(crate) sylvester: Contestant,
    pub(crate) formula: Contestant,
    /// The formula's decimal stream, which is what `pqtri equation` prints.
    pub(crate) stream: fn(Ratio, Sink) -> Outcome,
    pub(crate) fixtures: Fixtures,

    /// Theorem 1: the cosine of an angle, from the sides.
    pub(crate) cosine: fn(&Triangle, Side) -> Gaussian,
    pub(crate) measure: fn(&Triangle, Digits) -> Measures,
    /// For each factor of Δ: the signs of a, b, c in it, and the cosines of the angles where it vanishes.
    pub(crate) zero_area: [([i32; 3], [i32; 3]); 4],
    /// For c = 0 and b = ±a: the angles β and γ that go with any α.
    pub(crate) zero_side: fn(Sign, &Angle) -> [Angle; 2],
    /// Δ over the squared area.
    pub(crate) area_factor: i32,
    /// sin(α+β) sin(α−β), from sin α and sin β.
    pub(crate) sine_square: fn(&Gaussian, &Gaussian) -> Gaussian,

    pub(crate) parametrization: fn(Ratio) -> [Univariate; 3],
    pub(crate) parameter: fn(Ratio, &[Rational; 3]) -> Option<Rational>,
    /// Theorem 2.
    pub(crate) code: fn(Ratio) -> Vec<Landmark>,
    /// Table 1, and min(p, q) at the source point.
    pub(crate) multiplicity: fn(Landmark, Ratio) -> u32,

    /// H, then H⁻¹.
    pub(crate) maps: [Cremona; 2],
    /// Theorem 3: the points on the old curve that bring in the lines b − a and b + a.
    pub(crate) line_makers: [Landmark; 2],
    /// Theorem 4: from a degree and the multiplicities at F₀, F₊, F₋, those of the transform at G₀, G₊, G₋.
    pub(crate) transformed: fn(i64, [i64; 3]) -> (i64, [i64; 3]),
    /// Theorem 5.
    pub(crate) exponents: fn(Ratio) -> Exponents,
    pub(crate) word: fn(Ratio) -> Vec<Step>,

    pub(crate) triples: fn(Ratio) -> Box<dyn Iterator<Item = IntegerTriangle>>,
}

impl Subject {
    pub(crate) fn real() -> Self {
        Self {
            recursion: Engine::Recursion.into(),
            resultant: Engine::Resultant.into(),
            sylvester: Engine::Sylvester.into(),
            formula: Engine::Formula.into(),
            stream: |ratio, sink| pqtri_formula::stream(ratio.into(), sink),
            fixtures: Fixtures::load(),

            cosine: Triangle::cosine,
            measure: Triangle::measure,
            zero_area: [
                ([1, 1, 1], [-1, -1, -1]),
                ([-1, 1, 1], [-1, 1, 1]),
                ([1, -1, 1], [1, -1, 1]),
                ([1, 1, -1], [1, 1, -1]),
            ],
            zero_side: |sign, alpha| match sign {
                Sign::Plus => [Angle::flat(-1).minus(alpha), Angle::flat(1)],
                Sign::Minus => [alpha.negated(), Angle::flat(-1)],
            },
            area_factor: 16,
            sine_square: |x, y| x.square() - y.square(),

            parametrization: chebyshev::polynomials,
            parameter: chebyshev::parameter,
            code: pqtri_geometry::code,
            multiplicity: Landmark::multiplicity,

            maps: [
                Cremona {
                    name: "H",
                    map: heron::heron(),
                    base_points: [G_0, G_PLUS, G_MINUS],
                    blow_downs: [F_0, F_MINUS, F_PLUS],
                    new_beta: |alpha, beta| beta.minus(alpha),
                },
                Cremona {
                    name: "H^-1",
                    map: heron::heron_inverse(),
                    base_points: [F_0, F_PLUS, F_MINUS],
                    blow_downs: [G_0, G_MINUS, G_PLUS],
                    new_beta: |alpha, beta| beta.plus(alpha),
                },
            ],
            line_makers: [F_PLUS, F_MINUS],
            transformed: |d, [zero, plus, minus]| {
                (2 * d - zero - plus - minus, [d - plus - minus, d - zero - plus, d - zero - minus])
            },
            exponents: Exponents::of,
            word: |ratio| Word::of(ratio).steps().collect(),

            triples: |ratio| Box::new(pqtri_geometry::triples(ratio.into())),
        }
    }
}

//! Everything that is on trial: the paper's claims, the engines and the library.
//!
//! Checks reach these through [`Subject`] alone, so that a test can replace any
//! one of them with a faulty copy and watch its check fail.

use std::collections::BTreeMap;
use std::io::Write;
use std::sync::{Mutex, PoisonError};

use pqtri_algebra::{Gaussian, Polynomial, Univariate};
use pqtri_core::{Budget, Form, Format, LinearRelation, Ratio, Reading, Relation, Side};
use pqtri_differential::{Contestant, Engine, EngineError};
use pqtri_geometry::heron::{self, PlaneMap};
use pqtri_geometry::{
    Angles, Condition, Digits, IntegerTriangle, Landmark, Length, Measures, Sign, Solutions,
    SolveError, SolvedSide, Triangle, ZeroSide, chebyshev,
};
use pqtri_reader::{Equation, Limits, Verdict};
use pqtri_recursion::{Exponents, Step, Word};
use rug::{Integer, Rational};

use crate::Outcome;
use crate::angle::Angle;
use crate::fixtures::Fixtures;
use crate::projective::{Point, cone};
use crate::quadratic::{Profile, Quadratic};

pub(crate) const E_PLUS: Landmark = Landmark::gate(Side::A, Sign::Plus);
pub(crate) const E_MINUS: Landmark = Landmark::gate(Side::A, Sign::Minus);
pub(crate) const F_0: Landmark = Landmark::Vertex(Side::B);
pub(crate) const F_PLUS: Landmark = Landmark::gate(Side::B, Sign::Plus);
pub(crate) const F_MINUS: Landmark = Landmark::gate(Side::B, Sign::Minus);
pub(crate) const G_0: Landmark = Landmark::SOURCE;
pub(crate) const G_PLUS: Landmark = Landmark::gate(Side::C, Sign::Plus);
pub(crate) const G_MINUS: Landmark = Landmark::gate(Side::C, Sign::Minus);

/// The resultants up to this p + q are kept for the whole run, in about 100 MB.
const KEPT_SUM: u32 = 80;

/// A map, `H` or `S`, with a point and its image.
type Move = (char, Landmark, Landmark);

pub(crate) const LANDMARK_MOVES: [Move; 11] = [
    ('H', E_PLUS, E_PLUS),
    ('H', E_MINUS, E_MINUS),
    ('H', F_PLUS, G_MINUS),
    ('H', F_MINUS, G_PLUS),
    ('S', E_PLUS, F_PLUS),
    ('S', E_MINUS, F_MINUS),
    ('S', F_PLUS, E_PLUS),
    ('S', F_MINUS, E_MINUS),
    ('S', G_PLUS, G_PLUS),
    ('S', G_MINUS, G_MINUS),
    ('S', G_0, G_0),
];

type Triangles = Box<dyn Iterator<Item = IntegerTriangle> + Send>;

type ConditionSolver = fn(LinearRelation, &[Condition]) -> Outcome<Vec<[SolvedSide; 3]>>;

type Solver = fn(Relation, [Option<Rational>; 3], Digits) -> Result<[Length; 3], SolveError>;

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
    resultants: Mutex<BTreeMap<Ratio, Form<Integer>>>,
    pub(crate) sylvester: Contestant,
    pub(crate) formula: Contestant,
    /// What `pqtri equation` does once it has read its arguments.
    pub(crate) print: fn(Engine, Relation, Format, &mut dyn Write) -> Outcome,
    pub(crate) read_relation: fn(&str) -> Outcome<Reading>,
    pub(crate) fixtures: Fixtures,

    pub(crate) triangle: fn([Gaussian; 3]) -> Result<Triangle, ZeroSide>,
    pub(crate) discriminant: fn(&[Gaussian; 3]) -> Gaussian,
    /// Sides for any two base angles.
    pub(crate) sides_of: fn(&Angle, &Angle) -> [Gaussian; 3],
    /// e^(iz), from the sine and the cosine of z.
    pub(crate) exponential: fn(&Angle) -> Gaussian,
    /// The angles once c has changed its sign.
    pub(crate) negated_base: fn(&[Angle; 3]) -> [Angle; 3],
    /// The vertices of the projective triangle that the ordinary shapes fill.
    pub(crate) strip_corners: [Landmark; 3],
    /// The equations of the triangles with α = π/2, and of those with β = α.
    pub(crate) classical: [Polynomial; 2],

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
    pub(crate) has_vertical_asymptote: fn(Ratio) -> bool,
    /// Theorem 2.
    pub(crate) code: fn(Ratio) -> Vec<Landmark>,
    /// Table 1, and min(p, q) at the source point.
    pub(crate) multiplicity: fn(Landmark, Ratio) -> u32,

    /// H, then H⁻¹.
    pub(crate) maps: [Cremona; 2],
    /// Theorem 3: the points on the old curve that bring in the lines b − a and b + a.
    pub(crate) line_makers: [Landmark; 2],
    pub(crate) landmark_moves: [Move; 11],
    pub(crate) local_multiplicity: fn(&Polynomial, &Point) -> Outcome<u32>,
    /// Twice H. Its base points are G₊, G₋, G₀ in this order, and those of its inverse F₋, F₊, F₀.
    pub(crate) heron_from_q: Quadratic,
    /// Theorem 4, corrected: the proper transform of a curve, given the powers in it of the exceptional lines.
    pub(crate) transformed: fn(Profile, [i64; 3]) -> Profile,
    /// Theorem 5.
    pub(crate) exponents: fn(Ratio) -> Exponents,
    pub(crate) word: fn(Ratio) -> Vec<Step>,

    pub(crate) triples: fn(Relation) -> Box<dyn Iterator<Item = IntegerTriangle>>,
    pub(crate) solve: Solver,
    /// The exact ratios among the angles of a triangle.
    pub(crate) ratios: fn(&Triangle) -> Vec<Relation>,
    pub(crate) judge: fn(&str, Relation) -> Outcome<Verdict>,

    pub(crate) relation_equation: fn(LinearRelation) -> Outcome<Polynomial>,
    pub(crate) relation_triples: fn(LinearRelation) -> Outcome<Triangles>,
    /// The relations that make a polynomial vanish.
    pub(crate) explain: fn(&Polynomial) -> Outcome<Vec<LinearRelation>>,
    /// The triangles that fit, to 50 digits.
    pub(crate) solve_conditions: ConditionSolver,
}

impl Subject {
    /// The resultant's polynomial, which owes nothing to the paper's claims.
    pub(crate) fn equation(&self, ratio: Ratio) -> Outcome<Polynomial> {
        let f = self.resultant_form(ratio);
        f.map(Polynomial::from).map_err(|error| format!("the resultant failed on {ratio}: {error}"))
    }

    /// A ratio, its swap and its successor all ask for this, so the small ones are kept.
    pub(crate) fn resultant_form(&self, ratio: Ratio) -> Result<Form<Integer>, EngineError> {
        let kept = || self.resultants.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = kept().get(&ratio) {
            return Ok(known.clone());
        }
        let f = (self.resultant.equation)(ratio)?;
        if ratio.sum() <= KEPT_SUM {
            kept().insert(ratio, f.clone());
        }
        Ok(f)
    }

    pub(crate) fn real() -> Self {
        let [a, b, c] = Polynomial::variables();
        let matrix = |rows: [[i32; 3]; 3]| rows.map(|row| row.map(Integer::from));
        Self {
            recursion: Engine::Recursion.into(),
            resultant: Engine::Resultant.into(),
            resultants: Mutex::default(),
            sylvester: Engine::Sylvester.into(),
            formula: Engine::Formula.into(),
            print: |engine, relation, format, out| {
                engine.print(relation, format, out, |_| {}).map_err(|error| error.to_string())
            },
            read_relation: |text| text.parse().map_err(|error| format!("{text}: {error}")),
            fixtures: Fixtures::load(),

            relation_equation: |relation| {
                pqtri_geometry::relation_equation(relation, Engine::FASTEST, &Budget::unlimited())
                    .map_err(|error| error.to_string())
            },
            relation_triples: |relation| {
                let list = pqtri_geometry::relation_triples(relation, &Budget::unlimited())
                    .map_err(|error| error.to_string())?;
                Ok(list.unwrap_or_else(|| Box::new(std::iter::empty())))
            },
            explain: |f| {
                pqtri_geometry::explain(&[f], &[], &Budget::unlimited())
                    .map(|found| found.relations)
                    .map_err(|error| error.to_string())
            },
            solve_conditions: |relation, conditions| {
                let digits = Digits::new(50).ok_or("too many digits")?;
                match pqtri_geometry::solve_conditions(
                    Angles::Related(relation),
                    conditions,
                    digits,
                    &Budget::unlimited(),
                ) {
                    Ok(Solutions::Triangles { triangles, .. }) => Ok(triangles),
                    other => Err(format!("{relation} gets no triangles, but {other:?}")),
                }
            },

            triangle: Triangle::new,
            discriminant: pqtri_geometry::discriminant,
            sides_of: |alpha, beta| [alpha.sin.clone(), beta.sin.clone(), alpha.plus(beta).sin],
            exponential: |angle| &angle.cos + &angle.sin * Gaussian::new(0, 1),
            negated_base: |[alpha, beta, gamma]| {
                [Angle::flat(-1).minus(alpha), Angle::flat(-1).minus(beta), gamma.negated()]
            },
            strip_corners: [E_PLUS, F_PLUS, G_PLUS],
            classical: [b.pow(2) + &c.pow(2) - &a.pow(2), b - &a],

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
            has_vertical_asymptote: |ratio| ratio.p() >= ratio.q(),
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
            landmark_moves: LANDMARK_MOVES,
            local_multiplicity: |f, point| Ok(cone(f, point)?.multiplicity()),
            heron_from_q: Quadratic {
                outer: matrix([[-1, 1, 0], [0, 0, 2], [1, 1, 0]]),
                inner: matrix([[1, 1, 0], [-1, 1, 0], [0, 0, 1]]),
            },
            transformed: |Profile { degree: d, multiplicities: [m1, m2, m3] }, [e1, e2, e3]| {
                Profile {
                    degree: 2 * d - m1 - m2 - m3,
                    multiplicities: [d - m2 - m3 + e1, d - m1 - m3 + e2, d - m1 - m2 + e3],
                }
            },
            exponents: Exponents::of,
            word: |ratio| Word::of(ratio).steps().collect(),

            triples: |relation| Box::new(pqtri_geometry::triples(relation)),
            solve: pqtri_geometry::solve,
            ratios: |triangle| {
                pqtri_geometry::commensurability(triangle).unwrap_or_default().ratios
            },
            judge: |text, relation| {
                let equation =
                    Equation::read(text, Limits::LIFTED).map_err(|error| error.to_string())?;
                equation.judge(relation, Limits::LIFTED).map_err(|fault| fault.to_string())
            },
        }
    }
}

//! The list of checks, in the order of the report. docs/checks.md describes each.

use fastrand::Rng;
use pqtri_core::Ratio;
use pqtri_engines::Engine;

use crate::case::Case;
use crate::checks::curves::{family, passages, rational};
use crate::checks::engines::{equation, large, output};
use crate::checks::heron::{maps, transforms};
use crate::checks::singular::{cremona, singularities};
use crate::checks::triangles::{laws, plane, sss};
use crate::checks::{answers, flags, mpfr};
use crate::statement::{LARGE_RATIOS, RANDOM_RATIOS};
use crate::subject::{LANDMARK_MOVES, Subject};
use crate::{Method, Outcome, errata};

pub(crate) struct Check {
    pub(crate) id: &'static str,
    pub(crate) statement: &'static str,
    pub(crate) method: Method,
    pub(crate) scope: Scope,
}

impl Check {
    /// Whether it takes longer than a small sweep, and so waits for a full one.
    pub(crate) fn is_large(&self) -> bool {
        [RANDOM_RATIOS, LARGE_RATIOS, LARGE_ANSWERS, FLAGS].contains(&self.id)
    }

    /// What a run must have for it to have a case, in words.
    pub(crate) fn needs(&self) -> &'static str {
        match self.scope {
            Scope::Ratios { domain: Domain::All, .. } => "a ratio",
            Scope::Ratios { domain: Domain::Ascending, .. } => "q > p",
            Scope::Ratios { .. } => "a ratio of the fixtures",
            Scope::General { .. } if self.id == FLAGS => "the program and a sweep",
            Scope::General { .. } => "a sweep",
        }
    }
}

pub(crate) enum Scope {
    /// One case for each ratio in the domain.
    Ratios { domain: Domain, cost: Effort, run: RatioCheck },
    /// A fixed number of cases, which depend on no ratio. Each takes roughly so many seconds.
    General { cases: usize, seconds: fn(usize) -> f64, run: GeneralCheck },
}

type RatioCheck = fn(&Case, &mut Rng) -> Outcome;
type GeneralCheck = fn(&Subject, usize, &mut Rng) -> Outcome;

/// The ratios of which a statement speaks.
#[derive(Clone, Copy)]
pub(crate) enum Domain {
    All,
    /// q > p, where a Heron step arrives.
    Ascending,
    PublishedEquations,
    PublishedCodes,
    PublishedTriangles,
}

impl Domain {
    pub(crate) fn contains(self, ratio: Ratio, subject: &Subject) -> bool {
        match self {
            Self::All => true,
            Self::Ascending => ratio.predecessor().is_some(),
            Self::PublishedEquations => {
                subject.fixtures.equations.iter().any(|known| known.ratio() == ratio)
            }
            Self::PublishedCodes => subject.fixtures.codes.iter().any(|known| known.ratio == ratio),
            Self::PublishedTriangles => {
                subject.fixtures.triangles.iter().any(|known| known.ratio == ratio)
            }
        }
    }
}

/// What dominates the work of a check.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Effort {
    Stream,
    Recursion,
    /// The resultant, and exact algebra on its polynomial.
    Algebra,
    /// The same, and triangles whose sides have many digits.
    Triangles,
    /// Isolating the roots of the parametrization. No equation is computed.
    Roots,
    /// Many relations with the ratio's multiples. No sweep goes past this p + q.
    Relations(u32),
    Sylvester,
}

impl Effort {
    /// The largest p + q at which the check runs without being named.
    pub(crate) fn reach(self) -> u32 {
        match self {
            Self::Stream => Ratio::MAX_SUM,
            Self::Recursion => 400,
            Self::Algebra | Self::Roots => 150,
            Self::Relations(most) => most,
            Self::Triangles => 30,
            Self::Sylvester => 16,
        }
    }

    /// Roughly how long one case takes on one thread.
    pub(crate) fn seconds(self, ratio: Ratio) -> f64 {
        let n = f64::from(ratio.sum());
        match self {
            Self::Stream => 3.0 * Engine::Formula.estimated_seconds(ratio),
            Self::Recursion => {
                Engine::Recursion.estimated_seconds(ratio) + Self::Stream.seconds(ratio)
            }
            Self::Algebra => Engine::Resultant.estimated_seconds(ratio),
            Self::Triangles => 0.01 + Self::Algebra.seconds(ratio),
            Self::Roots => 1e-4 + 4e-7 * n.powi(2) + 7e-13 * n.powi(4),
            Self::Relations(_) => 0.01 + 0.5 * (n / 12.0).powi(4),
            Self::Sylvester => Engine::Sylvester.estimated_seconds(ratio),
        }
    }
}

const fn by_ratio(
    id: &'static str,
    statement: &'static str,
    domain: Domain,
    cost: Effort,
    run: RatioCheck,
) -> Check {
    Check { id, statement, method: Method::Exact, scope: Scope::Ratios { domain, cost, run } }
}

const fn on(domain: Domain, id: &'static str, statement: &'static str, run: RatioCheck) -> Check {
    by_ratio(id, statement, domain, Effort::Algebra, run)
}

const fn general(
    cases: usize,
    id: &'static str,
    statement: &'static str,
    run: GeneralCheck,
) -> Check {
    costly(cases, |_| 1e-3, id, statement, run)
}

const fn costly(
    cases: usize,
    seconds: fn(usize) -> f64,
    id: &'static str,
    statement: &'static str,
    run: GeneralCheck,
) -> Check {
    Check { id, statement, method: Method::Exact, scope: Scope::General { cases, seconds, run } }
}

/// The same check, where the second route is in floating point.
const fn numeric(check: Check) -> Check {
    Check { method: Method::Numeric, ..check }
}

/// The number of cases in a check on random input.
const RANDOM: usize = 300;

pub(crate) const CERTIFICATE: &str = "certificate";
pub(crate) const ERRATA: &str = "errata";
pub(crate) const FLAGS: &str = "flags";
const LARGE_ANSWERS: &str = "large-answers";

#[rustfmt::skip]
pub(crate) static CHECKS: &[Check] = {
    use Domain::*;
    &[
        on(All, "engines", "Recursion, resultant and formula agree", equation::engines),
        by_ratio("sylvester", "The fast resultant is the determinant", All, Effort::Sylvester, equation::sylvester),
        by_ratio("formula", "The printed formula equals the recursion", All, Effort::Recursion, output::formula),
        Check {
            method: Method::Probabilistic,
            ..by_ratio(CERTIFICATE, "The printed polynomial is f", All, Effort::Stream, output::certificate)
        },
        by_ratio("printed", "Every format and labelling reads back", All, Effort::Recursion, output::printed),
        costly(equation::DRAWS, |_| 0.06, RANDOM_RATIOS, "They agree on random larger ratios", equation::random),
        costly(large::COUNT, large::seconds, LARGE_RATIOS, "Large ratios come out right too", large::check),
        on(All, "degree", "f has degree p+q-1", equation::degree),
        on(All, "vanishing", "f vanishes on the parametrization", equation::vanishing),
        on(PublishedEquations, "published-equations", "The published equations match", equation::published),

        general(RANDOM, "sss-existence", "Thm 1: non-zero sides have a triangle", sss::existence),
        general(RANDOM, "sss-uniqueness", "Thm 1: non-zero sides have only one", sss::uniqueness),
        general(RANDOM, "zero-area", "Thm 1: the four zero-area cases", sss::zero_area),
        general(RANDOM, "zero-side", "Thm 1: the zero-side cases", sss::zero_side),
        general(RANDOM, "area", "Delta is 16 times the squared area", laws::area),
        general(RANDOM, "sine-square", "The sine-square identity", laws::sine_square),
        general(RANDOM, "bilinear-form", "Triangles lie in the complex plane", laws::bilinear_form),
        general(RANDOM, "any-base-angles", "Any two angles are base angles", laws::any_base_angles),
        general(RANDOM, "angle-from-sine", "Sine and cosine determine an angle", laws::angle_from_sine),
        general(RANDOM, "nested-roots", "The equation with two square roots", laws::nested_roots),
        general(RANDOM, "negative-sides", "Negative and overlong sides", laws::negative_sides),
        numeric(general(RANDOM, "angles", "Thm 1: printed angles obey the laws", answers::triangle::random)),

        general(plane::GRID_SLICES, "shape-plane", "The points that have a triangle", plane::shape_plane),
        general(plane::QUADRANT_PAIRS.len(), "quadrants", "The gates join the quadrants", plane::quadrants),
        general(plane::GRID_SLICES, "half-strip", "The ordinary shapes are a half-strip", plane::half_strip),

        general(RANDOM, "classical-families", "Right and isosceles triangles", family::classical),
        on(All, "parametrization", "Chebyshev polynomials give the sines", family::parametrization),
        on(All, "ratio-triangles", "p:q triangles with area are the curve", family::ratio_triangles),
        on(All, "flat-triangles", "Flat p:q triangles are off it, but two", family::flat_triangles),
        on(All, "zero-sides-on-curve", "It meets abc = 0 at gates and G0", family::zero_sides),
        general(1, "common-points", "Only G0 and G+ are on every curve", family::common_points),
        on(All, "approach", "Its branches, and its approach to G0", family::approach),
        by_ratio("gate-passages", "Thm 2, Table 1: passages at the gates", All, Effort::Roots, passages::counts),
        by_ratio("gate-order", "Thm 2: the order of the passages", All, Effort::Roots, passages::order),
        on(PublishedCodes, "published-codes", "The published codes match", passages::published),
        on(All, "self-intersections", "Thm 2: no other self-intersection", passages::self_intersections),
        on(All, "rational-points", "Rational points come from rational t", rational::rational_points),

        general(RANDOM, "heron-construction", "Heron's construction gives H", maps::construction),
        general(2, "heron-inverse", "H and H^-1 invert each other", maps::inverse),
        general(2, "base-points", "Where H and H^-1 are not defined", maps::base_points),
        general(6, "blow-downs", "They take three lines each to points", maps::blow_downs),
        general(6, "blow-ups", "They spread a base point over a line", maps::blow_ups),
        general(2, "exceptional-image", "Neither H nor H^-1 is onto", maps::exceptional_image),
        general(RANDOM, "base-angles", "H subtracts A from B, and H^-1 adds it", maps::base_angles),
        on(Ascending, "components", "Thm 3: the extra components", transforms::components),
        general(RANDOM, "linear-invariance", "Linear maps keep multiplicities", cremona::linear_invariance),
        general(1, "standard-quadratic", "H is Q between linear maps", cremona::standard_quadratic),
        on(Ascending, "transform-chebyshev", "Thm 4: on the Chebyshev curves", cremona::chebyshev_transform),
        general(RANDOM, "transform-random", "Thm 4, corrected: H on random curves", cremona::random_transform),
        general(RANDOM, "transform-cremona", "Thm 4, corrected: on random maps", cremona::random_cremona),

        on(Ascending, "heron-identity", "Thm 5: the Heron identity", transforms::heron_identity),
        on(Ascending, "exponents", "Thm 5: its exponents", transforms::exponents),
        on(All, "multiplicities", "Thm 5: algebraic multiplicities", singularities::multiplicities),
        on(All, "tangents", "Thm 5: distinct tangents at the gates", singularities::tangents),
        on(All, "source", "Thm 5: x^p - y^q at the source", singularities::source),
        on(All, "singularities", "Thm 5: no other singularity", singularities::no_others),
        on(All, "irreducible", "f is irreducible", singularities::irreducible),
        on(All, "swap", "S takes p:q to q:p", transforms::swap_law),
        on(All, "word", "The Euclidean word reaches p:q", transforms::word),
        general(LANDMARK_MOVES.len(), "landmark-moves", "Where H and S take the gate points", maps::landmark_moves),
        on(Ascending, "gate-moves", "Multiplicities move with the gate points", transforms::gate_moves),
        on(Ascending, "long-division", "Division in one variable leaves f", transforms::long_division),

        by_ratio("triples", "Integer triangles match two other routes", All, Effort::Triangles, answers::integers::complete),
        on(PublishedTriangles, "published-triples", "The published triangles match", answers::integers::published),
        numeric(by_ratio("solved-sides", "pqtri solve finds the third side", All, Effort::Triangles, answers::solve::linear::third_sides)),
        numeric(by_ratio("found-ratios", "pqtri triangle finds the ratio", All, Effort::Triangles, answers::triangle::found_ratios)),
        numeric(by_ratio("verdicts", "pqtri check judges rightly", All, Effort::Triangles, answers::verdict::of_ratios)),
        by_ratio("relation-equations", "Any relation's equation, by two routes", All, Effort::Relations(12), answers::equation::relations),
        numeric(by_ratio("relation-factors", "It has the stated irreducible factors", All, Effort::Relations(8), answers::theorems::factors)),
        by_ratio("triple-formulas", "Its integer triangles are those of the theorem", All, Effort::Relations(5), answers::theorems::triples),
        numeric(by_ratio("relation-triples", "A relation's triangles match a search", All, Effort::Relations(5), answers::triples::relations)),
        numeric(by_ratio("relation-angles", "pqtri angles inverts pqtri equation", All, Effort::Relations(7), answers::angles::inverse)),
        numeric(by_ratio("relation-solutions", "What pqtri solve finds has the relation", All, Effort::Relations(7), answers::solve::linear::on_lines)),
        numeric(costly(answers::spellings::COUNT, |_| 0.1, "spellings", "Each spelling is read as it is meant", answers::spellings::check)),
        numeric(general(answers::verdict::CASES.len(), "check-answers", "Each kind of answer of pqtri check", answers::verdict::chosen)),
        numeric(general(answers::angles::CASES.len(), "angles-answers", "Each kind of answer of pqtri angles", answers::angles::chosen)),
        numeric(general(answers::triangle::COUNT, "triangle-answers", "Each kind of answer of pqtri triangle", answers::triangle::chosen)),
        numeric(costly(answers::solve::linear::CASES.len(), |_| 0.02, "solve-answers", "Each kind of answer of pqtri solve", answers::solve::linear::chosen)),
        numeric(costly(answers::solve::quantities::CASES.len(), |_| 0.15, "solve-quantities", "pqtri solve in any quantities, and its ranges", answers::solve::quantities::chosen)),
        numeric(costly(40, |_| 0.08, "round-trips", "A triangle comes back from two quantities", answers::solve::quantities::round_trip)),
        numeric(costly(answers::solve::equations::COUNT, |_| 0.03, "solve-equations", "pqtri solve finds the relations in an equation", answers::solve::equations::check)),
        numeric(costly(answers::claims::CASES.len(), |_| 0.03, "claim-answers", "pqtri check and angles in any quantities", answers::claims::chosen)),
        numeric(costly(20, |_| 0.06, "hidden-relations", "Both find a relation behind a quantity", answers::claims::random)),
        numeric(costly(answers::selections::CASES.len(), |_| 0.12, "triple-conditions", "pqtri triples with conditions and multiples", answers::selections::chosen)),
        by_ratio("curve-answers", "pqtri curve tells what the roots show", All, Effort::Roots, answers::curve::check),
        numeric(costly(answers::plot::COUNT, |_| 0.03, "plot-answers", "pqtri plot draws the curve", answers::plot::check)),
        general(answers::prove::RELATIONS.len(), "prove-answers", "pqtri prove writes the right file", answers::prove::check),
        numeric(costly(answers::LARGE, |_| 0.2, LARGE_ANSWERS, "Large equations and long lists", answers::large)),
        numeric(costly(answers::searches::CASES.len(), |_| 0.03, "search-ends", "Each search reaches the end of its range", answers::searches::check)),
        costly(flags::COUNT, |_| 0.25, FLAGS, "Each flag of the program has its effect", flags::check),
        general(mpfr::COUNT, "mpfr", "MPFR gives values that are known exactly", mpfr::check),
        general(errata::COUNT, ERRATA, "Each slip fails, and its correction holds", errata::check),
    ]
};

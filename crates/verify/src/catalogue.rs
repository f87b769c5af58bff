//! The list of checks, in the order of the report. docs/theorems.md describes each.

use fastrand::Rng;
use pqtri_core::Ratio;
use pqtri_differential::Engine;

use crate::case::Case;
use crate::checks::{equation, integers, maps, passages, singularities, sss, transforms};
use crate::subject::Subject;
use crate::{Method, Outcome, certificate, errata};

pub(crate) struct Check {
    pub(crate) id: &'static str,
    pub(crate) statement: &'static str,
    pub(crate) method: Method,
    pub(crate) scope: Scope,
}

pub(crate) enum Scope {
    /// One case for each ratio in the domain.
    Ratios { domain: Domain, cost: Cost, run: RatioCheck },
    /// A fixed number of cases, which depend on no ratio.
    General { cases: usize, run: GeneralCheck },
}

type RatioCheck = fn(&Case, &mut Rng) -> Outcome;
type GeneralCheck = fn(&Subject, usize, &mut Rng) -> Outcome;

/// The ratios of which a statement speaks.
#[derive(Clone, Copy)]
pub(crate) enum Domain {
    All,
    /// q > p, where a Heron step arrives.
    Ascending,
    /// p + q ≤ 5.
    Tiny,
    PublishedEquations,
    PublishedCodes,
    PublishedTriangles,
}

impl Domain {
    pub(crate) fn contains(self, ratio: Ratio, subject: &Subject) -> bool {
        match self {
            Self::All => true,
            Self::Ascending => ratio.predecessor().is_some(),
            Self::Tiny => ratio.sum() <= 5,
            Self::PublishedEquations => {
                subject.fixtures.equations.iter().any(|known| known.ratio == ratio)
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
pub(crate) enum Cost {
    Stream,
    Recursion,
    /// The resultant, and exact algebra on its polynomial.
    Algebra,
    Sylvester,
}

impl Cost {
    /// The largest p + q at which the check runs without being named.
    pub(crate) fn reach(self) -> u32 {
        match self {
            Self::Stream => Ratio::MAX_SUM,
            Self::Recursion => 400,
            Self::Algebra => 150,
            Self::Sylvester => 16,
        }
    }

    /// Roughly how long one case takes on one thread.
    pub(crate) fn seconds(self, ratio: Ratio) -> f64 {
        match self {
            Self::Stream => 3.0 * Engine::Formula.estimated_seconds(ratio),
            Self::Recursion => {
                Engine::Recursion.estimated_seconds(ratio) + Self::Stream.seconds(ratio)
            }
            Self::Algebra => Engine::Resultant.estimated_seconds(ratio),
            Self::Sylvester => Engine::Sylvester.estimated_seconds(ratio),
        }
    }
}

const fn by_ratio(
    id: &'static str,
    statement: &'static str,
    domain: Domain,
    cost: Cost,
    run: RatioCheck,
) -> Check {
    Check { id, statement, method: Method::Exact, scope: Scope::Ratios { domain, cost, run } }
}

const fn on(domain: Domain, id: &'static str, statement: &'static str, run: RatioCheck) -> Check {
    by_ratio(id, statement, domain, Cost::Algebra, run)
}

const fn general(
    cases: usize,
    id: &'static str,
    statement: &'static str,
    run: GeneralCheck,
) -> Check {
    Check { id, statement, method: Method::Exact, scope: Scope::General { cases, run } }
}

/// The number of cases in a check on random input.
const RANDOM: usize = 300;

pub(crate) const CERTIFICATE: &str = "certificate";
pub(crate) const ERRATA: &str = "errata";

#[rustfmt::skip]
pub(crate) static CHECKS: &[Check] = {
    use Domain::*;
    &[
        on(All, "engines", "Recursion, resultant and formula agree", equation::engines),
        by_ratio("sylvester", "The fast resultant is the determinant", All, Cost::Sylvester, equation::sylvester),
        by_ratio("formula", "The printed formula equals the recursion", All, Cost::Recursion, equation::formula),
        Check {
            method: Method::Probabilistic,
            ..by_ratio(CERTIFICATE, "The printed polynomial is f", All, Cost::Stream, certificate::check)
        },
        on(All, "degree", "f has degree p+q-1", equation::degree),
        on(All, "vanishing", "f vanishes on the parametrization", equation::vanishing),
        on(PublishedEquations, "published-equations", "The published equations match", equation::published),

        general(RANDOM, "sss-existence", "Thm 1: non-zero sides have a triangle", sss::existence),
        general(RANDOM, "sss-uniqueness", "Thm 1: they have only one", sss::uniqueness),
        general(RANDOM, "zero-area", "Thm 1: the four zero-area cases", sss::zero_area),
        general(RANDOM, "zero-side", "Thm 1: the zero-side cases", sss::zero_side),
        general(RANDOM, "area", "Delta is 16 times the squared area", sss::area),
        general(RANDOM, "sine-square", "The sine-square identity", sss::sine_square),
        Check {
            method: Method::Numeric,
            ..general(RANDOM, "angles", "Thm 1: printed angles obey the laws", sss::printed_angles)
        },

        on(All, "gate-passages", "Thm 2, Table 1: passages at the gates", passages::counts),
        on(All, "gate-order", "Thm 2: their order", passages::order),
        on(PublishedCodes, "published-codes", "The published codes match", passages::published),
        on(All, "self-intersections", "Thm 2: no other self-intersection", passages::self_intersections),
        on(All, "rational-points", "Rational points come from rational t", passages::rational_points),

        general(2, "heron-inverse", "H and H^-1 invert each other", maps::inverse),
        general(2, "base-points", "Their base points", maps::base_points),
        general(6, "blow-downs", "Their blow-downs", maps::blow_downs),
        general(RANDOM, "base-angles", "Their effect on the base angles", maps::base_angles),
        on(Ascending, "components", "Thm 3: the extra components", transforms::components),
        on(Ascending, "transform-chebyshev", "Thm 4: on the Chebyshev curves", transforms::chebyshev_transform),
        general(RANDOM, "transform-random", "Thm 4: on random curves", transforms::random_transform),

        on(Ascending, "heron-identity", "Thm 5: the Heron identity", transforms::heron_identity),
        on(Ascending, "exponents", "Thm 5: its exponents", transforms::exponents),
        on(All, "multiplicities", "Thm 5: algebraic multiplicities", singularities::multiplicities),
        on(All, "tangents", "Thm 5: distinct tangents at the gates", singularities::tangents),
        on(All, "source", "Thm 5: x^p - y^q at the source", singularities::source),
        on(All, "singularities", "Thm 5: no other singularity", singularities::no_others),
        on(All, "irreducible", "f is irreducible", singularities::irreducible),
        on(All, "swap", "S takes p:q to q:p", transforms::swap_law),
        on(All, "word", "The Euclidean word reaches p:q", transforms::word),

        on(Tiny, "triples", "Integer triangles match a full search", integers::brute_force),
        on(PublishedTriangles, "published-triples", "The published triangles match", integers::published),
        general(errata::COUNT, ERRATA, "Each slip fails, and its correction holds", errata::check),
    ]
};

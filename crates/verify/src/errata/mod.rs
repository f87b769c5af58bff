//! The slips in the paper, in its order.
//!
//! For each, a computation shows that the printed form fails and the corrected one holds.

mod witnesses;

use fastrand::Rng;
use serde::Serialize;

use crate::Outcome;
use crate::subject::Subject;
use witnesses::Demonstration;

/// A slip in the paper, with the computation that shows it.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Erratum {
    /// Where in the paper it is.
    pub place: &'static str,
    /// What the paper says.
    pub printed: &'static str,
    /// What is true.
    pub holds: &'static str,
    /// The computed example that tells them apart.
    pub evidence: String,
    /// The id of the statement that it corrects.
    pub statement: &'static str,
}

pub(crate) struct Slip {
    pub(crate) statement: &'static str,
    place: &'static str,
    printed: &'static str,
    holds: &'static str,
    witness: fn(&Subject) -> Outcome<Demonstration>,
}

pub(crate) const COUNT: usize = SLIPS.len();

pub(crate) const SLIPS: [Slip; 11] = [
    Slip {
        statement: "area",
        place: "equation for Delta",
        printed: "Delta = 4s(s-a)(s-b)(s-c)",
        holds: "the factor is 16",
        witness: witnesses::delta,
    },
    Slip {
        statement: "ratio-triangles",
        place: "definition of p:q triangles",
        printed: "the triangles with qA = pB (mod 2 pi) make up the curve",
        holds: "true of those with non-zero area; two whole lines of flat triangles are p:q, and each has one point on the curve besides gate points",
        witness: witnesses::flat_triangle,
    },
    Slip {
        statement: "rational-points",
        place: "section 3",
        printed: "irrational t never gives a rational point",
        holds: "true except at the gate points",
        witness: witnesses::irrational_parameter,
    },
    Slip {
        statement: "approach",
        place: "examples of section 3",
        printed: "the approach to G0 is vertical, but has no vertical asymptote",
        holds: "true just when p < q; for p > q the axis x = 0 is one, and 1:1 is itself a vertical line",
        witness: witnesses::asymptote,
    },
    Slip {
        statement: "first-equations",
        place: "section 4",
        printed: "on 1:2, b/a = t and c/a = t^2 - 1",
        holds: "they are 2t and 4t^2 - 1",
        witness: witnesses::one_to_two,
    },
    Slip {
        statement: "heron-inverse",
        place: "inverse Heron transformation",
        printed: "[uv : vw : w^2 - u^2] is labelled H",
        holds: "it is H^-1",
        witness: witnesses::label,
    },
    Slip {
        statement: "exceptional-factors",
        place: "before Theorem 3",
        printed: "Chebyshev curves pass through F+ and F-",
        holds: "through F- just when q >= 2, and through F+ just when q >= 3",
        witness: witnesses::passing_gates,
    },
    Slip {
        statement: "theorem-3",
        place: "proof of Theorem 3",
        printed: "f_{p,q}(H(xi)) = 0",
        holds: "it is f_{p,q-p} that vanishes at H(xi)",
        witness: witnesses::index_of_image,
    },
    Slip {
        statement: "multiplicity",
        place: "algebraic multiplicity",
        printed: "the degree of the Taylor polynomial",
        holds: "its lowest degree",
        witness: witnesses::taylor_degree,
    },
    Slip {
        statement: "theorem-4",
        place: "Theorem 4",
        printed: "for any curve, the proper transform has the multiplicities d-m2-m3, d-m1-m3, d-m1-m2",
        holds: "each is larger by the power in f of the matching exceptional line of the inverse map; no Chebyshev curve contains one",
        witness: witnesses::exceptional_component,
    },
    Slip {
        statement: "theorem-5",
        place: "proof of Theorem 5",
        printed: "deg f~ = 2 deg f~ - (q-p-1)",
        holds: "the right side has deg f_{p,q-p}",
        witness: witnesses::degree_equation,
    },
];

pub(crate) fn demonstrate(subject: &Subject, index: usize) -> Outcome<Erratum> {
    let Slip { statement, place, printed, holds, witness } = SLIPS[index];
    let trial = witness(subject)?;
    ensure!(!trial.printed, "{place}: the printed form holds: {}", trial.evidence);
    ensure!(trial.corrected, "{place}: the correction fails: {}", trial.evidence);
    Ok(Erratum { place, printed, holds, evidence: trial.evidence, statement })
}

pub(crate) fn check(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    demonstrate(subject, index).map(drop)
}

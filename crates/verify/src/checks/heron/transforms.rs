//! Theorem 3 and the recursion of Theorem 5: what H and S do to curves.

use fastrand::Rng;
use pqtri_algebra::{Polynomial, Univariate};
use pqtri_core::{Labelling, Ratio};
use pqtri_geometry::Landmark;
use pqtri_geometry::heron::{exceptional_lines, swap};
use pqtri_reader::shortened;
use pqtri_recursion::{Exponents, Step};
use rug::Integer;

use crate::Outcome;
use crate::case::{Case, HeronStep};
use crate::checks::same_form;
use crate::checks::singular::cremona::at;
use crate::oracle::projective::coordinates;
use crate::subject::{F_MINUS, F_PLUS};

pub(crate) fn components(case: &Case, _: &mut Rng) -> Outcome {
    let HeronStep { before, transform, .. } = case.step()?;
    same_form("the proper transform against f", &transform.proper, case.equation()?)?;
    let [_, lines @ ..] = exceptional_lines();
    let [of_c, exponents @ ..] = transform.exponents;
    ensure!(of_c == 0, "the line c = 0 is a component");
    for ((line, exponent), gate) in lines.iter().zip(exponents).zip(case.subject.heron.line_makers)
    {
        let value = before.value(&coordinates(gate));
        ensure!(
            (exponent > 0) == (value == 0),
            "{line} has the power {exponent}, and the old equation is {value} at {gate}"
        );
    }
    Ok(())
}

/// Both sides are multiplied out, with no division and no free constant.
pub(crate) fn heron_identity(case: &Case, _: &mut Rng) -> Outcome {
    let exponents @ Exponents { plus, minus } = (case.subject.heron.exponents)(case.ratio);
    let [_, b_minus_a, b_plus_a] = exceptional_lines();
    let right = case.equation()? * &(&b_plus_a.pow(plus) * &b_minus_a.pow(minus));
    let (HeronStep { before, algebraic, .. }, f) = (case.step()?, case.equation()?);
    let [p, q] = [case.ratio.p(), case.ratio.q()];
    let [old, new] = [q - p, q].map(|q| move || format!("f_{{{p},{q}}}"));
    case.show(|| (old(), shortened(before)));
    case.show(|| (new(), shortened(f)));
    case.show(|| ("m+, the power of b+a".into(), plus.to_string()));
    case.show(|| ("m-, the power of b-a".into(), minus.to_string()));
    case.show(|| (format!("{} after H", old()), shortened(algebraic)));
    case.show(|| (format!("{exponents} {}", new()), shortened(&right)));
    same_form(&format!("the old equation after H against {exponents} f"), algebraic, &right)
}

pub(crate) fn exponents(case: &Case, _: &mut Rng) -> Outcome {
    let [_, minus, plus] = case.step()?.transform.exponents;
    let (found, stated) = (Exponents { plus, minus }, (case.subject.heron.exponents)(case.ratio));
    ensure!(found == stated, "trial division finds {found}, and Theorem 5 says {stated}");
    Ok(())
}

/// Where H takes a gate point to a gate point, the new curve has the old one's multiplicity.
/// m⁺ and m⁻ are the old multiplicities at F₋ and F₊. Table 1 is symmetric under the swap.
pub(crate) fn gate_moves(case: &Case, _: &mut Rng) -> Outcome {
    let Case { subject, ratio, .. } = case;
    let old = case.cones_before()?;
    let new = case.cones()?;
    for &(_, from, to) in subject.heron.landmark_moves.iter().filter(|(name, ..)| *name == 'H') {
        let (found, stated) = (at(new, from), at(old, to));
        ensure!(found == stated, "the multiplicity {stated} at {to} became {found} at {from}");
    }
    let exponents @ Exponents { plus, minus } = (subject.heron.exponents)(*ratio);
    ensure!(
        [plus, minus] == [at(old, F_MINUS), at(old, F_PLUS)]
            && plus + minus + ratio.p() + 1 == ratio.q(),
        "{exponents} does not have the old multiplicities at F- and F+"
    );
    for point in Landmark::of_curves() {
        let mirrored = point.relabelled(Labelling::STANDARD.swapped());
        ensure!(
            (subject.curves.multiplicity)(point, *ratio)
                == (subject.curves.multiplicity)(mirrored, ratio.swapped()),
            "the swap changes Table 1 at {point}"
        );
    }
    Ok(())
}

/// At a = 1, each coefficient of a power of y = c in f ∘ H is a polynomial in x = b alone.
/// Long division by x + 1 and x − 1, as often as Theorem 5 says, leaves f and no remainder.
pub(crate) fn long_division(case: &Case, _: &mut Rng) -> Outcome {
    let Exponents { plus, minus } = (case.subject.heron.exponents)(case.ratio);
    let algebraic = &case.step()?.algebraic;
    let size = algebraic.degree() as usize + 1;
    let rows_of = |f: &Polynomial| {
        let mut rows = vec![vec![Integer::new(); size]; size];
        for (monomial, coefficient) in
            f.terms().filter(|(monomial, _)| (monomial.degree() as usize) < size)
        {
            rows[monomial.c as usize][monomial.b as usize].clone_from(coefficient);
        }
        rows
    };
    for (power, (mut row, stated)) in
        rows_of(algebraic).into_iter().zip(rows_of(case.equation()?)).enumerate()
    {
        while row.pop_if(|top| top.is_zero()).is_some() {}
        for root in
            std::iter::repeat_n(-1, plus as usize).chain(std::iter::repeat_n(1, minus as usize))
        {
            let remainder = divide_by_root(&mut row, root);
            ensure!(
                remainder == 0,
                "the coefficient of y^{power} leaves the remainder {remainder} at x = {root}"
            );
        }
        ensure!(
            Univariate::new(row) == Univariate::new(stated),
            "the quotient differs from f at y^{power}"
        );
    }
    Ok(())
}

/// Replaces a polynomial, lowest coefficient first, by its quotient by x − `root`, and returns the remainder.
fn divide_by_root(row: &mut Vec<Integer>, root: i32) -> Integer {
    for split in (1..row.len()).rev() {
        let (low, high) = row.split_at_mut(split);
        low[split - 1] += &high[0] * root;
    }
    if row.is_empty() { Integer::new() } else { row.remove(0) }
}

pub(crate) fn swap_law(case: &Case, _: &mut Rng) -> Outcome {
    let swapped = case.ratio.swapped();
    same_form(
        &format!("-f(b,a,c) against the equation of {swapped}"),
        &-case.equation()?.compose(&swap()),
        &case.subject.equation(swapped)?,
    )
}

/// The word is the one that Euclid's quotients spell, and it carries the whole
/// parametrization of the line b = a to that of the p:q curve, as polynomials in s.
pub(crate) fn word(case: &Case, _: &mut Rng) -> Outcome {
    let steps = (case.subject.heron.word)(case.ratio);
    let letters: String =
        steps.iter().rev().map(|step| if *step == Step::Swap { 'S' } else { 'H' }).collect();
    let spelt = spelt_by_euclid(case.ratio);
    ensure!(letters == spelt, "the word is {letters}, and Euclid's quotients spell {spelt}");

    let mut curve = (case.subject.curves.parametrization)(Ratio::ISOSCELES);
    let s = Univariate::new([0, 1]);
    // D_p = 2 cos α and D_q = 2 cos β, and then D_{p+q}.
    let [mut of_alpha, mut of_beta, mut of_sum] =
        [s.clone(), s.clone(), Univariate::new([-2, 0, 1])];
    for step in steps {
        let [a, b, c] = curve;
        if step == Step::Swap {
            (curve, of_alpha, of_beta) = ([b, a, c], of_beta, of_alpha);
            continue;
        }
        // A curve goes to its transform by H when its points go by H⁻¹ = (ab, bc, c² − a²).
        // The last is b times a quotient, which the law of cosines suggests.
        let quotient = &of_alpha * &c - &b;
        ensure!(
            &b * &quotient == &c * &c - &(&a * &a),
            "a step of the word leaves the Chebyshev curves"
        );
        curve = [a, c, quotient];
        (of_sum, of_beta) = (&of_alpha * &of_sum - &of_beta, of_sum);
    }
    ensure!(curve == *case.curve(), "the word does not end at the p:q curve");
    case.vanishing()
}

/// The word of a ratio, with its last step first.
pub(crate) fn spelt_by_euclid(ratio: Ratio) -> String {
    let [mut p, mut q] = [ratio.p(), ratio.q()].map(|share| share as usize);
    let mut spelt = String::new();
    while q % p != 0 {
        spelt += &("H".repeat(q / p) + "S");
        (p, q) = (q % p, p);
    }
    spelt + &"H".repeat(q - 1)
}

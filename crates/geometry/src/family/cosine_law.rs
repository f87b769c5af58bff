//! The equation of a relation whose φ is no multiple of 180°, from f_{p,q} and the law of cosines for p:q:
//!
//! ```text
//! T = 2M cos(qα − pβ) = 2M − W f²,     M = (ac)^p (bc)^q.
//! ```
//!
//! The equation is M^m Ψ(T/M), where Ψ is the minimal polynomial of 2 cos φ, and m its degree. All the work is
//! on [packed](Packing) forms. T and M² are polynomials in a², b² and c², which leaves out three slots in four.

use pqtri_algebra::internal::{Packing, norm};
use pqtri_algebra::unity::cosine_polynomial;
use pqtri_algebra::{Polynomial, cost};
use pqtri_core::internal::Cancelled;
use pqtri_core::{Cost, Form, LinearRelation, Monomial, Side, Term, Watch};
use rug::Integer;

/// A packed form, as an integer and the bits by which that is to be shifted.
type Shifted = (Integer, usize);

pub(super) fn equation(
    f: &Form<Integer>,
    relation: LinearRelation,
    watch: &Watch,
) -> Result<Form<Integer>, Cancelled> {
    let [p, q] = [relation.p(), relation.q()];
    let power_of_m = |power: u32| Monomial::new([p, q, p + q].map(|exponent| exponent * power));
    let t = twice_cosine(f, [p, q], power_of_m(1));
    let psi = cosine_polynomial(relation.order());
    let falling = Vec::from_iter(psi.coefficients().iter().rev());
    let (step, m) = (2 * (p + q), falling.len() as u32 - 1);

    let size = norm(pairs(&t));
    let bound = falling
        .iter()
        .fold(Integer::new(), |sum, coefficient| sum * &size + &*coefficient.as_abs());
    let packing = Packing::new([(Side::A, 2), (Side::B, 2)], m * step, &bound);
    let mut squares = vec![packing.pack(pairs(&t))];
    let mut terms = Vec::new();
    // The terms with an odd power of M are M times a polynomial in the squares.
    for odd in 0..2 {
        let summand = |(power, coefficient): (u32, &&Integer)| match power % 2 == odd {
            true => ((*coefficient).clone(), packing.shift(power_of_m(power - odd))),
            false => Shifted::default(),
        };
        let mut rising = Vec::from_iter((0..).zip(&falling).map(summand));
        rising.reverse();
        let (sum, bits) = value(rising, &mut squares, watch)?;
        for Term { coefficient, monomial } in packing.unpack(&(sum << bits), (m - odd) * step) {
            let exponents = [0, 1, 2]
                .map(|side| monomial.exponents()[side] + power_of_m(odd).exponents()[side]);
            terms.push(Term { coefficient, monomial: Monomial::new(exponents) });
        }
    }
    Ok(Form::new(terms))
}

/// The terms of T. Both W and f have only even powers of one side.
fn twice_cosine(f: &Form<Integer>, [p, q]: [u32; 2], m: Monomial) -> Vec<Term<Integer>> {
    let [a, b, c] = Polynomial::variables();
    let (even, other, weight) = match (p % 2, q % 2) {
        (0, _) => (Side::A, Side::B, a.pow(2) - &(b - &c).pow(2)),
        (_, 0) => (Side::B, Side::A, b.pow(2) - &(a - &c).pow(2)),
        _ => (Side::C, Side::A, (a + &b).pow(2) - &c.pow(2)),
    };
    let bound = norm(pairs(f.terms())).square() * norm(weight.terms()) + 2;
    let packing = Packing::new([(even, 2), (other, 1)], m.degree(), &bound);
    let square = packing.pack(pairs(f.terms())).square();
    let mut t = Integer::from(2) << packing.shift(m);
    for (monomial, coefficient) in weight.terms() {
        t -= Integer::from(&square << packing.shift(monomial)) * coefficient;
    }
    packing.unpack(&t, m.degree())
}

/// The value at T of the polynomial with these coefficients, by Estrin's scheme: neighbours are joined
/// by T, then by T², then by T⁴. `squares` has those powers as far as they are known.
fn value(
    mut rising: Vec<Shifted>,
    squares: &mut Vec<Integer>,
    watch: &Watch,
) -> Result<Shifted, Cancelled> {
    while rising.pop_if(|(top, _)| top.is_zero()).is_some() {}
    let mut level = 0;
    while rising.len() > 1 {
        if squares.len() == level {
            squares.push(squares[level - 1].square_ref().into());
        }
        let mut parts = std::mem::take(&mut rising).into_iter();
        while let Some(low) = parts.next() {
            watch.proceed()?;
            let (high, bits) = parts.next().unwrap_or_default();
            rising.push(sum(low, (high * &squares[level], bits)));
        }
        level += 1;
    }
    Ok(rising.pop().unwrap_or_default())
}

fn sum(x: Shifted, y: Shifted) -> Shifted {
    match (x, y) {
        ((zero, _), other) | (other, (zero, _)) if zero.is_zero() => other,
        ((x, x_bits), (y, y_bits)) => {
            let bits = x_bits.min(y_bits);
            ((x << (x_bits - bits)) + (y << (y_bits - bits)), bits)
        }
    }
}

fn pairs(terms: &[Term<Integer>]) -> impl Iterator<Item = (Monomial, &Integer)> + Clone {
    terms.iter().map(|term| (term.monomial, &term.coefficient))
}

/// What an equation of this degree costs, by a fit to measured times. Each level of Estrin's scheme is about one long product.
pub(super) fn cost(relation: LinearRelation, degree: f64) -> Cost {
    let levels = (degree / f64::from(2 * (relation.p() + relation.q()))).log2();
    let (slots, bits) = (degree * degree / 4.0, 64.0 + degree);
    let product = cost::product(slots * bits / 2.0, slots * bits / 2.0);
    Cost::seconds(2e-5 + product * (1.0 + levels) + slots * (4e-7 + 2e-9 * bits))
        .with_memory(2.5 * slots * bits)
}

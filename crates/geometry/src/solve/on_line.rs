//! Where a line of sides meets the curve of a relation.
//!
//! The points are the roots of one polynomial. Each real root is isolated exactly, and kept if it is
//! an ordinary triangle that has the relation itself, and does not only lie on its curve.

use std::cmp::Ordering;

use pqtri_algebra::{Polynomial, RealRoot, Surd, SurdPolynomial};
use pqtri_core::{Budget, LinearRelation, OverBudget, Side};
use pqtri_engines::{Engine, EngineError};
use rug::Rational;

use super::SolvedSide;
use super::locus::{Locus, Vector, moved};
use crate::numeric::interval::{Interval, angles_from_excesses, function_seconds, until_certain};
use crate::triangle::excesses;
use crate::{Digits, GatePoint, Landmark, equation_degree, relation_equation};

type Triangles = Vec<[SolvedSide; 3]>;

#[derive(Clone, Copy)]
pub(super) struct Solver<'a> {
    pub(super) relation: LinearRelation,
    pub(super) digits: Digits,
    pub(super) engine: Engine,
    pub(super) budget: &'a Budget,
}

/// The sides `point` + t `direction`.
struct Line {
    point: Vector,
    direction: Vector,
}

impl Solver<'_> {
    /// The triangles on a point or a line, or `None` if the locus holds a whole arc of them.
    pub(super) fn on(&self, locus: &Locus) -> Result<Option<Triangles>, EngineError> {
        match &locus.directions[..] {
            [] => self.at_point(&locus.point).map(Some),
            [direction] => self.along(&locus.point, direction),
            _ => Ok(None),
        }
    }

    fn at_point(&self, point: &Vector) -> Result<Triangles, EngineError> {
        let line = Line { point: point.clone(), direction: Vector::default() };
        let fits = excesses(point).iter().all(|excess| excess.sign().is_gt())
            && self.has_relation(&line, None)?
            && line.restrict(&self.equation(&line)?, self.budget)?.degree().is_none();
        if !fits {
            return Ok(Vec::new());
        }
        let [a, b, c] =
            point.clone().map(|side| SolvedSide::of_surd(side, self.digits, self.budget));
        Ok(vec![[a?, b?, c?]])
    }

    /// Each side that varies serves as the parameter in turn, so that it is itself a root of a known polynomial.
    fn along(&self, point: &Vector, direction: &Vector) -> Result<Option<Triangles>, EngineError> {
        let equation =
            self.equation(&Line { point: point.clone(), direction: direction.clone() })?;
        let mut columns: [Vec<SolvedSide>; 3] = Default::default();
        let mut count = 0;
        for (side, column) in columns.iter_mut().enumerate() {
            let Some(per_unit) = direction[side].inverse() else { continue };
            let direction = moved(&Vector::default(), &per_unit, direction);
            let line = Line { point: moved(point, &-&point[side], &direction), direction };
            let Some(lengths) = self.parameters(&line, &equation)? else { return Ok(None) };
            (count, *column) = (lengths.len(), lengths);
            if per_unit.sign().is_lt() {
                column.reverse();
            }
            if count == 0 {
                return Ok(Some(Vec::new()));
            }
        }
        for (column, fixed) in columns.iter_mut().zip(point).filter(|(column, _)| column.is_empty())
        {
            *column = vec![SolvedSide::of_surd(fixed.clone(), self.digits, self.budget)?; count];
        }
        Ok(Some(
            (0..count).map(|row| columns.each_ref().map(|column| column[row].clone())).collect(),
        ))
    }

    /// The relation's equation, if the work on it that this line needs is not past the budget either.
    fn equation(&self, line: &Line) -> Result<Polynomial, EngineError> {
        let degree = equation_degree(self.relation);
        let work = format!("solving the equation of {}, which has degree {degree},", self.relation);
        self.budget.foresee(
            work,
            SurdPolynomial::substitution_cost(degree, &line.sides(), line.field_degree()),
        )?;
        RealRoot::foresee(degree * self.share_off_singular_points(line), self.budget)?;
        relation_equation(self.relation, self.engine, self.budget)
    }

    /// About what part of the line's meetings with the curve is at no gate point, and not at the source.
    /// Only those roots are sure to need isolating. The multiplicities are in the proportions of Table 1.
    fn share_off_singular_points(&self, line: &Line) -> f64 {
        let (p, q) = (f64::from(self.relation.p()), f64::from(self.relation.q()));
        let coefficients = self.relation.coefficients();
        let gates = GatePoint::ALL.into_iter().filter(|&gate| line.has(Landmark::Gate(gate)));
        let at_gates: f64 =
            gates.map(|gate| (p + q - coefficients[gate.zero.index()].abs() as f64) / 2.0).sum();
        let is_source = |side: Side| coefficients[side.index()] == 0;
        let has_source =
            Side::ALL.into_iter().any(|side| is_source(side) && line.has(Landmark::Vertex(side)));
        let at_source = if has_source { p.min(q) } else { 0.0 };
        (1.0 - (at_gates + at_source) / (p + q)).max(0.0)
    }

    /// The values of t that fit, in rising order. It is `None` if the line lies in the curve.
    fn parameters(
        &self,
        line: &Line,
        equation: &Polynomial,
    ) -> Result<Option<Vec<SolvedSide>>, OverBudget> {
        let on_curve = line.restrict(equation, self.budget)?;
        if on_curve.degree().is_none() {
            return Ok(None);
        }
        let Some(on_curve) = line.without_flat_points(on_curve, self.budget)? else {
            return Ok(Some(Vec::new()));
        };
        let norm = on_curve.norm(self.budget)?;
        let roots = RealRoot::all(&norm, self.budget)?;
        let own_roots = self.own_roots(&on_curve, &norm)?;
        let mut lengths = Vec::new();
        for root in &roots {
            let [low, high] = root.bounds().map(|end| own_roots.sign_at(&end));
            let mut root = root.clone();
            if (on_curve.is_rational() || low != high || low.is_eq())
                && self.has_relation(line, Some(&mut root))?
            {
                lengths.push(match root.closed_form(&norm, &roots, self.budget)? {
                    Some(surd) => SolvedSide::of_surd(surd, self.digits, self.budget)?,
                    None => SolvedSide::rounded(
                        self.digits,
                        self.budget,
                        |_| 0.0,
                        |precision| enclose(&mut root, precision, self.budget),
                    )?,
                });
            }
        }
        Ok(Some(lengths))
    }

    /// The norm has the roots of the conjugate polynomials too. This one changes sign at just our own.
    fn own_roots(
        &self,
        on_curve: &SurdPolynomial,
        norm: &pqtri_algebra::Univariate,
    ) -> Result<SurdPolynomial, OverBudget> {
        if on_curve.is_rational() || norm.is_square_free_modulo_a_prime() {
            return Ok(on_curve.clone());
        }
        on_curve.gcd(&pqtri_algebra::square_free(norm, self.budget)?.into(), self.budget)
    }

    /// Whether a point of the line is ordinary, and has qα − pβ within a quarter of 360°/n of φ.
    /// On the curve that angle is a multiple of 360°/n, so there this decides the relation. The point is not flat.
    fn has_relation(
        &self,
        line: &Line,
        mut root: Option<&mut RealRoot>,
    ) -> Result<bool, OverBudget> {
        let (at_zero, slopes) = (excesses(&line.point), excesses(&line.direction));
        let phi = Rational::from(self.relation.degrees());
        let margin = Rational::from((90, self.relation.order()));
        until_certain(
            self.budget,
            64,
            |bits| 3.0 * function_seconds(bits),
            |precision| {
                let t = match root.as_deref_mut() {
                    Some(root) => enclose(root, precision, self.budget)?,
                    None => Interval::integer(precision, 0),
                };
                let excesses = [0, 1, 2].map(|side| {
                    Interval::surd(precision, &slopes[side])
                        .mul(&t)
                        .add(&Interval::surd(precision, &at_zero[side]))
                });
                let signs = excesses.each_ref().map(Interval::sign);
                if signs != [Some(Ordering::Greater); 3] {
                    return Ok(signs.contains(&Some(Ordering::Less)).then_some(false));
                }
                let [a, b, c] = angles_from_excesses(&excesses);
                let [u, v, w] = self.relation.coefficients();
                let error = a
                    .times(u)
                    .add(&b.times(v))
                    .add(&c.times(w))
                    .sub(&Interval::new(precision, &phi, &phi));
                let is_near = -margin.clone() < error.low && error.high < margin;
                Ok((is_near || error.sign().is_some_and(Ordering::is_ne)).then_some(is_near))
            },
        )
    }
}

impl Line {
    fn sides(&self) -> [SurdPolynomial; 3] {
        let [a, b, c] =
            [0, 1, 2].map(|side| [self.point[side].clone(), self.direction[side].clone()]);
        SurdPolynomial::cleared([&a, &b, &c])
    }

    /// Whether the point is on it in the projective plane. Without a direction, every point counts.
    fn has(&self, landmark: Landmark) -> bool {
        let (x, y, z) = (&self.point, &self.direction, landmark.coordinates().map(Surd::from));
        let terms = [(0, 1, 2), (1, 2, 0), (2, 0, 1)]
            .map(|(i, j, k)| (&x[i] * &y[j] - &x[j] * &y[i]) * &z[k]);
        (&terms[0] + &terms[1] + &terms[2]).is_zero()
    }

    fn field_degree(&self) -> f64 {
        Surd::field_degree(self.point.iter().chain(&self.direction))
    }

    /// The form on this line, as a polynomial in t.
    fn restrict(&self, form: &Polynomial, budget: &Budget) -> Result<SurdPolynomial, OverBudget> {
        let sides = self.sides();
        let cost =
            SurdPolynomial::substitution_cost(form.degree().into(), &sides, self.field_degree());
        budget.spend("putting the conditions into the equation", cost)?;
        Ok(SurdPolynomial::substitute_watched(form, &sides, budget.watch())?)
    }

    /// Divides out the roots at which Δ = 0. They are no ordinary triangles, and they include the
    /// gate points, where roots repeat. It is `None` if the whole line is flat.
    fn without_flat_points(
        &self,
        mut f: SurdPolynomial,
        budget: &Budget,
    ) -> Result<Option<SurdPolynomial>, OverBudget> {
        let factors = |sides @ [a, b, c]: &Vector| [a + b + c].into_iter().chain(excesses(sides));
        for (at_zero, slope) in factors(&self.point).zip(factors(&self.direction)) {
            let [factor] = SurdPolynomial::cleared([&[at_zero, slope]]);
            while factor.degree() == Some(1) {
                match f.divide(&factor, budget)? {
                    (quotient, remainder) if remainder.degree().is_none() => f = quotient,
                    _ => break,
                }
            }
            if factor.degree().is_none() {
                return Ok(None);
            }
        }
        Ok(Some(f))
    }
}

fn enclose(root: &mut RealRoot, precision: u32, budget: &Budget) -> Result<Interval, OverBudget> {
    root.refine(precision, budget)?;
    Ok(Interval::between(precision, &root.bounds()))
}

#[cfg(test)]
mod tests {
    use pqtri_core::{Cost, NamedRatio, Ratio};

    use super::*;
    use crate::{AngleEquation, KnownAngles};

    fn line(point: [i32; 3], direction: [i32; 3]) -> Line {
        Line { point: point.map(Surd::from), direction: direction.map(Surd::from) }
    }

    #[test]
    fn too_many_roots_are_refused_before_any_work() {
        let relation = NamedRatio::from(Ratio::new(636, 47).unwrap()).into();
        let budget = &Budget::new(Cost::seconds(30.0).with_memory(4e9));
        let solver = Solver { relation, digits: Digits::of(20), engine: Engine::FASTEST, budget };
        let refusal = solver.equation(&line([0, 1, 2], [1, 0, -1])).unwrap_err();
        assert!(refusal.to_string().starts_with("isolating the roots"), "{refusal}");
        assert_eq!(budget.spent(), Cost::default());
    }

    #[test]
    fn the_foreseen_number_of_roots_is_near_the_true_one() {
        let budget = &Budget::unlimited();
        for (coefficients, degrees) in
            [([31, -12, 0], 0), ([0, 9, -20], 180), ([-7, 0, 13], 60), ([0, 0, 1], 12)]
        {
            let coefficients = coefficients.map(Rational::from);
            let given = [AngleEquation { coefficients, degrees: degrees.into() }];
            let Ok(KnownAngles::Related(relation)) = KnownAngles::new(&given) else {
                panic!("{given:?}")
            };
            let solver =
                Solver { relation, digits: Digits::of(20), engine: Engine::FASTEST, budget };
            for line in [
                line([2, 3, 7], [5, 1, 1]),
                line([0, 1, 2], [1, 0, -1]),
                line([1, 1, 0], [0, 0, 1]),
                line([1, 0, 1], [0, 1, 3]),
                line([2, 0, 3], [0, 1, 0]),
            ] {
                let on_curve = line.restrict(&solver.equation(&line).unwrap(), budget).unwrap();
                let rest = line.without_flat_points(on_curve, budget).unwrap().unwrap();
                let found = rest.degree().unwrap() as f64;
                let foreseen = equation_degree(relation) * solver.share_off_singular_points(&line);
                assert!((foreseen - found).abs() <= 3.0, "{relation}: {foreseen}, {found}");
            }
        }
    }
}

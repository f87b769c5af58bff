//! Released names that are no longer the way to do a thing.

#![allow(deprecated, missing_docs)]

use pqtri_algebra::{ComplexSurd, Gaussian, Polynomial};
use pqtri_core::{Budget, LinearRelation, NamedRatio, OverBudget, Side};
use pqtri_engines::{Engine, EngineError};
use rug::Rational;

use crate::internal::{Clause, IntegerTriangles, RationalClaim, solve_triangle};
use crate::plot::draw;
use crate::{
    Commensurability, Condition, Digits, ExactTriangle, FoundAngles, IntegerTriangle, Length,
    MeasuredAngle, Measures, Solutions, SolveError, ValueRange, View, ZeroSide,
};

// An alias would not let a program import the variants, so these enums are exported again.
#[deprecated(note = "use KnownAngles")]
pub use crate::KnownAngles as Angles;
#[deprecated(note = "use LargestAngle")]
pub use crate::LargestAngle as Shape;
#[deprecated(note = "use TriangleKind")]
pub use crate::TriangleKind as Kind;

#[deprecated(note = "use MeasuredAngle")]
pub type Angle = MeasuredAngle;

#[deprecated(note = "use FoundAngles")]
pub type Explanation = FoundAngles;

#[deprecated(note = "use ValueRange")]
pub type Range = ValueRange;

const NO_LIMIT: &str = "this budget has no limit on time";

#[deprecated(note = "use ExactTriangle")]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sides(ExactTriangle);

impl Sides {
    pub fn new(
        sides: &[ComplexSurd; 3],
        budget: &Budget,
    ) -> Result<Result<Self, ZeroSide>, OverBudget> {
        let triangle = ExactTriangle::new(sides);
        if let Ok(triangle) = &triangle {
            budget.foresee("exact arithmetic on these sides", triangle.arithmetic_cost())?;
        }
        Ok(triangle.map(Self))
    }

    pub fn kind(&self) -> Kind {
        self.0.kind()
    }

    pub fn measure(&self, digits: Digits, budget: &Budget) -> Result<Measures, OverBudget> {
        self.0.measure(digits, budget)
    }

    pub fn commensurability(
        &self,
        budget: &Budget,
    ) -> Result<Option<Commensurability>, OverBudget> {
        self.0.commensurability(budget)
    }

    pub fn near_relations(&self, errors: [f64; 3]) -> Vec<LinearRelation> {
        self.0.near_relations(errors)
    }
}

impl From<&Triangle> for Sides {
    fn from(triangle: &Triangle) -> Self {
        Self(triangle.exact.clone())
    }
}

#[deprecated(note = "use ExactTriangle")]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Triangle {
    sides: [Gaussian; 3],
    exact: ExactTriangle,
}

impl Triangle {
    pub fn new(sides: [Gaussian; 3]) -> Result<Self, ZeroSide> {
        Ok(Self { exact: ExactTriangle::new(&sides.each_ref().map(ComplexSurd::from))?, sides })
    }

    pub fn sides(&self) -> &[Gaussian; 3] {
        &self.sides
    }

    pub fn cosine(&self, side: Side) -> Gaussian {
        without_roots(self.exact.cosine(side))
    }

    pub fn sine_over_root(&self, side: Side) -> Gaussian {
        without_roots(self.exact.sine_over_root(side))
    }

    pub fn kind(&self) -> Kind {
        self.exact.kind()
    }

    pub fn measure(&self, digits: Digits) -> Measures {
        self.exact.measure(digits, &Budget::unlimited()).expect(NO_LIMIT)
    }
}

fn without_roots(number: ComplexSurd) -> Gaussian {
    let [re, im] =
        [&number.re, &number.im].map(|part| part.as_rational().expect("it came from fractions"));
    Gaussian::new(re, im)
}

#[deprecated(note = "use ExactTriangle::discriminant")]
pub fn discriminant(sides: &[Gaussian; 3]) -> Gaussian {
    without_roots(crate::triangle::delta(&sides.each_ref().map(ComplexSurd::from)))
}

#[deprecated(note = "use ExactTriangle::commensurability")]
pub fn commensurability(triangle: &Triangle) -> Option<Commensurability> {
    triangle.exact.commensurability(&Budget::unlimited()).expect(NO_LIMIT)
}

#[deprecated(note = "use pqtri::triples")]
pub fn triples(relation: NamedRatio) -> impl Iterator<Item = IntegerTriangle> {
    IntegerTriangles::of(relation.into(), &Budget::unlimited())
        .expect(NO_LIMIT)
        .into_iter()
        .flatten()
}

#[deprecated(note = "use pqtri::triples")]
pub fn relation_triples(
    relation: LinearRelation,
    budget: &Budget,
) -> Result<Option<Box<dyn Iterator<Item = IntegerTriangle> + Send>>, OverBudget> {
    Ok(IntegerTriangles::of(relation, budget)?.map(|list| Box::new(list) as _))
}

#[deprecated(note = "use plot_relation")]
pub fn plot(relation: NamedRatio, view: View) -> String {
    let arc_name = format!("the exact ratio {}", relation.ratio);
    let unnamed = NamedRatio::from(relation.ratio).into();
    draw(unnamed, relation.labelling, &relation.to_string(), &arc_name, view)
}

#[deprecated(note = "use pqtri::solve")]
pub fn solve(
    relation: NamedRatio,
    sides: [Option<Rational>; 3],
    digits: Digits,
) -> Result<[Length; 3], SolveError> {
    let given = Side::ALL
        .into_iter()
        .zip(sides)
        .filter_map(|(side, length)| Some(Condition::side(side, length?.into())));
    let conditions: [Condition; 2] =
        Vec::from_iter(given).try_into().map_err(|_| SolveError::NotTwoSides)?;
    match solve_conditions(relation.into(), &conditions, digits, &Budget::unlimited())? {
        Solutions::Triangles { mut triangles, .. } => {
            Ok(triangles.remove(0).map(|side| side.length))
        }
        Solutions::TwoSides(error) => Err(error),
        _ => unreachable!("two sides that meet no objection have one triangle"),
    }
}

#[deprecated(note = "use pqtri::solve")]
pub fn solve_conditions(
    angles: Angles,
    conditions: &[Condition],
    digits: Digits,
    budget: &Budget,
) -> Result<Solutions, OverBudget> {
    let clauses = Vec::from_iter(conditions.iter().cloned().map(Clause::Linear));
    solve_triangle(angles, &clauses, &[], digits, Engine::FASTEST, budget).map_err(as_limit)
}

#[deprecated(note = "use pqtri::angles")]
pub fn explain(
    numerators: &[&Polynomial],
    divisors: &[Polynomial],
    budget: &Budget,
) -> Result<Explanation, OverBudget> {
    let links = numerators.iter().map(|&numerator| numerator.clone().into()).collect();
    RationalClaim { links, divisors: divisors.to_vec() }
        .find_angles(Engine::FASTEST, budget)
        .map_err(as_limit)
}

/// These signatures have no room for an engine's failure. The fastest engine has no way to fail.
fn as_limit(error: EngineError) -> OverBudget {
    match error {
        EngineError::OverBudget(over) => over,
        other => OverBudget::for_good(other),
    }
}

#[cfg(test)]
mod tests {
    use pqtri_core::{Labelling, Ratio};

    use super::*;

    #[test]
    fn both_triangles_still_answer() {
        let sides = [4, 6, 5].map(Gaussian::real);
        let triangle = Triangle::new(sides.clone()).unwrap();
        let budget = &Budget::unlimited();
        let general = Sides::new(&[4, 6, 5].map(ComplexSurd::real), budget).unwrap().unwrap();
        assert_eq!((triangle.sides(), &Sides::from(&triangle)), (&sides, &general));
        assert_eq!(discriminant(&sides), Gaussian::real(1575));
        assert_eq!(triangle.cosine(Side::A), Gaussian::real((3, 4)));
        assert_eq!(triangle.sine_over_root(Side::A), Gaussian::real((1, 60)));
        assert_eq!([triangle.kind(), general.kind()], [Kind::Ordinary; 2]);
        let measures = general.measure(Digits::of(3), budget).unwrap();
        let alpha: &Angle = &measures.angles[0];
        assert_eq!(alpha.degrees.to_string(), "41.4");
        assert_eq!(triangle.measure(Digits::of(3)), measures);
        let related = commensurability(&triangle).unwrap();
        assert_eq!(general.near_relations([1e-6; 3]), related.relations);
        assert_eq!(general.commensurability(budget), Ok(Some(related)));
    }

    #[test]
    fn the_functions_of_a_ratio_still_answer() {
        let ratio = Ratio::new(1, 2).unwrap();
        let budget = &Budget::unlimited();
        let first = triples(ratio.into()).next().unwrap();
        assert!(first.sides == [4, 6, 5] && first.shape() == Shape::Acute);
        let relation = NamedRatio::from(ratio).into();
        assert_eq!(relation_triples(relation, budget).unwrap().unwrap().next(), Some(first));
        let sides = solve(ratio.into(), [Some(4.into()), Some(6.into()), None], Digits::DEFAULT);
        assert_eq!(sides.unwrap()[2], Length::Exact(5.into()));

        let swapped = NamedRatio { ratio, labelling: Labelling::STANDARD.swapped() };
        let picture = plot(swapped, View::Affine);
        assert!(picture.contains("Triangles with B:A = 1:2") && picture.contains("a/b"));

        let f = Engine::Formula.equation(ratio).unwrap().into();
        let found: Explanation = explain(&[&f], &[], budget).unwrap();
        assert_eq!(found.relations, [relation]);
        let solutions = solve_conditions(Angles::Related(relation), &[], Digits::DEFAULT, budget);
        let Ok(Solutions::Many(ranges)) = solutions else { panic!("{solutions:?}") };
        let Range { name, low, high, .. } = &ranges[3];
        assert_eq!([name, low, high], ["b/a", "1", "2"]);
    }
}

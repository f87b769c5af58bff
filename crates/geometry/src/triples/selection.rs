//! The integer triangles of a relation that meet some conditions, and how far the list is complete.
//!
//! The solver looks at the conditions first. If they leave finitely many shapes, it names them. Otherwise
//! it may bound the perimeter, and the triangles of the relation are tested one by one.

use std::vec;

use pqtri_algebra::cost;
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost, LinearRelation, Watch};
use rug::{Integer, Rational};

use super::multiples::Multiples;
use super::triple::{Triple, Words};
use super::{IntegerTriangle, IntegerTriangles};
use crate::KnownAngles;
use crate::algebraic::Work;
use crate::quantity::clause::Clause;
use crate::solve::problem::Problem;
use crate::triples::sieve::Sieve;

/// The search for one more triangle may take so long, unless it is patient.
const SEARCH: Cost = Cost::seconds(1.0).with_memory(1e9);

/// A list of triangles, by perimeter and then by a.
#[derive(Clone, Debug)]
pub struct Selection {
    candidates: Candidates,
    multiples: Option<Multiples>,
    sieve: Option<Sieve>,
    /// No triangle that meets the conditions has a greater perimeter.
    bound: Option<Integer>,
    /// The caller wants none with a greater perimeter.
    most: Option<Integer>,
    is_patient: bool,
    ending: Option<Ending>,
    watch: Watch,
}

#[derive(Clone, Debug)]
enum Candidates {
    All(Box<IntegerTriangles>),
    These(vec::IntoIter<IntegerTriangle>),
}

/// Why a list has ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    /// There are no more such triangles.
    Complete,
    /// There are no more up to the perimeter that was asked for.
    AsAsked,
    /// The search was given up. There are no more up to this perimeter.
    GaveUp(Integer),
}

impl Selection {
    /// It is `None` if the relation has no integer triangle at all.
    pub fn new(
        relation: LinearRelation,
        clauses: &[Clause],
        with_multiples: bool,
        budget: &Budget,
    ) -> Budgeted<Option<Self>> {
        if !IntegerTriangles::exist(relation) {
            return Ok(None);
        }
        let mut list = Self {
            candidates: Candidates::These(Vec::new().into_iter()),
            multiples: with_multiples.then(Multiples::default),
            sieve: None,
            bound: None,
            most: None,
            is_patient: false,
            ending: None,
            watch: budget.watch().clone(),
        };
        if !clauses.is_empty() {
            // Where the solver gives up, the test of each triangle still decides.
            let is_settled = Work::run(budget, |work| {
                list.consult(&Problem::new(KnownAngles::Related(relation), clauses, work)?)
            });
            if is_settled == Ok(true) {
                return Ok(Some(list));
            }
            list.sieve = Some(Sieve::new(relation, clauses, budget)?);
        }
        let all = budget.within(super::FIRST_TRIPLES_SECONDS, |budget| {
            IntegerTriangles::of(relation, budget)
        })?;
        Ok(all.map(|all| Self { candidates: Candidates::All(all.into()), ..list }))
    }

    /// Takes what the solver knows, and tells whether that is all.
    fn consult(&mut self, problem: &Problem) -> Budgeted<bool> {
        let Some(solutions) = problem.rational_solutions()? else {
            self.bound = problem.most_perimeter()?;
            return Ok(false);
        };
        let whole = solutions.into_iter().filter(|sides| sides.iter().all(Rational::is_integer));
        let mut triangles = Vec::from_iter(
            whole.map(|sides| IntegerTriangle::new(sides.map(|side| side.into_numer_denom().0))),
        );
        if self.multiples.is_none() {
            triangles
                .retain(|triangle| triangle.sides.iter().fold(Integer::new(), Integer::gcd) == 1);
        }
        triangles.sort();
        self.multiples.take_if(|_| !problem.is_scale_free() || triangles.is_empty());
        if self.multiples.is_none() {
            self.bound =
                Some(triangles.last().map(|last| last.perimeter.clone()).unwrap_or_default());
        }
        self.candidates = Candidates::These(triangles.into_iter());
        Ok(true)
    }

    /// Whether the conditions leave only finitely many.
    pub fn is_bounded(&self) -> bool {
        self.bound.is_some()
    }

    /// Why there is no next triangle, once that has turned out.
    pub fn ending(&self) -> Option<&Ending> {
        self.ending.as_ref()
    }

    /// The same list, whose search for the next triangle is never given up.
    pub fn patient(self) -> Self {
        Self { is_patient: true, ..self }
    }

    /// The same list, whose search goes just as far as this perimeter.
    pub fn up_to(self, most: Integer) -> Self {
        Self { most: Some(most), ..self.patient() }
    }

    /// The same list, which this watch can end.
    pub fn watched_by(mut self, watch: &Watch) -> Self {
        if let Candidates::All(all) = &mut self.candidates {
            all.watch = watch.clone();
        }
        Self { watch: watch.clone(), ..self }
    }

    /// Some of the next triangles, up to this count and this perimeter, if they are at hand in words and need no test.
    pub fn take_words(&mut self, count: usize, perimeter: u64) -> &[Words] {
        match (&mut self.candidates, &self.multiples, &self.sieve) {
            (Candidates::All(all), None, None) => all.queue.take_words(count, perimeter),
            _ => &[],
        }
    }

    fn next_candidate(&mut self) -> Option<Triple> {
        let mut primitive = || match &mut self.candidates {
            Candidates::All(all) => all.next_triple(),
            Candidates::These(these) => these.next().map(Triple::from),
        };
        match &mut self.multiples {
            Some(multiples) => multiples.next(|| primitive().map(Triple::into)).map(Triple::from),
            None => primitive(),
        }
    }

    fn search(&mut self) -> Result<Triple, Ending> {
        let mut budget = None;
        loop {
            let triple = self.next_candidate().ok_or(Ending::Complete)?;
            let is_past =
                |most: &Option<Integer>| most.as_ref().is_some_and(|most| !triple.is_within(most));
            if is_past(&self.bound) {
                return Err(Ending::Complete);
            }
            if is_past(&self.most) {
                return Err(Ending::AsAsked);
            }
            let Some(sieve) = &self.sieve else { return Ok(triple) };
            let triangle = IntegerTriangle::from(triple);
            let budget = budget.get_or_insert_with(|| {
                Budget::watched((!self.is_patient).then_some(SEARCH), &self.watch)
            });
            let paid = budget.spend("the search", candidate_cost(&triangle));
            match paid.and_then(|()| sieve.passes(&triangle, budget)) {
                Ok(true) => return Ok(triangle.into()),
                Ok(false) => {}
                Err(_) => return Err(Ending::GaveUp(triangle.perimeter - 1)),
            }
        }
    }
}

impl Iterator for Selection {
    type Item = Triple;

    fn next(&mut self) -> Option<Triple> {
        if self.ending.is_some() {
            return None;
        }
        let found = self.search();
        // A cancelled list has no known ending.
        self.watch.proceed().ok()?;
        found.map_err(|ending| self.ending = Some(ending)).ok()
    }
}

fn candidate_cost(triangle: &IntegerTriangle) -> Cost {
    let bits = f64::from(triangle.perimeter.significant_bits());
    Cost::seconds(2e-6 + 12.0 * cost::product(bits, bits))
}

//! Homogeneous polynomials in a, b, c, as data.

use std::cmp::Reverse;

use crate::{Labelling, Ratio};

/// The product aⁱ bʲ cᵏ, held as its exponents.
///
/// Monomials compare by b, then a, then c. The *standard order* of terms is
/// falling in this comparison.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Monomial {
    /// The exponent of b.
    pub b: u32,
    /// The exponent of a.
    pub a: u32,
    /// The exponent of c.
    pub c: u32,
}

impl Monomial {
    /// The monomial with these exponents of a, b and c.
    pub const fn new([a, b, c]: [u32; 3]) -> Self {
        Self { b, a, c }
    }

    /// b^q c^(p−1), whose coefficient in f_{p,q} is +1 by convention.
    pub fn normalising(ratio: Ratio) -> Self {
        Self::new([0, ratio.q(), ratio.p() - 1])
    }

    /// The exponents of a, b and c.
    pub fn exponents(self) -> [u32; 3] {
        [self.a, self.b, self.c]
    }

    /// The sum of the exponents.
    pub fn degree(self) -> u32 {
        self.a + self.b + self.c
    }

    /// The same monomial in the user's labels.
    pub fn relabelled(self, labelling: Labelling) -> Self {
        Self::new(labelling.apply(self.exponents()))
    }
}

/// A monomial with its coefficient.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term<C> {
    /// Never zero within a [`Form`].
    pub coefficient: C,
    /// The powers of a, b and c.
    pub monomial: Monomial,
}

/// A homogeneous polynomial over any coefficient type, in the standard order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Form<C> {
    terms: Vec<Term<C>>,
}

impl<C> Form<C> {
    /// The sum of these terms, which may come in any order.
    ///
    /// The caller gives distinct monomials of one degree, and no zero coefficient.
    pub fn new(mut terms: Vec<Term<C>>) -> Self {
        terms.sort_unstable_by_key(|term| Reverse(term.monomial));
        Self { terms }
    }

    /// [`new`](Self::new) for terms that are in the standard order already. It saves a pass over them.
    pub fn in_order(terms: Vec<Term<C>>) -> Self {
        debug_assert!(terms.is_sorted_by(|x, y| x.monomial > y.monomial));
        Self { terms }
    }

    /// The degree, or 0 for the zero form.
    pub fn degree(&self) -> u32 {
        self.terms.first().map_or(0, |term| term.monomial.degree())
    }

    /// The terms, by falling power of b and then of a.
    pub fn terms(&self) -> &[Term<C>] {
        &self.terms
    }

    /// The terms, by value.
    pub fn into_terms(self) -> Vec<Term<C>> {
        self.terms
    }

    /// The coefficient of a monomial, unless it is zero.
    pub fn coefficient(&self, monomial: Monomial) -> Option<&C> {
        let place = self.terms.binary_search_by(|term| monomial.cmp(&term.monomial));
        place.ok().map(|place| &self.terms[place].coefficient)
    }

    /// The same form over another coefficient type.
    pub fn map<D>(self, mut convert: impl FnMut(C) -> D) -> Form<D> {
        let convert =
            |Term { coefficient, monomial }| Term { coefficient: convert(coefficient), monomial };
        Form { terms: self.terms.into_iter().map(convert).collect() }
    }

    /// The same form in the user's labels.
    pub fn relabelled(mut self, labelling: Labelling) -> Self {
        for term in &mut self.terms {
            term.monomial = term.monomial.relabelled(labelling);
        }
        Self::new(self.terms)
    }
}

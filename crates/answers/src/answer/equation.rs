use std::sync::{Arc, OnceLock};
use std::{fmt, io};

use pqtri_algebra::Polynomial;
use pqtri_core::{Cost, Form, Format, Heading, LinearRelation, NamedRatio, Printer, Term, Watch};
use pqtri_engines::Engine;
use pqtri_geometry::internal::equation_form;
use rug::ops::Pow;
use rug::{Integer, Rational};
use serde::{Serialize, Serializer};

use super::show_written;
use crate::settings::USUAL;
use crate::{Angles, Error, Settings};

pub(super) const LIMIT: Cost =
    Cost::seconds(60.0).with_memory(USUAL.memory).with_output(USUAL.output);

/// The equation of a relation. It prints as its polynomial, in the text format.
#[derive(Clone, Debug)]
pub struct Equation {
    relation: LinearRelation,
    store: Store,
    watch: Watch,
}

#[derive(Clone, Debug)]
enum Store {
    /// The formula makes the terms of a ratio as they are needed, so they take no memory.
    Streamed(NamedRatio),
    Held(Arc<Form<Integer>>),
}

/// The terms of an [`Equation`], by falling power of b and then of a.
#[derive(derive_more::Debug)]
pub struct Terms(#[debug(skip)] Box<dyn Iterator<Item = Term<Integer>> + Send + Sync>);

impl Settings {
    /// The polynomial that vanishes on the sides of the triangles with a relation.
    ///
    /// # Errors
    /// The angles are a fixed shape, or the work is past a limit.
    pub fn equation(&self, angles: Angles) -> Result<Equation, Error> {
        let relation = angles.relation()?;
        let store = self.ask(LIMIT, move |&Self { engine, .. }, budget| {
            if let Some(named @ NamedRatio { ratio, .. }) = relation.as_ratio() {
                let work = format_args!("{ratio} with the {engine} engine");
                if engine == Engine::Formula {
                    budget.spend(work, engine.print_cost(ratio))?;
                    return Ok(Store::Streamed(named));
                }
                budget.foresee(work, engine.print_cost(ratio))?;
            }
            Ok(Store::Held(Arc::new(equation_form(relation, engine, budget)?)))
        })?;
        Ok(Equation { relation, store, watch: self.watch.clone() })
    }
}

impl Equation {
    /// The relation, in its normal form.
    pub fn relation(&self) -> LinearRelation {
        self.relation
    }

    /// The total degree.
    pub fn degree(&self) -> u32 {
        match &self.store {
            Store::Streamed(named) => named.ratio.degree(),
            Store::Held(form) => form.degree(),
        }
    }

    /// The terms, one by one. With the formula, those of a ratio are never all in memory.
    pub fn terms(&self) -> Terms {
        Terms(match self.store.clone() {
            Store::Streamed(named) => Box::new(pqtri_engines::internal::terms(named)),
            Store::Held(form) => {
                Box::new((0..form.terms().len()).map(move |place| form.terms()[place].clone()))
            }
        })
    }

    /// The whole polynomial, in memory.
    pub fn polynomial(&self) -> Polynomial {
        self.terms().map(|term| (term.monomial, term.coefficient)).collect()
    }

    /// The value at rational sides. `built` keeps the polynomial for the next call. It is not offered.
    #[doc(hidden)]
    pub fn value_watched(
        &self,
        sides: [Rational; 3],
        built: &OnceLock<Polynomial>,
        watch: &Watch,
    ) -> Result<Rational, Error> {
        let is_wanted = || !watch.is_cancelled();
        // No lock is held during the work, since a process that is forked meanwhile would wait for it for ever.
        let polynomial = match built.get() {
            Some(polynomial) => polynomial,
            None => {
                let terms = self.terms().take_while(|_| is_wanted());
                let polynomial = terms.map(|term| (term.monomial, term.coefficient)).collect();
                watch.proceed()?;
                built.get_or_init(|| polynomial)
            }
        };
        let unit = sides.iter().fold(Integer::from(1), |unit, side| unit.lcm(side.denom()));
        let whole = sides.map(|side| (side * &unit).into_numer_denom().0);
        let value = polynomial.value_while(&whole, is_wanted);
        watch.proceed()?;
        Ok((value, unit.pow(self.degree())).into())
    }

    /// Writes the equation in any format, term by term.
    ///
    /// # Errors
    /// The writer fails, or the question is cancelled.
    pub fn write(&self, format: Format, out: impl io::Write) -> Result<(), Error> {
        self.write_watched(format, out, &self.watch)
    }

    /// The same under another watch. It is not offered.
    #[doc(hidden)]
    pub fn write_watched(
        &self,
        format: Format,
        out: impl io::Write,
        watch: &Watch,
    ) -> Result<(), Error> {
        let mut printer = Printer::with_heading(out, format, self.heading());
        let mut done = 0;
        let mut count = |terms: usize, total: u64| {
            done += terms as u64;
            watch.advance(done, total, "terms");
            watch.proceed().map_err(Error::from)
        };
        match &self.store {
            Store::Streamed(named) => {
                let total = Engine::term_count(named.ratio);
                pqtri_formula::stream(*named, |row| {
                    printer.terms(row)?;
                    count(row.len(), total)
                })?
            }
            Store::Held(form) => {
                for row in form.terms().chunk_by(|x, y| x.monomial.b == y.monomial.b) {
                    printer.terms(row)?;
                    count(row.len(), form.terms().len() as u64)?;
                }
            }
        }
        Ok(printer.finish()?)
    }

    fn heading(&self) -> Heading {
        let linear = Heading::Linear { relation: self.relation, degree: self.degree() };
        self.relation.as_ratio().map_or(linear, Heading::Ratio)
    }
}

impl Iterator for Terms {
    type Item = Term<Integer>;

    fn next(&mut self) -> Option<Term<Integer>> {
        self.0.next()
    }
}

/// This cannot be cancelled, since it has no way to say so.
impl fmt::Display for Equation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        show_written(f, |out| self.write_watched(Format::Text, out, &Watch::default()))
    }
}

impl Serialize for Equation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Fields<'a> {
            #[serde(flatten)]
            heading: Heading,
            #[serde(serialize_with = "terms")]
            terms: &'a Equation,
        }
        fn terms<S: Serializer>(equation: &Equation, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_seq(equation.terms())
        }
        Fields { heading: self.heading(), terms: self }.serialize(serializer)
    }
}

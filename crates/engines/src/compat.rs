//! Released names that are no longer the way to do a thing.

#![allow(deprecated)]

use std::io;

use pqtri_core::{Format, NamedRatio, Printer};

use crate::{Engine, EngineError};

impl Engine {
    /// Prints the equation of `relation`, and tells `progress` of each batch of terms.
    /// The formula streams it; the other engines compute it whole first.
    ///
    /// # Errors
    /// The engine or the writer fails.
    #[deprecated(note = "use pqtri::Equation::write")]
    pub fn print(
        self,
        relation: NamedRatio,
        format: Format,
        out: impl io::Write,
        mut progress: impl FnMut(usize),
    ) -> Result<(), EngineError> {
        let mut printer = Printer::new(out, format, relation);
        if self == Self::Formula {
            pqtri_formula::stream(relation, |row| {
                printer.terms(row).map(|()| progress(row.len()))
            })?;
        } else {
            let f = self.equation(relation.ratio)?.relabelled(relation.labelling);
            for row in f.terms().chunk_by(|x, y| x.monomial.b == y.monomial.b) {
                printer.terms(row)?;
                progress(row.len());
            }
        }
        Ok(printer.finish()?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_engine_still_prints_and_counts() {
        for engine in Engine::ALL {
            let (mut text, mut count) = (Vec::new(), 0);
            let named = pqtri_core::Ratio::new(1, 2).unwrap().into();
            engine.print(named, Format::Text, &mut text, |terms| count += terms).unwrap();
            assert_eq!((&text[..], count), (&b"b^2 - a^2 - a*c\n"[..], 3));
        }
    }
}

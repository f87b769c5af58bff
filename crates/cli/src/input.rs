//! Arguments that several commands share.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use pqtri_core::{Ratio, Reading, Relation};
use pqtri_differential::Engine;
use pqtri_geometry::Digits;

use crate::limit::Limit;
use crate::outcome::{Failure, Outcome};
use crate::output::note;

#[derive(clap::Args)]
pub(crate) struct RatioArg {
    /// The angles A:B as 2:3 or 2/3, or any two by name, as in A=2B, 2B=3A, "α = 2β" or "∠C = 3∠A"
    #[arg(allow_hyphen_values = true)]
    ratio: String,
}

impl RatioArg {
    pub(crate) fn read(&self) -> Outcome<Relation> {
        relation(&self.ratio)
    }
}

pub(crate) fn relation(text: &str) -> Outcome<Relation> {
    let Reading { relation, reduced, .. } = text
        .parse()
        .map_err(|error| Failure::refused(format_args!("bad ratio {}: {error}", quoted(text))))?;
    if reduced {
        note(format_args!("note: {} means {relation}", quoted(text)));
    }
    Ok(relation)
}

/// The user's text for a message: short, on one line, and with no control character.
pub(crate) fn quoted(text: &str) -> String {
    const SHOWN: usize = 40;
    format!(
        "{:?}",
        format!("{text:.SHOWN$}{}", if text.chars().nth(SHOWN).is_some() { "…" } else { "" })
    )
}

/// A parser for one of some named values.
pub(crate) fn one_of<T: Copy + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser<Value = T> {
    let choices: Vec<(&str, T)> = choices.into_iter().collect();
    PossibleValuesParser::new(choices.iter().map(|(name, _)| *name)).try_map(move |given| {
        choices.iter().find(|(name, _)| *name == given).map(|(_, value)| *value).ok_or("unknown")
    })
}

#[derive(clap::Args)]
pub(crate) struct EngineArg {
    /// How to compute the equation. All give the same output, and auto is the fastest
    #[arg(long, default_value = "auto", value_parser = one_of(
        [("auto", Engine::FASTEST)].into_iter().chain(Engine::ALL.iter().map(|&engine| (engine.name(), engine)))
    ))]
    engine: Engine,
}

impl EngineArg {
    /// The engine, if it can do this ratio in about a minute.
    pub(crate) fn admitted(&self, ratio: Ratio, limit: Limit) -> Outcome<Engine> {
        let work = format!("{ratio} with the {} engine", self.engine);
        limit.seconds(&work, self.engine.estimated_seconds(ratio), 60.0).map(|()| self.engine)
    }
}

#[derive(clap::Args)]
pub(crate) struct DigitsArg {
    /// Significant digits, all of them correct
    #[arg(long, value_name = "N", default_value_t = 20, allow_negative_numbers = true)]
    digits: u32,
}

impl DigitsArg {
    /// The digits, if `seconds` estimates under half a minute for that many.
    pub(crate) fn admitted(
        &self,
        limit: Limit,
        seconds: impl FnOnce(f64) -> f64,
    ) -> Outcome<Digits> {
        let range = || Failure::refused(format_args!("--digits must be from 1 to {}", Digits::MAX));
        let digits = Digits::new(self.digits).ok_or_else(range)?;
        limit
            .seconds(&format!("{} digits of this", self.digits), seconds(self.digits.into()), 30.0)
            .map(|()| digits)
    }
}

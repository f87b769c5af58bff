//! Arguments that several commands share.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use crate::internal::engines;
use crate::{Angles, Digits, Engine, Error, Notation, Settings, Unfit};
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::hyphens::word;
use super::outcome::{Outcome, refused};

#[derive(clap::Args)]
pub(crate) struct AnglesArg {
    /// A ratio such as 2:3, A=2B or "∠C = 3∠A", or any linear relation of the angles, such as C=90 or 3A+2B=180°
    #[arg(required = true, value_parser = word)]
    relation: Vec<String>,
}

impl AnglesArg {
    /// Without quotes, the shell cuts a relation at its spaces. But in `C=90 -5` the second word may be a slip.
    pub(crate) fn text(&self) -> Outcome<String> {
        match &self.relation[..] {
            [first, _, ..] if first.parse::<Angles>().is_ok() => Err(refused(
                "the first word is a whole relation, and more follows. If that belongs to it, put it all in quotes",
            )),
            words => Ok(words.join(" ")),
        }
    }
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
    #[arg(long, default_value = "auto", value_parser = one_of(engines()))]
    pub(crate) engine: Engine,
}

#[derive(clap::Args)]
pub(crate) struct DigitsArg {
    /// Significant digits, all of them correct
    #[arg(long, value_name = "N", default_value_t = 20, allow_negative_numbers = true)]
    digits: u32,
}

impl DigitsArg {
    pub(crate) fn read(&self) -> Outcome<Digits> {
        Digits::new(self.digits)
            .ok_or_else(|| refused(format_args!("--digits must be from 1 to {}", Digits::MAX)))
    }
}

#[derive(clap::Args)]
pub(crate) struct LettersArg {
    /// Read a letter as an expression in the sides. For the paper's own letters, write --let x=b/a --let y=c/a
    #[arg(long = "let", value_name = "LETTER=VALUE")]
    pub(crate) definitions: Vec<String>,
}

impl LettersArg {
    pub(crate) fn applied_to(&self, mut settings: Settings) -> Outcome<Settings> {
        for definition in &self.definitions {
            let parts = definition.split_once('=');
            let parts =
                parts.and_then(|(letter, value)| Some((letter.trim().parse().ok()?, value)));
            let (letter, value) = parts.ok_or(Error::from(Unfit::NoLetter))?;
            settings = settings.letter(letter, value)?;
        }
        Ok(settings)
    }
}

#[derive(clap::Args)]
pub(crate) struct EquationArg {
    /// An equation or expression in a, b, c and any other quantities: plain text, TeX, or the output of a computer algebra system
    #[arg(value_parser = word)]
    equation: Option<String>,
    /// Read the equation from a file, or from stdin for -
    #[arg(long, conflicts_with = "equation")]
    file: Option<PathBuf>,
    /// Read a2b as a^2*b, as Singular prints it
    #[arg(long)]
    singular: bool,
    #[command(flatten)]
    letters: LettersArg,
}

impl EquationArg {
    /// The settings under which the text is read.
    pub(crate) fn applied_to(&self, settings: Settings) -> Outcome<Settings> {
        let notation = if self.singular { Notation::Singular } else { Notation::Usual };
        self.letters.applied_to(settings.notation(notation))
    }

    /// The text, if any is given.
    pub(crate) fn read(&self, settings: &Settings) -> Outcome<Option<String>> {
        let Some(path) = &self.file else { return Ok(self.equation.clone()) };
        let text = match path == Path::new("-") {
            true => settings.text_of(io::stdin()),
            false => File::open(path).map_err(Error::from).and_then(|file| settings.text_of(file)),
        };
        text.map(Some).map_err(|error| match error {
            Error::Io(error) => refused(format_args!("cannot read {path:?}: {error}")),
            other => other.into(),
        })
    }
}

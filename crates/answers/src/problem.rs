//! Finds the relation among the words of `solve` and of `triples`.

use crate::{Angles, Conditions, Error, Settings};

/// A relation and some conditions, which were given in any order.
#[derive(Clone, Debug)]
pub struct Problem {
    /// The relation or the shape, if one was given.
    pub angles: Option<Angles>,
    /// All the rest.
    pub conditions: Conditions,
    /// The note on a ratio that was not in lowest terms.
    pub(crate) reduction: Option<String>,
}

impl Problem {
    /// From a command line, where the shell may have cut one condition into several words.
    pub(crate) fn of_words(words: &[String], settings: &Settings) -> Result<Self, Error> {
        let with_relation = |place: usize, (angles, reduction)| {
            let others = [&words[..place], &words[place + 1..]].concat();
            let conditions = settings.read_conditions(&others)?;
            admit_sizes(words, settings)?;
            Ok(Self { angles: Some(angles), conditions, reduction })
        };
        let mut first_error = match settings.read_angles(&words[0]) {
            Ok(read) => return with_relation(0, read),
            Err(error) => Some(error),
        };
        // A ratio or a shape that names no angle is a word of its own, or else all the words.
        let has_sign = |word: &String| word.contains(['=', '<', '>']);
        let is_cut = words
            .iter()
            .any(|word| word.starts_with(['=', '>']) || word.ends_with(['=', '<', '>']));
        let mut bad_ratio = None;
        for place in (1..words.len()).filter(|&place| !is_cut && !has_sign(&words[place])) {
            match settings.read_angles(&words[place]) {
                Ok(read) => return with_relation(place, read),
                Err(error) if is_bare_ratio(&words[place]) => bad_ratio = Some(error),
                Err(_) => {}
            }
        }
        if let Ok((angles, reduction)) = settings.read_angles(&words.join(" ")) {
            return Ok(Self { angles: Some(angles), conditions: Conditions::default(), reduction });
        }
        first_error = first_error.filter(|_| !is_cut && is_meant_as_relation(&words[0], settings));
        match first_error.or(bad_ratio) {
            Some(error) => Err(error),
            None => Self::of_conditions(words, settings),
        }
    }

    /// From arguments of which each is a whole relation, or whole conditions.
    pub fn of_arguments(arguments: &[String], settings: &Settings) -> Result<Self, Error> {
        let (mut relation, mut others) = (None, Vec::new());
        for argument in arguments {
            match settings.read_angles(argument) {
                Ok(read) if relation.is_none() => relation = Some(read),
                // A shape prints as a ratio of three parts, which is a condition too.
                Ok((angles, _)) if !argument.contains('=') => others.push(angles.to_string()),
                Err(error)
                    if is_meant_as_relation(argument, settings) && !argument.contains('=') =>
                {
                    return Err(error);
                }
                _ => {
                    settings.read_conditions(&[argument])?;
                    others.push(argument.trim_end().trim_end_matches([',', ';', '.']).into());
                }
            }
        }
        admit_sizes(&[arguments.join("; ")], settings)?;
        // Units must agree throughout, so the conditions are read once more together.
        let together = Vec::from_iter((!others.is_empty()).then(|| others.join("; ")));
        match relation {
            Some((angles, reduction)) => Ok(Self {
                angles: Some(angles),
                conditions: settings.read_conditions(&together)?,
                reduction,
            }),
            None => Self::of_conditions(&together, settings),
        }
    }

    /// Adds what is to be found.
    pub fn seeking(mut self, find: &[String], settings: &Settings) -> Result<Self, Error> {
        for text in find {
            self.conditions = settings.read_sought(self.conditions, text)?;
        }
        Ok(self)
    }

    fn of_conditions(words: &[String], settings: &Settings) -> Result<Self, Error> {
        let mut conditions = settings.read_conditions(words)?;
        Ok(Self { angles: conditions.take_relation()?, conditions, reduction: None })
    }
}

/// It was, unless it is another condition or only a piece of one.
fn is_meant_as_relation(word: &str, settings: &Settings) -> bool {
    match settings.read_conditions(&[word]) {
        Ok(read) => read.0.clauses.is_empty(),
        Err(_) => !word.contains(|c: char| c.is_lowercase() || ",<>≤≥".contains(c)),
    }
}

fn is_bare_ratio(word: &str) -> bool {
    word.contains(':') && word.chars().all(|c| c.is_ascii_digit() || ":.-".contains(c))
}

/// Degrees and radians must not mix, also between the relation and the other words.
fn admit_sizes(words: &[String], settings: &Settings) -> Result<(), Error> {
    settings.read(|reader| {
        reader.admit_sizes_in(words).map_err(|error| Error::unread("conditions", words, error))
    })
}

//! The relation and the conditions of `solve` and of `triples`.

use pqtri_reader::internal::RelationPlace;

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
        let (relation, others) = match settings.read(|reader| Ok(reader.relation_among(words)))? {
            RelationPlace::Word(index) => {
                (words[index].clone(), [&words[..index], &words[index + 1..]].concat())
            }
            RelationPlace::AllWords => (words.join(" "), Vec::new()),
            RelationPlace::Nowhere => return Self::of_conditions(words, settings),
        };
        let (angles, reduction) = settings.read_angles(&relation)?;
        let conditions = settings.read_conditions(&others)?;
        admit_sizes(words, settings)?;
        Ok(Self { angles: Some(angles), conditions, reduction })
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
                    if !argument.contains('=')
                        && settings.read(|reader| Ok(reader.is_meant_as_relation(argument)))? =>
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

/// Degrees and radians must not mix, also between the relation and the other words.
fn admit_sizes(words: &[String], settings: &Settings) -> Result<(), Error> {
    settings.read(|reader| {
        reader.admit_sizes_in(words).map_err(|error| Error::unread("conditions", words, error))
    })
}

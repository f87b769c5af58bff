//! Released names that are no longer the way to do a thing.

#![allow(deprecated, missing_docs)]

use pqtri_core::Progress;
use pqtri_reader::Remedy;

use crate::{Error, Settings};

impl Settings {
    #[deprecated(note = "give the question a Watch")]
    pub fn progress(&self) -> Option<Progress> {
        self.watch.progress()
    }

    #[deprecated(note = "give the question a Watch")]
    pub fn estimated_seconds(&self) -> f64 {
        self.watch.estimated_seconds()
    }
}

impl Error {
    #[deprecated(note = "use Error::remedy")]
    pub fn liftable_limit(&self) -> Option<String> {
        (self.remedy() == Some(Remedy::LiftLimits)).then(|| match self {
            Self::Read(error) => error.fault.to_string(),
            other => other.to_string(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_clone_of_the_settings_still_shows_the_latest_question() {
        let settings = Settings::default();
        let watcher = settings.clone();
        let equation = settings.equation("1:2".parse().unwrap()).unwrap();
        equation.write(pqtri_core::Format::Text, std::io::sink()).unwrap();
        assert_eq!(watcher.progress(), Some(Progress { done: 3, total: 3, unit: "terms" }));
        assert!(watcher.estimated_seconds() > 0.0);
    }

    #[test]
    fn a_limit_still_gives_its_reason() {
        let limit = |text| Settings::default().angles(text).unwrap_err().liftable_limit();
        assert_eq!(limit("a^10001").unwrap(), "this exponent or degree is past the limit of 10000");
        assert_eq!(limit("a^"), None);
    }
}

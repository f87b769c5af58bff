//! Any bytes are refused or read, by every reader, with no panic or hang. An equation gets a
//! verdict or a fault, and prints as text that reads back to the same polynomial.

#![no_main]

use pqtri::{Angles, Conditions, ErrorKind, Ratio, Settings, Sides};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = Settings::default().text_of(bytes) else { return };
    let words: Vec<&str> = text.split(' ').collect();
    let _ = (text.parse::<Angles>(), Conditions::from_words(&words), Sides::from_words(&words));
    let read = |text: &str| {
        pqtri::check(Ratio::ISOSCELES.into(), text).map(|checked| checked.reading.polynomials[0].clone())
    };
    let polynomial = match read(&text) {
        Ok(polynomial) => polynomial,
        Err(error) => return assert!(error.place().is_none() || error.to_string().ends_with('^')),
    };
    match read(&polynomial.to_string()) {
        Ok(again) => assert_eq!(again, polynomial),
        Err(error) => assert_eq!(error.kind(), ErrorKind::Limit, "{error}"),
    }
});

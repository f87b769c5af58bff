//! Any bytes are refused or read, by every reader, with no panic or hang. An equation gets a
//! verdict or a fault, and is shown as text that reads back to the same equation.

#![no_main]

use pqtri::{Angles, Checked, Conditions, Error, ErrorKind, Ratio, Settings, Sides};

fn checked(text: &str) -> Result<Checked, Error> {
    pqtri::check(Ratio::ISOSCELES.into(), text)
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = Settings::default().text_of(bytes) else { return };
    let words: Vec<&str> = text.split(' ').collect();
    let _ = (text.parse::<Angles>(), Conditions::from_words(&words), Sides::from_words(&words));
    let _ = Conditions::default().find(&text);
    let first = match checked(&text) {
        Ok(first) => first,
        Err(error) => return assert!(error.place().is_none() || error.to_string().ends_with('^')),
    };
    let polynomial = first.reading.polynomials.first();
    let shown = polynomial.map_or_else(|| first.reading.expressions[0].clone(), ToString::to_string);
    // An equation of the angles alone may come to one that names none.
    if shown.ends_with('°') && !shown.contains(['A', 'B', 'C']) {
        return;
    }
    match checked(&format!("{shown} = 0")) {
        Ok(again) if polynomial.is_some() => assert_eq!(again.reading.polynomials.first(), polynomial),
        Ok(again) if first.findings().len() == 1 => assert_eq!(again.is_true(), first.is_true(), "{shown}"),
        Ok(_) => {}
        Err(error) => assert_eq!(error.kind(), ErrorKind::Limit, "{shown}: {error}"),
    }
});

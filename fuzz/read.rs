//! Any bytes are refused or read, by every reader, with no panic or hang. An equation gets a
//! verdict or a fault, and prints as text that reads back to the same polynomial.

#![no_main]

use pqtri_core::Ratio;
use pqtri_reader::{Equation, Fault, Limits, decode, read_angles, read_conditions, read_lengths};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = decode(bytes);
    let words: Vec<&str> = text.split(' ').collect();
    let _ = (read_angles(&text), read_conditions(&words), read_lengths(&words));
    let equation = match Equation::read(&text, Limits::STANDARD) {
        Ok(equation) => equation,
        Err(error) => return assert!(error.to_string().ends_with('^')),
    };
    let _ = equation.judge(Ratio::ISOSCELES.into(), Limits::STANDARD);
    match Equation::read(&equation.numerator().to_string(), Limits::STANDARD) {
        Ok(again) => assert_eq!(again.numerator(), equation.numerator()),
        Err(error) => assert!(matches!(error.fault, Fault::PastLimit(_)), "{error}"),
    }
});

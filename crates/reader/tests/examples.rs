//! Texts that are refused, and files in each encoding.

mod common;

use common::read_within;
use pqtri_reader::{Fault, Limits, decode};

#[test]
fn what_is_not_understood_is_pointed_at() {
    let deep = "(".repeat(100_000);
    for (text, line, column, hint) in [
        ("b2 = a2 + ac", 1, 2, "b^2"),
        ("(a+b)2", 1, 6, "^2"),
        ("a² = b/2c", 1, 9, "above or below"),
        ("1/2a", 1, 4, "above or below"),
        ("2\\frac{1}{2}a", 1, 2, "mixed number"),
        ("a^2^3", 1, 4, "power of a power"),
        ("a^0.5", 1, 2, "roots of expressions"),
        ("a^{1/3}", 1, 2, "whole number"),
        ("a - b\r\nb - c", 2, 1, "last line"),
        ("a +\r\rx", 3, 1, "\"x\" is not a side"),
        ("A = 2b", 1, 1, "segment"),
        ("1,5a", 1, 2, "comma"),
        ("1 000a", 1, 3, "two numbers"),
        ("(a + b]", 1, 7, "closing )"),
        ("a + b)", 1, 6, "never opened"),
        ("a + \n", 1, 4, "missing"),
        (" ", 1, 1, "empty"),
        ("\\sqrt{a}", 1, 1, "roots of expressions"),
        ("a/(b-b)", 1, 2, "divides by zero"),
        ("1 0 1 0\n1 2", 2, 1, "four whole numbers"),
        ("{\"format_version\":2,\"terms\":[]}", 1, 1, "format_version 2"),
        (&deep, 1, 201, "limit of 200"),
    ] {
        let error = read_within(text, Limits::STANDARD).unwrap_err();
        assert_eq!((error.line, error.column), (line, column), "{error}");
        assert!(error.to_string().contains(hint), "{error}");
    }
    let shown = read_within("a² = b\t+ \u{1b}c", Limits::STANDARD).unwrap_err().to_string();
    assert!(shown.ends_with("\n  a² = b +  c\n           ^"), "{shown}");
}

#[test]
fn input_past_a_limit_is_refused_and_the_limit_can_be_lifted() {
    for text in [
        "a^10001",
        "a^99999999999999999999",
        "(a^100)^101",
        "(a+b+c+1)^1000",
        "((9^9999)^9999)^9999",
        "1 0 99999999999 0",
    ] {
        let error = read_within(text, Limits::STANDARD).unwrap_err();
        assert!(matches!(error.fault, Fault::PastLimit(_)), "{error}");
    }
    assert_eq!(read_within("a^10001", Limits::LIFTED).unwrap().numerator().degree(), 10_001);
}

#[test]
fn files_are_decoded_with_or_without_a_mark() {
    let text = "a² – b² = b·c\r\n";
    for marked in [text.to_owned(), format!("\u{feff}{text}")] {
        assert_eq!(decode(marked.as_bytes()), text);
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_eq!(decode(&marked.encode_utf16().flat_map(order).collect::<Vec<_>>()), text);
        }
    }
    assert_eq!(decode(b"a\xb2 \x96 b\xb2 = b\xb7c\r\n"), text);
}

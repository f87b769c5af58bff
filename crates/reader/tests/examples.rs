//! Equations as people write them, and the errors that they make.

use pqtri_core::{Format, Ratio, Reading, Relation};
use pqtri_engines::Engine;
use pqtri_reader::{Equation, Fault, Limits, Verdict, decode};

fn verdict(relation: &str, text: &str) -> String {
    let relation = relation.parse::<Reading>().unwrap().relation;
    let equation = Equation::read(text, Limits::STANDARD).unwrap_or_else(|error| panic!("{error}"));
    match equation.judge(relation, Limits::STANDARD) {
        Ok(Verdict::Exact) => "exact".into(),
        Ok(Verdict::Multiple { factor }) => format!("multiple: {factor}"),
        Ok(Verdict::False { counterexample, holds_for }) => {
            format!(
                "false on {:?}{}",
                counterexample.sides,
                holds_for.map_or(String::new(), |r| format!(", holds for {r}"))
            )
        }
        Err(fault) => fault.to_string(),
    }
}

#[test]
fn many_spellings_of_one_equation_are_exact() {
    for text in [
        "a^2 = b(b+c)",
        "a² – b² = bc",
        "c = a^2/b - b",
        "-a**2 + b·b + c⋅b == 0.",
        "aa − bb − bc",
        "BC² = |CA|(AC + BA)",
        "a/b = (b+c)/a",
        "a b^-1 - b a⁻¹ = c/a",
        "1/2 a^2 = 0.5b^(2) + .5bc",
        "1/(a-b) = (a+b)/(bc)",
        "(a^2-b^2)/(a+b)^2 = bc/(a^2+2ab+b^2)",
        "a^2 + a^2 - b^2 - b^2 = 2bc",
        "$$\\frac{a^{2}}{b} = \\left( b + c \\right).$$",
        "\\begin{align*} \\overline{BC}^2 &= b^2 \\\\ &\\quad + b \\cdot c, \\end{align*}",
        "a^2 =\r\n  b^2\r\n  + bc\r\n",
        "100000000000000000000000000000000000000007(a^2 - b[b+c])",
        "-1 0 2 0\r\n1 2 0 0\r\n\r\n-1 0 1 1",
    ] {
        assert_eq!(verdict("A=2B", text), "exact", "{text}");
    }
}

#[test]
fn multiples_show_their_factor_and_falsehoods_a_triangle() {
    for (relation, text, expected) in [
        ("A=3B", "(ab+b^2-c^2)(a^3-a^2b-ab^2+b^3-bc^2) = 0", "multiple: b^2 + a*b - c^2"),
        ("A=2B", "a^3 = ab(b+c)", "multiple: a"),
        ("A=2B", "(a+1)(a^2-b^2)/(b+c) = (a+1)bc/(b+c)", "multiple: a + 1"),
        ("A=2B", "a = a", "multiple: 0"),
        ("A=2B", "a^2 = b(b-c)", "false on [6, 4, 5]"),
        ("A=2B", "1 = 2", "false on [6, 4, 5]"),
        ("1:2", "a^2 = b(b+c)", "false on [4, 6, 5], holds for A:B = 2:1"),
        ("B=2C", "c(b+c) = a^2", "false on [5, 6, 4], holds for A:C = 2:1"),
        // True of the smallest triangles, or undefined on one.
        ("1:2", "(a-4)(a-9)(a-16)", "false on [25, 30, 11]"),
        ("1:2", "1/(a-4)", "false on [9, 12, 7]"),
        (
            "1:1",
            "1/(a-b) = 1",
            "the equation divides by something that is zero on every such triangle",
        ),
    ] {
        assert_eq!(verdict(relation, text), expected, "{text}");
    }
}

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
        ("a^0.5", 1, 3, "whole number"),
        ("a^{1/2}", 1, 5, "whole number"),
        ("a - b\r\nb - c", 2, 1, "last line"),
        ("a +\r\rx", 3, 1, "\"x\" is not a side"),
        ("A = 2B", 1, 1, "segment"),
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
        let error = Equation::read(text, Limits::STANDARD).unwrap_err();
        assert_eq!((error.line, error.column), (line, column), "{error}");
        assert!(error.to_string().contains(hint), "{error}");
    }
    let shown = Equation::read("a² = b\t+ \u{1b}c", Limits::STANDARD).unwrap_err().to_string();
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
        let error = Equation::read(text, Limits::STANDARD).unwrap_err();
        assert!(matches!(error.fault, Fault::PastLimit(_)), "{error}");
    }
    assert_eq!(Equation::read("a^10001", Limits::LIFTED).unwrap().numerator().degree(), 10_001);
}

#[test]
fn our_own_output_reads_back() {
    for (p, q) in [(1, 1), (1, 2), (21, 34), (1, 60)] {
        let relation = Relation::from(Ratio::new(p, q).unwrap());
        for format in [Format::Text, Format::Latex, Format::Terms, Format::Json] {
            let mut out = Vec::new();
            Engine::Formula.print(relation, format, &mut out, |_| {}).unwrap();
            let equation = Equation::read(&decode(&out), Limits::STANDARD).unwrap();
            assert_eq!(
                *equation.numerator(),
                Engine::Recursion.equation(relation.ratio).unwrap().into()
            );
        }
    }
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

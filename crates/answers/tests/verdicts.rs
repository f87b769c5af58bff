//! Equations as people write them, with their verdicts.

use pqtri_answers::Settings;
use pqtri_core::{Format, Ratio};
use pqtri_engines::Engine;
use pqtri_geometry::Finding;

fn verdict(relation: &str, text: &str) -> String {
    let checked = match Settings::default().check(relation.parse().unwrap(), text) {
        Ok(checked) => checked,
        Err(error) => return error.to_string(),
    };
    let hint = checked.holds_for.map_or(String::new(), |other| format!(", holds for {other}"));
    match checked.finding() {
        Finding::Multiple(factor) => format!("multiple: {factor}"),
        Finding::False(counterexample) => {
            format!("false on [{}]{hint}", counterexample.sides().join(", "))
        }
        _ => "exact".into(),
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
fn our_own_output_reads_back() {
    let settings = Settings::default();
    for (p, q) in [(1, 1), (1, 2), (21, 34), (1, 60)] {
        let ratio = Ratio::new(p, q).unwrap();
        for format in [Format::Text, Format::Latex, Format::Terms, Format::Json] {
            let mut file = Vec::new();
            settings.equation(ratio.into()).unwrap().write(format, &mut file).unwrap();
            let checked =
                settings.check(ratio.into(), &settings.text_of(&file[..]).unwrap()).unwrap();
            assert_eq!(
                checked.reading.polynomials,
                [Engine::Recursion.equation(ratio).unwrap().into()]
            );
        }
    }
}

//! What people paste gets the right verdict, or a refusal that names the cause.

mod common;

use common::{pqtri, printed};
use pqtri::{Angles, Finding, Notation, Settings};
use serde_json::json;

fn verdict(angles: &str, equation: &str) -> String {
    match pqtri::check(angles.parse().unwrap(), equation) {
        Ok(checked) if *checked.finding() == Finding::Exact => "exact".into(),
        Ok(checked) => checked.to_string(),
        Err(error) => format!("refused: {error}"),
    }
}

#[test]
fn a_plain_label_is_dropped_from_true_and_false_equations_alike() {
    #[rustfmt::skip]
    let settings = [
        r"# \qquad (2)", r"# \qquad \{2\}", r"# \quad\text{(2)}", "# --- (2)", "# -- (2)", "#-----(2)", "$#$ (2)", r"\[ # \] (2.1)", "#      [3]", "#\t(2)",
        "# ... (2)", "# …… (ii)", r"# \cdots\cdots (2)", "# ···· (2)", "# && (2)", "#\n(2)", "(2)\n#", "(3)    #", "(3): #", "1. #", "1) #",
        "#, (2)", "#. (2)", r"# \tag{1}", r"# \tag*{(1)} \label{eq:one}", "# (*)", "# ①", "# --> (2)", "#   Eq. (2)", "# (Eq. 2')",
        r"# \hspace{2cm} \left(2\right).", r"{\displaystyle # \qquad (2)}", r"\begin{equation} # \end{equation} (2)", "# 　（２）",
    ];
    for setting in settings {
        assert_eq!(verdict("A=2B", &setting.replace('#', "a^2=b(b+c)")), "exact", "{setting}");
        assert!(
            verdict("A=2B", &setting.replace('#', "2a^2=b(b+c)")).starts_with("false"),
            "{setting}"
        );
    }
}

#[test]
fn what_could_be_a_label_or_a_factor_shows_both_readings() {
    for text in [
        "a^2=b(b+c) (2.1)",
        "(3) a^2=b(b+c)",
        "a^2=b(b+c) - (2)",
        "a^2=b(b+c)—(2)",
        "a^2=b(b+c)[2]",
        r"a^2=b(b+c) \qquad ((2))",
        "a^2=b(b+c)    (1/2)",
        "a^2=b(b+c)\t(123456)",
        "a^2=b(b+c)   (2a)",
        "3    a^2=b(b+c)",
    ] {
        let answer = verdict("A=2B", text);
        assert!(
            answer.contains("Without it the equation is -b^2 - b*c + a^2 = 0, and with it"),
            "{text}: {answer}"
        );
    }
    for text in [
        "2a^2=b(b+c)(2)",
        "(2)a^2=2b(b+c)",
        "2a^2=b*(b+c) * (2)",
        "2a^2 = (2) b (b+c)",
        "(3) (a^2-b(b+c)) = 0",
    ] {
        assert_eq!(verdict("A=2B", text), "exact", "{text}");
    }
}

#[test]
fn what_can_mean_one_thing_is_taken() {
    #[rustfmt::skip]
    let texts = [
        r"{\displaystyle a^{2}=b(c+b).}", r"\frac12 a^2 = \tfrac{1}{2}b(b+c)", r"\dfrac ab = \frac{b+c}a", r"{a^2 \over b} = b+c", r"\boxed{a^2=b^2+bc}",
        "a^2~=~b(b+c)", r"{a}^{2}-{b}^{2}-b\,c", r"{\left(a\right)}^2 = {b^2 + bc}", r"\overline{BC}^2 = \mathrm{b}\{b+c\}", ":<math>a^2=b(b+c).</math>",
        "Eq(a**2, b*(b + c))", "f := a^2-b^2-b*c;", "Out[1]= a^2 == b (b + c)", "(%o3) a^2 = b*c+b^2", "%1 = a^2 + (-b^2 - c*b)", "eq1: a^2=b^2+b*c$",
        "poly f = a^2-b^2-b*c;", "_[1]=a^2-b^2-b*c", ">>> f = a**2 - b*(b+c)", "b*c + b^2 = b*(b+c) = a^2", "a^2＝b（b＋c）", "а^2 = b(b+с)", "𝐚² = 𝑏(𝑏+𝑐)",
        "```latex\na^2=b(b+c)\n```", "½a² = ½b(b+c)", "a:b = (b+c)/a",
    ];
    for text in texts {
        assert_eq!(verdict("A=2B", text), "exact", "{text}");
    }
    assert_eq!(
        verdict("A=2B", &format!("```json\n{}```\n", printed("equation A=2B --format json"))),
        "exact"
    );
    let singular = Settings::default().notation(Notation::Singular);
    assert!(singular.check("A=2B".parse().unwrap(), "-3/2a2+3/2b2+3/2bc").unwrap().is_true());
}

#[test]
fn a_refusal_names_the_real_cause() {
    for (text, cause) in [
        ("(a-b)^2(a+b)={bc}^2", "TeX does not show"),
        (r"(a-b)^2(a+b)=\mathrm{bc}^{2}", "TeX does not show"),
        ("a^2 = b{b+c}", "TeX does not show"),
        ("a^2 -{b^2+bc}", "TeX does not show"),
        (r"\frac{a^22}{b}", "only the first"),
        ("2{3}a", "two numbers"),
        ("-a2+b2+bc", "was a ^ lost"),
        ("a = 2b cos b", "angle"),
        ("A b = a", "an angle stands among lengths"),
        ("a = sqrt(b^2+bc)", "roots of expressions"),
        ("a = (b^2+bc)^(1/2)", "roots of expressions"),
        ("a^2=b(b+c) --- 2", "dashes"),
        ("   2\n- a + b c", "two dimensions"),
        ("a\n-\nb", "two dimensions"),
        ("x = a + b", "not a side"),
        ("h:a = b/c", "name a height"),
    ] {
        let answer = verdict("A=2B", text);
        assert!(answer.starts_with("refused") && answer.contains(cause), "{text}: {answer}");
    }
}

#[test]
fn every_verdict_shows_its_reading_and_each_link_is_judged() {
    let run = pqtri(r"check A=2B 'a^2=b(b+c) \qquad (2)'");
    assert_eq!(run.err, "note: dropped the label \"(2)\"\nread as: -b^2 - b*c + a^2 = 0\n");
    let chain = pqtri("check A=2B 'a^2 = b(b+c) = b^2 + c^2' --json");
    let links = &chain.json()["links"];
    assert_eq!(
        (chain.code, &links[0]["verdict"], &links[1]["read_as"]),
        (1, &json!("exact"), &json!("b*c - c^2"))
    );
    assert!(pqtri("check 1:2 (a+b+c)^30").err.contains("… (496 terms, degree 30)"));
}

#[test]
fn angles_are_read_as_people_write_them() {
    #[rustfmt::skip]
    let spellings: &[(&str, &[&str])] = &[
        ("A:B = 1:2", &[r"\angle B = 2 \angle A", "A=B/2", "A=1/2B", "2A-B=0", r"\hat{B}=2\hat{A}", "$B=2A$", "A/B=1/2", "B:A=2", "∠ABC = 2∠BAC", "0.5:1", "m(∠B) = 2m(∠A)"]),
        ("A:C = 2:1", &["angle A = 2 angle C", "m∠A=2m∠C", r"\alpha=2\gamma", "Ａ＝２Ｃ"]),
        ("A:B = 3:2", &["A=1.5B", r"A=\tfrac{3}{2}B", "3 to 2", "3/2"]),
        ("A:B = 3:1", &["4A+3C=540"]),
        ("C = 90°", &["C=90", r"C=90^\circ", r"C=90^{\circ}", "C=pi/2", r"C=\frac{\pi}{2}", "A+B=C", "C = 90 degrees"]),
        ("A - 2C = -180°", &["3A+2B=180°", "3α+2β=π"]),
        ("A = 180/7°", &["A = 180/7°", "7A=π"]),
        ("A:B:C = 1:2:4", &["1:2:4", "C=2B=4A", "C = 2 B = 4 A", "A:B:C=1:2:4", "A/1=B/2=C/4", "B=2A, C=2B", "B=2A and C=2B"]),
        ("A:B:C = 1:2:3", &["A=30 B=60", "A = 30 B = 60"]),
    ];
    for (expected, texts) in spellings {
        for text in *texts {
            assert_eq!(
                text.parse::<Angles>()
                    .map(|angles| angles.to_string())
                    .map_err(|error| error.to_string()),
                Ok(expected.to_string()),
                "{text}"
            );
        }
    }
    for (text, cause) in [
        ("C=200", "between 0° and 180°"),
        ("A*B=90", "not linear"),
        ("pi*A=B", "not linear"),
        ("a=2b", "are sides"),
        ("A=2B (2)", "label"),
        ("A=1,5B", "1.5"),
    ] {
        let error = text
            .parse::<Angles>()
            .map(|angles| angles.to_string())
            .unwrap_or_else(|error| error.to_string());
        assert!(error.starts_with("bad relation") && error.contains(cause), "{text}: {error}");
    }
}

#[test]
fn sides_are_read_as_people_write_them() {
    for sides in [
        "4:6:5",
        "'(4, 6, 5)'",
        "4, 6, 5",
        "'4 6 5'",
        "c=5 a=4 b=6",
        "a = 4 b = 6 c = 5",
        "BC=4 AC=6 AB=5",
        "a:b:c=4:6:5",
        "sqrt(16) √2*√18 5",
    ] {
        assert_eq!(printed(&format!("triangle {sides}")), printed("triangle 4 6 5"), "{sides}");
    }
    for conditions in
        ["BC=3 AC=2√6", "a = 3 b = 2sqrt(6)", r"'a=3, b=2\sqrt{6}'", "a=3 b=2*6^1/√6", "a=3 b= √24"]
    {
        assert_eq!(
            pqtri(&format!("solve B=2A {conditions} --json")).json()["c"],
            "5",
            "{conditions}"
        );
    }
}

#[test]
fn a_refusal_names_its_true_cause_and_its_advice_works() {
    for (line, cause, mended) in [
        ("solve C=90 a=3^1/2 b=1", "3^(1/2)", "solve C=90 a=3^(1/2) b=1"),
        ("solve 'C = 90 A = B'", "a comma between conditions", "solve 'C = 90, A = B'"),
        ("solve A=30:15 B=90 b=1", "30°15′", "solve A=30°15′ B=90 b=1"),
        ("solve C=1rad a=1 b=1", "multiples of π", "solve C=pi/3 a=1 b=1"),
        ("solve a=3 b=4", "C=90", "solve a=3 b=4 C=90"),
        ("triples C=90 -30", "in quotes", "triples 'C=90 -30'"),
        ("triangle 3,5 4,5 5,5", "decimal comma", "triangle 3.5 4.5 5.5"),
    ] {
        let run = pqtri(line);
        assert!(run.code == 2 && run.err.contains(cause), "{line}: {}", run.err);
        printed(mended);
    }
}

#[test]
fn a_relation_needs_no_quotes() {
    assert_eq!(printed("equation A = 2 B"), printed("equation 2:1"));
}

//! The output shapes and exit statuses that programs rely on.

mod common;

use common::{pqtri, printed};
use pqtri_core::{Form, Format, Monomial, Printer, Ratio, System, Term};
use serde_json::json;

#[test]
fn equation_formats() {
    assert_eq!(printed("equation 1:2"), "b^2 - a^2 - a*c\n");
    assert_eq!(printed("equation 1/2 --format terms"), "1 0 2 0\n-1 2 0 0\n-1 1 0 1\n");
    assert_eq!(printed("equation 1:2 --format latex"), "b^{2} - a^{2} - a c\n");
    assert_eq!(
        pqtri("equation 1:1 --format json").json(),
        json!({"format_version": 1, "p": 1, "q": 1, "degree": 1, "terms": [
            {"coefficient": "1", "a": 0, "b": 1, "c": 0}, {"coefficient": "-1", "a": 1, "b": 0, "c": 0},
        ]})
    );
    let long = printed("equation 13:21 --format latex");
    assert!(long.starts_with("\\begin{aligned}\n& ") && long.ends_with("\n\\end{aligned}\n"));
    assert!(long.lines().count() > 20 && long.lines().all(|line| line.len() < 110));
}

#[test]
fn scripts_define_f_in_short_statements() {
    for (format, ending) in [
        ("python", "f += b**2 - a**2 - a*c\nf = f.as_expr()\na, b, c = symbols(\"a b c\")\n"),
        ("sage", "R.<a, b, c> = ZZ[]\nf = R(0)\nf += b^2 - a^2 - a*c\n"),
        ("pari", "f = 0;\nf += b^2 - a^2 - a*c;\n"),
        ("singular", "poly f = 0;\nf = f + (b^2 - a^2 - a*c);\n"),
        ("maxima", "f: 0$\nf: f + (b^2 - a^2 - a*c)$\n"),
        ("mathematica", "*)\nf = 0;\nf += b^2 - a^2 - a*c;\n"),
        ("maple", "f := 0:\nf := f + (b^2 - a^2 - a*c):\n"),
    ] {
        assert!(printed(&format!("equation 1:2 --format {format}")).ends_with(ending), "{format}");
        let long = printed(&format!("equation 1:60 --format {format}"));
        assert!(long.lines().all(|line| line.matches(['+', '-']).count() <= 101), "{format}");
    }
}

#[test]
fn python_gets_no_literal_past_its_limit() {
    let coefficient = format!("-{}", "7".repeat(4301));
    let form = Form::new(vec![Term { coefficient, monomial: Monomial::new([1, 0, 0]) }]);
    let mut script = Vec::new();
    Printer::new(&mut script, Format::Script(System::SymPy), Ratio::ISOSCELES.into())
        .form(&form)
        .unwrap();
    assert!(
        String::from_utf8(script)
            .unwrap()
            .contains(&format!("f += -int(Decimal(\"{}\"))*a\n", "7".repeat(4301)))
    );
}

#[test]
fn named_angles_relabel_every_command() {
    assert_eq!(printed("equation '∠C = 2∠A'"), "-a*b - a^2 + c^2\n");
    assert_eq!(pqtri("equation B=2*C --format json").json()["angles"], "B:C");
    assert_eq!(printed("triples B=2C --count 1"), "(5, 6, 4)  perimeter 15  acute\n");
    assert_eq!(printed("solve 'γ = 3α' a=27 c=48"), "a = 27\nb = 35\nc = 48\n");
    assert_eq!(pqtri("curve C=2A --json").json()["code"], json!(["F0", "F-", "G-", "F+", "F0"]));
    assert!(printed("plot C=2A").contains("Triangles with A:C = 1:2"));
    assert!(printed("prove C=2A").contains("triangle a c b alpha gamma ->"));
    assert!(
        printed("verify --ratio 2B=3A --only degree --seed 1").contains("on 1 ratio, with seed 1")
    );
    let reduced = pqtri("equation 2:4");
    assert_eq!(
        (reduced.out, reduced.err.as_str()),
        (printed("equation 1:2"), "note: \"2:4\" means A:B = 1:2\n")
    );
}

#[test]
fn published_spellings_get_their_verdicts() {
    for (arguments, verdict) in [
        ("A=2B 'a^2 = b(b+c)'", "exact"),
        ("A=2B 'a² – b² = bc'", "exact"),
        ("A=2B 'c = a^2/b - b'", "exact"),
        ("A=2C 'c(b+c)=a**2'", "exact"),
        ("B=2A 'AC² = BC(BC + AB)'", "exact"),
        (r"'alpha=3*beta' '(a-b)^{2}\cdot(a+b) = b c^{2}'", "exact"),
        ("1:2 '-a^2 + b^2 - ac'", "exact"),
        ("A=3B '(ab+b^2-c^2)(a^3-a^2b-ab^2+b^3-bc^2) = 0'", "multiple"),
    ] {
        let run = pqtri(&format!("check {arguments} --json"));
        assert_eq!((run.code, &run.json()["verdict"]), (0, &json!(verdict)), "{arguments}");
    }
    let wrong = pqtri("check 1:2 'a^2 = b(b+c)' --json");
    let expected = json!({
        "format_version": 1, "verdict": "false", "counterexample": {"a": "4", "b": "6", "c": "5"},
        "holds_for": {"angles": "A:B", "p": 2, "q": 1},
        "true_of": [{"A": 1, "B": -2, "C": 0, "degrees": "0"}], "read_as": "-b^2 - b*c + a^2",
    });
    assert_eq!((wrong.code, wrong.json()), (1, expected));
}

#[test]
fn curve_shape() {
    let expected = json!({
        "format_version": 1, "angles": "A:B", "p": 1, "q": 2, "degree": 2, "code": ["G0", "G-", "F-", "G+", "G0"],
        "multiplicities": {"E+": 0, "E-": 0, "F+": 0, "F-": 1, "G+": 1, "G-": 1, "G0": 1}, "word": "H",
    });
    assert_eq!(pqtri("curve 1:2 --json").json(), expected);
}

#[test]
fn triangle_shape() {
    let found = pqtri("triangle 4 6 5 --digits 5 --json").json();
    assert_eq!(found["angles"][0], json!({"re": "0.72273", "im": "0"}));
    assert_eq!(
        (&found["ratios"], &found["curves_only"]),
        (&json!([{"angles": "A:B", "p": 1, "q": 2}]), &json!([]))
    );
    let on_curve = pqtri("triangle 64 66 13 --json").json();
    assert_eq!((&on_curve["ratios"], &on_curve["curves_only"][0]["q"]), (&json!([]), &json!(6)));
    for (sides, code, kind) in [
        ("0.1 0.2 0.3", 0, "zero-area"),
        ("-3 -i -1/2+2i", 0, "imaginary"),
        ("2 -2 0", 0, "zero-side"),
        ("0 0 0", 0, "zero-side"),
        ("0 1 2", 1, "none"),
        ("0 0 1", 1, "none"),
    ] {
        let run = pqtri(&format!("triangle {sides} --json"));
        assert_eq!((run.code, &run.json()["kind"]), (code, &json!(kind)), "{sides}");
    }
}

#[test]
fn triples_shape() {
    assert_eq!(
        printed("triples 1:2 --max-perimeter 40 --format csv"),
        "a,b,c,perimeter,kind\n4,6,5,15,acute\n9,12,7,28,obtuse\n9,15,16,40,acute\n"
    );
    let listed = pqtri("triples 1:2 --count 2 --format json").json();
    assert_eq!(
        listed["triangles"][1],
        json!({"a": "9", "b": "12", "c": "7", "perimeter": "28", "kind": "obtuse", "obtuse_at": "B"})
    );
    assert_eq!(
        pqtri("triples 1:2 --max-perimeter 14 --format json").json()["triangles"],
        json!([])
    );
}

#[test]
fn solve_shape() {
    let exact = json!({"format_version": 1, "a": "27", "b": "48", "c": "35", "exact": true,
        "solutions": [{"a": "27", "b": "48", "c": "35", "exact": true}],
        "read_as": ["A:B = 1:3, that is, B = 3A", "a = 27", "b = 48"]});
    assert_eq!(pqtri("solve 1:3 a=27 b=48 --json").json(), exact);
    let rounded = pqtri("solve 1:2 c=1 a=1 --digits 4 --json").json();
    assert_eq!((&rounded["b"], &rounded["exact"]), (&json!("1.414"), &json!(false)));
    let none = pqtri("solve 1:3 a=1 b=5 --json");
    assert_eq!(
        (none.code, &none.json()["range"]),
        (1, &json!({"side": "b", "low": "1", "high": "3"}))
    );
}

#[test]
fn verify_shape() {
    let run = pqtri("verify --max-sum 6 --only engines --seed 18446744073709551615 --json");
    let report = run.json();
    assert_eq!((run.code, run.err.as_str()), (0, ""));
    assert_eq!((&report["ok"], &report["seed"]), (&json!(true), &json!("18446744073709551615")));
    let first = &report["checks"][0];
    assert_eq!(
        (&first["method"], &first["cases"], &first["failures"]),
        (&json!("exact"), &json!(11), &json!([]))
    );
    assert!(first["id"].is_string() && first["statement"].is_string());
    let statements = report["statements"].as_array().unwrap();
    let fourth = statements.iter().find(|statement| statement["id"] == "theorem-4").unwrap();
    assert_eq!((&fourth["place"], &fourth["corrected"]), (&json!("§5, Theorem 4"), &json!(true)));
    assert!(fourth["checks"].as_array().unwrap().contains(&json!("transform-cremona")));
    let too_small = pqtri("verify --max-sum 2 --only heron-identity");
    assert!(too_small.code == 1 && too_small.out.contains("NO CASE"));
}

#[test]
fn released_check_names_still_select_their_checks() {
    let names = "engines,sylvester,formula,certificate,degree,vanishing,published-equations,\
        sss-existence,sss-uniqueness,zero-area,zero-side,area,sine-square,angles,gate-passages,\
        gate-order,published-codes,self-intersections,rational-points,heron-inverse,base-points,\
        blow-downs,base-angles,components,transform-chebyshev,transform-random,heron-identity,\
        exponents,multiplicities,tangents,source,singularities,irreducible,swap,word,triples,\
        published-triples,errata";
    let report = printed(&format!("verify --ratio 1:2 --only {names}"));
    assert!(report.contains("ok: 38 of 38 checks passed"), "{report}");
}

#[test]
fn the_certificate_claims_only_the_entropy_that_it_has() {
    let bits = |flags: &str| {
        let report =
            pqtri(&format!("verify --ratio A=2C --only certificate --json {flags}")).json();
        assert_eq!(report["named"], json!(["A:C = 2:1"]));
        report["checks"][0]["error_bound_bits"].as_u64().unwrap()
    };
    assert_eq!([bits(""), bits("--seed 1")], [110, 63]);
}

/// Commit 830f3b9 wrote these files, in version 1 of the formats.
#[test]
fn stored_files_of_version_1_open_whole() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/version-1");
    for (name, relation) in [("5-8", "5:8"), ("c-2a", "C=2A")] {
        for format in ["json", "terms", "text", "latex"] {
            let stored = std::fs::read_to_string(folder.join(format!("{name}.{format}"))).unwrap();
            let angles = relation.parse().unwrap();
            let read = pqtri::check(angles, &stored).unwrap().reading.polynomials;
            assert_eq!(read, [pqtri::equation(angles).unwrap().polynomial()], "{name}.{format}");
            assert_eq!(printed(&format!("equation {relation} --format {format}")), stored);
        }
    }
}

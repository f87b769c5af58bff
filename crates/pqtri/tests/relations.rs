//! Questions about any linear relation of the angles. The answers were worked out apart from pqtri.

mod common;

use common::{pqtri, printed, workspace};
use pqtri::{Angles, Engine, Finding, Format, Settings, Versioned};
use serde::Deserialize;
use serde_json::{Value, json};

fn answer(line: &str) -> Value {
    pqtri(&format!("{line} --json")).json()
}

#[derive(Deserialize)]
struct Facts {
    first: Vec<First>,
    equation: Vec<Equation>,
    solution: Vec<Solution>,
}

#[derive(Deserialize)]
struct First {
    relation: String,
    less: [char; 2],
    sides: Vec<[u32; 3]>,
    source: String,
}

#[derive(Deserialize)]
struct Equation {
    relation: String,
    equation: String,
    source: String,
}

#[derive(Deserialize)]
struct Solution {
    relation: String,
    conditions: String,
    sides: [u32; 3],
    source: String,
}

#[test]
fn published_facts_hold() {
    let facts: Facts = toml::from_str(
        &std::fs::read_to_string(workspace().join("fixtures/relations.toml")).unwrap(),
    )
    .unwrap();
    for First { relation, less, sides, source } in facts.first {
        let [shorter, longer] = less.map(|side| usize::from(side as u8 - b'a'));
        let listed = pqtri::triples(relation.parse().unwrap())
            .unwrap()
            .filter(|found| found.sides[shorter] < found.sides[longer]);
        assert_eq!(
            Vec::from_iter(listed.take(sides.len()).map(|found| found.sides)),
            sides,
            "{source}"
        );
    }
    for Equation { relation, equation, source } in facts.equation {
        assert_eq!(
            *pqtri::check(relation.parse().unwrap(), &equation).unwrap().finding(),
            Finding::Exact,
            "{source}"
        );
    }
    for Solution { relation, conditions, sides, source } in facts.solution {
        let solved = pqtri::solve(relation.parse().unwrap(), &conditions.parse().unwrap()).unwrap();
        let found: Vec<[String; 3]> = solved
            .triangles()
            .iter()
            .map(|sides| sides.each_ref().map(|side| side.length.to_string()))
            .collect();
        assert_eq!(found, [sides.map(|side| side.to_string())], "{source}");
    }
}

#[test]
fn a_ratio_in_disguise_gives_the_ratios_output() {
    for command in [
        "equation # --format json",
        "triples # --format json",
        "plot #",
        "prove #",
        "curve #",
        "solve # a=10 b=8",
    ] {
        assert_eq!(
            printed(&command.replace('#', "4A+3C=540")),
            printed(&command.replace('#', "3:1")),
            "{command}"
        );
    }
}

#[test]
fn every_format_reads_back_and_the_library_serialises_what_the_program_prints() {
    for text in ["C=45", "C-A=90", "3A+2B=180", "5C=8B"] {
        let angles: Angles = text.parse().unwrap();
        let equation = Settings::default().engine(Engine::Resultant).equation(angles).unwrap();
        for format in [Format::Text, Format::Terms, Format::Json, Format::Latex, Format::LatexPages]
        {
            let mut out = Vec::new();
            equation.write(format, &mut out).unwrap();
            assert_eq!(
                pqtri::check(angles, str::from_utf8(&out).unwrap()).unwrap().reading.polynomials,
                [equation.polynomial()],
                "{text}"
            );
        }
        let serialised =
            serde_json::to_string(&Versioned::new(pqtri::equation(angles).unwrap())).unwrap();
        assert_eq!(serialised + "\n", printed(&format!("equation {text} --format json")));
    }
    let fields = pqtri("equation 3A+2B=180 --format json").json();
    assert_eq!(
        (&fields["relation"], fields.get("p")),
        (&json!({"A": 1, "B": 0, "C": -2, "degrees": "-180"}), None)
    );
}

#[test]
fn solve_gives_every_triangle_and_none_that_only_lies_on_the_curve() {
    for (question, pointer, expected) in [
        ("3A+2B=180 a=4 c=8", "/b", json!("6")),
        ("A=2B a=b+1 c=b-1", "/closed/a", json!("(5+sqrt(13))/2")),
        ("A=2C a+c=2b", "/solutions", json!([{"a": "6", "b": "5", "c": "4", "exact": true}])),
        ("A=2C a+c=2b", "/scale", json!("free")),
        ("C-A=90 a+c=2b", "/closed", json!({"b": "(7+sqrt(7))/6", "c": "(4+sqrt(7))/3"})),
        ("B=2A a=3 b=2√6", "/c", json!("5")),
        ("A=30 a=5 b=8", "/solutions/0/closed/c", json!("-3+4*sqrt(3)")),
        ("A=30 a=5 b=8", "/solutions/1/closed/c", json!("3+4*sqrt(3)")),
        ("2:3:7 --digits 8", "/c", json!("1.9318517")),
        ("2:3:7", "/closed/b", json!("sqrt(2)")),
        ("C=45 a=1 b=√2", "/c", json!("1")),
        ("A=2B C=90 c=2", "/closed/a", json!("sqrt(3)")),
        ("C=90 a=3 b=4 c=5", "/overdetermined", json!(true)),
        ("C=90 a=3 b=4 c=6", "/triangles", json!("none")),
        ("1:2 a=1", "/triangles", json!("infinitely-many")),
    ] {
        assert_eq!(
            answer(&format!("solve {question}")).pointer(pointer),
            Some(&expected),
            "{question}"
        );
    }
    assert!(pqtri("solve 1:2 a=1").out.contains("b from 1 to 2"));
}

#[test]
fn angles_finds_every_relation() {
    let found = |equation: &str| {
        Vec::from_iter(pqtri::angles(equation).unwrap().relations.iter().map(ToString::to_string))
    };
    assert_eq!(found("1/(a+b) + 1/(b+c) = 3/(a+b+c)"), ["B = 60°"]);
    assert_eq!(found("a^4+b^4+c^4 = 2c^2(a^2+b^2)"), ["C = 45°", "C = 135°"]);
    assert_eq!(found("a^2(b^2+c^2-a^2) = b^2(a^2+c^2-b^2)"), ["A:B = 1:1", "C = 90°"]);
    assert_eq!(found(&printed("equation 1:6")), ["A:B = 1:6", "6A - B = 360°", "6A - B = 720°"]);
    let none = pqtri("angles a+c=2b --json");
    assert_eq!((none.code, &none.json()["relations"]), (1, &json!([])));
    assert_eq!(answer("angles b^2=a^2+ac")["complete"], true);
    assert!(pqtri("check A=2B a^2+b^2=c^2").out.ends_with("hint: it is true of C = 90°\n"));
    assert!(pqtri("check a^2+b^2=c^2").err.contains("pqtri angles"));
}

#[test]
fn check_decides_relations_and_shapes_with_exact_counterexamples() {
    assert_eq!(answer("check B-A=90 '2/c^2 = 1/(b+a)^2 + 1/(b-a)^2'")["verdict"], "exact");
    assert_eq!(answer("check C=90 a+b=c")["counterexample"], json!({"a": "3", "b": "4", "c": "5"}));
    assert_eq!(answer("check C=45 a^2+b^2=c^2")["counterexample"]["c"], "sin(pi/4)");
    assert_eq!(answer("check 1:2:4 '1/b = 1/a + 1/c'")["counterexample"]["b"], "sin(2*pi/7)");
}

#[test]
fn triangle_reports_exact_relations_and_labels_near_ones() {
    assert_eq!(
        answer("triangle 3 7 8")["relations"],
        json!([{"A": 0, "B": 1, "C": 0, "degrees": "60"}])
    );
    assert!(printed("triangle 4 6 8").contains("angles A - 2C = -180°, exactly"));
    assert!(printed("triangle sqrt(2) 2 sqrt(3)+1").contains("angles C = 105°, exactly"));
    let rounded = answer("triangle 1 1.732 2");
    assert_eq!(
        (&rounded["relations"], &rounded["close_to"][0]["degrees"]),
        (&json!([]), &json!("90"))
    );
}

#[test]
fn what_has_no_answer_says_why() {
    for command in ["equation", "triples", "plot", "prove"] {
        let run = pqtri(&format!("{command} 1:2:4"));
        assert!(run.code == 2 && run.err.contains("pqtri solve"), "{command}");
    }
    let none = pqtri("triples C=45");
    assert!(none.code == 0 && none.out.is_empty() && none.err.contains("Niven"));
    assert!(pqtri("prove C=45").err.contains("irrational"));
}

//! Problems as people pose them, from `fixtures/problems.toml`, and what surrounds their answers.

mod common;

use common::{pqtri, printed, workspace};
use serde_json::json;

#[test]
fn every_problem_gets_its_known_answer() {
    let text = std::fs::read_to_string(workspace().join("fixtures/problems.toml")).unwrap();
    let file: toml::Table = text.parse().unwrap();
    let mut faults = Vec::new();
    for problem in file["problem"].as_array().unwrap() {
        let command = problem["command"].as_str().unwrap();
        let run = pqtri(command);
        let all = run.err + &run.out;
        let says = problem["says"]
            .as_array()
            .unwrap()
            .iter()
            .all(|words| all.contains(words.as_str().unwrap()));
        if !says || problem["status"].as_integer() != Some(run.code.into()) {
            faults.push(format!("pqtri {command} exits with {}:\n{all:.1000}", run.code));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_order_of_the_words_does_not_matter() {
    let words = ["A=60", "perimeter=20", "area=10√3", "'b>c'"];
    for turn in 0..words.len() {
        let line = [&words[turn..], &words[..turn]].concat().join(" ");
        assert_eq!(printed(&format!("solve {line}")), "a = 7\nb = 8\nc = 5\n", "{line}");
    }
}

#[test]
fn all_finds_the_angles_the_area_and_the_radii() {
    let answer = pqtri("solve C=90 a=1 c=2 --all --find 'tan B' --digits 4 --json").json();
    let found = answer["found"].as_array().unwrap();
    let names = Vec::from_iter(found.iter().map(|one| one["expression"].as_str().unwrap()));
    assert_eq!(names, ["tan B", "A", "B", "C", "area", "R", "r"]);
    assert_eq!(found[1], json!({"expression": "A", "value": "30", "exact": true}));
    assert_eq!(
        found[6],
        json!({"expression": "r", "value": "0.3660", "exact": false, "closed": "(-1+sqrt(3))/2"})
    );
    assert_eq!(answer["read_as"], json!(["C = 90°", "a = 1", "c = 2", "find tan(B)"]));
}

#[test]
fn a_search_with_no_end_says_how_far_it_went() {
    let run = pqtri("triples C=90 a=20 --multiples --format csv");
    let legs = Vec::from_iter(run.out.lines().skip(1).map(|row| row.split(',').nth(1).unwrap()));
    assert_eq!(legs, ["15", "21", "48", "99"]);
    assert!(
        run.err.contains("where the search reached its limit; --max-perimeter N"),
        "{}",
        run.err
    );
    assert!(
        pqtri("triples C=90 a=20 --max-perimeter 500")
            .err
            .ends_with("complete up to perimeter 500\n")
    );
}

#[test]
fn a_refusal_names_its_cause_and_its_advice_works() {
    for (refused, cause, followed) in [
        (
            "solve C=90 c=1 m_a=0.8",
            "medians and bisectors",
            "solve C=90 c=1 '(2b^2+2c^2-a^2)/4=0.64'",
        ),
        ("solve C=90 c=4 'A=arccos(3/4)'", "write cos A = 3/4", "solve C=90 c=4 'cos A = 3/4'"),
        ("solve C=90 c=5 'abs(a-b)=1'", "write (a-b)^2 = 1", "solve C=90 c=5 '(a-b)^2 = 1'"),
        ("solve C=90 c=5 P=12", "write perimeter", "solve C=90 c=5 perimeter=12"),
        ("solve C=90 c=5 h=2", "h_a, h_b or h_c", "solve C=90 c=5 h_c=2"),
        ("solve C=90 c=5 r1=2", "Write r_1", "solve C=90 c=5 r_1=2"),
        ("solve C=90 c=5 'sin A/2=1/4'", "Write sin(A/2)", "solve C=90 c=5 'sin(A/2)=1/4'"),
        ("solve C=90 c=5 isosceles", "(a-b)(b-c)(c-a)=0", "solve C=90 c=5 '(a-b)(b-c)(c-a)=0'"),
        ("solve C=90 a=x", "free letters are not our subject", "solve C=90 a=3 b=4"),
        ("solve a=3 b=4 c=6", "pqtri triangle", "triangle 3 4 6"),
        ("triples cosC=1/2", "pqtri angles", "angles cosC=1/2"),
    ] {
        let run = pqtri(refused);
        assert_eq!((run.code, &run.out[..]), (2, ""), "{refused}");
        assert!(run.err.contains(cause), "{refused}: {}", run.err);
        assert_eq!(pqtri(followed).code, 0, "{followed}");
    }
}

#[test]
fn a_power_that_is_set_to_zero_costs_no_more_than_its_base() {
    assert_eq!(printed("solve C=37 '(a-2b)^40=0' a=1"), printed("solve C=37 a=2b a=1"));
}

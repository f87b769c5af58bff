//! Whatever the program prints, it reads, and as the same thing. The questions are drawn from fixed seeds.

mod common;

use common::{pqtri, printed};
use fastrand::Rng;
use serde_json::Value;

fn for_seeds(test: impl Fn(&mut Rng)) {
    for seed in 0..25 {
        eprintln!("seed {seed}");
        test(&mut Rng::with_seed(seed));
    }
}

/// A ratio, a fixed angle or another relation, all of which some triangle has.
fn relation(rng: &mut Rng) -> String {
    let [p, q] = [(); 2].map(|()| rng.u32(1..5));
    let degrees = ["30", "45", "60", "90", "120", "22.5", "180/7"][rng.usize(..7)];
    match rng.u32(..3) {
        0 => format!("{q}A={p}B"),
        1 => format!("C={degrees}"),
        _ => format!("{p}A+{q}C={degrees}"),
    }
}

fn length(rng: &mut Rng) -> String {
    let [x, y] = [(); 2].map(|()| rng.u32(1..8));
    [
        format!("{x}"),
        format!("{x}/{y}"),
        format!("√{x}/{y}"),
        format!("{x}e-30"),
        format!("(1+√{x})/{y}"),
    ][rng.usize(..5)]
    .clone()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn quoted<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    shlex::try_join(words).unwrap()
}

fn sides_in(object: &Value) -> String {
    quoted(["a", "b", "c"].map(|side| text(&object[side])))
}

/// What `solve` makes of a number: its closed form, or else its value.
fn read_back(number: &str) -> String {
    let found = &pqtri(&format!("solve 1:1:1 --json '--find={number}'")).json()["found"][0];
    text(found.get("closed").unwrap_or(&found["value"])).into()
}

#[test]
fn each_line_of_a_solution_is_a_condition() {
    for_seeds(|rng| {
        let problem = format!("{} a={} b={}", relation(rng), length(rng), length(rng));
        let run = pqtri(&format!("solve {problem} --all --digits 7"));
        let read_as = quoted(
            run.err
                .lines()
                .filter_map(|line| line.strip_prefix("read as: ")?.split(", that is").next()),
        );
        assert_eq!(pqtri(&format!("solve {read_as} --all --digits 7")).out, run.out, "{problem}");
        for line in run.out.lines().filter(|line| line.contains(" = ") && run.code == 0) {
            let condition = line.split(" (").next().unwrap();
            // A rounded decimal does not equal the fraction before it.
            let condition = if line.ends_with("° (rounded)") {
                condition.rsplit_once(" = ").unwrap().0
            } else {
                condition
            };
            let again = pqtri(&format!("solve 1:1:1 '{condition}'"));
            let is_too_fine = line.contains("° (") && again.err.contains("are read to one part in");
            assert!(again.code < 2 || is_too_fine, "{problem}: {line}: {}", again.err);
        }
        for (_, closed) in
            run.out.lines().filter_map(|line| line.strip_prefix("exactly, ")?.split_once(" is "))
        {
            assert_eq!(read_back(closed), closed, "{problem}");
        }
        for solution in
            pqtri(&format!("solve {problem} --json")).json()["solutions"].as_array().unwrap()
        {
            printed(&format!("triangle -- {}", sides_in(solution)));
        }
    });
}

#[test]
fn each_end_of_a_range_is_a_number() {
    for_seeds(|rng| {
        let problem = format!("solve {} a={} --find area --json", relation(rng), length(rng));
        for range in pqtri(&problem).json()["ranges"].as_array().unwrap() {
            for end in ["low", "high"]
                .map(|end| text(&range[end]))
                .into_iter()
                .filter(|end| *end != "infinity")
            {
                assert!(read_back(end) == end || range["exact"] == false, "{problem}: {end}");
            }
        }
    });
}

#[test]
fn a_counterexample_is_a_triangle_on_which_the_claim_fails() {
    for_seeds(|rng| {
        let angles =
            [relation(rng), format!("{}:{}:{}", rng.u32(1..9), rng.u32(1..9), rng.u32(1..9))]
                [rng.usize(..2)]
            .clone();
        let claim = ["a=2b+c", "area=1/2", "R=r", "a=1"][rng.usize(..4)];
        let sides =
            sides_in(&pqtri(&format!("check {angles} {claim} --json")).json()["counterexample"]);
        let triangle = pqtri(&format!("triangle {sides} --json")).json();
        assert_eq!(
            (sides_in(&triangle["sides"]), text(&triangle["kind"])),
            (sides.clone(), "ordinary")
        );

        let sentence = pqtri(&format!("check {angles} {claim}")).out;
        let tuple = sentence.split_once(" = ").unwrap().1.split_once(", which").unwrap().0;
        assert_eq!(pqtri(&format!("triangle '{tuple}' --json")).json(), triangle);

        let given = ["a", "b", "c"]
            .map(|side| format!("'{side}={}'", text(&triangle["sides"][side])))
            .join(" ");
        let statuses =
            ["", claim].map(|more| pqtri(&format!("solve {angles} {given} {more}")).code);
        assert!(statuses[0] == 0 && statuses[1] != 0, "{angles} {given}: {statuses:?}");
    });
}

#[test]
fn a_relation_comes_back_through_its_equation_and_its_triples() {
    for_seeds(|rng| {
        let typed = relation(rng);
        let equation = printed(&format!("equation {typed}"));
        for found in
            printed(&format!("angles -- '{equation}'")).lines().filter(|line| line.contains('='))
        {
            assert!(
                printed(&format!("check '{found}' -- '{equation}'")).starts_with("exact"),
                "{typed}"
            );
        }
        for (triple, _) in printed(&format!("triples {typed} --count 2"))
            .lines()
            .filter_map(|row| row.split_once("  "))
        {
            let triangle = printed(&format!("triangle '{triple}' --digits 7"));
            let mut relations =
                triangle.lines().filter_map(|line| line[7..].strip_suffix(", exactly"));
            assert!(
                relations.any(|found| printed(&format!("equation '{found}'")) == equation),
                "{typed}: {triangle}"
            );
            for (_, degrees) in triangle.lines().filter_map(|line| line.split_once(" rad = ")) {
                printed(&format!("solve 'A = {degrees}' b=1 c=1"));
            }
        }
    });
}

#[test]
fn complex_sides_and_areas_are_read() {
    for_seeds(|rng| {
        let sides = [(); 3]
            .map(|()| format!("({})*({})", length(rng), ["1", "-1", "i", "1-i/2"][rng.usize(..4)]))
            .join(" ");
        let triangle = pqtri(&format!("triangle {sides} --json")).json();
        assert_eq!(
            pqtri(&format!("triangle --json -- {}", sides_in(&triangle["sides"]))).json()["sides"],
            triangle["sides"]
        );
        let lines = printed(&format!("triangle {sides}"));
        let area = lines.lines().find_map(|line| line.strip_prefix("area   ")).unwrap();
        printed(&format!("triangle -- 1 1 {area}"));
    });
}

//! Loads the scripts in the real systems. `just exports` runs these tests, and `just test` skips them.

mod common;

use std::fs;
use std::process::Command;

use common::{Run, printed};
use pqtri_algebra::Polynomial;
use pqtri_core::Reading;
use pqtri_differential::Engine;

/// Not on any curve, so that every term counts.
const POINT: [i32; 3] = [3, -5, 7];

/// 1:200 has 10,101 terms.
const LARGE: [&str; 3] = ["1:2", "5C=8B", "1:200"];

/// Writes the script to `export`, feeds `driver` to the system in that folder, and expects the value of f at [`POINT`].
fn load(format: &str, ratios: &[&str], command: &[&str], driver: &str) {
    for ratio in ratios {
        let folder = tempfile::tempdir().unwrap();
        fs::write(
            folder.path().join("export"),
            printed(&format!("equation {ratio} --format {format}")),
        )
        .unwrap();
        fs::write(folder.path().join("driver"), driver).unwrap();
        let input = fs::File::open(folder.path().join("driver")).unwrap();
        let run =
            Run::of(Command::new(command[0]).args(&command[1..]).current_dir(&folder).stdin(input));
        let relation = ratio.parse::<Reading>().unwrap().relation;
        let f = Polynomial::from(
            Engine::Recursion.equation(relation.ratio).unwrap().relabelled(relation.labelling),
        );
        let expected = f.value(&POINT.map(Into::into)).to_string();
        assert_eq!(
            run.out.trim().lines().last(),
            Some(expected.as_str()),
            "{ratio}: {}{}",
            run.out,
            run.err
        );
    }
}

#[test]
#[ignore = "needs SymPy"]
fn sympy() {
    load(
        "python",
        &LARGE,
        &["python3"],
        "exec(open('export').read())\nprint(f.xreplace({a: 3, b: -5, c: 7}))\n",
    );
}

/// In a fresh session 10,000 terms just fit the default stack. Substituting needs a larger one.
#[test]
#[ignore = "needs PARI/GP"]
fn pari_with_any_order_of_variables() {
    for earlier in ["", "default(parisizemax, 10^8)\nc + b + a;\n"] {
        let evaluate = "default(parisizemax, 10^8)\nprint(substvec(f, [a, b, c], [3, -5, 7]))\n";
        load(
            "pari",
            &LARGE,
            &["gp", "-q", "-f"],
            &format!("{earlier}read(\"export\");\n{evaluate}"),
        );
    }
}

#[test]
#[ignore = "needs Singular"]
fn singular() {
    load(
        "singular",
        &LARGE,
        &["Singular", "-q"],
        "< \"export\";\nstring(subst(f, a, 3, b, -5, c, 7));\nquit;\n",
    );
}

#[test]
#[ignore = "needs Maxima"]
fn maxima() {
    let driver = "display2d: false$\nbatchload(\"export\")$\nsubst([a = 3, b = -5, c = 7], f);\n";
    load("maxima", &["1:2", "5C=8B", "1:60"], &["maxima", "--very-quiet"], driver);
}
